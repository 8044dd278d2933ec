//! Strings as terms: their constructors, and the two ways in which the solver is told about them.

use super::{Op, Sort, Substitution, Term, Terms};
use num_traits::ToPrimitive;
use std::rc::Rc;

/// Outside a string, `At` and a `Part` that is not empty have some value, about which nothing is known.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TextOp {
    Literal(Rc<[u16]>),
    /// The string of one character.
    Single,
    Join,
    /// From a first index to before a last one.
    Part,
    Length,
    At,
}

/// Z3's sequences. They serve only to find short strings that satisfy a formula.
pub const TEXT_AS_SEQUENCES: &str = "\
(define-sort Text () (Seq Int))
(declare-fun text.outside (Text Int Int) Text)
(define-fun text.empty () Text (as seq.empty (Seq Int)))
(define-fun text.single ((c Int)) Text (seq.unit c))
(define-fun text.join ((s Text) (t Text)) Text (seq.++ s t))
(define-fun text.part ((s Text) (i Int) (j Int)) Text
  (ite (or (= i j) (<= 0 i j (seq.len s))) (seq.extract s i (- j i)) (text.outside s i j)))
(define-fun text.length ((s Text)) Int (seq.len s))
(define-fun text.at ((s Text) (k Int)) Int (mod (seq.nth s k) 65536))
(define-fun text.equal ((s Text) (t Text)) Bool (= s t))
";

/// Strings as a sort of their own, of which Z3 knows only laws. With them it proves far more.
const SIGNATURE: &str = "\
(declare-sort Text 0)
(declare-const text.empty Text)
(declare-fun text.single (Int) Text)
(declare-fun text.join (Text Text) Text)
(declare-fun text.part (Text Int Int) Text)
(declare-fun text.length (Text) Int)
(declare-fun text.at (Text Int) Int)
(declare-fun text.equal (Text Text) Bool)
(declare-fun text.differs (Text Text) Int)
(assert (= (text.length text.empty) 0))
(assert (forall ((s Text)) (! (>= (text.length s) 0) :pattern ((text.length s)))))
(assert (forall ((s Text) (k Int)) (! (<= 0 (text.at s k) 65535) :pattern ((text.at s k)))))
";

/// Each with the function that it is about.
const LAWS: [(&str, &str); 4] = [
    (
        "(text.single ",
        "(assert (forall ((c Int))
  (! (and (= (text.length (text.single c)) 1) (=> (<= 0 c 65535) (= (text.at (text.single c) 0) c)))
     :pattern ((text.single c)))))",
    ),
    (
        "(text.join ",
        "(assert (forall ((s Text) (t Text))
  (! (= (text.length (text.join s t)) (+ (text.length s) (text.length t))) :pattern ((text.join s t)))))
(assert (forall ((s Text) (t Text) (k Int))
  (! (=> (and (<= 0 k) (< k (+ (text.length s) (text.length t))))
         (= (text.at (text.join s t) k) (ite (< k (text.length s)) (text.at s k) (text.at t (- k (text.length s))))))
     :pattern ((text.at (text.join s t) k)))))",
    ),
    (
        "(text.part ",
        "(assert (forall ((s Text) (i Int) (j Int))
  (! (=> (or (= i j) (<= 0 i j (text.length s))) (= (text.length (text.part s i j)) (- j i)))
     :pattern ((text.part s i j)))))
(assert (forall ((s Text) (i Int) (j Int) (k Int))
  (! (=> (and (<= 0 i j (text.length s)) (<= 0 k) (< k (- j i))) (= (text.at (text.part s i j) k) (text.at s (+ i k))))
     :pattern ((text.at (text.part s i j) k)))))",
    ),
    (
        "(text.equal ",
        "(assert (forall ((s Text) (t Text))
  (! (let ((k (text.differs s t)))
       (and (= (text.equal s t) (= s t))
            (or (= s t) (distinct (text.length s) (text.length t))
                (and (<= 0 k) (< k (text.length s)) (distinct (text.at s k) (text.at t k))))))
     :pattern ((text.equal s t)))))",
    ),
];

/// The script after the laws that it needs, and whether those are so simple that Z3 can find a model of them.
pub fn with_text_laws(script: &str) -> (String, bool) {
    let needed: Vec<&str> = LAWS.iter().filter(|(function, _)| script.contains(function)).map(|law| law.1).collect();
    (format!("{SIGNATURE}{}\n{script}", needed.join("\n")), needed.is_empty())
}

impl TextOp {
    pub(super) fn smt(&self, parts: &[&str]) -> String {
        let name = match self {
            Self::Literal(units) => return literal_smt(units),
            Self::Single => "single",
            Self::Join => "join",
            Self::Part => "part",
            Self::Length => "length",
            Self::At => "at",
        };
        format!("(text.{name} {})", parts.join(" "))
    }
}

