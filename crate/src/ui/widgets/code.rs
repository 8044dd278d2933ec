//! Read-only code with colours and line numbers.

use crate::api::{Highlight, Language, Span, highlight};
use crate::ui::host;
use crate::words::text;
use std::rc::Rc;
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
    /// With this, a line can be clicked, or chosen by keyboard. It gets the line's number.
    #[prop_or_default]
    pub on_line: Option<Callback<u32>>,
    #[prop_or_default]
    pub chosen: Vec<u32>,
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

#[derive(PartialEq)]
struct Text {
    number: u32,
    span: Span,
    text: String,
    colours: Vec<(Span, Highlight)>,
}

/// A component, so that a step draws only the lines that it changes.
#[derive(PartialEq, Properties)]
struct LineProps {
    line: Rc<Text>,
    /// Only where it touches this line.
    focus: Option<Span>,
    is_button: bool,
    is_chosen: bool,
}

fn lines(source: &str, language: Language) -> Vec<Rc<Text>> {
    let all = highlight(source, language);
    let mut start = 0;
    let line = |(text, number): (&str, u32)| {
        let span = Span::new(start, start + text.len());
        start += text.len() + 1;
        let colours = &all[all.partition_point(|(own, _)| own.end <= span.start)..];
        let colours = colours[..colours.partition_point(|(own, _)| own.start < span.end)].to_vec();
        Rc::new(Text { number, span, text: text.into(), colours })
    };
    source.trim_end().split('\n').zip(1..).map(line).collect()
}

#[component]
fn Line(LineProps { line, focus, is_button, is_chosen }: &LineProps) -> Html {
    let Text { number, span: whole, text, colours } = &**line;
    let spans = colours.iter().map(|(span, _)| *span).chain([*whole]).chain(*focus);
    let cuts = spans.flat_map(|span| [span.start, span.end]).map(|cut| cut.clamp(whole.start, whole.end));
    let mut cuts: Vec<u32> = cuts.collect();
    cuts.sort_unstable();
    cuts.dedup();
    let piece = |ends: &[u32]| {
        let piece = Span { start: ends[0], end: ends[1] };
        let colour = colours.iter().find(|(span, _)| span.contains(piece)).map(|(_, colour)| class_of(*colour));
        let class = classes!(colour, focus.is_some_and(|focus| focus.contains(piece)).then_some("focus"));
        let own = text.get((piece.start - whole.start) as usize..(piece.end - whole.start) as usize);
        html! { <span {class}>{ own }</span> }
    };
    let indentation: usize =
        text.chars().take_while(|c| c.is_whitespace()).map(|c| if c == '\t' { 4 } else { 1 }).sum();
    let is_current = focus.is_some_and(|focus| focus.start >= whole.start);
    let is_button = *is_button && !text.trim().is_empty();
    let class = classes!("line", is_current.then_some("current"), is_chosen.then_some("chosen"));
    html! {
        <div {class} data-line={number.to_string()} style={format!("--indent:{indentation}")}
            role={is_button.then_some("button")} tabindex={is_button.then_some("-1")}>
            <span>{ for cuts.windows(2).map(piece) }</span>
        </div>
    }
}

fn clicked_line(event: &MouseEvent) -> Option<u32> {
    let line = event.target_dyn_into::<web_sys::Element>()?.closest("[role=button]").ok()??;
    line.get_attribute("data-line")?.parse().ok()
}

#[component]
pub fn Code(Props { source, language, label, focus, on_line, chosen }: &Props) -> Html {
    let lines = use_memo((source.clone(), *language), |(source, language)| lines(source, *language));
    let frame = use_node_ref();
    use_effect_with((*focus, frame.clone()), |(_, frame)| host::scroll_inside(frame, &[".current", ".focus"]));
    let row = |line: &Rc<Text>| {
        let focus = focus.filter(|focus| focus.start <= line.span.end && line.span.start <= focus.end);
        let is_chosen = chosen.contains(&line.number);
        html! { <Line line={line.clone()} {focus} is_button={on_line.is_some()} {is_chosen} /> }
    };
    let onclick = on_line
        .clone()
        .map(|choose| Callback::from(move |event| clicked_line(&event).into_iter().for_each(|line| choose.emit(line))));
    html! {
        <div class="code" tabindex="0" role="group" aria-label={label} data-roves="" ref={frame} {onclick}>
            <div>{ for lines.iter().map(row) }</div>
        </div>
    }
}
