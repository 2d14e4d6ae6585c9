//! A slice, checked. Modules of base mention each other in cycles, so their declarations are
//! resolved apart, joined into one tree and checked together.

use super::order::{Mention, type_groups};
use super::slice::{Declaration, Growth, Import, Offered, Slice};
use super::text::{ORPHAN, Reference, Section};
use super::{ALWAYS_VISIBLE, Catalog, LibraryError, ModuleRef, Needs, homes};
use crate::base::{
    Dialect, Global, Language, Limits, ModuleId, Span, Symbol, grow, map_in_parallel_if,
};
use crate::classes::RuleSet;
use crate::infer::{self, Environment, Mode, Setting};
use crate::resolve::{Exports, Namespace, Reexport, resolve_library_part};
use crate::syntax::ast::{Module, Name};
use crate::syntax::{Parsed, parse_declarations};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

/// What importing a module gives.
pub struct Offer {
    pub id: ModuleId,
    pub exports: Exports,
    pub environment: Environment,
}

#[derive(Clone)]
pub struct Linked {
    slice: Slice,
    /// All but the orphan instances.
    environment: Environment,
    /// Those are seen only through the modules that import theirs.
    orphans: FxHashMap<ModuleRef, Vec<Environment>>,
    /// By the address of a line, a table that has what it declares.
    entities: FxHashMap<usize, Exports>,
    /// The declarations that did not check, each with why.
    pub rejected: Vec<String>,
}

/// Declarations, each with whether its constructors are wanted.
type Wanted = Vec<(Declaration, bool)>;

/// From this much text on, the cores share the parsing.
const LARGE: usize = 8 * 1024;

/// Declarations that have one module and one home, parsed and resolved.
struct Part {
    tree: Module,
    exports: Exports,
    mentions: Vec<Mention>,
    faults: Vec<(Span, String)>,
}

impl Linked {
    pub fn new(catalog: Arc<Catalog>) -> Linked {
        Linked {
            slice: Slice::new(catalog),
            environment: Environment::default(),
            orphans: FxHashMap::default(),
            entities: FxHashMap::default(),
            rejected: Vec::new(),
        }
    }

    pub fn catalog(&self) -> &Arc<Catalog> {
        &self.slice.catalog
    }

    /// Checks what else is needed of the `imports`, of which the first is base's Prelude.
    pub fn extend(
        &mut self,
        imports: &[ModuleRef],
        needs: &Needs,
        on_converted: &(dyn Fn(usize) + Sync),
    ) -> Vec<Result<Offer, LibraryError>> {
        let mut growth = self.slice.extend(imports, needs, on_converted);
        let (mut common, mut orphans) = (Wanted::new(), BTreeMap::<ModuleRef, Wanted>::new());
        for (_, wanted @ (Declaration { module, line, .. }, _)) in growth.declarations.drain(..) {
            let is_orphan = line.section() == Section::Instances
                && line.keys().next() == Some(ORPHAN)
                && !ALWAYS_VISIBLE.contains(&module.name.as_str());
            if is_orphan { orphans.entry(module).or_default() } else { &mut common }.push(wanted);
        }
        if !common.is_empty() {
            self.environment = self.check(common, &growth);
        }
        for (module, instances) in orphans {
            let environment = self.check(instances, &growth);
            self.orphans.entry(module).or_default().push(environment);
        }
        imports
            .iter()
            .zip(growth.imports)
            .map(|(&module, import)| self.offer(module, import, needs))
            .collect()
    }

    fn id(&self, module: ModuleRef) -> ModuleId {
        homes::of_module(&self.catalog().packages()[module.package], module.name.as_str())
    }

