//! Markdown as a small tree that has no way to carry HTML or a script.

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
