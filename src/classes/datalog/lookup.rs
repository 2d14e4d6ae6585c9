//! The look-ups that rules make in the class environment, and the limits on one run.

use crate::base::{Extension, Limit, Limits};
use crate::classes::{
    ClassId, Dependency, Engine, Inst, Parts, Reason, Search, Types, own_variables, pairs,
};
use crate::types::{Has, Pred, Scheme, Trial, Type};
use rustc_hash::FxHashMap;
use std::cell::Cell;
use std::hash::{Hash, Hasher};

/// What earlier runs found.
#[derive(Clone, Default)]
pub(crate) struct Findings {
    /// The contexts found so far for derived instances, while they are being inferred.
    pub contexts: FxHashMap<Inst, &'static [Pred]>,
}

/// The class environment, as the rules of one run see it.
///
/// Loading every instance as a fact would make each run index them all again.
pub struct Lookup<'a> {
    pub(super) engine: &'a Engine,
    deepest: usize,
    goals_left: Cell<usize>,
    growth_left: Cell<usize>,
}

impl<'a> Lookup<'a> {
    pub(crate) fn new(engine: &'a Engine, wanted: &[Pred], subgoals: usize) -> Lookup<'a> {
        let limits = &engine.limits;
        let largest = wanted.iter().max_by_key(|pred| pred.0.size());
        Lookup {
            engine,
            deepest: largest.map_or(limits.depth, |pred| deepest_for(*pred, limits)),
            goals_left: Cell::new(subgoals.saturating_add(1)),
            growth_left: Cell::new(limits.subgoals),
        }
    }

    /// The limits in force.
    pub fn limits(&self) -> &'a Limits {
        &self.engine.limits
    }

    /// Whether another crate's rules are loaded.
    pub fn is_extended(&self) -> bool {
        !self.engine.rules.is_shipped
    }

