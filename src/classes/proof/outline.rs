//! Reads the steps of a proof off a derivation.

use super::extensions::built_in_step;
use super::kernel::{self, By, Inference};
use crate::classes::{Derivation, Engine, Lookup, Reason, Rewrite};
use crate::types::Pred;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

type ByGoal<T> = IndexMap<Pred, T, FxBuildHasher>;

/// For each predicate that follows from `givens`, the first step that reached it.
pub fn assumptions(derivation: &Derivation, givens: &[Pred]) -> ByGoal<(&'static str, Vec<Pred>)> {
    let (mut known, mut reached) =
        (FxHashSet::from_iter(givens.iter().copied()), ByGoal::default());
    let mut pending = Vec::from_iter(&derivation.given_steps);
    loop {
        let before = pending.len();
        pending.retain(|(rule, from, pred)| {
            let is_ready = from.iter().all(|premise| known.contains(premise));
            if is_ready && known.insert(*pred) {
                reached.insert(*pred, (*rule, from.to_vec()));
            }
            !is_ready
        });
        if pending.len() == before {
            return reached;
        }
    }
}

/// One goal, the rule that was used for it, and the goals that it rests on.
pub struct Line {
    pub rule: &'static str,
    pub reason: Option<Reason>,
    pub premises: Vec<Pred>,
    pub holds: bool,
}

/// The goals of a proof, in the order in which it is read.
pub struct Outline<'a> {
    pub lines: ByGoal<Line>,
    givens: &'a [Pred],
    roots: &'a [Pred],
    /// The steps that add a given, though they rest on something that is not assumed.
    unfounded: Vec<(&'static str, Vec<Pred>, Pred)>,
}

impl<'a> Outline<'a> {
    /// A search that does not end is followed for `growing` steps.
    pub fn new(
        derivation: &Derivation,
        givens: &'a [Pred],
        roots: &'a [Pred],
        growing: Option<usize>,
    ) -> Outline<'a> {
        let assumed = assumptions(derivation, givens);
        let mut lines = ByGoal::default();
        let mut pending: Vec<_> = roots.iter().rev().map(|root| (*root, 1)).collect();
        while let Some((goal, depth)) = pending.pop() {
            if lines.contains_key(&goal) {
                continue;
            }
            let node = derivation.node(goal);
            let chosen = node.and_then(|node| node.chosen.as_ref());
            let is_endless = growing.is_some_and(|steps| depth >= steps)
                && derivation.limit_below(goal).is_some();
            let (rule, premises) = match chosen {
                _ if is_endless || node.is_some_and(|node| node.cut_off.is_some()) => {
                    ("limit", Vec::new())
                }
                Some((Reason::Instance(_), premises)) => ("by_inst", premises.to_vec()),
                Some((Reason::Given(given), premises)) => {
                    let rule =
                        if given.quantified().is_some() { "by_quantified" } else { "by_given" };
                    (rule, [&[*given], &premises[..]].concat())
                }
                Some((Reason::Rule(name), premises)) => (*name, premises.to_vec()),
                None if givens.contains(&goal) => ("given", Vec::new()),
                None => assumed.get(&goal).cloned().unwrap_or_else(|| match node {
                    Some(node) if !node.rivals.is_empty() => ("blocked", Vec::new()),
                    _ => ("no_instance", Vec::new()),
                }),
            };
            pending.extend(premises.iter().rev().map(|premise| (*premise, depth + 1)));
            let holds = node.map_or(!matches!(rule, "no_instance"), |node| node.holds);
            lines.insert(
                goal,
                Line { rule, reason: chosen.map(|(reason, _)| *reason), premises, holds },
            );
        }
        let is_assumed = |pred: &Pred| givens.contains(pred) || assumed.contains_key(pred);
        let unfounded = derivation
            .given_steps
            .iter()
            .filter(|(rule, from, _)| *rule != "by_super" && !from.iter().all(is_assumed));
        let unfounded = unfounded.map(|(rule, from, pred)| (*rule, from.to_vec(), *pred)).collect();
        Outline { lines, givens, roots, unfounded }
    }

    pub fn id(&self, goal: Pred) -> Option<usize> {
        self.lines.get_index_of(&goal)
    }

    /// Has the kernel check the steps. Unless the proof `is_whole`, it may end at a residue.
    pub fn check(
        &self,
        env: &Lookup<'_>,
        rewrites: &ByGoal<Vec<Rewrite>>,
        is_whole: bool,
    ) -> Result<(), &'static str> {
        let inference = |(goal, line): (&Pred, &Line)| Inference {
            goal: *goal,
            by: match (line.rule, line.reason) {
                ("limit" | "blocked" | "no_instance", _) => By::Nothing,
                (_, Some(Reason::Instance(instance))) => By::Instance(instance),
                ("rewrite", _) => By::Rewriting(rewrites.get(goal).cloned().unwrap_or_default()),
                (rule, _) => By::Rule(rule),
            },
            premises: line.premises.iter().filter_map(|premise| self.id(*premise)).collect(),
            holds: line.holds || is_whole,
        };
        let roots: Vec<usize> = self.roots.iter().filter_map(|root| self.id(*root)).collect();
        let steps = Vec::from_iter(self.lines.iter().map(inference));
        kernel::check(env, self.givens, &steps, &roots).map_err(|rule| {
            (rule == By::Nothing.name()).then(|| self.claimant(env)).flatten().unwrap_or(rule)
        })
    }

    /// The rule of another crate that made a goal hold with no step, if it can be told.
    fn claimant(&self, env: &Lookup<'_>) -> Option<&'static str> {
        let mut own = self.unfounded.iter();
        let own = own.find(|(rule, from, pred)| built_in_step(env, rule, *pred, from).is_none());
        own.map(|step| step.0)
            .or_else(|| env.only_writer(&["given", "assumed", "by_super", "entails"]))
    }
}

impl Engine {
    /// The rule with a step that the kernel rejects, among those that one run took for `roots`.
    pub(crate) fn unsound_rule(
        &self,
        derivation: &Derivation,
        givens: &[Pred],
        roots: &[Pred],
    ) -> Option<&'static str> {
        let roots = Vec::from_iter(
            roots.iter().copied().filter(|root| derivation.limit_below(*root).is_none()),
        );
        Outline::new(derivation, givens, &roots, None)
            .check(&self.lookup(&[]), &ByGoal::default(), false)
            .err()
    }
}
