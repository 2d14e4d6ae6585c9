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

/// What an import declaration asks for.
#[derive(Clone, Copy)]
pub struct Import {
    pub module: ast::Word,
    pub package: Option<Symbol>,
    /// It asks for the `hs-boot` file.
    pub is_source: bool,
}

/// What the search for a program's files needs of one.
#[derive(Clone)]
pub struct Outline {
    pub name: Symbol,
    pub imports: Vec<Import>,
    pub looks_like_signatures: bool,
    /// Only a build can tell what it declares.
    pub needs_build: bool,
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

    /// The modules that it imports, each once, the implicit Prelude included. Those that name a
    /// package come last.
    pub fn imports(&self) -> Vec<Import> {
        let module = ast::Word { text: Symbol::new("Prelude"), span: Span::default() };
        let prelude = Import { module, package: None, is_source: false };
        let is_implicit = imports_prelude_implicitly(&self.tree, &self.language);
        let is_implicit = is_implicit && self.file.outer.is_none() && !self.file.is_unusable;
        let written = self.tree.imports.iter().map(|it| Import {
            module: it.module,
            package: it.package,
            is_source: it.is_source,
        });
        let mut seen = FxHashSet::default();
        let all = written.chain(is_implicit.then_some(prelude));
        let mut imports: Vec<_> =
            all.filter(|it| seen.insert((it.module.text, it.package))).collect();
        imports.sort_by_key(|import| import.package.is_some());
        imports
    }

    pub fn outline(&self) -> Outline {
        let ast::Decls { bindings, signatures, .. } = &self.tree.values;
        let looks_like_signatures = bindings.is_empty() && !signatures.is_empty();
        let needs_build = self.faults.iter().any(|fault| {
            fault.is_splice() || matches!(fault, Fault::Program(ProgramError::NeedsTool { .. }))
        });
        Outline { name: self.name(), imports: self.imports(), looks_like_signatures, needs_build }
    }

    /// The imports whose names it exports, as `module M` does, without listing them.
    pub fn passed_on(&self) -> impl Iterator<Item = Symbol> {
        let is_exported = |name: Symbol| {
            let mut exports = self.tree.exports.iter().flatten();
            exports.any(|export| matches!(export, ast::Export::Module(it) if it.text == name))
        };
        let open = self
            .tree
            .imports
            .iter()
            .filter(|it| !it.qualified && (it.hiding || it.items.is_none()));
        let open = open.filter(move |it| is_exported(it.alias.unwrap_or(it.module).text));
        let prelude = Some(Symbol::new("Prelude")).filter(|&name| is_exported(name));
        open.map(|import| import.module.text).chain(prelude)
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
