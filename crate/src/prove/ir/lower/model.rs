//! How Java's values are terms.
//!
//! A reference is a number, and null is 0. `heap[r]` is the elements of the array r, with one heap for each array
//! type. `length[r]` never changes. `next` is the reference that the next array gets. Memory that is not yet in use
//! is unconstrained, so a new array is simply assumed to have its length and its zeros.

use crate::logic::{Atom, Sort, Term, Terms, Variable};
use crate::program::{Language, Type};

pub fn sort(ty: Type, language: Language) -> Option<Sort> {
    match ty.element() {
        Some(element) if language == Language::Commands => Some(sort(element, language)?.array(Atom::Int)),
        Some(element) => sort(element, language).map(|_| Sort::INT),
        None if ty == Type::BOOLEAN => Some(Sort::BOOL),
        None => (ty.is_integral() || ty == Type::NULL).then_some(Sort::INT),
    }
}

pub fn heap(terms: &mut Terms, array: Type) -> Term {
    let element = if array.element() == Some(Type::BOOLEAN) { Sort::BOOL } else { Sort::INT };
    terms.declare(Variable::heap(array), element.array(Atom::Int).array(Atom::Int))
}

pub fn lengths(terms: &mut Terms) -> Term {
    terms.declare(Variable::lengths(), Sort::INT.array(Atom::Int))
}

pub fn next(terms: &mut Terms) -> Term {
    terms.declare(Variable::next_reference(), Sort::INT)
}

/// The elements and the length of an array.
pub fn contents(terms: &mut Terms, ty: Type, reference: Term) -> (Term, Term) {
    let heap = heap(terms, ty);
    let lengths = lengths(terms);
    (terms.select(heap, reference), terms.select(lengths, reference))
}

/// `low <= value && value <= high`
pub fn between(terms: &mut Terms, value: Term, (low, high): (i64, i64)) -> Term {
    let low = terms.int(low);
    let high = terms.int(high);
    let bounds = [terms.less_equal(low, value), terms.less_equal(value, high)];
    terms.conjunction(bounds)
}
