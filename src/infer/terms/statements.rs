//! `do` blocks and list comprehensions (Report 3.14 and 3.11).

use super::Expected;
use crate::base::Span;
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, Subject};
use crate::syntax::ast::{Expr, Name, Pat, PatKind, Stmt};
use crate::types::{KNOWN, Shape, Type};

impl Driver<'_> {
    pub(super) fn check_do(&mut self, statements: &[Stmt], span: Span, expected: Expected) {
        let Some((Stmt::Expr(last), earlier)) = statements.split_last() else {
            return self.give_up(expected.ty, span);
        };
        // Without `>>=` or `>>` the block is just its last expression, of any type.
        let binds = earlier.iter().any(|statement| !matches!(statement, Stmt::Let(_)));
        let keyword = Span::new(span.start, span.end.min(span.start + 2));
        let monad = if binds { self.monad_of(expected, keyword) } else { Type::error() };
        self.scoped(|driver| {
            for statement in earlier {
                driver.check_statement(statement, monad);
            }
            let is_lost = binds && monad.shape() == Shape::Error;
            let expected = if is_lost { expected.with(monad) } else { expected };
            driver.in_unit(last.span, |driver| driver.check(last, expected));
        });
    }

    fn monad_of(&mut self, expected: Expected, span: Span) -> Type {
        let monad = match self.expose(expected.ty).shape() {
            Shape::App(monad, _) if monad.kind() == KNOWN.io.kind() => monad,
            _ => {
                let (monad, result) = (self.meta(KNOWN.io.kind()), self.fresh());
                self.expect(span, Subject::Expression, monad.app(result), expected);
                self.expose(monad)
            }
        };
        self.want_standard("Monad", monad, span, Cause::Do);
        monad
    }

    fn check_statement(&mut self, statement: &Stmt, monad: Type) {
        let (pattern, action) = match statement {
            Stmt::Let(decls) => return self.check_local_decls(decls),
            Stmt::Expr(action) => (None, action),
            Stmt::Bind(pattern, action) => (Some(pattern), action),
            // `resolve` has marked a block with these as overloaded.
            Stmt::Rec(_) | Stmt::Parallel(_) => return,
        };
        self.in_unit(action.span, |driver| {
            let is_lost = monad.shape() == Shape::Error;
            let result = if is_lost { monad } else { driver.fresh() };
            let ty = if is_lost { monad } else { monad.app(result) };
            driver.check(action, Expected::new(ty, Because::Statement));
            let Some(pattern) = pattern else { return };
            driver.check_pattern(pattern, Expected::new(result, Because::Scrutinee(action.span)));
            if !driver.is_haskell98() && driver.can_fail(pattern) {
                driver.want_standard("MonadFail", monad, pattern.span, Cause::FailingPattern);
            }
        });
    }

    pub(super) fn can_fail(&self, pattern: &Pat) -> bool {
        let is_only = |name: &Name| self.constructor_info(name).is_none_or(|it| it.is_only);
        let mut pending = vec![pattern];
        while let Some(pattern) = pending.pop() {
            match &pattern.kind {
                PatKind::Lazy(_) => {}
                PatKind::Con(name, _) if !is_only(name) => return true,
                PatKind::Record(record) if !is_only(&record.constructor) => return true,
                PatKind::Literal(_) | PatKind::Negated(_) | PatKind::NPlusK(_) => return true,
                PatKind::List(_) | PatKind::UnboxedSum(_) => return true,
                _ => pending.extend(pattern.children()),
            }
        }
        false
    }

    pub(super) fn check_comprehension(
        &mut self,
        head: &Expr,
        qualifiers: &[Stmt],
        element: Expected,
    ) {
        self.scoped(|driver| {
            qualifiers.iter().for_each(|qualifier| driver.check_qualifier(qualifier));
            driver.check(head, element);
        });
    }

    fn check_qualifier(&mut self, qualifier: &Stmt) {
        match qualifier {
            Stmt::Bind(pattern, source) => {
                let item = self.fresh();
                self.check(source, Expected::new(Type::list(item), Because::Generator));
                self.check_pattern(pattern, Expected::new(item, Because::Scrutinee(source.span)));
            }
            Stmt::Parallel(branches) => {
                branches.iter().flatten().for_each(|inner| self.check_qualifier(inner));
            }
            _ => self.check_guard(qualifier),
        }
    }
}
