//! What follows from the givens of a scope: rewrites from their equalities, and the other
//! predicates in normal form. The rules say how each equality is used.

use super::{Givens, Provider, Rewrite, Rewrites, Solver};
use crate::classes::Warrant;
use crate::types::{Has, Pred, Shape, Subst, Type};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use std::collections::VecDeque;
use std::rc::Rc;

/// A rewrite that givens warrant, with the givens and the equations that it rests on.
pub(super) struct Rule {
    from: Type,
    pub to: Type,
    pub support: Rewrites,
    provider: Provider,
}

#[derive(Default)]
pub struct Theory {
    /// The predicates of the scope as they stood under the substitution.
    applied: Vec<Pred>,
    /// What the goal rules are given.
    pub givens: Vec<Pred>,
    /// The givens, and all that has been derived from them.
    pub facts: Vec<Pred>,
    /// By the variable or the call that each rewrites.
    pub(super) rules: IndexMap<Shape, Rule, FxBuildHasher>,
    rewrites_variables: bool,
    /// The level of the innermost scope whose givens equate something from outside it.
    pub touchable_from: Option<u32>,
    /// Two types that the givens equate, and that differ.
    pub inaccessible: Option<[Type; 2]>,
    /// Each fact that is the normal form of another, with that one and the rewrites.
    pub rewritten: Vec<(Pred, Pred, Rewrites)>,
}

impl Theory {
    pub(super) fn may_rewrite(&self, ty: Type) -> bool {
        ty.has_families() || (self.rewrites_variables && ty.has(Has::VARIABLE))
    }

    /// Whether the substitution has changed the givens since the theory was made of them.
    pub(super) fn is_stale(&self, givens: &Givens, subst: &mut Subst) -> bool {
        !givens
            .preds()
            .iter()
            .map(|pred| Pred(subst.apply(pred.0)))
            .eq(self.applied.iter().copied())
    }

    fn equates_at(&mut self, provider: Provider) {
        self.touchable_from = self.touchable_from.max(Some(provider.level));
    }
}

/// An equality that holds in the scope, and is yet to be made a rewrite.
struct Pending {
    sides: [Type; 2],
    support: Rewrites,
    provider: Provider,
}

impl Solver {
    /// The theory of a scope under the substitution. It is kept until that changes the givens.
    pub fn theory(&mut self, givens: &Givens, subst: &mut Subst) -> Rc<Theory> {
        let Some(known) = &givens.0 else { return Rc::default() };
        let kept = known.theory.borrow().clone().filter(|_| self.engine.rules.takes_short_cuts);
        if let Some(theory) = kept.filter(|theory| !theory.is_stale(givens, subst)) {
            return theory;
        }
        let preds: Vec<Pred> = known.preds.iter().map(|pred| Pred(subst.apply(pred.0))).collect();
        let is_plain = !preds.iter().any(|pred| pred.0.has_families())
            && self.engine.imply_only_classes(&preds);
        let theory = match is_plain {
            true => Theory { givens: preds.clone(), ..Theory::default() },
            false => {
                self.saturate(preds.iter().copied().zip(known.providers.iter().copied()).collect())
            }
        };
        let theory = Rc::new(Theory { applied: preds, ..theory });
        known.theory.replace(Some(theory.clone()));
        theory
    }

    /// Whether an equality may follow from these givens.
    pub fn may_equate(&mut self, givens: &[Pred]) -> bool {
        let is_open = |pred: &Pred| {
            pred.conclusion().as_equality().is_some() || pred.conclusion().class().is_none()
        };
        !self.engine.imply_only_classes(givens) && self.assumed(givens).iter().any(is_open)
    }

