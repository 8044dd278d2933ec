//! Draws every stop of whole programs, and checks the geometry.

use super::{Diagram, PanelKind, Places, Rect, draw};
use crate::api::{Call, Extra, Goal, Host, Look, Runnable, Scene, Steppable};
use crate::solver::{Cache, NativeZ3};

const NODE: &str = "class Node { int value; Node next; Node(int v, Node n) { value = v; next = n; } }";
const TREE: &str = "class Tree { int key; Tree left, right; Tree(int k) { key = k; }
    static Tree add(Tree t, int k) {
        if (t == null) return new Tree(k);
        if (k < t.key) t.left = add(t.left, k); else t.right = add(t.right, k);
        return t;
    } }";

fn scenes(source: &str) -> Vec<Scene> {
    let mut host = Host { solver: &mut NativeZ3::default(), progress: &|_| {}, cache: &mut Cache::default() };
    let mut look = |stop| {
        let at = Steppable::new(Runnable::new(source));
        Look { at, until: None, from: 0, goal: Goal::Stop(stop), extra: Extra::Nothing }.answer(&mut host).unwrap()
    };
    (0..=look(0).last_stop).map(|stop| look(stop).scene).collect()
}

fn diagrams(source: &str, width: i32) -> Vec<Diagram> {
    let mut places = Places::default();
    scenes(source).iter().map(|scene| draw(scene, width, &mut places)).collect()
}

fn things(diagram: &Diagram) -> Vec<(u32, Rect)> {
    let mut all: Vec<_> = diagram.panels.iter().filter_map(|panel| Some((panel.id()?, panel.rect))).collect();
    all.sort_by_key(|(id, _)| *id);
    all
}

fn assert_tidy(diagram: &Diagram) {
    let mut texts = Vec::new();
    for (position, panel) in diagram.panels.iter().enumerate() {
        assert!(diagram.panels[..position].iter().all(|other| !other.rect.is_near(panel.rect, 1)), "{diagram:#?}");
        let values = panel.cells.iter().filter(|cell| cell.slot.target.is_none()).map(|cell| cell.rect);
        texts.extend(panel.labels.iter().map(|label| label.rect).chain(values).map(|it| it.moved(panel.rect.corner())));
    }
    let references = diagram.panels.iter().flat_map(|panel| &panel.cells).filter(|cell| cell.slot.target.is_some());
    assert_eq!(diagram.arrows.len(), references.count());
    for pair in diagram.arrows.iter().flat_map(|arrow| arrow.points.windows(2)) {
        let [(x1, y1), (x2, y2)] = [pair[0], pair[1]];
        assert!(x1 == x2 || y1 == y2);
        let line = Rect::new(x1.min(x2), y1.min(y2), (x1 - x2).abs(), (y1 - y2).abs());
        let crosses = |it: &&Rect| Rect::new(2 * it.x, 2 * it.y, 2 * it.width, 2 * it.height).is_near(line, 0);
        assert_eq!(texts.iter().find(crosses), None, "{line:?}");
    }
}

#[test]
fn each_reference_has_an_arrow_and_none_crosses_a_text() {
    let programs = [
        "int[][] g = new int[3][4]; int[] row = g[1];
        for (int i = 0; i < 3; i++) g[i][i] = 1000 * i; g[2] = row;"
            .into(),
        "int[][][] c = new int[2][2][2]; Object[] o = {c, c[1][0], \"s\", null}; o[3] = o;".into(),
        format!(
            "{NODE} Node a = null; for (int i = 0; i < 9; i++) a = new Node(i, a);
            Node z = a; while (z.next != null) z = z.next; z.next = a;"
        ),
        format!("{TREE} Tree t = null; for (int k : new int[] {{5, 2, 8, 1, 3, 9, 7, 4, 6}}) t = Tree.add(t, k);"),
        "class D { D prev, next; int[] data = {1}; }
        D a = new D(), b = new D(); a.next = b; b.prev = a; b.next = a; a.prev = b;"
            .into(),
        "Map<String, List<int[]>> m = new TreeMap<>();
        for (String k : \"a b c\".split(\" \")) m.put(k, new ArrayList<>(List.of(new int[2], new int[0])));"
            .into(),
    ];
    for (program, width) in programs.iter().flat_map(|program: &String| [(program, 42), (program, 90)]) {
        diagrams(program, width).iter().for_each(assert_tidy);
    }
}

#[test]
fn an_array_of_arrays_is_one_grid_unless_a_row_is_there_twice() {
    let all = diagrams("int[][] g = new int[2][3];\ng[0] = g[1];", 90);
    let grid = all[all.len() - 2].panels.iter().find(|panel| matches!(panel.kind, PanelKind::Thing(_))).unwrap();
    assert_eq!((things(&all[all.len() - 2]).len(), grid.cells.len()), (1, 6));
    assert_eq!(things(&all[all.len() - 1]).len(), 2);
}

#[test]
fn reversing_a_list_and_swapping_arrays_moves_nothing() {
    let reversal = format!(
        "{NODE} Node a = new Node(1, new Node(2, new Node(3, null))); Node done = null;
        while (a != null) {{ Node rest = a.next; a.next = done; done = a; a = rest; }}"
    );
    let swap = "int[] a = {1}, b = {2, 3}, c = {4}; int[] t = a; a = b; b = t; t = c; c = a; a = t;";
    for (program, stops) in [(&*reversal, 16), (swap, 6)] {
        let all = diagrams(program, 100);
        let last = things(&all[all.len() - 1]);
        assert_eq!(last.len(), 3);
        all[all.len() - stops..].iter().for_each(|diagram| assert_eq!(things(diagram), last));
    }
}

#[test]
fn a_list_is_a_line_and_a_search_tree_has_its_children_below_and_to_the_sides() {
    let list = diagrams(&format!("{NODE} Node a = null; for (int i = 0; i < 3; i++) a = new Node(i, a);"), 100);
    let [last, middle, first] = things(&list[list.len() - 1])[..] else { panic!() };
    assert!(first.1.y == last.1.y && first.1.x < middle.1.x && middle.1.x < last.1.x);

    let tree = diagrams(&format!("{TREE} Tree t = Tree.add(Tree.add(Tree.add(null, 5), 8), 2);"), 100);
    let [(_, root), (_, right), (_, left)] = things(&tree[tree.len() - 1])[..] else { panic!() };
    assert!(left.y > root.bottom() && left.y == right.y && left.x < root.x && root.x < right.x);
}
