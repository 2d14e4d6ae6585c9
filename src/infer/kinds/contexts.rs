//! Contexts: their predicates, and the forms that a predicate may have.

use super::{Elaborated, Needs, Reported};
use crate::base::{Extension, Span};
use crate::infer::driver::Driver;
use crate::infer::{Fault, Misplaced};
use crate::syntax::ast::{TypeExpr, TypeKind};
use crate::types::{Has, KNOWN, Memo, Pred, Scheme, Shape, Type};

/// The predicates of nested tuples, also those behind synonyms.
pub(in crate::infer) fn flattened(pred: Pred) -> Vec<Pred> {
    let (mut pending, mut seen, mut preds) = (vec![pred], Memo::default(), Vec::new());
    while let Some(pred) = pending.pop() {
        match pred.conjuncts() {
            Some(_) if seen.repeats(pred.0) => {}
            Some(several) => pending.extend(several.into_iter().rev()),
            None => preds.push(pred),
        }
    }
    preds
}

impl Driver<'_> {
    /// The context of a signature or a constructor, whose form the rules have yet to check.
    pub(in crate::infer) fn elaborate_context(
        &mut self,
        written: &[TypeExpr],
    ) -> Elaborated<Vec<Pred>> {
        let mut context = Vec::new();
        for pred in written {
            let preds = self.predicates(pred)?;
            if self.checks_form() {
                let sound = preds.iter().filter(|it| !it.0.has(Has::ERROR));
                self.written_contexts.extend(sound.map(|it| (pred.span, *it)));
            }
            context.extend(preds);
        }
        Ok(context)
    }

    /// The context of a class or an instance, without its faulty predicates.
    pub(in crate::infer) fn declared_context(&mut self, written: &[TypeExpr]) -> Vec<Pred> {
        let mut context = Vec::new();
        for pred in written {
            let preds = self.once(pred.span, |driver| {
                let preds = driver.predicates(pred)?;
                match preds.iter().any(|it| it.is_implicit_parameter()) {
                    true => Err(driver.refuse(pred.span, Misplaced::ImplicitParameter)),
                    false => Ok(preds),
                }
            });
            context.extend(preds.into_iter().flatten().filter(|it| !it.0.has(Has::ERROR)));
        }
        context
    }

    /// What one entry of a context stands for.
    pub(in crate::infer) fn predicates(&mut self, written: &TypeExpr) -> Elaborated<Vec<Pred>> {
        if matches!(written.without_parens().kind, TypeKind::Wildcard) {
            return Err(self.refuse(written.span, Misplaced::Wildcard));
        }
        let pred = Pred(self.elaborate(written, Needs::constraint())?);
        if self.checks_form() {
            self.check_written_pred(written, pred)?;
        }
        Ok(flattened(pred))
    }

    /// A synonym may hide a tuple or a variable from a module without ConstraintKinds.
    fn check_written_pred(&mut self, written: &TypeExpr, pred: Pred) -> Elaborated<()> {
        let mut conclusion = written.without_parens();
        while let TypeKind::Forall(_, body) | TypeKind::Qualified(_, body) = &conclusion.kind {
            conclusion = body.without_parens();
        }
        let is_quantified = !std::ptr::eq(conclusion, written.without_parens());
        let feature = match &conclusion.spine().0.kind {
            TypeKind::Var(name) if !name.as_str().starts_with('?') && !is_quantified => {
                Some("a variable in the place of a class")
            }
            TypeKind::Tuple(_) if !is_quantified => Some("a tuple inside a context"),
            _ => None,
        };
        if feature.is_some_and(|it| !self.require(Extension::ConstraintKinds, it, written.span)) {
            return Err(Reported);
        }
        self.check_pred(pred, written.span, is_quantified)
    }

    pub(in crate::infer) fn check_pred(
        &mut self,
        pred: Pred,
        span: Span,
        is_visibly_quantified: bool,
    ) -> Elaborated<()> {
        for pred in flattened(pred) {
            let conclusion = conclusion_of(pred);
            if pred.quantified().is_some() {
                if !is_visibly_quantified {
                    self.require(Extension::QuantifiedConstraints, "a quantified constraint", span);
                }
                let is_class = conclusion.0.head().as_family().is_none()
                    && conclusion.conjuncts().is_none()
                    && !conclusion.is_implicit_parameter();
                if !is_class {
                    return Err(self.refuse(span, Misplaced::QuantifiedHead));
                }
            }
            let is_polymorphic = |it: &Type| it.has(Has::FORALL);
            if conclusion.arguments().iter().any(is_polymorphic) {
                self.report(span, Fault::Impredicative);
                return Err(Reported);
            }
            // Today's GHC takes `~` for an ordinary operator.
            let allows_equality = self.has(Extension::GADTs) || self.language.follows_ghc_9_6();
            let is_hidden = matches!(pred.0.shape(), Shape::Alias { .. });
            if conclusion.0.head() == KNOWN.equality && !allows_equality && !is_hidden {
                self.require(Extension::TypeFamilies, "an equality constraint", span);
            }
        }
        Ok(())
    }
}

fn conclusion_of(pred: Pred) -> Pred {
    let bodies = std::iter::successors(Some(pred.0), |ty| ty.as_scheme().map(Scheme::body));
    Pred(bodies.last().unwrap_or(pred.0))
}
