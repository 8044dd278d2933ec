//! Proofs about objects. Each program is right, and each of its changes has to be refuted by a run.

use crate::jml::holds_but_not;
use crate::support::verify;
use tracewright::api::{Language::Java, Method, Verdict};

#[test]
fn two_parameters_can_be_one_object() {
    holds_but_not(
        r"class Purse {
            int coins;
            //@ requires to != this && n >= 0; assignable coins, to.coins;
            //@ ensures coins == \old(coins) - n && to.coins == \old(to.coins) + n;
            void give(Purse to, int n) { coins -= n; to.coins += n; }
            //@ requires a != b && a != c && b != c; ensures c.coins == \old(c.coins) && b.coins > \old(b.coins);
            static void use(Purse a, Purse b, Purse c) { a.give(b, 1); }
        }",
        &[
            ("to != this && ", ""),
            ("assignable coins, to.coins", "assignable coins"),
            ("&& a != c ", ""),
            ("a != b && ", ""),
        ],
    );
}

#[test]
fn a_constructor_establishes_the_invariant_and_each_method_keeps_it() {
    holds_but_not(
        r"public class Dial {
            private /*@ spec_public @*/ int level = 1;
            //@ public invariant 1 <= level && level <= 9;
            public void up() { if (level < 9) level++; }
            //@ ensures \result >= 1;
            public int read() { return level; }
        }",
        &[("level = 1;", "level;"), ("level < 9)", "level <= 9)"), (">= 1;", "> 1;")],
    );
}

#[test]
fn a_write_through_an_alias_can_break_an_invariant() {
    holds_but_not(
        r"class Cell { int n; //@ invariant n >= 0;
        }
        class Pair {
            Cell first = new Cell();
            void bump() { Cell same = first; same.n++; }
            static void each(Cell[] cells) {
                for (Cell cell : cells) cell.n = 3;
            }
        }",
        &[("same.n++", "same.n--"), ("cell.n = 3", "cell.n = -3")],
    );
}

#[test]
fn an_array_that_only_one_object_gets_is_not_shared() {
    holds_but_not(
        r"class Tally {
            private int[] marks;
            private int limit;
            //@ invariant marks.length == 2 && marks[0] <= limit && 0 <= limit;
            //@ requires given.length == 2 && given[0] == 0;
            Tally(int[] given) { marks = given.clone(); }
            void raise() { limit++; marks[0]++; }
            //@ requires from.length > 0; ensures from[0] == \old(from[0]);
            void reset(int[] from) { marks[0] = 0; }
        }",
        &[("given.clone()", "given"), ("limit++; ", "")],
    );
}

#[test]
fn a_reference_is_not_null_unless_it_is_nullable() {
    holds_but_not(
        r"class Link {
            int value;
            /*@ nullable @*/ Link next;
            Link(int value, /*@ nullable @*/ Link next) { this.value = value; this.next = next; }
            int second() { return next == null ? 0 : next.value; }
            /*@ nullable @*/ Link rest() { return next; }
            //@ ensures \result.next == null && \fresh(\result);
            static Link single() { return new Link(1, null); }
            //@ ensures \result >= 0;
            static int count(/*@ nullable @*/ Link list) {
                int n = 0;
                //@ loop_invariant n >= 0;
                for (Link at = list; at != null; at = at.next) n++;
                return n;
            }
        }",
        &[
            ("/*@ nullable @*/ Link next;", "Link next;"),
            ("next == null ? 0 : ", ""),
            ("/*@ nullable @*/ Link rest", "Link rest"),
            ("at != null;", "at.next != null;"),
        ],
    );
}

