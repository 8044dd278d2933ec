//! The Prove view: an editor that checks while the student types.

mod calculus;
mod pipeline;
mod symbolic;
mod verdict;

use super::{
    engine::{Status, use_query},
    program_file::use_program_file,
    shelf::Kept,
    stepper::Stepper,
    storage,
    suggestions::Suggestions,
    widgets::{Completion, Editor, JobStatus, Note, choice, field, handler, tabs},
};
use crate::api::{EXAMPLES, Failure, File, Language, Method, Runnable, Span, Verify};
use std::rc::Rc;
use yew::prelude::*;

/// How long typing has to pause before the text is checked.
pub const PAUSE_MS: u32 = 250;

pub const FIRST_PROGRAM: &str = "\
// The invariant is too weak. What else stays true in every turn?
requires n >= 0;
ensures s == 2 * n;
s = 0;
i = 0;
while (i < n)
  invariant i <= n
  decreases n - i
{
  s = s + 2;
  i = i + 1
}
";

const LANGUAGES: [(Language, &str); 2] = [(Language::Commands, "Command language"), (Language::Java, "Java")];
const METHODS: [(Method, &str); 5] = [
    (Method::Auto, "Automatic"),
    (Method::Calculus, "Calculus"),
    (Method::Wp, "wp"),
    (Method::Sp, "sp"),
    (Method::Symbolic, "Symbolic"),
];

const COMPLETIONS: &[Completion] = &[
    Completion { label: "requires", snippet: "requires ${true};", detail: "what holds at the start" },
    Completion { label: "ensures", snippet: "ensures ${true};", detail: "what holds at the end" },
    Completion { label: "invariant", snippet: "invariant ${true}", detail: "holds at each test of a loop" },
    Completion { label: "loop_invariant", snippet: "loop_invariant ${true};", detail: "the same, in JML" },
    Completion { label: "decreases", snippet: "decreases ${term}", detail: "shrinks in each turn" },
    Completion { label: "\\forall", snippet: "(\\forall int k; 0 <= k && k < ${n}; ${true})", detail: "for all" },
    Completion { label: "\\exists", snippet: "(\\exists int k; 0 <= k && k < ${n}; ${true})", detail: "for some" },
];

/// The program, and how the panes beside it can point into it.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub source: String,
    pub language: Language,
    pub selection: Span,
    pub reveal: Callback<Span>,
    /// Opens a run in the stepper.
    pub step_through: Callback<Runnable>,
}

impl Subject {
    fn is(&self, source: &str, language: Language) -> bool {
        self.source == source && self.language == language
    }
}

