//! Lists of value declarations: their binders, signatures, fixities and groups.

use super::fixity::DEFAULT_FIXITY;
use super::groups::dependency_groups;
use super::locals::{Local, Slot, Uses};
use super::pattern::Binders;
use super::pragmas::Place;
use super::resolver::{Resolver, words};
use super::{Operator, Repeated, ScopeError};
use crate::base::{Extension, ModuleId, Symbol, grow, map_in_parallel, shares};
use crate::syntax::ast::{
    Binding, BindingKind, Decls, Fixity, FixityDecl, Home, Name, Signature, TypeExpr,
};
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

pub(super) type Fixities = FxHashMap<Symbol, Fixity>;

/// The outcome of matching signatures with binders.
#[derive(Default)]
pub(super) struct Signed {
    /// The names that have a signature with no wildcard.
    pub names: FxHashSet<Symbol>,
    /// The names that have a signature and no binding. They have been reported.
    pub unbound: Vec<Name>,
}

impl Resolver<'_> {
    /// Resolves a `let` or a `where`, whose names stay in scope afterwards.
    pub(super) fn local_declarations(&mut self, decls: &mut Decls) {
        decls.implicits.iter_mut().for_each(|(_, value)| self.expression(value));
        let binders = self.binders(&mut decls.bindings, None);
        let repeated =
            self.report_repeats(Repeated::Binding, words(binders.iter().map(|(name, _)| name)));
        let home_of =
            |name: &Name| if repeated.contains(&name.text) { Home::Unknown } else { name.home };
        let has_annotations =
            decls.signatures.len() + decls.fixities.len() + decls.pragmas.len() > 0;
        let annotated = binders.iter().filter(|_| has_annotations);
        let homes: FxHashMap<Symbol, Home> =
            annotated.map(|(name, _)| (name.text, home_of(name))).collect();
        let signed = self.match_signatures(&mut decls.signatures, |name| homes.get(&name).copied());
        self.pragmas(&mut decls.pragmas, Place::Local, |name| homes.get(&name).copied());
        let fixities = self.fixities(decls.fixities.iter());
        self.match_fixities(&mut decls.fixities, |name| homes.get(&name).copied());

        let list = self.uses.len();
        for &(name, binding) in &binders {
            let fixity = fixity_in(&fixities, name.text);
            let home = home_of(&name);
            let is_inferred = home != Home::Unknown && !signed.names.contains(&name.text);
            let slot = is_inferred.then_some(Slot { list, binding, is_signed: false });
            self.locals.bind(name.text, Local { home, fixity, slot });
        }
        for name in signed.unbound {
            let excused = Local { home: Home::Unknown, fixity: DEFAULT_FIXITY, slot: None };
            self.locals.bind(name.text, excused);
        }
        self.bodies(decls, &fixities);
    }

    /// Resolves the left-hand sides, and gives each binder with the place of its binding.
    pub(super) fn binders(
        &mut self,
        bindings: &mut [Binding],
        module: Option<ModuleId>,
    ) -> Vec<(Name, usize)> {
        let (mut all, mut binders) = (Vec::with_capacity(bindings.len()), Binders::new(module));
        for (place, binding) in bindings.iter_mut().enumerate() {
            match &mut binding.kind {
                BindingKind::Function(name, _) => self.binder(name, &mut binders),
                BindingKind::Pattern(pattern, _) => {
                    self.pattern(pattern, &mut binders);
                }
                _ => {}
            }
            all.extend(binders.names.drain(..).map(|name| (name, place)));
        }
        all
    }

    /// Resolves the signatures' types and the right-hand sides, and finds the groups.
    pub(super) fn bodies(&mut self, decls: &mut Decls, fixities: &Fixities) {
        self.type_exprs(decls.signatures.iter_mut().map(|signature| &mut signature.ty));
        let Uses { edges, signed_edges, .. } = if self.uses.is_empty() {
            self.top_level_bodies(&mut decls.bindings, fixities)
        } else {
            self.bodies_from(0, &mut decls.bindings, fixities)
        };
        self.refuse_recursive_synonyms(&mut decls.bindings, &edges, signed_edges);
        decls.uses = edges;
        decls.groups = dependency_groups(decls.bindings.len(), &mut decls.uses);
        self.attach_partial_signatures(decls);
    }

    /// A signature with a wildcard only guides the inference of its binding.
    fn attach_partial_signatures(&self, decls: &mut Decls) {
        let mut partial = FxHashMap::default();
        for signature in decls.signatures.extract_if(.., |it| self.is_partial(&it.ty)) {
            for &name in &signature.names {
                partial.insert(name.text, Signature { names: vec![name], ..signature.clone() });
            }
        }
        for binding in decls.bindings.iter_mut().take_while(|_| !partial.is_empty()) {
            let own = binding.binders().into_iter().filter_map(|name| partial.get(&name.text));
            let (own, span): (Vec<Signature>, _) = (own.cloned().collect(), binding.span);
            if !own.is_empty() {
                let inner = Box::new(std::mem::take(binding));
                *binding = Binding::new(BindingKind::Partial(inner, own), span);
            }
        }
    }

    fn is_partial(&self, ty: &TypeExpr) -> bool {
        !self.language.is_for_signatures()
            && ty.has_wildcard(self.language.has(Extension::NamedWildCards))
    }

    /// Resolves the bindings that stand from place `first` on, and gives their dependencies.
    fn bodies_from(&mut self, first: usize, bindings: &mut [Binding], fixities: &Fixities) -> Uses {
        let list = self.uses.len();
        self.uses.push(Uses::default());
        for (place, binding) in (first..).zip(bindings) {
            self.uses[list].current = Some(place);
            self.body(binding, |name| Some(fixity_in(fixities, name)));
        }
        std::mem::take(&mut self.uses[list])
    }

    /// No local name is in scope at the top level, so each core can have a resolver of its own.
    fn top_level_bodies(&mut self, mut bindings: &mut [Binding], fixities: &Fixities) -> Uses {
        let shares = shares(bindings, |binding| binding.span.range().len());
        if shares.len() < 2 {
            return self.bodies_from(0, bindings, fixities);
        }
        let split =
            |share: Range<usize>| Some((share.start, bindings.split_off_mut(..share.len())?));
        let shares = shares.into_iter().filter_map(split).collect();
        let Resolver { scope, language, top_level_slots, .. } = &*self;
        let outcomes = map_in_parallel(shares, |(first, share)| {
            let mut resolver = Resolver::new(scope.clone(), language);
            resolver.top_level_slots.clone_from(top_level_slots);
            (grow(|| resolver.bodies_from(first, share, fixities)), resolver.errors)
        });
        self.uses.push(Uses::default());
        let mut all = Uses::default();
        for (uses, errors) in outcomes {
            all.edges.extend(uses.edges);
            all.signed_edges.extend(uses.signed_edges);
            self.errors.extend(errors);
        }
        all
    }

    pub(super) fn body(
        &mut self,
        binding: &mut Binding,
        fixity: impl Fn(Symbol) -> Option<Fixity>,
    ) {
        match &mut binding.kind {
            BindingKind::Invalid | BindingKind::Partial(..) => {}
            BindingKind::Synonym(synonym) => self.synonym(synonym),
            BindingKind::Builder(name, clauses) => {
                name.global().into_iter().for_each(|synonym| self.depend_on_global(synonym));
                clauses.iter_mut().for_each(|clause| self.clause(clause, None));
            }
            BindingKind::Function(name, clauses) => {
                let defined = fixity(name.text).map(|fixity| Operator::infix(*name, fixity));
                clauses.iter_mut().for_each(|clause| self.clause(clause, defined));
            }
            BindingKind::Pattern(pattern, rhs) => {
                self.depend_on_synonyms(pattern);
                self.right_hand_side(rhs);
            }
        }
    }

    /// Gives each name of a signature its binder's home, and removes the faulty ones: a name with
    /// no binder, with a faulty binder, or with an earlier signature.
    pub(super) fn match_signatures(
        &mut self,
        signatures: &mut [Signature],
        home_of: impl Fn(Symbol) -> Option<Home>,
    ) -> Signed {
        let mut signed = Signed::default();
        let all = signatures.iter().flat_map(|signature| &signature.names);
        let bound = all.filter(|name| home_of(name.text).is_some_and(|home| home != Home::Unknown));
        self.report_repeats(Repeated::Signature, words(bound));
        let mut seen = FxHashSet::default();
        for signature in signatures {
            let is_complete = !self.is_partial(&signature.ty);
            signature.names.retain_mut(|name| match home_of(name.text) {
                _ if !self.is_legal_binder(name) => false,
                Some(Home::Unknown) => false,
                Some(home) => {
                    name.home = home;
                    signed.names.extend(is_complete.then_some(name.text));
                    seen.insert(name.text)
                }
                None => {
                    self.errors.push(ScopeError::SignatureWithoutBinding(*name));
                    signed.unbound.push(*name);
                    false
                }
            });
        }
        signed
    }

    pub(super) fn fixities<'d>(
        &mut self,
        decls: impl Iterator<Item = &'d FixityDecl> + Clone,
    ) -> Fixities {
        let mut operators: Vec<&Name> = decls.clone().flat_map(|decl| &decl.operators).collect();
        operators.sort_by_key(|name| name.span);
        self.report_repeats(Repeated::Fixity, words(operators));
        let declared =
            |decl: &'d FixityDecl| decl.operators.iter().map(|it| (it.text, decl.fixity));
        decls.flat_map(declared).collect()
    }

    pub(super) fn match_fixities(
        &mut self,
        decls: &mut [FixityDecl],
        home_of: impl Fn(Symbol) -> Option<Home>,
    ) {
        for name in decls.iter_mut().flat_map(|decl| &mut decl.operators) {
            match home_of(name.text) {
                _ if !self.is_legal_binder(name) => {}
                Some(home) => name.home = home,
                None => self.errors.push(ScopeError::FixityWithoutBinding(*name)),
            }
        }
    }
}

pub(super) fn fixity_in(fixities: &Fixities, name: Symbol) -> Fixity {
    fixities.get(&name).copied().unwrap_or(DEFAULT_FIXITY)
}
