//! The table of recognisers, and matching it against a turn by meaning. To extend it, add a row.

use super::Form;
use crate::logic::{Polynomial, Sort, Substitution, Term, Terms, Variable};
use crate::solver::{Sexp, read_term};
use std::collections::{BTreeMap, HashMap};

/// How many other variables of one type are tried in a recogniser for strings.
const MAX_PARTNERS: usize = 2;

/// In SMT-LIB's notation. `x` and `y` stand for variables of the loop, `a` for anything that it does not change, and
/// `n` for the number of turns.
struct Recogniser {
    /// The new values of `x`, and of `y` if there is a second.
    turn: &'static [&'static str],
    /// For each of them: where `given` holds, its value after `n` turns times `over` is this.
    after: &'static [&'static str],
    over: &'static str,
    given: &'static str,
}

const PLAIN: Recogniser = Recogniser { turn: &[], after: &[], over: "1", given: "true" };

/// Two counters in step, and a counter beside a shrinking array, are related through their common `n`.
const RECOGNISERS: &[Recogniser] = &[
    Recogniser { turn: &["(+ x a)"], after: &["(+ x (* a n))"], ..PLAIN },
    Recogniser { turn: &["(* a x)"], after: &["(* x (pow a n))"], ..PLAIN },
    Recogniser {
        turn: &["(+ x y)", "x"],
        after: &["(+ (* x (fib (+ n 1))) (* y (fib n)))", "(+ (* x (fib n)) (* y (- (fib (+ n 1)) (fib n))))"],
        ..PLAIN
    },
    Recogniser {
        turn: &["(* x (+ y a))", "(+ y 1)"],
        after: &["(* x (fact (+ y a n (- 1))))"],
        over: "(fact (+ y a (- 1)))",
        given: "(>= (+ y a) 1)",
    },
    Recogniser {
        turn: &["(* x (+ y a))", "(- y 1)"],
        after: &["(* x (fact (+ y a)))"],
        over: "(fact (- (+ y a) n))",
        given: "(>= (+ y a) n)",
    },
    Recogniser { turn: &["y", "x"], after: &["(ite (= (mod n 2) 0) x y)", "(ite (= (mod n 2) 0) y x)"], ..PLAIN },
    Recogniser { turn: &["(- a x)"], after: &["(ite (= (mod n 2) 0) x (- a x))"], ..PLAIN },
];

fn read(text: &str, names: &HashMap<String, Term>, terms: &mut Terms) -> Option<Term> {
    read_term(terms, Sexp::parse_all(text).first()?, names)
}

impl Recogniser {
    /// The value of `a` that makes the pattern the same polynomial as the turn.
    fn constant(pattern: &Polynomial, actual: &Polynomial, a: Term) -> Polynomial {
        let Some((factors, coefficient)) = pattern.0.iter().find(|(factors, _)| factors.contains(&a)) else {
            return Polynomial::default();
        };
        let mut found = actual.clone() - pattern.coefficients(a).swap_remove(0);
        for factor in factors.iter().filter(|factor| **factor != a) {
            found = found.coefficients(*factor).into_iter().nth(1).unwrap_or_default();
        }
        found.scaled(&coefficient.recip())
    }

