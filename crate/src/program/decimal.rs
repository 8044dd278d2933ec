//! The decimal digits that Java 17 prints for a `double` or a `float`.
//!
//! They are not always the shortest ones that identify the value (`2e23` prints as `1.9999999999999998E23`), so no
//! general library gives them. This is Steele and White's digit generation with the stopping rules that Java has.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

/// The value 0.d₁d₂… × 10^point.
#[derive(Clone, Debug, PartialEq)]
pub struct Digits {
    pub digits: Vec<u8>,
    pub point: i32,
}

/// A positive value: odd × 2^(exponent − bits of odd + 1), from a format that kept `precision` bits of it.
struct Binary {
    odd: u64,
    exponent: i32,
    precision: i32,
}

impl Binary {
    fn new(bits: u64, fraction_bits: i32, bias: i32) -> Self {
        let fraction = bits & ((1 << fraction_bits) - 1);
        let biased = (bits >> fraction_bits) as i32;
        let significand = if biased == 0 { fraction } else { fraction | 1 << fraction_bits };
        let precision = significand.ilog2() as i32 + 1;
        let exponent = biased.max(1) - bias - (fraction_bits + 1 - precision);
        Self { odd: significand >> significand.trailing_zeros(), exponent, precision }
    }

    fn length(&self) -> i32 {
        self.odd.ilog2() as i32 + 1
    }

    /// `at_least_two` asks for the two digits that scientific notation shows.
    fn digits(&self, at_least_two: bool) -> Digits {
        let fraction_length = (self.length() - self.exponent - 1).max(0);
        if fraction_length == 0 && self.exponent <= 62 {
            return self.integer_digits();
        }
        let leading = self.odd as f64 / (1u64 << (self.length() - 1)) as f64;
        let mut power = ((leading - 1.5) * 0.289529654
            + 0.176091259
            + f64::from(self.exponent) * std::f64::consts::LOG10_2)
            .floor() as i32;

        // rest / unit is the value divided by 10^power; slack / unit is half the gap to its neighbours.
        let up = (-power).max(0);
        let down = power.max(0);
        let top = up + fraction_length + self.exponent;
        let mut twos =
            [top - (self.length() - 1), down + fraction_length, top - self.precision - i32::from(self.odd == 1)];
        let least = twos.into_iter().min().unwrap_or(0);
        twos = twos.map(|count| count - least);
        let five = |count: i32| BigInt::from(5).pow(count as u32);
        let mut rest = (five(up) * self.odd) << twos[0];
        let unit = five(down) << twos[1];
        let mut slack = five(up) << twos[2];
        let ten_units = &unit * 10;

        // Java uses machine words when the numbers look small enough, and their overflow shows in the digits.
        let five_bits = |count: i32| {
            if count > 26 {
                count * 3
            } else if count == 0 {
                0
            } else {
                five(count).bits() as i32
            }
        };
        let needed = (self.length() + twos[0] + five_bits(up)).max(twos[1] + 1 + five_bits(down + 1));
        let word = [32, 64].into_iter().find(|word| needed < *word);
        let wrap = |value: BigInt| match word {
            Some(32) => BigInt::from(value.to_i128().unwrap_or(0) as i32),
            Some(_) => BigInt::from(value.to_i128().unwrap_or(0) as i64),
            None => value,
        };

        let mut digits = Vec::new();
        let mut first = true;
        let (low, high) = loop {
            let digit = (&rest / &unit).to_u8().unwrap_or(0);
            rest = (&rest % &unit) * 10;
            slack = wrap(slack * 10);
            let reach = wrap(&rest + &slack);
            let mut low = rest < slack;
            let mut high = if word.is_some() { reach > ten_units } else { reach >= ten_units };
            if !first && slack <= BigInt::zero() {
                low = true;
                high = true;
            }
            if first && digit == 0 && !high {
                power -= 1;
            } else {
                digits.push(digit);
            }
            let forced = std::mem::take(&mut first) && (at_least_two || !(-3..8).contains(&power));
            if (low || high) && !forced {
                break (low, high);
            }
        };
        let mut result = Digits { digits, point: power + 1 };
        let excess = wrap(rest * 2 - ten_units);
        let odd_digit = result.digits.last().is_some_and(|digit| digit % 2 == 1);
        if high && (!low || excess > BigInt::zero() || (excess.is_zero() && odd_digit)) {
            result.increment();
        }
        result
    }

