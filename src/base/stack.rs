//! Recursion that is safe on any thread, however deep the input.

const RED_ZONE: usize = 128 * 1024;
const SEGMENT: usize = 16 * 1024 * 1024;

/// Runs `step`, on a new stack segment if the current one is nearly used up.
#[inline]
pub fn grow<R>(step: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(RED_ZONE, SEGMENT, step)
}
