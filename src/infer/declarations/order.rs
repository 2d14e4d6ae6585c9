//! The order of a module's declarations. An instance of a family comes as soon as all that it
//! mentions is declared, since the kinds of later declarations may need it.

use super::DeclaredInstance;
use super::associated::left_of;
use super::equation::Within;
use super::group::Found;
use crate::base::{Extension, Global, Location, ModuleId, Span};
use crate::classes::Declarations;
use crate::infer::driver::Driver;
use crate::syntax::ast::{DataBody, FamilyInstance, Module, TypeBody, TypeExpr, TypeKind};
use crate::types::Scheme;
use rustc_hash::FxHashMap;

/// An index into the module's family instances, or into its class instances.
#[derive(Clone, Copy)]
enum Item {
    Family(usize),
    Class(usize),
}

fn types_in_data(body: &DataBody) -> impl Iterator<Item = &TypeExpr> {
    let parts = body.constructors.iter().flat_map(|it| {
        let kinds = it.existentials.iter().flat_map(|binder| &binder.kind);
        kinds.chain(&it.context).chain(it.fields.iter().map(|field| &field.ty)).chain(&it.result)
    });
    body.kind.iter().chain(parts)
}

fn types_in(instance: &FamilyInstance) -> Vec<&TypeExpr> {
    let (binders, mut types): (_, Vec<&TypeExpr>) = match instance {
        FamilyInstance::Type(it) => (&it.binders, vec![&it.right]),
        FamilyInstance::Data(it) => {
            (&it.binders, types_in_data(&it.body).chain(&it.context).collect())
        }
    };
    types.extend(
        binders.iter().flatten().flat_map(|binder| &binder.kind).chain([left_of(instance)]),
    );
    types
}

/// For each type and promoted constructor, the number of groups up to and with its own.
fn groups_by_name(module: &Module) -> FxHashMap<Global, usize> {
    let mut groups = FxHashMap::default();
    for (count, group) in (1..).zip(&module.type_groups) {
        for decl in group.iter().filter_map(|index| module.types.get(*index)) {
            groups.extend(decl.name.global().map(|name| (name, count)));
            if let TypeBody::Data(data) = &decl.body {
                let constructors = data.constructors.iter().filter_map(|it| it.name.global());
                groups.extend(constructors.map(|name| (name.promoted(), count)));
            }
        }
    }
    groups
}

fn groups_needed(mut pending: Vec<&TypeExpr>, groups: &FxHashMap<Global, usize>) -> usize {
    let mut needed = 0;
    while let Some(ty) = pending.pop() {
        let name = match &ty.kind {
            TypeKind::Con(name) => name.global(),
            TypeKind::Promoted(name) => name.global().map(Global::promoted),
            _ => None,
        };
        needed = needed.max(name.and_then(|it| groups.get(&it)).copied().unwrap_or(0));
        pending.extend(ty.children());
    }
    needed
}

/// The instances, each with the number of groups that come before it, in that order.
fn schedule(module: &Module, kinds_may_reduce: bool) -> Vec<(usize, Span, Item)> {
    let has_families = !module.family_instances.is_empty()
        || module.instances.iter().any(|it| !it.associated.is_empty());
    let groups = (kinds_may_reduce && has_families).then(|| groups_by_name(module));
    let last = module.type_groups.len();
    let place = |types: Vec<&TypeExpr>| groups.as_ref().map_or(last, |it| groups_needed(types, it));
    let mut items = Vec::new();
    for (index, it) in module.family_instances.iter().enumerate() {
        items.push((place(types_in(it)), left_of(it).span, Item::Family(index)));
    }
    for (index, it) in module.instances.iter().enumerate() {
        let types = || it.associated.iter().flat_map(types_in).chain([&it.ty]).collect();
        let after = if it.associated.is_empty() { last + 1 } else { place(types()) };
        items.push((after, it.span, Item::Class(index)));
    }
    items.sort_by_key(|item| (item.0, item.1));
    items
}

impl Driver<'_> {
    /// Declares the types, and gathers the classes and instances for the rules.
    pub(in crate::infer) fn declare_types<'m>(
        &mut self,
        id: ModuleId,
        module: &'m Module,
    ) -> (Vec<DeclaredInstance<'m>>, Declarations) {
        let (classes, instances, derivings) = Default::default();
        let declarations = Declarations { classes, instances, derivings, trusted: id.is_library() };
        let mut found = Found { declarations, clauses: Vec::new() };
        let mut heads: Vec<Option<Scheme>> = vec![None; module.instances.len()];
        let at = |span: Span| Location { module: module.home_at(span).unwrap_or(id), span };
        let mut items = schedule(module, self.has(Extension::DataKinds)).into_iter().peekable();
        let mut simple = Vec::new();
        for count in 0..=module.type_groups.len() + 1 {
            while let Some((_, _, item)) = items.next_if(|item| item.0 == count) {
                match item {
                    Item::Family(index) => {
                        let written = &module.family_instances[index];
                        let span = match written {
                            FamilyInstance::Type(it) => it.span,
                            FamilyInstance::Data(it) => it.span,
                        };
                        self.enter_declaration(None, span);
                        self.declare_family_instance(
                            written,
                            Within::TopLevel,
                            at(span),
                            &mut found,
                        );
                    }
                    Item::Class(index) if self.has_no_families(&module.instances[index]) => {
                        simple.push(index);
                    }
                    Item::Class(index) => {
                        let written = &module.instances[index];
                        heads[index] =
                            self.open_instance(written, at(written.head().span), &mut found);
                    }
                }
                self.forget_kinds();
            }
            if let Some(group) = module.type_groups.get(count) {
                self.declare_type_group(module, group, &mut found);
                self.forget_kinds();
            }
        }
        let bytes = |index: &usize| module.instances[*index].ty.span.range().len();
        let schemes = self.in_shares(&simple, bytes, |driver, indices| {
            let read = |index: &usize| {
                let scheme = driver.instance_scheme(&module.instances[*index]);
                driver.forget_kinds();
                scheme
            };
            indices.iter().map(read).collect()
        });
        simple.into_iter().zip(schemes).for_each(|(index, scheme)| heads[index] = scheme);
        let Found { mut declarations, mut clauses } = found;
        clauses.sort_by_key(|it| it.span);
        for clause in &clauses {
            declarations.derivings.extend(self.clause_derivings(clause));
            self.forget_kinds();
        }
        let written = module.instances.iter().zip(heads);
        let instances = written.filter_map(|(it, scheme)| {
            self.declare_instance(it, scheme?, at(it.head().span), &mut declarations)
        });
        let instances = instances.collect();
        (if id.is_library() { Vec::new() } else { instances }, declarations)
    }

    /// Nothing that a declaration has inferred stays open after it.
    pub(in crate::infer) fn forget_kinds(&mut self) {
        self.state.subst = self.state.subst.emptied();
        self.kinds.names.clear();
        self.wanted.clear();
    }
}
