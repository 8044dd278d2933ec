//! Which modifiers and annotations can stand before a declaration.

use super::Checker;
use crate::syntax::tree;

const ACCESS: [&str; 3] = ["public", "private", "protected"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Declared {
    TopLevelClass,
    NestedClass,
    Field,
    Method,
    Parameter,
    Local,
    CaughtException,
}

impl Declared {
    fn keywords(self) -> &'static [&'static str] {
        match self {
            Self::TopLevelClass => &["public", "final", "strictfp"],
            Self::NestedClass | Self::Field => &["public", "private", "protected", "static", "final"],
            Self::Method => &["public", "private", "protected", "static", "final", "native", "strictfp"],
            Self::Parameter | Self::Local | Self::CaughtException => &["final"],
        }
    }

    fn takes_annotation(self, name: &str) -> bool {
        match name {
            "SuppressWarnings" | "Deprecated" => true,
            "MAIN" | "REC" => self == Self::Method,
            _ => false,
        }
    }

    fn describe(self) -> &'static str {
        match self {
            Self::TopLevelClass | Self::NestedClass => "this class",
            Self::Field => "a field",
            Self::Method => "a method",
            Self::Parameter => "a parameter",
            Self::Local => "a local variable",
            Self::CaughtException => "an exception's variable",
        }
    }
}

fn clash(one: &str, other: &str) -> bool {
    one == other || ACCESS.contains(&one) && ACCESS.contains(&other)
}

impl Checker<'_> {
    pub(super) fn check_modifiers(&mut self, modifiers: &tree::Modifiers, declared: Declared) {
        let what = declared.describe();
        for (position, keyword) in modifiers.keywords.iter().enumerate() {
            let clashes = modifiers.keywords[..position].iter().any(|earlier| clash(&earlier.text, &keyword.text));
            if clashes || !declared.keywords().contains(&&*keyword.text) {
                self.error(keyword.span, format!("`{}` cannot stand here, before {what}", keyword.text), "Remove it.");
            }
        }
        for annotation in &modifiers.annotations {
            let name = &annotation.name.text;
            if !declared.takes_annotation(name) {
                let title = format!("`@{name}` cannot stand before {what}");
                self.error(annotation.span, title, "A method can have `@MAIN` and `@REC(n)`.");
            }
        }
    }
}
