//! Seeded classes with aliases, overriding and specification cases. What is verified never fails in a run.

use crate::examples::fails_at_run_time;
use crate::support::{cases, verify};
use tracewright::api::{Language::Java, Method, Verdict};
use tracewright::generate::Random;

struct Writer(Random);

impl Writer {
    fn pick(&mut self, all: &[&'static str]) -> &'static str {
        all[self.0.index(all.len())]
    }

    /// Most choices are the first, which tends to be right, so that many programs verify.
    fn mostly(&mut self, all: &[&'static str]) -> &'static str {
        if self.0.index(6) == 0 { self.pick(all) } else { all[0] }
    }

    fn method(&mut self) -> String {
        let frame = self.mostly(&["n", "\\nothing", "n, other.n", "this.*", "\\everything"]);
        let promise = self.mostly(&["n >= \\old(n)", "n == \\old(n) + k", "other.n == \\old(other.n)", "true"]);
        let second_case = self.pick(&[
            "",
            "also requires k < 0; assignable \\nothing;",
            "also exceptional_behavior requires k < 0; signals_only IllegalArgumentException;",
        ]);
        let check = match second_case.contains("exceptional") == (self.0.index(8) > 0) {
            true => "if (k < 0) throw new IllegalArgumentException();",
            false => "if (k < 0) return;",
        };
        format!(
            "//@ requires k >= 0; assignable {frame}; ensures {promise}; {second_case}
            void add(Cell other, int k) {{ {check} {} }}",
            self.mostly(&["n += k;", "n = other.n + k;", "other.n += k;", "Cell same = this; same.n -= k;"])
        )
    }

    fn subclass(&mut self) -> String {
        format!(
            "class Capped extends Cell {{
                {}
                void add(Cell to, int by) {{ super.add(to, {}); {} }}
            }}",
            self.mostly(&["", "//@ invariant n < 5;", "//@ also requires by == -2; ensures n == 0;"]),
            self.mostly(&["by", "by - 1", "2 * by"]),
            self.mostly(&["", "if (by > 0) n++;", "to.n++;", "if (n > 3) n = 3;"])
        )
    }

    fn client(&mut self) -> String {
        let mut step = || {
            self.pick(&[
                "a.add(b, 1);",
                "b.add(b, 2);",
                "a.n++;",
                "b = a;",
                "a = new Capped();",
                "if (a.next != null) a.next.add(a, 1);",
                "a.next = b;",
                "if (b.next != null) b = b.next;",
                "for (int i = 0; i < 2; i++) a.add(b, i);",
                "if (b.n > 1) b.n--;",
                "try { a.add(b, 0); } catch (IllegalArgumentException e) { a.n = -1; }",
            ])
        };
        let steps = [step(), step(), step()].join(" ");
        format!(
            "//@ requires {}; ensures {};
            static void use(Cell a, Cell b) {{ {steps} }}",
            self.pick(&["true", "a != b", "a != b && a.next == null && b.next == null"]),
            self.pick(&["a.n >= 0", "a.n >= \\old(a.n)", "b.n == \\old(b.n)", "a.n + b.n >= 0"])
        )
    }

    fn program(&mut self) -> String {
        format!(
            "class Cell {{
                int n;
                /*@ nullable @*/ Cell next;
                //@ invariant {};
                {}
                {}
            }}
            {}",
            self.mostly(&["n >= 0", "true", "n >= 0 && (next == null || next.n >= n)", "n >= 0 && next != this"]),
            self.method(),
            self.client(),
            self.subclass()
        )
    }
}

#[test]
fn nothing_verified_ever_fails_and_the_methods_agree() {
    let mut verdicts = Vec::new();
    for seed in cases(24) {
        let source = Writer(Random::new(seed, 11)).program();
        let all = [Method::Sp, Method::Wp, Method::Symbolic].map(|method| verify(&source, Java, method).verdict);
        let verified = all.map(|verdict| verdict == Verdict::Verified);
        assert!(verified.iter().all(|it| *it == verified[0]), "{all:?}\n{source}");
        if verified[0] {
            assert_eq!(fails_at_run_time(&source, Java), Some(false), "{source}");
        }
        verdicts.push(all[0]);
    }
    assert!(verdicts.contains(&Verdict::Verified) && verdicts.contains(&Verdict::Refuted), "{verdicts:?}");
}