    fn integer_digits(&self) -> Digits {
        let value = self.odd << (self.exponent + 1 - self.length());
        let unknown_bits = self.exponent - self.precision - 1;
        let dropped = if unknown_bits > 1 { (1u64 << unknown_bits).ilog10() } else { 0 };
        let scale = 10u64.pow(dropped);
        let text = (value / scale + u64::from(dropped > 0 && value % scale >= scale / 2)).to_string();
        let digits = text.trim_end_matches('0').bytes().map(|digit| digit - b'0').collect();
        Digits { digits, point: text.len() as i32 + dropped as i32 }
    }
}

impl Digits {
    /// The digits that `printf` starts from, for the magnitude of a finite value.
    pub fn for_formatting(value: f64) -> Self {
        if value == 0.0 {
            return Self { digits: vec![0], point: 1 };
        }
        Binary::new(value.abs().to_bits(), 52, 1023).digits(true)
    }

    fn increment(&mut self) {
        for digit in self.digits.iter_mut().rev() {
            *digit = (*digit + 1) % 10;
            if *digit != 0 {
                return;
            }
        }
        self.digits.insert(0, 1);
        self.digits.truncate(self.digits.len().max(2) - 1);
        self.point += 1;
    }

    /// Rounds half up to `count` digits.
    pub fn rounded(mut self, count: i32) -> Self {
        let up = usize::try_from(count).is_ok_and(|at| self.digits.get(at).is_some_and(|digit| *digit >= 5));
        self.digits.truncate(count.max(0) as usize);
        if up {
            self.increment();
        }
        self
    }

    /// The digits at these positions, counted from the first digit, with zeros outside.
    pub fn slice(&self, positions: std::ops::Range<i32>) -> String {
        let at = |position: i32| usize::try_from(position).ok().and_then(|at| self.digits.get(at)).unwrap_or(&0);
        positions.map(|position| char::from(b'0' + at(position))).collect()
    }

    pub fn whole_part(&self) -> String {
        if self.point > 0 { self.slice(0..self.point) } else { "0".into() }
    }

    fn notation(&self) -> String {
        let length = self.digits.len() as i32;
        if (-2..8).contains(&self.point) {
            format!("{}.{}", self.whole_part(), self.slice(self.point..length.max(self.point + 1)))
        } else {
            format!("{}.{}E{}", self.slice(0..1), self.slice(1..length.max(2)), self.point - 1)
        }
    }
}

fn to_string(value: f64, binary: impl FnOnce() -> Binary) -> String {
    let sign = if value.is_sign_negative() { "-" } else { "" };
    match value.abs() {
        magnitude if magnitude.is_nan() => "NaN".into(),
        f64::INFINITY => format!("{sign}Infinity"),
        0.0 => format!("{sign}0.0"),
        _ => format!("{sign}{}", binary().digits(false).notation()),
    }
}

pub fn double_to_string(value: f64) -> String {
    to_string(value, || Binary::new(value.abs().to_bits(), 52, 1023))
}

pub fn float_to_string(value: f32) -> String {
    to_string(value.into(), || Binary::new(value.abs().to_bits().into(), 23, 127))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_notation_changes_at_a_thousandth_and_at_ten_million() {
        let shown = [0.001, 0.0001, 9_999_999.0, 1e7, 100.0].map(double_to_string);
        assert_eq!(shown, ["0.001", "1.0E-4", "9999999.0", "1.0E7", "100.0"]);
    }

    #[test]
    fn the_digits_are_those_of_java_17() {
        assert_eq!(double_to_string(0.1 + 0.2), "0.30000000000000004");
        assert_eq!(double_to_string(2e23), "1.9999999999999998E23");
        assert_eq!(double_to_string(f64::MAX), "1.7976931348623157E308");
        assert_eq!(float_to_string(0.1), "0.1");
        assert_eq!(float_to_string(f32::from_bits(1)), "1.4E-45");
    }

    #[test]
    fn special_values_have_names() {
        assert_eq!([-0.0, -f64::NAN, f64::NEG_INFINITY].map(double_to_string), ["-0.0", "NaN", "-Infinity"]);
    }

    #[test]
    fn rounding_goes_half_up_and_carries() {
        assert_eq!(Digits::for_formatting(0.125).rounded(2).slice(0..3), "130");
        assert_eq!(Digits::for_formatting(99.5).rounded(2).whole_part(), "100");
    }
}
