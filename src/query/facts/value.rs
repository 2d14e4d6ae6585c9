//! When two entries of tables are the same value, and how an entry prints.

use crate::base::Symbol;
use crate::classes::Entry;
use crate::types::{Has, Pred, Printer, Rigid, Shape, Type};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// Whose the type variables in a value are. Only those of one owner can be told apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Owner<'a> {
    /// The question's or the binding's.
    Question,
    /// The declaration in the first column of the row.
    Declaration(&'a Entry),
}

/// A value's number among [`Values`].
pub type Id = u32;

/// The values that unknowns have taken.
#[derive(Default)]
pub struct Values<'a> {
    values: IndexSet<(Entry, Option<Owner<'a>>), FxBuildHasher>,
    forms: IndexSet<Entry, FxBuildHasher>,
    /// For each value, its place among the forms: as it is, and with its variables numbered.
    keys: Vec<[Id; 2]>,
}

impl<'a> Values<'a> {
    pub fn add(&mut self, entry: Entry, owner: Owner<'a>) -> Id {
        let exact = plain(&entry);
        let renamed = renamed(&exact, &mut IndexSet::default());
        let (id, is_new) = self.values.insert_full((entry, has_variables(&exact).then_some(owner)));
        if is_new {
            self.keys.push([exact, renamed].map(|form| self.forms.insert_full(form).0 as Id));
        }
        id as Id
    }

    /// What all values that may be the same have in common.
    pub fn key(&self, value: Id) -> Id {
        self.keys[value as usize][1]
    }

    pub fn are_same(&self, one: Id, other: Id) -> bool {
        let (one, other) = (one as usize, other as usize);
        let form = usize::from(self.values[one].1 != self.values[other].1);
        self.keys[one][form] == self.keys[other][form]
    }

    /// The question's variables get their names from `printer`, which the whole row shares.
    pub fn text(&self, value: Id, printer: &mut Printer) -> String {
        match &self.values[value as usize] {
            (entry, Some(Owner::Question)) => text(entry, printer),
            (entry, _) => text(entry, &mut Printer::default()),
        }
    }
}

/// The value without what makes no difference to it: labels, synonyms and the sort of its column.
pub fn plain(entry: &Entry) -> Entry {
    let list = |mut entries: Vec<Entry>| match entries.len() {
        1 => entries.remove(0),
        _ => Entry::List(entries),
    };
    match entry {
        Entry::Labelled(_, entry) => plain(entry),
        Entry::Type(ty) => match ty.constructor() {
            Some(name) if ty.arguments().is_empty() => Entry::Name(name),
            _ => Entry::Type(ty.expand()),
        },
        Entry::Context(preds) => list(preds.iter().map(|it| plain(&Entry::Type(it.0))).collect()),
        Entry::List(entries) => list(entries.iter().map(plain).collect()),
        other => other.clone(),
    }
}

fn has_variables(entry: &Entry) -> bool {
    match entry {
        Entry::Type(ty) => ty.has(Has::VARIABLE),
        Entry::List(entries) => entries.iter().any(has_variables),
        _ => false,
    }
}

fn renamed(entry: &Entry, seen: &mut IndexSet<Type, FxBuildHasher>) -> Entry {
    match entry {
        Entry::Type(ty) => Entry::Type(ty.rename(Has::VARIABLE, |variable| {
            Shape::Rigid(Rigid::new(seen.insert_full(variable).0 as u32, 0, Symbol::new("a")))
        })),
        Entry::List(entries) => Entry::List(entries.iter().map(|it| renamed(it, seen)).collect()),
        other => other.clone(),
    }
}

pub fn context(preds: &[Type]) -> Entry {
    Entry::Context(preds.iter().copied().map(Pred).collect())
}

pub fn text(entry: &Entry, printer: &mut Printer) -> String {
    match entry {
        Entry::Text(text) => text.clone(),
        Entry::Span(span) => format!("{}-{}", span.start, span.end),
        Entry::Name(name) => name.to_string(),
        Entry::Type(ty) => printer.show_briefly(*ty),
        Entry::Context(preds) => printer.show_context(preds),
        Entry::Instance(instance) => instance.to_string(),
        Entry::Labelled(label, entry) => format!("{label} {}", text(entry, printer)),
        Entry::List(entries) => {
            entries.iter().map(|entry| text(entry, printer)).collect::<Vec<_>>().join(", ")
        }
    }
}
