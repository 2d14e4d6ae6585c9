//! Bindings with signatures (paper: "Explicitly Typed Bindings").

use super::Signatures;
use crate::base::Extension;
use crate::infer::blame::Blame;
use crate::infer::driver::Driver;
use crate::infer::kinds::Declared;
use crate::infer::{Because, Event, Fault, RigidOrigin, TypeError, Unsigned};
use crate::syntax::ast::{Binding, BindingKind, Name, Signature};
use crate::types::{Has, Type};

impl Driver<'_> {
    pub(in crate::infer) fn declare_signature(
        &mut self,
        signature: &Signature,
        declared: Declared,
        signatures: &mut Signatures,
    ) {
        for name in &signature.names {
            // Of two signatures for one name, which is an error already, the first counts.
            let first = *signatures.entry(name.ident()).or_insert(declared);
            self.assume(name, first.ty, !first.ty.has(Has::META | Has::RIGID));
        }
    }

    /// The paper's `tiExpl`. The signature's variables are rigid in the body and its context is
    /// given there, so "signature too general" is a mismatch and "context too weak" a predicate
    /// that is left over.
    pub(super) fn check_signed(&mut self, binding: &Binding, declared: Declared) {
        let BindingKind::Function(name, clauses) = &binding.kind else { return };
        let outer_wanted = std::mem::take(&mut self.wanted);
        let errors = self.blame.errors.len();
        self.in_binding(binding, |driver| {
            driver.record(binding.span, || Event::Group {
                members: vec![*name],
                recursive: false,
                signature: Some(declared.ty),
                restricted: false,
            });
            if declared.ty.has(Has::ERROR) {
                driver.blame.fail(driver.blame.site);
            }
            driver.scoped(|driver| {
                driver.scope.level += 1;
                let expected = driver.enter_signature(declared);
                driver.check_clauses(clauses, expected);
            });
            driver.check_bound(name, declared.ty, false);
        });
        let raised = std::mem::replace(&mut self.wanted, outer_wanted);
        let residue = self.solve(raised);
        self.wanted.extend(residue);
        self.suggest_signature(binding, name, declared, errors);
    }

    /// Gives the errors since `first` that the signature may have caused the type that the
    /// binding has without it.
    fn suggest_signature(
        &mut self,
        binding: &Binding,
        name: &Name,
        declared: Declared,
        first: usize,
    ) {
        let is_suspect = |error: &TypeError| {
            let because = match &*error.fault {
                Fault::Mismatch(mismatch) => mismatch.because,
                Fault::TooManyPatterns { because, .. } => *because,
                _ => Because::Context,
            };
            because == Because::Signature(declared.span)
                || error
                    .rigids
                    .iter()
                    .any(|(_, origin)| *origin == RigidOrigin::Signature(declared.span))
        };
        let is_shown = first < self.limits.errors && !self.blame.on_trial;
        if !is_shown || !self.blame.errors.iter().skip(first).any(is_suspect) {
            return;
        }
        let Some(inferred) = self.infer_unsigned(binding, name) else { return };
        for error in self.blame.errors.iter_mut().skip(first).filter(|error| is_suspect(error)) {
            error.unsigned.get_or_insert(Unsigned {
                binder: *name,
                signature: declared.span,
                inferred,
            });
        }
    }

    /// Does something that will be done again, for its result alone: it reports and raises nothing.
    pub(super) fn quietly<R>(&mut self, step: impl FnOnce(&mut Self) -> R) -> R {
        let trial = Blame::for_trial(self.blame.site);
        let blame = std::mem::replace(&mut self.blame, trial);
        let (wanted, contexts) = (self.wanted.len(), self.written_contexts.len());
        let result = step(self);
        self.wanted.truncate(wanted);
        self.written_contexts.truncate(contexts);
        self.blame = blame;
        result
    }

    /// A trial run, which leaves no trace: the state is a value, so it is simply put back.
    fn infer_unsigned(&mut self, binding: &Binding, name: &Name) -> Option<Type> {
        let (state, environment) = (self.state.clone(), self.environment.clone());
        let trial = Blame::for_trial(self.blame.site);
        let blame = std::mem::replace(&mut self.blame, trial);
        let (wanted, trace) = (std::mem::take(&mut self.wanted), self.trace.take());
        let contexts = self.written_contexts.len();

        self.infer_group(&[binding], true, &Signatures::default());
        let restricted = self.blame.restricted.get(&name.ident()).map(|(it, _)| it.unrestricted);
        let inferred = restricted.or_else(|| self.find(name)).map(|ty| self.apply(ty));
        let mentions_outer =
            |ty: &Type| ty.has(Has::RIGID) && !self.has(Extension::ScopedTypeVariables);
        let inferred = inferred
            .filter(|ty| self.blame.faults == 0 && !ty.has(Has::META) && !mentions_outer(ty));

        self.restore(state);
        self.written_contexts.truncate(contexts);
        (self.environment, self.blame, self.wanted, self.trace) =
            (environment, blame, wanted, trace);
        inferred
    }
}
