//! The behaviour of Java's library, with the messages of Java 17.
//!
//! In come a [`Builtin`] and its arguments; out comes a value, or the exception that Java throws. Where Java's answer
//! depends on the JVM, or cannot be had exactly, the run is refused rather than guessed. Each method is charged about
//! the steps that it takes, so that limits hold inside the library too. Start at [`call()`], then `call.rs` and the
//! file for the method's class.

mod arrays;
mod builder;
mod call;
mod character;
mod format;
mod math;
mod number;
mod pattern;
mod text;

pub(super) use arrays::new_array;
pub(super) use call::Call;
pub(super) use format::{format_piece, piece_argument};
pub(super) use pattern::find;

pub(crate) use character::character_property;

use super::{
    Ending, Flaw, Thrown, Value,
    ending::{Fault, Limit, MAX_OUTPUT, Outcome, flawed, raise},
};
use crate::program::{
    ExceptionClass,
    library::{ArrayFn, BuilderFn, Builtin, ExceptionFn, SkeletonFn, SystemFn, TextFn},
};

#[derive(Default)]
pub(super) struct Streams {
    pub output: Vec<u16>,
    pub errors: Vec<u16>,
    /// What is printed after `System.out` was closed is lost.
    pub is_output_closed: bool,
}

/// About how many instructions take as long as this call.
pub(super) fn cost(builtin: Builtin, arguments: &[Value]) -> usize {
    let size = |values: &[Value]| values.iter().map(Value::size).fold(0, usize::saturating_add);
    match builtin {
        Builtin::Math(_) | Builtin::Character(_) | Builtin::Text(TextFn::CharAt | TextFn::Length | TextFn::IsEmpty) => {
            4
        }
        Builtin::Builder(BuilderFn::CharAt | BuilderFn::SetCharAt) | Builtin::Arrays(ArrayFn::BinarySearch) => 8,
        Builtin::Builder(BuilderFn::Append | BuilderFn::AppendChars) => {
            8 + size(arguments.get(1..).unwrap_or_default()) / 8
        }
        Builtin::Arrays(ArrayFn::Copy) => 8 + arguments.get(4).map_or(0, Value::to_int).max(0) as usize,
        Builtin::Arrays(ArrayFn::Sort) => 8 + 16 * size(arguments),
        Builtin::Arrays(_) | Builtin::Skeleton(_) => 8 + size(arguments),
        Builtin::Pattern(_) => 1000 + 16 * size(arguments),
        Builtin::Text(TextFn::Format) | Builtin::System(SystemFn::Printf | SystemFn::ErrPrintf) => {
            200 + size(arguments)
        }
        _ => 16 + size(arguments) / 4,
    }
}

/// The collections copy blocks all the time. [`cost`] overrates that, and cannot change: seeds depend on it.
pub(super) fn cost_with_objects(builtin: Builtin, arguments: &[Value]) -> usize {
    match builtin {
        // Their results are charged.
        Builtin::Arrays(ArrayFn::CopyOf | ArrayFn::CopyOfRange | ArrayFn::Clone) => 8,
        Builtin::Arrays(ArrayFn::Copy) => 8 + cost(builtin, arguments) / 4,
        _ => cost(builtin, arguments),
    }
}

/// `live` has the values of all variables.
pub(super) fn call<'v>(
    builtin: Builtin,
    call: &Call,
    streams: &mut Streams,
    live: impl Iterator<Item = &'v Value>,
) -> Outcome {
    for argument in call.arguments {
        call.rigour.assigned(argument)?;
    }
    match builtin {
        Builtin::System(function) => system(function, call, streams),
        Builtin::Native(_) => flawed(Flaw::Unforeseen),
        Builtin::Skeleton(function) => skeleton(function, call),
        Builtin::Exception(function) => exception(function, call),
        Builtin::Math(function) => math::call(function, call),
        Builtin::Number(function) => number::call(function, call),
        Builtin::Character(function) => character::call(function, call),
        Builtin::Text(TextFn::Format) => {
            let mut units = Vec::new();
            format::format(call, &mut units)?;
            Ok(Value::built(units))
        }
        Builtin::Text(TextFn::Intern) => text::intern(call, live),
        Builtin::Text(function) => text::call(function, call),
        Builtin::Pattern(function) if crate::extent::is_full() => pattern::call(function, call),
        Builtin::Pattern(_) => flawed(Flaw::Unforeseen),
        Builtin::Builder(function) => builder::call(function, call),
        Builtin::Arrays(function) => arrays::call(function, call),
    }
}

