//! The layouts of all classes of a program, and the class of each value.

use super::object::{FieldSlot, Layout};
use crate::program::{Access, ClassId, FieldId, MethodId, Program, Type};
use crate::run::{Misconception, Value};
use crate::syntax::tree::ClassKind;
use std::{collections::HashMap, rc::Rc};

const PRIMITIVES: [Type; 8] =
    [Type::BOOLEAN, Type::BYTE, Type::SHORT, Type::CHAR, Type::INT, Type::LONG, Type::FLOAT, Type::DOUBLE];

#[derive(Default)]
pub(in crate::run) struct Classes {
    layouts: Vec<Rc<Layout>>,
    /// Where in an object each field lies.
    slots: HashMap<FieldId, u32>,
    /// The methods that an object's class picks, each with its number.
    selectors: HashMap<MethodId, u32>,
    /// Those of arrays, strings and builders, and then of the boxes.
    built_in: Vec<ClassId>,
    /// The types that instructions test for, each with its class unless it is an array.
    tests: Vec<(Type, Option<ClassId>)>,
}

impl Classes {
    /// A belief can give each object room for the static fields of its class, or make one field of two with one name.
    pub fn of(program: &Program, belief: Option<Misconception>) -> Self {
        let mut classes = Self::default();
        if !program.has_objects() {
            return classes;
        }
        for (called, _) in program.classes.iter().flat_map(|class| &class.dispatch) {
            let next = classes.selectors.len() as u32;
            classes.selectors.entry(*called).or_insert(next);
        }
        let built_in = [Type::OBJECT, Type::STRING, Type::BUILDER].into_iter().chain(PRIMITIVES);
        classes.built_in = built_in.filter_map(|ty| program.built_in_class(ty)).collect();
        classes.layouts = program.class_ids().map(|id| Rc::new(classes.lay_out(program, id, belief))).collect();
        classes
    }

    fn lay_out(&mut self, program: &Program, id: ClassId, belief: Option<Misconception>) -> Layout {
        let copies_statics = belief == Some(Misconception::StaticsPerObject);
        let class = &program[id];
        let ancestors = program.ancestors(id);
        let chain = ancestors.iter().rev().filter(|ancestor| !program[**ancestor].is_interface());
        let mut fields: Vec<FieldSlot> = Vec::new();
        for id in chain.flat_map(|ancestor| &program[*ancestor].fields) {
            let field = &program[*id];
            let is_in_library = field.span.is_in_library();
            let is_written = !field.is_static && !field.span.is_unseen();
            let hidden = fields.iter().rposition(|it| is_written && it.is_shown && it.name == field.name);
            if let Some(slot) =
                hidden.filter(|it| belief == Some(Misconception::ObjectPicksField) && fields[*it].ty == field.ty)
            {
                self.slots.insert(*id, slot as u32);
                continue;
            }
            hidden.into_iter().for_each(|slot| fields[slot].is_hidden = true);
            if !field.is_static || copies_statics && !field.is_final && !field.span.is_unseen() {
                self.slots.insert(*id, fields.len() as u32);
                let is_shown = !field.is_static && (!field.span.is_unseen() || field.access == Access::Public);
                fields.push(FieldSlot {
                    name: field.name.clone(),
                    ty: field.ty,
                    class: field.class,
                    is_hidden: false,
                    is_in_library,
                    is_shown,
                });
            }
        }
        let mut methods = vec![None; if class.dispatch.is_empty() { 0 } else { self.selectors.len() }];
        class.dispatch.iter().for_each(|(called, chosen)| methods[self.selectors[called] as usize] = Some(*chosen));
        let is_an_enum = ancestors.iter().any(|ancestor| program[*ancestor].kind == ClassKind::Enum);
        Layout {
            ty: class.ty,
            name: class.name.clone(),
            binary_name: class.binary_name.clone(),
            kind: if is_an_enum { ClassKind::Enum } else { class.kind },
            is_in_library: class.is_in_library(),
            is_a_set: ancestors.iter().any(|ancestor| program[*ancestor].binary_name == "java.util.Set"),
            exception: ancestors.iter().find_map(|ancestor| program[*ancestor].ty.exception()),
            ancestors,
            fields,
            methods,
        }
    }

    pub fn layout(&self, class: ClassId) -> &Rc<Layout> {
        &self.layouts[class.index()]
    }

    pub fn slot(&self, field: FieldId) -> Option<u32> {
        self.slots.get(&field).copied()
    }

    /// `None` if no object that a run can make has the method.
    pub fn selector(&self, method: MethodId) -> Option<u32> {
        self.selectors.get(&method).copied()
    }

    /// The number under which an instruction can test for this type.
    pub fn test_for(&mut self, program: &Program, ty: Type) -> u32 {
        let ty = program.erasure(ty);
        self.tests.push((ty, program.class_of(ty)));
        self.tests.len() as u32 - 1
    }

    pub(super) fn tested_type(&self, test: u32) -> Type {
        self.tests[test as usize].0
    }

    /// An array has the methods of `Object`.
    pub(super) fn layout_of<'a>(&'a self, value: &'a Value) -> Option<&'a Layout> {
        let position = match value {
            Value::Object(object) => return Some(&object.class),
            Value::Array(_) => 0,
            Value::Text(_) => 1,
            Value::Builder(_) => 2,
            Value::Boxed(boxed) => 3 + boxed.kind(),
            _ => return None,
        };
        Some(self.layout(*self.built_in.get(position)?))
    }

    pub(super) fn type_of(&self, value: &Value) -> Option<Type> {
        if let Value::Array(array) = value { Some(array.element.array()) } else { Some(self.layout_of(value)?.ty) }
    }

    pub(super) fn passes(&self, program: &Program, value: &Value, test: u32) -> bool {
        match (value, self.tests[test as usize]) {
            (Value::Array(array), (ty, _)) => program.is_a(array.element.array(), ty),
            (_, (_, class)) => self.layout_of(value).zip(class).is_some_and(|(own, it)| own.ancestors.contains(&it)),
        }
    }
}
