//! Which libraries a program is checked against, and how its imports reach them.

use super::fault::ImportFault;
use super::package::{Component, Provider};
use super::parse::{Draft, Import};
use super::shipped::{Needs, Shipped};
use super::unit::{Target, Unit};
use super::{Module, Note, Options, ProgramError, Reach};
use crate::base::persistent::Set;
use crate::base::{Dialect, Extension, Symbol};
use crate::library::{self, Catalog, ModuleRef};
use std::path::PathBuf;
use std::sync::Arc;

pub fn is_shipped(module: Symbol) -> bool {
    [Dialect::Haskell98, Dialect::Modern].iter().any(|&it| library::has_module(it, module.as_str()))
}

/// The library that a checked module has seen. All that continues it must see the same.
#[derive(Clone)]
pub struct Libraries {
    shipped: Shipped,
    /// `None` if modules are the shipped ones, and known by their names alone.
    pub catalog: Option<Arc<Catalog>>,
    /// What has been loaded whole. Asking for it again gives the very same modules.
    whole: Set<Loaded>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Loaded {
    Prelude,
    Named(Symbol),
    Module(ModuleRef),
    ForExtension(Extension),
}

/// The catalog for the program with these members. Loose files get the installed GHC's only if
/// they import what is not shipped. The imports of loose files are then pointed into it.
pub fn choose(
    members: &[usize],
    units: &mut [Unit],
    options: &Options,
    notes: &mut Vec<Note>,
) -> Option<Arc<Catalog>> {
    let all = || members.iter().map(|&index| &units[index]);
    if let Some(component) = all().find_map(Unit::component) {
        return Some(component.catalog.clone());
    }
    let catalog = match all().find_map(|unit| unit.file.outer.as_ref()) {
        Some(outer) => outer.imports.libraries.as_ref()?.catalog.clone(),
        None if options.dialect == Some(Dialect::Haskell98) => None,
        None => installed_for(all(), options).map(|(catalog, note)| {
            notes.push(note);
            catalog
        }),
    };
    if catalog.is_none() && !notes.iter().any(|note| matches!(note, Note::UnusableGhc(_))) {
        notes.extend(why_no_ghc(all(), options).map(Note::UnusableGhc));
    }
    for &index in members {
        let imports = units[index].imports.iter_mut();
        for (import, target) in imports.filter(|(_, it)| matches!(it, Target::Shipped)) {
            *target = loose_target(*import, catalog.as_deref());
        }
    }
    catalog
}

/// The installed GHC's libraries, if these units import a module that only they have.
pub fn installed_for<'a>(
    units: impl Iterator<Item = &'a Unit>,
    options: &Options,
) -> Option<(Arc<Catalog>, Note)> {
    let mut lacking = not_shipped(units).peekable();
    lacking.peek()?;
    let catalog = options.catalog(&[]).ok().filter(|it| !it.is_shipped())?;
    let (unit, import) =
        lacking.find(|it| matches!(loose_target(it.1, Some(&catalog)), Target::Library(_)))?;
    let (file, ghc) = (unit.file.source.name.clone(), catalog.ghc_version().to_string());
    Some((catalog, Note::InstalledLibraries { file, module: import.module.text, ghc }))
}

/// The imports that are neither the user's nor shipped.
fn not_shipped<'a>(
    units: impl Iterator<Item = &'a Unit>,
) -> impl Iterator<Item = (&'a Unit, Import)> {
    let imports = units.flat_map(|unit| unit.imports.iter().map(move |it| (unit, it.0, &it.1)));
    let is_lacking = |import: Import| {
        !is_shipped(import.module.text) || matches!(loose_target(import, None), Target::Broken(_))
    };
    imports
        .filter(move |it| matches!(it.2, Target::Shipped) && is_lacking(it.1))
        .map(|it| (it.0, it.1))
}

/// A GHC is run only if an import needs it. One that is not there is told of once for a file.
fn why_no_ghc<'a>(
    mut units: impl Iterator<Item = &'a Unit> + Clone,
    options: &Options,
) -> Option<String> {
    if options.dialect != Some(Dialect::Haskell98) && not_shipped(units.clone()).next().is_some() {
        return options.catalog(&[]).err();
    }
    let is_file = |unit: &Unit| unit.file.outer.is_none() && !unit.file.is_unusable;
    options.chosen_ghc().err().filter(|_| units.all(is_file))
}

/// What an import means in a file of no package, if it is none of the user's.
fn loose_target(import: Import, installed: Option<&Catalog>) -> Target {
    let name = import.module.text;
    let Some(package) = import.package else {
        // Of namesakes, the one in a package that is also shipped is likely to be meant.
        let Some(catalog) = installed else { return Target::Shipped };
        let is_unusual =
            |place: usize| Catalog::shipped().named(&catalog.packages()[place].name).is_empty();
        let found = catalog.exposing(name).into_iter().min_by_key(|it| is_unusual(it.package));
        return found.map_or(Target::Shipped, Target::Library);
    };
    let shipped = Catalog::shipped();
    let catalog = installed.unwrap_or(&shipped);
    match catalog.named(package.as_str()).into_iter().find_map(|it| catalog.module(it, name)) {
        Some(module) if installed.is_some() => Target::Library(module),
        Some(_) => Target::Shipped,
        None => Target::Broken(Some(ProgramError::Import(
            import.module,
            ImportFault::NotInPackage(package),
        ))),
    }
}

