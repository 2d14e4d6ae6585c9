//! The steps of a proof, as a user reads them.

use super::names::Names;
use super::{PassedOver, Question, Step};
use crate::classes::{Cause, Equation, Node, Outline, Settled, Warrant};
use crate::types::Pred;
use rustc_hash::FxHashMap;

/// A step shows this many of its rewrites.
const MOST_REWRITES: usize = 50;

impl Question<'_> {
    pub(super) fn steps(
        &self,
        settled: &Settled,
        outline: &Outline<'_>,
        names: &mut Names<'_>,
    ) -> Vec<Step> {
        let mut improvements = FxHashMap::<Pred, Vec<&Equation>>::default();
        for (goal, equation) in &settled.improvements {
            improvements.entry(*goal).or_default().push(equation);
        }
        let mut steps = Vec::new();
        for (id, (&goal, line)) in outline.lines.iter().enumerate() {
            let by = match (line.rule, line.reason) {
                ("by_inst", Some(reason)) => Some(names.reason(reason)),
                ("by_super", _) => {
                    let class = |pred: &Pred| self.engine.lookup(&[]).class_of(pred.conclusion());
                    line.premises.first().and_then(class).map(|class| names.class(class))
                }
                _ => None,
            };
            let text = names.pred(goal);
            let learnt = improvements.get(&goal).into_iter().flatten();
            // A given that is used is a premise.
            let used = settled
                .rewrites
                .get(&goal)
                .into_iter()
                .flatten()
                .filter(|_| line.rule == "rewrite");
            let used = used.filter(|rewrite| !matches!(rewrite.warrant, Warrant::Given(_)));
            steps.push(Step {
                id,
                goal: text,
                pred: goal,
                rule: line.rule,
                premises: line.premises.iter().filter_map(|premise| outline.id(*premise)).collect(),
                holds: line.holds,
                by,
                improvements: learnt.map(|equation| names.equation(equation)).collect(),
                passed_over: settled
                    .derivation
                    .node(goal)
                    .map(|node| passed_over(node, names))
                    .unwrap_or_default(),
                more_rewrites: used.clone().count().saturating_sub(MOST_REWRITES),
                rewrites: used.take(MOST_REWRITES).map(|rewrite| names.rewrite(rewrite)).collect(),
            });
        }
        steps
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
