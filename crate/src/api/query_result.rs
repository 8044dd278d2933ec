//! What a query came to. An answer carries it as a word, since that is in the command line's JSON.

macro_rules! query_results {
    ($($(#[$doc:meta])* $result:ident $word:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum QueryResult { $($(#[$doc])* $result),* }

        impl QueryResult {
            /// As it stands in [`Answer::result`](super::Answer::result).
            pub fn word(self) -> &'static str {
                match self { $(Self::$result => $word),* }
            }

            pub(super) fn from_word(word: &str) -> Option<Self> {
                match word {
                    $($word => Some(Self::$result),)*
                    _ => None,
                }
            }
        }
    };
}

query_results! {
    Assumed "assumed",
    Cancelled "cancelled",
    /// What was captured is just what the code does.
    Exact "exact",
    /// What was captured may allow more than the code does.
    Approximation "approximation",
    Holds "true",
    Fails "false",
    Unreachable "unreachable",
    Unknown "unknown",
    Repaired "repaired",
    NoRepair "none",
}
