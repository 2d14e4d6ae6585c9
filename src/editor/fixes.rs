//! Fixes, which are worked out only when they are asked for.

use super::Snapshot;
use super::snapshot::touches;
use crate::api::diagnose;
use crate::fixes::Fixer;
use crate::report::Diagnostic;
use std::ops::RangeInclusive;
use std::path::Path;

impl Snapshot {
    /// The errors on these lines that have fixes, each of which has been tried.
    pub fn fixes(&self, file: impl AsRef<Path>, lines: RangeInclusive<usize>) -> Vec<Diagnostic> {
        let Some(module) = self.module(file.as_ref()) else { return Vec::new() };
        let options = self.checker.options();
        let mut messages = diagnose::messages(&module.faults, options);
        Fixer::new(options, &self.modules)
            .mend_only(module, &mut messages, |span| touches(module, span, &lines));
        messages.retain(|message| !message.fixes.is_empty());
        diagnose::diagnostics_among(&self.modules, messages, module.source(), module)
    }

    /// A note for each top-level binding on these lines that has no signature. Its fix adds the
    /// inferred one, and has been tried.
    pub fn missing_signatures(
        &self,
        file: impl AsRef<Path>,
        lines: RangeInclusive<usize>,
    ) -> Vec<Diagnostic> {
        let Some(module) = self.module(file.as_ref()) else { return Vec::new() };
        let mut fixer = Fixer::new(self.checker.options(), &self.modules);
        let notes = fixer.missing_signatures(module, |span| touches(module, span, &lines));
        diagnose::diagnostics(notes, module.source(), module)
    }
}
