//! Runs the rules for queries with unknowns, on ever larger answers.

use super::Solver;
use crate::base::{Global, Limit, Span};
use crate::classes::{Engine, Inst, Preds, Reason, Table, Tally};
use crate::rules::{GoalFacts, UnknownFacts, program, shipped};
use crate::types::{Binder, Has, Meta, Pred, Scheme, Shape, Subst, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::{Cell, RefCell};
use std::hash::{Hash, Hasher};

/// The answers to a query with unknowns. Each is a tuple with a type for each unknown.
pub struct Found {
    pub answers: Vec<Type>,
    /// Whether there can be no others.
    pub is_complete: bool,
    /// Whether a rule might prove a goal for some types that the search cannot think of.
    pub is_partial: bool,
    pub stopped_by: Option<Limit>,
    pub tables: Vec<Table>,
}

/// Goals up to the names of their unknowns, and how often an answer holds each of those.
type State = (Preds, Vec<u32>);

/// One query, as the rules see it.
pub struct Narrowing<'a> {
    engine: &'a Engine,
    solver: RefCell<Solver>,
    givens: Preds,
    goals: Preds,
    answer: Type,
    /// The classes that an unknown class ranges over, and the types that are tried blindly.
    classes: Vec<Type>,
    guesses: Vec<Type>,
    count: usize,
    largest_answer: Cell<u32>,
    steps_left: Cell<usize>,
    stopped_by: Cell<Option<Limit>>,
    is_partial: Cell<bool>,
    /// The sizes of the partial answers that have come to each state, smallest first.
    arrivals: RefCell<FxHashMap<State, Vec<u32>>>,
    is_thinned: Cell<bool>,
}

/// A way to make progress on a goal.
#[derive(Clone, Copy)]
enum Clause {
    /// The goal is the scheme's body, if its context holds.
    Rule(Scheme),
    /// The two types are equal, and the goal is asked again.
    Equal(Type, Type),
}

impl Engine {
    /// At least the `count` smallest values of `answer` for which `goals` hold, if there are so
    /// many. An unknown class stands for one of those that are `visible`.
    pub fn search(
        &self,
        givens: &[Pred],
        (answer, goals): (Type, &[Pred]),
        visible: impl Fn(Global) -> bool,
        (count, is_listed): (usize, bool),
    ) -> Found {
        let classes = self.classes.classes().filter(|class| visible(class.name()));
        let heads =
            self.classes.layers().flat_map(|layer| layer.types.data()).map(|data| data.head());
        let search = Narrowing {
            engine: self,
            solver: RefCell::new(self.solver()),
            givens: givens.iter().copied().collect(),
            goals: goals.iter().copied().collect(),
            answer,
            classes: classes.map(|class| class.head().0.head()).collect(),
            guesses: heads
                .filter(|head| head.is_ground() && head.constructor().is_some_and(&visible))
                .collect(),
            count,
            largest_answer: Cell::new(answer.size()),
            steps_left: Cell::new(self.limits.subgoals),
            stopped_by: Cell::default(),
            is_partial: Cell::default(),
            arrivals: RefCell::default(),
            is_thinned: Cell::default(),
        };
        search.deepen(is_listed)
    }
}

