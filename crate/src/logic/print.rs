//! Formulas for people: in mathematical notation, in ASCII, or as LaTeX. The first two can be read back.

use super::{Fold, Function, Op, Sort, Tense, Term, Terms, TextOp, VariableRole};
use crate::syntax::quote_text;
use num_traits::Signed;
use std::collections::{BTreeSet, HashMap};

/// A longer formula ends in `…`.
const MAX_TEXT: usize = 60_000;
const MAX_DEPTH: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Math,
    /// Also valid in a JML comment.
    Ascii,
    Latex,
}

// How tightly each form binds.
const LOOSEST: u8 = 0;
const IMPLICATION: u8 = 1;
const DISJUNCTION: u8 = 2;
const CONJUNCTION: u8 = 3;
const RELATION: u8 = 4;
const SUM: u8 = 5;
const PRODUCT: u8 = 6;
const PREFIX: u8 = 7;
const ATOM: u8 = 8;

struct Printer<'t> {
    terms: &'t Terms,
    notation: Notation,
    text: String,
    /// How bound variables are shown. In a sum, the shape's variables stand for its arguments.
    shown: HashMap<Term, String>,
    taken: BTreeSet<String>,
    depth: usize,
}

impl Terms {
    pub fn show(&self, term: Term) -> String {
        self.show_as(term, Notation::Math)
    }

    pub fn show_as(&self, term: Term, notation: Notation) -> String {
        let free = self.free_variables(term);
        let taken = free.iter().map(|variable| self.name_in_sight(*variable)).collect();
        let mut printer =
            Printer { terms: self, notation, text: String::new(), shown: HashMap::new(), taken, depth: 0 };
        printer.term(term, LOOSEST);
        printer.text
    }

    /// The name that a bound variable must not share with this one. `old x` and `var x` both occupy `x`.
    fn name_in_sight(&self, variable: Term) -> String {
        match (self.declaration(variable), self.tense(variable)) {
            (Some(declared), Some(Tense::Old | Tense::Var)) => declared.shown_without_tense(),
            _ => self.stem(variable).into(),
        }
    }
}

