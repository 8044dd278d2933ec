//! Sets the boxes and arrows of a diagram on the page.

use crate::api::{Sight, Spot};
use crate::diagram::{self, Arrow, Cell, Diagram, Label, LabelKind, Panel, PanelKind, Places, Rect};
use crate::ui::{host, widgets::sending};
use crate::words::{text, with_remarks};
use gloo::{events::EventListener, utils::window};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// In characters: the width of the ruler, and what a pane needs for its padding and scroll bar.
const RULER: f64 = 100.0;
const RESERVE: i32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sight: Rc<Sight>,
    pub on_spot: Callback<Spot>,
}

fn style(Rect { x, y, width, height }: Rect) -> String {
    format!("--x:{x};--y:{y};--w:{width};--h:{height}")
}

fn label(Label { rect, kind, text }: &Label) -> Html {
    let points = *kind == LabelKind::Pointer || text.contains('→');
    let class = match kind {
        LabelKind::Title => "title",
        LabelKind::Name => "name",
        LabelKind::Heading => "heading",
        LabelKind::Pointer => "marker",
    };
    // A cell says its own name, and a box its title.
    let hidden = (!points).then_some("true");
    let class = classes!("label", class, points.then_some("pointer"));
    html! { <span {class} style={style(*rect)} aria-hidden={hidden} title={text.clone()}>{ text }</span> }
}

/// With a number, for a reader who cannot see the arrows.
fn spoken_title(panels: &[Panel], position: usize) -> String {
    let title = &panels[position].labels[0].text;
    let number = panels[..=position].iter().filter(|panel| panel.id().is_some()).count();
    if panels[position].id().is_some() { text!("memory-box", number = number, title = title) } else { title.clone() }
}

fn spoken_target(id: u32, panels: &[Panel]) -> Option<String> {
    let position = panels.iter().position(|panel| panel.shows(id))?;
    let title = spoken_title(panels, position);
    Some(match panels[position].rows.iter().position(|(row, _)| *row == id) {
        Some(row) => text!("memory-refers-to-row", row = row, title = title),
        None => text!("memory-refers", title = title),
    })
}

fn cell(Cell { rect, slot }: &Cell, panels: &[Panel], on_spot: &Callback<Spot>) -> Html {
    let value = slot.target.and_then(|id| spoken_target(id, panels)).unwrap_or_else(|| slot.text.clone());
    let marks = [(slot.is_read, text!("memory-read")), (slot.is_written, text!("memory-changed"))];
    let spoken = with_remarks(&format!("{}: {value}", slot.name), &marks);
    let class = classes!(
        "cell",
        slot.is_read.then_some("was-read"),
        slot.is_written.then_some("changed"),
        slot.spot.is_none().then_some("result")
    );
    let onclick = slot.spot.map(|spot| sending(spot, on_spot));
    html! {
        <button type="button" {class} tabindex="-1" style={style(*rect)} aria-label={spoken} title={slot.text.clone()}
            data-refers={slot.target.map(|id| id.to_string())} {onclick}><span>{ &slot.text }</span></button>
    }
}

fn panel(panels: &[Panel], position: usize, on_spot: &Callback<Spot>) -> Html {
    let own = &panels[position];
    let class = match own.kind {
        PanelKind::Frame { is_active: true } => "panel frame active",
        PanelKind::Frame { .. } => "panel frame",
        PanelKind::Gap => "panel gap",
        PanelKind::Thing(_) => "panel thing",
    };
    html! {
        <div {class} style={style(own.rect)} role="group" aria-label={spoken_title(panels, position)}
            data-id={own.id().map(|id| id.to_string())}>
            { for own.labels.iter().map(label) }
            { for own.cells.iter().map(|it| cell(it, panels, on_spot)) }
        </div>
    }
}

fn arrow(Arrow { points, is_written }: &Arrow) -> Html {
    let [(start_x, start_y), .., (x, y)] = points[..] else { return Html::default() };
    let (before_x, before_y) = points[points.len() - 2];
    // From the tip back along the arrow.
    let back_x = 2 * (before_x - x).signum();
    let back_y = 2 * (before_y - y).signum();
    let corners: String = points.iter().map(|(x, y)| format!("{x},{y} ")).collect();
    let head = format!("M{x} {y}l{} {}l{} {}z", back_x - back_y / 2, back_y + back_x / 2, back_y, -back_x);
    html! {
        <g class={is_written.then_some("new")}>
            <circle cx={start_x.to_string()} cy={start_y.to_string()} r="0.9" />
            <polyline points={corners} />
            <path d={head} />
        </g>
    }
}

/// How many characters fit into the pane.
fn measure(pane: &NodeRef) -> Option<i32> {
    let pane: Element = pane.cast()?;
    let ruler = pane.query_selector(".ruler").ok()??.get_bounding_client_rect().width();
    (ruler > 0.0).then(|| (pane.get_bounding_client_rect().width() * RULER / ruler) as i32 - RESERVE)
}

#[component]
pub fn Memory(Props { sight, on_spot }: &Props) -> Html {
    let pane = use_node_ref();
    let room = use_state_eq(|| None::<i32>);
    let places = use_mut_ref(Places::default);
    use_effect_with((), {
        let pane = pane.clone();
        let room = room.setter();
        move |()| {
            let update = move || room.set(measure(&pane));
            update();
            let listener = EventListener::new(&window(), "resize", move |_| update());
            move || drop(listener)
        }
    });
    let drawn = use_memo((sight.clone(), *room), |(sight, room)| {
        room.map(|room| diagram::draw(&sight.scene, room, &mut places.borrow_mut())).unwrap_or_default()
    });
    use_effect_with((sight.stop, *room, pane.clone()), |(.., pane)| {
        host::scroll_inside(
            pane,
            &[".frame.active", ".thing .was-read", ".frame .changed", ".thing .changed", ".result"],
        )
    });
    let Diagram { width, height, panels, arrows } = &*drawn;
    html! {
        <div class="memory" tabindex="0" role="group" aria-label={text!("memory")} data-roves="" ref={pane}>
            <div class="ruler-box"><div class="ruler" /></div>
            <div class="canvas" style={style(Rect::new(0, 0, *width, *height))}>
                { for (0..panels.len()).map(|position| panel(panels, position, on_spot)) }
                <svg class="arrows" aria-hidden="true" viewBox={format!("0 0 {} {}", 2 * width, 2 * height)}>
                    { for arrows.iter().map(arrow) }
                </svg>
            </div>
        </div>
    }
}
