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
mod new;
mod options;
mod own_rules;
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
use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand};
use context::{Context, Failure, Outcome};
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

/// A Haskell type checker whose class system is a set of Datalog rules
#[derive(Parser)]
#[command(name = "entail", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    common: Common,
}

#[derive(Args)]
struct Common {
    /// Build this file of rules with cargo, and run the command with it
    #[arg(long, value_name = "FILE", global = true, help_heading = "Common options")]
    rules: Option<PathBuf>,
    /// Check every proof with the kernel; ENTAIL_VERIFY=1 does the same
    #[arg(long, global = true, help_heading = "Common options")]
    verify: bool,
    #[command(flatten)]
    options: options::Options,
}

const VERIFY: &str = "ENTAIL_VERIFY";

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
    New(new::New),
    Repl(repl::Repl),
    Lsp(lsp::Lsp),
    Completions(completions::Completions),
    ShipLibraries(ship_libraries::ShipLibraries),
}

impl Command {
    /// Whether it writes no file, starts no program and serves no client.
    fn only_answers(&self) -> bool {
        !matches!(
            self,
            Command::Test(_) | Command::New(_) | Command::Lsp(_) | Command::ShipLibraries(_)
        )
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
            Command::New(command) => command.run(context),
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
    run_as(Program::OwnCrate, rules).into()
}

/// The `main` of `entail` itself, which needs its source in order to build a file of rules.
#[doc(hidden)]
pub fn run_with_source(source: own_rules::OwnSource) -> ExitCode {
    let status = run_as(Program::Shipped(source), RuleSet::default());
    // All is written, and the allocator would only hand back its pages one by one.
    let _ = std::io::stdout().flush();
    signal_hook::low_level::exit(status as i32)
}

/// The `main` of what `--rules` builds.
#[doc(hidden)]
pub fn run_as_built(rules: RuleSet) -> ExitCode {
    run_as(Program::Built, rules).into()
}

/// Which program this is, and so what `--rules` means to it.
enum Program {
    Shipped(own_rules::OwnSource),
    Built,
    OwnCrate,
}

/// Giving every command the common options takes as long as checking a small program.
fn grammar() -> clap::Command {
    if std::env::args_os().nth(1).is_none_or(|first| first != "check") {
        return Arguments::command();
    }
    let check = check::Check::augment_args(clap::Command::new("check"));
    Common::augment_args(clap::Command::new("entail")).subcommand(check)
}

fn run_as(program: Program, rules: RuleSet) -> Status {
    let matches = grammar().get_matches();
    let Arguments { command, common: Common { rules: file, verify, options } } =
        Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let is_asked = std::env::var_os(VERIFY).is_some_and(|value| !value.is_empty() && value != "0");
    let rules = if verify || is_asked { rules.verified() } else { rules };
    if matches!(command, Command::Check(_)) {
        crate::base::enlist_this_thread();
    }
    let mut context = Context::new(&options);
    let outcome = match (file, program) {
        (Some(file), Program::Shipped(source)) => own_rules::run(&file, source, &mut context),
        (Some(_), Program::OwnCrate) => Err(Failure::Usage(
            "this program has its rules built in, and takes no `--rules`".into(),
        )),
        _ => own_rules::misspelt_extension(rules)
            .and_then(|()| match command {
                Command::Test(_) => test::refuse_options(&matches),
                _ => Ok(()),
            })
            .and_then(|()| context.configure(&options, rules))
            .and_then(|()| command.run(&mut context)),
    };
    let status: Status = context.finish(outcome);
    // The process is ending, and freeing the trees of a large program takes time.
    std::mem::forget(context);
    status
}
