//! The facts behind one binding. Its module is checked again with the trace on, and each question
//! in the trace is put to the rules once more, this time to list their relations.

use crate::api::Session;
use crate::base::{Span, Symbol};
use crate::classes::Table;
use crate::infer::{self, Event, NoDefault, Query};
use crate::program::{Fault, Module};
use crate::report::Report;
use crate::types::{Pred, Type};
use indexmap::{IndexMap, IndexSet};

/// An ambiguous variable, its predicates, and the types that were tried for it.
type Defaulting<'a> = (Type, &'a [Pred], Vec<Type>);

impl Session {
    pub(super) fn tables_of_binding(&self, name: &str) -> Result<Vec<Table>, Report> {
        let (home, span) = self.home_of(name.trim())?;
        let session = self.traced(home);
        let module = session.module();
        let steps = module.trace.iter().filter(|step| span.contains(step.span));
        let events: Vec<&Event> = steps.map(|step| &step.event).collect();

        let mut tables = Vec::new();
        for (givens, goals) in questions(&events) {
            let query = Query {
                givens: givens.to_vec(),
                goals: Vec::from_iter(goals),
                unknowns: Vec::new(),
            };
            let expanded = |preds: &[Pred]| Vec::from_iter(preds.iter().map(|pred| pred.expand()));
            tables.extend(session.question(&query, |it| {
                it.engine.goal_tables(&expanded(it.givens), &expanded(it.goals))
            }));
        }
        let faults = module.faults.iter().filter(|fault| span.contains(fault.span()));
        let defaultings =
            events.iter().copied().filter_map(defaulted).chain(faults.filter_map(ambiguous));
        let nothing = Query { givens: Vec::new(), goals: Vec::new(), unknowns: Vec::new() };
        for (variable, preds, tried) in defaultings {
            tables.extend(
                session
                    .question(&nothing, |it| it.engine.defaulting_tables(variable, preds, &tried)),
            );
        }
        Ok(tables)
    }

    /// The module that has the binding, and where. Its own comes before an imported one.
    fn home_of(&self, name: &str) -> Result<(&Module, Span), Report> {
        let place = |module, name| Some((module, span_of(module, name)?));
        let bare = Symbol::new(name.trim_start_matches('(').trim_end_matches(')'));
        let mut own = std::iter::successors(Some(self.module()), |it| it.file.outer.as_deref());
        if let Some(found) = own.find_map(|module| place(module, bare)) {
            return Ok(found);
        }
        let entity = self.value_named(name)?.value.1;
        let home = self.module().closure().find(|module| module.id == entity.module);
        let found = home.and_then(|module| place(module, entity.name));
        found.ok_or_else(|| self.wrong_name(name, "a top-level binding of this program"))
    }
}

fn span_of(module: &Module, name: Symbol) -> Option<Span> {
    let mut bindings = module.tree.values.bindings.iter();
    bindings.find(|it| it.binders().iter().any(|binder| binder.text == name)).map(|it| it.span)
}

/// The predicates that were asked about, under each list of givens.
fn questions<'a>(events: &[&'a Event]) -> IndexMap<&'a [Pred], IndexSet<Pred>> {
    let (mut questions, mut seen) = (IndexMap::<_, IndexSet<Pred>>::new(), IndexSet::new());
    for event in events {
        match event {
            Event::Reduced { pred, givens, residue } => {
                seen.extend(residue.iter().chain([pred]));
                questions.entry(&givens[..]).or_default().insert(*pred);
            }
            Event::Kept(pred)
            | Event::Failed(pred)
            | Event::Deferred { pred, .. }
            | Event::Implied { pred, .. }
            | Event::Improved { pred, .. }
                if seen.insert(pred) =>
            {
                questions.entry(&[][..]).or_default().insert(*pred);
            }
            _ => {}
        }
    }
    questions
}

fn defaulted(event: &Event) -> Option<Defaulting<'_>> {
    let Event::Defaulted { variable, predicates, rejected, chosen } = event else { return None };
    Some((*variable, predicates, rejected.iter().map(|it| it.0).chain([*chosen]).collect()))
}

fn ambiguous(fault: &Fault) -> Option<Defaulting<'_>> {
    let Fault::Type(error) = fault else { return None };
    let infer::Fault::Ambiguous { variable, predicates, why, .. } = &*error.fault else {
        return None;
    };
    let tried = match why {
        NoDefault::NoneFits(rejected) => rejected.iter().map(|it| it.0).collect(),
        _ => Vec::new(),
    };
    Some((*variable, predicates, tried))
}
