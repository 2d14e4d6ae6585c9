//! What every stage shares: names, positions, the language switches and the limits.

mod extension;
pub(crate) mod intern;
mod language;
mod limits;
mod parallel;
pub(crate) mod persistent;
mod span;
mod stack;
mod symbol;

pub use extension::Extension;
pub use language::{Dialect, Language, Switch};
pub use limits::{Limit, Limits};
pub use parallel::{
    Board, alongside, enlist_this_thread, map_in_parallel, map_in_parallel_if, shares, when_ready,
};
pub use span::{Location, Span};
pub(crate) use stack::{grow, grow_if};
pub use symbol::{Global, ModuleId, Symbol};

/// A short-lived list that seldom has more than a few items, and then needs no allocation.
pub type Few<T> = smallvec::SmallVec<[T; 4]>;
