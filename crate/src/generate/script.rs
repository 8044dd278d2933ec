//! A skeleton's encoding as SMT-LIB text.

use super::{
    Exceptions, Skeleton,
    unwind::{self, Encoding, Unencoded},
};
use crate::logic::{Script, Term};
use crate::syntax::{Diagnostic, Lines, Span};

/// How many turns of a loop are unwound while nothing bounds it. A later depth is used only if runs get that far.
pub(super) const DEPTHS: [u32; 4] = [16, 64, 256, 1024];
/// Up to this depth, long runs are included from the start. Beyond it, only when the short ones are too few.
pub(super) const EAGER_DEPTH: u32 = 64;

/// Writes the placeholders and their domains, and then each constraint through `constrain`.
pub(super) fn write_encoding(
    encoding: &Encoding,
    source: &str,
    mut constrain: impl FnMut(usize, String) -> String,
) -> (Script, Vec<String>) {
    let mut script = Script::default();
    let lines = Lines::new(source);
    script.command("; The placeholders, named by line and column. Types up to int have 32 bits; a boolean is 0 or 1.");
    let cells = encoding.cells.iter().map(|cell| script.term(&encoding.terms, *cell)).collect();
    encoding.facts.iter().for_each(|fact| script.assert(&encoding.terms, *fact));
    for (index, (cause, span, holds)) in encoding.constraints.iter().enumerate() {
        script.command(&format!("\n; Line {}: rule out that {}.", lines.line(span.start), cause.describe()));
        let text = script.term(&encoding.terms, *holds);
        script.command(&constrain(index, text));
    }
    (script, cells)
}

/// The encoding of a skeleton as a script that any SMT solver can read.
pub fn emit_smt(skeleton: &Skeleton) -> Result<String, Diagnostic> {
    let encode = |depth| unwind::encode(skeleton, Exceptions::Never, depth);
    let encoding = match encode(EAGER_DEPTH) {
        Err(Unencoded::Inexpressible(_)) => encode(DEPTHS[0]),
        other => other,
    };
    let encoding = encoding.map_err(|(Unencoded::Inexpressible(why) | Unencoded::Internal(why))| why)?;
    let (mut script, cells) = write_encoding(&encoding, &skeleton.source, |_, holds| format!("(assert {holds})"));
    if encoding.beyond != Term::FALSE {
        script.command("\n; Leave out the runs that go on beyond the unwinding.");
        let beyond = script.term(&encoding.terms, encoding.beyond);
        script.command(&format!("(assert (not {beyond}))"));
    }
    script.command("\n(check-sat)");
    if !cells.is_empty() {
        script.command(&format!("(get-value ({}))", cells.join(" ")));
    }
    let lines = Lines::new(&skeleton.source);
    let unwound = |(span, turns): (&Span, &u32)| {
        format!("; The loop in line {} is unwound {turns} times.\n", lines.line(span.start))
    };
    Ok(encoding.unwound.iter().map(unwound).chain([script.take()]).collect())
}
