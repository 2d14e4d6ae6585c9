//! Expressions, patterns and statements.

use super::{Decls, Link, Name, Node, TypeExpr, Word};
use crate::base::{Few, Span, Symbol, grow};

/// Only a literal's type matters, so its value is not kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Literal {
    Integer,
    Fractional,
    Char,
    String,
    /// One with a `#`, and the name of its type.
    Unboxed(&'static str),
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
    /// `\case`, or `\cases` with any number of patterns.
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
    /// `(# a, b #)`, perhaps with components missing.
    UnboxedTuple(Vec<Option<Expr>>),
    UnboxedSum(Box<Summand<Expr>>),
    /// `?x`
    Implicit(Word),
    /// `#x`
    Label(Word),
    /// `record.x.y`, or `(.x.y)` with no record.
    Projection(Option<Box<Expr>>, Vec<Word>),
    /// A selector that several fields are spelt like, and those fields.
    AmbiguousField(Name, Vec<Name>),
    Row(Box<Row<Expr>>),
    Overloaded(Box<Overloaded<Expr>>),
}

impl Expr {
    /// The `value` of `return value`, `pure $ value` and their like.
    pub fn returned(&self) -> Option<&Expr> {
        let is = |expr: &Expr, names: &[&str]| matches!(&expr.kind, ExprKind::Var(name) if names.contains(&name.text.as_str()));
        let (function, value) = match &self.kind {
            ExprKind::Apply(function, arguments) if let [value] = &arguments[..] => {
                (&**function, value)
            }
            ExprKind::Infix(parts) if is(&parts[1], &["$"]) => (&parts[0], &parts[2]),
            _ => return None,
        };
        is(function, &["return", "pure"]).then_some(value)
    }
}

/// Syntax that stands for calls of functions, as a `do` block does with RebindableSyntax.
#[derive(Clone, Debug)]
pub struct Overloaded<T> {
    pub syntax: T,
    /// The `M` of `M.do`.
    pub qualifier: Option<Symbol>,
    /// Those of the functions it may need that `resolve` has found.
    pub functions: Vec<Name>,
}

/// `(# | value | #)`
#[derive(Clone, Debug)]
pub struct Summand<T> {
    pub value: T,
    /// From 0.
    pub position: usize,
    pub alternatives: usize,
}

/// `(x = a, y = b | rest)`, an extensible record.
#[derive(Clone, Debug)]
pub struct Row<T> {
    pub fields: Vec<(Word, T)>,
    pub rest: Option<T>,
}

impl<T> Row<T> {
    pub fn parts(&self) -> impl DoubleEndedIterator<Item = &T> {
        self.fields.iter().map(|field| &field.1).chain(&self.rest)
    }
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
    /// In an update, all the fields that the label may mean, if there are several.
    pub candidates: Vec<Name>,
}

impl<T> FieldBinding<T> {
    pub fn new(field: Name, value: T) -> Self {
        FieldBinding { field, value, candidates: Vec::new() }
    }
}

pub type Pat = Node<PatKind>;

#[derive(Clone, Debug, Default)]
pub enum PatKind {
    /// Stands where a fault has been reported already.
    #[default]
    Invalid,
    Wildcard,
    Var(Name),
    Literal(Literal),
    Negated(Literal),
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
    /// `function -> pattern`
    View(Box<Expr>, Box<Pat>),
    /// `@type`, which stands only first among the arguments of a `Con`.
    TypeArgument(Box<TypeExpr>),
    UnboxedTuple(Vec<Pat>),
    UnboxedSum(Box<Summand<Pat>>),
    Row(Box<Row<Pat>>),
    Overloaded(Box<Overloaded<Pat>>),
}

impl Pat {
    /// The patterns directly inside this one, left to right.
    pub fn children(&self) -> Few<&Pat> {
        use PatKind::*;
        match &self.kind {
            Invalid | Wildcard | Var(_) | Literal(_) | Negated(_) | NPlusK(_) => Few::new(),
            TypeArgument(_) => Few::new(),
            Con(_, parts) | Tuple(parts) | List(parts) | UnboxedTuple(parts) => {
                parts.iter().collect()
            }
            As(_, inner) | Lazy(inner) | Bang(inner) | Paren(inner) => Few::from_slice(&[inner]),
            Annotated(inner, _) | View(_, inner) => Few::from_slice(&[inner]),
            Chain(links) => links.iter().filter_map(Link::operand).collect(),
            Record(record) => record.fields.iter().map(|field| &field.value).collect(),
            UnboxedSum(summand) => Few::from_slice(&[&summand.value]),
            Row(row) => row.parts().collect(),
            Overloaded(overloaded) => Few::from_slice(&[&overloaded.syntax]),
        }
    }

    /// This pattern and all those inside it, left to right.
    pub fn parts(&self) -> impl Iterator<Item = &Pat> {
        let mut pending = Few::from_slice(&[self]);
        std::iter::from_fn(move || {
            let pattern = pending.pop()?;
            pending.extend(pattern.children().into_iter().rev());
            Some(pattern)
        })
    }

    /// The variables that the pattern binds, left to right.
    pub fn binders(&self) -> Vec<&Name> {
        let mut found = Vec::new();
        for pattern in self.parts() {
            if let PatKind::Var(name) | PatKind::NPlusK(name) | PatKind::As(name, _) = &pattern.kind
            {
                found.push(name);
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
    Rec(Box<Recursive>),
    /// The branches of a parallel comprehension.
    Parallel(Vec<Vec<Stmt>>),
}

/// `rec statements`
#[derive(Clone, Debug)]
pub struct Recursive {
    pub statements: Vec<Stmt>,
    /// Whether this is all of an `mdo`, which `resolve` splits into the smallest blocks it can.
    pub is_implicit: bool,
    /// Its variables that are used before their statements or after the block, from `resolve`.
    pub shared: Vec<Name>,
    pub span: Span,
}

impl Stmt {
    /// The variables that the statement binds.
    pub fn binders(&self) -> Vec<&Name> {
        match self {
            Stmt::Bind(pattern, _) => pattern.binders(),
            Stmt::Let(decls) => decls.bindings.iter().flat_map(|it| it.binders()).collect(),
            Stmt::Expr(_) => Vec::new(),
            Stmt::Rec(block) => grow(|| block.statements.iter().flat_map(Stmt::binders).collect()),
            Stmt::Parallel(branches) => branches.iter().flatten().flat_map(Stmt::binders).collect(),
        }
    }
}

impl Drop for Recursive {
    fn drop(&mut self) {
        let statements = std::mem::take(&mut self.statements);
        grow(move || drop(statements));
    }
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
