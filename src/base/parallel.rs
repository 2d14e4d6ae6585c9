//! Work on all cores, with results that do not depend on how many there are.

use rayon::prelude::*;

/// Keeps the order, and starts no thread for a single item.
pub fn map_in_parallel<T: Send, R: Send>(items: Vec<T>, step: impl Fn(T) -> R + Sync) -> Vec<R> {
    if items.len() < 2 {
        return items.into_iter().map(step).collect();
    }
    items.into_par_iter().with_max_len(1).map(&step).collect()
}
