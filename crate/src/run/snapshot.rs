//! The state after one step of a trace, and the list of a run's calls. A step is reached by running from the start.

use super::{Observer, Step, StepKind, Value, objects::Contents, to_utf8, trace::MAX_TRACE_STEPS};
use crate::syntax::Span;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// The stepper abbreviates what lies beyond these.
const SHOWN_FRAMES: usize = 12;
const SHOWN_ARRAYS: usize = 40;
const SHOWN_CELLS: usize = 100;
const SHOWN_PARTS: usize = 40;
const SHOWN_OUTPUT: usize = 4000;
const SHOWN_CALLS: usize = 400;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    /// The variable's name, or the element's index.
    pub name: String,
    pub text: String,
    /// The position in [`Snapshot::arrays`] of the array or the object that it refers to.
    pub array: Option<usize>,
    pub changed: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FrameView {
    pub method: String,
    pub depth: usize,
    pub variables: Vec<Cell>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Shape {
    #[default]
    Array,
    /// Its cells are its fields.
    Object,
    Collection,
    /// Its cells are named by their keys.
    Map,
}

/// An array or an object.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ArrayView {
    pub ty: String,
    pub length: usize,
    pub cells: Vec<Cell>,
    #[serde(default)]
    pub shape: Shape,
}

/// The state after one step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    pub index: usize,
    pub span: Span,
    pub kind: StepKind,
    pub value: Option<String>,
    pub fields: Vec<Cell>,
    /// Outermost first. Of a deep stack, only the first frame and the last ones.
    pub frames: Vec<FrameView>,
    pub arrays: Vec<ArrayView>,
    /// The parts of the step's expressions with their values, in the order of evaluation.
    pub parts: Vec<(Span, String)>,
    /// The end of the output before this step, and what the step added.
    pub output: (String, String),
}

/// Stops the run at one step.
pub struct Photographer {
    wanted: usize,
    seen: usize,
    printed: usize,
    /// For each frame, what it has evaluated since its last step.
    parts: Vec<Vec<(Span, Value)>>,
    before: Option<(Snapshot, Vec<Value>)>,
    pub snapshot: Option<Snapshot>,
}

#[derive(Default)]
struct Heap {
    arrays: Vec<Value>,
}

/// Whether it gets a box of its own, with an arrow to it.
pub(super) fn is_drawn(value: &Value) -> bool {
    match value {
        Value::Object(object) if crate::extent::is_full() => {
            matches!(object.contents(0), Contents::Fields(_) | Contents::Elements(_) | Contents::Entries(_))
        }
        other => matches!(other, Value::Array(_)),
    }
}

fn numbered(values: impl Iterator<Item = Value>) -> Vec<(String, Value)> {
    values.take(SHOWN_CELLS).enumerate().map(|(index, value)| (index.to_string(), value)).collect()
}

impl Heap {
    fn cell(&mut self, name: String, value: &Value) -> Cell {
        let known = self.arrays.iter().position(|known| known.identity() == value.identity());
        let array = known.or_else(|| {
            (self.arrays.len() < SHOWN_ARRAYS && is_drawn(value)).then(|| {
                self.arrays.push(value.clone());
                self.arrays.len() - 1
            })
        });
        Cell { name, text: if array.is_some() { String::new() } else { value.show() }, array, changed: false }
    }

    fn view(&mut self, value: &Value, program: &crate::program::Program) -> ArrayView {
        let (ty, length, shape, parts) = match value {
            Value::Array(array) => {
                let ty = program.type_name(array.element.array());
                (ty, Some(value.size()), Shape::Array, numbered(array.cells.borrow().iter().cloned()))
            }
            Value::Object(object) if crate::extent::is_full() => {
                let (shape, parts) = match object.contents(SHOWN_CELLS) {
                    Contents::Elements(all) => (Shape::Collection, numbered(all.into_iter())),
                    Contents::Entries(all) => (Shape::Map, all.into_iter().map(|(key, it)| (key.show(), it)).collect()),
                    Contents::Fields(all) => (Shape::Object, all),
                    _ => (Shape::Object, Vec::new()),
                };
                (object.class.name.clone(), object.count().filter(|_| shape != Shape::Object), shape, parts)
            }
            _ => return ArrayView::default(),
        };
        let length = length.unwrap_or(parts.len());
        ArrayView { ty, length, shape, cells: parts.into_iter().map(|(name, part)| self.cell(name, &part)).collect() }
    }

    fn views(&mut self, program: &crate::program::Program) -> Vec<ArrayView> {
        let mut views = Vec::new();
        while let Some(value) = self.arrays.get(views.len()).cloned() {
            views.push(self.view(&value, program));
        }
        views
    }
}

impl Photographer {
    pub fn new(wanted: usize) -> Self {
        Self { wanted, seen: 0, printed: 0, parts: Vec::new(), before: None, snapshot: None }
    }

