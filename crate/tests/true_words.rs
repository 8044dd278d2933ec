//! What the command line says, for each kind of program about which it is easy to say something false.

use crate::command_line::with_arguments;
use crate::support::{exercise, grade};
use tracewright::api::Outcome;

fn said(command: &str, source: &str, more: &[&str]) -> String {
    let done = with_arguments(&[&[command, "A.java"], more].concat(), "A.java", source);
    done.output + &done.errors
}

fn verdict(source: &str) -> String {
    let reply = with_arguments(&["verify", "A.java", "--json"], "A.java", source).json();
    reply["verdict"].as_str().unwrap_or("refused").into()
}

#[track_caller]
fn assert_says(text: &str, has: &[&str], lacks: &[&str]) {
    has.iter().for_each(|words| assert!(text.contains(words), "no {words:?} in\n{text}"));
    lacks.iter().for_each(|words| assert!(!text.contains(words), "{words:?} in\n{text}"));
}

#[test]
fn a_failing_initializer_is_refuted_whatever_else_the_class_has() {
    for rest in [
        "static int one() { return 1; }",
        "//@ requires zero >= 0;\npublic static void main(String[] args) { }",
        "public static void main(String[] args) { }",
        "",
    ] {
        assert_eq!(
            verdict(&format!("class A {{ static int zero; static int q = 4 / zero;\n{rest} }}")),
            "refuted",
            "{rest}"
        );
    }
    let early = "class A { static final int N = size(); static final int[] ROW = {1};\n\
        static int size() { return ROW.length; } public static void main(String[] args) { } }";
    assert_eq!(verdict(early), "refuted");
}

#[test]
fn printing_a_field_initializes_its_class() {
    let source = "class A { public static void main(String[] args) { System.out.println(B.name); } }\n\
        class B { static String name = \"b\"; static { int[] none = {}; none[0] = 1; } }";
    assert_eq!(verdict(source), "refuted");
    assert_eq!(verdict(&source.replace("{}", "{0}")), "verified");
}

#[test]
fn an_initializer_that_may_hang_is_not_said_to_end() {
    let source = "static int wait(int k) { while (k != 0) k = k % 5 + 5; return k; }\nstatic int w = wait(1);\n\
        //@ ensures \\result == 1;\nstatic int one() { return 1; }";
    assert_says(&said("verify", source, &[]), &["termination not checked in line 1"], &["terminates"]);
}

#[test]
fn a_formula_does_not_take_a_method_for_a_built_in() {
    let with = |name: &str| {
        format!(
            "static int gcd(int a, int b) {{ return 0; }}\n//@ ensures \\result == {name}(4, 6);\nstatic int f() {{ return 2; }}"
        )
    };
    assert_eq!([verdict(&with("gcd")), verdict(&with("\\gcd"))], ["refused", "verified"]);
}

#[test]
fn final_fields_have_their_values() {
    let table = "static final int[] DAYS = {31, 28, 31};\n//@ requires 0 <= m && m < 3;\n//@ ensures \\result >= 28;\n\
        static int days(int m) { return DAYS[m]; }";
    assert_eq!(verdict(table), "verified");
    assert_eq!(verdict(&format!("{table}\nstatic void spoil() {{ DAYS[1] = 0; }}")), "unproved");
    let query = "static final int[] P = {2, 3};\nstatic void f(int k) { k = P[0] + k; Label L; }";
    assert_says(&said("query", query, &["@L: Verify(k == 2)"]), &["false", "fails for k = "], &["P = "]);
}

#[test]
fn a_right_invariant_with_a_sum_is_never_blamed() {
    let count = "//@ ensures \\result <= a.length;\nstatic int f(int[] a) { int odd = 0;\n\
        //@ loop_invariant 0 <= i && i <= a.length && odd == (\\num_of int k; 0 <= k && k < i; a[k] % 2 != 0);\n\
        for (int i = 0; i < a.length; i++) if (a[i] % 2 != 0) odd++;\nreturn odd; }";
    assert_eq!(verdict(count), "verified");
    assert_eq!(
        verdict("//@ ensures \\result == (\\sum int k; 2 <= k && k < 12; k * k);\nstatic int f() { return 505; }"),
        "verified"
    );
    let squares = exercise(
        "kind = \"invariant\"",
        "//@ requires n >= 0;\n//@ ensures \\result == n * n;\nstatic int f(int n) { int q = 0;\n\
        //@ loop_invariant i <= n && q == i * i;\nfor (int i = 0; i < n; i++) q += 2 * i + 1;\nreturn q; }",
    );
    let graded = grade(&squares, &["0 <= i && i <= n && q == (\\sum int k; 0 <= k && k < i; 2 * k + 1)"]);
    assert_eq!(graded.outcome, Outcome::Correct, "{graded:?}");
}

