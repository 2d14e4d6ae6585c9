//! A missing import, and a name that two imports share.

use crate::base::{Dialect, Span, Symbol};
use crate::fixes::budget::Budget;
use crate::fixes::site::{Doubt, Site, insert};
use crate::fixes::trial::Bench;
use crate::fixes::writing::{line_before, line_end, margin};
use crate::library;
use crate::program::{Fault, Shipped};
use crate::report::Edit;
use crate::resolve::{Exports, Namespace, Origin, ScopeError};
use crate::syntax::ast::{Import, Name};
use crate::syntax::{self, token::Kind};
use rustc_hash::FxHashSet;

/// The work of finding the shipped modules that export a name, and of loading one.
const LIBRARY_SEARCH: u64 = 15_000;
/// Each of them is loaded for its trial, which is slow.
const MOST_IMPORTS: usize = 6;

pub(super) fn missing_import(site: &mut Site, bench: &Bench, budget: &mut Budget) {
    let Fault::Scope(ScopeError::Unbound { name, namespace, .. }) = site.fault else { return };
    for import in &site.module.tree.imports {
        let exporter = site.module.imports.named.get(&import.module.text).into_iter().flatten();
        for entry in exporter.filter_map(|it| list_entry(&it.exports, *namespace, name.text)) {
            extend_list(site, import, &entry);
        }
    }
    let own = site.module.language.dialect;
    search_library(site, own, name, *namespace, budget);
    let is_foreign = name.qualifier.is_some() || !library::declares(own, name.text.as_str());
    if is_foreign && bench.may_become_modern() {
        let first = site.guesses.len();
        search_library(site, Dialect::Modern, name, *namespace, budget);
        for guess in &mut site.guesses[first..] {
            guess.doubt += 1;
            guess.makes_modern = true;
        }
    }
}

fn search_library(
    site: &mut Site,
    dialect: Dialect,
    name: &Name,
    namespace: Namespace,
    budget: &mut Budget,
) {
    if !library::declares(dialect, name.text.as_str()) || !budget.can_afford(LIBRARY_SEARCH) {
        return;
    }
    budget.spend(LIBRARY_SEARCH);
    let modules = Vec::from_iter(
        library::exporters(dialect, name.text.as_str()).into_iter().map(Symbol::new),
    );
    let shipped =
        Shipped::sliced(dialect, modules.iter().copied(), &FxHashSet::from_iter([name.text]));
    let is_listed =
        |module| {
            site.module.tree.imports.iter().any(|it| {
                it.module.text == module && !it.qualified && !it.hiding && it.items.is_some()
            })
        };
    let offer = |module: Symbol| {
        let exports = shipped.get(module)?.exports.clone();
        let (entry, entity) =
            (list_entry(&exports, namespace, name.text)?, exports.get(namespace, name.text)?);
        let (line, doubt) = import_line(name, module, &entry);
        Some((doubt + oddness(module.as_str(), entity.module.name()), entity, line))
    };
    let unlisted = modules.into_iter().filter(|&it| name.qualifier.is_some() || !is_listed(it));
    let mut offers = Vec::from_iter(unlisted.filter_map(offer));
    offers.sort_by_key(|(doubt, ..)| *doubt);
    // Many modules pass on one entity, and one of them is enough.
    let mut seen = FxHashSet::default();
    offers.retain(|(_, entity, _)| seen.insert(*entity));
    for (doubt, _, line) in offers.into_iter().take(MOST_IMPORTS) {
        propose_import(site, doubt, &line);
    }
}

/// How unusual it is to import from `module` what `home` declares. `Data.Map` is the usual way to
/// `Data.Map.Internal`, and `Data.Word` to `GHC.Word`.
fn oddness(module: &str, home: &str) -> Doubt {
    let is_inner = |part: &str| ["GHC", "Internal", "Unsafe", "Safe"].contains(&part);
    let is_near = home.starts_with(module) || home.rsplit('.').next() == module.rsplit('.').next();
    let is_flat = !module.contains('.') && module != home;
    if module.split('.').any(is_inner) { 7 } else { 2 * Doubt::from(!is_near || is_flat) }
}

