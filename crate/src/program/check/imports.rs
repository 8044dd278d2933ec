//! Imports, and the names that they bring.

use super::{Checker, library_package_of};
use crate::program::{
    ClassId, ExceptionClass,
    library::{self, Home},
    prelude,
};
use crate::syntax::{Diagnostic, Span, tree};

/// What stands before a dot, when that is not a value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Owner {
    Class(ClassId),
    Library(Home),
}

#[derive(Clone)]
pub(super) struct Import {
    is_static: bool,
    /// All but the last name, with dots.
    from: String,
    /// A name or `*`.
    last: String,
    span: Span,
}

/// What `import module java.base;` imports from.
const WHOLE_BASE_MODULE: &str = "java.base";

/// Packages, with classes that programs often import and do not use.
const PACKAGES: &[(&str, &str)] = &[
    ("java.lang", "StringBuilder Object"),
    (
        "java.util",
        "Scanner Random List ArrayList LinkedList Map HashMap TreeMap Set HashSet TreeSet Stack Queue Collections \
         Objects Locale Iterator Comparator",
    ),
    ("java.io", "BufferedReader InputStreamReader Console File FileReader FileWriter PrintStream PrintWriter"),
    ("java.math", "BigInteger BigDecimal"),
    ("java.text", "DecimalFormat NumberFormat"),
    ("java.util.concurrent", "ThreadLocalRandom"),
    ("java.util.function", ""),
    ("java.util.regex", "Pattern Matcher"),
    ("java.util.stream", "IntStream Stream Collectors"),
    ("java.time", ""),
    ("java.awt", ""),
    (WHOLE_BASE_MODULE, ""),
    ("javax.swing", "JOptionPane"),
];

impl Import {
    /// Whether it surely exists in Java, as far as that can be told without the class library.
    /// A misspelt import must not pass.
    fn is_known(&self) -> bool {
        let from = &*self.from;
        let last = &*self.last;
        if self.is_static {
            return qualified_library_class(from).is_some_and(|home| {
                matches!((home, last), (_, "*") | (Home::System, "out" | "err" | "in") | (Home::Math, "random"))
                    || library::constant(home.name(), last).is_some()
                    || home.has_method(last)
            });
        }
        library::CLASSES.contains(&(last, from))
            || ExceptionClass::named(last).is_some_and(|class| class.package() == from)
            || PACKAGES.iter().any(|row| row.0 == from && (last == "*" || row.1.split(' ').any(|class| class == last)))
    }
}

pub(super) fn qualified_library_class(dotted: &str) -> Option<Home> {
    let (package, class) = dotted.rsplit_once('.')?;
    Home::of_class(class).filter(|(_, own)| *own == package).map(|(home, _)| home)
}

impl Checker {
    pub(super) fn file_of(&self, span: Span) -> usize {
        self.file_starts.partition_point(|start| *start <= span.seen().start)
    }

    pub(super) fn package_at(&self, span: Span) -> Option<&str> {
        let is_in_force = |name: &&tree::Name| name.span <= span && self.file_of(name.span) == self.file_of(span);
        self.packages.iter().rfind(is_in_force).map(|name| &*name.text)
    }

    pub(super) fn note_import(&mut self, is_static: bool, path: &[tree::Name], span: Span) {
        let mut names: Vec<&str> = path.iter().map(|name| &*name.text).collect();
        let last = names.pop().unwrap_or_default().into();
        self.imports.push(Import { is_static, from: names.join("."), last, span });
    }

    /// Those that could bring this name to this place.
    fn imports_of(&self, name: &str, span: Span) -> Vec<Import> {
        let applies = |import: &&Import| self.file_of(import.span) == self.file_of(span) && !span.is_in_library();
        self.imports.iter().filter(|import| [name, "*"].contains(&&*import.last)).filter(applies).cloned().collect()
    }

    pub(super) fn check_imports(&mut self) {
        for import in self.imports.clone() {
            let Import { from, last, span, .. } = &import;
            let own = self.class_in(None, last).map(|class| self.program[class].span);
            let is_foreign = from.starts_with("java") && !import.is_static;
            if own.is_some() && is_foreign {
                self.suspect_objects(*span);
            }
            if let Some(own) = own.filter(|own| is_foreign && self.file_of(*own) == self.file_of(*span)) {
                self.repeated_class(last, own);
            } else if !import.is_known() && !self.names_something(&import) {
                self.suspect_objects(*span);
                if let Some(hint) = self.slip_in(&import) {
                    self.error(*span, format!("There is nothing to import as `{from}.{last}`"), hint);
                    continue;
                }
                let hint = match from.starts_with("java") {
                    true => "Check the spelling, or remove the import.",
                    false => "Give Tracewright the file of that class too, or paste it below this one.",
                };
                self.report(Diagnostic::unsupported(*span, &format!("importing `{from}.{last}`"), hint));
            }
        }
    }

