//! What has been found out about a program's obligations.

use super::{Counterexample, Obligation, Verdict};
use crate::logic::Terms;
use crate::prove::ir::Lowered;
use crate::prove::methods::flowgraph::Finding;
use crate::syntax::Span;

/// A method after its proof.
pub struct Judged {
    pub lowered: Lowered,
    pub terms: Terms,
    /// One for each goal.
    pub obligations: Vec<Obligation>,
}

#[derive(Clone, Debug, Default)]
pub struct Report {
    /// In source order.
    pub obligations: Vec<Obligation>,
    pub counterexample: Option<Counterexample>,
    pub findings: Vec<Finding>,
    /// The loops and recursive calls whose termination is not claimed.
    pub unmeasured: Vec<Span>,
    /// How many questions the search for dead code asked, and how many nodes there are to ask about.
    pub reachability_questions: [usize; 2],
}

impl Report {
    pub fn verdict(&self) -> Verdict {
        self.obligations.iter().map(|obligation| obligation.verdict).max().unwrap_or(Verdict::Verified)
    }

    /// A goal that occurs several times, as in a method that is called twice, is one obligation.
    pub(super) fn add(&mut self, obligation: Obligation) {
        match self.obligations.iter_mut().find(|known| (known.duty, known.span) == (obligation.duty, obligation.span)) {
            Some(known) if known.verdict < obligation.verdict => *known = obligation,
            Some(_) => {}
            None => self.obligations.push(obligation),
        }
    }

    /// A run can place a fault a little differently than the proof does. Then it counts against the innermost open
    /// obligation of its kind that overlaps it, or else the first.
    pub(super) fn mark_refuted(&mut self, found: &Counterexample) -> Span {
        let alike = || self.obligations.iter().filter(|it| it.duty == found.duty);
        let open = || alike().filter(|it| it.verdict != Verdict::Verified).map(|it| it.span);
        let overlapping = open().filter(|span| span.start < found.span.end && found.span.start < span.end);
        let span = match alike().any(|it| it.span == found.span) {
            true => found.span,
            false => overlapping.min_by_key(|span| span.end - span.start).or(open().next()).unwrap_or(found.span),
        };
        self.add(Obligation::new(found.duty, span, Verdict::Refuted));
        span
    }

    pub(super) fn refute(&mut self, found: Counterexample) {
        let span = self.mark_refuted(&found);
        // A fault of the code matters more than one of an invariant.
        self.counterexample.take_if(|known| known.duty.is_a_proof_aid() && !found.duty.is_a_proof_aid());
        self.counterexample.get_or_insert(Counterexample { span, ..found });
    }
}
