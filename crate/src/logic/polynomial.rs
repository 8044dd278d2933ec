//! Polynomials with rational coefficients, over the parts of a term that are not sums or products.

use super::{Op, Term, Terms};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use std::{
    collections::{BTreeMap, HashMap},
    ops::{Add, Mul, Neg, Sub},
};

/// A product beyond these is not multiplied out, but taken as it is.
const MAX_PRODUCT_SIZE: usize = 64;
const MAX_DEGREE: usize = 12;

/// Maps each sorted list of factors to its coefficient, which is not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Polynomial(pub BTreeMap<Vec<Term>, BigRational>);

impl Polynomial {
    pub fn constant(value: impl Into<BigInt>) -> Self {
        Self::monomial(Vec::new(), BigRational::from_integer(value.into()))
    }

    pub fn atom(term: Term) -> Self {
        Self::monomial(vec![term], BigRational::one())
    }

    pub fn monomial(factors: Vec<Term>, coefficient: BigRational) -> Self {
        Self((!coefficient.is_zero()).then_some((factors, coefficient)).into_iter().collect())
    }

    pub fn of(terms: &Terms, term: Term) -> Self {
        Self::read(terms, term, &mut HashMap::new(), 0)
    }

    fn read(terms: &Terms, term: Term, known: &mut HashMap<Term, Self>, depth: usize) -> Self {
        if let Some(found) = known.get(&term) {
            return found.clone();
        }
        let mut part = |at: usize| Self::read(terms, terms.arguments(term)[at], known, depth + 1);
        let result = match terms.op(term) {
            Op::Number(value) => Self::constant(value.clone()),
            _ if depth > 400 => Self::atom(term),
            Op::Add => part(0) + part(1),
            Op::Subtract => part(0) - part(1),
            Op::Negate => -part(0),
            Op::Multiply => match (part(0), part(1)) {
                (a, b) if a.0.len() * b.0.len() <= MAX_PRODUCT_SIZE && a.degree() + b.degree() <= MAX_DEGREE => a * b,
                _ => Self::atom(term),
            },
            _ => Self::atom(term),
        };
        known.insert(term, result.clone());
        result
    }

    pub fn degree(&self) -> usize {
        self.0.keys().map(Vec::len).max().unwrap_or(0)
    }

    pub fn as_constant(&self) -> Option<BigRational> {
        (self.degree() == 0).then(|| self.0.values().next().cloned().unwrap_or_default())
    }

    pub fn atoms(&self) -> impl Iterator<Item = Term> + '_ {
        self.0.keys().flatten().copied()
    }

    pub fn mentions(&self, terms: &Terms, variables: &[Term]) -> bool {
        self.atoms().any(|atom| terms.mentions(atom, variables))
    }

    pub fn scaled(self, factor: &BigRational) -> Self {
        self * Self::monomial(Vec::new(), factor.clone())
    }

    /// The coefficients of the powers of `atom`, from the power 0.
    pub fn coefficients(&self, atom: Term) -> Vec<Self> {
        let mut result = vec![Self::default()];
        for (factors, coefficient) in &self.0 {
            let rest: Vec<Term> = factors.iter().copied().filter(|factor| *factor != atom).collect();
            let power = factors.len() - rest.len();
            result.resize(result.len().max(power + 1), Self::default());
            result[power].0.insert(rest, coefficient.clone());
        }
        result
    }

    /// `(a, b)` such that this is `a · variable + b`, and neither has the variable.
    pub fn linear_in(&self, terms: &Terms, variable: Term) -> Option<(Self, Self)> {
        let mut coefficients = self.coefficients(variable);
        coefficients.resize(coefficients.len().max(2), Self::default());
        let [rest, factor] = <[Self; 2]>::try_from(coefficients).ok()?;
        (!rest.mentions(terms, &[variable]) && !factor.mentions(terms, &[variable])).then_some((factor, rest))
    }

    /// The value of `variable` that makes this zero, if its coefficient is 1 or -1.
    pub fn solve(&self, terms: &Terms, variable: Term) -> Option<Self> {
        let (factor, rest) = self.linear_in(terms, variable)?;
        factor.as_constant().filter(|factor| factor.abs().is_one()).map(|factor| rest.scaled(&-factor))
    }

    pub fn map_atoms(&self, mut value: impl FnMut(Term) -> Self) -> Self {
        let product = |(factors, coefficient): (&Vec<Term>, &BigRational)| {
            factors
                .iter()
                .fold(Self::monomial(Vec::new(), coefficient.clone()), |product, factor| product * value(*factor))
        };
        self.0.iter().map(product).fold(Self::default(), Add::add)
    }

    pub(crate) fn with_atom_as(&self, atom: Term, value: &Self) -> Self {
        self.map_atoms(|own| if own == atom { value.clone() } else { Self::atom(own) })
    }

    /// Its sum for `n` from 0 to n − 1, by Newton's forward differences.
    pub(crate) fn summed_below(&self, n: Term) -> Self {
        let next = Self::atom(n) + Self::constant(1);
        let mut sum = Self::default();
        let mut difference = self.clone();
        let mut binomial = Self::constant(1);
        for k in 0..self.coefficients(n).len() {
            binomial =
                (binomial * (Self::atom(n) - Self::constant(k))).scaled(&BigRational::new(1.into(), (k + 1).into()));
            sum = sum + difference.with_atom_as(n, &Self::default()) * binomial.clone();
            difference = difference.with_atom_as(n, &next) - difference;
        }
        sum
    }

    pub fn denominator(&self) -> BigInt {
        self.0.values().fold(BigInt::one(), |common, coefficient| common.lcm(coefficient.denom()))
    }

    /// With fractions, this divides, which is right only where the value is whole.
    pub fn to_term(&self, terms: &mut Terms) -> Term {
        let denominator = self.denominator();
        let mut monomials: Vec<_> = self.0.iter().collect();
        monomials.sort_by_key(|(factors, coefficient)| (coefficient.is_negative(), std::cmp::Reverse(factors.len())));
        let mut sum: Option<Term> = None;
        for (factors, coefficient) in monomials {
            let whole = (coefficient * &denominator).to_integer();
            let leads_with_sign = sum.is_none() && (whole != BigInt::from(-1) || factors.is_empty());
            let number = terms.int(if leads_with_sign { whole.clone() } else { whole.abs() });
            let product = factors.iter().fold(number, |product, factor| terms.multiply(product, *factor));
            sum = Some(match sum {
                None if leads_with_sign => product,
                None => terms.negate(product),
                Some(sum) if whole.is_negative() => terms.subtract(sum, product),
                Some(sum) => terms.add(sum, product),
            });
        }
        let numerator = sum.unwrap_or_else(|| terms.int(0));
        let denominator = terms.int(denominator);
        terms.arithmetic(Op::Divide, numerator, denominator)
    }

    /// `self op 0` with whole coefficients, and with no minus sign on either side.
    pub fn compared(&self, op: Op, terms: &mut Terms) -> Term {
        let divisor = self
            .0
            .values()
            .fold(BigInt::zero(), |common, coefficient| common.gcd(coefficient.numer()))
            .max(BigInt::one());
        let whole = self.clone().scaled(&BigRational::new(self.denominator(), divisor));
        let (left, right) = whole.0.into_iter().partition(|(_, coefficient)| coefficient.is_positive());
        let sides = [Self(left).to_term(terms), (-Self(right)).to_term(terms)];
        terms.apply(op, &sides, super::Sort::BOOL)
    }
}

