//! Joins. Each atom reads its table once, and meets the rows so far through a hash index.

use super::listing::Listing;
use super::pattern::{Found, Pattern};
use super::value::{self, Id, Owner, Values};
use crate::classes::{Entry, Table};
use crate::types::Printer;
use rustc_hash::{FxHashMap, FxHashSet};

/// A relation, with patterns for its first columns.
pub struct Atom {
    pub relation: String,
    pub columns: Vec<Pattern>,
    pub is_negated: bool,
}

/// A conjunction. Each unknown is in some atom that is not negated.
pub struct Join {
    pub atoms: Vec<Atom>,
    /// The pairs of unknowns that must differ.
    pub distinct: Vec<(usize, usize)>,
    pub unknowns: usize,
}

pub struct TooManyRows;

/// The values of some unknowns, in the order of their numbers, for each row that fits an atom.
struct Matches {
    unknowns: Vec<usize>,
    rows: Vec<Vec<Id>>,
}

/// The values of all unknowns. Those of unknowns that are not yet bound mean nothing.
type Row = Box<[Id]>;

impl Atom {
    pub fn unknowns(&self) -> Vec<usize> {
        let mut unknowns: Vec<usize> = self.columns.iter().flat_map(Pattern::unknowns).collect();
        unknowns.sort_unstable();
        unknowns.dedup();
        unknowns
    }

    /// The rows that fit, each with the values of the unknowns and whether the question made it.
    fn fitting<'a>(
        &'a self,
        listing: &'a Listing,
    ) -> impl Iterator<Item = (&'a [Entry], Found, bool)> {
        let rows = move |tables: &'a [Table], is_derived: bool| {
            let tables = tables.iter().filter(move |table| table.relation == self.relation);
            tables.flat_map(|table| &table.rows).map(move |row| (&row[..], is_derived))
        };
        rows(&listing.declared, false).chain(rows(&listing.derived, true)).filter_map(
            |(row, is_derived)| {
                let mut found = Found::new();
                let mut columns = self.columns.iter().zip(row);
                let fits = columns.all(|(pattern, entry)| pattern.matches(entry, &mut found));
                fits.then_some((row, found, is_derived))
            },
        )
    }

    /// The rows that fit, in full.
    pub fn rows(&self, listing: &Listing) -> Vec<Vec<String>> {
        let texts = |(row, ..): (&[Entry], Found, bool)| {
            let printer = &mut Printer::default();
            row.iter().map(|entry| value::text(entry, printer)).collect()
        };
        sorted(self.fitting(listing).map(texts).collect())
    }

    fn matches<'a>(&'a self, listing: &'a Listing, values: &mut Values<'a>) -> Matches {
        let (mut rows, mut seen) = (Vec::new(), FxHashSet::default());
        for (row, mut found, is_derived) in self.fitting(listing) {
            let owner =
                row.first().filter(|_| !is_derived).map_or(Owner::Question, Owner::Declaration);
            found.sort_by_key(|(unknown, _)| *unknown);
            let ids: Vec<Id> = found.into_iter().map(|(_, it)| values.add(it, owner)).collect();
            if seen.insert(ids.clone()) {
                rows.push(ids);
            }
        }
        Matches { unknowns: self.unknowns(), rows }
    }
}

impl Matches {
    /// For a row so far, the matches that agree with it on the unknowns that are bound.
    fn index<'a>(
        &'a self,
        is_bound: &[bool],
        values: &'a Values<'_>,
    ) -> impl Fn(&Row, usize) -> Vec<&'a [Id]> + use<'a> {
        let shared = self.unknowns.iter().copied().enumerate();
        let shared: Vec<(usize, usize)> = shared.filter(|(_, it)| is_bound[*it]).collect();
        let mut index: FxHashMap<Vec<Id>, Vec<&[Id]>> = FxHashMap::default();
        for row in &self.rows {
            let key = shared.iter().map(|(column, _)| values.key(row[*column])).collect();
            index.entry(key).or_default().push(row);
        }
        move |row, most| {
            let key: Vec<Id> =
                shared.iter().map(|(_, unknown)| values.key(row[*unknown])).collect();
            let agrees = |other: &&[Id]| {
                shared
                    .iter()
                    .all(|(column, unknown)| values.are_same(other[*column], row[*unknown]))
            };
            index.get(&key).into_iter().flatten().copied().filter(agrees).take(most).collect()
        }
    }
}

impl Join {
    /// The values of the unknowns, unless there come to be more than `most` rows on the way.
    pub fn rows(&self, listing: &Listing, most: usize) -> Result<Vec<Vec<String>>, TooManyRows> {
        let mut values = Values::default();
        let mut pending: Vec<(bool, Matches)> =
            self.atoms.iter().map(|it| (it.is_negated, it.matches(listing, &mut values))).collect();
        let mut is_bound = vec![false; self.unknowns];
        let mut rows: Vec<Row> = vec![vec![0; self.unknowns].into()];
        while let Some(next) = next(&pending, &is_bound) {
            let (is_negated, matches) = pending.remove(next);
            let partners = matches.index(&is_bound, &values);
            if matches.unknowns.iter().all(|it| is_bound[*it]) {
                rows.retain(|row| partners(row, 1).is_empty() == is_negated);
                continue;
            }
            let was_bound = is_bound.clone();
            matches.unknowns.iter().for_each(|unknown| is_bound[*unknown] = true);
            let extended = rows.iter().flat_map(|row| {
                partners(row, usize::MAX).into_iter().map(|partner| {
                    let mut row = row.clone();
                    let new = matches.unknowns.iter().zip(partner).filter(|it| !was_bound[*it.0]);
                    new.for_each(|(unknown, value)| row[*unknown] = *value);
                    row
                })
            });
            let differs = |row: &Row| {
                let mut pairs = self.distinct.iter().filter(|it| is_bound[it.0] && is_bound[it.1]);
                pairs.all(|(one, other)| !values.are_same(row[*one], row[*other]))
            };
            rows = extended.filter(differs).take(most.saturating_add(1)).collect();
            if rows.len() > most {
                return Err(TooManyRows);
            }
        }
        let texts = |row: Row| {
            let printer = &mut Printer::default();
            row.iter().map(|value| values.text(*value, printer)).collect()
        };
        Ok(sorted(rows.into_iter().map(texts).collect()))
    }
}

/// An atom that only filters; or else the smallest that shares an unknown; or else the smallest.
fn next(pending: &[(bool, Matches)], is_bound: &[bool]) -> Option<usize> {
    let cost = |(position, (is_negated, matches)): (usize, &(bool, Matches))| {
        let bound = matches.unknowns.iter().filter(|it| is_bound[**it]).count();
        let binds = bound < matches.unknowns.len();
        (!is_negated || !binds).then_some((binds, bound == 0, matches.rows.len(), position))
    };
    pending.iter().enumerate().filter_map(cost).min().map(|(.., position)| position)
}

fn sorted(mut rows: Vec<Vec<String>>) -> Vec<Vec<String>> {
    rows.sort_unstable();
    rows.dedup();
    rows
}
