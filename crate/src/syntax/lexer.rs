//! Text → tokens.

use super::{Diagnostic, Span, literal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Identifier(&'a str),
    /// A keyword, an operator or punctuation.
    Fixed(&'static str),
    Number(&'a str),
    /// With its quotes.
    Char(&'a str),
    /// With its quotes.
    Text(&'a str),
    Comment,
}

pub type Spanned<'a> = (Token<'a>, Span);

const KEYWORDS: &str = "abstract assert boolean break byte case catch char class const continue default do double \
    else enum extends false final finally float for goto if implements import instanceof int interface long native new \
    null package private protected public return short static strictfp super switch synchronized this throw throws \
    transient true try void volatile while _";

/// Longest first.
const SYMBOLS: &[&str] = &[
    ">>>=", ">>>", "<<=", ">>=", "...", "->", "::", "++", "--", "&&", "||", "==", "!=", "<=", ">=", "+=", "-=", "*=",
    "/=", "%=", "&=", "|=", "^=", "<<", ">>", "(", ")", "{", "}", "[", "]", ";", ",", ".", "@", "=", ">", "<", "!",
    "~", "?", ":", "+", "-", "*", "/", "%", "&", "|", "^",
];

/// The reserved words of formulas and of the command language.
const FORMULA_KEYWORDS: &str = "if else while true false null int long boolean char";

/// How each symbol of formulas can be written, and what it means. Longest first.
#[rustfmt::skip]
const FORMULA_SYMBOLS: &[(&str, &str)] = &[
    ("<=!=>", "<=!=>"), ("<==>", "<==>"), ("<==", "<=="),
    ("<=>", "<==>"), ("⇔", "<==>"), ("↔", "<==>"), ("==>", "==>"), ("=>", "==>"), ("⇒", "==>"),
    ("→", "==>"), ("∧", "&&"), ("∨", "||"), ("¬", "!"), ("≤", "<="), ("≥", ">="), ("≠", "!="), ("·", "*"), ("×", "*"),
    ("−", "-"), ("∀", "\\forall"), ("∃", "\\exists"), ("∑", "\\sum"), ("..", ".."), ("'", "'"), ("′", "'"),
    ("\\forall", "\\forall"), ("\\exists", "\\exists"), ("\\sum", "\\sum"), ("\\num_of", "\\num_of"),
    ("\\result", "\\result"), ("\\old", "\\old"), ("\\nothing", "\\nothing"), ("\\everything", "\\everything"),
    ("\\pow", "\\pow"), ("\\fact", "\\fact"), ("\\fib", "\\fib"), ("\\gcd", "\\gcd"), ("\\abs", "\\abs"),
    ("\\min", "\\min"), ("\\max", "\\max"), ("\\div", "\\div"), ("\\mod", "\\mod"),
    ("\\product", "\\product"), ("\\fresh", "\\fresh"), ("\\count", "\\count"), ("\\index", "\\count"),
    ("\\nonnullelements", "\\nonnullelements"), ("\\pre", "\\old"),
    ("\\strictly_nothing", "\\nothing"), ("\\bigint", "\\bigint"), ("{|", "{|"), ("|}", "|}"),
];

/// Stands before a quantifier in Java code, which a skeleton's annotation can have.
pub(super) const EMBEDDED: &str = "@formula";
const EMBEDDED_QUANTIFIERS: [&str; 7] = ["\\forall", "\\exists", "\\sum", "\\num_of", "\\product", "\\max", "\\min"];

const MAX_DIAGNOSTICS: usize = 20;

/// The tokens of `source` without its comments, and a diagnostic for each piece that is no token.
pub fn tokenize(source: &str) -> (Vec<Spanned<'_>>, Vec<Diagnostic>) {
    let (mut tokens, diagnostics) = tokenize_with_comments(source);
    tokens.retain(|(token, _)| *token != Token::Comment);
    (tokens, diagnostics)
}

pub(super) fn tokenize_with_comments(source: &str) -> (Vec<Spanned<'_>>, Vec<Diagnostic>) {
    Lexer { source, at: 0, in_formula: false, diagnostics: Vec::new() }.run()
}

/// The tokens of a part of `source` that is a formula, or is in the command language.
pub(super) fn formula_tokens<'a>(source: &'a str, part: Span, diagnostics: &mut Vec<Diagnostic>) -> Vec<Spanned<'a>> {
    let lexer = Lexer {
        source: &source[..part.end as usize],
        at: part.start as usize,
        in_formula: true,
        diagnostics: Vec::new(),
    };
    let (tokens, problems) = lexer.run();
    diagnostics.extend(problems);
    tokens
}

/// The token that a word of a formula is in Java.
pub(super) fn in_java(token: Token) -> Token {
    let Token::Identifier(word) = token else { return token };
    KEYWORDS.split(' ').find(|keyword| *keyword == word).map_or(token, Token::Fixed)
}

struct Lexer<'a> {
    source: &'a str,
    at: usize,
    in_formula: bool,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Lexer<'a> {
    fn run(mut self) -> (Vec<Spanned<'a>>, Vec<Diagnostic>) {
        let mut tokens = Vec::new();
        while let Some(first) = self.rest().chars().next() {
            let start = self.at;
            let token = self.formula_symbol().or_else(|| self.token(first));
            tokens.extend(token.map(|token| (token, Span::new(start, self.at))));
            if token == Some(Token::Fixed("(")) && !self.in_formula {
                tokens.extend(self.embedded_quantifier());
            }
        }
        (tokens, self.diagnostics)
    }

    /// After a bracket in Java: a mark, and the tokens of a formula up to the bracket that closes it.
    fn embedded_quantifier(&mut self) -> Vec<Spanned<'a>> {
        let starts = |word: &&str| {
            self.rest().trim_start().strip_prefix(*word).is_some_and(|rest| rest.starts_with(char::is_whitespace))
        };
        if !EMBEDDED_QUANTIFIERS.iter().any(starts) {
            return Vec::new();
        }
        let mut tokens = vec![(Token::Fixed(EMBEDDED), Span::new(self.at, self.at))];
        let mut depth = 1;
        self.in_formula = true;
        while let Some(first) = self.rest().chars().next().filter(|first| *first != ')' || depth > 1) {
            let start = self.at;
            let token = self.formula_symbol().or_else(|| self.token(first)).filter(|token| *token != Token::Comment);
            depth += i32::from(token == Some(Token::Fixed("("))) - i32::from(token == Some(Token::Fixed(")")));
            tokens.extend(token.map(|token| (token, Span::new(start, self.at))));
        }
        self.in_formula = false;
        tokens
    }

    fn formula_symbol(&mut self) -> Option<Token<'a>> {
        let is_prime =
            self.rest().starts_with(['\'', '′']) && self.source[..self.at].ends_with(|c: char| c.is_alphanumeric());
        let fits = |(written, _): &&(&str, &str)| self.rest().starts_with(written) && (*written != "'" || is_prime);
        let (written, meaning) = self.in_formula.then(|| FORMULA_SYMBOLS.iter().find(fits))??;
        self.at += written.len();
        Some(Token::Fixed(meaning))
    }

    fn rest(&self) -> &'a str {
        &self.source[self.at..]
    }

    fn take(&mut self, length: usize) -> &'a str {
        self.at += length;
        &self.source[self.at - length..self.at]
    }

    fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest().find(|c| !keep(c)).unwrap_or(self.rest().len()))
    }

    fn report(&mut self, start: usize, end: usize, title: impl Into<String>, hint: impl Into<String>) {
        if self.diagnostics.len() < MAX_DIAGNOSTICS {
            self.diagnostics.push(Diagnostic::new(Span::new(start, end), title, hint));
        }
    }

    fn token(&mut self, first: char) -> Option<Token<'a>> {
        let rest = self.rest();
        match first {
            ' ' | '\t' | '\n' | '\r' | '\x0c' => {
                self.at += 1;
                None
            }
            '/' if rest.starts_with("//") || rest.starts_with("/*") => Some(self.comment()),
            '"' | '\'' => Some(self.quoted(first)),
            '0'..='9' => Some(self.number()),
            '.' if !self.in_formula && rest[1..].starts_with(|c: char| c.is_ascii_digit()) => Some(self.number()),
            _ if first.is_alphabetic() || first == '_' || first == '$' => Some(self.word()),
            _ => self.symbol(first),
        }
    }

    fn word(&mut self) -> Token<'a> {
        let word = self.take_while(|c| c.is_alphanumeric() || c == '_' || c == '$');
        let keywords = if self.in_formula { FORMULA_KEYWORDS } else { KEYWORDS };
        keywords.split(' ').find(|keyword| *keyword == word).map_or(Token::Identifier(word), Token::Fixed)
    }

    fn symbol(&mut self, first: char) -> Option<Token<'a>> {
        if let Some(symbol) = SYMBOLS.iter().find(|symbol| self.rest().starts_with(**symbol)) {
            self.at += symbol.len();
            return Some(Token::Fixed(symbol));
        }
        if self.in_formula && first == '\\' && self.rest()[1..].starts_with(char::is_alphabetic) {
            let start = self.at;
            self.at += 1;
            self.word();
            let title = format!("Tracewright does not support `{}` in a formula", &self.source[start..self.at]);
            self.report(start, self.at, title, "The manual lists what formulas can have, under Languages.");
            return None;
        }
        let (title, hint) = if self.rest().starts_with("\\u") {
            ("Tracewright does not support `\\u` outside quotes".into(), "Write the character itself.".into())
        } else {
            describe_stray(first)
        };
        self.report(self.at, self.at + first.len_utf8(), title, hint);
        self.at += first.len_utf8();
        None
    }

    fn number(&mut self) -> Token<'a> {
        let start = self.at;
        if self.in_formula {
            return self.whole_number();
        }
        let hexadecimal = self.rest().starts_with("0x") || self.rest().starts_with("0X");
        let exponent = if hexadecimal { ['p', 'P'] } else { ['e', 'E'] };
        loop {
            let part = self.take_while(|c| c.is_ascii_alphanumeric() || c == '_' || c == '.');
            if !(part.ends_with(exponent) && self.rest().starts_with(['+', '-'])) {
                return Token::Number(&self.source[start..self.at]);
            }
            self.at += 1;
        }
    }

    fn whole_number(&mut self) -> Token<'a> {
        let start = self.at;
        let is_part = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let digits = self.take_while(is_part);
        if self.rest().strip_prefix('.').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
            self.at += 1;
            self.take_while(is_part);
            let title = "Tracewright does not support floating-point numbers in a formula";
            self.report(start, self.at, title, "Count in a smaller unit, so that all numbers are whole.");
        }
        Token::Number(digits)
    }

    fn comment(&mut self) -> Token<'a> {
        let start = self.at;
        let text = if self.rest().starts_with("//") {
            self.take_while(|c| c != '\n' && c != '\r')
        } else if let Some(length) = self.rest()[2..].find("*/") {
            self.take(length + 4)
        } else {
            self.report(start, start + 2, "This comment is never closed", "End it with `*/`.");
            self.take(self.rest().len())
        };
        if let Some(at) = literal::disruptive_unicode_escape(text) {
            let hint = "Java reads `\\u` as a character code even in a comment. Write `\\\\u`, or use `/`.";
            self.report(start + at, start + at + 2, "This `\\u` would change how Java reads the comment", hint);
        }
        Token::Comment
    }

    fn quoted(&mut self, quote: char) -> Token<'a> {
        let start = self.at;
        let block = self.rest().starts_with("\"\"\"");
        let delimiter = self.take(if block { 3 } else { 1 });
        let closed = loop {
            match self.rest().chars().next() {
                None => break false,
                Some('\n') if !block => break false,
                Some(_) if self.rest().starts_with(delimiter) => {
                    self.at += delimiter.len();
                    break true;
                }
                Some('\\') => {
                    let escaped = self.rest()[1..].chars().next().filter(|c| block || *c != '\n');
                    self.at += 1 + escaped.map_or(0, char::len_utf8);
                }
                Some(other) => self.at += other.len_utf8(),
            }
        };
        let text = &self.source[start..self.at];
        if !closed {
            let hint = format!("End it with `{delimiter}`{}.", if block { "" } else { " on the same line" });
            self.report(start, self.at, "This text has no closing quote", hint);
        } else {
            match literal::unquote(text) {
                Err((title, hint)) => self.report(start, self.at, title, hint),
                Ok(units) if quote == '\'' && units.len() != 1 => self.report(
                    start,
                    self.at,
                    "Single quotes hold exactly one character",
                    "For a text of any other length, use double quotes: \"like this\".",
                ),
                Ok(_) => {}
            }
        }
        if quote == '"' { Token::Text(text) } else { Token::Char(text) }
    }
}

/// Names a character that has no place in a program. Most come from slides and word processors.
fn describe_stray(stray: char) -> (String, String) {
    let (name, replacement) = match stray {
        '“' | '”' | '„' | '«' | '»' => ("a curly quote", "a straight quote: \""),
        '‘' | '’' | '‚' | '`' | '´' => ("a curly quote or an accent", "a straight quote: '"),
        '–' | '—' | '−' | '‐' | '‑' => ("a dash", "a minus sign: -"),
        '≤' => ("a mathematical sign", "<="),
        '≥' => ("a mathematical sign", ">="),
        '≠' => ("a mathematical sign", "!="),
        '×' | '·' => ("a mathematical sign", "*"),
        '\u{200b}' | '\u{feff}' | '\u{ad}' => ("an invisible character", "nothing"),
        _ if stray.is_whitespace() => ("a special space", "an ordinary space"),
        _ => {
            let title = format!("The character `{}` has no meaning here", stray.escape_debug());
            return (title, "Remove it, or put it inside quotes or a comment.".into());
        }
    };
    (
        format!("This is {name} (U+{:04X}), which Java cannot read", stray as u32),
        format!("Replace it with {replacement}"),
    )
}
