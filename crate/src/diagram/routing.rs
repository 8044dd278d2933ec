//! Arrows as the cheapest paths through the squares that no box covers, found by A*.

use super::{
    geometry::{Point, Rect},
    panels::{Cell, Panel},
};
use crate::api::Link;
use std::{cmp::Reverse, collections::BinaryHeap};

/// Right, down, left and up.
const HEADINGS: [Point; 4] = [Point { x: 1, y: 0 }, Point { x: 0, y: 1 }, Point { x: -1, y: 0 }, Point { x: 0, y: -1 }];

/// Costs.
const STEP: u32 = 2;
const TURN: u32 = 7;
const BESIDE_A_BOX: u32 = 3;
const TURN_BESIDE_A_BOX: u32 = 10;
const ACROSS_AN_ARROW: u32 = 6;
const ALONG_AN_ARROW: u32 = 40;
/// For each square that is still to go. More than a step costs, which trades the best path for a quick search.
const ESTIMATE: u32 = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Arrow {
    /// In halves of the unit: from the middle of a cell, by its corners, to the edge of a box.
    pub points: Vec<(i32, i32)>,
    pub is_written: bool,
}

#[derive(Clone, Copy, Default)]
struct Square {
    is_covered: bool,
    is_beside_a_box: bool,
    /// The target of the arrow that runs through it, across and down.
    arrows: [Option<u32>; 2],
}

/// What a search knows of a square with a heading.
#[derive(Clone, Copy, Default)]
struct Visit {
    search: u32,
    from: Option<u32>,
}

struct Router {
    size: Rect,
    squares: Vec<Square>,
    visits: Vec<Visit>,
    search: u32,
}

/// The squares on a box's edge through which an arrow may enter it.
#[derive(Clone, Copy)]
struct Door {
    rect: Rect,
    /// A row of a grid is entered from the side.
    is_a_row: bool,
}

fn contains(rect: Rect, Point { x, y }: Point) -> bool {
    (rect.x..rect.right()).contains(&x) && (rect.y..rect.bottom()).contains(&y)
}

impl Door {
    fn admits(self, square: Point, heading: usize) -> bool {
        let Rect { x, y, width, height } = self.rect;
        match (heading % 2, self.is_a_row) {
            (0, true) => contains(Rect::new(x, y + 1, width, 1), square),
            (0, false) => contains(Rect::new(x, y + 1, width, height - 2), square),
            (_, is_a_row) => !is_a_row && contains(Rect::new(x + 2, y, width - 3, height), square),
        }
    }

    fn distance(self, Point { x, y }: Point) -> u32 {
        let rect = self.rect;
        ((rect.x - x).max(x - rect.right() + 1).max(0) + (rect.y - y).max(y - rect.bottom() + 1).max(0)) as u32
    }
}

/// The square of a cell in which its arrow starts.
fn dot(cell: &Cell, panel: &Panel) -> Point {
    let rect = cell.rect.moved(panel.rect.corner());
    Point { x: rect.x + rect.width / 2, y: rect.y + 1 }
}

/// The first squares outside the box, each with its heading. The way there is inside the cell, which has no text.
fn exits(cell: &Cell, panel: &Panel) -> Vec<(Point, usize)> {
    let dot = dot(cell, panel);
    let outer = panel.rect;
    let is_a_node = panel.cells.iter().all(|other| other.rect.y == cell.rect.y) && panel.cells[0].rect.x == 0;
    let ways = [
        (cell.rect.right() == outer.width, Point { x: outer.right(), ..dot }),
        (is_a_node, Point { y: outer.bottom(), ..dot }),
        (is_a_node && cell.rect.x == 0, Point { x: outer.x - 1, ..dot }),
    ];
    ways.into_iter()
        .zip(0..)
        .filter(|((is_open, _), _)| *is_open)
        .map(|((_, square), heading)| (square, heading))
        .collect()
}

impl Router {
    fn new(panels: &[Panel], size: Rect) -> Self {
        let count = (size.width * size.height) as usize;
        let mut router = Self {
            size,
            squares: vec![Square::default(); count],
            visits: vec![Visit::default(); 4 * count],
            search: 0,
        };
        for Panel { rect, .. } in panels {
            for y in rect.y - 1..=rect.bottom() {
                for x in rect.x - 1..=rect.right() {
                    let Some(index) = router.index(Point { x, y }) else { continue };
                    router.squares[index].is_beside_a_box = true;
                    router.squares[index].is_covered |= contains(*rect, Point { x, y });
                }
            }
        }
        router
    }

    fn index(&self, square: Point) -> Option<usize> {
        contains(self.size, square).then(|| (square.y * self.size.width + square.x) as usize)
    }

    fn square_of(&self, state: u32) -> Point {
        let index = state as i32 / 4;
        Point { x: index % self.size.width, y: index / self.size.width }
    }

