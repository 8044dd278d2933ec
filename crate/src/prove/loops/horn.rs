//! Asks Z3's engine for Horn clauses which invariants would prove all goals.

use crate::logic::{Atom, INTEGER_DEFINITIONS, Op, Script, Sort, Substitution, Term, Terms, sort_text};
use crate::prove::ir::Lowered;
use crate::prove::methods::flowgraph::{Flowgraph, Passive, Reach, Statement};
use crate::solver::{Answer, Prover, Sexp, SolverError, read_term};
use std::collections::HashMap;

const BUDGET: u32 = 1_500_000;
/// Z3 would answer with quantifiers for what it has inlined or sliced away.
const OPTIONS: &str = "\
    (set-option :fp.xform.inline_linear false)\
    (set-option :fp.xform.inline_eager false)\
    (set-option :fp.xform.slice false)";

/// A loop's unknown invariant. As a term it is a lookup in an array, so that the passive form renames its arguments.
struct Unknown {
    index: usize,
    array: Term,
    arguments: Vec<Term>,
}

fn unknown(lowered: &mut Lowered, index: usize, terms: &mut Terms) -> Unknown {
    let arguments: Vec<Term> = lowered.loops[index]
        .visible
        .iter()
        .map(|it| it.term)
        .filter(|term| [Sort::INT, Sort::BOOL].contains(&terms.sort(*term)))
        .collect();
    let array = terms.fresh("invariant", (0..=arguments.len()).fold(Sort::BOOL, |sort, _| sort.array(Atom::Int)));
    let [zero, one] = [0, 1].map(|value| terms.int(value));
    let lookup = |array, argument: &Term| {
        let number = if terms.sort(*argument) == Sort::BOOL { terms.ite(*argument, one, zero) } else { *argument };
        terms.select(array, number)
    };
    let applied = arguments.iter().chain([&zero]).fold(array, lookup);
    lowered.add_invariant(index, applied);
    Unknown { index, array, arguments }
}

/// The loop and the arguments, if the term is an unknown invariant.
fn application(mut term: Term, unknowns: &[Unknown], terms: &Terms) -> Option<(usize, Vec<Term>)> {
    let mut arguments = Vec::new();
    let is_formula = terms.sort(term) == Sort::BOOL;
    while let (Op::Select, &[array, index]) = (terms.op(term), terms.arguments(term)) {
        arguments.insert(0, index);
        term = array;
    }
    unknowns.iter().find(|it| it.array == term && is_formula).map(|it| (it.index, arguments))
}

fn clause(body: Term, head: Term, unknowns: &[Unknown], terms: &mut Terms) -> String {
    let mut script = Script::default();
    let mut markers = Substitution::new();
    let mut bindings = String::new();
    let whole = terms.raw(Op::Implies, &[body, head], Sort::BOOL);
    let mut variables = terms.free_variables(whole);
    variables.retain(|variable| unknowns.iter().all(|it| it.array != *variable));
    for term in terms.subterms(&[whole], false) {
        let Some((index, arguments)) = application(term, unknowns, terms) else { continue };
        let marker = terms.fresh("holds", Sort::BOOL);
        let arguments: Vec<String> = arguments.iter().map(|argument| script.closed_text(terms, *argument)).collect();
        bindings += &format!("({} (loop{index} {}))", script.closed_text(terms, marker), arguments.join(" "));
        markers.insert(term, marker);
    }
    let [body, head] = [body, head].map(|term| terms.substitute(term, &markers));
    let declared: String = variables
        .iter()
        .map(|x| format!("({} {})", script.closed_text(terms, *x), sort_text(terms.sort(*x))))
        .collect();
    format!(
        "(assert (forall ((unused Int){declared}) (let ((nothing 0){bindings}) (=> {} {}))))\n",
        script.closed_text(terms, body),
        script.closed_text(terms, head)
    )
}

fn definition(model: &[Sexp], unknown: &Unknown, terms: &mut Terms) -> Option<Term> {
    let name = format!("loop{}", unknown.index);
    let [_, _, parameters, _, body] = model
        .first()?
        .items()
        .iter()
        .map(Sexp::items)
        .find(|items| items.get(1).and_then(Sexp::atom) == Some(&name))?
    else {
        return None;
    };
    let [zero, one] = [0, 1].map(|value| terms.int(value));
    let mut names = HashMap::new();
    for (parameter, argument) in parameters.items().iter().zip(unknown.arguments.iter().chain([&zero])) {
        names.insert(
            parameter.items().first()?.atom()?.to_string(),
            if terms.sort(*argument) == Sort::BOOL { terms.ite(*argument, one, zero) } else { *argument },
        );
    }
    read_term(terms, body, &names)
}

/// Candidates for these loops. Whatever goes wrong here only means that there are none.
pub fn horn_invariants(
    lowered: &Lowered,
    loops: &[usize],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Vec<(usize, Term)>, SolverError> {
    let mut lowered = lowered.clone();
    let unknowns: Vec<Unknown> = loops.iter().map(|index| unknown(&mut lowered, *index, terms)).collect();
    let Ok(active) = Flowgraph::new(&lowered, terms) else { return Ok(Vec::new()) };
    let mut graph = Passive::new(&active, terms).graph;
    let mut goals = Vec::new();
    for (position, node) in graph.nodes.iter_mut().enumerate() {
        let Statement::Assert(_, holds) = node.statement else { continue };
        let is_head = application(holds, &unknowns, terms).is_some();
        goals.push((position, holds, is_head));
        if is_head {
            node.statement = Statement::Skip;
        }
    }
    let reach = Reach::new(&graph, terms);
    let mut script = String::from(OPTIONS);
    script.extend(INTEGER_DEFINITIONS.lines());
    script.extend(
        unknowns
            .iter()
            .map(|it| format!("(declare-fun loop{} ({}) Bool)", it.index, "Int ".repeat(it.arguments.len() + 1))),
    );
    for (position, holds, is_head) in goals {
        let broken = if is_head { Term::TRUE } else { terms.not(holds) };
        let body = terms.and(reach.before[position], broken);
        // On anything else, the engine rarely succeeds, and need not keep to its budget.
        if !terms.is_linear(&[body, holds]) {
            return Ok(Vec::new());
        }
        script += &clause(body, if is_head { holds } else { Term::FALSE }, &unknowns, terms);
    }
    let mut session = prover.apart("HORN", BUDGET)?;
    let model = if matches!(session.ask(&(script + "(check-sat)")), Ok(Answer::Sat)) {
        session.send("(get-model)").unwrap_or_default()
    } else {
        Vec::new()
    };
    Ok(unknowns.iter().filter_map(|it| Some((it.index, definition(&model, it, terms)?))).collect())
}
