//! `hs-boot` files, which let modules import each other.
//!
//! A boot file is a signature-only module with the identity of the real one, so the types that it
//! declares are the real ones. Its declarations are dropped wherever the real module is in sight.

use super::fault::BootFault;
use super::imports::Imports;
use super::search::is_boot;
use super::{Fault, Module, ProgramError};
use crate::base::{Global, ModuleId, Span};
use crate::infer::Environment;
use crate::resolve::Namespace;
use crate::types::{Printer, Type};
use std::sync::Arc;

fn boots_in(module: &Arc<Module>) -> impl Iterator<Item = &Arc<Module>> {
    module.imports.boots.iter().chain(module.is_boot().then_some(module))
}

impl Imports {
    pub(super) fn environment_with_boots(&mut self, own: ModuleId) -> Environment {
        let parts = self.outermost();
        let mut boots: Vec<Arc<Module>> =
            parts.iter().copied().flat_map(boots_in).cloned().collect();
        boots.sort_by_key(|boot| boot.id);
        boots.dedup_by_key(|boot| boot.id);
        let is_real =
            |id| parts.iter().flat_map(|it| it.closure()).any(|it| it.id == id && !it.is_boot());
        boots.retain(|boot| boot.id != own && !is_real(boot.id));
        let stripped = |part: &&Arc<Module>| {
            let superseded = boots_in(part).filter(|it| !boots.iter().any(|boot| boot.id == it.id));
            superseded
                .fold(part.environment.clone(), |environment, boot| environment.without(boot.id))
        };
        let environments: Vec<Environment> = parts.iter().map(stripped).collect();
        self.boots = boots;
        Environment::merged(&Vec::from_iter(&environments))
    }
}

impl Module {
    pub(super) fn is_boot(&self) -> bool {
        is_boot(&self.file.path)
    }

    /// Where the module does not keep what its `hs-boot` file has promised to those below it.
    pub(super) fn broken_promises(&self) -> Vec<Fault> {
        let mut boots = self.imports.modules().flat_map(boots_in);
        let Some(boot) = boots.find(|boot| boot.id == self.id) else { return Vec::new() };
        let header = self.tree.name.map_or(Span::default(), |name| name.span);
        let mut faults = Vec::new();
        for namespace in [Namespace::Type, Namespace::Value] {
            for promised in
                boot.exports.names(namespace).into_iter().filter(|it| it.module == boot.id)
            {
                let fault = self.difference(boot, namespace, promised);
                faults.extend(
                    fault.map(|it| (it, self.declared_at(namespace, promised).unwrap_or(header))),
                );
            }
        }
        let heads = |module: &Module, class| {
            let instances =
                module.environment.classes().instances(class).filter(|it| it.module() == self.id);
            instances.map(|it| shown(it.pattern().0)).collect::<Vec<_>>()
        };
        for class in boot.environment.classes().classes().map(|class| class.name()) {
            let promised = heads(boot, class);
            let kept = if promised.is_empty() { Vec::new() } else { heads(self, class) };
            let broken = promised.into_iter().filter(|head| !kept.contains(head));
            faults.extend(broken.map(|head| (BootFault::NoInstance(head), header)));
        }
        faults
            .into_iter()
            .map(|(fault, span)| Fault::Program(ProgramError::Boot(fault, span)))
            .collect()
    }

    fn difference(
        &self,
        boot: &Module,
        namespace: Namespace,
        promised: Global,
    ) -> Option<BootFault> {
        let name = promised.name;
        if self.exports.get(namespace, name) != Some(promised) {
            return Some(BootFault::NotExported(name));
        }
        let described = |module: &Module| match namespace {
            Namespace::Type => {
                Some(module.environment.type_constructor(promised)?.kind().to_string())
            }
            _ => module.environment.value(promised).map(shown),
        };
        let what = if namespace == Namespace::Type { "kind" } else { "type" };
        let (promised, actual) = (described(boot)?, described(self)?);
        (promised != actual).then_some(BootFault::Differs { name, what, promised, actual })
    }

    fn declared_at(&self, namespace: Namespace, entity: Global) -> Option<Span> {
        let types = self.tree.types.iter().map(|decl| decl.name);
        let values = self.bindings.iter().map(|(name, _)| *name);
        let names: Vec<_> =
            if namespace == Namespace::Type { types.collect() } else { values.collect() };
        names.into_iter().find(|name| name.text == entity.name).map(|name| name.span)
    }
}

/// A type without its synonyms, and with its variables named in order of appearance.
fn shown(ty: Type) -> String {
    let text = Printer::new([ty.expand()]).show(ty.expand());
    let mut names = indexmap::IndexSet::new();
    let is_letter = |it: char| it.is_alphanumeric() || it == '_' || it == '\'';
    let renamed = |piece: &'_ str| {
        let (word, rest) = piece.split_at(piece.trim_end_matches(|it| !is_letter(it)).len());
        if !word.starts_with(char::is_lowercase) || word == "forall" {
            return piece.to_owned();
        }
        let number = names.insert_full(word.to_owned()).0;
        ('a'..='z').nth(number).map_or(format!("t{number}"), String::from) + rest
    };
    text.split_inclusive(|it| !is_letter(it)).map(renamed).collect()
}
