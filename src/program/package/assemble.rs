//! Turns a stanza's fields into a [`Component`], after the libraries that it uses.

use super::component::{Library, Used};
use super::configure::Resolution;
use super::{Component, Package, PackageFault, Packages};
use crate::base::{Span, Symbol, grow};
use crate::library::Version;
use crate::program::cabal::{Build, Dependency, Renaming};
use crate::program::file::File;
use crate::program::search::joined;
use crate::program::{Flag, Note, ProgramError, Source, cpp};
use crate::syntax::ast::Word;
use std::rc::Rc;
use std::sync::Arc;

pub struct Assembled {
    pub component: Arc<Component>,
    pub(super) package: Rc<Package>,
    pub stanza: usize,
    /// The libraries of the project that it uses directly.
    pub local: Vec<Rc<Assembled>>,
    /// What it or one of those needs and cannot have.
    pub missing: Vec<Missing>,
    /// What there is to say of it, should it be checked.
    pub faults: Vec<File>,
    pub notes: Vec<Note>,
}

#[derive(Clone)]
pub struct Missing {
    pub name: String,
    pub source: Arc<Source>,
    pub span: Span,
}

/// What a component's dependencies come to.
#[derive(Default)]
struct Links {
    used: Vec<Used>,
    local: Vec<Rc<Assembled>>,
    missing: Vec<Missing>,
    versions: Vec<(Symbol, Version)>,
    faults: Vec<ProgramError>,
    notes: Vec<Note>,
}

