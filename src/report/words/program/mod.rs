//! Faults in files, pragmas and imports, and the notes on the choice of a dialect.

mod cpp;
mod imports;
mod packages;

use crate::base::{Dialect, Extension, Limit, Span};
use crate::program::{ExtensionError, Need, Note, ProgramError};
use crate::report::{Message, Severity};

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
            imports::missing_module(*module, *dialect, searched)
        }
        ProgramError::WrongModule { module, file, found } => {
            imports::wrong_module(*module, file, *found)
        }
        ProgramError::ImportCycle { chain, .. } => imports::import_cycle(span, chain),
        ProgramError::Import(module, fault) => imports::word(*module, fault),
        ProgramError::Boot(fault, _) => imports::boot(fault, span),
        ProgramError::NoMain(function, _) => packages::no_main(*function, span),
        ProgramError::NeedsTool { tool, .. } => packages::needs_tool(tool, span),
        ProgramError::Cpp(fault, _) => cpp::word(fault, span),
        ProgramError::Cabal(error) => packages::malformed(&error.fault, span),
        ProgramError::Package(fault, _) => packages::word(fault, span),
    }
}

fn too_large(limit: usize) -> Message {
    let title = format!("this file is over the size limit of {}", size(limit));
    over_limit(Limit::FileSize, Span::default(), title)
}

fn size(bytes: usize) -> String {
    const MIB: usize = 1 << 20;
    let is_round = bytes > 0 && bytes.is_multiple_of(MIB);
    if is_round { format!("{} MiB", bytes / MIB) } else { format!("{bytes} bytes") }
}

fn over_limit(limit: Limit, span: Span, title: String) -> Message {
    Message::error("limit-exceeded", span, title)
        .note(format!("`{}` raises the limit", limit.flag()))
}

/// "`a`, `b` and `c`", with `last` for the "and".
fn listed<T: std::fmt::Display>(items: impl IntoIterator<Item = T>, last: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| format!("`{item}`")).collect();
    match items.split_last() {
        Some((end, start)) if !start.is_empty() => format!("{} {last} {end}", start.join(", ")),
        _ => items.concat(),
    }
}

fn pragma(error: &ExtensionError, span: Span, others: &[Span]) -> Message {
    let (code, note) = match error {
        ExtensionError::Unsupported(_) => {
            ("unsupported-extension", "`docs/language.md` says what is supported")
        }
        ExtensionError::Unknown(..) => {
            ("unknown-extension", "an extension of your own needs `--rules FILE`")
        }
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

/// The line that says why `subject`, a file or a query, was taken to be `modern`.
pub fn dialect_note(subject: &str, need: &Need) -> String {
    let edition = if matches!(need, Need::Ghc2021(_)) { " with GHC2021" } else { "" };
    format!("using the modern dialect{edition}, since {subject} {}", reason(need))
}

fn reason(need: &Need) -> String {
    match need {
        Need::Pragma(name) => format!("has the pragma `LANGUAGE {name}`"),
        Need::Edition(name) => format!("is read as `{name}`"),
        Need::Module(name) => format!("imports `{name}`"),
        Need::Extension(extension) => format!("uses the syntax of `{extension}`"),
        Need::Name(name) => format!("uses `{}`", name.lines().next().unwrap_or_default()),
        Need::Syntax(line) => format!("uses Haskell 2010 syntax on line {line}"),
        Need::Types(line) => format!("needs its types and classes on line {line}"),
        Need::Ghc2021(need) => match **need {
            Need::Extension(extension) => format!("needs `{extension}`"),
            Need::Syntax(line) | Need::Types(line) => format!("needs it on line {line}"),
            ref other => reason(other),
        },
    }
}

pub fn note(note: &Note) -> String {
    match note {
        Note::LeftOut { component, needs } => {
            let verb = if needs.len() == 1 { "is" } else { "are" };
            format!("left out {component}, since {} {verb} not installed", listed(needs, "and"))
        }
        Note::Unbuildable(component) => format!("left out {component}, which is not `buildable`"),
        Note::OutOfBounds { file, wanted, version } => {
            format!("{file} asks for `{wanted}`, and is checked against version {version}")
        }
        Note::InstalledLibraries { file, module, ghc } => {
            format!("using the libraries of GHC {ghc}, since {file} imports `{module}`")
        }
        Note::UnusableGhc(reason) => {
            format!("using the shipped libraries, since those of GHC cannot be read: {reason}")
        }
        Note::OutdatedInstance { place, class } => {
            let why = match class.as_str() {
                "Monad" => "has no `Applicative` instance",
                "MonadPlus" => "has no `Alternative` instance",
                _ => "is in the Prelude already",
            };
            format!(
                "accepted as haskell98; modern refuses the `{class}` instance at {place}, which {why}"
            )
        }
    }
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
