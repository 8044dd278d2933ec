//! `derive` and `verify`.

use super::{
    NEGATIVE, SUCCESS,
    arguments::{Deriving, Verifying},
    output::{note_idle_options, print, print_json},
    terminal::Terminal,
};
use crate::api::{Accuracy, Derive, Derived, Failure, Language, Qualifier, Step, Verdict, Verified, Verify, listed};

pub fn derive(terminal: &mut Terminal, options: &Deriving) -> Result<u8, Failure> {
    let source = terminal.read(&options.file)?;
    let language = terminal.language();
    let compare = options.compare.clone();
    let method = options.of.clone();
    let with_tree = options.tree || options.latex;
    let is_typeset = options.latex && !terminal.json;
    let idle = [("--raw", options.raw), ("--tree", options.tree)];
    note_idle_options(&idle.map(|(name, is_given)| (name, is_given && is_typeset)), "with `--latex`");
    let request = Derive { source, language, compare, method, with_tree, selection: None };
    let Derived { method, simple, raw, equivalent, difference, tree, latex, notes, .. } = terminal.ask(&request)?;
    if terminal.json {
        let mut reply = serde_json::json!(simple);
        let more = [
            ("method", serde_json::json!(method)),
            ("raw", serde_json::json!(raw)),
            ("tree", serde_json::json!(tree)),
            ("latex", serde_json::json!(latex)),
            ("notes", serde_json::json!(notes)),
        ];
        let compared = [("equivalent", serde_json::json!(equivalent)), ("difference", serde_json::json!(difference))];
        more.into_iter()
            .chain(compared.into_iter().filter(|_| options.compare.is_some()))
            .for_each(|(key, value)| reply[key] = value);
        print_json(&reply);
    } else if options.latex {
        print(&latex.unwrap_or_else(|| "% The derivation is too large to typeset.\n".into()));
    } else {
        let shown = if options.raw { raw } else { simple };
        print(&format!("frame:          {{{}}}\n", shown.frame.join(", ")));
        print_formula("relation:", &shown.relation, &shown.qualifiers.relation);
        print_formula("side condition:", &shown.side_condition, &shown.qualifiers.side_condition);
        print_formula("termination:", &shown.termination, &shown.qualifiers.termination);
        shown.obligations.iter().for_each(|goal| print(&format!("provided that:  {goal}\n")));
        tree.iter().for_each(|tree| print_tree(tree, 0, options.raw));
        notes.iter().for_each(|note| print(&format!("{note}\n")));
        let relation = match shown.qualifiers.relation.accuracy {
            Accuracy::Exact => "the relation",
            _ => "the derived relation, which is an approximation",
        };
        match equivalent {
            Some(true) => print(&format!("The formula is equivalent to {relation}.\n")),
            Some(false) => print(&format!(
                "The formula is not equivalent to {relation}. Only one of the two holds for {}.\n",
                listed(&difference)
            )),
            None if options.compare.is_some() => {
                print("The solver could not tell whether the formula is equivalent.\n")
            }
            None => {}
        }
    }
    Ok(if options.compare.is_none() || equivalent == Some(true) { SUCCESS } else { NEGATIVE })
}

fn print_formula(heading: &str, formula: &str, qualifier: &Qualifier) {
    print(&format!("{heading:16}{formula}\n"));
    qualifier.sentences().iter().for_each(|sentence| print(&format!("{:18}{sentence}\n", "")));
}

fn print_tree(step: &Step, depth: usize, raw: bool) {
    let conclusion = if raw { &step.raw } else { &step.simple };
    let remark = if conclusion.qualifiers.relation.accuracy == Accuracy::Exact { "" } else { "  (approximation)" };
    print(&format!("{}{}: {}{remark}\n", "  ".repeat(depth), step.rule, conclusion.relation));
    step.premises.iter().for_each(|premise| print_tree(premise, depth + 1, raw));
}

pub fn verify(terminal: &mut Terminal, options: &Verifying) -> Result<u8, Failure> {
    let source = terminal.read(&options.file)?;
    let language = terminal.language();
    let is_unbounded = language == Language::Commands;
    note_idle_options(
        &[("--overflow", options.overflow && is_unbounded)],
        "in the command language, whose integers are unbounded",
    );
    let reply =
        terminal.ask(&Verify { source, language, method: options.method.into(), overflow: options.overflow })?;
    if terminal.json {
        print_json(&reply)
    } else {
        print(&describe(&reply, terminal.name()))
    }
    Ok(if reply.verdict == Verdict::Verified { SUCCESS } else { NEGATIVE })
}

fn describe(reply: &Verified, name: &str) -> String {
    let mut lines = Vec::new();
    for obligation in &reply.obligations {
        let result = if obligation.result == Verdict::Verified { "proved" } else { obligation.result.word() };
        lines.push(format!("{name}:{}: {result}: {}", obligation.line, obligation.message));
        lines.extend(
            obligation.explanation().filter(|_| reply.counterexample.is_none()).map(|text| format!("    {text}")),
        );
    }
    lines.extend(reply.findings.iter().map(|finding| {
        format!("{name}:{}: {}: {}", finding.line, format!("{:?}", finding.kind).to_lowercase(), finding.message)
    }));
    if let Some(found) = &reply.counterexample {
        let occasion = match found.is_in_initializer {
            true => found.initialization(),
            false => format!("Run `{}` with {}", found.method, found.describe_inputs()),
        };
        lines.push(format!("{occasion}: in line {}, {}.", found.line, found.failure));
        lines.extend(found.is_about_proof.then(|| found.meaning().into()));
    }
    let notes: Vec<&str> =
        reply.terminates.then_some("terminates").into_iter().chain(reply.caveats.iter().map(String::as_str)).collect();
    lines.push(if notes.is_empty() {
        reply.verdict.word().into()
    } else {
        format!("{} ({})", reply.verdict.word(), notes.join("; "))
    });
    lines.join("\n") + "\n"
}