#[test]
fn an_override_keeps_the_contract_that_it_inherits() {
    holds_but_not(
        r"interface Scale {
            //@ requires n >= 0; assignable \nothing; ensures \result >= n;
            int apply(int n);
        }
        class Twice implements Scale { public int apply(int k) { return 2 * k; } }
        class Shift implements Scale {
            private int calls;
            //@ also requires k < 0; ensures \result == 0;
            public int apply(int k) { return k < 0 ? 0 : k + 1; }
        }
        class User {
            //@ ensures \result >= 3;
            static int use(Scale scale) { return scale.apply(3); }
            //@ ensures \result == 0;
            static int other(Shift shift) { return shift.apply(-1); }
        }",
        &[
            ("2 * k", "k / 2"),
            ("k + 1;", "k + (calls++ > 0 ? 1 : 0);"),
            ("scale.apply(3)", "scale.apply(-3)"),
            (">= 3", ">= 5"),
        ],
    );
}

#[test]
fn an_inherited_method_keeps_the_invariant_of_a_subclass() {
    holds_but_not(
        r"class Gauge {
            protected int level;
            //@ requires start > 0; ensures level == start;
            Gauge(int start) { level = start; }
            void fill() { level = 10; }
        }
        class LiveGauge extends Gauge {
            //@ invariant level > 0;
            LiveGauge() { super(4); }
        }",
        &[("level = 10", "level = 0"), ("super(4)", "super(0)")],
    );
}

#[test]
fn the_class_of_an_object_picks_the_pure_method() {
    holds_but_not(
        r"abstract class Figure {
            /*@ pure @*/ abstract int corners();
            //@ ensures \result == corners() && \result >= 3;
            int edges() { return corners(); }
        }
        class Triangle extends Figure { int corners() { return 3; } }
        class Square extends Figure {
            int corners() { return 4; }
            //@ requires f.corners() == 4;
            static Square of(Figure f) { return (Square) f; }
            //@ ensures \result <==> f instanceof Square;
            static boolean is(Figure f) { return f instanceof Square s && s.corners() == 4; }
        }",
        &[
            ("return 3", "return 2"),
            ("f.corners() == 4;", "f.corners() <= 4;"),
            ("s.corners() == 4", "s.corners() == 3"),
        ],
    );
}

#[test]
fn only_a_helper_is_called_while_an_invariant_is_broken() {
    holds_but_not(
        r"class Span {
            private int low, high;
            //@ invariant low <= high;
            //@ assignable low, high; ensures low <= high;
            private /*@ helper @*/ void mend() { if (low > high) high = low; }
            //@ assignable this.*;
            void move(int by) { low += by; mend(); }
        }",
        &[("/*@ helper @*/", ""), (" mend(); }", " }")],
    );
}

#[test]
fn a_static_invariant_holds_from_the_start() {
    holds_but_not(
        r"class Ticket {
            private static int issued;
            private final int number;
            //@ static invariant issued >= 0;
            //@ invariant 0 < number && number <= issued;
            Ticket() { number = ++issued; }
            static void skip() { issued += 2; }
        }",
        &[("issued >= 0", "issued >= 1"), ("++issued", "issued++"), ("issued += 2", "issued -= 2")],
    );
}

#[test]
fn a_loop_of_calls_keeps_the_invariants() {
    holds_but_not(
        r"class Pile {
            private /*@ spec_public @*/ final int[] items;
            private /*@ spec_public @*/ int size;
            //@ invariant 0 <= size <= items.length;
            //@ requires room >= 0; ensures size == 0 && items.length == room && \fresh(items);
            Pile(int room) { items = new int[room]; }
            //@ requires size < items.length; assignable size, items[size];
            //@ ensures size == \old(size) + 1 && items[size - 1] == item;
            void push(int item) { items[size++] = item; }
            //@ requires size > 0; ensures \result == items[size - 1];
            /*@ pure @*/ int top() { return items[size - 1]; }
            public static void main(String[] args) {
                Pile a = new Pile(5), b = new Pile(1);
                b.push(7);
                //@ loop_invariant 0 <= i <= 5 && a.size == i && b.size == 1 && b.items[0] == 7; decreases 5 - i;
                for (int i = 0; i < 5; i++) a.push(i);
                //@ assert b.top() == 7;
            }
        }",
        &[
            ("new Pile(5)", "new Pile(4)"),
            ("items[size++]", "items[++size]"),
            ("b.top() == 7", "a.top() == 7"),
            ("size, items[size];", "size;"),
        ],
    );
}

