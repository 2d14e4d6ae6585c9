//! The inputs that start with a colon.

use super::state::State;
use crate::cli::Command;
use crate::cli::context::{Context, Failure, Outcome};
use crate::cli::options::{Format, Options};
use crate::{Answer, Description, Status};
use clap::{CommandFactory, FromArgMatches, Parser};
use serde_json::json;
use std::ops::ControlFlow;

/// A name, its arguments and its purpose. An abbreviation means the first that it fits.
const COMMANDS: &[(&str, &str, &str)] = &[
    ("type", "EXPR", "the type of an expression; the same as EXPR alone"),
    ("kind", "TYPE", "the kind of a type or a class"),
    ("info", "NAME", "a declaration, its place and its instances"),
    ("browse", "[MODULE]", "what has been loaded and declared, or what a module exports"),
    ("load", "FILE", "start afresh in the scope of a module"),
    ("reload", "", "load the last file again"),
    ("undo", "", "take back the last declaration, :load or :set"),
    ("set", "[OPTION...]", "add options, such as -XLambdaCase or --dialect modern"),
    ("prove", "QUERY", "whether GIVENS => GOALS holds, and why"),
    ("reduce", "CONTEXT", "a context in its simplest form"),
    ("facts", "[RELATION...]", "the relations, or the rows of one"),
    ("explain", "[NAME | EXPR]", "how it, or the last input, got its type or failed"),
    ("graph", "[CLASS]", "the class hierarchy"),
    ("rules", "[NAME]", "the rule sets and extensions, or the rules of one"),
    ("check", "PATH...", "check files without loading them"),
    ("compare", "PATH... --with EXT", "what an extension changes"),
    ("help", "", "this list"),
    ("quit", "", "leave; so does Ctrl-D"),
];

/// The commands whose argument is Haskell, and so is not split into words.
const TAKE_HASKELL: &[&str] = &["type", "kind", "prove", "reduce"];

/// A command of the command line, inside the REPL.
#[derive(Parser)]
#[command(multicall = true)]
struct Shared {
    #[command(subcommand)]
    command: Command,
}

#[derive(Parser)]
#[command(name = ":set", no_binary_name = true)]
struct Set {
    #[command(flatten)]
    options: Options,
}

pub fn names() -> impl Iterator<Item = &'static str> {
    COMMANDS.iter().map(|(name, ..)| *name)
}

pub fn named(abbreviation: &str) -> Option<&'static str> {
    names().find(|name| name.starts_with(abbreviation) && !abbreviation.is_empty())
}

