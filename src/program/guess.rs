//! The choice of a dialect and an edition for a program that was given none.

use super::options::Guessing;
use super::schedule::{Checked, Program, Reach};
use super::unit::Target;
use super::{Fault, Flag, Module, Note, ProgramError, Source, language};
use crate::base::{Dialect, Extension, Global, Language, Limit, Span, Symbol};
use crate::resolve::{Namespace, ScopeError};
use crate::syntax::ast::{TypeExpr, TypeKind};
use crate::types::{Clash, ClashKind, Has, Kind, Type};
use crate::{infer, library};
use rustc_hash::FxHashSet;
use std::sync::Arc;

const GHC2021: Flag = Flag::Edition("GHC2021");

/// A way to read a program.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Reading {
    In(Dialect),
    /// `modern`, with `GHC2021` for the files that name no edition.
    Ghc2021,
}

impl Reading {
    pub fn dialect(self) -> Dialect {
        match self {
            Reading::In(dialect) => dialect,
            Reading::Ghc2021 => Dialect::Modern,
        }
    }

    pub fn edition(self) -> Option<Flag> {
        (self == Reading::Ghc2021).then_some(GHC2021)
    }
}

/// What only `modern` has.
#[derive(Clone, Debug)]
pub enum Need {
    Pragma(Symbol),
    /// An edition that `-X` names.
    Edition(&'static str),
    Module(Symbol),
    Extension(Extension),
    Name(String),
    /// On this line.
    Syntax(usize),
    /// The earlier reading finds an error in the types on this line.
    Types(usize),
    /// Only `modern` with `GHC2021` has it.
    Ghc2021(Box<Need>),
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
        // A syntax error that only moves is not cured.
        let has_moved = modern.iter().any(|fault| matches!(fault, Fault::Syntax(_)));
        Some(Need::of(source, cured)).filter(|need| !(has_moved && matches!(need, Need::Syntax(_))))
    }

    /// GHC2021 may cure a fault without having the extension that the fault asks for.
    fn of_ghc2021(source: &Source, cured: &Fault) -> Need {
        let edition = language(Language::new(Dialect::Modern), &[GHC2021]);
        Need::Ghc2021(Box::new(match Need::of(source, cured) {
            Need::Extension(it) if !edition.has(it) => {
                Need::Types(source.region(cured.span()).line)
            }
            need => need,
        }))
    }

    fn of(source: &Source, cured: &Fault) -> Need {
        let line = source.region(cured.span()).line;
        match (cured, cured.extension()) {
            (_, Some(extension)) => Need::Extension(extension),
            (Fault::Program(ProgramError::MissingModule { module, .. }), _) => {
                Need::Module(module.text)
            }
            (Fault::Scope(_), _) => Need::Name(source.slice(cured.span()).to_owned()),
            _ if cured.precedes_types() => Need::Syntax(line),
            _ => Need::Types(line),
        }
    }
}

fn faults(checked: &Checked) -> impl Iterator<Item = &Fault> {
    checked.values().flat_map(|module| &module.faults)
}

pub fn passes(checked: &Checked) -> bool {
    faults(checked).next().is_none()
}

/// Whether checking again only to give better advice is affordable. Counts decide, not the
/// clock, so that the answer is the same on every run.
pub fn is_cheap<'a>(mut modules: impl Iterator<Item = &'a Arc<Module>> + Clone) -> bool {
    let cost = |module: &Arc<Module>| {
        let bytes = module.file.code().len() as u64;
        bytes + module.work.unification_steps + 10 * module.work.derived_facts
    };
    modules.clone().map(cost).sum::<u64>() < 4_000_000
        && !modules.any(|module| module.faults.iter().any(is_too_large))
}

/// A huge type, or a search with too many steps, which would be as slow in any other reading.
fn is_too_large(fault: &Fault) -> bool {
    use infer::Fault::{Diverges, TypeTooLarge};
    let Fault::Type(error) = fault else { return false };
    matches!(*error.fault, TypeTooLarge | Diverges { limit: Limit::Subgoals, .. })
}

