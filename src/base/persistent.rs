//! The only module that names `im`, so that swapping it for its fork `imbl` is one line.

use im as collections;
use rustc_hash::FxBuildHasher;

pub type Map<K, V> = collections::HashMap<K, V, FxBuildHasher>;
pub type SortedMap<K, V> = collections::OrdMap<K, V>;
pub type Set<T> = collections::HashSet<T, FxBuildHasher>;
pub type Vector<T> = collections::Vector<T>;