#[test]
fn a_field_of_another_class_leaves_a_quantifier_whole() {
    let source = "class A { //@ requires a.length == 2;\n\
        //@ ensures (\\exists int k; 0 <= k && k < 2; a[k] > B.low) ==> (\\num_of int k; 0 <= k && k < 2; a[k] > B.low) != 1;\n\
        static void f(int[] a) { } }\nclass B { static int low; }";
    assert_eq!(verdict(source), "refuted");
    let counted = "class A { //@ requires a.length == 1 && a[0] > B.low;\n\
        //@ ensures (\\num_of int k; 0 <= k && k < 1; a[k] > B.low) == 1;\nstatic void f(int[] a) { } }\nclass B { static int low; }";
    assert_eq!(verdict(counted), "verified");
}

#[test]
fn a_loop_with_few_turns_needs_no_invariant() {
    let with = |claim: &str| {
        format!(
            "static void f(int a) {{ int h = a > 0 ? 3 : 4; for (int i = 0; i < 7; i++) h = (h * 31 + i) % 1009;\n{claim}\nLabel L; }}"
        )
    };
    let claim = "h == 588 || h == 818";
    let values = said(
        "run",
        "for (int h : new int[] {3, 4}) { for (int i = 0; i < 7; i++) h = (h * 31 + i) % 1009; System.out.print(h + \" \"); }",
        &[],
    );
    assert_eq!(values, "588 818 ");
    assert_eq!(verdict(&with(&format!("assert {claim};")).replace("Label L;", "")), "verified");
    assert_says(&said("query", &with(""), &[&format!("@L: Verify({claim})")]), &["  true"], &[]);
    // One turn more than any unwinding has.
    let longer = "static native int any();\nstatic void f() { int h = 0; for (int i = 0; i < 33; i++) if (any() == 77 + i) h++; assert h < 33; }";
    assert_ne!(verdict(longer), "verified");
}

#[test]
fn derive_says_what_it_rests_on() {
    let endless = said("derive", "static void f(int n) { if (n > 0) f(n); }", &[]);
    assert_says(&endless, &["termination:    old n ≤ 0", "An approximation", "no `decreases`"], &[]);
    let hidden = "//@ requires true;\nstatic void spin() { while (true) { } }\nstatic void f() { spin(); }";
    assert_says(&said("derive", hidden, &["--of", "f"]), &["termination:    false"], &[]);
    let bare = said("derive", "static int f(int n) { while (n > 9) n = n / 2; return n; }", &[]);
    assert_says(&bare, &["The loop in line 1 has no invariant"], &[]);
    let old = "static int f(int n) {\n//@ loop_invariant n <= \\old(n);\nwhile (n > 9) n--;\nreturn n; }";
    for flags in [&[][..], &["--raw", "--tree"], &["--latex"], &["--json"]] {
        assert_says(&said("derive", old, flags), &["is known by its invariant"], &["_start"]);
    }
    assert_says(&said("derive", "static int f(int n) { return n + 1; }", &[]), &[], &["approximation"]);
}

#[test]
fn capture_tells_each_variable_on_each_way() {
    let turns = said("query", "static void f(int k) { do { Label L; k -= 2; } while (k > 0); }", &["@L: Capture()"]);
    assert_says(&turns, &["exact", "every arrival k == \\old(k) ||", "first arrival k == \\old(k)"], &[]);
    let hidden = "class C { static int v; static void f(int v) { C.v = v; v++; Label L; } }";
    assert_says(&said("query", hidden, &["@L: Capture()"]), &["C.v == \\old(v) && v == \\old(v) + 1"], &[]);
    let step = "static void f(int k, int d) { P: while (k > 0) k -= d; }";
    assert_says(&said("query", step, &["@P: Capture()"]), &["approximation"], &["ends if"]);
}

#[test]
fn an_assumption_about_a_part_relates_its_start_to_its_end() {
    let source = "static native int any();\nstatic void f(int k) { P: k = any(); Label L; }";
    let answers = said("query", source, &["@P: Assume(k > \\old(k))", "@L: Verify(k > \\old(k))"]);
    assert_says(&answers, &["  true"], &["unreachable"]);
}

#[test]
fn a_repair_brings_no_new_fault() {
    for (source, claim) in [
        ("static void f(int k) { int r = k * k; Label L; }", "r == 1"),
        ("static void f(int k, int d) { int r = k + (d - 54321); Label L; }", "r == k % (d - 54321) || d == 54321"),
        ("//@ ensures \\result == k + 1;\nstatic int f(int k) { int r = k + 1; Label L; return r; }", "r == k"),
    ] {
        assert_says(&said("query", source, &[&format!("@L: Establish({claim})")]), &["  none"], &[]);
    }
}

