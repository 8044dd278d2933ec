//! javac's checks of control flow: reachability, definite assignment, final variables and checked exceptions.
//!
//! In comes a program whose types are right; out come diagnostics, and for a query the variables that are its inputs.
//! The rules are javac's and no cleverer, because an instance must compile there, and because a run relies on never
//! reading a variable that has no value. Start at `state.rs`, then `statement.rs`.

mod expression;
mod state;
mod statement;

use super::{
    ClassId, Expr, ExprKind, FieldId, LocalId, Method, MethodId, MethodKind, Node, Program, Stmt, StmtKind, Target,
    Type,
};
use crate::syntax::{Diagnostic, Span};
use state::{State, Variable};
use std::collections::{BTreeSet, HashMap};

/// With `admits_inputs`, a variable of a method's outermost block that may lack a value is returned instead of refused.
pub(super) fn check(program: &Program, admits_inputs: bool) -> (Vec<Diagnostic>, Vec<(MethodId, LocalId)>) {
    let mut diagnostics = Vec::new();
    let mut inputs = Vec::new();
    let captured = if program.has_objects() { captured_variables(program) } else { HashMap::new() };
    // A constructor goes on from where the initializers of its class end.
    let mut initialized: HashMap<ClassId, State> = HashMap::new();
    let mut methods: Vec<(&Method, MethodId)> = program.methods.iter().zip((0..).map(MethodId)).collect();
    methods.sort_by_key(|(method, _)| method.kind == MethodKind::Constructor);
    for (method, id) in methods {
        let outermost = match method.body.as_ref().map(|body| &body.kind) {
            Some(StmtKind::Block(all)) if admits_inputs => &all[..],
            _ => &[],
        };
        let declared =
            outermost.iter().flat_map(|stmt| if let StmtKind::Declare(all) = &stmt.kind { &all[..] } else { &[] });
        let mut flow = Flow {
            method: Some(method),
            captured: Some(&captured),
            after_initializers: initialized.get(&method.class).cloned(),
            possible_inputs: declared.filter(|(_, value)| value.is_none()).map(|(local, _)| *local).collect(),
            ..Flow::new(program, &mut diagnostics)
        };
        flow.method(method);
        if method.kind == MethodKind::ObjectInitializer {
            initialized.insert(method.class, flow.state);
        }
        inputs.extend(flow.inputs.into_iter().map(|local| (id, local)));
    }
    let unset = |field: &&super::Field| {
        let class = &program[field.class];
        let has_setter = match field.is_static {
            true => class.initializer.is_some(),
            false => class.object_initializer.is_some() || class.nesting != super::Nesting::Anonymous,
        };
        field.is_final && field.constant.is_none() && !has_setter && !field.span.is_in_library()
    };
    diagnostics.extend(program.fields.iter().filter(unset).map(|field| unset_field(&field.name, field.span)));
    diagnostics.truncate(20);
    (diagnostics, inputs)
}

/// Whether a run can go on after the statement, as javac sees it.
pub(super) fn can_complete(program: &Program, stmt: &Stmt) -> bool {
    let mut ignored = Vec::new();
    let mut flow = Flow::new(program, &mut ignored);
    flow.statement(stmt);
    flow.state.reachable
}

/// The variables that a lambda or a local class uses, each with one place where it does.
fn captured_variables(program: &Program) -> HashMap<LocalId, Span> {
    let mut captured = HashMap::new();
    for (method, id) in program.methods.iter().zip((0..).map(MethodId)) {
        let mut note = |node: Node| match node {
            Node::Expr(&Expr { kind: ExprKind::Local(local), span, .. }) if program[local].method != Some(id) => {
                captured.entry(local).or_insert(span);
            }
            // A variable that `try` closes is copied into one without a name.
            Node::Stmt(Stmt { kind: StmtKind::Declare(all), .. }) => {
                if let [(copy, Some(Expr { kind: ExprKind::Local(local), span, .. }))] = &all[..]
                    && program[*copy].is_final
                    && program[*copy].name.is_empty()
                {
                    captured.entry(*local).or_insert(*span);
                }
            }
            _ => {}
        };
        method.body.iter().for_each(|body| body.walk(&mut note));
    }
    captured
}