fn system(function: SystemFn, call: &Call, streams: &mut Streams) -> Outcome {
    use SystemFn::*;
    let stream = match function {
        Print | Println | Printf if streams.is_output_closed => &mut Vec::new(),
        Print | Println | Printf | Output => &mut streams.output,
        _ => &mut streams.errors,
    };
    match function {
        Print | Println | ErrPrint | ErrPrintln => call.arguments.iter().try_for_each(|value| value.write(stream))?,
        Printf | ErrPrintf => format::format(call, stream)?,
        PrintStackTrace => stream.extend(thrown(call)?.describe().encode_utf16()),
        Flush => {}
        Exit => return Err(Box::new(Fault::End(Ending::Exited(call.int(0)?)))),
        LineSeparator => return Ok(Value::string("\n")),
        Output => return Ok(Value::text(stream.clone())),
    }
    if matches!(function, Println | ErrPrintln | PrintStackTrace) {
        stream.push(u16::from(b'\n'));
    }
    if stream.len() > MAX_OUTPUT {
        stream.truncate(MAX_OUTPUT);
        return Err(Box::new(Fault::Limit(Limit::Output)));
    }
    Ok(Value::Unset)
}

fn skeleton(function: SkeletonFn, call: &Call) -> Outcome {
    Ok(Value::boolean(match function {
        SkeletonFn::Implies => !call.truth(0)? || call.truth(1)?,
        SkeletonFn::Distinct => {
            let cells = call.array(0)?.cells.borrow();
            let Some(first) = cells.get(..call.int(1)?.max(0) as usize) else {
                return raise(
                    ExceptionClass::ArrayIndexOutOfBounds,
                    "`__distinct` asks for more elements than there are",
                );
            };
            arrays::are_distinct(&first.iter().map(Value::unboxed).collect::<Vec<_>>())
        }
    }))
}

fn thrown<'a>(call: &Call<'a>) -> Outcome<&'a Thrown> {
    match call.argument(0)? {
        Value::Exception(thrown) => Ok(thrown),
        other => Err(call.rigour.not_an_object(other)),
    }
}

fn exception(function: ExceptionFn, call: &Call) -> Outcome {
    Ok(match function {
        ExceptionFn::New | ExceptionFn::NewWithCause => {
            let Some(class) = call.result.exception() else { return flawed(Flaw::WrongKind) };
            let message = match (call.arguments, class) {
                ([detail], ExceptionClass::Assertion) | ([detail @ Value::Exception(_)], _) => {
                    text::value_of(detail).unwrap_or(Value::Unset)
                }
                ([Value::Scalar(index)], _) => {
                    let subject = match class {
                        ExceptionClass::ArrayIndexOutOfBounds => "Array index",
                        ExceptionClass::StringIndexOutOfBounds => "String index",
                        _ => "Index",
                    };
                    Value::string(&format!("{subject} out of range: {}", index.to_i64()))
                }
                (arguments, _) => arguments.first().cloned().unwrap_or(Value::Null),
            };
            let cause = match call.arguments.last() {
                Some(Value::Exception(cause)) => Some(cause.clone()),
                _ => None,
            };
            Value::Exception(Thrown::new(class, message, cause, call.span))
        }
        ExceptionFn::Message => thrown(call)?.known_message()?,
        ExceptionFn::Cause => thrown(call)?.cause.clone().map_or(Value::Null, Value::Exception),
        ExceptionFn::Describe if matches!(thrown(call)?.message, Value::Null) => Value::literal(&call.chars(0)?),
        ExceptionFn::Describe => Value::text(call.chars(0)?.into()),
        ExceptionFn::ClassName => {
            Value::literal(&thrown(call)?.class.qualified_name().encode_utf16().collect::<Vec<_>>())
        }
        ExceptionFn::SimpleClassName => Value::string(thrown(call)?.class.name()),
    })
}
