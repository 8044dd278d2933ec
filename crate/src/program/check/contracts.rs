//! A method's clauses → its cases → one contract.

use super::{Checker, operators::operation, specification::FormulaPlace};
use crate::program::{class_contracts::unnamed_exception, *};
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, BinaryOp, Jml, StmtKind as Clause},
};

#[derive(Clone, Copy, Default, PartialEq)]
enum Behaviour {
    #[default]
    Unnamed,
    Normal,
    Exceptional,
    Either,
}

#[derive(Clone, Default)]
struct Case {
    behaviour: Behaviour,
    /// Of its first clause. `None` while it has none.
    start: Option<Span>,
    requires: Vec<Expr>,
    ensures: Vec<Expr>,
    assignable: Option<Vec<Location>>,
    signals: Vec<(ExceptionClass, Expr)>,
    signals_only: Option<(Vec<ExceptionClass>, Span)>,
    old_declarations: Vec<(String, Expr)>,
    /// Whether its clauses have gone into the cases between `{|` and `|}`.
    is_divided: bool,
    /// The classes after `throws`.
    declared: Vec<ExceptionClass>,
}

/// What one declaration of a method says.
#[derive(Default)]
pub(super) struct Cases {
    all: Vec<Case>,
    decreases: Option<Expr>,
}

impl Cases {
    /// An overriding method has its own cases, and those of the methods that it overrides.
    pub fn with_inherited(self, inherited: Vec<(Self, Span)>) -> Contract {
        let Self { mut all, mut decreases } = self;
        let is_given = !all.is_empty() || inherited.iter().any(|(cases, _)| !cases.all.is_empty());
        for (cases, name) in inherited {
            // With no contract, it could be called with anything.
            all.extend((cases.all.is_empty() && is_given).then(|| Case { start: Some(name), ..Case::default() }));
            all.extend(cases.all);
            decreases = cases.decreases.or(decreases);
        }
        Contract { decreases, ..merged(all) }
    }
}

fn truth(value: bool, span: Span) -> Expr {
    Expr::scalar(Scalar::Boolean(value), span)
}

fn joined(op: BinaryOp, all: impl IntoIterator<Item = Expr>) -> Option<Expr> {
    all.into_iter().reduce(|left, right| {
        let span = Span { start: left.span.start.min(right.span.start), end: left.span.end.max(right.span.end) };
        operation(op, left, right, Type::BOOLEAN, span)
    })
}

impl Case {
    fn precondition(&self) -> Option<Expr> {
        joined(BinaryOp::And, self.requires.iter().cloned())
    }

    fn allowed_classes(&self) -> Vec<ExceptionClass> {
        let named: Vec<_> = self.declared.iter().copied().chain(self.signals.iter().map(|(class, _)| *class)).collect();
        match (self.behaviour, &self.signals_only) {
            (Behaviour::Normal, _) => Vec::new(),
            (_, Some((only, _))) => only.clone(),
            (Behaviour::Unnamed, None) if self.signals.is_empty() => Vec::new(),
            (Behaviour::Exceptional, None) if named.is_empty() => vec![ExceptionClass::Runtime],
            _ => named,
        }
    }
}

