//! The calculus: relations, termination conditions, and the tree of rules.

use super::{Call, Failure, Host, Language, Purpose, Span, problem::Locate};
use crate::calculus::{self, Comparison, Derivation, Judgement, Rule};
use crate::logic::{Notation, Term, Terms};
use crate::program::{self, MethodId, Program};
use crate::proof::{self, Lowered, Role, Settings};
use crate::solver::Prover;
use crate::syntax::Diagnostic;
use serde::{Deserialize, Serialize};

/// A derivation with more rule applications is given without its deepest ones.
const MAX_NODES: usize = 400;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Derive {
    pub source: String,
    pub language: Language,
    /// A relation to compare the derived one with.
    pub compare: Option<String>,
    /// Picks the method, and the innermost command around it, whose context is then worked out.
    pub selection: Option<Span>,
    /// Picks the method by name.
    pub method: Option<String>,
    pub with_tree: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Conclusion {
    pub frame: Vec<String>,
    pub relation: String,
    pub side_condition: String,
    pub termination: String,
    /// What the loops leave to be shown for all states: g, for the relation and for termination.
    pub obligations: Vec<String>,
}

/// One application of a rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub rule: String,
    pub span: Span,
    pub simple: Conclusion,
    pub raw: Conclusion,
    pub premises: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Selected {
    pub span: Span,
    pub conclusion: Conclusion,
    /// What is known before and after the command.
    pub known: Option<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Derived {
    pub method: String,
    pub simple: Conclusion,
    pub raw: Conclusion,
    /// `None` also where the solver could not tell.
    pub equivalent: Option<bool>,
    /// A pair of states for which only one of the two relations holds.
    pub difference: Vec<(String, String)>,
    pub selected: Option<Selected>,
    pub tree: Option<Step>,
    /// The tree for the package bussproofs.
    pub latex: Option<String>,
}

/// The method that has this name or this place, or else the entry, or the last one.
pub(super) fn chosen_method(
    program: &Program,
    name: Option<&str>,
    place: Option<Span>,
) -> Result<MethodId, Diagnostic> {
    let all = || (0..program.methods.len() as u32).map(MethodId).filter(|id| program[*id].body.is_some());
    let around = |id: &MethodId| {
        program[*id]
            .body
            .as_ref()
            .zip(place)
            .is_some_and(|(body, place)| program[*id].span.to(body.span).contains(place))
    };
    let found = match name {
        Some(name) => all().find(|id| program[*id].name == name),
        None => all().find(around).or(program.entry).or(proof::methods_to_prove(program).pop()),
    };
    found.ok_or_else(|| {
        Diagnostic::new(
            Span::default(),
            "There is no such method here",
            "Write a method with a body, or check its name.",
        )
    })
}

fn conclusion(judgement: &Judgement, terms: &Terms, show: impl Fn(Term) -> String) -> Conclusion {
    let mut frame: Vec<String> = judgement.frame.iter().map(|x| terms.stem(*x).into()).collect();
    frame.dedup();
    let obligations = judgement.g.iter().chain(&judgement.termination_g).map(|goal| show(*goal)).collect();
    Conclusion {
        frame,
        relation: show(judgement.relation),
        side_condition: show(judgement.h),
        termination: show(judgement.termination),
        obligations,
    }
}

fn readable(
    judgement: &Judgement,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Conclusion, crate::solver::SolverError> {
    let mut judgement = judgement.clone();
    for formula in [&mut judgement.relation, &mut judgement.h, &mut judgement.termination] {
        *formula = prover.readable(terms, *formula)?;
    }
    Ok(conclusion(&judgement, terms, |term| terms.show(term)))
}

/// The children of a long sequence's parts share what room is left.
fn step(node: &Derivation, terms: &Terms, room: usize) -> Step {
    let [simple, raw] = [&node.simple, &node.raw]
        .map(|judgement| conclusion(judgement, terms, |term| abbreviated(terms, term, Notation::Math)));
    let sizes: Vec<usize> = node.premises.iter().map(size).collect();
    let share = |size: usize| size * (room - 1) / sizes.iter().sum::<usize>();
    let premises = node
        .premises
        .iter()
        .zip(&sizes)
        .filter(|_| room > 2)
        .map(|(premise, size)| step(premise, terms, share(*size).max(1)));
    Step { rule: node.rule.name().into(), span: node.span, simple, raw, premises: premises.collect() }
}

fn size(node: &Derivation) -> usize {
    1 + node.premises.iter().map(size).sum::<usize>()
}

fn abbreviated(terms: &Terms, term: Term, notation: Notation) -> String {
    match terms.size(term) {
        size @ 600.. if notation == Notation::Latex => format!("\\text{{({size} symbols)}}"),
        size @ 600.. => format!("(a formula of {size} symbols)"),
        _ => terms.show_as(term, notation),
    }
}

fn latex(node: &Derivation, terms: &Terms, source: &str, out: &mut String) {
    node.premises.iter().for_each(|premise| latex(premise, terms, source, out));
    let code = node.span.text(source).split_whitespace().collect::<Vec<_>>().join(" ");
    let escape = |c: char| match c {
        '{' | '}' | '%' | '&' | '#' | '_' | '$' => format!("\\{c}"),
        '\\' | '^' | '~' => format!("\\char{}{{}}", c as u32),
        _ if c.is_ascii() => c.into(),
        _ => "?".into(),
    };
    let code: String =
        code.chars().take(40).map(escape).chain((code.chars().count() > 40).then(|| "\\ldots".into())).collect();
    let [relation, h, termination] = [node.simple.relation, node.simple.h, node.simple.termination]
        .map(|term| abbreviated(terms, term, Notation::Latex));
    let frame: Vec<String> = node.simple.frame.iter().map(|x| terms.show_as(*x, Notation::Latex)).collect();
    let (axiom, inference) = [("\\AxiomC{}\n", "Unary"), ("", "Unary"), ("", "Binary")][node.premises.len()];
    let judgement =
        format!("\\texttt{{{code}}} : [{relation}]^{{\\{{{}\\}}}}_{{{h}}} \\downarrow {termination}", frame.join(", "));
    *out += &format!("{axiom}\\RightLabel{{{}}}\n\\{inference}InfC{{${judgement}$}}\n", node.rule.name());
}

/// The innermost command around the selection, and one that is a statement of the source where there is one.
fn selected(node: &Derivation, selection: Span) -> Option<&Derivation> {
    let is_statement = node.role == Role::Statement || matches!(node.rule, Rule::Sequence | Rule::Block);
    let is_leaf = node.role == Role::Inlined;
    let inner = node
        .premises
        .iter()
        .filter(|_| !is_leaf)
        .find_map(|premise| selected(premise, selection))
        .filter(|inner| inner.span != node.span || node.role != Role::Statement);
    inner.or((is_statement && node.span.contains(selection)).then_some(node))
}

fn context(
    lowered: &Lowered,
    root: &Derivation,
    node: &Derivation,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Selected, crate::generate::Error> {
    let mut known = None;
    if let Some(found) = calculus::knowledge_at(lowered, root, node.span, terms)? {
        let (before, after) = (prover.readable(terms, found.before)?, prover.readable(terms, found.after)?);
        known = Some((terms.show(before), terms.show(after)));
    }
    Ok(Selected { span: node.span, conclusion: readable(&node.simple, terms, prover)?, known })
}

impl Call for Derive {
    type Reply = Derived;

    fn answer(&self, host: &mut Host) -> Result<Derived, Failure> {
        let (source, terms, prover) = (&self.source, &mut Terms::default(), &mut Prover::new(host));
        let mut program = program::compile(source, self.language, Purpose::Proving).in_source(source)?;
        let method = chosen_method(&program, self.method.as_deref(), self.selection).in_source(source)?;
        let lowered = proof::lower(&program, method, Settings::default(), terms).in_source(source)?;
        let root = calculus::derive(&lowered, terms).in_source(source)?;
        let (mut equivalent, mut difference) = (None, Vec::new());
        if let Some(text) = &self.compare {
            let written = calculus::read_relation(&mut program, &lowered, &root, text, terms).in_formula(text)?;
            match calculus::compare_relation(&program, &lowered, &root, written, terms, prover).in_source(source)? {
                Comparison::Equivalent => equivalent = Some(true),
                Comparison::Different(states, _) => (equivalent, difference) = (Some(false), states),
                Comparison::Unknown => {}
            }
        }
        let node = self.selection.map(|selection| selected(&root, selection).unwrap_or(&root));
        let latex = (self.with_tree && size(&root) <= MAX_NODES).then(|| {
            let mut text = String::from("% Needs the packages amsmath and bussproofs.\n\\begin{prooftree}\n");
            latex(&root, terms, source, &mut text);
            text + "\\end{prooftree}\n"
        });
        Ok(Derived {
            method: program[method].name.clone(),
            simple: readable(&root.simple, terms, prover).in_source(source)?,
            raw: conclusion(&root.raw, terms, |term| terms.show(term)),
            equivalent,
            difference,
            selected: node.map(|node| context(&lowered, &root, node, terms, prover)).transpose().in_source(source)?,
            tree: self.with_tree.then(|| step(&root, terms, MAX_NODES)),
            latex,
        })
    }
}
