//! Each message that the code names is in the catalogue, with the same arguments, and each one there is used.

use crate::support::sources;
use regex_lite::Regex;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

type Arguments = BTreeSet<String>;

fn captured(pattern: &str, text: &str) -> Arguments {
    Regex::new(pattern).unwrap().captures_iter(text).map(|found| found[1].to_string()).collect()
}

fn catalogue() -> BTreeMap<String, Arguments> {
    let entry = Regex::new(r"(?m)^([a-z][\w-]*) =(.*(?:\n[ }].*)*)").unwrap();
    let mut all = BTreeMap::new();
    for file in sources(Path::new("locales/en")) {
        for found in entry.captures_iter(&std::fs::read_to_string(file).unwrap()) {
            let earlier = all.insert(found[1].to_string(), captured(r"\$(\w+)", &found[2]));
            assert!(earlier.is_none(), "{} stands twice", &found[1]);
        }
    }
    all
}

/// Up to the parenthesis that closes the call, without what stands in other parentheses.
fn rest_of_call(text: &str) -> String {
    let mut depth = 0;
    let own = text.chars().map_while(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        (depth >= 0).then_some(if depth == 0 { c } else { ' ' })
    });
    own.collect()
}

fn uses() -> Vec<(String, Arguments)> {
    let call = Regex::new(r#"(?:^|[^\w.]|\.\.\.)text!?\(\s*"([a-z][\w-]*)""#).unwrap();
    let mut all = Vec::new();
    for (folder, argument) in [("crate/src", r",\s*(\w+) = "), ("www", r"[{,] (\w+)\b")] {
        for file in sources(Path::new(folder)) {
            let source = std::fs::read_to_string(file).unwrap();
            for found in call.captures_iter(&source) {
                let rest = rest_of_call(&source[found.get(0).unwrap().end()..]);
                all.push((found[1].to_string(), captured(argument, &rest)));
            }
        }
    }
    all
}

#[test]
fn no_message_is_missing_or_lacks_an_argument() {
    let catalogue = catalogue();
    for (name, arguments) in uses() {
        assert_eq!(catalogue.get(&name), Some(&arguments), "{name}");
    }
}

#[test]
fn no_message_is_unused() {
    let used: BTreeSet<String> = uses().into_iter().map(|(name, _)| name).collect();
    let unused: Vec<String> = catalogue().into_keys().filter(|name| !used.contains(name)).collect();
    assert!(unused.is_empty(), "{unused:?}");
}

#[test]
fn each_duty_has_its_own_words() {
    let keys = captured(r#"Self::\w+ => "([\w-]+)""#, include_str!("../src/program/duty.rs"));
    let messages = include_str!("../../locales/en/duties.ftl").split("$duty ->").skip(1);
    let variants: Vec<_> = messages.map(|message| captured(r"\[([\w-]+)\]", message)).collect();
    assert_eq!(variants, [keys.clone(), keys.clone(), keys]);
}
