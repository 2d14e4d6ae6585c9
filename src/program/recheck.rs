//! Checking a changed copy of a module, without checking its imports again.

use super::file::File;
use super::module::Imports;
use super::parse::Draft;
use super::shipped::Shipped;
use super::{Attention, Fault, Module, Options, ProgramError, Source};
use crate::base::ModuleId;
use crate::syntax::ast::Word;
use rustc_hash::FxHashMap;
use std::sync::Arc;

impl Module {
    /// Checks `text` in this module's place, against the imports that are checked already. The
    /// text may change its pragmas, and import more of the shipped modules.
    pub fn recheck(&self, text: String, options: &Options, attention: Attention) -> Module {
        let mut file = File::of_text(&self.file.path, text, options);
        file.outer = self.file.outer.clone();
        let dialect = self.language.dialect;
        let mut draft = Draft::parse(&Arc::new(file), dialect, self.signatures_only, options);
        let mut imports = self.imports.clone();
        let wanted = draft.imports();
        let shipped = Shipped::whole(dialect, wanted.iter().map(|module| module.text));
        for module in wanted {
            let known = imports.named.entry(module.text);
            if known.or_insert_with(|| shipped.get(module.text)).is_none() {
                let error = self.import_fault(module, options);
                draft.faults.extend(error.map(Fault::Program));
            }
        }
        Module::check(self.id, draft, imports, options, attention)
    }

    /// The fault of an import that leads nowhere, unless the fault lies in the imported file.
    fn import_fault(&self, module: Word, options: &Options) -> Option<ProgramError> {
        let (dialect, searched) = (self.language.dialect, options.import_path.clone());
        let was_reported = |fault: &Fault| {
            matches!(fault, Fault::Program(_))
                && self.source().slice(fault.span()) == module.text.as_str()
        };
        (!self.imports.named.contains_key(&module.text) || self.faults.iter().any(was_reported))
            .then_some(ProgramError::MissingModule { module, dialect, searched })
    }

    /// Checks the same text, with some of the imported modules replaced.
    pub fn against(
        &self,
        replaced: &FxHashMap<ModuleId, Arc<Module>>,
        options: &Options,
    ) -> Module {
        let mut imports = self.imports.clone();
        for import in imports.named.values_mut().flatten() {
            *import = replaced.get(&import.id).unwrap_or(import).clone();
        }
        let draft = Draft::parse(&self.file, self.language.dialect, self.signatures_only, options);
        Module::check(self.id, draft, imports, options, Attention::default())
    }

    /// Checks only the declarations in `text`, which stand in for the module's own of the same
    /// names. Everything else keeps the type that it has.
    pub fn with_replacements(self: &Arc<Self>, text: String, options: &Options) -> Module {
        let mut file = File::plain(Source::new("", text));
        (file.flags, file.outer) = (self.file.flags.clone(), Some(self.clone()));
        let draft = Draft::parse(&Arc::new(file), self.language.dialect, false, options);
        let mut imports = Imports::default();
        imports.unnamed.push(self.clone());
        Module::check(self.id, draft, imports, options, Attention::default())
    }
}
