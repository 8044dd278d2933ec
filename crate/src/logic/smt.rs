//! Terms → SMT-LIB text, with shared parts written once.

use super::{Atom, Interval, Op, Sort, Term, Terms};
use num_bigint::{BigInt, Sign};
use std::{
    collections::{BTreeMap, HashMap, HashSet},
    fmt::Write,
};

/// A deeper term gets a name, which keeps lines readable and the solver's parser shallow.
const MAX_INLINE_DEPTH: usize = 6;

/// A macro, since only literals can be joined into a constant.
macro_rules! integer_definitions {
    () => {
        "\
(define-fun java.div ((a Int) (b Int)) Int (ite (>= a 0) (div a b) (- (div (- a) b))))
(define-fun java.rem ((a Int) (b Int)) Int (ite (>= a 0) (mod a b) (- (mod (- a) b))))
"
    };
}

/// The part of the prelude that leaves no function open, as Horn clauses require.
pub(crate) const INTEGER_DEFINITIONS: &str = integer_definitions!();

/// What terms over the integers refer to.
pub const INTEGER_PRELUDE: &str = concat!(
    integer_definitions!(),
    "(declare-fun math.pow (Int Int) Int)\n",
    "(declare-fun math.fact (Int) Int)\n",
    "(declare-fun math.fib (Int) Int)\n",
    "(declare-fun math.gcd (Int Int) Int)\n",
    "(declare-fun math.bitand (Int Int) Int)\n",
);

/// Collects commands. A term is declared or defined before its first use.
#[derive(Default)]
pub struct Script {
    text: String,
    names: HashMap<Term, String>,
    versions: HashMap<String, u32>,
    functions: HashSet<String>,
}

pub fn sort_text(sort: Sort) -> String {
    match (sort.indices, sort.atom) {
        (Some((index, _)), _) => format!("(Array {} {})", sort_text(Sort::of(index)), sort_text(sort.element())),
        (None, Atom::Bool) => "Bool".into(),
        (None, Atom::Text) => "Text".into(),
        (None, Atom::Int) => "Int".into(),
        (None, Atom::Bits(width)) => format!("(_ BitVec {width})"),
    }
}

fn symbol(name: &str) -> String {
    let plain = name.contains(['@', '!']) && name.chars().all(|c| c.is_ascii_alphanumeric() || "_@!.$".contains(c));
    if plain { name.into() } else { format!("|{}|", name.replace(['|', '\\'], "_")) }
}

fn number_text(value: &BigInt, sort: Sort) -> String {
    match (sort.width(), value.sign()) {
        (Some(width), Sign::Minus) => format!("(bvneg (_ bv{} {width}))", value.magnitude()),
        (Some(width), _) => format!("(_ bv{value} {width})"),
        (None, Sign::Minus) => format!("(- {})", value.magnitude()),
        (None, _) => value.to_string(),
    }
}

impl Script {
    pub fn command(&mut self, line: &str) {
        self.text.extend([line, "\n"]);
    }

    pub fn assert(&mut self, terms: &Terms, formula: Term) {
        let text = self.term(terms, formula);
        self.command(&format!("(assert {text})"));
    }

    /// The commands since the last call.
    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    /// The text that stands for `root`.
    pub fn term(&mut self, terms: &Terms, root: Term) -> String {
        for term in terms.subterms(&[root], true).into_iter().filter(|term| *terms.op(*term) == Op::Lambda) {
            let sorts: Vec<String> =
                terms.binding(term).0.iter().map(|variable| sort_text(terms.sort(*variable))).collect();
            self.declare(term, format!("sum!{}", term.index()), &format!("(Int {}) Int", sorts.join(" ")));
        }
        terms.subterms(&[root], true).into_iter().for_each(|term| self.declare_function(terms, term));
        for variable in terms.free_variables(root) {
            self.declare(
                variable,
                application(terms, variable, &[]),
                &format!("() {}", sort_text(terms.sort(variable))),
            );
        }
        self.write(terms, root, None)
    }

