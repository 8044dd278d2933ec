//! The value of a formula in a state that no run has produced, such as one that the solver proposes.

use super::{Array, Datum, Inputs, Value, formulas::Evaluator, inputs::Supply, saved::Saved};
use crate::program::{Expr, ExprKind, Language, MethodId, Node, Program, Type};
use std::rc::Rc;

type State = [(String, Datum)];

/// Variables by the names that they have in `method`. One that is missing has no value.
#[derive(Clone, Copy)]
pub(crate) struct Supposed<'s> {
    pub program: &'s Program,
    pub method: MethodId,
    pub now: &'s State,
    /// What `old` refers to, if that is known.
    pub earlier: Option<&'s State>,
}

fn datum<'d>(state: &'d State, name: &str, ty: Type) -> Option<&'d Datum> {
    state.iter().rfind(|(own, datum)| own == name && datum.fits(ty)).map(|(_, datum)| datum)
}

/// Notes the elements that an array and its rows had earlier.
fn note_cells(array: &Value, datum: &Datum, supply: &mut Supply, noted: &mut Vec<(Rc<Array>, Vec<Value>)>) {
    let (Value::Array(array), Datum::Array { elements, .. }) = (array, datum) else { return };
    let cells: Vec<Value> = elements.iter().map(|element| supply.value(element, array.element)).collect();
    cells.iter().zip(elements).for_each(|(row, element)| note_cells(row, element, supply, noted));
    noted.push((array.clone(), cells));
}

impl Supposed<'_> {
    /// `None` where the formula is undefined, or speaks of something that the states do not have.
    pub fn truth(&self, formula: &Expr) -> Option<bool> {
        self.evaluate(formula, false)
    }

    /// For a postcondition.
    pub fn truth_at_exit(&self, formula: &Expr) -> Option<bool> {
        self.evaluate(formula, self.program.language == Language::Java)
    }

    fn evaluate(&self, formula: &Expr, parameters_are_old: bool) -> Option<bool> {
        let no_inputs = Inputs::default();
        // One supply for both states, so that an array in both is one array.
        let mut supply = Supply::new(&no_inputs);
        let (fields, locals) = self.variables(formula, self.now, &mut supply, &mut Vec::new());
        let past = self.earlier.map(|state| {
            let mut arrays = Vec::new();
            let (fields, locals) = self.variables(formula, state, &mut supply, &mut arrays);
            Saved::of(fields, locals, arrays)
        });
        let mut evaluator = Evaluator {
            program: self.program,
            fields: &fields,
            locals: &locals,
            past: past.as_ref(),
            result: &Value::Unset,
            parameters_are_old,
            work: 0,
            in_past: false,
            bound: Vec::new(),
            given: Vec::new(),
        };
        evaluator.truth(formula)
    }

    /// The fields and the locals that the formula has.
    fn variables(
        &self,
        formula: &Expr,
        state: &State,
        supply: &mut Supply,
        arrays: &mut Vec<(Rc<Array>, Vec<Value>)>,
    ) -> (Vec<Value>, Vec<Value>) {
        let program = self.program;
        let mut fields = vec![Value::Unset; program.fields.len()];
        let mut locals = Vec::new();
        let mut value = |name: &str, ty: Type| {
            let datum = datum(state, name, ty)?;
            let value = supply.value(datum, ty);
            note_cells(&value, datum, supply, arrays);
            Some(value)
        };
        formula.walk(&mut |node| match node {
            Node::Expr(Expr { kind: ExprKind::Field(field), ty, .. }) => {
                let names = [program.qualified_name(*field), program.field_name_in(*field, self.method)];
                fields[field.index()] = names.iter().find_map(|name| value(name, *ty)).unwrap_or_default();
            }
            Node::Expr(Expr { kind: ExprKind::Local(local), ty, .. }) => {
                let slot = program[*local].slot as usize;
                if let Some(value) = value(&program[*local].name, *ty) {
                    locals.resize(locals.len().max(slot + 1), Value::Unset);
                    locals[slot] = value;
                }
            }
            _ => {}
        });
        (fields, locals)
    }
}
