//! Symbolic execution against the interpreter, and against wp.

use crate::random_programs::Writer;
use crate::support::{ask, cases, lowered, verify, with_prover};
use tracewright::api::{Datum, EXAMPLES, Inputs, Language, Method, Verdict, Verify};
use tracewright::logic::{Substitution, Term};
use tracewright::run::{self, Ending, Machine, Monitor, Options};
use tracewright::symbolic::{self, Executor, Leaf, LoopRule, Pieces};

/// Checks that exactly one leaf fits each input, and that it has the interpreter's `x` and `y`. Returns those.
fn agree(source: &str, inputs: &[(i64, i64)]) -> Vec<String> {
    let (program, lowered, mut terms) = lowered(source);
    let pieces = Pieces::new(&lowered, &mut terms);
    let paths = with_prover(|prover| {
        symbolic::explore(&mut Executor::new(&lowered, &pieces, &mut terms), LoopRule::Unwind, prover, |_, _| true)
            .unwrap()
    });
    assert!(paths.is_complete, "{source}");
    let variable = |name: &str| lowered.inputs.iter().find(|input| input.name == name).unwrap().term;
    let code = run::compile(&program, lowered.method, Options::watched());
    let compare = |&(a, b): &(i64, i64)| {
        let given = [("a", a), ("b", b), ("x", 0), ("y", 0)];
        let values: Substitution = given.iter().map(|(name, value)| (variable(name), terms.int(*value))).collect();
        let mut evaluate = |term: &dyn Fn(&mut tracewright::logic::Terms) -> Term| {
            let term = term(&mut terms);
            let term = terms.substitute(term, &values);
            let term = terms.simplify(term);
            terms.show(term)
        };
        let fitting: Vec<_> =
            paths.leaves.iter().filter(|leaf| evaluate(&|terms| leaf.condition(terms)) == "true").collect();
        assert_eq!(fitting.len(), 1, "{a}, {b}\n{source}");
        let inputs = Inputs {
            variables: given.map(|(name, value)| (name.into(), Datum::number(value))).into(),
            ..Inputs::default()
        };
        let mut machine = Machine::new(&code);
        let ending = machine.run(&mut Monitor::new(&inputs, &mut ()));
        let real: Vec<String> = machine.fields().iter().map(|(_, field)| field.value.show()).collect();
        assert_eq!(
            ["x", "y"].map(|name| evaluate(&|terms| fitting[0].value(variable(name), terms)).replace('−', "-")),
            real[..],
            "{a}, {b}\n{source}"
        );
        assert_eq!(
            fitting[0].leaf == Some(Leaf::Finished),
            matches!(ending, Ending::Finished(_)),
            "{a}, {b}\n{source}"
        );
        real.join(" ")
    };
    inputs.iter().map(compare).collect()
}

#[test]
fn exactly_one_leaf_fits_and_gives_the_final_state() {
    let inputs: Vec<(i64, i64)> = (-1..4).flat_map(|a| (-1..4).map(move |b| (a, b))).collect();
    for seed in cases(60) {
        agree(&Writer::new(seed, true).method().replace("//@", "//"), &inputs);
    }
}

#[test]
fn the_awkward_cases() {
    let all = [
        ("for (int i = 0; i < 2; i++, y++) { x++; continue; }", "2 2"),
        ("for (int i = 0; i < 2; i++, y++) { x++; if (a == 1) break; }", "1 0"),
        ("try { for (int i = 0; i < 2; i++, y = 1 / b) x++; } catch (ArithmeticException e) { y = 7; }", "1 7"),
        ("try { while (1 / b > 0 && x < 1) x++; } catch (ArithmeticException e) { y = 7; }", "0 7"),
        ("for (int i = 0; i < 3; i++) try { x++; break; } finally { if (a == 1) continue; }", "3 0"),
        ("while (true) try { x = 5; return; } finally { break; } y = 1;", "5 1"),
        ("outer: for (int i = 0; i < 2; i++, x++) for (int j = 0; j < 2; j++, y++) if (j == 1) continue outer;", "2 2"),
    ];
    for (body, expected) in all {
        assert_eq!(
            agree(&format!("static int x, y;\nstatic void f(int a, int b) {{ x = 0; y = 0; {body} }}"), &[(1, 0)]),
            [expected],
            "{body}"
        );
    }
}

#[test]
fn halt_skips_finally() {
    let source = "static void f() {\nint i = 0;\ntry {\n//@ loop_invariant i <= 5;\nfor (; i < 5; i++) {}\n} finally { assert i == 5; i = 99; }\n}";
    assert_eq!(verify(source, Language::Java, Method::Symbolic).verdict, Verdict::Verified);
}

#[test]
fn too_many_paths_are_unknown() {
    let (parameters, branches): (Vec<_>, String) =
        (0..14).map(|n| (format!("boolean p{n}"), format!("if (p{n}) x++;"))).unzip();
    let source = format!("static void f({}) {{ int x = 0; {branches} assert x >= 0; }}", parameters.join(", "));
    assert_eq!(verify(&source, Language::Java, Method::Symbolic).verdict, Verdict::Unknown);
}

#[test]
fn it_agrees_with_wp_on_the_examples_and_their_mutants() {
    for (name, original) in EXAMPLES.iter().filter(|(name, _)| name.ends_with(".java")) {
        let mut mutants = crate::examples::mutants(original);
        tracewright::generate::Random::new(2, 0).shuffle(&mut mutants);
        for source in [original.to_string()].into_iter().chain(mutants.into_iter().take(cases(2).count())) {
            let [symbolic, wp] = [Method::Symbolic, Method::Wp].map(|method| {
                ask(Verify { source: source.clone(), language: Language::Java, method, overflow: false })
                    .ok()
                    .map(|reply| reply.verdict)
            });
            assert_eq!(symbolic, wp, "{name}\n{source}");
        }
    }
}
