//! How relations are stored: in ascent's own tables, with a cheaper merge.
//!
//! Ascent reads the clock twice whenever it merges an index, even an empty one. Most relations of
//! most runs are empty, so that would be most of the cost of a small run.

use ascent::internal::{
    RelFullIndexType, RelFullIndexWrite, RelIndexMerge, RelIndexType1, RelIndexWrite, ToRelIndex,
};
pub use ascent::rel::{rel, rel_codegen, rel_ind_common};

#[derive(Default)]
pub struct Index<Table>(Table);

pub type Partial<Key, Value> = Index<RelIndexType1<Key, Value>>;
pub type Full<Key, Value> = Index<RelFullIndexType<Key, Value>>;

pub struct Writer<'a, Table>(&'a mut Table);

impl<Table, Relation> ToRelIndex<Relation> for Index<Table> {
    type RelIndex<'a>
        = &'a Table
    where
        Self: 'a,
        Relation: 'a;
    type RelIndexWrite<'a>
        = Writer<'a, Table>
    where
        Self: 'a,
        Relation: 'a;

    fn to_rel_index<'a>(&'a self, _: &'a Relation) -> &'a Table {
        &self.0
    }

    fn to_rel_index_write<'a>(&'a mut self, _: &'a mut Relation) -> Writer<'a, Table> {
        Writer(&mut self.0)
    }
}

impl<Table: RelIndexWrite> RelIndexWrite for Writer<'_, Table> {
    type Key = Table::Key;
    type Value = Table::Value;

    fn index_insert(&mut self, key: Self::Key, value: Self::Value) {
        self.0.index_insert(key, value);
    }
}

impl<Table: RelFullIndexWrite> RelFullIndexWrite for Writer<'_, Table> {
    type Key = Table::Key;
    type Value = Table::Value;

    fn insert_if_not_present(&mut self, key: &Self::Key, value: Self::Value) -> bool {
        self.0.insert_if_not_present(key, value)
    }
}

pub trait Rows: RelIndexMerge {
    fn has_rows(&self) -> bool;
}

impl<Key: Eq + std::hash::Hash, Value> Rows for RelIndexType1<Key, Value> {
    fn has_rows(&self) -> bool {
        !self.is_empty()
    }
}

impl<Key: Eq + std::hash::Hash, Value> Rows for RelFullIndexType<Key, Value> {
    fn has_rows(&self) -> bool {
        !self.is_empty()
    }
}

impl<Table: Rows> RelIndexMerge for Writer<'_, Table> {
    fn move_index_contents(from: &mut Self, to: &mut Self) {
        match (from.0.has_rows(), to.0.has_rows()) {
            (false, _) => {}
            (true, false) => std::mem::swap(from.0, to.0),
            (true, true) => Table::move_index_contents(from.0, to.0),
        }
    }

    fn merge_delta_to_total_new_to_delta(new: &mut Self, delta: &mut Self, total: &mut Self) {
        Self::move_index_contents(delta, total);
        if new.0.has_rows() {
            std::mem::swap(new.0, delta.0);
        }
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! rule_partial_index {
    ($name:ident, $row:ty, $all:expr, ser, (), $columns:expr, $key:ty, $value:ty) => {
        $crate::rules::storage::Partial<$key, $value>
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! rule_full_index {
    ($name:ident, $row:ty, $all:expr, ser, (), $key:ty, $value:ty) => {
        $crate::rules::storage::Full<$key, $value>
    };
}

pub use {rule_full_index as rel_full_ind, rule_partial_index as rel_ind};
