//! What the names of a session stand for.

use super::{Answer, Session};
use crate::base::{Global, Location, Span, Symbol};
use crate::program::Module;
use crate::report::{Description, Report, declaration};
use crate::resolve::Namespace;
use crate::syntax::ast::{Name, TypeBody};
use crate::types::{Shape, Type};
use rustc_hash::FxHashMap;

impl Session {
    /// Every name in scope, sorted. A name has a qualifier only if it needs one.
    pub fn names(&self) -> Vec<String> {
        let entities = self.scope().values().into_iter().chain(self.scope().types());
        let mut names: Vec<String> = entities.map(|(spelling, _)| spelling).collect();
        names.sort();
        names.dedup();
        names
    }

    /// The type or class and the value that have this name, with places and instances.
    pub fn info(&self, name: &str) -> Result<Answer<Vec<Description>>, Report> {
        let name = name.trim();
        let is_capital = name.trim_start_matches('(').rsplit('.').next().is_some_and(|bare| {
            bare.starts_with(|first: char| first.is_uppercase() || ":[,)".contains(first))
        });
        let as_type = if is_capital { self.type_named(name).ok() } else { None };
        let session = as_type.as_ref().map_or(self, |answer| answer.value.0);
        let mut found: Vec<Description> =
            as_type.iter().flat_map(|it| session.described(Namespace::Type, it.value.1)).collect();
        match (session.value_named(name), as_type) {
            (Ok(answer), None) => Ok(answer.map(|(session, value)| {
                session.described(Namespace::Value, value).into_iter().collect()
            })),
            (Err(report), None) => Err(report),
            (as_value, Some(answer)) => {
                found.extend(
                    as_value.ok().and_then(|it| it.value.0.described(Namespace::Value, it.value.1)),
                );
                Ok(answer.map(|_| found))
            }
        }
    }

    /// What a module exports; or, with no name, what the session has loaded and declared, and
    /// failing that the Prelude's exports. The descriptions have no places and no instances.
    pub fn browse(&self, module: Option<&str>) -> Result<Answer<Vec<Description>>, Report> {
        let Some(name) = module.map(str::trim) else {
            let own = self.brief(self.own_entities());
            return if own.is_empty() {
                self.browse(Some("Prelude"))
            } else {
                Ok(self.answer(own, Vec::new()))
            };
        };
        let exported = |session: &Session| {
            let module = session.module().closure().find(|module| module.name.as_str() == name)?;
            let names = |space| module.exports.names(space).into_iter().map(move |it| (space, it));
            let entities = names(Namespace::Type).chain(names(Namespace::Value));
            let is_member = |it: &(Namespace, Global)| {
                it.0 == Namespace::Value && module.exports.owner(it.1.name).is_some()
            };
            Some(session.brief(entities.filter(|it| !is_member(it)).collect()))
        };
        if let Some(descriptions) = exported(self) {
            return Ok(self.answer(descriptions, Vec::new()));
        }
        let (session, report) = self.declare(&format!("import {name}"))?;
        Ok(session.answer(exported(&session).unwrap_or_default(), report.notes))
    }

    /// The top-level declarations of the loaded module and the inputs that are still in scope.
    fn own_entities(&self) -> Vec<(Namespace, Global)> {
        let modules = std::iter::successors(Some(self.module()), |it| it.file.outer.as_deref());
        let mut entities = Vec::new();
        for module in modules.collect::<Vec<_>>().into_iter().rev() {
            let tree = &module.tree;
            let values = tree.values.bindings.iter().flat_map(|binding| binding.binders());
            let signed = tree
                .values
                .signatures
                .iter()
                .flat_map(|it| &it.names)
                .filter(|_| module.signatures_only);
            let foreign = tree.foreigns.iter().filter(|it| it.is_import).map(|it| &it.name);
            let values = values.chain(signed).chain(foreign).map(|name| (Namespace::Value, name));
            let mut names: Vec<_> =
                tree.types.iter().map(|it| (Namespace::Type, &it.name)).chain(values).collect();
            names.sort_by_key(|(_, name)| name.span);
            entities.extend(
                names.into_iter().filter_map(|(space, name)| Some((space, name.global()?))),
            );
        }
        entities.retain(|&(space, it)| {
            self.scope().get(space, None, it.name).is_none_or(|meant| meant == it)
        });
        entities
    }

    fn brief(&self, entities: Vec<(Namespace, Global)>) -> Vec<Description> {
        let environment = self.setting().environment;
        let description = |(space, entity): (Namespace, Global)| {
            let declaration = declaration(environment, space, entity)?;
            Some(Description {
                name: entity.name.as_str(),
                declaration,
                place: None,
                instances: Vec::new(),
            })
        };
        entities.into_iter().filter_map(description).collect()
    }

    fn described(&self, space: Namespace, entity: Global) -> Option<Description> {
        let mut description = self.brief(vec![(space, entity)]).pop()?;
        let home = self.module().closure().find(|module| module.id == entity.module);
        let span = home.and_then(|module| binders(module, space).get(&entity.name).copied());
        description.place =
            span.and_then(|span| self.place(Location { module: entity.module, span }));
        if space == Namespace::Type {
            let classes = self.setting().environment.classes();
            let instances =
                classes.classes().flat_map(|class| classes.instances(class.declared().name));
            let mentions = |ty: Type| ty.parts(|_| true).any(|it| it.shape() == Shape::Con(entity));
            let about = instances.filter(|instance| mentions(instance.scheme().body()));
            description.instances = about.map(|it| format!("instance {}", it.scheme())).collect();
            description.instances.sort_by_cached_key(|it| {
                it.rsplit("=> ").next().map(|head| head.replace("instance ", ""))
            });
        }
        Some(description)
    }
}

/// Where a module declares each of its top-level names.
fn binders(module: &Module, space: Namespace) -> FxHashMap<Symbol, Span> {
    let tree = &module.tree;
    let mut names: Vec<&Name> = Vec::new();
    for declaration in &tree.types {
        match (&declaration.body, space) {
            (_, Namespace::Type) => names.push(&declaration.name),
            (TypeBody::Data(data), _) => {
                for constructor in &data.constructors {
                    names.push(&constructor.name);
                    names.extend(constructor.fields.iter().flat_map(|field| &field.label));
                }
            }
            (TypeBody::Class(class), _) => {
                names.extend(class.decls.signatures.iter().flat_map(|it| &it.names))
            }
            (TypeBody::Synonym(_) | TypeBody::Family(_), _) => {}
        }
    }
    if space == Namespace::Value {
        names.extend(tree.values.signatures.iter().flat_map(|signature| &signature.names));
        names.extend(tree.values.bindings.iter().flat_map(|binding| binding.binders()));
        names.extend(tree.foreigns.iter().map(|foreign| &foreign.name));
    }
    names.into_iter().rev().map(|name| (name.text, name.span)).collect()
}
