//! Bounded unwinding: a skeleton → bit-vector constraints on its placeholders.
//!
//! In come a skeleton and a depth; out comes an [`Encoding`], or the name of what it cannot express. The program is
//! executed on symbolic values. Both sides of a branch are followed and their states merged, so the size does not
//! double with each branch. The encoding admits every instance, and may admit more (past an `INVARIANT`, say); the
//! interpreter refuses those. Start at [`encode`], then `state.rs`.

mod arrays;
mod expression;
mod holes;
mod library;
mod loops;
mod state;
mod statement;
mod strings;

use super::{Cause, Exceptions, Skeleton};
use crate::logic::{Sort, Term, Terms};
use crate::program::{
    ExceptionClass, Expr, ExprKind, MethodId, Node, Program, Target, Type,
    library::{Builtin, SystemFn},
};
use crate::run::Flaw;
use crate::syntax::{Diagnostic, Span};
use state::{State, Symbolic};
use std::collections::BTreeMap;

const MAX_TERMS: usize = 150_000;
/// For executing what is constant, which makes no terms.
const MAX_EFFORT: usize = 5_000_000;
/// For statements and expressions inside one another, through calls too. The browser's stack is small.
const MAX_NESTING: usize = 800;

pub(super) struct Encoding {
    pub terms: Terms,
    /// One variable for each cell of the space.
    pub cells: Vec<Term>,
    /// The placeholders' domains.
    pub facts: Vec<Term>,
    /// What an instance satisfies, in source order, each with what would go wrong otherwise.
    pub constraints: Vec<(Cause, Span, Term)>,
    /// Holds for the runs that the unwinding cut off.
    pub beyond: Term,
    /// The most turns that each loop was unwound.
    pub unwound: BTreeMap<Span, u32>,
    pub uses_arrays: bool,
    pub depth: u32,
}

enum Halt {
    /// No run gets past this point.
    Dead,
    Inexpressible(Diagnostic),
    Internal(Flaw),
}

/// Why a skeleton has no encoding.
#[derive(Debug)]
pub(super) enum Unencoded {
    /// Sampling can still find instances.
    Inexpressible(Diagnostic),
    Internal(Diagnostic),
}

type Flow<T = Symbolic> = Result<T, Halt>;

#[derive(Clone, Copy, PartialEq)]
enum Jump {
    Break(Target),
    Continue(Target),
    Return,
    Throw(ExceptionClass, Span),
}

struct Unwinder<'p> {
    program: &'p Program,
    terms: Terms,
    holes: Vec<holes::Input>,
    state: State,
    /// The runs that are on their way to another place, each with the value that it carries.
    jumps: Vec<(Jump, State, Symbolic)>,
    failures: BTreeMap<(Span, Cause), Term>,
    beyond: Term,
    unwound: BTreeMap<Span, u32>,
    depth: u32,
    calls: Vec<(MethodId, Term)>,
    /// Whether an exception here can still lead to an instance.
    catching: bool,
    /// The annotation that an exception here would break.
    annotation: Option<(Cause, Span)>,
    reads_output: bool,
    reads_strings: bool,
    uses_arrays: bool,
    objects: usize,
    fresh: usize,
    effort: usize,
    nesting: usize,
}

/// `depth` bounds the turns of a loop, and in a smaller measure the depth of a recursion, that depend on the values.
pub(super) fn encode(skeleton: &Skeleton, exceptions: Exceptions, depth: u32) -> Result<Encoding, Unencoded> {
    let program = &skeleton.program;
    if let Some(objects) = &program.objects {
        let hint = "Instances are found by trying values instead. If they are too rare, loosen the annotations.";
        let title = "Z3 cannot follow objects, collections or input";
        return Err(Unencoded::Inexpressible(Diagnostic::new(objects.first_use, title, hint)));
    }
    let mut unwinder = Unwinder {
        program,
        terms: Terms::default(),
        holes: Vec::new(),
        state: State::default(),
        jumps: Vec::new(),
        failures: BTreeMap::new(),
        beyond: Term::FALSE,
        unwound: BTreeMap::new(),
        depth,
        calls: Vec::new(),
        catching: exceptions != Exceptions::Never,
        annotation: None,
        reads_output: program.any(|node| {
            matches!(node, Node::Expr(Expr { kind: ExprKind::Library(Builtin::System(SystemFn::Output), _), .. }))
        }),
        reads_strings: program.any(reads_string),
        uses_arrays: false,
        objects: 0,
        fresh: 0,
        effort: 0,
        nesting: 0,
    };
    let (cells, facts) = unwinder.declare_holes(skeleton);
    match unwinder.whole_run(skeleton.entry) {
        Err(Halt::Inexpressible(why)) => return Err(Unencoded::Inexpressible(why)),
        Err(Halt::Internal(flaw)) => return Err(Unencoded::Internal(flaw.diagnostic(program[skeleton.entry].span))),
        Ok(()) if exceptions == Exceptions::Always => {
            unwinder.forbid(Term::TRUE, Cause::NoException, program[skeleton.entry].span)
        }
        Ok(()) | Err(Halt::Dead) => {}
    }
    let Unwinder { mut terms, failures, beyond, unwound, uses_arrays, .. } = unwinder;
    let constraints = failures.into_iter().map(|((span, cause), fails)| (cause, span, terms.not(fails))).collect();
    Ok(Encoding { terms, cells, facts, constraints, beyond, unwound, uses_arrays, depth })
}

