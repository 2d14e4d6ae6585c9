//! What one run of the goal rules derived, arranged for reading. Nothing is decided here.

use super::vocabulary::{Cause, GoalFacts, Preds, Reason};
use super::{Equation, Partner, Reduction, Residue, Stuck};
use crate::base::Limit;
use crate::types::{Pred, Type};
use rustc_hash::{FxHashMap, FxHashSet};

/// The facts about one goal.
#[derive(Clone, Default)]
pub struct Node {
    pub holds: bool,
    pub chosen: Option<(Reason, Preds)>,
    pub excluded: Vec<(Reason, Cause)>,
    /// If the choice is blocked: the candidates that apply, and their rivals.
    pub rivals: Vec<Reason>,
    pub improvements: Vec<(Type, Type, Partner)>,
    pub cut_off: Option<Limit>,
    pub is_residue: bool,
    pub is_impossible: bool,
    pub is_hopeless: bool,
    pub is_inferable: bool,
    pub is_derivable: bool,
}

#[derive(Default)]
pub struct Derivation {
    pub(super) nodes: FxHashMap<Pred, Node>,
    /// The steps of By-Super, each from a predicate to a direct superclass, in the order taken.
    pub superclass_steps: Vec<(Pred, Pred)>,
}

impl Derivation {
    pub(super) fn new(facts: GoalFacts<'_>) -> Derivation {
        let mut this =
            Derivation { nodes: FxHashMap::default(), superclass_steps: facts.has_super };
        this.nodes.reserve(facts.entails.len() + facts.residue.len());
        facts.entails.into_iter().for_each(|(goal,)| this.at(goal).holds = true);
        facts.stuck.into_iter().for_each(|(goal,)| this.at(goal).holds = false);
        facts.residue.into_iter().for_each(|(goal,)| this.at(goal).is_residue = true);
        facts.impossible.into_iter().for_each(|(goal,)| this.at(goal).is_impossible = true);
        facts.hopeless.into_iter().for_each(|(goal,)| this.at(goal).is_hopeless = true);
        facts.inferable.into_iter().for_each(|(goal,)| this.at(goal).is_inferable = true);
        facts.derivable.into_iter().for_each(|(goal,)| this.at(goal).is_derivable = true);
        facts.cut_off.into_iter().for_each(|(goal, limit)| this.at(goal).cut_off = Some(limit));
        facts.blocked.into_iter().for_each(|(goal, rival)| this.at(goal).rivals.push(rival));
        for (goal, reason, _) in facts.applies {
            let rivals = &mut this.at(goal).rivals;
            if !rivals.is_empty() {
                rivals.push(reason);
            }
        }
        for node in this.nodes.values_mut() {
            node.rivals.sort();
            node.rivals.dedup();
        }
        for (goal, reason, premises) in facts.chosen {
            this.at(goal).chosen = Some((reason, premises));
        }
        for (goal, reason, cause) in facts.excluded {
            this.at(goal).excluded.push((reason, cause));
        }
        for (goal, left, right, partner) in facts.improves {
            this.at(goal).improvements.push((left, right, partner));
        }
        this
    }

    fn at(&mut self, goal: Pred) -> &mut Node {
        self.nodes.entry(goal).or_default()
    }

    pub fn node(&self, goal: Pred) -> Option<&Node> {
        self.nodes.get(&goal)
    }

    pub fn holds(&self, goal: Pred) -> bool {
        self.node(goal).is_some_and(|node| node.holds)
    }

    pub(super) fn proved(&self) -> impl Iterator<Item = Pred> {
        self.nodes.iter().filter(|(_, node)| node.holds).map(|(goal, _)| *goal)
    }

    pub(super) fn ran_out_of_goals(&self) -> bool {
        self.nodes.values().any(|node| node.cut_off == Some(Limit::Subgoals))
    }

    /// The premises of the candidate that was chosen for `goal`.
    pub fn premises(&self, goal: Pred) -> &[Pred] {
        let chosen = self.node(goal).and_then(|node| node.chosen.as_ref());
        chosen.map_or(&[], |(_, premises)| premises)
    }

