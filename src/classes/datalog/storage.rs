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

/// Up to this many rows are searched one by one.
const FEW: usize = 8;

/// The end of a chain of rows, and the `last` of a row that starts none.
const NONE: u32 = u32::MAX;

/// The rows with one key are a chain, whose first row knows the last.
pub struct Row<Key, Value> {
    key: Key,
    value: Value,
    next: u32,
    last: u32,
}

/// In a full index, each key has one row.
pub struct Index<Key, Value, const IS_FULL: bool>(Option<Box<Table<Key, Value>>>);

struct Table<Key, Value> {
    rows: SmallVec<[Row<Key, Value>; FEW / 2]>,
    keys: u32,
    /// The hash and the first row of each key, once there are more than a few rows.
    firsts: HashTable<(u32, u32)>,
}

fn short_hash(key: &impl Hash) -> u32 {
    (FxBuildHasher.hash_one(key) >> 16) as u32
}

/// The table reads both ends of a hash.
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl<Key: Eq + Hash, Value> Table<Key, Value> {
    #[inline(never)]
    fn first(&self, key: &Key) -> Option<u32> {
        let rows = &self.rows[..];
        if rows.len() <= FEW {
            return rows.iter().position(|row| row.key == *key).map(|place| place as u32);
        }
        let hash = short_hash(key);
        let is_key = |it: &(u32, u32)| it.0 == hash && rows[it.1 as usize].key == *key;
        self.firsts.find(spread(hash), is_key).map(|it| it.1)
    }

    /// `first` is that of the key, if it has one.
    #[inline(never)]
    fn push(&mut self, key: Key, value: Value, first: Option<u32>) {
        let place = self.rows.len() as u32;
        self.rows.push(Row { key, value, next: NONE, last: first.map_or(place, |_| NONE) });
        let rows = &mut self.rows[..];
        match first {
            Some(first) => {
                let last = std::mem::replace(&mut rows[first as usize].last, place);
                rows[last as usize].next = place;
            }
            None => self.keys += 1,
        }
        if rows.len() > FEW {
            let unlisted = if rows.len() == FEW + 1 { 0 } else { place };
            for (first, row) in (unlisted..).zip(&rows[unlisted as usize..]) {
                if row.last != NONE {
                    let hash = short_hash(&row.key);
                    self.firsts.insert_unique(spread(hash), (hash, first), |it| spread(it.0));
                }
            }
        }
    }
}

impl<Key: Eq + Hash, Value, const IS_FULL: bool> Index<Key, Value, IS_FULL> {
    fn rows(&self) -> &[Row<Key, Value>] {
        self.0.as_ref().map_or(&[], |table| &table.rows)
    }

    fn first(&self, key: &Key) -> Option<u32> {
        self.0.as_ref()?.first(key)
    }

    fn table(&mut self) -> &mut Table<Key, Value> {
        self.0.get_or_insert_with(|| {
            Box::new(Table { rows: SmallVec::new(), keys: 0, firsts: HashTable::new() })
        })
    }

    #[inline(never)]
    fn add(&mut self, key: Key, value: Value) {
        let first = self.first(&key);
        if first.is_none() || !IS_FULL {
            self.table().push(key, value, first);
        }
    }

    /// Ascent has kept out of `other` the rows that are here already.
    #[inline(never)]
    fn absorb(&mut self, mut other: Box<Table<Key, Value>>) {
        let Some(table) = &mut self.0 else { return self.0 = Some(other) };
        for Row { key, value, .. } in other.rows.drain(..) {
            let first = if IS_FULL { None } else { table.first(&key) };
            table.push(key, value, first);
        }
    }
}

/// The values of one key.
pub struct Chain<'a, Key, Value>(&'a [Row<Key, Value>], u32);

impl<'a, Key, Value> Iterator for Chain<'a, Key, Value> {
    type Item = &'a Value;

    fn next(&mut self) -> Option<&'a Value> {
        let row = self.0.get(self.1 as usize)?;
        self.1 = row.next;
        Some(&row.value)
    }
}

impl<Key, Value> Clone for Chain<'_, Key, Value> {
    fn clone(&self) -> Self {
        Chain(self.0, self.1)
    }
}

/// Each key with its values, from a row on.
pub struct Chains<'a, Key, Value>(&'a [Row<Key, Value>], u32);

impl<'a, Key, Value> Iterator for Chains<'a, Key, Value> {
    type Item = (&'a Key, Chain<'a, Key, Value>);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (place, row) = (self.1, self.0.get(self.1 as usize)?);
            self.1 += 1;
            if row.last != NONE {
                return Some((&row.key, Chain(self.0, place)));
            }
        }
    }
}

impl<Key, Value, const IS_FULL: bool> Default for Index<Key, Value, IS_FULL> {
    fn default() -> Self {
        Index(None)
    }
}

impl<Key, Value, Relation, const IS_FULL: bool> ToRelIndex<Relation>
    for Index<Key, Value, IS_FULL>
{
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

impl<'a, Key: Eq + Hash + 'a, Value: 'a, const IS_FULL: bool> RelIndexRead<'a>
    for Index<Key, Value, IS_FULL>
{
    type Key = Key;
    type Value = &'a Value;
    type IteratorType = Chain<'a, Key, Value>;

    fn index_get(&'a self, key: &Key) -> Option<Self::IteratorType> {
        self.first(key).map(|first| Chain(self.rows(), first))
    }

    fn len_estimate(&self) -> usize {
        self.0.as_ref().map_or(0, |table| table.keys as usize)
    }

    fn is_empty(&self) -> bool {
        self.0.is_none()
    }
}

impl<'a, Key: Eq + Hash + 'a, Value: 'a, const IS_FULL: bool> RelIndexReadAll<'a>
    for Index<Key, Value, IS_FULL>
{
    type Key = &'a Key;
    type Value = &'a Value;
    type ValueIteratorType = Chain<'a, Key, Value>;
    type AllIteratorType = Chains<'a, Key, Value>;

    fn iter_all(&'a self) -> Self::AllIteratorType {
        Chains(self.rows(), 0)
    }
}

impl<Key: Eq + Hash, Value, const IS_FULL: bool> RelFullIndexRead<'_>
    for Index<Key, Value, IS_FULL>
{
    type Key = Key;

    fn contains_key(&self, key: &Key) -> bool {
        self.first(key).is_some()
    }
}

impl<Key: Eq + Hash, Value, const IS_FULL: bool> RelIndexWrite for Index<Key, Value, IS_FULL> {
    type Key = Key;
    type Value = Value;

    fn index_insert(&mut self, key: Key, value: Value) {
        self.add(key, value);
    }
}

impl<Key: Eq + Hash + Clone, Value, const IS_FULL: bool> RelFullIndexWrite
    for Index<Key, Value, IS_FULL>
{
    type Key = Key;
    type Value = Value;

    #[inline(never)]
    fn insert_if_not_present(&mut self, key: &Key, value: Value) -> bool {
        let is_new = !self.contains_key(key);
        if is_new {
            self.table().push(key.clone(), value, None);
        }
        is_new
    }
}

impl<Key: Eq + Hash, Value, const IS_FULL: bool> RelIndexMerge for Index<Key, Value, IS_FULL> {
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
        $crate::rules::storage::Index<$key, $value, false>
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! rule_full_index {
    ($name:ident, $row:ty, $all:expr, ser, (), $key:ty, $value:ty) => {
        $crate::rules::storage::Index<$key, $value, true>
    };
}

pub use {rule_full_index as rel_full_ind, rule_partial_index as rel_ind};
