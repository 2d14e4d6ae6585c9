//! A question about facts as it was asked, and what can be wrong with its relations.

use super::syntax::{self, Written, WrittenAtom, span};
use crate::base::Span;
use crate::query::Relation;
use crate::query::facts::Listing;
use crate::report::{Message, words};

/// A question for [`Session::find`](crate::Session::find).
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
    pub(super) text: String,
    /// For one relation, where its name and each of its values end.
    pub(super) ends: Option<Vec<usize>>,
    pub(super) goal: Option<String>,
    pub(super) binding: Option<String>,
    pub(super) max_rows: usize,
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

    pub(super) fn written(&self) -> Result<Written<'_>, Box<Message>> {
        let Some(ends) = &self.ends else { return syntax::parse(&self.text) };
        let values = ends.windows(2).map(|pair| &self.text[pair[0] + 1..pair[1]]).collect();
        let atom = WrittenAtom { relation: &self.text[..ends[0]], values, is_negated: false };
        Ok(Written { atoms: vec![atom], distinct: Vec::new() })
    }

    /// The relation that an atom names, if it has that many columns.
    pub(super) fn relation_of<'a>(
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

    /// Why a relation has no rows, if that is not because nothing is true of it.
    pub(super) fn remark(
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

    pub(super) fn too_many_rows(&self) -> Box<Message> {
        let title = format!("this join has more than {} rows", self.max_rows);
        let message = Message::error("limit-exceeded", Span::new(0, self.text.len() as u32), title);
        Box::new(message.note("`--max-rows` raises the limit"))
    }
}
