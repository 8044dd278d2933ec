//! The calculus, held to the interpreter.

use crate::grammar::{Rules, expand};
use crate::support::{ask, cases, problems, verify, with_prover};
use tracewright::api::{
    Datum, Derive, Derived, Engine, Generate, Inputs, Language, Method, Purpose, Run, Runnable, Span, Verdict,
};
use tracewright::calculus::{self, Judgement, States};
use tracewright::generate::Random;
use tracewright::logic::{Sort, Substitution, Term, Terms};
use tracewright::program::{self, Type, Viewpoint};
use tracewright::proof;
use tracewright::solver::{Effort, Prover};

fn request(source: &str) -> Derive {
    Derive { source: source.into(), language: Language::Commands, ..Derive::default() }
}

fn derive(source: &str) -> Derived {
    ask(request(source)).unwrap()
}

fn verdict(source: &str) -> Verdict {
    verify(source, Language::Commands, Method::Auto).verdict
}

#[test]
fn relations_are_readable() {
    for (source, relation) in [
        ("{ var h; h = x; x = y; y = h }", "var x = old y ∧ var y = old x"),
        ("x = x + y; y = x - y; x = x - y", "var x = old y ∧ var y = old x"),
        ("x = x + 1; x = x + 1; y = 3 * 4", "var x = old x + 2 ∧ var y = 12"),
        ("if (x < 0) then x = -x", "var x = (if old x < 0 then -old x else old x)"),
        ("a[i] = a[i] + 1", "var a = old a[old i ↦ old a[old i] + 1]"),
        ("{ var h; x = h }", "true"),
        ("while (i < n) invariant old i <= i { i = i + 1 }", "old i ≤ var i ∧ old n ≤ var i"),
    ] {
        assert_eq!(derive(source).simple.relation, relation);
    }
    let division = derive("y = y - 1; q = x / y");
    assert_eq!((&*division.simple.side_condition, division.raw.relation.starts_with('∃')), ("old y ≠ 1", true));
}

#[test]
fn substitution_avoids_capture() {
    let terms = &mut Terms::default();
    let [x, y] = ["x", "y"].map(|name| terms.variable(name, Sort::INT));
    let less = terms.less(x, y);
    let some_greater = terms.exists(&[y], less);
    let substituted = terms.replace(some_greater, x, y);
    assert_eq!(terms.show(substituted), "∃y1: y < y1");
    assert_eq!(
        derive("{ var x; x = y; { var y; y = x + 1; z = y } }; w = x").simple.relation,
        "var z = old y + 1 ∧ var w = old x"
    );
}

#[test]
fn a_long_chain_grows_about_linearly() {
    let length = |count: usize| {
        let reply = derive(&"if (x > y) then x = x - y else y = y + x / z; z = x * z + y;\n".repeat(count / 2));
        assert!(!reply.simple.relation.contains('…') && !reply.raw.relation.contains('…'));
        reply.simple.relation.len()
    };
    assert!(length(200) < 3 * length(100));
}

#[test]
fn comparing_gives_a_state_that_tells_them_apart() {
    let compare = |formula: &str| ask(Derive { compare: Some(formula.into()), ..request("x = x + y") }).unwrap();
    for same in ["var x = old y + old x", "x - y == old x", "x' = x + y ∧ y' = y", "¬(x ≠ \\old(x + y))"] {
        assert_eq!(compare(same).equivalent, Some(true), "{same}");
    }
    let wrong = compare("var x = old x + 1");
    let names: Vec<_> = wrong.difference.iter().map(|(name, _)| &**name).collect();
    assert_eq!((wrong.equivalent, names), (Some(false), vec!["old x", "old y", "var x"]));
}

#[test]
fn a_selected_command_has_its_context() {
    let source = "requires n >= 0;\ni = 0;\nwhile (i < n) invariant i <= n decreases n - i { i = i + 1 };\nn = 7";
    let at = |text: &str| {
        let start = source.find(text).unwrap();
        ask(Derive { selection: Some(Span::new(start, start)), with_tree: true, ..request(source) }).unwrap()
    };
    let step = at("i = i + 1").selected.unwrap();
    let repeat = at("while");
    assert_eq!(step.conclusion.relation, "var i = old i + 1");
    assert_eq!(step.known.unwrap().0, "n ≥ 0 ∧ i ≤ n ∧ i < n");
    assert_eq!(repeat.selected.unwrap().conclusion.termination, "old i ≤ old n");
    assert!(repeat.latex.unwrap().contains("\\RightLabel{loop}"));
}

