//! A checked skeleton, and the instances that are made from it.

use super::{
    Choice,
    space::Space,
    template::{self, Template},
    wrapper,
};
use crate::program::{self, MethodId, Program, Scalar};
use crate::run::{self, Code, Ending, Machine, Options, Value, to_utf8};
use crate::syntax::{Diagnostic, Span};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

pub struct Skeleton {
    pub source: String,
    pub program: Program,
    pub entry: MethodId,
    pub(super) space: Space,
    shown: Template,
    complete: Template,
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
    /// A `public class Main` that prints the output.
    pub java: String,
    pub behaviour: Behaviour,
    pub steps: u64,
}

impl Behaviour {
    pub fn of(machine: &Machine, ending: &Ending) -> Self {
        let (result, exception) = match ending {
            Ending::Finished(Value::Unset) => (None, None),
            Ending::Finished(value) => (Some(value.show()), None),
            Ending::Uncaught(thrown) => (None, Some(thrown.class.name().into())),
            _ => (None, None),
        };
        let finished = matches!(ending, Ending::Finished(_));
        let variables =
            machine.visible().into_iter().filter(|_| finished).map(|(name, value)| (name, value.show())).collect();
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
    pub fn new(source: &str) -> Result<Self, Vec<Diagnostic>> {
        let program = program::compile(source)?;
        let entry = program.require_entry().map_err(|diagnostic| vec![diagnostic])?;
        let edits = template::instance_edits(source, &program);
        let mut shown = Template::default();
        shown.append(source, Span::new(0, source.len()), &edits, "");
        let complete = wrapper::complete_file(source, &program, entry, &edits);
        Ok(Self { source: source.into(), space: Space::new(&program.holes), program, entry, shown, complete })
    }

    pub(super) fn codes(&self) -> Codes<'_> {
        let compile =
            |constraints| run::compile(&self.program, self.entry, Options { constraints, ..Options::default() });
        Codes { annotated: compile(true), plain: compile(false) }
    }

    /// `None` if the choice is not one of this skeleton's.
    pub fn values(&self, choice: &[i64]) -> Option<Vec<Value>> {
        self.space.contains(choice).then(|| self.space.holes.iter().map(|hole| hole.value(choice)).collect())
    }

    pub(super) fn instance(&self, choice: &[i64], values: &[Value], behaviour: Behaviour, steps: u64) -> Instance {
        let literals: Vec<String> = values.iter().map(template::literal).collect();
        let (source, java) = (self.shown.fill(&literals), self.complete.fill(&literals));
        Instance { choice: choice.to_vec(), values: values.iter().map(json).collect(), source, java, behaviour, steps }
    }

    /// Checks the text of an instance. It has lost its `@MAIN`, so the entry is taken over from the skeleton.
    pub fn compile_instance(&self, source: &str) -> Result<Program, Vec<Diagnostic>> {
        // A skeleton whose statements are all annotations leaves none to start with.
        let mut program =
            program::compile(source).and_then(|program| match program.methods.len() > self.entry.index() {
                true => Ok(program),
                false => program::compile(&format!("{source}\n{{}}")),
            })?;
        program.entry = Some(self.entry);
        Ok(program)
    }
}
