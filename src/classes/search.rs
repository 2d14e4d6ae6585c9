//! Runs the rules for queries with unknowns, on ever larger answers.

use super::table::Table;
use super::vocabulary::Preds;
use super::{Engine, Inst};
use crate::base::{Global, Limit, Span};
use crate::types::{Binder, Has, Kind, Meta, Pred, Scheme, Shape, Subst, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::{Cell, RefCell};
use std::hash::{Hash, Hasher};

ascent::ascent! {
    #![ds(super::storage)]
    struct Program<'a>;
    include_source!(crate::rules::unknowns::unknowns);
}

/// The answers to a query with unknowns. Each is a tuple with a type for each unknown.
pub struct Found {
    pub answers: Vec<Type>,
    /// Whether there can be no others.
    pub is_complete: bool,
    pub stopped_by: Option<Limit>,
    pub tables: Vec<Table>,
}

/// One query, as the rules see it.
pub struct Search<'a> {
    engine: &'a Engine,
    givens: &'a [Pred],
    /// The givens and their superclasses.
    assumed: Vec<Pred>,
    /// The classes that an unknown class ranges over.
    classes: Vec<Type>,
    answer: Type,
    goals: Preds,
    largest_answer: Cell<u32>,
    steps_left: Cell<usize>,
    stopped_by: Cell<Option<Limit>>,
    entailed: RefCell<FxHashMap<Pred, bool>>,
}

/// A way to make progress on a goal.
#[derive(Clone, Copy)]
enum Clause {
    /// The goal is the scheme's body, if its context holds.
    Rule(Scheme),
    /// The goal's unknown class is this one.
    Class(Type),
}

impl Engine {
    /// At least the `count` smallest values of `answer` for which `goals` hold, if there are so
    /// many. An unknown class stands for one of those that are `visible`.
    pub fn search(
        &self,
        givens: &[Pred],
        (answer, goals): (Type, &[Pred]),
        visible: impl Fn(Global) -> bool,
        count: usize,
    ) -> Found {
        let steps = self.derive(givens, &[]).superclass_steps;
        let assumed = givens.iter().copied().chain(steps.into_iter().map(|(_, implied)| implied));
        let classes = self.classes.classes().filter(|class| visible(class.name()));
        let (answer, goals) = renumbered(answer, goals.iter().copied());
        let search = Search {
            engine: self,
            givens,
            assumed: assumed.collect(),
            classes: classes.map(|class| class.head().0.head()).collect(),
            answer,
            goals,
            largest_answer: Cell::new(answer.size()),
            steps_left: Cell::default(),
            stopped_by: Cell::default(),
            entailed: RefCell::default(),
        };
        search.deepen(count)
    }
}

