//! The S-expressions that the solver prints.

use num_bigint::BigInt;

#[derive(Clone, Debug, PartialEq)]
pub enum Sexp {
    Atom(String),
    List(Vec<Sexp>),
}

impl Sexp {
    /// Everything in `text`. An unfinished list at its end is dropped.
    pub fn parse_all(mut text: &str) -> Vec<Sexp> {
        let mut outer = Vec::new();
        let mut current = Vec::new();
        loop {
            text = text.trim_start();
            let length = match text.chars().next() {
                None => return outer.into_iter().next().unwrap_or(current),
                Some('(') => {
                    outer.push(std::mem::take(&mut current));
                    1
                }
                Some(')') => {
                    let finished = std::mem::replace(&mut current, outer.pop().unwrap_or_default());
                    current.push(Self::List(finished));
                    1
                }
                Some(quote @ ('|' | '"')) => {
                    let inside = text[1..].split(quote).next().unwrap_or("");
                    current.push(Self::Atom(inside.into()));
                    text.len().min(inside.len() + 2)
                }
                Some(_) => {
                    let length = text.find(|c: char| c.is_whitespace() || "()".contains(c)).unwrap_or(text.len());
                    current.push(Self::Atom(text[..length].into()));
                    length
                }
            };
            text = &text[length..];
        }
    }

    pub fn atom(&self) -> Option<&str> {
        match self {
            Self::Atom(text) => Some(text),
            Self::List(_) => None,
        }
    }

    pub fn items(&self) -> &[Sexp] {
        match self {
            Self::Atom(_) => &[],
            Self::List(items) => items,
        }
    }

    /// An integer, a bit-vector read as signed, or a truth value as 0 or 1.
    pub fn number(&self) -> Option<BigInt> {
        if let [minus, magnitude] = self.items() {
            return magnitude.number().filter(|_| minus.atom() == Some("-")).map(|value| -value);
        }
        let (digits, bits_each) = match self.atom()? {
            "true" => return Some(1.into()),
            "false" => return Some(0.into()),
            text => match text.split_at_checked(2) {
                Some(("#x", digits)) => (digits, 4),
                Some(("#b", digits)) => (digits, 1),
                _ => return text.parse().ok(),
            },
        };
        let value = BigInt::parse_bytes(digits.as_bytes(), 1 << bits_each)?;
        let width = digits.len() * bits_each;
        Some(if value.bit(width as u64 - 1) { value - (BigInt::from(1) << width) } else { value })
    }
}
