//! The skeleton language: placeholders and annotations.

use super::{Checker, Enclosing, invalid, specification::WITH_PAST};
use crate::program::{
    Constancy, Constant, Domain, Erasure, Expr, ExprKind, Hole, LocalId, LoopFrame, Shape, Stmt, StmtKind, Type,
};
use crate::syntax::{Span, tree};
use std::rc::Rc;

pub(super) const WORDS: [&str; 13] = [
    "INT",
    "CHAR",
    "BOOLEAN",
    "STRING",
    "INTARRAY",
    "INT2DARRAY",
    "STRINGARRAY",
    "ASSERT",
    "ASSERTBLOCK",
    "LOOP",
    "INVARIANT",
    "__distinct",
    "__impl",
];

/// The most elements of an array placeholder, and characters of a string placeholder.
const MAX_ELEMENTS: i64 = 1000;

#[derive(Default)]
pub(super) struct LoopNotes {
    pub turns: Option<(Domain, Span)>,
    pub summaries: Vec<Expr>,
    pub invariants: Vec<Expr>,
    pub decreases: Option<Expr>,
    pub frame: Option<LoopFrame>,
}

fn call_in(stmt: &tree::Stmt) -> Option<(&tree::Name, &[tree::Expr])> {
    match &stmt.kind {
        tree::StmtKind::Expression(expr) => expr.as_plain_call(),
        _ => None,
    }
}

