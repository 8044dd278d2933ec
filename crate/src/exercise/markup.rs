//! Markdown as a small tree that has no way to carry HTML or a script.

use crate::extent;
use pulldown_cmark::{Event, Parser, Tag};
use serde::{Deserialize, Serialize};

const MAX_DEPTH: usize = 16;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Markup {
    Text(String),
    Element(Element, Vec<Markup>),
    /// To an `http`, `https` or `mailto` address.
    Link(String, Vec<Markup>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Element {
    Paragraph,
    Emphasis,
    Strong,
    Code,
    CodeBlock,
    Bullets,
    Numbers,
    Item,
    Quote,
    Plain,
}

impl Element {
    pub fn tag(self) -> &'static str {
        ["p", "em", "strong", "code", "pre", "ul", "ol", "li", "blockquote", "span"][self as usize]
    }
}

fn wrap(tag: Tag, children: Vec<Markup>) -> Markup {
    let element = match tag {
        Tag::Link { dest_url, .. }
            if ["https://", "http://", "mailto:"].iter().any(|scheme| dest_url.starts_with(scheme)) =>
        {
            return Markup::Link(dest_url.to_string(), children);
        }
        Tag::Heading { .. } => {
            return Markup::Element(Element::Paragraph, vec![Markup::Element(Element::Strong, children)]);
        }
        Tag::Paragraph | Tag::HtmlBlock => Element::Paragraph,
        Tag::Emphasis => Element::Emphasis,
        Tag::Strong => Element::Strong,
        Tag::CodeBlock(_) => Element::CodeBlock,
        Tag::List(None) => Element::Bullets,
        Tag::List(Some(_)) => Element::Numbers,
        Tag::Item => Element::Item,
        Tag::BlockQuote(_) => Element::Quote,
        _ => Element::Plain,
    };
    Markup::Element(element, children)
}

/// HTML stays as the text that it is. Of an image or any other link, only the words remain.
pub fn parse(markdown: &str) -> Vec<Markup> {
    parse_one_plain_line(markdown).unwrap_or_else(|| parse_any(markdown))
}

/// `None` in the light engine, for a text that needs the parser.
pub(super) fn parse_if_able(markdown: &str) -> Option<Vec<Markup>> {
    if extent::is_full() { Some(parse(markdown)) } else { parse_one_plain_line(markdown) }
}

/// Most prompts are sentences with some code in backquotes. For those, the light engine needs no Markdown parser.
fn parse_one_plain_line(markdown: &str) -> Option<Vec<Markup>> {
    if markdown.is_empty() {
        return Some(Vec::new());
    }
    let parts: Vec<&str> = markdown.split('`').collect();
    let is_ordinary = |c: char| c.is_alphanumeric() || " ,.;:?!()-/=+%'\"’“”„–…".contains(c);
    let part = |(position, text): (usize, &&str)| match position % 2 {
        0 => text.chars().all(is_ordinary).then(|| Markup::Text(text.to_string())),
        _ => (text.trim() == *text).then(|| Markup::Element(Element::Code, vec![Markup::Text(text.to_string())])),
    };
    let is_one_paragraph = markdown.starts_with(|c: char| c.is_alphabetic() || c == '`')
        && markdown.trim() == markdown
        && !markdown.contains(|c: char| c.is_control());
    let are_quotes_paired = parts.len() % 2 == 1 && !markdown.contains("``");
    let children: Option<Vec<Markup>> =
        parts.iter().enumerate().filter(|(_, text)| !text.is_empty()).map(part).collect();
    Some(vec![Markup::Element(Element::Paragraph, children.filter(|_| is_one_paragraph && are_quotes_paired)?)])
}

fn parse_any(markdown: &str) -> Vec<Markup> {
    let mut open = Vec::new();
    let mut current = Vec::new();
    let mut skipped = 0;
    for event in Parser::new(markdown) {
        match event {
            Event::Start(_) if open.len() == MAX_DEPTH => skipped += 1,
            Event::End(_) if skipped > 0 => skipped -= 1,
            Event::Start(tag) => open.push((tag, std::mem::take(&mut current))),
            Event::End(_) => {
                let Some((tag, outer)) = open.pop() else { continue };
                let children = std::mem::replace(&mut current, outer);
                current.push(wrap(tag, children));
            }
            Event::Code(text) => current.push(Markup::Element(Element::Code, vec![Markup::Text(text.to_string())])),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                current.push(Markup::Text(text.to_string()))
            }
            _ => current.push(Markup::Text(" ".into())),
        }
    }
    current
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_way_gives_what_the_parser_gives() {
        let pieces = ["Is", " ", "`", "a[i]", "1.", "-", "*", "(ä)?!", "='\"", "\n"];
        let text = |number: usize| (0..5).map(|place| pieces[number / 10usize.pow(place) % 10]).collect::<String>();
        let short: Vec<_> =
            (0..100_000).map(text).filter_map(|text| Some((parse_one_plain_line(&text)?, text))).collect();
        assert!(short.len() > 1000);
        for (markup, text) in short {
            assert_eq!(markup, parse_any(&text), "{text:?}");
        }
    }
}
