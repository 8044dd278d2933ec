//! All choices of values for a skeleton's placeholders.

use super::Random;
use crate::program::{Domain, Hole, Scalar, Shape, Type};
use crate::run::Value;
use std::ops::Range;

/// One value for each cell of a [`Space`]. A cell that the lengths leave unused has its least value.
pub type Choice = Vec<i64>;

/// The cells of one placeholder: its lengths, then its elements row by row, with room for the greatest lengths.
pub(super) struct Layout {
    pub shape: Shape,
    pub lengths: Range<usize>,
    pub elements: Range<usize>,
    /// The room in each row. A placeholder that has no rows of its own has one.
    pub columns: usize,
    forms: Vec<Form>,
}

/// One combination of lengths.
struct Form {
    lengths: Vec<i64>,
    /// How many choices have it, if that fits.
    count: Option<u64>,
    /// The share of the choices that have this form or an earlier one.
    share_so_far: f64,
}

pub(super) struct Space {
    pub cells: Vec<Domain>,
    pub holes: Vec<Layout>,
    /// The number of choices, roughly.
    pub magnitude: f64,
}

fn element_domain(shape: &Shape) -> Domain {
    match shape {
        Shape::Scalar(_, values) | Shape::Text { chars: values, .. } => values.clone(),
        Shape::Word(words) => Domain::Range(0, words.len() as i64 - 1),
        Shape::Array { element, .. } => element_domain(element),
    }
}

/// By multiplying, since `powi` may round differently from one machine to the next.
fn power(base: f64, exponent: i64) -> f64 {
    (0..exponent).fold(1.0, |product, _| product * base)
}

/// The forms, and the number of choices in all of them.
fn forms(lengths: &[Domain], values: u128) -> (Vec<Form>, f64) {
    let mut combinations = vec![Vec::new()];
    for domain in lengths {
        // An array with no rows is the same whatever the length of its rows.
        let extend = |before: Vec<i64>| {
            let options = domain.values().take(if before.contains(&0) { 1 } else { usize::MAX });
            options.map(move |length| [&before[..], &[length]].concat())
        };
        combinations = combinations.into_iter().flat_map(extend).collect();
    }
    let size = |lengths: &[i64]| lengths.iter().product::<i64>();
    let largest = combinations.iter().map(|lengths| size(lengths)).max().unwrap_or(0);
    let mut total = 0.0;
    let form = |lengths: Vec<i64>| {
        total += power(1.0 / values as f64, largest - size(&lengths));
        let count = values.checked_pow(size(&lengths) as u32).and_then(|count| count.try_into().ok());
        Form { lengths, count, share_so_far: total }
    };
    let mut forms: Vec<Form> = combinations.into_iter().map(form).collect();
    forms.iter_mut().for_each(|form| form.share_so_far /= total);
    (forms, total * power(values as f64, largest))
}

impl Layout {
    fn count(&self) -> Option<u64> {
        self.forms.iter().try_fold(0u64, |sum, form| sum.checked_add(form.count?))
    }

    /// The cells of each row that these lengths use.
    fn rows(&self, lengths: &[i64]) -> impl Iterator<Item = Range<usize>> + use<> {
        let (rows, columns) = match *lengths {
            [rows, columns] => (rows, columns),
            [length] => (1, length),
            _ => (1, 1),
        };
        let first = self.elements.start;
        let room = self.columns;
        (0..rows as usize).map(move |row| first + row * room..first + row * room + columns as usize)
    }

    fn fill(&self, form: &Form, domain: Option<&Domain>, choice: &mut [i64], mut next_index: impl FnMut(u128) -> u64) {
        choice[self.lengths.clone()].copy_from_slice(&form.lengths);
        let Some(domain) = domain else { return };
        if self.forms.len() > 1 {
            choice[self.elements.clone()].fill(domain.min());
        }
        let size = domain.size();
        for row in self.rows(&form.lengths) {
            choice[row].iter_mut().for_each(|cell| *cell = domain.nth(next_index(size)));
        }
    }

    pub fn value(&self, choice: &[i64]) -> Value {
        let single = |shape: &Shape, cell: i64| match shape {
            Shape::Scalar(Type::INT, _) => Value::int(cell as i32),
            Shape::Word(words) => Value::literal(&words[cell as usize]),
            _ => Value::Scalar(Scalar::Long(cell).convert(shape.ty())),
        };
        let mut rows = self.rows(&choice[self.lengths.clone()]).map(|row| &choice[row]);
        match &self.shape {
            Shape::Text { .. } => Value::literal(&rows.flatten().map(|cell| *cell as u16).collect::<Vec<_>>()),
            Shape::Array { lengths, element } => {
                let array =
                    |row: &[i64]| Value::array(element.ty(), row.iter().map(|cell| single(element, *cell)).collect());
                match lengths.len() {
                    1 => array(rows.next().unwrap_or(&[])),
                    _ => Value::array(element.ty().array(), rows.map(array).collect()),
                }
            }
            shape => single(shape, choice[self.elements.start]),
        }
    }
}