    /// The name of another crate's rule, if it alone can add rows to these relations.
    pub(crate) fn only_writer(&self, relations: &[&str]) -> Option<&'static str> {
        self.engine.rules.only_writer(relations, &self.engine.language)
    }

    /// Whether rules of its own solve the class of `pred`, as they do `Typeable`.
    pub fn is_built_in(&self, pred: Pred) -> bool {
        self.engine.is_built_in(pred)
    }

    /// Whether the rules, run on `goal` alone, say `futile(goal, reason)`. Rules should read `pruned`.
    pub fn is_futile(&self, goal: Pred, reason: Reason) -> bool {
        thread_local!(static IS_ASKING: Cell<bool> = const { Cell::new(false) });
        if IS_ASKING.replace(true) {
            return true;
        }
        let is_futile =
            self.engine.run_goals(&[goal], |_| {}, |facts| facts.futile.contains(&(goal, reason)));
        IS_ASKING.set(false);
        is_futile
    }

    /// The class of a predicate.
    pub fn class_of(&self, pred: Pred) -> Option<ClassId> {
        self.engine.classes.class_id(pred.class()?)
    }

    /// The paper's `super`: the direct superclasses of `class`.
    pub fn parents(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        class.scheme().context().iter().filter_map(|pred| self.class_of(pred.conclusion()))
    }

    /// The direct superclass at `position`.
    pub fn parent(&self, class: ClassId, position: usize) -> Option<ClassId> {
        self.parents(class).nth(position)
    }

    /// The direct superclasses of the class of `pred`, applied to its arguments. Those of a
    /// quantified constraint are quantified alike.
    pub fn superclasses(&self, pred: Pred) -> Vec<Pred> {
        let class = self.class_of(pred.conclusion());
        let context = class.map_or(&[][..], |class| class.scheme().context());
        if context.is_empty() {
            return Vec::new();
        }
        let Some(scheme) = pred.quantified() else {
            let arguments = pred.0.all_arguments();
            return context.iter().map(|parent| Pred(parent.0.instantiate(&arguments))).collect();
        };
        let variables = own_variables(scheme, pred.0);
        let (premises, conclusion) = scheme.instantiate(&variables);
        let quantified = |parent: Pred| {
            let own = parent.quantified().unwrap_or_else(|| Scheme::new(&[], &[], parent.0));
            let more = own_variables(own, parent.0);
            let (further, body) = own.instantiate(&more);
            let whole = Scheme::quantify(
                &[&variables[..], &more].concat(),
                &[&premises[..], &further].concat(),
                body,
            );
            Pred(whole.to_type())
        };
        self.superclasses(Pred(conclusion)).into_iter().map(quantified).collect()
    }

    /// The functional dependencies of the class of `pred`.
    pub fn dependencies(&self, pred: Pred) -> impl Iterator<Item = Dependency> + use<> {
        self.class_of(pred).into_iter().flat_map(ClassId::dependencies)
    }

    /// Which arguments of `pred` determine which: by a dependency, or as the sides of `a ~ b`.
    pub fn determinations(&self, pred: Pred) -> Vec<(Types, Types)> {
        if let Some((left, right)) = pred.as_equality() {
            return vec![([left].into(), [right].into()), ([right].into(), [left].into())];
        }
        self.dependencies(pred).map(|each| (each.from(pred), each.to(pred))).collect()
    }

    /// The context of an instance, as parts of its scheme.
    pub fn context_of(&self, instance: Inst) -> &'static [Pred] {
        self.engine.findings.contexts.get(&instance).copied().unwrap_or(instance.scheme().context())
    }

    /// The paper's `insts`, less those whose constructors rule out a match with `goal`.
    pub fn instances_like(&self, goal: Pred) -> impl Iterator<Item = Inst> + use<'a> {
        self.engine.classes.search(
            goal.class(),
            None,
            Search::Matching,
            known(&goal.0.all_arguments()),
        )
    }

    /// As [`Lookup::instances_like`], looking only at the determining arguments.
    pub fn instances_like_on(
        &self,
        dependency: Dependency,
        goal: Pred,
    ) -> impl Iterator<Item = Inst> + use<'a> {
        let arguments = known(&dependency.from(goal));
        self.engine.classes.search(goal.class(), Some(dependency), Search::Matching, arguments)
    }

    fn instances_near(&self, goal: Pred) -> impl Iterator<Item = Inst> + use<'a> {
        self.engine.classes.search(
            goal.class(),
            None,
            Search::Unifying,
            known(&goal.0.all_arguments()),
        )
    }

    /// The instances whose heads unify with `goal`, binding its variables too.
    pub fn instances_unifying(&self, goal: Pred) -> impl Iterator<Item = Inst> + use<'a> {
        let unifies = move |head: Pred| Trial::new(Type::is_instantiable).unifies(head.0, goal.0);
        self.instances_near(goal).filter(move |instance| unifies(instance.pattern()))
    }

    /// The instances whose determining arguments may unify with those of `goal`.
    pub fn instances_unifying_on(
        &self,
        dependency: Dependency,
        goal: Pred,
    ) -> impl Iterator<Item = Inst> + use<'a> {
        let arguments = known(&dependency.from(goal));
        self.engine.classes.search(goal.class(), Some(dependency), Search::Unifying, arguments)
    }

    /// The instances that unify with `goal` in the arguments at the positions that `counts` accepts.
    pub fn instances_unifying_at(&self, goal: Pred, counts: impl Fn(usize) -> bool) -> Vec<Inst> {
        let arguments = goal.0.all_arguments();
        let positions: Vec<usize> = (0..arguments.len()).filter(|at| counts(*at)).collect();
        let masked = (0..).zip(arguments).map(|(at, ty)| counts(at).then_some(ty)).collect();
        let unifies = |instance: &Inst| {
            let mut trial = Trial::new(Type::is_instantiable);
            pairs(instance.pattern(), goal, &positions)
                .all(|(left, right)| trial.unifies(left, right))
        };
        self.engine
            .classes
            .search(goal.class(), None, Search::Unifying, masked)
            .filter(unifies)
            .collect()
    }

    /// The instances that unify with `goal` in all arguments but those that are only determined.
    pub fn instances_selected_by(&self, goal: Pred) -> impl Iterator<Item = Inst> + use<'a> {
        let is_among = |at, side: fn(Dependency) -> &'static [usize]| {
            self.dependencies(goal).any(|it| side(it).contains(&at))
        };
        let selects =
            |at| is_among(at, Dependency::determining) || !is_among(at, Dependency::determined);
        self.instances_unifying_at(goal, selects).into_iter()
    }

    /// The first instance whose head is that of `instance`, but for the names of variables.
    pub fn first_with_head_of(&self, instance: Inst) -> Option<Inst> {
        self.instances_like(instance.head()).find(|other| {
            *other == instance
                || other.matching(instance.head()).and(instance.matching(other.head())).is_some()
        })
    }

    /// Whether binding the unknown types in `goal` could give it a candidate that it lacks now.
    pub fn may_gain_candidates(&self, goal: Pred) -> bool {
        let gains = |instance: Inst| instance.matching(goal).is_none();
        goal.0.has(Has::META | Has::FRESH)
            && (goal.as_equality().is_some() || self.instances_unifying(goal).any(gains))
    }

    /// Whether `extension` is on in any module whose instances are in scope.
    pub fn is_used(&self, extension: Extension) -> bool {
        self.engine.classes.uses(extension)
    }

    /// Whether any class in scope has a functional dependency.
    pub fn has_dependencies(&self) -> bool {
        self.engine.classes.has_dependencies
    }

    /// Whether an error has been reported in `goal` already, so that it needs no proof.
    pub fn is_settled(&self, goal: Pred) -> bool {
        goal.has_error()
    }

    /// Counts one more goal at `depth`, and says whether it is within the limits.
    pub fn may_descend(&self, depth: usize) -> bool {
        depth <= self.deepest && spend(&self.goals_left)
    }

    /// The limit that stopped a goal at `depth`.
    pub fn limit_at(&self, depth: usize) -> Limit {
        if depth > self.deepest { Limit::Depth } else { Limit::Subgoals }
    }

    /// Counts a superclass that is larger than `pred`, and says whether it is within the limits.
    pub fn may_climb(&self, pred: Pred, superclass: Pred) -> bool {
        let growth = superclass.0.size().saturating_sub(pred.0.size()) as usize;
        let is_measured = superclass.0.size() < u32::MAX;
        let calls = |pred: Pred| if pred.0.has_families() { pred.0.calls().len() } else { 0 };
        (growth == 0 && is_measured)
            || (growth <= self.engine.limits.depth
                && calls(superclass) <= calls(pred) + MOST_NEW_CALLS
                && spend(&self.growth_left))
    }
}

/// `class C (F a) => C a` has no end of superclasses. GHC too gives up after a few.
const MOST_NEW_CALLS: usize = 4;

fn spend(budget: &Cell<usize>) -> bool {
    budget.replace(budget.get().saturating_sub(1)) > 0
}

fn known(arguments: &[Type]) -> Parts {
    arguments.iter().copied().map(Some).collect()
}

/// How deep the search for `goal` may go. A small goal's size stands in for its distinct parts.
pub(crate) fn deepest_for(goal: Pred, limits: &Limits) -> usize {
    const SMALL: u32 = 16;
    let size = goal.0.size();
    limits.depth.saturating_add(if size <= SMALL {
        size as usize
    } else {
        goal.0.parts(|_| true).count()
    })
}

/// A run has one environment, so all are equal as far as its relations can tell.
impl PartialEq for Lookup<'_> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Lookup<'_> {}

impl Hash for Lookup<'_> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
