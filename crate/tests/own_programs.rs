//! What the Run view asks: how a typed program starts, its link, and the quiz.

use crate::support::{ask, problems};
use tracewright::api::{
    AskNext, Extra, Givens, Goal, Language, Look, Outcome, Predict, Prepare, QuizQuestion, Runnable, Sequel, Sought,
    Steppable, Upcoming,
};

fn program(source: &str, givens: Givens) -> Prepare {
    Prepare { source: source.into(), language: Language::Java, givens }
}

fn ending(program: Prepare) -> (Sequel, String) {
    let at = ask(program).unwrap().run.unwrap();
    let sight = ask(Look { at, until: None, from: 0, goal: Goal::Stop(usize::MAX), extra: Extra::Nothing }).unwrap();
    (sight.sequel, sight.scene.output.0 + &sight.scene.output.1)
}

#[test]
fn input_and_arguments_reach_the_program() {
    let source =
        "public static void main(String[] args) { System.out.print(args[1] + new Scanner(System.in).nextInt()); }";
    let givens = Givens { input: "42".into(), arguments: "a \"b c\"".into(), ..Givens::default() };
    assert_eq!(ending(program(source, givens)), (Sequel::Finished(None), "b c42".into()));
}

#[test]
fn a_program_with_no_main_starts_at_a_chosen_method_with_typed_values() {
    let source = "static int one() { return 1; }\nstatic char pick(String s, int[] at) { return s.charAt(at[1]); }";
    let values = |at: &str| vec![("s".to_string(), "hello".to_string()), ("at".into(), at.into())];
    let givens = |at| Givens { method: "pick(String, int[])".into(), values: values(at), ..Givens::default() };
    assert_eq!(ending(program(source, givens("{0, 4}"))).0, Sequel::Finished(Some("'o'".into())));
    let unfit = ask(program(source, givens("four"))).unwrap();
    assert!(unfit.run.is_none() && unfit.needed[0].is_readable && !unfit.needed[1].is_readable);
    assert_eq!(unfit.methods, ["one()", "pick(String, int[])"]);
}

#[test]
fn the_command_language_asks_for_its_inputs() {
    let givens = Givens { values: vec![("n".into(), "-5".into())], checks_annotations: true, ..Givens::default() };
    let program = Prepare { language: Language::Commands, ..program("requires n >= 0;\nx = n + 1", givens) };
    assert!(ask(program.clone()).unwrap().needed.iter().any(|it| it.name == "n"));
    assert_eq!(ending(program).0, Sequel::RuledOut(1));
}

#[test]
fn a_main_that_java_cannot_start_is_told() {
    let found = problems(ask(program("class A { static void main(int n) { } }", Givens::default())));
    assert!(found[0].title.contains("start"), "{found:?}");
}

#[test]
fn a_link_carries_all_and_a_damaged_one_is_noticed() {
    let original = program("// größe\nint x = 1;", Givens { input: "a\n".into(), seed: 9, ..Givens::default() });
    let link = original.to_link();
    assert_eq!(Prepare::from_link(&link), Some(original));
    assert_eq!(Prepare::from_link(&link[..link.len() / 2]), None);
}

fn questions(source: &str) -> Vec<QuizQuestion> {
    let next = |step| match ask(AskNext(Steppable::new(Runnable::new(source)), step)).unwrap() {
        Upcoming::Question(question) => Some(question),
        _ => None,
    };
    std::iter::successors(next(0), |question| next(question.step + 1)).collect()
}

#[test]
fn the_quiz_asks_about_the_first_turns_and_the_last_test() {
    let all =
        questions("int sum = 0;\nfor (int i = 0; i < 50; i++) {\n    sum = sum + i + 1;\n}\nSystem.out.println(sum);");
    let asked: Vec<_> = all.iter().map(|it| (it.line, it.sought.clone())).collect();
    let sum = || (3, Sought::Value("sum".into()));
    assert_eq!(asked, [(2, Sought::Line), sum(), sum(), sum(), (2, Sought::Line)]);
}

#[test]
fn the_quiz_asks_nothing_that_chance_or_a_scanner_decides() {
    let source = "Random r = new Random(1);\nint a = 0;\na = r.nextInt(99) + 1;\na = 200 + (int) (Math.random() * 9);\na = a / 1000;";
    assert_eq!(questions(source).iter().map(|it| it.line).collect::<Vec<_>>(), [5]);
}

#[test]
fn a_wrong_prediction_is_diagnosed_also_after_an_earlier_step_that_the_belief_bends() {
    let source = "int n = 7;\nint half = n / 2;\nint more = half / 2;";
    let step = questions(source)[1].step;
    let predict =
        |answer: &str| ask(Predict { at: Steppable::new(Runnable::new(source)), step, answer: answer.into() }).unwrap();
    assert_eq!((predict("1").graded.outcome, &*predict("1").truth), (Outcome::Correct, "1"));
    assert!(predict("1.5").graded.diagnosis.unwrap().assumption.contains("keeps the fraction"));
    assert_eq!((predict("8").graded.outcome, predict("8").graded.diagnosis), (Outcome::Wrong, None));
    assert_eq!(predict("").graded.outcome, Outcome::Unreadable);
}

#[test]
fn the_quiz_asks_what_a_call_returns_and_what_becomes_of_it() {
    let all = questions(
        "static int square(int n) {\nreturn n * n;\n}\npublic static void main(String[] args) {\nint s = 1;\ns += square(3);\n}",
    );
    assert_eq!(all.into_iter().map(|it| it.sought).collect::<Vec<_>>(), [Sought::Result, Sought::Value("s".into())]);
}

#[test]
fn a_second_use_of_chance_is_not_asked_about_either() {
    let source = "List<Integer> all = new ArrayList<>(List.of(1, 2, 3, 4, 5));\ndouble a = Math.random();\nCollections.shuffle(all);\ndouble b = Math.random();";
    assert_eq!(questions(source), []);
}

#[test]
fn the_quiz_asks_about_no_return_that_is_pending_and_no_equals_sign_in_a_string() {
    let main = "public static void main(String[] args) { int x = 3; System.out.println(\"f of x = \" + f(x)); }";
    let sought = |body: &str| -> Vec<Sought> {
        questions(&format!("static int f(int n) {{ {body} }}\n{main}")).into_iter().map(|it| it.sought).collect()
    };
    assert_eq!(sought("return n * n;"), [Sought::Result]);
    assert_eq!(sought("try { return n + 1; } finally { return n * 10; }"), [Sought::Result]);
}

#[test]
fn the_quiz_takes_no_comparison_for_an_assignment() {
    let source = "static int f(int n) { return n * n; }
        public static void main(String[] args) { int x = 3; int y = switch (x) { default -> x == f(2) ? 1 : 0; }; }";
    assert!(questions(source).iter().all(|it| it.sought != Sought::Value("x".into())));
}
