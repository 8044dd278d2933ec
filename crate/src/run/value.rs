//! The values of a running program.

use super::{
    ending::{Fault, Outcome, unsupported},
    memory::{Charge, take_serial},
    objects::{Boxed, Object, dismantle},
};
use crate::program::{Constant, ExceptionClass, Scalar, Type};
use crate::syntax::{Span, tree::ClassKind};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

#[derive(Clone, Debug, Default)]
pub enum Value {
    Scalar(Scalar),
    /// Of a variable that has not been assigned, and of a `void` call.
    #[default]
    Unset,
    Null,
    Text(Rc<Text>),
    Array(Rc<Array>),
    Builder(Rc<Builder>),
    Exception(Rc<Thrown>),
    /// An unbounded integer beyond 64 bits.
    Big(Rc<num_bigint::BigInt>),
    Object(Rc<Object>),
    Boxed(Boxed),
}

#[derive(Debug)]
pub struct Text {
    pub units: Box<[u16]>,
    pub(super) pooled: Cell<Pooled>,
    _charge: Charge,
}

/// Whether a string is the one that all equal literals share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Pooled {
    Yes,
    No,
    /// No, and another one is.
    Never,
    /// `intern` was called on it, and only the JVM knows whether the pool already had such a string.
    Unknown,
}

#[derive(Debug)]
pub struct Array {
    pub element: Type,
    pub cells: RefCell<Vec<Value>>,
    serial: u32,
    _charge: Charge,
}

#[derive(Debug)]
pub struct Builder {
    pub units: RefCell<Vec<u16>>,
    serial: u32,
    charge: RefCell<Charge>,
}

#[derive(Debug)]
pub struct Thrown {
    /// For a class of the program, the nearest standard one.
    pub class: ExceptionClass,
    /// A string or null; unset if the JVM would make up its own.
    pub message: Value,
    pub cause: Option<Rc<Thrown>>,
    pub span: Span,
    /// In a program with objects. The message and the cause are then in there.
    pub(super) object: Option<Rc<Object>>,
    description: Option<String>,
    _charge: Charge,
}

/// As Java prints it in UTF-8: half a surrogate pair becomes `?`.
pub fn to_utf8(units: &[u16]) -> String {
    char::decode_utf16(units.iter().copied()).map(|decoded| decoded.unwrap_or('?')).collect()
}

impl Builder {
    pub(super) fn recharge(&self) {
        self.charge.replace(Charge::new(self.units.borrow().len() * 2));
    }
}

impl Thrown {
    pub(super) fn new(class: ExceptionClass, message: Value, cause: Option<Rc<Thrown>>, span: Span) -> Rc<Self> {
        Rc::new(Self { class, message, cause, span, object: None, description: None, _charge: Charge::new(0) })
    }

    pub(super) fn of_object(
        class: ExceptionClass,
        object: Rc<Object>,
        description: Option<String>,
        span: Span,
    ) -> Rc<Self> {
        let object = Some(object);
        Rc::new(Self { class, message: Value::Unset, cause: None, span, object, description, _charge: Charge::new(0) })
    }

    /// What a `catch` gets.
    pub(super) fn value(self: &Rc<Self>) -> Value {
        self.object.clone().map_or_else(|| Value::Exception(self.clone()), Value::Object)
    }

    /// The simple name of its class.
    pub fn name(&self) -> &str {
        self.object.as_ref().map_or(self.class.name(), |object| &object.class.name)
    }

    /// As `toString` gives it, without a message that is not known.
    pub fn describe(&self) -> String {
        if let Some(description) = &self.description {
            return description.clone();
        }
        match &self.message {
            Value::Text(message) => format!("{}: {}", self.class.qualified_name(), to_utf8(&message.units)),
            _ => self.class.qualified_name(),
        }
    }

    pub(super) fn known_message(&self) -> Outcome {
        if matches!(self.message, Value::Unset) { unknown_message() } else { Ok(self.message.clone()) }
    }
}

pub(super) fn unknown_message() -> Outcome {
    unsupported(
        "reading the message of this exception",
        "Java's text depends on how the program was compiled. Print a text of your own.",
    )
}

