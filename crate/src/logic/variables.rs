//! What a variable stands for, and every name that is made from that.
//!
//! The solver and the store of terms know a variable by its name alone. The name is spelled from a [`Variable`], which
//! [`Terms`] keeps beside it, and is never taken apart again. So a program's `x_start` or `heap` is a variable like any
//! other. Z3's search depends on names, so a change to the spelling can change a verdict.
//!
//! ```text
//! old x@2#7
//! │   │ │ └ role: never shown. It keeps apart two variables that read alike.
//! │   │ └── version, in the passive form
//! │   └──── stem
//! └──────── tense, in the calculus
//! ```

use super::{Op, Sort, Term, Terms};
use crate::program::{FieldId, LocalId, Type};
use std::rc::Rc;

/// The stems of the variables that model Java's arrays.
pub const HEAP: &str = "heap";
pub const LENGTHS: &str = "length";

/// The moment of which the calculus speaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tense {
    /// Before a command.
    Old,
    /// After it.
    Var,
    /// When the method began.
    First,
}

impl Tense {
    pub fn word(self) -> &'static str {
        match self {
            Self::Old => "old",
            Self::Var => "var",
            Self::First => "first",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum VariableRole {
    /// Named by the caller of [`Terms::variable`], with what that name has after a `#`.
    Given(Option<Rc<str>>),
    Local(LocalId),
    /// The length of an array of the command language.
    LengthOf(LocalId),
    Field(FieldId),
    /// What the method returns.
    Result,
    /// The elements of all Java arrays of this type.
    Heap(Type),
    /// The lengths of all Java arrays.
    Lengths,
    /// The reference that the next Java array gets.
    NextReference,
    /// The values that all objects have in this field.
    Member(FieldId),
    /// Something about objects that never changes, such as their classes. The number tells apart those with one stem.
    Fixed(usize),
    /// A temporary, an unknown or a bound variable. No other has its number.
    Fresh(usize),
    /// The same, for a ghost that keeps the value which an annotation's `old` asks for.
    Snapshot(usize),
    /// The same, for a heap after a loop or a call has written to it.
    ChangedHeap(usize),
    /// Of a summand's shape: its index at position 0, then its parameters.
    Summed(usize),
    /// The index of a sum whose closed form is being worked out.
    ClosedIndex,
    /// What a recogniser's `a` stands for.
    Pattern,
    /// Only there to be printed in the answer to Capture.
    Captured,
}

impl VariableRole {
    /// Whether it is a part of the model of Java's memory.
    pub fn is_model(&self) -> bool {
        matches!(self, Self::Heap(_) | Self::Lengths | Self::NextReference | Self::Member(_) | Self::Fixed(_))
    }

    fn hidden_part(&self) -> Option<String> {
        Some(match self {
            Self::Given(hidden) => hidden.as_deref()?.into(),
            Self::Local(id) | Self::LengthOf(id) => id.0.to_string(),
            Self::Field(id) => format!("field{}", id.0),
            Self::Member(id) => format!("member{}", id.0),
            Self::Fixed(number) => format!("fixed{number}"),
            Self::Result => "result".into(),
            Self::Heap(array) => format!("{array}#model"),
            Self::Lengths | Self::NextReference => "model".into(),
            // The letter keeps it apart from a local.
            Self::Fresh(number) | Self::Snapshot(number) | Self::ChangedHeap(number) => format!("n{number}"),
            Self::Summed(position) => format!("sum{position}"),
            Self::ClosedIndex => "closed".into(),
            Self::Pattern => "recogniser".into(),
            Self::Captured => "captured".into(),
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Variable {
    stem: Rc<str>,
    role: VariableRole,
    tense: Option<Tense>,
    /// How often it has been written. At 0, it is the program's variable itself.
    version: u32,
}

/// What a caller's own name shows, and what it hides.
fn parts_of_given(name: &str) -> (&str, Option<&str>) {
    name.split_once('#').map_or((name, None), |(shown, hidden)| (shown, Some(hidden)))
}

impl Variable {
    fn new(stem: &str, role: VariableRole) -> Self {
        Self { stem: stem.into(), role, tense: None, version: 0 }
    }

    fn given(name: &str) -> Self {
        let (shown, hidden) = parts_of_given(name);
        Self::new(shown, VariableRole::Given(hidden.map(Rc::from)))
    }

    /// The locals that a for-each loop needs for itself have no name.
    pub fn local(name: &str, id: LocalId) -> Self {
        Self::new(if name.is_empty() { "each" } else { name }, VariableRole::Local(id))
    }

    pub fn length_of(array: &str, id: LocalId) -> Self {
        Self::new(&format!("{array}.length"), VariableRole::LengthOf(id))
    }

    pub fn field(name: &str, id: FieldId) -> Self {
        Self::new(name, VariableRole::Field(id))
    }

    pub fn result() -> Self {
        Self::new("\\result", VariableRole::Result)
    }

    pub fn heap(array: Type) -> Self {
        Self::new(HEAP, VariableRole::Heap(array))
    }

    pub fn lengths() -> Self {
        Self::new(LENGTHS, VariableRole::Lengths)
    }

    pub fn next_reference() -> Self {
        Self::new("next", VariableRole::NextReference)
    }

    pub fn member(name: &str, id: FieldId) -> Self {
        Self::new(name, VariableRole::Member(id))
    }

    pub fn fixed(stem: &str, number: usize) -> Self {
        Self::new(stem, VariableRole::Fixed(number))
    }

    pub fn summed(position: usize) -> Self {
        Self::new("k", VariableRole::Summed(position))
    }

    pub fn closed_index() -> Self {
        Self::new("k", VariableRole::ClosedIndex)
    }

    pub fn pattern() -> Self {
        Self::new("a", VariableRole::Pattern)
    }

    /// Reads as JML's first value of a variable that is shown like this.
    pub fn captured_old(shown: &str) -> Self {
        Self::new(&format!("\\old({shown})"), VariableRole::Captured)
    }

    pub fn captured_null() -> Self {
        Self::new("null", VariableRole::Captured)
    }

    /// The copy of a variable in another store, where only its age tells it from the others.
    pub(super) fn imported_name(age: usize) -> Rc<str> {
        format!("v!{age}").into()
    }

    pub fn role(&self) -> &VariableRole {
        &self.role
    }

    pub fn is_versioned(&self) -> bool {
        self.version > 0
    }

    /// A tense that it has already becomes a part of the stem, so that `old old x` is not `old x`.
    fn in_tense(self, tense: Tense) -> Self {
        match self.tense {
            None => Self { tense: Some(tense), ..self },
            Some(_) => Self { tense: Some(tense), ..Self::new(&self.shown(), self.role) },
        }
    }

    /// The same goes for a version.
    fn in_version(self, version: u32) -> Self {
        let stem = if self.is_versioned() { self.shown_without_tense().into() } else { self.stem };
        Self { stem, version, ..self }
    }

    fn renumbered(self, number: usize) -> Self {
        let role = match self.role {
            VariableRole::Snapshot(_) => VariableRole::Snapshot(number),
            _ => VariableRole::Fresh(number),
        };
        Self { role, ..self }
    }

    pub(super) fn shown_without_tense(&self) -> String {
        if self.is_versioned() { format!("{}@{}", self.stem, self.version) } else { self.stem.to_string() }
    }

    fn shown(&self) -> String {
        match self.tense {
            Some(tense) => format!("{} {}", tense.word(), self.shown_without_tense()),
            None => self.shown_without_tense(),
        }
    }

    fn name(&self) -> String {
        match self.role.hidden_part() {
            Some(hidden) => format!("{}#{hidden}", self.shown()),
            None => self.shown(),
        }
    }
}

/// A row of the table in [`Terms`]. A variable that a caller has named needs none.
pub(super) struct Declared {
    variable: Variable,
    shown: String,
}

impl Terms {
    pub(crate) fn declare(&mut self, variable: Variable, sort: Sort) -> Term {
        let term = self.variable(&variable.name(), sort);
        self.declared.entry(term).or_insert_with(|| Declared { shown: variable.shown(), variable });
        term
    }

    pub(crate) fn is_declared(&self, variable: &Variable, sort: Sort) -> bool {
        self.has_leaf(Op::Variable(variable.name().into()), sort)
    }

    /// `None` for a term that is no variable, and for one that a caller has named.
    pub(crate) fn declaration(&self, term: Term) -> Option<&Variable> {
        self.declared.get(&term).map(|declared| &declared.variable)
    }

    pub(crate) fn role(&self, term: Term) -> Option<&VariableRole> {
        self.declaration(term).map(Variable::role)
    }

    pub(crate) fn tense(&self, term: Term) -> Option<Tense> {
        self.declaration(term)?.tense
    }

    /// A variable's name without its hidden part.
    pub fn stem(&self, variable: Term) -> &str {
        match self.declared.get(&variable) {
            Some(declared) => &declared.shown,
            None => self.name(variable).map_or("", |name| parts_of_given(name).0),
        }
    }

    fn as_variable(&self, term: Term) -> Option<Variable> {
        self.declaration(term).cloned().or_else(|| self.name(term).map(Variable::given))
    }

    fn derived(&mut self, term: Term, change: impl FnOnce(Variable) -> Variable) -> Term {
        let Some(variable) = self.as_variable(term) else {
            self.note_internal_error("a term that is no variable was given a tense or a version");
            return term;
        };
        self.declare(change(variable), self.sort(term))
    }

    pub(crate) fn in_tense(&mut self, variable: Term, tense: Tense) -> Term {
        self.derived(variable, |it| it.in_tense(tense))
    }

    pub(crate) fn without_tense(&mut self, variable: Term) -> Term {
        self.derived(variable, |it| Variable { tense: None, ..it })
    }

    /// Version 0 is the variable itself.
    pub(crate) fn in_version(&mut self, variable: Term, version: u32) -> Term {
        if version == 0 { variable } else { self.derived(variable, |it| it.in_version(version)) }
    }

    /// A variable that no term has yet. What follows `#` in a name is never shown.
    pub fn fresh(&mut self, stem: &str, sort: Sort) -> Term {
        self.declare(Variable::given(stem).renumbered(self.count()), sort)
    }

    /// It reads like the other, with its tense and its version.
    pub fn fresh_like(&mut self, variable: Term) -> Term {
        match self.as_variable(variable) {
            Some(like) => self.declare(like.renumbered(self.count()), self.sort(variable)),
            None => self.fresh("v", self.sort(variable)),
        }
    }

    /// A fresh `x_1` for `x`, where a reader has to tell them apart.
    pub(crate) fn fresh_numbered(&mut self, variable: Term, number: usize) -> Term {
        self.fresh(&format!("{}_{number}", self.stem(variable)), self.sort(variable))
    }

    pub(crate) fn fresh_heap(&mut self, sort: Sort) -> Term {
        self.declare(Variable::new(HEAP, VariableRole::ChangedHeap(self.count())), sort)
    }

    /// A fresh `x_start` for `x`.
    pub(crate) fn fresh_snapshot(&mut self, variable: Term) -> Term {
        let stem = format!("{}_start", self.stem(variable));
        self.declare(Variable::new(&stem, VariableRole::Snapshot(self.count())), self.sort(variable))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::Notation;

    fn local(name: &str, terms: &mut Terms) -> Term {
        terms.declare(Variable::local(name, LocalId(7)), Sort::INT)
    }

    #[test]
    fn each_role_has_its_spelling() {
        for (variable, name) in [
            (Variable::local("x", LocalId(7)), "x#7"),
            (Variable::local("", LocalId(7)), "each#7"),
            (Variable::length_of("a", LocalId(7)), "a.length#7"),
            (Variable::field("Main.count", FieldId(2)), "Main.count#field2"),
            (Variable::result(), "\\result#result"),
            (Variable::heap(Type::INT.array()), "heap#int[]#model"),
            (Variable::lengths(), "length#model"),
            (Variable::next_reference(), "next#model"),
            (Variable::summed(1), "k#sum1"),
            (Variable::closed_index(), "k#closed"),
            (Variable::pattern(), "a#recogniser"),
            (Variable::captured_old("x"), "\\old(x)#captured"),
            (Variable::captured_null(), "null#captured"),
        ] {
            assert_eq!(variable.name(), name);
        }
    }

    #[test]
    fn tense_and_version_stand_around_the_stem() {
        let terms = &mut Terms::default();
        let x = local("x", terms);
        let second = terms.in_version(x, 2);
        let old = terms.in_tense(second, Tense::Old);
        assert_eq!(terms.name(old), Some("old x@2#7"));
        assert_eq!(terms.stem(old), "old x@2");
        assert_eq!(terms.show_as(old, Notation::Latex), "\\mathsf{old}\\;\\mathit{x@2}");
        assert_eq!(terms.without_tense(old), second);
        assert_eq!(terms.in_version(x, 0), x);
    }

    #[test]
    fn a_second_tense_or_version_does_not_replace_the_first() {
        let terms = &mut Terms::default();
        let x = local("x", terms);
        let once = terms.in_tense(x, Tense::Old);
        let twice = terms.in_tense(once, Tense::Old);
        assert_eq!(terms.name(twice), Some("old old x#7"));
        assert_eq!(terms.without_tense(twice), once);
        let first = terms.in_version(x, 1);
        let nested = terms.in_version(first, 1);
        assert_eq!(terms.name(nested), Some("x@1@1#7"));
    }

    #[test]
    fn a_fresh_variable_reads_like_its_model_and_is_another() {
        let terms = &mut Terms::default();
        let heap = terms.declare(Variable::heap(Type::INT.array()), Sort::INT);
        let after = terms.in_tense(heap, Tense::Var);
        let fresh = terms.fresh_like(after);
        assert_eq!(terms.name(fresh), Some("var heap#n4"));
        assert_eq!(terms.tense(fresh), Some(Tense::Var));
        assert_eq!(terms.role(fresh), Some(&VariableRole::Fresh(4)));
        assert_ne!(terms.fresh_like(after), fresh);
    }

    #[test]
    fn a_name_that_looks_generated_means_nothing() {
        let terms = &mut Terms::default();
        let x = local("x", terms);
        let ghost = terms.fresh_snapshot(x);
        let namesake = local("x_start", terms);
        assert_eq!(terms.stem(ghost), terms.stem(namesake));
        assert!(matches!(terms.role(ghost), Some(VariableRole::Snapshot(_))));
        assert_eq!(terms.role(namesake), Some(&VariableRole::Local(LocalId(7))));
        let given = terms.variable("old y#model", Sort::INT);
        assert_eq!(terms.tense(given), None);
        assert_eq!(terms.role(given), None);
    }

    #[test]
    fn a_callers_name_keeps_its_hidden_part() {
        let terms = &mut Terms::default();
        let x = terms.variable("x#mine", Sort::INT);
        let old = terms.in_tense(x, Tense::Old);
        assert_eq!(terms.show(x), "x");
        assert_eq!(terms.name(old), Some("old x#mine"));
        assert_eq!(terms.without_tense(old), x);
    }

    #[test]
    fn only_a_variable_can_have_a_version() {
        let terms = &mut Terms::default();
        assert!(terms.require_no_internal_error().is_ok());
        terms.in_version(Term::TRUE, 1);
        assert!(terms.require_no_internal_error().is_err());
    }
}
