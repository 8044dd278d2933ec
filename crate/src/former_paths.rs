//! The module paths of the first release. Programs that were written against them keep compiling.

pub mod proof {
    pub use crate::prove::ir::{
        Case, Command, Goal, GoalId, Invariant, Jump, Kind, Loop, Lowered, Measure, Probes, Reading, Role, Settings,
        Shown, Studied, formula_term, is_named, known_by_contract, lower, methods_to_prove, modified_by,
        variables_in_scope,
    };
    pub use crate::prove::verdict::{Counterexample, Obligation, Outcome, Replayer, Verdict, decide};
}

pub mod calculus {
    pub use crate::prove::methods::calculus::{
        Comparison, Derivation, Judgement, Knowledge, Rule, States, compare, compare_relation, conditions, derive,
        knowledge_at, outer_viewpoint, read_relation,
    };
}

pub mod verify {
    pub use crate::prove::methods::flowgraph::{
        Direction, Finding, FindingKind, Flowgraph, Node, Passive, Reach, Search, Statement, cases, findings,
        reachable, whole_condition,
    };
}

pub mod symbolic {
    pub use crate::prove::methods::symbolic::{
        Executor, Leaf, LoopRule, MAX_PATHS, Paths, Pieces, Rule, Sequent, cases, explore, remaining_program,
    };
}

pub mod loops {
    pub use crate::prove::loops::{
        Arrival, Form, Samples, Solved, State, Walker, horn_invariants, suggested_by_the_text,
    };
}

pub mod analysis {
    pub use crate::prove::queries::{Captured, Inquiry, Truth, viewpoint};
    pub use crate::prove::verdict::{Method, Report, Request, judge, suggest_invariants, suggest_measures};
}

impl crate::run::Misconception {
    /// What the student seems to have assumed, as a clause, and what is true.
    #[doc(hidden)]
    pub fn describe(self) -> (&'static str, &'static str) {
        let (assumption, truth) = self.sentences();
        (assumption.trim_start_matches("You seem to assume ").trim_end_matches('.'), truth)
    }
}
