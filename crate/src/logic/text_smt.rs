//! The two ways in which the solver is told about strings.

use super::TextOp;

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
