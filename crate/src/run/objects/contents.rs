//! What a reader is shown of an object. A collection of the library is known by the names of its fields.

use super::Object;
use crate::program::{Program, Type};
use crate::run::{Value, to_utf8};
use crate::syntax::tree::ClassKind;
use std::rc::Rc;

pub(in crate::run) enum Contents {
    Fields(Vec<(String, Value)>),
    Elements(Vec<Value>),
    Entries(Vec<(Value, Value)>),
    /// The name of an enum's constant, or of an exception.
    Word(String),
    /// It shows as this value does.
    Like(Value),
    /// A scanner, an iterator, a lambda, or a map whose order is chance.
    Opaque,
}

/// One wrapper can lie around another, but no reader needs more than these.
const MAX_WRAPPERS: usize = 8;

fn as_object(value: Value) -> Option<Rc<Object>> {
    if let Value::Object(object) = value { Some(object) } else { None }
}

fn chain(first: Value, link: &'static str) -> impl Iterator<Item = Rc<Object>> {
    std::iter::successors(as_object(first), move |node| as_object(node.library_field(link)?))
}

fn in_order(root: Value) -> impl Iterator<Item = Rc<Object>> {
    let mut path: Vec<Rc<Object>> = chain(root, "left").collect();
    std::iter::from_fn(move || {
        let node = path.pop()?;
        path.extend(chain(node.library_field("right")?, "left"));
        Some(node)
    })
}

fn entries(nodes: impl Iterator<Item = Rc<Object>>, most: usize) -> Contents {
    Contents::Entries(
        nodes.take(most).filter_map(|node| node.library_field("key").zip(node.library_field("value"))).collect(),
    )
}

impl Object {
    /// With no more than `most` elements or entries.
    pub(in crate::run) fn contents(&self, most: usize) -> Contents {
        let class = &self.class;
        if class.exception.is_some() {
            return Contents::Word(class.name.clone());
        }
        if let (ClassKind::Enum, Some(Value::Text(name))) = (class.kind, self.library_field("name")) {
            return Contents::Word(to_utf8(&name.units));
        }
        let values = self.fields.borrow();
        let shown = class.fields.iter().zip(values.iter()).filter(|(field, _)| field.is_shown);
        let fields: Vec<_> = shown
            .map(|(field, value)| {
                (format!("{}{}", if field.is_hidden { "super." } else { "" }, field.name), value.clone())
            })
            .collect();
        match self.as_collection(most, MAX_WRAPPERS) {
            Some(collection) if fields.is_empty() => collection,
            _ if fields.is_empty() && (class.is_in_library || class.binary_name.ends_with("$$Lambda")) => {
                Contents::Opaque
            }
            Some(_) => Contents::Opaque,
            None => Contents::Fields(fields),
        }
    }

    /// Each field with the Java that reads it from a variable of this name and type. `None` if it shows no fields.
    pub(in crate::run) fn paths(&self, variable: &str, ty: Type, program: &Program) -> Option<Vec<(String, Value)>> {
        let Contents::Fields(fields) = self.contents(0) else { return None };
        let slots: Vec<_> = self.class.fields.iter().filter(|slot| slot.is_shown).collect();
        let path = |(position, (name, value)): (usize, (String, Value))| {
            let Some(slot) = slots.get(position) else { return (format!("{variable}.{name}"), value) };
            let rivals = || slots.iter().filter(|other| other.name == slot.name);
            let meant = rivals().rfind(|other| program.is_a(ty, program[other.class].ty));
            match rivals().count() == 1 || meant.is_some_and(|meant| meant.class == slot.class) {
                true => (format!("{variable}.{}", slot.name), value),
                false => (format!("(({}) {variable}).{}", program[slot.class].name, slot.name), value),
            }
        };
        Some(fields.into_iter().enumerate().map(path).collect())
    }

    /// The number of elements or entries, where the collection keeps it.
    pub(in crate::run) fn count(&self) -> Option<usize> {
        let mut wrappers = std::iter::successors(self.library_field("shown").and_then(as_object), |inner| {
            as_object(inner.library_field("shown")?)
        });
        let size = self.library_field("size").or_else(|| wrappers.find_map(|inner| inner.library_field("size")));
        size.map(|size| size.to_int() as usize)
    }

    fn as_collection(&self, most: usize, wrappers: usize) -> Option<Contents> {
        let field = |name| self.library_field(name);
        if field("unordered").is_some_and(|it| it.is_true()) && field("head").is_none() && self.count() != Some(1) {
            return Some(Contents::Opaque);
        }
        if let Some(inner) = field("shown") {
            return Some(self.around(inner, most, wrappers));
        }
        if let Some(Value::Array(array)) = field("cells") {
            let cells = array.cells.borrow();
            let first = field("first").map_or(0, |first| first.to_int() as usize);
            let size = field("size").map_or(cells.len(), |size| size.to_int() as usize);
            return Some(Contents::Elements(cells.iter().cycle().skip(first).take(size.min(most)).cloned().collect()));
        }
        match (field("head"), field("table"), field("root")) {
            (Some(head), Some(_), _) => Some(entries(chain(head, "after"), most)),
            (Some(head), None, _) => Some(Contents::Elements(
                chain(head, "after").take(most).filter_map(|it| it.library_field("item")).collect(),
            )),
            (_, Some(Value::Array(table)), _) => {
                Some(entries(table.cells.borrow().iter().flat_map(|first| chain(first.clone(), "next")), most))
            }
            (_, Some(_), _) => Some(Contents::Entries(Vec::new())),
            (_, _, Some(root)) => Some(entries(in_order(root), most)),
            _ => field("key")
                .zip(field("value"))
                .map(|(key, value)| Contents::Fields(vec![("key".into(), key), ("value".into(), value)])),
        }
    }

    fn around(&self, inner: Value, most: usize, wrappers: usize) -> Contents {
        let Value::Object(object) = &inner else {
            return if matches!(inner, Value::Builder(_)) {
                Contents::Like(inner)
            } else {
                Contents::Fields(vec![("value".into(), inner)])
            };
        };
        if self.class.binary_name == "java.util.Optional" {
            return Contents::Fields(vec![("value".into(), inner)]);
        }
        match wrappers.checked_sub(1).and_then(|left| object.as_collection(most, left)) {
            Some(Contents::Entries(all)) if self.class.is_a_set => {
                Contents::Elements(all.into_iter().map(|(key, _)| key).collect())
            }
            other => other.unwrap_or(Contents::Opaque),
        }
    }
}
