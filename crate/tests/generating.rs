//! Which instances there are, how they are spread, and what is said when there are none.

use crate::support::{ask, generate, value_set};
use std::collections::HashMap;
use tracewright::api::{Call, Count, EmitSmt, Engine, Generate, Host};
use tracewright::solver::{NativeZ3, Solver, SolverError};

/// Both engines find exactly this many.
#[track_caller]
fn has(count: usize, skeleton: &str) {
    let [sampled, solved] = [Engine::Sample, Engine::Smt].map(|engine| generate(skeleton, count + 1, 1, engine));
    assert_eq!((sampled.instances.len(), sampled.exhausted), (count, true), "{skeleton}");
    assert!(solved.used_solver && solved.exhausted && solved.notes.is_empty(), "{:?} in {skeleton}", solved.notes);
    assert_eq!(value_set(&sampled), value_set(&solved), "{skeleton}");
}

#[test]
fn loop_bounds_each_execution_however_it_ends() {
    has(2, "int n = INT(range(0, 9)); LOOP(list(2, 5)); while (n > 0) n--;");
    has(3, "int n = INT(range(0, 9)); LOOP(range(1, 2)); do n--; while (n > 0);");
    has(1, "int n = INT(range(0, 9)); LOOP(list(3)); for (int i = 0; ; i++) if (i == n) return;");
    has(
        2,
        "int n = INT(range(0, 9)); for (int k = 0; k < 2; k++) { LOOP(range(2, 4)); for (int i = k; i < n; i++) { } }",
    );
    has(
        1,
        "int n = INT(range(0, 9)); try { LOOP(list(3)); for (int i = 0; ; i++) n = n + 0 / (n - i); } catch (Exception e) { }",
    );
}

#[test]
fn rec_bounds_the_calls_below_the_first() {
    has(3, "@REC(2) static int f(int n) { return n == 0 ? 0 : f(n - 1); }\nf(INT(range(0, 9)));");
    has(1, "static int f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); }\nASSERT(f(INT(range(0, 9))) == 13);");
}

#[test]
fn a_placeholder_is_one_constant_and_its_array_is_new_each_time() {
    has(1, "int s = 0; for (int i = 0; i < 3; i++) s += INT(range(0, 5)); ASSERT(s == 6);");
    has(
        1,
        "int s = 0; for (int i = 0; i < 2; i++) { int[] a = INTARRAY(list(1), range(0, 5)); s += ++a[0]; } ASSERT(s == 6);",
    );
}

#[test]
fn lengths_that_vary_count_each_value_once() {
    has(7, "int[] a = INTARRAY(range(0, 2), list(3, 8));");
    has(1 + 2 + 2 + 4, "int[][] a = INT2DARRAY(range(0, 2), range(0, 1), range(0, 1));");
    has(3, "String s = STRING(range(0, 2), range('a', 'b')); ASSERT(s.endsWith(\"a\"));");
    has(2, "String[] w = STRINGARRAY(list(2), list(\"a\", \"bb\", \"a\")); ASSERT(__distinct(w, 2));");
}

#[test]
fn widths_wrap_as_in_java() {
    has(8, "byte b = INT(range(100, 127)); b += 8; ASSERT(b < 0);");
    has(3, "int x = INT(range(2147483640, 2147483647)); ASSERT(x + 3 < 0);");
    has(1, "long n = INT(range(4294967290L, 4294967299L)); ASSERT((int) n == 0 && n << 32 == 0);");
    has(2, "char c = CHAR(range('a', 'z')); short s = (short) (c * 300); c -= 99; ASSERT(c > 60000 && s > 0);");
}

#[test]
fn aliasing_and_output() {
    has(1, "int[] a = {0}, b = {0}; int[][] g = {a, BOOLEAN() ? a : b}; g[1][0]++; ASSERT(a[0] == 1);");
    has(1, "String[] a = {\"x\"}, b = BOOLEAN() ? a : a.clone(); b[0] += 1; ASSERT(a[0].equals(\"x1\"));");
    has(
        1,
        "for (int i = INT(range(-12, 12)); i < 0; i += 10) System.out.println(i); ASSERT(__out.equals(\"-11\\n-1\\n\"));",
    );
    has(1, "String s = STRING(list(\"a\", \"b\")); ASSERT(s == \"a\" && s + \"\" != \"a\");");
}

