//! Literals and expressions (paper: "Literals" and "Expressions").

use super::Expected;
use crate::base::{Extension, Span, grow};
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, Fault, Subject};
use crate::syntax::ast::{Expr, ExprKind, Literal, Name};
use crate::types::{KNOWN, Type};

impl Driver<'_> {
    pub(in crate::infer) fn infer(&mut self, expr: &Expr) -> Type {
        let ty = self.fresh_result();
        self.check(expr, Expected::plain(ty));
        ty
    }

    /// The paper's `tiExpr`.
    pub(in crate::infer) fn check(&mut self, expr: &Expr, expected: Expected) {
        let expected = self.with_known_polytypes(expected);
        if !self.is_polymorphic(expected.ty) {
            return grow(|| self.check_form(expr, expected));
        }
        self.scoped(|driver| {
            let expected = driver.enter_expected(expected, expr.span);
            grow(|| driver.check_form(expr, expected));
        });
    }

    fn check_form(&mut self, expr: &Expr, expected: Expected) {
        self.record_type(expr.span, || expected.ty);
        let span = expr.span;
        match &expr.kind {
            ExprKind::Invalid | ExprKind::Chain(_) => self.give_up(expected.ty, span),
            ExprKind::Var(_)
            | ExprKind::Con(_)
            | ExprKind::Annotated(..)
            | ExprKind::AmbiguousField(..) => self.check_call(expr, &[], span, expected),
            ExprKind::Apply(..) | ExprKind::Infix(_) => self.check_application(expr, expected),
            ExprKind::TypeArgument(_) => {
                self.report(span, Fault::TypeApplication { function: span, ty: expected.ty });
            }
            ExprKind::Literal(literal) => {
                self.check_literal(*literal, span, Subject::Expression, expected)
            }
            ExprKind::Hole(name) => self.note_hole(name, expected.ty),
            ExprKind::Paren(inner) => self.check(inner, expected),
            ExprKind::Negate(operand) => {
                let expected = self.lifted(expected, span);
                self.want_standard("Num", expected.ty, span, Cause::Negation);
                self.check(operand, expected);
            }
            ExprKind::LeftSection(parts) if self.has(Extension::PostfixOperators) => {
                self.check_call(&parts[1], &[&parts[0]], span, expected)
            }
            ExprKind::LeftSection(parts) => {
                self.check_section(&parts[0], &parts[1], 0, span, expected)
            }
            ExprKind::RightSection(parts) => {
                self.check_section(&parts[1], &parts[0], 1, span, expected)
            }
            ExprKind::Lambda(patterns, body) => self.check_lambda(patterns, body, span, expected),
            ExprKind::LambdaCase(clauses) => self.check_lambda_case(clauses, span, expected),
            ExprKind::Let(decls, body) => self.with_decls(decls, |it| it.check(body, expected)),
            ExprKind::If(parts) => {
                self.check(&parts[0], Expected::new(KNOWN.bool, Because::Condition));
                self.check(&parts[1], expected);
                self.check(&parts[2], expected);
            }
            ExprKind::MultiIf(alternatives) => self.check_guarded(alternatives, expected),
            ExprKind::Case(scrutinee, clauses) => {
                let ty = self.infer(scrutinee);
                self.check_representation("a scrutinee", ty, scrutinee.span);
                self.check_alternatives(
                    clauses,
                    Expected::new(ty, Because::Scrutinee(scrutinee.span)),
                    expected,
                );
            }
            ExprKind::Do(statements) => self.check_do(statements, span, expected),
            ExprKind::Tuple(components) => self.check_tuple(components, span, expected),
            ExprKind::TupleSection(components) => {
                self.check_tuple_section(components, span, expected)
            }
            ExprKind::List(elements) => self.check_list(span, expected, |driver, element| {
                elements.iter().for_each(|it| driver.check(it, element));
            }),
            ExprKind::Range(bounds) => self.check_list(span, expected, |driver, element| {
                driver.want_standard("Enum", element.ty, span, Cause::Range);
                bounds.iter().for_each(|it| driver.check(it, element));
            }),
            ExprKind::Comprehension(head, qualifiers) => {
                self.check_list(span, expected, |driver, element| {
                    driver.check_comprehension(head, qualifiers, element);
                })
            }
            ExprKind::Construct(record) => self.check_construction(record, span, expected),
            ExprKind::Update(record, fields) => self.check_update(record, fields, span, expected),
            ExprKind::UnboxedTuple(parts) => self.check_unboxed_tuple(parts, span, expected),
            ExprKind::UnboxedSum(summand) => self.check_unboxed_sum(summand, span, expected),
            ExprKind::Implicit(name) => self.check_implicit_parameter(*name, expected),
            ExprKind::Label(label) => self.check_row_selector(*label, expected),
            ExprKind::Row(row) => self.check_row(row, span, expected),
            ExprKind::Overloaded(overloaded) => self.check_overloaded(overloaded, expected),
            // `resolve` has marked each of these as overloaded.
            ExprKind::Projection(..) => self.give_up(expected.ty, span),
        }
    }

    /// Stands in for syntax whose fault has been reported.
    pub(super) fn give_up(&mut self, ty: Type, span: Span) {
        self.blame.fail(self.blame.site);
        self.state.subst.poison(ty, span);
    }

    /// The paper's `tiLit`. An overloaded literal takes the expected type itself.
    pub(super) fn check_literal(
        &mut self,
        literal: Literal,
        span: Span,
        subject: Subject,
        expected: Expected,
    ) {
        let class = match literal {
            Literal::Integer => "Num",
            Literal::Fractional => "Fractional",
            Literal::String if self.has(Extension::OverloadedStrings) => "IsString",
            Literal::String => return self.expect(span, subject, KNOWN.string, expected),
            Literal::Char => return self.expect(span, subject, KNOWN.char, expected),
            Literal::Unboxed(name) => {
                let ty = self.primitive_type(name, span);
                return self.expect(span, subject, ty, expected);
            }
        };
        let expected = self.lifted(expected, span);
        self.want_standard(class, expected.ty, span, Cause::Literal);
        if matches!(subject, Subject::Pattern) && !(self.is_haskell98() && class != "IsString") {
            self.want_standard("Eq", expected.ty, span, Cause::Literal);
        }
    }

    fn check_list(
        &mut self,
        span: Span,
        expected: Expected,
        elements: impl FnOnce(&mut Self, Expected),
    ) {
        self.expect_application(
            (span, Subject::Expression),
            (KNOWN.list, 1),
            expected,
            |driver, types| {
                elements(driver, expected.with(types.first().copied().unwrap_or_else(Type::error)));
            },
        );
    }

    fn check_tuple(&mut self, components: &[Expr], span: Span, expected: Expected) {
        let tuple = (Type::tuple_constructor(components.len()), components.len());
        self.expect_application((span, Subject::Expression), tuple, expected, |driver, types| {
            components.iter().zip(types).for_each(|(it, ty)| driver.check(it, expected.with(*ty)));
        });
    }

    fn check_tuple_section(&mut self, components: &[Option<Expr>], span: Span, expected: Expected) {
        let types: Vec<Type> = components.iter().map(|_| self.fresh()).collect();
        let typed = || components.iter().zip(types.iter().copied());
        let missing: Vec<Type> = typed().filter(|(it, _)| it.is_none()).map(|(_, ty)| ty).collect();
        let actual = Type::functions(&missing, Type::tuple(&types));
        self.expect_before(span, Subject::Expression, actual, expected, |driver| {
            for (component, ty) in typed() {
                component.iter().for_each(|it| driver.check(it, expected.with(ty)));
            }
        });
    }

    /// A hole's type and constraints are known only when its declaration has been checked.
    pub(super) fn note_hole(&mut self, name: &Name, ty: Type) {
        self.blame.fail(self.blame.site);
        let givens = self.scope.givens.preds().to_vec();
        let fault = Fault::Hole { name: *name, ty, constraints: Vec::new(), givens };
        let error = self.error_at(self.blame.site, name.span, fault);
        self.blame.holes.push(error);
    }
}
