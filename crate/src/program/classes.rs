//! Classes, and what a run can tell about them: their ancestors, and which method each has for a call.

use super::{Base, ClassId, Expr, FieldId, LocalId, MethodId, Program, Type, generics::Generic};
use crate::syntax::{Span, tree::ClassKind};
use std::collections::HashMap;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Access {
    Private,
    #[default]
    Package,
    Protected,
    Public,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Nesting {
    /// At the top level, or a static member.
    #[default]
    Static,
    /// Each object belongs to one of the class around it.
    Inner,
    Local,
    Anonymous,
    Lambda,
}

#[derive(Clone, Debug)]
pub struct Class {
    /// Empty for the class that holds loose members.
    pub name: String,
    pub outer: Option<ClassId>,
    /// Sets the static fields that are not constants, when the class is first used.
    pub initializer: Option<MethodId>,
    pub(crate) span: Span,
    /// As `getName` gives it.
    pub(crate) binary_name: String,
    /// Without type arguments.
    pub(crate) ty: Type,
    pub(crate) kind: ClassKind,
    pub(crate) nesting: Nesting,
    pub(crate) access: Access,
    pub(crate) is_abstract: bool,
    pub(crate) is_final: bool,
    pub(crate) type_parameters: Vec<Type>,
    /// How many of those are the ones of the class around it.
    pub(crate) outer_parameters: usize,
    /// The superclass comes first. For an interface, that is `Object`.
    pub(crate) supertypes: Vec<Type>,
    /// For a class such as `Integer`.
    pub(crate) primitive: Option<Type>,
    pub(crate) fields: Vec<FieldId>,
    pub(crate) methods: Vec<MethodId>,
    /// Of an enum.
    pub(crate) constants: Vec<FieldId>,
    pub(crate) outer_field: Option<FieldId>,
    /// Sets the fields of a new object, after the constructor of the superclass.
    pub(crate) object_initializer: Option<MethodId>,
    /// The variables of the code around it that its own code needs, each with the field that keeps its value.
    pub(crate) captures: Vec<(LocalId, FieldId)>,
    /// For each method that is called on its objects, the one that runs.
    pub(crate) dispatch: Vec<(MethodId, MethodId)>,
}

/// Library methods that a run calls although the program does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Hook {
    Uncaught,
    Equal,
    RemoveLeavingGap,
    RemoveValue,
    RemoveValueLeavingGap,
}

/// What only a program with objects has.
#[derive(Clone, Debug, Default)]
pub(crate) struct Objects {
    /// What has shown that the program needs them.
    pub first_use: Span,
    /// The classes of the types that a program without objects has too. For a primitive type, that of its boxes.
    pub classes: HashMap<Base, ClassId>,
    pub hooks: HashMap<Hook, MethodId>,
    /// Java names the class of such a file after the file.
    pub is_compact: bool,
    /// Makes the object for a first method that is not static.
    pub entry_object: Option<Expr>,
    /// Only where the program is read for a proof.
    pub contracts: Option<super::ClassContracts>,
}

impl Class {
    pub(super) fn new(id: ClassId, name: String, outer: Option<ClassId>, nesting: Nesting, span: Span) -> Self {
        Self {
            binary_name: name.clone(),
            name,
            outer,
            initializer: None,
            span,
            ty: Type::of(Base::Class(id)),
            kind: ClassKind::Class,
            nesting,
            access: Access::Package,
            is_abstract: false,
            is_final: false,
            type_parameters: Vec::new(),
            outer_parameters: 0,
            supertypes: Vec::new(),
            primitive: None,
            fields: Vec::new(),
            methods: Vec::new(),
            constants: Vec::new(),
            outer_field: None,
            object_initializer: None,
            captures: Vec::new(),
            dispatch: Vec::new(),
        }
    }

    pub(crate) fn is_interface(&self) -> bool {
        self.kind == ClassKind::Interface
    }

