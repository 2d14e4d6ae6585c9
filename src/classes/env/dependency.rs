//! A functional dependency as a column of a relation.

use super::handle::debug_as_display;
use crate::classes::{ClassId, Inst, Matched, Types, Unifier};
use crate::types::{Matcher, Pred, Trial, Type};
use std::fmt;

/// One functional dependency of a class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dependency {
    pub(crate) class: ClassId,
    pub(crate) index: usize,
}

impl Dependency {
    pub(crate) fn positions(self) -> (&'static [usize], &'static [usize]) {
        let dependency = self.class.declared().dependencies.get(self.index);
        dependency.map_or((&[], &[]), |(from, to)| (from, to))
    }

    /// The positions of the determining arguments, among all, the invisible ones too.
    pub fn determining(self) -> &'static [usize] {
        self.positions().0
    }

    /// The positions of the determined arguments.
    pub fn determined(self) -> &'static [usize] {
        self.positions().1
    }

    /// The determining arguments of `pred`.
    pub fn from(self, pred: Pred) -> Types {
        select(pred, self.positions().0)
    }

    /// The determined arguments of `pred`.
    pub fn to(self, pred: Pred) -> Types {
        select(pred, self.positions().1)
    }

    /// The pairs of determined arguments in which two predicates differ.
    pub fn differences(self, one: Pred, other: Pred) -> Vec<(Type, Type)> {
        pairs(one, other, self.positions().1).filter(|(left, right)| left != right).collect()
    }

    /// The head of `instance`, if its determining arguments match those of `goal` and its
    /// determined ones say something new.
    pub fn improved(self, instance: Inst, goal: Pred) -> Option<Pred> {
        let (from, to) = self.positions();
        let matching = |positions: &[usize]| {
            let mut matcher = Matcher::new(instance.scheme().binders().len());
            let mut pairs = pairs(instance.pattern(), goal, positions);
            pairs.all(|(pattern, term)| matcher.matches(pattern, term)).then_some(matcher)
        };
        let matcher = matching(from).filter(|_| matching(&[from, to].concat()).is_none())?;
        Some(Matched::new(instance.scheme(), matcher, goal).apply_to(instance.pattern()))
    }

    /// The unifier of the determining arguments of two heads.
    pub fn unifier_from(self, instance: Inst, head: Pred) -> Option<Unifier> {
        let mut trial = Trial::new(Type::is_variable);
        let mut sides = pairs(instance.pattern(), head, self.determining());
        sides.all(|(left, right)| trial.unifies(left, right)).then_some(Unifier(trial))
    }

    /// Whether `unifier` extends to the determined arguments of two heads.
    pub fn unifies_to(self, unifier: &mut Unifier, instance: Inst, head: Pred) -> bool {
        pairs(instance.pattern(), head, self.determined())
            .all(|(left, right)| unifier.0.unifies(left, right))
    }

    /// Whether the determined arguments of two heads unify wherever the determining ones do.
    pub fn is_kept_by(self, instance: Inst, head: Pred) -> bool {
        self.unifier_from(instance, head)
            .is_none_or(|mut it| self.unifies_to(&mut it, instance, head))
    }
}

fn select(pred: Pred, positions: &[usize]) -> Types {
    let arguments = pred.0.all_arguments();
    positions.iter().filter_map(|position| arguments.get(*position).copied()).collect()
}

/// The arguments of two predicates at `positions`, side by side.
pub(crate) fn pairs(
    one: Pred,
    other: Pred,
    positions: &[usize],
) -> impl Iterator<Item = (Type, Type)> {
    let (one, other) = (one.0.all_arguments(), other.0.all_arguments());
    positions.iter().filter_map(move |at| Some((*one.get(*at)?, *other.get(*at)?)))
}

impl fmt::Display for Dependency {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = |types: Types| types.iter().map(Type::to_string).collect::<Vec<_>>().join(" ");
        let head = self.class.head();
        write!(formatter, "{} -> {}", side(self.from(head)), side(self.to(head)))
    }
}

debug_as_display!(Dependency);
