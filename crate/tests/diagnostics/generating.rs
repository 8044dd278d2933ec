//! Skeletons that give no instances, and what the encoding for Z3 cannot express.

use super::asking::{
    asking_for_none, encoding, encoding_commands, report, sampling, sampling_commands, solving, solving_carelessly,
    solving_in_vain,
};

#[test]
fn refusals() {
    let cases: &[(&str, &str)] = &[
        ("exit_in_an_annotation", "ASSERTBLOCK(); { System.exit(0); } int n = 1;"),
        ("much_output", r#"int n = INT(range(1, 1000)); System.out.print("a".repeat(999999));"#),
    ];
    insta::assert_snapshot!(report(sampling, cases));
}

#[test]
fn inputs() {
    let cases: &[(&str, &str)] = &[("input_without_a_placeholder", "n = n + 1")];
    insta::assert_snapshot!(report(sampling_commands, cases));
}

#[test]
fn counts() {
    let cases: &[(&str, &str)] = &[("no_instances", "int n = 1;")];
    insta::assert_snapshot!(report(asking_for_none, cases));
}

#[test]
fn rejections() {
    let cases: &[(&str, &str)] = &[
        ("assertion", "ASSERT(false);"),
        ("turns", "LOOP(list(2)); for (int i = 0; i < 1; i++) { }"),
        ("recursion", "@REC(1) static void f() { f(); } f();"),
        ("invariant", "INVARIANT(i < 0); for (int i = 0; i < 1; i++) { }"),
        ("exception", "int n = 1 / INT(list(0));"),
        ("own_exception", "class Oops extends RuntimeException { } throw new Oops();"),
        ("no_exception", "/*\nversion = 1\nexceptions = \"always\"\n*/ int n = 1;"),
        ("exit", "System.exit(1);"),
        ("steps", "int n = INT(list(1)); while (n > 0) { }"),
        ("no_java", "byte b = INT(list(200)) + 0;"),
    ];
    insta::assert_snapshot!(report(sampling, cases));
}

#[test]
fn inexpressible() {
    let cases: &[(&str, &str)] = &[
        ("fraction", "ASSERT(INT(list(1, 2)) / 2.0 > 0);"),
        ("long_run", "for (int i = 0; i < 9999999; i++) { }"),
        ("object", "class A { } A a = new A();"),
        ("second_class", "class A { static int n = 1; } A.n++;"),
        ("native_method", "static native void f(); f();"),
        ("long_array_of_strings", "String[] all = new String[300];"),
        ("method_on_a_long_array", "Arrays.sort(new int[2000]);"),
        ("method_with_effects", "System.exit(0);"),
        ("unknown_method", "ASSERT(Integer.bitCount(3) > 0);"),
        ("unknown_method_in_a_comparison", r#"String s = "a"; ASSERT(s == s.trim());"#),
        ("formatted_output", r#"System.out.printf("a"); ASSERT(__out.isEmpty());"#),
        ("distinct_rows", "ASSERT(__distinct(new int[2][1], 2));"),
        ("several_types", r#"ASSERT(("" + (BOOLEAN() ? "a" : 1)).isEmpty());"#),
        ("parsed_text", r#"ASSERT(Integer.parseInt("" + INT(list(1, 2))) > 0);"#),
        ("long_string", r#"String s = "a"; for (int i = 0; i < 11; i++) s += s; ASSERT(s.isEmpty());"#),
        ("identity_of_a_part", r#"String s = "ab"; ASSERT(s.substring(1) == "b");"#),
        ("stored_exception", "Exception e = new Exception(); try { throw e; } finally { }"),
        ("caught_exception", "try { throw new Exception(); } catch (Exception e) { ASSERT(e != null); }"),
        ("summarized_string", r#"String s = ""; INVARIANT(true); while (s.isEmpty()) s += "a";"#),
        ("summarized_store", r#"String[] all = {"a"}; INVARIANT(true); for (int i = 0; i < 1; i++) all[i] = "b";"#),
        (
            "summarized_output",
            "INVARIANT(true); for (int i = 0; i < 1; i++) System.out.print(i); ASSERT(__out.isEmpty());",
        ),
    ];
    insta::assert_snapshot!(report(encoding, cases));
}

#[test]
fn command_encoding() {
    let cases: &[(&str, &str)] = &[("unbounded_integers", "n = 1")];
    insta::assert_snapshot!(report(encoding_commands, cases));
}

#[test]
fn search() {
    let cases: &[(&str, &str)] =
        &[("long_loop", "int n = INT(range(1, 2000)); int k = 0; while (k < n) k++; ASSERT(k > 1500);")];
    insta::assert_snapshot!(report(solving, cases));
}

#[test]
fn spurious_solutions() {
    let cases: &[(&str, &str)] = &[("refused", "int n = INT(list(1)); ASSERT(n == 2);")];
    insta::assert_snapshot!(report(solving_carelessly, cases));
}

#[test]
fn budget() {
    let cases: &[(&str, &str)] = &[("undecided", "int n = INT(range(1, 9));")];
    insta::assert_snapshot!(report(solving_in_vain, cases));
}
