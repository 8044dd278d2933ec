//! Static fields as one method sees them: their names, which of them are inputs, and when they get their values.
//!
//! Java initializes a class at its first use. If the initializer keeps to its own class, nothing can tell when that
//! was, so a proof and its replay both do it before the method starts.

use super::{ClassId, ExprKind, FieldId, MethodId, MethodKind, Node, Program, Stmt, StmtKind, uses::Uses};
use std::collections::BTreeSet;

/// What the class that holds loose members is called where it needs a name.
pub(crate) const LOOSE_CLASS: &str = "Main";

fn flatten<'p>(stmt: &'p Stmt, steps: &mut Vec<&'p Stmt>) {
    match &stmt.kind {
        StmtKind::Block(all) => all.iter().for_each(|inner| flatten(inner, steps)),
        _ => steps.push(stmt),
    }
}

fn assigns(node: Node, field: FieldId) -> bool {
    let target = if let Node::Expr(expr) = node { expr.assigned() } else { None };
    target.is_some_and(|target| matches!(target.kind, ExprKind::Field(own) if own == field))
}

impl Program {
    pub(crate) fn field_ids(&self) -> impl Iterator<Item = FieldId> + use<> {
        (0..self.fields.len() as u32).map(FieldId)
    }

    /// Without those of the library.
    pub(crate) fn static_fields(&self) -> impl Iterator<Item = FieldId> {
        self.field_ids().filter(|id| self[*id].is_static && !self[*id].span.is_in_library())
    }

    pub(crate) fn class_ids(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }

    fn class_and_outer_ones(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |class| self[*class].outer)
    }

    /// As in `Outer.Inner.x`.
    pub(crate) fn qualified_name(&self, field: FieldId) -> String {
        let classes = self.class_and_outer_ones(self[field].class).map(|class| &*self[class].name);
        let mut path: Vec<&str> = classes.filter(|name| !name.is_empty()).collect();
        if path.is_empty() {
            path.push(LOOSE_CLASS);
        }
        path.reverse();
        format!("{}.{}", path.join("."), self[field].name)
    }

    /// A name that means this field everywhere in the method.
    pub(crate) fn field_name_in(&self, field: FieldId, method: MethodId) -> String {
        let name = &self[field].name;
        let in_class = |class| self.field_ids().find(|id| self[*id].class == class && self[*id].name == *name);
        let nearest = self.class_and_outer_ones(self[method].class).find_map(in_class);
        if nearest == Some(field) && !self.has_local(method, name) { name.clone() } else { self.qualified_name(field) }
    }

    fn has_local(&self, method: MethodId, name: &str) -> bool {
        let mut locals = self[method].parameters.clone();
        let mut note = |node: Node| match node {
            Node::Stmt(Stmt { kind: StmtKind::Declare(all), .. }) => locals.extend(all.iter().map(|(local, _)| local)),
            Node::Stmt(Stmt { kind: StmtKind::Try(attempt), .. }) => {
                locals.extend(attempt.catches.iter().map(|catch| catch.variable))
            }
            _ => {}
        };
        self[method].body.iter().for_each(|body| body.walk(&mut note));
        locals.into_iter().any(|local| self[local].name == name)
    }

    /// The fields that have their default values when the method starts, or the initializers that run before it.
    pub(crate) fn blank_fields(&self, method: MethodId) -> Vec<FieldId> {
        let is_initializer = self[method].kind == MethodKind::ClassInitializer;
        let is_afresh = self.starts_afresh(method);
        let is_never_set = |id: FieldId| {
            self[self[id].class].initializer.is_none() && !self[id].is_final && self.is_fixed_for(id, method)
        };
        let is_unset = |id: FieldId| self[id].class == self[method].class || is_never_set(id);
        self.static_fields().filter(|id| is_afresh || is_initializer && is_unset(*id)).collect()
    }

    /// Whether the method finds in the field what the field's own class has put there. For an initializer, which nobody
    /// calls with other values, it is enough that no other code assigns it.
    pub(crate) fn is_fixed_for(&self, field: FieldId, method: MethodId) -> bool {
        let is_assigned_elsewhere = || {
            let is_outside = |id: &MethodId| !self[*id].is_private && self[self[field].class].initializer != Some(*id);
            let mut found = false;
            for id in self.used_by((0..self.methods.len() as u32).map(MethodId).filter(is_outside)).methods {
                self.walk_method(id, &mut |node| found |= assigns(node, field));
            }
            found
        };
        let is_foreign_initializer =
            self[method].kind == MethodKind::ClassInitializer && self[method].class != self[field].class;
        self[field].is_final || is_foreign_initializer && !is_assigned_elsewhere()
    }

    /// The fields that can have any value when the method starts.
    pub(crate) fn input_fields(&self, method: MethodId) -> Vec<FieldId> {
        let blank = self.blank_fields(method);
        self.static_fields().filter(|id| !self.is_fixed_for(*id, method) && !blank.contains(id)).collect()
    }

    /// The method, and the initializers that are a part of its run because the program starts there.
    pub(crate) fn run_parts(&self, method: MethodId) -> Vec<MethodId> {
        let classes = match self.starts_afresh(method) {
            true => self.initialized_before(method).into_iter().chain([self[method].class]).collect(),
            false => Vec::new(),
        };
        classes.into_iter().filter_map(|class| self[class].initializer).chain([method]).collect()
    }

    fn classes_of(&self, uses: &Uses) -> BTreeSet<ClassId> {
        let of_fields = uses.fields.iter().map(|field| self[*field].class);
        let used = of_fields.chain(uses.methods.iter().map(|method| self[*method].class));
        used.flat_map(|class| self.ancestors(class)).filter(|class| !self[*class].is_in_library()).collect()
    }

    /// Whether its initializer uses no field of another class, and sets off no other initializer.
    pub(crate) fn initializes_alone(&self, class: ClassId) -> bool {
        let uses = self.used_by(self[class].initializer);
        uses.fields.iter().all(|field| self[*field].class == class)
            && self.classes_of(&uses).into_iter().all(|used| used == class || self[used].initializer.is_none())
    }

    /// The other classes whose initializers are run before the method starts.
    pub(crate) fn initialized_before(&self, method: MethodId) -> Vec<ClassId> {
        if self.classes.len() < 2 {
            return Vec::new();
        }
        let own_initializer = self[self[method].class].initializer.filter(|_| self.starts_afresh(method));
        let used = self.classes_of(&self.used_by(own_initializer.into_iter().chain([method]))).into_iter();
        used.filter(|class| *class != self[method].class && self[*class].initializer.is_some())
            .filter(|class| self.initializes_alone(*class))
            .collect()
    }

    /// The statements of a class's initializer, in order.
    pub(crate) fn initializer_steps(&self, class: ClassId) -> Vec<&Stmt> {
        let mut steps = Vec::new();
        self[class].initializer.iter().flat_map(|id| &self[*id].body).for_each(|body| flatten(body, &mut steps));
        steps
    }

    /// Whether a `final` field may be read while it still has its default value.
    pub(crate) fn may_be_read_too_early(&self, field: FieldId) -> bool {
        let gives_it = |step: &&Stmt| {
            let mut found = false;
            step.walk(&mut |node| found |= assigns(node, field));
            found
        };
        let steps = self.initializer_steps(self[field].class);
        let until_assigned = steps.iter().rposition(gives_it).map_or(steps.len(), |last| last + 1);
        steps[..until_assigned].iter().any(|step| self.used_in(step).read_fields.contains(&field))
    }
}
