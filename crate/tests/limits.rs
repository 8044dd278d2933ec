//! Each limit ends in a message that names it, and what lies just inside it works.

use crate::support::{ask, problems, run, verify};
use tracewright::api::{Language, Method, Query, Run, Runnable, Trace, Verdict, Verify};

#[track_caller]
fn stopped_by(source: &str, limit: &str) {
    let title = match ask(Run(Runnable::new(source))) {
        Ok(ran) => ran.refusal.expect("the run is stopped").title,
        refused => problems(refused).remove(0).title,
    };
    assert!(title.contains(limit), "{title}");
}

#[test]
fn runs_are_bounded() {
    stopped_by("while (true) { }", "500000000 steps");
    stopped_by("while (true) { try { int[] a = new int[100000]; a[-1] = 0; } catch (Throwable t) { } }", "steps");
    stopped_by("static int f(int n) { return f(n + 1); }\nf(0);", "12000 calls");
    stopped_by("int[] a = new int[2000000000];", "memory limit");
    stopped_by("int[][][] a = new int[9999][9999][9999];", "memory limit");
    stopped_by("String s = \"ab\"; while (true) s += s;", "memory limit");
    stopped_by("StringBuilder b = new StringBuilder(\"ab\"); while (true) b.append(b);", "memory limit");
    stopped_by("while (true) System.out.println(1);", "printed characters");
}

#[test]
fn ordinary_work_fits() {
    assert_eq!(
        run("static int sum(int n) { return n == 0 ? 0 : n + sum(n - 1); }\nSystem.out.print(sum(10000));").output,
        "50005000"
    );
    assert_eq!(
        run("String s = \"\"; for (int i = 0; i < 20000; i++) s += 'x'; System.out.print(s.length());").output,
        "20000"
    );
}

#[test]
fn text_is_bounded() {
    let many = 20_000;
    stopped_by(&"int x;".repeat(40_000), "200000 bytes");
    for source in [
        format!("int x = {}1{};", "(".repeat(many), ")".repeat(many)),
        format!("int x = {}1;", "- ".repeat(many)),
        format!("int x = 1{};", "+1".repeat(many)),
        format!("int x; x{} = 1;", "=x".repeat(many)),
        format!("int x = {}1;", "true?1:".repeat(many)),
        format!("String s = \"\"{};", ".trim()".repeat(many)),
        format!("{};", "if(true)".repeat(many)),
        format!("{};", "if(true)do;while(false);else ".repeat(5000)),
        format!("{};", "if(true)int a,b;else ".repeat(5000)),
        format!("{};", "a:".repeat(many)),
        "{".repeat(many),
    ] {
        stopped_by(&source, "nested more deeply");
    }
    assert_eq!(run(&format!("System.out.print({}1{});", "(".repeat(90), ")".repeat(90))).output, "1");
    assert_eq!(run(&format!("int[] a = {{{}}}; System.out.print(a.length);", "-1,".repeat(5000))).output, "5000");
    assert_eq!(run(&format!("int x = 0; {} System.out.print(x);", "if (x >= 0) { x++; }".repeat(5000))).output, "5000");
}

#[test]
fn an_endless_trace_is_cut() {
    let traced = ask(Trace(Runnable::new("int i = 0; while (true) i++;"))).unwrap();
    assert!(traced.table.truncated);
    assert_eq!(traced.table.rows.len(), 200_000);
}

#[test]
fn proofs_are_bounded() {
    let method = |body: String| format!("static void f(int x) {{ {body} assert x != 77; Label L; }}");
    let long = Verify { source: method("x++;".repeat(6000)), ..Verify::default() };
    assert!(problems(ask(long))[0].title.contains("5000 steps"));
    let squares = verify(&method("x = x * x + 1;".repeat(40)), Language::Java, Method::Auto);
    assert_eq!(squares.verdict, Verdict::Unknown);
    let source = method(format!("{}x++;", "while (x < 5) ".repeat(40)));
    let nested = Query { source, language: Language::Java, queries: vec!["@L: Capture()".into()] };
    assert!(problems(ask(nested))[0].title.contains("300000 steps"));
}
