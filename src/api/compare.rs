//! What an extension changes: two runs over the same inputs, side by side.

use super::{Checker, diagnose};
use crate::program::{
    ExtensionError, Fault, Flag, Guessing, Input, Module, Options, Reach, Run, is_description,
};
use crate::report::{BindingChange, Comparison, Diagnostic, ModuleChange, words};
use crate::types::Type;
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

impl Checker {
    /// Checks the inputs as they are and again with `extensions` on (`NoName`: off), whatever
    /// their pragmas say, and gives each verdict, error and type that differs. A program that
    /// fails in the dialect first guessed is not tried in a later edition.
    ///
    /// ```
    /// use entail::{Checker, Input};
    ///
    /// let inputs = [Input::text("M.hs", "half = 1 / 2")];
    /// let comparison = Checker::new().compare(&inputs, &["NoMonomorphismRestriction"])?;
    /// let after = comparison.changes[0].bindings[0].after.unwrap();
    /// assert_eq!(after.to_string(), "Fractional a => a");
    /// # Ok::<(), entail::ExtensionError>(())
    /// ```
    pub fn compare(
        &self,
        inputs: &[Input],
        extensions: &[&str],
    ) -> Result<Comparison, ExtensionError> {
        extensions.iter().try_fold(self.clone(), |checker, name| checker.extension(name))?;
        let overrides = extensions.iter().map(|name| Flag::named(name, self.options.rules));
        let options = &Options { guessing: Guessing::Once, memory: None, ..self.options.clone() };
        let changed =
            &Options { overrides: overrides.collect::<Result<_, _>>()?, ..options.clone() };
        let inputs: Vec<Input> = inputs.iter().map(|input| input.clone().kept(options)).collect();
        // One package at a time, so that many take no more memory than the largest.
        let is_loose = |input: &Input| !matches!(input, Input::Path(path) if is_description(path));
        let (loose, packages): (Vec<_>, Vec<_>) = inputs.into_iter().partition(is_loose);
        let mut comparison = Comparison::default();
        for inputs in packages.chunks(1).chain([&loose[..]]) {
            let [before, after] =
                [options, changed].map(|it| Run::of(inputs, it, Reach::Mentioned));
            comparison.add(&before, &after, options);
        }
        Ok(comparison)
    }
}

impl Comparison {
    fn add(&mut self, before: &Run, after: &Run, options: &Options) {
        let key = |module: &Module| {
            (module.file.path.clone(), module.file.component.as_ref().map(|it| it.id.clone()))
        };
        let modules = after.members.iter().map(|member| member.module.as_ref());
        let by_file: FxHashMap<_, _> = modules.clone().map(|it| (&it.file.path, it)).collect();
        let exactly: FxHashMap<_, _> = modules.map(|module| (key(module), module)).collect();
        let mut packages = FxHashMap::default();
        self.notes.extend(before.notes.iter().map(words::program::note));
        for old in before.members.iter().map(|member| member.module.as_ref()) {
            if old.faults.iter().any(|fault| fault.is_in_request() || fault.is_in_package()) {
                self.diagnostics.extend(worded(&old.faults, old, options));
            } else if let Some(new) = exactly.get(&key(old)).or(by_file.get(&old.file.path)) {
                let change = change(old, new, options);
                if let Some(component) = &old.file.component {
                    let row = packages.entry(&component.description);
                    let row = *row.or_insert_with(|| self.add_package(component.package.as_str()));
                    self.packages[row].count(old.faults.is_empty(), change.as_ref());
                }
                self.modules += 1;
                self.changes.extend(change);
            }
        }
    }
}

fn worded(faults: &[Fault], module: &Module, options: &Options) -> Vec<Diagnostic> {
    let shown = &faults[..faults.len().min(options.limits.errors.max(1))];
    diagnose::diagnostics(diagnose::messages(shown, options), module.source(), module)
}

/// The errors of `module` that `other` does not have. Wording may differ with the extensions, so
/// two errors are the same if they have one code and one place.
fn own_errors(module: &Module, other: &Module, options: &Options) -> Vec<Diagnostic> {
    let identity = |module: &Module, fault: &Fault| {
        let place = module.source().place(fault.span());
        (words::word(fault).code, place.file, place.region.line, place.region.column)
    };
    let shared: FxHashSet<_> = other.faults.iter().map(|it| identity(other, it)).collect();
    let own = module.faults.iter().filter(|it| !shared.contains(&identity(module, it)));
    worded(&own.cloned().collect::<Vec<_>>(), module, options)
}

fn change(old: &Module, new: &Module, options: &Options) -> Option<ModuleChange> {
    let (accepted_before, accepted_after) = (old.faults.is_empty(), new.faults.is_empty());
    let (errors_gone, errors_new) = (own_errors(old, new, options), own_errors(new, old, options));
    let first = errors_gone.first().or(errors_new.first());
    let bindings = if new.file.is_unusable { Vec::new() } else { changed_bindings(old, new) };
    (first.is_some() || !bindings.is_empty()).then(|| ModuleChange {
        file: old.source().name.clone(),
        accepted_before,
        accepted_after,
        error: first.filter(|_| accepted_before != accepted_after).cloned(),
        errors_gone: errors_gone.clone(),
        errors_new: errors_new.clone(),
        bindings,
    })
}

fn changed_bindings(old: &Module, new: &Module) -> Vec<BindingChange> {
    let mut types: IndexMap<_, [Option<Type>; 2]> = IndexMap::new();
    for (side, module) in [old, new].into_iter().enumerate() {
        for (name, ty) in &module.bindings {
            types.entry((name.span, name.text)).or_default()[side] = Some(*ty);
        }
    }
    types.sort_keys();
    let shown = |ty: &Option<Type>| ty.map(|ty| ty.expand().to_string());
    let differs = |[before, after]: &[_; 2]| before != after && shown(before) != shown(after);
    let changed = types.into_iter().filter(|(_, types)| differs(types));
    changed
        .map(|((_, name), [before, after])| BindingChange { name: name.as_str(), before, after })
        .collect()
}