#[test]
fn what_an_annotation_changes_is_undone() {
    let skeleton = "static int calls; static boolean noisy(int[] a) { calls++; a[0] = 9; System.out.print(\"!\"); return true; }
        int[] a = {INT(range(0, 3))}; ASSERT(noisy(a)); ASSERT(a[0] == 2 && calls == 0); System.out.print(a[0] + calls);";
    has(1, skeleton);
    assert_eq!(generate(skeleton, 1, 1, Engine::Auto).instances[0].output, "2");
}

#[test]
fn an_invariant_stands_in_for_a_long_loop() {
    let skeleton = "int n = INT(range(100000, 900000)); int step = INT(range(3, 9)); int i = 0, s = 0;
        INVARIANT(0 <= i && i <= n && s == i * step); while (i < n) { s += step; i++; } ASSERT(s == 700021);";
    let reply = generate(skeleton, 5, 1, Engine::Auto);
    assert_eq!((value_set(&reply), reply.exhausted), (vec!["[100003,7]".to_string()], true));
    // A weak one lets Z3 propose wrong values, and a false one rejects the run.
    has(1, "int n = INT(range(0, 9)), s = 0; INVARIANT(true); for (int i = 0; i < n; i++) s += i; ASSERT(s == 10);");
    has(4, "int n = INT(range(0, 9)); INVARIANT(i != 4); for (int i = 0; i < n; i++) { }");
}

#[test]
fn values_that_do_not_compile_are_no_instances() {
    let reply = generate("int x = 0; switch (x) { case 2: case INT(range(1, 3)): }", 9, 1, Engine::Auto);
    assert_eq!(value_set(&reply), ["[1]", "[3]"]);
}

#[test]
fn what_cannot_be_encoded_is_named_and_sampled() {
    let reply = generate("int n = INT(range(1, 30));\nASSERT(Math.sqrt(n) % 1 == 0);", 9, 1, Engine::Smt);
    assert_eq!((reply.instances.len(), reply.used_solver, reply.notes[0].line), (5, false, 2));
    assert!(reply.notes[0].title.contains("`double`"));
}

#[test]
fn no_instance_is_explained() {
    let skeleton =
        "int x = INT(range(0, 9));\nASSERT(x > 6);\nASSERT(x != 100);\nLOOP(range(0, 3));\nwhile (x > 0) x--;";
    let sampled = generate(skeleton, 1, 1, Engine::Auto);
    assert_eq!(sampled.rejections.iter().map(|it| (it.line, it.runs.unwrap())).collect::<Vec<_>>(), [(2, 7), (4, 3)]);
    let solved = generate(skeleton, 1, 1, Engine::Smt);
    assert_eq!(
        (solved.conflict.iter().map(|it| it.line).collect::<Vec<_>>(), solved.count),
        (vec![2, 4], Count::Exact(0))
    );
}

#[test]
fn runs_beyond_the_unwinding_are_never_called_absent() {
    let reply =
        generate("int n = INT(range(0, 5000)), s = 0; while (s != n) s++; ASSERT(s == 4000);", 1, 1, Engine::Smt);
    assert_eq!(value_set(&reply), ["[4000]"]);
    assert!(!reply.notes.is_empty());
}

#[test]
fn counts_are_exact_or_called_estimates() {
    assert_eq!(
        generate("ASSERT(INT(range(1, 1000)) % 8 == 0);", 3, 1, Engine::Auto).summary(),
        "3 instances, of exactly 125."
    );
    let reply = generate("ASSERT(INT(range(1, 100000000)) % 4 == 0);", 2000, 1, Engine::Auto);
    assert!(matches!(reply.count, Count::Estimate(count) if (23e6..27e6).contains(&count)), "{:?}", reply.count);
    assert!(reply.summary().contains("estimated"));
}

#[test]
fn intervals_bound_a_loop() {
    let source = "int low = INT(range(0, 4)), high = INT(range(5, 12));\nLOOP(range(0, 1000000));\nwhile (low < high) { low += 3; high++; }\nASSERT(low == 9);";
    let smt = ask(EmitSmt { language: Default::default(), source: source.into() }).unwrap();
    assert!(smt.starts_with("; The loop in line 3 is unwound 6 times.\n") && smt.contains("; Line 4:"), "{smt}");
    assert!(NativeZ3::default().evaluate(&smt).unwrap().starts_with("sat"));
}

fn chi_square(counts: &HashMap<String, f64>, classes: usize) -> f64 {
    assert_eq!(counts.len(), classes);
    let expected = counts.values().sum::<f64>() / classes as f64;
    counts.values().map(|count| (count - expected).powi(2) / expected).sum()
}