impl Checker {
    /// The word of the skeleton language that this statement calls. A method of that name hides the word.
    pub(super) fn annotation_name<'s>(&self, stmt: &'s tree::Stmt) -> Option<&'s str> {
        match &stmt.kind {
            tree::StmtKind::Clause(keyword, _) => return Some(&keyword.text),
            tree::StmtKind::Assignable(_) => return Some("assignable"),
            _ => {}
        }
        let name = &*call_in(stmt)?.0.text;
        ((WORDS.contains(&name) || name == "Assume") && self.class_with_method(name).is_none()).then_some(name)
    }

    pub(super) fn require_annotation(&mut self, word: &str, span: Span) {
        if self.place.annotation.is_none() {
            let hint = "It is not Java, so it cannot stay in the students' code. Use it inside `ASSERT(…)`.";
            self.error(span, format!("`{word}` can be used only in an annotation"), hint);
        }
    }

    pub(super) fn erase(&mut self, span: Span) {
        if self.place.annotation.is_none() {
            self.program.erasures.push(Erasure { span, is_body: false });
        }
    }

    fn in_annotation<T>(&mut self, span: Span, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.place.annotation;
        self.place.annotation = Some(LocalId(self.program.locals.len() as u32));
        let result = self.enclosed(Enclosing::Annotation, inside);
        self.place.annotation = outer;
        self.erase(span);
        result
    }

    /// The one argument of `ASSERT` or `INVARIANT`.
    fn annotated_condition(&mut self, word: &tree::Name, arguments: &[tree::Expr], span: Span) -> Expr {
        self.in_annotation(span, |checker| match arguments {
            [condition] => checker.condition(condition),
            _ => checker.error(span, format!("`{}` takes one condition", word.text), "Join several with `&&`."),
        })
    }

    pub(super) fn constraint(&mut self, call: &tree::Expr, span: Span) -> StmtKind {
        let condition = call.as_plain_call().map(|(word, arguments)| self.annotated_condition(word, arguments, span));
        StmtKind::Constraint(condition.unwrap_or(invalid(span)))
    }

    pub(super) fn constraint_block(&mut self, marker: &tree::Stmt, next: Option<&tree::Stmt>) -> Stmt {
        let bare = call_in(marker).is_some_and(|(_, arguments)| arguments.is_empty());
        let Some(block) = next.filter(|next| bare && matches!(next.kind, tree::StmtKind::Block(_))) else {
            let error =
                self.error(marker.span, "`ASSERTBLOCK` needs a block after it", "Write `ASSERTBLOCK(); { … }`.");
            return Stmt { kind: StmtKind::Expression(error), span: marker.span };
        };
        let span = marker.span.to(block.span);
        Stmt {
            kind: StmtKind::ConstraintBlock(Box::new(self.in_annotation(span, |checker| checker.body(block)))),
            span,
        }
    }

    pub(super) fn forbid_loop_notes(&mut self, notes: &[&tree::Stmt]) {
        if let Some(note) = notes.first() {
            self.error(
                note.span,
                "No loop follows this annotation",
                "Put it directly before a `while`, `do` or `for`.",
            );
        }
    }

    /// `hides_last` keeps a for-each loop's variable out of sight: it has no value where an invariant must hold.
    pub(super) fn loop_notes(&mut self, written: &[&tree::Stmt], hides_last: bool) -> LoopNotes {
        let mut notes = LoopNotes::default();
        let scope = self.place.scope;
        if hides_last {
            self.place.scope = scope.and_then(|last| self.program[last].previous);
        }
        // In the command language, `old` in a loop's clauses is the loop's entry.
        let past_scope = self.place.past_scope;
        self.place.past_scope = past_scope.filter(|_| self.program.language == crate::program::Language::Java);
        for stmt in written {
            match &stmt.kind {
                tree::StmtKind::Clause(keyword, formula) if keyword.text == "invariant" => {
                    notes.invariants.push(self.formula(formula, Type::BOOLEAN, WITH_PAST));
                }
                tree::StmtKind::Clause(_, term) => notes.decreases = self.measure(term, &notes.decreases, WITH_PAST),
                tree::StmtKind::Assignable(places) if crate::extent::is_full() => {
                    let frame = notes.frame.get_or_insert(LoopFrame { places: Vec::new(), span: stmt.span });
                    frame.places.extend(self.locations(places, true));
                }
                _ => {}
            }
        }
        self.place.past_scope = past_scope;
        for (span, (word, arguments)) in written.iter().filter_map(|stmt| Some((stmt.span, call_in(stmt)?))) {
            match (&*word.text, arguments) {
                ("INVARIANT", _) => notes.summaries.push(self.annotated_condition(word, arguments, span)),
                (_, [turns]) if notes.turns.is_none() => {
                    notes.turns = self.counts(turns, i32::MAX.into()).map(|domain| (domain, span));
                    self.erase(span);
                }
                _ => {
                    drop(self.error(span, "A loop takes one `LOOP` with one argument", "Write `LOOP(range(1, 20));`."))
                }
            }
        }
        self.place.scope = scope;
        notes
    }

    pub(super) fn skeleton_call(&mut self, name: &tree::Name, arguments: &[tree::Expr], span: Span) -> Option<Expr> {
        let usage = match &*name.text {
            "INT" => "INT(range(1, 9))",
            "CHAR" => "CHAR(range('a', 'z'))",
            "BOOLEAN" => "BOOLEAN()",
            "STRING" => "STRING(list(\"yes\", \"no\"))` or `STRING(list(4), range('a', 'z'))",
            "INTARRAY" => "INTARRAY(list(5), range(0, 9))",
            "INT2DARRAY" => "INT2DARRAY(list(2), list(3), range(0, 9))",
            "STRINGARRAY" => "STRINGARRAY(list(3), list(\"a\", \"b\"))",
            "__distinct" | "__impl" => {
                self.require_annotation(&name.text, name.span);
                return Some(self.built_in_call(name, arguments, span));
            }
            "ASSERT" | "ASSERTBLOCK" | "LOOP" | "INVARIANT" => {
                let hint =
                    "Write it as a statement of its own in a block, before any label. Add braces if there are none.";
                return Some(self.error(span, format!("`{}` cannot stand here", name.text), hint));
            }
            "range" | "list" => {
                let hint = format!("Put it inside a placeholder, as in `INT({}(1, 9))`.", name.text);
                return Some(self.error(span, format!("`{}` is not a value by itself", name.text), hint));
            }
            _ => return None,
        };
        let shape = match (&*name.text, arguments) {
            ("INT", [values]) => self.numbers(values),
            ("CHAR", [values]) => self.chars(values).map(|domain| Shape::Scalar(Type::CHAR, domain)),
            ("BOOLEAN", []) => Some(Shape::Scalar(Type::BOOLEAN, Domain::Range(0, 1))),
            ("BOOLEAN", [values]) => self.domain(values, Type::BOOLEAN).map(|(domain, ty)| Shape::Scalar(ty, domain)),
            ("STRING", [words]) => self.words(words),
            ("STRING", [length, chars]) => self
                .counts(length, MAX_ELEMENTS)
                .zip(self.chars(chars))
                .map(|(length, chars)| Shape::Text { length, chars }),
            ("INTARRAY", [lengths @ .., values]) if lengths.len() == 1 => self.array(lengths, values, Type::INT),
            ("INT2DARRAY", [lengths @ .., values]) if lengths.len() == 2 => self.array(lengths, values, Type::INT),
            ("STRINGARRAY", [lengths @ .., words]) if lengths.len() == 1 => self.array(lengths, words, Type::STRING),
            _ => {
                let title = format!("`{}` has the wrong number of arguments", name.text);
                return Some(self.error(span, title, format!("Write it like `{usage}`.")));
            }
        };
        let Some(shape) = shape else { return Some(invalid(span)) };
        let is_value_array = shape.ty() == Type::INT.array() && self.is_mathematical();
        let ty = if is_value_array { Type::INTEGER.array() } else { shape.ty() };
        if !self.program.holes.iter().any(|hole| hole.span == span) {
            self.program.holes.push(Hole { span, shape });
        }
        let constancy = if ty.is_array() { Constancy::Variable } else { Constancy::PerInstance };
        Some(Expr { constancy, ..Expr::new(ExprKind::Hole, ty, span) })
    }

    fn array(&mut self, lengths: &[tree::Expr], values: &tree::Expr, ty: Type) -> Option<Shape> {
        let span = lengths.first()?.span;
        let lengths: Vec<Domain> =
            lengths.iter().map(|length| self.counts(length, MAX_ELEMENTS)).collect::<Option<_>>()?;
        if lengths.iter().map(Domain::max).product::<i64>() > MAX_ELEMENTS {
            self.error(
                span,
                format!("A placeholder can have at most {MAX_ELEMENTS} elements"),
                "Make the array smaller.",
            );
            return None;
        }
        let element =
            if ty == Type::STRING { self.words(values)? } else { Shape::Scalar(ty, self.domain(values, ty)?.0) };
        Some(Shape::Array { lengths, element: Box::new(element) })
    }

    fn numbers(&mut self, written: &tree::Expr) -> Option<Shape> {
        self.domain(written, Type::LONG).map(|(domain, ty)| Shape::Scalar(ty, domain))
    }

    fn chars(&mut self, written: &tree::Expr) -> Option<Domain> {
        Some(self.domain(written, Type::CHAR)?.0)
    }

    fn counts(&mut self, written: &tree::Expr, most: i64) -> Option<Domain> {
        let (domain, _) = self.domain(written, Type::INT)?;
        if domain.min() < 0 || domain.max() > most {
            self.error(written.span, format!("These numbers must lie between 0 and {most}"), "They count something.");
            return None;
        }
        Some(domain)
    }

    fn words(&mut self, written: &tree::Expr) -> Option<Shape> {
        let (is_range, values) = self.domain_constants(written, Type::STRING)?;
        if is_range {
            self.error(written.span, "Strings have no `range`", "Name them all: `list(\"a\", \"b\")`.");
            return None;
        }
        let mut words: Vec<Rc<[u16]>> = Vec::new();
        for (value, _) in values {
            match value {
                Constant::Text(word) if !words.contains(&word) => words.push(word),
                _ => {}
            }
        }
        Some(Shape::Word(words))
    }

    /// The domain, and the type of its values: `widest`, or `int` if that is `long` and none of them is.
    fn domain(&mut self, written: &tree::Expr, widest: Type) -> Option<(Domain, Type)> {
        let (is_range, values) = self.domain_constants(written, widest)?;
        let ty =
            if widest == Type::LONG && values.iter().all(|(_, ty)| *ty != Type::LONG) { Type::INT } else { widest };
        let mut numbers: Vec<i64> = values.iter().filter_map(|(value, _)| Some(value.scalar()?.to_i64())).collect();
        match numbers[..] {
            [low, high] if is_range && low <= high => Some((Domain::Range(low, high), ty)),
            _ if is_range => {
                self.error(written.span, "This range is empty", "Write the smaller end first. Both ends are included.");
                None
            }
            _ => {
                numbers.sort_unstable();
                numbers.dedup();
                Some((Domain::List(numbers), ty))
            }
        }
    }

    /// Whether this is a `range`, and its arguments converted to `ty`, each with the type that it was written in.
    fn domain_constants(&mut self, written: &tree::Expr, ty: Type) -> Option<(bool, Vec<(Constant, Type)>)> {
        let (is_range, arguments) = match written.as_plain_call().map(|(name, arguments)| (&*name.text, arguments)) {
            Some(("range", arguments @ [_, _])) => (true, arguments),
            Some(("list", arguments @ [_, ..])) => (false, arguments),
            _ => {
                self.error(
                    written.span,
                    "Expected `range(low, high)` or `list(a, b, …)` here",
                    "For one fixed value, write `list(5)`.",
                );
                return None;
            }
        };
        let mut constant = |argument: &tree::Expr| {
            let value = self.value(argument);
            let written_type = value.ty;
            let value = self.assign_to(value, ty);
            if value.constant().is_none() && !value.ty.is_error() {
                let hint = "Write a literal. To relate a placeholder to a variable, add an `ASSERT`.";
                self.error(argument.span, "The values in `range` and `list` must be constants", hint);
            }
            Some((value.constant()?.clone(), written_type))
        };
        Some((is_range, arguments.iter().map(&mut constant).collect::<Option<_>>()?))
    }
}
