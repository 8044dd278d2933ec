//! One object, and what all objects of its class share.

use crate::program::{ClassId, ExceptionClass, Field, MethodId, Type};
use crate::run::{
    Value,
    memory::{Charge, take_serial},
};
use crate::syntax::tree::ClassKind;
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

#[derive(Debug)]
pub(in crate::run) struct Layout {
    pub ty: Type,
    pub name: String,
    pub binary_name: String,
    /// The body of an enum's constant counts as the enum.
    pub kind: ClassKind,
    pub is_in_library: bool,
    pub is_a_set: bool,
    /// For an exception, the nearest standard class.
    pub exception: Option<ExceptionClass>,
    pub ancestors: Vec<ClassId>,
    /// Those of the superclass come first.
    pub fields: Vec<FieldSlot>,
    /// By the numbers that calls have.
    pub methods: Vec<Option<MethodId>>,
}

#[derive(Clone, Debug)]
pub(in crate::run) struct FieldSlot {
    pub name: String,
    pub ty: Type,
    pub class: ClassId,
    /// Whether a subclass has another of its name.
    pub is_hidden: bool,
    pub is_in_library: bool,
    pub is_shown: bool,
}

pub struct Object {
    pub(in crate::run) class: Rc<Layout>,
    pub(in crate::run) fields: RefCell<Box<[Value]>>,
    /// Zero until it is asked for.
    pub(in crate::run) address: Cell<i32>,
    pub(in crate::run) serial: u32,
    pub(super) is_marked: Cell<bool>,
    _charge: Charge,
}

impl Layout {
    pub fn slot_of(&self, field: &Field) -> Option<usize> {
        self.fields.iter().position(|slot| slot.class == field.class && slot.name == field.name)
    }

    pub fn library_slot(&self, name: &str) -> Option<usize> {
        self.fields.iter().rposition(|field| field.is_in_library && field.name == name)
    }
}

impl Object {
    pub(super) fn new(class: Rc<Layout>, fields: Box<[Value]>) -> Self {
        let charge = Charge::new(size_of_val(&*fields));
        Self {
            class,
            fields: fields.into(),
            address: Cell::new(0),
            serial: take_serial(),
            is_marked: Cell::new(false),
            _charge: charge,
        }
    }

    /// A field that a class of the library declares.
    pub(super) fn library_field(&self, name: &str) -> Option<Value> {
        self.fields.borrow().get(self.class.library_slot(name)?).cloned()
    }
}

/// Its fields can lead back to it.
impl std::fmt::Debug for Object {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(&self.class.name)
    }
}

impl Drop for Object {
    fn drop(&mut self) {
        dismantle(std::mem::take(self.fields.get_mut()).into_vec());
    }
}

/// Drops values in a loop. A long list would overflow the stack if each node dropped the next.
pub(in crate::run) fn dismantle(mut pending: Vec<Value>) {
    while let Some(value) = pending.pop() {
        match value {
            Value::Object(object) => {
                if let Some(mut last) = Rc::into_inner(object) {
                    pending.extend(std::mem::take(last.fields.get_mut()));
                }
            }
            Value::Array(array) if array.element.is_reference() => {
                if let Some(mut last) = Rc::into_inner(array) {
                    pending.append(last.cells.get_mut());
                }
            }
            _ => {}
        }
    }
}
