//! Finds the lists and trees among the things, and gives each its shape.

use super::{
    geometry::{Point, Rect},
    panels::Panel,
};
use crate::api::Link;

/// Between the nodes of a list or a tree.
const SIDE_GAP: i32 = 4;
const LEVEL_GAP: i32 = 4;

/// Boxes that are placed as one: each panel's position in the list of all, and its place among the others.
pub(super) type Figure = Vec<(usize, Rect)>;

struct Forest<'f> {
    panels: &'f [Panel],
    /// For each panel and each of its onward links, the panel that hangs there.
    children: Vec<Vec<Option<usize>>>,
    is_reached: Vec<bool>,
}

fn onward(panels: &[Panel], from: usize) -> Vec<Option<usize>> {
    let links = panels[from].cells.iter().filter(|cell| cell.slot.link == Some(Link::Onward));
    links.map(|cell| panels.iter().position(|it| it.id().is_some() && it.id() == cell.slot.target)).collect()
}

impl Forest<'_> {
    /// Takes all that no other root has taken. `members` gets each node before its children.
    fn grow(&mut self, node: usize, members: &mut Vec<usize>) {
        members.push(node);
        let mut children = onward(self.panels, node);
        for child in &mut children {
            *child = child.filter(|child| !std::mem::replace(&mut self.is_reached[*child], true));
        }
        children.iter().flatten().for_each(|child| self.grow(*child, members));
        self.children[node] = children;
    }

    /// Two links that lead to each other's nodes are those of a list.
    fn branches(&self, node: usize) -> bool {
        let links = onward(self.panels, node);
        let leads_back = links.iter().flatten().any(|other| onward(self.panels, *other).contains(&Some(node)));
        self.children[node].iter().flatten().count() > 1 || links.len() > 1 && !leads_back
    }

    /// The root's middle is at 0. Subtrees stand as close as they can, and an only child stands on its side.
    fn tree(&self, root: usize) -> Figure {
        let own = self.panels[root].rect;
        let children = &self.children[root];
        let mut below: Figure = Vec::new();
        let mut last_middle = 0;
        for child in children.iter().flatten() {
            let subtree = self.tree(*child);
            let overlaps = below.iter().flat_map(|(_, left)| {
                let beside =
                    subtree.iter().filter(|(_, right)| left.at(Point { x: right.x, y: left.y }).is_near(*right, 1));
                beside.map(|(_, right)| left.right() + SIDE_GAP - 1 - right.x)
            });
            last_middle = overlaps.max().unwrap_or(0);
            below.extend(subtree.into_iter().map(|(node, rect)| (node, rect.moved(Point { x: last_middle, y: 0 }))));
        }
        let x = match children[..] {
            [Some(_), None] => -own.width / 2,
            [None, Some(_)] => own.width / 2,
            _ => -last_middle / 2,
        };
        let shift = Point { x, y: own.height + LEVEL_GAP };
        let top = (root, own.at(Point { x: -own.width / 2, y: 0 }));
        [top].into_iter().chain(below.into_iter().map(|(node, rect)| (node, rect.moved(shift)))).collect()
    }
}

/// From left to right, on as many lines as it needs.
fn chain(members: &[usize], panels: &[Panel], room: i32) -> Figure {
    let mut corner = Point::default();
    let mut bottom = 0;
    let place = |node: &usize| {
        let rect = panels[*node].rect;
        if corner.x + rect.width > room && corner.x > 3 * rect.width {
            corner = Point { x: 0, y: bottom + LEVEL_GAP + 1 };
        }
        let rect = rect.at(corner);
        corner.x = rect.right() + SIDE_GAP;
        bottom = bottom.max(rect.bottom());
        (*node, rect)
    };
    members.iter().map(place).collect()
}

/// A list stays as it stood while it still reads as one, forwards or backwards. So reversing it only turns its arrows.
fn as_it_stood(members: &[usize], panels: &[Panel], earlier: &[Option<Point>], room: i32) -> Option<Figure> {
    let stood: Figure =
        members.iter().map(|node| Some((*node, panels[*node].rect.at(earlier[*node]?)))).collect::<Option<_>>()?;
    let follows = |first: Rect, second: Rect| {
        let is_beside = first.y == second.y && first.right() + SIDE_GAP - 1 <= second.x;
        let line_is_full = first.right() + SIDE_GAP + second.width > room && first.x > second.x;
        is_beside || line_is_full && first.bottom() + LEVEL_GAP + 1 == second.y
    };
    let pairs = || stood.windows(2).map(|pair| (pair[0].1, pair[1].1));
    let reads = pairs().all(|(one, next)| follows(one, next)) || pairs().all(|(one, next)| follows(next, one));
    reads.then_some(stood)
}

/// Each panel is in one. `earlier` has the places that they had.
pub(super) fn figures(panels: &[Panel], earlier: &[Option<Point>], room: i32) -> Vec<Figure> {
    let all = 0..panels.len();
    let linked: Vec<usize> = all.clone().flat_map(|node| onward(panels, node)).flatten().collect();
    // A ring has no first node. It begins at the one that stood first, or at its oldest.
    let rank = |node: &usize| {
        let stood = earlier[*node].filter(|_| linked.contains(node)).map_or((i32::MAX, 0), |it| (it.y, it.x));
        (linked.contains(node), stood, panels[*node].id())
    };
    let mut forest = Forest { panels, children: vec![Vec::new(); panels.len()], is_reached: vec![false; panels.len()] };
    let mut figures = Vec::new();
    while let Some(root) = all.clone().filter(|node| !forest.is_reached[*node]).min_by_key(rank) {
        let mut members = Vec::new();
        forest.is_reached[root] = true;
        forest.grow(root, &mut members);
        figures.push(match members.iter().any(|node| forest.branches(*node)) {
            true => forest.tree(root),
            false => as_it_stood(&members, panels, earlier, room).unwrap_or_else(|| chain(&members, panels, room)),
        });
    }
    figures
}
