//! A derivation as text: conclusions, the tree of rules, and LaTeX.

use super::{Conclusion, Qualifier, Qualifiers, Step};
use crate::logic::{Notation, Substitution, Tense, Term, Terms};
use crate::prove::ir::{Accuracy, Lowered, Qualified};
use crate::prove::methods::calculus::{Claims, Derivation, Judgement, States};
use crate::solver::{Prover, SolverError};
use crate::syntax::Lines;

/// In a tree, a formula of this size is left out.
const MAX_SYMBOLS: u64 = 600;
const MAX_CODE: usize = 40;

pub(super) struct Wording<'w> {
    source: &'w str,
    lines: Lines<'w>,
    pub terms: &'w mut Terms,
    /// For each ghost that keeps a first value, a variable that reads as `first x`.
    first_values: Substitution,
    shows_first_value: bool,
}

pub(super) fn size(node: &Derivation) -> usize {
    1 + node.premises.iter().map(size).sum::<usize>()
}

fn whole(terms: &Terms, term: Term) -> String {
    terms.show(term)
}

fn abbreviated(terms: &Terms, term: Term) -> String {
    match terms.size(term) {
        size @ MAX_SYMBOLS.. => format!("(a formula of {size} symbols)"),
        _ => terms.show(term),
    }
}

fn typeset(terms: &Terms, term: Term) -> String {
    match terms.size(term) {
        size @ MAX_SYMBOLS.. => format!("\\text{{({size} symbols)}}"),
        _ => terms.show_as(term, Notation::Latex),
    }
}

fn escaped(c: char) -> String {
    match c {
        '{' | '}' | '%' | '&' | '#' | '_' | '$' => format!("\\{c}"),
        '\\' | '^' | '~' => format!("\\char{}{{}}", c as u32),
        _ if c.is_ascii() => c.into(),
        _ => "?".into(),
    }
}

type Show = fn(&Terms, Term) -> String;

impl<'w> Wording<'w> {
    pub fn new(source: &'w str, lowered: &Lowered, terms: &'w mut Terms) -> Self {
        let mut first_values = Substitution::new();
        for (&x, &ghost) in &lowered.first_values {
            let first = terms.in_tense(x, Tense::First);
            first_values.extend([(ghost, first), (States(terms).old(ghost), first)]);
        }
        Self { source, lines: Lines::new(source), terms, first_values, shows_first_value: false }
    }

    pub fn note_on_first_values(&self) -> Option<String> {
        self.shows_first_value.then(|| "`first x` is the value that `x` had when the method began.".into())
    }

    fn formula(&mut self, formula: &Qualified, show: Show) -> (String, Qualifier) {
        let Self { lines, terms, first_values, shows_first_value, .. } = self;
        formula.worded(lines, |term| {
            let named = terms.substitute(term, first_values);
            *shows_first_value |= named != term;
            show(terms, named)
        })
    }

    pub fn readable_formula(
        &mut self,
        formula: Qualified,
        prover: &mut Prover,
    ) -> Result<(String, Qualifier), SolverError> {
        let readable = formula.rewritten(|term| prover.readable(self.terms, term))?;
        Ok(self.formula(&readable, whole))
    }

    fn conclusion(&mut self, judgement: &Judgement, claims: &Claims, show: Show) -> Conclusion {
        let mut frame: Vec<String> = judgement.frame.iter().map(|x| self.terms.stem(*x).into()).collect();
        frame.dedup();
        let goals = judgement.g.iter().chain(&judgement.termination_g);
        let obligations = goals.map(|goal| self.formula(&Qualified::ensuring(*goal, [].into()), show).0).collect();
        let relation = self.formula(&claims.relation, show);
        let side_condition = self.formula(&claims.side_condition, show);
        let termination = self.formula(&claims.termination, show);
        Conclusion {
            frame,
            relation: relation.0,
            side_condition: side_condition.0,
            termination: termination.0,
            obligations,
            qualifiers: Qualifiers {
                relation: relation.1,
                side_condition: side_condition.1,
                termination: termination.1,
            },
        }
    }

    pub fn raw(&mut self, node: &Derivation) -> Conclusion {
        self.conclusion(&node.raw, &node.raw_claims(), whole)
    }

    pub fn readable(&mut self, node: &Derivation, prover: &mut Prover) -> Result<Conclusion, SolverError> {
        let Claims { relation, side_condition, termination } = node.claims();
        let mut rewrite = |formula: Qualified| formula.rewritten(|term| prover.readable(self.terms, term));
        let claims = Claims {
            relation: rewrite(relation)?,
            side_condition: rewrite(side_condition)?,
            termination: rewrite(termination)?,
        };
        Ok(self.conclusion(&node.simple, &claims, whole))
    }

    /// The children of a long sequence's parts share what room is left.
    pub fn step(&mut self, node: &Derivation, room: usize) -> Step {
        let simple = self.conclusion(&node.simple, &node.claims(), abbreviated);
        let raw = self.conclusion(&node.raw, &node.raw_claims(), abbreviated);
        let all = size(node) - 1;
        let shown = node.premises.iter().filter(|_| room > 2);
        let premises = shown.map(|premise| self.step(premise, (size(premise) * (room - 1) / all).max(1))).collect();
        Step { rule: node.rule.name().into(), span: node.span, simple, raw, premises }
    }

    pub fn latex(&mut self, root: &Derivation) -> String {
        let mut text = String::from("% Needs the packages amsmath and bussproofs.\n\\begin{prooftree}\n");
        let mut remarks = Vec::new();
        self.inference(root, &mut text, &mut remarks);
        text += "\\end{prooftree}\n";
        if !remarks.is_empty() {
            text += "A formula with $\\approx$ is an approximation.\n";
        }
        let plain = |remark: &String| remark.chars().filter(|c| *c != '`').map(escaped).collect::<String>() + "\n";
        text + &remarks.iter().map(plain).collect::<String>()
    }

    fn inference(&mut self, node: &Derivation, out: &mut String, remarks: &mut Vec<String>) {
        node.premises.iter().for_each(|premise| self.inference(premise, out, remarks));
        let code = node.span.text(self.source).split_whitespace().collect::<Vec<_>>().join(" ");
        let rest = if code.chars().count() > MAX_CODE { "\\ldots" } else { "" };
        let code = code.chars().take(MAX_CODE).map(escaped).collect::<String>() + rest;
        let claims = node.claims();
        let [relation, h, termination] = [claims.relation, claims.side_condition, claims.termination].map(|formula| {
            let (text, Qualifier { accuracy, rests_on }) = self.formula(&formula, typeset);
            for remark in rests_on {
                remarks.extend((!remarks.contains(&remark)).then_some(remark));
            }
            if accuracy == Accuracy::Exact { text } else { format!("{{\\approx}}\\, {text}") }
        });
        let frame = node.simple.frame.iter().map(|x| typeset(self.terms, *x)).collect::<Vec<_>>().join(", ");
        let (axiom, inference) = [("\\AxiomC{}\n", "Unary"), ("", "Unary"), ("", "Binary")][node.premises.len()];
        let judgement =
            format!("\\texttt{{{code}}} : [{relation}]^{{\\{{{frame}\\}}}}_{{{h}}} \\downarrow {termination}");
        *out += &format!("{axiom}\\RightLabel{{{}}}\n\\{inference}InfC{{${judgement}$}}\n", node.rule.name());
    }
}
