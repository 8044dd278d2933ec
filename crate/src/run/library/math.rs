//! `Math`. Pure Rust implementations keep the results the same on every machine.

use super::Call;
use crate::program::{ExceptionClass, Scalar, Type, library::MathFn};
use crate::run::{
    Flaw, Value,
    ending::{Outcome, raise},
};

pub(super) fn call(function: MathFn, call: &Call) -> Outcome {
    let first = call.scalar(0)?;
    let last = call.rigour.scalar(call.last()?)?;
    if first.ty().is_floating() {
        let result = match floating(function, first.to_f64(), last.to_f64()) {
            Some(result) => result,
            None => call.rigour.excuse(Flaw::WrongKind).map(|()| first.to_f64())?,
        };
        return Ok(Value::Scalar(Scalar::Double(result).convert(call.result)));
    }
    let a = i128::from(first.to_i64());
    let b = i128::from(last.to_i64());
    let floor_div = || a / b - i128::from(a % b != 0 && (a < 0) != (b < 0));
    let result = match function {
        MathFn::FloorDiv | MathFn::FloorMod if b == 0 => return raise(ExceptionClass::Arithmetic, "/ by zero"),
        MathFn::Abs => a.abs(),
        MathFn::Max => a.max(b),
        MathFn::Min => a.min(b),
        MathFn::Signum => a.signum(),
        MathFn::FloorDiv => floor_div(),
        MathFn::FloorMod => a - floor_div() * b,
        MathFn::Sum | MathFn::AddExact => a + b,
        MathFn::SubtractExact => a - b,
        MathFn::MultiplyExact => a * b,
        MathFn::ToIntExact => a,
        _ => call.rigour.excuse(Flaw::WrongKind).map(|()| a)?,
    };
    let exact =
        matches!(function, MathFn::AddExact | MathFn::SubtractExact | MathFn::MultiplyExact | MathFn::ToIntExact);
    if exact && call.result.bounds().is_some_and(|(low, high)| result < low.into() || result > high.into()) {
        return raise(
            ExceptionClass::Arithmetic,
            if call.result == Type::INT { "integer overflow" } else { "long overflow" },
        );
    }
    Ok(call.number(result as i64))
}

/// `None` for a function of whole numbers.
fn floating(function: MathFn, a: f64, b: f64) -> Option<f64> {
    Some(match function {
        MathFn::Max | MathFn::Min if a.is_nan() || b.is_nan() => f64::NAN,
        MathFn::Max => std::cmp::max_by(a, b, f64::total_cmp),
        MathFn::Min => std::cmp::min_by(a, b, f64::total_cmp),
        MathFn::Abs => a.abs(),
        MathFn::Sum => a + b,
        MathFn::Signum if a == 0.0 => a,
        MathFn::Signum => a.signum(),
        MathFn::Round => a.floor() + f64::from(a - a.floor() >= 0.5),
        MathFn::Floor => a.floor(),
        MathFn::Ceil => a.ceil(),
        MathFn::Rint => a.round_ties_even(),
        MathFn::Sqrt => a.sqrt(),
        MathFn::ToRadians => a * 0.017453292519943295,
        MathFn::ToDegrees => a * 57.29577951308232,
        _ if !crate::extent::is_full() => return None,
        // HotSpot computes these almost always correctly rounded.
        MathFn::Pow if b == 0.0 => 1.0,
        MathFn::Pow if b.is_nan() || (a.abs() == 1.0 && b.is_infinite()) => f64::NAN,
        MathFn::Pow if b == 2.0 => a * a,
        MathFn::Pow => pxfm::f_pow(a, b),
        MathFn::Exp => pxfm::f_exp(a),
        MathFn::Log => pxfm::f_log(a),
        MathFn::Log10 => pxfm::f_log10(a),
        MathFn::Sin => pxfm::f_sin(a),
        MathFn::Cos => pxfm::f_cos(a),
        MathFn::Tan => pxfm::f_tan(a),
        // For these it uses fdlibm, from which `libm` descends.
        MathFn::Asin => libm::asin(a),
        MathFn::Acos => libm::acos(a),
        MathFn::Atan => libm::atan(a),
        MathFn::Atan2 => libm::atan2(a, b),
        // `libm` has other algorithms for these two, so a few results in a hundred differ in the last bit.
        MathFn::Cbrt => libm::cbrt(a),
        MathFn::Hypot => libm::hypot(a, b),
        MathFn::FloorDiv
        | MathFn::FloorMod
        | MathFn::AddExact
        | MathFn::SubtractExact
        | MathFn::MultiplyExact
        | MathFn::ToIntExact => return None,
    })
}
