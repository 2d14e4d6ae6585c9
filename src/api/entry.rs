//! What a line typed into a REPL is.

use super::Session;
use crate::resolve::Namespace;
use crate::syntax::ast::{self, ExprKind};
use crate::syntax::error::{Fault, Found};
use crate::syntax::{self, SyntaxError};
use std::borrow::Cow;

/// What a text is meant to be, judged by its syntax alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Entry {
    /// Only spaces and comments.
    Nothing,
    /// Something for [`Session::type_of`].
    Expression,
    /// Something for [`Session::declare`].
    Declarations,
}

impl Session {
    /// If the text parses as neither an expression nor declarations, it is whichever gets further.
    pub fn classify(&self, text: &str) -> Entry {
        self.read(text).0
    }

    /// Whether the text plainly lacks its end: a bracket is open, it stops at `where` or `=`, or
    /// it is the signature of a name that has no definition.
    pub fn is_unfinished(&self, text: &str) -> bool {
        self.read(text).1
    }

    fn read(&self, text: &str) -> (Entry, bool) {
        let setting = self.setting();
        let expression = syntax::parse_expression(text, setting.language, setting.limits);
        let Some(as_expression) = expression.errors.first() else {
            if let ExprKind::Annotated(inner, _) = &expression.tree.kind
                && let ExprKind::Var(name) = &inner.kind
                && self.scope().get(Namespace::Value, name.qualifier, name.text).is_none()
            {
                return (Entry::Declarations, true);
            }
            return (Entry::Expression, is_open(text));
        };
        let module = syntax::parse_module(&without_let(text), setting.language, setting.limits);
        match module.errors.first() {
            None if is_empty(&module.tree) && !text.contains("{-#") => (Entry::Nothing, false),
            None => (Entry::Declarations, is_open(text)),
            Some(error) if error.span.start > as_expression.span.start => {
                (Entry::Declarations, is_cut_short(error) || is_open(text))
            }
            Some(_) => (Entry::Expression, is_cut_short(as_expression) || is_open(text)),
        }
    }
}

/// GHCi's `let x = 1` is the declaration `x = 1`. Spaces keep the columns.
pub(super) fn without_let(text: &str) -> Cow<'_, str> {
    text.strip_prefix("let ").map_or(Cow::Borrowed(text), |rest| Cow::Owned(format!("    {rest}")))
}

fn is_empty(module: &ast::Module) -> bool {
    let ast::Module { imports, types, instances, defaults, foreigns, values, .. } = module;
    let top = [imports.len(), types.len(), instances.len(), defaults.len(), foreigns.len()];
    let values = [values.bindings.len(), values.signatures.len(), values.fixities.len()];
    top.iter().chain(&values).all(|&count| count == 0)
}

/// Whether the last word opens a block.
fn is_open(text: &str) -> bool {
    matches!(text.split_whitespace().next_back(), Some("where" | "of" | "do" | "let" | "\\case"))
}

fn is_cut_short(error: &SyntaxError) -> bool {
    match &error.fault {
        Fault::Unexpected(unexpected) => unexpected.found == Found::EndOfInput,
        fault => *fault == Fault::UnclosedComment,
    }
}
