//! Checks the modules of one program in one reading, each after those that it imports.

use super::guess::{Guess, Reading, is_cheap};
use super::imports::Imports;
use super::libraries::Libraries;
use super::memory::{Recall, Remembered};
use super::parse::{Draft, Import};
use super::search::is_boot;
use super::shipped::Needs;
use super::unit::{Home, Target, Unit};
use super::{Attention, Fault, Module, Options, ProgramError};
use crate::base::{
    Board, Dialect, ModuleId, Symbol, map_in_parallel, map_in_parallel_if, when_ready,
};
use crate::library::Catalog;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

/// The search for fixes has used up its budget long before this many modules.
const MOST_ADVISED: usize = 16;

/// How much of the libraries a check loads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// What the program mentions: enough for a verdict, and the quickest start.
    Mentioned,
    /// All of it, as suggestions, fixes and queries need.
    Whole,
}

/// The modules of a program, by the index of their unit.
pub type Checked = BTreeMap<usize, Arc<Module>>;

enum Outcome {
    Finished(Remembered),
    /// Its importers have had only this interface of it, and it only those of its imports.
    Early {
        module: Box<Module>,
        interface: Arc<Module>,
    },
}

pub struct Program<'a> {
    pub units: &'a [Unit],
    /// Each comes after those that it imports.
    pub order: Vec<usize>,
    /// `None` for the shipped modules of a dialect.
    pub catalog: Option<Arc<Catalog>>,
    pub options: &'a Options,
}