#[test]
fn sampling_is_uniform() {
    // 20 instances of several lengths. With 19 degrees of freedom, 43.8 is exceeded one time in a thousand.
    let skeleton = "int[] a = INTARRAY(range(1, 3), range(0, 3)); for (int i = 1; i < a.length; i++) ASSERT(a[i - 1] < a[i] || a.length == 2 && a[0] > a[1]);";
    let mut enumerated = HashMap::new();
    let mut drawn = HashMap::new();
    for seed in 0..1000 {
        *enumerated
            .entry(generate(skeleton, 1, seed, Engine::Sample).instances[0].values[0].to_string())
            .or_insert(0.0) += 1.0;
    }
    // A wide second placeholder makes the space too large to enumerate.
    for instance in
        generate(&format!("{skeleton} int wide = INT(range(0, 2000000000));"), 20_000, 1, Engine::Sample).instances
    {
        *drawn.entry(instance.values[0].to_string()).or_insert(0.0) += 1.0;
    }
    assert!(chi_square(&enumerated, 20) < 43.8 && chi_square(&drawn, 20) < 43.8);
}

/// A Z3 that is steered to other models: it is first asked to make the low bit of a placeholder random.
struct Wayward(NativeZ3, u64);

impl Solver for Wayward {
    fn restart(&mut self) -> Result<(), SolverError> {
        self.0.restart()
    }

    fn evaluate(&mut self, script: &str) -> Result<String, SolverError> {
        self.1 += 1;
        let wish = if self.1.is_multiple_of(3) {
            "(check-sat-assuming (bit!1!0 "
        } else {
            "(check-sat-assuming ((not bit!0!2) "
        };
        match script.contains("check-sat").then(|| self.0.evaluate(&script.replace("(check-sat-assuming (", wish))) {
            Some(Ok(reply)) if reply.starts_with("sat") => Ok(reply),
            _ => self.0.evaluate(script),
        }
    }
}

#[test]
fn results_do_not_depend_on_the_models() {
    let source = "int x = INT(range(0, 999)), y = INT(range(0, 999)); ASSERT((x + 3 * y) % 37 == 5 && x < y);";
    let request =
        Generate { language: Default::default(), source: source.into(), wanted: 8, seed: 7, engine: Engine::Smt };
    let steered = request
        .answer(&mut Host {
            solver: &mut Wayward(NativeZ3::default(), 0),
            progress: &|_| {},
            cache: &mut Default::default(),
        })
        .unwrap();
    assert_eq!(steered, ask(request).unwrap());
    assert_ne!(steered.instances, generate(source, 8, 8, Engine::Smt).instances);
}

#[test]
fn an_annotation_can_have_quantifiers() {
    let drawn = |condition: &str, engine| -> Vec<Vec<i64>> {
        let skeleton = format!(
            "int[] a = INTARRAY(list(4), range(0, 5));\nASSERT({condition});\nSystem.out.print(\"\" + a[0] + a[1] + a[2] + a[3]);"
        );
        let instances = generate(&skeleton, 5, 1, engine).instances;
        assert_eq!(instances.len(), 5, "{condition}");
        let digits = |text: &str| text.bytes().map(|digit| i64::from(digit - b'0')).collect();
        instances.iter().map(|instance| digits(&instance.output)).collect()
    };
    for engine in [Engine::Sample, Engine::Smt] {
        let rising = drawn(r"\forall int i, j; 0 <= i < j < a.length; a[i] < a[j]", engine);
        assert!(rising.iter().all(|a| a.is_sorted_by(|x, y| x < y)), "{rising:?}");
        let totals =
            drawn(r"(\sum int k; 0 <= k && k < 4; a[k]) == 9 && (\max int k; 0 <= k && k < 4; a[k]) == 4", engine);
        assert!(totals.iter().all(|a| a.iter().sum::<i64>() == 9 && a.iter().max() == Some(&4)), "{totals:?}");
        let zeros =
            drawn(r"(\num_of int k; 0 <= k < 4; a[k] == 0) == 2 && !(\exists int k; 0 <= k < 4 && a[k] > 3)", engine);
        assert!(
            zeros.iter().all(|a| a.iter().filter(|n| **n == 0).count() == 2 && a.iter().all(|n| *n <= 3)),
            "{zeros:?}"
        );
        let at_the_end = drawn(r"(\num_of int k; 2147483646 <= k && k <= 2147483647; true) == a[0]", engine);
        assert!(at_the_end.iter().all(|a| a[0] == 2), "{at_the_end:?}");
        let guarded = drawn(r"a[0] == 5 && (\forall int k; 0 <= k && a[0] < 4 && k < a[a[0]]; false)", engine);
        assert!(guarded.iter().all(|a| a[0] == 5), "{guarded:?}");
    }
}
