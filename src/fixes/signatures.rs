//! The inferred type of a binding, as a signature to add.

use super::Fixer;
use super::trial::Bench;
use super::writing::{line_before, written};
use crate::base::Span;
use crate::program::Module;
use crate::report::{Message, Proposal, Severity};
use crate::syntax::ast::Binding;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

impl Fixer<'_> {
    /// A note with a fix for each top-level binding at a `wanted` place that has no signature, and
    /// can be given one.
    pub fn missing_signatures(
        &mut self,
        module: &Arc<Module>,
        wanted: impl Fn(Span) -> bool,
    ) -> Vec<Message> {
        let values = &module.tree.values;
        let signed: FxHashSet<_> =
            values.signatures.iter().flat_map(|it| &it.names).map(|it| it.text).collect();
        let types: FxHashMap<_, _> =
            module.bindings.iter().map(|(name, ty)| (name.span, *ty)).collect();
        let bench = Bench::new(module, self.modules, self.options);
        let mut notes = Vec::new();
        for binding in values.bindings.iter().filter(|it: &&Binding| wanted(it.span)) {
            for binder in binding.binders().into_iter().filter(|it| !signed.contains(&it.text)) {
                let Some(&ty) = types.get(&binder.span) else { continue };
                let line = format!("{} :: {}", binder.text.prefix_form(), written(module, ty));
                let edits = vec![line_before(module, binding.span.start, &line)];
                self.budget.start_error(module);
                if bench.is_harmless(&edits, &mut self.budget) {
                    let title = format!("`{binder}` has no signature");
                    let fixes =
                        vec![Proposal { message: format!("add the signature `{line}`"), edits }];
                    notes.push(Message {
                        severity: Severity::Note,
                        fixes,
                        ..Message::error(NO_CODE, binder.span, title)
                    });
                }
            }
        }
        notes
    }
}

/// The note only carries a fix, and `check` never shows it.
const NO_CODE: &str = "";
