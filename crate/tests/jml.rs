//! JML beyond `requires` and `ensures`. Each program is right, and each of its changes has to be refuted by a run.

use crate::examples::fails_at_run_time;
use crate::support::{ask, verify};
use tracewright::api::{Language::Java, Method, Verdict, Verify};

#[track_caller]
pub fn holds_but_not(source: &str, changes: &[(&str, &str)]) {
    for method in [Method::Sp, Method::Wp, Method::Symbolic] {
        let reply = verify(source, Java, method);
        assert_eq!((reply.verdict, &reply.findings[..]), (Verdict::Verified, &[][..]), "{method:?}\n{source}");
    }
    assert_eq!(fails_at_run_time(source, Java), Some(false), "{source}");
    for (from, to) in changes {
        assert!(source.contains(from), "{from}");
        let changed = source.replacen(from, to, 1);
        for method in [Method::Sp, Method::Wp, Method::Symbolic] {
            assert_eq!(verify(&changed, Java, method).verdict, Verdict::Refuted, "{method:?}\n{changed}");
        }
    }
}

#[test]
fn each_case_holds_under_its_own_precondition() {
    holds_but_not(
        r"/*@ requires n != 0;
            @ {| requires n > 0; ensures \result == 1;
            @ also requires n < 0; ensures \result == -1; |}
            @ also requires n == 0; ensures \result == 0; @*/
        static int sign(int n) { n = n * 2; return n > 0 ? 1 : n < 0 ? -1 : 0; }
        static void use(int n) { int s = sign(n); //@ assert s * n >= 0;
        }",
        &[("? -1 : 0", "? -1 : 1"), ("n < 0 ? -1", "n < -2 ? -1"), ("s * n >= 0", "s * n > 0")],
    );
}

#[test]
fn a_call_has_to_meet_some_case() {
    holds_but_not(
        "//@ requires n == 1; also requires n == 3;\nstatic void f(int n) { }\nstatic void g() { f(1); f(3); }",
        &[("f(3)", "f(2)")],
    );
}

#[test]
fn each_case_has_its_own_frame() {
    holds_but_not(
        r"static int hits;
        //@ requires a.length > 0 && on; assigns hits, a[0];
        //@ also requires a.length > 0 && !on; assigns \strictly_nothing;
        static void mark(int[] a, boolean on) { if (on) { hits++; a[0] = 7; } }
        //@ requires a.length > 0; ensures hits == \old(hits) && a[0] == \old(a[0]);
        static void pass(int[] a) { mark(a, false); }",
        &[
            ("if (on) { hits++;", "hits++; if (on) {"),
            ("a[0] = 7; }", "} a[0] = 7;"),
            ("mark(a, false)", "mark(a, true)"),
        ],
    );
}

const WITHDRAWAL: &str = r"static int cash;
    /*@ normal_behavior
      @   requires n <= cash;
      @   assignable cash;
      @   ensures cash == \old(cash) - n;
      @ also exceptional_behavior
      @   old int before = cash;
      @   requires n > before;
      @   signals_only IllegalStateException;
      @   signals (RuntimeException e) cash == before;
      @*/
    static void take(int n) { if (n > cash) throw new IllegalStateException(); cash -= n; }
    //@ ensures \result <==> n <= \old(cash);
    static boolean tryTo(int n) { try { take(n); return true; } catch (IllegalStateException e) { return false; } }";

#[test]
fn an_exception_escapes_only_as_its_case_says() {
    let changes = [
        ("if (n > cash) throw", "if (n >= cash) throw"),
        ("if (n > cash) throw", "if (n > cash + 1) throw"),
        ("new IllegalStateException", "new IllegalArgumentException"),
        ("throw new IllegalStateException();", "{ cash = 0; throw new IllegalStateException(); }"),
        ("catch (IllegalStateException", "catch (ArithmeticException"),
        ("return false", "return true"),
    ];
    holds_but_not(WITHDRAWAL, &changes);
}

#[test]
fn a_caller_reckons_with_every_subclass_of_what_is_allowed() {
    holds_but_not(
        r"//@ signals_only RuntimeException;
        static int part(int n) { return 10 / n; }
        //@ ensures \result >= 0;
        static int f(int n) {
            try { part(n); } catch (ArithmeticException e) { return 1; } catch (RuntimeException e) { }
            return 0;
        }",
        &[("return 1;", "return -1;")],
    );
}

