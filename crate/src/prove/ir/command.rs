//! A method as commands over terms. Expressions have no effects here, and every way to fail is a `Check`.

use super::{Ground, Grounds, Shown};
use crate::logic::{Substitution, Term, Terms};
use crate::program::{Duty, ExceptionClass, LoopKind, MethodId, Target};
use crate::syntax::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GoalId(pub usize);

#[derive(Clone, Debug)]
pub struct Goal {
    pub duty: Duty,
    pub span: Span,
    /// The loop whose invariant is all that is known here, if any: the one around the place, or the last one before it.
    pub behind: Option<usize>,
    pub visible: Vec<Shown>,
}

#[derive(Clone, Debug)]
pub struct Command {
    pub kind: Kind,
    pub span: Span,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A part of how a statement is modelled.
    Inner,
    /// One statement of the source.
    Statement,
    /// The body of a method that is called, and known by its body.
    Inlined,
    /// An assumption that a user wrote.
    Stated,
    /// The havoc that stands for the result of a native method.
    Choice,
    /// A call that is known by its contract: an index into [`Lowered::calls`].
    Contract(usize),
}

#[derive(Clone, Debug)]
pub struct KnownCall {
    pub span: Span,
    pub callee: MethodId,
    pub known_by: Ground,
    /// `None` if it surely ends.
    pub ending: Option<Ground>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    /// `return` is a `Break` out of the method's body.
    Break(Target),
    Continue(Target),
    /// If nothing catches it, the goal fails.
    Throw(ExceptionClass, GoalId),
}

impl Jump {
    pub fn is_caught_by(self, classes: &[ExceptionClass]) -> bool {
        matches!(self, Self::Throw(thrown, _) if classes.iter().any(|class| thrown.is_a(*class)))
    }
}

#[derive(Clone, Debug)]
pub enum Kind {
    Assign(Term, Term),
    Havoc(Vec<Term>),
    Assume(Term),
    Check(GoalId, Term),
    Sequence(Vec<Command>),
    /// The variables exist only inside.
    Scope(Vec<Term>, Box<Command>),
    If(Term, Box<Command>, Box<Command>),
    /// An index into [`Lowered::loops`].
    Loop(usize),
    Labelled(Target, Box<Command>),
    Jump(Jump),
    Try {
        body: Box<Command>,
        catches: Vec<(Vec<ExceptionClass>, Command)>,
        finally: Option<Box<Command>>,
    },
    /// A place that a query can name.
    Point(String),
}

#[derive(Clone, Debug)]
pub struct Invariant {
    pub formula: Term,
    pub span: Span,
    pub on_entry: GoalId,
    pub kept: GoalId,
}

#[derive(Clone, Debug)]
pub struct Measure {
    pub term: Term,
    /// Holds its value from the start of a turn.
    pub before: Term,
    pub span: Span,
    pub bounded: GoalId,
    pub decreases: GoalId,
    /// The calculus wants it not to be negative at every test; JML, only where a turn begins.
    pub strict: bool,
}

/// A `do` loop has had its first turn already, and a `for` loop its initialization.
#[derive(Clone, Debug)]
pub struct Loop {
    pub span: Span,
    pub kind: LoopKind,
    pub target: Target,
    /// Evaluates the condition.
    pub test: Command,
    pub guard: Term,
    pub guard_span: Option<Span>,
    pub body: Command,
    pub update: Command,
    pub invariants: Vec<Invariant>,
    pub measure: Option<Measure>,
    /// A `decreases` with several terms is no `measure`, but commands in the test and the body.
    pub long_measure: Option<Span>,
    /// Variables that the invariants use, each with the value that it gets on entry.
    pub on_entry: Vec<(Term, Term)>,
    /// An inferred invariant can count the turns in this variable.
    pub counter: Option<Term>,
    pub modified: Vec<Term>,
    /// Gives the modified variables any values that turns could have given them.
    pub forget: Command,
    pub visible: Vec<Shown>,
}

