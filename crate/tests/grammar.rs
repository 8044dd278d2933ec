//! Seeded random programs from a grammar. In a template, `#X` stands for the rule X, and `@` for a new name.

use tracewright::generate::Random;

/// A letter, its templates, how many of the first are used at the depth limit, and the rule that is used if none is.
pub type Rules = (char, &'static [&'static str], usize, Option<char>);

pub fn expand(template: &str, rules: &[Rules], depth: u32, seed: u64) -> String {
    grow(template, rules, depth, &mut Random::new(seed, 0), &mut 0)
}

fn grow(template: &str, rules: &[Rules], depth: u32, random: &mut Random, names: &mut u32) -> String {
    *names += 1;
    // `//@` is JML.
    let template = template.replace("/*@", "/*\0").replace('@', &format!("v{names}")).replace('\0', "@");
    let mut pieces = template.split('#');
    let mut text = pieces.next().unwrap().to_string();
    for piece in pieces {
        let find = |letter: char| rules.iter().find(|rule| rule.0 == letter).unwrap();
        let (_, all, shallow, instead) = find(piece.chars().next().unwrap());
        let options = if depth == 0 || random.index(4) == 0 {
            instead.map_or(&all[..*shallow], |letter| find(letter).1)
        } else {
            all
        };
        text +=
            &(grow(options[random.index(options.len())], rules, depth.saturating_sub(1), random, names) + &piece[1..]);
    }
    text
}
