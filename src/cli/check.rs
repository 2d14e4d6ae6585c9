//! `entail check`

use super::context::{Context, Outcome};
use super::options::{Format, input};
use super::progress::with_progress;
use crate::base::map_in_parallel_if;
use crate::{Binding, Input, Report, printable};
use std::path::PathBuf;

/// The types that one core prints at a time.
const SHARE: usize = 64;

/// Check programs, and print the type of each top-level binding
#[derive(clap::Args)]
pub struct Check {
    /// A Haskell file, a .cabal file, a folder, or - for standard input
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Print diagnostics only
    #[arg(short, long)]
    quiet: bool,
}

impl Check {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let inputs: Vec<Input> = self.paths.iter().map(|path| input(path)).collect();
        let mut report = with_progress(&context.checker, |checker| checker.check(&inputs));
        if self.quiet {
            report.modules.iter_mut().for_each(|module| module.bindings.clear());
        } else if format == Format::Text {
            print_bindings(&report, context);
        }
        let status = context.show(&report);
        context.keep(report);
        Ok(status)
    }
}

/// The bindings of the given modules, under a heading each if there are several.
pub fn print_bindings(report: &Report, context: &mut Context) {
    let given: Vec<_> = report.modules.iter().filter(|module| !module.imported).collect();
    let bindings = Vec::from_iter(given.iter().flat_map(|module| &module.bindings));
    let explicit_kinds = context.explicit_kinds;
    let show = |it: &&Binding| if explicit_kinds { format!("{it:#}") } else { it.to_string() };
    let shares = Vec::from_iter(bindings.chunks(SHARE));
    let lines =
        map_in_parallel_if(shares.len() > 2, shares, |it| Vec::from_iter(it.iter().map(show)));
    let mut lines = lines.into_iter().flatten();
    for (position, module) in given.iter().enumerate() {
        if given.len() > 1 {
            let (gap, file) = (if position == 0 { "" } else { "\n" }, printable(&module.file));
            context.console.line(format_args!("{gap}-- {} ({file})", module.name));
        }
        lines.by_ref().take(module.bindings.len()).for_each(|line| context.console.line(line));
    }
}
