//! Dialects. A dialect is a library and a set of switches, and this file holds the switches.

use super::extension::{CONTRADICTIONS, Extension};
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
    fn extensions(self) -> &'static [Extension] {
        use Extension::*;
        match self {
            Dialect::Haskell98 => &[
                ImplicitPrelude,
                MonomorphismRestriction,
                NPlusKPatterns,
                DatatypeContexts,
                // Not in the Report, but Hugs and GHC both read Haskell 98 so, and programs use it.
                NondecreasingIndentation,
            ],
            Dialect::Modern => &[
                ImplicitPrelude,
                MonomorphismRestriction,
                DoAndIfThenElse,
                EmptyDataDecls,
                ForeignFunctionInterface,
                PatternGuards,
            ],
        }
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
    /// Sorted, so that equal languages compare equal.
    enabled: Vec<Extension>,
}

impl Language {
    pub fn new(dialect: Dialect) -> Self {
        let mut enabled = dialect.extensions().to_vec();
        enabled.sort();
        Language { dialect, enabled }
    }

    /// The language of signature-only modules, which may describe any library.
    pub(crate) fn for_signatures(dialect: Dialect) -> Self {
        use Extension::*;
        let mut language = Language::new(dialect);
        for extension in [
            EmptyDataDecls,
            EmptyDataDeriving,
            DatatypeContexts,
            FunctionalDependencies,
            FlexibleInstances,
            FlexibleContexts,
            UndecidableInstances,
            QuantifiedConstraints,
            ExistentialQuantification,
            RankNTypes,
            KindSignatures,
            TypeOperators,
            AllowAmbiguousTypes,
        ] {
            language.set(Switch { extension, on: true });
        }
        language
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.enabled.contains(&extension)
    }

    pub fn extensions(&self) -> &[Extension] {
        &self.enabled
    }

    /// Applies a switch. As in GHC, switching off leaves on what the extension implied.
    pub fn set(&mut self, switch: Switch) {
        match (self.enabled.binary_search(&switch.extension), switch.on) {
            (Err(place), true) => self.enabled.insert(place, switch.extension),
            (Ok(place), false) => drop(self.enabled.remove(place)),
            _ => {}
        }
        if switch.on {
            for &extension in switch.extension.implies() {
                self.set(Switch { extension, on: true });
            }
        }
    }

    /// Two extensions that are on and cannot both be.
    pub fn contradiction(&self) -> Option<(Extension, Extension)> {
        CONTRADICTIONS.iter().copied().find(|&(one, other)| self.has(one) && self.has(other))
    }
}
