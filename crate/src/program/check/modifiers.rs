//! Which modifiers and annotations can stand before a declaration.

use super::Checker;
use crate::program::{Class, ClassId};
use crate::syntax::tree::{self, ClassKind};

const ACCESS: [&str; 3] = ["public", "private", "protected"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Declared {
    TopLevelClass,
    NestedClass,
    LocalClass,
    Field,
    InterfaceField,
    Method,
    InterfaceMethod,
    Constructor,
    EnumConstructor,
    Parameter,
    Local,
    CaughtException,
}

impl Declared {
    fn keywords(self) -> &'static [&'static str] {
        match self {
            Self::TopLevelClass => &["public", "final", "abstract", "sealed", "non-sealed", "strictfp"],
            Self::NestedClass => {
                &["public", "private", "protected", "static", "final", "abstract", "sealed", "non-sealed", "strictfp"]
            }
            Self::LocalClass => &["final", "abstract", "strictfp"],
            Self::Field => &["public", "private", "protected", "static", "final", "transient"],
            Self::InterfaceField => &["public", "static", "final"],
            Self::Method => &["public", "private", "protected", "static", "final", "abstract", "native", "strictfp"],
            Self::InterfaceMethod => &["public", "private", "static", "abstract", "default", "strictfp"],
            Self::Constructor => &ACCESS,
            Self::EnumConstructor => &["private"],
            Self::Parameter | Self::Local | Self::CaughtException => &["final"],
        }
    }

    fn takes_annotation(self, name: &str) -> bool {
        match name {
            "SuppressWarnings" | "Deprecated" => true,
            "MAIN" | "REC" | "Override" => matches!(self, Self::Method | Self::InterfaceMethod),
            "SafeVarargs" => matches!(self, Self::Method | Self::InterfaceMethod | Self::Constructor),
            "FunctionalInterface" => matches!(self, Self::TopLevelClass | Self::NestedClass | Self::LocalClass),
            _ => false,
        }
    }

    fn describe(self) -> &'static str {
        match self {
            Self::TopLevelClass | Self::NestedClass | Self::LocalClass => "this class",
            Self::InterfaceField => "a field of an interface",
            Self::InterfaceMethod => "a method of an interface",
            Self::Constructor | Self::EnumConstructor => "this constructor",
            Self::Field => "a field",
            Self::Method => "a method",
            Self::Parameter => "a parameter",
            Self::Local => "a local variable",
            Self::CaughtException => "an exception's variable",
        }
    }
}

const EXCLUSIVE: &[&[&str]] = &[
    &ACCESS,
    &["final", "sealed", "non-sealed"],
    &["abstract", "final"],
    &["default", "static"],
    &["default", "private"],
];

fn clash(one: &str, other: &str, declared: Declared) -> bool {
    let is_a_method = matches!(declared, Declared::Method | Declared::InterfaceMethod);
    let needs_a_body = |word| matches!(word, "private" | "static" | "native" | "default");
    one == other
        || EXCLUSIVE.iter().any(|words| words.contains(&one) && words.contains(&other))
        || is_a_method && [one, other].contains(&"abstract") && (needs_a_body(one) || needs_a_body(other))
}

impl Checker {
    pub(super) fn check_class_modifiers(&mut self, modifiers: &tree::Modifiers, class: &Class) {
        let of_its_kind: &[&str] = match class.kind {
            ClassKind::Class => &[],
            ClassKind::Interface => &["final"],
            ClassKind::Enum => &["final", "abstract", "sealed", "non-sealed"],
            ClassKind::Record => &["abstract", "sealed", "non-sealed"],
        };
        let is_in_interface = class.outer.is_some_and(|outer| self.program[outer].is_interface());
        let of_its_place = if is_in_interface { &ACCESS[1..] } else { &[] };
        for word in modifiers.keywords.iter().filter(|it| [of_its_kind, of_its_place].concat().contains(&&*it.text)) {
            self.misplaced_modifier(word, Declared::NestedClass);
        }
    }

    pub(super) fn check_method_modifiers(&mut self, method: &tree::Method, class: ClassId) {
        let tree::Method { modifiers, name, .. } = method;
        let class = &self.program[class];
        let declared = match (&method.result, class.kind) {
            (None, ClassKind::Enum) => Declared::EnumConstructor,
            (None, _) => Declared::Constructor,
            (_, ClassKind::Interface) => Declared::InterfaceMethod,
            _ => Declared::Method,
        };
        let is_abstract = match class.is_interface() {
            true => !["default", "static", "private"].iter().any(|word| modifiers.has(word)),
            false => modifiers.has("abstract"),
        };
        let problem = match (&method.result, &method.body) {
            (None, _) if name.text != class.name || class.is_interface() => Some((
                format!("The method `{}` needs a result type", name.text),
                "Write one, such as `void`. Only a constructor has none, and it has the name of its class.",
            )),
            (None, _) if method.is_compact && class.kind != ClassKind::Record => {
                Some(("This constructor has no brackets for its parameters".into(), "Write `()` after its name."))
            }
            (_, Some(_)) if is_abstract => Some((
                "An abstract method cannot have a body".into(),
                "End it with `;`. In an interface, a method with a body is `default` or `static`.",
            )),
            (_, body) if !is_abstract && body.is_none() != modifiers.has("native") => Some((
                "A method has a body in braces, unless it is `abstract` or `native`".into(),
                "Check for a `;` after the parameters.",
            )),
            _ if is_abstract && class.name.is_empty() => {
                Some(("An abstract method needs an abstract class".into(), "Give it a body."))
            }
            _ => None,
        };
        self.check_modifiers(modifiers, declared);
        if let Some((title, hint)) = problem {
            self.error(name.span, title, hint);
        }
    }

    fn misplaced_modifier(&mut self, word: &tree::Name, declared: Declared) {
        self.error(
            word.span,
            format!("`{}` cannot stand here, before {}", word.text, declared.describe()),
            "Remove it.",
        );
    }

    pub(super) fn check_modifiers(&mut self, modifiers: &tree::Modifiers, declared: Declared) {
        let what = declared.describe();
        for (position, keyword) in modifiers.keywords.iter().enumerate() {
            let clashes =
                modifiers.keywords[..position].iter().any(|earlier| clash(&earlier.text, &keyword.text, declared));
            if clashes || !declared.keywords().contains(&&*keyword.text) {
                self.misplaced_modifier(keyword, declared);
            }
        }
        for annotation in &modifiers.annotations {
            let name = &annotation.name.text;
            if matches!(&**name, "Override" | "FunctionalInterface") {
                self.suspect_objects(annotation.span);
            }
            if !declared.takes_annotation(name) {
                let title = format!("`@{name}` cannot stand before {what}");
                self.error(annotation.span, title, "A method can have `@Override`, `@MAIN` and `@REC(n)`.");
            }
        }
    }
}
