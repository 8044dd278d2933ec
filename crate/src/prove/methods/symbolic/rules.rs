//! The rules. Each takes a sequent without its active item, and gives the sequents that replace it.

use super::sequent::{Item, Leaf, LoopRule, Pieces, Sequent};
use crate::logic::{Term, Terms};
use crate::program::LoopKind;
use crate::prove::ir::{Command, GoalId, Jump, Kind, Lowered, Role};
use crate::syntax::Span;

macro_rules! rules {
    ($($rule:ident $name:literal $sentence:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Rule { $($rule),* }

        impl Rule {
            /// Its name, and what it does.
            pub fn describe(self) -> (&'static str, &'static str) {
                match self { $(Self::$rule => ($name, $sentence)),* }
            }
        }
    };
}

rules! {
    Update "update" "The statement's effect moves into the update.",
    Forget "forget" "What a loop or a call may change gets a new symbol, about which nothing is known yet.",
    Assumption "assume" "What is assumed joins the path condition.",
    Obligation "obligation"
        "The path splits into the case that breaks this, which must be impossible, and the case that goes on.",
    Branch "branch" "The path splits: the condition is true, or it is false.",
    PullInitialiser "pull out" "The initialiser of the `for` runs once, before the loop.",
    UnwindDo "unwind do" "The body of the `do` runs once, and a `while` loop follows.",
    Unwind "unwind" "One turn is written out: if the condition holds, attempt the body, then go on with the loop.",
    Invariant "invariant" "Show the invariant now, then run one turn from any state in which it holds.",
    Continuation "continuation" "The body ended normally, so the continuation runs.",
    Continue "continue" "`continue` ends the attempt, and the continuation runs, with the update of a `for`.",
    Break "break" "The jump arrives where it was aimed. No continuation runs.",
    Catch "catch" "The exception is caught, and its handler runs.",
    Finally "finally"
        "The `finally` block runs. A jump that was under way goes on after it, unless the block jumps itself.",
    Uncaught "uncaught" "Nothing catches the exception, so this path must be impossible.",
    Halt "halt" "The turn has been shown to keep the invariant. Everything ends here, and no `finally` runs.",
}

type Applied<'l> = (Rule, Vec<Sequent<'l>>);

pub struct Executor<'l, 't> {
    pub lowered: &'l Lowered,
    pub pieces: &'l Pieces,
    pub terms: &'t mut Terms,
    /// Numbers the values that nothing is known about.
    unknowns: usize,
}

fn run(command: &Command) -> Item<'_> {
    Item::Run(command, command.span)
}

impl<'l, 't> Executor<'l, 't> {
    pub fn new(lowered: &'l Lowered, pieces: &'l Pieces, terms: &'t mut Terms) -> Self {
        Self { lowered, pieces, terms, unknowns: 0 }
    }

