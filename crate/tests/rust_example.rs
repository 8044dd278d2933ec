use tracewright::api::{Call, Failure, File, Grade, Host, Outcome, Pose};
use tracewright::solver::{Cache, NativeZ3};

pub fn is_right(source: &str, seed: u64, answer: &str) -> Result<bool, Failure> {
    let mut solver = NativeZ3::default();
    let mut cache = Cache::default();
    let mut host = Host { solver: &mut solver, progress: &|_| {}, cache: &mut cache };

    let pose = Pose { file: File { name: "Exercise.java".into(), source: source.into() }, seed };
    let question = pose.answer(&mut host)?;
    let graded = Grade { pose, choice: question.choice, answer: vec![answer.into()] }.answer(&mut host)?;
    Ok(graded.outcome == Outcome::Correct)
}
