//! Turns the driver's trace of one binding or expression into an explanation.

mod fates;
mod groups;
mod naming;

pub(crate) use naming::Naming;

use super::{BindingGroup, Defaulting, Diagnostic, Explanation, Message, Use, words};
use crate::base::{Language, Span, Symbol};
use crate::infer::{Event, Held, Step};
use crate::program::{Fault, Source};
use crate::query::Proof;
use crate::types::{Pred, Type};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Asks the rules whether givens entail a goal.
type Prover<'a> = &'a dyn Fn(Vec<Pred>, Pred) -> Proof;

/// What is to be explained.
pub struct Story<'a> {
    pub source: &'a Arc<Source>,
    pub language: &'a Language,
    /// The name of a binding, or the text of anything else.
    pub name: Symbol,
    pub is_binding: bool,
    /// Where the name is bound, or the expression stands.
    pub binder: Span,
    pub ty: Option<Type>,
    /// The declarations to quote, in source order.
    pub written: Vec<Span>,
    pub steps: Vec<&'a Step>,
}

pub struct Narrator<'a> {
    story: &'a Story<'a>,
    prover: Prover<'a>,
    proofs: usize,
    /// For what a reduction left at a use, the givens and the goal of that reduction.
    reduced_from: FxHashMap<(Span, Pred), (Vec<Pred>, Pred)>,
    naming: Naming,
    groups: IndexMap<Span, BindingGroup>,
    /// The group of each binder, by their spans.
    group_of: FxHashMap<Span, Span>,
    uses: IndexMap<Span, Use>,
    /// The uses that each predicate has come from.
    wanted_at: IndexMap<Pred, IndexSet<Span>>,
    defaults: IndexMap<Type, Defaulting>,
}

impl<'a> Narrator<'a> {
    pub fn new(story: &'a Story<'a>, prover: Prover<'a>) -> Self {
        let mut naming = Naming::new(&story.steps);
        // The binding's own variables get their names first, so that they match its type.
        for step in &story.steps {
            if let Event::Generalised { binder, ty, open } = step.event
                && binder.span == story.binder
            {
                naming.generalised(ty, open);
            }
        }
        let (proofs, reduced_from, groups, group_of, uses, wanted_at, defaults) =
            Default::default();
        Narrator {
            story,
            prover,
            proofs,
            reduced_from,
            naming,
            groups,
            group_of,
            uses,
            wanted_at,
            defaults,
        }
    }

    /// An error, with the names that its variables have in the story.
    pub fn word(&mut self, fault: &Fault) -> Message {
        match fault {
            Fault::Type(error) => words::types::word_with(error, &mut self.naming.printer),
            other => words::word(other),
        }
    }

    pub fn tell(mut self, ok: bool, diagnostics: Vec<Diagnostic>) -> Explanation {
        let story = self.story;
        story.steps.iter().for_each(|step| self.step(step.span, &step.event));
        self.uses.sort_keys();
        self.tie_loose_ends(ok);
        self.groups.sort_by_cached_key(|span, group| (group.local, *span));
        Explanation {
            ok,
            name: story.name.as_str(),
            ty: story.ty.map(|ty| ty.to_string()),
            groups: self.groups.into_values().collect(),
            uses: self.uses.into_values().collect(),
            defaults: self.defaults.into_values().collect(),
            diagnostics,
            is_binding: story.is_binding,
            bindings: story.written.iter().map(|&span| story.source.place(span)).collect(),
        }
    }

    fn step(&mut self, span: Span, event: &Event) {
        match *event {
            Event::Group { ref members, recursive, signature, restricted } => {
                self.group(span, members, recursive, signature, restricted);
            }
            Event::Generalised { binder, ty, open } => self.member(binder, ty, open),
            Event::Raised { pred, cause } => self.raised(span, pred, cause),
            Event::Reduced { pred, ref givens, ref residue } => {
                self.reduced(span, pred, givens, residue)
            }
            Event::Improved { pred, left, right } => {
                let [left, right] = [left, right].map(|ty| self.naming.printer.show(ty));
                self.fate(span, "improved", pred, &format!("shows that `{left}` is `{right}`"));
            }
            Event::Kept(pred) => self.fate(span, "kept", pred, "is kept in the inferred context"),
            Event::Implied { pred, ref context } => self.implied(span, pred, context),
            Event::Deferred { pred, why } => self.fate(span, "deferred", pred, deferral(why)),
            Event::Defaulted { variable, ref predicates, ref rejected, chosen } => {
                self.defaulted(variable, predicates, rejected, chosen);
            }
            Event::Failed(pred) => self.failed(span, pred),
            Event::Typed { .. } | Event::Final(_) | Event::Assumed(_) | Event::Bound { .. } => {}
        }
    }
}

fn deferral(why: Held) -> &'static str {
    match why {
        Held::MonomorphismRestriction => "is deferred: the monomorphism restriction holds it back",
        Held::MonoLocalBinds => "is deferred: MonoLocalBinds holds it back",
        Held::NotAboutThisGroup => "is deferred: the group's types do not have its variables",
    }
}
