//! Declarations: first the names of all classes, then their supertypes, then their members, and last their code.
//!
//! In come the items of a text; out come the classes, fields and methods of the program. A local class goes through
//! the same stages where it stands. A class of the library goes through each only when something needs it, so a
//! program pays for what it uses. Start at `file.rs`, then [`Checker::declare_classes`].

mod code;
mod entry;
mod file;
mod header;
mod implied;
mod inheritance;
mod linking;
mod members;

pub(crate) use file::complete_compact_file;
pub use file::is_loose_member;

use super::{Checker, Place, modifiers::Declared};
use crate::program::{
    Access, Base, Class, ClassId, ExceptionClass, FieldId, Nesting, Type, prelude, statics::LOOSE_CLASS,
};
use crate::syntax::tree::{self, ClassKind, ItemKind};
use std::rc::Rc;

const BOXES: [(&str, Type); 8] = [
    ("Boolean", Type::BOOLEAN),
    ("Byte", Type::BYTE),
    ("Short", Type::SHORT),
    ("Character", Type::CHAR),
    ("Integer", Type::INT),
    ("Long", Type::LONG),
    ("Float", Type::FLOAT),
    ("Double", Type::DOUBLE),
];

/// What was written for a class, and how far the checker has got with it.
pub(super) struct Source {
    written: Rc<tree::Class>,
    has_header: bool,
    has_members: bool,
    has_implied_members: bool,
    /// These two are taken when they are checked.
    static_steps: Vec<Step>,
    object_steps: Vec<Step>,
}

/// A part of an initializer.
enum Step {
    Field(FieldId, tree::Expr),
    Block(tree::Stmt),
    /// With its position in the enum.
    Constant(FieldId, usize),
}

/// The package of a class that the library has, whether or not a program can name it.
pub(crate) fn library_package_of(class: &str) -> Option<&'static str> {
    prelude::package_of(class)
}

pub(super) fn access_of(modifiers: &tree::Modifiers) -> Access {
    let words = [("private", Access::Private), ("protected", Access::Protected), ("public", Access::Public)];
    words.into_iter().find(|(word, _)| modifiers.has(word)).map_or(Access::Package, |(_, access)| access)
}

pub(super) fn bare_class(name: tree::Name, members: Vec<tree::Item>) -> Rc<tree::Class> {
    Rc::new(tree::Class {
        modifiers: tree::Modifiers::default(),
        kind: ClassKind::Class,
        name,
        type_parameters: Vec::new(),
        components: Vec::new(),
        extends: Vec::new(),
        implements: Vec::new(),
        permits: Vec::new(),
        constants: Vec::new(),
        members,
    })
}

impl Checker {
    pub(super) fn written(&self, class: ClassId) -> Rc<tree::Class> {
        self.sources[class.index()].written.clone()
    }

    pub(super) fn is_sealed(&self, class: ClassId) -> bool {
        self.sources[class.index()].written.modifiers.has("sealed")
    }

    /// Those that name it in their headers.
    pub(super) fn subclasses(&self, class: ClassId) -> Vec<ClassId> {
        let program = &self.program;
        let extends_it = |id: &ClassId| program[*id].supertypes.iter().any(|ty| program.class_of(*ty) == Some(class));
        program.class_ids().filter(extends_it).collect()
    }

    /// Gives a class and its member classes their numbers, which follow one another.
    pub(super) fn enter_class(
        &mut self,
        written: Rc<tree::Class>,
        outer: Option<ClassId>,
        nesting: Nesting,
    ) -> ClassId {
        let id = ClassId(self.program.classes.len() as u32);
        let tree::Name { text: name, span } = written.name.clone();
        let modifiers = &written.modifiers;
        let is_in_interface = outer.is_some_and(|outer| self.program[outer].is_interface());
        let mut class = Class::new(id, name, outer, nesting, span);
        class.kind = written.kind;
        class.access = if is_in_interface { Access::Public } else { access_of(modifiers) };
        class.is_abstract = modifiers.has("abstract") || class.is_interface();
        class.is_final = modifiers.has("final") || matches!(written.kind, ClassKind::Record | ClassKind::Enum);
        if self.has_objects() {
            class.binary_name = self.binary_name(&class);
            if let (Nesting::Inner, Some(outer)) = (nesting, outer) {
                class.type_parameters = self.program[outer].type_parameters.clone();
                class.outer_parameters = class.type_parameters.len();
            }
            class.type_parameters.extend(self.type_variables(&written.type_parameters));
        }
        self.check_class_name(&class, modifiers);
        self.program.classes.push(class);
        self.sources.push(Source {
            written: written.clone(),
            has_header: false,
            has_members: false,
            has_implied_members: false,
            static_steps: Vec::new(),
            object_steps: Vec::new(),
        });
        for item in &written.members {
            if let ItemKind::Class(member) = &item.kind {
                let is_static = member.modifiers.has("static")
                    || member.kind != ClassKind::Class
                    || written.kind == ClassKind::Interface;
                self.enter_class(member.clone(), Some(id), if is_static { Nesting::Static } else { Nesting::Inner });
            }
        }
        id
    }

