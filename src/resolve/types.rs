//! Names in types and in their declarations, and the order in which to infer their kinds.

use super::fixity::{Joinable, Piece, if_resolved};
use super::groups::dependency_groups;
use super::resolver::Resolver;
use super::{Repeated, ScopeError};
use crate::base::{Global, grow};
use crate::syntax::ast::{
    DataBody, Module, Name, Node, TypeBinder, TypeBody, TypeDecl, TypeExpr, TypeKind,
};
use rustc_hash::FxHashMap;

impl Resolver<'_> {
    pub(super) fn type_expr(&mut self, ty: &mut TypeExpr) {
        grow(|| self.type_here(ty));
    }

    pub(super) fn type_exprs<'t>(&mut self, types: impl IntoIterator<Item = &'t mut TypeExpr>) {
        types.into_iter().for_each(|ty| self.type_expr(ty));
    }

    fn type_here(&mut self, ty: &mut TypeExpr) {
        match &mut ty.kind {
            TypeKind::Invalid | TypeKind::Var(_) | TypeKind::Star | TypeKind::Wildcard => {}
            TypeKind::Con(name) => {
                self.type_name(name);
            }
            TypeKind::Apply(main, others) | TypeKind::Qualified(others, main) => {
                self.type_expr(main);
                self.type_exprs(others);
            }
            TypeKind::Function(parts) | TypeKind::Kinded(parts) => self.type_exprs(&mut **parts),
            TypeKind::List(inner) | TypeKind::Paren(inner) => self.type_expr(inner),
            TypeKind::Tuple(parts) => self.type_exprs(parts),
            TypeKind::Chain(links) => {
                let piece = |link| {
                    Piece::of(link, self, Self::type_expr, |this, name| {
                        if_resolved(this.type_name(name), name)
                    })
                };
                let pieces = std::mem::take(links).into_iter().map(piece).collect();
                ty.kind = self.join(pieces).0;
            }
            TypeKind::Forall(binders, body) => {
                self.type_binders(binders);
                self.type_expr(body);
            }
            _ => {}
        }
    }

    fn type_binders(&mut self, binders: &mut [TypeBinder]) {
        self.report_repeats(Repeated::TypeVariable, binders.iter().map(|binder| binder.name));
        self.type_exprs(binders.iter_mut().flat_map(|binder| &mut binder.kind));
    }

    /// Resolves all of the type declarations that bears on kinds, and sorts them into groups.
    pub(super) fn type_declarations(&mut self, module: &mut Module) {
        let numbered = module.types.iter().enumerate();
        let places: FxHashMap<Global, usize> =
            numbered.filter_map(|(place, decl)| Some((decl.name.global()?, place))).collect();
        let mut edges = Vec::new();
        for (user, decl) in module.types.iter_mut().enumerate() {
            self.types_used.clear();
            self.type_declaration(decl);
            let used = self.types_used.iter().filter_map(|global| places.get(global));
            edges.extend(used.map(|&used| (user, used)));
        }
        let rank = self.order_synonyms(&mut module.types, &edges);
        let groups = dependency_groups(module.types.len(), edges);
        module.type_groups = groups.into_iter().map(|group| group.members).collect();
        module.type_groups.iter_mut().for_each(|group| group.sort_by_key(|&member| rank[member]));
    }

    fn type_declaration(&mut self, decl: &mut TypeDecl) {
        self.type_binders(&mut decl.parameters);
        self.type_exprs(&mut decl.context);
        match &mut decl.body {
            TypeBody::Data(data) => self.data_body(data),
            TypeBody::Synonym(body) => self.type_expr(body),
            TypeBody::Family(_) => {}
            TypeBody::Class(class) => {
                let all = class.decls.signatures.iter_mut().chain(&mut class.default_signatures);
                self.type_exprs(all.map(|signature| &mut signature.ty));
            }
        }
    }

    fn data_body(&mut self, data: &mut DataBody) {
        self.type_exprs(&mut data.kind);
        for constructor in &mut data.constructors {
            self.type_binders(&mut constructor.existentials);
            self.type_exprs(&mut constructor.context);
            // `a, b :: T` holds a copy of `T` for each field, and a fault in it is one fault.
            let mut previous = None;
            for field in &mut constructor.fields {
                let reported = self.errors.len();
                self.type_expr(&mut field.ty);
                if previous.replace(field.ty.span) == Some(field.ty.span) {
                    self.errors.truncate(reported);
                }
            }
        }
    }

    /// Breaks the cycles of synonyms, and ranks each synonym after those that it mentions.
    fn order_synonyms(&mut self, types: &mut [TypeDecl], edges: &[(usize, usize)]) -> Vec<usize> {
        let is_synonym = |place: usize| matches!(types[place].body, TypeBody::Synonym(_));
        let between_synonyms =
            edges.iter().copied().filter(|&(user, used)| is_synonym(user) && is_synonym(used));
        let groups = dependency_groups(types.len(), between_synonyms.collect());
        let mut rank = vec![0; types.len()];
        for (position, group) in groups.iter().enumerate() {
            let mut cycle = Vec::new();
            for &member in &group.members {
                rank[member] = position;
                if let (true, TypeBody::Synonym(body)) = (group.recursive, &mut types[member].body)
                {
                    body.kind = TypeKind::Invalid;
                    cycle.push(types[member].name);
                }
            }
            if let Some((&first, others)) = cycle.split_first() {
                self.errors.push(ScopeError::SynonymCycle { first, others: others.to_vec() });
            }
        }
        rank
    }
}

impl Joinable for TypeKind {
    fn infix(left: TypeExpr, operator: Name, right: TypeExpr) -> Self {
        Self::ungrouped(operator, vec![left, right])
    }

    fn ungrouped(unknown: Name, operands: Vec<TypeExpr>) -> Self {
        TypeKind::Apply(Box::new(Node::new(TypeKind::Con(unknown), unknown.span)), operands)
    }
}
