//! The limit on the time of a try that ignores its budget, with a clock that the test sets.

use std::time::{Duration, Instant};
use tracewright::api::{Call, Host, Language, Verdict, Verify};
use tracewright::solver::{Cache, NativeZ3, Solver, SolverError};

/// Gives up on each try of a formula with a product, after `stall` on its own clock.
struct Stalling {
    z3: NativeZ3,
    time: Instant,
    stall: Duration,
    has_product: bool,
    stalled_tries: Vec<String>,
}

impl Solver for Stalling {
    fn restart(&mut self) -> Result<(), SolverError> {
        self.z3.restart()
    }

    fn evaluate(&mut self, script: &str) -> Result<String, SolverError> {
        if script.contains("(push)") {
            self.has_product = script.contains("(* ");
        }
        if !(self.has_product && script.contains("check-sat")) {
            return self.z3.evaluate(script);
        }
        self.time += self.stall;
        self.stalled_tries.push(script.into());
        Ok("unknown\n".into())
    }

    fn now(&self) -> Option<Instant> {
        Some(self.time)
    }
}

fn stalling(seconds: u64) -> Stalling {
    let stall = Duration::from_secs(seconds);
    Stalling { z3: NativeZ3::default(), time: Instant::now(), stall, has_product: false, stalled_tries: Vec::new() }
}

fn results(solver: &mut dyn Solver, cache: &mut Cache) -> Vec<Verdict> {
    let source =
        "requires z > 3;\nensures x * x + y * y >= x * y;\nensures u * u * v * v + 2 > u * v;\nensures z > 1;\nskip";
    let request = Verify { source: source.into(), language: Language::Commands, ..Verify::default() };
    let reply = request.answer(&mut Host { solver, progress: &|_| {}, cache }).unwrap();
    reply.obligations.iter().map(|it| it.result).collect()
}

#[test]
fn a_request_waits_for_it_once_and_still_proves_what_is_linear() {
    let mut solver = stalling(20);
    assert_eq!(results(&mut solver, &mut Cache::default()), [Verdict::Unknown, Verdict::Unknown, Verdict::Verified]);
    assert_eq!(solver.stalled_tries.len(), 1);
    assert!(solver.stalled_tries[0].contains("try-for") && solver.stalled_tries[0].contains("20000"));
}

#[test]
fn a_try_that_gives_up_in_time_is_followed_by_others() {
    let mut solver = stalling(19);
    results(&mut solver, &mut Cache::default());
    assert!(solver.stalled_tries.len() > 2);
}

#[test]
fn what_it_has_cut_short_is_not_remembered() {
    let mut cache = Cache::default();
    results(&mut stalling(20), &mut cache);
    assert_eq!(results(&mut NativeZ3::default(), &mut cache), [Verdict::Verified; 3]);
}
