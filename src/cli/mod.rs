//! The command line. It is built on the public API alone, and a crate with rules of its own gets
//! all of it from [`run`].

mod check;
mod compare;
mod completions;
mod console;
mod context;
mod explain;
mod facts;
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
mod r#type;

use crate::{RuleSet, Status};
use clap::{Parser, Subcommand};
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
    Repl(repl::Repl),
    Lsp(lsp::Lsp),
    Completions(completions::Completions),
}

impl Command {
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
            Command::Repl(command) => command.run(context),
            Command::Lsp(command) => command.run(context),
            Command::Completions(command) => command.run(context),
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
    let Arguments { command, options } = Arguments::parse();
    let mut context = Context::new(&options);
    let outcome = context.configure(&options, rules).and_then(|()| command.run(&mut context));
    let status: Status = context.finish(outcome);
    // The process is ending, and freeing the trees of a large program takes time.
    std::mem::forget(context);
    status.into()
}
