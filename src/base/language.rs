//! Dialects. A dialect is a library and a set of switches, and this file holds the switches.

use super::extension::{CONTRADICTIONS, Edition, Extension};
use std::fmt;

/// Which Haskell a program is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// The revised Haskell 98 Report, with its Prelude and libraries.
    Haskell98,
    /// Haskell 2010 as GHC 9.0 reads it, with the Prelude of base 4.15.
    Modern,
}

impl Dialect {
    pub fn name(self) -> &'static str {
        match self {
            Dialect::Haskell98 => "haskell98",
            Dialect::Modern => "modern",
        }
    }

    pub(crate) fn other(self) -> Dialect {
        match self {
            Dialect::Haskell98 => Dialect::Modern,
            Dialect::Modern => Dialect::Haskell98,
        }
    }

    /// The extensions that are on from the start.
    fn extensions(self) -> impl Iterator<Item = Extension> {
        let edition = match self {
            Dialect::Haskell98 => Edition::Haskell98,
            Dialect::Modern => Edition::Haskell2010,
        };
        edition.extensions()
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

/// An extension turned on (`-X LambdaCase`) or off (`-X NoImplicitPrelude`).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Switch {
    pub extension: Extension,
    pub on: bool,
}

impl Switch {
    /// Reads `Name` or `NoName`. `custom` lists the extensions of another crate's rules.
    pub fn named(name: &str, custom: &[&'static str]) -> Option<Switch> {
        let find = |name: &str| {
            let own = custom.iter().find(|known| **known == name);
            Extension::named(name).or(own.map(|known| Extension::Custom(known)))
        };
        match find(name) {
            Some(extension) => Some(Switch { extension, on: true }),
            None => Some(Switch { extension: find(name.strip_prefix("No")?)?, on: false }),
        }
    }
}

/// The language of one module: a dialect, and the extensions that are on.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Language {
    pub dialect: Dialect,
    edition: Option<Edition>,
    is_for_signatures: bool,
    /// Sorted, so that equal languages compare equal.
    enabled: Vec<Extension>,
    /// The same for the shipped extensions, by row. The lexer asks at almost every token.
    rows: [bool; Extension::ALL.len()],
}

impl Language {
    pub fn new(dialect: Dialect) -> Self {
        let rows = [false; Extension::ALL.len()];
        let mut language = Language {
            dialect,
            edition: None,
            is_for_signatures: false,
            enabled: Vec::new(),
            rows,
        };
        dialect.extensions().for_each(|extension| language.put(extension, true));
        language
    }

    /// The language of signature-only modules, which may describe any library. PolyKinds is off,
    /// so that `data Queue a` takes an ordinary type.
    pub(crate) fn for_signatures(dialect: Dialect) -> Self {
        use Extension::*;
        let mut language = Language { is_for_signatures: true, ..Language::new(dialect) };
        let classes = [
            FunctionalDependencies,
            FlexibleInstances,
            FlexibleContexts,
            UndecidableInstances,
            UndecidableSuperClasses,
            QuantifiedConstraints,
            DefaultSignatures,
            StandaloneDeriving,
        ];
        let data = [
            EmptyDataDecls,
            EmptyDataDeriving,
            DatatypeContexts,
            ExistentialQuantification,
            GADTs,
            DuplicateRecordFields,
            PatternSynonyms,
            RoleAnnotations,
            UnliftedNewtypes,
            UnliftedDatatypes,
            TypeData,
        ];
        let types = [
            ImpredicativeTypes,
            LiberalTypeSynonyms,
            TypeOperators,
            TypeApplications,
            AllowAmbiguousTypes,
            ConstraintKinds,
            TypeFamilyDependencies,
            ImplicitParams,
            MagicHash,
            UnboxedTuples,
            UnboxedSums,
            PackageImports,
        ];
        for extension in classes.into_iter().chain(data).chain(types).chain([CUSKs]) {
            language.set(Switch { extension, on: true });
        }
        language
    }

    pub(crate) fn is_for_signatures(&self) -> bool {
        self.is_for_signatures
    }

    /// The names of the editions.
    pub fn editions() -> impl Iterator<Item = &'static str> {
        Edition::ALL.iter().map(|edition| edition.name())
    }

    /// Whether GHC 9.6 is the model where it differs from GHC 9.0.
    pub fn follows_ghc_9_6(&self) -> bool {
        matches!(self.edition, Some(Edition::Ghc2021 | Edition::Ghc2024))
    }

    /// Replaces the dialect's switches by those of an edition. The library stays.
    pub(crate) fn set_edition(&mut self, name: &str) {
        let Some(edition) = Edition::named(name) else { return };
        if (self.dialect, edition) == (Dialect::Haskell98, Edition::Haskell98) {
            return;
        }
        self.edition = Some(edition);
        self.dialect.extensions().for_each(|extension| self.put(extension, false));
        edition.extensions().for_each(|extension| self.put(extension, true));
        // GHC's Haskell 98 only warns about a pattern guard.
        self.put(Extension::PatternGuards, true);
    }

    #[inline]
    pub fn has(&self, extension: Extension) -> bool {
        extension.row().map_or_else(|| self.enabled.contains(&extension), |row| self.rows[row])
    }

    pub fn extensions(&self) -> &[Extension] {
        &self.enabled
    }

    /// Applies a switch. As in GHC, switching off leaves on what the extension implied.
    pub fn set(&mut self, switch: Switch) {
        self.put(switch.extension, switch.on);
        if switch.on {
            for &extension in switch.extension.implies() {
                self.set(Switch { extension, on: true });
            }
            switch.extension.denies().iter().for_each(|denied| self.put(*denied, false));
        }
    }

    fn put(&mut self, extension: Extension, on: bool) {
        match (self.enabled.binary_search(&extension), on) {
            (Err(place), true) => self.enabled.insert(place, extension),
            (Ok(place), false) => drop(self.enabled.remove(place)),
            _ => {}
        }
        extension.row().into_iter().for_each(|row| self.rows[row] = on);
    }

    /// Two extensions that are on and cannot both be.
    pub fn contradiction(&self) -> Option<(Extension, Extension)> {
        CONTRADICTIONS.iter().copied().find(|&(one, other)| self.has(one) && self.has(other))
    }
}