    /// Arrows to one thing may join.
    fn cost_of_entering(&self, index: usize, heading: usize, target: u32) -> u32 {
        let Square { is_beside_a_box, arrows, .. } = self.squares[index];
        let is_other = |axis: usize| u32::from(arrows[axis % 2].is_some_and(|own| own != target));
        STEP + u32::from(is_beside_a_box) * BESIDE_A_BOX
            + is_other(heading) * ALONG_AN_ARROW
            + is_other(heading + 1) * ACROSS_AN_ARROW
    }

    /// The states from an exit to the door. The last one is inside the box.
    fn path(&mut self, exits: &[(Point, usize)], door: Door, target: u32) -> Option<Vec<u32>> {
        self.search += 1;
        let mut queue = BinaryHeap::new();
        let offer = |router: &mut Self,
                     queue: &mut BinaryHeap<_>,
                     square: Point,
                     heading: usize,
                     spent: u32,
                     from: Option<u32>| {
            let Some(index) = router.index(square) else { return };
            let is_closed = router.squares[index].is_covered && (from.is_none() || !door.admits(square, heading));
            let cost = spent + router.cost_of_entering(index, heading, target);
            let state = 4 * index + heading;
            if !is_closed && router.visits[state].search != router.search {
                queue.push(Reverse((cost + ESTIMATE * door.distance(square), state as u32, cost, from)));
            }
        };
        exits.iter().for_each(|(square, heading)| offer(self, &mut queue, *square, *heading, 0, None));
        while let Some(Reverse((_, state, cost, from))) = queue.pop() {
            if self.visits[state as usize].search == self.search {
                continue;
            }
            self.visits[state as usize] = Visit { search: self.search, from };
            let square = self.squares[state as usize / 4];
            if square.is_covered {
                let mut path: Vec<u32> =
                    std::iter::successors(Some(state), |it| self.visits[*it as usize].from).collect();
                path.reverse();
                return Some(path);
            }
            let turn = TURN + u32::from(square.is_beside_a_box) * TURN_BESIDE_A_BOX;
            for (change, extra) in [(0, 0), (1, turn), (3, turn)] {
                let heading = (state as usize + change) % 4;
                let next = self.square_of(state).plus(HEADINGS[heading]);
                offer(self, &mut queue, next, heading, cost + extra, Some(state));
            }
        }
        None
    }

    fn arrow(&mut self, cell: &Cell, panel: &Panel, panels: &[Panel]) -> Option<Arrow> {
        let target = cell.slot.target?;
        let home = panels.iter().find(|panel| panel.shows(target))?;
        let row = home.rows.iter().find(|(id, _)| *id == target);
        let rect =
            row.map_or(home.rect, |(_, line)| Rect { y: home.rect.y + line.y, height: line.height, ..home.rect });
        let mut exits = exits(cell, panel);
        // The links of a tree hang down.
        let is_a_branch = panel.cells.iter().filter(|it| it.slot.link == Some(Link::Onward)).count() > 1;
        if is_a_branch && rect.y >= panel.rect.bottom() && exits.len() > 1 {
            exits.retain(|(_, heading)| *heading == 1);
        }
        let path = self.path(&exits, Door { rect, is_a_row: row.is_some() }, target)?;
        let middle = |square: Point| (2 * square.x + 1, 2 * square.y + 1);
        let mut points = vec![middle(dot(cell, panel))];
        for pair in path.windows(2) {
            let [heading, next_heading] = [pair[0], pair[1]].map(|state| state as usize % 4);
            let square = &mut self.squares[pair[0] as usize / 4];
            square.arrows[heading % 2] = Some(target);
            square.arrows[next_heading % 2] = Some(target);
            points.extend((heading != next_heading).then(|| middle(self.square_of(pair[0]))));
        }
        let last = *path.last()?;
        let (x, y) = middle(self.square_of(last));
        let heading = HEADINGS[last as usize % 4];
        points.push((x - heading.x, y - heading.y));
        Some(Arrow { points, is_written: cell.slot.is_written })
    }
}

pub(super) fn arrows(panels: &[Panel], width: i32, height: i32) -> Vec<Arrow> {
    let references = || {
        panels
            .iter()
            .flat_map(|panel| panel.cells.iter().map(move |cell| (cell, panel)))
            .filter(|(cell, _)| cell.slot.target.is_some())
    };
    if references().next().is_none() {
        return Vec::new();
    }
    let mut router = Router::new(panels, Rect::new(0, 0, width, height));
    // The links of lists and trees get the straight ways.
    let in_order = [Some(Link::Onward), Some(Link::Backward), None]
        .into_iter()
        .flat_map(|link| references().filter(move |(cell, _)| cell.slot.link == link));
    in_order.filter_map(|(cell, panel)| router.arrow(cell, panel, panels)).collect()
}
