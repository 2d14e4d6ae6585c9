//! The test that every fix passes: with it applied, some error is gone and none is new.

use super::budget::{Budget, cost_of};
use crate::base::{Dialect, Extension, ModuleId};
use crate::program::{Attention, Fault, Input, Module, Options, Reach, Run};
use crate::report::{Edit, Proposal};
use crate::resolve::Namespace;
use crate::syntax::ast::FamilyInstance;
use rustc_hash::{FxHashMap, FxHashSet};
use std::mem::{Discriminant, discriminant};
use std::path::Path;
use std::sync::Arc;

/// The work of reading the shipped modules that a program imports, in another dialect.
const LIBRARY_LOAD: u64 = 5_000;

/// What makes a fault the same one before and after an edit: its stage, and where it starts.
type Identity = (Discriminant<Fault>, u32);

fn identity(fault: &Fault) -> Identity {
    (discriminant(fault), fault.span().start)
}

/// A fix that has passed, with the faults that it leaves.
pub(super) struct Verified {
    pub proposal: Proposal,
    left: FxHashSet<Identity>,
    /// The extension that the fault lacked for which it was found.
    extension: Option<Extension>,
}

impl Verified {
    /// A missing extension is not mended by another, which may imply it but allows more.
    pub fn mends(&self, fault: &Fault) -> bool {
        !self.left.contains(&identity(fault))
            && self.extension.zip(fault.extension()).is_none_or(|(one, other)| one == other)
    }

    pub fn faults_left(&self) -> usize {
        self.left.len()
    }
}

/// A faulty module, with all that checking a changed copy of it needs.
pub(super) struct Bench<'a> {
    pub module: &'a Arc<Module>,
    pub options: &'a Options,
    /// The modules that import it, directly or not, each after those that it imports.
    importers: Vec<&'a Module>,
}

impl<'a> Bench<'a> {
    pub fn new(module: &'a Arc<Module>, all: &'a [Arc<Module>], options: &'a Options) -> Self {
        Bench { module, options, importers: importers(module, all) }
    }

    /// The module as it would be with the edits, if the budget allows a check.
    pub fn check(&self, edits: &[Edit], budget: &mut Budget) -> Option<Module> {
        if !budget.can_afford(cost_of(self.module)) {
            return None;
        }
        let text = applied(&self.module.source().text, 0, edits)?;
        let changed = self.module.recheck(text, self.options, Default::default());
        budget.spend(cost_of(&changed));
        Some(changed)
    }

    /// The module as it is, with its trace.
    pub fn traced(&self, budget: &mut Budget) -> Option<Module> {
        let cost = 2 * cost_of(self.module);
        budget.can_afford(cost).then(|| {
            budget.spend(cost);
            self.module.recheck(
                self.module.source().text.to_string(),
                self.options,
                Attention { trace: true, ..Attention::default() },
            )
        })
    }

    pub fn verify(
        &self,
        proposal: Proposal,
        fault: &Fault,
        budget: &mut Budget,
    ) -> Option<Verified> {
        let changed = self.check(&proposal.edits, budget)?;
        self.compare(proposal, fault, &changed).filter(|_| {
            self.keeps_dialect(&changed, budget) && self.spares_importers(changed, budget)
        })
    }

    /// Whether an edit could change the dialect that is guessed, and touch no importer by that.
    pub fn may_become_modern(&self) -> bool {
        self.options.dialect.is_none()
            && self.module.language.dialect == Dialect::Haskell98
            && self.importers.is_empty()
    }

    /// As [`Bench::verify`], but the dialect is guessed again.
    pub fn verify_afresh(
        &self,
        proposal: Proposal,
        fault: &Fault,
        budget: &mut Budget,
    ) -> Option<Verified> {
        let run = self.run(&applied(&self.module.source().text, 0, &proposal.edits)?, budget)?;
        let (changed, imported) = run.members.split_first()?;
        self.compare(proposal, fault, &changed.module)
            .filter(|_| imported.iter().all(|member| member.module.faults.is_empty()))
    }

    fn compare(&self, proposal: Proposal, fault: &Fault, changed: &Module) -> Option<Verified> {
        if may_hide_errors(&proposal.edits, fault, changed) {
            return None;
        }
        let left = self.faults_left(&proposal.edits, changed)?;
        Some(Verified { left, proposal, extension: fault.extension() }).filter(|it| it.mends(fault))
    }

    /// Whether the edits bring no new error to the module.
    pub fn is_harmless(&self, edits: &[Edit], budget: &mut Budget) -> bool {
        self.check(edits, budget).is_some_and(|changed| self.faults_left(edits, &changed).is_some())
    }

    /// The faults of `changed`, as they were known before the edits, unless one is new.
    fn faults_left(&self, edits: &[Edit], changed: &Module) -> Option<FxHashSet<Identity>> {
        let faults = self.module.faults.iter().map(identity);
        let moved = |old: Identity| ((old.0, moved(old.1, edits)), old);
        let before: FxHashMap<Identity, Identity> = faults.map(moved).collect();
        changed.faults.iter().map(|fault| before.get(&identity(fault)).copied()).collect()
    }

