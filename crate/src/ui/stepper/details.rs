//! The lower panes: the output, and one of the parts of a step, the turns of a loop, and the calls.

use crate::api::{CallView, Extra, Lines, Sight, Span, Turn, Turns};
use crate::ui::host;
use crate::ui::widgets::{one_line, sending, small_print, tabs};
use crate::words::text;
use std::rc::Rc;
use yew::prelude::*;

const MAX_INDENTATION: usize = 24;
const MAX_SHOWN: usize = 80;
const PANES: [Extra; 3] = [Extra::Nothing, Extra::Turns, Extra::Calls];

#[derive(PartialEq, Properties)]
pub struct PrintedProps {
    pub sight: Rc<Sight>,
}

#[component]
pub fn Printed(PrintedProps { sight }: &PrintedProps) -> Html {
    let pane = use_node_ref();
    let (earlier, added) = &sight.scene.output;
    use_effect({
        let pane = pane.clone();
        move || pane.cast::<web_sys::Element>().iter().for_each(|pane| pane.set_scroll_top(pane.scroll_height()))
    });
    html! {
        <div class="printed">
            <h3>{ text!("stepper-output") }</h3>
            <pre class="output" tabindex="0" role="group" aria-label={text!("stepper-output-so-far")} ref={pane}>
                { earlier }<mark>{ added }</mark>
                if !sight.scene.error_output.is_empty() {
                    <span class="errors"><i>{ text!("stepper-error-output") }</i>{ &sight.scene.error_output }</span>
                }
            </pre>
        </div>
    }
}

fn parts(all: &[(Span, String)], source: &str) -> Html {
    let mut shown: Vec<(String, &String)> = Vec::new();
    for (span, value) in all {
        let part = (one_line(span.text(source), MAX_SHOWN), value);
        shown.extend((part.0 != *value && !part.0.is_empty() && !shown.contains(&part)).then_some(part));
    }
    if shown.is_empty() {
        return small_print(text!("stepper-no-parts"));
    }
    let part = |(code, value): (String, &String)| html! { <li class="mono">{ code }{ " → " }<b>{ value }</b></li> };
    html! { <ol class="parts bare">{ for shown.into_iter().map(part) }</ol> }
}

fn turns(table: &Turns, source: &str, go: &Callback<usize>) -> Html {
    let row = |Turn { number, stop, cells }: &Turn| {
        let name = number.map_or(text!("turns-after").into(), |number| number.to_string());
        let cell = |value: &Option<String>| html! { <td>{ value.as_deref().unwrap_or("–") }</td> };
        html! {
            <tr>
                <th scope="row"><button type="button" class="plain" onclick={sending(*stop, go)}>{ name }</button></th>
                { for cells.iter().map(cell) }
            </tr>
        }
    };
    let heading = text!("turns-heading", line = Lines::new(source).line(table.span.start));
    let column = |name: &String| html! { <th scope="col">{ name }</th> };
    html! {
        <table class="turns">
            <thead><tr><th scope="col">{ heading }</th>{ for table.columns.iter().map(column) }</tr></thead>
            <tbody>{ for table.rows.iter().map(row) }</tbody>
        </table>
    }
}

fn calls(sight: &Sight, go: &Callback<usize>) -> Html {
    let outermost = sight.calls.iter().map(|call| call.depth).min().unwrap_or(0);
    let is_open = |call: &CallView| (call.first_step..=call.last_step).contains(&sight.stop);
    let innermost = sight.calls.iter().rposition(is_open);
    let row = |(position, call): (usize, &CallView)| {
        let style = format!("padding-left: {}em", (call.depth - outermost).min(MAX_INDENTATION));
        let current = (Some(position) == innermost).then_some("step");
        html! {
            <li class={classes!("mono", is_open(call).then_some("open"))} {style}>
                <button type="button" class="plain" aria-current={current} onclick={sending(call.first_step, go)}>
                    { one_line(&call.text, MAX_SHOWN) }
                </button>
                { call.result.as_ref().map(|result| format!(" → {}", one_line(result, MAX_SHOWN))) }
            </li>
        }
    };
    html! {
        <>
            <ol class="calls bare">{ for sight.calls.iter().enumerate().map(row) }</ol>
            if sight.more_calls > 0 { { small_print(&text!("stepper-more-calls", count = sight.more_calls)) } }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sight: Rc<Sight>,
    pub source: AttrValue,
    pub pane: Extra,
    pub choose: Callback<Extra>,
    /// Takes a stop.
    pub go: Callback<usize>,
}

#[component]
pub fn Details(Props { sight, source, pane, choose, go }: &Props) -> Html {
    let scrolling = use_node_ref();
    use_effect({
        let scrolling = scrolling.clone();
        move || host::scroll_inside(&scrolling, &["tbody tr:last-child", "[aria-current]"])
    });
    let labels = [text!("stepper-parts"), text!("stepper-turns"), text!("stepper-calls")];
    let chosen = PANES.iter().position(|it| it == pane).unwrap_or(0);
    let content = match pane {
        Extra::Nothing => parts(&sight.scene.parts, source),
        Extra::Turns if sight.turns.is_empty() => small_print(text!("stepper-no-turns")),
        Extra::Turns => html! { <div class="tables">{ for sight.turns.iter().map(|it| turns(it, source, go)) }</div> },
        Extra::Calls => calls(sight, go),
    };
    html! {
        <div class="details">
            { tabs(&labels, chosen, choose.reform(|position: usize| PANES[position])) }
            <div class="pane" tabindex="0" role="group" aria-label={labels[chosen]} ref={scrolling}>{ content }</div>
        </div>
    }
}
