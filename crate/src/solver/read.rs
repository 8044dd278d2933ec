//! SMT-LIB's formulas over the integers → terms.

use super::Sexp;
use crate::logic::{Function, Op, Sort, Term, Terms, TextOp};
use std::collections::HashMap;

/// `None` for anything that has no term here, quantifiers among it.
pub fn read_term(terms: &mut Terms, text: &Sexp, names: &HashMap<String, Term>) -> Option<Term> {
    let [head, rest @ ..] = text.items() else {
        return match text.atom()? {
            "true" => Some(Term::TRUE),
            "false" => Some(Term::FALSE),
            word => names.get(word).copied().or_else(|| Some(terms.int(text.number()?))),
        };
    };
    if let (Some("let"), [bindings, body]) = (head.atom(), rest) {
        let mut inner = names.clone();
        for binding in bindings.items() {
            inner.insert(binding.items().first()?.atom()?.into(), read_term(terms, binding.items().get(1)?, names)?);
        }
        return read_term(terms, body, &inner);
    }
    let parts: Vec<Term> = rest.iter().map(|part| read_term(terms, part, names)).collect::<Option<_>>()?;
    let is_positive = |terms: &Terms, term: Term| terms.as_number(term).is_some_and(|number| *number > 0.into());
    let (op, parts) = match (head.atom()?, &parts[..]) {
        ("+", _) => return parts.into_iter().reduce(|a, b| terms.add(a, b)),
        ("*", _) => return parts.into_iter().reduce(|a, b| terms.multiply(a, b)),
        ("-", [_]) => (Op::Negate, parts),
        ("-", _) => return parts.into_iter().reduce(|a, b| terms.subtract(a, b)),
        ("pow", [_, _]) => return Some(terms.function(Function::Pow, &parts)),
        ("fact", [_]) => return Some(terms.function(Function::Fact, &parts)),
        ("fib", [_]) => return Some(terms.function(Function::Fib, &parts)),
        ("length", [_]) => (Op::Text(TextOp::Length), parts),
        ("part", [_, _, _]) => (Op::Text(TextOp::Part), parts),
        ("join", [_, _]) => (Op::Text(TextOp::Join), parts),
        ("and", _) => (Op::And, parts),
        ("or", _) => (Op::Or, parts),
        ("not", [_]) => (Op::Not, parts),
        ("=>", [_, _]) => (Op::Implies, parts),
        ("ite", [_, _, _]) => (Op::Ite, parts),
        ("=", [_, _]) => (Op::Equal, parts),
        ("<", [_, _]) => (Op::Less, parts),
        ("<=", [_, _]) => (Op::LessEqual, parts),
        (">", &[a, b]) => (Op::Less, vec![b, a]),
        (">=", &[a, b]) => (Op::LessEqual, vec![b, a]),
        ("div", &[_, b]) if is_positive(terms, b) => (Op::FloorDivide, parts),
        ("mod", &[_, b]) if is_positive(terms, b) => (Op::Modulo, parts),
        _ => return None,
    };
    Some(terms.apply(op, &parts, Sort::INT))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> Option<String> {
        let terms = &mut Terms::default();
        let names = ["x", "y"].map(|name| (name.to_string(), terms.variable(name, Sort::INT))).into();
        read_term(terms, &Sexp::parse_all(text)[0], &names).map(|term| terms.show(term))
    }

    #[test]
    fn the_bindings_of_a_let_do_not_see_each_other() {
        assert_eq!(shown("(let ((x y) (y x)) (< x y))").unwrap(), "y < x");
    }

    #[test]
    fn greater_is_less_turned_around() {
        assert_eq!(shown("(>= x (- y x))").unwrap(), "y - x ≤ x");
    }

    #[test]
    fn what_has_no_term_is_not_guessed() {
        for text in ["z", "(div x y)", "(mod x (- 2))", "(< x y 3)", "(exists ((z Int)) (< z x))"] {
            assert_eq!(shown(text), None, "{text}");
        }
    }
}