    /// Checks `text` in the module's place with all that it imports, if the budget allows.
    fn run(&self, text: &str, budget: &mut Budget) -> Option<Run> {
        // A run that guesses may check each module in both dialects.
        let written = self.module.closure().filter(|module| !module.id.is_library());
        let cost = LIBRARY_LOAD + 2 * written.map(cost_of).sum::<u64>();
        budget.can_afford(cost).then(|| {
            budget.spend(cost);
            Run::of(
                &[Input::text(&self.module.file.path, text)],
                &self.options.forgetful(),
                Reach::Whole,
            )
        })
    }

    /// A first `LANGUAGE` pragma changes the dialect that is guessed, so the text must suit that.
    fn keeps_dialect(&self, changed: &Module, budget: &mut Budget) -> bool {
        let switches = self.options.dialect.is_none()
            && changed.language.dialect == Dialect::Haskell98
            && changed.file.modern_pragma.is_some();
        if !switches {
            return true;
        }
        self.run(&changed.source().text, budget).is_some_and(|run| {
            let faults = run.members.iter().map(|member| member.module.faults.len());
            faults.sum::<usize>() <= changed.faults.len()
        })
    }

    fn spares_importers(&self, changed: Module, budget: &mut Budget) -> bool {
        if self.importers.is_empty() || keeps_declarations(self.module, &changed) {
            return true;
        }
        let mut replaced = FxHashMap::from_iter([(changed.id, Arc::new(changed))]);
        self.importers.iter().all(|importer| {
            if !budget.can_afford(cost_of(importer)) {
                return false;
            }
            let again = importer.against(&replaced, self.options);
            budget.spend(cost_of(&again));
            let known: FxHashSet<Identity> = importer.faults.iter().map(identity).collect();
            let is_spared = again.faults.iter().all(|fault| known.contains(&identity(fault)));
            replaced.insert(again.id, Arc::new(again));
            is_spared
        })
    }
}

/// Only the first type error of a statement or binding is reported. So edits round one that stays
/// may have joined others to it, which then only seem to be gone.
fn may_hide_errors(edits: &[Edit], fault: &Fault, changed: &Module) -> bool {
    let ([first, .., last], Fault::Type(_)) = (edits, fault) else { return false };
    let inside = first.span.start..moved(last.span.end, edits);
    changed
        .faults
        .iter()
        .any(|it| matches!(it, Fault::Type(_)) && inside.contains(&it.span().start))
}

/// Whether the edits changed only bodies, imports and pragmas, and no exported type. The last two
/// are part of the interface, but checking a package's modules again for them would cost the fix.
fn keeps_declarations(old: &Module, new: &Module) -> bool {
    fn heads(module: &Module) -> impl Iterator<Item = &str> {
        let types = module.tree.types.iter().map(|decl| decl.span);
        let instances = module.tree.instances.iter().map(|instance| instance.ty.span);
        let families = module.tree.instances.iter().flat_map(|instance| &instance.associated);
        let families = families.chain(&module.tree.family_instances).map(|it| match it {
            FamilyInstance::Type(equation) => equation.span,
            FamilyInstance::Data(instance) => instance.span,
        });
        types.chain(instances).chain(families).map(|span| module.source().slice(span))
    }
    let exported = new.exports.names(Namespace::Value);
    heads(old).eq(heads(new))
        && exported == old.exports.names(Namespace::Value)
        && exported.iter().all(|&it| old.environment.value(it) == new.environment.value(it))
}

fn importers<'a>(module: &'a Module, all: &'a [Arc<Module>]) -> Vec<&'a Module> {
    // Not its address: an importer may hold an older copy of a module, with the same interface.
    let key = |module: &'a Module| (module.id, module.file.path.as_path());
    let mut users: FxHashMap<(ModuleId, &Path), Vec<&Module>> = FxHashMap::default();
    for user in all {
        for used in user.imports.named.values().flatten() {
            users.entry(key(used)).or_default().push(user);
        }
    }
    // The reverse of the order in which a depth-first search finishes.
    let (mut finished, mut seen) = (Vec::new(), FxHashSet::default());
    let of = |used: &'a Module| users.get(&key(used)).into_iter().flatten();
    let mut pending: Vec<(&Module, bool)> = of(module).map(|user| (*user, false)).collect();
    while let Some((user, is_done)) = pending.pop() {
        if is_done {
            finished.push(user);
        } else if seen.insert(key(user)) {
            pending.push((user, true));
            pending.extend(of(user).map(|next| (*next, false)));
        }
    }
    finished.reverse();
    finished
}

/// `text`, which starts at the offset `start`, with the edits made. They must be in order.
pub(super) fn applied(text: &str, start: u32, edits: &[Edit]) -> Option<String> {
    let (mut result, mut done) = (String::with_capacity(text.len() + 32), 0);
    for edit in edits {
        result += text.get(done..edit.span.start.checked_sub(start)? as usize)?;
        result += &edit.text;
        done = edit.span.end.checked_sub(start)? as usize;
    }
    Some(result + text.get(done..)?)
}

/// Where the text at `offset` is after the edits.
pub(super) fn moved(offset: u32, edits: &[Edit]) -> u32 {
    let earlier = edits.iter().filter(|edit| edit.span.end <= offset);
    earlier.fold(offset, |at, edit| at + edit.text.len() as u32 - (edit.span.end - edit.span.start))
}
