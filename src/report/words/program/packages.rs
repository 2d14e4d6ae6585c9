//! Faults in `.cabal` and project files, and in what they ask for.

use super::imports::files_of;
use super::{listed, nearest_name, over_limit};
use crate::base::{Limit, Span, Symbol};
use crate::program::{CabalFault, PackageFault};
use crate::report::Message;

pub fn malformed(fault: &CabalFault, span: Span) -> Message {
    let title = match fault {
        CabalFault::Expected(what) => format!("expected {what}"),
        CabalFault::UnclosedBrace => "this `{` has no `}`".to_owned(),
        CabalFault::Stray("}") => "this `}` has no `{`".to_owned(),
        CabalFault::Stray(word) => format!("this `{word}` follows no `if`"),
        CabalFault::MissingField(name) => format!("the package has no `{name}` field"),
        CabalFault::UnknownFlag(name) => format!("there is no section `flag {name}`"),
        CabalFault::UnknownStanza(name) => format!("no section `common {name}` comes before this"),
        CabalFault::Repeated(label) => format!("the package has a component `{label}` already"),
        CabalFault::TooDeep(limit) => {
            return over_limit(Limit::Nesting, span, format!("this nests more than {limit} deep"));
        }
    };
    Message::error("cabal-file", span, title)
}

pub fn word(fault: &PackageFault, span: Span) -> Message {
    let wrong = |title: String| Message::error("cabal-file", span, title);
    match fault {
        PackageFault::MissingDependencies { component, names, ghc } => {
            missing_dependencies(component, names, ghc.as_deref(), span)
        }
        PackageFault::DependencyCycle(name) => {
            wrong(format!("the dependencies form a cycle: `{name}` needs this component itself"))
        }
        PackageFault::MissingSource { name, searched } => {
            let is_module = !name
                .as_str()
                .rsplit('.')
                .next()
                .is_some_and(|it| it.starts_with(char::is_lowercase));
            let files: Vec<String> = match is_module {
                true => files_of(*name, searched).collect(),
                false => {
                    searched.iter().map(|it| it.join(name.as_str()).display().to_string()).collect()
                }
            };
            Message::error("missing-module", span, format!("there is no source for `{name}`")).note(
                format!("looked for {}; `hs-source-dirs` names the folders", listed(files, "and")),
            )
        }
        PackageFault::MissingReexport(name) => Message::error(
            "missing-module",
            span,
            format!("no dependency has a module `{name}` to re-export"),
        ),
        PackageFault::StrayMixin(name) => wrong(format!("`{name}` is not in `build-depends`")),
        PackageFault::NoPackageAt(location) => {
            wrong(format!("there is no `.cabal` file at `{location}`"))
        }
        PackageFault::Backpack => {
            Message::error("unsupported-extension", span, "Backpack's signatures are not supported")
        }
        PackageFault::Unknown { what, name, known } => {
            let note = match known.as_slice() {
                [] => format!("the package has no {what}s"),
                _ => format!("there is {}", listed(known, "and")),
            };
            Message::error("unknown-component", span, format!("there is no {what} `{name}`"))
                .note(nearest_name(name, known).unwrap_or(note))
        }
        PackageFault::Libraries(reason) => {
            Message::error("unreadable-library", span, "the installed libraries cannot be read")
                .note(reason)
                .note("`--ghc PATH` chooses a GHC, and `--ghc none` the shipped libraries")
        }
    }
}

fn missing_dependencies(
    component: &str,
    names: &[String],
    ghc: Option<&str>,
    span: Span,
) -> Message {
    let (verb, pronoun) = if names.len() == 1 { ("is", "it") } else { ("are", "them") };
    let title = format!("{component} needs {}, which {verb} not installed", listed(names, "and"));
    let install = format!(
        "`cabal build --only-dependencies` or `stack build --only-dependencies` installs {pronoun}"
    );
    Message::error("missing-dependency", span, title).note(match ghc {
        Some(version) => format!("{install} for GHC {version}; `--package-db DIR` adds a database"),
        None => format!("with no GHC, only the shipped libraries are known. With one,\n{install}"),
    })
}

pub fn needs_tool(tool: &str, span: Span) -> Message {
    Message::error(
        "needs-preprocessor",
        span,
        format!("this module needs `{tool}`, which is not run"),
    )
    .note("its importers use its interface if the project has been built, and else do without")
}

pub fn no_main(function: Symbol, span: Span) -> Message {
    Message::error(
        "not-in-scope",
        span,
        format!("the program's main module exports no `{function}`"),
    )
}
