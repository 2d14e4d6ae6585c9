//! Patterns (paper: "Patterns"). An existential constructor extends the scope, which the
//! enclosing clause or block puts back.

use super::Expected;
use crate::base::{Span, grow};
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, ConstructorInfo, Fault, RigidOrigin, Subject};
use crate::syntax::ast::{Name, Pat, PatKind, Record};
use crate::types::{KNOWN, Pred, Shape, Type};
use std::sync::Arc;

/// When the value is taken apart.
#[derive(Clone, Copy, PartialEq)]
enum Matching {
    Now,
    /// Under `~`.
    Lazily,
    /// In a pattern binding.
    InBinding,
}

impl Driver<'_> {
    /// The paper's `tiPat`.
    pub(super) fn check_pattern(&mut self, pattern: &Pat, expected: Expected) {
        self.pattern(pattern, expected, Matching::Now);
    }

    pub(super) fn check_binding_pattern(&mut self, pattern: &Pat, expected: Expected) {
        self.pattern(pattern, expected, Matching::InBinding);
    }

    fn pattern(&mut self, pattern: &Pat, expected: Expected, matching: Matching) {
        grow(|| match &pattern.kind {
            PatKind::Invalid | PatKind::Chain(_) => self.give_up_on(pattern, expected.ty),
            PatKind::Wildcard => {}
            PatKind::Var(name) => self.assume(name, expected.ty, false),
            PatKind::As(name, inner) => {
                self.assume(name, expected.ty, false);
                self.pattern(inner, expected, matching);
            }
            PatKind::Paren(inner) | PatKind::Bang(inner) => self.pattern(inner, expected, matching),
            PatKind::Lazy(inner) if matching == Matching::Now => {
                self.pattern(inner, expected, Matching::Lazily)
            }
            PatKind::Lazy(inner) => self.pattern(inner, expected, matching),
            PatKind::Annotated(inner, written) => {
                let ty = self.pattern_annotation(written, matching != Matching::InBinding);
                let annotated = Expected::new(ty, Because::Signature(written.span));
                self.subsume(expected.ty, annotated, pattern.span, Cause::Annotation);
                self.pattern(inner, annotated, matching);
            }
            _ => {
                let ty = self.instantiate(expected.ty, pattern.span, Cause::Annotation);
                self.structure(pattern, expected.with(ty), matching);
            }
        });
    }

    /// The patterns that look at the value.
    fn structure(&mut self, pattern: &Pat, expected: Expected, matching: Matching) {
        let subject = (pattern.span, Subject::Pattern);
        match &pattern.kind {
            PatKind::Literal(literal) => {
                self.check_literal(*literal, pattern.span, Subject::Pattern, expected)
            }
            PatKind::NPlusK(name) => {
                self.want_standard("Integral", expected.ty, pattern.span, Cause::NPlusK);
                self.assume(name, expected.ty, false);
            }
            PatKind::Tuple(parts) => {
                let tuple = (Type::tuple_constructor(parts.len()), parts.len());
                self.expect_application(subject, tuple, expected, |driver, types| {
                    parts
                        .iter()
                        .zip(types)
                        .for_each(|(part, ty)| driver.pattern(part, expected.with(*ty), matching));
                });
            }
            PatKind::List(parts) => {
                self.expect_application(subject, (KNOWN.list, 1), expected, |driver, types| {
                    let element = expected.with(types.first().copied().unwrap_or_else(Type::error));
                    parts.iter().for_each(|part| driver.pattern(part, element, matching));
                })
            }
            PatKind::Con(name, parts) => {
                let Some(info) = self.constructor_info(name) else {
                    return self.give_up_on(pattern, expected.ty);
                };
                let (takes, given) = (info.fields.len(), parts.len());
                if takes != given {
                    self.report(
                        pattern.span,
                        Fault::ConstructorArity { constructor: *name, takes, given },
                    );
                    return self.give_up_on(pattern, expected.ty);
                }
                let fields = parts.iter().zip(&info.fields).map(|(part, field)| (part, field.ty));
                self.unpack((name, &info), pattern.span, fields.collect(), expected, matching);
            }
            PatKind::Record(record) => self.record_pattern(pattern, record, expected, matching),
            _ => {}
        }
    }

    pub(super) fn constructor_info(&self, name: &Name) -> Option<Arc<ConstructorInfo>> {
        self.environment.constructor(name.global()?)
    }

    fn give_up_on(&mut self, pattern: &Pat, ty: Type) {
        self.give_up(ty, pattern.span);
        for binder in pattern.binders() {
            self.assume(binder, Type::error(), true);
        }
    }

    fn record_pattern(
        &mut self,
        pattern: &Pat,
        record: &Record<Pat>,
        expected: Expected,
        matching: Matching,
    ) {
        let Some(info) = self.constructor_info(&record.constructor) else {
            return self.give_up_on(pattern, expected.ty);
        };
        let types = self.field_types(record, &info);
        let fields = record.fields.iter().map(|field| &field.value).zip(types).collect();
        self.unpack((&record.constructor, &info), pattern.span, fields, expected, matching);
    }

    /// Matches a constructor. Each field's type is a part of the constructor's scheme.
    fn unpack(
        &mut self,
        (name, info): (&Name, &ConstructorInfo),
        span: Span,
        fields: Vec<(&Pat, Type)>,
        expected: Expected,
        matching: Matching,
    ) {
        let (parameters, existentials) = info.scheme.binders().split_at(info.parameters);
        let (inherited, own) = info.scheme.context().split_at(info.datatype_predicates);
        let exposed = self.expose(expected.ty);
        let is_known = exposed.head() == info.result.head()
            && info.result.all_arguments().iter().enumerate().all(|(place, it)| {
                matches!(it.shape(), Shape::Bound { index, .. } if index as usize == place)
            });
        let mut arguments =
            if is_known { exposed.all_arguments() } else { self.metas_for(parameters) };
        let actual = if is_known { exposed } else { info.result.instantiate(&arguments) };
        self.expect_before(span, Subject::Pattern, actual, expected, |driver| {
            driver.want_all(inherited, &arguments, name.span, Cause::Use(*name));
            if info.is_existential() && matching == Matching::Now {
                arguments = driver.enter_rigid_after(
                    arguments,
                    existentials,
                    RigidOrigin::Existential(span),
                );
                let givens =
                    Vec::from_iter(own.iter().map(|pred| Pred(pred.0.instantiate(&arguments))));
                driver.assume_givens(&givens, span);
            } else if info.is_existential() {
                arguments.extend(driver.hidden_types(name, existentials.len(), matching, &fields));
            }
            for (part, ty) in fields {
                let because =
                    if ty.is_variable() { expected.because } else { Because::Field(name.span) };
                driver.pattern(part, Expected::new(ty.instantiate(&arguments), because), matching);
            }
        });
    }

    /// A lazy match cannot bring types or givens into scope. GHC still allows one in a pattern
    /// binding if no variable that it binds has a hidden type.
    fn hidden_types(
        &mut self,
        name: &Name,
        count: usize,
        matching: Matching,
        fields: &[(&Pat, Type)],
    ) -> Vec<Type> {
        let Some(info) = self.constructor_info(name) else { return Vec::new() };
        let mut probe = vec![KNOWN.bool; info.parameters];
        probe.resize(info.parameters + count, Type::error());
        let leaks = |(part, ty): &(&Pat, Type)| {
            ty.instantiate(&probe).has(crate::types::Has::ERROR) && !part.binders().is_empty()
        };
        if matching == Matching::Lazily && count > 0 || fields.iter().any(leaks) {
            self.report(name.span, Fault::LazyExistential(*name));
        }
        vec![Type::error(); count]
    }
}
