//! The options that say how packages are found and read.

use crate::Checker;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(next_help_heading = "Packages")]
pub struct PackageOptions {
    /// Only this part of a package: lib, lib:NAME, exe:NAME, test:NAME or bench:NAME
    #[arg(long, value_name = "NAME", global = true)]
    component: Option<String>,
    /// Set a Cabal flag, or clear it with --flag=-NAME
    #[arg(long = "flag", value_name = "NAME", global = true, allow_hyphen_values = true)]
    flags: Vec<String>,
    /// Take no settings from a .cabal file for a file or folder
    #[arg(long, global = true)]
    no_cabal: bool,
    /// The GHC whose installed libraries are read, or none [default: ghc on the path]
    #[arg(long, value_name = "PATH", global = true)]
    ghc: Option<PathBuf>,
    /// A further package database
    #[arg(long = "package-db", value_name = "DIR", global = true, value_parser = folder)]
    package_databases: Vec<PathBuf>,
    /// Define a macro for CPP
    #[arg(short = 'D', value_name = "NAME[=VALUE]", global = true, value_parser = definition)]
    definitions: Vec<String>,
    /// Look for the files of #include in DIR
    #[arg(short = 'I', value_name = "DIR", global = true)]
    include_path: Vec<PathBuf>,
}

impl PackageOptions {
    pub fn apply(&self, checker: Checker) -> Checker {
        let set = |checker: Checker, flag: &str| {
            checker.cabal_flag(flag.trim_start_matches(['+', '-']), !flag.starts_with('-'))
        };
        let checker = if self.no_cabal { checker.without_cabal() } else { checker };
        let checker = self.component.iter().fold(checker, Checker::component);
        let checker = self.flags.iter().flat_map(|it| it.split_whitespace()).fold(checker, set);
        let checker = self.ghc.iter().fold(checker, |checker, it| checker.ghc(it.clone().into()));
        let checker = self.package_databases.iter().fold(checker, Checker::package_database);
        let checker = self.definitions.iter().fold(checker, |checker, it| checker.define(it));
        self.include_path.iter().fold(checker, Checker::include_path)
    }
}

fn folder(text: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(text)).filter(|path| path.is_dir()).ok_or("there is no such folder")
}

fn definition(text: &str) -> Result<String, &'static str> {
    let name = text.split(['=', '(']).next().unwrap_or_default();
    let is_name = name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    is_name.then(|| text.to_owned()).ok_or("expected NAME or NAME=VALUE")
}
