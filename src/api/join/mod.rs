//! A session's questions about facts: the rows of one relation, or a join of several.

mod binding;
mod syntax;
mod values;

use super::question::negation::only_negated;
use super::question::phrasing::without_marks;
use super::{Answer, Session};
use crate::base::Span;
use crate::infer::Query;
use crate::query::facts::{Atom, Join, Listing, TooManyRows};
use crate::query::{Facts, Relation};
use crate::report::{Message, Report, words};
use syntax::{Written, WrittenAtom, span};
use values::Reader;

/// A question for [`Session::find`].
///
/// ```
/// use entail::{Checker, FactQuery};
///
/// let query = FactQuery::join("by_inst(?goal, _ => Eq [_], _)").goal("Eq (Maybe String)");
/// assert_eq!(Checker::new().session().find(&query)?.value.rows, [["Eq [Char]"]]);
/// # Ok::<(), entail::Report>(())
/// ```
#[derive(Clone, Debug)]
pub struct FactQuery {
    /// The join; or the relation, and then each value after a space.
    text: String,
    /// For one relation, where its name and each of its values end.
    ends: Option<Vec<usize>>,
    goal: Option<String>,
    binding: Option<String>,
    max_rows: usize,
}

impl FactQuery {
    /// The most rows that a join may have at any step, unless [`FactQuery::max_rows`] says otherwise.
    pub const ROWS: usize = 1_000_000;

    /// Asks for the unknowns of a join, such as `superclass(?c, Num), not superclass(_, ?c)`.
    pub fn join(text: &str) -> FactQuery {
        let text = text.to_owned();
        FactQuery { text, ends: None, goal: None, binding: None, max_rows: FactQuery::ROWS }
    }

    /// Asks for the rows of a relation that begin with these values, matched as in a join.
    pub fn relation(name: &str, values: &[&str]) -> FactQuery {
        let (mut text, mut ends) = (name.to_owned(), vec![name.len()]);
        for value in values {
            text = format!("{text} {}", value.trim());
            ends.push(text.len());
        }
        FactQuery { ends: Some(ends), ..FactQuery::join(&text) }
    }

    /// Adds the facts that this query derives.
    #[must_use]
    pub fn goal(self, query: &str) -> FactQuery {
        FactQuery { goal: Some(query.to_owned()), ..self }
    }

    /// Adds the facts that were derived while this top-level binding was checked.
    #[must_use]
    pub fn binding(self, name: &str) -> FactQuery {
        FactQuery { binding: Some(name.to_owned()), ..self }
    }

    /// Replaces [`FactQuery::ROWS`].
    #[must_use]
    pub fn max_rows(self, max_rows: usize) -> FactQuery {
        FactQuery { max_rows, ..self }
    }

    fn written(&self) -> Result<Written<'_>, Box<Message>> {
        let Some(ends) = &self.ends else { return syntax::parse(&self.text) };
        let values = ends.windows(2).map(|pair| &self.text[pair[0] + 1..pair[1]]).collect();
        let atom = WrittenAtom { relation: &self.text[..ends[0]], values, is_negated: false };
        Ok(Written { atoms: vec![atom], distinct: Vec::new() })
    }

    /// The relation that an atom names, if it has that many columns.
    fn relation_of<'a>(
        &self,
        atom: &WrittenAtom<'_>,
        relations: &'a [Relation],
    ) -> Result<&'a Relation, Box<Message>> {
        let (name, place) = (atom.relation, span(&self.text, atom.relation));
        let Some(relation) = relations.iter().find(|it| it.name == name) else {
            let known: Vec<String> = relations.iter().map(|it| it.name.clone()).collect();
            let mut message =
                Message::error("wrong-name", place, format!("there is no relation `{name}`"));
            message.notes.extend(words::program::nearest_name(name, &known));
            return Err(Box::new(message.note("`entail facts` lists the relations")));
        };
        let (given, columns) = (atom.values.len(), relation.columns.len());
        if given == columns || (given < columns && self.ends.is_some()) {
            return Ok(relation);
        }
        let noun = if columns == 1 { "column" } else { "columns" };
        let title = format!("`{}` has {columns} {noun}, not {given}", relation.heading());
        let mut meant = atom.values.clone();
        meant.resize(columns, "_");
        let hint = format!("did you mean `{name}({})`?", meant.join(", "));
        Err(Box::new(Message::error("argument-counts", place, title).note(hint)))
    }
}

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

        let number = |name: &&str| unknowns.get_index_of(name).unwrap_or(usize::MAX);
        let is_bound = |name: &&str| {
            atoms.iter().any(|atom| !atom.is_negated && atom.unknowns().contains(&number(name)))
        };
        let compared = written.distinct.iter().flat_map(|(one, other)| [one, other]);
        if let Some(name) = unknowns.iter().chain(compared).find(|name| !is_bound(name)) {
            let start = span(&query.text, name).start as usize;
            return Err(refuse(Box::new(only_negated(name, start))));
        }
        let distinct = written.distinct.iter().map(|it| (number(&it.0), number(&it.1))).collect();
        let join = Join { atoms, distinct, unknowns: unknowns.len() };
        let whole = join.atoms.iter().zip(relations).find(|(atom, _)| !atom.is_negated);
        let rows = || {
            join.rows(&listing, query.max_rows).map_err(|TooManyRows| refuse(query.too_many_rows()))
        };
        let facts = match whole.filter(|_| query.ends.is_some() || unknowns.is_empty()) {
            Some((atom, relation)) => {
                let holds = join.atoms.len() == 1 || !rows()?.is_empty();
                let rows = if holds { atom.rows(&listing) } else { Vec::new() };
                Facts { relation: relation.name.clone(), columns: relation.columns.clone(), rows }
            }
            None => Facts {
                relation: without_marks(&query.text).to_owned(),
                columns: unknowns.iter().map(|name| (*name).to_owned()).collect(),
                rows: rows()?,
            },
        };
        notes.dedup();
        Ok(session.answer(facts, notes))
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

impl FactQuery {
    /// Why a relation has no rows, if that is not because nothing is true of it.
    fn remark(
        &self,
        atom: &WrittenAtom<'_>,
        relation: &Relation,
        listing: &Listing,
    ) -> Result<Option<String>, Box<Message>> {
        let name = &relation.name;
        let [declared, derived] = [&listing.declared, &listing.derived]
            .map(|tables| tables.iter().filter(|table| table.relation == name).collect::<Vec<_>>());
        let is_own = !relation.is_internal && relation.topic == relation.file;
        if is_own && declared.is_empty() && derived.is_empty() {
            let title = format!("`{name}` is not listed in `rule_set!`, so its rows are not kept");
            let message = Message::error("wrong-name", span(&self.text, atom.relation), title);
            return Err(Box::new(
                message.note("add it to `goal_relations` or `declaration_relations`"),
            ));
        }
        let is_idle = self.goal.is_none() && self.binding.is_none() && declared.is_empty();
        Ok((is_idle && derived.iter().all(|table| table.rows.is_empty()))
            .then(|| format!("`{name}` has rows only for a question: add --goal or --binding")))
    }

    fn too_many_rows(&self) -> Box<Message> {
        let title = format!("this join has more than {} rows", self.max_rows);
        let message = Message::error("limit-exceeded", Span::new(0, self.text.len() as u32), title);
        Box::new(message.note("`--max-rows` raises the limit"))
    }
}