impl Search<'_> {
    fn deepen(&self, count: usize) -> Found {
        let limits = &self.engine.limits;
        let mut steps = 0;
        loop {
            self.steps_left.set(limits.subgoals.saturating_sub(steps));
            let mut program = Program::default();
            program.search.push((self,));
            program.partial.push((self.answer, self.goals.clone()));
            program.run();
            steps += program.narrows.len();
            let next = program.postponed.iter().map(|(answer,)| answer.size()).min();
            let is_done = program.solution.len() >= count || self.stopped_by.get().is_some();
            match next.filter(|_| !is_done) {
                Some(size) if (size - self.answer.size()) as usize <= limits.depth => {
                    self.largest_answer.set(size);
                    continue;
                }
                Some(_) => self.stopped_by.set(Some(Limit::Depth)),
                None => {}
            }
            return Found {
                is_complete: next.is_none() && self.stopped_by.get().is_none(),
                stopped_by: self.stopped_by.get(),
                tables: vec![
                    Table::new("search", &[("search",)]),
                    Table::new("partial", &program.partial),
                    Table::new("narrows", &program.narrows),
                    Table::new("postponed", &program.postponed),
                    Table::new("solution", &program.solution),
                ],
                answers: program.solution.into_iter().map(|(answer,)| answer).collect(),
            };
        }
    }

    fn allows(&self, answer: Type) -> bool {
        answer.size() <= self.largest_answer.get()
    }

    /// Counts a step, and says whether it is within the limits.
    fn may_step(&self, goals: &[Pred]) -> bool {
        let size = |goals: &[Pred]| goals.iter().map(|goal| goal.0.size() as usize).sum::<usize>();
        let room = size(&self.goals).saturating_mul(self.largest_answer.get() as usize);
        let limit = match self.steps_left.replace(self.steps_left.get().saturating_sub(1)) {
            0 => Limit::Subgoals,
            _ if size(goals) > room.saturating_add(self.engine.limits.depth) => Limit::Depth,
            _ => return true,
        };
        self.stopped_by.set(Some(limit));
        false
    }

    fn entails(&self, goal: Pred) -> bool {
        *self.entailed.borrow_mut().entry(goal).or_insert_with(|| {
            let settled = self.engine.settle(self.givens, &[goal]);
            if let Some(limit) = settled.limit() {
                self.stopped_by.set(Some(limit));
            }
            settled.holds()
        })
    }

    fn clauses_for(&self, goal: Pred) -> Vec<Clause> {
        if goal.0.head().is_variable() {
            return self.classes.iter().copied().map(Clause::Class).collect();
        }
        let given =
            |pred: &Pred| pred.quantified().unwrap_or_else(|| Scheme::new(&[], &[], pred.0));
        let instances = self.engine.lookup(&[]).instances_unifying(goal).map(Inst::scheme);
        let reflexivity = goal.as_equality().map(|(left, _)| {
            let (binder, any) = (Binder::new(None, left.kind()), Type::bound(0, left.kind()));
            Scheme::new(&[binder], &[], Pred::equality(any, any).0)
        });
        self.assumed
            .iter()
            .map(given)
            .chain(instances)
            .chain(reflexivity)
            .map(Clause::Rule)
            .collect()
    }

    /// The goals of the query under `answer`. An unknown that is left stands for any type.
    fn query_for(&self, answer: Type) -> Vec<Pred> {
        let values = answer.replace(Has::META, Type::any_for);
        let mut subst = Subst::default();
        // Every answer comes from the first by substitution, so the two unify.
        subst.unify(self.answer, values, Span::default()).ok();
        self.goals.iter().map(|goal| Pred(subst.apply(goal.0))).collect()
    }
}

fn unknown(id: u32, kind: Kind) -> Type {
    Type::new(Shape::Meta(Meta::new(id, u32::MAX)), kind)
}

/// Numbers the unknowns in order, so that partial answers that are alike are equal.
fn renumbered(answer: Type, goals: impl Iterator<Item = Pred>) -> (Type, Preds) {
    let mut seen = IndexSet::<Type, FxBuildHasher>::default();
    let mut renumber =
        |ty: Type| ty.replace(Has::META, |old| unknown(seen.insert_full(old).0 as u32, old.kind()));
    let answer = renumber(answer);
    let goals: IndexSet<Pred, FxBuildHasher> = goals.map(|goal| Pred(renumber(goal.0))).collect();
    (answer, goals.into_iter().collect())
}

/// Unifies `goal` with the clause, and gives the answer and the goals under the unifier.
fn resolve(clause: Clause, goal: Pred, answer: Type, others: &[Pred]) -> Option<(Type, Preds)> {
    let (premises, pair) = match clause {
        Clause::Class(class) => (vec![goal], (goal.0.head(), class)),
        Clause::Rule(scheme) => {
            let binders = (u32::MAX / 2..).zip(scheme.binders());
            let unknowns = binders.map(|(id, binder)| unknown(id, binder.kind));
            let (context, head) = scheme.instantiate(&Vec::from_iter(unknowns));
            (context, (head, goal.0))
        }
    };
    let mut subst = Subst::default();
    subst.unify(pair.0, pair.1, Span::default()).ok()?;
    let answer = subst.apply(answer);
    Some(renumbered(answer, premises.iter().chain(others).map(|goal| Pred(subst.apply(goal.0)))))
}

impl Pred {
    /// Whether an unknown is in the predicate.
    fn has_unknowns(self) -> bool {
        self.0.has(Has::META)
    }
}

impl Preds {
    /// The goal with the fewest unknown arguments, which has the fewest clauses, and the others.
    fn best_known(&self) -> Option<(Pred, Preds)> {
        let freedom = |goal: &&Pred| {
            let heads = goal.arguments().into_iter().chain([goal.0]).map(Type::head);
            (
                goal.quantified().is_some(),
                goal.has_unknowns(),
                heads.filter(|it| it.is_unknown()).count(),
            )
        };
        let best = *self.iter().min_by_key(freedom)?;
        Some((best, self.iter().copied().filter(|goal| *goal != best).collect()))
    }
}

/// A run has one search, so all are equal as far as its relations can tell.
impl PartialEq for Search<'_> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Search<'_> {}

impl Hash for Search<'_> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
