//! Hash-consing: equal values share one address, so comparing and copying them is free.
//!
//! Interned values live as long as the process. They hash by content, never by address, which
//! keeps every table's order, and so every answer, the same from run to run.

use hashbrown::HashTable;
use once_cell::race::OnceRef;
use rustc_hash::FxBuildHasher;
use std::cell::Cell;
use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::Deref;
use std::panic::RefUnwindSafe;
use std::sync::{Mutex, PoisonError};
use std::thread::LocalKey;

const SHARDS: usize = 16;
const RECENT: usize = 2048;

struct Entry<T> {
    hash: u64,
    value: T,
}

/// A handle to an interned value.
pub struct Interned<T: 'static>(&'static Entry<T>);

/// A place outside the table for one interned value.
pub struct Slot<T: 'static>(OnceRef<'static, Entry<T>>);

/// It is filled in one step, so a panic cannot leave it half done.
impl<T: RefUnwindSafe> RefUnwindSafe for Slot<T> {}

impl<T> Slot<T> {
    pub const fn new() -> Self {
        Slot(OnceRef::new())
    }

    pub fn get(&self) -> Option<Interned<T>> {
        self.0.get().map(Interned)
    }

    /// Threads that meet here may each `make` a value, and all get the first.
    pub fn get_or_fill(&self, make: impl FnOnce() -> Interned<T>) -> Interned<T> {
        Interned(self.0.get_or_init(|| make().0))
    }
}

impl<T> Interned<T> {
    fn leak(hash: u64, value: T) -> Self {
        Interned(Box::leak(Box::new(Entry { hash, value })))
    }

    /// It differs from run to run, so no order may depend on it.
    pub fn address(self) -> usize {
        std::ptr::from_ref(self.0).addr()
    }

    pub fn get(self) -> &'static T {
        &self.0.value
    }
}

impl<T> Clone for Interned<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Interned<T> {}

impl<T> PartialEq for Interned<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl<T> Eq for Interned<T> {}

impl<T> Hash for Interned<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl<T> Deref for Interned<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0.value
    }
}

/// A table of interned values, sharded so that modules checked in parallel rarely wait.
pub struct Interner<T: 'static>([Shard<T>; SHARDS]);

/// Each has a cache line to itself.
#[repr(align(64))]
struct Shard<T: 'static>(Mutex<HashTable<Hashed<T>>>);

/// With the hash beside it, neither a miss nor a growing table has to read the value.
type Hashed<T> = (u64, Interned<T>);

impl<T> Interner<T> {
    pub const fn new() -> Self {
        Interner([const { Shard(Mutex::new(HashTable::new())) }; SHARDS])
    }

    /// The value that `key` stands for. `build` runs only if no stored value `is` it, and must
    /// not use this table.
    pub fn intern(
        &self,
        key: impl Hash,
        is: impl Fn(&T) -> bool,
        build: impl FnOnce() -> T,
    ) -> Interned<T> {
        self.intern_hashed(hash_of(key), is, build)
    }

    #[inline(never)]
    fn intern_hashed(
        &self,
        hash: u64,
        is: impl Fn(&T) -> bool,
        build: impl FnOnce() -> T,
    ) -> Interned<T> {
        let Shard(shard) = &self.0[(hash >> 40) as usize % SHARDS];
        let mut table = shard.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = table.entry(hash, |(stored, value)| *stored == hash && is(value), |it| it.0);
        entry.or_insert_with(|| (hash, Interned::leak(hash, build()))).get().1
    }

    /// As [`Interner::intern`], but a value that this thread met lately is found with no lock.
    #[inline]
    pub fn intern_recent(
        &self,
        recent: &'static LocalKey<Recent<T>>,
        key: impl Hash,
        is: impl Fn(&T) -> bool,
        build: impl FnOnce() -> T,
    ) -> Interned<T> {
        let hash = hash_of(key);
        recent.with(|recent| {
            let place = &recent.0[hash as usize % RECENT];
            match place.get() {
                Some((stored, value)) if stored == hash && is(&value) => value,
                _ => {
                    let value = self.intern_hashed(hash, is, build);
                    place.set(Some((hash, value)));
                    value
                }
            }
        })
    }
}

/// The values that one thread has interned lately.
pub struct Recent<T: 'static>([Cell<Option<Hashed<T>>>; RECENT]);

impl<T> Recent<T> {
    pub const fn new() -> Self {
        Recent([const { Cell::new(None) }; RECENT])
    }
}

/// The value for `key`, if it lives in one of `slots`: the first that was empty when it was built.
/// One key must always come with the same slots.
///
/// A slot inside a part of the value is in the processor's cache, and a table is not.
#[inline]
pub fn intern_near<T>(
    slots: [&Slot<T>; 2],
    key: impl Hash + Copy,
    is: impl Fn(&T) -> bool,
    build: impl Fn() -> T,
) -> Option<Interned<T>> {
    let occupant = |slot: &Slot<T>| slot.get_or_fill(|| Interned::leak(hash_of(key), build()));
    slots.into_iter().map(occupant).find(|occupant| is(occupant))
}

/// Fx is linear, and hashes of hashes a million levels deep need to be mixed better than that.
fn hash_of(key: impl Hash) -> u64 {
    let hash = FxBuildHasher.hash_one(key);
    let mixed = (hash ^ (hash >> 32)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    mixed ^ (mixed >> 29)
}
