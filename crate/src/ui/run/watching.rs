//! The stepper of the Run view, with its links, the quiz, and the field for input that the run asks for.

use super::{document::Document, quiz::use_quiz};
use crate::api::{Goal, MAX_LINK_LENGTH, Prepare, Sequel, Sight, Steppable};
use crate::ui::stepper::Stepper;
use crate::ui::widgets::{CopyButton, button, handler, on_value, small_print};
use crate::words::text;
use std::rc::Rc;
use yew::prelude::*;

/// In pixels: the stepper with the buttons above it.
const FRAME_HEIGHT: u32 = 680;

#[derive(PartialEq, Properties)]
struct AskingProps {
    /// Takes a line, or `None` for the end of the input.
    send: Callback<Option<String>>,
}

#[component]
fn Asking(AskingProps { send }: &AskingProps) -> Html {
    let line = use_state(String::new);
    let input = use_node_ref();
    let submit = handler!(line, send => |event: MouseEvent| {
        event.prevent_default();
        send.emit(Some((*line).clone()));
        line.set(String::new());
    });
    use_effect_with(input.clone(), |input| drop(input.cast::<web_sys::HtmlElement>().map(|it| it.focus())));
    let set = line.setter();
    html! {
        <form class="row asking">
            <input class="mono grow" autocomplete="off" autocapitalize="off" spellcheck="false" ref={input}
                aria-label={text!("run-next-input")} placeholder={text!("run-next-input")}
                value={(*line).clone()} oninput={on_value::<InputEvent>(move |text| set.set(text))} />
            <button class="primary" onclick={submit}>{ text!("run-send") }</button>
            { button(text!("run-end-input"), send.reform(|_| None)) }
        </form>
    }
}

fn with_input(mut program: Prepare, line: Option<String>) -> Prepare {
    let givens = &mut program.givens;
    match line {
        Some(line) => givens.input = givens.input.lines().chain([&*line]).flat_map(|line| [line, "\n"]).collect(),
        None => givens.is_input_over = true,
    }
    program
}

fn links(document: &Document, packed: &str, step: usize) -> Html {
    if packed.len() > MAX_LINK_LENGTH {
        return small_print(text!("run-too-long"));
    }
    let route = document.shared(packed, step);
    let address = route.clone().with("embed", "run").link().replace('&', "&amp;").replace('"', "&quot;");
    let title = text!("run-frame-title");
    let frame = format!(r#"<iframe src="{address}" title="{title}" width="100%" height="{FRAME_HEIGHT}"></iframe>"#);
    html! {
        <div class="row">
            <CopyButton label={text!("run-link")} text={route.link()} />
            <CopyButton label={text!("run-frame")} text={frame} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub at: Steppable,
    /// From 1.
    pub step: usize,
    pub document: Document,
}

#[component]
pub fn Watching(Props { at, step, document }: &Props) -> Html {
    let sight = use_state(|| None::<Rc<Sight>>);
    // Where the stepper goes on after input or a quiz, with the step of the address at that time.
    let resumed = use_state(|| None::<(usize, Goal)>);
    let stop = sight.as_ref().map_or(step.saturating_sub(1), |sight| sight.stop);
    let step = *step;
    let resume = handler!(resumed => |goal| resumed.set(Some((step, goal))));
    let quiz = use_quiz(at, (*sight).clone(), resume.reform(move |()| Goal::Stop(stop)));
    let packed = use_memo(document.program.clone(), Prepare::to_link);
    use_effect_with((stop, packed.clone()), {
        let document = document.clone();
        move |_| {
            let timer = document.keep_in_address(Some(stop + 1));
            move || drop(timer)
        }
    });
    let send = handler!(document, resume => |line| {
        resume.emit(Goal::Stop(stop));
        document.amend.emit(with_input(document.program.clone(), line));
    });
    let wants_input = sight.as_ref().is_some_and(|it| it.stop == it.last_stop && it.sequel == Sequel::WantsInput);
    let opening = resumed.filter(|(own, _)| *own == step).map_or(Goal::Stop(step.saturating_sub(1)), |(_, goal)| goal);
    let start = quiz.horizon().map_or(opening, Goal::Step);
    html! {
        <div class="stack tight watching">
            <h1 class="unseen">{ text!("run-title") }</h1>
            <div class="row apart small">
                <div class="row">
                    { button(text!("run-edit"), handler!(document => |_| document.edit())) }
                    { quiz.switch() }
                </div>
                if !document.is_in_a_frame() { { links(document, &packed, stop + 1) } }
            </div>
            <Stepper at={at.clone()} {start} until={quiz.horizon()} on_line={quiz.on_line()}
                takes_focus={!document.is_in_a_frame() && !wants_input && quiz.horizon().is_none()}
                on_sight={handler!(sight => |it| sight.set(Some(it)))}>
                if wants_input { <Asking {send} /> }
                { quiz.view(&at.run.source) }
            </Stepper>
        </div>
    }
}
