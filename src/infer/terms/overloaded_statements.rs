//! Statements as calls of `>>=` and its companions: rebound and qualified `do`, `rec`, `mdo`,
//! ApplicativeDo and monad comprehensions. Each statement says what is expected of those after it.

use super::Expected;
use super::overloaded::Syntax;
use crate::base::grow;
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, Subject};
use crate::syntax::ast::{Expr, Literal, Pat, Recursive, Stmt};
use crate::types::{KNOWN, Type};

/// What a statement that is only an expression means.
#[derive(Clone, Copy, PartialEq)]
enum Bare {
    Action,
    Guard,
}

impl Driver<'_> {
    pub(super) fn check_overloaded_do(
        &mut self,
        syntax: Syntax,
        statements: &[Stmt],
        expected: Expected,
    ) {
        let Some((Stmt::Expr(last), earlier)) = statements.split_last() else {
            return self.give_up(expected.ty, syntax.span);
        };
        if let Some(value) = last.returned().filter(|_| syntax.has("fmap")) {
            return self.scoped(|it| it.check_applicative_do(syntax, earlier, value, expected));
        }
        self.scoped(|driver| {
            let expected = driver.thread(syntax, earlier, Bare::Action, expected);
            driver.in_unit(last.span, |driver| driver.check(last, expected));
        });
    }

    /// `fmap (\x y -> value) first <*> second`
    fn check_applicative_do(
        &mut self,
        syntax: Syntax,
        statements: &[Stmt],
        value: &Expr,
        mut function: Expected,
    ) {
        let mut actions = Vec::new();
        for remaining in (0..statements.len()).rev() {
            let action;
            [function, action] =
                self.call_for(syntax, if remaining == 0 { "fmap" } else { "<*>" }, function);
            actions.push(Expected::new(action.ty, Because::Statement));
        }
        for (statement, action) in statements.iter().zip(actions.into_iter().rev()) {
            let (item, rest) = self.function_parts(syntax, function);
            function.ty = rest;
            if let Stmt::Bind(_, source) | Stmt::Expr(source) = statement {
                self.in_unit(source.span, |driver| driver.check(source, action));
            }
            if let Stmt::Bind(pattern, source) = statement {
                self.check_pattern(pattern, Expected::new(item, Because::Scrutinee(source.span)));
            }
        }
        self.check(value, function);
    }

    pub(super) fn check_monad_comprehension(
        &mut self,
        syntax: Syntax,
        head: &Expr,
        qualifiers: &[Stmt],
        expected: Expected,
    ) {
        self.scoped(|driver| {
            let expected = driver.thread(syntax, qualifiers, Bare::Guard, expected);
            let [item] = driver.call_for(syntax.at(head.span), "return", expected);
            driver.check(head, item);
        });
    }

    /// Checks some statements, and returns what is expected of the rest of their block.
    fn thread(
        &mut self,
        syntax: Syntax,
        statements: &[Stmt],
        bare: Bare,
        mut rest: Expected,
    ) -> Expected {
        for statement in statements {
            rest = match statement {
                Stmt::Let(decls) => {
                    self.check_local_decls(decls);
                    rest
                }
                Stmt::Expr(expr) => self
                    .in_unit(expr.span, |it| it.sequence(syntax.at(expr.span), expr, bare, rest)),
                Stmt::Bind(pattern, source) => self.in_unit(source.span, |it| {
                    it.bind(syntax.at(source.span), pattern, source, rest)
                }),
                Stmt::Rec(block) => grow(|| self.fix(syntax.at(block.span), block, rest)),
                Stmt::Parallel(branches) => self.zip(syntax, branches, rest),
            };
            rest = self.enter_expected(rest, syntax.span);
        }
        rest
    }

    fn sequence(
        &mut self,
        syntax: Syntax,
        expr: &Expr,
        bare: Bare,
        expected: Expected,
    ) -> Expected {
        let [mut first, rest] = self.call_for(syntax, ">>", expected);
        first.because = Because::Statement;
        if bare == Bare::Guard {
            [first] = self.call_for(syntax, "guard", first);
        }
        self.check(expr, first);
        expected.with(rest.ty)
    }

    fn bind(
        &mut self,
        syntax: Syntax,
        pattern: &Pat,
        source: &Expr,
        expected: Expected,
    ) -> Expected {
        let [action, continuation] = self.call_for(syntax, ">>=", expected);
        self.check(source, Expected::new(action.ty, Because::Statement));
        let (item, rest) = self.function_parts(syntax, continuation);
        if self.can_fail(pattern) {
            let syntax = syntax.at(pattern.span);
            let [message] = self.call_for(syntax, "fail", expected.with(rest));
            match syntax.has("fromString") {
                true => self.overloaded_literal(syntax, Literal::String, message),
                false => self.supply(syntax, KNOWN.string, message),
            }
        }
        self.check_pattern(pattern, Expected::new(item, Because::Scrutinee(source.span)));
        expected.with(rest)
    }

    /// `mfix (\shared -> do statements; return shared) >>= \shared -> …`
    fn fix(&mut self, syntax: Syntax, block: &Recursive, expected: Expected) -> Expected {
        let types = Vec::from_iter(block.shared.iter().map(|_| self.fresh()));
        let shared = if let [only] = types[..] { only } else { Type::tuple(&types) };
        let assume_shared = |driver: &mut Self| {
            block.shared.iter().zip(&types).for_each(|(name, ty)| driver.assume(name, *ty, false));
        };
        let [action, continuation] = self.call_for(syntax, ">>=", expected);
        let [function] = self.call_for(syntax, "mfix", action);
        self.scoped(|driver| {
            let (argument, body) = driver.function_parts(syntax, function);
            driver.supply(syntax, argument, Expected::plain(shared));
            assume_shared(driver);
            let last = driver.thread(syntax, &block.statements, Bare::Action, expected.with(body));
            let [returned] = driver.call_for(syntax, "return", last);
            driver.supply(syntax, shared, returned);
            for (name, &ty) in block.shared.iter().zip(&types) {
                let actual = driver.use_of(name);
                driver.subsume(actual, Expected::plain(ty), name.span, Cause::Use(*name));
            }
        });
        assume_shared(self);
        let (item, rest) = self.function_parts(syntax, continuation);
        self.supply(syntax, item, Expected::plain(shared));
        expected.with(rest)
    }

    /// `mzip first (mzip second third) >>= …`. What each branch returns bears on no other type.
    fn zip(&mut self, syntax: Syntax, branches: &[Vec<Stmt>], expected: Expected) -> Expected {
        let [mut remaining, continuation] = self.call_for(syntax, ">>=", expected);
        for (place, branch) in branches.iter().enumerate() {
            let mut own = remaining;
            if place + 1 < branches.len() {
                [own, remaining] = self.call_for(syntax, "mzip", remaining);
            }
            self.scoped(|driver| {
                let last = driver.thread(syntax, branch, Bare::Guard, own);
                let [returned] = driver.call_for(syntax, "return", last);
                driver.supply(syntax, Type::tuple(&[]), returned);
            });
        }
        expected.with(self.function_parts(syntax, continuation).1)
    }

    /// Enters the function that the syntax writes for a parameter.
    fn function_parts(&mut self, syntax: Syntax, parameter: Expected) -> (Type, Type) {
        let parameter = self.enter_expected(parameter, syntax.span);
        self.split_function(parameter.ty, syntax.span).unwrap_or_else(|| {
            let function = Type::function(self.fresh(), self.fresh());
            self.expect(syntax.span, Subject::Expression, function, parameter);
            (Type::error(), Type::error())
        })
    }
}
