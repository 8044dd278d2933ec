//! A checked skeleton, and the instances that are made from it.

use super::{Choice, Pattern, template::Template, wrapper};
use crate::program::{self, Language, MethodId, MethodKind, Program, Purpose, Scalar};
use crate::run::{self, Code, Ending, Machine, Options, Value, to_utf8};
use crate::syntax::Diagnostic;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

pub struct Skeleton {
    pattern: Pattern,
    pub entry: MethodId,
    complete: Template,
}

impl std::ops::Deref for Skeleton {
    type Target = Pattern;

    fn deref(&self) -> &Pattern {
        &self.pattern
    }
}

pub(super) struct Codes<'p> {
    pub annotated: Code<'p>,
    pub plain: Code<'p>,
}

/// All that a finished run shows.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Behaviour {
    pub output: String,
    /// What the first method returned.
    pub result: Option<String>,
    /// The class of the exception that ended the run.
    pub exception: Option<String>,
    /// The final values of the fields and of the first method's variables.
    pub variables: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    pub choice: Choice,
    /// Of the placeholders, in source order.
    pub values: Vec<Json>,
    /// What the student sees.
    pub source: String,
    /// A `public class Main` that prints the output. Empty for the command language.
    pub java: String,
    pub behaviour: Behaviour,
    pub steps: u64,
}

impl Behaviour {
    pub fn of(machine: &Machine, ending: &Ending) -> Self {
        let (result, exception) = match ending {
            Ending::Finished(Value::Unset) => (None, None),
            Ending::Finished(value) => (Some(value.show()), None),
            Ending::Uncaught(thrown) => (None, Some(thrown.name().into())),
            _ => (None, None),
        };
        let finished = matches!(ending, Ending::Finished(_));
        let variables = if finished { machine.shown_variables(true) } else { Vec::new() };
        Self { output: to_utf8(machine.output()), result, exception, variables }
    }
}

fn json(value: &Value) -> Json {
    match value {
        Value::Scalar(Scalar::Boolean(truth)) => (*truth).into(),
        Value::Scalar(Scalar::Char(unit)) => to_utf8(&[*unit]).into(),
        Value::Scalar(number) => number.to_i64().into(),
        Value::Text(text) => to_utf8(&text.units).into(),
        Value::Array(array) => array.cells.borrow().iter().map(json).collect(),
        _ => Json::Null,
    }
}

impl Skeleton {
    pub fn new(source: &str, language: Language) -> Result<Self, Vec<Diagnostic>> {
        let pattern = Pattern::new(source, language, Purpose::Running)?;
        let program = &pattern.program;
        if let Some((_, input)) = program.unassigned_inputs.first() {
            let title = format!("`{}` is an input, so it has no value", program[*input].name);
            return Err(vec![Diagnostic::new(
                program[*input].span,
                title,
                "Give it a placeholder first, as in `n = INT(range(1, 9));`.",
            )]);
        }
        let entry = program.require_entry().map_err(|diagnostic| vec![diagnostic])?;
        let mut complete = if language == Language::Java {
            wrapper::complete_file(source, program, entry, &pattern.edits)
        } else {
            Template::default()
        };
        if pattern.has_input {
            super::input::append_note(&mut complete, program);
        }
        Ok(Self { pattern, entry, complete })
    }

    pub(super) fn codes(&self) -> Codes<'_> {
        let compile =
            |constraints| run::compile(&self.program, self.entry, Options { constraints, ..Options::default() });
        Codes { annotated: compile(true), plain: compile(false) }
    }

    pub(super) fn instance(&self, choice: &[i64], values: &[Value], behaviour: Behaviour, steps: u64) -> Instance {
        let literals = self.literals(values);
        let source = self.fill(&literals);
        let java = self.complete.fill(&literals);
        Instance { choice: choice.to_vec(), values: values.iter().map(json).collect(), source, java, behaviour, steps }
    }

    /// Checks the text of an instance. It has lost its `@MAIN`, so the entry is taken over from the skeleton.
    pub fn compile_instance(&self, source: &str) -> Result<Program, Vec<Diagnostic>> {
        let compile = |source: &str| program::compile(source, self.program.language, Purpose::Running);
        let mut program = compile(source)?;
        if self.program[self.entry].kind != MethodKind::LooseStatements {
            program.entry = Some(self.entry);
        } else if program.entry.is_none_or(|entry| program[entry].kind != MethodKind::LooseStatements) {
            // A skeleton whose statements are all annotations leaves none to start with.
            program = compile(&format!("{source}\n{{}}"))?;
        }
        Ok(program)
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;
    use crate::generate::{Engine, Error, Exceptions, Settings, emit_smt, generate};
    use crate::program::{ExprKind, StmtKind};
    use crate::run::Flaw;
    use crate::solver::{Host, NativeZ3};

    /// As if the checker had let `int n = null` through.
    fn ill_typed() -> Skeleton {
        let source = "int n = Math.abs(1); int m = INT(range(1, 9)); ASSERT(n < m);";
        let mut skeleton = Skeleton::new(source, Language::Java).unwrap();
        let body = skeleton.pattern.program.methods[0].body.as_mut().unwrap();
        let StmtKind::Block(statements) = &mut body.kind else { panic!("no block") };
        let StmtKind::Declare(variables) = &mut statements[0].kind else { panic!("no declaration") };
        variables[0].1.as_mut().unwrap().kind = ExprKind::Null;
        skeleton
    }

    fn is_a_mistake(diagnostic: &Diagnostic) -> bool {
        *diagnostic == Flaw::WrongKind.diagnostic(diagnostic.span)
    }

    #[test]
    fn an_internal_error_is_neither_an_instance_nor_a_rejection() {
        for engine in [Engine::Sample, Engine::Smt] {
            let settings = Settings { wanted: 1, engine, exceptions: Exceptions::Allowed, ..Settings::default() };
            let mut host = Host { solver: &mut NativeZ3::default(), progress: &|_| {}, cache: &mut Default::default() };
            let outcome = generate(&ill_typed(), settings, &mut host);
            assert!(matches!(&outcome, Err(Error::Input(all)) if is_a_mistake(&all[0])), "{outcome:?}");
        }
    }

    #[test]
    fn an_internal_error_gives_no_script() {
        assert!(is_a_mistake(&emit_smt(&ill_typed()).unwrap_err()));
    }
}
