//! A program that someone has typed, with what it is to be run on: its link, and the run that it stands for.

use super::running::without_placeholders;
use super::{Call, Console, Failure, Host, Inputs, Language, Purpose, Runnable, Steppable, problem::Locate};
use crate::exercise::{
    course::{pack, unpack},
    input_values,
};
use crate::program::{Method, MethodId, MethodKind, Program, Type};
use crate::syntax::Diagnostic;
use serde::{Deserialize, Serialize};

/// What a run gets beside its program, as it is typed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Givens {
    /// For standard input.
    pub input: String,
    /// Whether the input ends there. If not, the run waits for more.
    pub is_input_over: bool,
    /// Parted by spaces. Quotes keep a word together.
    pub arguments: String,
    /// The method to start at, as [`Prepared::methods`] has it.
    pub method: String,
    /// For parameters and other inputs, by their names.
    pub values: Vec<(String, String)>,
    pub checks_annotations: bool,
    /// Decides what Java leaves to chance.
    pub seed: u32,
}

/// Finds out whether the program can run, and what it needs for that.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Prepare {
    pub source: String,
    pub language: Language,
    #[serde(default)]
    pub givens: Givens,
}

/// A variable that needs a value before the run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Needed {
    pub name: String,
    pub ty: String,
    /// The given one, or else an example.
    pub text: String,
    pub is_readable: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prepared {
    /// Those that a run can start at, where the program has no `main`.
    pub methods: Vec<String>,
    pub chosen: usize,
    pub needed: Vec<Needed>,
    /// `None` while a value cannot be read.
    pub run: Option<Steppable>,
}

fn example(ty: Type) -> Option<String> {
    Some(match (ty, ty.element()) {
        (_, Some(element)) if element.is_integral() && element != Type::CHAR => "[3, 1, 2]".into(),
        (_, Some(element)) => format!("[{}]", example(element)?),
        (Type::BOOLEAN, _) => "true".into(),
        (Type::CHAR, _) => "'a'".into(),
        (Type::STRING, _) => "\"abc\"".into(),
        _ => ty.is_integral().then_some("3")?.into(),
    })
}

/// As a shell parts them, with no escapes.
fn words(text: &str) -> Vec<String> {
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    let mut is_quoted = false;
    for c in text.chars() {
        match c {
            '"' | '“' | '”' | '„' => {
                is_quoted = !is_quoted;
                word.get_or_insert_default();
            }
            _ if c.is_whitespace() && !is_quoted => words.extend(word.take()),
            _ => word.get_or_insert_default().push(c),
        }
    }
    words.extend(word);
    words
}

fn signature(method: &Method, program: &Program) -> String {
    let types: Vec<String> = method.parameters.iter().map(|local| program.type_name(program[*local].ty)).collect();
    format!("{}({})", method.name, types.join(", "))
}

fn entrances(program: &Program) -> Result<Vec<MethodId>, Diagnostic> {
    let can_start = |id: &MethodId| {
        let method = &program[*id];
        let is_own = method.kind == MethodKind::Declared && !method.span.is_unseen() && method.body.is_some();
        is_own && method.is_static() && method.parameters.iter().all(|local| example(program[*local].ty).is_some())
    };
    program.require_entry().map(|entry| vec![entry]).or_else(|problem| {
        let all: Vec<MethodId> = (0..program.methods.len() as u32).map(MethodId).filter(can_start).collect();
        let has_a_main = program.methods.iter().any(|method| method.name == "main");
        if all.is_empty() || has_a_main { Err(problem) } else { Ok(all) }
    })
}

impl Givens {
    fn console(&self) -> Console {
        let lines = self.input.lines().map(|line| format!("{line}\n"));
        Console {
            arguments: words(&self.arguments),
            input: (!self.input.is_empty()).then(|| lines.collect()),
            may_go_on: !self.is_input_over,
            file_name: None,
            seed: self.seed.into(),
        }
    }
}

impl Prepare {
    /// Deflated JSON in URL-safe base64. It can be longer than [`super::MAX_LINK_LENGTH`].
    pub fn to_link(&self) -> String {
        pack(&serde_json::to_vec(self).unwrap_or_default())
    }

    /// `None` if the link is damaged.
    pub fn from_link(packed: &str) -> Option<Self> {
        let read: Self = serde_json::from_str(&unpack(packed).ok()?).ok()?;
        Some(Self { source: super::tidy_pasted(&read.source), ..read })
    }

    fn variables(&self, program: &Program, entry: MethodId) -> Vec<(String, Type)> {
        let locals = program.inputs_of(entry).into_iter().map(|id| (program[id].name.clone(), program[id].ty));
        let has_input_fields = self.givens.checks_annotations || self.language == Language::Commands;
        let fields = program.input_fields(entry).into_iter().filter(|_| has_input_fields);
        locals.chain(fields.map(|id| (program.field_name_in(id, entry), program[id].ty))).collect()
    }
}

impl Call for Prepare {
    type Reply = Prepared;

    fn answer(&self, _: &mut Host) -> Result<Prepared, Failure> {
        let Self { source, language, givens } = self;
        let checked = givens.checks_annotations.then_some(Purpose::Proving);
        let program = without_placeholders(source, *language, checked)?;
        let entrances = entrances(&program).in_source(source)?;
        let methods: Vec<String> = entrances.iter().map(|id| signature(&program[*id], &program)).collect();
        let chosen = methods.iter().position(|method| *method == givens.method).unwrap_or(0);
        let mut needed = Vec::new();
        let mut inputs = Inputs { seed: givens.seed.into(), ..Inputs::default() };
        for (name, ty) in self.variables(&program, entrances[chosen]) {
            let given = givens.values.iter().find(|(own, _)| *own == name).map(|(_, text)| text.clone());
            let Some(text) = given.or_else(|| example(ty)) else { continue };
            let value = input_values::read(&crate::exercise::reading::plain(&text), ty);
            needed.push(Needed { name: name.clone(), ty: program.type_name(ty), text, is_readable: value.is_some() });
            inputs.variables.extend(value.map(|value| (name, value)));
        }
        let entry = Some(entrances[chosen].0);
        let run = Runnable { source: source.clone(), language: *language, inputs, checked, entry, assertions: false };
        let run = Steppable { run, console: givens.console() };
        Ok(Prepared { run: Some(run).filter(|_| needed.iter().all(|it| it.is_readable)), methods, chosen, needed })
    }
}

#[cfg(test)]
mod tests {
    use super::words;

    #[test]
    fn quotes_keep_an_argument_together() {
        assert_eq!(words(r#" 3  "two words" "" a"b c"d "#), ["3", "two words", "", "ab cd"]);
    }
}
