//! Linear dependencies among columns of numbers, worked out modulo a prime.

use num_rational::BigRational;

/// Equations are found modulo this prime, and their coefficients read back as small fractions.
pub(super) const PRIME: u64 = (1 << 31) - 1;
const MAX_COEFFICIENT: i64 = 1000;

fn inverse(value: u64) -> u64 {
    (0..31)
        .rev()
        .fold(1, |power, bit| power * power % PRIME * if (PRIME - 2) >> bit & 1 == 1 { value } else { 1 } % PRIME)
}

pub(super) fn small_fraction(residue: u64) -> Option<BigRational> {
    let signed = |value: u64| if value > PRIME / 2 { value as i64 - PRIME as i64 } else { value as i64 };
    let fits = |over: i64| {
        Some(signed(residue * over as u64 % PRIME))
            .filter(|value| value.abs() <= if over == 1 { 10_000_000 } else { MAX_COEFFICIENT })
    };
    (1..=60).find_map(|over| Some(BigRational::new(fits(over)?.into(), over.into())))
}

/// For each column that is a combination of earlier ones: its position, and the combination that is zero.
pub(super) fn dependencies(columns: Vec<Vec<u64>>) -> Vec<(usize, Vec<u64>)> {
    let width = columns.len();
    let mut basis = Vec::<(usize, Vec<u64>)>::new();
    let mut found = Vec::new();
    for (position, mut column) in columns.into_iter().enumerate() {
        let height = column.len();
        column.extend((0..width).map(|other| u64::from(other == position)));
        for (pivot, earlier) in &basis {
            let factor = PRIME - column[*pivot];
            column.iter_mut().zip(earlier).for_each(|(own, other)| *own = (*own + factor * other) % PRIME);
        }
        match column[..height].iter().position(|value| *value != 0) {
            Some(pivot) => basis.push((
                pivot,
                std::iter::repeat(inverse(column[pivot]))
                    .zip(&column)
                    .map(|(scale, value)| scale * value % PRIME)
                    .collect(),
            )),
            None => found.push((position, column.split_off(height))),
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn small_fractions_are_read_back() {
        for (above, below) in [(0i64, 1u64), (-5, 1), (2, 3), (-7, 60)] {
            let residue = above.rem_euclid(PRIME as i64) as u64 * inverse(below) % PRIME;
            assert_eq!(small_fraction(residue), Some(BigRational::new(above.into(), below.into())));
        }
    }

    #[test]
    fn only_a_dependent_column_is_found() {
        let ones = vec![1, 1, 1, 1];
        let x = vec![0, 1, 2, 3];
        let squares = vec![0, 1, 4, 9];
        let twice_x_plus_three = vec![3, 5, 7, 9];
        let found = dependencies(vec![ones, x, squares, twice_x_plus_three]);
        assert_eq!(found, [(3, vec![PRIME - 3, PRIME - 2, 0, 1])]);
    }
}
