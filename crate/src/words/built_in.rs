//! The catalogue inside a native program.

use super::Argument;
use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};
use std::sync::LazyLock;

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales-en.rs"));

static BUNDLE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent("en".parse().into_iter().collect());
    // The marks of direction around an argument would end up in code that students copy.
    bundle.set_use_isolating(false);
    for (_, source) in FILES {
        let resource = FluentResource::try_new(source.to_string()).unwrap_or_else(|(readable, _)| readable);
        bundle.add_resource_overriding(resource);
    }
    bundle
});

/// A missing message shows as its name.
pub fn format(name: &str, arguments: &[(&str, Argument)]) -> String {
    let Some(pattern) = BUNDLE.get_message(name).and_then(|message| message.value()) else { return name.into() };
    let mut values = FluentArgs::new();
    for (key, argument) in arguments {
        match *argument {
            Argument::Text(text) => values.set(*key, text),
            Argument::Number(number) => values.set(*key, number),
        }
    }
    BUNDLE.format_pattern(pattern, Some(&values), &mut Vec::new()).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_file_is_well_formed() {
        for (name, source) in FILES {
            assert_eq!(FluentResource::try_new(source.to_string()).err().map(|(_, errors)| errors), None, "{name}");
        }
    }
}
