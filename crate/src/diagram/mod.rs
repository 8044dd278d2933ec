//! The stepper's picture of the memory.
//!
//! In come a scene, the width that there is, and where things were before; out come boxes and arrows. All text is set
//! in a font of even width and clipped to its box, so sizes are known with no browser: the unit is one character's
//! width. Arrows are routed around the boxes, so none can cross a text. Layout libraries know neither grids nor the
//! step before, and are too large for the first download. Start at [`draw`].

mod figures;
mod geometry;
mod panels;
mod placing;
mod routing;
#[cfg(test)]
mod tests;

pub use geometry::Rect;
#[cfg(feature = "web")]
pub use panels::{Cell, Label, LabelKind};
pub use panels::{Panel, PanelKind};
pub use placing::Places;
pub use routing::Arrow;

use crate::api::Scene;
use geometry::Point;

/// Room for arrows around the picture, and between the frames and the things.
const MARGIN: i32 = 2;
const GUTTER: i32 = 6;
const NARROW_GUTTER: i32 = 4;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Diagram {
    pub width: i32,
    pub height: i32,
    pub panels: Vec<Panel>,
    pub arrows: Vec<Arrow>,
}

/// `places` is read, and then set for the next scene.
pub fn draw(scene: &Scene, width: i32, places: &mut Places) -> Diagram {
    let mut panels = panels::frames(scene, width, &mut places.widest_number, Point { x: 0, y: MARGIN });
    let gutter = if width < panels::NARROW { NARROW_GUTTER } else { GUTTER };
    let origin = Point { x: panels.iter().map(|it| it.rect.right()).max().unwrap_or(0) + gutter, y: MARGIN };
    let room = width - origin.x - MARGIN;
    let mut things = panels::things(&scene.things, room);
    places.arrange(&mut things, width, room);
    panels.extend(things.into_iter().map(|thing| Panel { rect: thing.rect.moved(origin), ..thing }));
    let has_arrows = !scene.things.is_empty();
    let width = panels.iter().map(|it| it.rect.right()).max().unwrap_or(0) + if has_arrows { MARGIN } else { 0 };
    let height = panels.iter().map(|it| it.rect.bottom()).max().unwrap_or(0) + MARGIN;
    Diagram { arrows: routing::arrows(&panels, width, height), width, height, panels }
}