    fn declare_function(&mut self, terms: &Terms, application: Term) {
        let Some((name, skipped)) = function_name(terms, application) else { return };
        if self.functions.insert(name.clone()) {
            let sorts: Vec<_> =
                terms.arguments(application)[skipped..].iter().map(|it| sort_text(terms.sort(*it))).collect();
            let result = sort_text(terms.sort(application));
            let _ = writeln!(self.text, "(declare-fun {name} ({}) {result})", sorts.join(" "));
        }
    }

    fn declare(&mut self, term: Term, name: String, signature: &str) {
        if !self.names.contains_key(&term) {
            let _ = writeln!(self.text, "(declare-fun {name} {signature})");
            self.names.insert(term, name);
        }
    }

    /// Under a quantifier, shared parts go into `lets`: a definition outside could mean other variables.
    fn write(&mut self, terms: &Terms, root: Term, mut lets: Option<&mut Vec<String>>) -> String {
        let is_local = lets.is_some();
        let known = |script: &Self, term: Term| {
            script.names.get(&term).filter(|_| !is_local || *terms.op(term) == Op::Lambda).cloned()
        };
        let mut uses = BTreeMap::from([(root, 1)]);
        let mut pending = vec![root];
        while let Some(term) = pending.pop() {
            for argument in
                terms.arguments(term).iter().filter(|_| known(self, term).is_none() && !terms.op(term).is_binder())
            {
                let count = uses.entry(*argument).or_insert(0);
                *count += 1;
                pending.extend((*count == 1).then_some(*argument));
            }
        }
        let mut inline: HashMap<Term, (String, usize)> = HashMap::new();
        for (term, count) in uses {
            let (text, depth) = match known(self, term) {
                Some(name) => (name, 0),
                None if terms.op(term).is_binder() => (self.quantifier(terms, term), 1),
                None => {
                    let parts: Vec<&(String, usize)> =
                        terms.arguments(term).iter().map(|argument| &inline[argument]).collect();
                    let texts: Vec<&str> = parts.iter().map(|part| &*part.0).collect();
                    (application(terms, term, &texts), parts.iter().map(|part| part.1 + 1).max().unwrap_or(0))
                }
            };
            if depth == 0 || (count == 1 && depth < MAX_INLINE_DEPTH && terms.label_of(term).is_none()) {
                inline.insert(term, (text, depth));
                continue;
            }
            let name = self.next_name(terms.label_of(term).unwrap_or("t"));
            match &mut lets {
                Some(lets) => lets.push(format!("(let (({name} {text})) ")),
                None => {
                    let _ = writeln!(self.text, "(define-fun {name} () {} {text})", sort_text(terms.sort(term)));
                    self.names.insert(term, name.clone());
                }
            }
            inline.insert(term, (name, 0));
        }
        inline.remove(&root).unwrap_or_default().0
    }

    /// A term with its shared parts in `let`s, and with no declarations.
    pub fn closed_text(&mut self, terms: &Terms, root: Term) -> String {
        let mut lets = Vec::new();
        let body = self.write(terms, root, Some(&mut lets));
        format!("{}{body}{}", lets.concat(), ")".repeat(lets.len()))
    }

    fn quantifier(&mut self, terms: &Terms, term: Term) -> String {
        let (variables, body) = terms.binding(term);
        let declare =
            |variable: &Term| format!("({} {})", application(terms, *variable, &[]), sort_text(terms.sort(*variable)));
        let word = if *terms.op(term) == Op::Forall { "forall" } else { "exists" };
        format!("({word} ({}) {})", variables.iter().map(declare).collect::<String>(), self.closed_text(terms, body))
    }

    fn next_name(&mut self, stem: &str) -> String {
        let version = self.versions.entry(stem.into()).or_insert(0);
        *version += 1;
        symbol(&format!("{stem}@{version}"))
    }
}

/// The name of a fold or of a program's function, and how many of the arguments that name stands for.
fn function_name(terms: &Terms, application: Term) -> Option<(String, usize)> {
    let lambda = terms.arguments(application).first().map_or(0, |first| first.index());
    Some(match terms.op(application) {
        Op::Fold(fold) => (format!("{fold:?}!{lambda}"), 1),
        Op::Defined(_) => (format!("defined!{lambda}"), 1),
        Op::Unspecified(signature) => (format!("unspecified!{}", signature.id), 0),
        _ => return None,
    })
}

