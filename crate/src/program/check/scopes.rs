//! The classes and methods around a place, and what code there can reach in each.

use super::{Checker, Place, invalid};
use crate::program::{Access, Class, ClassId, Expr, FieldId, LocalId, Nesting, ObjectOp, Type, prelude};
use crate::syntax::{
    Span,
    tree::{self, ClassKind},
};

/// One class around the place, with the code in it that encloses the place, if any.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub class: ClassId,
    /// How many levels lie further in.
    pub depth: usize,
    /// The local class that stands in this level's code.
    through: Option<ClassId>,
    /// Whether the place has an object of the class.
    pub has_object: bool,
    /// Whether nothing static lies between the place and that code.
    pub is_in_reach: bool,
}

impl Checker {
    /// Innermost first.
    pub(super) fn levels(&self) -> Vec<Level> {
        let has_object = self.place.has_object;
        let first =
            self.place.class.map(|class| Level { class, depth: 0, through: None, has_object, is_in_reach: true });
        let next = |inner: &Level| {
            let class = &self.program[inner.class];
            let code = self.surroundings.get(&inner.class);
            let is_in_reach = inner.has_object && class.kind == ClassKind::Class && class.nesting != Nesting::Static;
            Some(Level {
                class: class.outer?,
                depth: inner.depth + 1,
                through: code.map(|_| inner.class),
                has_object: is_in_reach && code.is_none_or(|code| code.has_object),
                is_in_reach,
            })
        };
        std::iter::successors(first, next).collect()
    }

    pub(super) fn code_at(&self, level: Level) -> Option<&Place> {
        if level.depth == 0 { Some(&self.place) } else { self.surroundings.get(&level.through?) }
    }

    pub(super) fn local_in(&self, code: &Place, name: &str) -> Option<LocalId> {
        let found = std::iter::successors(code.scope, |local| self.program[*local].previous)
            .find(|local| !name.is_empty() && self.program[*local].name == name)?;
        Some(self.pattern_variables.get(&found).copied().unwrap_or(found))
    }

    /// In the current method, or around the current lambda.
    pub(super) fn find_local(&self, name: &str) -> Option<LocalId> {
        self.local_in(&self.place, name)
    }

    pub(super) fn is_before_super(&self, level: Level) -> bool {
        self.code_at(level).is_some_and(|code| code.is_before_super)
    }

    /// The object that the place has of this level's class. `what` needs it.
    pub(super) fn object_at(&mut self, level: Level, what: &str, span: Span) -> Expr {
        let class = &self.program[level.class].name;
        if !level.has_object {
            let hint = match class.is_empty() || what.contains("`this`") || what.contains("`super`") {
                true => "Static code belongs to the class, and to none of its objects.".into(),
                false => format!("Declare it `static`, or make an object with `new {class}(…)` and use it on that."),
            };
            return self.error(span, format!("{what} needs an object, and static code has none"), hint);
        }
        if self.is_before_super(level) {
            let hint = "The arguments of `this(…)` and `super(…)` can use parameters and static members.";
            return self.error(span, format!("{what} needs an object that is not constructed yet"), hint);
        }
        let levels = self.levels();
        let with_code = levels[..=level.depth].iter().rev().find_map(|it| Some((it.depth, self.code_at(*it)?.this)));
        let Some((start, Some(this))) = with_code else { return invalid(span) };
        let step_out = |object: Expr, inner: &Level| match self.program[inner.class].outer_field {
            Some(field) => ObjectOp::Field(object, field).typed(self.program[field].ty, span.unseen()),
            None => invalid(span),
        };
        levels[start..level.depth].iter().fold(self.local(this, span.unseen()), step_out)
    }

    pub(super) fn own_field(&self, class: ClassId, name: &str) -> Option<FieldId> {
        self.program[class].fields.iter().copied().find(|field| !name.is_empty() && self.program[*field].name == name)
    }

    /// Declared or inherited, for code at this span. A private field of an ancestor is found too.
    pub(super) fn field_of(&mut self, class: ClassId, name: &str, span: Span) -> Option<FieldId> {
        self.ensure_members(class);
        let program = &self.program;
        let exists = |field: &FieldId| {
            let field = &program[*field];
            !field.span.is_in_library() || field.access >= Access::Protected || span.is_in_library()
        };
        let all = program.ancestors(class).into_iter().filter_map(|it| self.own_field(it, name)).filter(exists);
        let all: Vec<FieldId> = all.collect();
        let hides = |one: FieldId, other: FieldId| {
            one != other && program.is_subclass(program[one].class, program[other].class)
        };
        let mut unhidden: Vec<FieldId> =
            all.iter().copied().filter(|it| !all.iter().any(|one| hides(*one, *it))).collect();
        unhidden.sort_by_key(|field| program[*field].is_private);
        if unhidden.get(1).is_some_and(|second| !program[*second].is_private) {
            let hint = "Write the name of the class or interface that you mean, and a dot, before it.";
            self.error(span, format!("More than one field `{name}` is inherited here"), hint);
        }
        unhidden.first().copied()
    }