#[derive(Clone, Debug)]
pub struct Lowered {
    pub method: MethodId,
    /// Assumes what is known on entry.
    pub prologue: Command,
    pub body: Command,
    pub epilogue: Command,
    pub loops: Vec<Loop>,
    pub goals: Vec<Goal>,
    /// At the start, each of their variables stands for its own first value.
    pub inputs: Vec<Shown>,
    /// The loops and recursive calls that have no `decreases`.
    pub unmeasured: Vec<Span>,
    pub result: Option<Term>,
    /// The calls that are not written out.
    pub calls: Vec<KnownCall>,
    /// What the commands say nothing about.
    pub gaps: Grounds,
    /// For each variable that an annotation has inside `old`, the ghost that keeps its first value.
    pub first_values: Substitution,
}

impl Command {
    pub fn new(kind: Kind, span: Span) -> Self {
        Self { kind, span, role: Role::Inner }
    }

    pub fn sequence(mut all: Vec<Command>, span: Span) -> Self {
        match all.pop() {
            Some(only) if all.is_empty() => only,
            last => Self::new(Kind::Sequence(all.into_iter().chain(last).collect()), span),
        }
    }

    pub fn with_role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub fn is_nothing(&self) -> bool {
        // Even a call that changes nothing may never return.
        !matches!(self.role, Role::Contract(_))
            && matches!(&self.kind, Kind::Sequence(all) if all.iter().all(Self::is_nothing))
    }

    /// The commands directly inside, without those of a loop.
    pub fn children(&self) -> Vec<&Command> {
        match &self.kind {
            Kind::Sequence(all) => all.iter().collect(),
            Kind::Scope(_, body) | Kind::Labelled(_, body) => vec![body],
            Kind::If(_, yes, no) => vec![yes, no],
            Kind::Try { body, catches, finally } => {
                [&**body].into_iter().chain(catches.iter().map(|catch| &catch.1)).chain(finally.as_deref()).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Visits this command and all inside it, parents first.
    pub fn walk<'c>(&'c self, loops: &'c [Loop], visit: &mut dyn FnMut(&'c Command)) {
        visit(self);
        self.children().into_iter().for_each(|child| child.walk(loops, visit));
        if let Kind::Loop(index) = self.kind {
            loops[index].parts().into_iter().for_each(|part| part.walk(loops, visit));
        }
    }

    pub fn any(&self, loops: &[Loop], test: impl Fn(&Command) -> bool) -> bool {
        let mut found = false;
        self.walk(loops, &mut |command| found = found || test(command));
        found
    }
}

/// The variables that the commands change and that outlive them.
pub fn modified_by(commands: &[&Command], loops: &[Loop]) -> Vec<Term> {
    let mut changed = std::collections::BTreeSet::new();
    let mut local = Vec::new();
    for command in commands {
        command.walk(loops, &mut |command| match &command.kind {
            Kind::Assign(variable, _) => drop(changed.insert(*variable)),
            Kind::Havoc(variables) => changed.extend(variables),
            Kind::Scope(variables, _) => local.extend(variables.iter().copied()),
            _ => {}
        });
    }
    changed.into_iter().filter(|variable| !local.contains(variable)).collect()
}

/// The pieces from which each method of proof builds its rule for loops.
impl Loop {
    pub fn parts(&self) -> [&Command; 3] {
        [&self.test, &self.body, &self.update]
    }

    fn checks(&self, goal: fn(&Invariant) -> GoalId) -> impl Iterator<Item = Command> {
        self.invariants.iter().map(move |it| Command::new(Kind::Check(goal(it), it.formula), it.span))
    }

    fn bound(&self, terms: &mut Terms, strict: bool) -> Option<Command> {
        let measure = self.measure.as_ref().filter(|measure| measure.strict == strict)?;
        let zero = terms.int(0);
        Some(Command::new(Kind::Check(measure.bounded, terms.less_equal(zero, measure.term)), measure.span))
    }

    /// Shows the invariant on entry.
    pub fn enter(&self, terms: &mut Terms) -> Command {
        let snapshots =
            self.on_entry.iter().map(|(ghost, value)| Command::new(Kind::Assign(*ghost, *value), self.span));
        Command::sequence(
            snapshots.chain(self.checks(|it| it.on_entry)).chain(self.bound(terms, true)).collect(),
            self.span,
        )
    }

