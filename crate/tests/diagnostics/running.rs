//! Runs that Tracewright ends because it cannot vouch for them.

use super::asking::{commands, report, running};

#[test]
fn limits() {
    let cases: &[(&str, &str)] = &[
        ("depth", "static void f() { f(); } f();"),
        ("memory", "int[] all = new int[100000000];"),
        ("output", r#"while (true) System.out.print("a".repeat(100000));"#),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn unbounded_limits() {
    let cases: &[(&str, &str)] = &[("digits", "n = 2; while (true) n = n * n")];
    insta::assert_snapshot!(report(commands, cases));
}

#[test]
fn library() {
    let cases: &[(&str, &str)] = &[
        ("native_method", "static native void f(); f();"),
        ("made_up_message", r#"try { "a".concat(null); } catch (Exception e) { e.getMessage(); }"#),
        ("interned_string", r#"String s = "a".repeat(2); s.intern(); boolean b = s == "aa";"#),
        ("numeric_value", "Character.getNumericValue('½');"),
        ("null_to_format", r#"String.format("%s", null);"#),
        ("unknown_format", r#"String.format("%a", 1.0);"#),
        ("clashing_flags", r#"String.format("%-05d", 1);"#),
        ("no_character", r#"String.format("%c", -1);"#),
        ("hexadecimal_fraction", r#"Double.parseDouble("0x1p3");"#),
        ("big_integer", r#"String.format("%d", java.math.BigInteger.ONE);"#),
        ("lookahead", r#""a".matches("(?=a)a");"#),
        ("missing_group", r#""a".replaceAll("a", "$2");"#),
    ];
    insta::assert_snapshot!(report(running, cases));
}