impl Narrowing<'_> {
    fn deepen(&self, is_listed: bool) -> Found {
        let mut waiting = vec![renumbered(self.answer, self.goals.iter().copied())];
        let (mut answers, mut tally) =
            (Vec::new(), if is_listed { Tally::listing() } else { Tally::default() });
        loop {
            let partial = waiting.extract_if(.., |(answer, _)| self.allows(*answer)).collect();
            let mut facts =
                UnknownFacts { tally, search: vec![(self,)], partial, ..UnknownFacts::default() };
            (program!(unknowns []))(&mut facts);
            tally = facts.tally;
            answers.extend(facts.solution.iter().map(|(answer,)| *answer));
            waiting
                .extend(facts.partial.iter().filter(|(answer, _)| !self.allows(*answer)).cloned());
            let next = waiting.iter().map(|(answer, _)| answer.size()).min();
            let is_done = answers.len() >= self.count || self.stopped_by.get().is_some();
            match next.filter(|_| !is_done) {
                Some(size) if (size - self.answer.size()) as usize <= self.engine.limits.depth => {
                    self.largest_answer.set(size);
                    continue;
                }
                Some(_) => self.stopped_by.set(Some(Limit::Depth)),
                None => {}
            }
            let is_partial = self.is_partial.get() || (self.is_thinned.get() && !is_done);
            let is_complete = next.is_none() && self.stopped_by.get().is_none() && !is_partial;
            return Found {
                answers,
                is_complete,
                is_partial,
                stopped_by: self.stopped_by.get(),
                tables: tally.tables.unwrap_or_default(),
            };
        }
    }

    fn allows(&self, answer: Type) -> bool {
        answer.size() <= self.largest_answer.get()
    }

    /// Whether enough smaller answers have had just these goals left. Whatever completes this one
    /// completes them too, so it cannot be among the smallest.
    fn is_outnumbered(&self, answer: Type, goals: &[Pred]) -> bool {
        let unknowns =
            Type::tuple(&Vec::from_iter(goals.iter().map(|goal| goal.0))).variables(Has::META);
        let weights = unknowns.into_iter().map(|unknown| answer.occurrences(unknown)).collect();
        let state = (renumbered(Type::tuple(&[]), goals.iter().copied()).1, weights);
        let mut arrivals = self.arrivals.borrow_mut();
        let sizes = arrivals.entry(state).or_default();
        let is_outnumbered =
            sizes.get(self.count.saturating_sub(1)).is_some_and(|size| *size < answer.size());
        sizes.extend((!is_outnumbered).then(|| answer.size()));
        is_outnumbered
    }

    /// Counts a step, and says whether it is within the limits and worth taking.
    fn may_step(&self, answer: Type, goals: &[Pred]) -> bool {
        if !self.givens.iter().any(|given| given.0.has_unknowns())
            && self.is_outnumbered(answer, goals)
        {
            self.is_thinned.set(true);
            return false;
        }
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

    /// Parts of the query, with `answer` for its unknowns.
    fn under(&self, answer: Type, preds: &[Pred]) -> Vec<Pred> {
        if !preds.iter().any(|pred| pred.0.has_unknowns()) {
            return preds.to_vec();
        }
        // Every answer comes from the first by substitution, so that is a pattern for it.
        let unknowns = self.answer.variables(Has::META);
        let pattern = Scheme::quantify(&unknowns, preds, self.answer);
        let matched = crate::classes::Matched::of(pattern, Pred(answer));
        matched.map_or_else(|| preds.to_vec(), |matched| matched.apply(pattern.context()).to_vec())
    }

    fn givens_are_open(&self, answer: Type) -> bool {
        self.under(answer, &self.givens).iter().any(|given| given.0.has_unknowns())
    }

    /// Whether goals with no unknowns hold, whatever the unknowns that are left in `answer`.
    fn entails(&self, answer: Type, goals: &[Pred]) -> bool {
        let givens = self.under(answer.replace(Has::META, Type::any_for), &self.givens);
        self.solver.borrow_mut().entails(&givens, goals).unwrap_or_else(|limit| {
            self.stopped_by.set(Some(limit));
            false
        })
    }

    fn entails_query(&self, answer: Type) -> bool {
        self.entails(answer, &self.under(answer.replace(Has::META, Type::any_for), &self.goals))
    }

    fn clauses_for(&self, answer: Type, goal: Pred) -> Vec<Clause> {
        let givens = self.under(answer, &self.givens);
        let mut heads = [goal].into_iter().chain(givens.iter().copied()).map(|pred| pred.0.head());
        if let Some(class) = heads.find(|head| head.is_unknown()) {
            return self.classes.iter().map(|known| Clause::Equal(class, *known)).collect();
        }
        let fact = |pred: Pred| pred.quantified().unwrap_or_else(|| Scheme::new(&[], &[], pred.0));
        let assumed = self.solver.borrow_mut().assumed(&givens).into_iter().map(fact);
        let instances = self.engine.lookup(&[]).instances_unifying(goal).map(Inst::scheme);
        let reflexivity = goal.as_equality().map(|(left, _)| {
            let any = Type::bound(0, left.kind());
            Scheme::new(&[Binder::new(None, left.kind())], &[], goal.about(&[any, any]).0)
        });
        let mut clauses: Vec<Clause> =
            assumed.chain(instances).chain(reflexivity).map(Clause::Rule).collect();
        let is_declared_class = goal.is_class_constraint() && !self.engine.is_built_in(goal);
        let is_plain_equality = goal.as_equality().is_some() && !goal.0.has_families();
        let has_equalities =
            givens.iter().any(|given| given.0.has_families() || given.as_equality().is_some());
        if !self.engine.rules.is_shipped
            || goal.0.has_families()
            || has_equalities
            || !(is_declared_class || is_plain_equality)
        {
            clauses.extend(self.clauses_of_rules(&givens, goal));
        }
        clauses
    }

    /// A rule cannot be run backwards. So it is asked about the goal as it stands, and the first
    /// unknown is tried at each type that needs no arguments.
    fn clauses_of_rules(&self, givens: &[Pred], goal: Pred) -> Vec<Clause> {
        self.is_partial.set(true);
        let ask = |facts: &mut GoalFacts<'_>| facts.given = crate::classes::rows(givens);
        let mut clauses = self.engine.run_goals(&[goal], ask, |facts| {
            let own = facts
                .candidate
                .iter()
                .filter(|row| row.0 == goal && matches!(row.1, Reason::Rule(_)));
            let own = own.map(|(_, _, premises)| {
                let invented = Type::tuple(&Vec::from_iter(premises.iter().map(|it| it.0)))
                    .variables(Has::FRESH);
                Clause::Rule(Scheme::quantify(&invented, premises, goal.0))
            });
            let equations =
                facts.improves.iter().filter(|row| row.0 == goal && !row.2.has(Has::FRESH));
            own.chain(equations.map(|row| Clause::Equal(row.1, row.2))).collect::<Vec<_>>()
        });
        if let Ok(normal) = self.engine.normal_form(goal.0).map(Pred) {
            clauses.extend(
                (normal != goal).then(|| Clause::Rule(Scheme::new(&[], &[normal], goal.0))),
            );
        }
        let unknown = goal.0.variables(Has::META).into_iter().next();
        clauses.extend(
            unknown
                .into_iter()
                .flat_map(|it| self.guesses.iter().map(move |guess| Clause::Equal(it, *guess))),
        );
        clauses
    }
}

