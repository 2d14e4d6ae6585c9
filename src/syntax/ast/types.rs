//! Types as they are written. Predicates and kinds use the same tree.

use super::{Link, Name, Node, Word};
use crate::base::{Few, Symbol};
use smallvec::SmallVec;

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
    /// A data constructor as a type: `'Just`, `':` or, after `resolve`, an unticked one.
    Promoted(Name),
    /// `'[]`, `'[a]` or `[a, b]`.
    PromotedList(Vec<TypeExpr>),
    /// `'(a, b)`
    PromotedTuple(Vec<TypeExpr>),
    Literal(TypeLiteral),
    /// `@kind`, which stands only among the arguments of an `Apply`.
    KindArgument(Box<TypeExpr>),
    /// `(# a, b #)`, with any number of components.
    UnboxedTuple(Vec<TypeExpr>),
    /// `(# a | b #)`
    UnboxedSum(Vec<TypeExpr>),
    /// `?x :: type`. The word has no `?`.
    ImplicitParameter(Word, Box<TypeExpr>),
    /// `(x :: Int, y :: Bool | r)`
    Row(Vec<(Word, TypeExpr)>, Option<Box<TypeExpr>>),
    /// `r\x`
    Lacks(Box<TypeExpr>, Word),
}

#[derive(Clone, Copy, Debug)]
pub enum TypeLiteral {
    /// Its decimal digits.
    Number(Symbol),
    /// Its characters, with escapes read.
    Text(Symbol),
    Character(char),
}

/// How the argument for a quantified variable is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Passed {
    /// `forall a.`: inferred, or with `@`.
    #[default]
    Specified,
    /// `forall {a}.`: only inferred.
    Inferred,
    /// `forall a ->`: always written.
    Required,
}

/// `a` or `(a :: kind)`.
#[derive(Clone, Debug)]
pub struct TypeBinder {
    pub name: Word,
    pub kind: Option<TypeExpr>,
    pub passed: Passed,
}

impl TypeBinder {
    pub fn new(name: Word, kind: Option<TypeExpr>) -> TypeBinder {
        TypeBinder { name, kind, passed: Passed::Specified }
    }
}

impl TypeExpr {
    /// The types directly inside this one, in source order, the kinds of binders included.
    pub fn children(&self) -> Few<&TypeExpr> {
        let mut children = Few::new();
        self.for_each_child(|child| children.push(child));
        children
    }

    fn for_each_child<'t>(&'t self, mut visit: impl FnMut(&'t TypeExpr)) {
        use TypeKind::*;
        match &self.kind {
            Invalid | Var(_) | Con(_) | Star | Wildcard | Promoted(_) | Literal(_) => {}
            Apply(head, arguments) => [&**head].into_iter().chain(arguments).for_each(visit),
            Qualified(context, body) => context.iter().chain([&**body]).for_each(visit),
            Function(parts) | Kinded(parts) => parts.iter().for_each(visit),
            List(inner) | Paren(inner) | KindArgument(inner) => visit(inner),
            ImplicitParameter(_, inner) | Lacks(inner, _) => visit(inner),
            Tuple(parts) | PromotedList(parts) | PromotedTuple(parts) => {
                parts.iter().for_each(visit)
            }
            UnboxedTuple(parts) | UnboxedSum(parts) => parts.iter().for_each(visit),
            Forall(binders, body) => {
                binders.iter().flat_map(|binder| &binder.kind).chain([&**body]).for_each(visit)
            }
            Row(fields, rest) => {
                fields.iter().map(|field| &field.1).chain(rest.as_deref()).for_each(visit)
            }
            Chain(links) => links.iter().filter_map(Link::operand).for_each(visit),
        }
    }

    /// Whether the type is partial. With `named`, a free variable such as `_a` is a wildcard too.
    pub fn has_wildcard(&self, named: bool) -> bool {
        let (mut pending, mut bound) = (SmallVec::<[_; 16]>::from_slice(&[self]), Vec::new());
        while let Some(ty) = pending.pop() {
            match &ty.kind {
                TypeKind::Wildcard => return true,
                TypeKind::Var(name)
                    if named && name.as_str().starts_with('_') && !bound.contains(name) =>
                {
                    return true;
                }
                TypeKind::Forall(binders, _) if named => {
                    let names = binders.iter().map(|binder| binder.name.text);
                    bound.extend(names.filter(|name| name.as_str().starts_with('_')));
                }
                TypeKind::KindArgument(kind) if matches!(kind.kind, TypeKind::Wildcard) => continue,
                _ => {}
            }
            ty.for_each_child(|child| pending.push(child));
        }
        false
    }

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
