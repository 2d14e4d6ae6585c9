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

    /// An unknown type becomes a function now, as a match on a GADT would put it out of reach.
    fn settle_parameters(&mut self, patterns: &[Pat], mut ty: Type, span: Span) {
        let is_plain = |it: &Pat| matches!(it.kind, PatKind::Var(_) | PatKind::Wildcard);
        let is_annotated = |it: &Pat| matches!(bare(it).kind, PatKind::Annotated(..));
        if self.is_haskell98() || patterns.iter().rev().skip(1).all(is_plain) {
            return;
        }
        for _ in patterns.iter().take_while(|pattern| !is_annotated(pattern)) {
            let exposed = self.expose(ty);
            let may_split =
                exposed.as_function().is_some() || matches!(exposed.shape(), Shape::Meta(_));
            let Some((_, result)) = may_split.then(|| self.split_function(exposed, span)).flatten()
            else {
                return;
            };
            ty = result;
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
        if clauses.first().is_some_and(|first| first.patterns.len() != 1) {
            return self.check_clauses(clauses, expected);
        }
        let (argument, result) = self.parameter(expected.ty, span, expected, (0, 1));
        self.check_representation("a parameter", argument, span);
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
        self.settle_parameters(patterns, expected.ty, span);
        let mut rest = expected;
        for (position, pattern) in patterns.iter().enumerate() {
            rest = self.with_known_polytypes(rest);
            rest = self.enter_expected(rest, span);
            let (parameter, result) = match self.annotated_parameter(pattern, rest.ty) {
                Some(sides) => sides,
                None => self.parameter(rest.ty, span, expected, (position, patterns.len())),
            };
            self.check_pattern(pattern, expected.with(parameter));
            self.check_representation("a parameter", parameter, pattern.span);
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
    fn annotated_parameter(&mut self, pattern: &Pat, function: Type) -> Option<(Type, Type)> {
        let pattern = bare(pattern);
        let PatKind::Annotated(_, written) = &pattern.kind else { return None };
        if !matches!(self.expose(function).shape(), Shape::Meta(meta) if meta.higher_rank) {
            return None;
        }
        let sides = (self.pattern_annotation(written, true), self.fresh_result());
        self.unify(function, Type::function(sides.0, sides.1), pattern.span).ok()?;
        Some(sides)
    }

    pub(super) fn check_rhs(&mut self, rhs: &Rhs, expected: Expected) {
        match &rhs.wheres {
            Some(decls) => {
                self.with_decls(decls, |it| it.check_guarded(&rhs.alternatives, expected))
            }
            None => self.check_guarded(&rhs.alternatives, expected),
        }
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
            // The parser allows neither in a guard.
            Stmt::Rec(_) | Stmt::Parallel(_) => {}
        }
    }
}

fn bare(mut pattern: &Pat) -> &Pat {
    while let PatKind::Paren(inner) | PatKind::Bang(inner) = &pattern.kind {
        pattern = inner;
    }
    pattern
}
