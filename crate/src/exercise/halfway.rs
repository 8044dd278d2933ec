//! The hint that gives the state in the middle of a run, and says exactly when that is.

use super::subject::Subject;
use crate::run::{Observer, Step, StepKind};
use crate::syntax::Span;
use crate::words::{text, with_remarks};
use std::ops::ControlFlow;

const MAX_QUOTED_CODE: usize = 60;

/// A call that is under way.
#[derive(Default)]
struct Open {
    /// With its arguments, and its number among the calls of its method. An initializer has none.
    call: Option<(String, String, usize)>,
    steps: Vec<Span>,
}

/// Follows a run up to a step.
#[derive(Default)]
struct Locator {
    steps_left: usize,
    /// By their names.
    called: Vec<String>,
    open: Vec<Open>,
}

impl Observer for Locator {
    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        let depth = step.machine.depth();
        self.open.resize_with(depth, Open::default);
        if step.kind == StepKind::Call {
            let method = step.machine.method(depth - 1).name.clone();
            self.called.push(method.clone());
            let number = self.called.iter().filter(|other| **other == method).count();
            let call = (step.machine.call_text(depth - 1), method, number);
            self.open[depth - 1] = Open { call: Some(call), steps: Vec::new() };
        }
        self.open[depth - 1].steps.push(step.span);
        self.steps_left -= 1;
        if self.steps_left == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

pub(super) fn hint(subject: &Subject) -> Option<String> {
    let moments = subject.moments(None);
    let middle = moments.get(moments.len() / 2).filter(|middle| moments.len() > 4 && !middle.variables.is_empty())?;
    let mut locator = Locator { steps_left: moments.len() / 2 + 1, ..Locator::default() };
    subject.observe(None, &mut locator);
    let open = locator.open.last()?;
    let call = open.call.as_ref().filter(|_| middle.depth > 1 || moments.iter().any(|it| it.depth > 1));
    let in_call = call.map(|(call, method, number)| match middle.depth {
        1 => text!("hint-halfway-outermost", method = method),
        _ => text!("hint-halfway-call", call = call.replace('`', "'"), method = method, number = number),
    });
    let times = open.steps.iter().filter(|span| **span == middle.span).count();
    let code = middle.span.text(&subject.source).split_whitespace().collect::<Vec<_>>().join(" ").replace('`', "'");
    let repeats = moments.iter().filter(|it| it.span == middle.span).count() > 1;
    let is_told = repeats && middle.kind != StepKind::Call && code != "}" && code.len() <= MAX_QUOTED_CODE;
    let how_often = text!("hint-halfway-times", code = code, times = times, is_in_call = call.is_some());
    let state = text!("hint-halfway", line = middle.line, state = middle.describe());
    Some(with_remarks(&state, &[(in_call.is_some(), in_call.as_deref().unwrap_or("")), (is_told, &how_often)]))
}
