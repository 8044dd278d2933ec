//! Read-only code with colours and line numbers.

use crate::api::{Highlight, Language, Span, highlight};
use crate::words::text;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: AttrValue,
    #[prop_or_default]
    pub language: Language,
    #[prop_or(AttrValue::Static(text!("sheet-program")))]
    pub label: AttrValue,
    /// Marked, with its line, and kept in view.
    #[prop_or_default]
    pub focus: Option<Span>,
}

pub(super) fn class_of(highlight: Highlight) -> &'static str {
    match highlight {
        Highlight::Keyword => "keyword",
        Highlight::Number => "number",
        Highlight::Text => "string",
        Highlight::Comment => "comment",
        Highlight::Annotation => "annotation",
    }
}

fn line(source: &str, line: Span, colours: &[(Span, Highlight)], focus: Span) -> Html {
    let colours = &colours[colours.partition_point(|(span, _)| span.end <= line.start)..];
    let colours = &colours[..colours.partition_point(|(span, _)| span.start < line.end)];
    let spans = colours.iter().map(|(span, _)| *span).chain([line, focus]);
    let mut cuts: Vec<u32> =
        spans.flat_map(|span| [span.start, span.end]).map(|cut| cut.clamp(line.start, line.end)).collect();
    cuts.sort_unstable();
    cuts.dedup();
    let piece = |ends: &[u32]| {
        let piece = Span { start: ends[0], end: ends[1] };
        let colour = colours
            .get(colours.partition_point(|(span, _)| span.end < piece.end))
            .filter(|(span, _)| span.contains(piece));
        let class = classes!(colour.map(|(_, colour)| class_of(*colour)), focus.contains(piece).then_some("focus"));
        html! { <span {class}>{ piece.text(source) }</span> }
    };
    html! { <span>{ for cuts.windows(2).map(piece) }</span> }
}

#[component]
pub fn Code(Props { source, language, label, focus }: &Props) -> Html {
    let colours = use_memo((source.clone(), *language), |(source, language)| highlight(source, *language));
    let frame = use_node_ref();
    let current = use_node_ref();
    use_effect_with((*focus, frame.clone(), current.clone()), |(_, frame, current)| {
        // `scrollIntoView` would move the whole page.
        if let Some((frame, line)) = frame.cast::<HtmlElement>().zip(current.cast::<HtmlElement>()) {
            let offset = line.offset_top() - frame.scroll_top();
            if offset < 0 || offset + line.offset_height() > frame.client_height() {
                frame.set_scroll_top(line.offset_top() - frame.client_height() / 2);
            }
        }
    });
    let mut start = 0;
    let rows = source.trim_end().split('\n').zip(1..).map(|(text, number): (&str, u32)| {
        let span = Span::new(start, start + text.len());
        start += text.len() + 1;
        let is_current = focus.is_some_and(|focus| (span.start..=span.end).contains(&focus.start));
        let node = if is_current { current.clone() } else { NodeRef::default() };
        let class = classes!("line", is_current.then_some("current"));
        html! {
            <div {class} data-line={number.to_string()} key={format!("{number}{is_current}")} ref={node}>
                { line(source, span, &colours, focus.unwrap_or_default()) }
            </div>
        }
    });
    let rows: Html = rows.collect();
    html! { <div class="code" tabindex="0" role="group" aria-label={label} ref={frame}><div>{ rows }</div></div> }
}
