//! What the class library cannot do in Java.

use super::{exceptions::packed, names};
use crate::program::{Scalar, library::NativeFn};
use crate::run::{
    Ending, Flaw, Machine, Value,
    console::Chance,
    ending::{Fault, Outcome, flawed, unsupported},
    library::{self, Call},
    to_utf8,
    value::unknown_message,
};

fn long(value: i64) -> Value {
    Value::Scalar(Scalar::Long(value))
}

impl Machine<'_> {
    pub(in crate::run) fn native(&mut self, function: NativeFn, call: &Call) -> Outcome {
        let program = self.code.program;
        let class = |machine: &Self| {
            machine.code.classes.type_of(call.argument(0)?).map_or_else(|| flawed(Flaw::WrongKind), Ok)
        };
        Ok(match function {
            NativeFn::Refuse => match call.nullable_text(0)? {
                Some(what) => return unsupported(to_utf8(what), "It could not be sure to do what Java does."),
                None => return unknown_message(),
            },
            NativeFn::Seed => long(self.console.draw(Chance::Random, call.span) as i64),
            NativeFn::Clock => long(self.console.clock(self.steps_taken(), call.span)),
            NativeFn::Address => Value::int(self.address(call)?),
            NativeFn::Unordered => long(self.console.draw(Chance::Order, call.span) as i64),
            NativeFn::SecondReader => long(self.console.draw(Chance::Arrival, call.span) as i64),
            NativeFn::Chances => Value::int(self.console.chances),
            NativeFn::Forget => {
                self.console.chances = call.int(0)?;
                Value::Unset
            }
            NativeFn::Read => self.read_input(call.span)?,
            NativeFn::CloseOutput => {
                self.streams.is_output_closed = true;
                Value::Unset
            }
            NativeFn::Bits => match call.scalar(0)? {
                Scalar::Float(value) => Value::int(if value.is_nan() { f32::NAN } else { value }.to_bits() as i32),
                other => long(if other.to_f64().is_nan() { f64::NAN } else { other.to_f64() }.to_bits() as i64),
            },
            NativeFn::FromBits => Value::Scalar(Scalar::Double(f64::from_bits(call.scalar(0)?.to_i64() as u64))),
            NativeFn::ClassName => names::binary_name(program, class(self)?).map_or(Value::Null, |name| {
                Value::literal(&self.named_after_file(name).encode_utf16().collect::<Vec<_>>())
            }),
            NativeFn::SimpleClassName => Value::string(&names::simple_name(program, class(self)?)),
            NativeFn::Duplicate => self.heap.duplicate(call.argument(0)?),
            NativeFn::Place => packed(self.place_of_creation()),
            NativeFn::Uncaught => {
                let Value::Object(object) = call.argument(0)? else { return flawed(Flaw::WrongKind) };
                let description = to_utf8(call.nullable_text(1)?.unwrap_or_default());
                let thrown = object.thrown(Some(description));
                return Err(Box::new(
                    thrown.map_or(Fault::Internal(Flaw::WrongKind), |it| Fault::End(Ending::Uncaught(it))),
                ));
            }
            NativeFn::Find => library::find(call)?,
            NativeFn::PieceArgument => library::piece_argument(call)?,
            NativeFn::FormatPiece => library::format_piece(call)?,
        })
    }

    fn address(&mut self, call: &Call) -> Outcome<i32> {
        let drawn = (self.console.draw(Chance::Address, call.span) >> 33).max(1) as i32;
        Ok(match call.argument(0)? {
            Value::Object(object) if object.address.get() != 0 => object.address.get(),
            Value::Object(object) => {
                object.address.set(drawn);
                drawn
            }
            Value::Boxed(boxed) => (boxed.fingerprint().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 33) as i32,
            other => self.console.address_of(other, drawn),
        })
    }

    /// Where an exception is made: outside its own constructors.
    fn place_of_creation(&self) -> crate::syntax::Span {
        let is_in_exception = |frame: &usize| {
            let method = self.method(*frame);
            method.kind == crate::program::MethodKind::Constructor
                && self.code.classes.layout(method.class).exception.is_some()
        };
        self.position((0..self.depth()).rev().find(|frame| !is_in_exception(frame)).unwrap_or(0))
    }
}