impl Space {
    pub fn new(holes: &[Hole]) -> Self {
        let mut space = Self { cells: Vec::new(), holes: Vec::new(), magnitude: 1.0 };
        for Hole { shape, .. } in holes {
            let lengths = match shape {
                Shape::Text { length, .. } => std::slice::from_ref(length),
                Shape::Array { lengths, .. } => lengths,
                Shape::Scalar(..) | Shape::Word(_) => &[],
            };
            let first = space.cells.len();
            let element = element_domain(shape);
            let (forms, magnitude) = forms(lengths, element.size());
            space.magnitude *= magnitude;
            space.cells.extend_from_slice(lengths);
            space.cells.extend(std::iter::repeat_n(element, lengths.iter().map(Domain::max).product::<i64>() as usize));
            space.holes.push(Layout {
                shape: shape.clone(),
                lengths: first..first + lengths.len(),
                elements: first + lengths.len()..space.cells.len(),
                columns: lengths.last().map_or(1, Domain::max) as usize,
                forms,
            });
        }
        space
    }

    pub fn size(&self) -> Option<u64> {
        self.holes.iter().try_fold(1u64, |product, hole| product.checked_mul(hole.count()?))
    }

    pub fn first_choice(&self) -> Choice {
        self.cells.iter().map(Domain::min).collect()
    }

    fn element_domain(&self, hole: &Layout) -> Option<&Domain> {
        self.cells[hole.elements.clone()].first()
    }

    /// Makes `choice` a uniformly random one.
    pub fn draw(&self, random: &mut Random, choice: &mut [i64]) {
        for hole in &self.holes {
            let share = if hole.forms.len() > 1 { random.fraction() } else { 0.0 };
            let form = hole.forms.partition_point(|form| form.share_so_far <= share).min(hole.forms.len() - 1);
            hole.fill(&hole.forms[form], self.element_domain(hole), choice, |size| random.below(size));
        }
    }

    /// Makes `choice` the one with this number. The space must have fewer than 2^32 choices.
    pub fn unrank(&self, mut rank: u32, choice: &mut [i64]) {
        let take = |rank: &mut u32, size: u32| std::mem::replace(rank, *rank / size) % size;
        for hole in &self.holes {
            if hole.lengths.is_empty() {
                let domain = &self.cells[hole.elements.start];
                choice[hole.elements.start] = domain.nth(take(&mut rank, domain.size() as u32).into());
                continue;
            }
            let mut own = take(&mut rank, hole.count().unwrap_or(1) as u32);
            for form in &hole.forms {
                match own.checked_sub(form.count.unwrap_or(0) as u32) {
                    Some(rest) => own = rest,
                    None => {
                        hole.fill(form, self.element_domain(hole), choice, |size| take(&mut own, size as u32).into());
                        break;
                    }
                }
            }
        }
    }

    pub fn contains(&self, choice: &[i64]) -> bool {
        choice.len() == self.cells.len() && self.cells.iter().zip(choice).all(|(domain, value)| domain.contains(*value))
    }

    #[inline]
    pub fn write_values(&self, choice: &[i64], values: &mut [Value]) {
        for (hole, value) in self.holes.iter().zip(values) {
            *value = match hole.shape {
                Shape::Scalar(Type::INT, _) => Value::int(choice[hole.elements.start] as i32),
                _ => hole.value(choice),
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::Span;
    use std::collections::HashSet;

    /// Up to two rows of one or two bits, and one of three numbers.
    fn space() -> Space {
        let bit = Box::new(Shape::Scalar(Type::INT, Domain::Range(0, 1)));
        let grid = Shape::Array { lengths: vec![Domain::Range(0, 2), Domain::Range(1, 2)], element: bit };
        let number = Shape::Scalar(Type::INT, Domain::List(vec![-4, 0, 9]));
        Space::new(&[grid, number].map(|shape| Hole { span: Span::default(), shape }))
    }

    fn all_choices(space: &Space) -> HashSet<Choice> {
        let choice_of = |rank| {
            let mut choice = space.first_choice();
            space.unrank(rank, &mut choice);
            choice
        };
        (0..space.size().unwrap() as u32).map(choice_of).collect()
    }

    #[test]
    fn each_rank_has_values_of_its_own() {
        let space = space();
        let shown = |choice: &Choice| space.holes.iter().map(|hole| hole.value(choice).show()).collect::<Vec<_>>();
        assert_eq!(space.size(), Some((1 + 2 + 4 + 4 + 16) * 3));
        assert_eq!(all_choices(&space).iter().map(shown).collect::<HashSet<_>>().len(), 81);
    }

    #[test]
    fn drawing_reaches_just_the_choices_that_have_a_rank() {
        let space = space();
        let mut random = Random::new(1, 0);
        let mut choice = space.first_choice();
        let draw = |_| {
            space.draw(&mut random, &mut choice);
            choice.clone()
        };
        assert_eq!((0..3000).map(draw).collect::<HashSet<_>>(), all_choices(&space));
    }
}
