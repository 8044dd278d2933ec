//! The worked programs verify, and their faulty variants do not.

use crate::support::{ask, verify};
use tracewright::api::{EXAMPLES, Language, Method, Verdict, Verify};
use tracewright::proof::{self, Replayer};

const MUTATIONS: &[(&str, &str)] = &[
    (" < ", " <= "),
    (" <= ", " < "),
    (" > ", " >= "),
    (" > ", " < "),
    (" >= ", " > "),
    (" == ", " != "),
    (" != ", " == "),
    (" + ", " - "),
    (" - ", " + "),
    (" * ", " + "),
    ("= 0", "= 1"),
    ("= 1", "= 0"),
    (" + 1", ""),
    (" - 1", ""),
    ("++", "--"),
    ("return ", "return 1 + "),
];

/// Each way to change one place in the code, and none in the annotations.
pub fn mutants(source: &str) -> Vec<String> {
    let is_code = |at: usize| {
        let line = source[source[..at].rfind('\n').map_or(0, |end| end + 1)..].trim_start();
        !["//", "requires", "ensures", "invariant", "decreases"].iter().any(|word| line.starts_with(word))
    };
    let places = MUTATIONS.iter().flat_map(|(from, to)| {
        source.match_indices(from).filter(|(at, _)| is_code(*at)).map(move |(at, _)| (at, from, to))
    });
    places.map(|(at, from, to)| format!("{}{to}{}", &source[..at], &source[at + from.len()..])).collect()
}

/// By running alone. `None` if it does not compile.
pub fn fails_at_run_time(source: &str, language: Language) -> Option<bool> {
    let program = tracewright::program::compile_for_verdict(source, language).ok()?;
    Some(proof::methods_to_prove(&program).into_iter().any(|method| {
        let lowered = proof::lower(&program, method, Default::default(), &mut Default::default()).unwrap();
        Replayer::new(&program, method, Default::default()).search(&lowered.inputs, |_| true).is_some()
    }))
}

#[test]
fn all_verify_with_termination() {
    let count = |language| EXAMPLES.iter().filter(|(name, _)| Language::of_file(name) == language).count();
    assert!(count(Language::Commands) >= 12 && count(Language::Java) >= 20);
    for (name, source) in EXAMPLES {
        let reply = verify(source, Language::of_file(name), Method::Auto);
        assert_eq!(
            (reply.verdict, reply.terminates, &reply.findings[..]),
            (Verdict::Verified, true, &[][..]),
            "{name}"
        );
        assert_eq!(fails_at_run_time(source, Language::of_file(name)), Some(false), "{name}");
    }
}

#[test]
fn no_mutant_that_fails_at_run_time_verifies() {
    for (name, source) in EXAMPLES {
        let language = Language::of_file(name);
        let mut faulty: Vec<String> =
            mutants(source).into_iter().filter(|mutant| fails_at_run_time(mutant, language) == Some(true)).collect();
        assert!(!faulty.is_empty(), "{name}");
        tracewright::generate::Random::new(1, 0).shuffle(&mut faulty);
        for source in faulty.into_iter().take(crate::support::cases(2).count()) {
            let reply = ask(Verify { source: source.clone(), language, ..Verify::default() }).unwrap();
            assert_eq!(reply.verdict, Verdict::Refuted, "{source}");
        }
    }
}
