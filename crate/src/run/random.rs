//! Seeded random numbers that are the same on every machine and in every release.

use rand_chacha::{
    ChaCha8Rng,
    rand_core::{RngCore, SeedableRng},
};

pub struct Random(ChaCha8Rng);

impl Random {
    /// Different streams of one seed are independent.
    pub fn new(seed: u64, stream: u64) -> Self {
        let mut generator = ChaCha8Rng::seed_from_u64(seed);
        generator.set_stream(stream);
        Self(generator)
    }

    /// Uniform in `0..count`, for a count from 1 to 2^64.
    #[inline]
    pub fn below(&mut self, count: u128) -> u64 {
        if let Ok(count) = u32::try_from(count) {
            // Lemire's method: the high half of a product, with the few biased products drawn again.
            loop {
                let product = u64::from(self.0.next_u32()) * u64::from(count);
                if product as u32 >= count || product as u32 >= count.wrapping_neg() % count {
                    return product >> 32;
                }
            }
        }
        let mask = (count.next_power_of_two() - 1) as u64;
        std::iter::repeat_with(|| self.0.next_u64() & mask).find(|value| u128::from(*value) < count).unwrap_or(0)
    }

    pub fn index(&mut self, length: usize) -> usize {
        self.below(length as u128) as usize
    }

    /// Uniform in [0, 1).
    pub fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.index(last + 1));
        }
    }
}
