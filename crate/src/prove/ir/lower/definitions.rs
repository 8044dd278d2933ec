//! Calls of pure methods in formulas. One that does not call itself is written out.
//!
//! A recursive call is given its meaning only where a measure goes down, and is unspecified elsewhere. So every
//! definition ends by construction, and none can make the solver's facts contradictory.

use super::{Lowerer, Lowering, beyond_proofs, model, writes};
use crate::logic::{Op, Polynomial, Signature, Sort, Substitution, Term, Terms, VariableRole};
use crate::program::{ClassId, Expr, Method, MethodId, ObjectCall};
use crate::syntax::{Diagnostic, Span};
use std::{collections::HashMap, rc::Rc};

#[derive(Clone)]
struct Function {
    signature: Rc<Signature>,
    sort: Sort,
    parameters: Vec<Term>,
    /// The fields and heaps that it depends on.
    state: Vec<Term>,
    /// Stands for the function in its own body.
    itself: Term,
    descent: Descent,
    /// `None` while it is being translated.
    body: Option<Term>,
    /// The arguments of its calls of itself.
    own_calls: Vec<Vec<Term>>,
}

#[derive(Clone, Default)]
enum Descent {
    #[default]
    Unknown,
    /// Every call makes each of these smaller, so it is enough that one is not negative.
    Evident(Vec<Term>),
    By(Vec<Term>),
}

#[derive(Default)]
pub(super) struct Definitions {
    functions: HashMap<MethodId, Function>,
    /// Those that are being translated, innermost last.
    open: Vec<MethodId>,
}

impl Definitions {
    pub fn is_translating(&self) -> bool {
        !self.open.is_empty()
    }
}

impl Function {
    fn variables(&self) -> Vec<Term> {
        [&self.parameters[..], &self.state].concat()
    }

    fn unspecified(&self, arguments: &[Term], terms: &mut Terms) -> Term {
        terms.raw(Op::Unspecified(self.signature.clone()), arguments, self.sort)
    }

    fn defined(&self, first: Term, arguments: &[Term], terms: &mut Terms) -> Term {
        terms.raw(Op::Defined(self.signature.clone()), &[&[first], arguments].concat(), self.sort)
    }

    fn passing(&self, arguments: &[Term]) -> Substitution {
        self.variables().into_iter().zip(arguments.iter().copied()).collect()
    }

    fn descends(&self, arguments: &[Term], terms: &mut Terms) -> Term {
        let zero = terms.int(0);
        match &self.descent {
            Descent::Unknown => Term::FALSE,
            Descent::Evident(measures) => {
                let bounded: Vec<Term> = measures.iter().map(|measure| terms.less_equal(zero, *measure)).collect();
                terms.any(bounded)
            }
            Descent::By(measure) => {
                let later: Vec<Term> =
                    measure.iter().map(|it| terms.substitute(*it, &self.passing(arguments))).collect();
                let both = [terms.none_is_negative(measure), terms.comes_before(&later, measure)];
                terms.conjunction(both)
            }
        }
    }

    fn falls_in_every_call(&self, measure: Term, terms: &mut Terms) -> bool {
        self.own_calls.iter().all(|arguments| {
            let later = terms.substitute(measure, &self.passing(arguments));
            let change = (Polynomial::of(terms, later) - Polynomial::of(terms, measure)).to_term(terms);
            terms.as_number(change).is_some_and(|change| *change < 0.into())
        })
    }
}

