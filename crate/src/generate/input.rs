//! What an exercise's header says is typed, with placeholders. An instance shows it in a comment below its code.

use super::template::{Piece, Template};
use crate::program::{self, Hole, InputPiece, Language, Program, Purpose, input_note};
use crate::syntax::{Diagnostic, Span, Token, header, tokenize, unquote};
use toml::de::DeTable;

const PLACEHOLDERS: [&str; 7] = ["INT(", "CHAR(", "BOOLEAN(", "STRING(", "INTARRAY(", "INT2DARRAY(", "STRINGARRAY("];

/// Each line ends in a line break.
fn written_input(source: &str) -> Result<Option<(String, Span)>, Diagnostic> {
    let Some(header) = header::find(source).filter(|header| header.toml.contains("input")) else { return Ok(None) };
    let Ok(table) = DeTable::parse(&header.toml) else { return Ok(None) };
    let Some((_, value)) = table.get_ref().iter().find(|(key, _)| key.get_ref() == "input") else { return Ok(None) };
    let span = Span::new(value.span().start, value.span().end);
    let is_typable =
        |text: &&str| !text.contains("\\u") && !text.contains(|c: char| c.is_control() && c != '\n' && c != '\t');
    let Some(mut text) = value.get_ref().as_str().filter(is_typable).map(String::from) else {
        let hint = "Write it like `input = \"Ada\\n19\"`. It cannot have control characters or `\\u`.";
        return Err(Diagnostic::new(span, "The input has to be one text that can be typed", hint));
    };
    if span.text(source).contains('\n') {
        header::dedent(&mut text);
    }
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    Ok(Some((text, span)))
}

/// Its start, and its end if it has one.
fn first_placeholder(text: &str) -> Option<(usize, usize)> {
    let starts_here = |at: &usize| {
        PLACEHOLDERS.iter().any(|word| text[*at..].starts_with(word)) && !text[..*at].ends_with(char::is_alphanumeric)
    };
    let start = text.char_indices().map(|(at, _)| at).find(starts_here)?;
    let line = text[start..].lines().next()?;
    let mut depth = 0;
    let closing = tokenize(line).0.into_iter().find(|(token, _)| {
        depth += i32::from(*token == Token::Fixed("(")) - i32::from(*token == Token::Fixed(")"));
        depth == 0 && *token == Token::Fixed(")")
    });
    Some((start, start + closing.map_or(line.len(), |(_, span)| span.end as usize)))
}

fn hole(written: &str, span: Span) -> Result<Hole, Vec<Diagnostic>> {
    let in_header =
        |all: Vec<Diagnostic>| all.into_iter().map(|it| Diagnostic::new(span, it.title, it.hint)).collect::<Vec<_>>();
    let mut holes =
        program::compile(&format!("var x = {written};"), Language::Java, Purpose::Running).map_err(in_header)?.holes;
    holes.pop().map(|hole| Hole { span, ..hole }).ok_or_else(Vec::new)
}

/// Gives the program its input, and the placeholders in it. They come before all others, as the header does.
pub(super) fn add_to(program: &mut Program, source: &str) -> Result<bool, Vec<Diagnostic>> {
    let Some((text, value)) = written_input(source).map_err(|problem| vec![problem])? else { return Ok(false) };
    let mut holes = Vec::new();
    let mut done = 0;
    program.input.clear();
    while let Some((start, end)) = first_placeholder(&text[done..]).map(|(start, end)| (done + start, done + end)) {
        let near = |offset: usize| {
            (0..=value.start as usize + 1 + offset).rfind(|at| source.is_char_boundary(*at)).unwrap_or(0)
        };
        let span = Span::new(near(start), near(end));
        holes.push(hole(&text[start..end], span)?);
        program.input.extend([InputPiece::Text(text[done..start].into()), InputPiece::Hole(span)]);
        done = end;
    }
    program.input.push(InputPiece::Text(text[done..].into()));
    program.holes.splice(..0, holes);
    Ok(true)
}

pub(super) fn append_note(template: &mut Template, program: &Program) {
    template.end_line();
    template.push(&format!("\n{}", input_note::HEADING));
    if program.input == [InputPiece::Text(String::new())] {
        return;
    }
    template.push(input_note::LINE_START);
    for (position, piece) in program.input.iter().enumerate() {
        match piece {
            InputPiece::Text(text) if position + 1 == program.input.len() => {
                template.push(&commented(text.strip_suffix('\n').unwrap_or(text)))
            }
            InputPiece::Text(text) => template.push(&commented(text)),
            InputPiece::Hole(span) => template.push_piece(Piece::Filled(program.hole_at(*span), typed)),
        }
    }
    template.push("\n");
}

fn commented(text: &str) -> String {
    text.replace('\n', &format!("\n{}", input_note::LINE_START))
}

/// What someone types for the value of this literal.
fn typed(literal: &str) -> String {
    let values =
        if literal.starts_with("new ") { literal.split_once('{').map_or(literal, |(_, rest)| rest) } else { literal };
    let mut text = String::new();
    let mut previous = None;
    for (token, span) in tokenize(values).0 {
        match token {
            Token::Text(quoted) | Token::Char(quoted) => {
                text += &String::from_utf16_lossy(&unquote(quoted).unwrap_or_default())
            }
            Token::Number(number) => text += number.trim_end_matches('L'),
            Token::Fixed(",") => text.push(if previous == Some(Token::Fixed("}")) { '\n' } else { ' ' }),
            Token::Fixed("{" | "}") => {}
            _ => text += span.text(values),
        }
        previous = Some(token);
    }
    commented(&text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_typed_without_quotes_and_brackets() {
        assert_eq!(["-5L", "'x'", "\"a, b\"", "??"].map(typed), ["-5", "x", "a, b", "??"]);
        assert_eq!(typed("new int[][] {{1, -2}, {3, 4}}"), "1 -2\n//   3 4");
    }

    #[test]
    fn a_placeholder_ends_at_its_own_bracket() {
        assert_eq!(first_placeholder("PRINT(1) STRING(list(\")\")) x"), Some((9, 26)));
    }
}
