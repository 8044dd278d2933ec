//! Follows all calls into the library, and works out what a run needs: who overrides what, and who captures what.

use crate::program::check::Checker;
use crate::program::*;
use crate::syntax::tree;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    Code(MethodId),
    /// Whatever overrides it.
    Dispatch(MethodId),
    Objects(ClassId),
    Statics(ClassId),
}

fn needs_of(program: &Program, node: Node, needs: &mut Vec<Need>) {
    let Node::Expr(expr) = node else { return };
    match (&expr.kind, expr.object_op()) {
        (ExprKind::Call(method, _), _) => needs.extend([Need::Code(*method), Need::Statics(program[*method].class)]),
        (ExprKind::Field(field), _) => needs.push(Need::Statics(program[*field].class)),
        (_, Some(ObjectOp::Call(call))) if call.is_virtual => needs.push(Need::Dispatch(call.method)),
        (_, Some(ObjectOp::Call(call))) => needs.push(Need::Code(call.method)),
        (_, Some(ObjectOp::New(creation))) => {
            needs.extend([Need::Objects(creation.class), Need::Statics(creation.class)]);
            needs.extend(
                creation.constructor.into_iter().chain(program[creation.class].object_initializer).map(Need::Code),
            );
        }
        _ => {}
    }
}

impl Checker {
    pub(super) fn link(&mut self) {
        if !self.diagnostics.is_empty() {
            return;
        }
        let mut pending = self.first_needs();
        let mut met = BTreeSet::new();
        let mut classes = Vec::new();
        let mut calls = Vec::new();
        while let Some(need) = pending.pop() {
            match need {
                _ if !met.insert(need) => {}
                Need::Code(method) => {
                    self.ensure_body(method);
                    let body = self.program[method].body.iter();
                    body.for_each(|body| body.walk(&mut |node| needs_of(&self.program, node, &mut pending)));
                }
                Need::Dispatch(method) => {
                    calls.push(method);
                    pending.extend(classes.iter().filter_map(|class| self.connect(*class, method)).map(Need::Code));
                }
                Need::Objects(class) => {
                    self.ensure_members(class);
                    classes.push(class);
                    pending.extend(calls.iter().filter_map(|method| self.connect(class, *method)).map(Need::Code));
                }
                Need::Statics(class) => {
                    self.ensure_members(class);
                    self.ensure_class_initializer(class);
                    pending.extend(self.program[class].initializer.map(Need::Code));
                    pending.extend(self.program.ancestors(class).into_iter().map(Need::Statics));
                }
            }
        }
        for (method, id) in self.program.methods.iter_mut().zip(0..) {
            if !met.contains(&Need::Code(MethodId(id))) {
                method.body = None;
            }
        }
        self.add_captures();
        if self.program.proves_objects() {
            self.forbid_uninherited_contracts();
        }
    }

    /// All that the program has written, and what a run can need at any time.
    fn first_needs(&mut self) -> Vec<Need> {
        let own = (0..self.program.methods.len() as u32).map(MethodId);
        let mut needs: Vec<Need> = own.filter(|id| !self.program[*id].span.is_in_library()).map(Need::Code).collect();
        if self.program.proves_objects() {
            // An input can be an object of any class, and a formula can call any method.
            let has_lists = self.library.contains_key("List");
            needs.extend(has_lists.then(|| self.library_class("ArrayList")).flatten().map(Need::Objects));
            for class in self.program.own_classes() {
                let can_be_overridden = |id: &&MethodId| {
                    let method = &self.program[**id];
                    method.kind == MethodKind::Declared && !method.is_static() && !method.is_private
                };
                needs
                    .extend(self.program[class].methods.iter().filter(can_be_overridden).map(|id| Need::Dispatch(*id)));
                needs.extend([Need::Objects(class), Need::Statics(class)]);
            }
        }
        let mut hooks = vec![(Hook::Uncaught, "uncaught"), (Hook::Equal, "equal")];
        let removes = |node: Node| match node {
            Node::Expr(expr) => {
                matches!(expr.object_op(), Some(ObjectOp::Call(call)) if self.program.removes_from_list(call))
            }
            Node::Stmt(_) => false,
        };
        if self.program.any(removes) {
            hooks.extend([(Hook::RemoveLeavingGap, "removeLeavingGap"), (Hook::RemoveValue, "removeValue")]);
            hooks.push((Hook::RemoveValueLeavingGap, "removeValueLeavingGap"));
        }
        let hooks: Vec<_> =
            hooks.into_iter().filter_map(|(hook, name)| Some((hook, self.library_method("Support", name)?))).collect();
        needs.extend(hooks.iter().map(|(_, method)| Need::Code(*method)));
        self.program.objects.iter_mut().for_each(|objects| objects.hooks.extend(hooks.iter().copied()));
        if let Some(objects) = &self.program.objects {
            let built_in: BTreeSet<ClassId> = objects.classes.values().copied().collect();
            needs.extend(built_in.into_iter().map(Need::Objects));
            objects.entry_object.iter().for_each(|it| it.walk(&mut |node| needs_of(&self.program, node, &mut needs)));
        }
        needs
    }

    /// Notes which method an object of the class runs for a call, if the call can have such an object.
    fn connect(&mut self, class: ClassId, called: MethodId) -> Option<MethodId> {
        if !self.program.is_subclass(class, self.program[called].class) {
            return None;
        }
        let mut chosen = self.implementation(class, called);
        if self.program[class].nesting == Nesting::Lambda && self.program[chosen].is_abstract {
            chosen = *self.program[class].methods.first()?;
        }
        self.program.methods[chosen.index()].checks_arguments |=
            self.erased_parameters(chosen) != self.erased_parameters(called);
        self.program.classes[class.index()].dispatch.push((called, chosen));
        Some(chosen)
    }

    fn add_captures(&mut self) {
        let program = &self.program;
        let mut captured: BTreeMap<ClassId, BTreeSet<LocalId>> = BTreeMap::new();
        let mut creations = Vec::new();
        for (method, id) in program.methods.iter().zip((0..).map(MethodId)) {
            let mut note = |node: Node| match node {
                Node::Expr(expr @ Expr { kind: ExprKind::Local(local), .. })
                    if program[*local].method != Some(id) && expr.constant().is_none() =>
                {
                    captured.entry(method.class).or_default().insert(*local);
                }
                Node::Expr(expr) => {
                    if let Some(ObjectOp::New(creation)) = expr.object_op() {
                        creations.push((id, creation.class));
                    }
                }
                Node::Stmt(_) => {}
            };
            method.body.iter().for_each(|body| body.walk(&mut note));
        }
        // Code that makes an object has to hand it what it captures, and so needs that too.
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (maker, made) in &creations {
                let chain = std::iter::successors(Some(*made), |class| program.superclass(*class));
                let needed: Vec<LocalId> = chain.filter_map(|class| captured.get(&class)).flatten().copied().collect();
                for local in needed.into_iter().filter(|local| program[*local].method != Some(*maker)) {
                    has_grown |= captured.entry(program[*maker].class).or_default().insert(local);
                }
            }
        }
        for (class, locals) in captured {
            for local in locals {
                let Local { ty, span, .. } = self.program[local];
                let field = self.add_field(class, &tree::Name { text: String::new(), span: span.unseen() }, ty);
                self.program.classes[class.index()].captures.push((local, field));
            }
        }
    }
}