impl Drop for Array {
    /// An `Object[]` can be a link in a long chain.
    fn drop(&mut self) {
        if self.element.is_reference() {
            dismantle(std::mem::take(self.cells.get_mut()));
        }
    }
}

impl Drop for Thrown {
    /// A long chain of causes would otherwise be dropped recursively.
    fn drop(&mut self) {
        let mut next = self.cause.take();
        while let Some(mut only) = next.and_then(Rc::into_inner) {
            next = only.cause.take();
        }
    }
}

impl From<&Constant> for Value {
    fn from(constant: &Constant) -> Self {
        match constant {
            Constant::Scalar(scalar) => Self::Scalar(*scalar),
            Constant::Text(units) => Self::literal(units),
        }
    }
}

impl Value {
    pub fn int(value: i32) -> Self {
        Self::Scalar(Scalar::Int(value))
    }

    pub fn boolean(value: bool) -> Self {
        Self::Scalar(Scalar::Boolean(value))
    }

    pub(super) fn text_in(units: Vec<u16>, pooled: Pooled) -> Self {
        Self::Text(Rc::new(Text { _charge: Charge::new(units.len() * 2), units: units.into(), pooled: pooled.into() }))
    }

    pub fn text(units: Vec<u16>) -> Self {
        Self::text_in(units, Pooled::No)
    }

    /// A string that Java takes out of a StringBuilder, which gives the literal `""` when it is empty.
    pub(super) fn built(units: Vec<u16>) -> Self {
        if units.is_empty() { Self::literal(&[]) } else { Self::text(units) }
    }

    pub fn string(text: &str) -> Self {
        Self::text(text.encode_utf16().collect())
    }

    pub fn literal(units: &[u16]) -> Self {
        Self::text_in(units.to_vec(), Pooled::Yes)
    }

    pub fn array(element: Type, cells: Vec<Value>) -> Self {
        let charge = Charge::new(cells.len() * size_of::<Value>());
        Self::Array(Rc::new(Array { element, cells: cells.into(), serial: take_serial(), _charge: charge }))
    }

    pub(super) fn builder(units: Vec<u16>) -> Self {
        let charge = Charge::new(units.len() * 2).into();
        Self::Builder(Rc::new(Builder { charge, serial: take_serial(), units: units.into() }))
    }

    /// What a field or an array element starts as.
    pub fn initial(ty: Type) -> Self {
        if ty.is_primitive() { Self::Scalar(Scalar::Int(0).convert(ty)) } else { Self::Null }
    }

    pub fn scalar(&self) -> Option<Scalar> {
        match self {
            Self::Scalar(scalar) => Some(*scalar),
            _ => None,
        }
    }

    /// Zero for what is no number. The interpreter asks `Rigour::int`, which notices that.
    #[inline(always)]
    pub fn to_int(&self) -> i32 {
        match self {
            Self::Scalar(Scalar::Int(value)) => *value,
            Self::Big(_) => i32::MAX,
            // An unbounded index that is too large must stay out of range.
            other => other.scalar().map_or(0, |scalar| scalar.to_i64().clamp(i32::MIN.into(), i32::MAX.into()) as i32),
        }
    }

    #[inline(always)]
    pub fn is_true(&self) -> bool {
        matches!(self, Self::Scalar(Scalar::Boolean(true)))
    }

    #[inline(always)]
    pub(super) fn as_array(&self) -> Option<&Array> {
        match self {
            Self::Array(array) => Some(array),
            _ => None,
        }
    }

    /// For a place where any value can stand. One that needs a string asks `Rigour::text`.
    pub(super) fn as_text(&self) -> Outcome<&[u16]> {
        match self {
            Self::Text(text) => Ok(&text.units),
            _ => Err(Box::new(Fault::NullPointer)),
        }
    }

    /// A copy that shares no array with the original.
    pub fn deep_copy(&self) -> Self {
        match self {
            Self::Array(array) if array.element.is_array() => {
                Self::array(array.element, array.cells.borrow().iter().map(Self::deep_copy).collect())
            }
            Self::Array(array) => Self::array(array.element, array.cells.borrow().clone()),
            other => other.clone(),
        }
    }

