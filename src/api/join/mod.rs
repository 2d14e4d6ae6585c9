//! A session's questions about facts: the rows of one relation, or a join of several.

mod binding;
mod request;
mod syntax;
mod values;

pub use request::FactQuery;

use super::question::negation::only_negated;
use super::question::phrasing::without_marks;
use super::{Answer, Session};
use crate::infer::Query;
use crate::query::facts::{Atom, Join, Listing, TooManyRows};
use crate::query::{Facts, Relation};
use crate::report::{Message, Report};
use indexmap::IndexSet;
use syntax::{Written, span};
use values::Reader;

/// A query whose names have been looked up.
struct Reading<'a> {
    reader: Reader<'a>,
    goal: Query,
    atoms: Vec<Atom>,
    /// The positions of the atoms that have a value that is no Haskell, and why it is not.
    doubts: Vec<(usize, Report)>,
}

impl Session {
    /// The rows of one of the [relations](crate::RuleSet::relations), with those that the query
    /// `goal` derives.
    pub fn facts(&self, relation: &Relation, goal: Option<&str>) -> Result<Answer<Facts>, Report> {
        let goal = goal.map(str::to_owned);
        self.find(&FactQuery { goal, ..FactQuery::relation(&relation.name, &[]) })
    }

    /// The values of the unknowns of a join.
    ///
    /// ```
    /// let prelude = entail::Checker::new().session();
    /// let facts = prelude.join("superclass(?c, Num), superclass(?c, Ord)")?.value;
    /// assert_eq!(facts.rows, [["Real"]]);
    /// # Ok::<(), entail::Report>(())
    /// ```
    pub fn join(&self, join: &str) -> Result<Answer<Facts>, Report> {
        self.find(&FactQuery::join(join))
    }

    /// The facts that a query asks for. A join with no unknowns gives the rows of its first atom.
    pub fn find(&self, query: &FactQuery) -> Result<Answer<Facts>, Report> {
        let refuse = |message: Box<Message>| self.malformed(&query.text, *message);
        let (written, known) =
            (query.written().map_err(refuse)?, self.checker().rules().relations());
        let relations = written.atoms.iter().map(|atom| query.relation_of(atom, &known));
        let relations: Vec<&Relation> = relations.collect::<Result<_, _>>().map_err(refuse)?;

        let mut reading = self.read_values(query, &written, &relations)?;
        if reading.reader.session.dialect() != self.dialect() {
            // What was read before the change of dialect belongs to the other library.
            let notes = reading.reader.notes;
            reading = reading.reader.session.read_values(query, &written, &relations)?;
            reading.reader.notes.splice(..0, notes);
        }
        let Reading { reader: Reader { session, mut notes, unknowns }, goal, atoms, doubts } =
            reading;

        let is_wanted = |name: &str| relations.iter().any(|relation| relation.name == name);
        let mut listing = session.question(&goal, |question| question.listing(&is_wanted));
        if let Some(name) = &query.binding {
            let tables = self.tables_of_binding(name)?.into_iter();
            listing.derived.extend(tables.filter(|table| is_wanted(table.relation)));
        }
        for (atom, relation) in written.atoms.iter().zip(&relations) {
            notes.extend(query.remark(atom, relation, &listing).map_err(refuse)?);
        }
        for (position, report) in doubts {
            if atoms[position].rows(&listing).is_empty() {
                if query.ends.is_none() {
                    return Err(report);
                }
                notes.extend(report.diagnostics.iter().map(|it| it.message.replace('\n', "; ")));
            }
        }

        let join = numbered(query, &written, atoms, &unknowns).map_err(refuse)?;
        let facts = answers(query, &join, &relations, &unknowns, &listing);
        notes.dedup();
        Ok(session.answer(facts.map_err(|TooManyRows| refuse(query.too_many_rows()))?, notes))
    }

    fn read_values<'a>(
        &self,
        query: &FactQuery,
        written: &Written<'a>,
        relations: &[&Relation],
    ) -> Result<Reading<'a>, Report> {
        let mut reader =
            Reader { session: self.clone(), notes: Vec::new(), unknowns: Default::default() };
        let goal = reader.query(query.goal.as_deref().unwrap_or("()"))?;
        let (mut atoms, mut doubts) = (Vec::new(), Vec::new());
        for (position, (atom, relation)) in written.atoms.iter().zip(relations).enumerate() {
            let mut columns = Vec::new();
            for (value, sort) in atom.values.iter().zip(&relation.sorts) {
                let (pattern, doubt) = reader.pattern(value, *sort);
                columns.push(pattern);
                doubts.extend(doubt.map(|report| (position, report)));
            }
            atoms.push(Atom {
                relation: relation.name.clone(),
                columns,
                is_negated: atom.is_negated,
            });
        }
        Ok(Reading { reader, goal, atoms, doubts })
    }
}

/// The join, if each of its unknowns gets a value.
fn numbered(
    query: &FactQuery,
    written: &Written<'_>,
    atoms: Vec<Atom>,
    unknowns: &IndexSet<&str>,
) -> Result<Join, Box<Message>> {
    let number = |name: &str| unknowns.get_index_of(name).unwrap_or(usize::MAX);
    let is_bound = |name: &str| {
        atoms.iter().any(|atom| !atom.is_negated && atom.unknowns().contains(&number(name)))
    };
    let compared = written.distinct.iter().flat_map(|&(one, other)| [one, other]);
    if let Some(name) = unknowns.iter().copied().chain(compared).find(|name| !is_bound(name)) {
        return Err(Box::new(only_negated(name, span(&query.text, name).start as usize)));
    }
    let distinct = written.distinct.iter().map(|it| (number(it.0), number(it.1))).collect();
    Ok(Join { atoms, distinct, unknowns: unknowns.len() })
}

/// The values of the unknowns, or the whole rows of one relation.
fn answers(
    query: &FactQuery,
    join: &Join,
    relations: &[&Relation],
    unknowns: &IndexSet<&str>,
    listing: &Listing,
) -> Result<Facts, TooManyRows> {
    let first = join.atoms.iter().zip(relations).find(|(atom, _)| !atom.is_negated);
    let Some((atom, relation)) = first.filter(|_| query.ends.is_some() || unknowns.is_empty())
    else {
        return Ok(Facts {
            relation: without_marks(&query.text).to_owned(),
            columns: unknowns.iter().map(|name| (*name).to_owned()).collect(),
            rows: join.rows(listing, query.max_rows)?,
        });
    };
    let holds = join.atoms.len() == 1 || !join.rows(listing, query.max_rows)?.is_empty();
    let rows = if holds { atom.rows(listing) } else { Vec::new() };
    Ok(Facts { relation: relation.name.clone(), columns: relation.columns.clone(), rows })
}
