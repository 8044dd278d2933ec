//! What the solver says about a formula.

use num_bigint::BigInt;

#[derive(Clone, Debug, PartialEq)]
pub enum Found {
    Impossible,
    /// The values of the probes. Truth values are 0 and 1.
    Model(Vec<Option<BigInt>>),
    Unknown,
}
