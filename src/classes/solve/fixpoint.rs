//! The one loop (paper: `toHnfs`, with improvement). It rewrites each goal, unifies what it can,
//! asks the rules about the rest, unifies the equations that they derive, and asks again.

use super::{
    Equation, Failure, Givens, Goal, Note, Outcome, Provider, Reduction, Rewrites, Solver,
    Standing, Stuck, Taken, Theory,
};
use crate::base::{Limit, Symbol};
use crate::classes::Warrant;
use crate::types::{Deferral, Has, Kind, Meta, Pred, Rigid, Scheme, Shape, Subst, Type};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::rc::Rc;

pub struct Fixpoint<'a, Origin> {
    solver: &'a mut Solver,
    subst: &'a mut Subst,
    /// The id of the last variable that was made.
    supply: &'a mut u32,
    outcome: Outcome<Origin>,
    may_have_changed: bool,
    /// The goals, with their givens, that an instance has broken down in an earlier round. One that
    /// comes back is a cycle, and holds.
    broken_down: FxHashSet<(Pred, usize)>,
    /// Scopes are told apart by their addresses, so none may be freed.
    scopes: FxHashMap<usize, Givens>,
}

/// The variables that the rules invented in one answer, and the metas that replace them.
type Invented = FxHashMap<Shape, Type>;
type Batch<Origin> = (Rc<Theory>, Vec<Goal<Origin>>);

impl<'a, Origin: Clone> Fixpoint<'a, Origin> {
    pub fn new(solver: &'a mut Solver, subst: &'a mut Subst, supply: &'a mut u32) -> Self {
        let (residue, failures, notes, opened) = Default::default();
        let outcome = Outcome { residue, failures, notes, opened, rounds: 0 };
        let (broken_down, scopes) = Default::default();
        Fixpoint { solver, subst, supply, outcome, may_have_changed: false, broken_down, scopes }
    }

    pub fn run(mut self, mut pending: Vec<Goal<Origin>>) -> Outcome<Origin> {
        pending
            .iter_mut()
            .enumerate()
            .for_each(|(root, goal)| (goal.root, goal.rounds) = (root, 0));
        let roots: Vec<Pred> = pending.iter().map(|goal| goal.pred).collect();
        let mut budgets = FxHashMap::default();
        while !pending.is_empty() {
            (self.outcome.rounds, self.may_have_changed) = (self.outcome.rounds + 1, false);
            let batches = self.batches(std::mem::take(&mut pending));
            let asked: Vec<_> = batches
                .iter()
                .map(|(theory, goals)| (goals[0].givens.clone(), theory.clone()))
                .collect();
            batches.into_iter().for_each(|batch| self.reduce(batch, &mut pending));
            if !self.has_changed(&mut pending, &asked) {
                self.improve_between(&mut pending);
                if !self.has_changed(&mut pending, &asked) {
                    break;
                }
            }
            self.drop_diverging(&mut pending, &roots, &mut budgets);
        }
        self.outcome.residue = pending;
        self.outcome
    }

    fn note(&mut self, goal: &Goal<Origin>, note: impl FnOnce() -> Note) {
        if self.solver.keeps_steps {
            self.outcome.notes.push((goal.clone(), note()));
        }
    }

    fn fail(&mut self, goal: Goal<Origin>, failure: Failure) {
        self.outcome.failures.push((goal, failure));
    }

    /// Brings the goals to normal form, drops repeats, and groups them by their givens.
    fn batches(&mut self, goals: Vec<Goal<Origin>>) -> Vec<Batch<Origin>> {
        let mut batches: IndexMap<usize, Batch<Origin>, FxBuildHasher> = IndexMap::default();
        let mut seen = FxHashSet::with_capacity_and_hasher(goals.len().min(64), FxBuildHasher);
        for mut goal in goals {
            let scope = goal.givens.identity();
            let (theory, batch) = batches.entry(scope).or_insert_with(|| {
                self.scopes.entry(scope).or_insert_with(|| goal.givens.clone());
                (self.solver.theory(&goal.givens, self.subst), Vec::new())
            });
            goal.pred = Pred(self.subst.apply(goal.pred.0));
            if goal.pred.has_error()
                || goal.owner.is_some_and(|owner| !seen.insert((goal.pred, scope, owner)))
            {
                continue;
            }
            match self.solver.normal_form(theory, goal.pred.0) {
                Ok((normal, _)) if normal == goal.pred.0 => {}
                Ok((normal, used)) => {
                    self.note(&goal, || Note::Rewritten(Pred(normal), used));
                    goal.pred = Pred(normal);
                }
                Err(stuck) => {
                    self.fail(goal, Failure::Stuck(stuck));
                    continue;
                }
            }
            match goal.pred.as_equality() {
                Some((left, right)) => self.equate(goal, [left, right], theory, batch),
                None if self.broken_down.contains(&(goal.pred, scope)) => {}
                None => batch.push(goal),
            }
        }
        batches.into_values().filter(|(_, goals)| !goals.is_empty()).collect()
    }

