//! A file parsed in one dialect.

use super::file::File;
use super::{Fault, Options, ProgramError, language};
use crate::base::{Dialect, Extension, Language, Span, Switch, Symbol};
use crate::resolve::imports_prelude_implicitly;
use crate::syntax::{self, ast};
use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use std::sync::Arc;

pub struct Draft {
    pub file: Arc<File>,
    pub language: Language,
    pub signatures_only: bool,
    pub tree: ast::Module,
    pub faults: Vec<Fault>,
    /// Every name in the text, which is all that it can reach in the library.
    pub mentions: FxHashSet<Symbol>,
}

impl Draft {
    pub fn parse(
        file: &Arc<File>,
        dialect: Dialect,
        signatures_only: bool,
        options: &Options,
    ) -> Draft {
        let signatures_only = signatures_only || file.has_signatures_pragma;
        let base = if signatures_only { Language::for_signatures } else { Language::new };
        let mut language = language(base(dialect), &file.flags);
        let parsed = syntax::parse_module(file.code(), &language, &options.limits);
        let mut faults = file.faults.clone();
        faults.extend(parsed.errors.into_iter().map(Fault::Syntax));
        let off = switch_on(&mut language, &parsed.missing_extensions);
        if !signatures_only {
            faults.extend(off);
        }
        let (tree, mut mentions) = (parsed.tree, parsed.mentions);
        if language.has(Extension::OverloadedStrings) {
            mentions.insert(Symbol::new("IsString"));
        }
        Draft { file: file.clone(), language, signatures_only, tree, faults, mentions }
    }

    pub fn name(&self) -> Symbol {
        match (&self.file.outer, self.tree.name) {
            (Some(outer), _) => Symbol::new(&format!("Input{}", outer.inputs + 1)),
            (None, Some(name)) => name.text,
            (None, None) => Symbol::new("Main"),
        }
    }

    /// The modules that it imports, each once, the implicit Prelude included.
    pub fn imports(&self) -> Vec<ast::Word> {
        let prelude = ast::Word { text: Symbol::new("Prelude"), span: Span::default() };
        let is_implicit = imports_prelude_implicitly(&self.tree, &self.language);
        let implicit = (is_implicit && self.file.outer.is_none()).then_some(prelude);
        let mut seen = FxHashSet::default();
        let written = self.tree.imports.iter().map(|import| import.module);
        written.chain(implicit).filter(|module| seen.insert(module.text)).collect()
    }

    pub fn looks_like_signatures(&self) -> bool {
        self.tree.values.bindings.is_empty() && !self.tree.values.signatures.is_empty()
    }

    /// Whether it exports names of an import without mentioning them, as `module M` does.
    pub fn exports_an_import(&self) -> bool {
        self.tree.exports.iter().flatten().any(|export| match export {
            ast::Export::Module(module) => module.text != self.name(),
            ast::Export::Item(_) => false,
        })
    }
}

/// One fault for each extension that was used while off. The extension is then switched on, so
/// that the later stages do not report the same mistake.
pub fn switch_on(language: &mut Language, uses: &[(Extension, Span)]) -> Vec<Fault> {
    let mut firsts: IndexMap<Extension, (Span, usize)> = IndexMap::new();
    for &(extension, span) in uses {
        let seen =
            |(first, more): &mut (Span, usize)| (*first, *more) = (span.min(*first), *more + 1);
        firsts.entry(extension).and_modify(seen).or_insert((span, 0));
    }
    let faults = firsts.into_iter().map(|(extension, (span, more))| {
        language.set(Switch { extension, on: true });
        Fault::Program(ProgramError::ExtensionOff { extension, span, more })
    });
    faults.collect()
}
