//! What one run of the goal rules derived, arranged for reading. Nothing is decided here.

use crate::base::Limit;
use crate::classes::{Cause, Equation, Partner, Preds, Reason, Reduction, Residue, Stuck, Taken};
use crate::rules::GoalFacts;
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
    pub is_always_inferred: bool,
    pub is_derivable: bool,
    /// The code and the message with which a rule refuses it.
    pub refusal: Option<(&'static str, String)>,
}

#[derive(Default)]
pub struct Derivation {
    pub(crate) nodes: FxHashMap<Pred, Node>,
    /// The steps from givens to what else is assumed: the rule, what it used, and what it added.
    pub given_steps: Vec<(&'static str, Preds, Pred)>,
}

impl Derivation {
    pub(crate) fn new(facts: GoalFacts<'_>) -> Derivation {
        let by_super =
            facts.has_super.into_iter().map(|(pred, implied)| ("by_super", [pred].into(), implied));
        let added = facts.adds_given.into_iter().map(|(pred, rule, from)| (rule, from, pred));
        let mut this = Derivation {
            nodes: FxHashMap::default(),
            given_steps: by_super.chain(added).collect(),
        };
        this.nodes.reserve(facts.entails.len() + facts.residue.len());
        facts.entails.into_iter().for_each(|(goal,)| this.at(goal).holds = true);
        facts.stuck.into_iter().for_each(|(goal,)| this.at(goal).holds = false);
        facts.residue.into_iter().for_each(|(goal,)| this.at(goal).is_residue = true);
        facts.impossible.into_iter().for_each(|(goal,)| this.at(goal).is_impossible = true);
        facts.hopeless.into_iter().for_each(|(goal,)| this.at(goal).is_hopeless = true);
        facts.inferable.into_iter().for_each(|(goal,)| this.at(goal).is_inferable = true);
        facts
            .always_inferred
            .into_iter()
            .for_each(|(goal,)| this.at(goal).is_always_inferred = true);
        for (goal, code, message) in facts.impossible_because {
            this.at(goal).refusal.get_or_insert((code, message));
        }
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

    /// What is left of `root`. The steps on the way are listed only on request.
    pub(crate) fn reduction(&self, root: Pred, lists_steps: bool) -> Reduction {
        let reason = self.node(root).and_then(|node| Some(node.chosen.as_ref()?.0));
        let mut reduction = Reduction {
            is_by_instance: matches!(reason, Some(Reason::Instance(_))),
            ..Reduction::default()
        };
        for (goal, node) in self.residue(root).take_while(|_| !self.holds(root)) {
            // Opening a quantified goal would start the same search again, at each of its levels.
            let below = goal.quantified().and_then(|_| self.limit_below(goal));
            let limit = node.cut_off.or(below.filter(|limit| *limit == Limit::Subgoals));
            let (inferable, is_always_inferred) = (node.is_inferable, node.is_always_inferred);
            let residue =
                Residue { pred: goal, stuck: node.stuck(), inferable, is_always_inferred };
            if let Some(limit) = limit {
                // A search that diverges has many such ends, and one says it all.
                let residue = Residue { stuck: Stuck::Limit(limit), ..residue };
                return Reduction { residue: vec![residue], ..Reduction::default() };
            }
            reduction.equations.extend(node.equations(goal, 0));
            reduction.residue.push(residue);
        }
        if lists_steps {
            let taken =
                self.walk(root, |node| !node.is_residue).filter(|(_, node, _)| !node.is_residue);
            reduction.steps.extend(taken.filter_map(|(goal, node, _)| {
                let (reason, premises) = node.chosen.as_ref()?;
                Some(Taken {
                    goal,
                    reason: *reason,
                    premises: premises.to_vec(),
                    excluded: node.excluded.clone(),
                })
            }));
        }
        reduction
    }
}

impl Node {
    pub(crate) fn equations(&self, goal: Pred, wanted: usize) -> impl Iterator<Item = Equation> {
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
            None if self.is_impossible => Stuck::Impossible(self.refusal.clone()),
            None if instances.len() > 1 => Stuck::Overlap(
                instances.iter().map(|instance| instance.declared().clone()).collect(),
            ),
            None => Stuck::NoInstance,
        }
    }
}
