//! Method references, such as `String::length` and `ArrayList::new`.

use super::{Argument, Callee, Candidate, FunctionForm, Made, Site, Via, overloads::Choice};
use crate::program::check::{Checker, invalid};
use crate::program::{ClassId, Expr, ExprKind, FieldId, LocalId, ObjectOp, Type};
use crate::syntax::{Span, tree};

impl Checker {
    /// `None` after an error.
    pub(super) fn reference_form<'w>(&mut self, before: &tree::Expr, name: &'w tree::Name) -> Option<FunctionForm<'w>> {
        let site = match self.type_before(before) {
            Some(Type::ERROR) => return None,
            Some(ty) if name.text == "new" => return Some(FunctionForm::Constructor(ty)),
            Some(ty) => self.site_of_type(ty, Via::Class),
            None => self.site_before(before)?,
        };
        if self.candidates(&site, name, Type::INT).is_empty() {
            self.unknown_method(&site, name);
            return None;
        }
        Some(FunctionForm::Method(site, name))
    }

    fn takes_object(&self, candidate: &Candidate) -> bool {
        match candidate.callee {
            Callee::Method(method) => !self.program[method].is_static(),
            Callee::BuiltIn { takes_object, .. } => takes_object,
        }
    }

    /// Whether the first parameter of the function is the object for this method.
    fn is_unbound(&self, site: &Site, candidate: &Candidate) -> bool {
        matches!(site.via, Via::Class) && self.takes_object(candidate)
    }

    pub(super) fn could_take(&mut self, site: &Site, name: &tree::Name, count: usize) -> bool {
        self.candidates(site, name, Type::INT).iter().any(|candidate| {
            let own = candidate.signature.parameters.len() + usize::from(self.is_unbound(site, candidate));
            own == count || candidate.signature.variadic && own <= count + 1
        })
    }

    pub(super) fn only_candidate(&mut self, site: &Site, name: &tree::Name) -> Option<Candidate> {
        let [only] = self.candidates(site, name, Type::INT).try_into().ok()?;
        Some(only).filter(|only: &Candidate| !only.signature.variadic && only.type_parameters.is_empty())
    }

    /// A name with no overloads tells what the function's parameters have to be.
    pub(super) fn learn_from_reference(&mut self, site: &Site, name: &tree::Name, parameters: &[Type]) {
        let Some(only) = self.only_candidate(site, name) else { return };
        let object = site.ty.filter(|_| self.is_unbound(site, &only));
        for (given, wanted) in parameters.iter().zip(object.into_iter().chain(only.signature.parameters)) {
            // With nothing else to go by, a primitive parameter asks for its box.
            let wanted =
                if self.is_unknown(*given) && !self.is_anchored(*given) { self.program.boxed(wanted) } else { wanted };
            if !self.is_proper(*given) && wanted.is_reference() {
                self.succeeds(|checker| checker.is_unchecked_subtype(*given, wanted));
            }
        }
    }

    /// The object before `::` is evaluated once, where the reference stands, and kept in a field.
    pub(super) fn keep_receiver(&mut self, site: &mut Site, class: ClassId, this: LocalId) -> Option<(FieldId, Expr)> {
        let Via::Object(object) = &mut site.via else { return None };
        let ty = object.ty;
        let span = object.span;
        let field = self.add_field(class, &tree::Name { text: String::new(), span: span.unseen() }, ty);
        let kept = ObjectOp::Field(self.local(this, span.unseen()), field).typed(ty, span.unseen());
        Some((field, ObjectOp::NonNull(std::mem::replace(object, kept)).typed(ty, span)))
    }

    fn as_arguments(&self, parameters: &[LocalId], span: Span) -> Vec<Argument<'static>> {
        parameters.iter().map(|local| Argument::Done(self.local(*local, span.unseen()))).collect()
    }

    /// Whether the overload that these arguments choose takes an object.
    fn choice_takes_object(&mut self, site: &Site, name: &tree::Name, arguments: &[Argument]) -> Option<bool> {
        let candidates = self.candidates(site, name, Type::INT);
        let Choice::Found(index, _) = self.choose(&candidates, arguments) else { return None };
        Some(self.takes_object(&candidates[index]))
    }

    pub(super) fn referenced_call(
        &mut self,
        site: Site,
        name: &tree::Name,
        parameters: &[LocalId],
        span: Span,
    ) -> Argument<'static> {
        let all = self.as_arguments(parameters, span);
        let with_all = self.choice_takes_object(&site, name, &all);
        if matches!(site.via, Via::Object(_)) && with_all == Some(false) {
            let hint = "Write the name of its class before `::`.";
            return Argument::Done(self.error(name.span, format!("The method `{}` is static", name.text), hint));
        }
        let Some((on_first, rest)) = self.site_of_first(&site, parameters, span) else {
            return self.invoke_at(site, name, &[], all, span);
        };
        let rest = self.as_arguments(rest, span);
        match (with_all, self.choice_takes_object(&on_first, name, &rest)) {
            (Some(false), Some(true)) => {
                let title = format!("Both a static method `{}` and one of the first argument fit here", name.text);
                Argument::Done(self.error(name.span, title, "Write a lambda, to say which one you mean."))
            }
            (_, Some(true)) => self.invoke_at(on_first, name, &[], rest, span),
            _ => self.invoke_at(site, name, &[], all, span),
        }
    }

    /// If the first parameter can be the object: its site, and the other parameters.
    fn site_of_first<'p>(
        &mut self,
        site: &Site,
        parameters: &'p [LocalId],
        span: Span,
    ) -> Option<(Site, &'p [LocalId])> {
        let named = site.ty.filter(|_| matches!(site.via, Via::Class))?;
        let (first, rest) = parameters.split_first()?;
        let object = self.local(*first, span);
        if !self.is_unchecked_subtype(object.ty, named) {
            return None;
        }
        let raw_class = self.program.class_of(named).filter(|_| self.is_raw(named));
        let ty = raw_class.map_or(named, |class| self.view(object.ty, class));
        Some((self.site_of_object(Expr { ty, ..object }), rest))
    }

    pub(super) fn referenced_creation(&mut self, ty: Type, parameters: &[LocalId], span: Span) -> Argument<'static> {
        let name = tree::Name { text: self.program.type_name(ty), span };
        let mut arguments = self.as_arguments(parameters, span);
        if !ty.is_array() {
            let made = Made {
                is_diamond: self.is_raw(ty)
                    && self
                        .program
                        .class_of(ty)
                        .is_some_and(|it| self.program[it].type_parameters.len() > self.program[it].outer_parameters),
                ..Made::of(ty)
            };
            return self.instantiate(made, &name, arguments, span.unseen());
        }
        self.forbid_generic_array(ty, span);
        let size = arguments.pop().filter(|_| arguments.is_empty()).map(|size| self.pass(size, Type::INT));
        Argument::Done(match size {
            Some(size) if size.ty.is_error() => invalid(span),
            Some(size) => Expr::new(ExprKind::NewArray(vec![size]), ty, span.unseen()),
            None => self.error(span, "A new array takes one argument, its length", "Write a lambda instead."),
        })
    }
}
