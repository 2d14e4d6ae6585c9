//! Wanted predicates. Each carries the givens of the place that raised it, so it can be passed
//! outwards and solved later with no record of the scopes in between.

use crate::base::{Global, Span};
use crate::infer::Cause;
use crate::infer::blame::Site;
use crate::infer::driver::Driver;
use crate::types::{Has, Pred, Type};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

/// The predicates that enclosing signatures and patterns provide.
#[derive(Clone, Default)]
pub(in crate::infer) struct Givens(Option<Rc<[Pred]>>);

impl Givens {
    pub fn and(&self, more: &[Pred]) -> Givens {
        if more.is_empty() {
            self.clone()
        } else {
            Givens(Some([self.preds(), more].concat().into()))
        }
    }

    pub fn preds(&self) -> &[Pred] {
        self.0.as_deref().unwrap_or(&[])
    }

    /// Equal for the givens of one scope.
    pub fn identity(&self) -> usize {
        self.0.as_ref().map_or(0, |preds| preds.as_ptr().addr())
    }
}

/// The use that raised a predicate.
#[derive(Clone)]
pub(in crate::infer) struct Origin {
    pub raised: Pred,
    pub span: Span,
    pub cause: Cause,
    pub site: Site,
}

#[derive(Clone)]
pub(in crate::infer) struct Wanted {
    /// What is left to show. At first it is the predicate that was raised.
    pub pred: Pred,
    pub origin: Rc<Origin>,
    pub givens: Givens,
    pub level: u32,
    /// How many times improvement has sent it back to the rules.
    pub rounds: usize,
    /// What the rules last said of it: whether it may stand in an inferred context.
    pub inferable: bool,
    /// Whether the rules have seen it.
    pub asked: bool,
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
        let origin = Rc::new(Origin { raised: pred, span, cause, site: self.blame.site });
        let (givens, level) = (self.scope.givens.clone(), self.scope.level);
        self.wanted.push(Wanted {
            pred,
            origin,
            givens,
            level,
            rounds: 0,
            inferable: true,
            asked: false,
        });
    }

    /// A Prelude class applied to a type, if the kinds allow that.
    pub(in crate::infer) fn standard_pred(
        &mut self,
        class: &'static str,
        ty: Type,
    ) -> Option<Pred> {
        let find = || self.environment.type_constructor(Global::core(class));
        let class = (*self.standard_classes.entry(class).or_insert_with(find))?;
        let fits = class.kind().as_arrow()?.0 == ty.kind() || ty.has(Has::ERROR);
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