/// Why a component cannot import a module, unless that follows from a fault reported already.
pub fn not_provided(
    import: Import,
    component: &Component,
    options: &Options,
) -> Option<ImportFault> {
    let name = import.module.text;
    if component.is_incomplete || component.listed.contains(&name) {
        return None;
    }
    let packages = component.catalog.packages();
    let elsewhere = component.catalog.exposing(name).into_iter();
    let elsewhere = elsewhere.map(|module| packages[module.package].name.clone()).collect();
    Some(match (import.package, component.hider_of(name, options)) {
        (Some(package), _) => ImportFault::NotInPackage(package),
        (None, Some(package)) => ImportFault::Hidden(package),
        (None, None) => {
            let (component, searched) = (component.id.clone(), component.source_folders.clone());
            ImportFault::NotInComponent { component, searched, elsewhere }
        }
    })
}

impl Libraries {
    /// Whether a slice can be made whole later. One of the modules kept by hand cannot.
    pub fn can_grow(catalog: Option<&Arc<Catalog>>, dialect: Dialect) -> bool {
        catalog.is_some() || dialect == Dialect::Modern
    }

    /// What the drafts need of the modules that are `wanted`, on top of those of `earlier`.
    pub fn load<'a>(
        earlier: Option<&Libraries>,
        (catalog, dialect): (Option<&Arc<Catalog>>, Dialect),
        wanted: impl Iterator<Item = &'a (Import, Target)>,
        needs: &Needs,
        options: &Options,
    ) -> Libraries {
        let (mut names, mut modules) = (Vec::new(), Vec::new());
        for (import, target) in wanted {
            match target {
                Target::Shipped => names.push(import.module.text),
                Target::Library(module) => modules.push(*module),
                _ => {}
            }
        }
        let asked = (names.iter().copied().map(Loaded::Named))
            .chain(modules.iter().copied().map(Loaded::Module))
            .chain(needs.extensions.iter().copied().map(Loaded::ForExtension))
            .chain([Loaded::Prelude]);
        let mut whole = earlier.map(|it| it.whole.clone()).unwrap_or_default();
        match earlier {
            Some(earlier) if asked.clone().all(|it| whole.contains(&it)) => return earlier.clone(),
            _ if needs.whole => whole.extend(asked),
            _ => {}
        }
        let shipped = match (earlier.map(|it| &it.shipped), catalog) {
            (Some(earlier), Some(_)) => earlier.extended(&modules, needs, options),
            (Some(earlier), None) => earlier.extended_by_name(names.into_iter(), needs, options),
            (None, Some(catalog)) => Shipped::load(catalog, dialect, &modules, needs, options),
            (None, None) => Shipped::load_by_name(dialect, names.into_iter(), needs),
        };
        Libraries { shipped, catalog: catalog.cloned(), whole }
    }

    /// These libraries, with all that `draft` imports beside them, and the targets of its imports.
    pub fn extended_for(
        &self,
        draft: &Draft,
        imports: Vec<Import>,
        options: &Options,
    ) -> (Libraries, Vec<(Import, Target)>) {
        let target = |import: Import| match &draft.file.component {
            None => loose_target(import, self.catalog.as_deref()),
            Some(it) => match it.providers(import.module.text, import.package, options)[..] {
                [(_, Provider::Installed(module))] => Target::Library(module),
                _ => Target::Shipped,
            },
        };
        let wanted: Vec<_> = imports.into_iter().map(|import| (import, target(import))).collect();
        let needs = Needs::of(std::iter::once(draft), Reach::Whole);
        let kind = (self.catalog.as_ref(), draft.language.dialect);
        (Libraries::load(Some(self), kind, wanted.iter(), &needs, options), wanted)
    }

    /// The types of literals and `do` are the Prelude's, whatever is imported.
    pub fn prelude(&self) -> Option<Arc<Module>> {
        self.shipped.prelude()
    }

    /// The module that a target outside the user's files means. `searched` is for the fault.
    pub fn module(
        &self,
        (import, target): &(Import, Target),
        dialect: Dialect,
        searched: impl FnOnce() -> Vec<PathBuf>,
    ) -> Result<Arc<Module>, Option<ProgramError>> {
        let module = import.module;
        match target {
            Target::Library(found) => self.shipped.module(*found).map_err(|error| {
                Some(ProgramError::Import(module, ImportFault::Unreadable(error.to_string())))
            }),
            Target::Broken(error) => Err(error.clone()),
            _ => {
                let found = self.shipped.get(module.text).filter(|_| self.catalog.is_none());
                found.ok_or_else(|| {
                    Some(ProgramError::MissingModule { module, dialect, searched: searched() })
                })
            }
        }
    }
}
