//! Text → HTML. All that a user wrote passes through [`text`].

use crate::exercise::{
    Question,
    markup::{Element, Markup},
};

/// Good for HTML and for XML, in content and in attributes. XML has no way to write most control characters.
pub fn escaped(raw: &str) -> String {
    let mut text = String::with_capacity(raw.len() + raw.len() / 4);
    for character in raw.chars() {
        match character {
            '&' => text += "&amp;",
            '<' => text += "&lt;",
            '>' => text += "&gt;",
            '"' => text += "&quot;",
            '\0'..='\x08' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}' => text.push(char::REPLACEMENT_CHARACTER),
            _ => text.push(character),
        }
    }
    text
}

/// Also hides what Moodle would take for a Cloze field or for a file.
pub fn text(raw: &str) -> String {
    escaped(raw).replace('{', "&#123;").replace('}', "&#125;").replace('@', "&#64;")
}

/// Moodle's filters would turn `(n)` into a picture, and words into links.
pub fn unfiltered(raw: &str) -> String {
    format!("<span class=\"nolink\">{}</span>", text(raw))
}

/// Backquotes mark code.
pub fn with_code(raw: &str) -> String {
    raw.split('`')
        .enumerate()
        .map(
            |(position, part)| {
                if position % 2 == 1 { format!("<code>{}</code>", unfiltered(part)) } else { text(part) }
            },
        )
        .collect()
}

fn markup(all: &[Markup]) -> String {
    let one = |it: &Markup| match it {
        Markup::Text(raw) => text(raw),
        Markup::Element(element @ (Element::Code | Element::CodeBlock), inside) => {
            format!("<{0}><span class=\"nolink\">{1}</span></{0}>", element.tag(), markup(inside))
        }
        Markup::Element(element, inside) => format!("<{0}>{1}</{0}>", element.tag(), markup(inside)),
        Markup::Link(address, inside) => format!("<a href=\"{}\">{}</a>", text(address), markup(inside)),
    };
    all.iter().map(one).collect()
}

pub fn preformatted(raw: &str) -> String {
    // A browser drops a line end that directly follows `<pre>`.
    format!("<pre><code>{}</code></pre>", unfiltered(raw.trim_end()))
}

pub fn numbered(code: &str) -> String {
    let width = code.trim_end().lines().count().to_string().len();
    code.trim_end()
        .lines()
        .zip(1..)
        .map(|(line, number)| format!("{number:width$}  {}\n", line.replace('\t', "    ")))
        .collect()
}

/// All that comes before the answer. `code` is HTML.
pub fn statement(question: &Question, code: &str) -> String {
    let exhibit = question.exhibit.as_deref().map(preformatted).unwrap_or_default();
    format!("{}{code}<p>{}</p>{exhibit}", markup(&question.prompt), with_code(&question.task))
}

/// `cell` gives the HTML for the answer's part at a position.
pub fn table(columns: &[String], rows: &[String], cell: impl Fn(usize) -> String) -> String {
    let head: String = columns.iter().map(|name| format!("<th scope=\"col\">{}</th>", unfiltered(name))).collect();
    let row = |(number, name): (usize, &String)| {
        let cells: String =
            (0..columns.len()).map(|column| format!("<td>{}</td>", cell(number * columns.len() + column))).collect();
        format!("<tr><th scope=\"row\">{}</th>{cells}</tr>", unfiltered(name))
    };
    format!("<table><tr><td></td>{head}</tr>{}</table>", rows.iter().enumerate().map(row).collect::<String>())
}
