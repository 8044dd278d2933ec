//! The class library that is written in Java, in `crate/prelude`. A file is parsed when it is first needed.

use crate::syntax::{self, Diagnostic, Lines, Span, tree};
use std::{cell::RefCell, collections::HashMap, rc::Rc};

struct File {
    package: &'static str,
    classes: &'static [&'static str],
    text: &'static str,
}

fn files() -> &'static [File] {
    if crate::extent::is_full() { include!(concat!(env!("OUT_DIR"), "/prelude.rs")) } else { &[] }
}

/// The room that each file has among the spans.
const FILE_SPACE: u32 = 1 << 17;

thread_local!(static PARSED: RefCell<HashMap<usize, Vec<tree::Item>>> = RefCell::default());

pub(super) fn class_names() -> impl Iterator<Item = &'static str> {
    files().iter().flat_map(|file| file.classes).copied()
}

pub(super) fn package_of(class: &str) -> Option<&'static str> {
    files().iter().find(|file| file.classes.contains(&class)).map(|file| file.package)
}

/// Whether the JDK's class has a member of this name that ours may lack. The members of `*` are its other classes.
pub(super) fn is_in_jdk(class: &str, name: &str) -> bool {
    let names = if crate::extent::is_full() { include_str!("../../prelude/names-in-jdk.txt") } else { "" };
    let mut rows = names.lines().map(|row| row.split(' '));
    rows.any(|mut row| row.next() == Some(class) && row.any(|known| known == name))
}

pub(super) fn class(name: &str) -> Result<Option<Rc<tree::Class>>, Vec<Diagnostic>> {
    let Some(position) = files().iter().position(|file| file.classes.contains(&name)) else { return Ok(None) };
    PARSED.with_borrow_mut(|parsed| {
        if let std::collections::hash_map::Entry::Vacant(entry) = parsed.entry(position) {
            let start = Span::LIBRARY + position as u32 * FILE_SPACE;
            entry.insert(syntax::parse_unseen(files()[position].text, |span| span.shifted(start))?);
        }
        Ok(parsed[&position].iter().find_map(|item| match &item.kind {
            tree::ItemKind::Class(class) if class.name.text == name => Some(class.clone()),
            _ => None,
        }))
    })
}

/// The first class of the file that has this span, and the line.
pub(super) fn locate(span: Span) -> Option<(&'static str, u32)> {
    let offset = span.start.checked_sub(Span::LIBRARY)?;
    let file = files().get((offset / FILE_SPACE) as usize)?;
    Some((file.classes.first()?, Lines::new(file.text).line(offset % FILE_SPACE)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_file_fits_its_room_and_no_name_stands_twice() {
        assert!(files().iter().all(|file| file.text.len() < FILE_SPACE as usize));
        assert_eq!(class_names().collect::<std::collections::HashSet<_>>().len(), class_names().count());
    }
}
