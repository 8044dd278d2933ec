//! What the editor starts with, and what it completes.

use crate::ui::widgets::Completion;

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

pub const COMPLETIONS: &[Completion] = &[
    Completion { label: "requires", snippet: "requires ${true};", detail: "what holds at the start" },
    Completion { label: "ensures", snippet: "ensures ${true};", detail: "what holds at the end" },
    Completion { label: "invariant", snippet: "invariant ${true}", detail: "holds at each test of a loop" },
    Completion { label: "loop_invariant", snippet: "loop_invariant ${true};", detail: "the same, in JML" },
    Completion { label: "decreases", snippet: "decreases ${term}", detail: "shrinks in each turn" },
    Completion { label: "\\forall", snippet: "(\\forall int k; 0 <= k && k < ${n}; ${true})", detail: "for all" },
    Completion { label: "\\exists", snippet: "(\\exists int k; 0 <= k && k < ${n}; ${true})", detail: "for some" },
];