/// How far short a reading falls. A missing import excuses unbound names, and a fault of syntax
/// or names hides those of types, so the earlier kinds count first.
fn shortfall(checked: &Checked) -> [usize; 3] {
    let imports = checked.values().flat_map(|module| module.imports.named.values());
    let early = faults(checked).filter(|fault| fault.precedes_types());
    [imports.filter(|import| import.is_none()).count(), early.count(), faults(checked).count()]
}

/// Whether every reading finds this fault.
fn is_certain(fault: &Fault) -> bool {
    let is_of_reading = |error: &ProgramError| {
        matches!(error, ProgramError::ExtensionOff { .. } | ProgramError::MissingModule { .. })
    };
    matches!(fault, Fault::Program(error) if !is_of_reading(error))
}

/// GHC2021 brings no module or value into scope, and makes no two type constructors equal.
fn may_gain_by_ghc2021(modern: &Checked) -> bool {
    let is_beyond_cure = |fault: &Fault| match fault {
        Fault::Program(ProgramError::MissingModule { .. }) => true,
        Fault::Scope(ScopeError::Unbound { namespace: Namespace::Value, .. }) => true,
        Fault::Type(error) => match &*error.fault {
            infer::Fault::Mismatch(mismatch) => {
                let is_plain = |part: &Type| part.kind() == Kind::star() && !part.has(Has::RIGID);
                let Clash { kind, parts, .. } = mismatch.clash;
                kind == ClashKind::Different
                    && parts.iter().all(is_plain)
                    && !parts.contains(&Kind::star().0)
            }
            _ => false,
        },
        _ => is_certain(fault),
    };
    faults(modern).any(|fault| fault.extension().is_some() || !is_beyond_cure(fault))
}

pub struct Guess {
    pub reading: Reading,
    pub checked: Checked,
    pub choice: Choice,
}

impl Program<'_> {
    /// Checks in the reading that the program needs. One that passes at first is checked once.
    pub fn check_guessing(&self, reach: Reach, tick: &(dyn Fn() + Sync)) -> Guess {
        let given = self.catalog.as_ref().map(|_| Dialect::Modern).or(self.options.dialect);
        let need = given.is_none().then(|| self.evident_need()).flatten();
        let guessed = if need.is_some() { Dialect::Modern } else { Dialect::Haskell98 };
        let (reading, choice) =
            (Reading::In(given.unwrap_or(guessed)), Choice { need, passes_in: None });
        let mut best = Guess { reading, checked: self.check(reading, reach, tick), choice };
        if best.is_final() {
            return best;
        }
        let is_free = self.options.guessing == Guessing::Freely;
        let may_gain = match reading.dialect() {
            Dialect::Modern => may_gain_by_ghc2021(&best.checked),
            _ => given.is_none() && self.try_modern(&mut best, reach),
        };
        let lacks_edition = self.members().any(|it| !it.file.flags.iter().any(Flag::is_edition));
        if is_free && may_gain && lacks_edition && !best.is_final() {
            best.yield_to(Reading::Ghc2021, self.check(Reading::Ghc2021, reach, &|| ()));
        }
        let is_by_pragma =
            given.is_none() && guessed == Dialect::Modern && self.only_modern_import().is_none();
        if is_free && is_by_pragma && !best.is_final() && is_cheap(best.checked.values()) {
            let older = self.check(Reading::In(Dialect::Haskell98), reach, &|| ());
            best.choice.passes_in = passes(&older).then_some(Dialect::Haskell98);
        }
        best
    }

    /// Tries `modern` after `haskell98`, and says whether `GHC2021` might get further still.
    fn try_modern(&self, best: &mut Guess, reach: Reach) -> bool {
        let is_free = self.options.guessing == Guessing::Freely;
        if !is_free && !faults(&best.checked).any(Fault::precedes_types) {
            return false;
        }
        let reading = Reading::In(Dialect::Modern);
        let checked = self.check(reading, reach, &|| ());
        let may_gain = may_gain_by_ghc2021(&checked);
        match hidden_need(&best.checked, &checked) {
            Some(need) => *best = Guess { reading, checked, choice: need_of(need) },
            None if is_free => best.yield_to(reading, checked),
            None => {}
        }
        may_gain
    }

    fn only_modern_import(&self) -> Option<(String, Need)> {
        let is_only_modern = |module: Symbol| {
            library::has_module(Dialect::Modern, module.as_str())
                && !library::has_module(Dialect::Haskell98, module.as_str())
        };
        self.members().find_map(|unit| {
            let shipped = unit.imports.iter().filter(|(_, to)| matches!(to, Target::Shipped));
            let module =
                shipped.map(|(import, _)| import.module.text).find(|it| is_only_modern(*it))?;
            Some((unit.file.source.name.clone(), Need::Module(module)))
        })
    }

    /// A need that shows in the pragmas, the imports or the options.
    fn evident_need(&self) -> Option<(String, Need)> {
        let mut with_bodies = self.members().filter(|unit| !unit.is_signatures_only());
        let pragma = with_bodies.find_map(|unit| {
            Some((unit.file.source.name.clone(), Need::Pragma(unit.file.modern_pragma?.text)))
        });
        let edition = || {
            let need = Need::Edition(self.options.edition_of_ghc()?);
            Some((self.members().next()?.file.source.name.clone(), need))
        };
        pragma.or_else(|| self.only_modern_import()).or_else(edition)
    }
}

