//! The template of an instance as a complete file: a `public class Main` that javac compiles and `java` starts.

use super::template::{Edit, Piece, Template, with_its_space};
use crate::program::{
    Method, MethodId, MethodKind, Program, complete_compact_file, is_loose_member, library_package_of,
};
use crate::syntax::{
    Span, Token, parse, tokenize,
    tree::{self, Item, ItemKind},
};
use std::collections::BTreeSet;

struct Wrapper<'s> {
    source: &'s str,
    program: &'s Program,
    entry: &'s Method,
    /// Each top-level item with the comments that belong to it.
    parts: Vec<(&'s Item, Span)>,
    edits: Vec<Edit>,
    template: Template,
    /// A name for the parameter of `main` that the program does not use.
    words: String,
    /// The new name of a class `Main` that the program does not start in.
    renamed_main: String,
}

pub(super) fn complete_file(source: &str, program: &Program, entry: MethodId, edits: &[Edit]) -> Template {
    let items = complete_compact_file(&parse(source, program.language, false).unit, program.has_objects());
    let (tokens, _) = tokenize(source);
    let unused = |stem: &str| {
        let names = (0..).map(|count| format!("{stem}{}", "_".repeat(count)));
        names
            .into_iter()
            .find(|name| !tokens.iter().any(|(token, _)| *token == Token::Identifier(name)))
            .unwrap_or_default()
    };
    let entry = &program[entry];
    let parts = parts(source, &items);
    let edits = edits.to_vec();
    let mut wrapper = Wrapper {
        source,
        program,
        entry,
        parts,
        edits,
        template: Template::default(),
        words: unused("args"),
        renamed_main: unused("Main"),
    };
    let home = &program[entry.class];
    let starts_in_main =
        home.name == "Main" && home.outer.is_none() && !program.classes.iter().any(|class| class.name.is_empty());
    if !starts_in_main && program.classes.iter().any(|class| class.name == "Main") {
        let mentions = tokens.iter().filter(|(token, _)| *token == Token::Identifier("Main"));
        mentions.for_each(|(_, span)| wrapper.replace(*span, &wrapper.renamed_main.clone()));
    }
    wrapper.adjust_modifiers(&items, true, starts_in_main);
    wrapper.edits.sort_by_key(|(span, _)| (span.start, span.end > span.start));
    let names =
        tokens.iter().filter_map(|(token, _)| if let Token::Identifier(name) = token { Some(*name) } else { None });
    wrapper.write(starts_in_main, &names.collect());
    wrapper.template
}

/// Cuts the source after each item, or after the comment that ends the item's line.
fn parts<'s>(source: &str, items: &'s [Item]) -> Vec<(&'s Item, Span)> {
    let mut start = 0;
    let part = |(position, item): (usize, &'s Item)| {
        let next = items.get(position + 1).map_or(source.len(), |next| next.span.start as usize);
        let gap = &source[item.span.end as usize..next];
        let length = match gap.find('\n') {
            _ if position + 1 == items.len() => gap.len(),
            Some(at) if !gap[..at].contains("/*") => at + 1,
            _ => 0,
        };
        let end = item.span.end + length as u32;
        (item, Span { start: std::mem::replace(&mut start, end), end })
    };
    items.iter().enumerate().map(part).collect()
}

/// As the variables and the classes of a compact file have.
fn has_unwritten_static(item: &Item) -> bool {
    let modifiers = match &item.kind {
        ItemKind::Class(class) => &class.modifiers,
        ItemKind::Statement(tree::Stmt { kind: tree::StmtKind::Declaration(it), .. }) => &it.modifiers,
        _ => return false,
    };
    modifiers.find("static").is_some_and(|span| span.start == span.end)
}

