//! Inference, Capture, Verify and Establish.

use crate::random_programs::Writer;
use crate::support::{ask, cases, verify};
use tracewright::analysis::Inquiry;
use tracewright::api::{Answer, Language::Java, Method, Query, Suggest, Verdict};
use tracewright::program::Duty;
use tracewright::proof::Replayer;

#[track_caller]
pub fn query(source: &str, queries: &[&str]) -> Vec<Answer> {
    ask(Query { source: source.into(), language: Java, queries: queries.iter().map(|it| it.to_string()).collect() })
        .unwrap_or_else(|failure| panic!("{failure:?} in\n{source}"))
}

pub fn results(source: &str, queries: &[&str]) -> Vec<String> {
    query(source, queries).into_iter().map(|answer| answer.result).collect()
}

#[test]
fn unannotated_loops_are_decided_and_never_wrongly() {
    let all: Vec<&str> = include_str!("samples/loops.txt").lines().filter(|line| !line.starts_with("//")).collect();
    let mut undecided = Vec::new();
    for line in &all {
        let [expected, parameters, requires, body] = line.splitn(4, '|').map(str::trim).collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let source = format!(
            "static native boolean more();\nstatic native int any();\n//@ requires {requires};\nstatic void f({parameters}) {{ {body} }}"
        );
        match verify(&source, Java, Method::Auto).verdict {
            Verdict::Verified => assert_eq!(expected, "holds", "{line}"),
            Verdict::Refuted => assert_eq!(expected, "fails", "{line}"),
            _ => undecided.push(line),
        }
    }
    assert!(all.len() >= 62 && undecided.len() <= 2, "{undecided:#?}");
}

#[test]
fn factorials_are_exact() {
    for body in
        ["k = 1; while (k != n + 1) { f = f * k; k = k + 1; }", "k = n; while (k != 0) { f = f * k; k = k - 1; }"]
    {
        let source = format!("static void g(int n) {{ int f, k; P: {{ f = 1; {body} }} }}");
        let Answer { result, reachability, state, .. } = query(&source, &["@P: Capture()"]).remove(0);
        assert_eq!((&*result, reachability.as_deref()), ("exact", Some("n >= 0")), "{state:?}");
        assert!(state.as_ref().unwrap().contains("f == fact(n)"), "{state:?}");
    }
}

#[test]
fn what_has_no_closed_form_is_an_approximation() {
    for (ty, turn) in [("int x", "x = x * x + 1;"), ("double x", "x += 0.5;")] {
        let source = format!("static void g(int n, {ty}) {{ for (int i = 0; i < n; i++) {turn} Label L; }}");
        assert_eq!(results(&source, &["@L: Capture()"]), ["approximation"]);
    }
}

#[test]
fn assumptions_are_overridden_and_cancelled() {
    let source = "static void g() { int x; Label A; if (x > 5) { Label B; } }";
    let queries = [
        "@A: Assume(x < 0)",
        "@B: Verify(false)",
        "@A: Assume(x > 8)",
        "@B: Verify(x > 8)",
        "@A: Assume(true)",
        "@B: Verify(x > 8)",
    ];
    assert_eq!(results(source, &queries), ["assumed", "unreachable", "assumed", "true", "cancelled", "false"]);
}

#[test]
fn a_false_annotation_proves_nothing() {
    let contract = "//@ ensures \\result == 1;\nstatic int one(int a) { return a * a == 1522756 ? 2 : 1; }\nstatic void g(int a) { int x = one(a); Label L; }";
    let invariant = "static void g(int a) { int x = a;\n//@ loop_invariant x == 1;\nwhile (a > 0) a--;\nLabel L; }";
    for source in [contract, invariant] {
        assert_ne!(results(source, &["@L: Verify(x == 1)"]), ["true"]);
    }
}

