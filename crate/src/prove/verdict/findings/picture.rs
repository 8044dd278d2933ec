//! A method's passive flowgraph, and what it tells about one finding.

use crate::error::Error;
use crate::logic::Terms;
use crate::program::{Duty, MethodId, Program};
use crate::prove::ir::{self, Command, GoalId, Kind, Lowered, Reading, Role, Settings};
use crate::prove::methods::flowgraph::{self, Finding, FindingKind, Flowgraph, Passive, Reach, Statement};
use crate::solver::{Effort, Prover};
use crate::syntax::Span;

pub(super) struct Picture {
    pub lowered: Lowered,
    pub graph: Flowgraph,
    pub terms: Terms,
}

impl Picture {
    pub fn of(lowered: Lowered, mut terms: Terms) -> Result<Self, Error> {
        let graph = Passive::new(&Flowgraph::new(&lowered, &mut terms)?, &mut terms).graph;
        Ok(Self { lowered, graph, terms })
    }

    /// `None` if the method cannot be read in this way.
    pub fn with_settings(program: &Program, method: MethodId, settings: Settings) -> Result<Option<Self>, Error> {
        let mut terms = Terms::default();
        let Ok(mut lowered) = ir::lower_unless_refused(program, method, settings, &mut terms)? else { return Ok(None) };
        if settings.reading == Reading::Doubting {
            lowered.loops.iter_mut().for_each(|repeat| repeat.invariants.clear());
        }
        Ok(Self::of(lowered, terms).ok())
    }

    fn duty(&self, node: &flowgraph::Node) -> Option<Duty> {
        if let Statement::Assert(goal, _) = node.statement { Some(self.lowered.goals[goal.0].duty) } else { None }
    }

    /// The nodes that the finding says no run gets past.
    fn nodes_of(&self, finding: &Finding) -> Vec<usize> {
        let is_meant = |node: &flowgraph::Node| match finding.kind {
            FindingKind::Dead => node.role == Role::Statement && !node.is_inlined && finding.span.contains(node.span),
            _ => node.span == finding.span && self.duty(node) == finding.duty,
        };
        (0..self.graph.nodes.len()).filter(|index| is_meant(&self.graph.nodes[*index])).collect()
    }

    /// Whether the finding holds where only an exception ends a run, and without the assumptions at `ignored`.
    pub fn confirms(&mut self, finding: &Finding, ignored: &[Span], prover: &mut Prover) -> Result<bool, Error> {
        let mut graph = self.graph.clone();
        for node in &mut graph.nodes {
            let is_passed = self.duty(node).is_some_and(|duty| !duty.ends_the_run());
            if is_passed || node.role == Role::Stated && ignored.contains(&node.span) {
                node.statement = Statement::Skip;
            }
        }
        let reach = Reach::new(&graph, &mut self.terms);
        let nodes = self.nodes_of(finding);
        for &node in &nodes {
            let passes = match self.graph.nodes[node].statement {
                Statement::Assert(_, holds) => self.terms.and(reach.before[node], holds),
                _ => reach.before[node],
            };
            if !prover.is_impossible(&mut self.terms, passes, Effort::Quick)? {
                return Ok(false);
            }
        }
        Ok(!nodes.is_empty())
    }

    /// Whether something that `is_doubtful` picks can have an effect on the finding.
    pub fn is_preceded(&self, finding: &Finding, is_doubtful: impl Fn(Option<GoalId>, Role) -> bool) -> bool {
        let last = self.nodes_of(finding).pop().unwrap_or(self.graph.nodes.len());
        let in_node = |node: &flowgraph::Node| {
            is_doubtful(if let Statement::Assert(goal, _) = node.statement { Some(goal) } else { None }, node.role)
        };
        let in_command = |command: &Command| {
            is_doubtful(if let Kind::Check(goal, _) = command.kind { Some(goal) } else { None }, command.role)
        };
        // What happens in one turn comes before all of the next.
        let in_turn = |index: usize| {
            let repeat = &self.lowered.loops[index];
            let measures = repeat.measure.iter().flat_map(|measure| [measure.bounded, measure.decreases]);
            let mut goals = repeat.invariants.iter().map(|invariant| invariant.kept).chain(measures);
            goals.any(|goal| is_doubtful(Some(goal), Role::Inner))
                || repeat.parts().into_iter().any(|part| part.any(&self.lowered.loops, in_command))
        };
        let mut earlier_loops = (0..self.lowered.loops.len()).filter(|index| self.comes_before(*index, last));
        self.graph.nodes[..last].iter().any(in_node) || earlier_loops.any(in_turn)
    }

    fn comes_before(&self, repeat: usize, node: usize) -> bool {
        self.graph.cuts.iter().any(|(own, head)| *own == repeat && *head < node)
    }

    /// For each goal, whether it is one against overflow and is not proved.
    pub fn possible_overflows(&mut self, prover: &mut Prover) -> Result<Vec<bool>, Error> {
        let reach = Reach::new(&self.graph, &mut self.terms);
        let mut is_possible = vec![false; self.lowered.goals.len()];
        for (node, before) in self.graph.nodes.iter().zip(reach.before) {
            if let Statement::Assert(goal, fits) = node.statement
                && self.duty(node) == Some(Duty::NoOverflow)
            {
                is_possible[goal.0] |= !prover.follows(&mut self.terms, before, fits, Effort::Quick)?;
            }
        }
        Ok(is_possible)
    }
}
