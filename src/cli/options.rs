//! The options that every command takes.

use crate::{Checker, Dialect, ExtensionError, Input, Limits, RuleSet};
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
    /// html is for prove and explain; dot and svg are for graph
    #[arg(long, global = true, default_value = "text")]
    pub format: Format,
    /// When to colour diagnostics
    #[arg(long, value_name = "WHEN", global = true, default_value = "auto")]
    pub color: ColorChoice,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
struct LimitOptions {
    /// Bytes in one source file; K, M and G are powers of 1024
    #[arg(long, value_name = "SIZE", global = true, value_parser = size, default_value = "64M")]
    max_file_size: usize,
    /// Nesting of brackets, blocks, comments or types
    #[arg(long, value_name = "N", global = true, default_value_t = Limits::default().nesting)]
    max_nesting: usize,
    /// Depth of instance resolution, above the size of the goal
    #[arg(long, value_name = "N", global = true, default_value_t = Limits::default().depth)]
    max_depth: usize,
    /// Subgoals of one predicate
    #[arg(long, value_name = "N", global = true, default_value_t = Limits::default().subgoals)]
    max_subgoals: usize,
    /// Distinct parts of one type
    #[arg(long, value_name = "N", global = true, default_value_t = Limits::default().type_size)]
    max_type_size: usize,
    /// Errors shown for one file; the rest are counted
    #[arg(long, value_name = "N", global = true, default_value_t = Limits::default().errors)]
    max_errors: usize,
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
    pub fn checker(&self, rules: RuleSet) -> Result<Checker, ExtensionError> {
        let mut checker = Checker::with_rules(rules).limits(Limits {
            file_size: self.limits.max_file_size,
            nesting: self.limits.max_nesting,
            depth: self.limits.max_depth,
            subgoals: self.limits.max_subgoals,
            type_size: self.limits.max_type_size,
            errors: self.limits.max_errors,
        });
        if let Some(dialect) = self.dialect {
            checker = checker.dialect(dialect.into());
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
