//! The options that every command takes.

use crate::{Checker, Dialect, ExtensionError, Input, Limits};
use clap::{Args, ColorChoice, ValueEnum};
use std::path::{Path, PathBuf};

#[derive(Args)]
#[command(next_help_heading = "Common options")]
pub struct Options {
    /// Which Haskell to read [default: haskell98, unless the program needs modern]
    #[arg(long, global = true)]
    dialect: Option<DialectName>,
    /// Switch an extension on, or off with NoEXT
    #[arg(short = 'X', long = "extension", value_name = "EXT", global = true)]
    extensions: Vec<String>,
    /// Look for imports in DIR, after the program's own source root
    #[arg(short = 'i', long, value_name = "DIR", global = true)]
    import_path: Vec<PathBuf>,
    /// Ask in the scope of this module [default: the Prelude's]
    #[arg(short, long, value_name = "FILE", global = true)]
    pub load: Option<PathBuf>,
    /// Ask with the exports of this module in scope; may be repeated
    #[arg(short, long = "module", value_name = "MODULE", global = true)]
    pub modules: Vec<String>,
    /// html is for prove and explain, and dot and svg for graph [default: text]
    #[arg(long, global = true)]
    pub format: Option<Format>,
    /// Show kind arguments, and the kinds of variables, in the types that are answers
    #[arg(long, global = true)]
    pub explicit_kinds: bool,
    /// When to colour diagnostics [default: auto]
    #[arg(long, value_name = "WHEN", global = true)]
    pub color: Option<ColorChoice>,
    #[command(flatten)]
    packages: super::packages::PackageOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
struct LimitOptions {
    /// Bytes in one source file, such as 4096 or 512K [default: 64M]
    #[arg(long, value_name = "SIZE", global = true, value_parser = size)]
    max_file_size: Option<usize>,
    /// Nesting of brackets, blocks, comments or types [default: 10000]
    #[arg(long, value_name = "N", global = true)]
    max_nesting: Option<usize>,
    /// Depth of instance resolution, above the size of the goal [default: 200]
    #[arg(long, value_name = "N", global = true)]
    max_depth: Option<usize>,
    /// Subgoals of one predicate [default: 100000]
    #[arg(long, value_name = "N", global = true)]
    max_subgoals: Option<usize>,
    /// Distinct parts of one type [default: 1000000]
    #[arg(long, value_name = "N", global = true)]
    max_type_size: Option<usize>,
    /// Errors shown for one file; the rest are counted [default: 100]
    #[arg(long, value_name = "N", global = true)]
    max_errors: Option<usize>,
    /// Digits of a type-level number [default: 100000]
    #[arg(long, value_name = "N", global = true)]
    max_digits: Option<usize>,
    /// Depth of #include [default: 200]
    #[arg(long, value_name = "N", global = true)]
    max_includes: Option<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum DialectName {
    Haskell98,
    Modern,
}

impl From<DialectName> for Dialect {
    fn from(name: DialectName) -> Dialect {
        match name {
            DialectName::Haskell98 => Dialect::Haskell98,
            DialectName::Modern => Dialect::Modern,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Html,
    Dot,
    Svg,
}

impl Options {
    /// Adds the options that were given to those that `checker` has.
    pub fn apply(&self, checker: Checker) -> Result<Checker, ExtensionError> {
        let limits = checker.current_limits();
        let mut checker = checker.limits(Limits {
            file_size: self.limits.max_file_size.unwrap_or(limits.file_size),
            nesting: self.limits.max_nesting.unwrap_or(limits.nesting),
            depth: self.limits.max_depth.unwrap_or(limits.depth),
            subgoals: self.limits.max_subgoals.unwrap_or(limits.subgoals),
            type_size: self.limits.max_type_size.unwrap_or(limits.type_size),
            errors: self.limits.max_errors.unwrap_or(limits.errors),
            digits: self.limits.max_digits.unwrap_or(limits.digits),
            includes: self.limits.max_includes.unwrap_or(limits.includes),
        });
        if let Some(dialect) = self.dialect {
            checker = checker.dialect(dialect.into());
        }
        let mut checker = self.packages.apply(checker);
        // Not even `:set` lets a golden test run a program.
        if super::golden::is_running() {
            checker = checker.ghc(PathBuf::from("none").into());
        }
        let folders = self.import_path.iter().flat_map(std::env::split_paths);
        let checker = folders.fold(checker, Checker::import_path);
        self.extensions.iter().try_fold(checker, |checker, name| checker.extension(name))
    }
}

/// A path on the command line, where `-` is standard input.
pub fn input(path: &Path) -> Input {
    if path == Path::new("-") { Input::Stdin } else { Input::path(path) }
}

fn size(text: &str) -> Result<usize, &'static str> {
    let (digits, unit) = text.split_at(text.trim_end_matches(char::is_alphabetic).len());
    let shift = match unit.to_uppercase().as_str() {
        "" | "B" => Some(0),
        "K" | "KB" | "KIB" => Some(10),
        "M" | "MB" | "MIB" => Some(20),
        "G" | "GB" | "GIB" => Some(30),
        _ => None,
    };
    let size = digits.trim().parse::<usize>().ok().zip(shift);
    size.map(|(number, shift)| number.saturating_mul(1 << shift))
        .ok_or("expected a number of bytes, such as 4096, 512K or 128M")
}
