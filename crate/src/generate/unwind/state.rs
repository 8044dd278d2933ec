//! Symbolic values and states, and how branches split and merge them.

use super::{Flow, Halt, Jump, Unwinder, flawed, inexpressible};
use crate::logic::{Sort, Term};
use crate::program::Type;
use crate::run::Flaw;
use crate::syntax::Span;
use std::{collections::BTreeMap, rc::Rc};

pub(super) const FLOATING: &str = "a `double` or a `float`";

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Symbolic {
    #[default]
    Unset,
    Null,
    Term(Term),
    Text(Rc<Text>),
    /// The arrays that it can refer to, each with its condition. If none holds, it is null.
    Reference(Rc<BTreeMap<usize, Term>>),
    /// Something that the encoding cannot express. That matters only if the run depends on it.
    Opaque(&'static str, Span),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Text {
    pub is_null: Term,
    pub length: Term,
    /// As many as the length can reach.
    pub chars: Vec<Term>,
    /// 0 for a literal, and a number of its own for a new string.
    pub identity: Option<Term>,
}

#[derive(Clone, Debug)]
pub(super) struct Object {
    pub length: Term,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub(super) enum Content {
    /// As many as the length can reach.
    Cells(Vec<Symbolic>),
    /// An array of the solver's, for a long array of numbers.
    Table(Term),
}

/// The default state is one that no run is in.
#[derive(Clone)]
pub(super) struct State {
    /// Holds for the runs that are here.
    pub path: Term,
    pub locals: Vec<Symbolic>,
    pub fields: Vec<Symbolic>,
    pub heap: BTreeMap<usize, Rc<Object>>,
    pub output: Symbolic,
}

impl Default for State {
    fn default() -> Self {
        Self {
            path: Term::FALSE,
            locals: Vec::new(),
            fields: Vec::new(),
            heap: BTreeMap::new(),
            output: Symbolic::Unset,
        }
    }
}

impl Symbolic {
    /// The error for a value that is not of the kind that the run depends on.
    pub fn unusable<T>(&self) -> Flow<T> {
        match self {
            Self::Opaque(what, span) => inexpressible(what, *span),
            _ => inexpressible("a value of this program", Span::default()),
        }
    }

    pub fn term(&self) -> Flow<Term> {
        if let Self::Term(term) = self.primitive()? { Ok(*term) } else { self.unusable() }
    }

    /// The value, where its type is primitive. It can be unset, as an element beyond the end of an array is.
    pub fn primitive(&self) -> Flow<&Self> {
        match self {
            Self::Term(_) | Self::Opaque(..) | Self::Unset => Ok(self),
            Self::Null | Self::Text(_) | Self::Reference(_) => flawed(Flaw::WrongKind),
        }
    }

    pub fn is_opaque(&self) -> bool {
        matches!(self, Self::Opaque(..))
    }
}

/// Turns the end of all runs into a value, for a place where other runs can still arrive.
pub(super) fn survivors<T: Default>(flow: Flow<T>) -> Flow<T> {
    match flow {
        Err(Halt::Dead) => Ok(T::default()),
        other => other,
    }
}

impl Unwinder<'_> {
    pub(super) fn initial(&mut self, ty: Type, span: Span) -> Symbolic {
        match Sort::exact(ty) {
            Some(Sort::BOOL) => Symbolic::Term(Term::FALSE),
            Some(sort) => Symbolic::Term(self.terms.number(0, sort)),
            None if ty.is_floating() => Symbolic::Opaque(FLOATING, span),
            None => Symbolic::Null,
        }
    }

    /// Goes on with the runs in which `condition` holds, and returns the others.
    pub(super) fn split(&mut self, condition: Term) -> State {
        let negated = self.terms.not(condition);
        let yes = self.terms.and(self.state.path, condition);
        let no = self.terms.and(self.state.path, negated);
        match (yes, no) {
            (_, Term::FALSE) => State::default(),
            (Term::FALSE, _) => std::mem::take(&mut self.state),
            _ => {
                self.effort += (self.state.locals.len() + self.state.heap.len()) / 4;
                self.state.path = yes;
                State { path: no, ..self.state.clone() }
            }
        }
    }

    /// Adds the runs of `other` to the current ones. Returns `theirs` for those runs and `own` for the rest.
    pub(super) fn join(&mut self, other: State, theirs: Symbolic, own: Symbolic) -> Symbolic {
        if other.path == Term::FALSE {
            return own;
        }
        let mut state = std::mem::take(&mut self.state);
        if state.path == Term::FALSE {
            self.state = other;
            return theirs;
        }
        let is_theirs = self.terms.split_of(other.path, state.path).map_or(other.path, |(_, condition)| condition);
        state.path = self.terms.or(other.path, state.path);
        let variables = state.locals.iter_mut().zip(&other.locals).chain(state.fields.iter_mut().zip(&other.fields));
        for (own, theirs) in variables.chain([(&mut state.output, &other.output)]) {
            *own = self.choose(is_theirs, theirs, own);
        }
        for (id, theirs) in other.heap {
            let own = state.heap.entry(id).or_insert_with(|| theirs.clone());
            if !Rc::ptr_eq(own, &theirs) {
                let content = match (&theirs.content, &own.content) {
                    (Content::Table(a), Content::Table(b)) => Content::Table(self.terms.ite(is_theirs, *a, *b)),
                    (Content::Cells(a), Content::Cells(b)) => {
                        Content::Cells(a.iter().zip(b).map(|(a, b)| self.choose(is_theirs, a, b)).collect())
                    }
                    // An array keeps the form that it was made in.
                    (_, own) => own.clone(),
                };
                *own = Rc::new(Object { length: own.length, content });
            }
        }
        self.state = state;
        self.choose(is_theirs, &theirs, &own)
    }

    pub(super) fn rejoin(&mut self, other: State) {
        self.join(other, Symbolic::Unset, Symbolic::Unset);
    }

    /// Runs `yes` and `no` on their shares of the runs, and merges what is left of them.
    pub(super) fn branch(
        &mut self,
        condition: Term,
        yes: impl FnOnce(&mut Self) -> Flow,
        no: impl FnOnce(&mut Self) -> Flow,
    ) -> Flow {
        let others = self.split(condition);
        let first = survivors(self.alive().and_then(|()| yes(self)))?;
        let after_yes = std::mem::replace(&mut self.state, others);
        let second = survivors(self.alive().and_then(|()| no(self)))?;
        let value = self.join(after_yes, first, second);
        self.alive().map(|()| value)
    }

    pub(super) fn jump<T>(&mut self, jump: Jump, value: Symbolic) -> Flow<T> {
        self.jumps.push((jump, std::mem::take(&mut self.state), value));
        Err(Halt::Dead)
    }

    /// Joins the runs that have jumped here since there were `mark` jumps, and returns the value that they carry.
    pub(super) fn land(&mut self, mark: usize, arrives: impl Fn(Jump) -> bool) -> Symbolic {
        let arriving: Vec<_> = self.jumps.extract_if(mark.., |(jump, ..)| arrives(*jump)).collect();
        // Latest first, so that each join undoes a split and the path stays small.
        arriving.into_iter().rev().fold(Symbolic::Unset, |own, (_, state, value)| self.join(state, value, own))
    }

    /// `condition ? yes : no`
    pub(super) fn choose(&mut self, condition: Term, yes: &Symbolic, no: &Symbolic) -> Symbolic {
        use Symbolic::*;
        self.effort += 1;
        match (yes, no) {
            _ if condition == crate::logic::Term::TRUE || yes == no => yes.clone(),
            _ if condition == crate::logic::Term::FALSE => no.clone(),
            (Unset, only) | (only, Unset) | (only @ Opaque(..), _) | (_, only @ Opaque(..)) => only.clone(),
            (Term(a), Term(b)) if self.terms.sort(*a) == self.terms.sort(*b) => Term(self.terms.ite(condition, *a, *b)),
            (Text(_) | Null, Text(_) | Null) => self.choose_text(condition, yes, no),
            (Reference(_) | Null, Reference(_) | Null) => {
                let yes = yes.targets().unwrap_or_default();
                let no = no.targets().unwrap_or_default();
                let guard =
                    |targets: &BTreeMap<usize, _>, id| targets.get(id).copied().unwrap_or(crate::logic::Term::FALSE);
                let merged = yes
                    .keys()
                    .chain(no.keys())
                    .map(|id| (*id, self.terms.ite(condition, guard(&yes, id), guard(&no, id))));
                Reference(Rc::new(merged.collect()))
            }
            _ => Opaque("a value that can have several types", Span::default()),
        }
    }
}
