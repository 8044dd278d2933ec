//! The teacher's words above an exercise.

use crate::api::{Markup, Question, ReadMarkdown};
use crate::ui::widgets::{markup, paragraph};
use crate::ui::{engine::use_query, host};
use crate::worker::from_js;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub question: Rc<Question>,
}

/// Markdown that the light engine cannot read is shown as it was typed, until the full one has read it.
#[component]
pub fn Prompt(Props { question }: &Props) -> Html {
    let unread = &question.unread_prompt;
    let carried = use_memo(unread.clone(), |text| from_js::<Vec<Markup>>(host::carried_prompt(text.as_ref()?)).ok());
    let job = use_query(unread.clone().filter(|_| carried.is_none()).map(ReadMarkdown), 0);
    let read = job.reply();
    let content = match (unread, (*carried).as_ref().or(read.as_deref())) {
        (None, _) if question.prompt.is_empty() => return Html::default(),
        (None, _) => markup(&question.prompt),
        (Some(_), Some(tree)) => markup(tree),
        (Some(text), None) => paragraph(text),
    };
    html! { <div class="prose">{ content }</div> }
}