#[component]
pub fn Prove() -> Html {
    let file = use_program_file("prove", FIRST_PROGRAM, Language::Commands);
    let source = file.source.clone();
    let language = file.language;
    let method = use_state(|| 0);
    let overflow = use_state(|| false);
    let tab = use_state(|| 0);
    let selection = use_state_eq(Span::default);
    let revealed = use_state(|| None);
    let run = use_state(|| None::<Runnable>);
    let request = Verify { source: source.clone(), language, method: METHODS[*method].0, overflow: *overflow };
    let job = use_query(Some(request.clone()), PAUSE_MS);
    let reply = job.reply_if(|asked| *asked == request);
    let is_busy = matches!(job.status(), Status::Busy(_));

    let reveal = handler!(revealed, selection => |span| {
        revealed.set(Some(Rc::new(span)));
        selection.set(span);
    });
    use_effect_with(source.clone(), {
        let revealed = revealed.setter();
        let run = run.setter();
        move |_| {
            revealed.set(None);
            run.set(None);
        }
    });
    let load_example = handler!(file => |position: usize| {
        let example = position.checked_sub(1).and_then(|position| EXAMPLES.get(position));
        let example = example.map(|(name, text)| File { name: name.to_string(), source: text.to_string() });
        let example = example.map(|file| Kept { file, is_from_example: true });
        example.or(file.shelf.own().cloned()).into_iter().for_each(|chosen| file.replace.emit(chosen));
    });
    let subject = Subject {
        source: source.clone(),
        language,
        selection: *selection,
        reveal: reveal.clone(),
        step_through: handler!(run => |it| run.set(Some(it))),
    };
    let (notes, mut marks) = match (job.status(), &reply) {
        (Status::Failed(Failure::Input(problems)), _) => (problems.iter().map(Note::error).collect(), Vec::new()),
        (_, Some(reply)) => verdict::annotations(reply),
        _ => Default::default(),
    };
    marks.extend(revealed.iter().map(|span: &Rc<Span>| (**span, "focus")));
    let example = EXAMPLES.iter().position(|(_, text)| *text == source).map_or(0, |position| position + 1);
    let is_unreadable = matches!(job.status(), Status::Failed(Failure::Input(_)));
    let summary = match &reply {
        Some(reply) => Some(verdict::summary(reply, &subject)),
        None => is_busy.then(verdict::pending),
    };
    let pane = match *tab {
        _ if is_unreadable => html! { <p class="quiet">{ "This appears once the program can be read." }</p> },
        0 => html! { <calculus::Selection subject={subject.clone()} /> },
        1 => html! { <calculus::Tree subject={subject.clone()} /> },
        2 => html! { <pipeline::Stages subject={subject.clone()} /> },
        _ => html! { <symbolic::Symbolic subject={subject.clone()} /> },
    };
    html! {
        <div class="stack" ondragover={|event: DragEvent| event.prevent_default()} ondrop={file.on_drop()}>
            <div class="row apart ends">
                <h1>{ "Prove a program" }</h1>
                <div class="row ends">
                    { field("Example", choice(["Your own"].into_iter().chain(EXAMPLES.iter().map(|(name, _)| *name)), example, load_example)) }
                    { field("Language", choice(LANGUAGES.map(|it| it.1), usize::from(language == Language::Java), file.set_language.reform(|at: usize| LANGUAGES[at].0))) }
                    { field("Method", choice(METHODS.map(|it| it.1), *method, handler!(method => |at| method.set(at)))) }
                </div>
            </div>
            { storage::warning("Your program is") }
            <div class="columns">
                <div class="stack tight">
                    <Editor key={language.extension()} text={source} {language} label="Program" onchange={file.edit.clone()} {notes} {marks} completions={COMPLETIONS}
                        onselect={handler!(selection => |span| selection.set(span))} reveal={(*revealed).clone()} />
                    <div class="row apart small" key="below">
                        <span class="quiet">{ "Write && || ! ==> <= forall, or ∧ ∨ ¬ ⇒ ≤ ∀." }</span>
                        if language == Language::Java {
                            <label class="row"><input type="checkbox" checked={*overflow} onchange={handler!(overflow => |_| overflow.set(!*overflow))} />{ "Check overflow" }</label>
                        }
                    </div>
                    <div class="stack tight" key="file">{ file.controls() }</div>
                </div>
                <section class="card stack" aria-label="Verdict" aria-busy={is_busy.to_string()}>
                    <div class="stack" role="status">{ summary }</div>
                    { is_unreadable.then(|| file.language_offer()).flatten() }
                    <JobStatus status={job.status()} stop={job.stopper()} retry={handler!(job => |()| job.start(request.clone()))} {reveal} />
                    { reply.as_ref().map(|reply| verdict::obligations(reply, &subject)) }
                    <Suggestions source={subject.source.clone()} {language} at={subject.selection} />
                </section>
            </div>
            if let Some(run) = (*run).clone() { <Stepper {run} start={usize::MAX} takes_focus=true /> }
            <section class="card stack">
                { tabs(&["Selected command", "Derivation", "Pipeline", "Symbolic execution"], *tab, handler!(tab => |at| tab.set(at))) }
                { pane }
            </section>
        </div>
    }
}
