//! The inside of each box: a table, a row of cells, a grid, or a node.

use super::geometry::{Point, Rect};
use crate::api::{Event, Frame, Link, Scene, Slot, Thing, ThingKind};
use crate::words::text;

/// The heights of a line of text, and of a cell with one line.
const LINE: i32 = 2;
const ROW: i32 = 3;
const MAX_LINES: i32 = 4;
const MAX_NAME: i32 = 16;
const MAX_VALUE: i32 = 26;
/// A node that is wider is drawn as a table.
const MAX_NODE: i32 = 40;
/// Less than this is a phone's width.
pub(super) const NARROW: i32 = 60;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PanelKind {
    Frame {
        is_active: bool,
    },
    /// It says how many frames are left out.
    Gap,
    Thing(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LabelKind {
    Title,
    Name,
    /// It stands over its cell.
    Heading,
    Pointer,
}

/// Its place is inside its panel, as is that of a cell.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub rect: Rect,
    pub kind: LabelKind,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub rect: Rect,
    pub slot: Slot,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    pub kind: PanelKind,
    pub rect: Rect,
    /// The title comes first.
    pub labels: Vec<Label>,
    pub cells: Vec<Cell>,
    /// For a grid: the id of each row, and its place.
    pub rows: Vec<(u32, Rect)>,
}

/// Characters from the East, and emoji, take two places.
fn width_of(text: &str) -> i32 {
    text.chars().map(|c| if c < '\u{2e80}' { 1 } else { 2 }).sum()
}

fn widest<'t>(texts: impl Iterator<Item = &'t String>) -> i32 {
    texts.map(|text| width_of(text)).max().unwrap_or(0)
}

/// With a margin on both sides.
fn cell_width<'s>(slots: impl Iterator<Item = &'s Slot>) -> i32 {
    widest(slots.map(|slot| &slot.text)).clamp(2, MAX_VALUE) + 2
}

fn cell_height(slot: &Slot, width: i32) -> i32 {
    ((width_of(&slot.text) + width - 3) / (width - 2)).clamp(1, MAX_LINES) * LINE + 1
}

impl Panel {
    fn new(kind: PanelKind, title: String) -> Self {
        let rect = Rect::new(0, 0, width_of(&title).min(MAX_NODE) + 2, ROW);
        Self {
            kind,
            rect,
            labels: vec![Label { rect, kind: LabelKind::Title, text: title }],
            cells: Vec::new(),
            rows: Vec::new(),
        }
    }

    pub fn id(&self) -> Option<u32> {
        if let PanelKind::Thing(id) = self.kind { Some(id) } else { None }
    }

    /// Whether an arrow to this thing ends here.
    pub fn shows(&self, id: u32) -> bool {
        self.id() == Some(id) || self.rows.iter().any(|(row, _)| *row == id)
    }

    fn label(&mut self, rect: Rect, kind: LabelKind, text: String) {
        self.rect = self.rect.around(rect);
        self.labels.push(Label { rect, kind, text });
    }

    fn cell(&mut self, rect: Rect, slot: &Slot) {
        self.rect = self.rect.around(rect);
        self.cells.push(Cell { rect, slot: slot.clone() });
    }

    /// A line for each slot. Its value reaches to the right edge, where an arrow leaves.
    fn table(&mut self, rows: Vec<(String, &Slot)>, name_width: i32, value_width: i32) {
        for (name, slot) in rows {
            let top = self.rect.height;
            self.label(Rect::new(0, top, name_width, ROW), LabelKind::Name, name);
            self.cell(Rect::new(name_width, top, value_width, cell_height(slot, value_width)), slot);
        }
    }

    /// Puts each under its column, on the first line that has room.
    fn pointers(&mut self, pointers: Vec<(&String, i32)>) {
        let top = self.rect.height;
        self.rect.height += LINE;
        for (name, x) in pointers {
            let text = format!("↑{name}");
            let mut rect = Rect::new(x + 1, top, width_of(&text).min(MAX_NAME) + 1, LINE);
            while self.labels.iter().any(|label| label.rect.is_near(rect, 0)) {
                rect.y += LINE;
            }
            self.label(rect, LabelKind::Pointer, text);
        }
    }
}

