//! javac's checks of control flow: reachability, definite assignment, final variables and checked exceptions.
//!
//! In comes a program whose types are right; out come diagnostics, and for a query the variables that are its inputs.
//! The rules are javac's and no cleverer, because an instance must compile there, and because a run relies on never
//! reading a variable that has no value. Start at `state.rs`, then `statement.rs`.

mod expression;
mod state;
mod statement;

use super::{ClassId, ExceptionClass, LocalId, Method, MethodId, MethodKind, Program, StmtKind, Target, Type};
use crate::syntax::{Diagnostic, Span};
use state::{State, Variable};
use std::collections::{BTreeSet, HashMap};

/// With `admits_inputs`, a variable of a method's outermost block that may lack a value is returned instead of refused.
pub(super) fn check(program: &Program, admits_inputs: bool) -> (Vec<Diagnostic>, Vec<(MethodId, LocalId)>) {
    let mut diagnostics = Vec::new();
    let mut inputs = Vec::new();
    for (method, id) in program.methods.iter().zip(0..) {
        let outermost = match method.body.as_ref().map(|body| &body.kind) {
            Some(StmtKind::Block(all)) if admits_inputs => &all[..],
            _ => &[],
        };
        let declared =
            outermost.iter().flat_map(|stmt| if let StmtKind::Declare(all) = &stmt.kind { &all[..] } else { &[] });
        let mut flow = Flow {
            program,
            initializing: (method.kind == MethodKind::ClassInitializer).then_some(method.class),
            state: State::start(),
            jumps: Vec::new(),
            thrown: Vec::new(),
            rethrown: HashMap::new(),
            final_assignments: Vec::new(),
            diagnostics: &mut diagnostics,
            possible_inputs: declared.filter(|(_, value)| value.is_none()).map(|(local, _)| *local).collect(),
            inputs: BTreeSet::new(),
        };
        flow.method(method);
        inputs.extend(flow.inputs.into_iter().map(|local| (MethodId(id), local)));
    }
    let unset = |field: &&super::Field| {
        field.is_final && field.constant.is_none() && program[field.class].initializer.is_none()
    };
    diagnostics.extend(program.fields.iter().filter(unset).map(|field| unset_field(&field.name, field.span)));
    diagnostics.truncate(20);
    (diagnostics, inputs)
}

fn unset_field(name: &str, span: Span) -> Diagnostic {
    Diagnostic::new(
        span,
        format!("The final field `{name}` might never get a value"),
        "Give it one in its declaration.",
    )
}

#[derive(Clone, Copy, PartialEq)]
enum Jump {
    Break(Target),
    Continue(Target),
}

struct Flow<'p> {
    program: &'p Program,
    /// The class whose final fields this method has to set.
    initializing: Option<ClassId>,
    state: State,
    /// The jumps that have not yet arrived.
    jumps: Vec<(Jump, State)>,
    /// The checked exceptions that nothing has caught yet.
    thrown: Vec<(ExceptionClass, Span)>,
    /// What `throw e` can throw, for the variable of a `catch`.
    rethrown: HashMap<LocalId, Vec<ExceptionClass>>,
    final_assignments: Vec<(Variable, Span)>,
    diagnostics: &'p mut Vec<Diagnostic>,
    possible_inputs: Vec<LocalId>,
    inputs: BTreeSet<LocalId>,
}

impl Flow<'_> {
    fn error(&mut self, span: Span, title: impl Into<String>, hint: impl Into<String>) {
        self.diagnostics.push(Diagnostic::new(span, title, hint));
    }

    fn method(&mut self, method: &Method) {
        let Some(body) = &method.body else { return };
        method.parameters.iter().for_each(|parameter| self.initialize(*parameter));
        self.statement(body);
        if self.state.reachable && method.result != Type::VOID {
            let title = format!("The method `{}` can end here without returning a value", method.name);
            self.error(body.span.last_byte(), title, "Every way through it needs a `return`. Add one at the end.");
        }
        if !self.state.reachable && self.initializing.is_some() {
            self.error(
                body.span.last_byte(),
                "A static block must be able to reach its end",
                "Move this code into a method.",
            );
        }
        for (class, span) in std::mem::take(&mut self.thrown) {
            if !method.throws.iter().any(|declared| class.is_a(*declared)) {
                let hint = format!("Catch it, or write `throws {}` after the method's parameters.", class.name());
                self.error(span, format!("This can throw `{}`, and nothing handles it", class.name()), hint);
            }
        }
        for (index, field) in self.program.fields.iter().enumerate() {
            let variable = self.tracked_field(super::FieldId(index as u32));
            if variable.is_some_and(|variable| !self.state.is_assigned(variable)) {
                self.diagnostics.push(unset_field(&field.name, field.span));
            }
        }
    }

    fn jump(&mut self, jump: Jump) {
        self.jumps.push((jump, std::mem::replace(&mut self.state, State::unreachable())));
    }

    /// Joins the states of the jumps that arrive here.
    fn land(&mut self, jump: Jump) {
        for (_, state) in self.jumps.extract_if(.., |(pending, _)| *pending == jump) {
            self.state.join(&state);
        }
    }
}