/// Whether the contents of a string can influence the run here.
fn reads_string(node: Node) -> bool {
    use crate::program::{Stmt, StmtKind};
    match node {
        Node::Expr(Expr { kind: ExprKind::Library(builtin, _), .. }) => {
            matches!(
                builtin,
                Builtin::Text(_) | Builtin::Skeleton(_) | Builtin::Arrays(_) | Builtin::System(SystemFn::Output)
            )
        }
        Node::Expr(Expr { kind: ExprKind::Binary(_, left, right), ty: Type::BOOLEAN, .. }) => {
            [left.ty, right.ty].contains(&Type::STRING)
        }
        Node::Expr(Expr { kind: ExprKind::Switch(switch), .. })
        | Node::Stmt(Stmt { kind: StmtKind::Switch(switch), .. }) => switch.selector.ty == Type::STRING,
        _ => false,
    }
}

fn inexpressible<T>(what: &str, span: Span) -> Flow<T> {
    let hint = "Tracewright tries random values instead. That works as long as instances are not too rare.";
    Err(Halt::Inexpressible(Diagnostic::new(span, format!("The encoding for Z3 cannot express {what}"), hint)))
}

fn flawed<T>(flaw: Flaw) -> Flow<T> {
    Err(Halt::Internal(flaw))
}

impl Unwinder<'_> {
    fn whole_run(&mut self, entry: MethodId) -> Flow<()> {
        let program = self.program;
        if program.language == crate::program::Language::Commands {
            return inexpressible("the unbounded integers of the command language", program[entry].span);
        }
        self.state.path = Term::TRUE;
        self.state.fields = program.fields.iter().map(|field| self.initial(field.ty, field.span)).collect();
        self.state.output = self.constant_text(&[]);
        for (index, class) in program.classes.iter().enumerate() {
            match class.initializer {
                Some(initializer) if index == program[entry].class.index() => drop(self.call(initializer, Vec::new())?),
                Some(initializer) => {
                    return inexpressible("the initialization of a second class", program[initializer].span);
                }
                None => {}
            }
        }
        let zero = self.int(0);
        let words = program[entry].parameters.iter().map(|_| self.allocate(zero, Vec::new())).collect();
        self.call(entry, words).map(drop)
    }

    fn int(&mut self, value: impl Into<i64>) -> Term {
        self.terms.number(value.into(), Sort::BITS32)
    }

    /// Accounts for one statement or expression, and runs `inside` one level deeper.
    fn nested<T>(&mut self, span: Span, inside: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        self.effort += 1;
        if self.terms.count() > MAX_TERMS || self.effort > MAX_EFFORT || self.nesting > MAX_NESTING {
            return inexpressible("a run this long", span);
        }
        self.nesting += 1;
        let result = inside(self);
        self.nesting -= 1;
        result
    }

    /// Records that no instance gets here with `condition` true.
    fn forbid(&mut self, condition: Term, cause: Cause, span: Span) {
        let fails = self.terms.and(self.state.path, condition);
        if fails != Term::FALSE {
            let earlier = self.failures.get(&(span, cause)).copied().unwrap_or(Term::FALSE);
            self.failures.insert((span, cause), self.terms.or(earlier, fails));
        }
    }

    /// Goes on only with the runs in which `condition` holds. The others are no instances.
    fn require(&mut self, condition: Term, cause: Cause, span: Span) -> Flow<()> {
        let broken = self.terms.not(condition);
        self.forbid(broken, cause, span);
        if condition == Term::FALSE { self.die() } else { Ok(()) }
    }

    /// Throws in the runs in which `condition` does not hold.
    fn throw_unless(&mut self, condition: Term, class: ExceptionClass, span: Span) -> Flow<()> {
        if !self.catching {
            let (cause, span) = self.annotation.unwrap_or((Cause::Exception(class), span));
            return self.require(condition, cause, span);
        }
        let throwing = self.split(condition);
        if throwing.path != Term::FALSE {
            self.jumps.push((Jump::Throw(class, span), throwing, Symbolic::Unset));
        }
        self.alive()
    }

    fn die<T>(&mut self) -> Flow<T> {
        self.state = State::default();
        Err(Halt::Dead)
    }

    fn alive(&self) -> Flow<()> {
        if self.state.path == Term::FALSE { Err(Halt::Dead) } else { Ok(()) }
    }

    /// Leaves the current runs out of the encoding, because they go on for too long.
    fn cut_off<T>(&mut self) -> Flow<T> {
        self.beyond = self.terms.or(self.beyond, self.state.path);
        self.die()
    }
}
