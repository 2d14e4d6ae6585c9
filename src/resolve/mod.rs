//! Gives every name its home: imports and exports (Report chapter 5), scopes, fixities and
//! dependency groups, with the static checks that concern names.
//!
//! A faulty name is reported once. Its other uses get `Home::Unknown` and no error.

mod applicative;
mod bindings;
mod declare;
mod entity;
mod error;
mod exports;
mod expression;
mod families;
mod fixity;
mod groups;
mod imports;
mod locals;
mod methods;
mod overloaded;
mod pattern;
mod pragmas;
mod records;
mod recursive;
mod resolver;
mod scope;
mod synonyms;
mod top_level;
mod type_declarations;
mod types;

pub use entity::{Exports, Namespace, Reexport};
pub use error::{Hint, Operator, Origin, Repeated, ScopeError};
pub use imports::imports_prelude_implicitly;
pub use scope::Scope;

use crate::base::{Language, ModuleId, Symbol};
use crate::syntax::ast::{Expr, Module, Name, TypeExpr};
use resolver::Resolver;

/// What resolving a module needs to know.
pub struct Request<'a> {
    pub id: ModuleId,
    pub language: &'a Language,
    /// Whether a signature with no binding declares a value.
    pub signatures_only: bool,
    /// `None` for a module that is missing or broken. That has been reported already, so the
    /// names that it may have brought are excused.
    pub imports: &'a dyn Fn(Symbol) -> Option<Exports>,
    /// The names of a REPL's earlier inputs, which this module's shadow. They include the Prelude.
    pub outer: Option<&'a Scope>,
}

pub struct Resolved {
    pub exports: Exports,
    pub scope: Scope,
    /// In source order.
    pub errors: Vec<ScopeError>,
    /// The `main` of a module that is called `Main` or has no header, if it has one.
    pub main: Option<Name>,
}

/// Says where a name is declared, in text that was made from a compiler's interface.
pub type Originals<'a> = &'a dyn Fn(Namespace, &Name) -> ModuleId;

/// Finishes the tree of a module in place.
pub fn resolve_module(module: &mut Module, request: &Request) -> Resolved {
    resolve(module, request, None)
}

/// Finishes some declarations of a library's module. No name is looked up, so no import is needed.
pub fn resolve_library_part(
    module: &mut Module,
    id: ModuleId,
    language: &Language,
    originals: Originals,
) -> Resolved {
    let request = Request { id, language, signatures_only: true, imports: &|_| None, outer: None };
    resolve(module, &request, Some(originals))
}

fn resolve(module: &mut Module, request: &Request, originals: Option<Originals>) -> Resolved {
    let (scope, import_errors) = imports::scope_of(module, request);
    let mut resolver = Resolver::new(scope, request.language);
    (resolver.errors, resolver.originals) = (import_errors, originals);
    resolver.module(module, request);
    let exports = resolver.exports(module);
    let main = if request.outer.is_none() { resolver.main(module, &exports) } else { None };
    let (scope, errors) = resolver.finish();
    Resolved { exports, scope, errors, main }
}

pub fn resolve_expression(expr: &mut Expr, scope: &Scope, language: &Language) -> Vec<ScopeError> {
    let mut resolver = Resolver::new(scope.clone(), language);
    resolver.expression(expr);
    resolver.finish().1
}

pub fn resolve_type(ty: &mut TypeExpr, scope: &Scope, language: &Language) -> Vec<ScopeError> {
    let mut resolver = Resolver::new(scope.clone(), language);
    resolver.type_expr(ty);
    resolver.finish().1
}
