//! What the student sees, and the complete file that goes with it.

use crate::support::{generate, run};
use tracewright::api::Engine;

#[track_caller]
fn shown(skeleton: &str) -> String {
    generate(skeleton, 1, 1, Engine::Auto).instances.remove(0).source
}

#[test]
fn layout_and_comments_stay_and_annotations_go() {
    let skeleton = "// head\nint  x = INT(list(3));\t// three\n\n  LOOP(list(3)); INVARIANT(x >= 0);\nwhile (x > 0) { ASSERT(x < 9); x--; ASSERT(true); }\nASSERT(x == 0); // why\nASSERTBLOCK();\n{\n  ASSERT(INT(list(1)) == 1);\n}\nif (x > 0) ASSERT(false); else x++;\n";
    assert_eq!(
        shown(skeleton),
        "// head\nint  x = 3;\t// three\n\nwhile (x > 0) { x--; }\n// why\nif (x > 0) { } else x++;\n"
    );
    assert_eq!(
        shown("@MAIN\nstatic void a() { b(); }\n@REC(2) static void b() { }"),
        "static void a() { b(); }\nstatic void b() { }"
    );
}

#[test]
fn negative_values_after_a_minus_sign() {
    let instance = generate(
        "System.out.print(10 - INT(list(-4)) + \" \" + (10-INT(list(-4))) + \" \" + -INT(list(-4)));",
        1,
        1,
        Engine::Auto,
    )
    .instances
    .remove(0);
    assert_eq!(instance.source, "System.out.print(10 - -4 + \" \" + (10-(-4)) + \" \" + -(-4));");
    assert_eq!(instance.output, "14 14 4");
}

#[test]
fn every_kind_of_value_is_written_as_java() {
    let skeleton = r#"long n = INT(list(5000000000L)); char c = CHAR(list('\'')); String s = STRING(list("a\"\n"));
int[][] g = INT2DARRAY(list(2), list(1), list(7)); String[] w = STRINGARRAY(list(1), list("x")); String t = STRING(list(2), list('\\'));"#;
    let expected = r#"long n = 5000000000L; char c = '\''; String s = "a\"\n";
int[][] g = new int[][] {{7}, {7}}; String[] w = new String[] {"x"}; String t = "\\\\";"#;
    assert_eq!(shown(skeleton), expected);
}

const SHAPES: &[&str] = &[
    "int args = INT(range(1, 9)); // no line break after this\nSystem.out.println(Arrays.toString(new int[] {args})); // end",
    "ASSERT(BOOLEAN());",
    "static int n = INT(range(1, 9));\nSystem.out.print(twice());\nint twice() { return 2 * n; }\nSystem.out.print(Help.one());\npublic class Help { static int one() { return 1; } }",
    "@MAIN private static int start() throws Exception { System.out.print(INT(range(1, 9))); return 1; }",
    "static void main(String[] words) { System.out.print(INT(range(1, 9)) + words.length); }",
    "void main() { System.out.print(INT(range(1, 9))); }",
    "package course.week1;\nimport java.util.Arrays;\npublic class Sorting { public static void main(String[] a) { System.out.print(Arrays.toString(INTARRAY(list(2), range(1, 9)))); } }",
    "class Help { static int n = INT(range(1, 9)); }\nclass Main { @MAIN static void start() { System.out.print(Help.n); } }",
    "class Main { static int n = INT(range(1, 9)); }\npublic class Test { @MAIN private static void start() { System.out.print(Main.n); } }",
    "public class Main {\n  private static class Inner { @MAIN static void start() { System.out.print(INT(range(1, 9))); } }\n}",
    "String s = \"\"\"\n  a\n    b\"\"\" + INT(range(1, 9));\nSystem.out.print(s + (\"x\" + INT(list(1)) == \"x1\"));",
    include_str!("samples/tour.java"),
];

#[test]
fn the_jdk_runs_the_complete_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("Main.java");
    for skeleton in SHAPES {
        let instance = generate(skeleton, 1, 1, Engine::Auto).instances.remove(0);
        assert!(instance.java.contains("public class Main"), "{}", instance.java);
        assert_eq!(run(&instance.java).output, instance.output);
        std::fs::write(&file, &instance.java).unwrap();
        let jdk = std::process::Command::new("java")
            .args(["-Dfile.encoding=UTF-8", "-XX:TieredStopAtLevel=1"])
            .arg(&file)
            .output()
            .unwrap();
        assert!(jdk.status.success(), "{}\n{}", instance.java, String::from_utf8_lossy(&jdk.stderr));
        assert_eq!(String::from_utf8_lossy(&jdk.stdout), instance.output, "{}", instance.java);
    }
}
