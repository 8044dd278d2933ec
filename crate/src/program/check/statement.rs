//! Statements.

use super::{Checker, Enclosing, conversion::is_boxed, modifiers::Declared, skeleton::LoopNotes};
use crate::extent;
use crate::program::*;
use crate::syntax::{
    Span,
    tree::{self, BinaryOp, ExprKind as WrittenExpr, StmtKind as Written},
};

const NOTHING: StmtKind = StmtKind::Block(Vec::new());

impl Checker {
    /// The statements of a block, in the current scope.
    pub(super) fn statements<'s>(&mut self, written: impl IntoIterator<Item = &'s tree::Stmt>) -> Vec<Stmt> {
        let mut written = written.into_iter();
        let mut checked = Vec::new();
        let mut notes = Vec::new();
        while let Some(stmt) = written.next() {
            if extent::is_full()
                && let Written::Jml(keyword, jml) = &stmt.kind
                && let (tree::Jml::Declaration(ty, variables), "ghost") = (&**jml, &*keyword.text)
            {
                checked.extend(self.ghost_declaration(ty, variables, stmt.span));
                continue;
            }
            match self.annotation_name(stmt) {
                Some("LOOP" | "INVARIANT" | "invariant" | "decreases" | "assignable") => notes.push(stmt),
                Some("ASSERTBLOCK") if notes.is_empty() => checked.push(self.constraint_block(stmt, written.next())),
                _ => {
                    let stmt = self.statement(stmt, &mut Vec::new(), &std::mem::take(&mut notes));
                    let revealed = self.reveal_after(&stmt);
                    checked.extend([stmt].into_iter().chain(revealed));
                }
            }
        }
        self.forbid_loop_notes(&notes);
        checked
    }

    /// The body of an `if`, a loop or a label.
    pub(super) fn body(&mut self, written: &tree::Stmt) -> Stmt {
        self.labelled_body(written, &mut Vec::new(), &[])
    }

    fn labelled_body(&mut self, written: &tree::Stmt, labels: &mut Vec<String>, notes: &[&tree::Stmt]) -> Stmt {
        let declares = match &written.kind {
            Written::Declaration(declaration) => !self.is_point(declaration),
            other => matches!(other, Written::Class(_)),
        };
        if declares {
            self.error(written.span, "A declaration cannot stand here by itself", "Put braces around it.");
        }
        let stmt = self.scoped(|checker| checker.statement(written, labels, notes));
        if let Some(erasure) = self.program.erasures.last_mut().filter(|erasure| erasure.span == written.span) {
            erasure.is_body = true;
        }
        stmt
    }

    /// `labels` stand directly before the statement; `notes` are the loop annotations before those.
    fn statement(&mut self, written: &tree::Stmt, labels: &mut Vec<String>, notes: &[&tree::Stmt]) -> Stmt {
        let span = written.span;
        let is_loop = matches!(
            written.kind,
            Written::While(..) | Written::Do(..) | Written::For { .. } | Written::ForEach { .. }
        );
        if !is_loop && !matches!(written.kind, Written::Labelled(..)) {
            self.forbid_loop_notes(notes);
        }
        let kind = match &written.kind {
            Written::Empty => NOTHING,
            Written::Block(all) => StmtKind::Block(self.scoped(|checker| checker.statements(all))),
            Written::Declaration(declaration) if self.is_point(declaration) => self.point(declaration),
            Written::Class(class) => self.local_class(class),
            Written::Declaration(declaration) => self.declaration(declaration),
            Written::Clause(keyword, formula) => self.clause(&keyword.text, Some(formula), span),
            Written::Jml(keyword, jml) => match &**jml {
                tree::Jml::Set(target, value) if extent::is_full() => self.ghost_assignment(target, value),
                _ => self.clause(&keyword.text, None, span),
            },
            Written::Assignable(_) => self.clause("assignable", None, span),
            Written::Expression(call) if self.annotation_name(written) == Some("Assume") => self.clause(
                "assume",
                call.as_plain_call().and_then(|(_, all)| all.first().filter(|_| all.len() == 1)),
                span,
            ),
            Written::Expression(expr) if self.annotation_name(written) == Some("ASSERT") => self.constraint(expr, span),
            Written::Expression(expr) => self.expression_statement(expr),
            Written::If(condition, yes, no) => {
                let condition = self.condition(condition);
                let yes = self.body_assuming(Some(&condition), true, yes);
                let no = no.as_ref().map(|no| Box::new(self.body_assuming(Some(&condition), false, no)));
                StmtKind::If(condition, Box::new(yes), no)
            }
            Written::While(..) | Written::Do(..) | Written::For { .. } | Written::ForEach { .. } => {
                let target = self.new_target();
                let enclosing = Enclosing::Loop(target, std::mem::take(labels));
                self.enclosed(enclosing, |checker| checker.any_loop(written, target, notes))
            }
            Written::Switch(switch) => self.switch_statement(switch),
            Written::Labelled(label, body) => self.labelled(label, body, labels, notes),
            Written::Break(label) => self.jump(label.as_ref(), false, span).map_or(NOTHING, StmtKind::Break),
            Written::Continue(label) => self.jump(label.as_ref(), true, span).map_or(NOTHING, StmtKind::Continue),
            Written::Yield(value) => self.yield_statement(value, span),
            Written::Return(value) => self.return_statement(value.as_ref(), span),
            Written::Throw(value) => self.throw(value),
            Written::Try { resources, body, catches, finally } => {
                self.attempt(resources, body, catches, finally.as_deref(), span)
            }
            Written::Assert(condition, message) => {
                let condition = self.condition(condition);
                let message = message.as_ref().map(|text| self.value(text));
                StmtKind::Assert(condition, message.map(|text| self.printable(text)))
            }
        };
        Stmt { kind, span }
    }

    pub(super) fn expression_statement(&mut self, written: &tree::Expr) -> StmtKind {
        let expr = self.expression(written);
        if (!written.can_be_a_statement() || matches!(expr.kind, ExprKind::Hole)) && !expr.ty.is_error() {
            let hint = match written.kind {
                WrittenExpr::Binary(BinaryOp::Equal, ..) => "To assign, write a single `=`.",
                _ => "Store the value in a variable, or print it.",
            };
            self.error(written.span, "This is a value, not a statement", hint);
        }
        StmtKind::Expression(self.needed_as(expr, Type::OBJECT))
    }

    fn local_class(&mut self, class: &std::rc::Rc<tree::Class>) -> StmtKind {
        let tree::Name { text: name, span } = &class.name;
        if !self.has_objects() {
            return StmtKind::Expression(self.with_objects(*span, |_| super::invalid(*span)));
        }
        if self.place.types.iter().any(|(own, ty)| own == name && self.program.class_of(*ty).is_some()) {
            self.repeated_class(name, *span);
        }
        self.declare_in_code(class.clone(), None);
        NOTHING
    }

    /// A class of that name hides the word.
    fn is_point(&mut self, declaration: &tree::Declaration) -> bool {
        let name = &declaration.ty.name;
        name.text == "Label" && self.find_type(&name.text, name.span).is_none()
    }

    /// `Label L1;`
    fn point(&mut self, declaration: &tree::Declaration) -> StmtKind {
        let [tree::Declarator { name, dimensions: 0, value: None }] = &declaration.variables[..] else {
            return StmtKind::Expression(self.error(
                declaration.ty.name.span,
                "A label has only a name",
                "Write `Label L1;`.",
            ));
        };
        self.note_label(name);
        StmtKind::Point(name.text.clone())
    }

    fn note_label(&mut self, name: &tree::Name) {
        self.program.labels.extend(self.place.method.map(|method| (name.text.clone(), method, self.place.scope)));
    }

    pub(super) fn declaration(&mut self, declaration: &tree::Declaration) -> StmtKind {
        self.check_modifiers(&declaration.modifiers, Declared::Local);
        let is_final = declaration.modifiers.has("final");
        let inferred = declaration.ty.name.text == "var" && declaration.ty.dimensions == 0;
        let mut declared = Vec::new();
        for variable in &declaration.variables {
            let (local, value) = match &variable.value {
                Some(value) if inferred && declaration.variables.len() == 1 && variable.dimensions == 0 => {
                    let mut value = self.value(value);
                    if value.ty == Type::NULL {
                        value = self.error(value.span, "`var` cannot take its type from this value", "Write the type.");
                    } else if !self.has_objects() && (value.ty == Type::OBJECT || is_boxed(&value)) {
                        value = self.with_objects(value.span, |_| value);
                    }
                    let ty = self.denotable(value.ty);
                    (self.declare(&variable.name, ty, is_final), Some(value))
                }
                None if self.program.language == Language::Commands => {
                    (self.declare(&variable.name, self.command_type(&variable.name.text), false), None)
                }
                value => {
                    let ty = self.variable_type(&declaration.ty, variable.dimensions);
                    (
                        self.declare(&variable.name, ty, is_final),
                        value.as_ref().map(|value| self.initializer(value, ty)),
                    )
                }
            };
            if let Some(value) = value.as_ref().filter(|_| is_final) {
                let ty = self.program[local].ty;
                let can_be_constant = ty.is_primitive() || ty == Type::STRING;
                self.local_constants
                    .insert(local, if can_be_constant { value.constancy.clone() } else { Constancy::Variable });
            }
            declared.push((local, value));
        }
        StmtKind::Declare(declared)
    }

    fn any_loop(&mut self, written: &tree::Stmt, target: Target, notes: &[&tree::Stmt]) -> StmtKind {
        let mut init = Vec::new();
        let mut bind = None;
        let mut steps = Vec::new();
        let mut notes = notes.to_vec();
        let outer_counter = self.place.turn_counter.take();
        let (kind, condition, body) = match &written.kind {
            Written::While(condition, body, inner) => {
                notes.extend(inner);
                (LoopKind::While, Some(self.condition(condition)), body)
            }
            Written::Do(body, condition) => (LoopKind::Do, Some(self.condition(condition)), body),
            Written::For { init: first, condition, update, body } => {
                init = first.iter().map(|stmt| self.loop_header_part(stmt)).collect();
                let condition = condition.as_ref().map(|condition| self.condition(condition));
                steps = self.scoped(|checker| {
                    condition.iter().for_each(|condition| drop(checker.reveal(condition, true)));
                    update.iter().map(|stmt| checker.loop_header_part(stmt)).collect()
                });
                (LoopKind::For, condition, body)
            }
            Written::ForEach { variable, array, body } => {
                let walk = self.walk_through(array);
                self.place.turn_counter = walk.index;
                init = vec![walk.start];
                steps = walk.step.into_iter().collect();
                bind = Some(self.bind_element(variable, walk.element, array.span));
                (LoopKind::ForEach, Some(walk.goes_on), body)
            }
            _ => return NOTHING,
        };
        self.place.may_count_turns = matches!(kind, LoopKind::For | LoopKind::While);
        let LoopNotes { turns, summaries, mut invariants, decreases, frame } = self.loop_notes(&notes, bind.is_some());
        if let (true, Some(counter)) = (std::mem::take(&mut self.place.may_count_turns), self.place.turn_counter) {
            let (start, step, invariant) = self.counting_turns(counter);
            init.extend(start);
            steps.push(step);
            invariants.push(invariant);
        }
        // `while (false)` does not compile, and after `while (true)` nothing is reachable.
        self.program.values_affect_typing |=
            condition.as_ref().is_some_and(|it| it.constancy == Constancy::PerInstance);
        let body = self.body_assuming(condition.as_ref().filter(|_| kind != LoopKind::Do), true, body);
        self.place.turn_counter = outer_counter;
        StmtKind::Loop(Box::new(Loop {
            kind,
            target,
            init,
            condition,
            bind,
            body,
            update: steps,
            turns,
            summaries,
            invariants,
            decreases,
            frame,
        }))
    }

    fn loop_header_part(&mut self, written: &tree::Stmt) -> Stmt {
        match &written.kind {
            Written::Expression(expr) => Stmt { kind: self.expression_statement(expr), span: written.span },
            _ => self.statement(written, &mut Vec::new(), &[]),
        }
    }

    fn labelled(
        &mut self,
        label: &tree::Name,
        body: &tree::Stmt,
        labels: &mut Vec<String>,
        notes: &[&tree::Stmt],
    ) -> StmtKind {
        if self.place.enclosing.iter().any(|it| matches!(it, Enclosing::Label(_, name) if *name == label.text)) {
            self.error(
                label.span,
                format!("The label `{}` is already in use here", label.text),
                "Choose another name.",
            );
        }
        labels.push(label.text.clone());
        self.note_label(label);
        let target = self.new_target();
        let enclosing = Enclosing::Label(target, label.text.clone());
        let body = self.enclosed(enclosing, |checker| checker.labelled_body(body, labels, notes));
        StmtKind::Labelled(target, label.text.clone(), Box::new(body))
    }

    fn jump(&mut self, label: Option<&tree::Name>, continues: bool, span: Span) -> Option<Target> {
        let word = if continues { "continue" } else { "break" };
        let wanted = label.map(|label| &label.text);
        let mut problem = match wanted {
            Some(name) => (
                format!("There is no label `{name}` around this `{word}`"),
                "Write the label and a colon before the loop.",
            ),
            None => (format!("`{word}` must be inside a loop"), "To leave a method, write `return`."),
        };
        for enclosing in self.place.enclosing.iter().rev() {
            problem = match enclosing {
                Enclosing::Loop(target, _) if wanted.is_none() => return Some(*target),
                // javac lets only the nearest of several labels continue.
                Enclosing::Loop(target, labels) if continues && wanted == labels.last() => {
                    return Some(*target);
                }
                Enclosing::Switch(target) if wanted.is_none() && !continues => return Some(*target),
                Enclosing::Label(target, name) if wanted == Some(name) && !continues => return Some(*target),
                Enclosing::Label(_, name) if wanted == Some(name) => {
                    (format!("`{name}` is not the label of a loop"), "Only a loop can continue.")
                }
                Enclosing::SwitchExpression(_) => {
                    (format!("`{word}` cannot leave a switch that gives a value"), "Write `yield` and the value.")
                }
                Enclosing::Annotation => {
                    (format!("`{word}` cannot leave an annotation"), "Students never see it. Use an `if`.")
                }
                _ => continue,
            };
            break;
        }
        self.error(span, problem.0, problem.1);
        None
    }

    fn return_statement(&mut self, value: Option<&tree::Expr>, span: Span) -> StmtKind {
        let method = self.place.method.map(|method| &self.program[method]);
        let result = method.map_or(Type::VOID, |method| method.result);
        let trapped =
            self.place.enclosing.iter().any(|it| matches!(it, Enclosing::SwitchExpression(_) | Enclosing::Annotation));
        let (title, hint) = match value {
            _ if trapped || self.place.cannot_return || method.is_none() => (
                "`return` cannot stand here".into(),
                "It cannot leave an annotation, an initializer, or a switch that gives a value.",
            ),
            None if result == Type::VOID || result.is_error() => return StmtKind::Return(None),
            None => (format!("This method must return {}", self.a(result)), "Write the value after `return`."),
            Some(_) if result == Type::VOID => {
                ("No value can be returned here".into(), "Only a method whose type is not `void` returns one.")
            }
            Some(value) => return StmtKind::Return(Some(self.value_of_type(value, result))),
        };
        self.error(span, title, hint);
        NOTHING
    }
}
