//! Ways to save runs of the shipped rules. None may change an answer, and a property test compares
//! each with [`RuleSet::without_short_cuts`](crate::RuleSet::without_short_cuts).

use super::{Engine, deepest_for};
use crate::base::grow;
use crate::classes::ClassId;
use crate::rules::{BUILT_IN, EXPERIMENTS, GoalFacts};
use crate::types::Pred;
use rustc_hash::FxHashMap;

/// What holds of a class and of all its ancestors.
#[derive(Clone, Copy, Default)]
pub struct Lineage {
    /// Their superclasses are classes applied to types with no families.
    has_plain_superclasses: bool,
    /// Beyond that, none has a dependency or is built in, so no extension's rule looks at them.
    is_ordinary: bool,
}

impl Engine {
    fn lineage(&self, pred: Pred) -> Lineage {
        let Some(name) = pred.class() else { return Lineage::default() };
        if let Some(known) = self.lineages.borrow().get(&name) {
            return *known;
        }
        // A class that is among its own ancestors finds this there.
        self.lineages.borrow_mut().insert(name, Lineage::default());
        let class = self.classes.class_id(name).filter(|_| pred.as_equality().is_none());
        let lineage = class.map(|class| grow(|| self.lineage_of(class))).unwrap_or_default();
        self.lineages.borrow_mut().insert(name, lineage);
        lineage
    }

    fn lineage_of(&self, class: ClassId) -> Lineage {
        let is_special = class.dependencies().next().is_some() || self.is_built_in(class.head());
        let mut lineage = Lineage { has_plain_superclasses: true, is_ordinary: !is_special };
        for parent in class.scheme().context() {
            let above =
                if parent.0.has_families() { Lineage::default() } else { self.lineage(*parent) };
            lineage.has_plain_superclasses &= above.has_plain_superclasses;
            lineage.is_ordinary &= above.is_ordinary;
        }
        lineage
    }

    /// Whether a rule file names the class of `pred`.
    pub(crate) fn is_built_in(&self, pred: Pred) -> bool {
        pred.class().filter(|class| class.module.is_library()).is_some_and(|class| {
            let is_named = |name: &str| name.is_empty() || name == class.name.as_str();
            BUILT_IN.iter().any(|(home, name)| is_named(name) && *home == class.module.name())
        })
    }

    /// Whether no equality and no family can be among what follows from these givens.
    pub(crate) fn imply_only_classes(&self, givens: &[Pred]) -> bool {
        let is_plain = |pred: &Pred| {
            self.lineage(*pred).has_plain_superclasses && pred.as_coercion().is_none()
        };
        self.rules.is_predictable() && givens.iter().all(is_plain)
    }

    /// Whether the extensions' rules are idle on these predicates, unless instances compete.
    pub(crate) fn are_ordinary(&self, mut preds: impl Iterator<Item = Pred>) -> bool {
        self.rules.is_predictable()
            && !EXPERIMENTS.iter().any(|experiment| self.classes.uses(*experiment))
            && preds.all(|pred| !pred.0.has_families() && self.lineage(pred).is_ordinary)
    }

    /// Whether a run without the extensions' rules is worth trying.
    pub(super) fn looks_ordinary(&self, facts: &GoalFacts<'_>) -> bool {
        let asked = facts.given.iter().chain(&facts.wanted).map(|row| row.0);
        facts.constrains.is_empty()
            && facts.default_type.is_empty()
            && facts.supposes.is_empty()
            && facts.earlier_step.is_empty()
            && facts.tally.tables.is_none()
            && self.are_ordinary(asked.chain(facts.member.iter().map(|row| row.1)))
    }

    /// Whether the extensions' rules would have added nothing to such a run.
    pub(super) fn stayed_ordinary(&self, facts: &GoalFacts<'_>) -> bool {
        facts.blocked.is_empty() && self.are_ordinary(facts.open.iter().map(|row| row.0))
    }

    /// Whether each goal of a shared run would have stayed within the limits in a run of its own,
    /// where a subgoal is no less deep for being wanted too.
    pub(super) fn serves_each(&self, facts: &GoalFacts<'_>) -> bool {
        if !facts.cut_off.is_empty() || facts.goal.len() <= self.limits.depth {
            return facts.cut_off.is_empty();
        }
        let mut below = FxHashMap::<Pred, Vec<Pred>>::default();
        for (goal, _, premises) in facts.candidate.iter().filter(|row| !row.2.is_empty()) {
            below.entry(*goal).or_default().extend(premises.iter());
        }
        let mut heights = FxHashMap::default();
        facts.wanted.iter().all(|(root,)| {
            let height = height(*root, &below, &mut heights).min(facts.goal.len());
            height <= self.limits.depth || height <= deepest_for(*root, &self.limits)
        })
    }
}

/// The longest way down from `goal`, which has no bound if there is a cycle on it.
fn height(
    goal: Pred,
    below: &FxHashMap<Pred, Vec<Pred>>,
    known: &mut FxHashMap<Pred, usize>,
) -> usize {
    let Some(premises) = below.get(&goal) else { return 0 };
    if let Some(height) = known.get(&goal) {
        return *height;
    }
    known.insert(goal, usize::MAX);
    let highest = premises.iter().map(|premise| grow(|| height(*premise, below, known))).max();
    let height = highest.unwrap_or(0).saturating_add(1);
    known.insert(goal, height);
    height
}
