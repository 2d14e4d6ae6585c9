//! Generalisation: the paper's `split` and `quantify`, by levels. A variable belongs to the
//! group if its level is deeper than the scope around the group.

use super::Wanted;
use super::wanted::{distinct_preds, standing};
use crate::base::Extension;
use crate::infer::driver::Driver;
use crate::infer::{Event, Fault, Held, Restriction};
use crate::syntax::ast::Name;
use crate::types::{Has, Pred, Scheme, Shape, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

/// A variable that a group defines, with the one type that it has inside the group.
pub(in crate::infer) struct Member {
    pub binder: Name,
    pub ty: Type,
}

type Variables = IndexSet<Type, FxBuildHasher>;

/// Which predicates mention which of the group's variables.
struct Links {
    variables: Vec<Vec<Type>>,
    mentions: FxHashMap<Type, Vec<usize>>,
}

impl Links {
    fn new(variables: Vec<Vec<Type>>) -> Links {
        let mut mentions: FxHashMap<Type, Vec<usize>> = FxHashMap::default();
        for (index, own) in variables.iter().enumerate() {
            own.iter().for_each(|variable| mentions.entry(*variable).or_default().push(index));
        }
        Links { variables, mentions }
    }

    /// Adds the variables that predicates connect to these, and returns those predicates.
    fn grow(&self, variables: &mut Variables) -> IndexSet<usize, FxBuildHasher> {
        let (mut reached, mut next) = (IndexSet::default(), 0);
        while let Some(variable) = variables.get_index(next).copied() {
            for &index in self.mentions.get(&variable).into_iter().flatten() {
                if reached.insert(index) {
                    variables.extend(self.variables.get(index).into_iter().flatten());
                }
            }
            next += 1;
        }
        reached
    }
}

impl Driver<'_> {
    /// The types of a group's members. Predicates that the group does not keep are passed
    /// outwards. If there have been more than `faults` faults, the members get the error type.
    pub(in crate::infer) fn generalise(
        &mut self,
        members: &[Member],
        raised: Vec<Wanted>,
        held: Option<Held>,
        faults: usize,
    ) -> Vec<Type> {
        let mut residue = self.solve(raised);
        if held.is_none() && members.len() > 1 && self.blame.faults == faults {
            residue = self.settle_partial(members, residue);
        }
        let mut types: Vec<Type> = members.iter().map(|member| self.normalise(member.ty)).collect();
        let (level, all_kinds) = (self.scope.level, !self.has(Extension::PolyKinds));
        let all =
            Vec::from_iter(types.iter().copied().chain(residue.iter().map(|wanted| wanted.pred.0)));
        if held != Some(Held::MonoLocalBinds)
            && self.default_kinds(&all, |own| own > level, all_kinds)
        {
            residue = self.solve(residue);
            types.iter_mut().for_each(|ty| *ty = self.normalise(*ty));
        }
        let (context, implications) = match held {
            Some(why) => (self.hold_back(members, &mut types, residue, why), Vec::new()),
            None => self.split(&types, residue),
        };
        if self.blame.faults > faults {
            return vec![Type::error(); members.len()];
        }
        let links = self.links(context.iter().copied());
        let is_context_too_large = context.iter().any(|pred| self.is_too_large(pred.0));
        let quantify = |(member, ty): (&Member, &Type)| {
            if is_context_too_large || self.is_too_large(*ty) {
                self.report(member.binder.span, Fault::TypeTooLarge);
                return Type::error();
            }
            let scheme = self.quantify(*ty, &context, &links).to_type();
            self.check_inferred(&member.binder, scheme)
        };
        let schemes = members.iter().zip(&types).map(quantify).collect();
        if !implications.is_empty() {
            let quantified = types.iter().copied().chain(context.iter().map(|pred| pred.0));
            let variables: Vec<Type> = quantified.flat_map(|ty| self.own_variables(ty)).collect();
            self.defer_implications(implications, &variables, &context);
        }
        if self.blame.faults > faults { vec![Type::error(); members.len()] } else { schemes }
    }

    /// Only a polymorphic type is copied at each use, and so can double.
    fn is_too_large(&self, ty: Type) -> bool {
        (ty.has(Has::FORALL) || (ty.has(Has::META) && ty.level() > self.scope.level))
            && ty.is_larger_than(self.limits.type_size)
    }

    /// The variables of a substituted type that no enclosing scope can see.
    fn own_variables(&self, ty: Type) -> Vec<Type> {
        let mut variables = ty.variables_where(Has::META, |part| {
            part.has(Has::META) && part.level() > self.scope.level
        });
        variables.retain(|variable| self.level_of(*variable) > self.scope.level);
        variables
    }

    fn links(&self, preds: impl Iterator<Item = Pred>) -> Links {
        Links::new(preds.map(|pred| self.own_variables(pred.0)).collect())
    }

    fn quantify(&self, ty: Type, context: &[Pred], links: &Links) -> Scheme {
        let mut variables = Variables::from_iter(self.own_variables(ty));
        let mut reached = links.grow(&mut variables);
        // An implicit parameter belongs to the type whatever it mentions.
        for (index, _) in
            context.iter().enumerate().filter(|(_, pred)| pred.is_of("GHC.Classes", "IP"))
        {
            reached.insert(index);
            variables.extend(&links.variables[index]);
            reached.extend(links.grow(&mut variables));
        }
        let context: Vec<Pred> =
            reached.into_iter().filter_map(|index| context.get(index).copied()).collect();
        Scheme::quantify(&Vec::from_iter(variables), &context, ty)
    }

    /// Returns the simplified context of the group, and what it has left under matches that give
    /// equalities. The other predicates are passed outwards.
    fn split(&mut self, types: &[Type], residue: Vec<Wanted>) -> (Vec<Pred>, Vec<Wanted>) {
        if residue.is_empty() {
            return Default::default();
        }
        let (implications, residue): (Vec<Wanted>, Vec<Wanted>) =
            residue.into_iter().partition(|wanted| self.is_under_equality(wanted));
        self.tie_to_outside(&residue);
        let inherited = residue
            .iter()
            .filter(|wanted| standing(wanted).is_always_inferred)
            .map(|wanted| wanted.pred.0);
        let mut variables =
            types.iter().copied().chain(inherited).flat_map(|ty| self.own_variables(ty)).collect();
        let reached = self.links(residue.iter().map(|wanted| wanted.pred)).grow(&mut variables);
        let equalities = Vec::from_iter(
            residue.iter().map(|it| it.pred).filter(|it| it.as_equality().is_some()),
        );
        let mut kept = Vec::new();
        for (index, wanted) in residue.into_iter().enumerate() {
            let is_inner = |rigid: &Type| self.level_of(*rigid) > self.scope.level;
            let standing = standing(&wanted);
            if !reached.contains(&index) && !standing.is_always_inferred {
                self.defer(wanted, Held::NotAboutThisGroup);
            } else if wanted.pred.0.variables(Has::RIGID).iter().any(is_inner) {
                self.report_left_over(&wanted, None);
            } else if wanted.pred.0.has_families()
                && self.follows_from_equalities(&equalities, wanted.pred)
            {
                self.record(wanted.span, || Event::Implied {
                    pred: wanted.pred,
                    context: equalities.clone(),
                });
            } else if !standing.is_inferable {
                self.report_left_over(
                    &wanted,
                    Some(Extension::FlexibleContexts).filter(|it| !self.has(*it)),
                );
            } else {
                kept.push(wanted);
            }
        }
        let mut context = self.solver.simplify(&distinct_preds(&kept));
        context.sort_by_key(|pred| pred.class().map(|class| class.name));
        for Wanted { pred, origin, .. } in kept {
            self.record(origin.span, || match context.contains(&pred) {
                true => Event::Kept(pred),
                false => Event::Implied { pred, context: context.clone() },
            });
        }
        (context, implications)
    }

    /// Whether a class needs no place in a context that has these equalities, as `Show (F a)`
    /// beside `F a ~ Int`.
    fn follows_from_equalities(&mut self, equalities: &[Pred], pred: Pred) -> bool {
        !equalities.is_empty() && pred.as_equality().is_none() && self.holds(equalities, pred)
    }

    fn defer(&mut self, wanted: Wanted, why: Held) {
        let (origin, pred) = (&wanted.origin, wanted.pred);
        self.record(origin.span, || Event::Deferred { pred, why });
        self.wanted.push(wanted);
    }

    /// Report 4.5.5, rule 1: the constrained variables are not generalised. With MonoLocalBinds,
    /// no variable is. The context is empty either way.
    fn hold_back(
        &mut self,
        members: &[Member],
        types: &mut [Type],
        residue: Vec<Wanted>,
        why: Held,
    ) -> Vec<Pred> {
        let preds = distinct_preds(&residue);
        let links = self.links(preds.iter().copied());
        let mut held = Variables::from_iter(links.variables.concat());
        if why == Held::MonoLocalBinds {
            held.extend(types.iter().flat_map(|ty| self.own_variables(*ty)));
        } else if !held.is_empty() {
            for (member, &ty) in members.iter().zip(&*types) {
                self.note_restriction(member.binder, ty, &preds, &links);
            }
        }
        for variable in &held {
            if let Shape::Meta(meta) = variable.shape() {
                let outer = self.meta(variable.kind());
                self.state.subst.move_out(meta, outer, self.blame.site.unit);
            }
        }
        if !held.is_empty() {
            types.iter_mut().for_each(|ty| *ty = self.apply(*ty));
        }
        residue.into_iter().for_each(|wanted| self.defer(wanted, why));
        Vec::new()
    }

    /// Remembers what the restriction did, in case it causes an error later.
    fn note_restriction(&mut self, binder: Name, ty: Type, preds: &[Pred], links: &Links) {
        let unrestricted = self.quantify(ty, preds, links);
        if !unrestricted.context().is_empty() {
            let restriction =
                Restriction { binder, unrestricted: unrestricted.to_type(), fixed_at: None };
            self.blame.restrict(restriction, ty);
        }
    }

    /// A constrained variable that only some members mention is ambiguous for the others. The
    /// Report's group has one context, so the variable is defaulted for all of them. GHC gives
    /// each member its own, and the others call it at the default type.
    fn settle_partial(&mut self, members: &[Member], residue: Vec<Wanted>) -> Vec<Wanted> {
        let preds = distinct_preds(&residue);
        let links = self.links(preds.iter().copied());
        let mut users: FxHashMap<Pred, usize> = FxHashMap::default();
        for member in members {
            let ty = self.apply(member.ty);
            let reached = links.grow(&mut self.own_variables(ty).into_iter().collect());
            for pred in reached.into_iter().filter_map(|index| preds.get(index)) {
                *users.entry(*pred).or_default() += 1;
            }
        }
        let is_partial =
            |wanted: &&Wanted| users.get(&wanted.pred).is_some_and(|count| *count < members.len());
        let mut partial: Vec<Wanted> = residue.iter().filter(is_partial).cloned().collect();
        if partial.is_empty() {
            return residue;
        }
        let own: FxHashSet<Type> = links.mentions.into_keys().collect();
        if self.is_haskell98() {
            self.default_variables(&partial, |variable| own.contains(&variable));
            return self.solve(residue);
        }
        let mut copies = FxHashMap::default();
        for wanted in &mut partial {
            wanted.pred.0 =
                wanted.pred.0.replace(Has::META, |variable| match own.contains(&variable) {
                    true => *copies
                        .entry(variable)
                        .or_insert_with(|| self.meta_at(wanted.level, variable.kind())),
                    false => variable,
                });
        }
        self.wanted.extend(partial);
        residue
    }

    /// An inferred type must be one that could have been written.
    fn check_inferred(&mut self, binder: &Name, ty: Type) -> Type {
        let Some(scheme) =
            ty.as_scheme().or_else(|| ty.has(Has::FORALL).then(|| Scheme::new(&[], &[], ty)))
        else {
            return ty;
        };
        if scheme.body().has(Has::FORALL) && !self.has(Extension::RankNTypes) {
            let feature = "inferring a type with a `forall` inside";
            self.report(
                binder.span,
                Fault::NeedsExtension { extension: Extension::RankNTypes, feature },
            );
        }
        if self.ambiguous_variable(scheme).is_some() {
            self.report(
                binder.span,
                Fault::AmbiguousType { ty, variable: None, inferred_for: Some(*binder) },
            );
            return Type::error();
        }
        ty
    }
}
