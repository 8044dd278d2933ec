//! What is left to run, in the words of the source.

use super::{Executor, LoopRule, Sequent, rules::finally_of, sequent::Item};
use crate::syntax::Span;

const MAX_STATEMENT: usize = 70;

fn excerpt(span: Span, source: &str) -> String {
    let text = span.text(source).split_whitespace().collect::<Vec<_>>().join(" ");
    text.char_indices().nth(MAX_STATEMENT).map_or(text.clone(), |(end, _)| format!("{} …", &text[..end]))
}

fn braced(code: String) -> String {
    if code.starts_with('{') { code } else { format!("{{ {code} }}") }
}

/// The constructs that are open before the active statement, that statement, and all that follows it.
pub fn remaining_program(executor: &Executor, sequent: &Sequent, source: &str) -> [String; 3] {
    let Some(active) = executor.active(sequent) else { return Default::default() };
    let mut before = String::new();
    let mut after = String::new();
    let mut last = active;
    let text = |span| excerpt(span, source);
    let loops = &executor.lowered.loops;
    let in_body =
        |span: Span| span.start >= executor.lowered.body.span.start && span.end <= executor.lowered.body.span.end;
    let again = |index: usize| format!("loop ({}) {{ … }}", loops[index].guard_span.map_or(String::new(), text));
    let continuation = |index: usize, rule| {
        let mut update = String::new();
        loops[index].update.walk(loops, &mut |command| {
            update.extend((command.role == crate::prove::ir::Role::Statement).then(|| text(command.span) + "; "))
        });
        format!("continuation {{ {update}{} }}", if rule == LoopRule::Unwind { again(index) } else { "halt;".into() })
    };
    let mut items = sequent.rest.iter().rev().copied().peekable();
    let first = match items.next_if(|item| !matches!(item, Item::Attempt(..) | Item::Try { .. })) {
        Some(Item::Decide(index, rule)) => format!(
            "if ({}) attempt {} {}",
            text(active),
            braced(text(loops[index].body.span)),
            continuation(index, rule)
        ),
        Some(Item::Again(index)) => again(index),
        Some(Item::Halt(_)) => "halt;".into(),
        Some(_) => text(active),
        None => "/* end of the block */".into(),
    };
    for item in items {
        let (opening, closing) = match item {
            Item::Run(command, span)
                if command.is_nothing() || !in_body(span) || (span.start <= last.start && last.end <= span.end) =>
            {
                continue;
            }
            Item::Run(command, _) if !command.any(loops, |it| it.role == crate::prove::ir::Role::Statement) => continue,
            Item::Run(_, span) | Item::Abrupt(_, span) => {
                last = span;
                ("", text(span))
            }
            Item::Decide(index, _) if loops[index].span == active => continue,
            Item::Decide(index, _) | Item::Again(index) => ("", again(index)),
            Item::Attempt(index, rule) => ("attempt { ", format!("}} {}", continuation(index, rule))),
            Item::Try { command, may_catch } => {
                let catches = if may_catch && command.children().len() > 1 + usize::from(finally_of(command).is_some())
                {
                    " catch …"
                } else {
                    ""
                };
                (
                    "try { ",
                    format!(
                        "}}{catches}{}",
                        finally_of(command).map_or(String::new(), |block| format!(" finally {}", text(block.span)))
                    ),
                )
            }
            Item::Halt(_) => ("", "halt;".into()),
            Item::Label(_) => continue,
        };
        before.insert_str(0, opening);
        after.extend([" ", &closing]);
    }
    [before, first, after]
}