    /// Of the program, not of the library.
    pub(super) fn class_in(&self, outer: Option<ClassId>, name: &str) -> Option<ClassId> {
        self.program.class_ids().find(|id| {
            let class = &self.program[*id];
            let is_member = matches!(class.nesting, Nesting::Static | Nesting::Inner);
            class.outer == outer && class.name == name && is_member && (outer.is_some() || !class.is_in_library())
        })
    }

    /// Declared or inherited.
    pub(super) fn member_class(&mut self, class: ClassId, name: &str) -> Option<ClassId> {
        let mut seen = vec![class];
        let mut done = 0;
        while let Some(next) = seen.get(done).copied() {
            let is_member = |found: &ClassId| {
                let found = &self.program[*found];
                let is_internal = found.is_in_library() && found.access < Access::Protected;
                let asks_library = self.place.class.is_some_and(|it| self.program[it].is_in_library());
                (next == class || found.access != Access::Private) && (!is_internal || asks_library)
            };
            if let Some(found) = self.class_in(Some(next), name).filter(is_member) {
                return Some(found);
            }
            self.ensure_header(next);
            let parents = self.program[next].supertypes.iter().filter_map(|ty| self.program.class_of(*ty));
            seen.extend(parents.filter(|parent| !seen.contains(parent)).collect::<Vec<_>>());
            done += 1;
        }
        None
    }

    /// Whether Java gives the class a member of this name that the class library may lack.
    pub(super) fn is_in_jdk(&self, class: ClassId, name: &str) -> bool {
        let has_it = |class: &Class| class.is_in_library() && prelude::is_in_jdk(&class.name, name);
        self.has_objects() && self.program.ancestors(class).into_iter().any(|it| has_it(&self.program[it]))
    }

    fn outermost(&self, class: ClassId) -> Option<ClassId> {
        std::iter::successors(Some(class), |class| self.program[*class].outer).last()
    }

    /// `through` is the type of the object before the dot, if there is one.
    pub(super) fn can_access(&self, class: ClassId, access: Access, through: Option<Type>, span: Span) -> bool {
        let inherits_it = |level: &Level| {
            self.program.is_subclass(level.class, class)
                && through.is_none_or(|ty| self.program.is_a(ty, self.program[level.class].ty))
        };
        match (access, self.program[class].is_in_library()) {
            _ if span.is_in_library() => true,
            (_, false) if self.is_in_specification() => true,
            (Access::Public, _) | (Access::Package | Access::Protected, false) => true,
            (Access::Private, false) => self.place.class.and_then(|own| self.outermost(own)) == self.outermost(class),
            (Access::Protected, true) => self.levels().iter().any(inherits_it),
            (Access::Private | Access::Package, true) => span.is_unseen(),
        }
    }

    pub(super) fn require_access(&mut self, class: ClassId, access: Access, through: Option<Type>, name: &tree::Name) {
        if !self.can_access(class, access, through, name.span) {
            self.report_no_access(class, access, name);
        }
    }

    pub(super) fn report_no_access(&mut self, class: ClassId, access: Access, name: &tree::Name) {
        let owner = &self.program[class];
        let (word, hint) = match access {
            Access::Protected => {
                ("protected in", "Only a subclass can use it, on its own objects. Override it as `public`.")
            }
            _ if owner.is_in_library() => ("private to", "Check how this class is meant to be used."),
            _ if self.has_objects() => {
                ("private to", "Use a method of that class, or remove `private` from the declaration.")
            }
            _ => ("private to", "Remove `private` from its declaration."),
        };
        self.error(name.span, format!("`{}` is {word} the class `{}`", name.text, owner.name), hint);
    }

    /// `this`, or `Outer.this`.
    pub(super) fn this(&mut self, qualifier: Option<&tree::Expr>, span: Span) -> Expr {
        let Some(level) = self.level_named(qualifier, span) else { return invalid(span) };
        Expr { span, ..self.object_at(level, "`this`", span) }
    }

    pub(super) fn level_named(&mut self, qualifier: Option<&tree::Expr>, span: Span) -> Option<Level> {
        let levels = self.levels();
        let Some(qualifier) = qualifier else { return levels.first().copied() };
        let named = self.type_before(qualifier).and_then(|ty| self.program.class_of(ty));
        let found = levels.into_iter().find(|level| Some(level.class) == named);
        if found.is_none() {
            self.error(span, "This code does not lie in a class of that name", "Name one of the classes around it.");
        }
        found
    }
}