#[test]
fn a_contract_can_name_an_exception_of_the_program() {
    holds_but_not(
        r#"class Overdrawn extends Exception { Overdrawn(String why) { super(why); } }
        class Card {
            private /*@ spec_public @*/ int credit;
            //@ invariant credit >= 0;
            //@ requires start >= 0; ensures credit == start;
            //@ also exceptional_behavior requires start < 0; signals_only IllegalArgumentException;
            Card(int start) { credit = start; if (start < 0) throw new IllegalArgumentException("below " + 0); }
            //@ requires n >= 0; assignable credit; ensures credit == \old(credit) - n;
            //@ signals (Overdrawn e) credit == \old(credit) && n > credit;
            void pay(int n) throws Overdrawn { if (n > credit) throw new Overdrawn("by " + n); credit -= n; }
            //@ ensures \result <==> \old(credit) >= 2;
            boolean tries() { try { pay(2); return true; } catch (Overdrawn e) { return false; } }
        }"#,
        &[
            ("(n > credit) throw", "(n >= credit) throw"),
            ("pay(2)", "pay(1)"),
            ("(start < 0) throw", "(start < -1) throw"),
        ],
    );
}

#[test]
fn a_ghost_field_counts_what_the_code_does_not() {
    holds_but_not(
        r"class Door {
            private boolean isOpen;
            //@ public ghost int swings = 0;
            //@ invariant swings >= 0 && (isOpen <==> swings % 2 == 1);
            void swing() { isOpen = !isOpen; //@ set swings = swings + 1;
            }
        }",
        &[("swings + 1", "swings + 2"), ("swings = 0", "swings = 1")],
    );
}

#[test]
fn strings_and_other_objects_are_held_in_fields() {
    holds_but_not(
        r#"class Slot<T> {
            private /*@ spec_public @*/ String label = "empty";
            private /*@ spec_public nullable @*/ T item;
            //@ invariant label.length() > 0;
            //@ requires !name.isEmpty(); ensures item == thing && label.equals(name);
            void put(String name, T thing) { label = name; item = thing; }
            //@ requires item != null; ensures \result == item;
            T get() { return item; }
            public String toString() { return label + "!"; }
        }"#,
        &[("\"empty\"", "\"\""), ("!name.isEmpty()", "true"), ("item != null;", "true;"), (" item = thing;", "")],
    );
}

#[test]
fn an_array_can_be_replaced_by_a_longer_one() {
    holds_but_not(
        r"class Row {
            private /*@ spec_public @*/ int[] cells = new int[1];
            private /*@ spec_public @*/ int used;
            //@ invariant 0 <= used <= cells.length && cells.length > 0;
            //@ invariant (\forall int k; 0 <= k < used; cells[k] > 0);
            //@ requires n > 0; ensures used == \old(used) + 1 && cells[used - 1] == n;
            void add(int n) {
                if (used == cells.length) {
                    int[] longer = new int[2 * used];
                    //@ loop_invariant 0 <= i <= used && (\forall int k; 0 <= k < i; longer[k] == cells[k]);
                    for (int i = 0; i < used; i++) longer[i] = cells[i];
                    cells = longer;
                }
                cells[used++] = n;
            }
        }",
        &[("n > 0;", "n >= 0;"), ("2 * used", "used"), ("cells = longer;", "cells = new int[2 * used];")],
    );
}

#[test]
fn an_inner_class_belongs_to_its_outer_object() {
    holds_but_not(
        r"class Line {
            private class Place { int ticket; /*@ nullable @*/ Place behind; Place(int n) { ticket = n + served; } }
            private /*@ nullable @*/ Place front;
            private int served;
            //@ ensures front != null && front.ticket == served + 1 && front.behind == \old(front);
            void push() { Place place = new Place(1); place.behind = front; front = place; }
        }",
        &[
            ("new Place(1)", "new Place(2)"),
            ("place.behind = front; front = place;", "front = place; place.behind = front;"),
        ],
    );
}

