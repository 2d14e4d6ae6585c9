//! The givens of a scope. A goal carries them, so it can be passed outwards and solved later with
//! no tree of implications.

use super::Theory;
use crate::base::Span;
use crate::types::Pred;
use std::cell::RefCell;
use std::rc::Rc;

/// Where some givens come from.
#[derive(Clone, Copy, PartialEq)]
pub struct Provider {
    /// The level of the scope that they open.
    pub level: u32,
    /// The signature or the pattern.
    pub span: Span,
    /// Whether an equality may follow from them.
    pub may_equate: bool,
}

pub(super) struct Known {
    pub preds: Vec<Pred>,
    pub providers: Vec<Provider>,
    touchable_from: Option<u32>,
    /// What followed from the predicates when that was last asked.
    pub theory: RefCell<Option<Rc<Theory>>>,
}

/// The predicates that enclosing signatures and patterns provide, outermost first.
#[derive(Clone, Default)]
pub struct Givens(pub(super) Option<Rc<Known>>);

impl Givens {
    /// These and `more`. An implicit parameter hides an outer one of the same name.
    pub fn and(&self, more: &[Pred], provider: Provider) -> Givens {
        if more.is_empty() {
            return self.clone();
        }
        let name = |pred: &Pred| {
            pred.is_of("GHC.Classes", "IP").then(|| pred.arguments().first().copied())?
        };
        let bound: Vec<_> = more.iter().filter_map(name).collect();
        let outer = self.provided().filter(|(pred, _)| {
            bound.is_empty() || name(pred).is_none_or(|it| !bound.contains(&it))
        });
        let (preds, providers) = outer.chain(more.iter().map(|pred| (*pred, provider))).unzip();
        let touchable_from =
            provider.may_equate.then_some(provider.level).or(self.touchable_from());
        Givens(Some(Rc::new(Known {
            preds,
            providers,
            touchable_from,
            theory: RefCell::default(),
        })))
    }

    pub fn preds(&self) -> &[Pred] {
        self.0.as_ref().map_or(&[], |known| &known.preds)
    }

    /// Each predicate with where it comes from.
    pub fn provided(&self) -> impl Iterator<Item = (Pred, Provider)> {
        self.0
            .iter()
            .flat_map(|known| known.preds.iter().copied().zip(known.providers.iter().copied()))
    }

    /// The level of the innermost scope that may give an equality.
    pub fn touchable_from(&self) -> Option<u32> {
        self.0.as_ref()?.touchable_from
    }

    /// Equal for the givens of one scope.
    pub fn identity(&self) -> usize {
        self.0.as_ref().map_or(0, |known| Rc::as_ptr(known).addr())
    }
}
