//! Calls: by the callee's contract, or else by its body.

use super::{
    Lowerer, Lowering, Reading, beyond_proofs,
    effects::{self, Area},
    model,
};
use crate::logic::{Sort, Term};
use crate::program::{
    Contract, Duty, ExceptionClass, Expr, FieldId, LoopKind, Method, MethodId, Node, Stmt, StmtKind, Type,
};
use crate::prove::ir::{Command, Ground, Kind, KnownCall, Role};
use crate::syntax::Span;

/// How many calls may be written out inside one another.
const MAX_INLINING: usize = 24;

impl Lowerer<'_> {
    pub(super) fn call(&mut self, id: MethodId, arguments: &[Expr], span: Span) -> Lowering<Option<Term>> {
        let method = &self.program[id];
        let mut passed = Vec::new();
        for (parameter, argument) in method.parameters.iter().zip(arguments) {
            match self.is_followed(argument.ty) && self.is_followed(self.program[*parameter].ty) {
                true => passed.push((*parameter, self.held_value(argument, true)?)),
                false => self.discard(argument)?,
            }
        }
        self.require_initialized(method.class, span)?;
        let result = self.sort_of(method.result).map(|sort| self.temporary(&method.name, sort));
        let has_plain_body = method.body.is_some() && !effects::can_reach(self.program, id, id);
        if effects::is_modular(self.program, id) && !(self.settings.reading == Reading::Doubting && has_plain_body) {
            let outer = self.bindings.clone();
            self.bindings.extend(passed);
            let measure = method.contract.decreases.as_ref().map(|measure| self.formula(measure)).transpose();
            let commands = self.apart(|lowerer| lowerer.by_contract(id, result, span));
            self.bindings = outer;
            self.measure_call(id, measure?, span)?;
            let role = Role::Contract(self.calls.len());
            self.calls.push(self.known_call(id, span));
            self.out.push(Command::new(Kind::Sequence(commands?.1), span).with_role(role));
        } else {
            self.inline(id, passed, result, span)?;
        }
        Ok(result)
    }

    /// What a native method promises for every call is all that it is.
    fn is_doubted(&self, callee: &Method) -> bool {
        self.settings.reading == Reading::Doubting && (callee.body.is_some() || !callee.contract.requires.is_empty())
    }

    fn known_call(&self, callee: MethodId, span: Span) -> KnownCall {
        let program = self.program;
        let known_by = match &program[callee] {
            Method { body: None, .. } if !self.is_doubted(&program[callee]) => Ground::NativeCall(span),
            Method { body: None, .. } => Ground::Contract(span),
            method if self.is_doubted(method) || !method.contract.is_given() => Ground::OpaqueCall(span),
            _ => Ground::Contract(span),
        };
        // For each loop and each recursion that the call leads to, whether it has a `decreases`.
        let mut measured = Vec::new();
        for id in program.used_by([callee]).methods {
            measured.extend(effects::can_reach(program, id, id).then(|| program[id].contract.decreases.is_some()));
            program.walk_method(id, &mut |node| match node {
                Node::Stmt(Stmt { kind: StmtKind::Loop(repeat), .. }) if repeat.kind != LoopKind::ForEach => {
                    measured.push(repeat.decreases.is_some())
                }
                _ => {}
            });
        }
        let ending = if measured.contains(&false) { Ground::CallMayNotEnd(span) } else { Ground::CallEnds(span) };
        KnownCall { span, callee, known_by, ending: (!measured.is_empty()).then_some(ending) }
    }

    fn inline(
        &mut self,
        id: MethodId,
        passed: Vec<(crate::program::LocalId, Term)>,
        result: Option<Term>,
        span: Span,
    ) -> Lowering<()> {
        if self.frames.len() > MAX_INLINING {
            return beyond_proofs(
                &format!("more than {MAX_INLINING} calls inside one another that have no contract"),
                span,
            );
        }
        let method = &self.program[id];
        let exit = self.new_target();
        let scope = std::mem::replace(&mut self.scope, method.parameters.last().copied());
        self.frames.push((id, exit, result));
        let outer_frames = self.allowed.len();
        let call = self.collect(span, |lowerer| {
            if method.contract.is_pure && lowerer.settings.reading == Reading::Proof {
                let nothing = lowerer.frame_from_here(&[], span)?;
                lowerer.allowed.push(nothing);
            }
            for (parameter, value) in passed {
                if let Some(shown) = lowerer.shown_local(parameter) {
                    lowerer.temporaries.push(shown.term);
                    lowerer.emit(Kind::Assign(shown.term, value), span);
                }
            }
            let body =
                lowerer.collect(span, |lowerer| method.body.iter().try_for_each(|body| lowerer.statement(body)))?;
            lowerer.emit(Kind::Labelled(exit, Box::new(body)), span);
            Ok(())
        })?;
        self.frames.pop();
        self.allowed.truncate(outer_frames);
        self.scope = scope;
        self.out.push(call.with_role(Role::Inlined));
        Ok(())
    }

    /// A call that can lead back to the proved method has to make its `decreases` term smaller.
    fn measure_call(&mut self, callee: MethodId, measure: Option<Term>, span: Span) -> Lowering<()> {
        let proved = self.frames[0].0;
        let leads_back = callee == proved || effects::can_reach(self.program, callee, proved);
        if !leads_back || self.settings.reading != Reading::Proof {
            return Ok(());
        }
        let Some((own, measure)) = self.program[proved].contract.decreases.as_ref().zip(measure) else {
            self.unmeasured.push(span);
            return Ok(());
        };
        let own = self.earlier(|lowerer| lowerer.formula(own))?;
        let zero = self.terms.int(0);
        let bounded = self.terms.less_equal(zero, own);
        let decreases = self.terms.less(measure, own);
        self.oblige(bounded, Duty::MeasureBounded, span);
        self.oblige(decreases, Duty::MeasureDecreases, span);
        Ok(())
    }

    fn by_contract(&mut self, id: MethodId, result: Option<Term>, span: Span) -> Lowering<()> {
        let Method { contract, body, result: result_type, .. } = &self.program[id];
        let nothing = Contract::default();
        let is_doubted = self.is_doubted(&self.program[id]);
        let contract = if is_doubted { &nothing } else { contract };
        if is_doubted && result.is_some() && *result_type == Type::STRING {
            return beyond_proofs("a string from a recursive method that is not verified", span);
        }
        for condition in &contract.requires {
            let holds = self.formula(condition)?;
            self.oblige(holds, Duty::Precondition, span);
        }
        if !is_doubted {
            self.pass_no_null(id, span);
        }
        let mut areas = match &contract.assignable {
            Some(places) => self.areas(places)?,
            None => self.written_areas(&self.summaries[id.index()].clone()),
        };
        // The contents of memory that was not in use are unknown anyway.
        areas.retain(|area| !matches!(area, Area::NewArrays(_)));
        self.stay_within_allowed(&areas, span);
        let ((kept, signals, promises), snapshots) = self.with_own_past(|lowerer| {
            let kept = lowerer.kept_in_each_case(contract, &areas)?;
            let signals = lowerer.signals_of(contract)?;
            lowerer.formula.result = result;
            let mut promises = contract.ensures.iter().map(|it| lowerer.formula(it)).collect::<Lowering<Vec<_>>>()?;
            promises.extend(result.filter(|_| !is_doubted).and_then(|result| lowerer.is_as_defined(id, result, span)));
            Ok((kept, signals, promises))
        })?;
        for (variable, ghost) in snapshots {
            self.temporaries.push(ghost);
            self.emit(Kind::Assign(ghost, variable), span);
        }
        self.forget_elements(&areas, span);
        let fields: Vec<FieldId> =
            areas.iter().filter_map(|area| if let Area::Field(field) = area { Some(*field) } else { None }).collect();
        let mut changed: Vec<(Term, Type)> =
            fields.iter().filter_map(|field| Some((self.field_variable(*field)?, self.program[*field].ty))).collect();
        changed.extend(result.map(|result| (result, *result_type)));
        if changed.iter().any(|(_, ty)| ty.is_array())
            || areas.iter().any(|area| area.array_type().is_some_and(|ty| ty.dimensions > 1))
        {
            self.forget_allocations(span);
        }
        for (variable, ty) in changed {
            let is_choice = body.is_none() && Some(variable) == result;
            self.out.push(Command::new(Kind::Havoc(vec![variable]), span).with_role(if is_choice {
                Role::Choice
            } else {
                Role::Inner
            }));
            let known = match ty.bounds().filter(|_| is_choice) {
                Some(bounds) => model::between(self.terms, variable, bounds),
                None if Some(variable) == result && !is_doubted && !self.can_get_null(id) => {
                    self.any_value_of(variable, ty, false)
                }
                None => self.any_value_of(variable, ty, self.may_be_null),
            };
            self.assume(known, span);
        }
        self.out.extend(kept.into_iter().map(|fact| Command::new(Kind::Assume(fact), span).with_role(Role::Stated)));
        self.throw_signalled(signals, span);
        if is_doubted {
            self.throw_any_of(self.handlers.clone(), span);
        } else if self.catches_stack_overflow() && self.leads_to_recursion(id) {
            self.throw_any_of(vec![ExceptionClass::StackOverflow], span);
        }
        self.out.extend(
            promises.into_iter().map(|promise| Command::new(Kind::Assume(promise), span).with_role(Role::Stated)),
        );
        Ok(())
    }

    /// From anywhere but its arguments, which have none.
    fn can_get_null(&self, callee: MethodId) -> bool {
        let program = self.program;
        let uses = program.used_by([callee]);
        let mut found = uses.fields.iter().any(|field| program[*field].ty.is_array());
        for method in uses.methods.iter().map(|id| &program[*id]) {
            match &method.body {
                Some(body) => body.walk(&mut |node| found |= super::makes_null(node)),
                None => found = true,
            }
        }
        found && self.may_be_null
    }

    fn leads_to_recursion(&self, callee: MethodId) -> bool {
        self.program.used_by([callee]).methods.into_iter().any(|id| effects::can_reach(self.program, id, id))
    }

    /// With a `catch`. A `finally` only lets it pass.
    fn catches_stack_overflow(&self) -> bool {
        let catches_it = |node: Node| {
            let Node::Stmt(Stmt { kind: StmtKind::Try(attempt), .. }) = node else { return false };
            attempt
                .catches
                .iter()
                .flat_map(|catch| catch.standard_classes())
                .any(|class| ExceptionClass::StackOverflow.is_a(class))
        };
        self.is_handled(ExceptionClass::StackOverflow) && self.program.any(catches_it)
    }

    /// One way for each of these. An exception that no handler catches ends the run.
    fn throw_any_of(&mut self, classes: Vec<ExceptionClass>, span: Span) {
        for class in classes {
            let returns = self.temporary("returns", Sort::BOOL);
            self.emit(Kind::Havoc(vec![returns]), span);
            self.guard_against(returns, class, span);
        }
    }

    /// The callee was proved for references that are not null.
    fn pass_no_null(&mut self, id: MethodId, span: Span) {
        if !self.may_be_null || self.program[id].body.is_none() {
            return;
        }
        let parameters = self.program[id]
            .parameters
            .iter()
            .filter_map(|parameter| Some((*self.bindings.get(parameter)?, self.program[*parameter].ty)));
        let mut references: Vec<(Term, Type)> = parameters.collect();
        for field in self.program.used_by([id]).fields {
            let shown = self.shown_field(field).filter(|_| !self.may_be_born_null(field, id));
            references.extend(shown.map(|shown| (shown.term, shown.ty)));
        }
        for (reference, ty) in references.into_iter().filter(|(_, ty)| ty.is_array()) {
            let holds = self.has_no_null(reference, ty);
            self.oblige(holds, Duty::NoNullPassed, span);
        }
    }

    fn has_no_null(&mut self, reference: Term, ty: Type) -> Term {
        let Some(element) = ty.element() else { return Term::TRUE };
        let k = self.terms.fresh("k", Sort::INT);
        let zero = self.terms.int(0);
        let (cells, length) = model::contents(self.terms, ty, reference);
        let inside = self.terms.within(zero, k, length);
        let row = self.terms.select(cells, k);
        let row_is_whole = self.has_no_null(row, element);
        let each = self.terms.entails(inside, row_is_whole);
        let facts = [self.terms.unequal(reference, zero), self.terms.forall(&[k], each)];
        self.terms.conjunction(facts)
    }

    /// What the callee may write, the proved method must be allowed to write.
    pub(super) fn stay_within_allowed(&mut self, areas: &[Area], span: Span) {
        for area in areas {
            let Some(ty) = area.array_type() else {
                if let Area::Field(field) = area {
                    self.write_field(*field, span);
                }
                continue;
            };
            let r = self.terms.fresh("r", Sort::INT);
            let i = self.terms.fresh("i", Sort::INT);
            let next = model::next(self.terms);
            if let Some(allowed) = self.may_write(ty, r, i) {
                let zero = self.terms.int(0);
                let length = model::contents(self.terms, ty, r).1;
                let premises = [self.lies_in(&[*area], ty, r, i, next), self.terms.within(zero, i, length)];
                let written = self.terms.conjunction(premises);
                let covered = self.terms.entails(written, allowed);
                let holds = self.terms.forall(&[r, i], covered);
                self.oblige(holds, Duty::Assignable, span);
            }
        }
    }
}