fn merged(cases: Vec<Case>) -> Contract {
    let mut contract = Contract::default();
    let has_several = cases.len() > 1;
    contract.requires = match &cases[..] {
        [only] => only.requires.clone(),
        all => {
            let preconditions: Option<Vec<Expr>> = all.iter().map(Case::precondition).collect();
            preconditions.and_then(|all| joined(BinaryOp::Or, all)).into_iter().collect()
        }
    };
    let frames: Option<Vec<_>> = cases.iter().map(|case| case.assignable.clone()).collect();
    contract.assignable = frames.filter(|all| !all.is_empty()).map(|all| all.concat());
    for case in cases {
        let start = case.start.unwrap_or_default();
        let precondition = case.precondition().filter(|_| has_several);
        let promised = |promise: Expr| match precondition.clone() {
            Some(condition) => {
                let (at, span) = (condition.span, promise.span);
                let premise = Expr::special(Formula::Old(condition), Type::BOOLEAN, at);
                operation(BinaryOp::Implies, premise, promise, Type::BOOLEAN, span)
            }
            None => promise,
        };
        let allowed = case.allowed_classes();
        let never_returns = (case.behaviour == Behaviour::Exceptional).then(|| truth(false, start));
        contract.ensures.extend(case.ensures.into_iter().chain(never_returns).map(promised));
        contract.may_throw.extend(&allowed);
        let forbidden = promised(truth(false, case.signals_only.map_or(start, |(_, span)| span)));
        contract.signals.push(Signal { class: ExceptionClass::Exception, unless: allowed, condition: forbidden });
        let signal = |(class, condition)| Signal { class, unless: Vec::new(), condition: promised(condition) };
        contract.signals.extend(case.signals.into_iter().map(signal));
        let frame = case.assignable.filter(|_| has_several);
        contract.case_frames.extend(frame.map(|places| (precondition.unwrap_or(truth(true, start)), places)));
    }
    if contract.may_throw.is_empty() {
        contract.signals.clear();
    }
    contract
}

/// JML says nothing about errors.
fn among_exceptions(class: ExceptionClass) -> Option<ExceptionClass> {
    match class {
        ExceptionClass::Throwable => Some(ExceptionClass::Exception),
        other => other.is_a(ExceptionClass::Exception).then_some(other),
    }
}

