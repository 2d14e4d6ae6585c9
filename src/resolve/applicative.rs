//! ApplicativeDo. A block needs no monad if its statements are independent and it ends in `return`.

use super::locals::{Local, Slot, Uses};
use super::resolver::Resolver;
use crate::syntax::ast::{Pat, PatKind, Stmt};

impl Resolver<'_> {
    /// Resolves a block, and gives the functions that it needs if those of a monad are not among them.
    pub(super) fn applicative_block(
        &mut self,
        statements: &mut Vec<Stmt>,
    ) -> &'static [&'static str] {
        let is_simple = |statement: &Stmt| match statement {
            Stmt::Bind(pattern, _) => is_lazy(pattern),
            _ => matches!(statement, Stmt::Expr(_)),
        };
        let (count, list) = (statements.len(), self.uses.len());
        if count < 2 || !statements.iter().all(is_simple) {
            self.statements(statements);
            return &[];
        }
        self.uses.push(Uses::default());
        for (binding, statement) in statements.iter_mut().enumerate() {
            self.uses[list].current = (binding + 1 < count).then_some(binding);
            self.statement(statement);
            let slot = Some(Slot { list, binding, is_signed: false });
            for name in statement.binders() {
                let bound = self.locals.get(name.text);
                bound
                    .into_iter()
                    .for_each(|local| self.locals.bind(name.text, Local { slot, ..local }));
            }
        }
        let returns =
            matches!(statements.last(), Some(Stmt::Expr(last)) if last.returned().is_some());
        match count {
            _ if !returns || !self.uses[list].edges.is_empty() => &[],
            2 => &["fmap"],
            _ => &["fmap", "<*>"],
        }
    }
}

fn is_lazy(mut pattern: &Pat) -> bool {
    while let PatKind::Paren(inner) | PatKind::As(_, inner) | PatKind::Annotated(inner, _) =
        &pattern.kind
    {
        pattern = inner;
    }
    matches!(pattern.kind, PatKind::Var(_) | PatKind::Wildcard | PatKind::Lazy(_))
}