pub fn run(state: &mut State, line: &str) -> ControlFlow<(), Outcome> {
    let (word, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let rest = rest.trim();
    ControlFlow::Continue(match named(if word == "?" { "help" } else { word }) {
        None => Err(Failure::Usage(format!("there is no command `:{word}`; `:help` lists them"))),
        Some("quit") => return ControlFlow::Break(()),
        Some("help") => help(state.context),
        Some(name @ ("load" | "info")) if rest.is_empty() => {
            Err(Failure::Usage(format!("`:{name}` needs an argument; `:help` says which")))
        }
        Some("load") => state.load(unquoted(rest).into()),
        Some("reload") => state.reload(),
        Some("undo") => state.undo(),
        Some("set") if rest.is_empty() => settings(state),
        Some("set") => set(state, rest),
        Some("info") => describe(state.session().info(rest), state.context, true),
        Some("browse") => {
            let module = Some(rest).filter(|name| !name.is_empty());
            describe(state.session().browse(module), state.context, false)
        }
        Some("explain") if !names_a_file(rest) => explain(state, rest),
        Some(name) => shared(state.context, name, rest),
    })
}

fn names_a_file(arguments: &str) -> bool {
    words(arguments).iter().any(|word| word.ends_with(".hs") || word.ends_with(".lhs"))
}

fn explain(state: &mut State, rest: &str) -> Outcome {
    let (text, options) = without_options(rest);
    let chosen = Set::try_parse_from(words(options)).map_err(usage)?.options.format;
    let usual = state.context.format;
    state.context.format = chosen.unwrap_or(usual);
    let outcome =
        state.explain(if state.session().defines(unquoted(text)) { unquoted(text) } else { text });
    let status = state.context.finish(outcome);
    state.context.format = usual;
    Ok(status)
}

/// A shell's quotes round the whole text are a habit that does no harm.
fn unquoted(text: &str) -> &str {
    let inside = |quote: char| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('\'').or(inside('"')).unwrap_or(text)
}

/// A prime in a name is no quote, so a line that a shell could not split is split at its spaces.
fn words(text: &str) -> Vec<String> {
    shlex::split(text).unwrap_or_else(|| text.split_whitespace().map(str::to_owned).collect())
}

fn usage(error: clap::Error) -> Failure {
    let text = error.to_string();
    Failure::Usage(text.strip_prefix("error: ").unwrap_or(&text).trim_end().to_owned())
}

/// Whether the argument of `:facts` starts as `superclass(?c, Num)` or `not …` does.
fn is_join(text: &str) -> bool {
    unquoted(text).split_whitespace().next().is_some_and(|word| word == "not" || word.contains('('))
}

/// Haskell text, and the options that follow it.
fn without_options(text: &str) -> (&str, &str) {
    let is_option = |at: &usize| {
        let (before, after) = (&text[..*at], &text[at + 2..]);
        before.chars().next_back().is_none_or(char::is_whitespace)
            && after.starts_with(char::is_alphabetic)
    };
    let (haskell, options) = text
        .split_at(text.match_indices("--").map(|(at, _)| at).find(is_option).unwrap_or(text.len()));
    (haskell.trim_end(), options)
}

fn shared(context: &mut Context, name: &str, rest: &str) -> Outcome {
    let mut arguments = vec![name.to_owned()];
    if TAKE_HASKELL.contains(&name) || (name == "facts" && is_join(rest)) {
        let (text, options) = without_options(rest);
        let text = if name == "type" { text } else { unquoted(text) };
        arguments.extend(words(options).into_iter().chain(["--".to_owned(), text.to_owned()]));
    } else {
        arguments.extend(words(rest));
    }
    if arguments.iter().any(|word| word == "-") {
        return Err(Failure::Usage("standard input is in use by the REPL".into()));
    }
    let format = clap::Arg::new("format").long("format").value_parser(clap::value_parser!(Format));
    let parser = Shared::command().mut_subcommands(|command| command.arg(&format));
    let matches = parser.try_get_matches_from(arguments).map_err(usage)?;
    let chosen = matches.subcommand().and_then(|(_, matches)| matches.get_one("format").copied());
    let (command, usual) =
        (Shared::from_arg_matches(&matches).map_err(usage)?.command, context.format);
    context.format = chosen.unwrap_or(usual);
    let outcome = command.run(context);
    let status = context.finish(outcome);
    context.format = usual;
    Ok(status)
}

/// `:set dialect modern` and `:set LambdaCase` may leave out their dashes.
fn set(state: &mut State, rest: &str) -> Outcome {
    let dashes = match rest.chars().next() {
        Some(first) if first.is_uppercase() => "-X",
        Some(first) if first.is_lowercase() => "--",
        _ => "",
    };
    state.set(&Set::try_parse_from(words(&format!("{dashes}{rest}"))).map_err(usage)?.options)
}

fn settings(state: &mut State) -> Outcome {
    let dialect = state.session().dialect().name();
    let extensions: Vec<&str> = state.session().extensions().iter().map(|it| it.name()).collect();
    let console = &mut state.context.console;
    match state.context.format {
        Format::Json => console.json(&json!({"dialect": dialect, "extensions": extensions})),
        _ => console.line(format_args!("dialect: {dialect}\nextensions: {}", extensions.join(" "))),
    }
    Ok(Status::Passed)
}

fn describe(
    answer: Result<Answer<Vec<Description>>, crate::Report>,
    context: &mut Context,
    in_full: bool,
) -> Outcome {
    let answer = answer?;
    context.console.notes(&answer.notes);
    match context.format {
        Format::Json => context.console.json(&json!({"entities": answer.value})),
        _ if in_full => answer.value.iter().for_each(|it| context.console.line(it)),
        _ => answer.value.iter().for_each(|it| context.console.line(&it.declaration)),
    }
    Ok(Status::Passed)
}

fn help(context: &mut Context) -> Outcome {
    for (name, arguments, purpose) in COMMANDS {
        context.console.line(format_args!("{:<28} {purpose}", format!(":{name} {arguments}")));
    }
    context.console.line(
        "\nAnything else is an expression, an import or declarations. An unfinished line goes on\n\
         until an empty one, and so do the lines between :{ and :}. Commands may be shortened.",
    );
    Ok(Status::Passed)
}
