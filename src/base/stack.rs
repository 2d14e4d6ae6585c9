//! Recursion that is safe on any thread, however deep the input.

const RED_ZONE: usize = 128 * 1024;
const SEGMENT: usize = 16 * 1024 * 1024;

/// Runs `step`, on a new stack segment if the current one is nearly used up.
#[inline]
pub fn grow<R>(step: impl FnOnce() -> R) -> R {
    grow_if(true, step)
}

/// As [`grow`], for a walk that knows when it is only a few dozen frames deep.
#[inline]
pub fn grow_if<R>(may_be_deep: bool, step: impl FnOnce() -> R) -> R {
    if !may_be_deep || stacker::remaining_stack().is_some_and(|left| left >= RED_ZONE) {
        step()
    } else {
        on_new_segment(step)
    }
}

#[cold]
#[inline(never)]
fn on_new_segment<R>(step: impl FnOnce() -> R) -> R {
    stacker::grow(SEGMENT, step)
}