#[test]
fn a_finding_does_not_rest_on_a_false_annotation() {
    for before in [
        "int s = 0;\n//@ loop_invariant s == 0;\nwhile (n > s) s++;\n",
        "int s = n;\n//@ assert s == 0;\n",
        "int s = zero(n);\n",
    ] {
        let source = format!(
            "//@ ensures \\result == 0;\nstatic int zero(int n) {{ return n; }}\n\
            static void f(int n) {{\n{before}if (s > 3)\nn = 1;\nif (n > 2 && n < 1)\nn = 2;\n}}"
        );
        let line = |code| source.lines().position(|line| line == code).unwrap() + 1;
        let [live, dead] = ["n = 1;", "n = 2;"].map(|code| format!(":{}: dead", line(code)));
        assert_says(&said("verify", &source, &[]), &[&dead], &[&live]);
    }
}

#[test]
fn a_finding_names_its_conditions() {
    for (source, words) in [
        ("static void f(int n) { if (n + 1 < n)\nn = 0;\n}", "No run gets here, as long as no number overflows."),
        ("static void f(int[] a) { if (a == null)\nreturn;\n}", "No run gets here, as long as no input is null."),
        ("//@ requires n > 0;\nstatic void f(int n) { if (n < 0)\nn = 0;\n}", "as long as the precondition holds."),
        ("//@ requires n > 0;\nstatic void f(int n) { if (n < 4 && n > 5) n = 0; }", "No run gets to `n = 0;`."),
    ] {
        assert_says(&said("verify", source, &[]), &[words], &[]);
    }
    let helper = "static int half(int n) { return 10 / n; }\nstatic int f() { return half(0); }\nstatic int g() { return half(2); }";
    assert_says(&said("verify", helper, &[]), &["refuted"], &["every run"]);
}

#[test]
fn a_failure_reads_as_one() {
    let thrown = said("verify", "static int f(int[] a) { return a[1]; }", &[]);
    assert_says(&thrown, &["refuted: the index is out of range"], &["is in range", "may still be right"]);
    let weak =
        "static void f(int n) { int s = 0;\n//@ loop_invariant true;\nwhile (n > 0) { n--; s++; }\nassert s >= 0; }";
    assert_says(&said("verify", weak, &[]), &["unproved: the assertion may be false", "That is the cause"], &[]);
    assert_says(&said("verify", &weak.replace("true", "s == 0"), &[]), &["The code itself may still be right"], &[]);
}

#[test]
fn the_invariant_is_not_blamed_for_something_else() {
    let long = "//@ requires n >= 0;\nstatic int f(int n) { int s = 0;\n//@ loop_invariant 0 <= i && i <= n && s == 2 * i;\n\
        for (int i = 0; i < n; i++) s += 2;\nreturn s; }";
    assert_says(&said("verify", long, &["--overflow"]), &["too large for its type"], &["the cause"]);
    let call = "//@ ensures true;\nstatic int one() { return 1; }\nstatic void f(int n) {\n//@ loop_invariant true;\n\
        while (n > 0) n--;\nint k = one();\nassert k == 1; }";
    assert_says(&said("verify", call, &[]), &["Of the call in line 6"], &["the cause"]);
}

#[test]
fn an_initializer_that_hangs_hides_nothing_that_comes_before_it() {
    let source = "class A { public static void main(String[] args) { int zero = 0; int q = 1 / zero; q = B.v; } }\n\
        class B { static int v; static { while (v < 1) v *= 2; } }";
    for turn in
        ["while (v < 1) v *= 2;", "while (v != 1) v += 2000;", "\n//@ loop_invariant v == 1;\nwhile (v < 1) v *= 2;"]
    {
        let said = said("verify", &source.replace("while (v < 1) v *= 2;", turn), &[]);
        assert_says(&said, &[], &["\nverified", ": proved: the divisor"]);
    }
    let own = "class A { static int v; static { while (v < 1) v *= 2; }\nstatic int f(int k) { return k; } }";
    assert_says(&said("derive", own, &[]), &["was not seen to end normally", "termination:    false"], &[]);
}

#[test]
fn an_initializer_finds_what_other_initializers_have_left() {
    let source =
        "class A { static int share = 12 / B.parts; static int f() { return 1; } }\nclass B { static int parts = 4; }";
    assert_eq!(verdict(source), "verified");
    assert_eq!(
        verdict(&source.replace("= 4;", "; static { set(); } private static void set() { parts = 4; }")),
        "verified"
    );
    let unset = "class A { static int n = B.on ? B.row.length : 0; }\n\
        class B { static int[] row; static boolean on = false; static void start() { on = true; } }";
    assert_eq!(verdict(unset), "refuted");
    let changed = source.replace("= 4;", "= 4; static void clear() { parts = 0; }");
    assert_says(&said("verify", &changed, &[]), &["initialized with B.parts = 0"], &[]);
    let wrapped = "static final int[] H = new int[9]; static { H[0] = 1; for (int i = 1; i < 9; i++) H[i] = 999 * H[i - 1]; }\n\
        static int f() { return H[8]; }";
    assert_says(&said("verify", wrapped, &[]), &[":2: proved: the index is in range"], &[]);
}

