//! Brings a type to normal form. The rules say what each call and each given equality rewrites to,
//! and this applies those steps until none is left.

use super::{Solver, Stuck, Theory};
use crate::base::{Limit, grow};
use crate::classes::{Axiom, Warrant, deepest_for, kernel};
use crate::types::{Has, Kind, Pred, Shape, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// One use of an equation or of a given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rewrite {
    pub from: Type,
    pub to: Type,
    pub warrant: Warrant,
}

pub type Rewrites = IndexSet<Rewrite, FxBuildHasher>;

/// What the rules say of one call.
#[derive(Clone, Copy)]
pub enum Reduct {
    Rewrites(Type, Warrant),
    NoEquation,
    /// An equation matches, but this earlier one may come to.
    NotApart(Axiom),
    TooLarge(Limit),
}

struct Rewriter<'a> {
    solver: &'a mut Solver,
    theory: &'a Theory,
    /// It lasts for one type only, so that no limit depends on what was asked before.
    normal_forms: FxHashMap<Type, Type>,
    used: Rewrites,
    steps_left: usize,
    deepest: usize,
    stopped: Option<Limit>,
}

impl Solver {
    /// One step of reduction.
    pub fn reduct(&mut self, call: Type) -> Reduct {
        let engine = &self.engine;
        if engine.rules.is_predictable() && engine.classes.families.of(call).is_none() {
            return Reduct::NoEquation;
        }
        let ask = || {
            engine.run_equalities(
                |facts| facts.to_reduce.push((call,)),
                |facts| {
                    let step = facts.rewrites.iter().find(|row| row.0 == call && row.1 != call);
                    (step.map(|row| Reduct::Rewrites(row.1.expand(), row.2)))
                        .or(facts.too_large.first().map(|row| Reduct::TooLarge(row.1)))
                        .or(facts.not_apart.first().map(|row| Reduct::NotApart(row.2)))
                        .unwrap_or(Reduct::NoEquation)
                },
            )
        };
        if engine.rules.takes_short_cuts {
            *self.memory.reducts.entry(call).or_insert_with(ask)
        } else {
            ask()
        }
    }

    /// The variables that a type determines, also through families that are declared injective.
    pub fn injective_variables(&self, ty: Type) -> Vec<Type> {
        let families = ty.has_families().then(|| self.engine.lookup(&[]).families_in(ty));
        ty.injective_variables(&families.unwrap_or_default())
    }

    /// The innermost calls in a normal form, each with why it does not reduce.
    pub fn stuck_calls(&mut self, ty: Type) -> Vec<(Type, Reduct)> {
        const MOST: usize = 2;
        let is_innermost = |call: &Type| {
            call.as_row().is_none() && !call.as_family().is_some_and(Type::has_families)
        };
        ty.expand()
            .calls()
            .into_iter()
            .filter(is_innermost)
            .take(MOST)
            .map(|call| (call, self.reduct(call)))
            .collect()
    }

    /// The normal form of a substituted type, and the rewrites that lead to it.
    pub fn normal_form(&mut self, theory: &Theory, ty: Type) -> Result<(Type, Rewrites), Stuck> {
        if !theory.may_rewrite(ty) {
            return Ok((ty, Rewrites::default()));
        }
        let steps_left = self.engine.subgoals_after(self.engine.overruns.unwrap_or(0));
        let deepest = deepest_for(Pred(ty), &self.engine.limits);
        let (normal_forms, used) = Default::default();
        let mut rewriter = Rewriter {
            solver: self,
            theory,
            normal_forms,
            used,
            steps_left,
            deepest,
            stopped: None,
        };
        let normal = rewriter.normal(ty, 0);
        let Rewriter { used, stopped, .. } = rewriter;
        if let Some(limit) = stopped {
            return Err(Stuck::Limit(limit));
        }
        if self.engine.rules.is_verified && normal != ty {
            let (lookup, rewrites) =
                (self.engine.lookup(&[]), Vec::from_iter(used.iter().copied()));
            kernel::check_rewriting(&lookup, [ty, normal], &rewrites, &theory.facts)
                .map_err(Stuck::Unsound)?;
        }
        Ok((normal, used))
    }
}

impl Rewriter<'_> {
    fn normal(&mut self, ty: Type, depth: usize) -> Type {
        if self.stopped.is_some() || !self.theory.may_rewrite(ty) {
            return ty;
        }
        if let Some(normal) = self.normal_forms.get(&ty) {
            return *normal;
        }
        let normal = grow(|| match ty.shape() {
            Shape::Family(_) => self.call(ty, depth),
            Shape::Alias { expansion, .. } => match self.normal(expansion, depth) {
                same if same == expansion => ty,
                changed => changed,
            },
            shape if shape.is_leaf() => match self.by_given(ty) {
                Some(other) => self.normal(other, depth),
                None if ty.kind().0.has(Has::VARIABLE) => {
                    Type::new(shape, Kind(self.normal(ty.kind().0, depth)))
                }
                None => ty,
            },
            _ => ty.map_children(|child| self.normal(child, depth)),
        });
        self.normal_forms.insert(ty, normal);
        normal
    }

    /// As in GHC, a call is tried before its arguments are reduced, so that `If` can end a recursion.
    fn call(&mut self, written: Type, depth: usize) -> Type {
        let call = written.expand();
        let has_calls_inside = call.as_family().is_some_and(Type::has_families);
        if let Some(result) = has_calls_inside.then(|| self.by_rules(call, depth)).flatten() {
            return result;
        }
        let reduced = call.map_children(|spine| self.normal(spine, depth));
        if let Some(other) = self.by_given(reduced) {
            return self.normal(other, depth);
        }
        let is_new = !has_calls_inside || reduced != call;
        let result = is_new.then(|| self.by_rules(reduced, depth)).flatten();
        result.unwrap_or(if reduced == call { written } else { reduced })
    }

    fn by_given(&mut self, ty: Type) -> Option<Type> {
        let rule = self.theory.rules.get(&ty.shape())?;
        self.used.extend(&rule.support);
        Some(rule.to)
    }

    fn by_rules(&mut self, call: Type, depth: usize) -> Option<Type> {
        let limit = match self.solver.reduct(call) {
            _ if self.stopped.is_some() => return None,
            Reduct::NoEquation | Reduct::NotApart(..) => return None,
            Reduct::TooLarge(limit) => limit,
            Reduct::Rewrites(..) if depth >= self.deepest => Limit::Depth,
            Reduct::Rewrites(..) if self.steps_left == 0 => Limit::Subgoals,
            Reduct::Rewrites(to, warrant) => {
                self.steps_left = self.steps_left.saturating_sub(cost(call, warrant));
                self.used.insert(Rewrite { from: call, to, warrant });
                return Some(self.normal(to, depth + 1));
            }
        };
        self.stopped = Some(limit);
        None
    }
}

/// A step by a large equation, or on long literals, takes as long as several, and counts as such.
fn cost(call: Type, warrant: Warrant) -> usize {
    const SMALL: usize = 32;
    match warrant {
        Warrant::Equation(equation) => match equation.sides().1.size().min(1 << 16) as usize {
            ..SMALL => 1,
            size => size / 8,
        },
        _ => 1 + call.call_arguments().iter().map(|it| it.literal_length()).sum::<usize>() / SMALL,
    }
}