#[test]
fn a_method_that_may_throw_has_no_derived_relation_that_hides_it() {
    let request = Verify { source: WITHDRAWAL.into(), language: Java, method: Method::Calculus, overflow: false };
    assert!(ask(request).is_err());
}

#[test]
fn ghost_variables_follow_their_assignments() {
    holds_but_not(
        r"//@ requires n >= 0;
        static void halve(int n) {
            //@ ghost \bigint weight = 1, start = n;
            //@ ghost boolean turned;
            //@ set turned = false;
            //@ maintaining n >= 0 && weight >= 1 && n * weight <= start && (turned ==> weight > 1);
            while (n > 1) {
                n /= 2;
                //@ set weight *= 2; set turned = n > 0 || n == 0;
            }
        }",
        &[("weight *= 2", "weight *= 3"), ("turned = false", "turned = true"), ("weight *= 2", "weight--")],
    );
}

#[test]
fn a_loop_keeps_to_its_frame_and_that_is_known_after_it() {
    holds_but_not(
        r"static int turns;
        //@ requires a.length > 3; ensures a[0] == \old(a[0]);
        static void clear(int[] a) {
            //@ loop_invariant 1 <= i;
            //@ loop_writes i, turns, a[1..2];
            for (int i = 1; i < 3; i++) { a[i] = 0; turns++; }
        }",
        &[("i < 3", "i < 4"), ("i, turns,", "")],
    );
}

#[test]
fn count_is_the_index_of_the_innermost_for_each() {
    holds_but_not(
        r"//@ ensures \result == a.length * b.length;
        static int pairs(int[] a, int[] b) {
            int n = 0;
            //@ maintaining n == \count * b.length;
            for (int x : a) {
                //@ ghost int outer = \index;
                //@ maintaining n == outer * b.length + \count;
                for (int y : b) n++;
            }
            return n;
        }",
        &[("n++", "n += 2")],
    );
}

#[test]
fn fresh_means_made_by_the_call() {
    holds_but_not(
        r"//@ assignable \nothing; ensures \fresh(\result) && \result.length == a.length;
        static int[] like(int[] a) { return new int[a.length]; }
        static int[] other;
        //@ requires a.length > 0; ensures a[0] == \old(a[0]);
        static void use(int[] a) { like(a)[0] = 5; }",
        &[("new int[a.length]", "a")],
    );
}

#[test]
fn products_and_extremes() {
    holds_but_not(
        r"//@ requires a.length > 0;
        //@ ensures \result == \min int k; 0 <= k < a.length; a[k];
        //@ ensures \result <= a[a.length / 2] && \result <= (\max int k; 0 <= k < a.length; a[k]);
        static int least(int[] a) {
            int m = a[0];
            //@ maintaining 1 <= i <= a.length && m == (\min int k; 0 <= k < i; a[k]);
            for (int i = 1; i < a.length; i++) m = Math.min(m, a[i]);
            return m;
        }",
        &[("Math.min", "Math.max"), ("int m = a[0]", "int m = 0")],
    );
    holds_but_not(
        r"//@ ensures \result == (\product int k; 0 <= k < a.length && a[k] != 0; a[k]);
        static int product(int[] a) {
            int p = 1;
            //@ maintaining p == (\product int k; 0 <= k < \count && a[k] != 0; a[k]);
            for (int x : a) if (x != 0) p *= x;
            return p;
        }",
        &[("int p = 1", "int p = 0"), ("p *= x", "p += x")],
    );
}

#[test]
fn sums_have_their_signs_split_and_follow_a_changed_cell() {
    let sum = |from: &str, to: &str| format!(r"(\sum int k; {from} <= k < {to}; a[k])");
    let (all, front, back) = (sum("0", "a.length"), sum("0", "i"), sum("i", "a.length"));
    holds_but_not(
        &format!(
            r"//@ requires 0 <= i < a.length && (\forall int k; 0 <= k < a.length; a[k] >= 0);
            //@ ensures {all} == \old({all}) + 4;
            //@ ensures {all} == {front} + {back};
            //@ ensures {back} >= 0 && {front} <= {all};
            static void raise(int[] a, int i) {{ a[i] += 4; }}"
        ),
        &[("a[i] += 4", "a[i] = 4"), ("a[k] >= 0", "a[k] >= -9"), ("+ 4;", "+ 5;")],
    );
}

