//! The Practise view: a course, the open exercise, and the student's progress.
//!
//! In comes a route, which names a course and perhaps an exercise and a seed; out come changes to the student's record.
//! All that a student has done is in that record and not in the components, so a reload or a SCORM player brings it
//! back. Start at [`CourseView`], then `exercise.rs` and `sheet.rs`.

mod actions;
mod exercise;
mod feedback;
mod forms;
mod keeping;
mod lesson;
mod onward;
mod prompt;
mod seen;
mod sheet;
mod topics;

pub use actions::Change;
pub use exercise::ExerciseView;

use super::{
    engine::use_query,
    host,
    route::Route,
    storage,
    widgets::{CopyButton, JobStatus, Tone, handler, notice, paragraph, random_seed},
};
use crate::api::{CourseOrigin, OpenCourse, OpenedCourse, progress::Record};
use crate::words::text;
use keeping::Keeper;
use lesson::use_lesson;
use onward::Onward;
use std::rc::Rc;
use topics::Topics;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub route: Route,
}

async fn origin_of(path: Option<String>, packed: Option<String>) -> Result<CourseOrigin, String> {
    Ok(match (host::carried_course(), path, packed) {
        (Some(json), ..) => CourseOrigin::Json(json),
        (_, Some(path), _) => CourseOrigin::Json(host::fetch_text(&path).await?),
        (.., packed) => packed.map_or(CourseOrigin::Library, CourseOrigin::Link),
    })
}

#[component]
pub fn Practice(Props { route }: &Props) -> Html {
    let origin = use_state(|| None::<Result<CourseOrigin, String>>);
    use_effect_with((route.get("course").map(String::from), route.get("c").map(String::from)), {
        let origin = origin.setter();
        move |(path, packed)| {
            let found = origin_of(path.clone(), packed.clone());
            wasm_bindgen_futures::spawn_local(async move { origin.set(Some(found.await)) });
        }
    });
    let request = (*origin).clone().and_then(Result::ok).map(OpenCourse);
    let job = use_query(request.clone(), 0);
    match (&*origin, job.reply()) {
        (Some(Err(why)), _) => notice(Tone::Bad, text!("course-not-opened"), paragraph(why)),
        (_, Some(course)) => {
            html! { <CourseView key={course.title.clone()} course={course.clone()} route={route.clone()} /> }
        }
        _ => {
            let retry = handler!(job => |()| request.iter().for_each(|it| job.start(it.clone())));
            html! { <JobStatus status={job.status()} stop={job.stopper()} {retry} /> }
        }
    }
}

#[derive(PartialEq, Properties)]
struct CourseProps {
    course: Rc<OpenedCourse>,
    route: Route,
}

