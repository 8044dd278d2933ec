//! Establish: a small change to the code that makes a claim true.

use super::claims::{Inquiry, Truth, viewpoint};
use crate::generate::Error;
use crate::program::{Duty, Node, Program, Stmt, StmtKind};
use crate::proof::{Replayer, Studied};
use crate::run::Inputs;
use crate::solver::Prover;
use crate::syntax::{Span, Token, tokenize};

const MAX_MUTANTS: usize = 1500;
const MAX_PROOFS: usize = 6;
const RUNS: u64 = 150;
const STEPS_PER_RUN: u64 = 20_000;

/// Each operator can take the place of the others in its row.
const FAMILIES: &[&[&str]] = &[
    &["<", "<=", ">", ">=", "==", "!="],
    &["+", "-", "*", "/", "%"],
    &["+=", "-=", "*=", "="],
    &["++", "--"],
    &["&&", "||"],
    &["true", "false"],
];

/// The part, or the method up to the label and to the end of the loops around that. And what in there is no code.
fn region(program: &Program, label: &str, body: Span) -> (Span, Vec<Span>) {
    let (mut region, mut loops, mut stated) = (body, Vec::new(), Vec::new());
    program.walk(&mut |node| {
        let Node::Stmt(Stmt { kind, span, .. }) = node else { return };
        match kind {
            StmtKind::Labelled(_, name, _) if name == label => region = *span,
            StmtKind::Point(name) if name == label => {
                region.end =
                    loops.iter().filter(|it: &&Span| it.end > span.start).fold(span.start, |end, it| end.max(it.end))
            }
            StmtKind::Loop(_) => loops.push(*span),
            StmtKind::Clause(..) | StmtKind::Assert(..) => stated.push(*span),
            _ => {}
        }
    });
    (region, stated)
}

/// Changes of one token, operators first.
fn mutants(source: &str, program: &Program, label: &str, body: Span) -> Vec<String> {
    let ((region, stated), mut edits) = (region(program, label, body), [Vec::new(), Vec::new(), Vec::new()]);
    let is_code = |span: Span| {
        region.start <= span.start
            && span.end <= region.end
            && !stated.iter().any(|it| it.start <= span.start && span.end <= it.end)
    };
    let mut names: Vec<&str> = program
        .locals
        .iter()
        .map(|it| &*it.name)
        .chain(program.fields.iter().map(|it| &*it.name))
        .filter(|name| !name.is_empty())
        .collect();
    names.sort_unstable();
    names.dedup();
    for (token, span) in tokenize(source).0.into_iter().filter(|(_, span)| is_code(*span)) {
        let text = span.text(source);
        let family = FAMILIES.iter().filter(|family| family.contains(&text)).flat_map(|family| family.iter());
        edits[0].extend(family.map(|other| (span, other.to_string())));
        if let Ok(number) = text.parse::<i32>().map(i64::from) {
            edits[0].extend(
                [number + 1, number - 1, 0, 1, 2]
                    .map(|other| (span, if other < 0 { format!("({other})") } else { other.to_string() })),
            );
            edits[2].extend(names.iter().map(|name| (span, name.to_string())));
        } else if matches!(token, Token::Identifier(_)) && names.contains(&text) {
            edits[1].extend(names.iter().chain(&["0", "1"]).map(|name| (span, name.to_string())));
            edits[2].extend(
                [format!("({text} + 1)"), format!("({text} - 1)"), format!("(-{text})")].map(|other| (span, other)),
            );
        }
    }
    let edits = edits.into_iter().flatten().filter(|(span, text)| span.text(source) != text).take(MAX_MUTANTS);
    edits
        .map(|(span, text)| format!("{}{text}{}", &source[..span.start as usize], &source[span.end as usize..]))
        .collect()
}

impl Inquiry {
    /// On how many inputs the label is reached. `None` if one of them breaks the claim, or the text does not compile.
    fn arrivals(&self, label: &str, claim: &str, inputs: &[Inputs]) -> Option<usize> {
        let (program, method) = self.program(label, Some(claim)).ok()?;
        let replayer = Replayer::new(&program, method, Default::default());
        inputs.iter().try_fold(0, |count, inputs| {
            let watched = replayer.watch(inputs, STEPS_PER_RUN).0;
            (!matches!(watched.broken, Some((Duty::Query, _))))
                .then(|| count + usize::from(watched.reached.contains(label)))
        })
    }

    /// The source with which the claim is proved and the label is still reached. That can be the source as it is.
    pub fn establish(&self, label: &str, claim: &str, prover: &mut Prover) -> Result<Option<String>, Error> {
        let Studied { program, lowered, .. } = self.study(label, Some(claim))?;
        let replayer = Replayer::new(&program, lowered.method, Default::default());
        let mut inputs: Vec<Inputs> = (0..RUNS).map(|attempt| replayer.guess(&lowered.inputs, attempt * 3)).collect();
        match self.verify(label, claim, prover)? {
            Truth::Holds => return Ok(Some(self.source.clone())),
            Truth::Fails(found) => inputs.insert(0, found.inputs),
            _ => {}
        }
        let body = program[viewpoint(&program, label)?.method].body.as_ref().map_or(Span::default(), |body| body.span);
        let (all, mut survivors) = (mutants(&self.source, &program, label, body), Vec::new());
        for (done, source) in all.iter().enumerate() {
            prover.host.report("Trying repairs", done, all.len());
            let mutant = Self { source: source.clone(), ..self.clone() };
            survivors
                .extend(mutant.arrivals(label, claim, &inputs).filter(|count| *count > 0).map(|count| (count, mutant)));
        }
        // A change that only keeps runs away from the label comes last.
        survivors.sort_by_key(|(count, _)| std::cmp::Reverse(*count));
        for (_, mutant) in survivors.into_iter().take(MAX_PROOFS) {
            if matches!(mutant.decide(label, claim, prover), Ok(Truth::Holds)) {
                return Ok(Some(mutant.source));
            }
        }
        Ok(None)
    }
}
