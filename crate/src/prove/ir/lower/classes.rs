//! The initialization of classes, and what it leaves known about `final` fields.

use super::{
    Lowerer, Lowering, Reading, beyond_proofs, methods_to_prove, model,
    writes::{Root, Writes},
};
use crate::logic::Term;
use crate::program::{ClassId, Duty, Expr, ExprKind, FieldId, MethodId, Node, Scalar, Stmt, Type};
use crate::prove::ir::{FirstUse, Ground, Kind};
use crate::run::{Array, Value};
use crate::syntax::{Diagnostic, Span};
use std::rc::Rc;

/// Of one `final` array. Beyond this, only its length is known.
const MAX_KNOWN_ELEMENTS: usize = 400;

/// Whether an array is made on the spot, with all its rows.
fn is_made_whole(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::NewArray(sizes) => sizes.len() == usize::from(value.ty.dimensions),
        ExprKind::ArrayOf(elements) => elements.iter().all(is_made_whole),
        _ => value.ty.is_primitive() || value.is_new() && !value.ty.is_array(),
    }
}

fn has_null(value: &Value) -> bool {
    match value {
        Value::Array(array) => array.element.is_array() && array.cells.borrow().iter().any(has_null),
        other => matches!(other, Value::Null),
    }
}

fn may_write_an_array(node: Node) -> bool {
    matches!(node, Node::Expr(Expr { kind: ExprKind::Library(builtin, arguments), .. })
        if builtin.has_effects() && arguments.iter().any(|argument| argument.ty.is_array()))
}

/// The `final` fields of one class, while they are being described.
struct Finals<'f> {
    class: ClassId,
    values: &'f [Value],
    /// What can be written after the initializer has done its part.
    writes: Vec<(Type, Root)>,
    library_writes: bool,
    /// The arrays so far, with their references.
    described: Vec<(Rc<Array>, Term)>,
    elements_left: usize,
}

impl<'l> Lowerer<'l> {
    fn first_use(&mut self, class: ClassId) -> Option<Rc<FirstUse>> {
        let program = self.program;
        self.first_uses.entry(class).or_insert_with(|| FirstUse::of(program, class).map(Rc::new)).clone()
    }

    /// Java runs a class's initializer at its first use. Proofs follow that only where the moment makes no difference.
    pub(super) fn require_initialized(&self, class: ClassId, span: Span) -> Lowering<()> {
        let is_pending = |class: &ClassId| {
            let is_own = self.frames.first().is_none_or(|frame| self.program[frame.0].class == *class);
            let declared = &self.program[*class];
            !(is_own || declared.initializer.is_none() || declared.is_in_library() || self.initialized.contains(class))
        };
        let Some(class) = self.program.ancestors(class).into_iter().find(is_pending) else { return Ok(()) };
        let title =
            format!("Tracewright cannot reason about the initialization of the class `{}`", self.program[class].name);
        let hint = "Its initializer uses another class, so it matters when it runs. Do that work in a method instead.";
        Err(Diagnostic::new(span, title, hint))
    }

    /// A proof has obligations for the initializers. A query has none, and must not take one that fails for granted.
    fn require_a_start(&mut self, class: ClassId, is_own: bool) -> Lowering<()> {
        let Some(first_use) = self.first_use(class).filter(|it| it.values.is_none()) else { return Ok(()) };
        let span = self.program[class].initializer.map_or(Span::default(), |id| self.program[id].span);
        match first_use.watched.broken.filter(|(duty, _)| *duty != Duty::NoOverflow) {
            Some((duty, span)) => {
                let title = format!("While this class is initialized, {}", duty.failure());
                Err(Diagnostic::new(span, title, "Mend that first: until then, no method of the class can run."))
            }
            None if is_own => {
                self.gaps.insert(Ground::Initializer(span));
                Ok(())
            }
            None => beyond_proofs("a class whose initializer may not end normally", span),
        }
    }

    /// A proof runs another class's initializer first, and Java only at its use.
    /// If it hung, it would hide what is before.
    fn require_an_end(&mut self, class: ClassId) -> Lowering<()> {
        let Some(first_use) = self.first_use(class) else { return Ok(()) };
        let span = self.program[class].initializer.map_or(Span::default(), |id| self.program[id].span);
        match first_use.watched.broken {
            Some((Duty::NoOverflow, span)) => beyond_proofs("`main` with a class whose initializer overflows", span),
            None if !first_use.watched.is_finished => {
                beyond_proofs("a class whose initializer may not end normally", span)
            }
            _ => Ok(()),
        }
    }