#[test]
fn java_without_jumps_is_derived_and_calls_are_modular() {
    let source = "//@ requires n > 0;\n//@ ensures \\result > n;\nstatic int above(int n) { return n + 5; }
        static int f(int x) { int y = x * 2; if (y < 0) return 0; return above(y); }";
    let java = |source: &str, compare: &str| {
        ask(Derive { language: Language::Java, compare: Some(compare.into()), ..request(source) })
    };
    let reply = java(source, "x < 0 ? \\result == 0 : \\result > 2 * x").unwrap();
    assert_eq!(reply.equivalent, Some(true));
    assert_ne!(reply.simple.side_condition, "true");
    assert!(problems(java("static void f(int x) { while (x > 0) { break; } }", "true"))[0].title.contains("jump"));
}

#[test]
fn a_loop_owes_its_side_conditions() {
    assert_eq!(
        verdict("requires i >= 0; while (i > 0) invariant i >= 0 decreases i { i = i - 1; q = 1 / i }"),
        Verdict::Refuted
    );
    assert_eq!(verdict("requires i > 0; while (6 / i > 0) invariant true { i = i - 1 }"), Verdict::Refuted);
    let inner_never_ends = "requires i > 0; while (i > 0) invariant i >= 0 decreases i { i = i - 1; while (i == 0) invariant true decreases 1 skip }";
    assert_eq!(verdict(inner_never_ends), Verdict::Refuted);
    // What the loop leaves unchanged need not be repeated in the invariant.
    assert_eq!(
        verdict("requires d > 0 && i >= 0; while (i > 0) invariant i >= 0 decreases i { q = 1 / d; i = i - 1 }"),
        Verdict::Verified
    );
}

#[test]
fn verdicts_say_what_was_shown() {
    let weak = verify(
        "requires n >= 0; ensures s == n; s = 0; { var i; i = 0; while (i < n) invariant i <= n { i = i + 1; s = s + 1 } }",
        Language::Commands,
        Method::Auto,
    );
    assert_eq!((weak.verdict, weak.terminates), (Verdict::Unproved, false));
    assert_eq!(weak.obligations[0].state.iter().map(|(name, _)| &**name).collect::<Vec<_>>(), ["s", "n", "i"]);
    let wrong = verify("requires n > 1000; ensures m < n; m = n / 7 * 7", Language::Commands, Method::Auto)
        .counterexample
        .unwrap();
    assert_eq!((wrong.inputs.len(), wrong.inputs[0].1.parse::<i64>().unwrap() % 7), (1, 0));
    assert_eq!(
        verdict("requires x > 0 && y > 0 && z > 0; ensures x * x * x + y * y * y != z * z * z; skip"),
        Verdict::Unknown
    );
}

#[test]
fn commands_run_and_are_skeletons() {
    let run = |source: &str, variables| {
        ask(Run(Runnable {
            language: Language::Commands,
            inputs: Inputs { variables, ..Inputs::default() },
            ..Runnable::new(source)
        }))
    };
    let ran = run(
        "p = 1; while (n > 0) { p = p * 10; n = n - 1 }; b = [-7 / 2, -7 % 2]; c = b; c[0] = 1",
        vec![("n".into(), Datum::number(20))],
    )
    .unwrap();
    assert_eq!(
        ran.variables.iter().map(|(_, value)| &**value).collect::<Vec<_>>(),
        ["100000000000000000000", "0", "[-3, -1]", "[1, -1]"]
    );
    assert!(problems(run("x = n", Vec::new()))[0].title.contains("`n` is an input"));
    let source = "a = INTARRAY(list(2), range(1, 2));\nx = 0-INT(list(-1));\nASSERT(a[0] > a[1]);\nx = x + a[0]".into();
    let reply =
        ask(Generate { source, language: Language::Commands, wanted: 2, seed: 1, engine: Engine::Auto }).unwrap();
    assert_eq!((&*reply.instances[0].source, reply.exhausted), ("a = [2, 1];\nx = 0-(-1);\nx = x + a[0]", true));
}

