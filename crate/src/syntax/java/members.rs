//! The grammar of files, classes and their members.

use super::Rules;
use crate::syntax::{
    Token,
    expression::{arguments, initializer},
    grammar::{
        Part, Rule, TYPE_BRACKET, between, dimensions, dotted_name, fixed, fixed_among, list, list_after, name,
        sequence, terminated, type_name,
    },
    jml::{HELPER, MODEL, NON_NULL, NULLABLE, PURE},
    tree::*,
};
use chumsky::prelude::*;
use std::rc::Rc;

const MODIFIERS: &[&str] = &[
    "public",
    "private",
    "protected",
    "static",
    "final",
    "native",
    "strictfp",
    "abstract",
    "default",
    "transient",
    "sealed",
    "non-sealed",
    PURE,
    MODEL,
    HELPER,
    NULLABLE,
    NON_NULL,
];

fn type_parameters<'a>() -> Rule<'a, Vec<TypeParameter>> {
    let bounds = fixed("extends").ignore_then(type_name().separated_by(fixed("&")).at_least(1).collect()).or_not();
    let parameter =
        name().then(bounds).map(|(name, bounds)| TypeParameter { name, bounds: bounds.unwrap_or_default() });
    between(TYPE_BRACKET, list(parameter.boxed(), 1), ">").or_not().map(Option::unwrap_or_default).boxed()
}

