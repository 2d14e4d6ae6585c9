//! Answers a query outside any program: asks the rules, unifies the equations that they derive,
//! and asks again. The derivations of all rounds are joined into one.

use super::derivation::{Derivation, Node};
use super::vocabulary::GoalFacts;
use super::{Engine, Equation};
use crate::base::{Limit, Span};
use crate::types::{Has, Meta, Pred, Shape, Subst, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

type Goals = IndexSet<Pred, FxBuildHasher>;

/// A query's goals after all improvement, and what the rules derived for them.
#[derive(Default)]
pub struct Settled {
    pub derivation: Derivation,
    pub roots: Vec<Pred>,
    /// The equations that were unified, as they stood then. Each goal is in its final form.
    pub improvements: Vec<(Pred, Equation)>,
    /// The first equation that could not be.
    pub clash: Option<Equation>,
    subst: Subst,
    /// The variables that the rules made up, and the unknowns that stand for them.
    invented: FxHashMap<Type, Type>,
}

impl Settled {
    pub fn holds(&self) -> bool {
        self.clash.is_none() && self.roots.iter().all(|root| self.derivation.holds(*root))
    }

    /// The limit that stopped the search for some goal that matters.
    pub fn limit(&self) -> Option<Limit> {
        self.roots.iter().find_map(|root| self.derivation.limit_below(*root))
    }

    /// What is left of the goals, left to right.
    pub fn residue(&self) -> Vec<Pred> {
        let left = self.roots.iter().flat_map(|root| self.derivation.residue(*root));
        left.map(|(goal, _)| goal).collect::<Goals>().into_iter().collect()
    }

    /// The type with all that improvement has learnt.
    pub fn apply(&mut self, ty: Type) -> Type {
        let named = self.name_invented(ty);
        self.subst.apply(named)
    }

    fn name_invented(&mut self, ty: Type) -> Type {
        ty.replace(Has::FRESH, |fresh| {
            let id = u32::MAX - self.invented.len() as u32;
            let meta = Shape::Meta(Meta::new(id, u32::MAX));
            let name = || Type::new(meta, fresh.kind());
            if fresh.is_unknown() {
                *self.invented.entry(fresh).or_insert_with(name)
            } else {
                fresh
            }
        })
    }

    /// Unifies the equations up to the first clash, and says whether anything was learnt.
    fn unify(&mut self, equations: Vec<Equation>) -> bool {
        let known = self.improvements.len();
        for equation in equations {
            let equation = equation.map(|ty| self.apply(ty));
            if self.subst.unify(equation.left, equation.right, Span::default()).is_err() {
                self.clash = Some(equation);
                return false;
            }
            if equation.left != equation.right {
                self.improvements.push((equation.goal, equation));
            }
        }
        self.improvements.len() > known
    }

    /// Gives each goal its final form. Of two nodes for one goal, one that took a step wins.
    fn join(&mut self, rounds: Vec<Derivation>) {
        let mut nodes = FxHashMap::<Pred, Node>::default();
        let mut superclass_steps = Vec::new();
        for round in rounds.into_iter().rev() {
            for (goal, node) in round.nodes {
                let mut apply = |pred: Pred| Pred(self.apply(pred.0));
                let (goal, node) = (apply(goal), node.map(apply));
                let took_step =
                    |node: &Node| node.holds || !node.is_residue && node.chosen.is_some();
                if nodes.get(&goal).is_none_or(|known| !took_step(known) && took_step(&node)) {
                    nodes.insert(goal, node);
                }
            }
            if superclass_steps.is_empty() {
                superclass_steps = round.superclass_steps;
            }
        }
        self.derivation = Derivation { nodes, superclass_steps };
        self.derivation.mark_completed();
    }
}

impl Engine {
    /// What the rules make of `goals` under `givens`. Neither may hold synonyms.
    pub fn settle(&self, givens: &[Pred], goals: &[Pred]) -> Settled {
        let mut settled = Settled::default();
        let (mut rounds, mut reduced) = (Vec::<Derivation>::new(), FxHashSet::default());
        let mut pending: Vec<Pred> = goals.to_vec();
        let size: usize = goals.iter().map(|goal| goal.0.size().min(1 << 12) as usize).sum();
        let mut goals_asked = 0;
        loop {
            let givens: Vec<Pred> =
                givens.iter().map(|given| Pred(settled.apply(given.0))).collect();
            let mut round = self.derive(&givens, &pending);
            let residue = pending.iter().flat_map(|goal| round.residue(*goal));
            let residue: Goals = residue.map(|(goal, _)| goal).collect();
            goals_asked += round.nodes.len();
            let limit = match rounds.len() {
                count if count > self.limits.depth.saturating_add(size) => Some(Limit::Depth),
                1.. if goals_asked > self.limits.subgoals => Some(Limit::Subgoals),
                _ => None,
            };
            let mut is_cut_off = false;
            for goal in &residue {
                let Some(node) = round.nodes.get_mut(goal) else { continue };
                node.cut_off = node.cut_off.or(limit);
                is_cut_off |= node.cut_off.is_some();
            }
            let has_learnt = !is_cut_off && settled.unify(self.equations(&round, &residue));
            if has_learnt {
                let steps = round
                    .nodes
                    .iter()
                    .filter(|(_, node)| node.chosen.is_some() && !node.is_residue);
                reduced.extend(steps.map(|(goal, _)| *goal));
            }
            rounds.push(round);
            if !has_learnt {
                break;
            }
            // A goal that comes back to one already reduced closes a cycle.
            let next = residue.iter().map(|goal| Pred(settled.apply(goal.0)));
            pending = next.filter(|goal| !reduced.contains(goal)).collect();
        }
        settled.finish(rounds, goals);
        settled
    }

    /// The equations from givens and instances, and then those between the goals.
    fn equations(&self, round: &Derivation, residue: &Goals) -> Vec<Equation> {
        let of = |derivation: &Derivation| -> Vec<Equation> {
            let each = |goal: &Pred| Some(derivation.node(*goal)?.equations(*goal, 0));
            residue.iter().filter_map(each).flatten().collect()
        };
        let mut equations = of(round);
        if residue.len() > 1 {
            let ask = |facts: &mut GoalFacts<'_>| {
                facts.member.extend(residue.iter().copied().enumerate())
            };
            equations.extend(of(&self.run_goals(&[], ask, Derivation::new)));
        }
        equations
    }
}

impl Settled {
    fn finish(&mut self, mut rounds: Vec<Derivation>, goals: &[Pred]) {
        if self.improvements.is_empty() {
            self.derivation = rounds.pop().unwrap_or_default();
            self.roots = goals.to_vec();
            return;
        }
        self.join(rounds);
        self.roots = goals.iter().map(|goal| Pred(self.apply(goal.0))).collect();
        for (goal, _) in &mut self.improvements {
            *goal = Pred(self.subst.apply(goal.0));
        }
    }
}
