//! What a beginner is told about a call that fits nothing.

use super::{
    Argument, Callee, Candidate, Site, Via,
    overloads::{Choice, argument_type},
};
use crate::program::check::{Checker, conversion::is_boxed, invalid, skeleton};
use crate::program::{Access, ClassId, Expr, MethodKind, Type, library::Home, prelude};
use crate::syntax::{Diagnostic, closest, tree};

/// The library's methods that lead to streams.
const STREAM_METHODS: &[&str] =
    &["stream", "parallelStream", "chars", "codePoints", "lines", "ints", "doubles", "tokens"];

const LATER_METHODS: &[&str] = &["getFirst", "getLast", "addFirst", "addLast", "removeFirst", "removeLast", "reversed"];

impl Checker {
    fn listed(&self, types: &[Type]) -> String {
        format!("({})", types.iter().map(|ty| self.program.type_name(*ty)).collect::<Vec<_>>().join(", "))
    }

    fn describe_arguments(&mut self, arguments: Vec<Argument>) -> String {
        let describe = |argument: Argument| match argument {
            Argument::Function(_) => "a function".to_string(),
            other => {
                let value = self.settled(other);
                self.program.type_name(argument_type(&value))
            }
        };
        format!("({})", arguments.into_iter().map(describe).collect::<Vec<_>>().join(", "))
    }

    /// `closed` are the candidates that the call has no access to.
    pub(super) fn report_no_overload(
        &mut self,
        choice: Choice,
        [open, closed]: [&[Candidate]; 2],
        name: &tree::Name,
        arguments: Vec<Argument>,
    ) -> Expr {
        let hidden = match self.choose(closed, &arguments) {
            Choice::Found(index, _) => closed.get(index),
            _ => closed.first().filter(|_| open.is_empty()),
        };
        if let (Some(Candidate { callee: Callee::Method(id), .. }), Choice::NoneFits) = (hidden, &choice) {
            self.report_no_access(self.program[*id].class, self.program[*id].access, name);
            return invalid(name.span);
        }
        let is_built_in = |candidate: &Candidate| matches!(candidate.callee, Callee::BuiltIn { .. });
        let has_function = arguments.iter().any(|argument| matches!(argument, Argument::Function(_)));
        let is_mixed = |argument: &Argument| matches!(argument, Argument::Done(value) if value.ty == Type::OBJECT);
        if open.iter().any(is_built_in) || arguments.iter().any(is_mixed) {
            self.suspect_objects(name.span);
        }
        let given = self.describe_arguments(arguments);
        if matches!(choice, Choice::Ambiguous) {
            let hint = "Cast an argument, to say which one you mean.";
            return self.report(match has_function {
                true => Diagnostic::unsupported(
                    name.span,
                    "overloads that only the body of a lambda could tell apart",
                    hint,
                ),
                false => Diagnostic::new(
                    name.span,
                    format!("More than one version of `{}` fits the arguments {given}", name.text),
                    hint,
                ),
            });
        }
        let forms: Vec<String> = open.iter().map(|it| format!("`{}`", self.listed(&it.signature.parameters))).collect();
        let forms = forms.join(" or ");
        if name.text == "super" && name.span.is_unseen() {
            let hint = format!("Write a constructor that begins with `super(…)`. That takes {forms}.");
            return self.error(name.span, "The superclass has no constructor without arguments", hint);
        }
        let hint = match self.likely_slip(open, name) {
            Some(slip) => format!("It takes {forms}. {slip}"),
            // Java may have overloads that are not built in.
            None if open.iter().any(is_built_in) => format!("In Tracewright, it takes {forms}."),
            None => format!("It takes {forms}."),
        };
        self.error(name.span, format!("`{}` cannot be called with `{given}`", name.text), hint)
    }