impl Program<'_> {
    pub fn members(&self) -> impl Iterator<Item = &Unit> {
        self.order.iter().map(|&index| &self.units[index])
    }

    fn outer(&self) -> Option<&Arc<Module>> {
        self.members().find_map(|unit| unit.file.outer.as_ref())
    }

    /// `tick` is called after each module.
    pub fn check(&self, reading: Reading, reach: Reach, tick: &(dyn Fn() + Sync)) -> Checked {
        let memory = self.options.memory.as_deref().filter(|_| self.outer().is_none());
        let recall = memory.map(|memory| memory.recall(self, reading, reach)).unwrap_or_default();
        let (ids, earlier) = (self.ids(), self.earlier());
        let jobs: Vec<(&Unit, ModuleId)> = self.members().zip(ids).collect();
        let needs_parsing = self.members().any(|unit| !unit.has_draft_for(reading));
        let drafts = map_in_parallel_if(needs_parsing, jobs.clone(), |(unit, id)| {
            let is_new = recall.module(unit, id).is_none() && !earlier.contains_key(&key(unit, id));
            is_new.then(|| unit.draft(reading, self.options))
        });
        let libraries = self.libraries(&recall, &drafts, reading.dialect(), reach);
        let drafts: Vec<_> = drafts.into_iter().map(Mutex::new).collect();

        let places: FxHashMap<usize, usize> = self.order.iter().copied().zip(0..).collect();
        let needs =
            self.members().map(|unit| unit.imported_units().map(|it| places[&it]).collect());
        // An editor has to see the whole of a module before it can tell what importers get.
        let may_hurry = self.options.memory.is_none() && self.outer().is_none() && jobs.len() > 1;
        let outcomes =
            when_ready(&needs.collect::<Vec<_>>(), |place, board: &Board<Arc<Module>>| {
                let (unit, id) = jobs[place];
                let finished = |result: Remembered| {
                    board.post(result.shown.clone());
                    Outcome::Finished(result)
                };
                if let Some(module) = earlier.get(&key(unit, id)) {
                    return finished(Remembered::new(unit, Arc::clone(module), None));
                }
                let shown = |index| board.posted_by(places[&index]).cloned();
                let (imports, faults) = self.imports(unit, &libraries, reading.dialect(), shown);
                let old = recall.module(unit, id).filter(|it| it.module.imports.are_same(&imports));
                let draft = || {
                    let draft = drafts[place].lock().unwrap_or_else(PoisonError::into_inner).take();
                    let mut draft = draft.unwrap_or_else(|| unit.draft(reading, self.options));
                    draft.faults.extend(faults.into_iter().map(Fault::Program));
                    draft
                };
                let outcome = match old {
                    Some(old) => finished(old.clone()),
                    None if may_hurry => self.check_early(id, draft(), imports, board),
                    None => {
                        let module =
                            Module::check(id, draft(), imports, self.options, Attention::default());
                        finished(Remembered::new(
                            unit,
                            Arc::new(module),
                            recall.any_version(unit, id),
                        ))
                    }
                };
                tick();
                outcome
            });
        let results = self.joined(outcomes);
        let modules = results.iter().map(|result| result.module.clone());
        let checked = self.order.iter().copied().zip(modules).collect();
        memory
            .into_iter()
            .for_each(|it| it.keep(self, (reading, reach), recall.with(&libraries, &results)));
        checked
    }

    /// Lets importers start once the types of the module's exports are known.
    fn check_early(
        &self,
        id: ModuleId,
        draft: Draft,
        imports: Imports,
        board: &Board<Arc<Module>>,
    ) -> Outcome {
        let posted = OnceCell::new();
        let post = |interface| board.post(Arc::clone(posted.get_or_init(|| Arc::new(interface))));
        let attention = Attention { on_interface: Some(&post), ..Attention::default() };
        let module = Box::new(Module::check(id, draft, imports, self.options, attention));
        let interface = posted.into_inner().unwrap_or_else(|| Arc::new(module.interface()));
        board.post(interface.clone());
        Outcome::Early { module, interface }
    }

    /// Gives each module its whole imports in place of their interfaces.
    fn joined(&self, outcomes: Vec<Outcome>) -> Vec<Remembered> {
        // The interfaces are kept, so that no address comes to stand for two modules.
        let mut wholes = FxHashMap::<*const Module, [Arc<Module>; 2]>::default();
        let finish = |(unit, outcome)| match outcome {
            Outcome::Finished(result) => result,
            Outcome::Early { mut module, interface } => {
                module.imports.replace(|it| Some(wholes.get(&Arc::as_ptr(it))?[0].clone()));
                let module = Arc::<Module>::from(module);
                wholes.insert(Arc::as_ptr(&interface), [module.clone(), interface]);
                Remembered::new(unit, module, None)
            }
        };
        self.members().zip(outcomes).map(finish).collect()
    }

    /// Checks the faulty modules again with all that their libraries export, from which
    /// suggestions and fixes are drawn. The others stay as they are.
    pub fn widen_for_advice(&self, Guess { reading, checked, .. }: &mut Guess) {
        let is_faulty =
            |it: &(&usize, &Arc<Module>)| !it.1.faults.is_empty() && !it.1.file.is_unusable;
        let faulty: Vec<_> =
            checked.iter().filter(is_faulty).map(|(index, it)| (*index, it.clone())).collect();
        let Some((_, first)) = faulty.first() else { return };
        let dialect = reading.dialect();
        if !Libraries::can_grow(self.catalog.as_ref(), dialect) {
            if is_cheap(checked.values()) {
                *checked = self.check(*reading, Reach::Whole, &|| ());
            }
            return;
        }
        let is_affordable = |count: &usize| is_cheap(faulty[..*count].iter().map(|it| &it.1));
        let count = (1..=faulty.len().min(MOST_ADVISED)).take_while(is_affordable).count();
        if count == 0 {
            return;
        }
        let draft = |&(index, _): &(usize, _)| self.units[index].draft(*reading, self.options);
        let drafts = map_in_parallel(faulty[..count].iter().collect(), draft);
        let wanted = faulty[..count].iter().flat_map(|(index, _)| &self.units[*index].imports);
        let (earlier, needs) =
            (first.imports.libraries.as_ref(), Needs::of(drafts.iter(), Reach::Whole));
        let libraries = Libraries::load(
            earlier,
            (self.catalog.as_ref(), dialect),
            wanted,
            &needs,
            self.options,
        );
        let again =
            map_in_parallel(faulty.iter().zip(drafts).collect(), |((index, old), mut draft)| {
                let done = |index| checked.get(&index).cloned();
                let (imports, faults) =
                    self.imports(&self.units[*index], &libraries, dialect, done);
                draft.faults.extend(faults.into_iter().map(Fault::Program));
                (
                    *index,
                    Arc::new(Module::check(
                        old.id,
                        draft,
                        imports,
                        self.options,
                        Attention::default(),
                    )),
                )
            });
        checked.extend(again);
    }

    /// The modules that a REPL has already. Checked again, their instances would be there twice.
    fn earlier(&self) -> FxHashMap<(ModuleId, bool), &Arc<Module>> {
        let outer = self.outer().filter(|_| self.order.len() > 1);
        let below = outer.into_iter().flat_map(|outer| outer.below().chain([outer]));
        below.map(|module| ((module.id, module.is_boot()), module)).collect()
    }

    fn libraries(
        &self,
        recall: &Recall,
        drafts: &[Option<Draft>],
        dialect: Dialect,
        reach: Reach,
    ) -> Libraries {
        let earlier = self.outer().and_then(|outer| outer.imports.libraries.as_ref());
        let wanted = self.members().flat_map(|unit| &unit.imports);
        let reach = if self.may_export_namesakes(drafts) { Reach::Whole } else { reach };
        let needs = Needs::of(drafts.iter().flatten(), reach);
        let kind = (self.catalog.as_ref(), dialect);
        Libraries::load(earlier.or(recall.libraries.as_ref()), kind, wanted, &needs, self.options)
    }

    /// Whether names that the program never mentions could clash in a list of exports.
    fn may_export_namesakes(&self, drafts: &[Option<Draft>]) -> bool {
        let own: FxHashSet<Symbol> = self.members().map(|unit| unit.name).collect();
        let lists = || drafts.iter().flatten().map(Draft::passed_on);
        let libraries: FxHashSet<Symbol> =
            lists().flatten().filter(|it| !own.contains(it)).collect();
        libraries.len() > 1 && lists().any(|list| list.count() > 1)
    }

    /// An id for each member. Namesakes under different roots may meet in one importer, so the
    /// later ones get primes.
    fn ids(&self) -> Vec<ModuleId> {
        let mut namesakes: FxHashMap<(Symbol, bool), usize> = FxHashMap::default();
        let id = |unit: &Unit| {
            let component = unit.component().filter(|_| unit.file.outer.is_none());
            let is_main = unit.name.as_str() == "Main";
            if let Some(component) = component {
                return component.module_id(unit.name);
            }
            let earlier = namesakes.entry((unit.name, is_boot(&unit.file.path))).or_default();
            let primes = if is_main { 0 } else { *earlier };
            *earlier += 1;
            ModuleId::user(Symbol::new(&format!("{}{}", unit.name, "'".repeat(primes))))
        };
        self.members().map(id).collect()
    }

    fn imports(
        &self,
        unit: &Unit,
        libraries: &Libraries,
        dialect: Dialect,
        done: impl Fn(usize) -> Option<Arc<Module>>,
    ) -> (Imports, Vec<ProgramError>) {
        let (mut imports, mut faults) = (Imports::default(), Vec::new());
        imports.unnamed.extend(unit.file.outer.clone().or_else(|| libraries.prelude()));
        imports.libraries = Some(libraries.clone());
        let searched = || match &unit.home {
            Home::Root(root) => [std::slice::from_ref(root), &self.options.import_path].concat(),
            Home::Component(component) => component.source_folders.clone(),
        };
        for link in &unit.imports {
            let (import, target): &(Import, Target) = link;
            let found = match target {
                Target::Unit(index) => done(*index).filter(|it| !it.file.is_unusable),
                _ => libraries.module(link, dialect, searched).map_err(|it| faults.extend(it)).ok(),
            };
            let is_unseen = unit.component().is_some() || matches!(target, Target::Unit(_));
            imports.has_gaps |= found.as_ref().map_or(is_unseen, |it| it.imports.has_gaps);
            imports.add(*import, found);
        }
        (imports, faults)
    }
}

fn key(unit: &Unit, id: ModuleId) -> (ModuleId, bool) {
    (id, is_boot(&unit.file.path))
}
