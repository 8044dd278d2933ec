//! Calls: by the callee's contract, or else by its body.

use super::{Lowerer, Lowering, Reading, beyond_proofs, effects::Area, model, writes};
use crate::logic::{Sort, Term};
use crate::program::{
    Contract, Duty, ExceptionClass, Expr, FieldId, LocalId, LoopKind, Method, MethodId, MethodKind, Node, Stmt,
    StmtKind, Type,
};
use crate::prove::ir::{Command, Ground, Kind, KnownCall, Role};
use crate::syntax::Span;

/// How many calls may be written out inside one another.
const MAX_INLINING: usize = 24;

pub(super) type Passed = Vec<(LocalId, Term)>;

impl Lowerer<'_> {
    pub(super) fn call(&mut self, id: MethodId, arguments: &[Expr], span: Span) -> Lowering<Option<Term>> {
        if let [shown] = arguments
            && self.program[id].span.is_in_library()
            && self.program[id].name == "text"
            && (self.program.list_element(shown.ty).is_some()
                || self.program.unboxed(shown.ty).is_primitive()
                || shown.ty == Type::STRING)
        {
            // No code of the program runs for that.
            return self.some_object(&Expr::text("", span), |it| it.discard(shown)).map(Some);
        }
        self.refuse_library(id, span)?;
        let passed = self.pass_arguments(&self.program[id].parameters, arguments)?;
        self.require_initialized(self.program[id].class, span)?;
        self.invoke(id, passed, span)
    }

    pub(super) fn pass_arguments(&mut self, parameters: &[LocalId], arguments: &[Expr]) -> Lowering<Passed> {
        let mut passed = Vec::new();
        for (parameter, argument) in parameters.iter().zip(arguments) {
            match self.is_followed(argument.ty) && self.is_followed(self.program[*parameter].ty) {
                true => passed.push((*parameter, self.held_value(argument, true)?)),
                false if self.program.proves_objects() && self.is_followed(self.program[*parameter].ty) => {
                    return beyond_proofs(
                        &format!("a value of type `{}`", self.program.type_name(argument.ty)),
                        argument.span,
                    );
                }
                false => self.discard(argument)?,
            }
        }
        Ok(passed)
    }

    pub(super) fn invoke(&mut self, id: MethodId, passed: Passed, span: Span) -> Lowering<Option<Term>> {
        let method = &self.program[id];
        let has_plain_body = method.body.is_some() && !writes::can_reach(self.program, id, id);
        if writes::is_modular(self.program, id) && !(self.settings.reading == Reading::Doubting && has_plain_body) {
            return self.call_by_contract(id, passed, span);
        }
        let result = self.sort_of(method.result).map(|sort| self.temporary(&method.name, sort));
        self.inline(id, passed.clone(), result, span)?;
        if let Some(result) = result.filter(|_| method.contract.is_pure && method.contract.definition.is_none()) {
            let outer = self.bindings.clone();
            self.bindings.extend(passed);
            self.is_as_defined(id, result, span).into_iter().for_each(|fact| self.assume(fact, span));
            self.bindings = outer;
        }
        Ok(result)
    }

    pub(super) fn call_by_contract(&mut self, id: MethodId, passed: Passed, span: Span) -> Lowering<Option<Term>> {
        let method = &self.program[id];
        let result = self.sort_of(method.result).map(|sort| self.temporary(&method.name, sort));
        let outer = self.bindings.clone();
        self.bindings.extend(passed);
        let measure = method.contract.decreases.as_ref().map(|measure| self.measure(measure)).transpose();
        self.unfinished = self.unfinished_object(id);
        let commands = self.apart(|lowerer| lowerer.by_contract(id, result, span));
        self.unfinished = None;
        self.bindings = outer;
        self.measure_call(id, measure?, span)?;
        let role = Role::Contract(self.calls.len());
        self.calls.push(self.known_call(id, span));
        self.out.push(Command::new(Kind::Sequence(commands?.1), span).with_role(role));
        Ok(result)
    }

    /// `this(…)` and `super(…)`. The object is not finished yet, so its invariants cannot be asked for.
    pub(super) fn delegate(&mut self, id: MethodId, passed: Passed, span: Span) -> Lowering<()> {
        let outer = self.bindings.clone();
        self.bindings.extend(passed.clone());
        let is_given = self.program[id].contract.is_given();
        let checked = if is_given { self.meet_precondition(id, &self.program[id].contract, span) } else { Ok(()) };
        self.bindings = outer;
        checked.and_then(|()| self.inline(id, passed, None, span))
    }

    fn meet_precondition(&mut self, id: MethodId, contract: &Contract, span: Span) -> Lowering<()> {
        for condition in &contract.requires {
            let holds = self.formula(condition)?;
            self.oblige(holds, Duty::Precondition, span);
        }
        if !self.is_doubted(&self.program[id]) {
            self.pass_no_null(id, span);
        }
        Ok(())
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
            measured.extend(writes::can_reach(program, id, id).then(|| program[id].contract.decreases.is_some()));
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

    fn inline(&mut self, id: MethodId, passed: Passed, result: Option<Term>, span: Span) -> Lowering<()> {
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
    fn measure_call(&mut self, callee: MethodId, measure: Option<Vec<Term>>, span: Span) -> Lowering<()> {
        let proved = self.frames[0].0;
        let program = self.program;
        let overriders = if self.is_dispatching { program.overriders(callee) } else { Default::default() };
        let leads_back =
            overriders.iter().chain([&callee]).any(|id| *id == proved || writes::can_reach(program, *id, proved));
        let written = |id: MethodId| program[id].contract.decreases.as_ref().map(|term| term.span);
        let measure = measure.filter(|_| overriders.iter().all(|id| written(*id) == written(callee)));
        if !leads_back || self.settings.reading != Reading::Proof {
            return Ok(());
        }
        let both = self.program[proved].contract.decreases.as_ref().zip(measure);
        let Some((own, mut measure)) = both else {
            self.unmeasured.push(span);
            return Ok(());
        };
        let mut own = self.earlier(|lowerer| lowerer.measure(own))?;
        let length = own.len().max(measure.len());
        [&mut own, &mut measure].into_iter().for_each(|terms| terms.resize(length, self.terms.int(0)));
        let bounded = self.terms.none_is_negative(&own);
        let decreases = self.terms.comes_before(&measure, &own);
        self.oblige(bounded, Duty::MeasureBounded, span);
        self.oblige(decreases, Duty::MeasureDecreases, span);
        Ok(())
    }

    fn by_contract(&mut self, id: MethodId, result: Option<Term>, span: Span) -> Lowering<()> {
        let Method { contract, body, result: result_type, is_abstract, kind, .. } = &self.program[id];
        let nothing = Contract::default();
        let is_doubted = self.is_doubted(&self.program[id]);
        let contract = if is_doubted { &nothing } else { contract };
        if is_doubted && result.is_some() && *result_type == Type::STRING {
            return beyond_proofs("a string from a recursive method that is not verified", span);
        }
        self.meet_precondition(id, contract, span)?;
        self.invariants_at_call(contract, span)?;
        let mut areas = match &contract.assignable {
            Some(places) => self.areas(places)?,
            None => self.written_areas(&self.summaries[id.index()].clone()),
        };
        // The contents of memory that was not in use are unknown anyway.
        areas.retain(|area| !matches!(area, Area::NewArrays(_)));
        self.stay_within_allowed(&areas, span);
        areas.iter().for_each(|area| self.spare_walked_lists(area, span));
        let made = self.program[id]
            .this()
            .filter(|_| *kind == MethodKind::Constructor)
            .and_then(|this| self.bindings.get(&this).copied());
        for field in made.iter().flat_map(|_| self.program.members_of(self.program[id].class)) {
            areas.push(Area::Member(field, made));
        }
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
        if made.is_some() {
            let one = self.terms.int(1);
            self.take_references(one, span);
        }
        let fields: Vec<FieldId> =
            areas.iter().filter_map(|area| if let Area::Field(field) = area { Some(*field) } else { None }).collect();
        let mut changed: Vec<(Term, Type)> =
            fields.iter().filter_map(|field| Some((self.field_variable(*field)?, self.program[*field].ty))).collect();
        changed.extend(result.map(|result| (result, *result_type)));
        let changes_references = areas.iter().any(|area| self.holds_references(area));
        let may_make = changes_references || changed.iter().any(|(_, ty)| self.is_reference(*ty));
        if may_make {
            self.forget_allocations(&self.summaries[id.index()].made.clone(), span);
        }
        for (variable, ty) in changed {
            let is_choice = body.is_none() && !is_abstract && Some(variable) == result;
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
        if may_make {
            self.describe_heap(&areas, result.map(|result| (result, *result_type)), span)?;
        }
        self.assume_invariants(&contract.invariants, result.map(|result| (result, *result_type)), span)?;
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
        if program.proves_objects() {
            return program[callee].contract.may_return_null;
        }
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
        self.program.used_by([callee]).methods.into_iter().any(|id| writes::can_reach(self.program, id, id))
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
        let method = &self.program[id];
        if !self.may_be_null || method.body.is_none() && !method.is_abstract && !self.program.proves_objects() {
            return;
        }
        let mut references = Vec::new();
        for parameter in
            method.written_parameters().iter().filter(|it| !method.contract.nullable_parameters.contains(it))
        {
            references.extend(self.bindings.get(parameter).map(|term| (*term, self.program[*parameter].ty, true)));
        }
        for field in self.program.used_by([id]).fields {
            let shown = self
                .shown_field(field)
                .filter(|_| !self.may_be_born_null(field, id) && !self.program.is_nullable(field));
            references.extend(shown.map(|shown| (shown.term, shown.ty, false)));
        }
        references.retain(|(_, ty, _)| self.is_reference(*ty));
        for (reference, ty, is_parameter) in references {
            let holds = self.has_no_null(reference, ty, is_parameter);
            self.oblige(holds, Duty::NoNullPassed, span);
        }
    }

    /// Its rows count, and its objects if that is asked for.
    pub(super) fn has_no_null(&mut self, reference: Term, ty: Type, with_objects: bool) -> Term {
        let zero = self.terms.int(0);
        let Some(element) = ty.element() else {
            return if self.is_reference(ty) { self.terms.unequal(reference, zero) } else { Term::TRUE };
        };
        let k = self.terms.fresh("k", Sort::INT);
        let (cells, length) = model::contents(self.terms, ty, reference);
        let inside = self.terms.within(zero, k, length);
        let row = self.terms.select(cells, k);
        let row_is_whole =
            if with_objects || element.is_array() { self.has_no_null(row, element, with_objects) } else { Term::TRUE };
        let each = self.terms.entails(inside, row_is_whole);
        let facts = [self.terms.unequal(reference, zero), self.terms.forall(&[k], each)];
        self.terms.conjunction(facts)
    }

    /// What the callee may write, the proved method must be allowed to write.
    pub(super) fn stay_within_allowed(&mut self, areas: &[Area], span: Span) {
        for area in areas {
            let Some(ty) = area.array_type() else {
                match *area {
                    Area::Field(field) => self.write_field(field, span),
                    Area::Member(field, object) => self.write_member(field, object, span),
                    _ => {}
                }
                continue;
            };
            let r = self.terms.fresh("r", Sort::INT);
            let i = self.terms.fresh("i", Sort::INT);
            let next = model::next(self.terms);
            if let Some(allowed) = self.may_write(ty, r, i) {
                let zero = self.terms.int(0);
                let length = model::contents(self.terms, ty, r).1;
                let inside = if ty == Type::LIST { Term::TRUE } else { self.terms.within(zero, i, length) };
                let premises = [self.lies_in(&[*area], ty, r, i, next), inside];
                let written = self.terms.conjunction(premises);
                let covered = self.terms.entails(written, allowed);
                let holds = self.terms.forall(&[r, i], covered);
                self.oblige(holds, Duty::Assignable, span);
            }
        }
    }
}
