//! What stands at the top level of a text: packages, imports, classes, and loose code.

use super::bare_class;
use crate::program::{ClassId, Nesting, check::Checker};
use crate::syntax::{
    Span,
    tree::{self, ClassKind, ItemKind, StmtKind},
};
use std::rc::Rc;

/// Whether an item outside every class is a member of the class that holds loose code.
pub fn is_loose_member(item: &tree::Item) -> bool {
    match &item.kind {
        ItemKind::Method(_) | ItemKind::Initializer(_) => true,
        ItemKind::Class(class) => class.modifiers.has("static"),
        ItemKind::Statement(stmt) => {
            matches!(&stmt.kind, tree::StmtKind::Declaration(it) if it.modifiers.has("static"))
        }
        ItemKind::Package(_) | ItemKind::Import { .. } => false,
    }
}

/// Whether it has a loose `main` and no loose statements, as Java 25 allows.
fn is_compact(unit: &tree::Unit) -> bool {
    let is_main = |item: &tree::Item| matches!(&item.kind, ItemKind::Method(method) if method.name.text == "main");
    let is_a_statement = |item: &tree::Item| match &item.kind {
        ItemKind::Statement(stmt) => !matches!(stmt.kind, StmtKind::Declaration(_) | StmtKind::Empty),
        _ => false,
    };
    unit.items.iter().any(is_main) && !unit.items.iter().any(is_a_statement)
}

/// Makes the variables of a compact file members of the loose class, and with objects its classes too. The word
/// `static` that this adds has an empty span.
pub(crate) fn complete_compact_file(unit: &tree::Unit, has_objects: bool) -> Vec<tree::Item> {
    let mut items = unit.items.clone();
    let is_compact = is_compact(unit);
    for item in items.iter_mut().filter(|item| is_compact && !is_loose_member(item)) {
        let modifiers = match &mut item.kind {
            ItemKind::Class(class) if has_objects => &mut Rc::make_mut(class).modifiers,
            ItemKind::Statement(tree::Stmt { kind: StmtKind::Declaration(it), .. }) => &mut it.modifiers,
            _ => continue,
        };
        modifiers.keywords.push(tree::Name { text: "static".into(), span: Span { end: item.span.start, ..item.span } });
    }
    items
}

/// The first declaration that a program without objects cannot have.
fn declaration_for_objects(items: &[tree::Item], is_loose: bool) -> Option<Span> {
    items.iter().find_map(|item| match &item.kind {
        ItemKind::Class(class) => {
            let is_plain = class.kind == ClassKind::Class
                && (is_loose || class.modifiers.has("static"))
                && ["abstract", "sealed", "non-sealed"].iter().all(|word| !class.modifiers.has(word))
                && class.type_parameters.len() + class.extends.len() + class.implements.len() + class.permits.len()
                    == 0;
            if is_plain { declaration_for_objects(&class.members, false) } else { Some(class.name.span) }
        }
        ItemKind::Method(method) => {
            let is_static = is_loose || method.modifiers.has("static");
            (!is_static || method.result.is_none() || !method.type_parameters.is_empty()).then_some(method.name.span)
        }
        ItemKind::Statement(stmt) if !is_loose => match &stmt.kind {
            StmtKind::Declaration(it) if !it.modifiers.has("static") => Some(stmt.span),
            StmtKind::Block(_) => Some(stmt.span),
            _ => None,
        },
        _ => None,
    })
}

impl Checker {
    pub(in crate::program::check) fn unit(&mut self, unit: &tree::Unit) {
        if let Some(span) = declaration_for_objects(&unit.items, true).filter(|_| !self.has_objects()) {
            return self.suspect_objects(span);
        }
        self.file_starts = unit.file_starts.clone();
        let items = complete_compact_file(unit, self.has_objects());
        let mut loose_members = Vec::new();
        let mut statements = Vec::new();
        for (position, item) in items.iter().enumerate() {
            // Files that are pasted into one text each bring their own.
            let is_in_header = loose_members.is_empty() && statements.is_empty();
            let previous = position.checked_sub(1).map(|before| &items[before].kind);
            let follows_header = matches!(previous, Some(ItemKind::Package(_) | ItemKind::Import { .. }));
            match &item.kind {
                _ if is_loose_member(item) => loose_members.push(item.clone()),
                ItemKind::Class(class) => drop(self.enter_class(class.clone(), None, Nesting::Static)),
                ItemKind::Statement(stmt) if matches!(stmt.kind, StmtKind::Empty) && statements.is_empty() => {}
                ItemKind::Statement(stmt) => statements.push(stmt),
                ItemKind::Package(name) if is_in_header && !follows_header => self.packages.push(name.clone()),
                ItemKind::Import { is_static, path } if is_in_header => self.note_import(*is_static, path, item.span),
                _ => self.misplaced_header(item.span),
            }
        }
        self.forbid_second_public_class(&items);
        self.is_loose = !(loose_members.is_empty() && statements.is_empty());
        let loose_class = self.is_loose.then(|| self.loose_class(loose_members));
        let classes = self.classes_from(ClassId(0));
        self.load_built_in_classes();
        self.declare_classes(&classes);
        let loose =
            loose_class.filter(|_| !statements.is_empty()).map(|class| self.loose_statements(class, &statements));
        self.choose_entry(&classes, loose);
        self.check_imports();
        if self.has_objects() {
            self.program.objects.iter_mut().for_each(|objects| objects.is_compact = is_compact(unit));
            self.check_type_arguments();
            self.link();
        } else if let Some(first) = self.diagnostics.first().filter(|_| is_compact(unit) && classes.len() > 1) {
            // Its classes can use its methods only once they are nested.
            self.suspect_objects(first.span);
        }
    }

    pub(in crate::program::check) fn loose_class(&mut self, members: Vec<tree::Item>) -> ClassId {
        let name = tree::Name { text: String::new(), span: Span::default() };
        self.enter_class(bare_class(name, members), None, Nesting::Static)
    }

    /// One text can be several files that were pasted together, unless the files were given one by one.
    fn forbid_second_public_class(&mut self, items: &[tree::Item]) {
        let public = items.iter().filter(|item| !is_loose_member(item)).filter_map(|item| match &item.kind {
            ItemKind::Class(class) if class.modifiers.has("public") => Some(class.name.span),
            _ => None,
        });
        let public: Vec<Span> = public.filter(|_| !self.file_starts.is_empty()).collect();
        if let Some(pair) = public.windows(2).find(|pair| self.file_of(pair[0]) == self.file_of(pair[1])) {
            self.error(pair[1], "A file can have only one public class", "Remove `public` here.");
        }
    }

    pub(super) fn misplaced_header(&mut self, span: Span) {
        self.error(span, "This line must be at the top of the file", "First comes `package`, then the imports.");
    }
}
