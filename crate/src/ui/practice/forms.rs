//! The controls in which an answer is given.

use crate::api::{Field, Form, Mark, Question, Style};
use crate::ui::widgets::{NumberKeys, choice, on_value, small_print, with_code};
use crate::words::text;
use yew::prelude::*;

pub struct Answering<'a> {
    pub question: &'a Question,
    pub answer: &'a [String],
    pub marks: &'a [Mark],
    /// Takes positions with their new texts.
    pub set: Callback<Vec<(usize, String)>>,
    /// The field that the student has been in last, unless something has been entered since.
    pub aimed_at: Option<usize>,
    pub focused: Callback<usize>,
}

/// Enter checks an answer of one line. Once there are several, it adds a line.
fn submit_on_enter(event: KeyboardEvent, has_lines: bool) {
    if event.key() == "Enter" && !event.shift_key() && (!has_lines || event.ctrl_key()) {
        event.prevent_default();
        let form = event.target_unchecked_into::<web_sys::Element>().closest("form").ok().flatten();
        let button = form.and_then(|form| form.query_selector("button.primary").ok().flatten());
        button.iter().for_each(|button| wasm_bindgen::JsCast::unchecked_ref::<web_sys::HtmlElement>(button).click());
    }
}

impl Answering<'_> {
    fn text(&self, position: usize) -> String {
        self.answer.get(position).cloned().unwrap_or_default()
    }

    fn line_fields(&self) -> Vec<usize> {
        let Form::Fields(fields) = &self.question.form else { return Vec::new() };
        (0..fields.len()).filter(|position| fields[*position].wants_line).collect()
    }

    /// The field that a click on a line fills.
    pub fn line_field(&self) -> Option<usize> {
        let all = self.line_fields();
        let first_empty = all.iter().find(|position| self.text(**position).is_empty());
        let first_wrong = all.iter().find(|position| self.marks.get(**position) == Some(&Mark::Wrong));
        self.aimed_at.filter(|position| all.contains(position)).or(first_empty.or(first_wrong).or(all.last()).copied())
    }

    pub fn chosen_lines(&self) -> Vec<u32> {
        self.line_fields().into_iter().filter_map(|position| self.text(position).trim().parse().ok()).collect()
    }

    fn sign(&self, position: usize) -> Html {
        let (class, sign, word) = match self.marks.get(position) {
            Some(Mark::Right) => ("good", "✓", text!("mark-right")),
            Some(Mark::Wrong) => ("bad", "✗", text!("mark-wrong")),
            Some(Mark::Follows) => ("warn", "→", text!("mark-follows")),
            Some(Mark::Unreadable) => ("warn", "?", text!("mark-unreadable")),
            _ => return html! { <span class="sign" /> },
        };
        html! { <span class={classes!("sign", class)} role="img" aria-label={word}>{ sign }</span> }
    }

    fn input(&self, position: usize, label: Option<String>, style: Style) -> Html {
        let set = self.set.reform(move |text| vec![(position, text)]);
        let value = self.text(position);
        let keys = NumberKeys::when(self.question.wants_number(position));
        let minus = keys.minus(&value, &set).filter(|_| !self.line_fields().contains(&position));
        let oninput = on_value::<InputEvent>(move |text| set.emit(text));
        let onfocus = self.focused.reform(move |_| position);
        let invalid = matches!(self.marks.get(position), Some(Mark::Wrong | Mark::Unreadable)).then_some("true");
        let has_lines = value.trim_end().contains('\n') || self.question.solution[position].trim_end().contains('\n');
        let rows = value.split('\n').count().max(if has_lines { 4 } else { 1 }).to_string();
        html! {
            <span class="marked">
                if style == Style::Printed {
                    <textarea class="mono" autocapitalize="off" spellcheck="false" aria-invalid={invalid}
                        {rows} {value} {oninput} onkeydown={move |event| submit_on_enter(event, has_lines)} />
                } else {
                    <input class="mono" autocomplete="off" autocapitalize="off" spellcheck="false"
                        aria-label={label} aria-invalid={invalid} inputmode={keys.mode()} {value} {oninput} {onfocus} />
                    { minus }
                }
                { self.sign(position) }
            </span>
        }
    }

    /// Also where this instance does not, which would tell about its answer.
    fn may_print_a_tab(&self, position: usize) -> bool {
        self.question.code.contains("\\t") || self.question.solution[position].contains('\t')
    }

    fn field(&self, position: usize, field: &Field) -> Html {
        html! {
            <div class="stack tight prose">
                if !field.context.is_empty() { <p>{ with_code(&field.context) }</p> }
                <label class="field">
                    <span>{ with_code(&field.label) }</span>
                    { self.input(position, None, field.style) }
                </label>
                if self.line_field() == Some(position) { { small_print(text!("form-tap-line")) } }
                if field.style == Style::Printed && self.may_print_a_tab(position) {
                    <p class="quiet small">{ with_code(text!("form-tab")) }</p>
                }
            </div>
        }
    }

    fn table(&self, columns: &[String], rows: &[String]) -> Html {
        let row = |(number, name): (usize, &String)| {
            let cell = |(column, position): (&String, usize)| match self.question.solution[position].is_empty() {
                true => html! { <td class="quiet">{ "–" }</td> },
                false => html! { <td>{ self.input(position, Some(format!("{column}, {name}")), Style::Value) }</td> },
            };
            let cells = columns.iter().zip(number * columns.len()..).map(cell);
            html! { <tr><th scope="row">{ name }</th>{ for cells }</tr> }
        };
        let headings = columns.iter().map(|name| html! { <th scope="col" class="mono">{ name }</th> });
        html! {
            <div class="scrolls"><table class="trace">
                <thead><tr><th scope="col">{ text!("form-moment") }</th>{ for headings }</tr></thead>
                <tbody>{ for rows.iter().enumerate().map(row) }</tbody>
            </table></div>
        }
    }

    fn options(&self, options: &[String], multiple: bool, are_code: bool) -> Html {
        let option = |(position, text): (usize, &String)| {
            let checked = !self.text(position).is_empty();
            let touched = (0..options.len()).filter(|other| *other == position || !multiple);
            let ticks: Vec<_> = touched
                .map(|other| (other, if other == position && !checked { "x".into() } else { String::new() }))
                .collect();
            let onchange = self.set.reform(move |_| ticks.clone());
            html! {
                <label class="option">
                    <input type={if multiple { "checkbox" } else { "radio" }} name="option" {checked} {onchange} />
                    <span class={are_code.then_some("mono")}>{ text }</span>
                </label>
            }
        };
        let legend = if multiple { text!("form-choose-all") } else { text!("form-choose-one") };
        html! {
            <fieldset class="stack tight">
                <legend class="quiet small">{ legend }</legend>
                { for options.iter().enumerate().map(option) }
            </fieldset>
        }
    }

    fn rank(&self, position: usize, item: &str, count: usize) -> Html {
        let ranks: Vec<String> = ["–".into()].into_iter().chain((1..=count).map(|rank| rank.to_string())).collect();
        let choose = self
            .set
            .reform(move |rank: usize| vec![(position, if rank == 0 { String::new() } else { rank.to_string() })]);
        let list = choice(ranks.iter().map(String::as_str), self.text(position).parse().unwrap_or(0), choose);
        html! { <label class="option">{ list }<span class="grow">{ item }</span>{ self.sign(position) }</label> }
    }

    pub fn view(&self) -> Html {
        match &self.question.form {
            Form::Fields(fields) => {
                fields.iter().enumerate().map(|(position, field)| self.field(position, field)).collect()
            }
            Form::Table { columns, rows } => self.table(columns, rows),
            Form::Choice { options, multiple, are_code } => self.options(options, *multiple, *are_code),
            Form::Order(items) => {
                items.iter().enumerate().map(|(position, item)| self.rank(position, item, items.len())).collect()
            }
        }
    }
}
