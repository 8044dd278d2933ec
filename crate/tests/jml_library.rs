//! Proofs about bits and about Java's library. Each program is right, and each of its changes has to be refuted.

use crate::jml::holds_but_not;

#[test]
fn a_shift_takes_the_low_bits_of_its_distance() {
    holds_but_not(
        r"//@ requires 0 <= n <= 30; ensures \result == pow(2, n) && \result == 1 << n;
        static int power(int n) { return 1 << n; }
        //@ requires x >= 0; ensures 0 <= \result <= x && (n == 32 ==> \result == x);
        static int part(int x, int n) { return x >> n; }
        //@ requires n % 32 != 0; ensures \result >= 0;
        static int unsigned(int x, int n) { return x >>> n; }",
        &[
            ("n <= 30", "n <= 32 && n != 31"),
            ("x >= 0;", "true;"),
            ("n % 32 != 0", "n != 0"),
            ("return 1 << n", "return 1 << n + 1"),
        ],
    );
}

#[test]
fn bit_operators_on_two_variables() {
    holds_but_not(
        r"static int a, b;
        //@ ensures a == \old(b) && b == \old(a);
        static void exchange() { a ^= b; b ^= a; a ^= b; }
        //@ requires x >= 0 && y >= 0; ensures 0 <= \result <= x && (x | y) >= y && \result == (y & x);
        static int common(int x, int y) { return x & y; }
        //@ requires n >= 0;
        static void clear(int n) {
            //@ loop_invariant n >= 0; decreases n;
            while (n != 0) n &= n - 1;
        }",
        &[("b ^= a;", "b |= a;"), ("return x & y", "return x ^ y"), ("n &= n - 1", "n &= n + 1")],
    );
}

#[test]
fn the_tests_on_characters_know_all_scripts() {
    holds_but_not(
        r"//@ requires c < 128; ensures \result >= 0 <==> Character.isDigit(c); ensures \result <= 9;
        static int digit(char c) { return Character.isDigit(c) ? c - '0' : -1; }
        //@ requires 'a' <= c <= 'z'; ensures Character.isUpperCase(\result) && \result == c - 32;
        static char capital(char c) { return Character.isLetter(c) ? Character.toUpperCase(c) : ' '; }",
        &[("c < 128", "c < 2000"), ("c <= 'z'", "c <= '{'")],
    );
}

#[test]
fn a_builder_is_a_string_that_changes() {
    holds_but_not(
        r#"//@ requires n >= 0; ensures \result.length() == n + 2 && \result.charAt(0) == '[';
        static String bar(int n) {
            StringBuilder bar = new StringBuilder();
            //@ loop_invariant 0 <= i <= n && bar.length() == i;
            for (int i = 0; i < n; i++) bar.append('#');
            bar.insert(0, "[").append(",]");
            bar.deleteCharAt(n + 1);
            return bar.toString();
        }"#,
        &[("i < n;", "i <= n;"), ("insert(0,", "insert(1,"), ("(n + 1);", "(n + 3);")],
    );
}

#[test]
fn the_arguments_of_main_can_be_missing() {
    holds_but_not(
        r#"public static void main(String[] args) {
            StringBuilder line = new StringBuilder("given: ");
            if (args.length > 1) System.out.println(line.append(args.length).append(args[1]));
        }"#,
        &[("> 1", "> 0")],
    );
}

#[test]
fn a_binary_search_finds_what_a_sorted_array_has() {
    holds_but_not(
        r"//@ requires (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
        //@ ensures \result <==> (\exists int k; 0 <= k < a.length; a[k] == key);
        static boolean has(int[] a, int key) { return Arrays.binarySearch(a, key) >= 0; }",
        &[(">= 0; }", "> 0; }"), ("a[i] <= a[j]", "true")],
    );
}

#[test]
fn a_list_of_numbers_grows_shrinks_and_can_have_two_names() {
    holds_but_not(
        r"//@ requires from != to && !from.isEmpty(); assignable from.*, to.*;
        //@ ensures from.size() == \old(from.size()) - 1 && !to.isEmpty() && to.get(0) == (int) \old(from.get(0));
        //@ ensures (\forall int k; 0 <= k < from.size(); from.get(k).equals(\old(from.get(k + 1))));
        static void move(List<Integer> from, ArrayList<Integer> to) { to.add(0, from.remove(0)); }
        public static void main(String[] args) {
            ArrayList<Integer> a = new ArrayList<>(), b = new ArrayList<>();
            a.add(4); a.add(5); a.set(0, 6);
            move(a, b);
            System.out.println(a.get(0) + b.get(0));
            //@ assert b.get(0) == 6 && a.contains(5) && a.get(0).intValue() == 5;
        }",
        &[
            ("from != to && ", ""),
            ("from.*, to.*", "from.*"),
            ("remove(0)", "remove(from.size() - 1)"),
            ("a.set(0,", "a.set(2,"),
        ],
    );
}
