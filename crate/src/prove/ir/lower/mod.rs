//! From the typed program to commands over terms.
//!
//! In comes a method, or a formula by itself; out comes a [`Lowered`], or a term. One `Lowerer` walks the tree. It
//! returns a term for each value, and emits a command for each effect and each way to fail, in Java's order. This is
//! the only place where proofs learn what Java means, so what it cannot model it refuses by name and never guesses.
//! Start at `Lowerer::method` below, then `statement.rs` and `expression.rs`. `model.rs` explains arrays.

mod arithmetic;
mod array_library;
mod arrays;
mod bits;
mod builders;
mod calls;
mod characters;
mod classes;
mod definitions;
mod effects;
mod expression;
mod formula;
mod frames;
mod heap_facts;
mod invariants;
mod lists;
mod loops;
pub(super) mod model;
mod object_limits;
mod objects;
mod printing;
mod roots;
mod signals;
mod statement;
mod string_objects;
mod text;
mod variables;
mod writes;

use super::{Command, FirstUse, Goal, GoalId, Grounds, Jump, Kind, KnownCall, Loop, Lowered, Role, Shown};
use crate::error::Error;
use crate::logic::{InternalError, Sort, Substitution, Term, Terms, Variable, VariableRole};
use crate::program::{
    ClassId, ClassInvariant, Duty, ExceptionClass, Expr, ExprKind, FieldId, Function, Language, LocalId, MethodId,
    MethodKind, Node, Program, Target, Type,
};
use crate::solver::SolverError;
use crate::syntax::{Diagnostic, Span};
use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    rc::Rc,
};

pub use model::heap;
pub use roots::{known_by_contract, methods_to_prove};

/// Inlining and the first turns of `do` loops copy code.
const MAX_COMMANDS: usize = 5_000;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Settings {
    /// Whether each `int` and `long` result must fit its type.
    pub overflow: bool,
    pub reading: Reading,
}

/// What annotations mean.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Reading {
    /// Each is an obligation, and is relied on from then on.
    #[default]
    Proof,
    /// For a query. `decreases` and the method's own `assignable` are left out, since no run depends on them.
    Trusting,
    /// Nor do the contracts of other methods count. A call that cannot be written out may do anything, or throw.
    Doubting,
}

type Lowering<T = Term> = Result<T, Diagnostic>;

fn beyond_proofs<T>(what: &str, span: Span) -> Lowering<T> {
    let hint = "Proofs can be about whole numbers, booleans, strings, objects of your own classes, and arrays.";
    Err(Diagnostic::new(span, format!("Tracewright cannot reason about {what}"), hint))
}

fn reported(error: InternalError, span: Span) -> Diagnostic {
    Diagnostic::new(span, error.to_string(), "Your program is not at fault. Please report this, with the program.")
}

struct Lowerer<'l> {
    program: &'l Program,
    terms: &'l mut Terms,
    settings: Settings,
    summaries: Vec<writes::Writes>,
    may_be_null: bool,
    follows_strings: bool,
    /// The commands of the piece that is being lowered, and the temporaries that they use.
    out: Vec<Command>,
    temporaries: Vec<Term>,
    emitted: usize,
    goals: Vec<Goal>,
    loops: Vec<Loop>,
    unmeasured: Vec<Span>,
    scope: Option<LocalId>,
    behind: Option<usize>,
    /// The method that is proved, then those that are being inlined, each with where its `return` goes.
    frames: Vec<(MethodId, Target, Option<Term>)>,
    /// For each `try` around this place, what it catches. One with a `finally` has to see everything.
    handlers: Vec<ExceptionClass>,
    /// Where the code here may write, by the `assignable` clauses around it.
    allowed: Vec<frames::Frame>,
    definitions: definitions::Definitions,
    formula: formula::Context,
    /// Variables that stand for other terms: parameters in a callee's contract, and bound variables.
    bindings: HashMap<LocalId, Term>,
    /// Where each switch expression wants its value.
    yields: BTreeMap<Target, Term>,
    next_target: u32,
    calls: Vec<KnownCall>,
    gaps: Grounds,
    /// The other classes that count as initialized before the method starts.
    initialized: Vec<ClassId>,
    first_uses: HashMap<ClassId, Option<Rc<FirstUse>>>,
    used_fields: BTreeSet<FieldId>,
    field_names: HashMap<FieldId, String>,
    /// The fields of objects that the method can come upon.
    members: BTreeSet<FieldId>,
    /// The class invariants that the calls so far rely on.
    needed: Vec<Rc<ClassInvariant>>,
    /// Whether the object's class picks the method of the call at hand.
    is_dispatching: bool,
    /// During a call from a constructor: its object, and whether the callee can reach that.
    unfinished: Option<(Term, Term)>,
    /// The strings that are written out, where strings are objects.
    literals: Vec<Vec<u16>>,
    reads_characters: bool,
    /// The lists that the for-each loops around this place go through.
    walked_lists: Vec<Term>,
}

