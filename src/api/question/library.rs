//! Brings library modules into the scope of a question: on request, or for the names that it uses.

use crate::api::session::INPUT;
use crate::api::{Answer, Session};
use crate::base::Symbol;
use crate::library;
use crate::report::{Report, Status};
use crate::resolve::Namespace;

/// A name that is not in scope.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Missing {
    pub namespace: Namespace,
    pub qualifier: Option<Symbol>,
    pub name: Symbol,
}

impl Session {
    /// The session with a module's exports in scope, as `-m` gives it.
    ///
    /// ```
    /// let lists = entail::Checker::new().session().import("Data.List")?.value;
    /// assert_eq!(lists.type_of("sort")?.value.to_string(), "Ord a => [a] -> [a]");
    /// # Ok::<(), entail::Report>(())
    /// ```
    pub fn import(&self, module: &str) -> Result<Answer<Session>, Report> {
        let refused = |report| Report { status: Status::Unusable, modules: Vec::new(), ..report };
        let (session, report) = self.declare(&format!("import {module}")).map_err(refused)?;
        let reworded =
            |note: &String| note.replace(INPUT, "the input").replace("the input", "the query");
        let notes = report.notes.iter().map(reworded);
        Ok(session.answer(session.clone(), notes.collect()))
    }

    /// The session with all these names in scope, and notes that say where they come from.
    pub(super) fn with_names(&self, names: &[Missing]) -> Option<Answer<Session>> {
        names.iter().try_fold(self.answer(self.clone(), Vec::new()), |earlier, missing| {
            let Answer { value: session, mut notes, .. } = earlier;
            let mut found = session.with_name(*missing)?;
            notes.append(&mut found.notes);
            Some(Answer { notes, ..found })
        })
    }

    fn with_name(&self, missing: Missing) -> Option<Answer<Session>> {
        let Missing { namespace, qualifier, name } = missing;
        let has_it = |session: &Session| session.scope().get(namespace, qualifier, name).is_some();
        if has_it(self) {
            return Some(self.answer(self.clone(), Vec::new()));
        }
        if let Some(module) = qualifier {
            return self.import(&format!("qualified {module}")).ok().filter(|it| has_it(&it.value));
        }
        library::exporters(self.dialect(), name.as_str()).into_iter().find_map(|module| {
            let session = self.with_export(module, missing).filter(has_it)?;
            Some(
                session.answer(session.clone(), vec![format!("`{name}` is taken from `{module}`")]),
            )
        })
    }

    /// Imports that one name, so that it hides nothing.
    fn with_export(&self, module: &str, missing: Missing) -> Option<Session> {
        let Missing { namespace, name, .. } = missing;
        let declared = |text: String| self.declare(&text).ok().map(|(session, _)| session);
        let is_word = name.as_str().starts_with(|it: char| it.is_alphabetic() || it == '_');
        let item = if is_word { name.to_string() } else { format!("({name})") };
        let is_capital = name.as_str().starts_with(|it: char| it.is_uppercase() || it == ':');
        match namespace {
            Namespace::Type if !is_capital => declared(format!(
                "{{-# LANGUAGE ExplicitNamespaces #-}}\nimport {module} (type {item})"
            )),
            // A constructor can be imported only with its type.
            Namespace::Value if is_capital => {
                let probe = declared(format!("import {module} ()"))?;
                let home = probe.module().closure().find(|it| it.name.as_str() == module)?;
                declared(format!("import {module} ({}({item}))", home.exports.owner(name)?))
            }
            _ => declared(format!("import {module} ({item})")),
        }
    }
}
