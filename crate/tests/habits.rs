//! Rows of right answers, reviews, lessons, and feedback that names things.

use crate::support::ask;
use tracewright::api::progress::{CourseProgress, Record};
use tracewright::api::{
    CourseOrigin, Datum, Extra, File, Goal, Grade, Graded, Kind, Look, OpenCourse, Outcome, Pose, Question, Retest,
    Sequel, Steppable, listed,
};

const TODAY: u32 = 20_000;

fn marked(is_right: bool) -> Graded {
    let outcome = if is_right { Outcome::Correct } else { Outcome::Wrong };
    Graded {
        outcome,
        score: f64::from(u8::from(is_right)),
        marks: vec![],
        messages: vec![],
        diagnosis: None,
        witness: None,
    }
}

/// Each instance gets its attempts.
fn after(start: &Record, today: u32, needed: u32, instances: &[(u64, &[bool])]) -> Record {
    instances.iter().fold(start.clone(), |record, (seed, attempts)| {
        let mut record = record.with_linked_seed(*seed);
        attempts.iter().for_each(|is_right| record.note_on(today, &marked(*is_right), needed));
        record
    })
}

#[test]
fn only_first_attempts_in_a_row_earn_a_tick_that_could_be_guessed() {
    let earned = |instances: &[(u64, &[bool])]| {
        let record = after(&Record::default(), TODAY, 3, instances);
        (record.solved, record.best)
    };
    assert_eq!(earned(&[(1, &[false, true]), (2, &[false, true]), (3, &[false, true])]), (0, 0));
    assert_eq!(earned(&[(1, &[true]), (2, &[true]), (3, &[false, true]), (4, &[true])]), (0, 66));
    assert_eq!(earned(&[(1, &[true]), (2, &[true]), (1, &[true]), (2, &[true])]), (0, 66));
    assert_eq!(earned(&[(1, &[true]), (2, &[true]), (3, &[true])]), (1, 100));
}

