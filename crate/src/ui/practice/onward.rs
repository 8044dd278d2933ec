//! Where a student goes from an exercise: to the next one, to a review, or to one that tests a belief.

use crate::api::{Entry, File, OpenedCourse, Retest, progress::CourseProgress};
use crate::ui::engine::use_job;
use crate::ui::widgets::{JobStatus, button, handler, random_seed};
use crate::ui::{host, route::Route};
use crate::words::text;
use std::rc::Rc;
use yew::prelude::*;

/// An exercise's surroundings.
#[derive(Clone, PartialEq)]
pub struct Onward {
    pub course: Rc<OpenedCourse>,
    pub position: usize,
    /// With no exercise and no seed.
    pub base: Route,
    /// What the main button says and where it leads, once the exercise is done.
    pub next: Option<(&'static str, Route)>,
}

/// Those that are due, the longest overdue first.
pub fn due<'c>(course: &'c OpenedCourse, progress: &CourseProgress) -> Vec<&'c Entry> {
    let today = host::today();
    let day = |entry: &Entry| progress.exercises.get(&entry.file.name)?.habit.review.map(|review| review.due);
    let mut all: Vec<&Entry> =
        course.entries.iter().filter(|entry| day(entry).is_some_and(|day| day <= today)).collect();
    all.sort_by_key(|entry| day(entry));
    all
}

/// A review is on a new instance.
pub fn review_of(entry: &Entry, base: &Route) -> Route {
    base.clone().with("e", &entry.file.name).with("seed", random_seed()).with("review", 1)
}

impl Onward {
    /// The other exercises, the nearest first.
    fn neighbours(&self) -> Vec<File> {
        let entries = &self.course.entries;
        let distances = 1..entries.len();
        let positions =
            distances.flat_map(|distance| [self.position.checked_add(distance), self.position.checked_sub(distance)]);
        positions.filter_map(|position| Some(entries.get(position?)?.file.clone())).collect()
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub onward: Onward,
    pub belief: String,
}

#[component]
pub fn RetestButton(Props { onward, belief }: &Props) -> Html {
    let job = use_job::<Retest>();
    let find = handler!(job, onward, belief => |_| {
        let base = onward.base.clone();
        let request = Retest { files: onward.neighbours(), belief: belief.clone(), seed: random_seed() };
        job.start_then(request, move |found| {
            found.iter().for_each(|(name, seed)| base.clone().with("e", name).with("seed", seed).go())
        });
    });
    html! {
        <>
            { button(text!("outcome-retest"), find) }
            if job.reply().is_some_and(|found| found.is_none()) { <p>{ text!("outcome-no-retest") }</p> }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}
