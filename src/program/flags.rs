//! The words of `LANGUAGE` pragmas and `-X` options, and the language that they add up to.

use crate::base::{Extension, Language, Switch};
use crate::classes::RuleSet;

/// GHC's extensions that change the type of no program that we can parse.
const HARMLESS: &str = "AlternativeLayoutRule AlternativeLayoutRuleTransitional \
    AutoDeriveTypeable ExtendedLiterals JavaScriptFFI ListTuplePuns MonadFailDesugaring \
    MonoPatBinds MultilineStrings NamedDefaults OrPatterns ParallelArrays RelaxedLayout \
    RelaxedPolyRec RequiredTypeArguments Safe Trustworthy Unsafe";

/// The rest of GHC's, which give ordinary syntax another meaning.
const UNSUPPORTED: &str = "NoListTuplePuns OverloadedRecordUpdate";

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
    /// An edition, by its name.
    Edition(&'static str),
    Switch(Switch),
    Harmless,
}

impl Flag {
    pub fn named(name: &str, rules: RuleSet) -> Result<Flag, ExtensionError> {
        let among = |list: &str, name: &str| list.split(' ').any(|known| known == name);
        let positive = name.strip_prefix("No").unwrap_or(name);
        match (name, Switch::named(name, rules.custom_extensions())) {
            (_, Some(switch)) => Ok(Flag::Switch(switch)),
            _ if let Some(edition) = Language::editions().find(|it| *it == name) => {
                Ok(Flag::Edition(edition))
            }
            _ if among(UNSUPPORTED, name) => Err(ExtensionError::Unsupported(name.to_owned())),
            _ if among(HARMLESS, positive) || among(UNSUPPORTED, positive) => Ok(Flag::Harmless),
            _ => Err(ExtensionError::Unknown(name.to_owned(), nearest(name, rules))),
        }
    }

    pub fn is_edition(&self) -> bool {
        matches!(self, Flag::Edition(_))
    }
}

fn nearest(name: &str, rules: RuleSet) -> Option<String> {
    let shipped = Extension::ALL.iter().map(|extension| extension.name());
    let shipped = shipped.chain(Language::editions());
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
    edition.into_iter().for_each(|edition| base.set_edition(edition));
    for flag in flags {
        if let Flag::Switch(switch) = flag {
            base.set(*switch);
        }
    }
    base
}
