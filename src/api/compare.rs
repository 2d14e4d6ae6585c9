//! What an extension changes: two runs over the same inputs, side by side.

use super::{Checker, diagnose};
use crate::program::{ExtensionError, Flag, Input, Module, Options, Reach, Run};
use crate::report::{BindingChange, Comparison, Diagnostic, ModuleChange, Status};
use crate::types::Type;
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

impl Checker {
    /// Checks the inputs as they are and again with `extensions` on (`NoName`: off), whatever
    /// their pragmas say, and gives each verdict and type that differs.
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
        let options = &self.options;
        let changed =
            Options { overrides: overrides.collect::<Result<_, _>>()?, ..options.clone() };
        let inputs: Vec<Input> = inputs.iter().map(|input| input.clone().kept(options)).collect();
        let [before, after] = [options, &changed].map(|it| Run::of(&inputs, it, Reach::Whole));

        let modules = after.members.iter().map(|member| member.module.as_ref());
        let after: FxHashMap<_, _> = modules.map(|module| (&module.file.path, module)).collect();
        let mut comparison = Comparison::default();
        for old in before.members.iter().map(|member| member.module.as_ref()) {
            if old.faults.iter().any(|fault| diagnose::status(fault) == Status::Unusable) {
                comparison.diagnostics.extend(first_error(old, options));
            } else if let Some(new) = after.get(&old.file.path) {
                comparison.modules += 1;
                comparison.changes.extend(change(old, new, options));
            }
        }
        Ok(comparison)
    }
}

fn first_error(module: &Module, options: &Options) -> Option<Diagnostic> {
    let messages = diagnose::messages(module.faults.get(..1)?, options);
    diagnose::diagnostics(messages, module.source(), module).pop()
}

fn change(old: &Module, new: &Module, options: &Options) -> Option<ModuleChange> {
    let (accepted_before, accepted_after) = (old.faults.is_empty(), new.faults.is_empty());
    let rejected = if accepted_before { new } else { old };
    let error =
        (accepted_before != accepted_after).then(|| first_error(rejected, options)).flatten();
    let bindings = if new.file.is_unusable { Vec::new() } else { changed_bindings(old, new) };
    let file = old.source().name.clone();
    (error.is_some() || !bindings.is_empty()).then_some(ModuleChange {
        file,
        accepted_before,
        accepted_after,
        error,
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