impl Add for Polynomial {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        for (factors, coefficient) in other.0 {
            let sum = self.0.remove(&factors).unwrap_or_default() + coefficient;
            self.0.extend((!sum.is_zero()).then_some((factors, sum)));
        }
        self
    }
}

impl Neg for Polynomial {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.into_iter().map(|(factors, coefficient)| (factors, -coefficient)).collect())
    }
}

impl Sub for Polynomial {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl Mul for Polynomial {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let pairs = self.0.iter().flat_map(|one| other.0.iter().map(move |another| (one, another)));
        let products = pairs.map(|((a, x), (b, y))| {
            let mut factors = [&a[..], b].concat();
            factors.sort_unstable();
            Self::monomial(factors, x.mul(y))
        });
        products.fold(Self::default(), Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::Sort;

    fn number(value: i64) -> Polynomial {
        Polynomial::constant(value)
    }

    fn unknown(name: &str, terms: &mut Terms) -> (Term, Polynomial) {
        let term = terms.variable(name, Sort::INT);
        (term, Polynomial::atom(term))
    }

    #[test]
    fn what_cancels_leaves_nothing_behind() {
        let (_, x) = unknown("x", &mut Terms::default());
        let product = (x.clone() + number(1)) * (x.clone() - number(1));
        assert_eq!(product.degree(), 2);
        assert_eq!(product - x.clone() * x + number(1), Polynomial::default());
    }

    #[test]
    fn a_term_is_read_back_as_the_same_polynomial() {
        let terms = &mut Terms::default();
        let (_, x) = unknown("x", terms);
        let (_, y) = unknown("y", terms);
        for polynomial in [number(0), number(-1), -x.clone(), number(3) - x.clone() * y * number(2) - x] {
            let term = polynomial.to_term(terms);
            assert_eq!(Polynomial::of(terms, term), polynomial);
        }
    }

    #[test]
    fn a_sum_agrees_with_adding_up() {
        let (variable, n) = unknown("n", &mut Terms::default());
        let sum = (n.clone() * n.clone() * n.clone() - n * number(2) + number(5)).summed_below(variable);
        for count in 0..8 {
            let expected = (0..count).map(|k| k * k * k - 2 * k + 5).sum();
            assert_eq!(sum.with_atom_as(variable, &number(count)), number(expected));
        }
    }

    #[test]
    fn only_a_whole_solution_is_given() {
        let terms = &mut Terms::default();
        let (variable, x) = unknown("x", terms);
        let (_, y) = unknown("y", terms);
        assert_eq!((y.clone() - x.clone()).solve(terms, variable), Some(y.clone()));
        assert_eq!((x.clone() * number(2) - y.clone()).solve(terms, variable), None);
        assert_eq!((x.clone() * x - y).solve(terms, variable), None);
    }

    #[test]
    fn a_comparison_has_no_minus_sign_and_no_common_factor() {
        let terms = &mut Terms::default();
        let (_, x) = unknown("x", terms);
        let (_, y) = unknown("y", terms);
        let comparison = (x * number(4) - y * number(6)).compared(Op::Less, terms);
        assert_eq!(terms.show(comparison), "2 · x < 3 · y");
    }
}