pub fn lower(
    program: &Program,
    method: MethodId,
    settings: Settings,
    terms: &mut Terms,
) -> Result<Lowered, Diagnostic> {
    if let Some(hole) = program.holes.first() {
        return Err(Diagnostic::new(
            hole.span,
            "This placeholder has no value yet",
            "Generate an instance first, and prove that.",
        ));
    }
    let lowered = Lowerer::new(program, settings, terms).method(method);
    let lowered = lowered.map_err(|problem| Diagnostic { span: problem.span.seen(), ..problem });
    terms.require_no_internal_error().map_err(|error| reported(error, program[method].span))?;
    lowered
}

/// For a caller that goes on without the method if it is refused. An internal error is not to be taken for that.
pub(crate) fn lower_unless_refused(
    program: &Program,
    method: MethodId,
    settings: Settings,
    terms: &mut Terms,
) -> Result<Result<Lowered, Diagnostic>, Error> {
    let lowered = lower(program, method, settings, terms);
    terms.require_no_internal_error().map_err(SolverError::from)?;
    Ok(lowered)
}

pub fn variables_in_scope(program: &Program, scope: Option<LocalId>, terms: &mut Terms) -> Vec<Shown> {
    Lowerer { scope, ..Lowerer::new(program, Settings::default(), terms) }.visible()
}

/// Whether a reader of the source knows the variable: it is a heap, or else no temporary and no ghost.
pub fn is_named(program: &Program, variable: Term, terms: &Terms) -> bool {
    match terms.role(variable) {
        Some(VariableRole::Local(id)) => {
            program.locals.get(id.index()).is_some_and(|local| local.name == terms.stem(variable))
        }
        Some(VariableRole::Field(_) | VariableRole::Result | VariableRole::Heap(_) | VariableRole::ChangedHeap(_)) => {
            true
        }
        _ => false,
    }
}

/// A formula by itself. `old` gives the term for a variable's earlier value.
pub fn formula_term(
    program: &Program,
    formula: &Expr,
    result: Option<Term>,
    terms: &mut Terms,
    old: impl Fn(&mut Terms, Term) -> Term,
) -> Result<Term, Diagnostic> {
    let mut lowerer = Lowerer::new(program, Settings::default(), terms);
    lowerer.formula.result = result;
    let term = lowerer.formula(formula)?;
    let earlier: Substitution =
        lowerer.formula.snapshots.clone().into_iter().map(|(variable, ghost)| (ghost, old(terms, variable))).collect();
    terms.require_no_internal_error().map_err(|error| reported(error, formula.span))?;
    Ok(terms.substitute(term, &earlier))
}

fn makes_null(node: Node) -> bool {
    match node {
        Node::Expr(Expr { kind: ExprKind::NewArray(sizes), ty, .. }) => sizes.len() < ty.dimensions.into(),
        Node::Expr(expr) => matches!(expr.kind, ExprKind::Null),
        Node::Stmt(_) => false,
    }
}

impl<'l> Lowerer<'l> {
    fn new(program: &'l Program, settings: Settings, terms: &'l mut Terms) -> Self {
        let from_outside = program.fields.iter().any(|field| field.ty.is_array() && !field.is_final)
            || program.methods.iter().any(|it| it.body.is_none() && it.result.is_array());
        let is_read_while_null =
            |id: FieldId| program[id].is_final && program[id].ty.is_array() && program.may_be_read_too_early(id);
        Self {
            program,
            terms,
            settings,
            summaries: writes::summaries(program),
            may_be_null: program.proves_objects()
                || from_outside
                || program.any(makes_null)
                || program.field_ids().any(is_read_while_null),
            follows_strings: !program.proves_objects() && text::looks_into_strings(program),
            out: Vec::new(),
            temporaries: Vec::new(),
            emitted: 0,
            goals: Vec::new(),
            loops: Vec::new(),
            unmeasured: Vec::new(),
            scope: None,
            behind: None,
            frames: Vec::new(),
            handlers: Vec::new(),
            allowed: Vec::new(),
            definitions: Default::default(),
            formula: formula::Context::default(),
            bindings: HashMap::new(),
            yields: BTreeMap::new(),
            next_target: u32::MAX,
            calls: Vec::new(),
            gaps: Grounds::new(),
            initialized: Vec::new(),
            first_uses: HashMap::new(),
            used_fields: BTreeSet::new(),
            field_names: HashMap::new(),
            members: BTreeSet::new(),
            needed: Vec::new(),
            is_dispatching: false,
            unfinished: None,
            literals: Vec::new(),
            reads_characters: false,
            walked_lists: Vec::new(),
        }
    }

