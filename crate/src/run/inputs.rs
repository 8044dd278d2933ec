//! The values that a run gets from outside: its inputs, and the results of native methods.

use super::{Random, Value, Workshop};
use crate::program::{Base, Scalar, Type};
use crate::syntax::{quote_text, unquote_input};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};
use std::{
    collections::{BTreeMap, HashMap},
    fmt,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Datum {
    /// In decimal, since it can be of any size.
    Number(String),
    Truth(bool),
    Text(String),
    Null,
    /// Arrays of one type with the same identity are one array. A list of numbers is one with a negative identity.
    Array {
        identity: Option<i64>,
        elements: Vec<Datum>,
    },
    /// Objects with the same identity are one object, so only one mention needs the fields.
    Object {
        /// As `getName` gives it.
        class: String,
        identity: i64,
        fields: Vec<(String, Datum)>,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Inputs {
    pub variables: Vec<(String, Datum)>,
    /// What native methods return, in order. After these, the seed decides.
    pub choices: Vec<i64>,
    pub seed: u64,
}

impl Datum {
    pub fn number(value: impl Into<BigInt>) -> Self {
        Self::Number(value.into().to_string())
    }

    /// Reads `5`, `true`, `"text"` or `[1, 2]`.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        if text.starts_with('"') {
            return unquote_input(text).map(Self::Text);
        }
        if let Some(inside) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            let elements = inside
                .split(',')
                .filter(|_| !inside.trim().is_empty())
                .map(|element| element.trim().parse::<BigInt>().ok().map(Self::number));
            return Some(Self::Array { identity: None, elements: elements.collect::<Option<_>>()? });
        }
        text.parse().map(Self::Truth).ok().or_else(|| text.parse::<BigInt>().ok().map(Self::number))
    }

    pub fn fits(&self, ty: Type) -> bool {
        match (self, ty.element()) {
            (Self::Array { elements, .. }, Some(element)) => elements.iter().all(|it| it.fits(element)),
            (Self::Null, Some(_)) => true,
            (Self::Null | Self::Object { .. }, None)
                if matches!(ty.base, Base::Class(_) | Base::Generic(_) | Base::Object) =>
            {
                true
            }
            (Self::Text(_), None) => ty == Type::STRING,
            (Self::Truth(_), None) => ty == Type::BOOLEAN,
            (Self::Number(_), None) => ty.is_integral(),
            _ => false,
        }
    }

    /// Shows each variable as `name = value`. A second name for an array or an object says so.
    pub fn describe(variables: &[(String, Datum)]) -> Vec<(String, String)> {
        let mut seen = Vec::new();
        variables.iter().map(|(name, datum)| (name.clone(), datum.described(name.clone(), &mut seen))).collect()
    }

    /// `seen` has the arrays and objects so far, each with the path that leads to it.
    fn described<'d>(&'d self, path: String, seen: &mut Vec<(&'d Self, String)>) -> String {
        let is_same = |(other, _): &&(&Self, String)| match (self, other) {
            (Self::Object { identity, .. }, Self::Object { identity: others, .. }) => identity == others,
            _ => matches!(self, Self::Array { identity: Some(_), .. }) && *other == self,
        };
        if let Some((_, first)) = seen.iter().find(is_same) {
            return format!(
                "the same {} as {first}",
                match self {
                    Self::Array { identity: Some(..0), .. } => "list",
                    Self::Array { .. } => "array",
                    _ => "object",
                }
            );
        }
        seen.push((self, path.clone()));
        match self {
            Self::Object { class, fields, .. } => {
                let field = |(name, datum): &'d (String, Self)| {
                    format!("{name} = {}", datum.described(format!("{path}.{name}"), seen))
                };
                let name = class.rsplit(['.', '$']).next().unwrap_or(class);
                format!("{name}{{{}}}", fields.iter().map(field).collect::<Vec<_>>().join(", "))
            }
            Self::Array { elements, .. } if elements.iter().any(|it| matches!(it, Self::Object { .. })) => {
                let element = |(index, datum): (usize, &'d Self)| datum.described(format!("{path}[{index}]"), seen);
                format!("[{}]", elements.iter().enumerate().map(element).collect::<Vec<_>>().join(", "))
            }
            _ => self.to_string(),
        }
    }
}

impl fmt::Display for Datum {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(text) => f.write_str(text),
            Self::Truth(truth) => write!(f, "{truth}"),
            Self::Text(text) => f.write_str(&quote_text(&text.encode_utf16().collect::<Vec<_>>())),
            Self::Null => f.write_str("null"),
            Self::Object { .. } => f.write_str(&self.described("itself".into(), &mut Vec::new())),
            Self::Array { elements, .. } => {
                let shown: Vec<String> = elements.iter().take(20).map(Self::to_string).collect();
                write!(
                    f,
                    "[{}{}]",
                    shown.join(", "),
                    if elements.len() > 20 { format!(", … ({} in all)", elements.len()) } else { String::new() }
                )
            }
        }
    }
}

/// Hands out the values during one run.
pub(super) struct Supply<'i> {
    inputs: &'i Inputs,
    arrays: HashMap<(Type, i64), Value>,
    pub objects: BTreeMap<i64, Value>,
    random: Option<Random>,
    pub choices_made: usize,
}

impl<'i> Supply<'i> {
    pub fn new(inputs: &'i Inputs) -> Self {
        Self { inputs, arrays: HashMap::new(), objects: BTreeMap::new(), random: None, choices_made: 0 }
    }

    pub fn input(&mut self, name: &str, ty: Type) -> Option<Value> {
        let (_, datum) = self.inputs.variables.iter().find(|(own, datum)| own == name && datum.fits(ty))?;
        Some(self.value(datum, ty))
    }

