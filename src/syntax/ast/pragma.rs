//! The pragmas whose names and types are checked.

use super::{Expr, Name, Node, TypeBinder, TypeExpr};
use crate::base::Span;

pub type Pragma = Node<PragmaKind>;

#[derive(Clone, Debug, Default)]
pub enum PragmaKind {
    /// One that names nothing, or whose fault has been reported.
    #[default]
    Other,
    /// `INLINE`, `NOINLINE` and their like.
    Inline(Name),
    Specialise(Name, Vec<TypeExpr>),
    SpecialiseInstance(TypeExpr),
    /// The methods in a `MINIMAL` formula.
    Minimal(Vec<Name>),
    /// Constructors, and perhaps their type.
    Complete(Vec<Name>, Option<Name>),
    /// `DEPRECATED` or `WARNING`.
    Warning(Vec<Name>),
    Rules(Vec<RewriteRule>),
}

/// `"name" forall types. forall variables. left = right`
#[derive(Clone, Debug)]
pub struct RewriteRule {
    pub types: Option<Vec<TypeBinder>>,
    pub variables: Vec<(Name, Option<TypeExpr>)>,
    pub left: Expr,
    pub right: Expr,
    pub span: Span,
}