#[test]
fn captured_formulas_agree_with_the_interpreter() {
    let mut exact = 0;
    for seed in cases(40) {
        let mut writer = Writer::new(seed, false);
        let x = writer.pick(&[
            "x += 2;",
            "x = 2 * x + 1;",
            "x += i;",
            "x += i * i + y;",
            "x = x + y; y = x - y;",
            "x = -x;",
            "if (i > 1) x++;",
            "x = i;",
            "for (int j = 0; j < b; j++) x++;",
        ]);
        let y = writer.pick(&["", "y += x;", "y *= 3;", "y -= b;", "y *= i;", "if (x > 5) break;", "y += 6 / b;"]);
        let guard = writer.pick(&["i < a", "i != a", "i <= a && i < b", "a > i + 1"]);
        let step = writer.pick(&["i++", "i += 2"]);
        let source = format!(
            "static void g(int a, int b, int x, int y) {{ Label Start; int i = {}; for (; {guard}; {step}) {{ {x} Label In; {y} }} Label Out; }}",
            writer.pick(&["0", "1"])
        );
        for (label, answer) in ["In", "Out"].into_iter().zip(query(&source, &["@In: Capture()", "@Out: Capture()"])) {
            let inquiry = Inquiry { source: source.clone(), language: Java, assumptions: Vec::new() };
            let state = answer.state.unwrap();
            let reachability = answer.reachability.unwrap();
            let [stated, reached] = [(label, &state), ("Start", &reachability)].map(|(label, claim)| {
                inquiry.study(label, Some(claim)).unwrap_or_else(|error| panic!("{error:?}: {claim}"))
            });
            let [checker, predictor] =
                [&stated, &reached].map(|it| Replayer::new(&it.program, it.lowered.method, Default::default()));
            for inputs in (0..60).map(|attempt| checker.guess(&stated.lowered.inputs, attempt * 5)) {
                let run = checker.watch(&inputs, 5000).0;
                let is_predicted = !matches!(predictor.watch(&inputs, 5000).0.broken, Some((Duty::Query, _)));
                assert!(!matches!(run.broken, Some((Duty::Query, _))), "{label}: {state}\n{inputs:?}\n{source}");
                let is_reached = run.reached.contains(label);
                let overflows = matches!(run.broken, Some((Duty::NoOverflow, _)));
                let may_differ =
                    is_predicted && (answer.result != "exact" || overflows || reachability.contains("\\exists"));
                assert!(is_reached == is_predicted || may_differ, "{label}: {reachability}\n{inputs:?}\n{source}");
            }
            exact += usize::from(answer.result == "exact");
        }
    }
    assert!(exact >= 25, "{exact}");
}

#[test]
fn establish_repairs_seeded_faults() {
    let faulty = [
        ("int m = a; if (b < m) m = b;", "m >= a && m >= b"),
        ("int r = a; if (r < 0) r = r * 1;", "r >= 0"),
        ("int t = a; a = b; b = a;", "a == \\old(b) && b == \\old(a)"),
        ("int s = 0; for (int i = 0; i <= n; i++) s += 2;", "s == 2 * n"),
        ("int s = 1; for (int i = 1; i <= n; i++) s += i;", "2 * s == n * (n + 1)"),
        ("int p = 1; for (int i = 0; i < n; i++) p += 2;", "p == pow(2, n)"),
        ("int f = 1; for (int k = 1; k < n; k++) f *= k;", "f == fact(n)"),
        ("int q = 0, r = n; while (r > 3) { r -= 3; q++; }", "n == 3 * q + r && r < 3 && r >= 0"),
        ("int p = 0; for (int i = 0; i < n; i++) p += b;", "p == a * n"),
        ("int x = a, k = n; while (k > 0) { k--; x--; }", "x == a + n"),
    ];
    let mut repaired = 0;
    for (body, claim) in faulty {
        let source = format!("//@ requires n >= 0;\nstatic void g(int a, int b, int n) {{\n{body}\nLabel L;\n}}");
        let verify = format!("@L: Verify({claim})");
        let answers = query(&source, &[&verify, &format!("@L: Establish({claim})")]);
        assert_eq!(answers[0].result, "false", "{body}");
        if let Some(source) = &answers[1].source {
            assert_eq!((results(source, &[&verify]), answers[1].diff.len()), (vec!["true".into()], 1), "{source}");
            repaired += 1;
        }
    }
    assert!(repaired >= 8, "{repaired}");
    assert_eq!(results("static void g(int a) { if (a > 0) { Label L; } }", &["@L: Establish(false)"]), ["none"]);
}

