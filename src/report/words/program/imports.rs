//! Imports that lead nowhere, and modules that differ from their `hs-boot` files.

use super::listed;
use crate::base::{Dialect, Span, Symbol};
use crate::library;
use crate::program::{BootFault, ImportFault};
use crate::report::Message;
use crate::syntax::ast::Word;
use std::path::PathBuf;

pub fn word(module: Word, fault: &ImportFault) -> Message {
    let Word { text: name, span } = module;
    let missing = |title: String| Message::error("missing-module", span, title);
    match fault {
        ImportFault::NotInComponent { component, searched, elsewhere } => {
            let message =
                missing(format!("{component} has no module `{name}`, nor have its dependencies"));
            if !elsewhere.is_empty() {
                return message
                    .note(format!("add {} to its `build-depends`", listed(elsewhere, "or")));
            }
            let near = nearest_module(name.as_str(), Dialect::Modern);
            message
                .label(near.map(|near| format!("did you mean `{near}`?")).unwrap_or_default())
                .note(format!("looked for {}", listed(files_of(name, searched), "and")))
        }
        ImportFault::Hidden(package) => missing(format!(
            "the module `{name}` of `{package}` is hidden"
        ))
        .note("it is not among the package's `exposed-modules`, or `mixins` hides or renames it"),
        ImportFault::NotInPackage(package) => {
            missing(format!("there is no package `{package}` here with a module `{name}`"))
        }
        ImportFault::Ambiguous(packages) => {
            let title = format!("{} each have a module `{name}`", listed(packages, "and"));
            Message::error("ambiguous-module", span, title).note(
                "name the package in the import, with `PackageImports`, or hide one with `mixins`",
            )
        }
        ImportFault::NoBoot => missing(format!("the module `{name}` has no `hs-boot` file"))
            .note("a `SOURCE` import reads the file of that extension beside the module's own"),
        ImportFault::Unreadable(reason) => Message::error(
            "unreadable-library",
            span,
            format!("the module `{name}` cannot be read"),
        )
        .note(reason),
    }
}

pub fn files_of(module: Symbol, folders: &[PathBuf]) -> impl Iterator<Item = String> {
    let file = format!("{}.hs", module.as_str().replace('.', "/"));
    folders.iter().map(move |folder| folder.join(&file).display().to_string())
}

pub fn boot(fault: &BootFault, span: Span) -> Message {
    let error = |title: String| Message::error("boot-mismatch", span, title);
    match fault {
        BootFault::NotExported(name) => {
            error(format!("the `hs-boot` file exports `{name}`, and this module does not"))
        }
        BootFault::Differs { name, what, promised, actual } => {
            error(format!("`{name}` has another {what} in the `hs-boot` file"))
                .label(format!("here it is `{actual}`, and there `{promised}`"))
        }
        BootFault::NoInstance(head) => {
            error(format!("the `hs-boot` file has an instance `{head}`, and this module has not"))
        }
    }
}

pub fn missing_module(module: Word, dialect: Dialect, searched: &[PathBuf]) -> Message {
    let name = module.text.as_str();
    let message =
        Message::error("missing-module", module.span, format!("there is no module `{name}`"));
    if library::has_module(dialect.other(), name) {
        let other = dialect.other();
        let message =
            message.label(format!("only the `{other}` dialect has it, and this is `{dialect}`"));
        return match counterpart(name, dialect) {
            Some(counterpart) => message.note(format!("in `{dialect}`, import `{counterpart}`")),
            None => message.note(format!("`--dialect {other}` chooses that dialect")),
        };
    }
    let path = format!("{}.hs", name.replace('.', "/"));
    let places: Vec<String> =
        searched.iter().map(|root| format!("`{}`", root.join(&path).display())).collect();
    let label = nearest_module(name, dialect).map(|near| format!("did you mean `{near}`?"));
    message
        .label(label.unwrap_or_default())
        .note(format!("looked for {}; `-i DIR` adds a folder to search", places.join(", ")))
        .note(format!(
            "to describe a library, write a signature-only module: a file `{path}` on the import\n\
             path that starts `module {name} where` and has types, classes, instances and\n\
             signatures, but no definitions"
        ))
}

/// `Data.List` for `List`.
fn counterpart(name: &str, dialect: Dialect) -> Option<&'static str> {
    let suffix = format!(".{name}");
    library::modules(dialect)
        .into_iter()
        .filter(|module| module.ends_with(&suffix))
        .min_by_key(|it| (it.starts_with("GHC."), it.len()))
}

fn nearest_module(name: &str, dialect: Dialect) -> Option<&'static str> {
    let modules = library::modules(dialect).into_iter().chain(library::modules(dialect.other()));
    let close = modules.filter(|module| module.len().abs_diff(name.len()) <= 2);
    let (distance, module) = close.map(|it| (strsim::osa_distance(name, it), it)).min()?;
    let last_part = name.rsplit('.').next().unwrap_or(name);
    (distance <= 2 && 3 * distance <= last_part.len()).then_some(module)
}

pub fn wrong_module(module: Word, file: &str, found: Symbol) -> Message {
    let name = module.text;
    let title = format!("`{file}` holds the module `{found}`, not `{name}`");
    Message::error("module-name-mismatch", module.span, title)
        .note(format!("to be imported as `{name}`, it must start with `module {name} where`"))
}

pub fn import_cycle(span: Span, chain: &[Symbol]) -> Message {
    let names: Vec<String> = chain.iter().map(|name| format!("`{name}`")).collect();
    let title = match names.as_slice() {
        [first, rest @ ..] if !rest.is_empty() => {
            let rest = rest.join(", which imports ");
            format!("the imports form a cycle: {first} imports {rest}, which imports {first}")
        }
        _ => format!("the imports form a cycle: {} imports itself", names.concat()),
    };
    let message = Message::error("import-cycle", span, title);
    if chain.len() < 2 {
        return message;
    }
    message
        .note("move what these modules share into one that imports none of them")
        .note("or describe one in an `hs-boot` file, and import that with `{-# SOURCE #-}`")
}
