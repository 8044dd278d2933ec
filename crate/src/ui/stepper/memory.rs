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
    format!("left:{x}ch;top:{y}ch;width:{width}ch;height:{height}ch")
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

/// What a reader is told who cannot see the picture. Each box has a number, in place of the arrows.
struct Speech<'s> {
    panels: &'s [Panel],
    titles: Vec<String>,
    read: &'static str,
    written: &'static str,
}

impl<'s> Speech<'s> {
    fn new(panels: &'s [Panel]) -> Self {
        let frames = panels.iter().filter(|panel| panel.id().is_none()).count();
        let title = |(position, panel): (usize, &Panel)| match position.checked_sub(frames) {
            Some(earlier) => text!("memory-box", number = earlier + 1, title = panel.labels[0].text),
            None => panel.labels[0].text.clone(),
        };
        let titles = panels.iter().enumerate().map(title).collect();
        Self { panels, titles, read: text!("memory-read"), written: text!("memory-changed") }
    }

    fn target(&self, id: u32) -> Option<String> {
        let (panel, title) = self.panels.iter().zip(&self.titles).find(|(panel, _)| panel.shows(id))?;
        Some(match panel.rows.iter().position(|(row, _)| *row == id) {
            Some(row) => text!("memory-refers-to-row", row = row, title = title),
            None => text!("memory-refers", title = title),
        })
    }

    fn cell(&self, Cell { slot, .. }: &Cell) -> String {
        let value = slot.target.and_then(|id| self.target(id)).unwrap_or_else(|| slot.text.clone());
        with_remarks(&format!("{}: {value}", slot.name), &[(slot.is_read, self.read), (slot.is_written, self.written)])
    }
}

fn cell(Cell { rect, slot }: &Cell, spoken: &str, on_spot: &Callback<Spot>) -> Html {
    let marks = [slot.is_read.then_some("was-read"), slot.is_written.then_some("changed")];
    let class = classes!("cell", marks[0], marks[1], slot.spot.is_none().then_some("result"));
    let lines = (rect.height - 1) / 2;
    let clamp = (lines > 1).then(|| format!("-webkit-line-clamp:{lines}"));
    let onclick = slot.spot.map(|spot| sending(spot, on_spot));
    html! {
        <button type="button" {class} tabindex="-1" style={style(*rect)} aria-label={spoken.to_string()}
            title={slot.text.clone()} data-refers={slot.target.map(|id| id.to_string())} {onclick}>
            <span style={clamp}>{ &slot.text }</span>
        </button>
    }
}

#[derive(PartialEq, Properties)]
struct PanelProps {
    panel: Panel,
    spoken_title: String,
    spoken_cells: Vec<String>,
    on_spot: Callback<Spot>,
}

/// A component, so that a step draws only the boxes that it changes.
#[component]
fn PanelView(PanelProps { panel, spoken_title, spoken_cells, on_spot }: &PanelProps) -> Html {
    let class = match panel.kind {
        PanelKind::Frame { is_active: true } => "panel frame active",
        PanelKind::Frame { .. } => "panel frame",
        PanelKind::Gap => "panel gap",
        PanelKind::Thing(_) => "panel thing",
    };
    html! {
        <div {class} style={style(panel.rect)} role="group" aria-label={spoken_title.clone()}
            data-id={panel.id().map(|id| id.to_string())}>
            { for panel.labels.iter().map(label) }
            { for panel.cells.iter().zip(spoken_cells).map(|(it, spoken)| cell(it, spoken, on_spot)) }
        </div>
    }
}

fn panels(all: &[Panel], on_spot: &Callback<Spot>) -> Html {
    let speech = Speech::new(all);
    let view = |(panel, title): (&Panel, &String)| {
        let spoken_cells: Vec<String> = panel.cells.iter().map(|cell| speech.cell(cell)).collect();
        html! { <PanelView panel={panel.clone()} spoken_title={title.clone()} {spoken_cells} {on_spot} /> }
    };
    let (things, frames): (Vec<_>, Vec<_>) =
        all.iter().zip(&speech.titles).partition(|(panel, _)| panel.id().is_some());
    html! { <>{ frames.into_iter().map(view).collect::<Html>() }{ things.into_iter().map(view).collect::<Html>() }</> }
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
    // The boxes get one callback that stays the same, and that leads to the latest.
    let latest = use_mut_ref(Callback::noop);
    latest.replace(on_spot.clone());
    let on_spot = use_callback((), move |spot, ()| {
        let latest = latest.borrow().clone();
        latest.emit(spot)
    });
    let Diagram { width, height, panels: all, arrows } = &*drawn;
    html! {
        <div class="memory" tabindex="0" role="group" aria-label={text!("memory")} data-roves="" ref={pane}>
            <div class="ruler-box"><div class="ruler" /></div>
            <div class="canvas" style={style(Rect::new(0, 0, *width, *height))}>
                { panels(all, &on_spot) }
                <svg class="arrows" aria-hidden="true" viewBox={format!("0 0 {} {}", 2 * width, 2 * height)}>
                    { for arrows.iter().map(arrow) }
                </svg>
            </div>
        </div>
    }
}