#[test]
fn suggested_annotations_verify() {
    let source = "//@ requires n >= 0;\n//@ ensures \\result == 3 * n;\nstatic int g(int n) { int s = 0;\nfor (int i = 0; i < n; i++) s += 3;\nreturn s; }";
    let [invariant, measure] = [false, true].map(|measures| {
        ask(Suggest { source: source.into(), language: Java, at: None, measures }).unwrap().remove(0).1
    });
    let reply = verify(
        &source.replace("for (", &format!("//@ loop_invariant {invariant};\n//@ decreases {measure};\nfor (")),
        Java,
        Method::Auto,
    );
    assert!(reply.terminates, "{invariant}; {measure}");
}

#[test]
fn sums_and_copies_of_arrays_need_no_invariant() {
    let sum = "//@ ensures \\result == (\\sum int k; 0 <= k && k < a.length; a[k]);\nstatic int g(int[] a) { int s = 0; for (int i = 0; i < a.length; i++) s += a[i]; return s; }";
    let copy = "//@ requires a != b && a.length == b.length;\n//@ ensures (\\forall int k; 0 <= k && k < a.length; b[k] == a[k]);\n\
        static void g(int[] a, int[] b) { for (int i = 0; i < a.length; i++) b[i] = a[i]; }";
    for source in [sum, copy] {
        assert_eq!(verify(source, Java, Method::Auto).verdict, Verdict::Verified, "{source}");
    }
}

#[test]
fn a_do_loop_has_its_first_arrival_before_any_test() {
    let answer =
        query("static void f(int n) { int i = 0; do { Label L; i++; } while (i < n); }", &["@L: Capture()"]).remove(0);
    let first = answer.first_arrival.unwrap();
    assert_eq!((&*first.reachability, &*first.state), ("true", "i == 0"));
}

#[test]
fn reachability_means_the_same_at_the_label() {
    let source = "static void f() { int n; n = n - 5; if (n > 0) { Label L; } }";
    let reachability = query(source, &["@L: Capture()"]).remove(0).reachability.unwrap();
    assert_eq!(
        results(source, &[&format!("@L: Verify({reachability})"), "@L: Verify(\\old(n) > 6)"]),
        ["true", "false"]
    );
}

#[test]
fn verify_accepts_what_capture_says() {
    for body in [
        "for (int i = 0; i < n; i++) { int k = y; while (k != 0) { k--; x++; } y = x - y; }",
        "for (int i = 0; i < a.length; i++) x += a[i];",
        "for (int i = 0; i != n; i += 2) for (int j = 0; j < y; j++) x += i;",
    ] {
        let source = format!("static void f(int[] a, int n, int x, int y) {{ {body} Label L; }}");
        let Answer { reachability, state, .. } = query(&source, &["@L: Capture()"]).remove(0);
        let claim = format!("@L: Verify(({}) && ({}))", reachability.unwrap(), state.unwrap());
        assert_eq!(results(&source, &[&claim, "@L: Verify(x == 1000003)"]), ["true", "false"], "{claim}");
    }
}

