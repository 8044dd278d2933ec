//! On small random skeletons, enumeration and Z3 find the same instances.

use crate::grammar::{Rules, expand};
use crate::support::{cases, generate, value_set};
use tracewright::api::Engine;

const INT: &[&str] = &[
    "(#I + #I)",
    "(#I - #I)",
    "(#I * #L)",
    "(#I / #I)",
    "(#I % #L)",
    "(#I & #I)",
    "(#I | #L)",
    "(#I ^ #I)",
    "(#I << #L)",
    "(#I >> #L)",
    "(#I >>> 29)",
    "(- #I)",
    "(~#I)",
    "(#B ? #I : #I)",
    "a[#I & 1]",
    "b[#L]",
    "g[#L & 1][0]",
    "(byte) (#I * 50)",
    "(short) (#I * 9000)",
    "(int) (#I * 3000000000L >> 31)",
    "Math.abs(#I)",
    "Math.max(#I, #I)",
    "Math.floorMod(#I, 3)",
    "#T.length()",
    "(#T.charAt(#L) - 'a')",
    "#T.indexOf(#T)",
    "#T.compareTo(#T)",
    "down(#L & 3)",
    "bump(b)",
    "(switch (#I) { case 0, 1 -> #I; default -> #L; })",
];
const LEAF: &[&str] = &["x", "x", "y", "y", "z", "a[0]", "b.length", "calls", "0", "1", "2", "3"];
const BOOLEAN: &[&str] = &[
    "#I < #I",
    "#I >= #I",
    "#I == #L",
    "#I != #I",
    "#I % 2 == 0",
    "(#B && #B)",
    "(#B || #B)",
    "!(#B)",
    "flag",
    "a == b",
    "#T.equals(#T)",
    "#T.startsWith(#T)",
    "#T.contains(\"b\")",
    "((#B) ^ flag)",
];
const TEXT: &[&str] = &[
    "s",
    "s",
    "\"ab\"",
    "w[#L & 1]",
    "(s + #L)",
    "(#T + 'b')",
    "(flag + s)",
    "#T.substring(#L & 1)",
    "s.toUpperCase()",
];
const STATEMENT: &[&str] = &[
    "x = #I;",
    "y += #I;",
    "z = x++ - --y;",
    "z *= #L;",
    "a[#L & 1] = #I;",
    "b[0] -= #I;",
    "b = #B ? a : new int[] {#L, 1, 2};",
    "g[#L & 1] = b;",
    "s = #T;",
    "w[#L & 1] = #T;",
    "flag = #B;",
    "System.out.print(#L);",
    "System.out.println(#T);",
    "java.util.Arrays.sort(b);",
    "if (#B) { #S } else { #S }",
    "if (#B) { #S #S }",
    "if (#B) ASSERT(#B);",
    "if (#B) return;",
    "for (int @ = 0; @ < (#L & 3); @++) { #S #J #S }",
    "LOOP(range(1, 2)); for (int @ = #L & 3; @ < 3; @++) { #J #S }",
    "{ int @ = #L & 3; do { #J #S } while (@-- > 1); }",
    "for (int @ : b) { z += @; #J }",
    "l@: for (int @ = 0; @ < 2; @++) { while (true) { #S if (#B) continue l@; if (#B) break l@; break; } #S }",
    "switch (#I) { case 0: #S case 1: #S break; default: #S case 2: #S }",
    "switch (s) { case \"a\" -> { #S } case \"b\", \"\" -> { #S } }",
    "try { #S #S } catch (ArithmeticException | IndexOutOfBoundsException @) { #S } finally { #S }",
    "try { if (#B) throw new IllegalStateException(); #S } catch (RuntimeException @) { #S }",
    "ASSERTBLOCK(); { int @ = #I; ASSERT(__impl(@ > 0, #B)); }",
];
const JUMP: &[&str] = &["", "if (#B) break;", "if (#B) continue;"];
const GOAL: &[&str] = &[
    "#B",
    "(x + y + z) % 2 == 0",
    "a[0] <= b[0] + z",
    "__out.length() % 2 == 0",
    "__distinct(b, 2)",
    "s.length() > (z & 1)",
];

const RULES: &[Rules] = &[
    ('I', INT, 0, Some('L')),
    ('L', LEAF, LEAF.len(), None),
    ('B', BOOLEAN, 5, None),
    ('T', TEXT, 4, None),
    ('S', STATEMENT, 14, None),
    ('J', JUMP, JUMP.len(), None),
    ('G', GOAL, GOAL.len(), None),
];

#[test]
fn enumeration_and_z3_agree() {
    let mut telling = 0;
    for seed in cases(150) {
        let body = expand("#S\n#S\n#S\nASSERT(#G);", RULES, 3, seed);
        let skeleton = format!(
            "static int calls;
             static int bump(int[] c) {{ calls++; return c[0]++; }}
             @REC(2) static int down(int n) {{ if (n <= 0) return 1; return n + down(n - 1); }}
             int x = INT(range(-2, 2)), y = INT(list(0, 3)), z = 1; boolean flag = x > 0;
             int[] a = {{INT(range(0, 1)), 2}}, b = a; int[][] g = {{a, {{x}}}};
             String s = STRING(range(0, 1), range('a', 'b')); String[] w = {{s, \"b\"}};\n{body}"
        );
        let [sampled, solved] = [Engine::Sample, Engine::Smt].map(|engine| generate(&skeleton, 100, seed, engine));
        assert!(solved.used_solver && solved.exhausted && solved.notes.is_empty(), "{:?} in\n{skeleton}", solved.notes);
        assert_eq!(value_set(&sampled), value_set(&solved), "{skeleton}");
        assert_eq!(solved.rejections, [], "Z3 proposed values that the interpreter refused in\n{skeleton}");
        telling += usize::from((1..60).contains(&sampled.instances.len()));
    }
    assert!(telling > 60, "only {telling} skeletons had some instances and not all");
}
