//! What a class extends, implements and permits.

use crate::program::{
    ClassId, ExceptionClass, Nesting, Type,
    check::{Checker, Place},
};
use crate::syntax::tree::{self, ClassKind};

impl Checker {
    pub(in crate::program::check) fn ensure_header(&mut self, class: ClassId) {
        if !self.has_objects() || std::mem::replace(&mut self.sources[class.index()].has_header, true) {
            return;
        }
        let place = Place { class: Some(class), has_object: true, is_in_header: true, ..Place::default() };
        self.at(place, |checker| checker.header(class));
    }

    pub(in crate::program::check) fn give_anonymous_header(&mut self, class: ClassId, supertype: Type) {
        let parent = self.program.class_of(supertype).map(|parent| &self.program[parent]);
        let name = parent.map_or(String::new(), |parent| parent.name.clone());
        let object = parent.is_some_and(|parent| parent.is_interface()).then_some(Type::OBJECT);
        self.sources[class.index()].has_header = true;
        self.program.classes[class.index()].name = format!("({name})");
        self.program.classes[class.index()].supertypes = object.into_iter().chain([supertype]).collect();
    }

    fn header(&mut self, class: ClassId) {
        let written = self.written(class);
        let (superclass, interfaces, misplaced) = match (written.kind, &written.extends[..]) {
            (ClassKind::Interface, all) => (None, all, written.implements.first()),
            (ClassKind::Class, all) => (all.first(), &written.implements[..], all.get(1)),
            (_, all) => (None, &written.implements[..], all.first()),
        };
        if let Some(name) = misplaced.map(|ty| &ty.name) {
            let hint = "A class extends one class and implements interfaces. An interface extends interfaces. \
                An enum or a record only implements.";
            self.error(name.span, format!("`{}` cannot stand here in the header", name.text), hint);
        }
        if let Some(parameter) = written.type_parameters.first().filter(|_| written.kind == ClassKind::Enum) {
            self.error(parameter.name.span, "An enum cannot have type parameters", "Remove them.");
        }
        if self.program[class].ty != Type::OBJECT {
            let declared = superclass.and_then(|written| self.supertype(class, written, false));
            let superclass = declared.unwrap_or_else(|| self.implied_superclass(class));
            self.program.classes[class.index()].supertypes.push(superclass);
        }
        for interface in interfaces {
            let supertype = self.supertype(class, interface, true);
            self.program.classes[class.index()].supertypes.extend(supertype);
        }
        let variables = self.program[class].type_parameters[self.program[class].outer_parameters..].to_vec();
        self.bound_type_variables(&written.type_parameters, &variables);
    }

    fn implied_superclass(&mut self, class: ClassId) -> Type {
        let own = self.program[class].ty;
        let (name, arguments) = match self.program[class].kind {
            ClassKind::Enum => ("Enum", vec![own]),
            ClassKind::Record => ("Record", Vec::new()),
            ClassKind::Class | ClassKind::Interface => return Type::OBJECT,
        };
        self.library_class(name).map_or(Type::OBJECT, |parent| self.applied(parent, arguments))
    }

    fn supertype(&mut self, class: ClassId, written: &tree::TypeName, wants_interface: bool) -> Option<Type> {
        let ty = Some(self.resolve_type(written, 0)).filter(|ty| !ty.is_error())?;
        let name = &written.name.text;
        let parent = self.program.class_of(ty);
        let (title, hint) = match parent.map(|parent| (parent, &self.program[parent])) {
            Some((_, parent)) if parent.is_interface() && !wants_interface => {
                (format!("`{name}` is an interface"), "Write `implements` instead of `extends`.")
            }
            Some((_, parent)) if !parent.is_interface() && wants_interface => {
                (format!("`{name}` is no interface"), "A class names its superclass after `extends`.")
            }
            Some((id, _)) if self.program.is_subclass(id, class) || self.lies_in(id, class) => {
                (format!("This class would inherit from itself, through `{name}`"), "Remove one link of the circle.")
            }
            Some((id, _)) if self.program[class].supertypes.iter().any(|it| self.program.class_of(*it) == Some(id)) => {
                (format!("`{name}` stands here twice"), "Remove one.")
            }
            _ => return self.can_be_extended(ty, &written.name).then_some(ty),
        };
        self.error(written.name.span, title, hint);
        None
    }

