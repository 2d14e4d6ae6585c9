//! What the driver did to each binding and each predicate, recorded for `explain` and the editor.

use super::driver::Driver;
use super::{Cause, Setting, TypeError};
use crate::base::{Span, Symbol};
use crate::syntax::ast::{Expr, Home, Name};
use crate::types::{Has, Pred, Type};
use rustc_hash::FxHashSet;

/// One event. Its types are as they were known then, and a variable is the same in all steps.
#[derive(Clone)]
pub struct Step {
    /// The binding or the use that the event is about. A predicate's events share their span.
    pub span: Span,
    pub event: Event,
}

#[derive(Clone)]
pub enum Event {
    /// A binding group, top-level or local, is about to be checked.
    Group {
        members: Vec<Name>,
        recursive: bool,
        signature: Option<Type>,
        restricted: bool,
    },
    Raised {
        pred: Pred,
        cause: Cause,
    },
    /// The rules reduced `pred` to `residue`; if that is empty, it is entailed.
    Reduced {
        pred: Pred,
        givens: Vec<Pred>,
        residue: Vec<Pred>,
    },
    /// A functional dependency made two types equal.
    Improved {
        pred: Pred,
        left: Type,
        right: Type,
    },
    /// The predicate stays in the inferred context.
    Kept(Pred),
    /// The predicate follows from the rest of the inferred context.
    Implied {
        pred: Pred,
        context: Vec<Pred>,
    },
    /// The predicate is passed to the enclosing scope.
    Deferred {
        pred: Pred,
        why: Held,
    },
    /// A member of a group got its type, which was `open` before it was quantified.
    Generalised {
        binder: Name,
        ty: Type,
        open: Type,
    },
    /// Each type in `rejected` failed the predicate beside it.
    Defaulted {
        variable: Type,
        predicates: Vec<Pred>,
        rejected: Vec<(Type, Pred)>,
        chosen: Type,
    },
    /// The predicate caused an error.
    Failed(Pred),
    /// The type of an expression, a pattern or a function at one use, and the givens there.
    /// Unlike the events above, it has the types that were known in the end.
    Typed {
        ty: Type,
        givens: Vec<Pred>,
    },
    /// What a raised predicate was in the end.
    Final(Pred),
    /// What a predicate of an inferred context was in the end.
    Assumed(Pred),
    /// What the types of [`Event::Generalised`] were in the end.
    Bound {
        ty: Type,
        open: Type,
    },
}

/// Why a group does not quantify over a predicate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Held {
    MonomorphismRestriction,
    MonoLocalBinds,
    /// It mentions no variable of the group's own types.
    NotAboutThisGroup,
}

impl Event {
    fn types_mut(&mut self) -> Vec<&mut Type> {
        let (types, preds): (Vec<&mut Type>, Vec<&mut Pred>) = match self {
            Event::Group { signature, .. } => (signature.iter_mut().collect(), vec![]),
            Event::Raised { pred, .. }
            | Event::Kept(pred)
            | Event::Deferred { pred, .. }
            | Event::Failed(pred) => (vec![], vec![pred]),
            Event::Reduced { pred, givens, residue } => {
                (vec![], givens.iter_mut().chain(residue).chain([pred]).collect())
            }
            Event::Improved { pred, left, right } => (vec![left, right], vec![pred]),
            Event::Implied { pred, context } => {
                (vec![], context.iter_mut().chain([pred]).collect())
            }
            Event::Typed { .. } | Event::Final(_) | Event::Assumed(_) | Event::Bound { .. } => {
                (vec![], vec![])
            }
            Event::Generalised { ty, open, .. } => (vec![ty, open], vec![]),
            Event::Defaulted { variable, predicates, .. } => {
                (vec![variable], predicates.iter_mut().collect())
            }
        };
        types.into_iter().chain(preds.into_iter().map(|pred| &mut pred.0)).collect()
    }
}

impl Driver<'_> {
    /// The steps, in which variables that turned out to be one are written as one. Those that
    /// improvement joined stay apart, since a step says so.
    pub(super) fn take_trace(&mut self) -> Vec<Step> {
        let mut steps = self.trace.take().unwrap_or_default();
        self.add_final_types(&mut steps);
        let improved = steps.iter().filter_map(|step| match step.event {
            Event::Improved { left, right, .. } => Some([left, right]),
            _ => None,
        });
        let improved: FxHashSet<Type> = improved.flatten().collect();
        let last = |variable: Type| {
            let mut aliases = self.state.subst.aliases(variable);
            aliases
                .find(|alias| improved.contains(alias))
                .or_else(|| self.state.subst.aliases(variable).last())
        };
        for ty in steps.iter_mut().flat_map(|step| step.event.types_mut()) {
            *ty = ty.replace(Has::META, |variable| last(variable).unwrap_or(variable));
        }
        steps
    }

    /// An error poisons the types around it, and then what was known before says more.
    fn add_final_types(&mut self, steps: &mut Vec<Step>) {
        let mut last =
            |ty: Type| Some(self.apply(ty)).filter(|it| !it.has(Has::ERROR)).unwrap_or(ty);
        let mut finals = Vec::new();
        for Step { span, event } in steps.iter_mut() {
            let event = match event {
                Event::Typed { ty, givens } => {
                    *ty = last(*ty);
                    givens.iter_mut().for_each(|given| given.0 = last(given.0));
                    continue;
                }
                Event::Raised { pred, .. } => Event::Final(Pred(last(pred.0))),
                Event::Kept(pred) => Event::Assumed(Pred(last(pred.0))),
                Event::Generalised { ty, open, .. } => {
                    Event::Bound { ty: last(*ty), open: last(*open) }
                }
                _ => continue,
            };
            finals.push(Step { span: *span, event });
        }
        steps.append(&mut finals);
    }

    /// Records the type of the syntax at `span`. Of several for one span, the last counts.
    pub(super) fn record_type(&mut self, span: Span, ty: impl FnOnce() -> Type) {
        if self.trace.is_some() {
            let (ty, givens) = (self.apply(ty()), self.scope.givens.preds().to_vec());
            self.record(span, || Event::Typed { ty, givens });
        }
    }

    pub(super) fn record(&mut self, span: Span, event: impl FnOnce() -> Event) {
        if let Some(trace) = &mut self.trace {
            trace.push(Step { span, event: event() });
        }
    }
}

/// As [`super::type_of`], with the steps that led to the type or to the errors.
pub fn trace_expression(setting: Setting, expr: &Expr) -> (Type, Vec<TypeError>, Vec<Step>) {
    let mut driver = Driver::new(setting);
    driver.trace = Some(Vec::new());
    driver.enter_declaration(None, expr.span);
    let ty = driver.type_of_expression(expr);
    let mut steps = driver.take_trace();
    let open = steps.iter().rev().find_map(|step| match step.event {
        Event::Typed { ty, .. } if step.span == expr.span => Some(ty),
        _ => None,
    });
    let binder =
        Name { qualifier: None, text: Symbol::new("it"), span: expr.span, home: Home::Unknown };
    let event = open.map(|open| Event::Generalised { binder, ty, open });
    steps.extend(event.map(|event| Step { span: expr.span, event }));
    (ty, driver.blame.errors, steps)
}