impl Program {
    pub(super) fn changed_capture(&self, local: LocalId, span: Span) -> Diagnostic {
        let title = format!("`{}` can be used here only if it never changes", self[local].name);
        Diagnostic::new(
            span,
            title,
            "A lambda, an inner class or a `try` keeps a copy of it. Use a new variable, or a field.",
        )
    }
}

fn unset_field(name: &str, span: Span) -> Diagnostic {
    Diagnostic::new(
        span,
        format!("The final field `{name}` might never get a value"),
        "Give it one in its declaration, or in each constructor.",
    )
}

#[derive(Clone, Copy, PartialEq)]
enum Jump {
    Break(Target),
    Continue(Target),
}

struct Flow<'p> {
    program: &'p Program,
    method: Option<&'p Method>,
    captured: Option<&'p HashMap<LocalId, Span>>,
    after_initializers: Option<State>,
    state: State,
    /// The jumps that have not yet arrived.
    jumps: Vec<(Jump, State)>,
    /// The checked exceptions that nothing has caught yet.
    thrown: Vec<(Type, Span)>,
    /// What `throw e` can throw, for the variable of a `catch`.
    rethrown: HashMap<LocalId, Vec<Type>>,
    final_assignments: Vec<(Variable, Span)>,
    diagnostics: &'p mut Vec<Diagnostic>,
    possible_inputs: Vec<LocalId>,
    inputs: BTreeSet<LocalId>,
}

impl<'p> Flow<'p> {
    fn new(program: &'p Program, diagnostics: &'p mut Vec<Diagnostic>) -> Self {
        Self {
            program,
            method: None,
            captured: None,
            after_initializers: None,
            state: State::start(),
            jumps: Vec::new(),
            thrown: Vec::new(),
            rethrown: HashMap::new(),
            final_assignments: Vec::new(),
            diagnostics,
            possible_inputs: Vec::new(),
            inputs: BTreeSet::new(),
        }
    }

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
        if !self.state.reachable && matches!(method.kind, MethodKind::ClassInitializer | MethodKind::ObjectInitializer)
        {
            self.error(
                body.span.last_byte(),
                "An initializer must be able to reach its end",
                "Move this code into a method.",
            );
        }
        for (ty, span) in std::mem::take(&mut self.thrown) {
            if !method.throws.iter().any(|declared| self.program.is_a(ty, *declared)) {
                let name = self.program.type_name(ty);
                let hint = match method.kind {
                    MethodKind::Lambda => "Catch it inside the lambda.".into(),
                    _ => format!("Catch it, or write `throws {name}` after the method's parameters."),
                };
                self.error(span, format!("This can throw `{name}`, and nothing handles it"), hint);
            }
        }
        let has_constructors = self.program[method.class].nesting != super::Nesting::Anonymous;
        if method.kind != MethodKind::ObjectInitializer || !has_constructors {
            self.require_final_fields();
        }
    }

    /// Those that the method has to set.
    fn final_fields(&self) -> Vec<FieldId> {
        let fields = self.method.map_or(&[][..], |method| &self.program[method.class].fields);
        fields.iter().copied().filter(|field| self.tracked_field(*field).is_some()).collect()
    }

    fn require_final_fields(&mut self) {
        for id in self.final_fields() {
            if !self.state.is_assigned(Variable::Field(id)) {
                self.diagnostics.push(unset_field(&self.program[id].name, self.program[id].span));
            }
        }
    }

    fn may_throw(&mut self, types: &[Type], span: Span) {
        self.thrown.extend(types.iter().filter(|ty| self.program.is_checked(**ty)).map(|ty| (*ty, span)));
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