fn need_of(need: (String, Need)) -> Choice {
    Choice { need: Some(need), passes_in: None }
}

impl Guess {
    /// Whether no other reading could get further. None moves a limit.
    fn is_final(&self) -> bool {
        faults(&self.checked).all(is_certain) || faults(&self.checked).any(is_too_large)
    }

    /// Takes the other reading if it gets further. The first fault that it cures is the reason.
    fn yield_to(&mut self, reading: Reading, checked: Checked) {
        if shortfall(&checked) >= shortfall(&self.checked) {
            return;
        }
        let need = self.checked.values().zip(checked.values()).find_map(|(old, new)| {
            let remaining: FxHashSet<Span> = new.faults.iter().map(Fault::span).collect();
            let cured = old.faults.iter().find(|fault| !remaining.contains(&fault.span()))?;
            let need = match reading {
                Reading::Ghc2021 => Need::of_ghc2021(old.source(), cured),
                Reading::In(_) => Need::of(old.source(), cured),
            };
            Some((old.source().name.clone(), need))
        });
        if let Some(need) = need {
            *self = Guess { reading, checked, choice: need_of(need) };
        }
    }

    /// For a program that passes as Haskell 98, its first instance that `modern` refuses: a `Monad`
    /// needs an `Applicative` there, and the Prelude has more instances of `Functor`.
    pub fn outdated_instance(&self) -> Option<Note> {
        if self.reading != Reading::In(Dialect::Haskell98) || !passes(&self.checked) {
            return None;
        }
        let with_bodies = self.checked.values().filter(|module| !module.signatures_only);
        let mut heads =
            with_bodies.flat_map(|it| it.tree.instances.iter().map(move |decl| (it, decl.head())));
        heads.find_map(|(module, head)| {
            let TypeKind::Apply(class, arguments) = &head.kind else { return None };
            let class = constructor(class).filter(|it| it.module.is_library())?.name;
            let is_refused = match class.as_str() {
                "Monad" | "MonadPlus" => true,
                "Functor" => constructor(arguments.first()?)?.module.is_library(),
                _ => false,
            };
            is_refused.then(|| Note::OutdatedInstance {
                place: module.source().place(head.span).to_string(),
                class,
            })
        })
    }
}

fn constructor(ty: &TypeExpr) -> Option<Global> {
    match &ty.without_parens().kind {
        TypeKind::Con(name) => name.global(),
        TypeKind::Apply(head, _) => match &head.without_parens().kind {
            TypeKind::Con(name) => name.global(),
            _ => None,
        },
        _ => None,
    }
}

/// A need that shows only when the faults of both dialects are compared.
fn hidden_need(haskell98: &Checked, modern: &Checked) -> Option<(String, Need)> {
    if shortfall(modern)[0] > shortfall(haskell98)[0] {
        return None;
    }
    haskell98.values().zip(modern.values()).find_map(|(old, new)| {
        Some((old.source().name.clone(), Need::between(old.source(), &old.faults, &new.faults)?))
    })
}
