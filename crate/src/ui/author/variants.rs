//! A table of variants, and plots in which an unfair one stands out.

use crate::api::{File, Inspect, Inspected, Variant};
use crate::ui::{
    engine::use_query,
    widgets::{JobStatus, Tone, one_line, problem_notice},
};
use yew::prelude::*;

const SAMPLED: usize = 100;
const BARS: usize = 8;

struct Bar {
    label: String,
    count: usize,
}

fn plot(title: &'static str, bars: &[Bar]) -> Html {
    let most = bars.iter().map(|bar| bar.count).max().unwrap_or(0).max(1);
    let row = |Bar { label, count }: &Bar| {
        html! {
            <li>
                <span class="mono">{ label }</span>
                <span><i style={format!("width: {}%", 100 * count / most)} /></span>
                <span>{ count }</span>
            </li>
        }
    };
    html! {
        <figure class="stack tight grow">
            <figcaption class="caption">{ title }</figcaption>
            <ul class="plot bare small">{ for bars.iter().map(row) }</ul>
        </figure>
    }
}

fn answers(variants: &[Variant]) -> Vec<Bar> {
    let mut left: Vec<&str> = variants.iter().map(|it| &*it.answer).collect();
    let take_most_frequent = |_| {
        let frequency = |answer: &str| left.iter().filter(|other| **other == answer).count();
        let (count, answer) = left.iter().map(|answer| (frequency(answer), *answer)).max()?;
        left.retain(|other| *other != answer);
        Some(Bar { label: one_line(answer, 12), count })
    };
    (0..BARS).map_while(take_most_frequent).collect()
}

fn lengths(variants: &[Variant]) -> Vec<Bar> {
    let steps = || variants.iter().map(|it| it.steps);
    let least = steps().min().unwrap_or(0);
    let most = steps().max().unwrap_or(0);
    let width = (most - least) / BARS + 1;
    let bar = |from: usize| Bar {
        label: if width == 1 { from.to_string() } else { format!("{from}–{}", from + width - 1) },
        count: steps().filter(|own| (from..from + width).contains(own)).count(),
    };
    (least..=most).step_by(width).map(bar).collect()
}

fn table(variants: &[Variant]) -> Html {
    let row = |variant: &Variant| {
        html! {
            <tr>
                <td class="mono">{ variant.values.join(", ") }</td>
                <td class="mono">{ one_line(&variant.answer, 200) }</td>
                <td>{ variant.steps }</td>
            </tr>
        }
    };
    html! {
        <div class="scrolls" tabindex="0" role="group" aria-label="Variants">
            <table class="small">
                <thead><tr><th>{ "Values" }</th><th>{ "Answer" }</th><th>{ "Steps" }</th></tr></thead>
                <tbody>{ for variants.iter().map(row) }</tbody>
            </table>
        </div>
    }
}

fn report(Inspected { variants, warnings, .. }: &Inspected) -> Html {
    let number = match variants.len() {
        1 => "1 variant.".into(),
        count => format!("{count} variants."),
    };
    html! {
        <>
            <p>{ number }{ " To hold their lengths within a band, set the fewest and most steps under Header." }</p>
            { for warnings.iter().map(|warning| problem_notice(warning, Tone::Warn, None)) }
            <div class="row plots">
                { plot("Most frequent answers", &answers(variants)) }
                { plot("Steps of a run", &lengths(variants)) }
            </div>
            { table(variants) }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub file: File,
}

#[component]
pub fn Variants(Props { file }: &Props) -> Html {
    let job = use_query(Some(Inspect { file: file.clone(), wanted: SAMPLED }), 0);
    html! {
        <div class="stack">
            <JobStatus status={job.status()} stop={job.stopper()} />
            { job.reply().as_deref().map(report) }
        </div>
    }
}
