//! How much work an input may cause.

/// One of the [`Limits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    FileSize,
    Nesting,
    Depth,
    Subgoals,
    TypeSize,
    Errors,
    Digits,
    Includes,
}

impl Limit {
    /// The command-line flag that raises this limit.
    pub fn flag(self) -> &'static str {
        match self {
            Limit::FileSize => "--max-file-size",
            Limit::Nesting => "--max-nesting",
            Limit::Depth => "--max-depth",
            Limit::Subgoals => "--max-subgoals",
            Limit::TypeSize => "--max-type-size",
            Limit::Errors => "--max-errors",
            Limit::Digits => "--max-digits",
            Limit::Includes => "--max-includes",
        }
    }
}

/// Past a limit, the answer is a diagnostic that names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes in one source file.
    pub file_size: usize,
    /// Nesting of brackets, blocks, comments or types.
    pub nesting: usize,
    /// Depth of instance resolution, above the size of the goal.
    pub depth: usize,
    /// Subgoals of one predicate.
    pub subgoals: usize,
    /// Distinct parts of one type.
    pub type_size: usize,
    /// Errors shown for one file. The rest are counted.
    pub errors: usize,
    /// Digits of a type-level number.
    pub digits: usize,
    /// Depth of `#include`.
    pub includes: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Limits {
            file_size: 64 << 20,
            nesting: 10_000,
            depth: 200,
            subgoals: 100_000,
            type_size: 1_000_000,
            errors: 100,
            digits: 100_000,
            includes: 200,
        }
    }
}
