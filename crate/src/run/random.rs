//! Seeded random numbers that are the same on every machine and in every release.

use rand_chacha::{
    ChaCha8Rng,
    rand_core::{RngCore, SeedableRng},
};

#[derive(Clone)]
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

#[cfg(test)]
mod tests {
    use super::*;

    fn first_draws(seed: u64, stream: u64) -> [u64; 4] {
        let mut random = Random::new(seed, stream);
        [1000, 1000, 1000, 1 << 40].map(|count| random.below(count))
    }

    /// Users' links depend on these.
    #[test]
    fn a_seed_gives_the_same_numbers_in_every_release() {
        assert_eq!(first_draws(1, 0), [549, 402, 984, 434_136_942_296]);
    }

    #[test]
    fn seeds_and_streams_differ() {
        assert_ne!(first_draws(1, 0), first_draws(2, 0));
        assert_ne!(first_draws(1, 0), first_draws(1, 1));
    }

    #[test]
    fn a_draw_stays_below_its_count() {
        let mut random = Random::new(7, 0);
        for count in [1, 3, u32::MAX.into(), (1 << 32) + 1, 1 << 64] {
            assert!((0..200).all(|_| u128::from(random.below(count)) < count));
        }
    }

    #[test]
    fn a_shuffle_reaches_every_order_about_equally_often() {
        let mut random = Random::new(7, 0);
        let mut counts = std::collections::HashMap::new();
        for _ in 0..6000 {
            let mut items = [1, 2, 3];
            random.shuffle(&mut items);
            *counts.entry(items).or_insert(0) += 1;
        }
        assert_eq!(counts.len(), 6);
        assert!(counts.values().all(|count| (850..1150).contains(count)), "{counts:?}");
    }
}