    /// Each new rewrite may change a predicate, whose normal form may imply more.
    fn saturate(&mut self, mut new: Vec<(Pred, Provider)>) -> Theory {
        let mut theory = Theory::default();
        let mut seen = IndexSet::<Pred, FxBuildHasher>::default();
        // Each predicate that is no equality, and whether it is a given and not only a superclass.
        let mut others: Vec<(Pred, Provider, bool)> = Vec::new();
        let mut leftover = Vec::new();
        // The superclasses of these are among the facts, and are rewritten as they are.
        let mut climbed = IndexSet::<Pred, FxBuildHasher>::default();
        for _ in 0..=self.engine.limits.depth {
            for (given, provider) in std::mem::take(&mut new) {
                // An equality among them that could not be used as it was may be of use now.
                let is_climbed = climbed.contains(&given);
                let is_idle = is_climbed && given.0.has_families();
                let mut implied = if is_idle { Vec::new() } else { self.assumed(&[given]) };
                implied.retain(|it| {
                    *it != given.expand() && (!is_climbed || it.as_equality().is_some())
                });
                for (fact, is_given) in
                    [(given, true)].into_iter().chain(implied.into_iter().map(|it| (it, false)))
                {
                    let is_new = seen.insert(fact.expand());
                    theory.facts.extend(is_new.then(|| fact.expand()));
                    match fact.as_equality() {
                        Some((from, to)) if is_new => {
                            let [from, to] = [from, to].map(Type::expand);
                            let support =
                                [Rewrite { from, to, warrant: Warrant::Given(fact.expand()) }];
                            let support = support.into_iter().collect();
                            self.orient(
                                &mut theory,
                                Pending { sides: [from, to], support, provider },
                                &mut leftover,
                            );
                        }
                        None if is_new || is_given => others.push((fact, provider, is_given)),
                        _ => {}
                    }
                }
            }
            others.retain(|&(fact, provider, _)| match self.normal_form(&theory, fact.0) {
                Ok((normal, used)) if normal != fact.0 => {
                    theory.rewritten.push((Pred(normal.expand()), fact.expand(), used));
                    let is_declared = fact.is_class_constraint() && !self.engine.is_built_in(fact);
                    climbed.extend(is_declared.then_some(Pred(normal)));
                    new.push((Pred(normal), provider));
                    false
                }
                _ => true,
            });
            if new.is_empty() {
                break;
            }
        }
        for (fact, provider, is_given) in others {
            let is_unknown = fact.class().is_none() && fact.quantified().is_none();
            if is_unknown || fact.conclusion().as_equality().is_some() {
                theory.equates_at(provider);
            }
            // A superclass counts too if the given that implied it has been rewritten.
            theory.givens.extend((is_given || !theory.rewritten.is_empty()).then_some(fact));
        }
        let of_calls = theory.rules.values().filter(|rule| rule.from.as_family().is_some());
        leftover.extend(of_calls.map(|rule| Pred::equality(rule.from, rule.to)));
        theory.givens.extend(leftover);
        theory
    }

    /// Makes rewrites of an equality. What gives none is added to `leftover`.
    fn orient(&mut self, theory: &mut Theory, first: Pending, leftover: &mut Vec<Pred>) {
        let size =
            first.sides.iter().map(|side| side.variables(Has::VARIABLE).len()).sum::<usize>();
        let mut pending = VecDeque::from([first]);
        for _ in 0..self.engine.limits.depth.saturating_add(2 * size) {
            let Some(Pending { sides, mut support, provider }) = pending.pop_front() else {
                return;
            };
            let [Ok(left), Ok(right)] = sides.map(|side| self.normal_form(theory, side)) else {
                continue;
            };
            let sides = [left.0.expand(), right.0.expand()];
            support.extend(left.1.into_iter().chain(right.1));
            if sides[0] == sides[1] {
                continue;
            }
            let (orientation, clash) = self.engine.run_equalities(
                |facts| facts.given_equal.push((sides[0], sides[1])),
                |facts| (facts.orients.first().copied(), facts.inaccessible.first().copied()),
            );
            let Some((from, to)) = orientation else {
                theory.inaccessible = theory.inaccessible.or(clash.map(<[Type; 2]>::from));
                theory.equates_at(provider);
                let is_infinite = clash.is_some_and(|(variable, _)| variable.is_variable());
                leftover.extend((!is_infinite).then(|| Pred::equality(sides[0], sides[1])));
                continue;
            };
            // A variable that the scope itself binds is only a name for the other side.
            let is_own = matches!(from.shape(), Shape::Rigid(it) if it.level >= provider.level);
            if to == from.stand_in() {
                support.insert(Rewrite { from, to, warrant: Warrant::Rule("new_name") });
            } else if !is_own {
                theory.equates_at(provider);
            }
            let is_stale = |_: &Shape, rule: &mut Rule| {
                rule.from.as_family().is_some() && rule.from.contains(from)
            };
            let stale = theory.rules.extract_if(.., is_stale).map(|(_, rule)| rule);
            pending.extend(stale.map(|it| Pending {
                sides: [it.from, it.to],
                support: it.support,
                provider: it.provider,
            }));
            theory.rewrites_variables |= from.is_variable();
            theory
                .rules
                .insert(from.shape(), Rule { from, to, support: support.clone(), provider });
            // Once `from` is rewritten, nothing would show that the kinds were ever two.
            let kinds = [from, to].map(|side| side.kind().0.expand());
            let of_kinds = Pending { sides: kinds, support: support.clone(), provider };
            pending.extend((kinds[0] != kinds[1]).then_some(of_kinds));
            pending.push_back(Pending { sides, support, provider });
        }
    }
}
