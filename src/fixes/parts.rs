//! A flat view of the syntax inside a declaration, for the proposers to look through.

use crate::base::Span;
use crate::syntax::ast::{
    Binding, BindingKind, Clause, Decls, Expr, ExprKind, Guarded, Home, Name, Pat, PatKind, Rhs,
    Stmt, TypeBody, TypeDecl, TypeExpr,
};

#[derive(Clone, Copy)]
pub(crate) enum Part<'a> {
    Binding(&'a Binding),
    Clause(&'a Clause),
    Statement(&'a Stmt),
    Expr(&'a Expr),
    Pat(&'a Pat),
    Type(&'a TypeExpr),
}

impl<'a> Part<'a> {
    /// `roots` and everything inside them.
    pub fn all_within(roots: impl IntoIterator<Item = Part<'a>>) -> Vec<Part<'a>> {
        let (mut parts, mut next) = (Parts(Vec::from_iter(roots)), 0);
        while let Some(&part) = parts.0.get(next) {
            parts.add_children(part);
            next += 1;
        }
        parts.0
    }

    pub fn of_declarations(decls: &'a Decls) -> impl Iterator<Item = Part<'a>> {
        let signatures = decls.signatures.iter().map(|signature| Part::Type(&signature.ty));
        let implicits = decls.implicits.iter().map(|(_, value)| Part::Expr(value));
        signatures.chain(decls.bindings.iter().map(Part::Binding)).chain(implicits)
    }

    pub fn of_type(decl: &'a TypeDecl) -> Vec<Part<'a>> {
        match &decl.body {
            TypeBody::Class(class) => Part::of_declarations(&class.decls).collect(),
            TypeBody::Family(_) => Vec::new(),
            TypeBody::Synonym(body) => vec![Part::Type(body)],
            TypeBody::Data(data) => {
                let fields = data.constructors.iter().flat_map(|constructor| &constructor.fields);
                fields.map(|field| Part::Type(&field.ty)).collect()
            }
        }
    }

    pub fn span(self) -> Span {
        match self {
            Part::Binding(binding) => binding.span,
            Part::Clause(clause) => clause.span,
            Part::Statement(Stmt::Bind(pattern, source)) => pattern.span.to(source.span),
            Part::Statement(Stmt::Let(decls)) => {
                decls.bindings.iter().map(|it| it.span).reduce(Span::to).unwrap_or_default()
            }
            Part::Statement(Stmt::Rec(block)) => block.span,
            Part::Statement(Stmt::Parallel(branches)) => {
                let spans = branches.iter().flatten().map(|it| Part::Statement(it).span());
                spans.reduce(Span::to).unwrap_or_default()
            }
            Part::Statement(Stmt::Expr(expr)) | Part::Expr(expr) => expr.span,
            Part::Pat(pattern) => pattern.span,
            Part::Type(ty) => ty.span,
        }
    }

    /// The variable or constructor, if this is a use of one in an expression.
    pub fn used_name(self) -> Option<&'a Name> {
        match self {
            Part::Expr(Expr { kind: ExprKind::Var(name) | ExprKind::Con(name), .. }) => Some(name),
            _ => None,
        }
    }

    /// The local variable that this part itself binds.
    pub fn local_binder(self) -> Option<&'a Name> {
        let name = match self {
            Part::Binding(Binding { kind: BindingKind::Function(name, _), .. }) => name,
            Part::Pat(pattern) => match &pattern.kind {
                PatKind::Var(name) | PatKind::As(name, _) | PatKind::NPlusK(name) => name,
                _ => return None,
            },
            _ => return None,
        };
        matches!(name.home, Home::Local(_)).then_some(name)
    }
}

struct Parts<'a>(Vec<Part<'a>>);

impl<'a> Parts<'a> {
    fn add_children(&mut self, part: Part<'a>) {
        match part {
            Part::Binding(binding) => match &binding.kind {
                BindingKind::Invalid => {}
                BindingKind::Function(_, clauses) | BindingKind::Builder(_, clauses) => {
                    self.clauses(clauses)
                }
                BindingKind::Partial(binding, signatures) => {
                    self.types(signatures.iter().map(|signature| &signature.ty));
                    self.0.push(Part::Binding(binding));
                }
                BindingKind::Synonym(synonym) => {
                    self.types(&synonym.signature);
                    self.patterns(&synonym.pattern);
                }
                BindingKind::Pattern(pattern, rhs) => {
                    self.patterns([pattern]);
                    self.right_hand_side(rhs);
                }
            },
            Part::Clause(clause) => {
                self.patterns(&clause.patterns);
                self.right_hand_side(&clause.rhs);
            }
            Part::Statement(Stmt::Bind(pattern, source)) => {
                self.patterns([&**pattern]);
                self.exprs([source]);
            }
            Part::Statement(Stmt::Let(decls)) => self.0.extend(Part::of_declarations(decls)),
            Part::Statement(Stmt::Expr(expr)) => self.exprs([expr]),
            Part::Statement(Stmt::Rec(block)) => self.statements(&block.statements),
            Part::Statement(Stmt::Parallel(branches)) => {
                branches.iter().for_each(|branch| self.statements(branch));
            }
            Part::Expr(expr) => self.inside_expr(expr),
            Part::Pat(pattern) => self.inside_pattern(pattern),
            Part::Type(ty) => self.inside_type(ty),
        }
    }

    fn exprs(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) {
        self.0.extend(exprs.into_iter().map(Part::Expr));
    }

    fn patterns(&mut self, patterns: impl IntoIterator<Item = &'a Pat>) {
        self.0.extend(patterns.into_iter().map(Part::Pat));
    }

    fn types(&mut self, types: impl IntoIterator<Item = &'a TypeExpr>) {
        self.0.extend(types.into_iter().map(Part::Type));
    }

    fn clauses(&mut self, clauses: &'a [Clause]) {
        self.0.extend(clauses.iter().map(Part::Clause));
    }

    fn statements(&mut self, statements: &'a [Stmt]) {
        self.0.extend(statements.iter().map(Part::Statement));
    }

    fn right_hand_side(&mut self, rhs: &'a Rhs) {
        self.guarded(&rhs.alternatives);
        self.0.extend(rhs.wheres.iter().flat_map(|decls| Part::of_declarations(decls)));
    }

    fn guarded(&mut self, alternatives: &'a [Guarded]) {
        for alternative in alternatives {
            self.statements(&alternative.guards);
            self.exprs([&alternative.body]);
        }
    }

    fn inside_expr(&mut self, expr: &'a Expr) {
        use ExprKind::*;
        match &expr.kind {
            Invalid | Var(_) | Con(_) | Literal(_) | Hole(_) | Chain(_) => {}
            Implicit(_) | Label(_) | AmbiguousField(..) => {}
            UnboxedSum(summand) => self.exprs([&summand.value]),
            Projection(record, _) => self.exprs(record.as_deref()),
            Row(row) => self.exprs(row.parts()),
            Overloaded(overloaded) => self.exprs([&overloaded.syntax]),
            Apply(function, arguments) => self.exprs([&**function].into_iter().chain(arguments)),
            TypeArgument(ty) => self.types([&**ty]),
            Infix(parts) | If(parts) => self.exprs(&**parts),
            Negate(inner) | Paren(inner) => self.exprs([&**inner]),
            LeftSection(parts) | RightSection(parts) => self.exprs(&**parts),
            Lambda(patterns, body) => {
                self.patterns(patterns);
                self.exprs([&**body]);
            }
            LambdaCase(clauses) => self.clauses(clauses),
            Let(decls, body) => {
                self.0.extend(Part::of_declarations(decls));
                self.exprs([&**body]);
            }
            MultiIf(alternatives) => self.guarded(alternatives),
            Case(scrutinee, clauses) => {
                self.exprs([&**scrutinee]);
                self.clauses(clauses);
            }
            Do(statements) => self.statements(statements),
            Tuple(parts) | List(parts) | Range(parts) => self.exprs(parts),
            TupleSection(parts) | UnboxedTuple(parts) => self.exprs(parts.iter().flatten()),
            Comprehension(body, qualifiers) => {
                self.exprs([&**body]);
                self.statements(qualifiers);
            }
            Construct(record) => self.exprs(record.fields.iter().map(|field| &field.value)),
            Update(record, fields) => {
                self.exprs([&**record].into_iter().chain(fields.iter().map(|it| &it.value)));
            }
            Annotated(inner, ty) => {
                self.exprs([&**inner]);
                self.types([&**ty]);
            }
        }
    }

    fn inside_pattern(&mut self, pattern: &'a Pat) {
        self.patterns(pattern.children());
        match &pattern.kind {
            PatKind::Annotated(_, ty) | PatKind::TypeArgument(ty) => self.types([&**ty]),
            PatKind::View(function, _) => self.exprs([&**function]),
            _ => {}
        }
    }

    fn inside_type(&mut self, ty: &'a TypeExpr) {
        self.types(ty.children());
    }
}
