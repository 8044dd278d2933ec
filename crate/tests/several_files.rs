//! Whole programs on the command line: several files, arguments, standard input, and the compact form.

use crate::command_line::Finished;
use std::{fs, process::Command};

const SHOP: &str = "public class Shop {
    public static void main(String[] args) {
        System.out.print(new Till().share(12, args.length));
    }
}
";

fn till(statement: &str) -> String {
    format!("public class Till {{\n    int share(int sum, int people) {{ {statement} }}\n}}\n")
}

fn in_folder(words: &str, files: &[(&str, &str)], input: &str) -> Finished {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        fs::write(folder.path().join(name), content).unwrap();
    }
    let typed = folder.path().join("typed.txt");
    fs::write(&typed, input).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_tracewright"));
    command.env_clear().current_dir(folder.path()).args(words.split(' ')).stdin(fs::File::open(typed).unwrap());
    let done = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Finished { status: done.status.code().unwrap(), output: text(done.stdout), errors: text(done.stderr) }
}

/// The statement stands in line 2 of `Till.java`.
fn with_till(words: &str, statement: &str) -> Finished {
    in_folder(words, &[("Shop.java", SHOP), ("Till.java", till(statement).as_str())], "")
}

#[test]
fn files_run_in_any_order_and_arguments_follow_two_dashes() {
    for words in ["run Shop.java Till.java -- a b c", "run Till.java Shop.java -- --json -x Till.java"] {
        let done = with_till(words, "return sum / people;");
        assert_eq!((done.status, &*done.output), (0, "4"), "{words}: {}", done.errors);
    }
}

#[test]
fn files_can_be_pasted_together() {
    let pasted = format!("{SHOP}import java.util.List;\n{}", till("return List.of(sum).get(people);"));
    assert_eq!(in_folder("run All.java", &[("All.java", pasted.as_str())], "").output, "12");
}

#[test]
fn an_error_names_its_own_file_and_line() {
    let done = with_till("run Shop.java Till.java --json", "return true;");
    assert_eq!(done.status, 2);
    assert!(done.errors.starts_with("Till.java:2:45: error:"), "{}", done.errors);
    let reply = done.json();
    assert_eq!(reply["file"], "Till.java");
    assert_eq!(reply["diagnostics"][0]["file"], "Till.java");
    assert_eq!(reply["diagnostics"][0]["line"], 2);
}

#[test]
fn an_exception_names_its_own_file_and_line() {
    let done = with_till("run Shop.java Till.java", "return sum / people;");
    assert_eq!(done.status, 1);
    assert!(done.errors.ends_with("/ by zero\n\tat Till.java:2\n"), "{}", done.errors);
    let reply = with_till("run Shop.java Till.java --json", "return sum / people;").json();
    assert_eq!(reply["file"], "Till.java");
    assert_eq!(reply["exception"][1], 2);
}

#[test]
fn each_row_of_a_trace_names_its_own_file_and_line() {
    let reply = with_till("trace Shop.java Till.java --json", "return sum;").json();
    let rows = reply["rows"].as_array().unwrap();
    assert!(rows.iter().any(|row| row["file"] == "Till.java" && row["line"] == 2), "{reply}");
    assert!(rows.iter().any(|row| row["file"] == "Shop.java" && row["line"] == 3), "{reply}");
}

#[test]
fn check_only_runs_nothing() {
    let valid = with_till("run Shop.java Till.java --check-only", "return sum / people;");
    assert_eq!((valid.status, &*valid.output, &*valid.errors), (0, "", ""));
    assert_eq!(with_till("run Shop.java Till.java --check-only --json", "return sum;").json()["valid"], true);
    assert_eq!(with_till("run Shop.java Till.java --check-only", "return true;").status, 2);
}

#[test]
fn what_precedes_a_read_is_printed_once() {
    let source = r#"System.out.print("Numbers? ");
        Scanner in = new Scanner(System.in);
        System.out.print(in.nextInt() * in.nextInt() + " " + in.hasNext());"#;
    assert_eq!(in_folder("run A.java", &[("A.java", source)], "6\n7\n").output, "Numbers? 42 false");
}

#[test]
fn the_compact_form_needs_no_class_and_no_imports() {
    let source = r#"List<String> names = new ArrayList<>();
        record Guest(String name) { }
        void admit(Guest guest) { names.add(guest.name()); }
        void main() {
            admit(new Guest(IO.readln("Name? ")));
            IO.println(names + " " + IO.readln() + " " + new Guest("").getClass().getName());
        }"#;
    let done = in_folder("run Party.java", &[("Party.java", source)], "Ada\n");
    assert_eq!(done.output, "Name? [Ada] null Party$Guest\n", "{}", done.errors);
}

#[test]
fn main_may_be_an_instance_method_without_parameters() {
    let source = "class A { int n = 3; void main() { IO.print(this.n); } }";
    assert_eq!(in_folder("run A.java", &[("A.java", source)], "").output, "3");
}
