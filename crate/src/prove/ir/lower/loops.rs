//! Loops, with their invariants and with what they leave unchanged.

use super::{
    Lowerer, Lowering, Reading, beyond_proofs,
    effects::Area,
    model,
    writes::{Root, Writes},
};
use crate::logic::{Sort, Term, VariableRole};
use crate::program::{self, Duty, ExprKind, Language, LoopKind, Target};
use crate::prove::ir::{Command, Invariant, Jump, Kind, Loop, Measure, modified_by};
use crate::syntax::{Diagnostic, Span};

impl Lowerer<'_> {
    pub(super) fn any_loop(&mut self, written: &program::Loop, span: Span) -> Lowering<()> {
        written.init.iter().try_for_each(|stmt| self.statement(stmt))?;
        let Some(own) = written.frame.as_ref().filter(|_| self.settings.reading == Reading::Proof) else {
            return self.all_turns(written, span);
        };
        let frame = self.frame_from_here(&own.places, span)?;
        let named = frame.terms();
        self.allowed.push(frame);
        let ((), commands) = self.apart(|lowerer| lowerer.all_turns(written, span))?;
        self.allowed.pop();
        // Tools disagree on whether such a place is that of the first turn or of each.
        let modified = modified_by(&commands.iter().collect::<Vec<_>>(), &self.loops);
        if named.into_iter().any(|term| self.terms.mentions(term, &modified)) {
            let what = "an `assignable` clause whose places move while its loop runs";
            return Err(Diagnostic::unsupported(own.span, what, "Name all elements, as in `a[*]`."));
        }
        self.out.extend(commands);
        Ok(())
    }

    fn all_turns(&mut self, written: &program::Loop, span: Span) -> Lowering<()> {
        if written.kind != LoopKind::Do {
            return self.repeat(written, span);
        }
        // The first turn comes before the invariant has to hold. In it, `continue` leaves only that turn.
        let first_turn = self.new_target();
        let both = self.collect(span, |lowerer| {
            let mut body = lowerer.alone(&written.body)?;
            let mut loops = std::mem::take(&mut lowerer.loops);
            redirect(&mut body, &mut loops, written.target, first_turn);
            lowerer.loops = loops;
            lowerer.emit(Kind::Labelled(first_turn, Box::new(body)), written.body.span);
            lowerer.repeat(written, span)
        })?;
        self.emit(Kind::Labelled(written.target, Box::new(both)), span);
        Ok(())
    }

    fn repeat(&mut self, written: &program::Loop, span: Span) -> Lowering<()> {
        let index = self.loops.len();
        let before = self.behind;
        let scope = self.scope;
        let nothing = Command::sequence(Vec::new(), span);
        let visible = self.visible();
        self.loops.push(Loop {
            span,
            kind: written.kind,
            target: written.target,
            test: nothing.clone(),
            guard: Term::TRUE,
            guard_span: written.condition.as_ref().map(|condition| condition.span),
            body: nothing.clone(),
            update: nothing.clone(),
            invariants: Vec::new(),
            measure: None,
            long_measure: None,
            on_entry: Vec::new(),
            counter: None,
            modified: Vec::new(),
            forget: nothing,
            visible,
        });
        self.behind = Some(index);
        let first_temporary = self.temporaries.len();
        let first_need = self.needed.len();
        // The methods of proof know a measure of one term. Several are checked by plain commands.
        let several = written
            .decreases
            .as_ref()
            .filter(|it| it.measure_terms().len() > 1 && self.settings.reading == Reading::Proof);
        self.loops[index].long_measure = several.map(|measure| measure.span);
        let mut earlier = Vec::new();
        let (guard, test) = self.apart(|lowerer| {
            let terms = several.map(|measure| lowerer.measure(measure)).transpose()?.unwrap_or_default();
            earlier = terms.into_iter().map(|term| lowerer.copy(term, span)).collect();
            written.condition.as_ref().map_or(Ok(Term::TRUE), |condition| lowerer.value(condition))
        })?;
        let outer_walks = self.walked_lists.len();
        self.note_walked_list(written);
        let test = Command::sequence(test, self.loops[index].guard_span.unwrap_or(span));
        let body = self.collect(written.body.span, |lowerer| {
            if let Some(measure) = several {
                let bounded = lowerer.terms.none_is_negative(&earlier);
                lowerer.oblige(bounded, Duty::MeasureBounded, measure.span);
            }
            written.bind.iter().chain([&written.body]).try_for_each(|stmt| lowerer.statement(stmt))
        })?;
        self.walked_lists.truncate(outer_walks);
        self.scope = scope;
        self.behind = Some(index);
        let writes = Writes::of(self.program, &self.summaries, |visit| written.walk_turn(visit));
        let anywhere: Vec<_> =
            writes.members.iter().filter(|(_, root)| *root == Root::Unknown).map(|it| it.0).collect();
        let mut kept = Vec::new();
        let update = self.collect(span, |lowerer| {
            written.update.iter().try_for_each(|stmt| lowerer.statement(stmt))?;
            if let Some(measure) = several {
                let now = lowerer.measure(measure)?;
                let decreases = lowerer.terms.comes_before(&now, &earlier);
                lowerer.oblige(decreases, Duty::MeasureDecreases, measure.span);
            }
            kept = lowerer.invariants_for_loop(first_need, &anywhere);
            lowerer.show_invariants(&kept, Term::FALSE, Duty::ClassInvariantInLoop, span)
        })?;
        let mut modified = modified_by(&[&test, &body, &update], &self.loops);
        modified.retain(|variable| !self.temporaries[first_temporary..].contains(variable));
        self.loops[index].guard = guard;
        let forget = self.collect(span, |lowerer| {
            lowerer.forget(written, &writes, &modified, index, span)?;
            lowerer.assume_invariants(&kept, None, span)
        })?;
        let repeat = &mut self.loops[index];
        repeat.test = test;
        repeat.body = body;
        repeat.update = update;
        repeat.modified = modified;
        repeat.forget = forget;
        self.annotate(written, index, before)?;
        self.behind = before;
        self.show_invariants(&kept, Term::FALSE, Duty::ClassInvariantInLoop, span)?;
        self.behind = Some(index);
        self.emit(Kind::Loop(index), span);
        Ok(())
    }

    fn forget(
        &mut self,
        written: &program::Loop,
        writes: &Writes,
        modified: &[Term],
        index: usize,
        span: Span,
    ) -> Lowering<()> {
        let next = model::next(self.terms);
        let mut areas = Vec::new();
        if self.program.language == Language::Java {
            areas = self.written_areas(writes);
            self.forget_elements(&self.narrowed_by_frame(written, areas.clone()), span);
        }
        if modified.contains(&next) {
            self.forget_allocations(&writes.made, span);
        }
        if modified.contains(&next) || areas.iter().any(|area| self.holds_references(area)) {
            self.describe_heap(&areas, None, span)?;
        }
        let is_model = |variable: &Term| self.terms.role(*variable).is_some_and(VariableRole::is_model);
        let own = modified.iter().copied().filter(|variable| !is_model(variable)).collect();
        self.emit(Kind::Havoc(own), span);
        for shown in self.loops[index].visible.clone() {
            let zero = self.terms.int(0);
            let known = match shown.length {
                Some(length) if modified.contains(&length) => self.terms.less_equal(zero, length),
                None if modified.contains(&shown.term) => self.any_value_of(shown.term, shown.ty, self.may_be_null),
                _ => Term::TRUE,
            };
            self.assume(known, span);
        }
        // It needs no proof that a for-each loop's index counts up from zero.
        if let (LoopKind::ForEach, Some(ExprKind::Binary(_, index, length))) =
            (written.kind, written.condition.as_ref().map(|it| &it.kind))
        {
            let [index, length] = [self.formula(index)?, self.formula(length)?];
            let zero = self.terms.int(0);
            let bounds = [self.terms.less_equal(zero, index), self.terms.less_equal(index, length)];
            bounds.into_iter().for_each(|bound| self.assume(bound, span));
        }
        Ok(())
    }

    /// A range in the loop's own `assignable` says more than its code does.
    fn narrowed_by_frame(&self, written: &program::Loop, mut areas: Vec<Area>) -> Vec<Area> {
        // The first turn of a `do` loop can have made arrays, which the frame counts as new.
        let is_checked = written.frame.is_some() && self.settings.reading == Reading::Proof;
        let Some(frame) = self.allowed.last().filter(|_| is_checked && written.kind != LoopKind::Do) else {
            return areas;
        };
        for area in &frame.areas {
            let (Area::Elements(_, _, Some(_)), Some(ty)) = (area, area.array_type()) else { continue };
            if areas.iter().any(|area| area.array_type() == Some(ty)) {
                areas.retain(|area| area.array_type() != Some(ty));
                areas.extend(frame.areas.iter().filter(|area| area.array_type() == Some(ty)));
                areas.push(Area::NewArrays(ty));
            }
        }
        areas
    }

    fn annotate(&mut self, written: &program::Loop, index: usize, before: Option<usize>) -> Lowering<()> {
        let decreases = written.decreases.as_ref().filter(|_| self.settings.reading == Reading::Proof);
        let annotations = || written.invariants.iter().chain(decreases);
        if let Some(bad) = annotations().find(|formula| self.frames.len() > 1 && formula.mentions_old()) {
            return beyond_proofs("`\\old` in a method that is called and has no contract", bad.span);
        }
        let has_several = decreases.is_some_and(|it| it.measure_terms().len() > 1);
        let decreases = decreases.filter(|_| !has_several);
        let annotations = || written.invariants.iter().chain(decreases);
        let translate =
            |lowerer: &mut Self| annotations().map(|formula| lowerer.formula(formula)).collect::<Lowering<Vec<_>>>();
        let strict = self.program.language == Language::Commands;
        // In the command language, `old` in a loop's annotations is the loop's entry.
        let (mut formulas, snapshots) =
            if strict { self.with_own_past(translate)? } else { (translate(self)?, Default::default()) };
        self.loops[index].on_entry = snapshots.into_iter().map(|(variable, ghost)| (ghost, variable)).collect();
        match decreases.and_then(|measure| Some((measure.span, formulas.pop()?))) {
            Some((span, term)) => {
                let bounded = self.goal(Duty::MeasureBounded, span);
                let decreases = self.goal(Duty::MeasureDecreases, span);
                self.loops[index].measure = Some(Measure {
                    term,
                    before: self.terms.fresh("term", Sort::INT),
                    span,
                    bounded,
                    decreases,
                    strict,
                });
            }
            None if written.kind == LoopKind::ForEach || has_several => {}
            None => self.unmeasured.push(self.loops[index].span),
        }
        for (formula, span) in formulas.into_iter().zip(written.invariants.iter().map(|invariant| invariant.span)) {
            let on_entry = self.goal(Duty::InvariantOnEntry, span);
            let kept = self.goal(Duty::InvariantKept, span);
            self.goals[on_entry.0].behind = before;
            self.loops[index].invariants.push(Invariant { formula, span, on_entry, kept });
        }
        Ok(())
    }
}

/// Turns each `continue` of one loop into a `break` to another target.
fn redirect(command: &mut Command, loops: &mut Vec<Loop>, from: Target, to: Target) {
    match &mut command.kind {
        Kind::Jump(jump) if *jump == Jump::Continue(from) => *jump = Jump::Break(to),
        Kind::Sequence(all) => all.iter_mut().for_each(|inner| redirect(inner, loops, from, to)),
        Kind::Scope(_, inner) | Kind::Labelled(_, inner) => redirect(inner, loops, from, to),
        Kind::If(_, yes, no) => [yes, no].into_iter().for_each(|inner| redirect(inner, loops, from, to)),
        Kind::Try { body, catches, finally } => {
            let inner = [&mut **body]
                .into_iter()
                .chain(catches.iter_mut().map(|catch| &mut catch.1))
                .chain(finally.as_deref_mut());
            inner.for_each(|inner| redirect(inner, loops, from, to));
        }
        Kind::Loop(index) => {
            let mut body = loops[*index].body.clone();
            redirect(&mut body, loops, from, to);
            loops[*index].body = body;
        }
        _ => {}
    }
}