    /// Unifies the sides of an equality. The parts that only the rules can decide are new goals.
    fn equate(
        &mut self,
        goal: Goal<Origin>,
        sides: [Type; 2],
        theory: &Rc<Theory>,
        batch: &mut Vec<Goal<Origin>>,
    ) {
        let mut deferral =
            Deferral { touchable_from: theory.touchable_from, equations: Vec::new() };
        self.may_have_changed = true;
        let kinds = sides.map(|side| side.kind().0);
        let differ = kinds[0] != kinds[1] && goal.pred.is_of("GHC.Types", "~~");
        for pair in differ.then_some(kinds).into_iter().chain([sides]) {
            if let Err(clash) = self.subst.unify_or_defer(pair, goal.span, Some(&mut deferral)) {
                return self.fail(goal, Failure::Mismatch(clash));
            }
        }
        if deferral.equations == [sides.map(Type::unalias)] {
            return batch.push(goal);
        }
        let parts: Vec<Pred> =
            deferral.equations.iter().map(|[left, right]| Pred::equality(*left, *right)).collect();
        let rule = if parts.is_empty() { "reflexivity" } else { "congruence" };
        self.note(&goal, || {
            Note::Reduced(
                vec![Taken::by_rule(rule, goal.pred, parts.clone())],
                parts.clone(),
                theory.clone(),
            )
        });
        batch.extend(parts.into_iter().map(|pred| Goal { pred, ..goal.clone() }));
    }

    fn reduce(&mut self, (theory, batch): Batch<Origin>, left: &mut Vec<Goal<Origin>>) {
        let preds: Vec<Pred> = batch.iter().map(|goal| goal.pred).collect();
        for (goal, reduction) in batch.into_iter().zip(self.solver.reduce(&theory.givens, &preds)) {
            let Reduction { mut residue, equations, is_by_instance, steps } = reduction;
            let mut invented = Invented::default();
            residue
                .iter_mut()
                .for_each(|it| it.pred.0 = self.adopt(it.pred.0, &goal, &mut invented));
            let is_whole = matches!(&residue[..], [same] if same.pred == goal.pred);
            if self.solver.keeps_steps && !is_whole {
                let steps = steps
                    .iter()
                    .map(|step| step.map(|ty| self.adopt(ty, &goal, &mut invented)))
                    .collect();
                let left = residue.iter().map(|it| it.pred).collect();
                self.note(&goal, || Note::Reduced(steps, left, theory.clone()));
            }
            if !equations
                .iter()
                .all(|equation| self.improve(equation, &goal, &theory, &mut invented))
            {
                continue;
            }
            let mut goes_on = !equations.is_empty();
            for part in residue {
                if matches!(part.stuck, Stuck::Impossible(_) | Stuck::Limit(_) | Stuck::Unsound(_))
                {
                    self.fail(Goal { pred: part.pred, ..goal.clone() }, Failure::Stuck(part.stuck));
                    continue;
                }
                let standing = Standing {
                    stuck: part.stuck,
                    is_inferable: part.inferable,
                    is_always_inferred: part.is_always_inferred,
                    touchable_from: theory.touchable_from,
                };
                let mut part = Goal { pred: part.pred, standing: Some(standing), ..goal.clone() };
                if let Some(scheme) = part.pred.quantified() {
                    self.open(&mut part, scheme);
                } else if !is_whole
                    && (part.pred.0.has_families() || part.pred.as_equality().is_some())
                {
                    part.standing = None;
                }
                goes_on |= part.standing.is_none();
                left.push(part);
            }
            self.may_have_changed |= goes_on;
            if goes_on && is_by_instance && !is_whole {
                self.broken_down.insert((goal.pred, goal.givens.identity()));
            }
        }
    }

    fn next_id(&mut self) -> u32 {
        *self.supply = self.supply.wrapping_add(1);
        *self.supply
    }

    fn adopt(&mut self, ty: Type, goal: &Goal<Origin>, invented: &mut Invented) -> Type {
        ty.replace(Has::FRESH, |fresh| match invented.get(&fresh.shape()) {
            _ if !fresh.is_unknown() => fresh,
            Some(meta) => *meta,
            None => {
                let kind = Kind(self.adopt(fresh.kind().0, goal, invented));
                let meta = Type::new(Shape::Meta(Meta::new(self.next_id(), goal.level)), kind);
                invented.insert(fresh.shape(), meta);
                meta
            }
        })
    }

