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

    fn can_fail(&self, pattern: &Pat) -> bool {
        let is_only = |name: &Name| {
            name.global()
                .and_then(|name| self.environment.constructor(name))
                .is_none_or(|it| it.is_only)
        };
        let mut pending = vec![pattern];
        while let Some(pattern) = pending.pop() {
            match &pattern.kind {
                PatKind::Invalid
                | PatKind::Chain(_)
                | PatKind::Wildcard
                | PatKind::Var(_)
                | PatKind::Lazy(_) => {}
                PatKind::As(_, inner)
                | PatKind::Bang(inner)
                | PatKind::Paren(inner)
                | PatKind::Annotated(inner, _) => {
                    pending.push(inner);
                }
                PatKind::Tuple(parts) => pending.extend(parts),
                PatKind::Con(name, parts) if is_only(name) => pending.extend(parts),
                PatKind::Record(record) if is_only(&record.constructor) => {
                    pending.extend(record.fields.iter().map(|field| &field.value));
                }
                _ => return true,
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
            for qualifier in qualifiers {
                let Stmt::Bind(pattern, source) = qualifier else {
                    driver.check_guard(qualifier);
                    continue;
                };
                let item = driver.fresh();
                driver.check(source, Expected::new(Type::list(item), Because::Generator));
                driver.check_pattern(pattern, Expected::new(item, Because::Scrutinee(source.span)));
            }
            driver.check(head, element);
        });
    }
}
