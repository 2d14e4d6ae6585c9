//! What becomes of the kinds that a written type leaves open: they are quantified with PolyKinds,
//! and are `*` without (Report 4.6). An open representation is always the lifted one.

use super::{Elaborated, Open, Variable};
use crate::base::{Extension, Global, Span};
use crate::infer::driver::Driver;
use crate::infer::{DeclarationFault, Fault, KindMismatch};
use crate::types::{Has, Kind, PRIMITIVE, Pred, Scheme, Shape, Type};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// Where the driver stood before it began on a type.
#[derive(Clone, Copy)]
pub(in crate::infer) struct Mark {
    level: u32,
    wanted: usize,
    contexts: usize,
}

impl Driver<'_> {
    pub(in crate::infer) fn mark(&self) -> Mark {
        let (wanted, contexts) = (self.wanted.len(), self.written_contexts.len());
        Mark { level: self.scope.level, wanted, contexts }
    }

    /// Runs `inside` in a scope of its own, whose unknowns can be generalised.
    pub(in crate::infer) fn deeper<R>(&mut self, inside: impl FnOnce(&mut Self, Mark) -> R) -> R {
        let mark = self.mark();
        self.scoped(|driver| {
            driver.scope.level += 1;
            let result = inside(driver, mark);
            driver.substitute_contexts(mark);
            result
        })
    }

    /// The rules see the written predicates after the substitution is gone.
    pub(super) fn substitute_contexts(&mut self, mark: Mark) {
        for position in mark.contexts..self.written_contexts.len() {
            let (span, pred) = self.written_contexts[position];
            self.written_contexts[position] = (span, self.apply_pred(pred));
        }
    }

    /// Solves the equalities between kinds that have been put off since `mark`.
    pub(in crate::infer) fn settle_kinds(&mut self, mark: Mark) {
        if self.wanted.len() <= mark.wanted {
            return;
        }
        let (raised, reported) = (self.wanted.split_off(mark.wanted), self.blame.errors.len());
        let stuck = self.solve(raised);
        // A family may be waiting for a representation, which would be defaulted anyway.
        for wanted in &stuck {
            for unknown in self.unknowns_in(&[wanted.pred.0], mark) {
                if let (Shape::Meta(meta), true) =
                    (unknown.shape(), usual_type(unknown) == Some(PRIMITIVE.lifted))
                    && !self.kinds.names.contains_key(&meta.id)
                {
                    self.state.subst.bind(meta, PRIMITIVE.lifted, wanted.origin.span);
                }
            }
        }
        self.wanted.extend(stuck);
        self.solve_kind_equalities(mark.wanted);
        for error in self.blame.errors.iter_mut().skip(reported) {
            if let Fault::Mismatch(mismatch) = &*error.fault {
                let mismatch = KindMismatch::of(mismatch.expected, mismatch.actual);
                *error.fault = Fault::Declaration(DeclarationFault::KindMismatch(mismatch));
            }
        }
    }

    /// The unknowns in `parts` that were made since `mark`, each after those in its kind.
    pub(in crate::infer) fn unknowns_in(&mut self, parts: &[Type], mark: Mark) -> Vec<Type> {
        let mut unknowns: IndexSet<Type, FxBuildHasher> = IndexSet::default();
        for part in parts.iter().filter(|part| part.has(Has::META)) {
            unknowns.extend(self.apply(*part).variables(Has::META));
        }
        unknowns.into_iter().filter(|it| self.level_of(*it) > mark.level).collect()
    }

    /// Defaults the unknowns in `parts` that may not be quantified, but for `kept`, and returns the
    /// others.
    pub(in crate::infer) fn generalise_kinds(
        &mut self,
        parts: &[Type],
        kept: impl Fn(Type) -> bool,
        mark: Mark,
        span: Span,
    ) -> Vec<Variable> {
        self.settle_kinds(mark);
        let is_polymorphic = self.has(Extension::PolyKinds);
        let mut left = Vec::new();
        for unknown in self.unknowns_in(parts, mark) {
            let unknown = self.apply(unknown);
            let default = usual_type(unknown).filter(|it| !is_polymorphic || *it != PRIMITIVE.star);
            match (default, unknown.shape()) {
                _ if kept(unknown) => {}
                (Some(default), Shape::Meta(meta)) => self.state.subst.bind(meta, default, span),
                _ if unknown.kind().0.has(Has::ERROR) => left.push(Variable::of(unknown)),
                _ => {
                    self.require(
                        Extension::PolyKinds,
                        "a kind argument that nothing decides",
                        span,
                    );
                    left.push(Variable::of(unknown));
                }
            }
        }
        left
    }

    /// Fixes the unknowns that no use of a declaration could determine, as in `type T = Proxy '[]`.
    pub(in crate::infer) fn fix_unknowns(&mut self, parts: &[Type], mark: Mark, span: Span) {
        self.settle_kinds(mark);
        for unknown in self.unknowns_in(parts, mark) {
            let unknown = self.apply(unknown);
            let any = || Type::con(Global::library("GHC.Types", "Any"), unknown.kind());
            if let Shape::Meta(meta) = unknown.shape() {
                self.state.subst.bind(meta, usual_type(unknown).unwrap_or_else(any), span);
            }
        }
    }

    /// Puts the unknowns of a scheme before its variables, and substitutes it.
    pub(in crate::infer) fn generalised(
        &mut self,
        open: Open,
        mark: Mark,
        span: Span,
    ) -> Elaborated<Open> {
        self.settle_kinds(mark);
        let open = self.substituted(open);
        let parts = open.parts();
        if !parts.iter().any(|part| part.has(Has::META)) {
            return Ok(open);
        }
        let inferred = self.generalise_kinds(&parts, |_| false, mark, span);
        let open = self.substituted(open);
        self.check_unknowns_in_scope(&open.variables, &super::types_of(&inferred), span)?;
        Ok(Open { variables: [inferred, open.variables].concat(), ..open })
    }

    /// Opens a scheme with rigid variables that remember their binders.
    pub(in crate::infer) fn reopen(&mut self, scheme: Scheme) -> Open {
        let types = scheme.open(|binder| self.rigid_for(binder, false));
        let (context, body): (Vec<Pred>, Type) = scheme.instantiate(&types);
        let variables = types.iter().zip(scheme.binders());
        let variables =
            variables.map(|(&ty, it)| Variable { ty, name: it.name, passed: it.passed });
        Open { variables: variables.collect(), context, body }
    }
}

/// `*` for a kind, and `'LiftedRep` for a representation.
pub(super) fn usual_type(unknown: Type) -> Option<Type> {
    match unknown.kind() {
        kind if kind == Kind::star() => Some(PRIMITIVE.star),
        Kind(kind) => (kind == PRIMITIVE.runtime_rep).then_some(PRIMITIVE.lifted),
    }
}
