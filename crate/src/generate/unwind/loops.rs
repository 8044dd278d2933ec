//! Loops: unwound turn by turn, or replaced by their `INVARIANT`.

use super::{
    Flow, Halt, Jump, Unwinder, flawed, inexpressible,
    state::{Content, Symbolic, survivors},
};
use crate::generate::Cause;
use crate::logic::{Sort, Term};
use crate::program::{Expr, ExprKind, Loop, LoopKind, MethodId, Node, Program, library::Builtin};
use crate::run::Reason;
use crate::syntax::{Span, tree::BinaryOp};
use std::rc::Rc;

/// What the turns of a loop can change.
#[derive(Default)]
struct Changes<'p> {
    /// Locals of the loop's own method, and fields.
    variables: Vec<&'p Expr>,
    /// The arrays whose elements are assigned, where the loop's own method names them.
    arrays: Vec<&'p Expr>,
    any_array: bool,
    stores_references: bool,
    prints: bool,
    calls: Vec<MethodId>,
}

impl<'p> Changes<'p> {
    fn of(repeat: &'p Loop, program: &'p Program) -> Self {
        let mut changes = Self::default();
        repeat.walk_turn(&mut |node| changes.note(node, true));
        let mut next = 0;
        while let Some(method) = changes.calls.get(next) {
            program[*method].body.iter().for_each(|body| body.walk(&mut |node| changes.note(node, false)));
            next += 1;
        }
        changes
    }

    fn note(&mut self, node: Node<'p>, in_own_method: bool) {
        let Node::Expr(expr) = node else { return };
        match (&expr.kind, expr.assigned()) {
            (ExprKind::Call(method, _), _) if !self.calls.contains(method) => self.calls.push(*method),
            (ExprKind::Library(Builtin::System(_), _), _) => self.prints = true,
            (ExprKind::Library(builtin @ Builtin::Arrays(_), arguments), _) if builtin.has_effects() => {
                self.any_array = true;
                self.stores_references |= arguments[0].ty.element().is_some_and(|element| element.is_reference());
            }
            (_, Some(Expr { kind: ExprKind::Element(array, _), ty, .. })) => {
                self.stores_references |= ty.is_reference();
                if in_own_method { self.arrays.push(array) } else { self.any_array = true }
            }
            (_, Some(variable)) if in_own_method || matches!(variable.kind, ExprKind::Field(_)) => {
                self.variables.push(variable)
            }
            _ => {}
        }
    }
}

/// A quantifier would have to be unwound as far as the loop itself, so it is left to the run.
fn for_the_solver(invariant: &Expr) -> Vec<&Expr> {
    match &invariant.kind {
        _ if !invariant.has_quantifier() => vec![invariant],
        ExprKind::Binary(BinaryOp::And, left, right) => [for_the_solver(left), for_the_solver(right)].concat(),
        _ => Vec::new(),
    }
}

impl<'p> Unwinder<'p> {
    pub(super) fn any_loop(&mut self, repeat: &'p Loop, span: Span) -> Flow<()> {
        self.execute_all(&repeat.init)?;
        let mark = self.jumps.len();
        survivors(if repeat.summaries.is_empty() { self.unwind(repeat, span) } else { self.summarize(repeat, span) })?;
        self.land(mark, |jump| jump == Jump::Break(repeat.target));
        self.alive()
    }

    /// Lets the runs in which the condition is false leave the loop.
    fn test(&mut self, repeat: &'p Loop) -> Flow<()> {
        let holds = repeat.condition.as_ref().map_or(Ok(Term::TRUE), |condition| self.term(condition))?;
        let leaving = self.split(holds);
        if leaving.path != Term::FALSE {
            self.jumps.push((Jump::Break(repeat.target), leaving, Symbolic::Unset));
        }
        self.alive()
    }

    fn turn(&mut self, repeat: &'p Loop) -> Flow<()> {
        let mark = self.jumps.len();
        survivors(self.execute_all(repeat.bind.iter().chain([&repeat.body])))?;
        self.land(mark, |jump| jump == Jump::Continue(repeat.target));
        self.alive()?;
        self.execute_all(&repeat.update)
    }