    pub fn input_with_objects(&mut self, name: &str, ty: Type, workshop: &mut Workshop) -> Option<Value> {
        let (_, datum) = self.inputs.variables.iter().find(|(own, _)| own == name)?;
        self.made(datum, ty, workshop)
    }

    /// `None` if it does not fit the type.
    fn made(&mut self, datum: &Datum, ty: Type, workshop: &mut Workshop) -> Option<Value> {
        if let (Datum::Array { identity, elements }, Some(element)) = (datum, workshop.program.list_element(ty)) {
            let key = identity.map(|identity| (Type::list_of(element), identity));
            let known = key.and_then(|key| self.arrays.get(&key).cloned());
            let list =
                known.or_else(|| workshop.list(elements.iter().filter_map(|it| self.value(it, element).scalar())))?;
            self.arrays.extend(key.map(|key| (key, list.clone())));
            return Some(list);
        }
        let ty = workshop.program.erasure(ty);
        match (datum, ty.element()) {
            (Datum::Null, _) => ty.is_reference().then_some(Value::Null),
            (Datum::Object { class, identity, fields }, _) => {
                let object = match self.objects.get(identity) {
                    Some(known) => known.clone(),
                    None => workshop.blank(class)?,
                };
                self.objects.insert(*identity, object.clone());
                workshop.fill(&object, fields, |workshop, datum, ty| self.made(datum, ty, workshop));
                Some(object).filter(|object| workshop.is_a(object, ty))
            }
            (Datum::Array { identity, elements }, Some(element)) if element.is_reference() => {
                if let Some(known) = identity.and_then(|identity| self.arrays.get(&(ty, identity))) {
                    return Some(known.clone());
                }
                // Its objects can lead back to it.
                let array = Value::array(element, vec![Value::Null; elements.len()]);
                self.arrays.extend(identity.map(|identity| ((ty, identity), array.clone())));
                let cells =
                    elements.iter().map(|datum| self.made(datum, element, workshop).unwrap_or(Value::Null)).collect();
                array.as_array()?.cells.replace(cells);
                Some(array)
            }
            _ => datum.fits(ty).then(|| self.value(datum, ty)),
        }
    }

    pub fn value(&mut self, datum: &Datum, ty: Type) -> Value {
        match datum {
            Datum::Object { .. } => Value::Unset,
            Datum::Truth(truth) => Value::boolean(*truth),
            Datum::Text(text) => Value::string(text),
            Datum::Null => Value::Null,
            Datum::Number(text) => match text.parse::<BigInt>().unwrap_or_default() {
                number if ty == Type::INTEGER => Value::unbounded(number),
                number => Value::Scalar(Scalar::Long(number.to_i64().unwrap_or(0)).convert(ty)),
            },
            Datum::Array { identity, elements } => {
                if let Some(known) = identity.and_then(|identity| self.arrays.get(&(ty, identity))) {
                    return known.clone();
                }
                let element = ty.element().unwrap_or(ty);
                let array = Value::array(element, elements.iter().map(|datum| self.value(datum, element)).collect());
                self.arrays.extend(identity.map(|identity| ((ty, identity), array.clone())));
                array
            }
        }
    }

    /// The seed also picks how likely `true` is and how large numbers are, so that some loops run long.
    pub fn choose(&mut self, ty: Type) -> Value {
        let seed = self.inputs.seed;
        let given = self.inputs.choices.get(self.choices_made).copied();
        self.choices_made += 1;
        let random = self.random.get_or_insert_with(|| Random::new(seed, 3));
        let number = given.unwrap_or_else(|| match ty {
            Type::BOOLEAN => (random.index(1000) < [500, 999, 800, 950, 200, 990, 500][seed as usize % 7]).into(),
            _ => {
                let reach = [2, 3, 6, 20, 200][seed as usize % 5];
                random.index(2 * reach + 1) as i64 - reach as i64
            }
        });
        match ty.element() {
            Some(element) => Value::array(
                element,
                vec![Value::initial(element); number.rem_euclid(5) as usize * usize::from(element.is_primitive())],
            ),
            None if ty.is_primitive() => Value::Scalar(Scalar::Long(number).convert(ty)),
            None => Value::Unset,
        }
    }
}

/// As in `x = 1, y = 2`.
pub fn listed(state: &[(String, impl std::fmt::Display)]) -> String {
    state.iter().map(|(name, value)| format!("{name} = {value}")).collect::<Vec<_>>().join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_string_of_json_means_what_it_means_there() {
        for text in [r#""""#, r#""a\/b""#, r#""\"\\\b\f\n\r\t""#, r#""\u0022\u005c\u000A""#, r#""\ud83d\ude00 é""#] {
            assert_eq!(Datum::parse(text), Some(Datum::Text(serde_json::from_str(text).unwrap())), "{text}");
        }
    }

    #[test]
    fn the_escapes_of_java_are_read_too() {
        assert_eq!(Datum::parse(r#""\'\s\101""#), Some(Datum::Text("' A".into())));
    }

    #[test]
    fn a_broken_value_is_refused() {
        for text in [r#"""#, r#""a"#, r#""a\""#, r#""a"b""#, r#""\q""#, r#""\u12""#, r#""\ud800""#, "[1,]", "1.5", ""] {
            assert_eq!(Datum::parse(text), None, "{text}");
        }
    }

    #[test]
    fn what_is_shown_can_be_read_again() {
        for text in ["-123456789012345678901234567890", "true", "[]", "[1, -2]", r#""a\n\"\u0001""#] {
            assert_eq!(Datum::parse(text).unwrap().to_string(), text);
        }
    }
}