#[component]
fn CourseView(CourseProps { course, route }: &CourseProps) -> Html {
    let keeper = use_memo(course.clone(), |course| Keeper::new(course));
    let redraw = use_force_update();
    let progress = keeper.progress();
    let find = |name: &str| course.entries.iter().position(|entry| entry.file.name == name);
    let retired = route.get("e").and_then(|name| course.retired.iter().find(|(old, _)| old.file.name == name));
    let wanted = retired.map(|(_, successor)| &**successor).or(route.get("e"));
    let last_open = course.retired.iter().find(|(old, _)| old.file.name == progress.current);
    let retired = retired.or(last_open.filter(|_| wanted.is_none()));
    let position = wanted.and_then(find).or_else(|| find(last_open.map_or(&progress.current, |it| &it.1))).unwrap_or(0);
    let file = retired.map_or(&course.entries[position], |(old, _)| old).file.clone();
    // Otherwise, Back would lead to an address that means "the exercise that was open last".
    use_effect_with((route.clone(), file.name.clone()), |(route, name)| {
        if route.get("e").is_none() {
            route.clone().with("e", name).replace();
        }
    });
    let linked_seed = route.get("seed").and_then(|seed| seed.parse().ok());
    let fresh_seed = *use_memo(file.name.clone(), |_| random_seed());
    // A link's seed counts when the link is opened. After that, the record leads.
    let applied = use_mut_ref(|| None);
    let link = Some((file.name.clone(), linked_seed));
    let is_new_link = applied.replace(link.clone()) != link;
    let stored = progress.exercises.get(&file.name).cloned();
    let record = match (stored.clone(), linked_seed.filter(|_| is_new_link)) {
        (Some(record), Some(seed)) if record.seed != seed => record.with_linked_seed(seed),
        (Some(record), _) => record,
        (None, seed) => Record::default().with_seed(seed.unwrap_or(fresh_seed)),
    };
    if stored.as_ref() != Some(&record) || (is_new_link && progress.current != file.name) {
        keeper.note(&file.name, record.clone());
    }
    let name = file.name.clone();
    let seed = record.seed;
    let change = handler!(keeper, redraw, name => |change: Change| {
        let mut record = keeper.progress().exercises.remove(&name).unwrap_or_default();
        change(&mut record);
        let is_another = record.seed != seed;
        let new_seed = record.seed;
        keeper.note(&name, record);
        if is_another && linked_seed.is_some() {
            Route::current().with("seed", new_seed).go();
        }
        redraw.force_update();
    });
    let graded = handler!(keeper, name => |score| {
        host::scorm_score(keeper.score());
        host::report_score(&name, &seed.to_string(), score, f64::from(keeper.score()) / 100.0);
    });
    let mut base = route.clone().without("seed").without("review");
    base.view = "practice".into();
    let is_single = route.get("embed") == Some("exercise") || course.entries.len() == 1;
    let next = course.entries.get(position + 1).filter(|_| !is_single);
    let href = |name: &str| base.clone().with("e", name).href();
    let link = base.clone().without("embed").with("e", &name).with("seed", seed).link();
    let to_review = onward::due(course, &progress).into_iter().find(|entry| entry.file.name != name);
    let way_on = match to_review.filter(|_| route.get("review").is_some()) {
        Some(entry) => Some((text!("review-next"), onward::review_of(entry, &base))),
        None => next.map(|next| (text!("exercise-next"), base.clone().with("e", &next.file.name))),
    };
    let onward = (!is_single).then(|| Onward { course: course.clone(), position, base: base.clone(), next: way_on });
    let (lesson, lesson_button) = use_lesson(course, &progress, position, linked_seed.is_none() && !is_single);
    let actions = html! {
        <div class="row small">
            { lesson_button.filter(|_| !is_single) }
            // A link would lead out of the player, to where no score is kept.
            if !keeper.is_in_player() { <CopyButton label={text!("exercise-link")} text={link} /> }
            if let Some(next) = next { <a class="button" href={href(&next.file.name)}>{ text!("exercise-next") }</a> }
        </div>
    };
    let unknown = wanted.filter(|name| find(name).is_none()).map(|name| {
        notice(Tone::Warn, text!("exercise-unknown"), paragraph(&text!("exercise-unknown-reason", name = name)))
    });
    let succession = retired.map(|(_, successor)| successor_notice(&course.entries[position].title, href(successor)));
    let imported = handler!(keeper, redraw => |()| {
        keeper.reload();
        redraw.force_update();
    });
    html! {
        <div class="stack">
            if !is_single {
                <Topics course={course.clone()} progress={keeper.achievements()} {position} route={base} {imported} />
            }
            if !keeper.is_in_player() { { storage::warning(text!("progress-not-kept")) } }
            { unknown }
            { succession }
            { lesson }
            <div><ExerciseView key={name} {file} {record} {change} {graded} {actions} {onward} /></div>
        </div>
    }
}

fn successor_notice(title: &str, href: String) -> Html {
    // Marks the link's place in the sentence.
    const LINK: &str = "\u{fffc}";
    let sentence = text!("exercise-retired-tick", link = LINK);
    let (before, after) = sentence.split_once(LINK).unwrap_or((&sentence, ""));
    notice(Tone::Plain, text!("exercise-retired"), html! { <p>{ before }<a {href}>{ title }</a>{ after }</p> })
}
