//! Work on all cores, with results that do not depend on how many there are.

use rayon::prelude::*;
use std::cell::Cell;
use std::ops::Range;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

thread_local!(static IS_ENLISTED: Cell<bool> = const { Cell::new(false) });

/// Has this thread work beside the others, once there is work to share, and not just wait for
/// them. It then belongs to the pool for good, so only the owner of the process may ask this.
pub fn enlist_this_thread() {
    IS_ENLISTED.set(true);
}

fn start_workers() {
    if IS_ENLISTED.take() {
        // A pool that is there already serves as well.
        let _ = rayon::ThreadPoolBuilder::new().use_current_thread().build_global();
    }
}

/// Keeps the order, and starts no thread for a single item.
pub fn map_in_parallel<T: Send, R: Send>(items: Vec<T>, step: impl Fn(T) -> R + Sync) -> Vec<R> {
    map_in_parallel_if(true, items, step)
}

/// As [`map_in_parallel`], if the work `is_large`.
pub fn map_in_parallel_if<T: Send, R: Send>(
    is_large: bool,
    items: Vec<T>,
    step: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    if !is_large || items.len() < 2 {
        return items.into_iter().map(step).collect();
    }
    start_workers();
    // A bridge hands the items out from first to last, which `shares` counts on.
    let numbered = items.into_iter().enumerate().par_bridge();
    in_order(numbered.map(|(place, item)| (place, step(item))).collect())
}

fn in_order<R>(mut numbered: Vec<(usize, R)>) -> Vec<R> {
    numbered.sort_by_cached_key(|(place, _)| *place);
    numbered.into_iter().map(|(_, result)| result).collect()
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
    start_workers();
    rayon::in_place_scope(|scope| {
        scope.spawn(|_| elsewhere());
        here()
    })
}

/// Consecutive runs of `items`, by their bytes of source. The last runs are the shortest, so that
/// the cores finish together. The number of cores plays no part, so the work counted is the same
/// on every machine.
pub fn shares<T>(items: &[T], bytes: impl Fn(&T) -> usize) -> Vec<Range<usize>> {
    const SHORTEST: usize = 3 * 1024;
    let mut left: usize = items.iter().map(&bytes).sum();
    // Runs remember nothing of each other, so their number grows only as the root of the size.
    let longest = (left * SHORTEST).isqrt().max(SHORTEST);
    let (mut shares, mut room) = (Vec::<Range<usize>>::new(), 0);
    for (place, size) in items.iter().map(bytes).enumerate() {
        match shares.last_mut() {
            Some(share) if room > size / 2 || left < SHORTEST => share.end = place + 1,
            _ => {
                shares.push(place..place + 1);
                room = (left / 4).clamp(SHORTEST, longest);
            }
        }
        (room, left) = (room.saturating_sub(size), left - size);
    }
    shares
}

/// What a job of [`when_ready`] can see of the others, and tell them.
pub struct Board<'a, T> {
    posted: &'a [OnceLock<T>],
    post: &'a dyn Fn(T),
}

impl<T> Board<'_, T> {
    pub fn posted_by(&self, place: usize) -> Option<&T> {
        self.posted[place].get()
    }

    /// Lets the jobs that need this one start. Each job must post, and only its first post counts.
    pub fn post(&self, news: T) {
        (self.post)(news);
    }
}

/// Runs `step` for each place in `needs`, as soon as the places that it needs have posted.
pub fn when_ready<T: Send + Sync, R: Send>(
    needs: &[Vec<usize>],
    step: impl Fn(usize, &Board<T>) -> R + Sync,
) -> Vec<R> {
    if let [_] = needs {
        return vec![step(0, &Board { posted: &[], post: &drop })];
    }
    let mut users = vec![Vec::new(); needs.len()];
    for (user, needed) in needs.iter().enumerate() {
        needed.iter().for_each(|&place| users[place].push(user));
    }
    let waiting = needs.iter().map(|needed| AtomicUsize::new(needed.len())).collect();
    let posted = needs.iter().map(|_| OnceLock::new()).collect();
    let (finished, results) = std::sync::mpsc::channel();
    let step = |place, board: &Board<T>| drop(finished.send((place, step(place, board))));
    let jobs = Jobs { users, waiting, posted, step };
    start_workers();
    rayon::in_place_scope_fifo(|scope| {
        let ready = (0..needs.len()).filter(|&place| needs[place].is_empty());
        ready.for_each(|place| jobs.start(place, scope));
    });
    in_order(results.try_iter().collect())
}

struct Jobs<T, F> {
    users: Vec<Vec<usize>>,
    /// How many posts each job still waits for.
    waiting: Vec<AtomicUsize>,
    posted: Vec<OnceLock<T>>,
    step: F,
}

impl<T: Send + Sync, F: Fn(usize, &Board<T>) + Sync> Jobs<T, F> {
    fn start<'s>(&'s self, place: usize, scope: &rayon::ScopeFifo<'s>) {
        scope.spawn_fifo(move |scope| {
            let post = |news| {
                if self.posted[place].set(news).is_ok() {
                    let is_last =
                        |user: &&usize| self.waiting[**user].fetch_sub(1, Ordering::AcqRel) == 1;
                    self.users[place].iter().filter(is_last).for_each(|&it| self.start(it, scope));
                }
            };
            (self.step)(place, &Board { posted: &self.posted, post: &post });
        });
    }
}