    pub(crate) fn is_in_library(&self) -> bool {
        self.span.is_in_library()
    }
}

impl Program {
    #[inline(always)]
    pub(crate) fn has_objects(&self) -> bool {
        crate::extent::is_full() && self.objects.is_some()
    }

    pub(crate) fn hook(&self, hook: Hook) -> Option<MethodId> {
        self.objects.as_ref()?.hooks.get(&hook).copied()
    }

    /// The class of a type such as `String`, and of the boxes of a primitive one.
    pub(crate) fn built_in_class(&self, ty: Type) -> Option<ClassId> {
        self.objects.as_ref()?.classes.get(&ty.base).copied()
    }

    /// `None` for a primitive type, an array and a type variable.
    pub(crate) fn class_of(&self, ty: Type) -> Option<ClassId> {
        match (ty.base, self.generics.get(ty)) {
            _ if ty.is_array() || ty.is_primitive() => None,
            (Base::Class(class), _) | (_, Some(&Generic::Applied(class, _))) => Some(class),
            _ => self.built_in_class(ty),
        }
    }

    pub(crate) fn superclass(&self, class: ClassId) -> Option<ClassId> {
        self.class_of(*self[class].supertypes.first()?)
    }

    /// The class itself, then its superclasses, then all their interfaces.
    pub(crate) fn ancestors(&self, class: ClassId) -> Vec<ClassId> {
        let mut all: Vec<ClassId> = std::iter::successors(Some(class), |class| self.superclass(*class)).collect();
        let mut done = 0;
        while let Some(next) = all.get(done).copied() {
            for interface in self[next].supertypes.iter().skip(1).filter_map(|ty| self.class_of(*ty)) {
                if !all.contains(&interface) {
                    all.push(interface);
                }
            }
            done += 1;
        }
        all
    }

    pub(crate) fn is_subclass(&self, class: ClassId, ancestor: ClassId) -> bool {
        match self[ancestor].is_interface() {
            true => class == ancestor || self.ancestors(class).contains(&ancestor),
            false => std::iter::successors(Some(class), |class| self.superclass(*class)).any(|own| own == ancestor),
        }
    }

    /// Whether each value of the one type is one of the other, for all that a run can tell.
    pub(crate) fn is_a(&self, ty: Type, ancestor: Type) -> bool {
        if !self.has_objects() {
            return ty.widens_to(ancestor);
        }
        let ty = self.erasure(ty);
        let ancestor = self.erasure(ancestor);
        match (ty.element(), ancestor.element(), self.class_of(ancestor)) {
            _ if ty == ancestor || ty.is_error() || ancestor.is_error() => true,
            _ if !ty.is_reference() || !ancestor.is_reference() => false,
            _ if ancestor == Type::OBJECT || ty == Type::NULL => true,
            (Some(element), Some(other), _) => self.is_a(element, other),
            (Some(_), _, Some(class)) => {
                matches!(&*self[class].binary_name, "java.lang.Cloneable" | "java.io.Serializable")
            }
            (_, _, ancestor) => {
                self.class_of(ty).zip(ancestor).is_some_and(|(own, other)| self.is_subclass(own, other))
            }
        }
    }

    /// Whether a method must catch or declare an exception of this type.
    pub(crate) fn is_checked(&self, ty: Type) -> bool {
        use super::ExceptionClass::{Error, Runtime};
        ty != Type::NULL && [Runtime, Error].into_iter().all(|class| !self.is_a(ty, class.into()))
    }

    /// The type of a box's value. Any other type stays as it is.
    pub(crate) fn unboxed(&self, ty: Type) -> Type {
        let class = if self.has_objects() { self.class_of(self.erasure(ty)) } else { None };
        class.and_then(|class| self[class].primitive).unwrap_or(ty)
    }

    pub(crate) fn boxed(&self, ty: Type) -> Type {
        self.built_in_class(ty).filter(|_| ty.is_primitive()).map_or(ty, |class| self[class].ty)
    }
}
