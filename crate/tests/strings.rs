//! Proofs and queries about strings.

use crate::examples::fails_at_run_time;
use crate::loops::{query, results};
use crate::random_programs::Writer;
use crate::support::{ask, cases, problems, verify};
use tracewright::analysis::Inquiry;
use tracewright::api::{Language::Java, Method, Verdict, Verify};
use tracewright::proof::Replayer;

const METHODS: [Method; 3] = [Method::Sp, Method::Wp, Method::Symbolic];

#[test]
fn each_operation_means_what_it_does_in_java() {
    for (expected, body) in [
        (Verdict::Verified, r#"assert (s + t).length() == s.length() + t.length();"#),
        (Verdict::Verified, r#"if (!s.isEmpty()) assert s.equals(s.charAt(0) + s.substring(1));"#),
        (Verdict::Verified, r#"String u = s; s += 'x'; assert !u.equals(s) && s.charAt(u.length()) == 'x';"#),
        (Verdict::Verified, r#"assert ("" + (n > 0) + 1).length() >= 5 && s != null;"#),
        (
            Verdict::Verified,
            r#"switch (s) { case "on": n = 2; break; default: n = s.length(); } assert n == s.length();"#,
        ),
        (Verdict::Verified, r#"try { s.charAt(n); assert n >= 0; } catch (IndexOutOfBoundsException e) { }"#),
        (Verdict::Verified, r#"char[] c = s.toCharArray(); if (c.length > 1) assert c[1] == s.charAt(1);"#),
        (Verdict::Verified, r#"String u = "a"; u += (u = "b"); assert u.equals("ab"); System.out.println(u + 1.5);"#),
        (Verdict::Refuted, r#"assert (s + t).equals(t + s);"#),
        (Verdict::Refuted, r#"s.substring(1);"#),
        (Verdict::Refuted, r#"assert s.length() != 300;"#),
        (Verdict::Refuted, r#"char[] c = null; if (s.length() > 0) assert s.charAt(0) != 65535;"#),
        (Verdict::Refuted, r#"if (n >= 0 && n <= s.length()) s.charAt(n);"#),
        (Verdict::Refuted, r#"if (s.length() == 7 && s.charAt(2) + 1 == s.charAt(5)) assert s.charAt(2) * 3 != 333;"#),
    ] {
        let source = format!("static void f(String s, String t, int n) {{ {body} }}");
        for method in METHODS {
            assert_eq!(verify(&source, Java, method).verdict, expected, "{method:?}: {body}");
        }
    }
}

#[test]
fn what_is_not_modelled_is_named() {
    for (body, name) in [
        ("assert s == t;", "`==` on strings"),
        ("s = null; s.length();", "`null`"),
        ("(s + n).length();", "type `int`"),
        ("s.trim();", "`trim`"),
        ("field.length();", "variable of type `String`"),
        ("s.equals('a');", "type `char`"),
    ] {
        let source = format!("static String field; static void f(String s, String t, int n) {{ {body} }}");
        let title = problems(ask(Verify { source, language: Java, ..Verify::default() })).remove(0).title;
        assert!(title.contains(name), "{title}");
    }
}

#[test]
fn lists_that_are_strings_have_exact_functions() {
    for (body, claim) in [
        ("while (v.length() > 0) { w = w + v.charAt(0); v = v.substring(1); }", r"w.equals(\old(w) + \old(v))"),
        ("while (!v.isEmpty()) { w += v.substring(0, 1); v = v.substring(1, v.length()); }", r"w.equals(\old(w + v))"),
        ("while (!v.isEmpty()) { v = v.substring(1); x = x + a; }", r"x == \old(x) + a * \old(v).length()"),
        ("for (int i = 0; i < v.length(); i++) w += v.charAt(i);", r"w.equals(\old(w) + v)"),
        ("for (int i = v.length() - 1; i >= 0; i--) w = v.charAt(i) + w;", r"w.equals(v + \old(w))"),
    ] {
        let source = format!("static void f(String v, String w, int x, int a) {{ {body} Label L; }}");
        let captured = query(&source, &["@L: Capture()"]).remove(0);
        assert_eq!((&*captured.result, captured.reachability.as_deref()), ("exact", Some("true")), "{captured:?}");
        let checks = [claim, &captured.state.unwrap()].map(|formula| format!("@L: Verify({formula})"));
        assert_eq!(results(&source, &[&checks[0], &checks[1]]), ["true", "true"], "{checks:?}");
        let asserted = source.replace("Label L;", &format!("\n//@ assert {claim};\n"));
        assert_eq!(verify(&asserted, Java, Method::Auto).verdict, Verdict::Verified, "{body}");
    }
}

#[test]
fn proofs_and_functions_agree_with_the_interpreter() {
    let mut verified = 0;
    let mut exact = 0;
    for seed in cases(24) {
        let mut writer = Writer::new(seed, false);
        let guard = writer.pick(&["!v.isEmpty()", "v.length() > 1", "i < v.length()", "i < n"]);
        let grow =
            writer.pick(&["w += v.charAt(0);", "w = v.charAt(i) + w;", "w += v.charAt(i);", "n += 0;", "w += '*';"]);
        let shrink =
            writer.pick(&["v = v.substring(1);", "v = v.substring(0, v.length() - 1);", "v = v.substring(1);", ""]);
        let claim = writer.pick(&[
            "w.length() >= \\old(w).length()",
            "(w + v).equals(\\old(w + v))",
            "v.length() <= 1",
            "i >= 0",
        ]);
        let method = |end: &str| {
            format!(
                "static void f(String v, String w, int n) {{ int i = 0; for (; {guard}; i++) {{ {grow} {shrink} }} {end} }}"
            )
        };
        let source = method(&format!("\n//@ assert {claim};\n"));
        if verify(&source, Java, Method::Auto).verdict == Verdict::Verified {
            assert_eq!(fails_at_run_time(&source, Java), Some(false), "{source}");
            verified += 1;
        }
        let source = method("v.length(); Label L;");
        let answer = query(&source, &["@L: Capture()"]).remove(0);
        let both = format!("({}) && ({})", answer.reachability.unwrap(), answer.state.unwrap());
        let studied =
            Inquiry { source: source.clone(), language: Java, assumptions: Vec::new() }.study("L", Some(&both));
        let studied = studied.unwrap_or_else(|error| panic!("{error:?}: {both}"));
        let replayer = Replayer::new(&studied.program, studied.lowered.method, Default::default());
        let broken = replayer.glance(&studied.lowered.inputs, |found| found.duty == tracewright::program::Duty::Query);
        assert_eq!(broken, None, "{both}\n{source}");
        exact += usize::from(answer.result == "exact");
    }
    assert!(verified >= 2 && exact >= 5, "{verified}, {exact}");
}
