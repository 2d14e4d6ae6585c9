//! Type and data families, and their instances.

use super::{DataBody, Name, TypeBinder, TypeExpr, Word};
use crate::base::Span;

#[derive(Clone, Debug)]
pub struct FamilyBody {
    pub flavour: Flavour,
    /// The kind after the head, also that of `= (r :: kind)`.
    pub kind: Option<TypeExpr>,
    /// The `r` of `= r`.
    pub result: Option<Word>,
    pub injectivity: Option<Injectivity>,
    /// The class that it is associated with.
    pub class: Option<Name>,
}

#[derive(Clone, Debug)]
pub enum Flavour {
    Data,
    Open,
    /// `where ..`, in a module of signatures, has no equations.
    Closed(Vec<Equation>),
}

/// `| r -> a b`
#[derive(Clone, Debug)]
pub struct Injectivity {
    pub result: Word,
    pub determines: Vec<Word>,
}

/// `forall a. F [a] = a`
#[derive(Clone, Debug)]
pub struct Equation {
    pub binders: Option<Vec<TypeBinder>>,
    /// The family, applied to its arguments.
    pub left: TypeExpr,
    pub right: TypeExpr,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum FamilyInstance {
    Type(Equation),
    Data(DataInstance),
}

/// `data instance D [a] = …`, or the same with `newtype`.
#[derive(Clone, Debug)]
pub struct DataInstance {
    pub binders: Option<Vec<TypeBinder>>,
    pub context: Vec<TypeExpr>,
    /// The family, applied to its arguments.
    pub head: TypeExpr,
    pub body: DataBody,
    pub span: Span,
}
