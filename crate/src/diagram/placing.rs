//! Where each figure goes. One that has been drawn stays where it was, unless another has grown into its room.

use super::{
    figures::{Figure, figures},
    geometry::{Point, Rect},
    panels::Panel,
};

/// The least between two boxes.
const GAP: i32 = 3;
/// Between a box and one that it refers to.
const ARROW_ROOM: i32 = 5;
/// Things move up once so much height has been left empty.
const MAX_WASTE: i32 = 24;
/// What a laptop shows with no scrolling.
const USUAL_HEIGHT: i32 = 42;

/// Where the things of the last scene were.
#[derive(Clone, Debug, Default)]
pub struct Places {
    /// Of the whole picture.
    width: i32,
    pub(super) widest_number: i32,
    corners: Vec<(u32, Point)>,
}

fn bounds(rects: impl Iterator<Item = Rect>) -> Rect {
    rects.reduce(Rect::around).unwrap_or_default()
}

fn extent(figure: &Figure) -> Rect {
    bounds(figure.iter().map(|(_, rect)| *rect))
}

/// The shift by which most of its members are where they were, and their number.
fn anchor(figure: &Figure, earlier: &[Option<Point>]) -> Option<(usize, Point)> {
    let shifts = || figure.iter().filter_map(|(node, rect)| Some(earlier[*node]?.minus(rect.corner())));
    shifts()
        .map(|shift| (shifts().filter(|other| *other == shift).count(), shift))
        .rev()
        .max_by_key(|(count, _)| *count)
}

/// The free place that is nearest to the wanted one. Beyond the room counts as far.
fn free_corner(wanted: Rect, taken: &[Rect], room: i32) -> Point {
    let across = [wanted.x, 0].into_iter().chain(taken.iter().map(|it| it.right() + ARROW_ROOM));
    let down = || [wanted.y, 0].into_iter().chain(taken.iter().map(|it| it.bottom() + GAP));
    let distance = |it: Point| {
        let below = (it.y + wanted.height - USUAL_HEIGHT).max(0);
        let beyond = (it.x + wanted.width - room).clamp(0, it.x);
        3 * (it.x - wanted.x).abs() + 2 * (it.y - wanted.y).abs() + 12 * beyond + 4 * below
    };
    let mut best = Point { x: 0, y: bounds(taken.iter().copied()).bottom() + GAP };
    for corner in across.flat_map(|x| down().map(move |y| Point { x, y })) {
        if distance(corner) < distance(best) && !taken.iter().any(|it| it.is_near(wanted.at(corner), GAP)) {
            best = corner;
        }
    }
    best
}

/// Beside the first placed box that refers to it, or else at the top.
fn wanted_corner(figure: &Figure, panels: &[Panel], placed: &[Option<Rect>]) -> Point {
    let is_meant = |id| figure.iter().any(|(node, _)| panels[*node].shows(id));
    let beside = |(panel, rect): (&Panel, &Option<Rect>)| {
        let rect = (*rect)?;
        let cell = panel.cells.iter().find(|cell| cell.slot.target.is_some_and(is_meant))?;
        let is_a_node = panel.cells.iter().any(|cell| cell.slot.link.is_some());
        Some(match is_a_node {
            true => Point { x: rect.x, y: rect.bottom() + GAP },
            false => Point { x: rect.right() + ARROW_ROOM, y: rect.y + cell.rect.y },
        })
    };
    panels.iter().zip(placed).find_map(beside).unwrap_or_default()
}

fn place(panels: &[Panel], earlier: &[Option<Point>], room: i32) -> Vec<Rect> {
    let mut waiting = figures(panels, earlier, room);
    let mut placed: Vec<Option<Rect>> = vec![None; panels.len()];
    // All that a figure spans, so that nothing new is put into the middle of it.
    let mut claimed = Vec::new();
    // Larger ones keep their places first, and of equal ones the upper. New ones follow as the scene has them.
    let rank = |figure: &Figure| match anchor(figure, earlier) {
        Some((staying, shift)) => (-(staying as i32), extent(figure).y + shift.y),
        None => (0, figure.iter().map(|(node, _)| *node as i32).min().unwrap_or(0)),
    };
    while let Some(next) = (0..waiting.len()).min_by_key(|position| rank(&waiting[*position])) {
        let figure = waiting.remove(next);
        let extent = extent(&figure);
        let old = anchor(&figure, earlier).map(|(_, shift)| extent.corner().plus(shift));
        let old = old.map(|corner| Point { x: corner.x.max(0), y: corner.y.max(0) });
        let is_free = |corner: &Point| {
            let mut rects = figure.iter().map(|(_, rect)| rect.moved(corner.minus(extent.corner())));
            rects.all(|rect| !placed.iter().flatten().any(|other| other.is_near(rect, GAP - 1)))
        };
        let corner = old.filter(is_free).unwrap_or_else(|| {
            free_corner(extent.at(old.unwrap_or_else(|| wanted_corner(&figure, panels, &placed))), &claimed, room)
        });
        claimed.push(extent.at(corner));
        figure.iter().for_each(|(node, rect)| placed[*node] = Some(rect.moved(corner.minus(extent.corner()))));
    }
    placed.into_iter().flatten().collect()
}

impl Places {
    /// Moves each panel to its place.
    pub(super) fn arrange(&mut self, panels: &mut [Panel], width: i32, room: i32) {
        let corner_of =
            |panel: &Panel| self.corners.iter().find(|(id, _)| panel.id() == Some(*id) && width == self.width);
        let earlier: Vec<Option<Point>> =
            panels.iter().map(|panel| corner_of(panel).map(|(_, corner)| *corner)).collect();
        let kept = place(panels, &earlier, room);
        let fresh = place(panels, &vec![None; panels.len()], room);
        let [kept_size, fresh_size] = [&kept, &fresh].map(|rects| bounds(rects.iter().copied()));
        let is_wasteful = kept_size.bottom() > fresh_size.bottom() + MAX_WASTE
            || kept_size.right() > fresh_size.right().max(room) + GAP;
        panels.iter_mut().zip(if is_wasteful { fresh } else { kept }).for_each(|(panel, rect)| panel.rect = rect);
        self.width = width;
        self.corners = panels.iter().filter_map(|panel| Some((panel.id()?, panel.rect.corner()))).collect();
    }
}
