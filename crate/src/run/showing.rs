//! A value as text for a table of variables.

use super::{Object, Value, objects::Contents};
use crate::syntax::quote_text;

/// How many elements and characters are written before the text is abbreviated.
const SHOWN_ELEMENTS: usize = 200;
const SHOWN_CHARACTERS: usize = 2000;

struct Showing {
    room: usize,
    /// The arrays and objects that are being written. One of them inside itself is abbreviated.
    open: Vec<usize>,
}

impl Value {
    /// Strings have quotes, an object is like `Point(x=1, y=2)`, and very large values end in `…`.
    pub fn show(&self) -> String {
        Showing { room: SHOWN_ELEMENTS, open: Vec::new() }.value(self)
    }

    pub(super) fn fields(&self) -> Option<Vec<(String, Self)>> {
        let Self::Object(object) = self else { return None };
        let contents = crate::program::extent::if_full(|| object.contents(0))?;
        if let Contents::Fields(fields) = contents { Some(fields) } else { None }
    }

    /// Whether its text says nothing about it, as that of a scanner.
    pub(super) fn is_opaque(&self) -> bool {
        crate::program::extent::is_full()
            && matches!(self, Self::Object(object) if matches!(object.contents(0), Contents::Opaque))
    }
}

fn quoted(units: &[u16]) -> String {
    match units.get(..SHOWN_CHARACTERS) {
        Some(start) if units.len() > SHOWN_CHARACTERS => quote_text(start) + "…",
        _ => quote_text(units),
    }
}

impl Showing {
    fn value(&mut self, value: &Value) -> String {
        let identity = value.identity();
        if identity.is_some_and(|identity| self.open.contains(&identity)) {
            return "…".into();
        }
        let depth = self.open.len();
        self.open.extend(identity);
        let text = match value {
            Value::Scalar(scalar) => scalar.show(),
            Value::Boxed(boxed) => boxed.value().show(),
            Value::Big(number) => number.to_string(),
            Value::Unset => "?".into(),
            Value::Null => "null".into(),
            Value::Text(text) => quoted(&text.units),
            Value::Builder(builder) => quoted(&builder.units.borrow()),
            Value::Exception(thrown) => thrown.name().into(),
            Value::Array(array) => format!("[{}]", self.parts(&array.cells.borrow(), Self::value)),
            Value::Object(object) if crate::program::extent::is_full() => self.object(object),
            Value::Object(_) => String::new(),
        };
        self.open.truncate(depth);
        text
    }

    fn object(&mut self, object: &Object) -> String {
        match object.contents(self.room + 1) {
            Contents::Word(word) => word,
            Contents::Like(value) => self.value(&value),
            Contents::Opaque => format!("{}(…)", object.class.name),
            // Their order is no part of their value.
            Contents::Elements(all) if object.class.is_a_set || object.class.name == "PriorityQueue" => {
                format!("{{{}}}", self.parts(&all, Self::value))
            }
            Contents::Elements(all) => format!("[{}]", self.parts(&all, Self::value)),
            Contents::Entries(all) => {
                format!("{{{}}}", self.parts(&all, |it, (key, value)| format!("{}={}", it.value(key), it.value(value))))
            }
            Contents::Fields(all) => {
                let fields = self.parts(&all, |it, (name, value)| format!("{name}={}", it.value(value)));
                format!("{}({fields})", object.class.name)
            }
        }
    }

    fn parts<T>(&mut self, all: &[T], show: fn(&mut Self, &T) -> String) -> String {
        let mut parts = Vec::new();
        for part in all {
            if self.room == 0 {
                parts.push("…".into());
                break;
            }
            self.room -= 1;
            parts.push(show(self, part));
        }
        parts.join(", ")
    }
}
