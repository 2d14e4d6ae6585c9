//! The fields of a component that bear on its types. The others are skipped unread.

use super::values::{Dependency, Mixin, Reexport, boolean};
use super::{CabalError, Text};
use crate::syntax::ast::Word;

#[derive(Clone, Default)]
pub struct Build {
    pub is_unbuildable: bool,
    pub source_folders: Vec<Word>,
    pub exposed_modules: Vec<Word>,
    pub other_modules: Vec<Word>,
    /// Modules that the build writes, and that have no source.
    pub generated_modules: Vec<Word>,
    pub reexports: Vec<Reexport>,
    /// Those of Backpack.
    pub signatures: Vec<Word>,
    pub main_file: Option<Word>,
    pub language: Option<Word>,
    pub extensions: Vec<Word>,
    pub dependencies: Vec<Dependency>,
    pub mixins: Vec<Mixin>,
    pub ghc_options: Vec<Word>,
    pub cpp_options: Vec<Word>,
    pub include_folders: Vec<Word>,
}

impl Build {
    pub(super) fn read(&mut self, text: Text, name: &str, value: &str) -> Result<(), CabalError> {
        match name.to_lowercase().as_str() {
            "buildable" => {
                self.is_unbuildable |= !text.whole_of(value, "`True` or `False`", boolean)?;
            }
            "hs-source-dirs" | "hs-source-dir" => self.source_folders.extend(text.tokens(value)?),
            "exposed-modules" | "test-module" => self.exposed_modules.extend(text.modules(value)?),
            "other-modules" => self.other_modules.extend(text.modules(value)?),
            "autogen-modules" => self.generated_modules.extend(text.modules(value)?),
            "reexported-modules" => self.reexports.extend(text.reexports(value)?),
            "signatures" => self.signatures.extend(text.modules(value)?),
            "main-is" => self.main_file = text.tokens(value)?.pop(),
            "default-language" => self.language = text.tokens(value)?.pop(),
            "default-extensions" | "extensions" => self.extensions.extend(text.tokens(value)?),
            "build-depends" => self.dependencies.extend(text.dependencies(value)?),
            "mixins" => self.mixins.extend(text.mixins(value)?),
            "ghc-options" => self.ghc_options.extend(text.options(value)?),
            "cpp-options" => self.cpp_options.extend(text.options(value)?),
            "include-dirs" => self.include_folders.extend(text.tokens(value)?),
            _ => {}
        }
        Ok(())
    }

    pub(super) fn and(mut self, later: &Build) -> Build {
        self.is_unbuildable |= later.is_unbuildable;
        self.source_folders.extend(&later.source_folders);
        self.exposed_modules.extend(&later.exposed_modules);
        self.other_modules.extend(&later.other_modules);
        self.generated_modules.extend(&later.generated_modules);
        self.reexports.extend_from_slice(&later.reexports);
        self.signatures.extend(&later.signatures);
        self.main_file = later.main_file.or(self.main_file);
        self.language = later.language.or(self.language);
        self.extensions.extend(&later.extensions);
        self.dependencies.extend_from_slice(&later.dependencies);
        self.mixins.extend_from_slice(&later.mixins);
        self.ghc_options.extend(&later.ghc_options);
        self.cpp_options.extend(&later.cpp_options);
        self.include_folders.extend(&later.include_folders);
        self
    }

    pub fn modules(&self) -> impl Iterator<Item = &Word> {
        self.exposed_modules.iter().chain(&self.other_modules)
    }
}