impl<'a> Rules<'a> {
    pub(super) fn any_item(&self) -> Rule<'a, Item> {
        let path = name().or(fixed_among(&["*"])).separated_by(fixed(".")).at_least(1).collect();
        let import = fixed("import")
            .ignore_then(fixed("static").or_not())
            .then(path)
            .map(|(is_static, path)| ItemKind::Import { is_static: is_static.is_some(), path });
        let module = fixed("import").then(just(Token::Identifier("module"))).ignore_then(dotted_name()).map(|module| {
            let everything = Name { text: "*".into(), span: module.span };
            ItemKind::Import { is_static: false, path: vec![module, everything] }
        });
        choice([
            terminated(module.boxed()),
            terminated(fixed("package").ignore_then(dotted_name()).map(ItemKind::Package).boxed()),
            terminated(import.boxed()),
            self.class().map(ItemKind::Class).boxed(),
            self.method().map(|method| ItemKind::Method(Rc::new(method))).boxed(),
            fixed("static").ignore_then(self.block()).map(ItemKind::Initializer).boxed(),
            self.statement.clone().map(ItemKind::Statement).boxed(),
        ])
        .labelled(Part::Statement.label())
        .map_with(|kind, extra| Item { kind, span: extra.span() })
        .boxed()
    }

    pub(super) fn class_body(&self) -> Rule<'a, Vec<Item>> {
        between("{", sequence(self.item.clone()), "}")
    }

    fn enum_body(&self) -> Rule<'a, (Vec<EnumConstant>, Vec<Item>)> {
        let constant = group((name(), arguments(self.expression.clone()).or_not(), self.class_body().or_not()));
        let constant = constant.map_with(|(name, arguments, body), extra| EnumConstant {
            name,
            arguments: arguments.unwrap_or_default(),
            body,
            span: extra.span(),
        });
        let constants = constant.boxed().separated_by(fixed(",")).allow_trailing().collect();
        let members = fixed(";").ignore_then(sequence(self.item.clone())).or_not().map(Option::unwrap_or_default);
        between("{", constants.then(members).boxed(), "}")
    }

    pub(super) fn class(&self) -> Rule<'a, Rc<Class>> {
        let nothing = || empty().map(|()| Vec::new()).boxed();
        let body = self.class_body().map(|members| (Vec::new(), members)).boxed();
        let permits = just(Token::Identifier("permits")).ignore_then(list(type_name(), 1)).or_not().boxed();
        let header = (list_after("extends", type_name()), list_after("implements", type_name()), permits);
        let header = group(header).boxed();
        let named = name().then(type_parameters()).boxed();
        let rest = |word, kind, components: Rule<'a, Vec<Parameter>>, body: Rule<'a, _>| {
            group((fixed(word).to(kind), named.clone(), components, header.clone(), body)).boxed()
        };
        let kinds = choice([
            rest("class", ClassKind::Class, nothing(), body.clone()),
            rest("interface", ClassKind::Interface, nothing(), body.clone()),
            rest("enum", ClassKind::Enum, nothing(), self.enum_body()),
            rest("record", ClassKind::Record, self.parameters(), body),
        ]);
        self.modifiers()
            .then(kinds)
            .map(|(modifiers, (kind, (name, type_parameters), components, header, (constants, members)))| {
                let (extends, implements, permits) = header;
                let permits = permits.unwrap_or_default();
                Rc::new(Class {
                    modifiers,
                    kind,
                    name,
                    type_parameters,
                    components,
                    extends,
                    implements,
                    permits,
                    constants,
                    members,
                })
            })
            .boxed()
    }

    pub(super) fn modifiers(&self) -> Rule<'a, Modifiers> {
        let arguments = between("(", list(initializer(self.expression.clone()), 0), ")");
        let annotation =
            fixed("@").ignore_then(name()).then(arguments.or_not()).map_with(|(name, arguments), extra| Annotation {
                name,
                arguments: arguments.unwrap_or_default(),
                span: extra.span(),
            });
        let keyword = fixed_among(MODIFIERS).then_ignore(fixed_among(&[":", "->"]).not());
        let modifier = keyword.map(Ok).or(annotation.map(Err));
        let add = |mut modifiers: Modifiers, modifier: Result<Name, Annotation>| {
            match modifier {
                Ok(keyword) if keyword.text == PURE => modifiers.is_pure = true,
                Ok(keyword) if keyword.text == MODEL => modifiers.is_model = true,
                Ok(keyword) if keyword.text == HELPER => modifiers.is_helper = true,
                Ok(keyword) if keyword.text == NULLABLE => modifiers.nullable = Some(keyword.span),
                Ok(keyword) if keyword.text == NON_NULL => modifiers.is_non_null = true,
                Ok(keyword) => modifiers.keywords.push(keyword),
                Err(annotation) => modifiers.annotations.push(annotation),
            }
            modifiers
        };
        empty().map(|()| Modifiers::default()).foldl(modifier.repeated(), add).boxed()
    }

    pub(super) fn parameter(&self) -> Rule<'a, Parameter> {
        group((self.modifiers(), type_name(), fixed("...").or_not(), name(), dimensions()))
            .map(|(modifiers, mut ty, dots, name, dimensions)| {
                ty.dimensions += dimensions + usize::from(dots.is_some());
                Parameter { modifiers, ty, variadic: dots.is_some(), name }
            })
            .boxed()
    }

    fn parameters(&self) -> Rule<'a, Vec<Parameter>> {
        between("(", list(self.parameter(), 0), ")")
    }

    fn method(&self) -> Rule<'a, Method> {
        let throws = list_after("throws", dotted_name());
        let body = self.block().map(Some).or(fixed_among(&[";"]).map(|_| None));
        let ordinary = group((type_name(), name(), self.parameters(), dimensions(), throws.clone(), body.boxed()));
        let ordinary = ordinary.map(|(result, name, parameters, dimensions, throws, body)| {
            let result = TypeName { dimensions: result.dimensions + dimensions, ..result };
            (Some(result), name, Some(parameters), throws, body)
        });
        let head = group((name(), self.parameters().or_not(), throws)).boxed();
        // A call with a mistake in it must not be explained as a constructor.
        let is_constructor = head.clone().then(fixed("{")).not().not();
        let constructor = is_constructor.ignore_then(head).then(self.block());
        let constructor =
            constructor.map(|((name, parameters, throws), body)| (None, name, parameters, throws, Some(body)));
        let contract = self.contract_clause().repeated().collect().boxed();
        group((contract, self.modifiers(), type_parameters(), ordinary.boxed().or(constructor.boxed())))
            .map(|(contract, modifiers, type_parameters, (result, name, parameters, throws, body))| Method {
                contract,
                modifiers,
                type_parameters,
                result,
                name,
                is_compact: parameters.is_none(),
                parameters: parameters.unwrap_or_default(),
                throws,
                body,
            })
            .boxed()
    }
}
