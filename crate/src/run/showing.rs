//! A value as text for a table of variables.

use super::{Object, Value, objects::Contents};
use crate::syntax::quote_text;

/// How many elements and characters are written before the text is abbreviated.
const SHOWN_ELEMENTS: usize = 200;
const SHOWN_CHARACTERS: usize = 2000;
const BRIEF: usize = 30;

struct Showing {
    room: usize,
    /// The arrays and objects that are being written. One of them inside itself is abbreviated.
    open: Vec<usize>,
    sorts: bool,
}

impl Value {
    /// Strings have quotes, an object is like `Point(x=1, y=2)`, and very large values end in `…`.
    pub fn show(&self) -> String {
        Showing { room: SHOWN_ELEMENTS, open: Vec::new(), sorts: false }.value(self)
    }

    /// For a sentence: a large object is only named.
    pub(super) fn show_briefly(&self) -> String {
        match (self, self.show()) {
            (Self::Object(object), text) if text.len() > BRIEF => format!("{}(…)", object.class.name),
            (_, text) => text,
        }
    }

    /// Like [`Self::show`], but two hash sets or maps that are equal have the same text.
    pub(super) fn show_state(&self) -> String {
        Showing { room: SHOWN_ELEMENTS, open: Vec::new(), sorts: true }.value(self)
    }

    /// Whether its text says nothing about it, as that of a scanner.
    pub(super) fn is_opaque(&self) -> bool {
        crate::extent::is_full()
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
            Value::Array(array) => format!("[{}]", self.parts(&array.cells.borrow(), Self::value).join(", ")),
            Value::Object(object) if crate::extent::is_full() => self.object(object),
            Value::Object(_) => String::new(),
        };
        self.open.truncate(depth);
        text
    }

    fn object(&mut self, object: &Object) -> String {
        let class = &object.class;
        let is_a_heap = class.is_in_library && class.name == "PriorityQueue";
        let sorts = self.sorts && (is_a_heap || class.is_in_library && class.name.starts_with("Hash"));
        let in_braces = |mut parts: Vec<String>| {
            if sorts {
                parts.sort_by(|one, other| (one.len(), one).cmp(&(other.len(), other)));
            }
            format!("{{{}}}", parts.join(", "))
        };
        match object.contents(self.room + 1) {
            Contents::Word(word) => word,
            Contents::Like(value) => self.value(&value),
            Contents::Opaque => format!("{}(…)", class.name),
            Contents::Elements(all) if class.is_a_set || is_a_heap => in_braces(self.parts(&all, Self::value)),
            Contents::Elements(all) => format!("[{}]", self.parts(&all, Self::value).join(", ")),
            Contents::Entries(all) => {
                in_braces(self.parts(&all, |it, (key, value)| format!("{}={}", it.value(key), it.value(value))))
            }
            Contents::Fields(all) => {
                let fields = self.parts(&all, |it, (name, value)| format!("{name}={}", it.value(value)));
                format!("{}({})", class.name, fields.join(", "))
            }
        }
    }

    fn parts<T>(&mut self, all: &[T], show: fn(&mut Self, &T) -> String) -> Vec<String> {
        let mut parts = Vec::new();
        for part in all {
            if self.room == 0 {
                parts.push("…".into());
                break;
            }
            self.room -= 1;
            parts.push(show(self, part));
        }
        parts
    }
}