    /// Goes to any state in which the condition is about to be tested.
    pub fn arbitrary(&self) -> Command {
        let counter = self.counter.map(|counter| Command::new(Kind::Havoc(vec![counter]), self.span));
        let assumed =
            self.invariants.iter().map(|it| Command::new(Kind::Assume(it.formula), it.span).with_role(Role::Stated));
        let all = [self.forget.clone()].into_iter().chain(counter).chain(assumed).chain(self.remember_measure());
        Command::sequence(all.collect(), self.span)
    }

    pub(crate) fn remember_measure(&self) -> Option<Command> {
        self.measure.as_ref().map(|it| Command::new(Kind::Assign(it.before, it.term), it.span))
    }

    pub fn begin_turn(&self, terms: &mut Terms) -> Command {
        let check = self.measure.as_ref().filter(|measure| !measure.strict).map(|measure| {
            let zero = terms.int(0);
            Command::new(Kind::Check(measure.bounded, terms.less_equal(zero, measure.before)), measure.span)
        });
        Command::sequence(check.into_iter().collect(), self.span)
    }

    /// Shows that the turn has kept the invariant and made progress.
    pub fn end_turn(&self, terms: &mut Terms) -> Command {
        let one = terms.int(1);
        let counted =
            self.counter.map(|counter| Command::new(Kind::Assign(counter, terms.add(counter, one)), self.span));
        let progress = self
            .measure
            .as_ref()
            .map(|it| Command::new(Kind::Check(it.decreases, terms.less(it.term, it.before)), it.span));
        let all = counted.into_iter().chain(self.checks(|it| it.kept)).chain(self.bound(terms, true)).chain(progress);
        Command::sequence(all.collect(), self.span)
    }
}

impl Lowered {
    pub fn parts(&self) -> [&Command; 3] {
        [&self.prologue, &self.body, &self.epilogue]
    }

    /// What is known of all inputs, with or without what `requires` says.
    pub fn assumptions(&self, with_stated: bool) -> Vec<Term> {
        let mut facts = Vec::new();
        let mut pending = vec![&self.prologue];
        // What an initializer assumes on its way is not about the state that it leaves.
        while let Some(command) = pending.pop() {
            match command.kind {
                Kind::Assume(fact) if with_stated || command.role != Role::Stated => facts.push(fact),
                _ if matches!(command.role, Role::Inlined | Role::Contract(_)) => {}
                _ => pending.extend(command.children().into_iter().rev()),
            }
        }
        facts
    }

    /// Whether the goal fails by an exception that is followed on its way out.
    pub(crate) fn is_thrown(&self, goal: GoalId) -> bool {
        let throws = |command: &Command| matches!(command.kind, Kind::Jump(Jump::Throw(_, own)) if own == goal);
        self.parts().into_iter().any(|part| part.any(&self.loops, throws))
    }

    /// Every variable that a command mentions, or that a state shows.
    pub fn variables(&self, terms: &Terms) -> Vec<Term> {
        let shown = self.inputs.iter().chain(self.loops.iter().flat_map(|repeat| &repeat.visible));
        let mut roots: Vec<Term> = shown.flat_map(|shown| [shown.term].into_iter().chain(shown.length)).collect();
        for part in self.parts() {
            part.walk(&self.loops, &mut |command| match &command.kind {
                Kind::Assign(variable, value) => roots.extend([variable, value]),
                Kind::Havoc(variables) => roots.extend(variables),
                Kind::Assume(term) | Kind::Check(_, term) | Kind::If(term, ..) => roots.push(*term),
                Kind::Loop(index) => roots.push(self.loops[*index].guard),
                _ => {}
            });
        }
        roots
            .into_iter()
            .flat_map(|root| terms.free_variables(root))
            .collect::<std::collections::BTreeSet<_>>()
            .into_iter()
            .collect()
    }

    /// Adds an invariant that is then proved like one that a user wrote.
    pub fn add_invariant(&mut self, index: usize, formula: Term) {
        let span = self.loops[index].guard_span.unwrap_or(self.loops[index].span);
        let [on_entry, kept] = [Duty::InferredOnEntry, Duty::InferredKept].map(|duty| {
            self.goals.push(Goal { duty, span, behind: Some(index), visible: self.loops[index].visible.clone() });
            GoalId(self.goals.len() - 1)
        });
        self.loops[index].invariants.push(Invariant { formula, span, on_entry, kept });
    }
}
