//! A table of variants, and plots in which an unfair one stands out.

use crate::api::{File, Inspect, Variant};
use crate::ui::{
    engine::use_query,
    widgets::{JobStatus, Tone, one_line, problem_notice},
};
use yew::prelude::*;

const SAMPLED: usize = 100;
const BARS: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub file: File,
}

fn plot(title: &'static str, bars: Vec<(String, usize)>) -> Html {
    let most = bars.iter().map(|bar| bar.1).max().unwrap_or(1);
    let bar = |(label, count): &(String, usize)| {
        html! { <li><span class="mono">{ label }</span><span><i style={format!("width: {}%", 100 * count / most.max(1))} /></span><span>{ count }</span></li> }
    };
    html! { <figure class="stack tight grow"><figcaption class="caption">{ title }</figcaption><ul class="plot bare small">{ for bars.iter().map(bar) }</ul></figure> }
}

fn answers(variants: &[Variant]) -> Vec<(String, usize)> {
    let mut left: Vec<&str> = variants.iter().map(|it| &*it.answer).collect();
    let most_frequent = |_| {
        let (count, answer) =
            left.iter().map(|answer| (left.iter().filter(|other| *other == answer).count(), *answer)).max()?;
        left.retain(|other| *other != answer);
        Some((one_line(answer, 12), count))
    };
    (0..BARS).map_while(most_frequent).collect()
}

fn lengths(variants: &[Variant]) -> Vec<(String, usize)> {
    let steps = || variants.iter().map(|it| it.steps);
    let least = steps().min().unwrap_or(0);
    let most = steps().max().unwrap_or(0);
    let width = (most - least) / BARS + 1;
    let bar = |from: usize| {
        (
            if width == 1 { from.to_string() } else { format!("{from}–{}", from + width - 1) },
            steps().filter(|own| (from..from + width).contains(own)).count(),
        )
    };
    (least..=most).step_by(width).map(bar).collect()
}

#[component]
pub fn Variants(Props { file }: &Props) -> Html {
    let job = use_query(Some(Inspect { file: file.clone(), wanted: SAMPLED }), 0);
    let row = |it: &Variant| html! { <tr><td class="mono">{ it.values.join(", ") }</td><td class="mono">{ one_line(&it.answer, 200) }</td><td>{ it.steps }</td></tr> };
    html! {
        <div class="stack">
            <JobStatus status={job.status()} stop={job.stopper()} />
            if let Some(reply) = job.reply() {
                <p>{ match reply.variants.len() { 1 => "1 variant.".into(), count => format!("{count} variants.") } }{ " To hold their lengths within a band, set the fewest and most steps under Header." }</p>
                { for reply.warnings.iter().map(|warning| problem_notice(warning, Tone::Warn, None)) }
                <div class="row plots">{ plot("Most frequent answers", answers(&reply.variants)) }{ plot("Steps of a run", lengths(&reply.variants)) }</div>
                <div class="scrolls" tabindex="0" role="group" aria-label="Variants"><table class="small">
                    <thead><tr><th>{ "Values" }</th><th>{ "Answer" }</th><th>{ "Steps" }</th></tr></thead>
                    <tbody>{ for reply.variants.iter().map(row) }</tbody>
                </table></div>
            }
        </div>
    }
}