fn unknown(id: u32) -> Shape {
    Shape::Meta(Meta::new(id, u32::MAX))
}

/// Numbers the unknowns in order, so that partial answers that are alike are equal.
fn renumbered(answer: Type, goals: impl Iterator<Item = Pred>) -> (Type, Preds) {
    let mut seen = IndexSet::<Type, FxBuildHasher>::default();
    let mut renumber =
        |ty: Type| ty.rename(Has::META, |old| unknown(seen.insert_full(old).0 as u32));
    let answer = renumber(answer);
    let goals: IndexSet<Pred, FxBuildHasher> = goals.map(|goal| Pred(renumber(goal.0))).collect();
    (answer, goals.into_iter().collect())
}

/// Unifies `goal` with the clause, and gives the answer and the goals under the unifier.
fn resolve(clause: Clause, goal: Pred, answer: Type, others: &[Pred]) -> Option<(Type, Preds)> {
    let (premises, pair) = match clause {
        Clause::Equal(left, right) => (vec![goal], (left, right)),
        Clause::Rule(scheme) => {
            let mut ids = u32::MAX / 2..;
            let unknowns = scheme
                .open(|binder| Type::new(unknown(ids.next().unwrap_or_default()), binder.kind));
            let (context, head) = scheme.instantiate(&unknowns);
            (context, (head, goal.0))
        }
    };
    let mut subst = Subst::default();
    subst.unify(pair.0, pair.1, Span::default()).ok()?;
    let answer = subst.apply(answer);
    Some(renumbered(answer, premises.iter().chain(others).map(|goal| Pred(subst.apply(goal.0)))))
}

impl Preds {
    /// The goal with the fewest unknown arguments, which has the fewest clauses, and the others.
    fn best_known(&self) -> Option<(Pred, Preds)> {
        let freedom = |goal: &&Pred| {
            let heads = goal.arguments().into_iter().chain([goal.0]).map(Type::head);
            (
                goal.quantified().is_some() || goal.0.has_families(),
                goal.0.has_unknowns(),
                heads.filter(|it| it.is_unknown()).count(),
            )
        };
        let best = *self.iter().min_by_key(freedom)?;
        Some((best, self.iter().copied().filter(|goal| *goal != best).collect()))
    }
}

/// A run has one search, so all are equal as far as its relations can tell.
impl PartialEq for Narrowing<'_> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Narrowing<'_> {}

impl Hash for Narrowing<'_> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