    /// Ends when no run is left in the loop, which the terms' intervals usually show long before `LOOP` does.
    fn unwind(&mut self, repeat: &'p Loop, span: Span) -> Flow<()> {
        let mut last_path = self.state.path;
        let mut open_turns = 0;
        for turns in 0u32.. {
            let mark = self.jumps.len();
            let mut going = if turns == 0 { Ok(()) } else { self.turn(repeat) };
            if turns > 0 || repeat.kind != LoopKind::Do {
                going = going.and_then(|()| self.test(repeat));
            }
            self.unwound.entry(span).and_modify(|most| *most = turns.max(*most)).or_insert(turns);
            if let Some((allowed, note)) = &repeat.turns {
                let cause = Cause::Annotation(Reason::Turns);
                if !allowed.contains(turns.into()) {
                    self.forbid_jumps(mark, cause, *note);
                }
                if i64::from(turns) == allowed.max() {
                    going = going.and_then(|()| self.require(Term::FALSE, cause, *note));
                }
            }
            going?;
            // A turn counts against the depth only if the values decide about it, or the run is very long.
            open_turns += u32::from(std::mem::replace(&mut last_path, self.state.path) != self.state.path);
            if open_turns > self.depth || (turns > 100 * self.depth && self.state.path != Term::TRUE) {
                break;
            }
        }
        self.cut_off()
    }

    /// The runs go on all the same, so that an unsat core can tell this constraint from later ones.
    fn forbid_jumps(&mut self, mark: usize, cause: Cause, span: Span) {
        let paths: Vec<Term> = self.jumps[mark..].iter().map(|(_, state, _)| state.path).collect();
        let leaving = self.terms.any(paths);
        let own = std::mem::replace(&mut self.state.path, leaving);
        self.forbid(Term::TRUE, cause, span);
        self.state.path = own;
    }

    /// Starts the last turn from any state that meets the invariant. The interpreter checks it in every turn.
    fn summarize(&mut self, repeat: &'p Loop, span: Span) -> Flow<()> {
        let invariant = |it: &mut Self| {
            let mut parts = repeat
                .summaries
                .iter()
                .flat_map(|summary| for_the_solver(summary).into_iter().map(|part| (part, summary.span)));
            parts.try_for_each(|(part, span)| it.constrain(part, Reason::Summary, span))
        };
        if repeat.kind == LoopKind::Do {
            self.turn(repeat)?;
        }
        invariant(self)?;
        self.forget(&Changes::of(repeat, self.program), span)?;
        invariant(self)?;
        self.test(repeat)?;
        self.turn(repeat)?;
        self.require(Term::FALSE, Cause::Annotation(Reason::Summary), repeat.summaries[0].span)
    }

    fn unknown(&mut self, sort: Sort) -> Term {
        self.fresh += 1;
        self.terms.variable(&format!("later!{}", self.fresh), sort)
    }

    fn forgotten(&mut self, value: &Symbolic, span: Span) -> Symbolic {
        match value {
            Symbolic::Term(term) => Symbolic::Term(self.unknown(self.terms.sort(*term))),
            _ => Symbolic::Opaque("a string or an array variable that a loop with an INVARIANT changes", span),
        }
    }

    fn forget(&mut self, changes: &Changes<'p>, span: Span) -> Flow<()> {
        if changes.stores_references {
            return inexpressible("a loop with an INVARIANT that stores strings or arrays in an array", span);
        }
        for variable in &changes.variables {
            let value = Sort::exact(variable.ty).map_or(Symbolic::Null, |sort| Symbolic::Term(self.unknown(sort)));
            *self.variable(variable)? = if value == Symbolic::Null { self.forgotten(&value, span) } else { value };
        }
        if changes.prints {
            self.state.output = Symbolic::Opaque("the output of a loop with an INVARIANT", span);
        }
        let mut named = Some(Vec::new()).filter(|_| !changes.any_array);
        for array in &changes.arrays {
            let is_outer = matches!(array.kind, ExprKind::Local(local) if self.program[local].span.start < span.start);
            match (is_outer.then(|| self.variable(array)?.targets()), &mut named) {
                (Some(Err(Halt::Internal(flaw))), _) => return flawed(flaw),
                (Some(Ok(targets)), Some(named)) => named.extend(targets.keys().copied()),
                _ => named = None,
            }
        }
        let mut heap = std::mem::take(&mut self.state.heap);
        for (_, object) in heap.iter_mut().filter(|(id, _)| named.as_ref().is_none_or(|named| named.contains(*id))) {
            match &mut Rc::make_mut(object).content {
                Content::Table(table) => *table = self.unknown(self.terms.sort(*table)),
                Content::Cells(cells) => {
                    let numbers = cells.iter_mut().filter(|cell| matches!(cell, Symbolic::Term(_)));
                    numbers.for_each(|cell| *cell = self.forgotten(cell, span));
                }
            }
        }
        self.state.heap = heap;
        Ok(())
    }
}
