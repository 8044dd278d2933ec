//! What a run gets from outside, and what an exercise may depend on.

use crate::support::{ask, exercise, grade, problems, run};
use tracewright::api::{Console, Outcome, Pose, Ran, RunWith, Runnable, TraceWith};

const ADDER: &str = r#"Scanner in = new Scanner(System.in);
int sum = 0;
while (in.hasNextInt()) { sum += in.nextInt(); System.out.print(sum + " "); }
System.out.print("end");"#;

/// `Key` has no `hashCode`, so the order of the map goes by addresses.
const MAP_BY_IDENTITY: &str = "class Key { }
Map<Key, Integer> map = new HashMap<>();
Key a = new Key(), b = new Key();
map.put(a, 1);
map.put(b, 2);
";

#[track_caller]
fn run_with(source: &str, console: Console) -> Ran {
    ask(RunWith(Runnable::new(source), console)).unwrap()
}

fn typed(pieces: &[&str], may_go_on: bool) -> Console {
    Console { input: Some(pieces.iter().map(|piece| piece.to_string()).collect()), may_go_on, ..Console::default() }
}

#[test]
fn main_gets_its_arguments() {
    let source = "class A { public static void main(String[] args) { System.out.print(args.length + args[1]); } }";
    let console = Console { arguments: vec!["a".into(), "b c".into()], ..Console::default() };
    assert_eq!(run_with(source, console).output, "2b c");
}

#[test]
fn input_is_the_same_in_any_pieces() {
    for pieces in [vec!["1 20\n300\n"], vec!["1 20\n", "300\n"], vec!["1 2", "0\n3", "00"]] {
        assert_eq!(run_with(ADDER, typed(&pieces, false)).output, "1 21 321 end", "{pieces:?}");
    }
    assert_eq!(ask(TraceWith(Runnable::new(ADDER), typed(&["5\n"], false))).unwrap().ran.output, "5 end");
}

#[test]
fn a_run_waits_until_it_has_read_enough() {
    for (pieces, output, is_waiting) in
        [(vec![], "", true), (vec!["1\n"], "1 ", true), (vec!["1\n", "2 stop\n"], "1 3 end", false)]
    {
        let ran = run_with(ADDER, typed(&pieces, true));
        assert_eq!((&*ran.output, ran.is_waiting, ran.refusal), (output, is_waiting, None), "{pieces:?}");
    }
}

#[test]
fn reading_past_the_end_throws() {
    let ran = run_with("new Scanner(System.in).nextInt();", typed(&[], false));
    assert_eq!(ran.exception, Some(("java.util.NoSuchElementException".to_string(), 1)));
}

#[test]
fn the_seed_decides_all_chance() {
    for chance in ["new Random().nextLong()", "Math.random()", "new Object()"] {
        let source = format!("System.out.print({chance});");
        let output = |seed| run_with(&source, Console { seed, ..Console::default() }).output;
        assert_eq!(output(1), output(1), "{chance}");
        assert_ne!(output(1), output(2), "{chance}");
    }
}

#[test]
fn a_seeded_random_is_that_of_java() {
    let source = "System.out.print(new Random(42).nextInt());";
    assert_eq!(run(source).output, "-1170105035");
    assert_eq!(grade(&exercise("", source), &["-1170105035"]).outcome, Outcome::Correct);
}

#[test]
fn the_input_of_an_exercise_is_shown_and_read() {
    let file = exercise(
        r#"input = "INT(list(4)) INTARRAY(list(2), list(7))\nSTRING(list(\"Ada\"))""#,
        "Scanner in = new Scanner(System.in);
         System.out.print(in.nextInt() + in.nextInt() * in.nextInt() + in.next());",
    );
    let question = ask(Pose { file: file.clone(), seed: 1 }).unwrap();
    assert!(question.code.contains("// Input:\n//   4 7 7\n//   Ada"), "{}", question.code);
    assert_eq!(grade(&file, &["53Ada"]).outcome, Outcome::Correct);
    assert_ne!(grade(&file, &["77Ada"]).outcome, Outcome::Correct);
    // The stepper gets only this text.
    assert_eq!(run(&question.run.unwrap().0).output, "53Ada");
}

#[test]
fn an_exercise_without_one_right_answer_is_refused() {
    for (printed, reason) in [
        ("new Random().nextInt(9)", "random numbers"),
        ("Math.random()", "random numbers"),
        ("System.nanoTime()", "the clock"),
        ("a", "the address of an object"),
        ("a.hashCode()", "the address of an object"),
        ("map.values()", "the order in a set or a map"),
        ("new Scanner(System.in).nextInt()", "the exercise gives none"),
    ] {
        let file = exercise("", &format!("{MAP_BY_IDENTITY}System.out.print({printed});"));
        let title = problems(ask(Pose { file, seed: 1 })).remove(0).title;
        assert!(title.contains(reason), "{printed}: {title}");
    }
}

#[test]
fn looking_up_by_identity_is_no_chance() {
    let code = format!("{MAP_BY_IDENTITY}System.out.print(map.get(b) + \" \" + map.containsKey(new Key()));");
    assert_eq!(grade(&exercise("", &code), &["2 false"]).outcome, Outcome::Correct);
}