/// The static fields and the calls, one below the other. `widest_number` is that of all scenes so far.
pub(super) fn frames(scene: &Scene, width: i32, widest_number: &mut i32, mut corner: Point) -> Vec<Panel> {
    let result_names = [text!("memory-returns"), text!("memory-got-back")];
    let result_name = result_names[usize::from(scene.event == Event::Back)];
    let name_width = (scene.longest_name as i32).clamp(
        width_of(result_names[0]).max(width_of(result_names[1])).min(9),
        if width < NARROW { 9 } else { MAX_NAME },
    ) + 2;
    let all = scene.frames.iter().flat_map(|frame| frame.slots.iter().chain(&frame.result)).chain(&scene.statics);
    // A number that wraps reads like two.
    let numbers = all.clone().map(|slot| &slot.text).filter(|text| text.parse::<f64>().is_ok());
    *widest_number = widest(numbers).min(MAX_VALUE).max(*widest_number);
    let usual = (*widest_number + 2).max(if width < NARROW { 8 } else { 13 });
    // Where there are things, a wider frame would push them aside.
    let most = if scene.things.is_empty() { (width - name_width).max(usual) } else { usual };
    let value_width = (widest(all.map(|slot| &slot.text)) + 2).clamp(usual, most);
    let mut panels = Vec::new();
    let mut add = |kind, title, slots: &[Slot], result: Option<&Slot>| {
        let mut panel = Panel::new(kind, title);
        let result = result.map(|slot| Slot { name: result_name.into(), ..slot.clone() });
        panel.rect.width = name_width + value_width;
        panel.labels[0].rect.width = panel.rect.width;
        panel.table(
            slots.iter().chain(&result).map(|slot| (slot.name.clone(), slot)).collect(),
            name_width,
            value_width,
        );
        panel.rect = panel.rect.at(corner);
        corner.y = panel.rect.bottom() + 1;
        panels.push(panel);
    };
    if !scene.statics.is_empty() {
        add(PanelKind::Frame { is_active: false }, text!("memory-fields").into(), &scene.statics, None);
    }
    let mut next_depth = 1;
    for (position, Frame { method, depth, slots, result }) in scene.frames.iter().enumerate() {
        if *depth > next_depth {
            add(PanelKind::Gap, text!("memory-hidden-calls", count = depth - next_depth), &[], None);
        }
        next_depth = depth + 1;
        add(PanelKind::Frame { is_active: position + 1 == scene.frames.len() }, method.clone(), slots, result.as_ref());
    }
    panels
}

fn blank(thing: &Thing) -> Panel {
    let title = match thing.kind {
        ThingKind::Object => thing.ty.clone(),
        _ if thing.slots.len() < thing.length => {
            let last = thing.first + thing.slots.len().saturating_sub(1);
            text!("memory-excerpt", ty = thing.ty, first = thing.first, last = last, length = thing.length)
        }
        ThingKind::Array => text!("memory-array", ty = thing.ty, length = thing.length),
        _ => text!("memory-collection", ty = thing.ty, size = thing.length),
    };
    Panel::new(PanelKind::Thing(thing.id), title)
}

/// The names of the variables that point at this position, as in `i,j→`.
fn pointing_at(thing: &Thing, position: usize) -> String {
    let names: Vec<&str> = thing.pointers.iter().filter(|(_, own)| *own == position).map(|(name, _)| &**name).collect();
    if names.is_empty() { String::new() } else { names.join(",") + "→" }
}

/// Room for a pointer before the index of a line, whether there is one now or not.
fn index_width(thing: &Thing, names: &[String]) -> i32 {
    let least = if matches!(thing.kind, ThingKind::Array | ThingKind::List) { 4 } else { 0 };
    widest(names.iter()).clamp(least, MAX_VALUE) + 2
}

fn line_names(thing: &Thing) -> Vec<String> {
    let name = |(slot, position): (&Slot, usize)| match thing.kind {
        ThingKind::Set => String::new(),
        _ => pointing_at(thing, position) + &slot.name,
    };
    thing.slots.iter().zip(thing.first..).map(name).collect()
}

fn table(thing: &Thing) -> Panel {
    let mut panel = blank(thing);
    let names = line_names(thing);
    let name_width = if names.iter().all(String::is_empty) { 0 } else { index_width(thing, &names) };
    let value_width = cell_width(thing.slots.iter()).max(6).max(panel.rect.width - name_width);
    panel.table(names.into_iter().zip(&thing.slots).collect(), name_width, value_width);
    panel
}

/// Cells side by side, on as many lines as they need. None of them is a reference.
fn row(thing: &Thing, room: i32) -> Panel {
    let mut panel = blank(thing);
    let width = cell_width(thing.slots.iter()).max(widest(thing.slots.iter().map(|slot| &slot.name)) + 1);
    let in_a_line = ((room - 2) / width).max(4) as usize;
    let has_indices = thing.kind != ThingKind::Set;
    for (number, line) in thing.slots.chunks(in_a_line).enumerate() {
        let top = panel.rect.height;
        for (slot, column) in line.iter().zip(0..) {
            let x = 1 + column * width;
            if has_indices {
                panel.label(Rect::new(x, top, width, LINE), LabelKind::Heading, slot.name.clone());
            }
            panel.cell(Rect::new(x, top + if has_indices { LINE } else { 0 }, width, ROW), slot);
        }
        let first = thing.first + number * in_a_line;
        let end = first + line.len() + usize::from(first + line.len() == thing.length);
        let here = thing.pointers.iter().filter(|(_, position)| (first..end).contains(position));
        panel.rect.width = panel.rect.width.max(line.len() as i32 * width + 2);
        panel.pointers(here.map(|(name, position)| (name, 1 + (position - first) as i32 * width)).collect());
    }
    panel
}

