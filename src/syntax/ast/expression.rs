//! Expressions, patterns and statements.

use super::{Decls, Link, Name, Node, TypeExpr};
use crate::base::Span;

/// Only a literal's type matters, so its value is not kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Literal {
    Integer,
    Fractional,
    Char,
    String,
}

pub type Expr = Node<ExprKind>;

#[derive(Clone, Debug, Default)]
pub enum ExprKind {
    /// Stands where a fault has been reported already.
    #[default]
    Invalid,
    Var(Name),
    /// A data constructor, `()`, `[]` and `(,)` included.
    Con(Name),
    Literal(Literal),
    /// `_`, or an unbound `_name`.
    Hole(Name),
    /// A function and all its arguments.
    Apply(Box<Expr>, Vec<Expr>),
    /// `@type`, which stands only among the arguments of an `Apply`.
    TypeArgument(Box<TypeExpr>),
    /// Operands and operators before fixity resolution; gone after `resolve`.
    Chain(Vec<Link<Expr>>),
    /// Left operand, operator (a `Var`, `Con` or `Hole`) and right operand.
    Infix(Box<[Expr; 3]>),
    Negate(Box<Expr>),
    Paren(Box<Expr>),
    /// `(operand op)`, in source order.
    LeftSection(Box<[Expr; 2]>),
    /// `(op operand)`, in source order.
    RightSection(Box<[Expr; 2]>),
    Lambda(Vec<Pat>, Box<Expr>),
    LambdaCase(Vec<Clause>),
    Let(Box<Decls>, Box<Expr>),
    If(Box<[Expr; 3]>),
    MultiIf(Vec<Guarded>),
    Case(Box<Expr>, Vec<Clause>),
    /// The last statement is always an expression.
    Do(Vec<Stmt>),
    Tuple(Vec<Expr>),
    /// `(, x)`: a tuple with components missing.
    TupleSection(Vec<Option<Expr>>),
    List(Vec<Expr>),
    /// `[from, then .. to]`: the one to three bounds that are written.
    Range(Vec<Expr>),
    Comprehension(Box<Expr>, Vec<Stmt>),
    Construct(Box<Record<Expr>>),
    Update(Box<Expr>, Vec<FieldBinding<Expr>>),
    Annotated(Box<Expr>, Box<TypeExpr>),
}

/// `Con { field = value, .. }`, as an expression or a pattern.
#[derive(Clone, Debug)]
pub struct Record<T> {
    pub constructor: Name,
    pub fields: Vec<FieldBinding<T>>,
    /// The `..` of RecordWildCards. `resolve` adds the fields that it stands for.
    pub wildcard: Option<Span>,
}

/// `field = value`. For a pun, the parser supplies the variable.
#[derive(Clone, Debug)]
pub struct FieldBinding<T> {
    pub field: Name,
    pub value: T,
}

pub type Pat = Node<PatKind>;

#[derive(Clone, Debug, Default)]
pub enum PatKind {
    /// Stands where a fault has been reported already.
    #[default]
    Invalid,
    Wildcard,
    Var(Name),
    /// A literal, perhaps negated.
    Literal(Literal),
    NPlusK(Name),
    /// A constructor and its arguments, prefix or infix.
    Con(Name, Vec<Pat>),
    /// Operands and constructor operators before fixity resolution; gone after `resolve`.
    Chain(Vec<Link<Pat>>),
    Record(Box<Record<Pat>>),
    Tuple(Vec<Pat>),
    List(Vec<Pat>),
    As(Name, Box<Pat>),
    Lazy(Box<Pat>),
    Bang(Box<Pat>),
    Paren(Box<Pat>),
    Annotated(Box<Pat>, Box<TypeExpr>),
}

impl Pat {
    /// The variables that the pattern binds, left to right.
    pub fn binders(&self) -> Vec<&Name> {
        let (mut found, mut pending) = (Vec::new(), vec![self]);
        while let Some(pattern) = pending.pop() {
            match &pattern.kind {
                PatKind::Invalid | PatKind::Wildcard | PatKind::Literal(_) => {}
                PatKind::Var(name) | PatKind::NPlusK(name) => found.push(name),
                PatKind::As(name, inner) => {
                    found.push(name);
                    pending.push(inner);
                }
                PatKind::Con(_, parts) | PatKind::Tuple(parts) | PatKind::List(parts) => {
                    pending.extend(parts.iter().rev());
                }
                PatKind::Chain(links) => pending.extend(links.iter().rev().filter_map(|link| {
                    if let Link::Operand(operand) = link { Some(operand) } else { None }
                })),
                PatKind::Record(record) => {
                    pending.extend(record.fields.iter().rev().map(|field| &field.value));
                }
                PatKind::Lazy(inner)
                | PatKind::Bang(inner)
                | PatKind::Paren(inner)
                | PatKind::Annotated(inner, _) => pending.push(inner),
            }
        }
        found
    }
}

/// A statement of a `do` block, a qualifier of a comprehension, or a guard.
#[derive(Clone, Debug)]
pub enum Stmt {
    Bind(Box<Pat>, Expr),
    Let(Box<Decls>),
    Expr(Expr),
}

/// One equation of a function, or one alternative of a `case`: the paper's `Alt`.
#[derive(Clone, Debug)]
pub struct Clause {
    pub patterns: Vec<Pat>,
    /// Whether the equation is written `left op right`, which makes those its first two patterns.
    pub infix: bool,
    pub rhs: Rhs,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Rhs {
    /// An unguarded body is one alternative with no guards.
    pub alternatives: Vec<Guarded>,
    pub wheres: Option<Box<Decls>>,
}

#[derive(Clone, Debug)]
pub struct Guarded {
    pub guards: Vec<Stmt>,
    pub body: Expr,
}
