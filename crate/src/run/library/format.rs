//! `printf` and `String.format`, in a locale with a decimal point.

use super::{Call, character, number, text};
use crate::program::{ExceptionClass, Scalar, Type, decimal::Digits};
use crate::run::{
    Value,
    ending::{Fault, Outcome, raise, unsupported},
    memory::require_room,
    to_utf8,
};

struct Specifier {
    written: String,
    /// Counted from 1.
    position: Option<usize>,
    flags: String,
    width: Option<usize>,
    precision: Option<usize>,
    conversion: char,
}

enum Piece<'f> {
    Plain(&'f [u16]),
    Specifier(Specifier),
}

const HINT: &str =
    "Use %d, %f, %e, %g, %s, %c, %b, %x, %o, %n or %%, with the flags and the width that Java allows for it.";

/// Output before a specifier that fails stays written, as in Java.
pub(super) fn format(call: &Call, out: &mut Vec<u16>) -> Outcome<()> {
    let template = call.chars(0)?;
    let arguments = values(call)?.cells.borrow();
    numbered(&template)?
        .iter()
        .try_for_each(|(piece, index)| write(piece, index.and_then(|it| arguments.get(it)), call, out))
}

/// The index of the argument that this piece takes as text, or -1.
pub(in crate::run) fn piece_argument(call: &Call) -> Outcome {
    let index = match numbered(call.text(0)?)?.get(call.int(1)? as usize) {
        Some((Piece::Specifier(Specifier { conversion: 's' | 'S', .. }), Some(index))) => *index as i32,
        _ => -1,
    };
    Ok(Value::int(index))
}

/// `null` after the last piece.
pub(in crate::run) fn format_piece(call: &Call) -> Outcome {
    let arguments = values(call)?.cells.borrow();
    let mut out = Vec::new();
    match numbered(call.text(0)?)?.get(call.int(2)? as usize) {
        Some((piece, index)) => write(piece, index.and_then(|it| arguments.get(it)), call, &mut out)?,
        None => return Ok(Value::Null),
    }
    Ok(Value::text(out))
}

fn values<'a>(call: &Call<'a>) -> Outcome<&'a crate::run::Array> {
    if matches!(call.argument(1)?, Value::Null) {
        return unsupported("`null` as the only value to format", "Write `(String) null`.");
    }
    call.array(1)
}

/// Each piece with the index of its argument.
fn numbered(template: &[u16]) -> Outcome<Vec<(Piece<'_>, Option<usize>)>> {
    let mut next = 0;
    let mut last = None;
    let with_index = |piece| match &piece {
        Piece::Specifier(specifier) if !matches!(specifier.conversion, 'n' | '%') => {
            if !specifier.has('<') {
                next += usize::from(specifier.position.is_none());
                last = specifier.position.unwrap_or(next).checked_sub(1);
            }
            (piece, last)
        }
        _ => (piece, None),
    };
    Ok(parse(template)?.into_iter().map(with_index).collect())
}

fn write(piece: &Piece, argument: Option<&Value>, call: &Call, out: &mut Vec<u16>) -> Outcome<()> {
    let specifier = match piece {
        Piece::Plain(units) => {
            out.extend_from_slice(units);
            return Ok(());
        }
        Piece::Specifier(specifier) => specifier,
    };
    require_room(out.len() + specifier.width.unwrap_or(0) + specifier.precision.unwrap_or(0), 8)?;
    let body = match (specifier.conversion, argument) {
        ('n', _) => vec![10],
        ('%', _) => vec![b'%'.into()],
        (_, Some(argument)) => specifier.render(&call.rigour.assigned(argument)?.unboxed())?,
        (_, None) => {
            return raise(ExceptionClass::MissingFormatArgument, format!("Format specifier '{}'", specifier.written));
        }
    };
    let padding = vec![32; specifier.width.unwrap_or(0).saturating_sub(body.len())];
    out.extend(if specifier.has('-') { [body, padding] } else { [padding, body] }.concat());
    Ok(())
}

fn parse(mut rest: &[u16]) -> Outcome<Vec<Piece<'_>>> {
    let mut pieces = Vec::new();
    while let Some(at) = rest.iter().position(|unit| *unit == u16::from(b'%')) {
        pieces.push(Piece::Plain(&rest[..at]));
        let specifier = Specifier::parse(&to_utf8(&rest[at + 1..rest.len().min(at + 64)]))?;
        rest = &rest[at + specifier.written.len()..];
        pieces.push(Piece::Specifier(specifier));
    }
    pieces.push(Piece::Plain(rest));
    Ok(pieces)
}

