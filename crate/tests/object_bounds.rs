//! What cannot follow objects says so: derivations, Z3 and the light engine.

use crate::support::{ask, exercise, generate, problems};
use tracewright::api::{Course, Derive, Engine, PartsNeeded, Verify};

#[test]
fn a_proof_refuses_the_rest_of_the_library_by_name() {
    for (source, name) in [
        ("static void f(int x) { Set<Integer> set = new HashSet<>(); assert set.size() == 0; }", "`HashSet`"),
        ("static void f(int x) { x = new Scanner(System.in).nextInt(); assert x > 0; }", "`Scanner.nextInt`"),
    ] {
        let title = problems(ask(Verify { source: source.into(), ..Verify::default() })).remove(0).title;
        assert!(title.contains(name), "{source}: {title}");
    }
}

#[test]
fn a_derivation_refuses_objects_by_name() {
    let source = "class Box { int n; }\nstatic void f(Box box) { box.n = 1; }";
    let title = problems(ask(Derive { source: source.into(), ..Derive::default() })).remove(0).title;
    assert!(title.contains("objects, collections or input"), "{title}");
}

#[test]
fn z3_leaves_objects_to_sampling_and_says_so() {
    let skeleton = "class Box { int n; }\nBox box = new Box();\nbox.n = INT(range(1, 999999));\nASSERT(box.n > 4);";
    let reply = generate(skeleton, 3, 1, Engine::Smt);
    assert_eq!((reply.instances.len(), reply.used_solver), (3, false));
    assert!(reply.notes.iter().any(|note| note.title.contains("Z3 cannot follow objects")), "{:?}", reply.notes);
}

#[test]
fn an_export_carries_the_full_engine_only_for_objects() {
    let engines = |codes: &[&str]| -> Vec<String> {
        let exercises = codes.iter().map(|code| exercise("", code)).collect();
        let parts = ask(PartsNeeded(Course { version: 1, title: "Week 1".into(), exercises })).unwrap();
        parts.into_iter().filter(|part| ["light", "full", "z3"].contains(&part.as_str())).collect()
    };
    let plain = "System.out.print(INT(range(1, 99)));";
    let with_objects = "System.out.print(List.of(INT(range(1, 99))));";
    assert_eq!(engines(&[plain, with_objects]), ["full"]);
    assert_eq!(engines(&[plain]), ["light"]);
}
