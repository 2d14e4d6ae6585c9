//! The options that say how packages are found and read.

use crate::Checker;

#[derive(clap::Args)]
#[command(next_help_heading = "Packages")]
pub struct PackageOptions {}

impl PackageOptions {
    pub fn apply(&self, checker: Checker) -> Checker {
        checker
    }
}