fn take_number(rest: &mut &str) -> Option<usize> {
    let (digits, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    *rest = after;
    (!digits.is_empty()).then(|| digits.parse().unwrap_or(usize::MAX).min(1 << 30))
}

impl Specifier {
    /// `text` follows the percent sign.
    fn parse(text: &str) -> Outcome<Self> {
        let unknown = |c: char| raise(ExceptionClass::UnknownFormatConversion, format!("Conversion = '{c}'"));
        let mut rest = text;
        let position = take_number(&mut rest).filter(|_| rest.starts_with('$'));
        rest = if position.is_some() { &rest[1..] } else { text };
        let after_flags = rest.trim_start_matches(['-', '#', '+', ' ', '0', ',', '(', '<']);
        let flags = rest[..rest.len() - after_flags.len()].to_string();
        rest = after_flags;
        let width = take_number(&mut rest);
        let mut precision = None;
        if let Some(digits) = rest.strip_prefix('.').filter(|after| after.starts_with(|c: char| c.is_ascii_digit())) {
            rest = digits;
            precision = take_number(&mut rest);
        }
        let Some(conversion) = rest.chars().next().filter(|c| c.is_ascii_alphabetic() || *c == '%') else {
            return unknown(text.chars().next().unwrap_or('%'));
        };
        let written = format!("%{}", &text[..text.len() - rest.len() + 1]);
        let specifier = Self { written, position, flags, width, precision, conversion };
        let (allowed, takes_precision) = match conversion {
            's' | 'S' | 'b' | 'B' => ("-<", true),
            'c' | 'C' => ("-<", false),
            'd' => ("-<+ 0,(", false),
            'x' | 'X' | 'o' => ("-<#0", false),
            'f' | 'g' | 'G' => ("-<+ 0,(", true),
            'e' | 'E' => ("-<+ 0(", true),
            '%' => ("-", false),
            'n' if width.is_none() => ("", false),
            'n' | 'a' | 'A' | 'h' | 'H' | 't' | 'T' => {
                return unsupported(format!("the format `{}`", specifier.written), HINT);
            }
            other => return unknown(other),
        };
        let has = |flag| specifier.has(flag);
        let flags_fit =
            specifier.flags.chars().all(|flag| allowed.contains(flag) && specifier.flags.matches(flag).count() == 1);
        let clash = (has('-') && has('0')) || (has('+') && has(' ')) || ((has('-') || has('0')) && width.is_none());
        if !flags_fit || clash || position == Some(0) || (precision.is_some() && !takes_precision) {
            return unsupported(format!("the format `{}`", specifier.written), HINT);
        }
        Ok(specifier)
    }

    fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    fn render(&self, argument: &Value) -> Outcome<Vec<u16>> {
        let conversion = self.conversion.to_ascii_lowercase();
        let ty = argument.scalar().map_or(Type::OBJECT, Scalar::ty);
        let whole = ty.is_integral() && ty != Type::CHAR;
        let cut = |mut units: Vec<u16>| {
            units.truncate(self.precision.unwrap_or(usize::MAX));
            units
        };
        let units = match (conversion, argument) {
            ('b', _) => {
                cut(Value::boolean(!matches!(argument, Value::Null | Value::Scalar(Scalar::Boolean(false))))
                    .written()?)
            }
            ('s', _) | (_, Value::Null) => cut(argument.written()?),
            ('c', _) if ty.is_integral() && ty != Type::LONG => match character::encode(argument.to_int()) {
                Some(units) => units,
                None => return unsupported("`%c` with a number that is no character", "Pass a `char`."),
            },
            ('d' | 'x' | 'o', Value::Scalar(value)) if whole => self.integer(*value).encode_utf16().collect(),
            ('f' | 'e' | 'g', Value::Scalar(value)) if ty.is_floating() => {
                self.floating(value.to_f64()).encode_utf16().collect()
            }
            ('d' | 'x' | 'o', Value::Object(object)) if object.class.binary_name == "java.math.BigInteger" => {
                return unsupported("this format for a `BigInteger`", "Use `%s`.");
            }
            (_, Value::Object(object)) if !object.class.is_in_library => {
                return raise(
                    ExceptionClass::IllegalFormatConversion,
                    format!("{conversion} != {}", object.class.binary_name),
                );
            }
            (_, Value::Object(_) | Value::Array(_)) => {
                return Err(Box::new(Fault::RaiseUnworded(ExceptionClass::IllegalFormatConversion)));
            }
            _ => {
                return raise(
                    ExceptionClass::IllegalFormatConversion,
                    format!("{conversion} != {}", class_name(argument)),
                );
            }
        };
        Ok(if self.conversion.is_ascii_uppercase() { text::change_case(&units, true) } else { units })
    }

    fn integer(&self, value: Scalar) -> String {
        let prefix = |prefix| if self.has('#') { prefix } else { "" };
        match self.conversion {
            'd' => self.signed(value.to_i64() < 0, &self.grouped(&value.to_i64().unsigned_abs().to_string()), true),
            'o' => self.zero_padded(prefix("0"), &format!("{:o}", number::unsigned(value)), ""),
            _ => self.zero_padded(prefix("0x"), &format!("{:x}", number::unsigned(value)), ""),
        }
    }

    fn floating(&self, value: f64) -> String {
        if !value.is_finite() {
            return if value.is_nan() { "NaN".into() } else { self.signed(value < 0.0, "Infinity", false) };
        }
        let digits = Digits::for_formatting(value);
        let precision = self.precision.unwrap_or(6) as i32;
        let point = |places: i32| if places > 0 { "." } else { "" };
        let fixed = |digits: Digits, places: i32| {
            let digits = digits.clone().rounded(digits.point + places);
            format!(
                "{}{}{}",
                self.grouped(&digits.whole_part()),
                point(places),
                digits.slice(digits.point..digits.point + places)
            )
        };
        let scientific = |digits: Digits, places: i32| {
            let digits = digits.rounded(places + 1);
            format!("{}{}{}e{:+03}", digits.slice(0..1), point(places), digits.slice(1..places + 1), digits.point - 1)
        };
        let magnitude = match self.conversion.to_ascii_lowercase() {
            'f' => fixed(digits, precision),
            'e' => scientific(digits, precision),
            _ => match (digits.rounded(precision.max(1)), precision.max(1)) {
                (digits, count) if (-3..=count).contains(&digits.point) => fixed(digits.clone(), count - digits.point),
                (digits, count) => scientific(digits, count - 1),
            },
        };
        self.signed(value.is_sign_negative(), &magnitude, true)
    }

    fn grouped(&self, digits: &str) -> String {
        let separator = |at: usize| (self.has(',') && at > 0 && (digits.len() - at).is_multiple_of(3)).then_some(',');
        digits.char_indices().flat_map(|(at, digit)| separator(at).into_iter().chain([digit])).collect()
    }

    fn signed(&self, negative: bool, magnitude: &str, pads: bool) -> String {
        let (before, after) = match negative {
            true if self.has('(') => ("(", ")"),
            true => ("-", ""),
            false if self.has('+') => ("+", ""),
            false if self.has(' ') => (" ", ""),
            false => ("", ""),
        };
        if pads { self.zero_padded(before, magnitude, after) } else { format!("{before}{magnitude}{after}") }
    }

    fn zero_padded(&self, before: &str, digits: &str, after: &str) -> String {
        let missing =
            self.width.filter(|_| self.has('0')).unwrap_or(0).saturating_sub(before.len() + digits.len() + after.len());
        format!("{before}{}{digits}{after}", "0".repeat(missing))
    }
}

fn class_name(value: &Value) -> String {
    let name = match value {
        Value::Exception(thrown) => return thrown.class.qualified_name(),
        Value::Builder(_) => "StringBuilder",
        Value::Scalar(Scalar::Boolean(_)) => "Boolean",
        Value::Scalar(Scalar::Byte(_)) => "Byte",
        Value::Scalar(Scalar::Short(_)) => "Short",
        Value::Scalar(Scalar::Char(_)) => "Character",
        Value::Scalar(Scalar::Int(_)) => "Integer",
        Value::Scalar(Scalar::Long(_)) => "Long",
        Value::Scalar(Scalar::Float(_)) => "Float",
        Value::Scalar(Scalar::Double(_)) => "Double",
        _ => "String",
    };
    format!("java.lang.{name}")
}
