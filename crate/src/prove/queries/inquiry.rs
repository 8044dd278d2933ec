//! What a query is about: a program, a label in it, and what is assumed so far.

use crate::error::Error;
use crate::program::{self, ClauseKind, Language, MethodId, Probe, Program, Purpose, Type, Viewpoint};
use crate::prove::ir::Studied;
use crate::syntax::{Diagnostic, Span, closest};

/// A program, and for some of its labels what is assumed there.
#[derive(Clone, Debug, PartialEq)]
pub struct Inquiry {
    pub source: String,
    pub language: Language,
    pub assumptions: Vec<(String, String)>,
}

pub fn viewpoint(program: &Program, label: &str) -> Result<Viewpoint, Diagnostic> {
    let names = || program.labels.iter().map(|(name, ..)| &**name);
    let unknown = |hint: String| Diagnostic::new(Span::default(), format!("There is no single label `{label}`"), hint);
    match program.labels.iter().filter(|(name, ..)| name == label).collect::<Vec<_>>()[..] {
        [&(_, method, scope)] => Ok(Viewpoint { method, scope, has_past: true, has_result: false }),
        [] => {
            Err(unknown(closest(label, names()).map_or(format!("Write `Label {label};` at the place."), |similar| {
                format!("Did you mean `{similar}`?")
            })))
        }
        _ => Err(unknown("Give each label a name of its own.".into())),
    }
}

impl Inquiry {
    /// The program with the assumptions attached, and this claim if there is one.
    pub fn program(&self, label: &str, claim: Option<&str>) -> Result<(Program, MethodId), Vec<Diagnostic>> {
        let mut program = program::compile(&self.source, self.language, Purpose::Querying)?;
        let assumed = self.assumptions.iter().map(|(label, text)| (&**label, ClauseKind::Assume, &**text));
        for (label, kind, text) in assumed.chain(claim.map(|text| (label, ClauseKind::Assert, text))) {
            let formula =
                program.formula(text, Type::BOOLEAN, viewpoint(&program, label).map_err(|problem| vec![problem])?)?;
            program.probes.push(Probe { label: label.into(), kind, formula });
        }
        let method = viewpoint(&program, label).map_err(|problem| vec![problem])?.method;
        Ok((program, method))
    }

    /// The same as commands, read as in a proof. No answer to a query may rest on that, since it trusts each contract.
    pub fn study(&self, label: &str, claim: Option<&str>) -> Result<Studied, Error> {
        let (program, method) = self.program(label, claim)?;
        Ok(Studied::of(program, method)?)
    }
}
