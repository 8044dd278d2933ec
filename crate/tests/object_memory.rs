//! Rings and long chains of objects stay within the memory limit, and no run affects the next.

use crate::support::{ask, generate, run};
use tracewright::api::{Engine, Runnable, StepTo, Survey};

const NODE: &str = "class Node { Node next; int[] load; }\n";

#[track_caller]
fn finishes(code: &str) {
    let ran = run(&format!("{NODE}{code}\nSystem.out.print(\"done\");"));
    assert_eq!((&*ran.output, ran.refusal), ("done", None), "{code}");
}

#[test]
fn rings_of_garbage_are_collected() {
    // An object costs over 64 bytes, and 100 MB are taken, so these rings would not fit together.
    finishes(
        "int[] ballast = new int[6500000];
         for (int i = 0; i < 250000; i++) { Node a = new Node(); a.next = new Node(); a.next.next = a; }",
    );
}

#[test]
fn few_rings_with_big_arrays_are_collected_too() {
    // Each holds 16 MB.
    finishes("for (int i = 0; i < 20; i++) { Node a = new Node(); a.next = a; a.load = new int[1000000]; }");
    finishes("for (int i = 0; i < 20; i++) { Object[] a = new Object[1000000]; a[0] = a; }");
}

#[test]
fn a_ring_in_use_survives_collections() {
    let code = "Node kept = new Node(); kept.next = kept; kept.load = new int[] {7};
        for (int i = 0; i < 20; i++) { Node a = new Node(); a.next = a; a.load = new int[1000000]; }
        System.out.print(kept.next.next.load[0]);";
    assert_eq!(run(&format!("{NODE}{code}")).output, "7");
}

#[test]
fn a_million_nodes_are_built_shown_and_dropped() {
    let ran = run("class Link { Link next; }
        Link head = null;
        for (int i = 0; i < 1000000; i++) { Link first = new Link(); first.next = head; head = first; }");
    assert_eq!(ran.refusal, None);
    let (name, shown) = &ran.variables[0];
    assert_eq!(name, "head.next");
    assert!(shown.starts_with("Link(next=Link(") && shown.contains('…') && shown.len() < 10_000, "{shown}");
}

#[test]
fn the_stepper_draws_only_the_start_of_a_long_chain() {
    let code = "Node head = null;
        for (int i = 0; i < 500; i++) { Node first = new Node(); first.next = head; head = first; }";
    let runnable = Runnable::new(format!("{NODE}{code}"));
    let last = ask(Survey(runnable.clone())).unwrap().steps - 1;
    assert_eq!(ask(StepTo(runnable, last)).unwrap().unwrap().arrays.len(), 40);
}

#[test]
fn a_run_that_ends_at_the_limit_leaves_the_next_all_its_memory() {
    let ring_of_80_mb = "Node ring = new Node(); ring.next = ring; ring.load = new int[5000000];";
    let stopped = run(&format!("{NODE}{ring_of_80_mb} int[] more = new int[5000000];"));
    assert!(stopped.refusal.unwrap().title.contains("memory limit"));
    finishes("int[] nearlyAll = new int[8000000];");
}

#[test]
fn what_a_block_of_checks_does_to_objects_is_undone() {
    let skeleton = r#"class Box { int n = 1; Box next; void spoil() { n = 7; next = this; } }
        Box box = new Box();
        List<Integer> list = new ArrayList<>();
        ASSERTBLOCK(); { box.spoil(); list.add(3); ASSERT(box.n == 7 && list.size() == 1); }
        System.out.print(box.n + " " + box.next + " " + list);"#;
    assert_eq!(generate(skeleton, 1, 1, Engine::Auto).instances[0].output, "1 null []");
}