    fn check_class_name(&mut self, class: &Class, modifiers: &tree::Modifiers) {
        if class.name.is_empty() || class.is_in_library() {
            return;
        }
        let declared = match (class.nesting, class.outer) {
            (Nesting::Local, _) => Declared::LocalClass,
            (_, Some(_)) => Declared::NestedClass,
            (_, None) => Declared::TopLevelClass,
        };
        self.check_modifiers(modifiers, declared);
        self.check_class_modifiers(modifiers, class);
        let mut around = std::iter::successors(class.outer, |outer| self.program[*outer].outer);
        let is_taken = around.any(|outer| self.has_objects() && self.program[outer].name == class.name)
            || class.nesting != Nesting::Local && self.class_in(class.outer, &class.name).is_some();
        if is_taken {
            self.repeated_class(&class.name, class.span);
        }
    }

    pub(super) fn repeated_class(&mut self, name: &str, span: crate::syntax::Span) {
        self.error(span, format!("There is already a class called `{name}`"), "Rename one of them.");
    }

    fn binary_name(&self, class: &Class) -> String {
        let name = &class.name;
        let Some(outer) = class.outer else {
            let package = if class.is_in_library() { library_package_of(name) } else { self.package_at(class.span) };
            let name = if name.is_empty() { LOOSE_CLASS } else { name };
            return package.map_or(name.into(), |package| format!("{package}.{name}"));
        };
        let outer = &self.program[outer].binary_name;
        match class.nesting {
            Nesting::Static | Nesting::Inner => format!("{outer}${name}"),
            Nesting::Lambda => format!("{outer}$$Lambda"),
            Nesting::Local | Nesting::Anonymous => (1..)
                .map(|number| format!("{outer}${number}{name}"))
                .find(|name| self.program.classes.iter().all(|other| other.binary_name != *name))
                .unwrap_or_default(),
        }
    }

    /// This class and all that were entered after it.
    fn classes_from(&self, first: ClassId) -> Vec<ClassId> {
        self.program.class_ids().skip(first.index()).collect()
    }

    /// Runs `work` somewhere else, and comes back.
    pub(super) fn at<T>(&mut self, place: Place, work: impl FnOnce(&mut Self) -> T) -> T {
        let here = std::mem::replace(&mut self.place, place);
        let result = work(self);
        self.place = here;
        result
    }

    /// What was written comes first, so that its numbers are the same in a skeleton and in its instances.
    fn declare_classes(&mut self, classes: &[ClassId]) {
        classes.iter().for_each(|class| self.ensure_header(*class));
        classes.iter().for_each(|class| self.declare_written_members(*class));
        classes.iter().for_each(|class| self.ensure_members(*class));
        for class in classes {
            self.program[*class].fields.clone().into_iter().for_each(|field| self.settle_constant(field));
        }
        classes.iter().for_each(|class| self.check_code(*class));
        if self.has_objects() {
            classes.iter().for_each(|class| self.check_inheritance(*class));
        }
        if self.program.proves_objects() {
            classes.iter().for_each(|class| self.at(Place::default(), |checker| checker.class_invariants(*class)));
        }
    }

    /// A class inside code. An anonymous one comes with what it extends or implements.
    pub(super) fn declare_in_code(&mut self, written: Rc<tree::Class>, supertype: Option<Type>) -> ClassId {
        let nesting = if supertype.is_some() { Nesting::Anonymous } else { Nesting::Local };
        let class = self.enter_class(written.clone(), self.place.class, nesting);
        let classes = self.classes_from(class);
        match supertype {
            Some(supertype) => self.give_anonymous_header(class, supertype),
            None => self.place.types.push((written.name.text.clone(), self.program[class].ty)),
        }
        self.surroundings.insert(class, self.place.clone());
        self.declare_classes(&classes);
        class
    }

    /// Also one that no program can name.
    pub(super) fn library_class(&mut self, name: &str) -> Option<ClassId> {
        if !self.has_objects() {
            return None;
        }
        if let Some(known) = self.library.get(name) {
            return Some(*known);
        }
        let written = prelude::class(name).unwrap_or_else(|problems| {
            self.diagnostics.extend(problems);
            None
        })?;
        let id = self.enter_class(written, None, Nesting::Static);
        let classes = self.classes_from(id);
        self.library.insert(name.into(), id);
        let class = &mut self.program.classes[id.index()];
        class.primitive = BOXES.iter().find(|(own, _)| *own == name).map(|(_, ty)| *ty);
        class.ty = Type::named(name).or((name == "Object").then_some(Type::OBJECT)).unwrap_or(class.ty);
        let stands_for = class.primitive.unwrap_or(class.ty).base;
        if let Some(objects) = self.program.objects.as_mut().filter(|_| !matches!(stands_for, Base::Class(_))) {
            objects.classes.insert(stands_for, id);
        }
        classes.into_iter().for_each(|class| self.ensure_header(class));
        Some(id)
    }

    /// The classes that a run can have objects of, although no code makes any.
    fn load_built_in_classes(&mut self) {
        let others = ["Object", "String", "StringBuilder"].into_iter().chain(BOXES.map(|(name, _)| name));
        for name in others.chain(ExceptionClass::names()) {
            self.library_class(name);
        }
    }

    #[cfg(test)]
    pub(super) fn check_whole_library(&mut self) {
        self.load_built_in_classes();
        for name in prelude::class_names() {
            self.library_class(name);
        }
        self.declare_classes(&self.classes_from(ClassId(0)));
    }
}