impl Lowerer<'_> {
    pub(super) fn call_in_formula(&mut self, id: MethodId, arguments: &[Expr], span: Span) -> Lowering {
        let values = arguments.iter().map(|it| self.value(it)).collect::<Lowering<Vec<_>>>()?;
        self.applied(id, values, span)
    }

    pub(super) fn object_call_in_formula(&mut self, call: &ObjectCall, span: Span) -> Lowering {
        let values = call.arguments.iter().map(|it| self.value(it)).collect::<Lowering<Vec<_>>>()?;
        self.dispatched(call.method, self.implementations(call), values, span)
    }

    /// The object's class picks the definition.
    fn dispatched(
        &mut self,
        id: MethodId,
        mut cases: Vec<(ClassId, MethodId)>,
        values: Vec<Term>,
        span: Span,
    ) -> Lowering {
        let last = cases.pop().map_or(id, |(_, chosen)| chosen);
        let mut value = self.applied(last, values.clone(), span)?;
        for (class, chosen) in cases.into_iter().filter(|(_, chosen)| *chosen != last) {
            let is_it = self.is_one_of(values[0], [class]);
            let own = self.applied(chosen, values.clone(), span)?;
            value = self.terms.ite(is_it, own, value);
        }
        Ok(value)
    }

    /// That a call in code gives what the same call in a formula means. The parameters are bound to the arguments.
    pub(super) fn is_as_defined(&mut self, id: MethodId, result: Term, span: Span) -> Option<Term> {
        let program = self.program;
        let classes = program.possible_classes(program[id].class).into_iter().filter(|_| self.is_dispatching);
        let cases: Vec<_> = classes.map(|class| (class, program.implementation(class, id))).collect();
        let is_its_body = |id: MethodId| {
            let contract = &program[id].contract;
            contract.is_pure && contract.definition.as_ref().is_none_or(|it| it.is_the_body)
        };
        let is_defined =
            if cases.is_empty() { is_its_body(id) } else { cases.iter().all(|(_, chosen)| is_its_body(*chosen)) };
        let calls_it = |formula: &&Expr| {
            let used = program.used_in_formula(formula).methods;
            used.contains(&id) || cases.iter().any(|(_, chosen)| used.contains(chosen))
        };
        let is_used = is_defined && program.specifications().iter().any(calls_it);
        let values: Option<Vec<Term>> =
            program[id].parameters.iter().map(|it| self.bindings.get(it).copied()).collect();
        // What keeps it from being translated is told at the formula that calls it.
        let value = self.dispatched(id, cases, values.filter(|_| is_used)?, span).ok()?;
        Some(self.terms.equal(result, value))
    }

    fn applied(&mut self, id: MethodId, mut arguments: Vec<Term>, span: Span) -> Lowering {
        let function = self.function(id, span)?;
        let written = arguments.clone();
        for variable in &function.state {
            let never_changes =
                matches!(self.terms.role(*variable), Some(VariableRole::Lengths | VariableRole::Fixed(_)));
            arguments.push(if never_changes { *variable } else { self.read(*variable) });
        }
        let terms = &mut *self.terms;
        Ok(match function.body {
            Some(body) if function.own_calls.is_empty() => terms.substitute(body, &function.passing(&arguments)),
            Some(body) => {
                let parts = [&[function.itself], &function.variables()[..], &[body]].concat();
                let lambda = terms.raw(Op::Lambda, &parts, Sort::INT);
                function.defined(lambda, &arguments, terms)
            }
            None if self.definitions.open.last() != Some(&id) => {
                return beyond_proofs("pure methods that call one another in a ring", span);
            }
            None => {
                self.definitions.functions.entry(id).and_modify(|own| own.own_calls.push(written));
                let descends = function.descends(&arguments, terms);
                let defined = function.defined(function.itself, &arguments, terms);
                let unspecified = function.unspecified(&arguments, terms);
                terms.ite(descends, defined, unspecified)
            }
        })
    }

    fn function(&mut self, id: MethodId, span: Span) -> Lowering<Function> {
        if let Some(known) = self.definitions.functions.get(&id) {
            return Ok(known.clone());
        }
        let outer = std::mem::take(&mut self.bindings);
        self.definitions.open.push(id);
        let translated = self.with_own_past(|lowerer| lowerer.translate(id, span));
        self.definitions.open.pop();
        self.bindings = outer;
        self.definitions.functions.remove(&id);
        let (function, _) = translated?;
        self.definitions.functions.insert(id, function.clone());
        Ok(function)
    }

    /// The first pass finds what the function reads, and how it calls itself.
    fn translate(&mut self, id: MethodId, span: Span) -> Lowering<Function> {
        let method = &self.program[id];
        let is_a_value = method.result.is_primitive() || self.program.proves_objects();
        let Some(sort) = self.sort_of(method.result).filter(|_| is_a_value) else {
            return beyond_proofs(&format!("a call in a formula that gives a value of type `{}`", method.result), span);
        };
        let mut parameters = Vec::new();
        for parameter in &method.parameters {
            let declared = &self.program[*parameter];
            let Some(sort) = self.sort_of(declared.ty) else {
                return beyond_proofs(&format!("a value of type `{}`", declared.ty), declared.span);
            };
            parameters.push(self.terms.fresh(&declared.name, sort));
        }
        self.bindings.extend(method.parameters.iter().copied().zip(parameters.iter().copied()));
        let mut function = Function {
            signature: Rc::new(Signature { name: method.name.clone(), id: id.0, written: parameters.len() }),
            sort,
            parameters,
            state: Vec::new(),
            itself: self.terms.fresh(&method.name, Sort::INT),
            descent: Descent::Unknown,
            body: None,
            own_calls: Vec::new(),
        };
        let (draft, own_calls) = self.pass(id, &function, span)?;
        function.own_calls = own_calls;
        function.descent = self.descent(method, &function)?;
        let measure = if let Descent::By(measure) = &function.descent { measure.clone() } else { Vec::new() };
        let lengths = method.parameters.iter().any(|it| self.program[*it].ty.is_array());
        let lengths = lengths.then(|| super::model::lengths(self.terms));
        let read = [draft].into_iter().chain(measure).flat_map(|term| self.terms.free_variables(term)).chain(lengths);
        let state: std::collections::BTreeSet<Term> = read.filter(|it| !function.parameters.contains(it)).collect();
        function.state = state.into_iter().collect();
        let (body, own_calls) = self.pass(id, &Function { own_calls: Vec::new(), ..function.clone() }, span)?;
        let is_summed = |term: Term| {
            matches!(self.terms.op(term), Op::Sum | Op::Fold(_)) && self.terms.mentions(term, &[function.itself])
        };
        if self.terms.subterms(&[body], true).into_iter().any(is_summed) {
            return beyond_proofs("a pure method that calls itself inside a sum or product", span);
        }
        Ok(Function { body: Some(body), own_calls, ..function })
    }

    /// The body, and the arguments of its calls of itself.
    fn pass(&mut self, id: MethodId, function: &Function, span: Span) -> Lowering<(Term, Vec<Vec<Term>>)> {
        let Method { contract, body, is_abstract, .. } = &self.program[id];
        let Some(definition) = &contract.definition else {
            let arguments = [function.parameters.clone(), self.all_that_it_can_read(id, span)?].concat();
            return Ok((function.unspecified(&arguments, self.terms), Vec::new()));
        };
        self.definitions.functions.insert(id, function.clone());
        let mut conditions = contract.requires.iter().map(|it| self.formula(it)).collect::<Lowering<Vec<_>>>()?;
        if !definition.is_the_body && (body.is_some() || *is_abstract) {
            conditions.extend(self.unwritten_preconditions(id)?);
        }
        let value = self.formula(&definition.value)?;
        let is_allowed = self.terms.conjunction(conditions);
        let unspecified = function.unspecified(&function.variables(), self.terms);
        let own_calls = self.definitions.functions.remove(&id).map(|it| it.own_calls).unwrap_or_default();
        Ok((self.terms.ite(is_allowed, value, unspecified), own_calls))
    }

    /// A pure method with no definition gives some value that depends on these variables and its arguments alone.
    fn all_that_it_can_read(&mut self, id: MethodId, span: Span) -> Lowering<Vec<Term>> {
        let program = self.program;
        let uses = program.used_by([id]);
        let without_body =
            || uses.methods.iter().filter(|it| program[**it].body.is_none() && program.overriders(**it).is_empty());
        if !program[id].contract.is_pure
            || !program[id].result.is_primitive()
            || without_body().any(|it| !program[*it].contract.is_pure)
        {
            let title = format!("Tracewright cannot tell what `{}` means in a formula", program[id].name);
            let hint = "It has to be pure, with an `ensures \\result == …;` or a body with only `if`, `return` and declarations.";
            return Err(Diagnostic::new(span, title, hint));
        }
        let (fields, members): (Vec<_>, Vec<_>) = match without_body().next() {
            Some(_) => (
                program.static_fields().filter(|it| program[*it].constant.is_none()).collect(),
                program.own_classes().flat_map(|class| program.members_of(class)).collect(),
            ),
            None => (uses.fields.iter().copied().collect(), uses.members.iter().copied().collect()),
        };
        let mut read: Vec<Term> = fields.into_iter().filter_map(|field| self.field_variable(field)).collect();
        read.extend(members.into_iter().filter_map(|field| model::member(self.terms, program, field)));
        let heaps = writes::array_types(program).into_iter().filter(|ty| model::sort_in(program, *ty).is_some());
        read.extend(heaps.map(|ty| model::heap(self.terms, ty)));
        Ok(read)
    }

    /// A postcondition was proved only where the class invariants hold, and no null is passed.
    fn unwritten_preconditions(&mut self, id: MethodId) -> Lowering<Vec<Term>> {
        let method = &self.program[id];
        let passed: Vec<_> = method.parameters.iter().filter_map(|it| Some((*it, *self.bindings.get(it)?))).collect();
        let mut conditions = Vec::new();
        for (parameter, value) in passed.iter().filter(|(it, _)| !method.contract.nullable_parameters.contains(it)) {
            conditions.extend(self.may_be_null.then(|| self.has_no_null(*value, self.program[*parameter].ty, true)));
        }
        let objects: Vec<_> =
            passed.into_iter().map(|(parameter, value)| (value, self.program[parameter].ty)).collect();
        for invariant in &method.contract.invariants {
            conditions.extend(self.instances_of(invariant, &objects)?);
        }
        Ok(conditions)
    }

    /// Without a `decreases`: a number, or its distance to another or to an array's end.
    fn descent(&mut self, method: &Method, function: &Function) -> Lowering<Descent> {
        if function.own_calls.is_empty() {
            return Ok(Descent::Unknown);
        }
        if let Some(written) = &method.contract.decreases {
            return self.measure(written).map(Descent::By);
        }
        let mut numbers = Vec::new();
        let mut bounds = Vec::new();
        for (parameter, term) in method.parameters.iter().zip(&function.parameters) {
            let ty = self.program[*parameter].ty;
            numbers.extend(ty.is_integral().then_some(*term));
            bounds.extend(ty.is_array().then(|| super::model::contents(self.terms, ty, *term).1));
            bounds.extend((self.terms.sort(*term) == Sort::TEXT).then(|| self.terms.length(*term)));
        }
        let mut measures = numbers.clone();
        for bound in bounds.iter().chain(&numbers) {
            measures.extend(numbers.iter().map(|number| self.terms.subtract(*bound, *number)).collect::<Vec<_>>());
        }
        measures.retain(|measure| function.falls_in_every_call(*measure, self.terms));
        let changes = |number: &&Term| {
            function.own_calls.iter().any(|arguments| function.passing(arguments).get(number) != Some(number))
        };
        Ok(match numbers.iter().rfind(changes) {
            _ if !measures.is_empty() => Descent::Evident(measures),
            Some(last) => Descent::By(vec![self.terms.absolute(*last)]),
            None => Descent::Unknown,
        })
    }
}