/// How an import list names the entity, if it is exported.
fn list_entry(exports: &Exports, namespace: Namespace, name: Symbol) -> Option<String> {
    exports.get(namespace, name)?;
    match namespace {
        Namespace::Value if name.is_constructor() => Some(format!("{}(..)", exports.owner(name)?)),
        _ => Some(name.prefix_form()),
    }
}

fn extend_list(site: &mut Site, import: &Import, entry: &str) {
    let Some(items) = import.items.as_ref().filter(|_| !import.hiding) else { return };
    let inside =
        site.text(Span::new(import.span.start, import.span.end.saturating_sub(1))).trim_end();
    let comma = if items.is_empty() || inside.ends_with(',') { "" } else { ", " };
    let edit = insert(import.span.start + inside.len() as u32, format!("{comma}{entry}"));
    site.propose(0, format!("add `{entry}` to the import of `{}`", import.module.text), [edit]);
}

fn import_line(name: &Name, module: Symbol, entry: &str) -> (String, Doubt) {
    match name.qualifier {
        None => {
            let is_usually_qualified = ["Map", "Set", "NonEmpty", "Seq", "Text", "ByteString"]
                .iter()
                .any(|it| module.as_str().starts_with("Data.") && module.as_str().contains(it));
            let is_clashing = is_usually_qualified && !name.text.is_constructor();
            (format!("import {module} ({entry})"), 1 + 6 * Doubt::from(is_clashing))
        }
        Some(qualifier) if qualifier == module => (format!("import qualified {module}"), 0),
        Some(qualifier) => {
            let abbreviates = |part: &str| {
                let initials = String::from_iter(part.chars().filter(char::is_ascii_uppercase));
                part.starts_with(qualifier.as_str()) || initials == qualifier.as_str()
            };
            let is_telling = module.as_str().rsplit('.').next().is_some_and(abbreviates);
            (format!("import qualified {module} as {qualifier}"), if is_telling { 0 } else { 4 })
        }
    }
}

fn propose_import(site: &mut Site, doubt: Doubt, line: &str) {
    if let Some(edit) = import_edit(site, line) {
        site.propose(doubt, format!("add `{line}`"), [edit]);
    }
}

/// After the last import, or else before the first declaration.
pub(super) fn import_edit(site: &Site, line: &str) -> Option<Edit> {
    if let Some(last) = site.module.tree.imports.last() {
        let text =
            format!("{}{}{line}", line_end(site.module), margin(site.module, last.span.start));
        return Some(insert(last.span.end, text));
    }
    let code = site.module.file.code();
    let tokens = syntax::tokens(code, 0..code.len(), &site.module.language);
    let header = tokens.iter().position(|token| token.kind == Kind::Where);
    let first =
        tokens.get(header.filter(|_| site.module.tree.name.is_some()).map_or(0, |at| at + 1))?;
    let start = first.span.start;
    // A blank line keeps the import apart from the declarations.
    let gap = format!("{line}{}{}", line_end(site.module), margin(site.module, start).trim_end());
    Some(line_before(site.module, start, &gap))
}

pub(super) fn ambiguous_name(site: &mut Site) {
    let Fault::Scope(ScopeError::Ambiguous { name, origins }) = site.fault else { return };
    for origin in origins {
        let (Origin::Defined { qualifier, .. } | Origin::Imported { qualifier, .. }) = origin;
        site.propose_text(1, name.span, format!("{qualifier}.{}", name.text));
        let hidden = name.text.prefix_form();
        match *origin {
            Origin::Imported { module, span: None, .. } => {
                propose_import(site, 0, &format!("import {module} hiding ({hidden})"));
            }
            Origin::Imported { module, span: Some(span), .. } => {
                let edit = match site.text(span).rfind(')') {
                    Some(close) => insert(span.start + close as u32, format!(", {hidden}")),
                    None => insert(span.end, format!(" hiding ({hidden})")),
                };
                site.propose(0, format!("hide `{hidden}` in the import of `{module}`"), [edit]);
            }
            Origin::Defined { .. } => {}
        }
    }
}
