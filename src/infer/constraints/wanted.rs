//! Wanted predicates, each with the use that raised it.

use crate::base::{Global, Span};
use crate::classes::{Goal, Standing};
use crate::infer::blame::Site;
use crate::infer::driver::Driver;
use crate::infer::terms::Expected;
use crate::infer::{Cause, Subject};
use crate::types::{Has, Pred, Type};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

/// The use that raised a predicate.
#[derive(Clone)]
pub(in crate::infer) struct Origin {
    pub raised: Pred,
    pub span: Span,
    pub cause: Cause,
    pub site: Site,
    /// For an equality that the unifier left to the rules, the comparison that it is a part of.
    pub comparison: Option<Rc<Comparison>>,
}

/// What has a type, and what was expected of it.
pub(in crate::infer) struct Comparison {
    pub subject: Subject,
    pub actual: Type,
    pub expected: Expected,
}

pub(in crate::infer) type Wanted = Goal<Rc<Origin>>;

/// What the rules last said of a predicate that they left.
pub(super) fn standing(wanted: &Wanted) -> Standing {
    wanted.standing.clone().unwrap_or_default()
}

pub(super) fn distinct_preds<'w>(wanted: impl IntoIterator<Item = &'w Wanted>) -> Vec<Pred> {
    let preds: IndexSet<Pred, FxBuildHasher> = wanted.into_iter().map(|it| it.pred).collect();
    preds.into_iter().collect()
}

impl Driver<'_> {
    pub(in crate::infer) fn want(&mut self, pred: Pred, span: Span, cause: Cause) {
        // A table of numbers raises the same few predicates over and over.
        let is_same = |other: &Wanted| {
            other.pred == pred
                && other.givens.identity() == self.scope.givens.identity()
                && other.origin.site.unit == self.blame.site.unit
        };
        if self.trace.is_none() && self.wanted.iter().rev().take(2).any(is_same) {
            return;
        }
        self.raise(Origin { raised: pred, span, cause, site: self.blame.site, comparison: None });
    }

    pub(super) fn raise(&mut self, origin: Origin) {
        let (pred, span, scope) =
            (origin.raised, origin.span, (self.scope.givens.clone(), self.scope.level));
        self.wanted.push(Wanted::new(pred, scope, Rc::new(origin), span));
    }

    /// A Prelude class applied to a type, if the kinds allow that.
    pub(in crate::infer) fn standard_pred(
        &mut self,
        class: &'static str,
        ty: Type,
    ) -> Option<Pred> {
        let find = || self.environment.type_constructor(Global::core(class));
        let class = (*self.standard_classes.entry(class).or_insert_with(find))?;
        // An unlifted type has a kind of its own, and then simply has no instance.
        let parameter = class.kind().as_arrow()?.0;
        let is_function = |kind: Type| kind.as_function().is_some();
        let kind = self.state.subst.kind_of(ty);
        let fits = is_function(parameter.0) == is_function(self.expose(kind)) || ty.has(Has::ERROR);
        fits.then(|| Pred(class.app(ty)))
    }

    /// Raises a predicate that syntax needs, such as `Num` for a literal.
    pub(in crate::infer) fn want_standard(
        &mut self,
        class: &'static str,
        ty: Type,
        span: Span,
        cause: Cause,
    ) {
        if let Some(pred) = self.standard_pred(class, ty) {
            self.want(pred, span, cause);
        }
    }
}