    fn lies_in(&self, class: ClassId, outer: ClassId) -> bool {
        std::iter::successors(Some(class), |class| self.program[*class].outer).any(|it| it == outer)
    }

    pub(in crate::program::check) fn can_be_extended(&mut self, ty: Type, name: &tree::Name) -> bool {
        let is_open = self.program.class_of(ty).map(|class| &self.program[class]).is_some_and(|class| {
            !class.is_final && !matches!(&*class.binary_name, "java.lang.Enum" | "java.lang.Record")
        });
        let has_wildcard = self.program.generics.arguments(ty).iter().any(|it| self.wildcard_bounds(*it).is_some());
        if !is_open || has_wildcard {
            let hint = "Only a class that is not `final` can, and without `?` among its type arguments.";
            self.error(name.span, format!("`{}` cannot be extended", self.program.type_name(ty)), hint);
        }
        is_open && !has_wildcard
    }

    /// The rules that need the headers of all classes.
    pub(super) fn check_header(&mut self, class: ClassId) {
        let written = self.written(class);
        let span = self.program[class].span;
        let parents: Vec<ClassId> =
            self.program[class].supertypes.iter().filter_map(|ty| self.program.class_of(*ty)).collect();
        let is_generic = !self.program[class].type_parameters.is_empty();
        if is_generic && self.program.is_a(self.program[class].ty, ExceptionClass::Throwable.into()) {
            self.error(span, "An exception cannot be generic", "Remove the type parameters.");
        }
        self.forbid_two_sets_of_arguments(class);
        let sealed: Vec<ClassId> = parents.into_iter().filter(|parent| self.is_sealed(*parent)).collect();
        let is_nameless = matches!(self.program[class].nesting, Nesting::Local | Nesting::Anonymous);
        for parent in &sealed {
            if is_nameless || self.permitted(*parent).is_some_and(|all| !all.contains(&class)) {
                let title = format!("`{}` is sealed, and does not permit this class", self.program[*parent].name);
                self.error(span, title, "Name the class after `permits`.");
            }
        }
        let says_what_follows = self.program[class].is_final || self.is_sealed(class);
        let is_reopened = written.modifiers.has("non-sealed");
        if if sealed.is_empty() { is_reopened } else { !is_reopened && !says_what_follows } {
            let hint = "A subclass of a sealed class is `final`, `sealed` or `non-sealed`. No other is `non-sealed`.";
            self.error(span, "The modifiers of this class do not fit its place below a sealed class", hint);
        }
        let subclasses = self.subclasses(class);
        let is_kept = self.permitted(class).map(|all| all.iter().all(|it| subclasses.contains(it)));
        if if self.is_sealed(class) { subclasses.is_empty() || is_kept == Some(false) } else { is_kept.is_some() } {
            let hint = "A class with `permits` is `sealed`. A sealed class has subclasses: all those that it permits.";
            self.error(span, "This class and its subclasses do not agree", hint);
        }
    }

    /// `None` without `permits`.
    fn permitted(&mut self, class: ClassId) -> Option<Vec<ClassId>> {
        let written = Some(self.written(class)).filter(|written| !written.permits.is_empty())?;
        let place = Place { class: Some(class), is_in_header: true, ..Place::default() };
        let types: Vec<Type> = self.at(place, |it| written.permits.iter().map(|ty| it.resolve_type(ty, 0)).collect());
        Some(types.into_iter().filter_map(|ty| self.program.class_of(ty)).collect())
    }

    fn forbid_two_sets_of_arguments(&mut self, class: ClassId) {
        let supertypes = self.program[class].supertypes.clone();
        for ancestor in self.program.ancestors(class) {
            let views: Vec<Type> = supertypes.iter().filter_map(|ty| self.as_super(*ty, ancestor)).collect();
            if let Some(other) = views.iter().find(|view| **view != views[0]) {
                let [one, other] = [views[0], *other].map(|ty| self.program.type_name(ty));
                let title = format!("This class would implement both `{one}` and `{other}`");
                self.error(self.program[class].span, title, "Give the interface the same type arguments everywhere.");
                return;
            }
        }
    }
}
