//! Why a query fails: the innermost goals, the instances that came close, and what would mend it.

use super::names::Names;
use super::{Citation, Failure, FailureKind, Question, Remedy, Step, expanded};
use crate::base::{Location, ModuleId, Span};
use crate::classes::{Cause, Inst, Instance, Node, Settled, named_variables};
use crate::types::{Binder, Has, Pred, Scheme, Type};
use std::collections::VecDeque;

const MOST_FAILURES: usize = 20;
const MOST_NEAR_MISSES: usize = 5;
const MOST_BACKTRACKING: usize = 8;

impl Question<'_> {
    pub(super) fn failures(
        &self,
        settled: &Settled,
        (steps, roots): (&[Step], &[usize]),
        names: &mut Names<'_>,
    ) -> Vec<Failure> {
        if let Some(rule) = settled.unsound {
            let goal = roots
                .first()
                .and_then(|id| steps.get(*id))
                .map(|step| step.goal.clone())
                .unwrap_or_default();
            let (chain, near_misses, stuck_calls) = Default::default();
            return vec![Failure {
                goal,
                kind: FailureKind::Unsound { rule },
                chain,
                near_misses,
                stuck_calls,
            }];
        }
        let parents = parents(steps, roots);
        let clash = settled.clash.as_ref();
        let at = |rules: &'static [&str]| steps.iter().filter(|step| rules.contains(&step.rule));
        // A search that does not end has many such ends, and one says it all.
        let ends =
            at(&["no_instance", "blocked"]).take(MOST_FAILURES).chain(at(&["limit"]).take(1));
        let limit = settled.limit();
        let mut failures = Vec::new();
        for step in ends {
            let node = settled.derivation.node(step.pred).cloned().unwrap_or_default();
            let clashes = |goal: Pred| goal == step.pred || goal.may_become(step.pred);
            let kind = match (clash.filter(|it| clashes(it.goal)), limit) {
                (Some(equation), _) => FailureKind::Clash { equation: names.equation(equation) },
                (_, Some(limit)) if step.rule == "limit" => FailureKind::Limit { limit },
                _ if node.is_impossible => match node.refusal {
                    Some((code, message)) => FailureKind::Refused { code, message },
                    None => FailureKind::Closed,
                },
                _ if node.rivals.is_empty() => FailureKind::NoInstance,
                _ => FailureKind::Blocked {
                    rivals: node.rivals.iter().map(|rival| names.reason(*rival)).collect(),
                },
            };
            let is_missing = matches!(kind, FailureKind::NoInstance | FailureKind::Closed);
            let stuck = if is_missing { self.engine.stuck_calls(step.pred.0) } else { Vec::new() };
            failures.push(Failure {
                goal: step.goal.clone(),
                kind,
                chain: std::iter::successors(Some(step.id), |id| *parents.get(*id)?).collect(),
                near_misses: if is_missing {
                    self.near_misses(step.pred, names)
                } else {
                    Vec::new()
                },
                stuck_calls: stuck.into_iter().map(|call| names.stuck_call(call)).collect(),
            });
        }
        failures
    }

    /// The instances that do not match, but have a constructor where the goal has the same one.
    /// Those that unify with it come first.
    fn near_misses(&self, goal: Pred, names: &Names<'_>) -> Vec<Citation> {
        let agrees = |instance: &Inst| {
            let mut pairs = instance.head().arguments().into_iter().zip(goal.arguments());
            pairs.any(|(own, wanted)| own.constructor().is_some() && own.head() == wanted.head())
        };
        let instances =
            goal.class().into_iter().flat_map(|class| self.engine.classes.instances(class));
        let mut near: Vec<Inst> =
            instances.filter(|it| agrees(it) && it.matching(goal).is_none()).collect();
        let unifying: Vec<Inst> =
            self.engine.lookup(&[]).instances_unifying(goal).take(MOST_NEAR_MISSES).collect();
        near.sort_by_key(|instance| (!unifying.contains(instance), *instance));
        near.iter()
            .take(MOST_NEAR_MISSES)
            .map(|instance| names.instance(instance.declared()))
            .collect()
    }

    /// A given for each failed goal that is on variables, and an instance for each other one. It
    /// is offered only if the query then holds.
    pub(super) fn remedy(&self, settled: &Settled, names: &mut Names<'_>) -> Option<Remedy> {
        let (mut missing, mut givens) = (Vec::new(), Vec::new());
        for (goal, node) in self.gaps(settled, MOST_BACKTRACKING) {
            let is_undecidable = !node.rivals.is_empty() && !goal.has_variables();
            if goal.0.has(Has::META | Has::FRESH) || node.is_impossible || is_undecidable {
                return None;
            }
            let needs_instance = node.is_hopeless && node.rivals.is_empty();
            if (needs_instance && (self.engine.is_built_in(goal) || goal.0.has_families()))
                || !goal.has_variables() && !needs_instance
            {
                return None;
            }
            let is_bound_inside =
                |it: &Type| !self.givens.iter().chain(self.goals).any(|own| own.0.mentions(*it));
            let bound = Vec::from_iter(goal.variables().into_iter().filter(is_bound_inside));
            match needs_instance {
                true => missing.push(goal),
                false => givens.push(Pred(Scheme::quantify(&bound, &[], goal.0).to_type())),
            }
        }
        let givens = self.engine.simplify(&givens);
        let mut heads: Vec<Scheme> = Vec::new();
        for head in missing.into_iter().map(|goal| self.head_for(goal)) {
            if !heads.contains(&head) {
                heads.push(head);
            }
        }
        let supposed = self.engine.supposing(heads.iter().map(|head| undeclared(*head)));
        let all_givens = [expanded(self.givens), givens.clone()].concat();
        supposed.settle(&all_givens, &expanded(self.goals)).holds().then(|| Remedy {
            givens: givens.iter().map(|given| names.pred(*given)).collect(),
            instances: heads.iter().map(Scheme::to_string).collect(),
        })
    }

    /// The residue. Where backtracking passed over every instance, it is that of the first one.
    fn gaps(&self, settled: &Settled, depth: usize) -> Vec<(Pred, Node)> {
        let mut gaps = Vec::new();
        for goal in settled.residue() {
            let node = settled.derivation.node(goal).cloned().unwrap_or_default();
            let needs = node.excluded.iter().filter_map(|(reason, cause)| match cause {
                Cause::Needs(premise) if depth > 0 && node.rivals.is_empty() => {
                    Some((*reason, *premise))
                }
                _ => None,
            });
            let first = needs.clone().map(|(reason, _)| reason).min();
            let premises: Vec<Pred> =
                needs.filter(|row| Some(row.0) == first).map(|row| row.1).collect();
            if premises.is_empty() {
                gaps.push((goal, node));
            } else {
                gaps.extend(
                    self.gaps(&self.engine.settle(&expanded(self.givens), &premises), depth - 1),
                );
            }
        }
        gaps
    }

    /// The head that Haskell 98 would allow for `goal`, unless that overlaps another instance.
    fn head_for(&self, goal: Pred) -> Scheme {
        let mut binders = Vec::new();
        let mut variable = |like: Type| {
            binders.push(Binder::new(None, like.kind()));
            Type::bound(binders.len() - 1, like.kind())
        };
        let has_kind_arguments = |ty: Type| ty.arguments() != ty.all_arguments();
        if goal.arguments().into_iter().chain([goal.0]).any(has_kind_arguments) {
            return Scheme::quantify(&goal.variables(), &[], goal.0);
        }
        let mut generalise = |argument: Type| match argument.constructor() {
            Some(_) => argument.head().apps(argument.arguments().into_iter().map(&mut variable)),
            None => variable(argument),
        };
        let head = goal.0.head().apps(goal.arguments().into_iter().map(&mut generalise));
        let general = Scheme::new(&binders, &[], head);
        let opened = Pred(head.instantiate(&named_variables(general, 0)));
        let lookup = self.engine.lookup(&[]);
        let is_free = lookup.instances_unifying(opened).next().is_none();
        if is_free && goal.arguments().len() == 1 {
            return general;
        }
        Scheme::quantify(&goal.variables(), &[], goal.0)
    }
}

fn undeclared(scheme: Scheme) -> Instance {
    let location = Location { module: ModuleId::builtin(), span: Span::default() };
    Instance { scheme, overlap: None, defines: Vec::new(), derived: false, location }
}

/// For each step, the one above it on a shortest way from the question.
fn parents(steps: &[Step], roots: &[usize]) -> Vec<Option<usize>> {
    let (mut parents, mut seen) = (vec![None; steps.len()], vec![false; steps.len()]);
    let mut pending: VecDeque<_> = roots.iter().map(|root| (*root, None)).collect();
    while let Some((id, above)) = pending.pop_front() {
        if !std::mem::replace(&mut seen[id], true) {
            parents[id] = above;
            pending.extend(steps[id].premises.iter().map(|premise| (*premise, Some(id))));
        }
    }
    parents
}
