//! The manual's examples are run. A fence such as "java Sum.java" is a file. In a "console" fence, each command is run,
//! and has to print the lines below it.

use std::{fs, path::Path, process::Command};

#[test]
fn the_examples_do_what_they_show() {
    let mut commands = 0;
    let program = Path::new(env!("CARGO_BIN_EXE_tracewright"));
    for page in fs::read_dir("docs")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|it| it == "md"))
    {
        let text = fs::read_to_string(&page).unwrap();
        let folder = tempfile::tempdir().unwrap();
        for (info, body) in text.split("\n```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')) {
            if let Some((_, name)) = info.split_once(' ') {
                fs::write(folder.path().join(name), body).unwrap();
            }
            for example in format!("\n{body}").split("\n$ ").skip(1).filter(|_| info == "console") {
                let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
                let path = format!("{}:{}", program.parent().unwrap().display(), std::env::var("PATH").unwrap());
                let output =
                    Command::new("sh").args(["-c", command]).env("PATH", path).current_dir(&folder).output().unwrap();
                let printed = String::from_utf8_lossy(&output.stdout);
                assert!(
                    !shown.is_empty() && shown.lines().all(|line| printed.lines().any(|own| own == line)),
                    "{page:?}: {command}\n{printed}\n{output:?}"
                );
                commands += 1;
            }
        }
    }
    assert!(commands >= 8, "{commands}");
}

#[test]
fn the_rust_example_compiles_and_grades() {
    assert!(include_str!("../../docs/rust.md").contains(include_str!("rust_example.rs")));
    let is_right = |answer| crate::rust_example::is_right("System.out.println(INT(list(9)) / 2);", 1, answer).unwrap();
    assert!(is_right("4") && !is_right("4.5"));
}
