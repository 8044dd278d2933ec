//! Where a program starts.

use crate::program::{
    Access, ClassId, MethodId, Type,
    check::{Checker, Place, calls::Made},
};
use crate::syntax::{Diagnostic, tree};

impl Checker {
    pub(super) fn choose_entry(&mut self, classes: &[ClassId], loose: Option<MethodId>) {
        let declared = classes.iter().flat_map(|class| &self.program[*class].methods);
        let declared: Vec<_> = declared.filter_map(|id| Some((*id, self.bodies.get(id)?.clone()))).collect();
        let methods = || declared.iter().map(|(id, written)| (*id, &**written));
        let is_marked = |written: &tree::Method| written.modifiers.annotations.iter().any(|it| it.name.text == "MAIN");
        let mut chosen: Vec<MethodId> = methods().filter(|(_, written)| is_marked(written)).map(|(id, _)| id).collect();
        let takes_words = |id: MethodId| self.parameter_types(id) == [Type::STRING.array()];
        let needs_arguments =
            chosen.iter().copied().find(|id| !self.program[*id].written_parameters().is_empty() && !takes_words(*id));
        let in_loose_class = |id: MethodId| self.program[self.program[id].class].name.is_empty();
        let mains: Vec<_> = methods().filter(|(id, it)| it.name.text == "main" && takes_words(*id)).collect();
        // The `main` of a finished instance must be free, or be the entry itself.
        let rival = |id: &MethodId| in_loose_class(*id) || self.program[self.program[*id].class].name == "Main";
        chosen.extend(loose);
        if chosen.is_empty() {
            let is_bare = |(id, it): &(MethodId, &tree::Method)| {
                let can_start =
                    self.program[*id].result == Type::VOID && it.body.is_some() && !it.modifiers.has("private");
                it.name.text == "main" && it.parameters.is_empty() && (in_loose_class(*id) || can_start)
            };
            let bare = methods().filter(is_bare).min_by_key(|(id, _)| !in_loose_class(*id));
            let classic = mains.iter().min_by_key(|(id, _)| self.program[self.program[*id].class].outer.is_some());
            chosen.extend(classic.or(bare.as_ref()).map(|(id, _)| *id));
        } else if rival(&chosen[0]) {
            let home = self.program[chosen[0]].class;
            let rivals: Vec<_> = mains
                .iter()
                .map(|it| it.0)
                .filter(|id| self.program[*id].class == home && !chosen.contains(id))
                .collect();
            chosen.extend(rivals);
        }
        let malformed = mains.iter().find(|(id, _)| {
            chosen.contains(id)
                && (self.program[*id].result != Type::VOID
                    || !self.program[*id].is_static()
                    || !(self.program[*id].access == Access::Public || in_loose_class(*id)))
        });
        self.program.unfit_main = malformed.map(|(_, main)| main.name.span);
        if let Some(id) = needs_arguments {
            self.error(
                self.program[id].span,
                "The `@MAIN` method cannot have parameters",
                "Declare them as variables, with placeholders as values.",
            );
        }
        if let [first, second, ..] = chosen[..] {
            let hint = "Keep one: statements outside methods, a `@MAIN` method, or `main`. \
                A variable that methods share needs `static`.";
            let diagnostic = Diagnostic::new(self.program[second].span, "This program has two places to start", hint);
            self.report(diagnostic.with_label(self.program[first].span, "this is the other one"));
        }
        self.program.entry = chosen.first().copied().filter(|_| malformed.is_none());
        match self.program.entry.filter(|id| self.has_objects() && !self.program[*id].is_static()) {
            // It is proved for any object.
            Some(_) if self.program.proves_objects() => self.program.entry = None,
            Some(entry) => self.make_entry_object(entry),
            None => {}
        }
    }

    /// As Java 25 does for a `main` that is not static.
    fn make_entry_object(&mut self, entry: MethodId) {
        let class = self.program[entry].class;
        let name = tree::Name { text: self.program[class].name.clone(), span: self.program[entry].span.unseen() };
        let place = Place { class: Some(class), ..Place::default() };
        let object = self.at(place, |checker| {
            let made = checker.instantiate(Made::of(checker.program[class].ty), &name, Vec::new(), name.span);
            checker.settled(made)
        });
        self.program.objects.iter_mut().for_each(|objects| objects.entry_object = Some(object.clone()));
    }
}
