//! Properties of the flowgraph verifier, on seeded programs.

use crate::examples::fails_at_run_time;
use crate::random_programs::Writer;
use crate::support::{ask, cases, lowered, verify, with_prover};
use tracewright::api::{Call, Host, Language::Java, Method, Pipeline, Verdict, Verify};
use tracewright::solver::{Cache, NativeZ3};
use tracewright::verify::{self, Flowgraph, Passive, Search, Statement};

#[test]
fn what_is_verified_never_fails_and_all_methods_agree() {
    let mut verified = 0;
    for seed in cases(60) {
        let source = Writer::new(seed, seed % 2 == 1).method();
        let verdict = verify(&source, Java, Method::Sp).verdict;
        for method in [Method::Wp, Method::Symbolic].into_iter().chain((seed % 2 == 0).then_some(Method::Calculus)) {
            assert_eq!(verify(&source, Java, method).verdict, verdict, "{method:?}\n{source}");
        }
        if verdict == Verdict::Verified {
            assert_eq!(fails_at_run_time(&source, Java), Some(false), "{source}");
            verified += 1;
        }
    }
    assert!(verified >= 8, "{verified}");
}

fn remembering() -> impl FnMut(&str) -> tracewright::api::Verified {
    let mut solver = NativeZ3::default();
    let mut cache = Cache::default();
    move |source| {
        let request = Verify { source: source.into(), language: Java, ..Verify::default() };
        request.answer(&mut Host { solver: &mut solver, progress: &|_| {}, cache: &mut cache }).unwrap()
    }
}

#[test]
fn cached_and_fresh_verdicts_agree_over_edits() {
    let mut cached = remembering();
    let results = |reply: tracewright::api::Verified| {
        (reply.obligations.iter().map(|it| it.result == Verdict::Verified).collect::<Vec<_>>(), reply.findings)
    };
    for seed in cases(10) {
        let original = Writer::new(seed, false).method();
        for source in
            [original.clone()].into_iter().chain(crate::examples::mutants(&original).into_iter().step_by(3).take(4))
        {
            assert_eq!(results(cached(&source)), results(verify(&source, Java, Method::Auto)), "{source}");
        }
    }
}

#[test]
fn a_comment_or_a_new_name_costs_no_solver_call() {
    let source = "//@ requires n >= 0;\n//@ ensures \\result == 2 * n;\nstatic int f(int n) {\nint acc = 0;\n\
        //@ loop_invariant k <= n && acc == 2 * k;\nfor (int k = 0; k < n; k++) acc += 2;\nreturn acc;\n}";
    let mut cached = remembering();
    let first = cached(source).solver_calls;
    assert!(first > 0);
    assert_eq!(cached(&format!("// a remark\n{}", source.replace("acc", "total"))).solver_calls, 0);
    assert!(cached(&source.replace("return acc", "return 2 * n")).solver_calls < first);
}

#[test]
fn the_guided_search_finds_what_the_naive_one_finds() {
    let mut asked = [0, 0];
    let mut blocked = 0;
    for seed in cases(20) {
        let (_, lowered, mut terms) = lowered(&Writer::new(seed, true).method());
        let passive = Passive::new(&Flowgraph::new(&lowered, &mut terms).unwrap(), &mut terms);
        let [guided, naive] = [Search::Guided, Search::Naive]
            .map(|search| with_prover(|prover| verify::reachable(&passive.graph, search, &mut terms, prover).unwrap()));
        assert_eq!(guided.0, naive.0, "seed {seed}");
        asked = [asked[0] + guided.1, asked[1] + naive.1];
        blocked += naive.0.iter().filter(|passable| !**passable).count();
    }
    assert!(blocked > 0 && 2 * asked[0] < asked[1], "{asked:?}");
}

#[test]
fn the_versions_are_the_most_writes_on_a_path() {
    for seed in cases(60) {
        let (_, lowered, mut terms) = lowered(&Writer::new(seed, true).method());
        let graph = Flowgraph::new(&lowered, &mut terms).unwrap();
        let passive = Passive::new(&graph, &mut terms);
        for variable in lowered.variables(&terms) {
            let mut most: Vec<u32> = Vec::new();
            for node in &graph.nodes {
                let writes = matches!(&node.statement, Statement::Assign(own, _) if *own == variable)
                    || matches!(&node.statement, Statement::Havoc(all) if all.contains(&variable));
                most.push(node.predecessors.iter().map(|from| most[*from]).max().unwrap_or(0) + u32::from(writes));
            }
            assert_eq!(Some(passive.version_count(variable)), most.into_iter().max(), "seed {seed}");
        }
    }
}

#[test]
fn conditions_grow_linearly() {
    let sizes = |count: usize| {
        let source = format!(
            "//@ ensures \\result >= 0;\nstatic int f(int a) {{ int x = 0; {} return x; }}",
            (0..count).map(|n| format!("if (a > {n}) x++;")).collect::<String>()
        );
        ask(Pipeline { source, language: Java, at: None }).unwrap().sizes
    };
    assert!(sizes(200).into_iter().zip(sizes(20)).all(|(large, small)| large <= 11 * small));
}

#[test]
fn a_long_chain_of_ifs_verifies() {
    let chain: String = (0..200).map(|n| format!("if (a > {n}) x++;")).collect();
    let source = format!("//@ ensures \\result >= 0;\nstatic int f(int a) {{ int x = 0; {chain} return x; }}");
    assert_eq!(verify(&source, Java, Method::Auto).verdict, Verdict::Verified);
}

#[test]
fn a_verdict_says_what_was_not_read() {
    let caveats =
        |comment: &str| verify(&format!("{comment}\nstatic int f(int a) {{ return a; }}"), Java, Method::Auto).caveats;
    for comment in ["// @ ensures \\result > a;", "// ensures \\result > a;", "/** @ensures \\result > a */"] {
        assert!(
            caveats(comment)[0].contains("nothing to prove") && caveats(comment)[1].contains("line 1"),
            "{comment}"
        );
    }
    assert_eq!(caveats("// requires no input\n//@ ensures \\result == a;"), ["overflow not checked"]);
}

#[test]
fn a_final_field_is_null_where_its_class_says_so() {
    for (value, expected) in
        [("new int[2][]", Verdict::Refuted), ("null", Verdict::Refuted), ("{{1}, {2}}", Verdict::Verified)]
    {
        let source = format!(
            "static int[] other; static final int[][] A = {value};\nstatic int f() {{ return A.length > 0 ? A[0].length : 0; }}"
        );
        assert_eq!(verify(&source, Java, Method::Auto).verdict, expected, "{value}");
    }
}
