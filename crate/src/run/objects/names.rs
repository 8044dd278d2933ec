//! The names of classes as the JVM gives them, for `getName` and for the messages of exceptions.

use crate::program::{Access, Class, Constant, Nesting, Program, Type};

/// `None` for a class that the JDK has under another name, or makes up while it runs.
pub(super) fn binary_name(program: &Program, ty: Type) -> Option<String> {
    let element = Type::of(ty.base);
    let letter = match element {
        Type::BOOLEAN => "Z".into(),
        Type::LONG => "J".into(),
        _ if element.is_primitive() => element.to_string()[..1].to_uppercase(),
        _ => {
            let class = &program[program.class_of(element)?];
            let is_known =
                class.nesting != Nesting::Lambda && (!class.is_in_library() || class.access == Access::Public);
            let name = if is_known { class.binary_name.clone() } else { name_in_jdk(program, class)? };
            if ty.is_array() { format!("L{name};") } else { name }
        }
    };
    Some("[".repeat(ty.dimensions.into()) + &letter)
}

/// A hidden class of the library can give it in a constant.
fn name_in_jdk(program: &Program, class: &Class) -> Option<String> {
    let field = class.fields.iter().map(|field| &program[*field]).find(|field| field.name == "NAME_IN_JDK")?;
    let Constant::Text(name) = field.constant.as_ref()?.constant()? else { return None };
    Some(crate::run::to_utf8(name))
}

pub(super) fn simple_name(program: &Program, ty: Type) -> String {
    let class = program.class_of(Type::of(ty.base)).map(|class| &program[class]);
    if let Some(name) = class.filter(|_| !ty.is_array()).and_then(|class| name_in_jdk(program, class)) {
        return name.rsplit('$').next().unwrap_or_default().into();
    }
    if class.is_some_and(|class| class.nesting == Nesting::Anonymous && !class.is_in_library()) {
        String::new()
    } else {
        program.type_name(ty)
    }
}

fn home(program: &Program, ty: Type) -> &'static str {
    match program.class_of(Type::of(ty.base)).map(|class| &program[class]) {
        Some(class) if !class.is_in_library() => "unnamed module of loader 'app'",
        Some(class) if class.binary_name.starts_with("java.awt") => "module java.desktop of loader 'bootstrap'",
        _ => "module java.base of loader 'bootstrap'",
    }
}

pub(super) fn failed_cast(program: &Program, own: Type, wanted: Type) -> Option<String> {
    let from = binary_name(program, own)?;
    let to = binary_name(program, wanted)?;
    let homes = match [own, wanted].map(|ty| home(program, ty)) {
        [one, other] if one == other => format!("{from} and {to} are in {one}"),
        [one, other] => format!("{from} is in {one}; {to} is in {other}"),
    };
    Some(format!("class {from} cannot be cast to class {to} ({homes})"))
}
