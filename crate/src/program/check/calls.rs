//! Calls, and the choice among overloads.

use super::{
    Checker,
    conversion::is_boxed,
    conversion::{pass_as, widest},
    invalid,
    names::Owner,
};
use crate::program::{
    ClassId, ExceptionClass, Expr, ExprKind, MethodId, MethodKind, Type,
    library::{ArrayFn, Builtin, ExceptionFn, Home, Signature},
};
use crate::syntax::{Diagnostic, Span, closest, tree};

impl Signature {
    /// The type of each of `count` arguments. `spread` gives the last ones to a variadic parameter.
    fn expects(&self, count: usize, spread: bool) -> Option<Vec<Type>> {
        if !spread {
            return (count == self.parameters.len()).then(|| self.parameters.clone());
        }
        let (last, fixed) = self.parameters.split_last().filter(|(_, fixed)| self.variadic && count >= fixed.len())?;
        Some(fixed.iter().copied().chain(std::iter::repeat(last.element()?)).take(count).collect())
    }
}

/// Whose overloads a call chooses among.
#[derive(Clone, Copy)]
enum Origin {
    Program,
    /// Java may have overloads that are left out here.
    Library,
}

enum Choice {
    Found { index: usize, spread: bool },
    Ambiguous,
    NoneFits,
}

fn choose(signatures: &[Signature], arguments: &[Type]) -> Choice {
    let widen = |from: &[Type], to: &[Type]| from.iter().zip(to).all(|(from, to)| from.widens_to(*to));
    for spread in [false, true] {
        let fits =
            |signature: &Signature| signature.expects(arguments.len(), spread).is_some_and(|to| widen(arguments, &to));
        let fitting: Vec<usize> = (0..signatures.len()).filter(|index| fits(&signatures[*index])).collect();
        let beats = |one: usize, other: usize| {
            let count = arguments.len().max(signatures[one].parameters.len()).max(signatures[other].parameters.len());
            let [one, other] = [one, other].map(|index| signatures[index].expects(count, spread).unwrap_or_default());
            widen(&one, &other)
        };
        let best: Vec<_> = fitting.iter().filter(|one| fitting.iter().all(|other| beats(**one, *other))).collect();
        match best[..] {
            [&index] => return Choice::Found { index, spread },
            _ if !fitting.is_empty() => return Choice::Ambiguous,
            _ => {}
        }
    }
    Choice::NoneFits
}

/// As an argument, a switch has a type only through its results.
fn argument_type(argument: &Expr) -> Type {
    match &argument.kind {
        ExprKind::Switch(switch) => {
            widest(&switch.results().into_iter().map(argument_type).collect::<Vec<_>>()).unwrap_or(argument.ty)
        }
        _ => argument.ty,
    }
}

fn listed(types: impl IntoIterator<Item = Type>) -> String {
    format!("({})", types.into_iter().map(|ty| ty.to_string()).collect::<Vec<_>>().join(", "))
}

