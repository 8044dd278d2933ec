//! The sentences that students read, from the Fluent files in `locales/`.
//!
//! In come the name of a message and its arguments, through [`text!`]; out comes plain text, in which backquotes mark
//! code. The name is always a literal, so that a test can find missing and unused messages. A native program has the
//! files and Fluent built in. In the browser both are JavaScript (`www/words.js`), since each of the four WebAssembly
//! binaries would otherwise carry them. Start at the macro.

#[cfg(all(feature = "web", target_arch = "wasm32"))]
#[path = "browser.rs"]
mod catalogue;
#[cfg(not(all(feature = "web", target_arch = "wasm32")))]
#[path = "built_in.rs"]
mod catalogue;

pub use catalogue::format;

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// `text!("enter-line")` is a `&'static str`, and `text!("line-runs", line = 3_u32)` a `String`.
macro_rules! text {
    ($name:literal) => {
        $crate::words::kept($crate::words::format($name, &[]))
    };
    ($name:literal, $($key:ident = $value:expr),+ $(,)?) => {{
        use $crate::words::AsArgument;
        $crate::words::format($name, &[$((stringify!($key), $value.as_argument())),+])
    }};
}
pub(crate) use text;

#[derive(Clone, Copy)]
pub enum Argument<'a> {
    Text(&'a str),
    /// It selects a plural form.
    Number(f64),
}

pub trait AsArgument {
    fn as_argument(&self) -> Argument<'_>;
}

impl AsArgument for str {
    fn as_argument(&self) -> Argument<'_> {
        Argument::Text(self)
    }
}

impl AsArgument for bool {
    fn as_argument(&self) -> Argument<'_> {
        Argument::Text(if *self { "yes" } else { "no" })
    }
}

macro_rules! numbers {
    ($($ty:ty),*) => {$(
        impl AsArgument for $ty {
            fn as_argument(&self) -> Argument<'_> {
                Argument::Number(*self as f64)
            }
        }
    )*};
}
numbers!(u32, u64, usize);

/// Keeps one copy for good, so it is only for texts of which there are few.
pub fn kept(text: String) -> &'static str {
    static ALL: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut all = ALL.lock().unwrap_or_else(PoisonError::into_inner);
    all.get(&*text).copied().unwrap_or_else(|| {
        let text = &*text.leak();
        all.insert(text);
        text
    })
}

/// As in "a and b and c".
pub fn all_of(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().reduce(|first, second| text!("list-and", first = first, second = second)).unwrap_or_default()
}

/// The sentence, and after it those remarks that apply.
pub fn with_remarks(sentence: &str, remarks: &[(bool, &str)]) -> String {
    let remarks = remarks.iter().filter(|(applies, _)| *applies).map(|(_, remark)| *remark);
    std::iter::once(sentence).chain(remarks).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_selects_its_plural_and_is_written_in_digits_only() {
        assert_eq!(text!("memory-hidden-calls", count = 1_u32), "1 more call");
        assert_eq!(text!("memory-hidden-calls", count = 1_234_567_u32), "1234567 more calls");
    }

    #[test]
    fn an_argument_stays_as_it_is() {
        assert_eq!(text!("value-gives", result = "{ $line } <b>"), "Your value gives `{ $line } <b>`.");
    }

    #[test]
    fn a_fixed_text_is_kept_once() {
        assert!(std::ptr::eq(text!("enter-line"), text!("enter-line")));
    }

    #[test]
    fn lists_and_remarks_are_joined() {
        assert_eq!(all_of(["a", "b", "c"].map(String::from)), "a and b and c");
        assert_eq!(with_remarks("Go.", &[(false, "No."), (true, "Now.")]), "Go. Now.");
    }
}