    fn apply(
        &self,
        variables: [Term; 2],
        turn: &BTreeMap<Term, Polynomial>,
        varying: &[Term],
        n: Term,
        terms: &mut Terms,
    ) -> Option<Vec<Form>> {
        let a = terms.declare(Variable::pattern(), Sort::INT);
        let names: HashMap<String, Term> = [("x", variables[0]), ("y", variables[1]), ("a", a), ("n", n)]
            .map(|(name, term)| (name.into(), term))
            .into();
        let patterns = self
            .turn
            .iter()
            .map(|text| read(text, &names, terms).map(|term| Polynomial::of(terms, term)))
            .collect::<Option<Vec<_>>>()?;
        let constant = Self::constant(&patterns[0], &turn[&variables[0]], a);
        let fits = |(pattern, variable): (&Polynomial, Term)| {
            pattern.map_atoms(|atom| if atom == a { constant.clone() } else { Polynomial::atom(atom) })
                == turn[&variable]
        };
        if constant.mentions(terms, varying)
            || constant.denominator() != 1.into()
            || !patterns.iter().zip(variables).all(fits)
        {
            return None;
        }
        let binding = Substitution::from([(a, constant.to_term(terms))]);
        let mut term = |text| read(text, &names, terms).map(|term| terms.substitute(term, &binding));
        let over = term(self.over)?;
        let given = term(self.given)?;
        self.after
            .iter()
            .zip(variables)
            .map(|(text, variable)| Some(Form { variable, value: term(text)?, over, given }))
            .collect()
    }
}

/// The forms that the first fitting recogniser gives `x`, and perhaps a partner.
pub(super) fn recognise(
    x: Term,
    turn: &BTreeMap<Term, Polynomial>,
    varying: &[Term],
    n: Term,
    terms: &mut Terms,
) -> Option<Vec<Form>> {
    RECOGNISERS.iter().find_map(|recogniser| {
        let mut partners = turn.keys().filter(|y| (**y == x) == (recogniser.turn.len() == 1));
        partners.find_map(|y| recogniser.apply([x, *y], turn, varying, n, terms))
    })
}

/// What a string `w` can be after `n` turns, where `v` is a string and `i` an integer that its new value is made from.
/// There is no pattern for the turn: a row fits if induction proves it.
const STRING_RECOGNISERS: &[&str] = &[
    "(part w n (length w))",
    "(part w 0 (- (length w) n))",
    "(part w n (- (length w) n))",
    "(join w (part v 0 n))",
    "(join w (part v i (+ i n)))",
    "(join (part v (- (length v) n) (length v)) w)",
    "(join (part v (+ (- i n) 1) (+ i 1)) w)",
];

/// The forms to try for the string `w`, whose new value is `update`.
pub(super) fn string_candidates(w: Term, update: Term, n: Term, terms: &mut Terms) -> Vec<Form> {
    let read_in_turn = terms.free_variables(update);
    let partners = |sort: Sort| {
        let own = read_in_turn.iter().filter(|x| **x != w && terms.sort(**x) == sort).take(MAX_PARTNERS);
        own.copied().map(Some).chain([None]).collect::<Vec<_>>()
    };
    let strings = partners(Sort::TEXT);
    let integers = partners(Sort::INT);
    let mut values = Vec::new();
    for (v, i) in strings.iter().flat_map(|v| integers.iter().map(move |i| (*v, *i))) {
        let names = [("w", Some(w)), ("n", Some(n)), ("v", v), ("i", i)];
        let names = names.into_iter().filter_map(|(name, term)| Some((name.into(), term?))).collect();
        for value in STRING_RECOGNISERS.iter().filter_map(|text| read(text, &names, terms)) {
            values.extend((!values.contains(&value)).then_some(value));
        }
    }
    let over = terms.int(1);
    values.into_iter().map(|value| Form { variable: w, value, over, given: Term::TRUE }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A row that cannot be read would only never fit.
    #[test]
    fn every_row_can_be_read() {
        let terms = &mut Terms::default();
        let integers = ["x", "y", "a", "n", "i"].map(|name| (name, Sort::INT));
        let strings = ["v", "w"].map(|name| (name, Sort::TEXT));
        let names = integers.iter().chain(&strings).map(|(name, sort)| (name.to_string(), terms.variable(name, *sort)));
        let names = names.collect();
        let texts = RECOGNISERS.iter().flat_map(|row| [row.turn, row.after, &[row.over, row.given]].concat());
        for text in texts.chain(STRING_RECOGNISERS.iter().copied()) {
            assert!(read(text, &names, terms).is_some(), "{text}");
        }
    }
}
