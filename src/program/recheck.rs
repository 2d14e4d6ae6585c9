//! Checking a changed copy of a module, without checking its imports again.

use super::file::File;
use super::imports::Imports;
use super::parse::Draft;
use super::{Attention, Fault, Module, Options, Source};
use crate::base::ModuleId;
use rustc_hash::FxHashMap;
use std::sync::Arc;

impl Module {
    /// Checks `text` in place of this module's source, against the imports that are checked
    /// already. The text may change its pragmas, and import more of the libraries.
    pub fn recheck(&self, text: String, options: &Options, attention: Attention) -> Module {
        let file = Arc::new(self.file.edited(text, options));
        let dialect = self.language.dialect;
        let mut draft = Draft::parse(&file, dialect, self.signatures_only, options);
        let mut imports = self.imports.clone();
        let (known, new) =
            draft.imports().into_iter().partition(|it| imports.named.contains_key(&it.module.text));
        for import in Vec::into_iter(known).filter(|it| imports.named[&it.module.text].is_none()) {
            // An import that led nowhere keeps its fault, unless that lies in the imported file.
            let again = self.faults.iter().find_map(|fault| match fault {
                Fault::Program(error)
                    if self.source().slice(error.span()) == import.module.text.as_str() =>
                {
                    Some(error.clone().moved_to(import.module.span))
                }
                _ => None,
            });
            draft.faults.extend(again.map(Fault::Program));
        }
        if let Some(libraries) = &self.imports.libraries {
            let (libraries, links) = libraries.extended_for(&draft, new, options);
            for link in &links {
                let found = libraries.module(link, dialect, || options.import_path.clone());
                let found = found.map_err(|error| draft.faults.extend(error.map(Fault::Program)));
                imports.add(link.0, found.ok());
            }
            // What the text has come to need, by an extension say, arrives with the Prelude.
            imports.unnamed.extend(libraries.prelude());
            imports.libraries = Some(libraries);
        }
        Module::check(self.id, draft, imports, options, attention)
    }

    /// Checks the same text, with some of the imported modules replaced.
    pub fn against(
        &self,
        replaced: &FxHashMap<ModuleId, Arc<Module>>,
        options: &Options,
    ) -> Module {
        let mut imports = self.imports.clone();
        for import in imports.named.values_mut().flatten().filter(|it| !it.is_boot()) {
            *import = replaced.get(&import.id).unwrap_or(import).clone();
        }
        let draft = Draft::parse(&self.file, self.language.dialect, self.signatures_only, options);
        Module::check(self.id, draft, imports, options, Attention::default())
    }

    /// Checks only the declarations in `text`, which stand in for the module's own of the same
    /// names. Everything else keeps the type that it has.
    pub fn with_replacements(self: &Arc<Self>, text: String, options: &Options) -> Module {
        let file = File::plain(Source::new("", text)).continuing(self);
        let draft = Draft::parse(&Arc::new(file), self.language.dialect, false, options);
        let mut imports = Imports::default();
        imports.unnamed.push(self.clone());
        imports.has_gaps = self.imports.has_gaps;
        Module::check(self.id, draft, imports, options, Attention::default())
    }
}
