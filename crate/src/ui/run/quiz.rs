//! “Quiz me”: the stepper halts before each step that matters, and asks what it will do.

use crate::api::{AskNext, Outcome, Predict, Predicted, QuizQuestion, Sight, Sought, Steppable, Upcoming};
use crate::ui::engine::{Job, use_job};
use crate::ui::widgets::{JobStatus, NumberKeys, Tone, button, handler, on_value, one_line, with_code};
use crate::words::text;
use std::rc::Rc;
use yew::prelude::*;

const MAX_QUOTED_CODE: usize = 90;

#[derive(Clone, Default)]
enum Phase {
    #[default]
    Off,
    Asking(QuizQuestion),
    Answered(QuizQuestion, Predicted),
    /// With the reason.
    Over(String),
}

#[derive(Clone)]
pub struct Quiz {
    at: Steppable,
    sight: Option<Rc<Sight>>,
    phase: UseStateHandle<Phase>,
    answer: UseStateHandle<String>,
    /// How many were right, and how many were asked.
    score: UseStateHandle<(usize, usize)>,
    asking: Job<AskNext>,
    grading: Job<Predict>,
    /// The stepper is free again.
    release: Callback<()>,
    /// The field, or the button that goes on.
    focus: NodeRef,
}

#[hook]
pub fn use_quiz(at: &Steppable, sight: Option<Rc<Sight>>, release: Callback<()>) -> Quiz {
    let quiz = Quiz {
        at: at.clone(),
        sight,
        phase: use_state(Phase::default),
        answer: use_state(String::new),
        score: use_state(|| (0, 0)),
        asking: use_job(),
        grading: use_job(),
        release,
        focus: use_node_ref(),
    };
    use_effect_with((quiz.horizon(), *quiz.score, quiz.focus.clone()), |(.., focus)| {
        drop(focus.cast::<web_sys::HtmlElement>().map(|it| it.focus()))
    });
    quiz
}

impl Quiz {
    /// The step that is shown, and beyond which the student may not look.
    pub fn horizon(&self) -> Option<usize> {
        match &*self.phase {
            Phase::Asking(question) => Some(question.step - 1),
            Phase::Answered(question, _) => Some(question.step),
            Phase::Off | Phase::Over(_) => None,
        }
    }

    fn end(&self, phase: Phase) {
        self.release.emit(());
        self.phase.set(phase);
    }

    fn ask_from(&self, step: usize) {
        let quiz = self.clone();
        self.grading.clear();
        self.asking.start_then(AskNext(self.at.clone(), step), move |upcoming| match upcoming {
            Upcoming::Question(question) => {
                quiz.answer.set(String::new());
                quiz.phase.set(Phase::Asking(question.clone()));
            }
            Upcoming::NoMore => quiz.end(Phase::Over(text!("quiz-no-more").into())),
            Upcoming::OutOfReach(steps) => quiz.end(Phase::Over(text!("quiz-out-of-reach", steps = steps))),
        });
    }

    fn check(&self, answer: String) {
        let Phase::Asking(question) = (*self.phase).clone() else { return };
        let quiz = self.clone();
        self.answer.set(answer.clone());
        self.grading.start_then(Predict { at: self.at.clone(), step: question.step, answer }, move |predicted| {
            let (right, asked) = *quiz.score;
            if predicted.graded.outcome != Outcome::Unreadable {
                quiz.score.set((right + usize::from(predicted.graded.outcome == Outcome::Correct), asked + 1));
                quiz.phase.set(Phase::Answered(question.clone(), predicted.clone()));
            }
        });
    }

    pub fn switch(&self) -> Html {
        let quiz = self.clone();
        if self.horizon().is_some() {
            return button(text!("quiz-stop"), Callback::from(move |_| quiz.end(Phase::Off)));
        }
        let step = self.sight.as_ref().filter(|it| it.stop < it.last_stop).map_or(0, |it| it.steps);
        let start = Callback::from(move |_| {
            quiz.score.set((0, 0));
            quiz.ask_from(step);
        });
        button(text!("quiz-start"), start)
    }

