//! Reads the steps of a proof off the derivation that decided.

use super::names::Names;
use super::{PassedOver, Question, Step};
use crate::classes::{Cause, Equation, Node, Reason, Settled};
use crate::types::Pred;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

/// The goals of a proof in the order in which it is read, each with the goals that it rests on.
pub struct Outline<'a> {
    settled: &'a Settled,
    /// For each superclass of a given, the predicate from which By-Super first reached it.
    subclasses: FxHashMap<Pred, Pred>,
    goals: IndexMap<Pred, Vec<Pred>, FxBuildHasher>,
    /// The goals at which a search that does not end is no longer followed.
    unfollowed: FxHashSet<Pred>,
}

/// How many steps of a search that does not end are shown.
const GROWING_STEPS: usize = 5;

impl<'a> Outline<'a> {
    pub fn new(settled: &'a Settled, givens: &[Pred]) -> Outline<'a> {
        let givens: FxHashSet<&Pred> = givens.iter().collect();
        let steps = settled.derivation.superclass_steps.iter().rev();
        let steps = steps.filter(|(_, implied)| !givens.contains(implied));
        let subclasses = steps.map(|&(pred, implied)| (implied, pred)).collect();
        let (goals, unfollowed) = Default::default();
        let mut outline = Outline { settled, subclasses, goals, unfollowed };
        let diverges = settled.limit().is_some();
        let mut pending: Vec<_> = settled.roots.iter().rev().map(|root| (*root, 1)).collect();
        while let Some((goal, depth)) = pending.pop() {
            if outline.goals.contains_key(&goal) {
                continue;
            }
            let mut premises = outline.premises(goal);
            if diverges && depth >= GROWING_STEPS && settled.derivation.limit_below(goal).is_some()
            {
                outline.unfollowed.insert(goal);
                premises.clear();
            }
            pending.extend(premises.iter().rev().map(|premise| (*premise, depth + 1)));
            outline.goals.insert(goal, premises);
        }
        outline
    }

    fn premises(&self, goal: Pred) -> Vec<Pred> {
        let node = self.settled.derivation.node(goal);
        match node.and_then(|node| node.chosen.as_ref()) {
            Some((Reason::Given(given), premises)) => [&[*given], &premises[..]].concat(),
            Some((_, premises)) => premises.to_vec(),
            None => self.subclasses.get(&goal).copied().into_iter().collect(),
        }
    }

    pub fn id(&self, goal: Pred) -> Option<usize> {
        self.goals.get_index_of(&goal)
    }

    pub fn steps(&self, question: &Question<'_>, names: &mut Names<'_>) -> Vec<Step> {
        let mut improvements = FxHashMap::<Pred, Vec<&Equation>>::default();
        for (goal, equation) in &self.settled.improvements {
            improvements.entry(*goal).or_default().push(equation);
        }
        let mut steps = Vec::new();
        for (id, (&goal, premises)) in self.goals.iter().enumerate() {
            let node = self.settled.derivation.node(goal);
            let rule = self.rule(goal, node);
            let by = match (rule, node.and_then(|node| node.chosen.as_ref())) {
                ("by_inst", Some((reason, _))) => Some(names.reason(*reason)),
                ("by_super", _) => {
                    let class =
                        |pred: &Pred| question.engine.lookup(&[]).class_of(pred.conclusion());
                    premises.first().and_then(class).map(|class| names.class(class))
                }
                _ => None,
            };
            let learnt = improvements.get(&goal).into_iter().flatten();
            steps.push(Step {
                id,
                goal: names.pred(goal),
                pred: goal,
                rule,
                premises: premises.iter().filter_map(|premise| self.id(*premise)).collect(),
                holds: node.is_none_or(|node| node.holds),
                by,
                improvements: learnt.map(|equation| names.equation(equation)).collect(),
                passed_over: node.map(|node| passed_over(node, names)).unwrap_or_default(),
            });
        }
        steps
    }

    fn rule(&self, goal: Pred, node: Option<&Node>) -> &'static str {
        let assumed = if self.subclasses.contains_key(&goal) { "by_super" } else { "given" };
        let Some(node) = node else { return assumed };
        match node.chosen {
            _ if node.cut_off.is_some() || self.unfollowed.contains(&goal) => "limit",
            Some((Reason::Instance(_), _)) => "by_inst",
            Some((Reason::Given(_), _)) => "by_quantified",
            Some((Reason::Rule(name), _)) => name,
            None if node.holds => assumed,
            None if node.rivals.is_empty() => "no_instance",
            None => "blocked",
        }
    }
}

fn passed_over(node: &Node, names: &mut Names<'_>) -> Vec<PassedOver> {
    let mut excluded = node.excluded.clone();
    excluded.sort_by_key(|(reason, _)| *reason);
    excluded.dedup_by_key(|(reason, _)| *reason);
    let remark = |(reason, cause)| PassedOver {
        candidate: names.reason(reason),
        needs: if let Cause::Needs(premise) = cause { Some(names.pred(premise)) } else { None },
    };
    excluded.into_iter().map(remark).collect()
}
