//! Checks the modules of one program in one dialect, each after those that it imports.

use super::discover::{Target, Unit};
use super::module::Imports;
use super::order::Waves;
use super::parse::Draft;
use super::shipped::Shipped;
use super::{Attention, Fault, Module, Options, ProgramError};
use crate::base::{Dialect, ModuleId, Symbol, map_in_parallel};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::sync::Arc;

/// How much of the shipped modules a check loads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// What the program mentions: enough for a verdict, and the quickest start.
    Mentioned,
    /// All of it, as suggestions, fixes and queries need.
    Whole,
}

/// The modules of a program, by the index of their unit.
pub type Checked = BTreeMap<usize, Arc<Module>>;

pub struct Program<'a> {
    pub units: &'a [Unit],
    pub waves: Waves,
    pub options: &'a Options,
}

impl Program<'_> {
    pub fn members(&self) -> impl Iterator<Item = &Unit> {
        self.waves.iter().flatten().map(|&index| &self.units[index])
    }

    pub fn shipped_imports(&self) -> impl Iterator<Item = (&Unit, Symbol)> {
        self.members().flat_map(|unit| {
            let shipped = unit.imports.iter().filter(|(_, to)| matches!(to, Target::Shipped));
            shipped.map(move |(module, _)| (unit, module.text))
        })
    }

    /// `tick` is called after each module.
    pub fn check(&self, dialect: Dialect, reach: Reach, tick: &(dyn Fn() + Sync)) -> Checked {
        let drafts =
            map_in_parallel(self.members().collect(), |it| it.draft(dialect, self.options));
        let shipped = self.shipped(dialect, reach, &drafts);
        let mut pending = self.ids().into_iter().zip(drafts);
        let (mut checked, earlier) = (Checked::new(), self.earlier());
        for wave in &self.waves {
            let jobs = wave.iter().copied().zip(&mut pending).collect();
            let done = map_in_parallel(jobs, |(index, (id, mut draft))| {
                if let Some(module) = earlier.get(&id) {
                    return (index, Arc::clone(module));
                }
                let imports = self.imports(&self.units[index], &mut draft, &shipped, &checked);
                let module = Module::check(id, draft, imports, self.options, Attention::default());
                tick();
                (index, Arc::new(module))
            });
            checked.extend(done);
        }
        checked
    }

    /// The modules that a REPL has already. Checked again, their instances would be there twice.
    fn earlier(&self) -> FxHashMap<ModuleId, &Arc<Module>> {
        let has_files = self.waves.len() > 1;
        let outer =
            self.members().filter_map(|unit| unit.file.outer.as_ref().filter(|_| has_files));
        let below = outer.flat_map(|outer| outer.below().chain([outer]));
        below.map(|module| (module.id, module)).collect()
    }

    fn shipped(&self, dialect: Dialect, reach: Reach, drafts: &[Draft]) -> Shipped {
        let wanted = self.shipped_imports().map(|(_, module)| module);
        if reach == Reach::Whole || drafts.iter().any(Draft::exports_an_import) {
            return Shipped::whole(dialect, wanted);
        }
        let mentions: FxHashSet<Symbol> =
            drafts.iter().flat_map(|draft| &draft.mentions).copied().collect();
        Shipped::sliced(dialect, wanted, &mentions)
    }

    /// An id for each member. Namesakes under different roots may meet in one importer, so the
    /// later ones get primes.
    fn ids(&self) -> Vec<ModuleId> {
        let mut namesakes: FxHashMap<Symbol, usize> = FxHashMap::default();
        let id = |unit: &Unit| {
            let earlier = namesakes.entry(unit.name).or_default();
            let primes = if unit.name.as_str() == "Main" { 0 } else { *earlier };
            *earlier += 1;
            ModuleId::user(Symbol::new(&format!("{}{}", unit.name, "'".repeat(primes))))
        };
        self.members().map(id).collect()
    }

    /// Also adds the faults of the imports to `draft`.
    fn imports(
        &self,
        unit: &Unit,
        draft: &mut Draft,
        shipped: &Shipped,
        done: &Checked,
    ) -> Imports {
        let mut imports = Imports::default();
        imports.unnamed.extend(unit.file.outer.clone().or_else(|| shipped.prelude()));
        for &(module, ref target) in &unit.imports {
            let found = match target {
                Target::Unit(index) => done.get(index).filter(|it| !it.file.is_unusable).cloned(),
                Target::Shipped => shipped.get(module.text),
                Target::Broken(_) => None,
            };
            let error = match target {
                Target::Shipped if found.is_none() => {
                    let searched = [std::slice::from_ref(&unit.root), &self.options.import_path];
                    let (dialect, searched) = (draft.language.dialect, searched.concat());
                    Some(ProgramError::MissingModule { module, dialect, searched })
                }
                Target::Broken(error) => error.clone(),
                _ => None,
            };
            draft.faults.extend(error.map(Fault::Program));
            imports.named.insert(module.text, found);
        }
        imports
    }
}