#[test]
fn a_pure_method_names_a_formula_in_either_state() {
    holds_but_not(
        r"static int limit;
        //@ requires 0 <= i < a.length;
        static /*@ pure @*/ boolean fits(int[] a, int i) { int size = Math.abs(a[i]); if (size > limit) return false; return true; }
        //@ requires a.length > 1 && !fits(a, 0) && limit >= 0;
        //@ ensures fits(a, 2 - 2) && !\old(fits(a, 0)) && (fits(a, 1) <=!=> !\old(fits(a, 1)));
        static void mend(int[] a) { a[0] = limit; }",
        &[("a[0] = limit", "a[0] = limit + 1"), ("a[0] = limit", "a[0] = limit = 0")],
    );
}

#[test]
fn a_recursive_definition_is_unfolded_and_a_call_in_code_agrees_with_it() {
    holds_but_not(
        r"//@ requires 0 <= i <= a.length;
        static int /*@ pure @*/ rest(int[] a, int i) { return i == a.length ? 0 : a[i] + rest(a, i + 1); }
        /*@ model static int twice(int n) { return 2 * n; } @*/
        //@ ensures twice(\result) == 2 * rest(a, 0);
        static int total(int[] a) {
            int s = 0;
            //@ maintaining 0 <= i <= a.length && s == rest(a, i);
            for (int i = a.length; i > 0; i--) s += a[i - 1];
            int again = rest(a, 0);
            //@ assert again == s;
            return s;
        }",
        &[("s += a[i - 1]", "s -= a[i - 1]"), ("rest(a, 0);\n            //@ assert", "1 + rest(a, 0);\n//@ assert")],
    );
}

#[test]
fn a_definition_that_never_ends_or_is_called_out_of_bounds_proves_nothing() {
    let definitions = [
        "static /*@ pure @*/ int f(int n) { return f(n) + 1; }",
        "static /*@ pure @*/ int f(int n) { return n % 2 == 0 ? f(n + 1) + 1 : f(n - 1); }",
        "//@ ensures \\result == f(n) + 1;\n//@ model static int f(int n);",
        "//@ requires n < 0;\nstatic /*@ pure @*/ int f(int n) { return 0; }",
    ];
    for definition in definitions {
        let source = format!("{definition}\n//@ requires n >= 0; ensures f(n) == 0;\nstatic void g(int n) {{ }}");
        assert_ne!(verify(&source, Java, Method::Auto).verdict, Verdict::Verified, "{source}");
    }
}

#[test]
fn purity_is_checked_with_and_without_a_contract() {
    let source = "static int calls;
        static /*@ pure @*/ int f(int[] a) { int[] own = {1}; own[0] = 2; return own[0]; }
        static void g() { f(new int[] {0}); }";
    let changes = [("own[0] = 2", "calls++"), ("own[0] = 2", "if (a.length > 0) a[0]++")];
    holds_but_not(source, &changes);
    holds_but_not(&source.replace("calls;\n", "calls; //@ requires true;\n"), &changes);
}

#[test]
fn the_reverse_implication_binds_from_the_left() {
    holds_but_not(
        "//@ ensures false <== false <== p;\nstatic void f(boolean p) { }",
        &[("<== false <==", "<== true <==")],
    );
}

#[test]
fn bit_operators_with_a_constant_are_exact() {
    for mask in [0, 1, 6, 0x50, -1, -8, -0x13, i32::MAX, i32::MIN] {
        for value in [0, 5, 0x7a, -1, -0x6d] {
            let expected = [("&", value & mask), ("|", value | mask), ("^", value ^ mask)];
            let claims = expected.map(|(op, result)| {
                format!("assert (n {op} {mask}) == {result};\n//@ assert ({mask} {op} n) == {result};\n")
            });
            let source = format!("//@ requires n == {value};\nstatic void f(int n) {{ {} }}", claims.concat());
            assert_eq!(verify(&source, Java, Method::Sp).verdict, Verdict::Verified, "{source}");
        }
    }
}

#[test]
fn the_words_of_jml_are_ordinary_names_in_a_formula() {
    holds_but_not(
        r"//@pre \forall int k; 0 <= k < set.length; set[k] > pre;
        //@post \result > pre <== set.length > 0;
        static int first(int[] set, int pre) { return set.length > 0 ? set[0] : 0; }",
        &[("set[0] :", "set[0] - 1 :")],
    );
}

