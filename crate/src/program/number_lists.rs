//! The lists that proofs follow: an `ArrayList` or a `List` of `Integer` or `Long`.

use super::{MethodId, ObjectCall, Program, Type};

/// They change nothing.
const QUERIES: [&str; 4] = ["size", "isEmpty", "get", "contains"];

impl Program {
    /// `int` or `long`, for such a list.
    pub(crate) fn list_element(&self, ty: Type) -> Option<Type> {
        let class = self.class_of(ty).filter(|_| self.proves_objects())?;
        let &[element] = self.generics.arguments(ty) else { return None };
        let is_a_list = matches!(&*self[class].binary_name, "java.util.List" | "java.util.ArrayList");
        let is_exact = self.generics.get(element).is_none();
        Some(self.unboxed(element)).filter(|it| is_a_list && is_exact && [Type::INT, Type::LONG].contains(it))
    }

    /// The erasure, but that such a list keeps the type of its numbers.
    pub(crate) fn followed_type(&self, ty: Type) -> Type {
        if self.list_element(ty).is_some() { ty } else { self.erasure(ty) }
    }

    pub(crate) fn is_on_number_list(&self, call: &ObjectCall) -> bool {
        call.arguments.first().is_some_and(|list| self.list_element(list.ty).is_some())
    }

    pub(crate) fn is_box_query(&self, method: MethodId) -> bool {
        let method = &self[method];
        self[method.class].primitive.is_some() && matches!(&*method.name, "intValue" | "longValue" | "equals")
    }

    pub(crate) fn is_list_query(&self, method: MethodId) -> bool {
        self[method].span.is_in_library() && QUERIES.contains(&&*self[method].name)
    }
}
