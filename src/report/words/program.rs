//! Faults in files, pragmas and imports, and the notes on the choice of a dialect.

use crate::base::{Dialect, Extension, Limit, Span, Symbol};
use crate::library;
use crate::program::{ExtensionError, Need, ProgramError};
use crate::report::{Message, Severity};
use crate::syntax::ast::Word;
use std::path::PathBuf;

pub fn word(error: &ProgramError) -> Message {
    let span = error.span();
    match error {
        ProgramError::Unreadable(reason) => {
            Message::error("unreadable-file", span, format!("this cannot be read: {reason}"))
        }
        ProgramError::NoHaskell => {
            Message::error("no-haskell-files", span, "this folder holds no `.hs` or `.lhs` file")
        }
        ProgramError::TooLarge { limit } => too_large(*limit),
        ProgramError::Pragma { error, others, .. } => pragma(error, span, others),
        ProgramError::ExtensionOff { extension, more, .. } => {
            extension_off(*extension, span, *more)
        }
        ProgramError::MissingModule { module, dialect, searched } => {
            missing_module(*module, *dialect, searched)
        }
        ProgramError::WrongModule { module, file, found } => wrong_module(*module, file, *found),
        ProgramError::ImportCycle { chain, .. } => import_cycle(span, chain),
    }
}

fn too_large(limit: usize) -> Message {
    const MIB: usize = 1 << 20;
    let is_round = limit > 0 && limit.is_multiple_of(MIB);
    let size = if is_round { format!("{} MiB", limit / MIB) } else { format!("{limit} bytes") };
    let title = format!("this file is over the size limit of {size}");
    Message::error("limit-exceeded", Span::default(), title)
        .note(format!("`{}` raises the limit", Limit::FileSize.flag()))
}

fn pragma(error: &ExtensionError, span: Span, others: &[Span]) -> Message {
    let (code, note) = match error {
        ExtensionError::Unsupported(_) => {
            ("unsupported-extension", "`entail rules` lists the supported extensions")
        }
        ExtensionError::Unknown(..) => ("unknown-extension", "`entail rules` lists the extensions"),
        ExtensionError::Contradiction(..) => {
            ("contradictory-extensions", "each has its own way to choose among instances")
        }
    };
    let message = Message::error(code, span, error.to_string()).note(note);
    let message =
        others.iter().fold(message, |message, &other| message.also(other, "not supported either"));
    message.note("the rest of this file was not checked")
}

fn extension_off(extension: Extension, span: Span, more: usize) -> Message {
    let label = match more {
        0 => String::new(),
        _ => format!("the first of {} uses", more + 1),
    };
    needs_extension(extension, span, "this").label(label)
}

pub fn needs_extension(extension: Extension, span: Span, feature: &str) -> Message {
    Message::error("extension-off", span, format!("{feature} needs the extension `{extension}`"))
        .note(format!(
            "put `{{-# LANGUAGE {extension} #-}}` at the top of the file, or pass `-X {extension}`"
        ))
}

fn missing_module(module: Word, dialect: Dialect, searched: &[PathBuf]) -> Message {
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
    library::modules(dialect).into_iter().find(|module| module.ends_with(&suffix))
}

fn nearest_module(name: &str, dialect: Dialect) -> Option<&'static str> {
    let modules = library::modules(dialect).into_iter().chain(library::modules(dialect.other()));
    let close = modules.filter(|module| module.len().abs_diff(name.len()) <= 2);
    let (distance, module) = close.map(|it| (strsim::osa_distance(name, it), it)).min()?;
    let last_part = name.rsplit('.').next().unwrap_or(name);
    (distance <= 2 && 3 * distance <= last_part.len()).then_some(module)
}

fn wrong_module(module: Word, file: &str, found: Symbol) -> Message {
    let name = module.text;
    let title = format!("`{file}` holds the module `{found}`, not `{name}`");
    Message::error("module-name-mismatch", module.span, title)
        .note(format!("to be imported as `{name}`, it must start with `module {name} where`"))
}

fn import_cycle(span: Span, chain: &[Symbol]) -> Message {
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
    message.note("move what these modules share into one that imports none of them")
}

/// The line that says why `subject`, a file or a query, was taken to be `modern`.
pub fn dialect_note(subject: &str, need: &Need) -> String {
    let reason = match need {
        Need::Pragma(name) => format!("has the pragma `LANGUAGE {name}`"),
        Need::Module(name) => format!("imports `{name}`"),
        Need::Extension(extension) => format!("uses the syntax of `{extension}`"),
        Need::Name(name) => format!("uses `{}`", name.lines().next().unwrap_or_default()),
        Need::Syntax(line) => format!("uses Haskell 2010 syntax on line {line}"),
    };
    format!("using the modern dialect, since {subject} {reason}")
}

/// For a command whose argument must name `expected`.
pub fn wrong_name(name: &str, expected: &str) -> Message {
    let span = Span::new(0, name.len() as u32);
    Message::error("wrong-name", span, format!("`{name}` is not the name of {expected}"))
}

/// For a query with a name that is not in scope.
pub fn nearest_name(name: &str, known: &[String]) -> Option<String> {
    let length = name.chars().count();
    let distance = |other: &str| strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase());
    let close = known.iter().filter(|other| other.chars().count().abs_diff(length) <= 3);
    let (distance, _, nearest) =
        close.map(|it| (distance(it), strsim::osa_distance(name, it), it)).min()?;
    (nearest != name && distance <= ((length + 1) / 3).min(3))
        .then(|| format!("did you mean `{nearest}`?"))
}

pub fn passes_in(dialect: Dialect) -> String {
    let guessed = dialect.other();
    format!("this was checked as `{guessed}`, and it passes with `--dialect {dialect}`")
}

pub fn more_errors(count: usize, first: Span) -> Message {
    let errors = if count == 1 { "error is" } else { "errors are" };
    let title =
        format!("{count} more {errors} not shown; `{}` raises the limit", Limit::Errors.flag());
    Message { severity: Severity::Note, ..Message::error("too-many-errors", first, title) }
}
