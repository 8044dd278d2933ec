//! Counts the memory that a run's values hold, and numbers its arrays and objects.

use super::ending::{Fault, Limit, MAX_MEMORY_BYTES, Outcome};
use std::cell::Cell;

thread_local! {
    static IN_USE: Cell<usize> = const { Cell::new(0) };
    static CEILING: Cell<usize> = const { Cell::new(MAX_MEMORY_BYTES) };
    /// The serial number of the next array or object. Unlike an address, it is the same when a run is repeated.
    pub(super) static NEXT_SERIAL: Cell<u32> = const { Cell::new(0) };
}

/// What an object costs before its contents.
const HEADER: usize = 64;

/// A share of the memory limit, given back when it is dropped.
#[derive(Debug)]
pub(super) struct Charge(usize);

/// Fails if `count` more things of `size` bytes would exceed the limit. Call it before allocating them.
pub(super) fn require_room(count: usize, size: usize) -> Outcome<()> {
    if count.saturating_mul(size).saturating_add(IN_USE.get()) > CEILING.get() {
        return Err(Box::new(Fault::Limit(Limit::Memory)));
    }
    Ok(())
}

pub(super) fn room() -> usize {
    CEILING.get().saturating_sub(IN_USE.get())
}

/// A run gets the whole limit, whatever other runs still hold.
pub(super) fn with_all_the_room<T>(run: impl FnOnce() -> T) -> T {
    let earlier = CEILING.replace(IN_USE.get() + MAX_MEMORY_BYTES);
    let result = run();
    CEILING.set(earlier);
    result
}

/// More room for this run, in place of what an observer holds on to.
pub(super) fn grant(bytes: usize) {
    CEILING.set(CEILING.get().saturating_add(bytes));
}

pub(super) fn take_serial() -> u32 {
    NEXT_SERIAL.replace(NEXT_SERIAL.get().wrapping_add(1))
}

impl Charge {
    pub fn new(bytes: usize) -> Self {
        IN_USE.set(IN_USE.get() + bytes + HEADER);
        Self(bytes + HEADER)
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        IN_USE.set(IN_USE.get() - self.0);
    }
}