const NAMES: [&str; 3] = ["x", "y", "z"];
const RULES: &[Rules] = &[
    ('V', &NAMES, 3, None),
    (
        'E',
        &[
            "#V",
            "#V",
            "1",
            "2",
            "(#E + #E)",
            "(#E - #E)",
            "(2 * #E)",
            "(#E / 2)",
            "(6 / #V)",
            "(#E % 3)",
            "(if #B then #E else #E)",
        ],
        4,
        None,
    ),
    ('B', &["#E < #E", "#E == #E", "#E >= #E", "(#B && #B)", "(#B || #B)", "!(#B)"], 3, None),
    (
        'C',
        &[
            "#V = #E",
            "#V = #E",
            "{ #C; #C }",
            "if (#B) then { #C }",
            "if (#B) then { #C } else { #C }",
            "{ var z; z = #K; #C; x = x + z }",
            "while (x < 3) invariant #I decreases #T { #D; x = x + #K }",
            "{ var @; @ = #K; while (@ > 0) invariant @ >= 0 decreases @ { #C; @ = @ - 1 } }",
        ],
        2,
        None,
    ),
    ('D', &["y = y + 1", "z = 6 / y", "y = y + 2", "skip"], 4, None),
    ('I', &["true", "x >= old x", "y >= old y", "y - old y == x - old x", "x <= 3", "y > 0"], 6, None),
    ('T', &["3 - x", "5 - x", "y"], 3, None),
    ('K', &["0", "1", "1", "2"], 4, None),
];

/// A random command with its derivation.
struct Sample {
    source: String,
    terms: Terms,
    variables: Vec<Term>,
    raw: Judgement,
    simple: Judgement,
    /// A random condition on `old` values.
    condition: Term,
}

fn sample(seed: u64) -> Sample {
    let source = expand("ensures x == x && y == y && z == z; #C; #C", RULES, 3, seed);
    let mut terms = Terms::default();
    let mut program = program::compile(&source, Language::Commands, Purpose::Proving).unwrap();
    let method = program.entry.unwrap();
    let lowered = proof::lower(&program, method, Default::default(), &mut terms).unwrap();
    let root = calculus::derive(&lowered, &mut terms).unwrap();
    let scope = program.outer_scope(method);
    let text = expand("#V < #V + #K || #V == #K", RULES, 1, seed);
    let formula =
        program.formula(&text, Type::BOOLEAN, Viewpoint { method, scope, has_past: false, has_result: false }).unwrap();
    let condition = proof::formula_term(&program, &formula, None, &mut terms, |_, x| x).unwrap();
    let shown = proof::variables_in_scope(&program, scope, &mut terms);
    let variables = NAMES.map(|name| shown.iter().find(|it| it.name == name).unwrap().term).to_vec();
    Sample {
        condition: States(&mut terms).before(condition),
        source,
        terms,
        variables,
        raw: root.raw,
        simple: root.simple,
    }
}

impl Sample {
    /// `None` where the solver cannot tell.
    fn holds(&mut self, formula: Term, before: &[i64], after: &[i64], prover: &mut Prover) -> Option<bool> {
        let mut states = States(&mut self.terms);
        let mut values = Substitution::new();
        for (position, x) in self.variables.iter().enumerate() {
            values.extend(before.get(position).map(|value| (states.old(*x), states.int(*value))));
            values.extend(after.get(position).map(|value| (states.var(*x), states.int(*value))));
        }
        let closed = self.terms.substitute(formula, &values);
        let opposite = self.terms.not(closed);
        match prover.satisfy(&mut self.terms, opposite, &[], Effort::Full).unwrap() {
            tracewright::solver::Found::Unknown => None,
            found => Some(found == tracewright::solver::Found::Impossible),
        }
    }

    fn all_valid(&mut self, obligations: Vec<Term>, prover: &mut Prover) -> bool {
        obligations.into_iter().all(|goal| self.holds(goal, &[], &[], prover) == Some(true))
    }