#[test]
fn a_constructor_can_call_other_objects_before_its_own_is_finished() {
    holds_but_not(
        r"class Odd {
            private int n;
            //@ invariant n % 2 == 1;
            //@ ensures \result == n;
            /*@ pure @*/ int get() { return n; }
            Odd(Odd other) { n = other.get(); }
        }",
        &[("other.get()", "get()"), ("other.get()", "other.get() + 1")],
    );
}

#[test]
fn printing_an_object_calls_its_method() {
    holds_but_not(
        r#"class Share {
            int parts = 1;
            public String toString() { return parts == 0 ? "none" : "each " + 6 / parts; }
            public boolean equals(Object other) { return other instanceof Share && ((Share) other).parts == parts; }
            public static void main(String[] args) {
                Share share = new Share();
                share.parts = 0;
                try { System.out.println(share); } catch (IllegalStateException e) { System.out.println(e.getMessage()); }
            }
        }"#,
        &[("parts == 0 ?", "parts < 0 ?"), ("other instanceof Share && ", "")],
    );
}

#[test]
fn a_client_relies_on_the_observers_of_an_interface() {
    let source = r"interface Bag {
            /*@ pure @*/ int size();
            //@ ensures size() == \old(size()) + 1;
            void add(int n);
        }
        class User {
            //@ ensures \result == \old(bag.size()) + 2;
            static int twice(Bag bag) { bag.add(1); bag.add(2); return bag.size(); }
        }";
    let reply = verify(source, Java, Method::Auto);
    assert_eq!((reply.verdict, &reply.findings[..]), (Verdict::Verified, &[][..]));
    assert_ne!(verify(&source.replace("+ 2", "+ 1"), Java, Method::Auto).verdict, Verdict::Verified);
}

#[test]
fn what_can_fail_in_a_run_is_not_verified() {
    for source in [
        // The postcondition holds only where the invariant does.
        r"class A { int x = 1; //@ invariant x > 0;
            //@ ensures \result == x;
            /*@ pure @*/ int size() { int r = x; if (r < 0) r = -r; return r; }
            void f() { x = -1; //@ assert size() == -1;
                x = 1; } }",
        r"class A { int x; //@ ensures \result == true;
            static /*@ pure @*/ boolean has(A a) { boolean r = false; if (a != null) r = true; return r; }
            static void f() { A a = null; //@ assert has(a);
            } }",
        r"interface Sink<T> { void put(T t); } class A { } class B { }
            class Keeper implements Sink<A> { public void put(A a) { } }
            class C { static void f() { Object o = new Keeper(); ((Sink<B>) o).put(new B()); } }",
        r"static void f(List<Integer> all) { for (int n : all) if (n == 0) all.remove(0); }",
        r"//@ requires all.size() == 2; ensures \result == all.get(1);
            static int take(List<Integer> all) { int top = all.get(1); all.clear(); return top; }",
        r"//@ ensures all.get(-1) == all.size();
            static void f(List<Integer> all) { }",
        r"//@ requires point == 0x10430; ensures !Character.isLetter(point);
            static void f(int point) { }",
        r"static /*@ pure @*/ native int clock();
            //@ assignable \everything;
            static native void sleep();
            //@ ensures clock() == \old(clock());
            static void f() { sleep(); }",
        r"static /*@ pure @*/ native int clock();
            static native void sleep();
            //@ ensures clock() == \old(clock());
            static void f() { sleep(); }",
        r"interface Bag { /*@ pure @*/ int count();
            //@ assignable this.*; ensures count() > \old(count());
            void put(); }
            class C { //@ ensures bag.count() == \old(bag.count());
                static void f(Bag bag) { bag.put(); } }",
    ] {
        assert_ne!(verify(source, Java, Method::Auto).verdict, Verdict::Verified, "{source}");
    }
}
