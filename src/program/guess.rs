//! The choice of a dialect for a program that was given none.

use super::schedule::{Checked, Program, Reach};
use super::{Fault, Module, ProgramError, Source};
use crate::base::{Dialect, Extension, Span, Symbol};
use crate::{infer, library};
use rustc_hash::FxHashSet;

/// What only `modern` has.
#[derive(Clone, Debug)]
pub enum Need {
    Pragma(Symbol),
    Module(Symbol),
    Extension(Extension),
    Name(String),
    /// On this line.
    Syntax(usize),
}

/// What there is to tell about a guess.
#[derive(Clone, Debug, Default)]
pub struct Choice {
    /// The file that made the program `modern`, and why.
    pub need: Option<(String, Need)>,
    /// It fails in the dialect guessed, and passes in this one.
    pub passes_in: Option<Dialect>,
}

impl Need {
    /// The first fault of syntax or names in `haskell98` that `modern` does not find.
    pub fn between(source: &Source, haskell98: &[Fault], modern: &[Fault]) -> Option<Need> {
        let early = |fault: &&Fault| fault.precedes_types();
        let remaining: FxHashSet<Span> = modern.iter().filter(early).map(Fault::span).collect();
        let cured = haskell98.iter().filter(early).find(|it| !remaining.contains(&it.span()))?;
        Some(match cured {
            Fault::Program(ProgramError::ExtensionOff { extension, .. }) => {
                Need::Extension(*extension)
            }
            Fault::Program(ProgramError::MissingModule { module, .. }) => Need::Module(module.text),
            Fault::Scope(_) => Need::Name(source.slice(cured.span()).to_owned()),
            // A syntax error that only moves is not cured.
            _ if modern.iter().any(|fault| matches!(fault, Fault::Syntax(_))) => return None,
            _ => Need::Syntax(source.region(cured.span()).line),
        })
    }
}

pub fn passes(checked: &Checked) -> bool {
    checked.values().all(|module| module.faults.is_empty())
}

/// Whether checking again only to give better advice is affordable. Counts decide, not the
/// clock, so that the answer is the same on every run.
pub fn is_cheap(checked: &Checked) -> bool {
    let cost = |module: &Module| {
        let bytes = module.file.code().len() as u64;
        bytes + module.work.unification_steps + 10 * module.work.derived_facts
    };
    // The work of building a huge type shows in no count.
    let is_huge = |fault: &Fault| matches!(fault, Fault::Type(error) if matches!(*error.fault, infer::Fault::TypeTooLarge));
    checked.values().map(|module| cost(module)).sum::<u64>() < 4_000_000
        && !checked.values().any(|module| module.faults.iter().any(is_huge))
}

impl Program<'_> {
    /// Checks in the dialect that the program needs. A correct one in `haskell98` is checked once.
    pub fn check_guessing(&self, reach: Reach, tick: &(dyn Fn() + Sync)) -> (Checked, Choice) {
        let need = self.evident_need();
        let dialect = if need.is_some() { Dialect::Modern } else { Dialect::Haskell98 };
        let first = self.check(dialect, reach, tick);
        let mut faults = first.values().flat_map(|module| &module.faults);
        let may_switch = need.is_none() && faults.any(Fault::precedes_types);
        if passes(&first) || !(may_switch || is_cheap(&first)) {
            return (first, Choice { need, passes_in: None });
        }
        let second = self.check(dialect.other(), reach, &|| ());
        if may_switch && let Some(need) = hidden_need(&first, &second) {
            return (second, Choice { need: Some(need), passes_in: None });
        }
        (first, Choice { need, passes_in: passes(&second).then_some(dialect.other()) })
    }

    /// A need that shows in the pragmas or the imports.
    fn evident_need(&self) -> Option<(String, Need)> {
        let mut with_bodies = self.members().filter(|unit| !unit.is_signatures_only());
        let pragma =
            with_bodies.find_map(|it| Some((it, Need::Pragma(it.file.modern_pragma?.text))));
        let is_only_modern = |module: Symbol| {
            library::has_module(Dialect::Modern, module.as_str())
                && !library::has_module(Dialect::Haskell98, module.as_str())
        };
        let (unit, need) = pragma.or_else(|| {
            let (unit, module) = self.shipped_imports().find(|row| is_only_modern(row.1))?;
            Some((unit, Need::Module(module)))
        })?;
        Some((unit.file.source.name.clone(), need))
    }
}

/// A need that shows only when the faults of both dialects are compared.
fn hidden_need(haskell98: &Checked, modern: &Checked) -> Option<(String, Need)> {
    // A missing import excuses unbound names, so their going away would prove nothing.
    let missing = |checked: &Checked| {
        let imports = checked.values().flat_map(|module| module.imports.named.values());
        imports.filter(|import| import.is_none()).count()
    };
    if missing(modern) > missing(haskell98) {
        return None;
    }
    haskell98.values().zip(modern.values()).find_map(|(old, new)| {
        Some((old.source().name.clone(), Need::between(old.source(), &old.faults, &new.faults)?))
    })
}
