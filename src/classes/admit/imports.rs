//! Finds the instances of families that a module's imports bring together, for the rules to judge.

use crate::base::{Location, Span};
use crate::classes::{Axiom, ClassEnv, Data, Engine, OwnTypes, Violation};
use crate::rules::DeclarationFacts;
use indexmap::IndexSet;
use rustc_hash::FxHashSet;
use std::hash::Hash;

/// The place of an import, and all that it brings.
type Import<'a> = (Span, &'a ClassEnv);

/// An equation of an open family, or an instance of a data family.
trait FamilyInstance<'a>: Copy + Eq + Hash {
    fn declared_in(types: &'a OwnTypes) -> impl Iterator<Item = Self>;
    fn location(self) -> Location;
    /// Those in `env` that it may be at odds with, and itself if it is there.
    fn rivals(self, env: &'a ClassEnv) -> Vec<Self>;
}

impl<'a> FamilyInstance<'a> for Axiom {
    fn declared_in(types: &'a OwnTypes) -> impl Iterator<Item = Self> {
        types.equations.iter().copied().filter(|it| super::judge::is_whole(it.scheme))
    }

    fn location(self) -> Location {
        self.location
    }

    fn rivals(self, env: &'a ClassEnv) -> Vec<Self> {
        let call = self.sides().0;
        match env.families.of(call).filter(|family| !family.is_closed) {
            Some(family) if family.injective.is_empty() => env.families.equations_near(call),
            Some(_) => env.families.equations(call).collect(),
            None => Vec::new(),
        }
    }
}

impl<'a> FamilyInstance<'a> for Data<'a> {
    fn declared_in(types: &'a OwnTypes) -> impl Iterator<Item = Self> {
        types.data_instances()
    }

    fn location(self) -> Location {
        Data::location(self)
    }

    fn rivals(self, env: &'a ClassEnv) -> Vec<Self> {
        env.data.instances(self.head()).collect()
    }
}

/// The pairs that no one import has, each at the later of its two imports. Libraries are taken to
/// agree with each other.
fn pairs<'a, T: FamilyInstance<'a>>(
    all: &'a ClassEnv,
    imports: &[Import<'a>],
) -> Vec<(Span, T, T)> {
    let mut found = IndexSet::new();
    let envs = Vec::from_iter(imports.iter().map(|import| import.1));
    for instance in ClassEnv::beyond_largest(&envs).flat_map(T::declared_in) {
        let is_rival = |other: &T| {
            let modules = [instance, *other].map(|it| it.location().module);
            modules[0] != modules[1] && !modules.iter().all(|module| module.is_library())
        };
        let rivals = Vec::from_iter(instance.rivals(all).into_iter().filter(is_rival));
        if rivals.is_empty() {
            continue;
        }
        let held =
            Vec::from_iter(envs.iter().map(|env| FxHashSet::from_iter(instance.rivals(env))));
        let place = |it: T| {
            imports.iter().zip(&held).filter(|by| by.1.contains(&it)).map(|by| by.0.0).min()
        };
        for other in rivals {
            let have_met = held.iter().any(|it| it.contains(&instance) && it.contains(&other));
            if let (false, Some(own), Some(theirs)) = (have_met, place(instance), place(other)) {
                found.insert(if own < theirs {
                    (theirs, other, instance)
                } else {
                    (own, instance, other)
                });
            }
        }
    }
    found.into_iter().collect()
}

impl Engine {
    /// What the rules make of those pairs. The engine's environment is that of all the imports.
    pub(crate) fn judge_imports(&self, imports: &[Import<'_>]) -> Vec<Violation> {
        let (imports_equation, imports_data) =
            (pairs(&self.classes, imports), pairs(&self.classes, imports));
        if imports_equation.is_empty() && imports_data.is_empty() {
            return Vec::new();
        }
        let lookup = self.lookup(&[]);
        let facts = DeclarationFacts { imports_equation, imports_data, ..Default::default() };
        let facts = self.run_declarations(&lookup, facts);
        Violation::first_of_each(facts.violation, &facts.cured_by)
    }
}
