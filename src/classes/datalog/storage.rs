//! How ascent stores the indices of relations.
//!
//! A run of the rules moves each index several times, and most are empty or have a row or two. So
//! an empty one is a null pointer, and a small one is a list. Rows come out in the order in which
//! they went in.

use ascent::internal::{
    RelFullIndexRead, RelFullIndexWrite, RelIndexMerge, RelIndexRead, RelIndexReadAll,
    RelIndexWrite, ToRelIndex,
};
pub use ascent::rel::{rel, rel_codegen, rel_ind_common};
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;
use std::hash::{BuildHasher, Hash};
use std::{iter, slice};

/// Up to this many keys are searched one by one.
const FEW: usize = 8;

type Entry<Key, Value> = (Key, SmallVec<[Value; 1]>);

pub struct Index<Key, Value>(Option<Box<Table<Key, Value>>>);

struct Table<Key, Value> {
    entries: SmallVec<[Entry<Key, Value>; FEW / 2]>,
    /// Each key's hash and its position in `entries`, once there are more than a few.
    positions: HashTable<(u64, usize)>,
}

impl<Key: Eq + Hash, Value> Table<Key, Value> {
    #[inline(never)]
    fn position(&self, key: &Key) -> Option<usize> {
        if self.entries.len() <= FEW {
            return self.entries.iter().position(|entry| entry.0 == *key);
        }
        let is_key = |(_, position): &(u64, usize)| self.entries[*position].0 == *key;
        self.positions.find(FxBuildHasher.hash_one(key), is_key).map(|(_, position)| *position)
    }

    fn push(&mut self, entry: Entry<Key, Value>) {
        self.entries.push(entry);
        if self.entries.len() > FEW {
            for (position, (key, _)) in self.entries.iter().enumerate().skip(self.positions.len()) {
                let hash = FxBuildHasher.hash_one(key);
                self.positions.insert_unique(hash, (hash, position), |(hash, _)| *hash);
            }
        }
    }
}

impl<Key: Eq + Hash, Value> Index<Key, Value> {
    fn entries(&self) -> &[Entry<Key, Value>] {
        self.0.as_ref().map_or(&[], |table| &table.entries)
    }

    fn get(&self, key: &Key) -> Option<&[Value]> {
        let table = self.0.as_ref()?;
        Some(&table.entries[table.position(key)?].1)
    }

    #[inline(never)]
    fn add(&mut self, (key, values): Entry<Key, Value>) {
        let empty = || Box::new(Table { entries: SmallVec::new(), positions: HashTable::new() });
        let table = self.0.get_or_insert_with(empty);
        match table.position(&key) {
            Some(position) => table.entries[position].1.extend(values),
            None => table.push((key, values)),
        }
    }

    #[inline(never)]
    fn absorb(&mut self, mut other: Box<Table<Key, Value>>) {
        match self.0 {
            Some(_) => other.entries.drain(..).for_each(|entry| self.add(entry)),
            None => self.0 = Some(other),
        }
    }
}

impl<Key, Value> Default for Index<Key, Value> {
    fn default() -> Self {
        Index(None)
    }
}

impl<Key, Value, Relation> ToRelIndex<Relation> for Index<Key, Value> {
    type RelIndex<'a>
        = &'a Self
    where
        Self: 'a,
        Relation: 'a;
    type RelIndexWrite<'a>
        = &'a mut Self
    where
        Self: 'a,
        Relation: 'a;

    fn to_rel_index<'a>(&'a self, _: &'a Relation) -> &'a Self {
        self
    }

    fn to_rel_index_write<'a>(&'a mut self, _: &'a mut Relation) -> &'a mut Self {
        self
    }
}

impl<'a, Key: Eq + Hash, Value: 'a> RelIndexRead<'a> for Index<Key, Value> {
    type Key = Key;
    type Value = &'a Value;
    type IteratorType = slice::Iter<'a, Value>;

    fn index_get(&'a self, key: &Key) -> Option<Self::IteratorType> {
        self.get(key).map(<[Value]>::iter)
    }

    fn len_estimate(&self) -> usize {
        self.entries().len()
    }

    fn is_empty(&self) -> bool {
        self.0.is_none()
    }
}

impl<'a, Key: Eq + Hash + 'a, Value: 'a> RelIndexReadAll<'a> for Index<Key, Value> {
    type Key = &'a Key;
    type Value = &'a Value;
    type ValueIteratorType = slice::Iter<'a, Value>;
    type AllIteratorType = iter::Map<
        slice::Iter<'a, Entry<Key, Value>>,
        fn(&'a Entry<Key, Value>) -> (&'a Key, Self::ValueIteratorType),
    >;

    fn iter_all(&'a self) -> Self::AllIteratorType {
        self.entries().iter().map(|(key, values)| (key, values.iter()))
    }
}

impl<Key: Eq + Hash, Value> RelFullIndexRead<'_> for Index<Key, Value> {
    type Key = Key;

    fn contains_key(&self, key: &Key) -> bool {
        self.get(key).is_some()
    }
}

impl<Key: Eq + Hash, Value> RelIndexWrite for Index<Key, Value> {
    type Key = Key;
    type Value = Value;

    fn index_insert(&mut self, key: Key, value: Value) {
        self.add((key, [value].into()));
    }
}

impl<Key: Eq + Hash + Clone, Value> RelFullIndexWrite for Index<Key, Value> {
    type Key = Key;
    type Value = Value;

    #[inline(never)]
    fn insert_if_not_present(&mut self, key: &Key, value: Value) -> bool {
        let is_new = !self.contains_key(key);
        if is_new {
            self.index_insert(key.clone(), value);
        }
        is_new
    }
}

impl<Key: Eq + Hash, Value> RelIndexMerge for Index<Key, Value> {
    fn move_index_contents(from: &mut Self, to: &mut Self) {
        if let Some(table) = from.0.take() {
            to.absorb(table);
        }
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! rule_partial_index {
    ($name:ident, $row:ty, $all:expr, ser, (), $columns:expr, $key:ty, $value:ty) => {
        $crate::rules::storage::Index<$key, $value>
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! rule_full_index {
    ($name:ident, $row:ty, $all:expr, ser, (), $key:ty, $value:ty) => {
        $crate::rules::storage::Index<$key, $value>
    };
}

pub use {rule_full_index as rel_full_ind, rule_partial_index as rel_ind};
