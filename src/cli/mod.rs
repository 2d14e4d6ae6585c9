//! The command line. A crate with rules of its own gets all of it from [`run`].

mod check;
mod compare;
mod completions;
mod console;
mod context;
mod explain;
mod facts;
pub mod golden;
mod graph;
mod kind;
mod lsp;
mod options;
mod packages;
mod progress;
mod prove;
mod reduce;
mod repl;
mod rules;
mod ship_libraries;
mod test;
mod r#type;

use crate::{RuleSet, Status};
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use context::{Context, Outcome};
use std::process::ExitCode;

/// A Haskell type checker whose class system is a set of Datalog rules
#[derive(Parser)]
#[command(name = "entail", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    options: options::Options,
}

const AFTER_HELP: &str = "\
Exit status: 0 for well typed or `yes`; 1 for errors in the program, `no` or `unknown`;
2 for a wrong command line, a malformed query or an unreadable file.";

/// To add a command, write a file with its arguments and their `run`, and list it here.
#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Type(r#type::TypeOf),
    Kind(kind::KindOf),
    Prove(prove::Prove),
    Reduce(reduce::Reduce),
    Facts(facts::ListFacts),
    Explain(explain::Explain),
    Graph(graph::Graph),
    Rules(rules::Rules),
    Compare(compare::Compare),
    Test(test::RunTests),
    Repl(repl::Repl),
    Lsp(lsp::Lsp),
    Completions(completions::Completions),
    ShipLibraries(ship_libraries::ShipLibraries),
}

impl Command {
    /// Whether it writes no file, starts no program and serves no client.
    fn only_answers(&self) -> bool {
        !matches!(self, Command::Test(_) | Command::Lsp(_) | Command::ShipLibraries(_))
    }

    fn run(self, context: &mut Context) -> Outcome {
        match self {
            Command::Check(command) => command.run(context),
            Command::Type(command) => command.run(context),
            Command::Kind(command) => command.run(context),
            Command::Prove(command) => command.run(context),
            Command::Reduce(command) => command.run(context),
            Command::Facts(command) => command.run(context),
            Command::Explain(command) => command.run(context),
            Command::Graph(command) => command.run(context),
            Command::Rules(command) => command.run(context),
            Command::Compare(command) => command.run(context),
            Command::Test(command) => command.run(context),
            Command::Repl(command) => command.run(context),
            Command::Lsp(command) => command.run(context),
            Command::Completions(command) => command.run(context),
            Command::ShipLibraries(command) => command.run(context),
        }
    }
}

/// Runs the command that the process was given, with these rules as the class system.
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     entail::cli::run(entail::RuleSet::default())
/// }
/// ```
pub fn run(rules: RuleSet) -> ExitCode {
    let matches = Arguments::command().get_matches();
    let Arguments { command, options } =
        Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let mut context = Context::new(&options);
    let outcome = match command {
        Command::Test(tests) => {
            test::refuse_options(&matches).and_then(|()| tests.run(&mut context))
        }
        _ => context.configure(&options, rules).and_then(|()| command.run(&mut context)),
    };
    let status: Status = context.finish(outcome);
    // The process is ending, and freeing the trees of a large program takes time.
    std::mem::forget(context);
    status.into()
}
