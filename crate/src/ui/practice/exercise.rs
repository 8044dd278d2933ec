//! One exercise: its question, the student's answer, hints, and the stepper.

use super::{
    feedback::{feedback, runnable, solution},
    forms::Answering,
    seen,
};
use crate::api::{Another, File, Grade, Outcome, Pose, Question, Runnable, progress::Record};
use crate::ui::{
    engine::{Status, use_job},
    host,
    stepper::Stepper,
    suggestions::Suggestions,
    widgets::{Code, JobStatus, Tone, handler, markup, notice, one_line, output, random_seed, with_code},
};
use std::rc::Rc;
use yew::prelude::*;

/// A reply comes late, so it changes the record as that is then.
pub type Change = Box<dyn FnOnce(&mut Record)>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub file: File,
    pub record: Record,
    pub change: Callback<Change>,
    #[prop_or_default]
    pub graded: Callback<f64>,
    /// Shown beside the title.
    #[prop_or_default]
    pub actions: Html,
}

#[component]
pub fn ExerciseView(Props { file, record, change, graded, actions }: &Props) -> Html {
    let pose = Pose { file: file.clone(), seed: record.seed };
    let job = use_job::<Pose>();
    let shown = use_state(|| None::<(Pose, Rc<Question>)>);
    let start = handler!(job, shown, pose => |()| {
        let shown = shown.clone();
        let asked = pose.clone();
        job.start_then(pose.clone(), move |question| shown.set(Some((asked.clone(), Rc::new(question.clone())))));
    });
    use_effect_with(pose.clone(), {
        let start = start.clone();
        move |_| start.emit(())
    });
    let current = (*shown).clone().filter(|_| !matches!(job.status(), Status::Failed(_)));
    html! {
        <div class="stack">
            <JobStatus status={job.status()} stop={job.stopper()} retry={start} />
            if let Some((asked, question)) = current {
                <div class="row apart"><h1>{ &question.title }</h1>{ actions.clone() }</div>
                <Sheet is_current={asked == pose} pose={asked} {question} record={record.clone()} {change} {graded} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SheetProps {
    pose: Pose,
    question: Rc<Question>,
    /// While the next instance is on its way, this one takes no answer.
    is_current: bool,
    record: Record,
    change: Callback<Change>,
    graded: Callback<f64>,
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

fn ways_back(record: &Record, change: &Callback<Change>) -> Html {
    let has_several = record.begun_elsewhere().count() > 1;
    let way = |earlier: &Record| {
        let seed = earlier.seed;
        let onclick = change.reform(move |_| -> Change { Box::new(move |it| *it = it.with_linked_seed(seed)) });
        let answer = one_line(&earlier.answer.join(" "), 20);
        let label = match has_several {
            true => format!("Go to the instance where you answered “{answer}”"),
            false => "Go to the other instance that you have begun".into(),
        };
        html! { <p><button type="button" class="plain" {onclick}>{ label }</button></p> }
    };
    record.begun_elsewhere().map(way).collect()
}

#[component]
fn Sheet(SheetProps { pose, question, is_current, record, change, graded }: &SheetProps) -> Html {
    let submitted_answer = use_state(|| None::<Grade>);
    let stepping = use_state(|| None::<(Runnable, usize)>);
    let job = use_job::<Grade>();
    use_effect_with(pose.clone(), {
        let job = job.clone();
        let stepping = stepping.clone();
        move |_| {
            job.clear();
            stepping.set(None);
        }
    });
    let request = Grade { pose: pose.clone(), choice: question.choice.clone(), answer: record.answer.clone() };
    let is_current = *is_current;
    let check = handler!(job, change, graded, submitted_answer, request => |()| if is_current {
        let change = change.clone();
        let graded = graded.clone();
        submitted_answer.set(Some(request.clone()));
        job.start_then(request.clone(), move |reply| {
            let noted = reply.clone();
            let score = reply.score;
            change.emit(Box::new(move |record| record.note(&noted)));
            if reply.outcome != Outcome::Unreadable {
                graded.emit(score);
            }
        });
    });
    let parts = question.solution.len();
    let set = change.reform(move |texts: Vec<(usize, String)>| -> Change {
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
    let marks: Vec<_> =
        marks.map(|(at, mark)| if is_unchanged(at) { *mark } else { crate::api::Mark::Blank }).collect();
    let button = |label: &'static str, is_offered: bool, apply: fn(&mut Record)| {
        let onclick = change.reform(move |_| Box::new(apply) as Change);
        html! { <button type="button" class={(!is_offered).then_some("absent")} {onclick}>{ label }</button> }
    };
    let drawing = use_job::<Another>();
    let fingerprint = question.fingerprint();
    use_effect_with((pose.file.name.clone(), fingerprint), |(name, fingerprint)| drop(seen::note(name, *fingerprint)));
    let another = handler!(drawing, change, pose => |()| if is_current {
        let name = pose.file.name.clone();
        let request = Another { pose: Pose { seed: random_seed(), ..pose.clone() }, seen: seen::note(&name, fingerprint) };
        let change = change.clone();
        drawing.start_then(request, move |&drawn| {
            if drawn.starts_over {
                seen::start_over(&name);
            }
            change.emit(Box::new(move |record| *record = record.with_linked_seed(drawn.seed)));
        });
    });
    let told = use_attention(reply.is_some(), record.hints + usize::from(record.saw_solution));
    let has_more_hints = record.hints < question.hints.len();
    let hint = |(number, text): (usize, &String)| {
        notice(Tone::Plain, &format!("Hint {}", number + 1), html! { <p>{ with_code(text) }</p> })
    };
    let is_open = !record.is_solved && !record.saw_solution;
    let automatic = question.run.clone().filter(|_| !is_open && is_current).map(|run| (runnable(run, question), 0));
    let step_to = handler!(stepping => |target| stepping.set(Some(target)));
    html! {
        <>
            if !question.prompt.is_empty() { <div class="prose">{ markup(&question.prompt) }</div> }
            <div class="columns">
                <Code source={question.code.clone()} language={question.language} focus={question.focus} />
                // A sandboxed frame may not submit a form, so the button does the work. Enter clicks it.
                <form class="card stack">
                    <h2 class="prose">{ with_code(&question.task) }</h2>
                    { question.exhibit.as_ref().map(|text| output("Given", html! { { text.trim_end() } })) }
                    { Answering { question, answer: &record.answer, marks: &marks, set }.view() }
                    <div class="row">
                        <button class="primary" onclick={handler!(check => |event: MouseEvent| { event.prevent_default(); check.emit(()) })}>{ "Check" }</button>
                        <button type="button" onclick={another.reform(|_| ())}>{ "Another one" }</button>
                        { button("Hint", is_open && has_more_hints, |record| record.hints += 1) }
                        { button("Show the solution", is_open && !has_more_hints, |record| record.saw_solution = true) }
                    </div>
                    { ways_back(record, change) }
                    if let Some(source) = question.suggestions.clone().filter(|_| is_current) {
                        <Suggestions {source} language={question.language} taken={change.reform(|()| Box::new(|record: &mut Record| record.took_suggestion = true) as Change)} />
                        <p class="quiet small">{ "With a suggestion, this instance earns no tick." }</p>
                    }
                    <div class="stack tight told-so-far" role="status" ref={told}>
                        { reply.map(|reply| feedback(&reply, question, &step_to)) }
                        { for question.hints.iter().take(record.hints).enumerate().map(hint) }
                        if record.saw_solution && is_current { { solution(question) } }
                    </div>
                    <JobStatus status={job.status()} stop={job.stopper()} retry={check} />
                    <JobStatus status={drawing.status()} stop={drawing.stopper()} retry={another} />
                </form>
            </div>
            if let Some((run, start)) = (*stepping).clone().or(automatic) { <Stepper {run} {start} until={is_open.then_some(start)} takes_focus={stepping.is_some()} /> }
        </>
    }
}
