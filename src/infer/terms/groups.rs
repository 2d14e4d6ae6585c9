//! Binding groups (paper: "Implicitly Typed Bindings" and "Combined Binding Groups").

use super::Expected;
use crate::base::{Extension, grow};
use crate::infer::constraints::Member;
use crate::infer::driver::Driver;
use crate::infer::kinds::Declared;
use crate::infer::{Because, Cause, Event, Held, Subject};
use crate::syntax::ast::{Binding, BindingKind, Decls, Ident, Name, Pat, PatKind, TypeKind};
use crate::types::{Has, Type};
use rustc_hash::FxHashMap;

pub(in crate::infer) type Signatures = FxHashMap<Ident, Declared>;

/// The signature of a function or a variable. Those of a pattern's variables do not count.
pub(in crate::infer) fn signature_of(
    binding: &Binding,
    signatures: &Signatures,
) -> Option<Declared> {
    let BindingKind::Function(name, _) = &binding.kind else { return None };
    signatures.get(&name.ident()).copied()
}

impl Driver<'_> {
    pub(super) fn with_decls(&mut self, decls: &Decls, inside: impl FnOnce(&mut Self)) {
        self.scoped(|driver| {
            driver.check_local_decls(decls);
            inside(driver);
        });
    }

    /// The paper's `tiBindGroup` and `tiSeq`, for a `let` or a `where`.
    pub(super) fn check_local_decls(&mut self, decls: &Decls) {
        self.bind_implicit_parameters(&decls.implicits);
        let mut signatures = Signatures::default();
        for signature in &decls.signatures {
            let declared = self.declared(&signature.ty);
            self.declare_signature(signature, declared, &mut signatures);
        }
        for group in &decls.groups {
            grow(|| self.check_group(&decls.members(group), group.recursive, &signatures));
        }
        decls.pragmas.iter().for_each(|pragma| self.check_pragma(pragma));
    }

    pub(in crate::infer) fn check_group(
        &mut self,
        bindings: &[&Binding],
        recursive: bool,
        signatures: &Signatures,
    ) {
        match bindings {
            [only] if let Some(declared) = signature_of(only, signatures) => {
                self.check_signed(only, declared)
            }
            [Binding { kind: BindingKind::Synonym(synonym), .. }] => self.check_synonym(synonym),
            [Binding { kind: BindingKind::Builder(name, clauses), .. }] => {
                self.check_builder(name, clauses)
            }
            _ if bindings.iter().any(|it| matches!(it.kind, BindingKind::Partial(..))) => {
                self.infer_partly_signed(bindings, recursive, signatures)
            }
            _ => self.infer_group(bindings, recursive, signatures),
        }
    }

    /// The paper's `tiImpls`.
    pub(super) fn infer_group(
        &mut self,
        bindings: &[&Binding],
        recursive: bool,
        signatures: &Signatures,
    ) {
        let Some(span) = bindings.first().map(|binding| binding.span) else { return };
        let restricted = self.is_restricted(bindings);
        self.record(span, || {
            let members = bindings.iter().flat_map(|it| it.binders()).copied().collect();
            Event::Group { members, recursive, signature: None, restricted }
        });
        let outer_wanted = std::mem::take(&mut self.wanted);
        let outer_use = std::mem::replace(&mut self.outermost_open_use, u32::MAX);
        let faults = self.blame.faults;

        let members = self.scoped(|driver| {
            driver.scope.level += 1;
            driver.check_members(bindings, recursive, signatures, &[])
        });

        let level = self.scope.level;
        let closed = self.outermost_open_use > level;
        self.outermost_open_use = self.outermost_open_use.min(outer_use);
        let held = if !closed && level > 0 && self.has(Extension::MonoLocalBinds) {
            Some(Held::MonoLocalBinds)
        } else {
            restricted.then_some(Held::MonomorphismRestriction)
        };
        let raised = std::mem::replace(&mut self.wanted, outer_wanted);
        let types = self.generalise(&members, raised, held, faults);
        self.assume_members(&members, types, signatures, (recursive, closed));
    }

    /// Report 4.5.5, rule 1, for a group without signatures.
    pub(in crate::infer) fn is_restricted(&self, bindings: &[&Binding]) -> bool {
        let is_restricted = |binding: &&Binding| match &binding.kind {
            BindingKind::Function(_, clauses) => clauses.iter().any(|it| it.patterns.is_empty()),
            _ => true,
        };
        self.has(Extension::MonomorphismRestriction) && bindings.iter().any(is_restricted)
    }

    /// Gives the members of a group their generalised types.
    pub(super) fn assume_members(
        &mut self,
        members: &[Member],
        types: Vec<Type>,
        signatures: &Signatures,
        (recursive, closed): (bool, bool),
    ) {
        for (member, ty) in members.iter().zip(types) {
            self.check_bound(&member.binder, ty, recursive);
            match signatures.get(&member.binder.ident()) {
                Some(declared) => {
                    let expected = Expected::new(declared.ty, Because::Signature(declared.span));
                    self.subsume(ty, expected, member.binder.span, Cause::Use(member.binder));
                }
                None => self.assume(&member.binder, ty, closed && !ty.has(Has::META | Has::RIGID)),
            }
            if self.trace.is_some() {
                let (binder, open) = (member.binder, self.apply(member.ty));
                let event = || Event::Generalised { binder, ty, open };
                self.record(binder.span, event);
            }
        }
    }

    /// Gives each binder one type, which all the bodies share, and checks the bodies. `guides`
    /// has the types of partial signatures.
    pub(super) fn check_members(
        &mut self,
        bindings: &[&Binding],
        recursive: bool,
        signatures: &Signatures,
        guides: &[(Ident, Expected)],
    ) -> Vec<Member> {
        let (mut members, mut expectations) = (Vec::new(), Vec::new());
        for binding in bindings {
            let is_function = matches!(binding.kind, BindingKind::Function(..));
            let ty =
                if is_function && !recursive { self.fresh_result() } else { self.fresh_value() };
            let mut expected = Expected::plain(ty);
            let guide = |name: &Name| guides.iter().find(|it| it.0 == name.ident()).map(|it| it.1);
            match &binding.kind {
                BindingKind::Function(name, _) => {
                    expected = guide(name).unwrap_or(expected);
                    let ty = expected.ty;
                    if recursive {
                        self.assume(name, ty, false);
                    }
                    members.push(Member { binder: *name, ty });
                }
                BindingKind::Pattern(pattern, _) => {
                    expected = Expected::new(
                        self.pattern_binding_type(pattern),
                        Because::Pattern(pattern.span),
                    );
                    self.in_binding(binding, |driver| {
                        driver.check_binding_pattern(pattern, expected);
                        for binder in binding.binders() {
                            if let Some((guide, ty)) = guide(binder).zip(driver.find(binder)) {
                                driver.expect(binder.span, Subject::Pattern, ty, guide);
                            }
                        }
                        driver.collect_pattern_members(binding, signatures, &mut members);
                    });
                }
                _ => {}
            }
            expectations.push(expected);
        }
        for (binding, expected) in bindings.iter().zip(expectations) {
            self.in_binding(binding, |driver| match &binding.kind {
                BindingKind::Function(_, clauses) => driver.check_clauses(clauses, expected),
                BindingKind::Pattern(_, rhs) => driver.check_rhs(rhs, expected),
                _ => {}
            });
        }
        members
    }

    /// `x :: forall a. … = value` may have a type that no ordinary variable can stand for.
    fn pattern_binding_type(&mut self, pattern: &Pat) -> Type {
        match &pattern.kind {
            PatKind::Annotated(_, written) if matches!(written.kind, TypeKind::Forall(..)) => {
                self.pattern_annotation(written, false)
            }
            _ => self.fresh_value(),
        }
    }

    /// A variable with a signature keeps that type for its uses. If the signature is monomorphic
    /// it settles the variable's type now; if not, it is checked after generalisation.
    fn collect_pattern_members(
        &mut self,
        binding: &Binding,
        signatures: &Signatures,
        members: &mut Vec<Member>,
    ) {
        for binder in binding.binders() {
            let Some(ty) = self.find(binder) else { continue };
            let Some(declared) = signatures.get(&binder.ident()) else {
                members.push(Member { binder: *binder, ty });
                continue;
            };
            self.assume(binder, declared.ty, true);
            if declared.ty.as_scheme().is_some() {
                members.push(Member { binder: *binder, ty });
            } else {
                let expected = Expected::new(declared.ty, Because::Signature(declared.span));
                self.subsume(ty, expected, binder.span, Cause::Use(*binder));
            }
        }
    }

    /// For MonoLocalBinds, a binding that mentions a scoped type variable is not closed.
    pub(super) fn note_written(&mut self, ty: Type) -> Type {
        if ty.has(Has::META | Has::RIGID) && self.has(Extension::MonoLocalBinds) {
            let levels =
                ty.variables(Has::META | Has::RIGID).into_iter().map(|it| self.level_of(it));
            self.outermost_open_use = levels.fold(self.outermost_open_use, u32::min);
        }
        ty
    }

    /// Runs `inside` with errors blamed on this binding.
    pub(super) fn in_binding<R>(
        &mut self,
        binding: &Binding,
        inside: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let binders = binding.binders();
        if let Some(first) = binders.first().filter(|first| first.global().is_some()) {
            self.enter_declaration(Some(**first), binding.span);
        }
        self.in_unit(binding.span, inside)
    }
}