impl Wrapper<'_> {
    fn replace(&mut self, span: Span, text: &str) {
        self.edits.push((span, Piece::Text(text.into())));
    }

    fn insert(&mut self, at: u32, text: &str) {
        self.replace(Span { start: at, end: at }, text);
    }

    fn remove(&mut self, modifiers: &tree::Modifiers, keywords: &[&str]) {
        for span in keywords.iter().filter_map(|keyword| modifiers.find(keyword)) {
            self.replace(with_its_space(self.source, span), "");
        }
    }

    fn entry_is_main(&self) -> bool {
        self.entry.name == "main"
            && self.entry.is_static()
            && self.entry.parameters.len() == 1
            && self.entry.result == crate::program::Type::VOID
    }

    fn adjust_modifiers(&mut self, items: &[Item], top_level: bool, starts_in_main: bool) {
        for item in items {
            if has_unwritten_static(item) {
                self.insert(item.span.start, "static ");
            }
            match &item.kind {
                ItemKind::Method(method) => {
                    let first = method.result.as_ref().map_or(method.name.span, |it| it.name.span).start;
                    let bracket = method
                        .type_parameters
                        .first()
                        .and_then(|it| self.source[..it.name.span.start as usize].rfind('<'));
                    let first = bracket.map_or(first, |at| at as u32);
                    if method.name.span == self.entry.span && !method.modifiers.has("public") {
                        self.remove(&method.modifiers, &["private", "protected"]);
                        let at = method.modifiers.find("static").map_or(first, |keyword| keyword.start);
                        self.insert(at, if self.entry_is_main() { "public " } else { "" });
                    }
                    if top_level && !method.modifiers.has("static") {
                        self.insert(first, "static ");
                    }
                }
                ItemKind::Class(class) => {
                    if top_level && starts_in_main && class.name.text == "Main" {
                        self.insert(item.span.start, if class.modifiers.has("public") { "" } else { "public " });
                        if !self.entry_is_main() {
                            self.insert(item.span.end - 1, &self.starter());
                        }
                    } else if top_level || item.span.contains(self.entry.span) {
                        self.remove(&class.modifiers, &["public", "private"]);
                    }
                    self.adjust_modifiers(&class.members, false, starts_in_main);
                }
                _ => {}
            }
        }
    }

    fn main_header(&self, may_throw: bool) -> String {
        format!(
            "    public static void main(String[] {}){} {{\n",
            self.words,
            if may_throw { " throws Throwable" } else { "" }
        )
    }

    /// A `main` that calls the entry.
    fn starter(&self) -> String {
        let classes =
            std::iter::successors(Some(&self.program[self.entry.class]), |class| Some(&self.program[class.outer?]));
        let renames =
            self.edits.iter().any(|(_, piece)| matches!(piece, Piece::Text(text) if *text == self.renamed_main));
        let object = if self.entry.is_static() { "" } else { "new " };
        let method = format!("{}{}", if self.entry.is_static() { "" } else { "()." }, self.entry.name);
        let path = classes.filter(|class| !class.name.is_empty()).fold(method, |path, class| {
            format!("{}.{path}", if class.name == "Main" && renames { &self.renamed_main } else { &class.name })
        });
        let argument = if self.entry.written_parameters().is_empty() { "" } else { &self.words };
        let path = path.replace(".().", "().");
        format!("{}        {object}{path}({argument});\n    }}\n", self.main_header(!self.entry.throws.is_empty()))
    }

    fn copy(&mut self, indent: &str, wanted: impl Fn(&Item) -> bool) {
        // Neighbouring parts are copied as one, since an edit can reach over several.
        let mut runs: Vec<Span> = Vec::new();
        for (_, span) in self.parts.iter().filter(|(item, _)| wanted(item)) {
            match runs.last_mut() {
                Some(run) if run.end == span.start => run.end = span.end,
                _ => runs.push(*span),
            }
        }
        for run in runs {
            self.template.append(self.source, run, &self.edits, indent);
            self.template.push(if run.text(self.source).ends_with('\n') { "" } else { "\n" });
        }
    }

    fn write(&mut self, starts_in_main: bool, names: &BTreeSet<&str>) {
        let is_class = |item: &Item, main: bool| match &item.kind {
            ItemKind::Class(class) => !is_loose_member(item) && (starts_in_main && class.name.text == "Main") == main,
            _ => false,
        };
        if self.program.classes.iter().any(|class| class.name.is_empty()) {
            let needs = |word: &str| self.source.contains(word);
            let mentions = |package| {
                self.program.has_objects() && names.iter().any(|name| library_package_of(name) == Some(package))
            };
            let java_util = names.contains("Arrays")
                || mentions("java.util")
                || ["NoSuchElementException", "FormatArgument", "IllegalFormat", "UnknownFormat"]
                    .into_iter()
                    .any(needs);
            let imports = [
                (java_util, "import java.util.*;\n"),
                (needs("IOException") || mentions("java.io"), "import java.io.*;\n"),
                (mentions("java.util.function"), "import java.util.function.*;\n"),
                (mentions("java.util.concurrent"), "import java.util.concurrent.*;\n"),
                (mentions("java.text"), "import java.text.*;\n"),
                (
                    self.program.classes.iter().any(|class| class.binary_name == "java.awt.Point"),
                    "import java.awt.Point;\n",
                ),
            ];
            for (needed, import) in imports {
                self.template.push(if needed && !self.source.contains(import) { import } else { "" });
            }
        }
        self.copy("", |item| matches!(item.kind, ItemKind::Import { .. }));
        if starts_in_main {
            self.copy("", |item| is_class(item, true));
        } else {
            self.template.push("public class Main {\n");
            self.copy("    ", is_loose_member);
            if self.entry.kind == MethodKind::LooseStatements {
                self.template.push(&self.main_header(self.source.contains("throw") || self.program.has_objects()));
                self.copy("        ", |item| matches!(item.kind, ItemKind::Statement(_)) && !is_loose_member(item));
                self.template.push("    }\n");
            } else if !(self.entry_is_main() && self.program[self.entry.class].name.is_empty()) {
                self.template.push(&self.starter());
            }
            self.template.push("}\n");
        }
        self.copy("", |item| is_class(item, false));
    }
}