    fn note_unfinished_start(&mut self, class: ClassId) {
        let is_unfinished = self.first_use(class).is_some_and(|it| !it.watched.is_finished);
        let initializer = self.program[class].initializer.filter(|_| is_unfinished);
        self.gaps.extend(initializer.map(|id| Ground::Initializer(self.program[id].span)));
    }

    /// Brings the fields that are no inputs into the state in which the method finds them.
    pub(super) fn prepare_fields(&mut self, id: MethodId) -> Lowering<()> {
        let program = self.program;
        let own_class = program[id].class;
        let span = program[id].span;
        let starts = program.starts_afresh(id);
        if self.settings.reading != Reading::Proof {
            self.initialized.clone().into_iter().try_for_each(|class| self.require_a_start(class, false))?;
            if !starts && program[own_class].initializer != Some(id) {
                self.require_a_start(own_class, true)?;
            }
        } else {
            let own = (program[own_class].initializer != Some(id)).then_some(own_class);
            self.initialized.clone().into_iter().chain(own).for_each(|class| self.note_unfinished_start(class));
        }
        self.initialized.clone().into_iter().filter(|_| starts).try_for_each(|class| self.require_an_end(class))?;
        let blank = program.blank_fields(id);
        for field in &blank {
            if let Some(shown) = self.shown_field(*field) {
                let zero = if shown.ty == Type::BOOLEAN { Term::FALSE } else { self.terms.int(0) };
                self.emit(Kind::Assign(shown.term, zero), span);
            }
        }
        for class in self.initialized.clone().into_iter().chain([own_class]) {
            match program[class].initializer {
                Some(initializer) if starts => drop(self.call(initializer, &[], span)?),
                Some(initializer) if initializer != id => self.describe_finals(class, id),
                _ => {}
            }
        }
        Ok(())
    }

