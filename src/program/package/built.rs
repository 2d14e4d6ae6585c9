//! The interface that a build has left for a module that needs a tool or Template Haskell.
//!
//! It is read as a signature-only module of the component, so the types that it shares with
//! modules checked from source are the same types.

use super::component::Library;
use super::project::matching;
use super::{Component, Provider, folder_of};
use crate::base::Symbol;
use crate::library::ModuleRef;
use crate::program::Options;
use crate::program::search::folders_above;
use indexmap::IndexSet;
use std::path::{Path, PathBuf};

/// What an interface may use, whatever its source had on.
const EXTENSIONS: &str = "Haskell2010, NoCPP, NoRebindableSyntax, NoStrictData, StarIsType, DataKinds, \
    GADTs, MagicHash, PatternSynonyms, PolyKinds, RoleAnnotations, TypeFamilyDependencies, UnboxedTuples";

pub fn is_interface(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "hi")
}

impl Component {
    /// The newest interface of the module that Cabal or Stack has built, and its signatures.
    pub fn built(&self, module: Symbol) -> Option<(PathBuf, String)> {
        let file = format!("{}.hi", module.as_str().replace('.', "/"));
        let modified = |folder: &PathBuf| folder.join(&file).metadata().ok()?.modified().ok();
        let folders = self.build_folders().into_iter().filter(|it| modified(it).is_some());
        let folder = folders.max_by_key(modified)?;
        let signatures = self.catalog.built(&folder, module.as_str())?;
        Some((folder.join(file), with_imports(signatures, module)))
    }

    fn build_folders(&self) -> Vec<PathBuf> {
        let (kind, name) = self.id.split_once(':').unwrap_or(("", ""));
        // A named component has a folder under the first letter of its kind.
        let kind = kind.rsplit('/').next().and_then(|kind| kind.get(..1));
        let part = kind.map(|letter| format!("/{letter}/{name}")).unwrap_or_default();
        let (ghc, package) = (self.catalog.ghc_version(), self.package);
        let cabal = format!("dist-newstyle/build/*/ghc-{ghc}/{package}-{}{part}", self.version);
        let home = folder_of(&self.description);
        let mut found: Vec<_> = folders_above(home).flat_map(|it| matching(&it, &cabal)).collect();
        found
            .extend(Vec::from_iter(found.iter().flat_map(|it| [it.join("noopt"), it.join("opt")])));
        found
            .extend([".stack-work/dist/*/*", "dist"].into_iter().flat_map(|it| matching(home, it)));
        let inside = [format!("build/{name}"), format!("build/{name}/{name}-tmp")];
        found.iter().flat_map(|folder| inside.iter().map(|it| folder.join(it))).collect()
    }

    /// The module that an interface means by `name`, which its source need not be able to import.
    pub fn declarer(&self, name: Symbol, options: &Options) -> Option<Provider> {
        let local = self.dependencies.iter().find_map(|used| match &used.library {
            Library::Local(library) if library.origin(name, options).is_some() => {
                Some(Provider::Local(Some(library.clone()), name))
            }
            _ => None,
        });
        let packages = self.catalog.packages();
        let hiding = packages.iter().position(|it| it.hidden.iter().any(|it| it == name.as_str()));
        let installed = (0..packages.len()).find_map(|package| self.catalog.module(package, name));
        let installed = installed.or(hiding.map(|package| ModuleRef { package, name }));
        let visible = self.providers(name, None, options).pop().map(|(_, provider)| provider);
        visible.or(local).or(installed.map(Provider::Installed))
    }
}

/// Signatures name what is not theirs by the module that declares it, and the Prelude's types
/// without one. This adds the imports that bring those into scope.
fn with_imports(signatures: &str, module: Symbol) -> String {
    let (header, body) = signatures.split_once(") where\n").unwrap_or((signatures, ""));
    let is_in_name = |it: char| it.is_alphanumeric() || "_'.".contains(it);
    // The name of a module qualifies nothing in the header, an import or a string of a `Rep`.
    let mentions = signatures.lines().skip(1).filter(|line| !line.starts_with("import "));
    let code = mentions.flat_map(|line| line.split('"').step_by(2));
    let names = code.flat_map(|part| part.split(|it| !is_in_name(it)));
    let names = names.map(|name| name.trim_start_matches('\''));
    let qualifiers = names.filter(|name| name.starts_with(char::is_uppercase));
    let qualifiers: IndexSet<&str> =
        qualifiers.filter_map(|it| Some(it.rsplit_once('.')?.0)).collect();
    let is_module = |name: &str| name.split('.').all(|part| part.starts_with(char::is_uppercase));
    let others = qualifiers.iter().filter(|name| is_module(name) && **name != module.as_str());
    let imports: String = others.map(|name| format!("import qualified {name}\n")).collect();
    let own = body.lines().flat_map(declared_names).map(|name| Symbol::new(name).prefix_form());
    let own = own.collect::<Vec<_>>().join(", ");
    format!(
        "{{-# SIGNATURES #-}}\n{{-# LANGUAGE {EXTENSIONS} #-}}\n{header}) where\n\
         import Prelude hiding ({own})\nimport Data.Kind (Constraint)\n\
         import Data.String (IsString)\n{imports}{body}"
    )
}

fn declared_names(line: &str) -> Vec<&str> {
    match line.split_once("\t--") {
        Some((_, comment)) => {
            comment.split(';').next().unwrap_or_default().split_whitespace().collect()
        }
        None => {
            Vec::from_iter(line.split_once(" :: ").map(|(name, _)| name.trim_matches(['(', ')'])))
        }
    }
    .into_iter()
    .filter(|name| !name.contains(' '))
    .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_qualifiers_of_names_are_imported() {
        let signatures = "module A.B (\n  f,\n  ) where\nimport Data.Text ()\nimport A.Orphans ()\n\
            f :: C.D.Proxy \"A.B\" -> Int\n";
        let text = with_imports(signatures, Symbol::new("A.B"));
        let qualified =
            Vec::from_iter(text.lines().filter_map(|it| it.strip_prefix("import qualified ")));
        assert_eq!(qualified, ["C.D"]);
        assert!(text.contains("\nimport A.Orphans ()\n"));
    }
}
