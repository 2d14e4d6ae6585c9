//! The types in `SPECIALIZE`, `COMPLETE` and `RULES` pragmas.

use super::{Expected, TermFault};
use crate::base::{Global, Span, Symbol};
use crate::infer::constraints::Wanted;
use crate::infer::driver::Driver;
use crate::infer::kinds::Needs;
use crate::infer::{Because, Cause, RigidOrigin};
use crate::syntax::ast::{Name, Pragma, PragmaKind, RewriteRule, TypeExpr};
use crate::types::{Has, Kind, PRIMITIVE, Shape, Type};

impl Driver<'_> {
    pub(super) fn check_pragma(&mut self, pragma: &Pragma) {
        match &pragma.kind {
            PragmaKind::Specialise(name, types) => {
                for written in types {
                    let (declared, general) = (self.declared(written), self.use_of(name));
                    let expected = Expected::new(declared.ty, Because::Signature(declared.span));
                    self.scoped(|driver| {
                        driver.scope.level += 1;
                        driver.subsume(general, expected, name.span, Cause::Use(*name));
                    });
                }
            }
            PragmaKind::Complete(constructors, ty) if !self.language.follows_ghc_9_6() => {
                self.check_complete(constructors, ty.as_ref(), pragma.span);
            }
            PragmaKind::Rules(rules) => {
                for rule in rules {
                    self.in_unit(rule.span, |driver| driver.scoped(|it| it.check_rule(rule)));
                }
            }
            _ => {}
        }
    }

    pub(super) fn check_instance_pragma(&mut self, instance: &TypeExpr, pragma: &Pragma) {
        let PragmaKind::SpecialiseInstance(written) = &pragma.kind else { return };
        let read = |driver: &mut Self, written| {
            let ty = driver.closed_type(written, Needs::kind(Kind::constraint()));
            ty.unwrap_or_else(|_| Type::error())
        };
        let (general, special) = (self.quietly(|it| read(it, instance)), read(self, written));
        self.scope.level += 1;
        self.subsume(general, Expected::plain(special), written.span, Cause::Annotation);
    }

    fn check_complete(&mut self, constructors: &[Name], ty: Option<&Name>, span: Span) {
        let mut matched: Vec<(Global, Span)> =
            Vec::from_iter(ty.and_then(|it| Some((it.global()?, it.span))));
        for constructor in constructors {
            let Some(info) = self.constructor_info(constructor) else { return };
            matched.extend(info.result.constructor().map(|ty| (ty, constructor.span)));
        }
        match matched.first() {
            None => self.report(span, TermFault::Incomplete { other: None }.into()),
            Some(&(first, other)) => {
                if let Some(&(_, span)) = matched.iter().find(|(ty, _)| *ty != first) {
                    self.report(span, TermFault::Incomplete { other: Some(other) }.into());
                }
            }
        }
    }

    /// Both sides have one type, and the right side may need only what the left side needs.
    fn check_rule(&mut self, rule: &RewriteRule) {
        self.scope.level += 1;
        self.state
            .rigid_origins
            .push_back((self.state.supply + 1, RigidOrigin::Expected(rule.span)));
        let annotations = rule.variables.iter().flat_map(|(_, written)| written);
        self.bind_rigid(&rule.types.clone().unwrap_or_else(|| self.unbound_in(annotations)));
        let mut types = Vec::new();
        for (name, written) in &rule.variables {
            let ty = match written {
                Some(written) => self.written_type(written, Needs::value()),
                None => self.fresh_value(),
            };
            self.assume(name, ty, false);
            types.push(ty);
        }
        let outer_wanted = std::mem::take(&mut self.wanted);
        let ty = self.infer(&rule.left);
        let left = std::mem::take(&mut self.wanted);
        self.check(&rule.right, Expected::plain(ty));
        let right = std::mem::replace(&mut self.wanted, outer_wanted);
        let (mut givens, mut right) = (self.left_to_the_rule(left), self.left_to_the_rule(right));
        // Which side an equation with a family comes from depends on the order of unification.
        let is_stuck = |it: &mut Wanted| it.pred.is_equality() && it.pred.0.has(Has::FAMILY);
        givens.extend(right.extract_if(.., is_stuck));
        let givens = Vec::from_iter(givens.into_iter().map(|wanted| wanted.pred));
        types.extend(givens.iter().map(|pred| pred.0));
        self.fix_open_types(Type::functions(&types, ty), rule.span);
        let givens = Vec::from_iter(givens.into_iter().map(|pred| self.apply_pred(pred)));
        self.scope.level += 1;
        self.assume_givens(&givens, rule.left.span);
        right
            .iter()
            .for_each(|wanted| self.want(wanted.pred, wanted.origin.span, wanted.origin.cause));
    }

    /// A class needs no instance in a rule, so its predicates are solved only for what they say
    /// of types.
    fn left_to_the_rule(&mut self, raised: Vec<Wanted>) -> Vec<Wanted> {
        let is_class =
            |it: &Wanted| it.pred.as_equality().is_none() && it.givens.preds().is_empty();
        let (mut classes, others): (Vec<Wanted>, _) = raised.into_iter().partition(is_class);
        self.quietly(|driver| driver.solve(classes.clone()));
        classes.extend(self.solve(others));
        classes
    }

    /// A rule holds for every type that its left side leaves open.
    fn fix_open_types(&mut self, ty: Type, span: Span) {
        for (number, variable) in self.apply(ty).variables(Has::META).into_iter().enumerate() {
            let Shape::Meta(meta) = variable.shape() else { continue };
            if self.level_of(variable) > 0 {
                let kind = self.apply(variable).kind();
                let value = match kind.0 == PRIMITIVE.runtime_rep {
                    true => PRIMITIVE.lifted,
                    false => self.rigid(Symbol::new(&format!("t{number}")), kind),
                };
                self.state.subst.bind(meta, value, span);
            }
        }
    }
}
