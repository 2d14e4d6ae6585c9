//! Syntax that stands for calls of functions. RebindableSyntax takes them from the scope,
//! QualifiedDo from a module, and the other extensions from the library.

use super::resolver::Resolver;
use crate::base::{Extension, Few, Global, Language, Span, Symbol, grow};
use crate::syntax::ast::{
    Expr, ExprKind, Home, Literal, Name, Node, Overloaded, Pat, PatKind, Stmt,
};

type Needs = Few<&'static str>;

fn standard(function: &str) -> Global {
    match function {
        "fromList" | "fromListN" | "toList" => Global::library("GHC.Exts", function),
        "fromLabel" => Global::library("GHC.OverloadedLabels", function),
        "getField" => Global::library("GHC.Records", function),
        "mfix" => Global::library("Control.Monad.Fix", function),
        "mzip" => Global::library("Control.Monad.Zip", function),
        "guard" => Global::library("Control.Monad", function),
        _ => Global::core(function),
    }
}

fn is_nil(name: &Name) -> bool {
    name.text.as_str() == "[]"
}

impl Resolver<'_> {
    pub(super) fn overloads(language: &Language) -> bool {
        use Extension::*;
        [RebindableSyntax, OverloadedLists, OverloadedLabels, OverloadedRecordDot]
            .into_iter()
            .chain([MonadComprehensions, RecursiveDo])
            .any(|extension| language.has(extension))
    }

    fn has(&self, extension: Extension) -> bool {
        self.language.has(extension)
    }

    /// Marks an expression whose parts have been resolved, if it is overloaded.
    pub(super) fn overload_expression(&mut self, expr: &mut Expr) {
        let (rebinds, lists) =
            (self.has(Extension::RebindableSyntax), self.has(Extension::OverloadedLists));
        let needs = match &expr.kind {
            ExprKind::Literal(literal) if rebinds => self.literal_needs(*literal),
            ExprKind::Negate(_) if rebinds => Needs::from_slice(&["negate"]),
            ExprKind::If(_) if rebinds => Needs::from_slice(&["ifThenElse"]),
            ExprKind::List(_) if lists => Needs::from_slice(&["fromListN"]),
            ExprKind::Con(name) if lists && is_nil(name) => Needs::from_slice(&["fromListN"]),
            ExprKind::Range(_) if lists => Needs::from_slice(&["fromList"]),
            ExprKind::Label(_) if !self.has(Extension::ExtensibleRecords) => {
                Needs::from_slice(&["fromLabel"])
            }
            ExprKind::Projection(..) => Needs::from_slice(&["getField"]),
            ExprKind::Do(statements)
                if rebinds || statements.iter().any(|it| matches!(it, Stmt::Rec(_))) =>
            {
                self.do_needs(statements)
            }
            ExprKind::Comprehension(_, qualifiers) if self.has(Extension::MonadComprehensions) => {
                let mut needs = Needs::from_slice(&["return"]);
                self.add_statement_needs(qualifiers, true, &mut needs);
                needs
            }
            _ => return,
        };
        self.wrap(expr, &needs, ExprKind::Overloaded);
    }

    pub(super) fn overload_pattern(&mut self, pattern: &mut Pat) {
        let (rebinds, lists) =
            (self.has(Extension::RebindableSyntax), self.has(Extension::OverloadedLists));
        let mut needs = match &pattern.kind {
            PatKind::Literal(literal) | PatKind::Negated(literal) if rebinds => {
                self.literal_needs(*literal)
            }
            PatKind::NPlusK(_) if rebinds => Needs::from_slice(&["fromInteger", ">=", "-"]),
            PatKind::List(_) if lists => Needs::from_slice(&["toList"]),
            PatKind::Con(name, parts) if lists && is_nil(name) && parts.is_empty() => {
                Needs::from_slice(&["toList"])
            }
            _ => return,
        };
        match pattern.kind {
            _ if needs.is_empty() => {}
            PatKind::Literal(_) => needs.push("=="),
            PatKind::Negated(_) => needs.extend(["==", "negate"]),
            _ => {}
        }
        self.wrap(pattern, &needs, PatKind::Overloaded);
    }

    /// `M.do`, which the parser has marked.
    pub(super) fn qualified_do(&mut self, block: &mut Overloaded<Expr>) {
        let ExprKind::Do(statements) = &mut block.syntax.kind else { return };
        let mut needs = Needs::new();
        self.scoped(|this| match this.has(Extension::ApplicativeDo) {
            true => needs.extend_from_slice(this.applicative_block(statements)),
            false => this.statements(statements),
        });
        if needs.is_empty() {
            needs = self.do_needs(statements);
        }
        block.functions = self.functions(&needs, block.qualifier, block.syntax.span);
    }

    fn literal_needs(&self, literal: Literal) -> Needs {
        Needs::from_iter(match literal {
            Literal::Integer => Some("fromInteger"),
            Literal::Fractional => Some("fromRational"),
            Literal::String if self.has(Extension::OverloadedStrings) => Some("fromString"),
            _ => None,
        })
    }

    fn do_needs(&self, statements: &[Stmt]) -> Needs {
        let mut needs = Needs::new();
        self.add_statement_needs(statements.split_last().map_or(&[], |it| it.1), false, &mut needs);
        needs
    }

    fn add_statement_needs(&self, statements: &[Stmt], guards: bool, needs: &mut Needs) {
        for statement in statements {
            let own: &[&str] = match statement {
                Stmt::Let(_) => &[],
                Stmt::Expr(_) if guards => &[">>", "guard"],
                Stmt::Expr(_) => &[">>"],
                Stmt::Bind(pattern, _) if matches!(pattern.kind, PatKind::Var(_)) => &[">>="],
                Stmt::Bind(..) if self.has(Extension::OverloadedStrings) => {
                    &[">>=", "fail", "fromString"]
                }
                Stmt::Bind(..) => &[">>=", "fail"],
                Stmt::Rec(block) => {
                    grow(|| self.add_statement_needs(&block.statements, guards, needs));
                    &[">>=", "mfix", "return"]
                }
                Stmt::Parallel(branches) => {
                    branches.iter().for_each(|it| self.add_statement_needs(it, guards, needs));
                    &[">>=", "mzip"]
                }
            };
            for need in own {
                needs.extend((!needs.contains(need)).then_some(*need));
            }
        }
    }

    pub(super) fn wrap<K: Default>(
        &mut self,
        node: &mut Node<K>,
        needs: &[&'static str],
        mark: fn(Box<Overloaded<Node<K>>>) -> K,
    ) {
        if !needs.is_empty() {
            let functions = self.functions(needs, None, node.span);
            let syntax = Node::new(std::mem::take(&mut node.kind), node.span);
            node.kind = mark(Box::new(Overloaded { syntax, qualifier: None, functions }));
        }
    }

    /// One that is not in scope is left out, as only types tell whether `fail` is needed.
    fn functions(&mut self, needs: &[&str], qualifier: Option<Symbol>, span: Span) -> Vec<Name> {
        let function = |&need: &&str| {
            let qualifier = qualifier.filter(|_| need != "fromString");
            let mut name = Name { qualifier, text: Symbol::new(need), span, home: Home::Unknown };
            if qualifier.is_none() && !self.has(Extension::RebindableSyntax) {
                let home = Home::Module(standard(need).module);
                return (need != "fromString").then_some(Name { home, ..name });
            }
            (!self.is_unbound(&name)).then(|| {
                self.value(&mut name);
                name
            })
        };
        needs.iter().filter_map(function).collect()
    }
}
