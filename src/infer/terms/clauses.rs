//! Equations, lambdas, `case` alternatives and guards (paper: "Alternatives").

use super::Expected;
use crate::base::Span;
use crate::infer::driver::Driver;
use crate::infer::{Because, Fault};
use crate::syntax::ast::{Clause, Expr, Guarded, Pat, PatKind, Rhs, Stmt};
use crate::types::{KNOWN, Shape, Type};

impl Driver<'_> {
    /// The paper's `tiAlts`: the equations of a function.
    pub(in crate::infer) fn check_clauses(&mut self, clauses: &[Clause], expected: Expected) {
        for clause in clauses {
            self.scoped(|driver| {
                let result = driver.check_parameters(&clause.patterns, clause.span, expected);
                driver.check_rhs(&clause.rhs, result);
            });
        }
    }

    pub(super) fn check_lambda(
        &mut self,
        patterns: &[Pat],
        body: &Expr,
        span: Span,
        expected: Expected,
    ) {
        self.scoped(|driver| {
            let result = driver.check_parameters(patterns, span, expected);
            driver.check(body, result);
        });
    }

    pub(super) fn check_lambda_case(&mut self, clauses: &[Clause], span: Span, expected: Expected) {
        let (argument, result) = self.parameter(expected.ty, span, expected, (0, 1));
        self.check_alternatives(clauses, expected.with(argument), expected.with(result));
    }

    pub(super) fn check_alternatives(
        &mut self,
        clauses: &[Clause],
        scrutinee: Expected,
        result: Expected,
    ) {
        for clause in clauses {
            self.scoped(|driver| {
                clause.patterns.iter().for_each(|pattern| driver.check_pattern(pattern, scrutinee));
                driver.check_rhs(&clause.rhs, result);
            });
        }
    }

    /// Matches patterns against a function type, and returns what is expected of the body.
    fn check_parameters(&mut self, patterns: &[Pat], span: Span, expected: Expected) -> Expected {
        let mut rest = expected;
        for (position, pattern) in patterns.iter().enumerate() {
            rest = self.enter_expected(rest, span);
            let (parameter, result) = match self.annotated_parameter(pattern, rest.ty) {
                Some(sides) => sides,
                None => self.parameter(rest.ty, span, expected, (position, patterns.len())),
            };
            self.check_pattern(pattern, expected.with(parameter));
            rest.ty = result;
        }
        rest
    }

    fn parameter(
        &mut self,
        ty: Type,
        span: Span,
        whole: Expected,
        (takes, given): (usize, usize),
    ) -> (Type, Type) {
        self.split_function(ty, span).unwrap_or_else(|| {
            let ty = self.apply(whole.ty);
            self.report_first(
                span,
                Fault::TooManyPatterns { ty, because: whole.because, takes, given },
            );
            (Type::error(), Type::error())
        })
    }

    /// Where a function's type is being inferred, `(x :: forall a. …)` makes it higher-rank.
    fn annotated_parameter(&mut self, mut pattern: &Pat, function: Type) -> Option<(Type, Type)> {
        while let PatKind::Paren(inner) | PatKind::Bang(inner) = &pattern.kind {
            pattern = inner;
        }
        let PatKind::Annotated(_, written) = &pattern.kind else { return None };
        if !matches!(self.expose(function).shape(), Shape::Meta(meta) if meta.higher_rank) {
            return None;
        }
        let sides = (self.pattern_annotation(written, true), self.fresh_result());
        self.unify(function, Type::function(sides.0, sides.1), pattern.span).ok()?;
        Some(sides)
    }

    pub(super) fn check_rhs(&mut self, rhs: &Rhs, expected: Expected) {
        if let Some(decls) = &rhs.wheres {
            self.check_local_decls(decls);
        }
        self.check_guarded(&rhs.alternatives, expected);
    }

    pub(super) fn check_guarded(&mut self, alternatives: &[Guarded], expected: Expected) {
        for Guarded { guards, body } in alternatives {
            if guards.is_empty() {
                self.check(body, expected);
                continue;
            }
            self.scoped(|driver| {
                guards.iter().for_each(|guard| driver.check_guard(guard));
                driver.check(body, expected);
            });
        }
    }

    pub(super) fn check_guard(&mut self, guard: &Stmt) {
        match guard {
            Stmt::Expr(condition) => {
                self.check(condition, Expected::new(KNOWN.bool, Because::Condition))
            }
            Stmt::Let(decls) => self.check_local_decls(decls),
            Stmt::Bind(pattern, value) => {
                let ty = self.infer(value);
                self.check_pattern(pattern, Expected::new(ty, Because::Scrutinee(value.span)));
            }
        }
    }
}
