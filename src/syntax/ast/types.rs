//! Types as they are written. Predicates and kinds use the same tree.

use super::{Link, Name, Node, Word};
use crate::base::{Few, Symbol};

pub type TypeExpr = Node<TypeKind>;

#[derive(Clone, Debug, Default)]
pub enum TypeKind {
    /// Stands where a fault has been reported already.
    #[default]
    Invalid,
    /// A type variable. The driver scopes these, as it infers their kinds. In a query, an
    /// unknown is a variable whose name starts with `?`.
    Var(Symbol),
    /// A type constructor, synonym or class; `()`, `[]`, `(,)` and `(->)` included.
    Con(Name),
    /// A head and all its arguments. `resolve` turns `a :+: b` into this too.
    Apply(Box<TypeExpr>, Vec<TypeExpr>),
    Function(Box<[TypeExpr; 2]>),
    List(Box<TypeExpr>),
    Tuple(Vec<TypeExpr>),
    Paren(Box<TypeExpr>),
    /// Operands and type operators before fixity resolution; gone after `resolve`.
    Chain(Vec<Link<TypeExpr>>),
    /// `forall a b. body`
    Forall(Vec<TypeBinder>, Box<TypeExpr>),
    /// `(Eq a, Show b) => body`
    Qualified(Vec<TypeExpr>, Box<TypeExpr>),
    /// `(type :: kind)`
    Kinded(Box<[TypeExpr; 2]>),
    /// The kind `*`.
    Star,
    /// `_`
    Wildcard,
}

/// `a` or `(a :: kind)`.
#[derive(Clone, Debug)]
pub struct TypeBinder {
    pub name: Word,
    pub kind: Option<TypeExpr>,
}

impl TypeExpr {
    pub fn without_parens(&self) -> &TypeExpr {
        let mut inner = self;
        while let TypeKind::Paren(next) = &inner.kind {
            inner = next;
        }
        inner
    }

    /// The head of an application and its arguments, looking through parentheses.
    pub fn spine(&self) -> (&TypeExpr, Few<&TypeExpr>) {
        let (mut head, mut arguments) = (self.without_parens(), Few::new());
        while let TypeKind::Apply(function, more) = &head.kind {
            arguments.extend(more.iter().rev());
            head = function.without_parens();
        }
        arguments.reverse();
        (head, arguments)
    }
}
