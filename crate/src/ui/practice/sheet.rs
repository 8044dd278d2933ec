//! One question: the student's answer, its mark, hints, and the stepper.

use super::feedback::{feedback, runnable, solution};
use super::onward::{Onward, RetestButton};
use super::{forms::Answering, prompt::Prompt, seen};
use crate::api::{Another, Goal, Grade, Mark, Outcome, Pose, Question, Runnable, Steppable, progress::Record};
use crate::ui::engine::{Status, use_job};
use crate::ui::widgets::{
    Code, JobStatus, Tone, button, handler, notice, one_line, output, plain_button, random_seed, small_print, with_code,
};
use crate::ui::{host, stepper::Stepper, suggestions::Suggestions};
use crate::words::text;
use std::rc::Rc;
use yew::prelude::*;

/// A reply comes late, so it changes the record as that is then.
pub type Change = Box<dyn FnOnce(&mut Record)>;

#[derive(PartialEq, Properties)]
pub struct SheetProps {
    pub pose: Pose,
    pub question: Rc<Question>,
    /// While the next instance is on its way, this one takes no answer.
    pub is_current: bool,
    pub record: Record,
    pub change: Callback<Change>,
    pub graded: Callback<f64>,
    pub onward: Option<Onward>,
}

/// Brings a child of the returned element into view: the first when a mark comes, and the last when more help does.
#[hook]
fn use_attention(is_marked: bool, helps: usize) -> NodeRef {
    let parent = use_node_ref();
    let earlier = use_mut_ref(|| (is_marked, helps));
    use_effect_with((is_marked, helps), {
        let parent = parent.clone();
        move |&(is_marked, helps)| {
            let (was_marked, earlier_helps) = earlier.replace((is_marked, helps));
            let new = parent.cast::<web_sys::Element>().and_then(|parent| match () {
                () if helps > earlier_helps => parent.last_element_child(),
                () => parent.first_element_child().filter(|_| is_marked && !was_marked),
            });
            new.iter().for_each(host::bring_into_view);
        }
    });
    parent
}

fn changing<T: 'static>(change: &Callback<Change>, apply: impl Fn(&mut Record) + Copy + 'static) -> Callback<T> {
    change.reform(move |_| Box::new(apply) as Change)
}

/// A button that is not on offer keeps its room, so that no other one moves under the finger.
fn help_buttons(record: &Record, question: &Question, change: &Callback<Change>) -> Html {
    let is_open = !record.is_solved && !record.saw_solution;
    let has_more_hints = record.hints < question.hints.len();
    let button = |label: &str, is_offered: bool, apply: fn(&mut Record)| {
        let onclick = changing(change, apply);
        html! { <button type="button" class={(!is_offered).then_some("absent")} {onclick}>{ label }</button> }
    };
    html! {
        <>
            { button(text!("sheet-hint"), is_open && has_more_hints, |record| record.hints += 1) }
            { button(text!("sheet-show-solution"), is_open && !has_more_hints, |record| record.give_up(host::today())) }
        </>
    }
}

fn hint((index, hint): (usize, &String)) -> Html {
    notice(Tone::Plain, &text!("sheet-hint-title", number = index + 1), html! { <p>{ with_code(hint) }</p> })
}

fn ways_back(record: &Record, change: &Callback<Change>) -> Html {
    let has_several = record.begun_elsewhere().count() > 1;
    let way = |earlier: &Record| {
        let seed = earlier.seed;
        let onclick = changing(change, move |record| *record = record.with_linked_seed(seed));
        let label = match has_several {
            true => text!("sheet-answered-instance", answer = one_line(&earlier.answer.join(" "), 20)),
            false => text!("sheet-other-instance").into(),
        };
        html! { <p>{ plain_button(&label, onclick) }</p> }
    };
    record.begun_elsewhere().map(way).collect()
}

/// While the question is open, the steps after a diagnosed one would give its answer away.
fn horizon(start: Goal) -> Option<usize> {
    if let Goal::Step(step) = start { Some(step) } else { None }
}