    fn method(mut self, id: MethodId) -> Lowering<Lowered> {
        let program = self.program;
        let method = &self.program[id];
        let span = method.span.seen();
        let has_objects = program.proves_objects();
        if has_objects {
            object_limits::require_covered(program)?;
        }
        if self.follows_strings {
            text::require_no_null_string(program)?;
        }
        self.terms.shadowed = program.methods.iter().filter_map(|it| Some(Function::named(&it.name)?.0)).collect();
        self.initialized = program.initialized_before(id);
        let uses = program.used_by(program.run_parts(id));
        self.used_fields = uses.fields;
        self.members = uses.members;
        let mut inputs: Vec<Shown> =
            program.checked_inputs_of(id).into_iter().filter_map(|local| self.shown_local(local)).collect();
        let exit = self.new_target();
        self.frames.push((id, exit, None));
        let fields: Vec<Shown> = program.static_fields().filter_map(|field| self.shown_field(field)).collect();
        let free: Vec<Term> = program.input_fields(id).into_iter().filter_map(|it| self.field_variable(it)).collect();
        inputs.extend(fields.into_iter().filter(|field| free.contains(&field.term)));
        let result = self.variable_for(Variable::result(), method.result);
        self.frames[0].2 = result;
        self.scope = method.parameters.last().copied();

        let mut other_object = None;
        let mut prologue = self.collect(span, |lowerer| {
            lowerer.describe_inputs(&inputs, span);
            if has_objects && (program.starts_afresh(id) || method.kind == MethodKind::ClassInitializer) {
                let one = lowerer.terms.int(1);
                lowerer.note_made_since(one, &BTreeSet::new(), span);
            }
            lowerer.prepare_fields(id)?;
            if has_objects {
                lowerer.require_initialized(method.class, span)?;
                other_object = lowerer.enter_with_objects(id, &inputs, span)?;
            }
            for condition in &method.contract.requires {
                let holds = lowerer.formula(condition)?;
                lowerer.out.push(Command::new(Kind::Assume(holds), condition.span).with_role(Role::Stated));
            }
            if lowerer.settings.reading == Reading::Proof {
                lowerer.allowed = lowerer.frames_of(&method.contract)?;
            }
            Ok(())
        })?;
        let is_proved = self.settings.reading == Reading::Proof;
        self.handlers.extend(method.contract.may_throw.iter().filter(|_| is_proved));
        inputs.extend(other_object);
        let body = self.collect(span, |lowerer| {
            if method.kind == MethodKind::Constructor {
                let one = lowerer.terms.int(1);
                lowerer.take_references(one, span);
            }
            method.body.iter().try_for_each(|body| lowerer.method_body(body))
        })?;
        let body =
            Command::new(Kind::Labelled(exit, Box::new(body)), method.body.as_ref().map_or(span, |body| body.span));
        self.formula.parameters_are_old = program.language == Language::Java;
        let (body, has_thrown) = self.with_signals_checked(body, &method.contract)?;
        let epilogue = self.collect(span, |lowerer| {
            lowerer.formula.result = result;
            for condition in &method.contract.ensures {
                let holds = lowerer.formula(condition)?;
                let holds = lowerer.terms.or(has_thrown, holds);
                lowerer.oblige(holds, Duty::Postcondition, condition.span);
            }
            if has_objects { lowerer.leave_with_objects(id, has_thrown, span) } else { Ok(()) }
        })?;
        let ((), literals) = self.apart(|lowerer| {
            lowerer.describe_literals(span);
            Ok(())
        })?;
        let snapshots =
            self.formula.snapshots.iter().map(|(variable, ghost)| Command::new(Kind::Assign(*ghost, *variable), span));
        prologue =
            Command::new(Kind::Sequence(literals.into_iter().chain([prologue]).chain(snapshots).collect()), span);
        Ok(Lowered {
            method: id,
            prologue,
            body,
            epilogue,
            loops: self.loops,
            goals: self.goals,
            inputs,
            unmeasured: self.unmeasured,
            calls: self.calls,
            gaps: self.gaps,
            first_values: self.formula.snapshots,
            result,
        })
    }

