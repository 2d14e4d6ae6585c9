//! What a walk remembers, so that it visits a shared part once.

use super::{Kind, Type};
use rustc_hash::FxHasher;
use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasherDefault, Hash, Hasher};

/// Keeps neighbouring addresses together in a table. A walk meets the parts of a large type in
/// about the order in which they were made, so it then seldom misses the cache.
#[derive(Default)]
pub(super) struct Nearby {
    region: FxHasher,
    offset: u64,
}

impl Hasher for Nearby {
    fn write_usize(&mut self, address: usize) {
        self.region.write_usize(address >> 10);
        self.offset = (address as u64 >> 6) % 16;
    }

    fn write_u32(&mut self, value: u32) {
        self.region.write_u32(value);
    }

    fn write(&mut self, bytes: &[u8]) {
        self.region.write(bytes);
    }

    /// The table takes a place from the low bits, and a tag from the top seven.
    fn finish(&self) -> u64 {
        self.region.finish().wrapping_add(self.offset) ^ (self.offset << 57)
    }
}

pub(super) type Addresses = HashSet<usize, BuildHasherDefault<Nearby>>;

/// What a walk remembers its results by. Hashing a type reads it, which misses the cache each time
/// that a large table grows. A walk's tables are never listed, so addresses will do.
pub trait Visit: Copy {
    type Address: Hash + Eq;

    fn address(self) -> Self::Address;
}

impl Visit for Type {
    type Address = usize;

    fn address(self) -> usize {
        self.0.address()
    }
}

impl Visit for [Type; 2] {
    type Address = [usize; 2];

    fn address(self) -> [usize; 2] {
        self.map(Type::address)
    }
}

impl<More: Copy + Hash + Eq> Visit for (Type, More) {
    type Address = (usize, More);

    fn address(self) -> (usize, More) {
        (self.0.address(), self.1)
    }
}

/// Remembers a walk's results, but only for large parts, or once the walk has proved long: most
/// types are tiny.
pub struct Memo<K: Visit, V = ()> {
    steps: u32,
    table: HashMap<K::Address, V, BuildHasherDefault<Nearby>>,
}

const STEPS_BEFORE_REMEMBERING: u32 = 256;
/// The size from which a part is worth remembering at once.
const LARGE: u32 = 16;

impl<K: Visit, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo { steps: 0, table: HashMap::default() }
    }
}

impl<K: Visit, V: Copy> Memo<K, V> {
    /// Whether the walk may have gone deep, if it has told of every part above this one.
    pub fn is_long(&self) -> bool {
        self.steps >= 2 * LARGE
    }

    #[inline]
    pub fn get(&self, key: &K) -> Option<V> {
        self.table.get(&key.address()).copied()
    }

    /// As [`Memo::insert`], for the result of walking `part`.
    pub fn insert_for(&mut self, part: Type, key: K, value: V) {
        if part.size() >= LARGE && part.kind() == Kind::star() {
            self.table.insert(key.address(), value);
        } else {
            self.insert(key, value);
        }
    }

    #[inline]
    pub fn insert(&mut self, key: K, value: V) {
        if self.steps < STEPS_BEFORE_REMEMBERING {
            self.steps += 1;
        } else {
            self.table.insert(key.address(), value);
        }
    }
}

impl<K: Visit> Memo<K> {
    /// Notes a visit, and says whether it is known to be a repeat.
    #[inline]
    pub fn repeats(&mut self, key: K) -> bool {
        if self.steps < STEPS_BEFORE_REMEMBERING {
            self.steps += 1;
            return false;
        }
        self.table.insert(key.address(), ()).is_some()
    }
}
