//! Asks the rules about wanted predicates, unifies the equations that they derive, and asks again.

use super::Wanted;
use crate::base::Limit;
use crate::classes::{Equation, Reduction, Stuck};
use crate::infer::driver::Driver;
use crate::infer::{Event, Fault, RigidOrigin};
use crate::types::{Has, Pred, Type};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

/// What one round of questions leaves.
#[derive(Default)]
struct Round {
    residue: Vec<Wanted>,
    /// Whether an equation was unified or a quantified goal opened.
    may_have_changed: bool,
    /// The goals, with their givens, that were broken down with the help of equations in this
    /// round or an earlier one. One that comes back is a cycle, and holds.
    broken_down: FxHashSet<(Pred, usize)>,
}

/// The variables that the rules invented in one answer, and the metas that replace them.
type Invented = FxHashMap<Type, Type>;

impl Driver<'_> {
    /// Reduces predicates as far as they go (the paper's `toHnfs`, after the givens). What can
    /// never hold is reported, and the rest is returned fully substituted.
    pub(in crate::infer) fn solve(&mut self, mut pending: Vec<Wanted>) -> Vec<Wanted> {
        if pending.is_empty() {
            return pending;
        }
        let most = pending.len().saturating_add(self.limits.subgoals);
        let mut asked = 0usize;
        let mut broken_down = FxHashSet::default();
        while !pending.is_empty() {
            pending.retain(|it| !broken_down.contains(&(it.pred, it.givens.identity())));
            let mut round = Round { broken_down, ..Round::default() };
            for batch in self.batches(pending) {
                self.reduce_batch(batch, &mut round);
            }
            self.improve_between(&mut round);
            (pending, broken_down) = (round.residue, round.broken_down);
            if !round.may_have_changed || !self.substitute_into(&mut pending) {
                break;
            }
            asked += pending.iter().filter(|wanted| wanted.rounds > 0).count();
            self.drop_diverging(&mut pending, asked > most.saturating_mul(2));
        }
        self.note_hole_constraints(&pending);
        pending
    }

    /// Whether the givens entail a predicate.
    pub(in crate::infer) fn holds(&mut self, givens: &[Pred], pred: Pred) -> bool {
        self.solver
            .reduce(givens, &[pred])
            .iter()
            .all(|it| it.residue.is_empty() && it.equations.is_empty())
    }

    /// Substitutes, drops repeats, and groups the predicates by their givens.
    fn batches(&mut self, wanted: Vec<Wanted>) -> impl Iterator<Item = Vec<Wanted>> + use<> {
        let mut batches: IndexMap<usize, Vec<Wanted>, FxBuildHasher> = IndexMap::default();
        let mut seen = FxHashSet::with_capacity_and_hasher(wanted.len().min(64), FxBuildHasher);
        for mut wanted in wanted {
            let (pred, origin) = (self.apply_pred(wanted.pred), &wanted.origin);
            if !std::mem::replace(&mut wanted.asked, true) {
                self.record(origin.span, || Event::Raised { pred, cause: origin.cause });
            }
            // A unit that has failed reports nothing more, so it cannot stand for another.
            let is_mute = self.blame.has_failed(origin.site);
            let key = (pred, wanted.givens.identity(), origin.site.declaration, is_mute);
            if !pred.0.has(Has::ERROR) && (seen.insert(key) || self.trace.is_some()) {
                batches.entry(key.1).or_default().push(Wanted { pred, ..wanted });
            }
        }
        batches.into_values()
    }

    pub(super) fn givens_of(&mut self, wanted: &Wanted) -> Vec<Pred> {
        wanted.givens.preds().iter().map(|given| self.apply_pred(*given)).collect()
    }

    fn reduce_batch(&mut self, batch: Vec<Wanted>, round: &mut Round) {
        let Some(first) = batch.first() else { return };
        let givens = self.givens_of(first);
        let givens_are_final = !givens.iter().any(|given| given.0.has(Has::META));
        let preds: Vec<Pred> = batch.iter().map(|wanted| wanted.pred).collect();
        for (wanted, reduction) in batch.iter().zip(self.solver.reduce(&givens, &preds)) {
            let Reduction { residue, equations } = reduction;
            let mut invented = Invented::default();
            let residue: Vec<_> = residue
                .into_iter()
                .map(|it| (self.adopt(it.pred.0, wanted, &mut invented), it))
                .collect();
            if !matches!(residue[..], [(same, _)] if same == wanted.pred.0) {
                self.record(wanted.origin.span, || Event::Reduced {
                    pred: wanted.pred,
                    givens: givens.clone(),
                    residue: residue.iter().map(|(pred, _)| Pred(*pred)).collect(),
                });
            }
            if !equations.is_empty() {
                round.may_have_changed = true;
                if residue.iter().all(|(pred, _)| *pred != wanted.pred.0) {
                    round.broken_down.insert((wanted.pred, wanted.givens.identity()));
                }
            }
            if !equations
                .iter()
                .all(|equation| self.unify_equation(equation, wanted, &mut invented))
            {
                continue;
            }
            for (pred, left) in residue {
                let mut part =
                    Wanted { pred: Pred(pred), inferable: left.inferable, ..wanted.clone() };
                let is_final = givens_are_final && !pred.has(Has::META);
                if let Some(scheme) = part.pred.quantified() {
                    self.open_quantified(&mut part, scheme);
                    round.may_have_changed = true;
                } else if is_final || matches!(left.stuck, Stuck::Impossible | Stuck::Limit(_)) {
                    self.report_stuck(&part, left.stuck);
                    continue;
                }
                round.residue.push(part);
            }
        }
    }

    fn adopt(&mut self, ty: Type, wanted: &Wanted, invented: &mut Invented) -> Type {
        ty.replace(Has::FRESH, |fresh| {
            *invented.entry(fresh).or_insert_with(|| self.meta_at(wanted.level, fresh.kind()))
        })
    }

    /// `forall x. P => Q` holds if `Q` does for a rigid `x`, given `P`.
    fn open_quantified(&mut self, wanted: &mut Wanted, scheme: crate::types::Scheme) {
        self.scoped(|driver| {
            (driver.scope.level, driver.scope.givens) = (wanted.level, wanted.givens.clone());
            let (_, conclusion) =
                driver.skolemise(scheme, RigidOrigin::Expected(wanted.origin.span), false);
            (wanted.level, wanted.givens) = (driver.scope.level, driver.scope.givens.clone());
            (wanted.pred, wanted.asked) = (Pred(conclusion), false);
        });
    }

    fn unify_equation(
        &mut self,
        equation: &Equation,
        wanted: &Wanted,
        invented: &mut Invented,
    ) -> bool {
        let [goal, left, right] = [equation.goal.0, equation.left, equation.right].map(|ty| {
            let adopted = self.adopt(ty, wanted, invented);
            self.apply(adopted)
        });
        let origin = &wanted.origin;
        if self.state.subst.unify(left, right, origin.span).is_ok() {
            if left != right {
                self.record(origin.span, || Event::Improved { pred: Pred(goal), left, right });
            }
            return true;
        }
        let fault = Fault::Dependency {
            goal: Pred(goal),
            cause: origin.cause,
            with: equation.with.clone(),
            left,
            right,
        };
        self.report_wanted(wanted, fault);
        false
    }

    fn improve_between(&mut self, round: &mut Round) {
        if round.residue.len() < 2 || round.residue.iter().all(|it| it.pred.arguments().len() < 2) {
            return;
        }
        let preds: Vec<Pred> = round.residue.iter().map(|wanted| wanted.pred).collect();
        let (mut failed, mut invented) = (FxHashSet::default(), Invented::default());
        for equation in self.solver.improve(&preds) {
            let Some(wanted) = round.residue.get(equation.wanted) else { continue };
            round.may_have_changed = true;
            if !self.unify_equation(&equation, wanted, &mut invented) {
                failed.insert(wanted.pred);
            }
        }
        round.residue.retain(|wanted| !failed.contains(&wanted.pred));
    }

    /// Applies the substitution, and says whether there is anything new to ask.
    fn substitute_into(&mut self, pending: &mut [Wanted]) -> bool {
        let mut changed = false;
        for wanted in pending {
            let pred = self.apply_pred(wanted.pred);
            if pred != wanted.pred || !wanted.asked {
                (wanted.pred, wanted.rounds, changed) = (pred, wanted.rounds + 1, true);
            }
        }
        changed
    }

    /// The rules bound the search inside one round; this bounds the rounds.
    fn drop_diverging(&mut self, pending: &mut Vec<Wanted>, too_many: bool) {
        let depth = self.limits.depth;
        pending.retain(|wanted| {
            let size = wanted.origin.raised.0.size().min(1 << 12) as usize;
            let limit = match wanted.rounds {
                rounds if rounds > depth.saturating_add(size) => Limit::Depth,
                1.. if too_many => Limit::Subgoals,
                _ => return true,
            };
            self.report_stuck(wanted, Stuck::Limit(limit));
            false
        });
    }
}