    fn element_type(&mut self, array: Type) -> Type {
        array.element().unwrap_or_else(|| {
            self.terms.note_internal_error("a value that is no array was taken for one");
            array
        })
    }

    fn new_target(&mut self) -> Target {
        self.next_target -= 1;
        Target(self.next_target)
    }

    /// Lowers a piece by itself. Its temporaries are local to it.
    fn collect(&mut self, span: Span, inside: impl FnOnce(&mut Self) -> Lowering<()>) -> Lowering<Command> {
        let outer = std::mem::take(&mut self.temporaries);
        let ((), commands) = self.apart(inside)?;
        let body = Command::sequence(commands, span);
        if self.emitted > MAX_COMMANDS {
            let title =
                format!("With its calls written out, this method exceeds a proof's limit of {MAX_COMMANDS} steps");
            return Err(Diagnostic::new(span, title, "Split it into methods, and give each a contract."));
        }
        Ok(match std::mem::replace(&mut self.temporaries, outer) {
            none if none.is_empty() => body,
            temporaries => Command::new(Kind::Scope(temporaries, Box::new(body)), span),
        })
    }

    /// Returns the commands that `inside` emits instead of emitting them.
    fn apart<T>(&mut self, inside: impl FnOnce(&mut Self) -> Lowering<T>) -> Lowering<(T, Vec<Command>)> {
        let outer = std::mem::take(&mut self.out);
        let result = inside(self);
        let commands = std::mem::replace(&mut self.out, outer);
        Ok((result?, commands))
    }

    fn emit(&mut self, kind: Kind, span: Span) {
        self.emitted += 1;
        self.out.push(Command::new(kind, span));
    }

    fn assume(&mut self, fact: Term, span: Span) {
        if fact != Term::TRUE && !self.formula.is_open {
            self.emit(Kind::Assume(fact), span);
        }
    }

    fn temporary(&mut self, stem: &str, sort: Sort) -> Term {
        let variable = self.terms.fresh(stem, sort);
        self.temporaries.push(variable);
        variable
    }

    /// A term that keeps this value, whatever is assigned later.
    fn hold(&mut self, value: Term, span: Span) -> Term {
        // A formula assigns nothing, and a copy would take a quantifier's variable out of its scope.
        if self.formula.is_open || self.terms.free_variables(value).is_empty() { value } else { self.copy(value, span) }
    }

    fn copy(&mut self, value: Term, span: Span) -> Term {
        let held = self.temporary("t", self.terms.sort(value));
        self.emit(Kind::Assign(held, value), span);
        held
    }

    fn goal(&mut self, duty: Duty, span: Span) -> GoalId {
        let visible = self.visible();
        self.goals.push(Goal { duty, span: span.seen(), behind: self.behind, visible });
        GoalId(self.goals.len() - 1)
    }

    fn oblige(&mut self, holds: Term, duty: Duty, span: Span) {
        let goal = self.goal(duty, span);
        self.emit(Kind::Check(goal, holds), span);
    }

    fn is_handled(&self, class: ExceptionClass) -> bool {
        self.handlers.iter().any(|caught| class.is_a(*caught))
    }

    /// In a formula, nothing throws.
    fn can_fail(&self, holds: Term) -> bool {
        holds != Term::TRUE && !self.formula.is_open
    }

    /// A condition without which Java throws. It is an obligation unless something can catch that.
    fn guard_against(&mut self, holds: Term, class: ExceptionClass, span: Span) {
        if self.is_handled(class) {
            self.throw_unless(holds, class, span);
        } else if self.can_fail(holds) {
            self.oblige(holds, Duty::against(class), span);
        }
    }

    fn throw_unless(&mut self, holds: Term, class: ExceptionClass, span: Span) {
        if self.can_fail(holds) {
            let goal = self.goal(Duty::against(class), span);
            let goes_on = Command::sequence(Vec::new(), span);
            let throws = Command::new(Kind::Jump(Jump::Throw(class, goal)), span);
            self.emit(Kind::If(holds, Box::new(goes_on), Box::new(throws)), span);
        }
    }
}