    /// What a beginner has surely meant.
    fn slip_in(&self, Import { from, last, .. }: &Import) -> Option<String> {
        if PACKAGES.iter().any(|row| row.0 == format!("{from}.{last}")) {
            return Some(format!("That is a package. Write `import {from}.{last}.*;`."));
        }
        let mut known = self.has_objects().then(prelude::class_names)?;
        let similar = known.find(|name| name.eq_ignore_ascii_case(last) && from.starts_with("java"))?;
        Some(format!("Did you mean `{}.{similar}`?", library_package_of(similar)?))
    }

    /// Such an import wins over a class of that name in another file.
    pub(super) fn imports_from_library(&self, name: &str, span: Span) -> bool {
        self.imports_of(name, span).iter().any(|import| import.last == name && import.from.starts_with("java."))
    }

    fn names_something(&mut self, Import { is_static, from, last, span }: &Import) -> bool {
        let is_a_package = self.packages.iter().any(|package| package.text == *from)
            || self.has_objects() && prelude::class_names().any(|class| library_package_of(class) == Some(from));
        let Some(class) = self.qualified_class(from, *span) else {
            return !is_static
                && (last == "*" && is_a_package || self.qualified_class(&format!("{from}.{last}"), *span).is_some());
        };
        let is_static_field = self.field_of(class, last, *span).is_some_and(|field| self.program[field].is_static);
        let is_static_method =
            self.methods_named(class, last, false).into_iter().any(|it| self.program[it].is_static());
        last == "*" || self.member_class(class, last).is_some() || *is_static && (is_static_field || is_static_method)
    }

    /// The classes from which a static import could bring this name.
    pub(super) fn statically_imported(&mut self, name: &str, span: Span) -> Vec<Owner> {
        let imports = self.imports_of(name, span).into_iter().filter(|import| import.is_static);
        let owner = |import: Import| match qualified_library_class(&import.from) {
            Some(home) => Some(Owner::Library(home)),
            None => self.qualified_class(&import.from, span).map(Owner::Class),
        };
        imports.filter_map(owner).collect()
    }

    /// As `Entry` after `import java.util.Map.Entry;`.
    pub(super) fn imported_member_class(&mut self, name: &str, span: Span) -> Option<ClassId> {
        self.imports_of(name, span).into_iter().find_map(|import| {
            let outer = self.qualified_class(&import.from, span)?;
            self.member_class(outer, name)
        })
    }

    pub(super) fn require_import(&mut self, package: &str, class: &str, span: Span) {
        let imports = self.imports_of(class, span);
        let is_imported = |package: &str| imports.iter().any(|import| import.from == package);
        if package != "java.lang"
            && !self.is_loose
            && !span.is_in_library()
            && !is_imported(package)
            && !is_imported(WHOLE_BASE_MODULE)
        {
            let hint = format!("Write `import {package}.{class};` at the top of the file.");
            self.error(span, format!("`{class}` is not imported"), hint);
        } else if class == "List" && is_imported("java.awt") && imports.iter().all(|import| import.last == "*") {
            let hint = "Add `import java.util.List;`.";
            self.error(span, "Both `java.awt` and `java.util` have a class `List`", hint);
        }
    }

    /// The class with this full name.
    pub(super) fn qualified_class(&mut self, dotted: &str, span: Span) -> Option<ClassId> {
        let names: Vec<&str> = dotted.split('.').collect();
        let (first, length) = (1..names.len()).find_map(|length| {
            let package = names[..length].join(".");
            let own = self.class_in(None, names[length]);
            let found = match own.filter(|own| self.package_at(self.program[*own].span) == Some(&package)) {
                None if library_package_of(names[length]) == Some(&package) => {
                    self.visible_library_class(names[length], span)
                }
                own => own,
            };
            Some((found?, length + 1))
        })?;
        names[length..].iter().try_fold(first, |outer, name| self.member_class(outer, name))
    }
}
