//! Names in the declarations of types and classes, and the order in which to infer their kinds.

use super::entity::Namespace;
use super::groups::dependency_groups;
use super::resolver::{Resolver, words};
use super::{Repeated, ScopeError};
use crate::base::{Global, Symbol};
use crate::syntax::ast::{DataBody, Flavour, Module, Name, Strategy, TypeBody, TypeDecl, TypeKind};
use rustc_hash::FxHashMap;

impl Resolver<'_> {
    /// Resolves all of the type declarations that bears on kinds, and sorts them into groups.
    pub(super) fn type_declarations(&mut self, module: &mut Module) {
        self.attach_annotations(module);
        let places = places(&module.types);
        let mut edges = Vec::new();
        for (user, decl) in module.types.iter_mut().enumerate() {
            self.types_used.clear();
            self.type_declaration(decl);
            let used = self.types_used.iter().filter_map(|entity| places.get(entity));
            edges.extend(used.map(|&used| (user, used)));
            if let TypeBody::Family(family) = &decl.body
                && let Some(class) = family.class.and_then(|class| class.global())
                && let Some(&class) = places.get(&(Namespace::Type, class))
            {
                edges.extend([(user, class), (class, user)]);
            }
        }
        let rank = self.order_synonyms(&mut module.types, &edges);
        let groups = dependency_groups(module.types.len(), &mut edges);
        module.type_groups = groups.into_iter().map(|group| group.members).collect();
        module.type_groups.iter_mut().for_each(|group| group.sort_by_key(|&member| rank[member]));
    }

    /// Moves each kind signature and role annotation to the declaration that it is about.
    fn attach_annotations(&mut self, module: &mut Module) {
        if module.kind_signatures.is_empty() && module.roles.is_empty() {
            return;
        }
        let (signatures, roles) =
            (std::mem::take(&mut module.kind_signatures), std::mem::take(&mut module.roles));
        self.report_repeats(Repeated::Signature, words(signatures.iter().map(|it| &it.0)));
        self.report_repeats(Repeated::Roles, words(roles.iter().map(|it| &it.0)));
        let is_associated =
            |decl: &TypeDecl| matches!(&decl.body, TypeBody::Family(it) if it.class.is_some());
        let own = module.types.iter().enumerate().filter(|(_, decl)| !is_associated(decl));
        let places: FxHashMap<Symbol, usize> = own.map(|(at, decl)| (decl.name.text, at)).collect();
        let mut place_of = |what, name: Name| {
            let own = self.scope.own().and_then(|own| own.get(Namespace::Type, name.text));
            let place = places.get(&name.text).copied();
            if place.is_none() && !own.is_some_and(|entity| entity.is_faulty()) {
                self.errors.push(ScopeError::AnnotationWithoutType(what, name));
            }
            place
        };
        for (name, kind) in signatures {
            if let Some(place) = place_of("kind signature", name) {
                module.types[place].signature.get_or_insert(kind);
            }
        }
        for (name, annotation) in roles {
            if let Some(place) = place_of("role annotation", name) {
                module.types[place].roles.get_or_insert(annotation);
            }
        }
    }

    fn type_declaration(&mut self, decl: &mut TypeDecl) {
        self.type_exprs(&mut decl.signature);
        self.type_binders(&mut decl.parameters);
        self.type_exprs(&mut decl.context);
        match &mut decl.body {
            TypeBody::Data(data) => self.data_body(data),
            TypeBody::Synonym(body) => self.type_expr(body),
            TypeBody::Family(family) => {
                self.type_exprs(&mut family.kind);
                if let Flavour::Closed(equations) = &mut family.flavour {
                    equations.iter_mut().for_each(|equation| self.equation(equation, None));
                }
            }
            TypeBody::Class(class) => {
                let all = class.decls.signatures.iter_mut().chain(&mut class.default_signatures);
                self.type_exprs(all.map(|signature| &mut signature.ty));
                let own = self.scope.own().and_then(|own| own.get(Namespace::Type, decl.name.text));
                let own = own.cloned();
                class.default_equations.iter_mut().for_each(|it| self.equation(it, own.as_deref()));
            }
        }
    }

    pub(super) fn data_body(&mut self, data: &mut DataBody) {
        self.type_exprs(&mut data.kind);
        for constructor in &mut data.constructors {
            self.type_binders(&mut constructor.existentials);
            self.type_exprs(&mut constructor.context);
            self.type_exprs(constructor.fields.iter_mut().map(|field| &mut field.ty));
            self.type_exprs(&mut constructor.result);
        }
    }

    pub(super) fn deriving_clauses(&mut self, data: &mut DataBody) {
        self.type_exprs(&mut data.deriving);
        for (_, strategy) in &mut data.strategies {
            if let Strategy::Via(ty) = strategy {
                self.type_expr(ty);
            }
        }
    }

    /// Breaks the cycles of synonyms, and ranks each synonym after those that it mentions.
    fn order_synonyms(&mut self, types: &mut [TypeDecl], edges: &[(usize, usize)]) -> Vec<usize> {
        let is_synonym = |place: usize| matches!(types[place].body, TypeBody::Synonym(_));
        let between_synonyms =
            edges.iter().copied().filter(|&(user, used)| is_synonym(user) && is_synonym(used));
        let groups = dependency_groups(types.len(), &mut between_synonyms.collect());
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

/// Which of the declarations each type and each constructor comes from.
fn places(types: &[TypeDecl]) -> FxHashMap<(Namespace, Global), usize> {
    let mut places = FxHashMap::default();
    for (place, decl) in types.iter().enumerate() {
        places.extend(decl.name.global().map(|global| ((Namespace::Type, global), place)));
        if let TypeBody::Data(data) = &decl.body {
            let constructors = data.constructors.iter().filter_map(|it| it.name.global());
            places.extend(constructors.map(|global| ((Namespace::Value, global), place)));
        }
    }
    places
}