    /// While the question is about a line, a click on one answers it.
    pub fn on_line(&self) -> Option<Callback<u32>> {
        let quiz = self.clone();
        let is_about_a_line = matches!(&*self.phase, Phase::Asking(QuizQuestion { sought: Sought::Line, .. }));
        is_about_a_line.then(|| Callback::from(move |line: u32| quiz.check(line.to_string())))
    }

    fn question(&self, QuizQuestion { line, span, sought, is_a_number, .. }: &QuizQuestion, source: &str) -> Html {
        let code = one_line(span.text(source), MAX_QUOTED_CODE).replace('`', "'");
        let task = match sought {
            Sought::Value(name) => text!("quiz-value", line = line, code = code, name = name),
            Sought::Result => text!("quiz-result", line = line, code = code),
            Sought::Line => text!("quiz-line", line = line, code = code),
        };
        let quiz = self.clone();
        let submit = handler!(quiz => |event: MouseEvent| {
            event.prevent_default();
            quiz.check((*quiz.answer).clone());
        });
        let set = handler!(quiz => |text| quiz.answer.set(text));
        let keys = NumberKeys::when(*is_a_number);
        let minus = keys.minus(&self.answer, &set);
        let request = self.grading.reply().map(|it| it.graded.messages.join(" "));
        html! {
            <form class="notice warn quiz">
                <label class="row">
                    <span>{ with_code(&task) }</span>
                    <span class="marked">
                        <input class="mono" autocomplete="off" autocapitalize="off" spellcheck="false"
                            inputmode={keys.mode()} value={(*self.answer).clone()} ref={self.focus.clone()}
                            oninput={on_value::<InputEvent>(move |text| set.emit(text))} />
                        { minus }
                    </span>
                </label>
                <button class="primary" onclick={submit}>{ text!("quiz-check") }</button>
                <span role="status">{ request.as_deref().map(with_code) }</span>
            </form>
        }
    }

    fn score(&self) -> Option<String> {
        let (right, asked) = *self.score;
        (asked > 0).then(|| text!("quiz-score", right = right, asked = asked))
    }

    fn verdict(&self, question: &QuizQuestion, Predicted { graded, truth }: &Predicted) -> Html {
        let truth = truth.replace('`', "'");
        let (tone, mark) = match graded.outcome {
            Outcome::Correct => (Tone::Good, text!("quiz-right").into()),
            _ => (Tone::Bad, text!("quiz-wrong", answer = one_line(&self.answer, 40))),
        };
        let fact = match &question.sought {
            Sought::Value(name) => text!("quiz-true-value", name = name, value = truth),
            Sought::Result => text!("quiz-true-result", value = truth),
            Sought::Line => text!("quiz-true-line", line = truth),
        };
        let belief = graded.diagnosis.iter().flat_map(|it| [it.assumption.clone(), it.truth.clone()]);
        let sentences: Vec<String> =
            [fact].into_iter().chain(graded.messages.clone()).chain(belief).chain(self.score()).collect();
        let quiz = self.clone();
        let step = question.step + 1;
        html! {
            <div class={classes!("notice", "quiz", tone.class())}>
                <p role="alert"><b>{ mark }</b>{ " " }{ with_code(&sentences.join(" ")) }</p>
                <button type="button" class="primary" ref={self.focus.clone()} onclick={move |_| quiz.ask_from(step)}>
                    { text!("quiz-next") }
                </button>
            </div>
        }
    }

    pub fn view(&self, source: &str) -> Html {
        let content = match &*self.phase {
            Phase::Off => Html::default(),
            Phase::Asking(question) => self.question(question, source),
            Phase::Answered(question, predicted) => self.verdict(question, predicted),
            Phase::Over(reason) => html! { <p class="notice quiz" role="alert">{ reason }{ " " }{ self.score() }</p> },
        };
        html! {
            <>
                { content }
                <JobStatus status={self.asking.status()} stop={self.asking.stopper()} />
                <JobStatus status={self.grading.status()} stop={self.grading.stopper()} />
            </>
        }
    }
}
