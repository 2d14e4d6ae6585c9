//! Work on all cores, with results that do not depend on how many there are.

use rayon::prelude::*;

/// Keeps the order, and starts no thread for a single item.
pub fn map_in_parallel<T: Send, R: Send>(items: Vec<T>, step: impl Fn(T) -> R + Sync) -> Vec<R> {
    if items.len() < 2 {
        return items.into_iter().map(step).collect();
    }
    items.into_par_iter().with_max_len(1).map(&step).collect()
}

/// Runs `here` on this thread, and `elsewhere` on another if the work `is_large`.
pub fn alongside<R>(
    is_large: bool,
    elsewhere: impl FnOnce() + Send,
    here: impl FnOnce() -> R,
) -> R {
    if !is_large {
        elsewhere();
        return here();
    }
    rayon::in_place_scope(|scope| {
        scope.spawn(|_| elsewhere());
        here()
    })
}
