//! Exit statuses, the two streams, and JSON keys.

use serde_json::Value;
use std::process::Command;

pub struct Finished {
    pub status: i32,
    pub output: String,
    pub errors: String,
}

impl Finished {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.output).unwrap_or_else(|_| panic!("no JSON in {:?}: {}", self.output, self.errors))
    }
}

/// Runs a command in an empty environment, in a folder that holds one file.
pub fn tracewright(words: &str, name: &str, content: impl AsRef<[u8]>) -> Finished {
    with_arguments(&words.split(' ').collect::<Vec<_>>(), name, content)
}

pub fn with_arguments(words: &[&str], name: &str, content: impl AsRef<[u8]>) -> Finished {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), content).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_tracewright"));
    let done = command.env_clear().current_dir(folder.path()).args(words).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Finished { status: done.status.code().unwrap(), output: text(done.stdout), errors: text(done.stderr) }
}

#[test]
fn run_keeps_the_streams_apart() {
    let done =
        tracewright("run A.java", "A.java", "System.out.print(\"ä\");\nSystem.err.print(\"e\");\nint x = 1 / 0;");
    assert_eq!((done.status, &*done.output), (1, "ä"));
    assert_eq!(done.errors, "eException in thread \"main\" java.lang.ArithmeticException: / by zero\n\tat A.java:3\n");
}

#[test]
fn assertions_are_off_unless_asked_for() {
    assert_eq!(tracewright("run A.java", "A.java", "assert false : 7;").status, 0);
    assert!(tracewright("run A.java --ea", "A.java", "assert false : 7;").errors.contains("AssertionError: 7"));
}

#[test]
fn bad_input_has_status_2_and_a_place() {
    let done = tracewright("trace A.java --json", "A.java", "int x = 1;\nx = true;");
    assert!(done.errors.starts_with("A.java:2:5: error:"));
    assert_eq!((done.status, &done.json()["diagnostics"][0]["line"]), (2, &Value::from(2)));
    assert!(tracewright("run B.java", "A.java", "").errors.starts_with("B.java:1:1: error:"));
    assert_eq!(tracewright("run A.java", "A.java", "int x = INT(list(1));").status, 2);
    assert_eq!(tracewright("generate A.java -n 0", "A.java", "int x;").status, 2);
}

#[test]
fn generate_has_its_keys() {
    let done = tracewright("generate A.java -n 2 --seed 3 --json", "A.java", "System.out.print(CHAR(list('a')));");
    let reply = done.json();
    assert_eq!((done.status, &reply["exhausted"]), (0, &Value::Bool(true)));
    let instance = &reply["instances"][0];
    assert_eq!((instance["values"].to_string(), &instance["output"]), ("[\"a\"]".into(), &Value::from("a")));
    assert_eq!(instance["source"], "System.out.print('a');");
    assert!(instance["java"].as_str().unwrap().starts_with("public class Main"));

    let none = tracewright("generate A.java", "A.java", "\nASSERT(INT(range(1, 4)) > 5);");
    assert_eq!((none.status, &*none.errors), (1, "A.java:2: this ASSERT does not hold in 4 of 4 runs\n"));
}

#[cfg(target_os = "linux")]
#[test]
fn under_a_memory_cap_each_refusal_names_its_limit() {
    let hungry = include_str!("samples/hungry.java");
    for (words, source) in [("generate --engine smt", hungry), ("run", "int[][] a = new int[99999][9999];")] {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("A.java"), source).unwrap();
        let script = format!("ulimit -v 800000; exec \"$0\" {words} A.java --json");
        let done = Command::new("sh")
            .args(["-c", &script, env!("CARGO_BIN_EXE_tracewright")])
            .current_dir(&folder)
            .output()
            .unwrap();
        let reply: Value = serde_json::from_slice(&done.stdout).unwrap_or_else(|_| panic!("{done:?}"));
        assert_eq!(done.status.code(), Some(2), "{done:?}");
        assert!(reply.to_string().contains("memory limit"), "{reply}");
    }
}
