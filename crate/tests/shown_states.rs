//! Each state that a verdict shows is put into plain Java, which then has to do what the message says.

use crate::random_classes::Classes;
use crate::support::{ask, cases, run, verify};
use tracewright::api::{Language::Java, Method, Obligation, Run, Runnable, Verdict};
use tracewright::generate::Random;

/// A value after `#` turns: in JML, in Java, at the start, and a turn that computes it.
const QUANTITIES: &[[&str; 4]] = &[
    ["(\\sum int k; 0 <= k && k < #; v[k])", "sum(v, #)", "0", "s += v[i];"],
    ["(\\num_of int k; 0 <= k && k < #; v[k] > Limits.LOW)", "above(v, #)", "0", "if (v[i] > Limits.LOW) s++;"],
    ["(\\sum int k; 0 <= k && k < #; 2 * k)", "(long) # * (# - 1)", "0", "s += Limits.twice(i);"],
    ["fact(#)", "product(#)", "1", "s *= i + 1;"],
];
const LIMITS: &str = "class Limits { static final int LOW = twice(1); static int twice(int k) { return 2 * k; } }";
const ORACLES: &str = "\
    static long sum(int[] v, int n) { long s = 0; for (int k = 0; k < n; k++) s += v[k]; return s; }
    static long above(int[] v, int n) { long s = 0; for (int k = 0; k < n; k++) if (v[k] > 2) s++; return s; }
    static long product(int n) { return n <= 0 ? 1 : n * product(n - 1); }";

/// A right loop whose invariant may be too weak. In its formulas, `Q(n)` is the quantity after `n` turns.
struct Sample {
    quantity: [&'static str; 4],
    invariant: String,
    claim: &'static str,
    is_do_loop: bool,
}

impl Sample {
    fn new(seed: u64) -> Self {
        let mut random = Random::new(seed, 12);
        let quantity = QUANTITIES[random.index(QUANTITIES.len())];
        let mut pick = |all: &[&'static str]| all[random.index(all.len())];
        let about_s = pick(&["s == Q(i)", "s >= Q(i)", "s <= Q(i)", "(i > 2 || s == Q(i))", "(i < 2 || s == Q(i))"]);
        let claim = pick(&["s == Q(v.length)", "s >= Q(v.length)", "s != Q(v.length) + 2"]);
        let is_do_loop = pick(&["do", "while"]) == "do";
        Self { quantity, invariant: format!("0 <= i && i <= v.length && {about_s}"), claim, is_do_loop }
    }

    fn written(&self, formula: &str, form: usize) -> String {
        let put_in = |text: String, n: &str| text.replace(&format!("Q({n})"), &self.quantity[form].replace('#', n));
        ["i", "v.length"].into_iter().fold(formula.into(), put_in)
    }

    fn source(&self) -> String {
        let [.., start, turn] = self.quantity;
        let repeat = match self.is_do_loop {
            true => format!("do {{ {turn} i++; }} while (i < v.length);"),
            false => format!("while (i < v.length) {{ {turn} i++; }}"),
        };
        format!(
            "class Main {{\n//@ requires v.length > 0;\nstatic void f(int[] v) {{ int s = {start}, i = 0;\n\
            //@ loop_invariant {};\n{repeat}\n//@ assert {};\n}} }}\n{LIMITS}",
            self.written(&self.invariant, 0),
            self.written(self.claim, 0)
        )
    }

    /// Whether the state meets the invariant, and whether the obligation fails from there.
    fn replay(&self, obligation: &Obligation) -> String {
        let value = |name: &str| &obligation.state.iter().find(|(own, _)| own == name).unwrap().1;
        let invariant = self.written(&self.invariant, 1);
        let fails = match obligation.line {
            4 => format!(
                "boolean turns = i < v.length; {} i++; boolean fails = turns && !({invariant});",
                self.quantity[3]
            ),
            _ => format!("boolean fails = i >= v.length && !({});", self.written(self.claim, 1)),
        };
        let elements = value("v").replace('[', "{").replace(']', "}");
        run(&format!(
            "class Main {{ {ORACLES} public static void main(String[] args) {{
                int[] v = {elements}; int i = {}; long s = {};
                System.out.print({invariant}); {fails} System.out.print(\" \" + fails);
            }} }} {LIMITS}",
            value("i"),
            value("s")
        ))
        .output
    }
}

#[test]
fn a_state_that_is_blamed_on_an_invariant_meets_it_and_then_fails() {
    let mut shown = 0;
    for seed in cases(40) {
        let sample = Sample::new(seed);
        let source = sample.source();
        for method in [Method::Sp, Method::Symbolic] {
            let reply = verify(&source, Java, method);
            assert_ne!(reply.verdict, Verdict::Refuted, "{source}");
            for obligation in reply.obligations.iter().filter(|it| it.result == Verdict::Unproved) {
                assert_eq!(obligation.loop_line, Some(5), "{obligation:?}\n{source}");
                assert_eq!(sample.replay(obligation), "true true", "{obligation:?}\n{source}");
                shown += 1;
            }
        }
    }
    assert!(shown >= 30, "{shown}");
}

#[test]
fn the_input_of_a_refutation_makes_plain_java_throw() {
    let mut thrown = 0;
    for seed in cases(100) {
        let source = Classes::new(seed).source();
        let Some(found) = verify(&source, Java, Method::Auto).counterexample else { continue };
        let exception = match &*found.breaks {
            _ if found.is_in_initializer => "ExceptionInInitializerError",
            "the divisor is not zero" => "ArithmeticException",
            "the assertion holds" => "AssertionError",
            _ => continue,
        };
        let set = |(name, value): &(String, String)| {
            format!("{}{name} = {value}; ", if ["a", "b"].contains(&&**name) { "int " } else { "" })
        };
        let call = match found.is_in_initializer {
            true => "Other.z = 0;".into(),
            false => format!("{} f(a, b);", found.inputs.iter().map(set).collect::<String>()),
        };
        let driver = format!("class Main {{ public static void main(String[] args) {{ {call} }}");
        let ran = ask(Run(Runnable { assertions: true, ..Runnable::new(source.replacen("class Main {", &driver, 1)) }));
        let ran = format!("{ran:?}");
        assert!(ran.contains(exception), "{found:?}\n{ran}\n{source}");
        thrown += 1;
    }
    assert!(thrown >= 15, "{thrown}");
}
