//! The placeholders as variables of the encoding.

use super::{Flow, Unwinder, flawed, state::Symbolic};
use crate::generate::{Skeleton, space::Layout};
use crate::logic::{Interval, Op, Sort, Term};
use crate::program::{Domain, Shape, Type};
use crate::run::Flaw;
use crate::syntax::{Lines, Span};

/// A placeholder's value. An array is made anew each time that its place is executed.
#[derive(Clone)]
pub(super) enum Input {
    Value(Symbolic),
    Array(Term, Vec<Input>),
}

impl Unwinder<'_> {
    /// Returns the cells, and the facts that confine them to the space.
    pub(super) fn declare_holes(&mut self, skeleton: &Skeleton) -> (Vec<Term>, Vec<Term>) {
        let lines = Lines::new(&skeleton.source);
        let space = &skeleton.space;
        let mut cells = Vec::new();
        let mut facts = Vec::new();
        for (layout, hole) in space.holes.iter().zip(&self.program.holes) {
            let stem = format!("hole!{}.{}", lines.line(hole.span.start), lines.column(hole.span.start));
            let sort = if layout.shape.ty() == Type::LONG { Sort::BITS64 } else { Sort::BITS32 };
            for cell in layout.lengths.start..layout.elements.end {
                let name = match cell.checked_sub(layout.elements.start) {
                    _ if layout.lengths.is_empty() => stem.clone(),
                    Some(element) => format!("{stem}!{element}"),
                    None => format!("{stem}!length{}", cell - layout.lengths.start),
                };
                let domain = &space.cells[cell];
                cells.push(self.terms.bounded_variable(&name, sort, Interval::new(domain.min(), domain.max())));
                facts.push(self.membership(cells[cell], domain));
            }
            // A cell with one possible value takes part in constant folding.
            let mut known = |cell: usize| {
                if space.cells[cell].size() == 1 {
                    self.terms.number(space.cells[cell].min(), sort)
                } else {
                    cells[cell]
                }
            };
            let values: Vec<Term> = (layout.lengths.start..layout.elements.end).map(&mut known).collect();
            let (lengths, elements) = values.split_at(layout.lengths.len());
            facts.extend(self.unused_cells_are_least(layout, lengths, &cells, &space.cells));
            let input = self.input(&layout.shape, lengths, elements, layout.columns);
            self.holes.push(input);
        }
        facts.retain(|fact| *fact != Term::TRUE);
        (cells, facts)
    }

    /// Built raw, since the variable's interval would make it fold to `true`.
    fn membership(&mut self, cell: Term, domain: &Domain) -> Term {
        let mut compare = |op, value: i64, cell_first: bool| {
            let value = self.terms.number_like(value, cell);
            self.terms.raw(op, &if cell_first { [cell, value] } else { [value, cell] }, Sort::BOOL)
        };
        let (op, parts) = match domain {
            Domain::Range(low, high) => {
                (Op::And, vec![compare(Op::LessEqual, *low, false), compare(Op::LessEqual, *high, true)])
            }
            Domain::List(values) => (Op::Or, values.iter().map(|value| compare(Op::Equal, *value, true)).collect()),
        };
        if let [only] = parts[..] { only } else { self.terms.raw(op, &parts, Sort::BOOL) }
    }

    fn unused_cells_are_least(
        &mut self,
        layout: &Layout,
        lengths: &[Term],
        cells: &[Term],
        domains: &[Domain],
    ) -> Vec<Term> {
        let mut used_if = |cell: usize, positions: &[usize]| {
            let mut used = Term::TRUE;
            for (position, length) in positions.iter().zip(lengths) {
                let position = self.int(*position as i64);
                let inside = self.terms.less(position, *length);
                used = self.terms.and(used, inside);
            }
            let least = self.terms.number_like(domains[cell].min(), cells[cell]);
            let is_least = self.terms.equal(cells[cell], least);
            self.terms.or(used, is_least)
        };
        let mut facts: Vec<Term> = layout.lengths.clone().skip(1).map(|columns| used_if(columns, &[0])).collect();
        for (offset, cell) in layout.elements.clone().enumerate() {
            let positions = [offset / layout.columns, offset % layout.columns];
            facts.push(used_if(cell, &positions[2 - lengths.len()..]));
        }
        facts
    }

    fn input(&mut self, shape: &Shape, lengths: &[Term], elements: &[Term], columns: usize) -> Input {
        match (shape, lengths) {
            (Shape::Text { .. }, _) => Input::Value(self.literal_text(lengths[0], elements.to_vec())),
            (Shape::Array { element, .. }, [length]) => {
                Input::Array(*length, elements.chunks(1).map(|cell| self.input(element, &[], cell, 1)).collect())
            }
            (Shape::Array { .. }, _) => {
                let rows = 0..self.terms.interval(lengths[0]).high as usize;
                let row = |row: usize| self.input(shape, &lengths[1..], &elements[row * columns..][..columns], columns);
                Input::Array(lengths[0], rows.map(row).collect())
            }
            (Shape::Word(words), _) => {
                let words: Vec<Symbolic> = words.iter().map(|word| self.constant_text(word)).collect();
                Input::Value(self.pick(&words, elements[0]))
            }
            (Shape::Scalar(Type::BOOLEAN, _), _) => {
                let one = self.int(1);
                Input::Value(Symbolic::Term(self.terms.equal(elements[0], one)))
            }
            (Shape::Scalar(..), _) => Input::Value(Symbolic::Term(elements[0])),
        }
    }

    pub(super) fn hole(&mut self, span: Span) -> Flow {
        let Some(index) = self.program.find_hole(span) else { return flawed(Flaw::MissingValue) };
        Ok(self.instantiate(self.holes[index].clone()))
    }

    fn instantiate(&mut self, input: Input) -> Symbolic {
        match input {
            Input::Value(value) => value,
            Input::Array(length, elements) => {
                let cells = elements.into_iter().map(|element| self.instantiate(element)).collect();
                self.allocate(length, cells)
            }
        }
    }
}