    /// The user's limits and rules play no part, so one result serves every run.
    fn check(&mut self, mut wanted: Wanted, growth: &Growth) -> Environment {
        let language = Language::for_signatures(Dialect::Modern);
        let core = ModuleId::core();
        wanted.sort_unstable_by_key(|(it, _)| (it.module, it.home != core, it.line.address()));
        let (mut text, mut lines, mut parts) = (String::new(), Vec::new(), Vec::new());
        for part in wanted.chunk_by(|(a, _), (b, _)| (a.module, a.home) == (b.module, b.home)) {
            let start = text.len();
            for &(Declaration { line, .. }, is_whole) in part {
                lines.push(text.len() as u32);
                let pieces = if is_whole { None } else { line.without_constructors() };
                text.extend(pieces.unwrap_or([line.code(), "", ""]));
                text.push('\n');
            }
            parts.push((part, start..text.len()));
        }
        let read = map_in_parallel_if(text.len() >= LARGE, parts.clone(), |(part, range)| {
            grow(|| Part::read(&text, range, part[0].0, growth, &language))
        });
        let (mut tree, mut mentions, mut faults) = (Module::default(), Vec::new(), Vec::new());
        for ((declarations, range), part) in parts.into_iter().zip(read) {
            tree.homes.push((range.start as u32, self.id(declarations[0].0.module)));
            let lines = declarations.iter().map(|(it, _)| it.line.address());
            self.entities.extend(lines.map(|line| (line, part.exports.clone())));
            tree.append(part.tree);
            mentions.extend(part.mentions);
            faults.extend(part.faults);
        }
        tree.type_groups = type_groups(&tree.types, &lines, &mentions);

        let (limits, environment) = (&Limits::default(), &self.environment);
        let setting =
            Setting { language: &language, limits, rules: RuleSet::default(), environment };
        let mode = Mode { signatures_only: true, ..Mode::default() };
        let checked =
            grow(|| infer::check_module(setting, ModuleId::core(), &tree, &mode, &|_| ()));
        faults.extend(checked.errors.iter().map(|it| (it.span, "a kind or type error".to_owned())));
        faults.extend(checked.violations.iter().map(|it| (it.span, format!("{it:?}"))));
        self.rejected.extend(faults.into_iter().map(|(span, why)| {
            let start = lines[lines.partition_point(|&it| it <= span.start).saturating_sub(1)];
            let line = text[start as usize..].lines().next().unwrap_or_default();
            let home = tree.home_at(span).map_or("", ModuleId::name);
            format!("{home}: {line}\n  at `{}`: {why}", text.get(span.range()).unwrap_or_default())
        }));
        checked.environment
    }

    fn offer(
        &self,
        module: ModuleRef,
        import: Import,
        needs: &Needs,
    ) -> Result<Offer, LibraryError> {
        if let Some(failure) = import.failure {
            return Err(failure);
        }
        let exports = Exports::assembled(import.offered.iter().filter_map(|offered| {
            let from = self.entities.get(&offered.declaration.line.address())?;
            let (namespace, parent) = (offered.namespace, offered.parent);
            Some(Reexport { from, namespace, name: Symbol::new(offered.name), parent })
        }));
        let is_lost = |it: &&Offered| {
            let name = Symbol::new(it.name);
            exports.get(it.namespace, name).is_none() && needs.mentions.contains(&name)
        };
        if !self.rejected.is_empty()
            && let Some(lost) = import.offered.iter().find(is_lost)
        {
            let (module, name) = (lost.declaration.module.name.to_string(), lost.name.into());
            return Err(LibraryError::Declaration { module, name });
        }
        let orphans = import.orphans.iter().filter_map(|module| self.orphans.get(module)).flatten();
        let environment = match Vec::from_iter(orphans.chain([&self.environment]))[..] {
            [only] => only.clone(),
            ref several => Environment::merged(several),
        };
        Ok(Offer { id: self.id(module), exports, environment })
    }
}

impl Part {
    /// The declarations in `range` have the module and the home of `first`.
    fn read(
        text: &str,
        range: Range<usize>,
        first: Declaration,
        growth: &Growth,
        language: &Language,
    ) -> Part {
        let (mut parsed, mentions) = (Parsed::default(), RefCell::new(Vec::new()));
        parse_declarations(text, range, language, &Limits::default(), &mut parsed);
        let original = |namespace: Namespace, name: &Name| {
            let reference =
                Reference { module: name.qualifier.map(Symbol::as_str), name: name.text.as_str() };
            let found = growth.homes.get(&(first.module, namespace == Namespace::Value, reference));
            let module = found.copied().flatten().unwrap_or(first.home);
            let global = Global { name: name.text, module };
            mentions.borrow_mut().push((name.span.start, namespace, global));
            module
        };
        let resolved = resolve_library_part(&mut parsed.tree, first.home, language, &original);
        let unparsed = parsed.errors.iter().map(|it| (it.span, format!("{it:?}")));
        let unresolved = resolved.errors.iter().map(|it| (it.span(), format!("{it:?}")));
        let faults = unparsed.chain(unresolved).collect();
        Part { tree: parsed.tree, exports: resolved.exports, mentions: mentions.take(), faults }
    }
}
