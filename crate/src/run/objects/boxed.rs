//! An `Integer` or the like. It is a number with an identity, and takes no memory of its own.

use crate::program::Scalar;

/// Bytes, so that it fits beside the tag of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Boxed {
    kind: Kind,
    bits: [u8; 8],
    identity: [u8; 4],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

impl Boxed {
    /// The identity of the boxes that `valueOf` keeps for small values.
    pub(super) const CACHED: u32 = 0;

    pub(super) fn is_cached(value: Scalar) -> bool {
        !matches!(value, Scalar::Float(_) | Scalar::Double(_)) && (-128..=127).contains(&value.to_i64())
    }

    pub(super) fn new(value: Scalar, identity: u32) -> Self {
        let (kind, bits) = match value {
            Scalar::Boolean(_) => (Kind::Boolean, value.to_i64()),
            Scalar::Byte(_) => (Kind::Byte, value.to_i64()),
            Scalar::Short(_) => (Kind::Short, value.to_i64()),
            Scalar::Char(_) => (Kind::Char, value.to_i64()),
            Scalar::Int(_) => (Kind::Int, value.to_i64()),
            Scalar::Long(_) => (Kind::Long, value.to_i64()),
            Scalar::Float(number) => (Kind::Float, number.to_bits().into()),
            Scalar::Double(number) => (Kind::Double, number.to_bits() as i64),
        };
        Self { kind, bits: bits.to_le_bytes(), identity: identity.to_le_bytes() }
    }

    pub fn value(self) -> Scalar {
        let bits = i64::from_le_bytes(self.bits);
        match self.kind {
            Kind::Boolean => Scalar::Boolean(bits != 0),
            Kind::Byte => Scalar::Byte(bits as i8),
            Kind::Short => Scalar::Short(bits as i16),
            Kind::Char => Scalar::Char(bits as u16),
            Kind::Int => Scalar::Int(bits as i32),
            Kind::Long => Scalar::Long(bits),
            Kind::Float => Scalar::Float(f32::from_bits(bits as u32)),
            Kind::Double => Scalar::Double(f64::from_bits(bits as u64)),
        }
    }

    /// In the order of the variants of [`Scalar`].
    pub(super) fn kind(self) -> usize {
        self.kind as usize
    }

    /// The same for the same box.
    pub(super) fn fingerprint(self) -> u64 {
        u64::from_le_bytes(self.bits) ^ u64::from(u32::from_le_bytes(self.identity)) << 32 ^ (self.kind as u64) << 24
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_box_keeps_its_value_and_makes_no_value_larger() {
        for value in
            [Scalar::Byte(-3), Scalar::Char(0xffff), Scalar::Float(-1.5), Scalar::Double(0.1), Scalar::Long(-1)]
        {
            assert_eq!(Boxed::new(value, 7).value(), value);
        }
        assert_eq!(size_of::<crate::run::Value>(), 16);
    }
}