#[component]
pub fn Sheet(SheetProps { pose, question, is_current, record, change, graded, onward }: &SheetProps) -> Html {
    let submitted_answer = use_state(|| None::<Grade>);
    let stepping = use_state(|| None::<(Runnable, Goal)>);
    let aimed_at = use_state_eq(|| None::<usize>);
    let is_edited = use_state_eq(|| false);
    let needed = question.needed_in_a_row();
    let job = use_job::<Grade>();
    use_effect_with(pose.clone(), {
        let job = job.clone();
        let stepping = stepping.clone();
        let aimed_at = aimed_at.setter();
        move |_| {
            aimed_at.set(None);
            job.clear();
            stepping.set(None);
        }
    });
    let request = Grade { pose: pose.clone(), choice: question.choice.clone(), answer: record.answer.clone() };
    let is_current = *is_current;
    let check = handler!(job, change, graded, submitted_answer, is_edited, request => |()| if is_current {
        is_edited.set(false);
        let change = change.clone();
        let graded = graded.clone();
        submitted_answer.set(Some(request.clone()));
        job.start_then(request.clone(), move |reply| {
            let noted = reply.clone();
            let score = reply.score;
            change.emit(Box::new(move |record| record.note_on(host::today(), &noted, needed)));
            if reply.outcome != Outcome::Unreadable {
                graded.emit(score);
            }
        });
    });
    let parts = question.solution.len();
    let note_edit = is_edited.setter();
    let set = change.reform(move |texts: Vec<(usize, String)>| -> Change {
        note_edit.set(true);
        Box::new(move |record| {
            record.answer.resize(parts, String::new());
            texts.into_iter().for_each(|(position, text)| record.answer[position] = text);
        })
    });
    let reply = job.reply().filter(|_| job.status() == Status::Idle && is_current);
    // A mark goes as soon as its part is edited.
    let is_unchanged = |position: usize| {
        submitted_answer.as_ref().is_some_and(|it| it.answer.get(position) == record.answer.get(position))
    };
    let marks = reply.iter().flat_map(|reply| reply.marks.iter().enumerate());
    let marks: Vec<_> = marks.map(|(at, mark)| if is_unchanged(at) { *mark } else { Mark::Blank }).collect();
    let drawing = use_job::<Another>();
    let fingerprint = question.fingerprint();
    use_effect_with((pose.file.name.clone(), fingerprint), |(name, fingerprint)| drop(seen::note(name, *fingerprint)));
    let another = handler!(drawing, change, pose => |()| if is_current {
        let name = pose.file.name.clone();
        let pose = Pose { seed: random_seed(), ..pose.clone() };
        let request = Another { pose, seen: seen::note(&name, fingerprint) };
        let change = change.clone();
        drawing.start_then(request, move |&drawn| {
            if drawn.starts_over {
                seen::start_over(&name);
            }
            change.emit(Box::new(move |record| *record = record.with_linked_seed(drawn.seed)));
        });
    });
    let told = use_attention(reply.is_some(), record.hints + usize::from(record.saw_solution));
    let is_open = !record.is_solved && !record.saw_solution;
    let automatic =
        question.run.clone().filter(|_| !is_open && is_current).map(|run| (runnable(run, question), Goal::Stop(0)));
    let step_to = handler!(stepping => |target| stepping.set(Some(target)));
    let is_done = record.is_solved && !*is_edited && reply.as_ref().is_none_or(|it| it.outcome == Outcome::Correct);
    let has_tick = record.solved > 0 && !record.saw_solution && !record.habit.is_due(host::today());
    let next = onward.as_ref().and_then(|it| it.next.clone()).filter(|_| has_tick);
    let offers_another = !is_done || next.is_some();
    let (main_label, main_action) = match (is_done, next) {
        (false, _) => (text!("sheet-check"), check.clone()),
        (true, Some((label, route))) => (label, Callback::from(move |()| route.go())),
        (true, None) => (text!("sheet-another"), another.clone()),
    };
    let submit = main_action.reform(|event: MouseEvent| event.prevent_default());
    let focused = handler!(aimed_at => |position| aimed_at.set(Some(position)));
    let answering =
        Answering { question, answer: &record.answer, marks: &marks, set: set.clone(), aimed_at: *aimed_at, focused };
    let on_line = answering.line_field().map(|position| {
        handler!(set, aimed_at => |line: u32| {
            aimed_at.set(None);
            set.emit(vec![(position, line.to_string())]);
        })
    });
    let retest = |belief: &str| {
        html! {
            if let Some(onward) = onward.clone() { <RetestButton {onward} belief={belief.to_string()} /> }
        }
    };
    let taken = changing(change, |record| record.took_suggestion = true);
    html! {
        <>
            <Prompt {question} />
            <div class="columns sheet">
                <Code source={question.code.clone()} language={question.language} focus={question.focus}
                    {on_line} chosen={answering.chosen_lines()} />
                // A sandboxed frame may not submit a form, so the button does the work. Enter clicks it.
                <form class="card stack">
                    <h2 class="prose">{ with_code(&question.task) }</h2>
                    { question.exhibit.as_ref().map(|text| output(text!("sheet-given"), text.trim_end().into())) }
                    { answering.view() }
                    <div class="row">
                        <button class="primary" onclick={submit}>{ main_label }</button>
                        if offers_another { { button(text!("sheet-another"), another.reform(|_| ())) } }
                        { help_buttons(record, question, change) }
                    </div>
                    if needed > 1 && record.solved == 0 {
                        { small_print(&text!("sheet-in-a-row", streak = record.habit.streak, needed = needed)) }
                    }
                    { ways_back(record, change) }
                    if let Some(source) = question.suggestions.clone().filter(|_| is_current) {
                        <Suggestions {source} language={question.language} {taken} />
                        <p class="quiet small">{ text!("suggestion-earns-nothing") }</p>
                    }
                    <div class="stack tight told-so-far" role="status" ref={told}>
                        { reply.map(|reply| feedback(&reply, question, &step_to, retest)) }
                        { for question.hints.iter().take(record.hints).enumerate().map(hint) }
                        if record.saw_solution && is_current { { solution(question) } }
                    </div>
                    <JobStatus status={job.status()} stop={job.stopper()} retry={check} />
                    <JobStatus status={drawing.status()} stop={drawing.stopper()} retry={another} />
                </form>
            </div>
            if let Some((run, start)) = (*stepping).clone().or(automatic) {
                <Stepper at={Steppable::new(run)} {start} until={horizon(start).filter(|_| is_open)} takes_focus={stepping.is_some()} />
            }
        </>
    }
}