    /// The final state, or else whether the run threw.
    fn run(&self, state: &[i64]) -> Result<Vec<i64>, bool> {
        let program = program::compile(&self.source, Language::Commands, Purpose::Running).unwrap();
        let code = tracewright::run::compile(&program, program.entry.unwrap(), Default::default());
        let inputs = Inputs {
            variables: NAMES.iter().zip(state).map(|(name, value)| (name.to_string(), Datum::number(*value))).collect(),
            ..Inputs::default()
        };
        let mut machine = tracewright::run::Machine::new(&code);
        machine.step_limit = 100_000;
        match machine.run(&mut tracewright::run::Monitor::new(&inputs, &mut ())) {
            tracewright::run::Ending::Finished(_) => {
                let visible = machine.visible();
                Ok(NAMES.map(|name| visible.iter().find(|(own, _)| own == name).unwrap().1.to_int().into()).to_vec())
            }
            ending => Err(matches!(ending, tracewright::run::Ending::Uncaught(_))),
        }
    }
}

/// Calls `test` for random commands whose g is valid, in random states that satisfy h. It returns whether it applied.
fn for_admitted_states(least: usize, test: impl Fn(&mut Sample, &[i64], &mut Prover) -> bool) {
    let applied = with_prover(|prover| {
        let mut applied = 0;
        for seed in cases(120) {
            let mut sample = sample(seed);
            let mut random = Random::new(seed, 9);
            if !sample.all_valid(sample.raw.g.clone(), prover) {
                continue;
            }
            for _ in 0..4 {
                let state = NAMES.map(|_| random.index(8) as i64 - 3);
                if sample.holds(sample.raw.h, &state, &[], prover) == Some(true) {
                    applied += usize::from(test(&mut sample, &state, prover));
                }
            }
        }
        applied
    });
    assert!(applied >= least, "only {applied} cases applied");
}

#[test]
fn soundness_1_every_transition_satisfies_the_relation_and_the_frame() {
    for_admitted_states(150, |sample, before, prover| {
        let ending = sample.run(before);
        assert_ne!(ending, Err(true), "{} throws from {before:?}", sample.source);
        let Ok(after) = ending else { return false };
        for (position, x) in sample.variables.iter().enumerate() {
            assert!(sample.raw.frame.contains(x) || before[position] == after[position], "{}", sample.source);
        }
        assert_ne!(
            sample.holds(sample.raw.relation, before, &after, prover),
            Some(false),
            "{} from {before:?}",
            sample.source
        );
        true
    });
}

#[test]
fn soundness_2_the_termination_condition_guarantees_an_end() {
    for_admitted_states(100, |sample, before, prover| {
        let applies = sample.all_valid(sample.raw.termination_g.clone(), prover)
            && sample.holds(sample.raw.termination, before, &[], prover) == Some(true);
        assert!(!applies || sample.run(before).is_ok(), "{} from {before:?}", sample.source);
        applies
    });
}

#[test]
fn soundness_3_pre_and_post_agree_with_runs() {
    for_admitted_states(150, |sample, before, prover| {
        let Ok(after) = sample.run(before) else { return false };
        let q = sample.condition;
        let mut states = States(&mut sample.terms);
        let pre = states.pre(&sample.raw, q);
        let post = states.post(&sample.raw, q);
        for (premise, conclusion) in [(pre, q), (q, post)] {
            let verdicts = (sample.holds(premise, before, &[], prover), sample.holds(conclusion, &after, &[], prover));
            assert_ne!(verdicts, (Some(true), Some(false)), "{} from {before:?}", sample.source);
        }
        true
    });
}

#[test]
fn simplifying_preserves_meaning() {
    let proved = with_prover(|prover| {
        let mut proved = 0;
        for seed in cases(120) {
            let mut sample = sample(seed);
            let raw = sample.raw.clone();
            let simple = sample.simple.clone();
            for (one, other) in
                [(raw.relation, simple.relation), (raw.h, simple.h), (raw.termination, simple.termination)]
            {
                let readable = prover.readable(&mut sample.terms, other).unwrap();
                let same = sample.terms.equal(one, readable);
                let verdict = sample.holds(same, &[], &[], prover);
                assert_ne!(
                    verdict,
                    Some(false),
                    "{}\n{}\n{}",
                    sample.source,
                    sample.terms.show(one),
                    sample.terms.show(readable)
                );
                proved += usize::from(verdict.is_some());
            }
        }
        proved
    });
    assert!(proved > 300, "only {proved} equivalences were decided");
}