    /// With the precondition in its path condition.
    pub fn start(&mut self) -> Sequent<'l> {
        let empty = Sequent {
            path: Vec::new(),
            update: Default::default(),
            leaf: None,
            is_exact: true,
            choices: Vec::new(),
            heads: Default::default(),
            rest: Vec::new(),
        };
        let mut sequent = self.settle(empty.then(self.lowered.parts().map(run)));
        let Lowered { prologue, loops, .. } = self.lowered;
        let is_prologue =
            |item: &Item| matches!(item, Item::Run(own, _) if prologue.any(loops, |inner| std::ptr::eq(inner, *own)));
        while let Some(Item::Run(command, _)) = sequent.rest.pop_if(|item| is_prologue(item) && is_straight(item)) {
            self.absorb(&mut sequent, command);
            sequent = self.settle(sequent);
        }
        sequent
    }

    /// The statement that the next rule is about.
    pub fn active(&self, sequent: &Sequent) -> Option<Span> {
        Some(match *sequent.rest.last()? {
            Item::Run(Command { kind: Kind::Check(..), span, .. }, _) => *span,
            Item::Run(_, span) | Item::Abrupt(_, span) | Item::Halt(span) => span,
            Item::Decide(index, _) => self.lowered.loops[index].guard_span.unwrap_or(self.lowered.loops[index].span),
            Item::Again(index) | Item::Attempt(index, _) => self.lowered.loops[index].span,
            Item::Try { command, .. } => command.span,
            Item::Label(_) => return None,
        })
    }

    /// The loop at which the sequent needs a [`LoopRule`].
    pub fn loop_at(&self, sequent: &Sequent) -> Option<usize> {
        match *sequent.rest.last()? {
            Item::Run(Command { kind: Kind::Loop(index), .. }, _) => Some(*index),
            Item::Again(index) => Some(index),
            _ => None,
        }
    }

    /// The statement of the source that is about to run, or to go on.
    pub fn statement(&self, sequent: &Sequent) -> Option<Span> {
        if let Item::Run(_, span) = sequent.rest.last()? { Some(*span) } else { None }
    }

    /// `None` for a leaf.
    pub fn apply(&mut self, mut sequent: Sequent<'l>, at_loop: LoopRule) -> Option<Applied<'l>> {
        let index = self.loop_at(&sequent);
        let (rule, results) = match (sequent.rest.pop()?, index) {
            (_, Some(index)) if at_loop == LoopRule::Unwind => self.unwind(sequent, index),
            (_, Some(index)) => self.invariant(sequent, index),
            (Item::Run(command, span), _) => self.command(sequent, command, span),
            (Item::Decide(index, rule), _) => self.decide(sequent, index, rule),
            (Item::Attempt(index, rule), _) => (Rule::Continuation, vec![self.continuation(sequent, index, rule)]),
            (Item::Try { command, .. }, _) => (Rule::Finally, vec![sequent.then(finally_of(command).map(run))]),
            (Item::Abrupt(jump, span), _) => self.abrupt(sequent, jump, span),
            (Item::Halt(_), _) => (Rule::Halt, vec![sequent.ended(Leaf::Halted)]),
            (Item::Label(_) | Item::Again(_), _) => return None,
        };
        Some((rule, results.into_iter().map(|result| self.settle(result)).collect()))
    }

    /// A `for` or a `do`, which has a rule of its own before it is a plain loop.
    fn opening_rule(&self, command: &Command) -> Option<Rule> {
        let whole =
            self.lowered.loops.iter().find(|it| it.span == command.span).filter(|_| command.role == Role::Statement)?;
        match whole.kind {
            _ if matches!(command.kind, Kind::Loop(_)) => None,
            LoopKind::Do => Some(Rule::UnwindDo),
            LoopKind::While => None,
            _ => Some(Rule::PullInitialiser),
        }
    }

    /// Opens blocks until an item is active that a rule is about.
    fn settle(&self, mut sequent: Sequent<'l>) -> Sequent<'l> {
        loop {
            match sequent.rest.last().copied() {
                None => return Sequent { leaf: sequent.leaf.or(Some(Leaf::Finished)), ..sequent },
                Some(Item::Run(command, span)) if self.opening_rule(command).is_none() && is_structure(command) => {
                    sequent.rest.pop();
                    sequent = open(sequent, command, span);
                }
                Some(Item::Label(_)) => sequent.rest.truncate(sequent.rest.len() - 1),
                Some(Item::Try { command, .. }) if finally_of(command).is_none() => {
                    sequent.rest.truncate(sequent.rest.len() - 1)
                }
                Some(_) => return sequent,
            }
        }
    }

    fn command(&mut self, sequent: Sequent<'l>, command: &'l Command, span: Span) -> Applied<'l> {
        match (&command.kind, self.opening_rule(command)) {
            (_, Some(rule)) => (rule, vec![open(sequent, command, span)]),
            (Kind::Check(goal, holds), _) => self.obligation(sequent, *goal, *holds),
            (Kind::If(condition, yes, no), _) => {
                let [holds, fails] = sequent.split(*condition, self.terms);
                (Rule::Branch, vec![holds.then([inner(yes, span)]), fails.then([inner(no, span)])])
            }
            (Kind::Jump(jump), _) => self.abrupt(sequent, *jump, span),
            _ => self.update(sequent, command, span),
        }
    }

    fn absorb(&mut self, sequent: &mut Sequent, command: &Command) {
        match &command.kind {
            Kind::Assign(variable, value) => {
                let value = sequent.value(*value, self.terms);
                sequent.update.insert(*variable, value);
            }
            Kind::Assume(fact) => sequent.assume(*fact, self.terms),
            Kind::Havoc(variables) => {
                self.unknowns += 1;
                sequent.is_exact = sequent.is_exact && variables.is_empty();
                sequent.update.extend(
                    variables.iter().map(|variable| (*variable, self.unknown_like(*variable))).collect::<Vec<_>>(),
                );
                sequent.choices.extend(
                    variables.iter().filter(|_| command.role == Role::Choice).map(|variable| sequent.update[variable]),
                );
            }
            _ => {}
        }
    }

    fn unknown_like(&mut self, variable: Term) -> Term {
        self.terms.fresh_numbered(variable, self.unknowns)
    }

    /// Takes all the straight pieces of one statement at once.
    fn update(&mut self, mut sequent: Sequent<'l>, command: &Command, span: Span) -> Applied<'l> {
        self.absorb(&mut sequent, command);
        let is_own = |item: &mut Item| is_straight(item) && matches!(item, Item::Run(_, own) if *own == span);
        while let Some(Item::Run(next, _)) = sequent.rest.pop_if(is_own) {
            self.absorb(&mut sequent, next);
        }
        let rule = match command.kind {
            Kind::Assume(_) => Rule::Assumption,
            Kind::Havoc(_) => Rule::Forget,
            _ => Rule::Update,
        };
        (rule, vec![sequent])
    }

    fn obligation(&mut self, sequent: Sequent<'l>, goal: GoalId, holds: Term) -> Applied<'l> {
        let [keeps, breaks] = sequent.split(holds, self.terms);
        (Rule::Obligation, vec![breaks.ended(Leaf::Breaks(goal)), keeps])
    }

    fn unwind(&self, sequent: Sequent<'l>, index: usize) -> Applied<'l> {
        (
            Rule::Unwind,
            vec![sequent.then([run(&self.lowered.loops[index].test), Item::Decide(index, LoopRule::Unwind)])],
        )
    }

    fn invariant(&self, sequent: Sequent<'l>, index: usize) -> Applied<'l> {
        let pieces = &self.pieces.0[index];
        let test = &self.lowered.loops[index].test;
        (
            Rule::Invariant,
            vec![sequent.then([
                run(&pieces.enter),
                run(&pieces.arbitrary),
                run(test),
                Item::Decide(index, LoopRule::Invariant),
            ])],
        )
    }

    /// `if (guard) attempt { body } continuation { … }`
    fn decide(&mut self, mut sequent: Sequent<'l>, index: usize, rule: LoopRule) -> Applied<'l> {
        let repeat = &self.lowered.loops[index];
        let is_arbitrary = rule == LoopRule::Invariant;
        sequent.heads.extend(is_arbitrary.then(|| (index, sequent.update.clone().into())));
        let [turns, leaves] = sequent.split(repeat.guard, self.terms);
        let begin = is_arbitrary.then(|| run(&self.pieces.0[index].begin_turn));
        (
            Rule::Branch,
            vec![turns.then(begin.into_iter().chain([run(&repeat.body), Item::Attempt(index, rule)])), leaves],
        )
    }

    fn continuation(&self, sequent: Sequent<'l>, index: usize, rule: LoopRule) -> Sequent<'l> {
        let repeat = &self.lowered.loops[index];
        match rule {
            LoopRule::Unwind => sequent.then([run(&repeat.update), Item::Again(index)]),
            LoopRule::Invariant => {
                sequent.then([run(&repeat.update), run(&self.pieces.0[index].end_turn), Item::Halt(repeat.span)])
            }
        }
    }

    /// Drops what the jump skips, up to the first construct that has a say in it.
    fn abrupt(&self, mut sequent: Sequent<'l>, jump: Jump, span: Span) -> Applied<'l> {
        while let Some(item) = sequent.rest.pop() {
            match item {
                Item::Label(target) if jump == Jump::Break(target) => return (Rule::Break, vec![sequent]),
                Item::Attempt(index, _) if jump == Jump::Break(self.lowered.loops[index].target) => {
                    return (Rule::Break, vec![sequent]);
                }
                Item::Attempt(index, rule) if jump == Jump::Continue(self.lowered.loops[index].target) => {
                    return (Rule::Continue, vec![self.continuation(sequent, index, rule)]);
                }
                Item::Try { command, may_catch } => {
                    if let Some(handler) = handler_of(command, jump).filter(|_| may_catch) {
                        return (
                            Rule::Catch,
                            vec![sequent.then([run(handler), Item::Try { command, may_catch: false }])],
                        );
                    }
                    if let Some(block) = finally_of(command) {
                        return (Rule::Finally, vec![sequent.then([run(block), Item::Abrupt(jump, span)])]);
                    }
                }
                _ => {}
            }
        }
        let Jump::Throw(_, goal) = jump else { return (Rule::Break, vec![sequent]) };
        (Rule::Uncaught, vec![sequent.ended(Leaf::Breaks(goal))])
    }
}

fn is_structure(command: &Command) -> bool {
    matches!(command.kind, Kind::Sequence(_) | Kind::Scope(..) | Kind::Labelled(..) | Kind::Try { .. } | Kind::Point(_))
}

fn is_straight(item: &Item) -> bool {
    matches!(item, Item::Run(Command { kind: Kind::Assign(..) | Kind::Havoc(_) | Kind::Assume(_), .. }, _))
}

/// A piece of a statement is shown as that statement.
fn inner(command: &Command, statement: Span) -> Item<'_> {
    let has_statements =
        command.role == Role::Statement || command.children().iter().any(|child| child.role == Role::Statement);
    Item::Run(command, if has_statements || command.role == Role::Stated { command.span } else { statement })
}

fn open<'l>(sequent: Sequent<'l>, command: &'l Command, span: Span) -> Sequent<'l> {
    match &command.kind {
        Kind::Labelled(target, body) => sequent.then([inner(body, span), Item::Label(*target)]),
        Kind::Try { body, .. } => sequent.then([inner(body, span), Item::Try { command, may_catch: true }]),
        _ => sequent.then(command.children().into_iter().map(|child| inner(child, span))),
    }
}

pub(super) fn finally_of(command: &Command) -> Option<&Command> {
    if let Kind::Try { finally, .. } = &command.kind { finally.as_deref() } else { None }
}

fn handler_of(command: &Command, jump: Jump) -> Option<&Command> {
    let Kind::Try { catches, .. } = &command.kind else { return None };
    catches.iter().find(|(classes, _)| jump.is_caught_by(classes)).map(|(_, handler)| handler)
}
