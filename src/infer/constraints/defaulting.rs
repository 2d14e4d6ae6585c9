//! Defaulting (paper: "Ambiguity and Defaults"). The rules say which variables may be defaulted
//! and whether a type will do; the driver tries the types in order and binds the variable.

use super::Wanted;
use super::wanted::distinct_preds;
use crate::infer::driver::Driver;
use crate::infer::{Event, Fault, NoDefault, Restriction};
use crate::types::{Has, Kind, PRIMITIVE, Pred, Shape, Type};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

type ByVariable<'w> = IndexMap<Type, Vec<&'w Wanted>, FxBuildHasher>;

fn by_variable(residue: &[Wanted]) -> ByVariable<'_> {
    let mut groups = ByVariable::default();
    for wanted in residue {
        for variable in wanted.pred.0.variables(Has::META) {
            groups.entry(variable).or_default().push(wanted);
        }
    }
    groups
}

impl Driver<'_> {
    /// Disposes of residue that nothing further out can solve: by defaulting, or with errors.
    pub(in crate::infer) fn finish(&mut self, mut residue: Vec<Wanted>) {
        if residue.is_empty() {
            return;
        }
        let types = Vec::from_iter(residue.iter().map(|wanted| wanted.pred.0));
        if self.default_kinds(&types, |_| true, true) {
            residue = self.solve(residue);
        }
        // One default can let an instance apply, which leaves new variables to default.
        for _ in 0..=self.limits.depth {
            let groups = by_variable(&residue);
            let defaulted =
                groups.iter().filter(|(variable, group)| self.default(**variable, group).is_ok());
            if defaulted.count() == 0 {
                break;
            }
            residue = self.solve(residue);
        }
        // `Num [a]` is no better for knowing `a`, so it is missing rather than ambiguous.
        let is_ambiguous = |wanted: &Wanted| {
            let is_open = |ty: &Type| ty.head().has(Has::META);
            wanted.pred.as_equality().is_none()
                && (is_open(&wanted.pred.0) || wanted.pred.arguments().iter().any(is_open))
                && !wanted.standing.as_ref().is_some_and(|it| it.is_always_inferred)
        };
        let (ambiguous, mut missing): (Vec<Wanted>, Vec<Wanted>) =
            residue.into_iter().partition(is_ambiguous);
        missing.sort_by_key(|wanted| wanted.pred.as_equality().is_none());
        for wanted in &missing {
            self.report_left_over(wanted, None);
        }
        self.default_variables(&ambiguous, |_| true);
    }

    /// Makes each chosen variable for a representation `'LiftedRep`, and each for a kind `*` if
    /// `all_kinds` says so. Returns whether there was any.
    pub(super) fn default_kinds(
        &mut self,
        types: &[Type],
        chosen: impl Fn(u32) -> bool,
        all_kinds: bool,
    ) -> bool {
        let (mut defaults, span) = (IndexMap::new(), self.blame.site.unit);
        for ty in types.iter().filter(|ty| ty.has(Has::META) && ty.has(Has::KIND_VARIABLE)) {
            for part in ty.parts(|part| part.has(Has::KIND_VARIABLE)) {
                let kind = part
                    .as_application()
                    .filter(|_| part.is_invisible_application())
                    .map(|(_, kind)| kind);
                let kind = kind.or(part.shape().is_leaf().then(|| part.kind().0));
                for variable in kind.iter().flat_map(|kind| kind.variables(Has::META)) {
                    match variable.kind() {
                        kind if kind.0 == PRIMITIVE.runtime_rep => {
                            defaults.insert(variable, PRIMITIVE.lifted)
                        }
                        kind if kind == Kind::star() && all_kinds => {
                            defaults.insert(variable, PRIMITIVE.star)
                        }
                        _ => None,
                    };
                }
            }
        }
        defaults.retain(|variable, _| chosen(self.level_of(*variable)));
        for (variable, value) in &defaults {
            if let Shape::Meta(meta) = variable.shape() {
                self.state.subst.bind(meta, *value, span);
            }
        }
        !defaults.is_empty()
    }

    /// Defaults the chosen variables, and reports those that cannot be.
    pub(super) fn default_variables(&mut self, residue: &[Wanted], chosen: impl Fn(Type) -> bool) {
        let mut restrictions = None;
        for (variable, group) in
            by_variable(residue).into_iter().filter(|(variable, _)| chosen(*variable))
        {
            let Err(why) = self.default(variable, &group) else { continue };
            let Some(first) = group.first() else { continue };
            // After another error, in any user, an ambiguity is most likely its echo.
            let failed = &self.blame.failed_declarations;
            if !group.iter().any(|wanted| failed.contains(&wanted.origin.site.declaration)) {
                let (predicates, cause) =
                    (distinct_preds(group.iter().copied()), first.origin.cause);
                let errors = self.blame.errors.len();
                self.report_wanted(first, Fault::Ambiguous { variable, predicates, cause, why });
                let restrictions = restrictions.get_or_insert_with(|| self.open_restrictions());
                for error in self.blame.errors.iter_mut().skip(errors) {
                    error.restriction = restrictions.get(&variable).copied();
                }
            }
            self.blame.fail(first.origin.site);
            self.state.subst.poison(variable, first.origin.span);
        }
    }

    /// For each variable that the monomorphism restriction has left open, the first binding
    /// whose type has it.
    fn open_restrictions(&mut self) -> FxHashMap<Type, Restriction> {
        let mut restricted: Vec<(Restriction, Type)> =
            self.blame.restricted.values().copied().collect();
        restricted.sort_by_key(|(restriction, _)| std::cmp::Reverse(restriction.binder.span));
        let mut open = FxHashMap::default();
        for (restriction, ty) in restricted {
            open.extend(
                self.apply(ty).variables(Has::META).into_iter().map(|it| (it, restriction)),
            );
        }
        open
    }

    /// The paper's `candidates`, taking the first.
    fn default(&mut self, variable: Type, group: &[&Wanted]) -> Result<(), NoDefault> {
        let predicates = distinct_preds(group.iter().copied());
        let (required, candidates) = self
            .solver
            .defaults(variable, &predicates, &self.defaults)
            .map_err(NoDefault::Refused)?;
        let mut rejected = Vec::new();
        for candidate in candidates {
            let at = |pred: &Pred| {
                Pred(pred.0.replace(Has::META, |it| if it == variable { candidate } else { it }))
            };
            if let Some(failed) = required.iter().map(at).find(|pred| !self.holds(&[], *pred)) {
                rejected.push((candidate, failed));
                continue;
            }
            if let (Shape::Meta(meta), Some(first)) = (variable.shape(), group.first()) {
                self.state.subst.bind(meta, candidate, first.origin.span);
            }
            self.record_default(group, || Event::Defaulted {
                variable,
                predicates: predicates.clone(),
                rejected: rejected.clone(),
                chosen: candidate,
            });
            return Ok(());
        }
        Err(NoDefault::NoneFits(rejected))
    }

    /// Each binding that raised one of the predicates gets the event once.
    fn record_default(&mut self, group: &[&Wanted], event: impl Fn() -> Event) {
        if self.trace.is_none() {
            return;
        }
        let mut told = IndexSet::new();
        for Wanted { origin, .. } in group {
            if told.insert(origin.site.declaration) {
                self.record(origin.span, &event);
            }
        }
    }
}