fn grid(thing: &Thing, rows: &[&Thing]) -> Panel {
    let mut panel = blank(thing);
    let names = line_names(thing);
    let left = index_width(thing, &names);
    let width = cell_width(rows.iter().flat_map(|row| &row.slots));
    let columns = rows.iter().map(|row| row.slots.len()).max().unwrap_or(0) as i32;
    for column in 0..columns {
        panel.label(Rect::new(left + column * width, ROW, width, LINE), LabelKind::Heading, column.to_string());
    }
    let mut pointers = Vec::new();
    for ((row, name), outer) in rows.iter().zip(names).zip(&thing.slots) {
        let line = Rect::new(0, panel.rect.height, left, ROW);
        panel.label(line, LabelKind::Name, name);
        panel.rows.push((row.id, line));
        for (slot, column) in row.slots.iter().zip(0..) {
            let slot = Slot {
                name: format!("{}, {}", outer.name, slot.name),
                is_written: slot.is_written || outer.is_written,
                ..slot.clone()
            };
            panel.cell(Rect::new(left + column * width, line.y, width, ROW), &slot);
        }
        for (name, position) in &row.pointers {
            let pointer = (name, left + *position as i32 * width);
            pointers.extend((!pointers.contains(&pointer)).then_some(pointer));
        }
    }
    panel.rect.width = panel.rect.width.max(left + columns * width + 1);
    panel.pointers(pointers);
    panel
}

/// Fields side by side, as a textbook draws them: the way back on the left, and the way on at the right.
fn node(thing: &Thing) -> Option<Panel> {
    let mut onward: Vec<&Slot> = thing.slots.iter().filter(|slot| slot.link == Some(Link::Onward)).collect();
    let left = (onward.len() == 2).then(|| onward.remove(0));
    let having = |link| thing.slots.iter().filter(move |slot| slot.link == link);
    let all = left.into_iter().chain(having(Some(Link::Backward))).chain(having(None)).chain(onward);
    let mut panel = blank(thing);
    let mut x = 0;
    for slot in all {
        // A link keeps its width when it stops being `null`.
        let least = if slot.link.is_some() { 4 } else { 2 };
        let width = (width_of(&slot.text).max(least) + 2).max(width_of(&slot.name) + 1);
        panel.label(Rect::new(x, ROW, width, LINE), LabelKind::Heading, slot.name.clone());
        panel.cell(Rect::new(x, ROW + LINE, width, ROW), slot);
        x += width;
    }
    let spare = panel.rect.width - x;
    panel.cells.last_mut()?.rect.width += spare;
    panel.labels.last_mut()?.rect.width += spare;
    (x <= MAX_NODE).then_some(panel)
}

/// The rows of an array that can be drawn as one grid: each is there once, and holds no reference.
fn rows_of<'t>(thing: &Thing, all: &'t [Thing], taken: &[u32]) -> Option<Vec<&'t Thing>> {
    let mut rows: Vec<&Thing> = Vec::new();
    for slot in &thing.slots {
        let row = all.iter().find(|row| Some(row.id) == slot.target && row.kind == ThingKind::Array)?;
        let is_whole = row.slots.len() == row.length && row.slots.iter().all(|cell| cell.target.is_none());
        let is_new = !taken.contains(&row.id) && rows.iter().all(|other| other.id != row.id);
        rows.push(Some(row).filter(|_| is_whole && is_new)?);
    }
    Some(rows).filter(|rows| thing.kind == ThingKind::Array && !rows.is_empty())
}

/// Each is at the origin. `room` is the width that they have.
pub(super) fn things(all: &[Thing], room: i32) -> Vec<Panel> {
    let mut in_grids = Vec::new();
    let mut panels = Vec::new();
    for thing in all {
        let is_tall = |slot: &Slot| {
            slot.target.is_some()
                || slot.text == "null"
                || slot.text.starts_with('"')
                || width_of(&slot.text) > MAX_VALUE
        };
        let is_linked = thing.slots.iter().any(|slot| slot.link.is_some());
        panels.push(match (rows_of(thing, all, &in_grids), thing.kind) {
            (Some(rows), _) => {
                in_grids.extend(rows.iter().map(|row| row.id));
                grid(thing, &rows)
            }
            (_, ThingKind::Object) if is_linked => node(thing).unwrap_or_else(|| table(thing)),
            (_, ThingKind::Object | ThingKind::Map) => table(thing),
            _ if thing.slots.iter().any(is_tall) => table(thing),
            _ => row(thing, room),
        });
    }
    panels.retain(|panel| panel.id().is_none_or(|id| !in_grids.contains(&id)));
    panels
}