#[test]
fn a_tick_that_was_earned_stays() {
    let old: Record = serde_json::from_str(r#"{"seed": 1, "solved": 1, "best": 100}"#).unwrap();
    let record = after(&old, TODAY, 3, &[(2, &[false])]);
    assert_eq!((record.solved, record.best), (1, 100));
}

#[test]
fn a_mistake_comes_back_after_two_days_and_then_after_a_week() {
    let due = |record: &Record| record.habit.review.map(|review| review.due - TODAY);
    let slipped = after(&Record::default(), TODAY, 1, &[(1, &[false, true]), (2, &[true])]);
    assert_eq!((slipped.solved, due(&slipped)), (2, Some(2)));
    let reviewed = after(&slipped, TODAY + 3, 1, &[(3, &[true])]);
    assert_eq!(due(&reviewed), Some(10));
    assert_eq!(due(&after(&reviewed, TODAY + 10, 1, &[(4, &[true])])), None);
    assert_eq!(due(&after(&reviewed, TODAY + 10, 1, &[(4, &[false, true])])), Some(12));
}

#[test]
fn a_scorm_player_keeps_the_reviews() {
    let slipped = after(&Record::default(), TODAY, 1, &[(1, &[false])]);
    let exercises = [("a".to_string(), slipped.clone()), ("b".into(), Record::default())].into();
    let resumed =
        CourseProgress::resume(&CourseProgress { current: "b".into(), exercises }.suspend(&["a", "b"]), &["a", "b"]);
    assert_eq!((&*resumed.current, resumed.exercises["a"].habit.review), ("b", slipped.habit.review));
}

fn pose(name: &str, source: &str) -> (Pose, Question) {
    let pose = Pose { file: File { name: name.into(), source: source.into() }, seed: 1 };
    (pose.clone(), ask(pose).unwrap())
}

fn told((pose, question): &(Pose, Question), answer: &[&str]) -> Graded {
    let answer = answer.iter().map(|it| it.to_string()).collect();
    ask(Grade { pose: pose.clone(), choice: question.choice.clone(), answer }).unwrap()
}

#[test]
fn the_kinds_with_few_options_need_a_row_and_the_others_do_not() {
    let library = ask(OpenCourse(CourseOrigin::Library)).unwrap();
    let needed = |kind| {
        let entry = library.entries.iter().find(|entry| entry.kind == Some(kind)).unwrap();
        pose(&entry.file.name, &entry.file.source).1.needed_in_a_row()
    };
    [Kind::Change, Kind::Order, Kind::Fragments, Kind::Dead]
        .into_iter()
        .for_each(|kind| assert!(needed(kind) > 1, "{kind:?}"));
    [Kind::Table, Kind::Count, Kind::Relation].into_iter().for_each(|kind| assert_eq!(needed(kind), 1, "{kind:?}"));
    assert_eq!(pose("a.java", "System.out.println(INT(range(1, 9)) > 4);").1.needed_in_a_row(), 4);
    let needed = |printed: &str| {
        pose("a.java", &format!("int n = INT(range(1, 9));\nSystem.out.println({printed});")).1.needed_in_a_row()
    };
    assert_eq!([r#"n % 2 == 0 ? "even" : "odd""#, r#""big: " + (n > 4)"#, r#""n: " + n + "!""#].map(needed), [4, 4, 1]);
    assert_eq!(pose("a.java", "System.out.println(3 > 2);").1.needed_in_a_row(), 1);
}

#[test]
fn each_topic_has_a_lesson_whose_example_runs_as_it_says() {
    let library = ask(OpenCourse(CourseOrigin::Library)).unwrap();
    for entry in &library.entries {
        assert_eq!(library.lessons.iter().filter(|lesson| lesson.topic == entry.topic).count(), 1, "{}", entry.topic);
    }
    for lesson in &library.lessons {
        let at = Steppable::from(lesson);
        let end = ask(Look { at, until: None, from: 0, goal: Goal::Stop(usize::MAX), extra: Extra::Nothing }).unwrap();
        let is_as_meant = match end.sequel {
            Sequel::Broken { line, .. } => lesson.topic == "Contracts" && line == 2,
            ref other => matches!(other, Sequel::Finished(_)) && lesson.topic != "Contracts",
        };
        assert!(is_as_meant && (2..40).contains(&end.last_stop), "{}: {:?}", lesson.topic, end.sequel);
        assert_eq!(lesson.text.lines().count(), 2, "{}", lesson.topic);
    }
}

#[test]
fn a_diagnosed_belief_leads_to_an_instance_that_tests_it() {
    let belief = told(&pose("a.java", "int n = 7;\nSystem.out.println(n / 2);"), &["3.5"]).diagnosis.unwrap().belief;
    let file = |name: &str, divided: &str| File {
        name: name.into(),
        source: format!("int n = {divided};\nSystem.out.println(n / 4);"),
    };
    let files = vec![file("even.java", "4 * INT(range(1, 9))"), file("odd.java", "4 * INT(range(1, 9)) + 1")];
    assert_eq!(
        ask(Retest { files: files.clone(), belief: belief.clone(), seed: 5 }).unwrap(),
        Some(("odd.java".into(), 5))
    );
    assert_eq!(ask(Retest { files: files[..1].to_vec(), belief, seed: 5 }).unwrap(), None);
}

#[test]
fn the_halfway_hint_says_in_which_call() {
    let source = "static int f(int n) {\n  if (n == 0) return 0;\n  return n + f(n - 1);\n}
public static void main(String[] args) { System.out.println(f(3)); }";
    let hint = pose("a.java", source).1.hints.pop().unwrap();
    assert!(hint.contains("`n = 0`") && hint.contains("inside `f(0)`, which is call number 4 of `f`"), "{hint}");
}

#[test]
fn an_empty_field_is_named() {
    let posed = pose("a.java", "/*\nkind = \"variables\"\n*/\nint a = 1, b = 2, c = 3;");
    assert_eq!(told(&posed, &["1", "", "3"]).messages, ["Field 2, “`b`”: Please enter something: it is empty."]);
}

#[test]
fn a_formula_that_gives_another_value_is_told_both() {
    let posed = pose("a.while", "/*\nkind = \"value\"\nvariables = [\"y\"]\n*/\nrequires x == 4;\ny = 2 * x + 1");
    let message = told(&posed, &["x + 1"]).messages.remove(0);
    assert_eq!(message, "For `x = 4`, your formula gives 5, but the program gives 9.");
}

#[test]
fn a_refuted_invariant_is_told_with_the_small_input_of_its_run() {
    let library = ask(OpenCourse(CourseOrigin::Library)).unwrap();
    let file = &library.entries.iter().find(|entry| entry.file.name == "filled-so-far.java").unwrap().file;
    let graded = told(&pose(&file.name, &file.source), &["i >= 0", "i <= a.length", "i"]);
    let inputs = listed(&Datum::describe(&graded.witness.unwrap().2.variables));
    assert!(graded.messages.iter().any(|message| message.contains(&format!("a real run with `{inputs}`"))));
    assert!(inputs.split(|c: char| !c.is_ascii_digit()).all(|number| number.len() < 4), "{inputs}");
}

#[test]
fn a_choice_among_printed_words_needs_a_row_however_it_is_printed() {
    let endings = [
        r#"System.out.print(n > 4 ? "tall\n" : "short\n");"#,
        r#"char quote = '"'; System.out.println(n > 4 ? "tall" : "short"); System.out.println("over");"#,
        r#"System.out.println("it is " + (n > 4 ? 'X' : 'O'));"#,
        "enum Side { LEFT, RIGHT }\nSystem.out.println(n > 4 ? Side.LEFT : Side.RIGHT);",
        "enum Side { Left, Right }\nSystem.out.println(n > 4 ? Side.Left : Side.Right);",
        r#"System.out.printf("It is %s%n", n > 4 ? "tall" : "short");"#,
        r#"System.out.println("big: " + (n > 4) + ", even: " + (n % 2 == 0) + "!");"#,
        r#"System.out.println(n > 4 ? "That is true." : "That is false.");"#,
        r#"System.out.println(n > 4 ? "grade 'A'" : "grade 'B'");"#,
    ];
    for ending in endings {
        assert!(pose("a.java", &format!("int n = INT(range(1, 9));\n{ending}")).1.needed_in_a_row() > 1, "{ending}");
    }
}
