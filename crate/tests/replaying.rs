//! The stepper's stops, scenes and moves.

use crate::support::{ask, run};
use tracewright::api::{
    Console, Event, Extra, Goal, Language, Look, Purpose, Runnable, Scene, Sequel, Sight, Slot, Spot, StepKind,
    Steppable, Trace, Verify,
};

fn java(source: &str) -> Steppable {
    Steppable::new(Runnable::new(source))
}

fn look(at: &Steppable, from: usize, goal: Goal, extra: Extra) -> Sight {
    ask(Look { at: at.clone(), until: None, from, goal, extra }).unwrap()
}

fn at_stop(at: &Steppable, stop: usize) -> Sight {
    look(at, 0, Goal::Stop(stop), Extra::Nothing)
}

fn moved(at: &Steppable, from: usize, goal: Goal) -> Sight {
    look(at, from, goal, Extra::Nothing)
}

fn code<'s>(sight: &Sight, at: &'s Steppable) -> &'s str {
    sight.scene.span.text(&at.run.source)
}

fn slots(scene: &Scene) -> impl Iterator<Item = &Slot> {
    let in_frames = scene.frames.iter().flat_map(|frame| &frame.slots);
    scene.statics.iter().chain(in_frames).chain(scene.things.iter().flat_map(|thing| &thing.slots))
}

fn marked(scene: &Scene, is_marked: fn(&Slot) -> bool) -> Vec<&str> {
    slots(scene).filter(|slot| is_marked(slot)).map(|slot| &*slot.name).collect()
}

fn spot(scene: &Scene, name: &str) -> Spot {
    slots(scene).find(|slot| slot.name == name).and_then(|slot| slot.spot).unwrap()
}

fn parts<'s>(sight: &'s Sight, at: &'s Steppable) -> Vec<String> {
    sight.scene.parts.iter().map(|(span, value)| format!("{} → {value}", span.text(&at.run.source))).collect()
}

const CALLS: &str = "static int twice(int n) {
    int sum = n + n;
    return sum;
}
public static void main(String[] args) {
    int x = twice(3) + twice(4);
    x++;
}";

#[test]
fn a_call_has_a_stop_before_it_and_one_for_its_value() {
    let at = java(CALLS);
    let told = |stop| {
        let Scene { event, value, frames, .. } = at_stop(&at, stop).scene;
        (event, value.unwrap_or_default(), frames.len(), frames[frames.len() - 1].result.clone().map(|it| it.text))
    };
    assert_eq!(told(1), (Event::Calling, "twice(3)".into(), 1, None));
    assert_eq!(told(2), (Event::Step(StepKind::Call), String::new(), 2, None));
    assert_eq!(told(4), (Event::Step(StepKind::Return), "6".into(), 2, Some("6".into())));
    assert_eq!(told(5), (Event::Back, "6".into(), 1, Some("6".into())));
}

#[test]
fn over_out_and_a_line_lead_where_a_debugger_would() {
    let at = java(CALLS);
    assert_eq!(code(&moved(&at, 0, Goal::Over), &at), "int x = twice(3) + twice(4);");
    assert_eq!(moved(&at, 1, Goal::Over).stop, 5);
    assert_eq!(moved(&at, 2, Goal::Out).stop, 5);
    assert_eq!([0, 3, 11].map(|from| moved(&at, from, Goal::Line(2)).stop), [3, 8, 3]);
    let nowhere = moved(&at, 3, Goal::Line(8));
    assert_eq!((nowhere.stop, nowhere.is_goal_found), (3, false));
}

#[test]
fn reads_and_writes_are_marked_even_where_the_value_stays() {
    let at = java("int[] a = {5, 5, 7};\nint i = 1, other = 0;\na[i] = a[i - 1];");
    let scene = at_stop(&at, usize::MAX).scene;
    assert_eq!(marked(&scene, |slot| slot.is_read), ["a", "i", "0"]);
    assert_eq!(marked(&scene, |slot| slot.is_written), ["1"]);
}

#[test]
fn what_the_library_writes_is_marked_too() {
    let at = java("List<Integer> list = new ArrayList<>(List.of(1, 2, 2, 3));\nlist.remove(1);");
    assert_eq!(marked(&at_stop(&at, usize::MAX).scene, |slot| slot.is_written), ["2"]);
}

