//! Frames, arrays and objects, with an arrow for each reference.

use crate::api::{ArrayView, Cell, Shape, Snapshot};
use crate::words::text;
use gloo::{events::EventListener, utils::window};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub snapshot: Snapshot,
}

/// The number also says which array is meant, for a reader who cannot see the arrows.
fn value(cell: &Cell) -> Html {
    html! {
        <>
            if let Some(array) = cell.array {
                <span data-refers={array.to_string()}>
                    <span class="unseen">{ text!("memory-reference") }{ " " }</span>
                    { format!("#{}", array + 1) }
                </span>
            } else {
                { &cell.text }
            }
            if cell.changed { <span class="unseen">{ " " }{ text!("memory-changed") }</span> }
        </>
    }
}

fn variable(cell: &Cell) -> Html {
    html! { <><dt>{ &cell.name }</dt><dd class={cell.changed.then_some("changed")}>{ value(cell) }</dd></> }
}

fn frame(title: &str, variables: &[Cell], active: bool) -> Html {
    html! {
        <div class={classes!("frame", active.then_some("active"))}>
            <h3>{ title }</h3>
            if variables.is_empty() {
                <p class="quiet small">{ text!("memory-no-variables") }</p>
            } else {
                <dl class="mono">{ for variables.iter().map(variable) }</dl>
            }
        </div>
    }
}

fn array((position, view): (usize, &ArrayView)) -> Html {
    let cell = |cell: &Cell| {
        let class = classes!("value", cell.changed.then_some("changed"));
        html! { <li><span {class}>{ value(cell) }</span><span class="index">{ &cell.name }</span></li> }
    };
    let number = position + 1;
    let caption = match view.shape {
        Shape::Array => text!("memory-array", number = number, ty = view.ty, length = view.length),
        Shape::Object => text!("memory-object", number = number, ty = view.ty),
        Shape::Collection | Shape::Map => text!("memory-collection", number = number, ty = view.ty, size = view.length),
    };
    let is_cut = view.cells.len() < view.length;
    html! {
        <div class="array">
            <p class="caption" data-array={position.to_string()}>{ caption }</p>
            if matches!(view.shape, Shape::Array | Shape::Collection) {
                <ol class="cells bare mono">
                    { for view.cells.iter().map(cell) }
                    if is_cut { <li>{ "…" }</li> }
                </ol>
            } else if !view.cells.is_empty() {
                <div class="frame object">
                    <dl class="mono">{ for view.cells.iter().map(variable) }</dl>
                    if is_cut { <p>{ "…" }</p> }
                </div>
            }
        </div>
    }
}

/// The SVG path of every arrow, measured from the page.
fn measure_arrows(root: &Element) -> Option<String> {
    let origin = root.get_bounding_client_rect();
    let references = root.query_selector_all("[data-refers]").ok()?;
    let arrow = |position: u32| {
        let reference: Element = references.item(position)?.dyn_into().ok()?;
        let target =
            root.query_selector(&format!("[data-array='{}']", reference.get_attribute("data-refers")?)).ok()??;
        let from = reference.get_bounding_client_rect();
        let to = target.get_bounding_client_rect();
        let x = to.left() - origin.left() - 4.0;
        let y = to.top() + to.height() / 2.0 - origin.top();
        let (start, pull) = match from.right() < to.left() {
            true => (
                (from.right() + 5.0, from.top() + from.height() / 2.0),
                (to.left() - 22.0, from.top() + from.height() / 2.0),
            ),
            false => ((from.left() + from.width() / 2.0, from.bottom()), (from.left(), from.bottom() + 34.0)),
        };
        let [start, pull] = [start, pull].map(|(x, y)| format!("{:.1} {:.1}", x - origin.left(), y - origin.top()));
        let bend = if from.right() < to.left() {
            format!("{:.1} {y:.1}", x - 24.0)
        } else {
            format!("{:.1} {:.1}", x - 44.0, y - 6.0)
        };
        Some(format!("M{start}C{pull} {bend} {x:.1} {y:.1}m-6 -4l6 4l-6 4"))
    };
    Some((0..references.length()).filter_map(arrow).collect())
}

#[component]
pub fn Memory(Props { snapshot }: &Props) -> Html {
    let root = use_node_ref();
    let arrows = use_state_eq(String::new);
    use_effect_with(snapshot.clone(), {
        let root = root.clone();
        let arrows = arrows.setter();
        move |_| {
            let measure = move || arrows.set(root.cast().and_then(|root| measure_arrows(&root)).unwrap_or_default());
            measure();
            let listener = EventListener::new(&window(), "resize", move |_| measure());
            move || drop(listener)
        }
    });
    let frames = snapshot.frames.iter().enumerate().map(|(position, view)| {
        let hidden = view.depth - position.checked_sub(1).map_or(0, |before| snapshot.frames[before].depth) - 1;
        html! {
            <>
                if hidden > 0 { <p class="quiet small">{ text!("memory-hidden-calls", count = hidden) }</p> }
                { frame(&view.method, &view.variables, position + 1 == snapshot.frames.len()) }
            </>
        }
    });
    html! {
        <div class={classes!("memory", snapshot.arrays.is_empty().then_some("no-arrays"))} ref={root}>
            <div class="stack tight">
                if !snapshot.fields.is_empty() { { frame(text!("memory-fields"), &snapshot.fields, false) } }
                { for frames }
            </div>
            <div class="stack tight">{ for snapshot.arrays.iter().enumerate().map(array) }</div>
            <svg class="arrows" aria-hidden="true">
                <path d={(*arrows).clone()} fill="none" stroke="currentColor" stroke-width="1.5" />
            </svg>
        </div>
    }
}
