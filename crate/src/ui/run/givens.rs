//! The fields for what a run gets: values, input and arguments.

use crate::api::{Givens, Language, Needed, Prepare, Prepared};
use crate::ui::widgets::{checkbox, choice, field, on_value, small_print, with_code};
use crate::words::text;
use yew::prelude::*;

struct Fields<'f> {
    givens: &'f Givens,
    set: &'f Callback<Givens>,
}

impl Fields<'_> {
    fn setter<T: 'static>(&self, apply: impl Fn(&mut Givens, T) + 'static) -> Callback<T> {
        let givens = self.givens.clone();
        self.set.reform(move |value| {
            let mut changed = givens.clone();
            apply(&mut changed, value);
            changed
        })
    }

    fn typing(&self, apply: impl Fn(&mut Givens, String) + 'static) -> Callback<InputEvent> {
        let set = self.setter(apply);
        on_value(move |text| set.emit(text))
    }

    fn line(&self, label: &str, value: String, is_invalid: bool, oninput: Callback<InputEvent>) -> Html {
        html! {
            <label class="field">
                <span>{ with_code(label) }</span>
                <input class="mono" autocomplete="off" autocapitalize="off" spellcheck="false"
                    aria-invalid={is_invalid.then_some("true")} {value} {oninput} />
            </label>
        }
    }

    fn value(&self, Needed { name, ty, text, is_readable }: &Needed) -> Html {
        let typed = self.givens.values.iter().find(|(own, _)| own == name).map_or(text, |(_, typed)| typed);
        let own = name.clone();
        let oninput = self.typing(move |givens, text| {
            givens.values.retain(|(name, _)| *name != own);
            givens.values.push((own.clone(), text));
        });
        html! {
            <div class="stack tight" key={name.clone()}>
                { self.line(&text!("run-value", ty = ty, name = name), typed.clone(), !is_readable, oninput) }
                if !is_readable { <p class="small">{ with_code(&text!("run-value-unreadable", ty = ty)) }</p> }
            </div>
        }
    }

    fn start(&self, Prepared { methods, chosen, needed, .. }: &Prepared) -> Html {
        let all = methods.clone();
        let choose = self.setter(move |givens, position: usize| givens.method = all[position].clone());
        let list = choice(methods.iter().map(String::as_str), *chosen, choose);
        html! {
            <>
                if methods.len() > 1 { { field(text!("run-method"), list) } }
                <>{ for needed.iter().map(|it| self.value(it)) }</>
            </>
        }
    }

    fn console(&self) -> Html {
        let Givens { input, is_input_over, arguments, .. } = self.givens;
        let oninput = self.typing(|givens, text| givens.input = text);
        let area = html! {
            <textarea class="mono" rows="3" autocapitalize="off" spellcheck="false" value={input.clone()} {oninput} />
        };
        let set_end = self.setter(|givens, it| givens.is_input_over = it);
        let set_arguments = self.typing(|givens, text| givens.arguments = text);
        html! {
            <>
                <div class="stack tight">
                    { field(text!("run-input"), area) }
                    { small_print(text!("run-input-advice")) }
                    { checkbox(text!("run-input-ends"), *is_input_over, set_end) }
                </div>
                { self.line(text!("run-arguments"), arguments.clone(), false, set_arguments) }
            </>
        }
    }
}

pub fn view(program: &Prepare, prepared: Option<&Prepared>, set: &Callback<Givens>) -> Html {
    let fields = Fields { givens: &program.givens, set };
    let set_checks = fields.setter(|givens, it| givens.checks_annotations = it);
    html! {
        <>
            { prepared.map(|it| fields.start(it)) }
            if program.language == Language::Java { { fields.console() } }
            { checkbox(text!("run-checks"), program.givens.checks_annotations, set_checks) }
        </>
    }
}