#[test]
fn an_index_variable_points_at_its_cell_and_at_no_other_array() {
    let at = java(
        "int[] a = {1, 2, 3}, b = {4, 5};\nint low = 0, mid = 1, size = 1, k = 2;\nlow = mid + 1;\na[mid] = b[k - 1];",
    );
    let things = at_stop(&at, usize::MAX).scene.things;
    assert_eq!(things[0].pointers, [("mid".into(), 1), ("low".into(), 2)]);
    assert_eq!(things[1].pointers, [("k".into(), 2)]);
}

#[test]
fn a_value_leads_back_to_its_last_write() {
    let at = java(
        "class Cup { int level; int unused; }
        Cup cup = new Cup();
        int[] a = {3, 1};
        Map<String, Integer> map = new TreeMap<>();
        map.put(\"z\", 1);
        cup.level = 4;
        cup.level = 2 + 2;
        Arrays.sort(a);
        map.put(\"b\", 2);
        int late;
        System.out.println();",
    );
    let end = at_stop(&at, usize::MAX);
    let origin = |name| moved(&at, end.stop, Goal::Origin(spot(&end.scene, name)));
    let expected = [
        ("level", "cup.level = 2 + 2;"),
        ("unused", "Cup cup = new Cup();"),
        ("0", "Arrays.sort(a);"),
        ("\"z\"", "map.put(\"z\", 1);"),
        ("a", "int[] a = {3, 1};"),
    ];
    expected.into_iter().for_each(|(name, statement)| assert_eq!(code(&origin(name), &at), statement));
    assert!(!origin("late").is_goal_found);
}

#[test]
fn the_table_has_a_row_for_each_turn_so_far() {
    let at = java("int limit = 3, sum = 0;\nfor (int i = 1; i <= limit; i++) sum += i;\nsum = 0;");
    let table = |stop| {
        let table = look(&at, 0, Goal::Stop(stop), Extra::Turns).turns.remove(0);
        let rows = table
            .rows
            .into_iter()
            .map(|row| (row.number, row.cells.into_iter().flatten().collect::<Vec<_>>().join(" ")));
        (table.columns, rows.collect::<Vec<_>>())
    };
    let rows = [(Some(1), "0 1"), (Some(2), "1 2"), (Some(3), "3 3"), (None, "6 4")]
        .map(|(turn, row)| (turn, row.to_string()));
    assert_eq!(table(usize::MAX), (vec!["sum".into(), "i".into()], rows.to_vec()));
    assert_eq!(table(7).1, rows[..2]);
}

/// Long enough for many bookmarks, with all that a bookmark has to restore.
const BUSY: &str = "class Node { Node next; int[] load = new int[40]; }
static int calls;
static int next(Random random) { calls++; return random.nextInt(50); }
public static void main(String[] args) {
    Random random = new Random(7);
    Map<Integer, Integer> counts = new HashMap<>();
    StringBuilder text = new StringBuilder();
    Node ring = null;
    int total = 0;
    for (int i = 0; i < 6000; i++) {
        counts.merge(next(random), 1, Integer::sum);
        ring = new Node();
        ring.next = ring;
        if (i % 7 == 0) text.setLength(0); else text.append(i % 10);
        try { total += 100 / (i % 5); } catch (ArithmeticException e) { total += counts.size(); }
        if (i % 500 == 0) System.out.println(total);
    }
}";

#[test]
fn a_jump_shows_what_a_run_from_the_start_does() {
    let at = java(BUSY);
    let rows = ask(Trace(at.run.clone())).unwrap().table;
    let value =
        |row: usize, name: &str| rows.rows[row].cells[rows.columns.iter().position(|it| it == name).unwrap()].clone();
    let count = rows.rows.len();
    assert!(count > 10_000);
    for step in (1..60).map(|round| round * 7919 % count) {
        let scene = moved(&at, 0, Goal::Step(step)).scene;
        assert_eq!(scene.span, rows.rows[step].span);
        let printed: String = rows.rows[..=step].iter().map(|row| &*row.output).collect();
        assert_eq!(scene.output.0.clone() + &scene.output.1, printed);
        for slot in scene.frames[scene.frames.len() - 1].slots.iter().chain(&scene.statics) {
            match (&*slot.name, scene.things.iter().find(|thing| Some(thing.id) == slot.target)) {
                ("total" | "i" | "calls", _) => assert_eq!(Some(slot.text.clone()), value(step, &slot.name)),
                ("text", builder) => assert_eq!(builder.map(|it| it.slots[0].text.clone()), value(step, "text")),
                ("counts", Some(map)) => {
                    let entries: Vec<String> = map.slots.iter().map(|it| format!("{}={}", it.name, it.text)).collect();
                    assert_eq!(Some(format!("{{{}}}", entries.join(", "))), value(step, "counts"));
                }
                _ => {}
            }
        }
    }
    let end = at_stop(&at, usize::MAX);
    assert_eq!(end.scene.output.0 + &end.scene.output.1, run(BUSY).output);
}

#[test]
fn chance_and_addresses_are_the_same_on_every_visit() {
    let at = java(
        "Object kept = new Object();\ndouble sum = 0;\nfor (int i = 0; i < 30000; i++) sum += Math.random() + (i > 20000 ? kept.hashCode() : 0);",
    );
    let stops = [90_000, 70_000, 30_000];
    let first = stops.map(|stop| at_stop(&at, stop).scene);
    at_stop(&java("int other = 1;"), 0);
    let again = [2, 0, 1].map(|position| (position, at_stop(&at, stops[position]).scene));
    again.into_iter().for_each(|(position, scene)| assert_eq!(scene, first[position]));
}

#[test]
fn a_run_that_crashes_or_never_ends_can_be_stepped_up_to_there() {
    let sequel = |source| at_stop(&java(source), usize::MAX).sequel;
    assert_eq!(
        sequel("int[] a = {};\na[0] = 1;"),
        Sequel::Crashed("java.lang.ArrayIndexOutOfBoundsException: Index 0 out of bounds for length 0".into(), 2)
    );
    assert_eq!(sequel("int i = 0;\nwhile (i < 1) i = 0;"), Sequel::GoesOn);
    let deep = at_stop(
        &java("static int f(int n) { return f(n + 1); }\npublic static void main(String[] a) { f(0); }"),
        usize::MAX,
    );
    assert!(matches!(&deep.sequel, Sequel::Refused(problem) if problem.title.contains("calls inside one another")));
    assert_eq!(deep.scene.frames[deep.scene.frames.len() - 1].depth, 12_000);
}

#[test]
fn a_run_waits_for_input_with_its_question_printed() {
    let mut at = java("void main() { IO.println(IO.readln(\"Name? \") + \"!\"); }");
    at.console = Console { may_go_on: true, ..Console::default() };
    let waiting = at_stop(&at, usize::MAX);
    assert_eq!((waiting.sequel, &*waiting.scene.output.1), (Sequel::WantsInput, "Name? "));
    at.console.input = Some(vec!["Bo\n".into()]);
    assert_eq!(at_stop(&at, waiting.stop).scene.output.1, "Name? Bo!\n");
}

#[test]
fn nothing_beyond_the_allowed_step_is_shown() {
    let at = java(CALLS);
    for goal in [Goal::Stop(99), Goal::Over, Goal::Out, Goal::Line(7)] {
        let sight = ask(Look { at: at.clone(), until: Some(2), from: 3, goal, extra: Extra::Calls }).unwrap();
        assert_eq!((sight.stop, sight.sequel), (3, Sequel::Withheld));
        assert_eq!(sight.calls.iter().map(|call| call.result.clone()).collect::<Vec<_>>(), [None, None]);
    }
}

fn counterexample(source: &str, language: Language) -> (Steppable, Sight, u32) {
    let verified =
        ask(Verify { source: source.into(), language, method: Default::default(), overflow: false }).unwrap();
    let found = verified.counterexample.unwrap();
    let at = Steppable::new(found.run);
    let end = at_stop(&at, usize::MAX);
    assert_eq!(at.run.checked, Some(Purpose::Proving));
    (at, end, found.line)
}

#[test]
fn a_counterexample_ends_on_the_false_part_with_its_values() {
    let (at, end, _) = counterexample(
        "//@ requires a.length == 2 && a[0] == 9 && a[1] == 4;
        //@ ensures \\result > 0 && (\\forall int k; 0 <= k && k < a.length; a[k] <= \\result);
        static int last(int[] a) { return a[1]; }",
        Language::Java,
    );
    assert!(matches!(end.sequel, Sequel::Broken { line: 2, .. }) && code(&end, &at).contains("forall"));
    for part in ["\\result > 0 → true", "k → 0", "a[k] → 9", "\\result → 4", "a[k] <= \\result → false"] {
        assert!(parts(&end, &at).contains(&part.to_string()), "{part} in {:?}", parts(&end, &at));
    }
}

#[test]
fn a_term_that_does_not_fall_is_shown_with_its_earlier_value() {
    let source = "requires n == 2;\ni = 0;\nwhile (i < n)\n  invariant i <= n\n  decreases i\n{ i = i + 1 }";
    let (at, end, _) = counterexample(source, Language::Commands);
    assert!(
        matches!(&end.sequel, Sequel::Broken { line: 5, earlier: Some(value), .. } if value == "0"),
        "{:?}",
        end.sequel
    );
    assert_eq!(parts(&end, &at), ["i → 1"]);
}

#[test]
fn a_run_that_breaks_two_annotations_ends_on_the_one_that_the_message_names() {
    let source = "requires n == 2;\nensures i == 5;\ni = 0;\nwhile (i < n)\n  invariant i == 0\n{ i = i + 1 }";
    let (_, end, line) = counterexample(source, Language::Commands);
    assert!(matches!(end.sequel, Sequel::Broken { line: shown, .. } if shown == line && line == 5), "{:?}", end.sequel);
}

#[test]
fn a_builder_has_one_box_and_its_text_leads_to_the_last_change() {
    let at = java("StringBuilder a = new StringBuilder(\"x\"), b = a;\nb.append(1);\nint end = 0;");
    let end = at_stop(&at, usize::MAX);
    let [only] = &end.scene.things[..] else { panic!("{:?}", end.scene.things) };
    assert_eq!(only.slots[0].text, "\"x1\"");
    assert_eq!(code(&moved(&at, end.stop, Goal::Origin(only.slots[0].spot.unwrap())), &at), "b.append(1);");
}

#[test]
fn a_value_comes_back_through_a_finally_block() {
    let at = java(
        "static void log() { }
        static int f() { try { return 1; } finally { log(); } }
        public static void main(String[] args) { int x = f() + 2; }",
    );
    let back = moved(&at, 1, Goal::Over).scene;
    assert_eq!((back.event, back.value), (Event::Back, Some("1".into())));
}

#[test]
fn a_read_through_a_list_or_an_accessor_is_marked() {
    let at =
        java("record P(int x, int y) {}\nList<P> all = List.of(new P(1, 2), new P(3, 4));\nint v = all.get(1).y();");
    assert_eq!(marked(&at_stop(&at, usize::MAX).scene, |slot| slot.is_read), ["all", "1", "y"]);
}

#[test]
fn a_variable_that_walks_a_list_has_a_value_in_each_turn() {
    let at = java("class N { N next; }\nN first = new N();\nfor (N n = first; n != null; n = n.next) { }");
    let table = look(&at, 0, Goal::Stop(usize::MAX), Extra::Turns).turns.remove(0);
    let column = table.columns.iter().position(|name| name == "n").unwrap();
    assert_eq!(
        table.rows.iter().map(|row| row.cells[column].as_deref()).collect::<Vec<_>>(),
        [Some("N(…)"), Some("null")]
    );
}

#[test]
fn a_changed_parameter_in_a_postcondition_is_pointed_out() {
    let ends = |body| {
        counterexample(&format!("//@ ensures \\result == x;\nstatic int f(int x) {{ {body} }}"), Language::Java)
            .1
            .sequel
    };
    assert!(matches!(ends("x++; return x;"), Sequel::Broken { has_old_parameter: true, .. }));
    assert!(matches!(ends("return x + 1;"), Sequel::Broken { has_old_parameter: false, .. }));
}

#[test]
fn a_return_is_not_final_while_a_finally_block_has_to_run() {
    let result = |cleanup: &str| {
        let at = java(&format!(
            "static int[] f(int[] a) {{ try {{ return a; }} finally {{ {cleanup} }} }}
            public static void main(String[] args) {{ int[] b = f(new int[2]); }}"
        ));
        let mut scenes = (0..9).map(|stop| at_stop(&at, stop).scene);
        assert!(scenes.find(|scene| scene.event == Event::Step(StepKind::Return)).unwrap().is_pending);
        look(&at, 0, Goal::Stop(usize::MAX), Extra::Calls).calls.pop().unwrap().result
    };
    assert_eq!(result("a[1] = 7;"), Some("[0, 7]".into()));
    assert_eq!(result("a[2] = 7;"), None);
}

#[test]
fn a_call_shows_its_own_result_whoever_gets_it() {
    let at = java(
        "static class Key { public boolean equals(Object o) { try { return true; } finally { o = null; } } }
        static int next(int n) { try { return n + 1; } finally { n = 9; } }
        public static void main(String[] args) { int i = List.of(new Key()).indexOf(new Key()); next(2); }",
    );
    let calls = look(&at, 0, Goal::Stop(usize::MAX), Extra::Calls).calls;
    assert_eq!(calls.into_iter().filter_map(|call| call.result).collect::<Vec<_>>(), ["true", "3"]);
}
