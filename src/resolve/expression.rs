//! Names in expressions and statements.

use super::fixity::{DEFAULT_FIXITY, Joinable, Piece, Side, if_resolved};
use super::recursive::OpenBlock;
use super::resolver::Resolver;
use super::{Operator, ScopeError};
use crate::base::{Extension, grow};
use crate::syntax::ast::{
    Clause, Expr, ExprKind, Fixity, Guarded, Home, Link, Name, Node, Rhs, Stmt,
};
use std::slice;

impl Resolver<'_> {
    pub(super) fn expression(&mut self, expr: &mut Expr) {
        let was_chain = matches!(expr.kind, ExprKind::Chain(_));
        grow(|| self.expression_here(expr));
        if self.overloads && !was_chain {
            self.overload_expression(expr);
        }
    }

    fn expressions(&mut self, exprs: &mut [Expr]) {
        exprs.iter_mut().for_each(|expr| self.expression(expr));
    }

    fn expression_here(&mut self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Invalid | ExprKind::Literal(_) | ExprKind::Hole(_) => {}
            ExprKind::Var(name) if self.is_hole(name) => expr.kind = ExprKind::Hole(*name),
            ExprKind::Implicit(_) | ExprKind::Label(_) | ExprKind::AmbiguousField(..) => {}
            ExprKind::Var(name) if let Some(fields) = self.rival_selectors(name) => {
                expr.kind = ExprKind::AmbiguousField(*name, fields);
            }
            ExprKind::Var(name) | ExprKind::Con(name) => drop(self.value(name)),
            ExprKind::Apply(function, arguments) => {
                self.expression(function);
                self.expressions(arguments);
            }
            ExprKind::TypeArgument(ty) => self.type_expr(ty),
            ExprKind::Chain(_) => drop(self.operand(expr)),
            ExprKind::Infix(parts) | ExprKind::If(parts) => self.expressions(&mut parts[..]),
            ExprKind::Negate(inner) | ExprKind::Paren(inner) => self.expression(inner),
            ExprKind::LeftSection(parts) => {
                let [operand, operator] = &mut **parts;
                self.section(operator, operand, Side::Left);
            }
            ExprKind::RightSection(parts) => {
                let [operator, operand] = &mut **parts;
                self.section(operator, operand, Side::Right);
            }
            ExprKind::Lambda(patterns, body) => self.scoped(|this| {
                this.bind_patterns(patterns);
                this.expression(body);
            }),
            ExprKind::LambdaCase(clauses) => self.alternatives(clauses),
            ExprKind::Let(decls, body) => self.scoped(|this| {
                this.local_declarations(decls);
                this.expression(body);
            }),
            ExprKind::MultiIf(alternatives) => self.guarded(alternatives),
            ExprKind::Case(scrutinee, clauses) => {
                self.expression(scrutinee);
                self.alternatives(clauses);
            }
            ExprKind::Do(statements) if self.language.has(Extension::ApplicativeDo) => {
                let needs = self.scoped(|this| this.applicative_block(statements));
                self.wrap(expr, needs, ExprKind::Overloaded);
            }
            ExprKind::Do(statements) => self.scoped(|this| this.statements(statements)),
            ExprKind::Tuple(parts) | ExprKind::List(parts) | ExprKind::Range(parts) => {
                self.expressions(parts);
            }
            ExprKind::TupleSection(parts) | ExprKind::UnboxedTuple(parts) => {
                parts.iter_mut().flatten().for_each(|part| self.expression(part));
            }
            ExprKind::Comprehension(body, qualifiers) => self.scoped(|this| {
                this.statements(qualifiers);
                this.expression(body);
            }),
            ExprKind::Construct(record) => self.construction(record),
            ExprKind::Update(record, fields) => {
                self.expression(record);
                self.update(fields);
            }
            ExprKind::Annotated(inner, ty) => {
                self.expression(inner);
                self.type_expr(ty);
            }
            ExprKind::UnboxedSum(summand) => self.expression(&mut summand.value),
            ExprKind::Projection(record, _) => record.iter_mut().for_each(|it| self.expression(it)),
            ExprKind::Row(row) => self.row(row, Self::expression),
            ExprKind::Overloaded(block) => self.qualified_do(block),
        }
    }

    fn is_hole(&mut self, name: &Name) -> bool {
        name.text.as_str().starts_with('_') && name.qualifier.is_none() && self.is_unbound(name)
    }

    /// Resolves an expression, and gives its outermost operator that is outside all brackets.
    fn operand(&mut self, expr: &mut Expr) -> Option<Operator> {
        let ExprKind::Chain(links) = &mut expr.kind else {
            self.expression(expr);
            return None;
        };
        let piece = |link: Link<Expr>| {
            Piece::of(link, self, Self::expression, |this, name| {
                let is_open = this.is_hole(name) || this.rival_selectors(name).is_some();
                if is_open { Some(DEFAULT_FIXITY) } else { this.operator(name) }
            })
        };
        let pieces = std::mem::take(links).into_iter().map(piece).collect();
        let (kind, outermost) = self.join(pieces);
        expr.kind = kind;
        if self.overloads || self.language.has(Extension::DuplicateRecordFields) {
            self.finish_chain(expr);
        }
        outermost
    }

    /// Marks the overloaded negations and the ambiguous selectors that grouping has put in place.
    fn finish_chain(&mut self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Infix(parts) => {
                parts.iter_mut().for_each(|it| grow(|| self.finish_chain(it)))
            }
            ExprKind::Negate(operand) => {
                grow(|| self.finish_chain(operand));
                self.overload_expression(expr);
            }
            ExprKind::Hole(name) if let Some(fields) = self.rival_selectors(name) => {
                expr.kind = ExprKind::AmbiguousField(*name, fields);
            }
            _ => {}
        }
    }

    pub(super) fn operator(&mut self, name: &mut Name) -> Option<Fixity> {
        let fixity = self.value(name);
        if_resolved(fixity, name)
    }

    fn section(&mut self, operator: &mut Expr, operand: &mut Expr, side: Side) {
        let inner = self.operand(operand);
        let outer = match &mut operator.kind {
            ExprKind::Var(name) if self.is_hole(name) => return self.expression(operator),
            ExprKind::Var(name) | ExprKind::Con(name) => name,
            _ => return,
        };
        if let Some(fixity) = self.operator(outer)
            && let Some(inner) = inner
            && !Operator::infix(*outer, fixity).admits(&inner, side)
        {
            self.errors.push(ScopeError::Section { outer: Operator::infix(*outer, fixity), inner });
            outer.home = Home::Unknown;
        }
    }

    /// Each statement's variables stay in scope afterwards.
    pub(super) fn statements(&mut self, statements: &mut Vec<Stmt>) {
        let numbered = statements.iter_mut().enumerate();
        let open: Vec<_> =
            numbered.filter_map(|(at, it)| Some((at, self.statement(it)?))).collect();
        for (place, open) in open.into_iter().rev() {
            if let Stmt::Rec(block) = statements.remove(place) {
                statements.splice(place..place, self.close_recursive(*block, open));
            }
        }
    }

    pub(super) fn statement(&mut self, statement: &mut Stmt) -> Option<OpenBlock> {
        match statement {
            Stmt::Bind(pattern, source) => {
                self.expression(source);
                self.bind_patterns(slice::from_mut(pattern));
            }
            Stmt::Let(decls) => self.local_declarations(decls),
            Stmt::Expr(expr) => self.expression(expr),
            Stmt::Rec(block) => return Some(self.open_recursive(block)),
            Stmt::Parallel(branches) => self.parallel(branches),
        }
        None
    }

    fn alternatives(&mut self, clauses: &mut [Clause]) {
        clauses.iter_mut().for_each(|clause| self.clause(clause, None));
    }

    /// `defined` is the function that the clause is an equation of.
    pub(super) fn clause(&mut self, clause: &mut Clause, defined: Option<Operator>) {
        self.scoped(|this| {
            let [left, right] = this.bind_patterns(&mut clause.patterns);
            if let Some(outer) = defined.filter(|_| clause.infix) {
                let misfit =
                    |inner: Option<Operator>, side| inner.filter(|it| !outer.admits(it, side));
                if let Some(inner) = misfit(left, Side::Left).or(misfit(right, Side::Right)) {
                    this.errors.push(ScopeError::InfixDefinition { outer, inner });
                }
            }
            this.right_hand_side(&mut clause.rhs);
        });
    }

    pub(super) fn right_hand_side(&mut self, rhs: &mut Rhs) {
        self.scoped(|this| {
            if let Some(decls) = &mut rhs.wheres {
                grow(|| this.local_declarations(decls));
            }
            this.guarded(&mut rhs.alternatives);
        });
    }

    fn guarded(&mut self, alternatives: &mut [Guarded]) {
        for alternative in alternatives {
            self.scoped(|this| {
                this.statements(&mut alternative.guards);
                this.expression(&mut alternative.body);
            });
        }
    }
}

impl Joinable for ExprKind {
    fn infix(left: Expr, operator: Name, right: Expr) -> Self {
        // Only a hole takes part in grouping without having a home.
        let kind = match operator.home {
            Home::Unknown => ExprKind::Hole(operator),
            _ if operator.text.is_constructor() => ExprKind::Con(operator),
            _ => ExprKind::Var(operator),
        };
        ExprKind::Infix(Box::new([left, Node::new(kind, operator.span), right]))
    }

    fn negated(operand: Expr) -> Self {
        ExprKind::Negate(Box::new(operand))
    }

    fn ungrouped(unknown: Name, operands: Vec<Expr>) -> Self {
        ExprKind::Apply(Box::new(Node::new(ExprKind::Var(unknown), unknown.span)), operands)
    }
}