#[test]
fn the_library_fills_copies_and_sorts() {
    holds_but_not(
        r#"//@ requires a.length > 2; assignable a[1..2];
        //@ ensures a[1] == \old(a[0]) && a[2] == \old(a[1]) && a[0] == \old(a[0]);
        static void shift(int[] a) { System.arraycopy(a, 0, a, 1, 2); System.out.printf("%3d%n", a[2]); }
        //@ requires a.length > 0; assignable \nothing;
        //@ ensures \result.length == a.length + 2 && \result[0] == a[0] && \result[a.length] == 0 && \result[a.length + 1] == 9;
        static int[] grown(int[] a) { int[] b = Arrays.copyOf(a, a.length + 2); Arrays.fill(b, a.length + 1, b.length, 9); return b; }
        //@ requires a.length > 1; ensures \result <= a[1] && a[0] == \old(a[0]);
        static int least(int[] a) { int[] b = a.clone(); Arrays.sort(b); return b[0]; }"#,
        &[
            ("a, 1, 2)", "a, 0, 2)"),
            ("a, 1, 2)", "a, 1, 3)"),
            ("a[2]);", "a[3]);"),
            ("fill(b, a.length + 1", "fill(b, a.length"),
            ("a.clone()", "a"),
            ("return b[0]", "return b[1]"),
        ],
    );
}

#[test]
fn the_first_termination_term_that_changes_has_to_go_down() {
    holds_but_not(
        r"//@ requires rows >= 0;
        static void walk(int rows) {
            int left = 3;
            //@ loop_invariant rows >= 0 && left >= 0; decreases rows, left;
            while (rows > 0) { if (left > 0) left--; else { rows--; left = 7; } }
        }
        //@ requires a >= 0 && b >= 0; decreases a, b;
        static void down(int a, int b) { if (b > 0) down(a, b - 1); else if (a > 0) down(a - 1, 2); }",
        &[("rows, left", "left, rows"), ("a, b;", "b, a;"), ("rows, left", "rows, left - 1"), ("a, b - 1", "a, b")],
    );
}

#[test]
fn count_is_the_number_of_turns_of_any_loop() {
    holds_but_not(
        r"//@ ensures \result % 3 == 0;
        static int steps(int n) {
            int total = 0;
            //@ loop_invariant total == 3 * \count;
            while (total < n) { total += 3; if (total == 6) continue; }
            return total;
        }",
        &[("3 * \\count", "3 * \\count + 3"), ("total += 3", "total += 6")],
    );
}

#[test]
fn quantifiers_range_over_their_type_and_casts_keep_the_low_bits() {
    holds_but_not(
        r"//@ requires (\forall boolean b; b || !b);
        //@ ensures (\forall char c; c >= 0) && (\exists byte k; k == \result) && \result == (byte) (n + 1);
        static int next(int n) { return (byte) (n + 1); }",
        &[("return (byte)", "return (short)"), ("c >= 0", "c > 0"), ("byte k; k ==", "byte k; k >")],
    );
}

#[test]
fn neighbours_in_order_are_all_in_order() {
    holds_but_not(
        r"//@ requires a.length > 0 && (\forall int i; 0 <= i && i < a.length - 1; a[i] >= a[i + 1]);
        //@ ensures (\forall int k; 0 <= k < a.length; a[k] <= \result);
        static int top(int[] a) { return a[0]; }
        //@ requires 0 <= x < y < a.length && (\forall int i; 0 < i && i < a.length ==> a[i - 1] < a[i]);
        //@ ensures \result;
        static boolean differ(int[] a, int x, int y) { return a[x] != a[y]; }",
        &[("a.length - 1;", "a.length - 2;"), ("0 < i &&", "1 < i &&"), ("a[i - 1] < a[i]", "a[i - 1] <= a[i]")],
    );
}

#[test]
fn a_pure_method_with_a_loop_gives_the_same_in_the_same_state() {
    holds_but_not(
        r"static /*@ pure @*/ int zeros(int[] a) { int n = 0; for (int x : a) if (x == 0) n++; return n; }
        //@ requires true; ensures \result == zeros(a);
        static /*@ pure @*/ int same(int[] a) { return zeros(a); }",
        &[("n++;", "a[0]++;")],
    );
}

#[test]
fn a_shorter_measure_is_filled_up_with_zeros() {
    let source = r"//@ requires n >= 0; decreases n, 1;
        static void outer(int n) { inner(n); }
        //@ requires n >= 0; decreases n;
        static void inner(int n) { if (n > 0) outer(n - 1); }";
    assert!(verify(source, Java, Method::Auto).terminates);
    assert_ne!(verify(&source.replace("n - 1", "n"), Java, Method::Auto).verdict, Verdict::Verified);
}