impl Printer<'_> {
    fn pick(&self, math: &'static str, ascii: &'static str, latex: &'static str) -> &'static str {
        [math, ascii, latex][self.notation as usize]
    }

    fn put(&mut self, text: &str) {
        self.text += text;
    }

    fn word(&self, name: &str) -> String {
        if self.notation != Notation::Latex {
            return name.into();
        }
        let escaped = name.replace('\\', "\\backslash ").replace('_', "\\_").replace('$', "\\$");
        format!("\\mathit{{{escaped}}}")
    }

    fn free_variable(&self, variable: Term) -> String {
        match (self.terms.declaration(variable), self.terms.tense(variable)) {
            (Some(declared), Some(tense)) if self.notation == Notation::Latex => {
                format!("\\mathsf{{{}}}\\;{}", tense.word(), self.word(&declared.shown_without_tense()))
            }
            _ => self.word(self.terms.stem(variable)),
        }
    }

    fn joined(&mut self, parts: &[Term], separator: &str, tightness: u8) {
        for (position, part) in parts.iter().enumerate() {
            self.put(if position > 0 { separator } else { "" });
            self.term(*part, tightness);
        }
    }

    fn term(&mut self, term: Term, context: u8) {
        if self.text.len() > MAX_TEXT || self.depth > MAX_DEPTH {
            return self.put(if self.text.ends_with('…') { "" } else { "…" });
        }
        let start = self.text.len();
        self.depth += 1;
        if self.unbracketed(term) < context {
            self.text.insert(start, '(');
            self.put(")");
        }
        self.depth -= 1;
    }

    fn infix(&mut self, left: Term, symbol: &str, right: Term, tightness: u8) -> u8 {
        self.term(left, if matches!(tightness, RELATION | IMPLICATION) { tightness + 1 } else { tightness });
        self.put(&format!(" {symbol} "));
        self.term(right, if tightness == IMPLICATION { tightness } else { tightness + 1 });
        tightness
    }

    fn call(&mut self, name: &str, arguments: &[Term]) -> u8 {
        self.put(&format!("{}(", self.word(name)));
        self.joined(arguments, ", ", LOOSEST);
        self.put(")");
        ATOM
    }

    fn function(&mut self, function: Function, arguments: &[Term]) -> u8 {
        let mark = if self.terms.shadowed.contains(&function) { "\\" } else { "" };
        self.call(&format!("{mark}{}", function.name()), arguments)
    }

    /// Returns how tightly what it wrote binds.
    fn unbracketed(&mut self, term: Term) -> u8 {
        let terms = self.terms;
        let is_number = |term: Term| terms.as_number(term).is_some();
        match (terms.op(term), terms.arguments(term)) {
            (Op::Truth(value), _) => self.put(&self.word(&value.to_string())),
            (Op::Number(value), _) => {
                self.put(&value.to_string());
                return if value.is_negative() { PREFIX } else { ATOM };
            }
            (Op::Variable(_), _) => {
                self.put(&self.shown.get(&term).cloned().unwrap_or_else(|| self.free_variable(term)))
            }
            (Op::Not, &[inner]) => {
                if let (Op::Equal, &[a, b]) = (terms.op(inner), terms.arguments(inner))
                    && terms.sort(a) != Sort::TEXT
                {
                    return self.infix(a, self.pick("≠", "!=", "\\neq"), b, RELATION);
                }
                self.put(self.pick("¬", "!", "\\neg "));
                self.term(inner, ATOM);
                return PREFIX;
            }
            (Op::And, parts) => {
                self.joined(parts, self.pick(" ∧ ", " && ", " \\land "), CONJUNCTION);
                return CONJUNCTION;
            }
            (Op::Or, parts) => {
                self.joined(parts, self.pick(" ∨ ", " || ", " \\lor "), DISJUNCTION);
                return DISJUNCTION;
            }
            (Op::Implies, &[a, b]) => return self.infix(a, self.pick("⇒", "==>", "\\Rightarrow"), b, IMPLICATION),
            (Op::Ite, parts) => return self.conditional(parts),
            (Op::Equal, parts @ &[a, _]) if terms.sort(a) == Sort::TEXT => self.method("equals", parts),
            (Op::Text(op), parts) => return self.string(op, parts),
            (Op::Equal, &[a, b]) if is_number(a) => return self.infix(b, self.pick("=", "==", "="), a, RELATION),
            (Op::Equal, &[a, b]) => return self.infix(a, self.pick("=", "==", "="), b, RELATION),
            (Op::Less, &[a, b]) if is_number(a) => return self.infix(b, ">", a, RELATION),
            (Op::Less, &[a, b]) => return self.infix(a, "<", b, RELATION),
            (Op::LessEqual, &[a, b]) if is_number(a) => {
                return self.infix(b, self.pick("≥", ">=", "\\geq"), a, RELATION);
            }
            (Op::LessEqual, &[a, b]) => return self.infix(a, self.pick("≤", "<=", "\\leq"), b, RELATION),
            (Op::Add, &[a, b]) => return self.infix(a, "+", b, SUM),
            (Op::Subtract, &[a, b]) => return self.infix(a, "-", b, SUM),
            (Op::Multiply, &[a, b]) => return self.infix(a, self.pick("·", "*", "\\cdot"), b, PRODUCT),
            (Op::Divide, &[a, b]) => return self.infix(a, "/", b, PRODUCT),
            (Op::Remainder, &[a, b]) => return self.infix(a, self.pick("%", "%", "\\mathbin{\\%}"), b, PRODUCT),
            (Op::FloorDivide, parts) => return self.function(Function::Div, parts),
            (Op::Modulo, parts) => return self.function(Function::Mod, parts),
            (Op::Negate, &[inner]) => {
                self.put("-");
                self.term(inner, ATOM);
                return PREFIX;
            }
            (Op::Select, &[array, index]) => self.element(array, index),
            (Op::Store, &[array, index, value]) => {
                self.term(array, ATOM);
                self.put("[");
                self.joined(&[index, value], self.pick(" ↦ ", " := ", " \\mapsto "), LOOSEST);
                self.put("]");
            }
            (Op::Apply(function), parts) => return self.function(*function, parts),
            (Op::Forall | Op::Exists, _) => return self.quantifier(term),
            (Op::Sum, parts) => self.over_range(["∑", "\\sum", "\\sum"], parts),
            (Op::Fold(Fold::Product), parts) => self.over_range(["∏", "\\product", "\\prod"], parts),
            (Op::Fold(Fold::Max), parts) => self.over_range(["max ", "\\max", "\\max"], parts),
            (Op::Fold(Fold::Min), parts) => self.over_range(["min ", "\\min", "\\min"], parts),
            (Op::Defined(it), parts) => return self.call(&it.name, &parts[1..=it.written]),
            (Op::Unspecified(it), parts) => return self.call(&it.name, &parts[..it.written]),
            (Op::Filled, parts) => return self.call("all", parts),
            (other, parts) => return self.call(&format!("{other:?}"), parts),
        }
        ATOM
    }

    /// The first part is the receiver.
    fn method(&mut self, name: &str, parts: &[Term]) {
        // `old s.length()` could be read in two ways.
        let has_tense = self.terms.tense(parts[0]).is_some();
        self.term(parts[0], if has_tense { ATOM + 1 } else { ATOM });
        self.put(".");
        self.call(name, &parts[1..]);
    }

    fn string(&mut self, op: &TextOp, parts: &[Term]) -> u8 {
        let terms = self.terms;
        match (op, parts) {
            (TextOp::Literal(units), _) if self.notation == Notation::Latex => {
                let plain = |c: char| if c.is_alphanumeric() { c.into() } else { format!("\\symbol{{{}}}", c as u32) };
                self.put(&format!("\\texttt{{{}}}", quote_text(units).chars().map(plain).collect::<String>()));
            }
            (TextOp::Literal(units), _) => self.put(&quote_text(units)),
            (TextOp::Join, &[front, back]) => return self.infix(front, "+", back, SUM),
            (TextOp::Single, &[unit]) => {
                let cast = if terms.as_text(TextOp::At, unit).is_empty() { "(char) " } else { "" };
                self.put(&format!("{}({cast}", self.word("String.valueOf")));
                self.term(unit, ATOM);
                self.put(")");
            }
            (TextOp::Part, &[text, _, to]) if terms.as_text(TextOp::Length, to) == [text] => {
                self.method("substring", &parts[..2])
            }
            (TextOp::Part, _) => self.method("substring", parts),
            (TextOp::Length, _) => self.method("length", parts),
            _ => self.method("charAt", parts),
        }
        ATOM
    }

    fn conditional(&mut self, parts: &[Term]) -> u8 {
        let words = [
            self.pick("if ", "", "\\mathsf{if}\\;"),
            self.pick(" then ", " ? ", "\\;\\mathsf{then}\\;"),
            self.pick(" else ", " : ", "\\;\\mathsf{else}\\;"),
        ];
        for (position, (word, part)) in words.into_iter().zip(parts).enumerate() {
            self.put(word);
            self.term(*part, if position == 2 { LOOSEST } else { IMPLICATION });
        }
        LOOSEST
    }

    fn element(&mut self, array: Term, index: Term) {
        if self.terms.role(array) == Some(&VariableRole::Lengths) {
            self.term(index, ATOM);
            return self.put(&format!(".{}", self.word("length")));
        }
        self.term(self.without_heap(array), ATOM);
        self.put("[");
        self.term(index, LOOSEST);
        self.put("]");
    }

    /// Gives a bound variable a name that nothing else in sight has.
    fn bind(&mut self, variable: Term) -> String {
        let stem = self.terms.name_in_sight(variable).replace(|c: char| !c.is_alphanumeric(), "_");
        let mut name = stem.clone();
        let mut number = 0;
        while self.taken.contains(&name) {
            number += 1;
            name = format!("{stem}{number}");
        }
        self.shown.insert(variable, self.word(&name));
        self.taken.insert(name.clone());
        name
    }

    fn quantifier(&mut self, term: Term) -> u8 {
        let (variables, body) = self.terms.binding(term);
        let outer = (self.shown.clone(), self.taken.clone());
        let names: Vec<String> = variables.iter().map(|variable| self.bind(*variable)).collect();
        let names: Vec<String> = names.iter().map(|name| self.word(name)).collect();
        let symbol = match self.terms.op(term) {
            Op::Forall => self.pick("∀", "(\\forall int ", "\\forall "),
            _ => self.pick("∃", "(\\exists int ", "\\exists "),
        };
        self.put(&format!("{symbol}{}{}", names.join(", "), self.pick(": ", "; ", ":\\; ")));
        self.term(body, LOOSEST);
        self.put(self.pick("", ")", ""));
        (self.shown, self.taken) = outer;
        if self.notation == Notation::Ascii { ATOM } else { LOOSEST }
    }

    fn apart(&mut self, term: Term, context: u8) -> String {
        let start = self.text.len();
        self.term(term, context);
        self.text.split_off(start)
    }

    fn over_range(&mut self, [math, ascii, latex]: [&str; 3], parts: &[Term]) {
        let (variables, shape) = self.terms.binding(parts[0]);
        let outer = (self.shown.clone(), self.taken.clone());
        let low = self.apart(parts[1], SUM);
        let high = self.apart(parts[2], SUM);
        let arguments: Vec<String> =
            parts[3..].iter().map(|argument| self.apart(self.without_heap(*argument), ATOM)).collect();
        self.shown.extend(variables[1..].iter().copied().zip(arguments));
        let k = self.bind(variables[0]);
        self.put(&match self.notation {
            Notation::Math => format!("({math}{k}; {low} ≤ {k} ∧ {k} < {high}; "),
            Notation::Ascii => format!("({ascii} int {k}; {low} <= {k} && {k} < {high}; "),
            Notation::Latex => format!("({latex}_{{{low} \\leq {k} < {high}}} "),
        });
        self.term(shape, LOOSEST);
        self.put(")");
        (self.shown, self.taken) = outer;
    }

    /// `heap[a][i]` is `a[i]`, as long as both are of the same moment.
    fn without_heap(&self, cells: Term) -> Term {
        let terms = self.terms;
        let (Op::Select, &[heap, reference]) = (terms.op(cells), terms.arguments(cells)) else { return cells };
        let is_heap = terms.declaration(heap).is_some_and(|it| it.role().is_model() && !it.is_versioned());
        let moment = |term: Term| terms.tense(term).filter(|tense| *tense != Tense::Var);
        let rows = std::iter::successors(Some(reference), |row| {
            terms.arguments(*terms.arguments(*row).first()?).get(1).copied()
        });
        if is_heap && rows.last().is_some_and(|variable| moment(variable) == moment(heap)) { reference } else { cells }
    }
}