impl Checker {
    pub(super) fn contract<'c>(&mut self, clauses: impl IntoIterator<Item = &'c tree::Stmt>, result: Type) -> Contract {
        self.cases(clauses, result, &[]).with_inherited(Vec::new())
    }

    pub(super) fn cases<'c>(
        &mut self,
        clauses: impl IntoIterator<Item = &'c tree::Stmt>,
        result: Type,
        throws: &[Type],
    ) -> Cases {
        let mut cases = Vec::new();
        let mut case = Case::default();
        // What the cases after each open `{|` share.
        let mut shared: Vec<(Case, Span)> = Vec::new();
        let mut decreases = None;
        let mut finish = |case: Case| cases.extend((case.start.is_some() && !case.is_divided).then_some(case));
        for clause in clauses {
            self.place.old_declarations = case.old_declarations.clone();
            let keyword = match &clause.kind {
                Clause::Clause(keyword, _) | Clause::Jml(keyword, _) => &*keyword.text,
                _ => "",
            };
            match (keyword, &clause.kind) {
                ("also", _) => {
                    let next = shared.last().map(|(outer, _)| outer.clone()).unwrap_or_default();
                    finish(std::mem::replace(&mut case, next));
                }
                (_, _) if case.is_divided && keyword != "|}" => self.unpaired_bracket(clause.span),
                ("{|", _) => shared.push((case.clone(), clause.span)),
                ("|}", _) => match shared.pop() {
                    Some(_) => finish(std::mem::replace(&mut case, Case { is_divided: true, ..Case::default() })),
                    None => self.unpaired_bracket(clause.span),
                },
                ("decreases", Clause::Clause(_, term)) => {
                    decreases = self.measure(term, &decreases, FormulaPlace::default())
                }
                _ => self.add_to_case(clause, result, &mut case),
            }
        }
        finish(case);
        self.place.old_declarations.clear();
        shared.into_iter().for_each(|(_, opening)| self.unpaired_bracket(opening));
        if !cases.is_empty() {
            let declared: Vec<_> =
                throws.iter().filter_map(|ty| among_exceptions(self.program.exception_class(*ty)?)).collect();
            cases.iter_mut().for_each(|case| case.declared = declared.clone());
        }
        Cases { all: cases, decreases }
    }

    fn unpaired_bracket(&mut self, span: Span) {
        let hint = "Write what they share first, and then `{| one case also another |}`.";
        self.error(span, "The cases of this contract do not fit together here", hint);
    }

    fn add_to_case(&mut self, clause: &tree::Stmt, result: Type, case: &mut Case) {
        let span = clause.span;
        case.start.get_or_insert(span);
        match &clause.kind {
            Clause::Clause(keyword, formula) if keyword.text == "requires" => {
                case.requires.push(self.formula(formula, Type::BOOLEAN, FormulaPlace::default()))
            }
            Clause::Clause(_, formula) => {
                let place = FormulaPlace { has_past: true, result: Some(result) };
                case.ensures.push(self.formula(formula, Type::BOOLEAN, place))
            }
            Clause::Assignable(places) if crate::extent::is_full() => {
                case.assignable.get_or_insert_default().extend(self.locations(places, false))
            }
            Clause::Jml(keyword, jml) if crate::extent::is_full() => match &**jml {
                Jml::Signals { class, variable, condition } => {
                    let signal = self.scoped(|checker| checker.signal(class, variable, condition, span));
                    case.signals.push(signal);
                }
                Jml::SignalsOnly(classes) => {
                    let classes = classes.iter().map(|class| self.signalled_class(class)).collect();
                    if case.signals_only.replace((classes, span)).is_some() {
                        self.error(span, "This case has a `signals_only` already", "List all classes in one.");
                    }
                }
                Jml::Declaration(ty, variables) => {
                    variables.iter().for_each(|(name, value)| self.old_declaration(ty, name, value.as_ref()));
                    case.old_declarations = self.place.old_declarations.clone();
                }
                Jml::CaseWord | Jml::Set(..) => {
                    case.behaviour = match &*keyword.text {
                        "normal" => Behaviour::Normal,
                        "exceptional" => Behaviour::Exceptional,
                        _ => Behaviour::Either,
                    }
                }
            },
            _ => {}
        }
    }

    fn signalled_class(&mut self, name: &tree::Name) -> ExceptionClass {
        let ty = self.exception_type(name);
        let class = self.program.exception_class(ty);
        if class.is_none() && self.has_objects() && !ty.is_error() {
            self.report(unnamed_exception(name.span));
            return ExceptionClass::Runtime;
        }
        class.and_then(among_exceptions).unwrap_or_else(|| {
            self.error(name.span, "A contract can allow only exceptions", "An `Error` is never part of a contract.");
            ExceptionClass::Runtime
        })
    }

    fn signal(
        &mut self,
        class: &tree::Name,
        variable: &Option<tree::Name>,
        condition: &Option<tree::Expr>,
        span: Span,
    ) -> (ExceptionClass, Expr) {
        let ty = self.exception_type(class);
        let class = self.signalled_class(class);
        let variable = variable.as_ref().map(|name| self.declare_bound(name, ty));
        let place = FormulaPlace { has_past: true, result: None };
        let condition = condition.as_ref().map_or(truth(true, span), |it| self.formula(it, Type::BOOLEAN, place));
        let mut mention = None;
        condition.walk(&mut |node| match node {
            Node::Expr(Expr { kind: ExprKind::Local(local), span, .. }) if Some(*local) == variable => {
                mention = Some(*span)
            }
            _ => {}
        });
        if let Some(span) = mention {
            self.report(Diagnostic::unsupported(
                span,
                "looking into the exception",
                "Speak of fields and parameters instead.",
            ));
        }
        (class, condition)
    }

    fn old_declaration(&mut self, ty: &tree::TypeName, name: &tree::Name, value: Option<&tree::Expr>) {
        let ty = self.type_in_formulas(ty);
        let value = match value.filter(|_| self.find_local(&name.text).is_none()) {
            Some(value) => self.formula(value, ty, FormulaPlace::default()),
            None => {
                let hint = "Write it like `old int before = count;`.";
                self.error(name.span, "An `old` declaration needs a new name and a value", hint)
            }
        };
        self.place.old_declarations.push((name.text.clone(), value));
    }

    /// Where JML declares a whole number, it is unbounded.
    pub(super) fn type_in_formulas(&mut self, written: &tree::TypeName) -> Type {
        match (&*written.name.text, written.dimensions) {
            ("int" | "long" | "\\bigint", 0) => Type::INTEGER,
            _ => self.variable_type(written, 0),
        }
    }
}
