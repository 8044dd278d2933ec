//! One question: the student's answer, its mark, hints, and the stepper.

use super::actions::{
    Change, buttons_after_correct, buttons_before_correct, changing, help_buttons, use_another, ways_back,
};
use super::feedback::{feedback, runnable, solution};
use super::onward::{Onward, RetestButton};
use super::{forms::Answering, prompt::Prompt};
use crate::api::{Goal, Grade, Mark, Outcome, Pose, Question, Runnable, Steppable, progress::Record};
use crate::ui::engine::{Status, use_job};
use crate::ui::widgets::{Code, JobStatus, Tone, handler, notice, output, small_print, with_code};
use crate::ui::{host, stepper::Stepper, suggestions::Suggestions};
use crate::words::text;
use std::rc::Rc;
use yew::prelude::*;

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

fn hint((index, hint): (usize, &String)) -> Html {
    notice(Tone::Plain, &text!("sheet-hint-title", number = index + 1), html! { <p>{ with_code(hint) }</p> })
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
    let aim = aimed_at.setter();
    let set = change.reform(move |texts: Vec<(usize, String)>| -> Change {
        note_edit.set(true);
        aim.set(None);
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
    let (another, drawing_status) = use_another(pose, question, is_current, change);
    let told = use_attention(reply.is_some(), record.hints + usize::from(record.saw_solution));
    let is_open = !record.is_solved && !record.saw_solution;
    let automatic =
        question.run.clone().filter(|_| !is_open && is_current).map(|run| (runnable(run, question), Goal::Stop(0)));
    let step_to = handler!(stepping => |target| stepping.set(Some(target)));
    let is_done = record.is_solved && !*is_edited && reply.as_ref().is_none_or(|it| it.outcome == Outcome::Correct);
    let main_buttons = match is_done {
        true => buttons_after_correct(record, onward.as_ref(), &another),
        false => buttons_before_correct(&check, &another),
    };
    let focused = handler!(aimed_at => |position| aimed_at.set(Some(position)));
    let answering =
        Answering { question, answer: &record.answer, marks: &marks, set: set.clone(), aimed_at: *aimed_at, focused };
    let on_line =
        answering.line_field().map(|position| set.reform(move |line: u32| vec![(position, line.to_string())]));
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
                        { main_buttons }
                        { help_buttons(record, question, change) }
                    </div>
                    if needed > 1 && (record.solved == 0 || record.habit.is_due(host::today())) {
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
                    { drawing_status }
                </form>
            </div>
            if let Some((run, start)) = (*stepping).clone().or(automatic) {
                <Stepper at={Steppable::new(run)} {start} until={horizon(start).filter(|_| is_open)}
                    takes_focus={stepping.is_some()} />
            }
        </>
    }
}
