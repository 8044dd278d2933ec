//! Answer keys where objects make it easy to get them wrong.

use crate::support::{ask, problems};
use tracewright::api::{Failure, File, Pose, Question, Run, Runnable};

fn pose(header: &str, code: &str) -> Result<Question, Failure> {
    let source = format!("/*\nversion = 1\n{header}\n*/\n{code}");
    ask(Pose { file: File { name: "a.java".into(), source }, seed: 1 })
}

#[test]
fn a_fragment_that_uses_chance_is_refused_and_not_marked_wrong() {
    let header = "kind = 'fragments'\nline = 2\nfragments = ['n = 4;', 'n = 5;', 'n = 4 + new Random().nextInt(1);']";
    let refusal = problems(pose(header, "int n = 0;\nn = 4;\nSystem.out.println(n);")).remove(0);
    assert!(refusal.title.ends_with("has no sure result"), "{}", refusal.title);
}

#[test]
fn a_hidden_field_is_named_as_java_reads_it() {
    let code = "class Top { int n = 1; }\nclass Low extends Top { int n = 2; }\nTop t = new Low();\nt.n = 7;";
    let question = pose("kind = 'variables'\nvariables = ['t.n', '((Low) t).n']", code).unwrap();
    assert_eq!(question.solution, ["7", "2"]);
}

#[test]
fn an_empty_input_has_no_line() {
    let code = "System.out.print(new Scanner(System.in).hasNextLine());";
    assert_eq!(pose("kind = 'output'\ninput = ''", code).unwrap().solution, ["false"]);
    assert_eq!(pose("kind = 'output'\ninput = \"\\n\"", code).unwrap().solution, ["true"]);
}

#[test]
fn equal_hash_sets_are_the_same_final_state() {
    let state = |first, second| {
        let code = format!("Set<Integer> seen = new HashSet<>(); seen.add({first}); seen.add({second});");
        ask(Run(Runnable::new(code))).unwrap().variables
    };
    assert_eq!(state(2, 18), state(18, 2));
    assert_ne!(state(2, 18), state(2, 34));
}

#[test]
fn a_buffered_writer_prints_when_it_is_flushed() {
    let code = r#"var out = new BufferedWriter(new OutputStreamWriter(System.out));
        out.write("late"); System.out.print("early "); out.flush();"#;
    assert_eq!(ask(Run(Runnable::new(code))).unwrap().output, "early late");
}