    fn take(&self, step: &Step) -> (Snapshot, Vec<Value>) {
        let machine = step.machine;
        let mut heap = Heap::default();
        let fields = machine.fields().into_iter().map(|(name, field)| heap.cell(name, field.value)).collect();
        let shown = (0..machine.depth()).filter(|frame| *frame == 0 || frame + SHOWN_FRAMES > machine.depth());
        let frames = shown.map(|frame| FrameView {
            method: machine.method(frame).name.clone(),
            depth: frame + 1,
            variables: machine.locals(frame).iter().map(|local| heap.cell(local.name.into(), local.value)).collect(),
        });
        let (earlier, added) = machine.output().split_at(self.printed.min(machine.output().len()));
        let tail = |units: &[u16]| to_utf8(&units[units.len().saturating_sub(SHOWN_OUTPUT)..]);
        let parts = self.parts.get(machine.depth()).into_iter().flatten();
        let snapshot = Snapshot {
            index: self.seen,
            span: step.span,
            kind: step.kind,
            value: step.shown_value(),
            fields,
            frames: frames.collect(),
            arrays: heap.views(machine.code.program),
            parts: parts.map(|(span, value)| (*span, value.show())).collect(),
            output: (tail(earlier), tail(added)),
        };
        (snapshot, heap.arrays)
    }

    fn mark_changes(&self, now: &mut Snapshot, arrays: &[Value]) {
        let (before, old_arrays) =
            self.before.as_ref().map_or((None, &[][..]), |(before, arrays)| (Some(before), arrays));
        let mark = |cells: &mut [Cell], earlier: Option<&Vec<Cell>>| {
            for cell in cells {
                let same_array = |old: &Cell| {
                    old.array.map(|at| old_arrays[at].identity()) == cell.array.map(|at| arrays[at].identity())
                };
                let mut earlier = earlier.into_iter().flatten();
                cell.changed = !earlier.any(|old| old.name == cell.name && old.text == cell.text && same_array(old));
            }
        };
        mark(&mut now.fields, before.map(|before| &before.fields));
        let depth = now.frames.last().map(|frame| frame.depth);
        let is_call = now.kind == StepKind::Call;
        for frame in now.frames.iter_mut().filter(|frame| Some(frame.depth) == depth) {
            let earlier = before
                .filter(|_| !is_call)
                .and_then(|before| before.frames.iter().find(|old| old.depth == frame.depth));
            mark(&mut frame.variables, earlier.map(|old| &old.variables));
        }
        for (view, array) in now.arrays.iter_mut().zip(arrays) {
            if let Some((before, at)) = before.zip(old_arrays.iter().position(|old| old.identity() == array.identity()))
            {
                mark(&mut view.cells, Some(&before.arrays[at].cells));
            }
        }
    }
}

impl Observer for Photographer {
    fn evaluated(&mut self, span: Span, value: &Value, depth: usize) {
        self.parts.resize_with(self.parts.len().max(depth + 1), Vec::new);
        // An array or an object can still change, and it is drawn anyway.
        if self.parts[depth].len() < SHOWN_PARTS && (value.identity().is_none() || value.is_an_enum_constant()) {
            self.parts[depth].push((span, value.clone()));
        }
    }

    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        if self.seen == self.wanted {
            let (mut snapshot, arrays) = self.take(step);
            self.mark_changes(&mut snapshot, &arrays);
            self.snapshot = Some(snapshot);
            return ControlFlow::Break(());
        }
        if self.seen + 1 == self.wanted {
            self.before = Some(self.take(step));
        }
        self.seen += 1;
        self.printed = step.machine.output().len();
        self.parts.iter_mut().skip(step.machine.depth()).take(2).for_each(Vec::clear);
        ControlFlow::Continue(())
    }
}

/// One call, in the order in which calls begin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CallView {
    /// As in `fib(3)`.
    pub text: String,
    pub result: Option<String>,
    pub depth: usize,
    pub first_step: usize,
    pub last_step: usize,
}

/// The shape of a whole run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub steps: usize,
    /// Whether the run goes on after these steps.
    pub truncated: bool,
    pub calls: Vec<CallView>,
    pub more_calls: usize,
    #[serde(skip)]
    open: Vec<usize>,
}

impl Outline {
    /// Of the call at this depth that has made the latest steps.
    pub(super) fn result_at(&mut self, depth: usize) -> Option<&mut Option<String>> {
        let call = *self.open.iter().rfind(|call| self.calls[**call].depth == depth)?;
        Some(&mut self.calls[call].result)
    }
}

impl Observer for Outline {
    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        if self.steps == MAX_TRACE_STEPS {
            self.truncated = true;
            return ControlFlow::Break(());
        }
        let depth = step.machine.depth();
        let is_call = step.kind == StepKind::Call;
        while self.open.pop_if(|call| self.calls[*call].depth + usize::from(is_call) > depth).is_some() {}
        if is_call && self.calls.len() < SHOWN_CALLS {
            let text = step.machine.call_text(depth - 1);
            self.open.push(self.calls.len());
            self.calls.push(CallView { text, result: None, depth, first_step: self.steps, last_step: self.steps });
        } else if is_call {
            self.more_calls += 1;
        }
        for call in &self.open {
            let call = &mut self.calls[*call];
            call.last_step = self.steps;
            if call.depth == depth && step.kind == StepKind::Return {
                call.result = step.shown_value();
            }
        }
        self.steps += 1;
        ControlFlow::Continue(())
    }
}
