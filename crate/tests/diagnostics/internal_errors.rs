//! Runs in which an assumption of the interpreter is broken. No source leads there, so these tests damage a run.

use super::asking::shown;
use tracewright::program::{self, Expr, ExprKind, Formula, Language, Program, Purpose, Scalar, StmtKind};
use tracewright::run::{self, Ending, Machine, Misconception, Options, Value, to_utf8};

fn checked(source: &str, language: Language) -> Program {
    program::compile(source, language, Purpose::Running).unwrap_or_else(|problems| panic!("{problems:?} in\n{source}"))
}

/// Runs with this value for every placeholder, whatever its type. Returns the output too.
fn run_with(program: &Program, value: &Value, misconception: Option<Misconception>) -> (Ending, String) {
    let options = Options { constraints: true, misconception, ..Options::default() };
    let code = run::compile(program, program.entry.unwrap(), options);
    let mut machine = Machine::new(&code);
    machine.holes().fill(value.clone());
    let ending = machine.run(&mut ());
    (ending, to_utf8(machine.output()))
}

fn is_internal(ending: &Ending) -> bool {
    ending.refusal().is_some_and(|refusal| refusal.title.starts_with("Tracewright has made a mistake"))
}

const VARIABLES: &str = r#"int n = INT(list(1)); boolean b = BOOLEAN(); String s = STRING(list("a"));
    int[] a = INTARRAY(list(1), list(1)); int[] sound = {1};"#;

#[test]
fn an_odd_value_ends_the_run_and_no_handler_sees_it() {
    let fraction = Value::Scalar(Scalar::Double(0.5));
    let cases = [
        ("n = n + 1;", Value::Unset),
        ("n = n / 1;", fraction.clone()),
        ("n = ~n;", fraction.clone()),
        ("long wide = n;", Value::Null),
        ("if (n == 0) { }", Value::Null),
        ("if (b) { }", Value::int(1)),
        ("b = s == null;", Value::Unset),
        ("n = sound[n];", fraction.clone()),
        ("sound[n] = 1;", Value::Unset),
        ("sound = new int[n];", Value::Null),
        ("n = a.length;", Value::int(1)),
        ("s = s + 1;", Value::Unset),
        ("n = s.length();", Value::int(1)),
        ("n = Integer.parseInt(s);", Value::Unset),
        ("n = Integer.bitCount(n);", Value::Null),
        ("n = Math.abs(n);", Value::Null),
        ("n = Math.floorMod(n, 2);", fraction.clone()),
        (r#"s = "a".substring(n);"#, fraction),
        ("Arrays.sort(a);", Value::string("a")),
        ("System.out.print(n);", Value::Unset),
        ("ASSERT(n > 0);", Value::Null),
    ];
    for (statement, value) in cases {
        let handlers = r#"catch (Throwable t) { System.out.print("catch"); } finally { System.out.print("finally"); }"#;
        let program = checked(&format!("{VARIABLES} try {{ {statement} }} {handlers}"), Language::Java);
        let (ending, output) = run_with(&program, &value, None);
        assert!(is_internal(&ending), "{statement} ends with {ending:?}");
        assert_eq!(output, "", "{statement}");
    }
}

#[test]
fn the_command_language_is_checked_too() {
    let program = checked("n = INT(list(1)) + 1", Language::Commands);
    assert!(is_internal(&run_with(&program, &Value::Unset, None).0));
}

#[test]
fn null_and_zero_are_still_the_fault_of_the_program() {
    let cases = [
        ("n = a.length;", Value::Null, "NullPointerException"),
        ("n = s.length();", Value::Null, "NullPointerException"),
        ("n = 1 % n;", Value::int(0), "ArithmeticException"),
        ("long wide = 1L / n;", Value::int(0), "ArithmeticException"),
    ];
    for (statement, value, class) in cases {
        let (ending, _) = run_with(&checked(&format!("{VARIABLES} {statement}"), Language::Java), &value, None);
        assert!(matches!(&ending, Ending::Uncaught(thrown) if thrown.class.name() == class), "{statement}: {ending:?}");
    }
}

#[test]
fn a_run_under_a_misconception_makes_the_best_of_odd_values() {
    let cases = [
        (Misconception::DivisionKeepsFraction, "int[] a = {4, 5}; int n = 3; System.out.print(a[n / 2]);", "5"),
        (Misconception::DivisionKeepsFraction, r#"int n = 3; System.out.print("abc".substring(n / 2));"#, "bc"),
        (Misconception::DoTestsFirst, "int n; do n = 1; while (false); System.out.print(Math.abs(n));", "0"),
        (Misconception::OneTurnTooMany(None), "for (int i = 0; i < 1; i++) System.out.print(i);", "01"),
    ];
    for (belief, source, printed) in cases {
        let (ending, output) = run_with(&checked(source, Language::Java), &Value::Unset, Some(belief));
        assert!(matches!(ending, Ending::Finished(_)), "{source} ends with {ending:?}");
        assert_eq!(output, printed, "{source}");
    }
}

/// What is said about a run of one call, after `damage` has had its arguments.
fn damaged(name: &str, source: &str, damage: fn(&mut Vec<Expr>)) -> String {
    let mut program = checked(source, Language::Java);
    let entry = program.entry.unwrap().index();
    let StmtKind::Block(body) = &mut program.methods[entry].body.as_mut().unwrap().kind else { panic!("no block") };
    match &mut body[0].kind {
        StmtKind::Expression(Expr { kind: ExprKind::Call(_, all) | ExprKind::Library(_, all), .. }) => damage(all),
        other => panic!("no call: {other:?}"),
    }
    let refusal = run_with(&program, &Value::Unset, None).0.refusal().unwrap();
    format!("== {name}: {source}\n{}", shown(&refusal, source))
}

#[test]
fn messages() {
    fn replace(arguments: &mut [Expr], kind: ExprKind) {
        arguments[0] = Expr::new(kind, arguments[0].ty, arguments[0].span);
    }
    let report = [
        damaged("wrong_kind", "Math.abs(1);", |all| replace(all, ExprKind::Null)),
        damaged("unknown_placeholder", "Math.abs(1);", |all| replace(all, ExprKind::Hole)),
        damaged("formula_in_code", "Math.abs(1);", |all| replace(all, ExprKind::Formula(Box::new(Formula::Result)))),
        damaged("library_method_without_arguments", "Math.abs(1);", Vec::clear),
        damaged("own_method_without_arguments", "static void f(int n) { } f(1);", Vec::clear),
    ];
    insta::assert_snapshot!(report.concat());
}