#[test]
fn an_initializer_is_no_trouble_for_other_questions() {
    let source = "class A { static int v; static { for (int i = 0; i < 2; i++) v += 2; }\n\
        public static void main(String[] args) { assert v == 4; } }";
    assert_says(&said("verify", source, &["--method", "symbolic"]), &["\nverified"], &[]);
    let asked = "class A { static int v = first(); static int first() { Label L; return 1; } }";
    assert_says(&said("query", asked, &["@L: Verify(v == 9)"]), &["  false"], &["Mend"]);
}

#[test]
fn a_row_of_a_final_array_can_be_taken_away() {
    let source = "static final int[][] ROWS = {{1}};\nstatic void drop() { ROWS[0] = null; }\nstatic int f() { return ROWS[0].length; }";
    assert_eq!(verdict(source), "unproved");
    let outside = "class A { static final int[][] ROWS = {{1}}; static int f() { return ROWS[0].length; } }\n\
        class B { static { A.ROWS[0] = null; } }";
    assert_eq!(verdict(outside), "unproved");
}

#[test]
fn constants_overflow_too() {
    for source in [
        "static long f() { return 70000 * 70000; }",
        "static int f() { return -Integer.MIN_VALUE; }",
        "static final int SIDE = 70000, AREA = SIDE * SIDE;\nstatic int f() { return AREA; }",
    ] {
        assert_says(&said("verify", source, &["--overflow"]), &["These constants give a result", "\nunproved"], &[]);
    }
    assert_says(&said("verify", "static int f() { return -2147483648; }", &["--overflow"]), &["verified"], &[]);
    assert_says(&said("verify", "static long f() { return 70000L * 70000; }", &["--overflow"]), &["verified"], &[]);
}

#[test]
fn a_finding_allows_for_handlers_and_native_methods() {
    let passing = "static int f(int k) { try { return 8 / k; } finally { k++; } }";
    assert_says(&said("verify", passing, &[]), &["refuted"], &["every run"]);
    let caught = "static int f(int k) { try { return 8 / k; } catch (ArithmeticException e) { return 0; } }";
    assert_says(&said("verify", caught, &[]), &["proved: no exception escapes"], &["is not zero"]);
    let deep = "static int f(int k) { try { return f(k); } catch (StackOverflowError e) { return 0; } }";
    assert_says(&said("verify", deep, &[]), &[], &["No run"]);
    let promised = "//@ ensures \\result > 0;\nstatic native int any();\nstatic void f() { if (any() < 0)\nreturn;\n}";
    assert_says(&said("verify", promised, &[]), &["as long as the native method in line 3 keeps its contract"], &[]);
}

#[test]
fn formulas_are_compared_on_states_that_can_be() {
    for (source, formula) in [
        ("static int f(int k) { return 2 * k / k; }", "\\result == 2"),
        ("static final int[] P = {2, 3};\nstatic int f() { return P[1]; }", "\\result == 3"),
        ("static boolean f(int[] a) { return a.length < 0; }", "!\\result"),
    ] {
        assert_says(&said("derive", source, &["--compare", formula]), &["The formula is equivalent"], &[]);
    }
    let never = "static int f(int k) { return k / (k - k); }";
    assert_says(&said("derive", never, &["--compare", "\\result == 7"]), &[], &["is equivalent"]);
}

#[test]
fn a_repair_spares_the_callers() {
    let source = "static int next(int k) { int r = k + 2; Label L; return r; }\nstatic int f() { return 8 / next(2); }";
    let beside_a_fault = source.replace("f() { return 8 / next(2)", "f(int d) { return 8 / next(2) + 8 / d");
    for source in [source.into(), beside_a_fault, format!("{source}\nstatic int g(double d) {{ return (int) d; }}")] {
        assert_says(&said("query", &source, &["@L: Establish(r == k - 2)"]), &["  none"], &[]);
    }
}

#[test]
fn code_is_not_excused_by_its_false_invariant() {
    let source = "static int f() { int s = 3;\n//@ loop_invariant s == 3;\nwhile (s > 0) s--;\nreturn 1 / s; }";
    assert_says(&said("verify", source, &[]), &["refuted: the divisor is zero"], &["may still be right"]);
}
