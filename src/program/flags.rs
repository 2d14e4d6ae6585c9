//! The words of `LANGUAGE` pragmas and `-X` options, and the language that they add up to.

use crate::base::{Dialect, Extension, Language, Switch};
use crate::classes::RuleSet;

/// GHC's extensions that change the type of no program that we can parse.
const HARMLESS: &str = "AutoDeriveTypeable CUSKs MonadFailDesugaring MonoPatBinds RelaxedPolyRec \
    Safe StarIsType Strict StrictData TraditionalRecordSyntax Trustworthy Unsafe";

/// The rest of GHC's. Switching off one that is off anyway is harmless.
const UNSUPPORTED: &str = "AlternativeLayoutRule AlternativeLayoutRuleTransitional ApplicativeDo \
    Arrows BlockArguments CApiFFI CPP ConstraintKinds DataKinds DeepSubsumption DeriveAnyClass \
    DeriveDataTypeable DeriveGeneric DeriveLift DerivingStrategies DerivingVia \
    DisambiguateRecordFields DoRec DuplicateRecordFields ExplicitNamespaces GADTSyntax GADTs \
    GHC2021 GHC2024 GHCForeignImportPrim HexFloatLiterals ImplicitParams ImpredicativeTypes \
    InterruptibleFFI JavaScriptFFI LexicalNegation LiberalTypeSynonyms LinearTypes \
    MagicHash MonadComprehensions \
    NamedWildCards NegativeLiterals NoFieldSelectors NoStarIsType NoTraditionalRecordSyntax \
    NumDecimals OverloadedLabels OverloadedLists OverloadedRecordDot PackageImports \
    ParallelArrays ParallelListComp PartialTypeSignatures PatternSynonyms PolyKinds \
    PostfixOperators QualifiedDo QuasiQuotes RebindableSyntax RecursiveDo RelaxedLayout \
    RoleAnnotations StandaloneKindSignatures StaticPointers TemplateHaskell TemplateHaskellQuotes \
    TransformListComp TypeAbstractions TypeData TypeFamilies TypeFamilyDependencies TypeInType \
    UnboxedSums UnboxedTuples UnliftedFFITypes UnliftedNewtypes ViewPatterns";

/// Why an extension cannot be switched on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExtensionError {
    /// GHC has this extension, and `entail` does not.
    #[error("the extension `{0}` is not supported")]
    Unsupported(String),
    /// Nothing has this name. The nearest name follows, if one is near.
    #[error("there is no extension `{}`{}", .0, suggestion(.1.as_deref()))]
    Unknown(String, Option<String>),
    /// The two choose instances in different ways.
    #[error("the extensions `{0}` and `{1}` contradict each other")]
    Contradiction(Extension, Extension),
}

fn suggestion(nearest: Option<&str>) -> String {
    nearest.map(|name| format!("; did you mean `{name}`?")).unwrap_or_default()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    /// `Haskell98` or `Haskell2010`: the switches of that dialect, but not its library.
    Edition(Dialect),
    Switch(Switch),
    Harmless,
}

impl Flag {
    pub fn named(name: &str, rules: RuleSet) -> Result<Flag, ExtensionError> {
        let among = |list: &str, name: &str| list.split(' ').any(|known| known == name);
        let positive = name.strip_prefix("No").unwrap_or(name);
        match (name, Switch::named(name, rules.custom_extensions())) {
            (_, Some(switch)) => Ok(Flag::Switch(switch)),
            ("Haskell98", _) => Ok(Flag::Edition(Dialect::Haskell98)),
            ("Haskell2010", _) => Ok(Flag::Edition(Dialect::Modern)),
            _ if among(UNSUPPORTED, name) => Err(ExtensionError::Unsupported(name.to_owned())),
            _ if among(HARMLESS, positive) || among(UNSUPPORTED, positive) => Ok(Flag::Harmless),
            _ => Err(ExtensionError::Unknown(name.to_owned(), nearest(name, rules))),
        }
    }
}

fn nearest(name: &str, rules: RuleSet) -> Option<String> {
    let shipped = Extension::ALL.iter().map(|extension| extension.name());
    let known = shipped.chain(rules.custom_extensions().iter().copied());
    let name = name.to_lowercase();
    known
        .flat_map(|known| [known.to_owned(), format!("No{known}")])
        .filter(|known| known.len().abs_diff(name.len()) <= 3)
        .map(|known| (strsim::osa_distance(&name, &known.to_lowercase()), known))
        .min()
        .and_then(|(distance, known)| (distance <= 3).then_some(known))
}

/// `base` with `flags` applied. As in GHC, the last edition comes first, wherever it stands.
pub fn language(mut base: Language, flags: &[Flag]) -> Language {
    let edition = flags.iter().rev().find_map(|flag| match flag {
        Flag::Edition(edition) => Some(*edition),
        _ => None,
    });
    if let Some(edition) = edition.filter(|&edition| edition != base.dialect) {
        for (dialect, on) in [(base.dialect, false), (edition, true)] {
            for &extension in Language::new(dialect).extensions() {
                base.set(Switch { extension, on });
            }
        }
        if edition == Dialect::Haskell98 {
            // GHC's Haskell 98 has the one, and only warns about the other.
            base.set(Switch { extension: Extension::NondecreasingIndentation, on: true });
            base.set(Switch { extension: Extension::PatternGuards, on: true });
        }
    }
    for flag in flags {
        if let Flag::Switch(switch) = flag {
            base.set(*switch);
        }
    }
    base
}
