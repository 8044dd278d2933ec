//! A module uses only the rows above its own, and no two files of a folder import each other.

use crate::support::sources;
use regex_lite::Regex;
use std::path::Path;

const ROWS: &[&[&str]] = &[
    &["words", "extent"],
    &["syntax"],
    &["program"],
    &["run", "logic"],
    &["solver"],
    &["error"],
    &["generate", "prove::ir"],
    &["prove::methods::calculus", "prove::methods::flowgraph", "prove::methods::symbolic"],
    &["prove::loops"],
    &["prove::verdict"],
    &["prove::queries"],
    &["exercise"],
    &["export"],
    &["api"],
    &["worker", "diagram"],
    &["ui", "cli"],
    &["former_paths"],
];

/// They only name other modules.
const WITHOUT_ROW: &[&str] = &["lib", "prove::mod", "prove::methods::mod"];

/// The row of a path such as `run::Value`, and the module that it is in.
fn place(path: &str) -> Option<(usize, &'static str)> {
    let contains = |module: &&&str| format!("{path}::").starts_with(&format!("{module}::"));
    ROWS.iter().enumerate().find_map(|(row, modules)| Some((row, *modules.iter().find(contains)?)))
}

/// The paths that a text names after `root::`, with their braces multiplied out.
fn paths_after(root: &str, text: &str) -> Vec<String> {
    let token = Regex::new(r"\w+|::|\S").unwrap();
    let mut found = Vec::new();
    for start in Regex::new(&format!(r"\b{root}::")).unwrap().find_iter(text) {
        let mut prefixes: Vec<String> = Vec::new();
        let mut path = String::new();
        for token in token.find_iter(&text[start.end()..]).map(|token| token.as_str()) {
            let goes_on = path.is_empty() || path.ends_with("::");
            match token {
                "{" if goes_on => prefixes.push(path.clone()),
                "::" => path += token,
                _ if goes_on && token.starts_with(char::is_alphabetic) => path += token,
                _ => {
                    found.extend(Some(path).filter(|_| !goes_on));
                    if token == "}" {
                        prefixes.pop();
                    }
                    let Some(prefix) = prefixes.last() else { break };
                    path = prefix.clone();
                }
            }
        }
    }
    found
}

fn module_of(file: &Path) -> String {
    file.with_extension("").iter().skip(2).map(|part| part.to_str().unwrap()).collect::<Vec<_>>().join("::")
}

#[test]
fn braces_are_multiplied_out() {
    let paths = paths_after("crate", "use crate::{a::{b, c::D}, e};\nlet x = crate::f::g(h);");
    assert_eq!(paths, ["a::b", "a::c::D", "e", "f::g"]);
}

#[test]
fn no_folder_reaches_down_or_sideways() {
    for file in sources(Path::new("crate/src")) {
        let name = module_of(&file);
        if name.starts_with("bin::") || WITHOUT_ROW.contains(&&*name) {
            continue;
        }
        let (own_row, own) = place(&name).unwrap_or_else(|| panic!("{name} has no row"));
        let text = std::fs::read_to_string(&file).unwrap();
        for path in paths_after("crate", &text) {
            let (row, used) = place(&path).unwrap_or_else(|| panic!("{name} uses {path}, which has no row"));
            assert!(used == own || row < own_row, "{name} uses {path}");
        }
    }
}

#[test]
fn no_two_files_import_each_other() {
    let imports = |file: &Path| paths_after("super", &std::fs::read_to_string(file).unwrap_or_default());
    let head = |path: &String| path.split("::").next().unwrap().to_string();
    for file in sources(Path::new("crate/src")).into_iter().filter(|file| !file.ends_with("mod.rs")) {
        let own = file.file_stem().unwrap().to_str().unwrap();
        for sibling in imports(&file).iter().map(head) {
            let back = imports(&file.with_file_name(format!("{sibling}.rs")));
            assert!(!back.iter().any(|path| head(path) == own), "{} and {sibling} import each other", file.display());
        }
    }
}