    /// `forall x. P => Q` holds if `Q` does for a rigid `x`, given `P`.
    fn open(&mut self, goal: &mut Goal<Origin>, scheme: Scheme) {
        let level = goal.level.saturating_add(1);
        self.outcome.opened.push((self.supply.wrapping_add(1), goal.span));
        let variables = scheme.open(|binder| {
            let name = binder.name.unwrap_or_else(|| Symbol::new("t"));
            Type::new(Shape::Rigid(Rigid::new(self.next_id(), level, name)), binder.kind)
        });
        let (hypotheses, conclusion) = scheme.instantiate(&variables);
        self.note(goal, || Note::Opened(hypotheses.clone(), Pred(conclusion)));
        let provider =
            Provider { level, span: goal.span, may_equate: self.solver.may_equate(&hypotheses) };
        goal.givens = goal.givens.and(&hypotheses, provider);
        (goal.pred, goal.level, goal.standing) = (Pred(conclusion), level, None);
    }

    /// Unifies an equation that the rules derived. It needs no proof, so a part of it that cannot be
    /// decided yet is dropped, and derived again when more is known.
    fn improve(
        &mut self,
        equation: &Equation,
        goal: &Goal<Origin>,
        theory: &Theory,
        invented: &mut Invented,
    ) -> bool {
        let equation = equation.map(|ty| {
            let adopted = self.adopt(ty, goal, invented);
            self.subst.apply(adopted)
        });
        let mut normal =
            |side| self.solver.normal_form(theory, side).map_or(side, |(normal, _)| normal);
        let (left, right) = (normal(equation.left), normal(equation.right));
        let mut deferral =
            Deferral { touchable_from: theory.touchable_from, equations: Vec::new() };
        self.may_have_changed = true;
        if self.subst.unify_or_defer([left, right], goal.span, Some(&mut deferral)).is_err() {
            self.fail(goal.clone(), Failure::Clash(Equation { left, right, ..equation }));
            return false;
        }
        if left != right && deferral.equations.is_empty() {
            self.note(goal, || Note::Improved(Equation { left, right, ..equation }));
        }
        true
    }

    fn improve_between(&mut self, pending: &mut Vec<Goal<Origin>>) {
        if pending.len() < 2 {
            return;
        }
        let preds: Vec<Pred> = pending.iter().map(|goal| goal.pred).collect();
        let (mut failed, mut invented) = (FxHashSet::default(), Invented::default());
        for equation in self.solver.improve(&preds) {
            let Some(goal) = pending.get(equation.wanted) else { continue };
            let theory = self.solver.theory(&goal.givens, self.subst);
            if !self.improve(&equation, goal, &theory, &mut invented) {
                failed.insert(goal.pred);
            }
        }
        pending.retain(|goal| !failed.contains(&goal.pred));
    }

    /// Whether any goal, or its givens, is not as the rules last saw it.
    fn has_changed(
        &mut self,
        pending: &mut [Goal<Origin>],
        asked: &[(Givens, Rc<Theory>)],
    ) -> bool {
        if !std::mem::take(&mut self.may_have_changed) {
            return false;
        }
        let is_stale =
            |(givens, theory): &&(Givens, Rc<Theory>)| theory.is_stale(givens, self.subst);
        let stale: FxHashSet<usize> =
            asked.iter().filter(is_stale).map(|(givens, _)| givens.identity()).collect();
        let mut changed = false;
        for goal in pending {
            if goal.standing.is_none() || self.subst.apply(goal.pred.0) != goal.pred.0 {
                (goal.rounds, goal.standing, changed) = (goal.rounds + 1, None, true);
            }
            changed |= stale.contains(&goal.givens.identity());
        }
        changed
    }

    /// The rules bound the search inside one round; this bounds the rounds of each first goal.
    /// `budgets` holds its greatest depth, and the subgoals that it has had.
    fn drop_diverging(
        &mut self,
        pending: &mut Vec<Goal<Origin>>,
        roots: &[Pred],
        budgets: &mut FxHashMap<usize, (usize, usize)>,
    ) {
        let (limits, mut dropped) = (self.solver.engine.limits, FxHashSet::default());
        for goal in pending.iter().filter(|goal| goal.standing.is_none()) {
            let (deepest, subgoals) = budgets.entry(goal.root).or_insert_with(|| {
                let size = self.subst.apply(roots[goal.root].0).size().min(1 << 12);
                (limits.depth.saturating_add(size as usize), 0)
            });
            *subgoals += 1;
            let limit = match goal.rounds {
                rounds if rounds > *deepest => Limit::Depth,
                _ if *subgoals > limits.subgoals => Limit::Subgoals,
                _ => continue,
            };
            if dropped.insert(goal.root) {
                let pred = Pred(self.subst.apply(goal.pred.0));
                self.fail(Goal { pred, ..goal.clone() }, Failure::Stuck(Stuck::Limit(limit)));
            }
        }
        pending.retain(|goal| !dropped.contains(&goal.root));
    }
}

/// The givens among some rewrites.
pub fn givens_among(rewrites: &Rewrites) -> impl Iterator<Item = Pred> {
    rewrites
        .iter()
        .filter_map(|it| if let Warrant::Given(given) = it.warrant { Some(given) } else { None })
}