    /// The steps of the initializer that may not be done yet when this method is called.
    fn unfinished_steps(&self, class: ClassId, method: MethodId) -> Vec<&'l Stmt> {
        let steps = self.program.initializer_steps(class).into_iter();
        steps.skip_while(|step| !self.program.used_in(step).methods.contains(&method)).collect()
    }

    fn writes_of(&self, steps: &[&Stmt]) -> Writes {
        Writes::of(self.program, &self.summaries, |visit| steps.iter().for_each(|step| step.walk(visit)))
    }

    /// Whether the method can find null in a `final` field or in its rows, so that no caller can prevent that.
    pub(super) fn may_be_born_null(&mut self, field: FieldId, method: MethodId) -> bool {
        let program = self.program;
        let declared = &program[field];
        if !(self.may_be_null && program.is_fixed_for(field, method) && self.is_reference(declared.ty)) {
            return false;
        }
        let replaces_rows = |(ty, root): &(Type, Root)| {
            (2..=declared.ty.dimensions).contains(&ty.dimensions) && ty.base == declared.ty.base && *root != Root::New
        };
        let writers = self.later_writers(declared.class, method);
        let is_rebuilt = writers.iter().flat_map(|id| &self.summaries[id.index()].arrays).any(replaces_rows);
        if is_rebuilt || self.writes_of(&self.unfinished_steps(declared.class, method)).fields.contains(&field) {
            return true;
        }
        let is_doubtful = |node: Node| {
            matches!(node, Node::Expr(Expr { kind: ExprKind::Assign(target, value), .. })
                if matches!(target.kind, ExprKind::Field(own) if own == field) && !is_made_whole(value))
        };
        match self.first_use(declared.class).as_ref().and_then(|it| it.values.as_ref()) {
            Some(values) => has_null(&values[field.index()]),
            None => !declared.is_final || program.any(is_doubtful),
        }
    }

    fn describe_finals(&mut self, class: ClassId, method: MethodId) {
        let program = self.program;
        let span = program[method].span;
        let own = self
            .used_fields
            .iter()
            .filter(|field| program.is_fixed_for(**field, method) && program[**field].class == class);
        let mut fields = Vec::new();
        for field in own.copied().collect::<Vec<_>>() {
            let Some(shown) = self.shown_field(field) else { continue };
            let fact = match self.may_be_born_null(field, method) || program.is_nullable(field) {
                true => self.any_value_of(shown.term, shown.ty, true),
                false => self.input_fact(shown.term, shown.ty),
            };
            self.assume(fact, span);
            fields.push((field, shown.term));
        }
        let first_use = if fields.is_empty() { None } else { self.first_use(class) };
        let Some(values) = first_use.as_ref().and_then(|it| it.values.as_ref()) else { return };
        let unfinished = self.unfinished_steps(class, method);
        let unassigned = self.writes_of(&unfinished).fields;
        let mut finals = self.finals(class, method, &unfinished, values);
        for (field, variable) in fields.into_iter().filter(|(field, _)| !unassigned.contains(field)) {
            finals.elements_left = MAX_KNOWN_ELEMENTS;
            self.describe_value(variable, &values[field.index()], &mut finals, span);
        }
    }

    /// Where a run can begin that comes after the class's initializer.
    fn later_writers(&self, class: ClassId, method: MethodId) -> Vec<MethodId> {
        let program = self.program;
        let other_initializers =
            program.own_classes().filter(|id| *id != class).filter_map(|id| program[id].initializer);
        methods_to_prove(program).into_iter().chain(other_initializers).chain([method]).collect()
    }

    fn finals<'f>(&self, class: ClassId, method: MethodId, unfinished: &[&Stmt], values: &'f [Value]) -> Finals<'f> {
        let program = self.program;
        let writers = self.later_writers(class, method);
        let mut writes = self.writes_of(unfinished).arrays;
        writes.extend(writers.iter().flat_map(|id| &self.summaries[id.index()].arrays));
        let unfinished_initializer = program[class].initializer.filter(|_| !unfinished.is_empty());
        let mut library_writes = false;
        for id in program.used_by(writers.into_iter().chain(unfinished_initializer)).methods {
            program.walk_method(id, &mut |node| library_writes |= may_write_an_array(node));
        }
        Finals { class, values, writes, library_writes, described: Vec::new(), elements_left: 0 }
    }

    fn may_change(&self, array: &Rc<Array>, finals: &Finals) -> bool {
        let may_be_it = |root: Root| match root {
            Root::New => false,
            Root::Field(field) if self.program[field].is_final && self.program[field].class == finals.class => {
                matches!(&finals.values[field.index()], Value::Array(other) if Rc::ptr_eq(other, array))
            }
            _ => true,
        };
        finals.library_writes
            || finals.writes.iter().any(|(ty, root)| *ty == model::heap_type(array.element.array()) && may_be_it(*root))
    }

    fn constant(&mut self, value: &Value) -> Term {
        match value {
            Value::Scalar(Scalar::Boolean(truth)) => Term::truth(*truth),
            Value::Scalar(number) => self.terms.int(number.to_i64()),
            Value::Null => self.terms.int(0),
            _ => {
                self.terms.note_internal_error("an initializer left a field with a value of another type");
                self.terms.int(0)
            }
        }
    }

    fn describe_value(&mut self, term: Term, value: &Value, finals: &mut Finals, span: Span) {
        let known = match value {
            Value::Array(array) => match finals.described.iter().find(|(other, _)| Rc::ptr_eq(other, array)) {
                Some((_, reference)) => *reference,
                None => return self.describe_array(term, array, finals, span),
            },
            Value::Scalar(_) | Value::Null => self.constant(value),
            _ if self.program.proves_objects() => return,
            other => self.constant(other),
        };
        let is_known = self.terms.equal(term, known);
        self.assume(is_known, span);
    }

    fn describe_array(&mut self, reference: Term, array: &Rc<Array>, finals: &mut Finals, span: Span) {
        let ty = array.element.array();
        let elements = array.cells.borrow();
        let (cells, length) = model::contents(self.terms, ty, reference);
        let count = self.terms.int(elements.len());
        let mut facts = vec![self.any_value_of(reference, ty, false), self.terms.equal(length, count)];
        let is_field = |term: Term| self.terms.name(term).is_some();
        let fields_alike =
            finals.described.iter().filter(|(other, term)| other.element == array.element && is_field(*term));
        let others: Vec<Term> = fields_alike.map(|(_, term)| *term).collect();
        facts.extend(others.into_iter().map(|other| self.terms.unequal(reference, other)));
        facts.into_iter().for_each(|fact| self.assume(fact, span));
        finals.described.push((array.clone(), reference));

        if self.may_change(array, finals) || elements.len() > finals.elements_left {
            return;
        }
        finals.elements_left -= elements.len();
        for (position, element) in elements.iter().enumerate() {
            let position = self.terms.int(position);
            let cell = self.terms.select(cells, position);
            self.describe_value(cell, element, finals, span);
        }
    }
}
