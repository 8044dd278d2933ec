//! The calculus: relations, termination conditions, and the tree of rules.

mod wording;

use super::{Call, Failure, Host, Language, Purpose, Qualifier, Span, problem::Locate};
use crate::logic::{Term, Terms};
use crate::program::{self, MethodId, Program};
use crate::prove::ir::{self, Ground, Lowered, Qualified, Role, Settings};
use crate::prove::methods::calculus::{self, Comparison, Derivation, Rule, States};
use crate::solver::{Effort, Prover};
use crate::syntax::Diagnostic;
use serde::{Deserialize, Serialize};
use wording::{Wording, size};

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
    pub qualifiers: Qualifiers,
}

/// How far each formula of a conclusion can be believed. They belong wherever it is shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Qualifiers {
    pub relation: Qualifier,
    pub side_condition: Qualifier,
    pub termination: Qualifier,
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

impl Step {
    /// Whether this is the rule for a loop, where obligations arise. The other rules only pass them on.
    pub fn is_loop(&self) -> bool {
        self.rule == Rule::Loop(0).name()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Selected {
    pub span: Span,
    pub conclusion: Conclusion,
    /// What is known before and after the command.
    pub known: Option<(String, String)>,
    /// What that rests on, in sentences.
    pub known_rests_on: Vec<String>,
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
    /// Sentences about all of the formulas.
    pub notes: Vec<String>,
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
        None => all().find(around).or(program.entry).or(ir::methods_to_prove(program).pop()),
    };
    found.ok_or_else(|| {
        Diagnostic::new(
            Span::default(),
            "There is no such method here",
            "Write a method with a body, or check its name.",
        )
    })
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
    wording: &mut Wording,
    prover: &mut Prover,
) -> Result<Selected, crate::error::Error> {
    let conclusion = wording.readable(node, prover)?;
    let Some(found) = calculus::knowledge_at(lowered, root, node.span, wording.terms)? else {
        return Ok(Selected { span: node.span, conclusion, known: None, known_rests_on: Vec::new() });
    };
    let is_later = |span: Span| lowered.body.span.contains(span) && span.start >= node.span.end;
    let mut grounds = root.all_grounds();
    grounds.retain(|ground| !ground.span().is_some_and(is_later));
    grounds.extend((lowered.assumptions(true) != lowered.assumptions(false)).then_some(Ground::Precondition));
    let (before, _) = wording.readable_formula(Qualified::covering(found.before, grounds.clone()), prover)?;
    let (after, qualifier) = wording.readable_formula(Qualified::covering(found.after, grounds), prover)?;
    Ok(Selected { span: node.span, conclusion, known: Some((before, after)), known_rests_on: qualifier.rests_on })
}

impl Call for Derive {
    type Reply = Derived;

    fn answer(&self, host: &mut Host) -> Result<Derived, Failure> {
        let source = &self.source;
        let terms = &mut Terms::default();
        let prover = &mut Prover::new(host);
        let mut program = program::compile(source, self.language, Purpose::Proving).in_source(source)?;
        let method = chosen_method(&program, self.method.as_deref(), self.selection).in_source(source)?;
        let lowered = ir::lower(&program, method, Settings::default(), terms).in_source(source)?;
        let root = calculus::derive(&lowered, terms).in_source(source)?;
        let mut equivalent = None;
        let mut difference = Vec::new();
        if let Some(text) = &self.compare {
            let written = calculus::read_relation(&mut program, &lowered, &root, text, terms).in_formula(text)?;
            let known = terms.conjunction(lowered.assumptions(false));
            let known = States(terms).before(known);
            let safe = terms.and(known, root.claims().side_condition.exact().unwrap_or(Term::TRUE));
            // With no state to compare them on, any two formulas would be equivalent.
            let is_never_safe = prover.is_impossible(terms, safe, Effort::Quick).in_source(source)?;
            let formulas = [written, if is_never_safe { known } else { safe }];
            match calculus::compare_relation_given(&program, &lowered, &root, formulas, terms, prover)
                .in_source(source)?
            {
                Comparison::Equivalent => equivalent = Some(true),
                Comparison::Different(states, _) => {
                    equivalent = Some(false);
                    difference = states;
                }
                Comparison::Unknown => {}
            }
        }
        let node = self.selection.map(|selection| selected(&root, selection).unwrap_or(&root));
        let wording = &mut Wording::new(source, &lowered, terms);
        let latex = (self.with_tree && size(&root) <= MAX_NODES).then(|| wording.latex(&root));
        let simple = wording.readable(&root, prover).in_source(source)?;
        let raw = wording.raw(&root);
        let selected =
            node.map(|node| context(&lowered, &root, node, wording, prover)).transpose().in_source(source)?;
        let tree = self.with_tree.then(|| wording.step(&root, MAX_NODES));
        wording.terms.require_no_internal_error()?;
        let overflow =
            (self.language == Language::Java).then(|| "It is taken for granted that no number overflows.".into());
        Ok(Derived {
            method: program[method].name.clone(),
            simple,
            raw,
            equivalent,
            difference,
            selected,
            tree,
            latex,
            notes: wording.note_on_first_values().into_iter().chain(overflow).collect(),
        })
    }
}