impl Packages<'_> {
    /// `None` if the component depends on itself.
    pub(super) fn assemble(
        &mut self,
        package: &Rc<Package>,
        stanza: usize,
    ) -> Option<Rc<Assembled>> {
        let key = (Rc::as_ptr(package), stanza);
        if let Some(known) = self.assembled.get(&key) {
            return known.clone();
        }
        self.assembled.insert(key, None);
        let build = &self.configured(package)[stanza];
        let mut links = Links::default();
        for dependency in &build.dependencies {
            grow(|| self.link(package, dependency, build, &mut links));
        }
        let component = Arc::new(self.component(package, stanza, build, &mut links));
        let Links { local, missing, faults, notes, .. } = links;
        let faults =
            faults.into_iter().map(|it| File::faulty(package.source.clone(), it)).collect();
        let package = package.clone();
        let assembled =
            Rc::new(Assembled { component, package, stanza, local, missing, faults, notes });
        self.assembled.insert(key, Some(assembled.clone()));
        Some(assembled)
    }

    fn link(
        &mut self,
        package: &Rc<Package>,
        dependency: &Dependency,
        build: &Build,
        links: &mut Links,
    ) {
        let Dependency { package: name, library, span, .. } = *dependency;
        let shown = library.map_or(name.to_string(), |library| format!("{name}:{library}"));
        let resolution = self.resolve(package, dependency, build);
        let version = resolution.version(package);
        if let Some(version) = version.as_ref().filter(|it| !dependency.range.admits(it)) {
            let wanted =
                package.source.slice(span).split_whitespace().collect::<Vec<_>>().join(" ");
            let (file, version) = (package.source.name.clone(), version.to_string());
            links.notes.push(Note::OutOfBounds { file, wanted, version });
        }
        // So that `MIN_VERSION_…` of what is missing causes no second error.
        links.versions.push((name, version.unwrap_or(Version(vec![u32::MAX]))));
        let found = match resolution {
            Resolution::Installed(place) => Library::Installed(place),
            Resolution::Missing => {
                return links.missing.push(Missing {
                    name: shown,
                    source: package.source.clone(),
                    span,
                });
            }
            Resolution::Local(home, stanza) => {
                let Some(library) = self.assemble(&home, stanza) else {
                    let cycle = PackageFault::DependencyCycle(shown);
                    return links.faults.push(ProgramError::Package(cycle, span));
                };
                let is_new = |it: &&Missing| !links.missing.iter().any(|old| old.name == it.name);
                let inherited: Vec<Missing> =
                    library.missing.iter().filter(is_new).cloned().collect();
                links.missing.extend(inherited);
                links.local.push(library.clone());
                Library::Local(library.component.clone())
            }
        };
        let mixins =
            build.mixins.iter().filter(|it| (it.package.text, it.library) == (name, library));
        let mut renamings: Vec<Renaming> = mixins.map(|it| it.renaming.clone()).collect();
        if renamings.is_empty() {
            renamings.push(Renaming::Hiding(Vec::new()));
        }
        links.used.push(Used { package: name, library: found, renamings });
    }

    fn component(
        &self,
        package: &Package,
        stanza: usize,
        build: &Build,
        links: &mut Links,
    ) -> Component {
        let description = &package.description;
        let names = |words: &[Word]| words.iter().map(|word| word.text).collect::<Vec<_>>();
        let mut component = Component {
            id: format!("{}/{}", description.name, description.stanzas[stanza].label()),
            package: description.name,
            version: description.version.clone(),
            description: package.source.name.clone().into(),
            source_folders: package.source_folders(build),
            flags: self.flags(build, &mut links.faults),
            cpp: self.cpp(package, build, links),
            catalog: package.catalog.clone(),
            listed: build.modules().map(|word| word.text).collect(),
            exposed: names(&build.exposed_modules).into_iter().collect(),
            generated: names(&build.generated_modules),
            reexports: Vec::new(),
            entry: build.main_file.map(|_| entry(&names(&build.ghc_options))),
            dependencies: std::mem::take(&mut links.used),
            is_incomplete: !links.missing.is_empty() || !links.faults.is_empty(),
        };
        let mut report = |fault, span| links.faults.push(ProgramError::Package(fault, span));
        for reexport in &build.reexports {
            let Word { text: original, span } = reexport.original;
            match component.providers(original, reexport.package, self.options).pop() {
                Some((_, provider)) => component.reexports.push((reexport.name, provider)),
                None if component.is_incomplete => {}
                None => report(PackageFault::MissingReexport(original), span),
            }
        }
        for Word { text: name, span } in build.mixins.iter().map(|mixin| mixin.package) {
            if !build.dependencies.iter().any(|it| it.package == name) {
                report(PackageFault::StrayMixin(name), span);
            }
        }
        build.signatures.iter().take(1).for_each(|it| report(PackageFault::Backpack, it.span));
        component
    }

    /// With no `default-language`, Cabal asks for Haskell 98.
    fn flags(&self, build: &Build, faults: &mut Vec<ProgramError>) -> Vec<Flag> {
        let options = build.ghc_options.iter().filter_map(|word| match word.text.as_str() {
            "-cpp" => Some(("CPP", word.span)),
            option => Some((option.strip_prefix("-X")?, word.span)),
        });
        let words = build.language.iter().chain(&build.extensions);
        let mut flags = vec![Flag::Edition("Haskell98")];
        for (name, span) in words.map(|word| (word.text.as_str(), word.span)).chain(options) {
            match Flag::named(name, self.options.rules) {
                Ok(flag) => flags.push(flag),
                Err(error) => faults.push(ProgramError::Pragma { error, span, others: Vec::new() }),
            }
        }
        flags
    }

    fn cpp(&self, package: &Package, build: &Build, links: &Links) -> cpp::Setup {
        let (name, version) = (package.description.name, &package.description.version);
        let mut macros = cpp::compiler_macros(package.catalog.ghc_version());
        for (name, version) in links.versions.iter().chain([&(name, version.clone())]) {
            cpp::version_macros(&mut macros, name.as_str(), version);
        }
        macros.set(&format!("CURRENT_PACKAGE_VERSION=\"{version}\""));
        macros.set(&format!("CURRENT_PACKAGE_KEY=\"{name}-{version}-inplace\""));
        macros.set(&format!("CURRENT_COMPONENT_ID=\"{name}-{version}-inplace\""));
        let folders =
            build.include_folders.iter().map(|it| joined(&package.folder, it.text.as_str()));
        let mut setup = cpp::Setup { macros, include_path: folders.collect() };
        for option in build.cpp_options.iter().chain(&build.ghc_options) {
            setup.obey(option.text.as_str(), &package.folder);
        }
        setup.include_path.push(package.folder.clone());
        let mut installed = Vec::new();
        for used in &links.used {
            match &used.library {
                Library::Installed(place) => installed.push(*place),
                Library::Local(library) => {
                    let inherited = library.cpp.include_path.iter();
                    let inherited = inherited.filter(|it| !setup.include_path.contains(it));
                    let inherited: Vec<_> = inherited.cloned().collect();
                    setup.include_path.extend(inherited);
                }
            }
        }
        setup.include_path.extend(package.catalog.include_dirs(&installed));
        setup
    }
}

impl Package {
    pub(super) fn source_folders(&self, build: &Build) -> Vec<std::path::PathBuf> {
        match build.source_folders.as_slice() {
            [] => vec![self.folder.clone()],
            folders => folders.iter().map(|it| joined(&self.folder, it.text.as_str())).collect(),
        }
    }
}

/// `-main-is` names a module, a function, or both.
fn entry(options: &[Symbol]) -> (Symbol, Symbol) {
    let given = options.windows(2).rfind(|pair| pair[0].as_str() == "-main-is");
    let name = given.map_or("main", |pair| pair[1].as_str());
    let (module, function) = match name.rsplit_once('.').unwrap_or(("Main", name)) {
        (_, last) if last.starts_with(char::is_uppercase) => (name, "main"),
        parts => parts,
    };
    (Symbol::new(module), Symbol::new(function))
}
