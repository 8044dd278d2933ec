//! How Java's values are terms.
//!
//! A reference is a number, and null is 0. `heap[r]` is the elements of the array r, with one heap for each array
//! type. `length[r]` never changes. `next` is the reference that the next array gets. Memory that is not yet in use
//! is unconstrained, so a new array is simply assumed to have its length and its zeros.
//!
//! Objects share these references. `f[r]` is the field f of the object r, and `class[r]` never changes.

use crate::logic::{Atom, Sort, Term, Terms, Variable};
use crate::program::{Base, FieldId, Language, Program, Type};
use crate::syntax::tree::ClassKind;

pub fn sort(ty: Type, language: Language) -> Option<Sort> {
    match ty.element() {
        Some(element) if language == Language::Commands => Some(sort(element, language)?.array(Atom::Int)),
        Some(element) => sort(element, language).map(|_| Sort::INT),
        None if ty == Type::BOOLEAN => Some(Sort::BOOL),
        None => (ty.is_integral() || ty == Type::NULL).then_some(Sort::INT),
    }
}

/// Whether its values are followed as references to objects. A string is one of them in a program with objects.
pub fn is_object(program: &Program, ty: Type) -> bool {
    let ty = program.erasure(ty);
    let is_followed = |class| {
        let class: &crate::program::Class = &program[class];
        let is_opaque = [Type::OBJECT, Type::STRING].contains(&ty) || class.primitive.is_some();
        is_opaque || !class.is_in_library() && class.kind != ClassKind::Enum
    };
    program.proves_objects() && program.class_of(ty).is_some_and(is_followed)
}

/// `None` for a type that proofs do not follow, and for a string that they follow as a value.
pub fn sort_in(program: &Program, ty: Type) -> Option<Sort> {
    let has_objects = ty.element().is_some_and(|element| element == Type::STRING || is_object(program, element));
    if has_objects || is_object(program, ty) || program.list_element(ty).is_some() {
        Some(Sort::INT)
    } else {
        sort(ty, program.language)
    }
}

/// One variable can hold arrays of several classes, so they all lie in one heap.
pub fn heap_type(array: Type) -> Type {
    if matches!(array.base, Base::Class(_) | Base::Generic(_)) { Type { base: Base::Object, ..array } } else { array }
}

pub fn member(terms: &mut Terms, program: &Program, id: FieldId) -> Option<Term> {
    let sort = sort_in(program, program[id].ty)?;
    Some(terms.declare(Variable::member(&program[id].name, id), sort.array(Atom::Int)))
}

/// What a table that never changes has for this reference.
pub fn looked_up(terms: &mut Terms, table: &str, reference: Term) -> Term {
    let table = terms.declare(Variable::fixed(table, 0), Sort::INT.array(Atom::Int));
    terms.select(table, reference)
}

/// The number of an object's class, and -1 for an array.
pub fn class_of(terms: &mut Terms, reference: Term) -> Term {
    looked_up(terms, "class", reference)
}

/// Strings with the same characters have the same number.
pub fn text_of(terms: &mut Terms, string: Term) -> Term {
    looked_up(terms, "text", string)
}

pub fn text_length(terms: &mut Terms, string: Term) -> Term {
    let text = text_of(terms, string);
    looked_up(terms, "length of text", text)
}

/// Nothing is known about it, so what is shown of it holds of every reference.
pub fn any_reference(terms: &mut Terms) -> Term {
    terms.declare(Variable::fixed("any", 0), Sort::INT)
}

pub fn heap(terms: &mut Terms, array: Type) -> Term {
    let array = heap_type(array);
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

/// The index at which a list has its size. It is no `int`, so that no `get` finds the size.
pub fn size_index(terms: &mut Terms) -> Term {
    terms.int(i64::MIN)
}

/// The elements and the size of a list.
pub fn list_contents(terms: &mut Terms, list: Term) -> (Term, Term) {
    let cells = contents(terms, Type::LIST, list).0;
    let index = size_index(terms);
    (cells, terms.select(cells, index))
}

/// `low <= value && value <= high`
pub fn between(terms: &mut Terms, value: Term, (low, high): (i64, i64)) -> Term {
    let low = terms.int(low);
    let high = terms.int(high);
    let bounds = [terms.less_equal(low, value), terms.less_equal(value, high)];
    terms.conjunction(bounds)
}