    fn likely_slip(&self, candidates: &[Candidate], name: &tree::Name) -> Option<&'static str> {
        let mut bounds = candidates.iter().flat_map(|it| &it.type_parameters).flat_map(|(_, bounds)| bounds);
        let is_near_constructor = |it: &Candidate| {
            matches!(it.callee, Callee::Method(id) if self.program[id].kind == MethodKind::Constructor
                && !self.all_methods(self.program[id].class, &name.text, false).is_empty())
        };
        if candidates.iter().any(is_near_constructor) {
            return Some("A constructor has no result type, not even `void`.");
        }
        let needs_order = bounds.any(|bound| self.program.type_name(*bound).starts_with("Comparable"));
        needs_order.then_some("Without a `Comparator`, the class of the elements has to implement `Comparable`.")
    }

    pub(super) fn unknown_plain_method(&mut self, name: &tree::Name) -> Expr {
        let own = self.program.methods.iter().filter(|it| !it.span.is_unseen() && it.kind != MethodKind::Constructor);
        let known_home = [Home::SystemOut, Home::Math].into_iter().find(|home| home.has_method(&name.text));
        let similar = closest(&name.text, own.map(|method| &*method.name).chain(skeleton::WORDS));
        let hint = match (known_home, similar) {
            _ if self.program.classes.iter().any(|it| it.name == name.text) || name.text == "Scanner" => {
                "To make an object, write `new` before the name.".into()
            }
            (Some(home), _) => format!("Did you mean `{}.{}`?", home.name(), name.text),
            (_, Some(similar)) if similar == name.text => {
                "It belongs to another class, or is private there. Write an object or that class, and a dot, first."
                    .into()
            }
            (_, Some(similar)) => format!("Did you mean `{similar}`?"),
            _ => "Check the spelling, or declare the method.".into(),
        };
        self.error(name.span, format!("There is no method called `{}` here", name.text), hint)
    }

    fn method_names(&self, classes: &[ClassId]) -> Vec<&str> {
        let ancestors = classes.iter().flat_map(|class| self.program.ancestors(*class));
        let methods = ancestors.flat_map(|class| &self.program[class].methods).map(|id| &self.program[*id]);
        methods.filter(|it| !it.span.is_in_library() || it.access == Access::Public).map(|it| &*it.name).collect()
    }

    pub(super) fn unknown_method(&mut self, site: &Site, name: &tree::Name) -> Expr {
        let method = &*name.text;
        let classes = site.ty.map(|ty| self.classes_behind(ty)).unwrap_or_default();
        let object = if let Via::Object(object) = &site.via { Some(object) } else { None };
        let ty = site.ty.or(object.map(|object| object.ty));
        if !site.homes.is_empty() || object.is_some_and(|it| is_boxed(it) || it.ty == Type::OBJECT) {
            self.suspect_objects(name.span);
        }
        let owner = match (site.homes.first(), ty) {
            (Some(home), _) => home.name().into(),
            (_, Some(ty)) => self.a(ty),
            _ => String::new(),
        };
        let built_in = site.homes.iter().flat_map(|home| home.entries()).map(|entry| -> &str { entry.name });
        let similar = closest(method, self.method_names(&classes).into_iter().chain(built_in));
        let is_stream = matches!(site.homes[..], [Home::SystemOut | Home::SystemErr]) && self.has_objects();
        let exists = classes.iter().any(|class| self.is_in_jdk(*class, method))
            || is_stream && (prelude::is_in_jdk("PrintStream", method) || method == "close");
        let is_of_library = !site.homes.is_empty() || classes.iter().any(|class| self.program[*class].is_in_library());
        let unsupported = |what: &str, hint: &str| Diagnostic::unsupported(name.span, what, hint);
        let missing =
            |hint: &str| Diagnostic::new(name.span, format!("There is no method `{method}` for {owner}"), hint);
        let diagnostic = match (ty, similar) {
            (Some(ty), _) if !ty.is_reference() || ty == Type::NULL => {
                let hint = "Primitive values have no methods. Compare them with `==`.";
                Diagnostic::new(name.span, format!("A value of type `{ty}` has no method `{method}`"), hint)
            }
            (Some(ty), _) if ty.is_array() && matches!(method, "length" | "size") => {
                missing("Write `.length`, with no brackets.")
            }
            (Some(ty), _) if ty.is_array() => missing("An array has few methods. The class `Arrays` has more for it."),
            _ if STREAM_METHODS.contains(&method) && exists => unsupported("streams", "Use a loop."),
            _ if exists && owner.contains("`Class<") => {
                unsupported("reflection", "A class can be compared, and asked for its name.")
            }
            _ if exists => unsupported(&format!("a method `{method}` for {owner}"), "Write the method yourself."),
            _ if classes.iter().any(|class| !is_of_library && self.own_field(*class, method).is_some()) => {
                missing("It has a field of that name: remove the `()`.")
            }
            _ if is_of_library && LATER_METHODS.contains(&method) => missing("Java 17 has none. It came with Java 21."),
            (_, Some(similar)) if similar == method => {
                missing("It is private in its class, or static in its interface.")
            }
            (_, Some(similar)) => missing(&format!("Did you mean `{similar}`?")),
            _ if is_of_library && ty != Some(Type::OBJECT) => missing("Look up the methods of this type."),
            _ if object.is_some() => {
                missing("Only the declared type counts, whatever object is there. A cast can change it.")
            }
            _ => missing("Check the spelling."),
        };
        self.report(diagnostic)
    }
}
