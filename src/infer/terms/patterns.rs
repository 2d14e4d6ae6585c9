//! Patterns (paper: "Patterns"). An existential constructor extends the scope, which the
//! enclosing clause or block puts back.

use super::Expected;
use crate::base::grow;
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, Subject};
use crate::syntax::ast::{Expr, Name, Pat, PatKind};
use crate::types::{KNOWN, Type};

/// When the value is taken apart.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Matching {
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

    pub(super) fn pattern(&mut self, pattern: &Pat, expected: Expected, matching: Matching) {
        self.record_type(pattern.span, || expected.ty);
        let expected = self.with_known_polytypes(expected);
        grow(|| match &pattern.kind {
            PatKind::Invalid | PatKind::Chain(_) => self.give_up_on(pattern, expected.ty),
            PatKind::Wildcard => {}
            PatKind::Var(name) => self.bind_variable(name, expected.ty, matching),
            PatKind::As(name, inner) => {
                self.bind_variable(name, expected.ty, matching);
                self.pattern(inner, expected, matching);
            }
            PatKind::Paren(inner) | PatKind::Bang(inner) => self.pattern(inner, expected, matching),
            PatKind::Lazy(inner) if matching == Matching::Now => {
                self.pattern(inner, expected, Matching::Lazily);
                let exposed = self.expose(expected.ty);
                self.lifted(expected.with(exposed), pattern.span);
            }
            PatKind::Lazy(inner) => self.pattern(inner, expected, matching),
            PatKind::Annotated(inner, written) => {
                let ty = self.pattern_annotation(written, matching != Matching::InBinding);
                let annotated =
                    Expected::new(self.note_written(ty), Because::Signature(written.span));
                self.subsume(expected.ty, annotated, pattern.span, Cause::Annotation);
                self.pattern(inner, annotated, matching);
            }
            PatKind::View(function, inner) => {
                let result = self.viewed(function, expected);
                self.pattern(
                    inner,
                    Expected::new(result, Because::Scrutinee(function.span)),
                    matching,
                );
            }
            _ => {
                let ty = self.instantiate(expected.ty, pattern.span, Cause::Annotation);
                self.structure(pattern, expected.with(ty), matching);
            }
        });
    }

    fn bind_variable(&mut self, name: &Name, ty: Type, matching: Matching) {
        self.assume(name, ty, false);
        match matching {
            Matching::Lazily => self.check_lifted(name, ty, "under `~`"),
            _ => self.check_representation("a variable", ty, name.span),
        }
    }

    /// The type that a view pattern's function makes of the value.
    fn viewed(&mut self, function: &Expr, value: Expected) -> Type {
        let unpacked = self.terms.unpacked.take();
        let ty = self.infer(function);
        self.terms.unpacked = unpacked;
        let (parameter, result) = self.split_function(ty, function.span).unwrap_or_else(|| {
            let expected = Expected::plain(Type::function(value.ty, self.fresh()));
            self.expect(function.span, Subject::Expression, ty, expected);
            (Type::error(), Type::error())
        });
        let because = Because::Argument { function: function.span, position: 1 };
        self.subsume(value.ty, Expected::new(parameter, because), function.span, Cause::Annotation);
        result
    }

    /// The patterns that look at the value.
    fn structure(&mut self, pattern: &Pat, expected: Expected, matching: Matching) {
        let subject = (pattern.span, Subject::Pattern);
        match &pattern.kind {
            PatKind::Literal(literal) | PatKind::Negated(literal) => {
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
                self.constructor_pattern(pattern, name, parts, expected, matching)
            }
            PatKind::Record(record) => self.record_pattern(pattern, record, expected, matching),
            PatKind::UnboxedTuple(parts) => {
                let (tuple, types) = self.unboxed_like(parts.len(), false, expected);
                self.expect(pattern.span, Subject::Pattern, tuple, expected);
                parts
                    .iter()
                    .zip(types)
                    .for_each(|(it, ty)| self.pattern(it, expected.with(ty), matching));
            }
            PatKind::UnboxedSum(summand) => {
                let (sum, types) = self.unboxed_like(summand.alternatives, true, expected);
                self.expect(pattern.span, Subject::Pattern, sum, expected);
                self.pattern(&summand.value, expected.with(types[summand.position]), matching);
            }
            PatKind::Row(row) => {
                self.expect_row(row, subject, expected, |driver, part, expected| {
                    driver.pattern(part, expected, matching)
                })
            }
            PatKind::Overloaded(overloaded) => {
                if let Some(expected) = self.overloaded_pattern(overloaded, expected) {
                    self.pattern(&overloaded.syntax, expected, matching);
                }
            }
            _ => {}
        }
    }

    pub(super) fn give_up_on(&mut self, pattern: &Pat, ty: Type) {
        self.give_up(ty, pattern.span);
        for binder in pattern.binders() {
            self.assume(binder, Type::error(), true);
        }
    }
}
