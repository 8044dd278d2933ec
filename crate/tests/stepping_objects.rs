//! The stepper draws objects, and hides how the library works.

use crate::support::ask;
use tracewright::api::{ArrayView, Runnable, Shape, Snapshot, StepKind, StepTo, Survey, Trace};

fn steps(source: &str) -> Vec<Snapshot> {
    let count = ask(Survey(Runnable::new(source))).unwrap().steps;
    (0..count).map(|index| ask(StepTo(Runnable::new(source), index)).unwrap().unwrap()).collect()
}

fn cells(view: &ArrayView) -> Vec<String> {
    view.cells.iter().map(|cell| format!("{}: {}", cell.name, cell.text)).collect()
}

#[test]
fn aliases_and_rings_point_at_one_object() {
    let source = "class Node { int n; Node next; }\nNode a = new Node();\nNode b = a;\na.next = b;\nb.n = 5;";
    let last = steps(source).pop().unwrap();
    assert_eq!(last.frames[0].variables.iter().map(|cell| cell.array).collect::<Vec<_>>(), [Some(0), Some(0)]);
    assert_eq!(last.arrays.len(), 1);
    let node = &last.arrays[0];
    assert_eq!((&*node.ty, node.shape), ("Node", Shape::Object));
    let fields: Vec<_> = node.cells.iter().map(|cell| (&*cell.name, &*cell.text, cell.array, cell.changed)).collect();
    assert_eq!(fields, [("n", "5", None, true), ("next", "", Some(0), false)]);
}

#[test]
fn lists_and_maps_show_their_contents_in_one_step_a_line() {
    let source = r#"List<Integer> list = new LinkedList<>(List.of(4, 2));
        Map<String, Integer> map = new TreeMap<>();
        map.put("b", 1);
        map.put("a", 2);"#;
    let all = steps(source);
    assert_eq!(all.iter().map(|step| step.frames.len()).collect::<Vec<_>>(), [1, 1, 1, 1]);
    let (list, map) = (&all[3].arrays[0], &all[3].arrays[1]);
    assert_eq!((&*list.ty, list.shape, list.length), ("LinkedList", Shape::Collection, 2));
    assert_eq!(cells(list), ["0: 4", "1: 2"]);
    assert_eq!((&*map.ty, map.shape, map.length), ("TreeMap", Shape::Map, 2));
    assert_eq!(cells(map), ["\"a\": 2", "\"b\": 1"]);
}

#[test]
fn code_that_the_library_calls_lies_right_above_its_caller() {
    let source = "List<Integer> list = List.of(1);\nlist.forEach(n -> {\n  System.out.print(n);\n});";
    let all = steps(source);
    assert_eq!(all.iter().map(|step| step.frames.len()).collect::<Vec<_>>(), [1, 2, 2, 2, 1]);
    assert_eq!(all[2].span.text(source), "System.out.print(n);");
    assert_eq!((&*all[2].frames[1].method, all[2].frames[1].depth), ("lambda", 2));
    assert_eq!(ask(Survey(Runnable::new(source))).unwrap().calls.len(), 1);
}

#[test]
fn an_exception_from_the_library_is_one_step_at_the_call() {
    let source = "List<Integer> list = new ArrayList<>();\nlist.get(3);";
    let all = steps(source);
    assert_eq!(all.iter().map(|step| step.kind).collect::<Vec<_>>(), [StepKind::Statement, StepKind::Throw]);
    assert_eq!((all[1].span.text(source), all[1].frames.len()), ("list.get(3)", 1));
    let thrown = "java.lang.IndexOutOfBoundsException: Index 3 out of bounds for length 0";
    assert_eq!(ask(Trace(Runnable::new(source))).unwrap().ran.exception, Some((thrown.to_string(), 2)));
}
