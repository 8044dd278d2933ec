//! The trace table and the stepper.

use crate::support::ask;
use tracewright::api::{Cell, Runnable, Snapshot, StepKind, StepTo, Survey, Trace};

fn step(source: &str, index: usize) -> Snapshot {
    ask(StepTo(Runnable::new(source), index)).unwrap().unwrap()
}

fn changed(cells: &[Cell]) -> Vec<&str> {
    cells.iter().filter(|cell| cell.changed).map(|cell| &*cell.name).collect()
}

#[test]
fn the_table_has_a_row_for_each_statement_and_test() {
    let table = ask(Trace(Runnable::new("int s = 0;\nfor (int i = 1; i < 3; i++)\n  s += i;\nSystem.out.print(s);")))
        .unwrap()
        .table;
    let row = |row: &tracewright::api::Row| {
        let cells: Vec<_> = row.cells.iter().chain([&row.value]).map(|cell| cell.as_deref().unwrap_or("-")).collect();
        format!("{}: {}{}", row.line, cells.join(" "), row.output)
    };
    assert_eq!(table.columns, ["s", "i"]);
    let expected = [
        "1: 0 - -",
        "2: 0 1 -",
        "2: 0 1 true",
        "3: 1 1 -",
        "2: 1 2 -",
        "2: 1 2 true",
        "3: 3 2 -",
        "2: 3 3 -",
        "2: 3 3 false",
        "4: 3 - -3",
    ];
    assert_eq!(table.rows.iter().map(row).collect::<Vec<_>>(), expected);
}

#[test]
fn aliases_point_at_one_array() {
    let source = "int[] a = {1, 2};\nint[] b = a;\nint[] c = {1, 2};\nb[1] = a[0] + 4 * 2;";
    let last = step(source, 3);
    assert_eq!(last.frames[0].variables.iter().map(|cell| cell.array.unwrap()).collect::<Vec<_>>(), [0, 0, 1]);
    assert_eq!((changed(&last.arrays[0].cells), changed(&last.arrays[1].cells)), (vec!["1"], vec![]));
    let parts: Vec<_> = last.parts.iter().map(|(span, value)| (span.text(source), &**value)).collect();
    assert_eq!(parts, [("a[0]", "1"), ("4 * 2", "8"), ("a[0] + 4 * 2", "9")]);
    assert_eq!(changed(&step(source, 1).frames[0].variables), ["b"]);
}

#[test]
fn recursion_has_frames_and_a_call_tree() {
    let source = "static int f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); }\nint x = f(3);";
    let outline = ask(Survey(Runnable::new(source))).unwrap();
    let calls: Vec<_> = outline
        .calls
        .iter()
        .map(|call| format!("{} {}={}", call.depth, call.text, call.result.as_ref().unwrap()))
        .collect();
    assert_eq!(calls, ["2 f(3)=2", "3 f(2)=1", "4 f(1)=1", "4 f(0)=0", "3 f(1)=1"]);
    let deepest = step(source, outline.calls[2].first_step);
    assert_eq!((deepest.kind, deepest.frames.len()), (StepKind::Call, 4));
    assert_eq!(ask(StepTo(Runnable::new(source), outline.steps)).unwrap(), None);
}