    /// A box gives its value. Anything else stays as it is.
    pub(super) fn unboxed(&self) -> Self {
        if let Self::Boxed(boxed) = self { Self::Scalar(boxed.value()) } else { self.clone() }
    }

    /// Tells apart the values that can change, for as long as they exist.
    pub(super) fn identity(&self) -> Option<usize> {
        match self {
            Self::Array(array) => Some(Rc::as_ptr(array).addr()),
            Self::Builder(builder) => Some(Rc::as_ptr(builder).addr()),
            Self::Object(object) => Some(Rc::as_ptr(object).addr()),
            _ => None,
        }
    }

    /// Of a value that can change: how many were made before it.
    pub(super) fn serial(&self) -> Option<u32> {
        match self {
            Self::Array(array) => Some(array.serial),
            Self::Builder(builder) => Some(builder.serial),
            Self::Object(object) => Some(object.serial),
            _ => None,
        }
    }

    pub(super) fn is_an_enum_constant(&self) -> bool {
        matches!(self, Self::Object(object) if object.class.kind == ClassKind::Enum)
    }

    /// The number of elements or characters.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.units.len(),
            Self::Array(array) => array.cells.borrow().len(),
            Self::Builder(builder) => builder.units.borrow().len(),
            _ => 0,
        }
    }

    /// Java's `==` on references.
    pub(super) fn is_identical(&self, other: &Self) -> Outcome<bool> {
        Ok(match (self, other) {
            (Self::Text(a), Self::Text(b)) if Rc::ptr_eq(a, b) || a.units != b.units => Rc::ptr_eq(a, b),
            (Self::Text(a), Self::Text(b)) => match (a.pooled.get(), b.pooled.get()) {
                (Pooled::Unknown, Pooled::Yes) | (Pooled::Yes, Pooled::Unknown) => {
                    let hint = "The answer depends on the JVM. Compare the string that `intern()` returned.";
                    return unsupported("`==` on this string after `intern()` was called on it", hint);
                }
                both => both == (Pooled::Yes, Pooled::Yes),
            },
            (Self::Array(a), Self::Array(b)) => Rc::ptr_eq(a, b),
            (Self::Builder(a), Self::Builder(b)) => Rc::ptr_eq(a, b),
            (Self::Exception(a), Self::Exception(b)) => Rc::ptr_eq(a, b),
            (Self::Object(a), Self::Object(b)) => Rc::ptr_eq(a, b),
            (Self::Boxed(a), Self::Boxed(b)) => a == b,
            (a, b) => matches!((a, b), (Self::Null, Self::Null)),
        })
    }

    /// Appends what `String.valueOf` gives. The only arrays that the checker lets through are of `char`.
    pub(super) fn write(&self, out: &mut Vec<u16>) -> Outcome<()> {
        match self {
            Self::Scalar(scalar) => scalar.write(out),
            Self::Boxed(boxed) => boxed.value().write(out),
            Self::Object(_) => return super::ending::flawed(super::Flaw::WrongKind),
            Self::Big(number) => out.extend(number.to_string().encode_utf16()),
            Self::Unset | Self::Null => out.extend("null".encode_utf16()),
            Self::Text(text) => out.extend_from_slice(&text.units),
            Self::Builder(builder) => out.extend_from_slice(&builder.units.borrow()),
            Self::Array(array) if array.element.is_reference() => return super::ending::flawed(super::Flaw::WrongKind),
            Self::Array(array) => array.cells.borrow().iter().try_for_each(|cell| cell.write(out))?,
            Self::Exception(thrown) => {
                out.extend(thrown.class.qualified_name().encode_utf16());
                if let Self::Text(message) = thrown.known_message()? {
                    out.extend(": ".encode_utf16().chain(message.units.iter().copied()));
                }
            }
        }
        Ok(())
    }

    pub(super) fn written(&self) -> Outcome<Vec<u16>> {
        let mut units = Vec::new();
        self.write(&mut units)?;
        Ok(units)
    }
}