    /// The goals at and below `root`, once each and left to right, each with the one above it.
    /// The walk goes below only those that `enters` accepts.
    pub fn walk(
        &self,
        root: Pred,
        enters: impl Fn(&Node) -> bool,
    ) -> impl Iterator<Item = (Pred, &Node, Option<Pred>)> {
        let (mut pending, mut seen) = (vec![(root, None)], FxHashSet::default());
        std::iter::from_fn(move || {
            let (goal, node, above) = std::iter::from_fn(|| pending.pop())
                .filter(|(goal, _)| seen.insert(*goal))
                .find_map(|(goal, above)| Some((goal, self.node(goal)?, above)))?;
            if enters(node) {
                pending.extend(self.premises(goal).iter().rev().map(|below| (*below, Some(goal))));
            }
            Some((goal, node, above))
        })
    }

    /// The residue of `root`, left to right.
    pub fn residue(&self, root: Pred) -> impl Iterator<Item = (Pred, &Node)> {
        let unproved = self.walk(root, |node| !node.holds && !node.is_residue);
        unproved.filter(|(_, node, _)| node.is_residue).map(|(goal, node, _)| (goal, node))
    }

    /// The limit that stopped the search at `root`, or at a goal that it waits for.
    pub fn limit_below(&self, root: Pred) -> Option<Limit> {
        self.walk(root, |node| !node.holds).find_map(|(_, node, _)| node.cut_off)
    }

    /// The goals from `root` down to the first that `is_end` accepts.
    pub fn chain(&self, root: Pred, is_end: impl Fn(Pred) -> bool) -> Option<Vec<Pred>> {
        let mut parents = FxHashMap::default();
        let mut walk = self.walk(root, |node| !node.holds).map(|(goal, _, above)| {
            parents.insert(goal, above);
            goal
        });
        let end = walk.find(|goal| is_end(*goal))?;
        drop(walk);
        let upwards = std::iter::successors(Some(end), |goal| *parents.get(goal)?);
        let mut chain: Vec<Pred> = upwards.collect();
        chain.reverse();
        Some(chain)
    }

    /// In a derivation joined from several runs, a goal holds unless some residue lies below it.
    pub(super) fn mark_completed(&mut self) {
        let mut above = FxHashMap::<Pred, Vec<Pred>>::default();
        let mut failing = Vec::new();
        for (goal, node) in self.nodes.iter_mut().filter(|(_, node)| !node.holds) {
            match &node.chosen {
                Some((_, premises)) if !node.is_residue => {
                    premises
                        .iter()
                        .for_each(|premise| above.entry(*premise).or_default().push(*goal));
                    node.holds = true;
                }
                _ => failing.push(*goal),
            }
        }
        while let Some(goal) = failing.pop() {
            self.at(goal).holds = false;
            failing.extend(above.remove(&goal).unwrap_or_default());
        }
    }

    pub(super) fn reduction(&self, root: Pred) -> Reduction {
        let mut reduction = Reduction::default();
        if self.holds(root) {
            return reduction;
        }
        for (goal, node) in self.residue(root) {
            let residue = Residue { pred: goal, stuck: node.stuck(), inferable: node.is_inferable };
            if node.cut_off.is_some() {
                // A search that diverges has many such ends, and one says it all.
                return Reduction { residue: vec![residue], equations: Vec::new() };
            }
            reduction.equations.extend(node.equations(goal, 0));
            if goal.as_equality().is_none() {
                reduction.residue.push(residue);
            }
        }
        reduction
    }
}

impl Node {
    /// The node with its premises and givens changed.
    pub(super) fn map(mut self, mut change: impl FnMut(Pred) -> Pred) -> Node {
        if let Some((reason, premises)) = &mut self.chosen {
            *premises = premises.iter().map(|premise| change(*premise)).collect();
            if let Reason::Given(given) = reason {
                *given = change(*given);
            }
        }
        self
    }

    pub(super) fn equations(&self, goal: Pred, wanted: usize) -> impl Iterator<Item = Equation> {
        let equation = move |(left, right, with)| Equation { wanted, goal, left, right, with };
        self.improvements.iter().cloned().map(equation)
    }

    fn stuck(&self) -> Stuck {
        let passed_over =
            self.excluded.iter().filter(|_| !self.rivals.is_empty()).map(|row| &row.0);
        let mut instances: Vec<_> = self.rivals.iter().filter_map(Reason::instance).collect();
        if instances.len() == 1 {
            instances.extend(passed_over.filter_map(Reason::instance).min());
        }
        match self.cut_off {
            Some(limit) => Stuck::Limit(limit),
            None if self.is_impossible => Stuck::Impossible,
            None if instances.len() > 1 => Stuck::Overlap(
                instances.iter().map(|instance| instance.declared().clone()).collect(),
            ),
            None => Stuck::NoInstance,
        }
    }
}
