//! Reads the values of a join as Haskell, in the scope of a session.

use super::syntax::{holes, is_unknown};
use crate::api::Session;
use crate::api::question::phrasing::{Phrased, after_word, outside_brackets};
use crate::infer::Query;
use crate::query::facts::{Pattern, Sort, Term};
use crate::report::Report;
use crate::types::{Pred, Type};
use indexmap::IndexSet;

/// The session grows by the library's names, and turns `modern`, as the values need.
pub struct Reader<'a> {
    pub session: Session,
    pub notes: Vec<String>,
    /// In the order in which they first appear.
    pub unknowns: IndexSet<&'a str>,
}

impl<'a> Reader<'a> {
    pub fn query(&mut self, text: &str) -> Result<Query, Report> {
        let answer = self.session.query(&Phrased::new(text).text)?;
        self.session = answer.value.0;
        self.notes.extend(answer.notes);
        Ok(answer.value.1)
    }

    /// A value that is no Haskell can still be the text of an entry, so it has a pattern too.
    pub fn pattern(&mut self, value: &'a str, sort: Sort) -> (Pattern, Option<Report>) {
        if value == "_" {
            return (Pattern::Any, None);
        }
        if is_unknown(value) {
            return (Pattern::Unknown(self.unknowns.insert_full(value).0), None);
        }
        if sort == Sort::Text {
            let quoted = value.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
            return (Pattern::Written(quoted.unwrap_or(value).to_owned(), None), None);
        }
        match self.term(value, sort) {
            Ok(term) => (Pattern::Written(value.to_owned(), Some(term)), None),
            Err(report) => {
                let may_be_rule = sort == Sort::Reason && !value.contains(' ');
                (Pattern::Written(value.to_owned(), None), (!may_be_rule).then_some(report))
            }
        }
    }

    fn term(&mut self, value: &'a str, sort: Sort) -> Result<Term, Report> {
        let labels =
            ["prefers", "given", "wanted", "needs"].iter().filter(|_| sort == Sort::Reason);
        let value = labels.fold(value, |value, label| after_word(value, label).unwrap_or(value));
        let (text, named) = with_named_holes(value);
        // Both sides of an equality may have any kind.
        let as_type = (sort == Sort::Type).then(|| self.query(&format!("({text}) ~ ({text})")));
        let (context, parts, unknowns) = match as_type {
            Some(Ok(query)) => {
                let sides = query.goals.iter().filter_map(|goal| goal.arguments().pop());
                (None, sides.map(Type::expand).collect(), query.unknowns)
            }
            _ => {
                let Query { givens, goals, unknowns } = self.query(&text)?;
                let has_context = outside_brackets(&text.replace('⇒', "=>"), "=>").next().is_some()
                    && after_word(&text, "forall").is_none();
                (has_context.then(|| expanded(&givens)), expanded(&goals), unknowns)
            }
        };
        let mut numbered = Vec::new();
        for (name, stand_in) in named {
            let meta = unknowns.iter().find(|(its, _)| its.as_str() == stand_in);
            numbered.extend(meta.map(|(_, meta)| (*meta, self.unknowns.insert_full(name).0)));
        }
        Ok(Term { context, parts, unknowns: numbered })
    }
}

fn expanded(preds: &[Pred]) -> Vec<Type> {
    preds.iter().map(|pred| pred.0.expand()).collect()
}

/// The value with an unknown of its own for each `_`, and its unknowns with their names in that.
fn with_named_holes(value: &str) -> (String, Vec<(&str, String)>) {
    let (mut text, mut named, mut copied) = (String::new(), Vec::new(), 0);
    for (number, hole) in holes(value).into_iter().enumerate() {
        let name = &value[hole.clone()];
        let stand_in = match name.strip_prefix('?') {
            None => format!("?any'{number}"),
            Some(bare) if bare.starts_with(char::is_lowercase) => name.to_owned(),
            Some(bare) => format!("?x'{bare}"),
        };
        text += &value[std::mem::replace(&mut copied, hole.end)..hole.start];
        text += &stand_in;
        named.extend((name != "_").then_some((name, stand_in)));
    }
    (text + &value[copied..], named)
}
