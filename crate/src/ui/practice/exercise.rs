//! One exercise: it gets the question for a seed, and keeps the last one in view until the next is there.

use super::onward::Onward;
use super::{actions::Change, sheet::Sheet};
use crate::api::{File, Pose, Question, progress::Record};
use crate::ui::engine::{Status, use_job};
use crate::ui::widgets::{JobStatus, handler};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone)]
struct Posed {
    asked: Pose,
    question: Rc<Question>,
}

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
    /// An exercise that stands alone has none.
    #[prop_or_default]
    pub onward: Option<Onward>,
}

#[component]
pub fn ExerciseView(Props { file, record, change, graded, actions, onward }: &Props) -> Html {
    let pose = Pose { file: file.clone(), seed: record.seed };
    let job = use_job::<Pose>();
    let shown = use_state(|| None::<Posed>);
    let start = handler!(job, shown, pose => |()| {
        let shown = shown.clone();
        let asked = pose.clone();
        job.start_then(pose.clone(), move |question| {
            shown.set(Some(Posed { asked: asked.clone(), question: Rc::new(question.clone()) }))
        });
    });
    use_effect_with(pose.clone(), {
        let start = start.clone();
        move |_| start.emit(())
    });
    let current = (*shown).clone().filter(|_| !matches!(job.status(), Status::Failed(_)));
    html! {
        <div class="stack">
            <JobStatus status={job.status()} stop={job.stopper()} retry={start} />
            if let Some(Posed { asked, question }) = current {
                <div class="row apart"><h1>{ &question.title }</h1>{ actions.clone() }</div>
                <Sheet is_current={asked == pose} pose={asked} {question} record={record.clone()} {change} {graded}
                    onward={onward.clone()} />
            }
        </div>
    }
}
