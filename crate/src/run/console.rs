//! What a run gets from outside: arguments, input and chance.

use super::{
    Ending, Machine, Random, Value,
    ending::{Fault, Outcome},
    to_utf8,
};
use crate::program::{InputPiece, Scalar};
use crate::syntax::{Diagnostic, Span};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;

/// The same console gives the same run, so a run that waits for input is continued by running again with more.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Console {
    /// For `main`.
    pub arguments: Vec<String>,
    /// In the pieces in which it arrives: line by line from a keyboard, or all at once from a file.
    /// `None` takes what the code's last comment gives under `Input:`.
    pub input: Option<Vec<String>>,
    /// Whether the run stops where it wants more input, and does not see its end.
    pub may_go_on: bool,
    /// Without `.java`. The class of a compact file has this name, or else `Main`.
    pub file_name: Option<String>,
    /// Decides what Java leaves to chance.
    pub seed: u64,
}

#[derive(Clone, Copy)]
pub(super) enum Chance {
    Random,
    Clock,
    Address,
    Order,
    Arrival,
}

/// How far a run has got with its console.
#[derive(Clone, Default)]
pub(super) struct ConsoleState {
    /// Without one, the run is that of an exercise, and must be the same every time.
    pub given: Option<Console>,
    pub pieces_read: usize,
    pub is_waiting: bool,
    /// How often the run has used chance.
    pub chances: i32,
    first_chance: Option<(Chance, Span)>,
    random: Option<Box<Random>>,
    /// Of arrays and strings, which have no room for their own.
    addresses: HashMap<usize, (Value, i32)>,
}

impl ConsoleState {
    pub fn reset(&mut self) {
        if self.first_chance.is_some() || self.pieces_read > 0 || self.is_waiting {
            *self = Self { given: self.given.take(), ..Self::default() };
        }
    }

    pub fn draw(&mut self, chance: Chance, span: Span) -> u64 {
        if self.chances == 0 {
            self.first_chance = Some((chance, span));
        }
        self.chances = self.chances.saturating_add(1);
        let seed = self.given.as_ref().map_or(0, |given| given.seed);
        self.random.get_or_insert_with(|| Box::new(Random::new(seed, 0))).below(1 << 64)
    }

    /// In nanoseconds. It goes by steps, so that a run can be repeated.
    pub fn clock(&mut self, steps: u64, span: Span) -> i64 {
        self.draw(Chance::Clock, span);
        steps as i64
    }

    pub fn address_of(&mut self, value: &Value, drawn: i32) -> i32 {
        let identity =
            if let Value::Text(text) = value { Some(std::rc::Rc::as_ptr(text).addr()) } else { value.identity() };
        self.addresses.entry(identity.unwrap_or(0)).or_insert_with(|| (value.clone(), drawn)).1
    }

    pub fn addressed(&self) -> impl Iterator<Item = Value> {
        self.addresses.values().map(|(value, _)| value.clone())
    }

    /// Why the run can be no exercise's.
    pub fn objection(&self) -> Option<Diagnostic> {
        let (chance, span) = self.first_chance.filter(|_| self.chances > 0 && self.given.is_none())?;
        let (what, hint) = match chance {
            Chance::Random => ("on random numbers", "Use a placeholder, or `new Random(INT(range(1, 999)))`."),
            Chance::Clock => ("on the clock", "Leave the time out."),
            Chance::Address => (
                "on the address of an object",
                "Give the class a `toString` or a `hashCode`. For an array, use `Arrays.toString`.",
            ),
            Chance::Order => (
                "on the order in a set or a map",
                "It changes from run to run. Use a `LinkedHashSet`, a `LinkedHashMap`, a `TreeSet` or a `TreeMap`.",
            ),
            Chance::Arrival => {
                ("on whether the input is typed or comes from a file", "Read it all with one `Scanner`.")
            }
        };
        Some(Diagnostic::new(span, format!("An exercise needs one right answer, and this depends {what}"), hint))
    }
}

/// A placeholder's value as someone would type it.
fn typed(value: &Value) -> String {
    match value {
        Value::Text(text) => to_utf8(&text.units),
        Value::Scalar(Scalar::Char(unit)) => to_utf8(&[*unit]),
        Value::Array(array) => {
            let cells: Vec<String> = array.cells.borrow().iter().map(typed).collect();
            cells.join(if array.element.is_array() { "\n" } else { " " })
        }
        other => other.show(),
    }
}

impl Machine<'_> {
    /// For the next runs. It also lets them use chance.
    pub fn connect(&mut self, console: Console) {
        self.console.given = Some(console);
    }

    /// How often the run has used chance or input.
    pub(crate) fn outside_uses(&self) -> usize {
        self.console.chances as usize + self.console.pieces_read
    }

    /// Whether the run has stopped because it wants more input.
    pub fn is_waiting(&self) -> bool {
        self.console.is_waiting
    }

    /// A text with the names of classes, as they are for this file.
    pub(super) fn named_after_file(&self, text: String) -> String {
        let is_compact = self.code.program.objects.as_ref().is_some_and(|objects| objects.is_compact);
        let file = self.console.given.as_ref().and_then(|given| given.file_name.as_ref()).filter(|_| is_compact);
        file.map(|file| text.replace("Main$", &format!("{file}$"))).unwrap_or(text)
    }

    fn input_of_exercise(&self) -> String {
        let program = self.code.program;
        let text = |piece: &InputPiece| match piece {
            InputPiece::Text(text) => text.clone(),
            InputPiece::Hole(span) => typed(&self.stack[program.fields.len() + program.hole_at(*span)]),
        };
        program.input.iter().map(text).collect()
    }

    /// The next piece, or `null` at the end.
    pub(super) fn read_input(&mut self, span: Span) -> Outcome {
        let position = self.console.pieces_read;
        let piece = match &self.console.given {
            Some(Console { input: Some(pieces), .. }) => pieces.get(position).cloned(),
            None if self.code.program.input.is_empty() => {
                let hint = "Say in the header what is typed, as in `input = \"INT(range(1, 9))\"`.";
                let missing = Diagnostic::new(span, "This reads input, and the exercise gives none", hint);
                return Err(Box::new(Fault::End(Ending::Unsupported(missing))));
            }
            _ => Some(self.input_of_exercise()).filter(|text| position == 0 && !text.is_empty()),
        };
        if piece.is_none() && self.console.given.as_ref().is_some_and(|given| given.may_go_on) {
            self.console.is_waiting = true;
            return Err(Box::new(Fault::End(Ending::Stopped)));
        }
        self.console.pieces_read += 1;
        Ok(piece.map_or(Value::Null, |piece| Value::string(&piece)))
    }
}