impl Checker<'_> {
    pub(super) fn call(
        &mut self,
        receiver: Option<&tree::Expr>,
        name: &tree::Name,
        arguments: &[tree::Expr],
        span: Span,
    ) -> Expr {
        let Some(receiver) = receiver else { return self.plain_call(name, arguments, span) };
        if let Some(class_name) = self.class_name_call(receiver, name, arguments, span) {
            return class_name;
        }
        match self.owner(receiver) {
            Some(Owner::Class(class)) => self.method_call(class, name, arguments, span),
            Some(Owner::Library(home)) => self.library_call(home, None, name, arguments, span),
            None => {
                let receiver = self.value(receiver);
                let home = match receiver.ty {
                    Type::ERROR => return invalid(span),
                    Type::STRING => Home::OnString,
                    Type::BUILDER => Home::OnBuilder,
                    ty if ty.is_array() => Home::OnArray,
                    ty if ty.exception().is_some() => Home::OnException,
                    _ if is_boxed(&receiver) => {
                        return self.report(Diagnostic::unsupported(
                            span,
                            "methods of wrapper objects",
                            "Use the value itself.",
                        ));
                    }
                    ty => {
                        let hint = "Primitive values have no methods. Compare them with `==`.";
                        return self.error(
                            name.span,
                            format!("A value of type `{ty}` has no method `{}`", name.text),
                            hint,
                        );
                    }
                };
                self.library_call(home, Some(receiver), name, arguments, span)
            }
        }
    }

    /// `e.getClass().getName()` and `e.getClass().getSimpleName()`.
    fn class_name_call(
        &mut self,
        receiver: &tree::Expr,
        name: &tree::Name,
        arguments: &[tree::Expr],
        span: Span,
    ) -> Option<Expr> {
        let tree::ExprKind::Call { receiver: Some(subject), name: inner, arguments: none } = &receiver.kind else {
            return None;
        };
        let function = match (&*inner.text, &*name.text, none.len() + arguments.len()) {
            ("getClass", "getName", 0) => ExceptionFn::ClassName,
            ("getClass", "getSimpleName", 0) => ExceptionFn::SimpleClassName,
            _ => return None,
        };
        let subject = self.value(subject);
        if subject.ty.exception().is_none() && !subject.ty.is_error() {
            return Some(self.report(Diagnostic::unsupported(
                inner.span,
                "class objects",
                "Only an exception can be asked for its class.",
            )));
        }
        Some(Expr::new(ExprKind::Library(Builtin::Exception(function), vec![subject]), Type::STRING, span))
    }

    pub(super) fn methods_of(&self, class: ClassId, name: &str) -> Vec<MethodId> {
        let all = (0..self.program.methods.len() as u32).map(MethodId);
        all.filter(|id| {
            let method = &self.program[*id];
            method.class == class && method.name == name && method.kind == MethodKind::Declared
        })
        .collect()
    }

    pub(super) fn class_with_method(&self, name: &str) -> Option<ClassId> {
        self.open_classes().find(|class| !self.methods_of(*class, name).is_empty())
    }

    fn plain_call(&mut self, name: &tree::Name, arguments: &[tree::Expr], span: Span) -> Expr {
        if let Some(class) = self.class_with_method(&name.text) {
            return self.method_call(class, name, arguments, span);
        }
        if let Some(expr) = self.skeleton_call(name, arguments, span) {
            return expr;
        }
        let has_it = |home: &Home| home.has_method(&name.text);
        if let Some(home) = self.statically_imported(&name.text).into_iter().find(has_it) {
            return self.library_call(home, None, name, arguments, span);
        }
        let own = self.program.methods.iter().map(|method| &*method.name);
        let hint = match (
            [Home::SystemOut, Home::Math].into_iter().find(has_it),
            closest(&name.text, own.chain(super::skeleton::WORDS)),
        ) {
            (Some(home), _) => format!("Did you mean `{}.{}`?", home.name(), name.text),
            (_, Some(similar)) if similar == name.text => {
                "It belongs to another class: write that class's name and a dot first.".into()
            }
            (_, Some(similar)) => format!("Did you mean `{similar}`?"),
            _ => "Check the spelling, or declare it as a static method.".into(),
        };
        self.error(name.span, format!("There is no method called `{}` here", name.text), hint)
    }

    fn method_call(&mut self, class: ClassId, name: &tree::Name, arguments: &[tree::Expr], span: Span) -> Expr {
        let candidates = self.methods_of(class, &name.text);
        if candidates.is_empty() {
            let title = format!("The class `{}` has no method `{}`", self.program[class].name, name.text);
            return self.error(name.span, title, "Check the spelling.");
        }
        let signature = |id: &MethodId| {
            let method = &self.program[*id];
            let parameters = method.parameters.iter().map(|parameter| self.program[*parameter].ty).collect();
            Signature { parameters, variadic: method.variadic, result: method.result }
        };
        let signatures: Vec<_> = candidates.iter().map(signature).collect();
        let arguments = arguments.iter().map(|argument| self.value(argument)).collect();
        let Some((index, arguments)) = self.apply(Origin::Program, &signatures, name, arguments, span) else {
            return invalid(span);
        };
        self.require_access(class, self.program[candidates[index]].is_private, name);
        Expr::new(ExprKind::Call(candidates[index], arguments), signatures[index].result, span)
    }

    /// Chooses an overload and converts the arguments for it.
    fn apply(
        &mut self,
        origin: Origin,
        signatures: &[Signature],
        name: &tree::Name,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Option<(usize, Vec<Expr>)> {
        let types: Vec<Type> = arguments.iter().map(argument_type).collect();
        if types.iter().any(|ty| ty.is_error()) {
            return None;
        }
        let (title, hint) = match choose(signatures, &types) {
            Choice::Found { index, spread } => {
                let signature = &signatures[index];
                let expected = signature.expects(types.len(), spread)?;
                let mut arguments: Vec<Expr> = (arguments.into_iter().zip(types).zip(expected))
                    .map(|((argument, own), ty)| match ty {
                        Type::OBJECT if spread => self.printable(pass_as(argument, ty)),
                        // Java has an overload for each primitive type here.
                        Type::OBJECT => self.printable(pass_as(argument, own)),
                        _ => pass_as(argument, ty),
                    })
                    .collect();
                if spread {
                    let rest = arguments.split_off(signature.parameters.len() - 1);
                    arguments.push(Expr::new(ExprKind::ArrayOf(rest), *signature.parameters.last()?, span));
                }
                return Some((index, arguments));
            }
            Choice::Ambiguous => (
                format!("More than one version of `{}` fits the arguments {}", name.text, listed(types)),
                "Cast an argument, to say which one you mean.".to_string(),
            ),
            Choice::NoneFits => {
                let forms: Vec<_> =
                    signatures.iter().map(|it| format!("`{}`", listed(it.parameters.iter().copied()))).collect();
                let forms = forms.join(" or ");
                let hint = match origin {
                    Origin::Program => format!("It takes {forms}."),
                    Origin::Library => format!("In Tracewright, it takes {forms}."),
                };
                (format!("`{}` cannot be called with `{}`", name.text, listed(types)), hint)
            }
        };
        self.error(name.span, title, hint);
        None
    }

    pub(super) fn library_call(
        &mut self,
        home: Home,
        receiver: Option<Expr>,
        name: &tree::Name,
        arguments: &[tree::Expr],
        span: Span,
    ) -> Expr {
        if !home.has_method(&name.text) {
            return self.unknown_library_method(home, name);
        }
        let arguments: Vec<Expr> = arguments.iter().map(|argument| self.value(argument)).collect();
        let element = receiver.iter().chain(&arguments).find_map(|first| first.ty.element()).unwrap_or(Type::INT);
        let (builtins, mut signatures): (Vec<_>, Vec<Signature>) = home
            .entries()
            .filter(|entry| entry.name == name.text)
            .flat_map(|entry| entry.overloads(element).into_iter().map(|signature| (entry.builtin, signature)))
            .unzip();
        if self.place.formula.is_some() && matches!(&*name.text, "charAt" | "substring") {
            signatures.iter_mut().for_each(|signature| signature.parameters.fill(Type::INTEGER));
        }
        let takes_chars = signatures.iter().any(|signature| signature.parameters.contains(&Type::CHAR.array()));
        if let Some(null) = arguments.iter().find(|argument| argument.ty == Type::NULL && takes_chars) {
            return self.error(null.span, "Java cannot tell which kind of `null` this is", "Write `(String) null`.");
        }
        let Some((index, arguments)) = self.apply(Origin::Library, &signatures, name, arguments, span) else {
            return invalid(span);
        };
        let problem = match builtins[index] {
            Builtin::Arrays(ArrayFn::Show) if element.is_array() => Some((
                "`Arrays.toString` of an array of arrays",
                "Java would give addresses. Write `Arrays.deepToString`.",
            )),
            Builtin::Arrays(ArrayFn::DeepShow | ArrayFn::DeepEquals) if element.is_primitive() => {
                Some(("this method on an array with one dimension", "Leave out the `deep`."))
            }
            Builtin::Arrays(ArrayFn::Sort | ArrayFn::BinarySearch)
                if !element.is_numeric() && element != Type::STRING =>
            {
                Some(("ordering the elements of this array", "Numbers, characters and strings can be ordered."))
            }
            _ => None,
        };
        if let Some((what, hint)) = problem {
            return self.report(Diagnostic::unsupported(span, what, hint));
        }
        let arguments = receiver.into_iter().chain(arguments).collect();
        Expr::new(ExprKind::Library(builtins[index], arguments), signatures[index].result, span)
    }

    fn unknown_library_method(&mut self, home: Home, name: &tree::Name) -> Expr {
        let owner = home.name();
        let similar = closest(&name.text, home.entries().map(|entry| entry.name));
        let unsupported = |what: &str, hint: &str| Diagnostic::unsupported(name.span, what, hint);
        let missing = format!("There is no method `{}` for {owner}", name.text);
        self.report(match (home, &*name.text, similar) {
            (Home::Math, "random", _) => {
                unsupported("random numbers", "For values that differ between students, write `INT(range(1, 6))`.")
            }
            (Home::System, "currentTimeMillis" | "nanoTime", _) => {
                unsupported("the clock", "A run must be the same every time.")
            }
            (Home::OnArray, "length" | "size", _) => {
                Diagnostic::new(name.span, missing, "Write `.length`, with no brackets.")
            }
            (_, "stream" | "chars" | "asList" | "lines", _) => {
                unsupported("streams and collections (generics)", "Use a loop.")
            }
            // These exist, so they are no misspellings of their neighbours.
            (_, method, Some(similar)) if !matches!(method, "sinh" | "cosh" | "tanh" | "log1p" | "expm1") => {
                Diagnostic::new(name.span, missing, format!("Did you mean `{similar}`?"))
            }
            (_, method, _) => unsupported(
                &format!("a method `{method}` for {owner}"),
                "Check the spelling, or write the method yourself.",
            ),
        })
    }

    pub(super) fn construct(&mut self, class: &tree::Name, arguments: &[tree::Expr], span: Span) -> Expr {
        let ty = self.resolve_base(class);
        let constructor = match (ty, ty.exception()) {
            (Type::ERROR, _) => return invalid(span),
            (Type::STRING, _) => "new String",
            (Type::BUILDER, _) => "new StringBuilder",
            (_, Some(ExceptionClass::Assertion)) => "new AssertionError",
            (_, Some(class)) if class.is_a(ExceptionClass::IndexOutOfBounds) => "new IndexOutOfBoundsException",
            (_, Some(class)) if class.can_be_constructed() => "new Exception",
            _ => {
                return self.report(Diagnostic::unsupported(
                    span,
                    &format!("creating `{ty}` objects"),
                    "Use another class.",
                ));
            }
        };
        let name = tree::Name { text: constructor.into(), span: class.span };
        let made = self.library_call(Home::BuiltIn, None, &name, arguments, span);
        use ExceptionClass::*;
        let takes_cause =
            [Throwable, Exception, Error, Runtime, IllegalArgument, IllegalState, UnsupportedOperation, Io];
        match (&made.kind, ty.exception()) {
            (ExprKind::Library(Builtin::Exception(ExceptionFn::NewWithCause), _), Some(class))
                if !takes_cause.contains(&class) =>
            {
                self.error(span, format!("`{ty}` cannot be given a cause"), "Give it only a message.")
            }
            _ if made.ty.is_error() => made,
            _ => Expr { ty, ..made },
        }
    }
}
