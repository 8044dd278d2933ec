//! Inputs to try a method on: small ones first, and near the values that the program mentions.

mod objects;

use super::Shown;
use crate::program::{
    Expr, ExprKind, Node, OTHER_OBJECT, Program, Type,
    library::{Builtin, CharFn},
};
use crate::run::{Datum, Inputs, Random, character_property};

pub struct Guesses {
    /// The numbers in the program, near which its behaviour tends to change.
    landmarks: Vec<i64>,
    /// The same for strings: its literals, and two letters.
    words: Vec<String>,
    classes: objects::Classes,
}

/// The first characters, within ASCII and beyond it, that a function of `Character` treats unlike the one before.
fn first_changes(function: CharFn) -> impl Iterator<Item = i64> {
    let step = move |unit: u16| Some(character_property(function, unit)? - character_property(function, unit - 1)?);
    let first_from = move |start: u16| (start..u16::MAX).find(|unit| step(*unit) != step(1));
    [1, 128].into_iter().filter_map(first_from).map(i64::from)
}

impl Guesses {
    pub fn new(program: &Program) -> Self {
        let mut landmarks = vec![0];
        let mut words = vec!["a".to_string(), "b".into()];
        let mut note = |node: Node| {
            if let Node::Expr(Expr { kind: ExprKind::Library(Builtin::Character(function), _), .. }) = node {
                landmarks.extend(first_changes(*function));
            }
            if let Node::Expr(Expr { kind: ExprKind::Literal(constant), .. }) = node {
                landmarks.extend(constant.scalar().map(|scalar| scalar.to_i64()));
                if [Type::STRING, Type::CHAR].contains(&constant.ty()) {
                    let mut units = Vec::new();
                    constant.write(&mut units);
                    words.push(String::from_utf16_lossy(&units));
                }
            }
        };
        program.walk(&mut note);
        program.specifications().into_iter().for_each(|formula| formula.walk(&mut note));
        landmarks.sort_unstable();
        landmarks.dedup();
        Self { landmarks, words, classes: objects::Classes::of(program) }
    }

    pub fn inputs(&self, variables: &[Shown], attempt: u64) -> Inputs {
        let mut guesser = Guesser {
            random: Random::new(attempt, 2),
            size: (1 + attempt / 40).min(12),
            landmarks: &self.landmarks,
            words: &self.words,
            arrays: Vec::new(),
            classes: &self.classes,
            objects: Vec::new(),
            depth: 0,
        };
        let variables = variables
            .iter()
            .filter(|variable| variable.name != OTHER_OBJECT)
            .map(|variable| {
                match self.classes.nullable_names.contains(&variable.name) && guesser.random.index(4) == 0 {
                    true if variable.ty.is_reference() => (variable.name.clone(), Datum::Null),
                    _ => (variable.name.clone(), guesser.datum(variable.ty, variable.length.is_none())),
                }
            })
            .collect();
        Inputs { variables, choices: Vec::new(), seed: attempt }
    }
}

struct Guesser<'g> {
    random: Random,
    size: u64,
    landmarks: &'g [i64],
    words: &'g [String],
    arrays: Vec<(Type, Datum)>,
    classes: &'g objects::Classes,
    /// The class of each object so far, as a position in `classes`.
    objects: Vec<usize>,
    /// How many objects lie around the next value.
    depth: usize,
}

impl Guesser<'_> {
    fn number(&mut self, ty: Type) -> i64 {
        let small = self.random.below(u128::from(self.size) + 1) as i64;
        let value = match self.random.index(8) {
            0 | 1 => -small,
            2 => {
                self.landmarks[self.random.index(self.landmarks.len())].saturating_add(self.random.index(3) as i64 - 1)
            }
            _ => small,
        };
        ty.bounds().map_or(value, |(low, high)| value.clamp(low, high))
    }

    fn datum(&mut self, ty: Type, may_alias: bool) -> Datum {
        if ty == Type::STRING {
            let count = match self.random.index(16) {
                0 => self.number(Type::SHORT).clamp(0, 1000) as usize,
                _ => self.random.index(self.size.min(5) as usize + 2),
            };
            return Datum::Text((0..count).map(|_| &*self.words[self.random.index(self.words.len())]).collect());
        }
        let Some(element) = ty.element().or(self.classes.lists.get(&ty).copied()) else {
            return if ty.is_reference() {
                self.object(ty, may_alias)
            } else if ty == Type::BOOLEAN {
                Datum::Truth(self.random.index(2) == 0)
            } else {
                Datum::number(self.number(ty))
            };
        };
        // A `List` can be an `ArrayList`.
        let (ty, sign) = if ty.is_array() { (ty, 1) } else { (Type::list_of(element), -1) };
        if let Some((_, earlier)) =
            self.arrays.iter().rfind(|(other, _)| *other == ty).filter(|_| may_alias && self.random.index(5) == 0)
        {
            return earlier.clone();
        }
        let length = self.random.index(self.size.min(5) as usize + 2);
        let elements = if element.is_integral() {
            let mut numbers: Vec<i64> = (0..length).map(|_| self.number(element)).collect();
            // Many preconditions ask for a sorted array.
            if self.random.index(2) == 0 {
                numbers.sort_unstable();
            }
            numbers.into_iter().map(Datum::number).collect()
        } else {
            (0..length).map(|_| self.datum(element, may_alias)).collect()
        };
        let has_identity = may_alias || self.depth > 0;
        let array = Datum::Array { identity: has_identity.then_some(sign * (self.arrays.len() as i64 + 1)), elements };
        self.arrays.push((ty, array.clone()));
        array
    }
}