/// In halves, so that a long one is not deep.
fn literal_smt(units: &[u16]) -> String {
    match (units, units.split_at(units.len() / 2)) {
        ([], _) => "text.empty".into(),
        ([only], _) => format!("(text.single {only})"),
        (_, (front, back)) => format!("(text.join {} {})", literal_smt(front), literal_smt(back)),
    }
}

impl Terms {
    pub fn text(&mut self, units: &[u16]) -> Term {
        self.raw(Op::Text(TextOp::Literal(units.into())), &[], Sort::TEXT)
    }

    /// The arguments, if the term has this operator.
    pub fn as_text(&self, op: TextOp, term: Term) -> &[Term] {
        if *self.op(term) == Op::Text(op) { self.arguments(term) } else { &[] }
    }

    fn units(&self, term: Term) -> Option<Rc<[u16]>> {
        match self.op(term) {
            Op::Text(TextOp::Literal(units)) => Some(units.clone()),
            _ => None,
        }
    }

    pub fn length(&mut self, text: Term) -> Term {
        self.on_text(TextOp::Length, &[text])
    }

    pub fn on_text(&mut self, op: TextOp, arguments: &[Term]) -> Term {
        let sort = if matches!(op, TextOp::Length | TextOp::At) { Sort::INT } else { Sort::TEXT };
        self.folded_text(&op, arguments).unwrap_or_else(|| self.raw(Op::Text(op), arguments, sort))
    }

    fn folded_text(&mut self, op: &TextOp, arguments: &[Term]) -> Option<Term> {
        let index = |terms: &Self, term: Term| terms.as_number(term)?.to_usize();
        let (empty, known) = (self.text(&[]), self.units(*arguments.first()?));
        Some(match (op, arguments) {
            (TextOp::Single, &[unit]) => self.text(&[self.as_number(unit)?.to_u16()?]),
            (TextOp::Join, &[other, only] | &[only, other]) if other == empty => only,
            (TextOp::Length, &[text]) if !self.as_text(TextOp::Single, text).is_empty() => self.int(1),
            (TextOp::Length, _) => self.int(known?.len()),
            (TextOp::At, &[_, at]) => self.int(*known?.get(index(self, at)?)?),
            (TextOp::Part, &[_, from, to]) if from == to => empty,
            (TextOp::Part, &[text, from, to]) if index(self, from) == Some(0) && to == self.length(text) => text,
            (TextOp::Part, &[_, from, to]) => self.text(known?.get(index(self, from)?..index(self, to)?)?),
            _ => return None,
        })
    }

    pub fn has_text(&self, roots: &[Term]) -> bool {
        self.subterms(roots, true).into_iter().any(|term| self.sort(term) == Sort::TEXT)
    }

    /// `0 <= from && from <= to && to <= text.length()`
    pub fn is_range_of(&mut self, text: Term, from: Term, to: Term) -> Term {
        let order = [self.int(0), from, to, self.length(text)];
        let steps: Vec<Term> = order.windows(2).map(|pair| self.less_equal(pair[0], pair[1])).collect();
        self.conjunction(steps)
    }

    /// The condition that no part in the term lies outside its string.
    pub fn parts_are_defined(&mut self, root: Term) -> Term {
        let mut conditions = Vec::new();
        for term in self.subterms(&[root], false) {
            if let &[text, from, to] = self.as_text(TextOp::Part, term) {
                let cases = [self.equal(from, to), self.is_range_of(text, from, to)];
                conditions.push(self.any(cases));
            }
        }
        self.conjunction(conditions)
    }

    /// Works out lengths and characters. The result means the same only where every index is in range.
    pub fn with_parts_resolved(&mut self, root: Term) -> Term {
        let mut resolved = Substitution::new();
        for term in self.subterms(&[root], false) {
            let value = match (self.op(term), self.arguments(term)) {
                (Op::Text(TextOp::Length), &[text]) => self.resolved_length(text, &mut Substitution::new()),
                (Op::Text(TextOp::At), &[part, index]) => {
                    let &[text, from, _] = self.as_text(TextOp::Part, part) else { continue };
                    let index = self.add(from, index);
                    self.on_text(TextOp::At, &[text, index])
                }
                _ => continue,
            };
            let value = self.substitute(value, &resolved);
            resolved.insert(term, value);
        }
        self.substitute(root, &resolved)
    }

    fn resolved_length(&mut self, text: Term, known: &mut Substitution) -> Term {
        if let Some(length) = known.get(&text) {
            return *length;
        }
        let length = match (self.op(text), self.arguments(text)) {
            (Op::Text(TextOp::Part), &[_, from, to]) => self.subtract(to, from),
            (Op::Text(TextOp::Join), &[front, back]) => {
                let [front, back] = [front, back].map(|part| self.resolved_length(part, known));
                self.add(front, back)
            }
            _ => self.length(text),
        };
        known.insert(text, length);
        length
    }
}