fn application(terms: &Terms, term: Term, parts: &[&str]) -> String {
    let sort = terms.sort(term);
    let operand_width = terms.arguments(term).first().and_then(|first| terms.sort(*first).width());
    let pick =
        |on_bits: &'static str, on_integers: &'static str| if operand_width.is_some() { on_bits } else { on_integers };
    let name = match terms.op(term) {
        Op::Truth(value) => return value.to_string(),
        Op::Number(value) => return number_text(value, sort),
        Op::Variable(name) => return symbol(name),
        Op::Filled => return format!("((as const {}) {})", sort_text(sort), parts[0]),
        Op::Wrap { bits, signed } => return resize(parts[0], operand_width.unwrap_or(*bits), *bits, *signed, sort),
        Op::Multiply | Op::Divide | Op::Remainder if operand_width.is_some() => return narrowed(terms, term, parts),
        Op::Not => "not",
        Op::And => "and",
        Op::Or => "or",
        Op::Ite => "ite",
        Op::Text(op) => return op.smt(parts),
        Op::Equal if terms.sort(terms.arguments(term)[0]) == Sort::TEXT => "text.equal",
        Op::Equal => "=",
        Op::Less => pick("bvslt", "<"),
        Op::LessEqual => pick("bvsle", "<="),
        Op::Add => pick("bvadd", "+"),
        Op::Subtract => pick("bvsub", "-"),
        Op::Negate => pick("bvneg", "-"),
        Op::Multiply => "*",
        Op::Divide => "java.div",
        Op::Remainder => "java.rem",
        Op::ShiftLeft => "bvshl",
        Op::ShiftRight => "bvashr",
        Op::ShiftRightUnsigned => "bvlshr",
        Op::BitAnd => "bvand",
        Op::BitOr => "bvor",
        Op::BitXor => "bvxor",
        Op::Select => "select",
        Op::Store => "store",
        Op::Implies => "=>",
        Op::FloorDivide => "div",
        Op::Modulo => "mod",
        Op::Apply(function) => return format!("(math.{} {})", function.name(), parts.join(" ")),
        Op::Fold(_) | Op::Defined(_) | Op::Unspecified(_) => {
            let (name, skipped) = function_name(terms, term).unwrap_or_default();
            return if parts.len() == skipped { name } else { format!("({name} {})", parts[skipped..].join(" ")) };
        }
        // The first part is the name of the sum's own function.
        Op::Sum | Op::Lambda | Op::Forall | Op::Exists => return format!("({})", parts.join(" ")),
    };
    format!("({name} {})", parts.join(" "))
}

/// Cuts a vector of `from` bits to `bits`, and extends it to `sort`.
fn resize(text: &str, from: u8, bits: u8, signed: bool, sort: Sort) -> String {
    let cut = if bits < from { format!("((_ extract {} 0) {text})", bits - 1) } else { text.into() };
    match sort.width().unwrap_or(bits) - bits {
        0 => cut,
        more => format!("((_ {}_extend {more}) {cut})", if signed { "sign" } else { "zero" }),
    }
}

/// The circuits for these operations grow with the square of the width, so they get only the bits that they need.
fn narrowed(terms: &Terms, term: Term, parts: &[&str]) -> String {
    let sort = terms.sort(term);
    let arguments = terms.arguments(term);
    let width = sort.width().unwrap_or(64);
    let values = arguments.iter().fold(terms.interval(term), |all, argument| all.hull(terms.interval(*argument)));
    let signed = values.low < 0;
    let bits = (2..width).find(|bits| values.lies_in(Interval::of_bits(*bits, signed))).unwrap_or(width);
    let name = match (terms.op(term), signed) {
        (Op::Multiply, _) => "bvmul",
        (Op::Divide, true) => "bvsdiv",
        (Op::Divide, false) => "bvudiv",
        (_, true) => "bvsrem",
        (_, false) => "bvurem",
    };
    let narrow = Sort::of(Atom::Bits(bits));
    let operand = |at: usize| {
        terms
            .as_number(arguments[at])
            .map_or_else(|| resize(parts[at], width, bits, signed, narrow), |value| number_text(value, narrow))
    };
    resize(&format!("({name} {} {})", operand(0), operand(1)), bits, bits, signed, sort)
}