#[test]
fn a_query_takes_nothing_for_granted_that_a_run_can_break() {
    // In each, the run with n = 4115 gets to the label.
    for source in [
        "//@ requires true;\nstatic int d(int k) { return 10 / k; }\nstatic void f(int n) { try { d(3 * n - 12345); } catch (ArithmeticException e) { Label L; } }",
        "static int d(int k) { if (k < 0) throw new Error(); return k == 0 ? 1 : d(k - 1); }\nstatic void f(int n) { try { d(-n); } catch (Error e) { Label L; } }",
        "static int g;\n//@ requires true;\nstatic void h(int[] a) { g++; }\nstatic void f(int n) { int[] a = null; h(a); Label L; }",
        "static int g;\n//@ assignable \\nothing;\nstatic void f(int n) { g = 1; Label L; }",
        "//@ decreases n;\nstatic void f(int n) { if (n == 4115) { f(4116); Label L; } }",
        "//@ requires k < 0;\nstatic void h(int k) { }\nstatic void f(int n) { h(n); Label L; }",
        "static void f(int n) { int x = 1, y = 0; for (int i = 0; i < n; i++) { assert x != y; y = x; for (int j = 0; j < 2; j++) x = x % 7 + 1; } Label L; }",
        "static void f(int n) { int x = 1, y = 0; for (int i = 0; i < n; i++) { int q = 9 / (x - y); y = x; for (int j = 0; j < 2; j++) x = x % 7 + 1; } Label L; }",
        "static void f(int n) { try { assert 3 * n != 12345; } catch (AssertionError e) { Label L; } }",
        "static void f(int n) { try { assert 3 * n != 12345; } finally { Label L; } }",
        "static void f(int n) { for (int i = 0; i < n; i += switch (0) { default -> { Label L; yield 1; } }) { } }",
    ] {
        let answers = query(source, &["@L: Capture()", "@L: Verify(3 * n != 12345)"]);
        assert!(["false", "unknown"].contains(&&*answers[1].result), "{source}");
        let formula = answers[0].reachability.clone().unwrap();
        let denial = format!("//@ requires n == 4115;\n//@ ensures !({formula});\nstatic void f(int n) {{ }}");
        assert_ne!(verify(&denial, Java, Method::Auto).verdict, Verdict::Verified, "{formula}\n{source}");
    }
    let null = "static String g;\nstatic String r(int k) { return k <= 0 ? g : r(k - 1); }\nstatic void f() { if (r(1) == null) { Label L; } }";
    assert!(ask(Query { source: null.into(), language: Java, queries: vec!["@L: Capture()".into()] }).is_err());
    let proved = "//@ requires k >= 0;\n//@ ensures \\result == 2 * k;\nstatic int d(int k) { return k == 0 ? 0 : 2 + d(k - 1); }\nstatic void f(int n) { int x = d(n * n); Label L; }";
    assert_eq!(results(proved, &["@L: Verify(x == 2 * n * n)"]), ["true"]);
}

#[test]
fn a_postcondition_suggests_its_invariant() {
    let all = "(\\forall int k; 0 <= k && k < a.length;";
    for (claim, body) in [
        (
            format!("{all} a[k] <= \\result)"),
            "int m = c; for (int i = 0; i < a.length; i++) if (a[i] > m) m = a[i]; return m;",
        ),
        (
            format!("\\result < 0 ==> {all} a[k] != c)"),
            "for (int i = 0; i < a.length; i++) if (a[i] == c) return i; return -1;",
        ),
        (
            "\\result == (\\num_of int k; 0 <= k && k < a.length; a[k] == c)".into(),
            "int n = 0; for (int i = 0; i < a.length; i++) if (a[i] == c) n++; return n;",
        ),
        ("\\result == gcd(c, d)".into(), "int x = c, y = d; while (x != y) if (x > y) x -= y; else y -= x; return x;"),
    ] {
        let source = format!(
            "//@ requires c > 0 && d > 0;\n//@ ensures {claim};\nstatic int f(int[] a, int c, int d) {{ {body} }}"
        );
        assert_eq!(verify(&source, Java, Method::Auto).verdict, Verdict::Verified, "{source}");
    }
}

#[test]
fn null_is_captured_by_its_name() {
    let source =
        "static int[] a;\nstatic void f(int y) { P: try { y = a.length; } catch (NullPointerException e) { y = -1; } }";
    let state = query(source, &["@P: Capture()"]).remove(0).state.unwrap();
    assert_eq!(results(source, &[&format!("@P: Verify({state})")]), ["true"], "{state}");
}

#[test]
fn a_phase_that_begins_late_is_found() {
    let source = "int x = 0, y = 7; while (x < 90000) { x++; if (x > 60000) y += 2; } assert y == 60007;";
    assert_eq!(verify(source, Java, Method::Auto).verdict, Verdict::Verified);
}
