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

#[cfg(test)]
mod tests {
    use super::*;

    fn atom(text: &str) -> Sexp {
        Sexp::Atom(text.into())
    }

    #[test]
    fn quotes_hide_spaces_and_brackets() {
        let list = Sexp::List(vec![atom("old x#1"), atom("a (b")]);
        assert_eq!(Sexp::parse_all("sat\n(|old x#1| \"a (b\")"), [atom("sat"), list]);
    }

    #[test]
    fn an_unfinished_list_is_dropped() {
        assert_eq!(Sexp::parse_all("unsat ((x 1) (y"), [atom("unsat")]);
        assert_eq!(Sexp::parse_all("(|never closed"), []);
    }

    #[test]
    fn numbers_are_read_as_signed() {
        let number = |text: &str| Sexp::parse_all(text)[0].number();
        for (text, value) in [("42", 42), ("(- 7)", -7), ("#x7f", 127), ("#xff", -1), ("#b10", -2), ("true", 1)] {
            assert_eq!(number(text), Some(value.into()), "{text}");
        }
        for text in ["x", "#x", "(+ 7)", "(/ 1 2)"] {
            assert_eq!(number(text), None, "{text}");
        }
    }
}
