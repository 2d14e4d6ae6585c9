//! From a use to a declaration, or to the instances that the rules chose.

use super::cursor::{Cursor, Meaning};
use super::{Constraint, Position, Snapshot};
use crate::base::{Global, Span};
use crate::program::{Module, Place, Source};
use crate::report::declaration;
use crate::resolve::Namespace;
use std::path::Path;
use std::sync::Arc;

impl Snapshot {
    /// Where the variable, constructor, type, class or imported module at a position is declared.
    pub fn definition(&self, file: impl AsRef<Path>, position: Position) -> Option<Place> {
        let cursor = self.cursor(file.as_ref(), position)?;
        let in_source = |space: Namespace, entity: Global| {
            let home = self.newest(cursor.module.closure().find(|it| it.id == entity.module)?);
            Some(home.source().place(home.scope.declared_at(space, entity.name)?))
        };
        let declared = |space: Namespace, entity: Global| {
            in_source(space, entity).or_else(|| {
                Some(quoted(
                    entity.module.name(),
                    &declaration(&cursor.module.environment, space, entity)?,
                ))
            })
        };
        match cursor.meaning? {
            Meaning::Value(entity) => declared(Namespace::Value, entity),
            Meaning::Type(entity) => declared(Namespace::Type, entity),
            Meaning::Local(start) => {
                let end = start + (cursor.token.end - cursor.token.start);
                Some(cursor.module.source().place(Span::new(start, end)))
            }
            Meaning::Module(name) => {
                let imported = self.newest(cursor.module.imports.named.get(&name)?.as_ref()?);
                Some(imported.source().place(imported.tree.name?.span))
            }
        }
    }

    /// The head of the instance that was chosen for each constraint of the use at a position.
    pub fn instances(&self, file: impl AsRef<Path>, position: Position) -> Vec<Place> {
        let Some(cursor) = self.cursor(file.as_ref(), position) else { return Vec::new() };
        cursor.constraints(&mut cursor.naming()).iter().filter_map(chosen).collect()
    }

    /// For a use of a method, the head of the instance whose method it is.
    pub fn method_instance(&self, file: impl AsRef<Path>, position: Position) -> Option<Place> {
        let cursor = self.cursor(file.as_ref(), position)?;
        let constraints = cursor.constraints(&mut cursor.naming());
        chosen(constraints.iter().find(|constraint| cursor.is_method_of(constraint))?)
    }

    /// An importer keeps an older copy of a module for as long as the interface is the same.
    fn newest<'a>(&'a self, module: &'a Module) -> &'a Module {
        let is_it =
            |other: &&Arc<Module>| other.id == module.id && other.file.path == module.file.path;
        self.modules.iter().find(is_it).map_or(module, AsRef::as_ref)
    }
}

impl Cursor<'_> {
    fn is_method_of(&self, constraint: &Constraint) -> bool {
        let Some(Meaning::Value(used)) = self.meaning else { return false };
        let class =
            constraint.pred.class().and_then(|it| self.module.environment.classes().class(it));
        class.is_some_and(|class| class.methods.iter().any(|method| method.name == used))
    }
}

fn chosen(constraint: &Constraint) -> Option<Place> {
    let proof = constraint.proof.as_ref()?;
    let step = |id: Option<&usize>| proof.steps.get(*id?);
    let mut rewritten =
        std::iter::successors(step(proof.roots.first()), |it| step(it.premises.first()))
            .take(proof.steps.len());
    let root = rewritten.find(|it| it.rule != "rewrite").filter(|it| it.rule != "by_super")?;
    let by = root.by.as_ref()?;
    let is_instance = by.text.starts_with("instance ") || by.text.starts_with("deriving ");
    by.place.clone().or_else(|| is_instance.then(|| quoted("Instance", &by.text)))
}

/// A text with just one declaration, of a library that comes without its source.
fn quoted(name: &str, declaration: &str) -> Place {
    const HEADING: &str = "-- From the interface of a library.\n";
    let source = Source::new(format!("<library>/{name}.hs"), format!("{HEADING}{declaration}\n"));
    let start = HEADING.len() as u32;
    Arc::new(source).place(Span::new(start, start + declaration.len() as u32))
}
