//! Runs the binary, and lays out files for it.

use assert_cmd::Command;
use proptest::test_runner::{Config as ProptestConfig, RngSeed};
use std::path::Path;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_entail");
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// `PROPTEST_CASES` and `PROPTEST_RNG_SEED` give a longer run or another one.
pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(98);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

#[derive(Debug, PartialEq)]
pub struct Output {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Output {
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:#?}"))
    }
}

/// Runs `entail` in `folder` with `line`, which is split as a shell would split it.
pub fn entail(folder: impl AsRef<Path>, line: &str, stdin: &str) -> Output {
    let arguments = shlex::split(line).unwrap_or_else(|| panic!("unbalanced quotes in {line}"));
    let mut command = Command::new(BINARY);
    let output =
        command.current_dir(folder.as_ref()).args(arguments).write_stdin(stdin).output().unwrap();
    let stderr = String::from_utf8(output.stderr).unwrap();
    let status = output.status.code().filter(|status| (0..=2).contains(status));
    let status = status.unwrap_or_else(|| panic!("`entail {line}` crashed: {stderr}"));
    Output { status, stdout: String::from_utf8(output.stdout).unwrap(), stderr }
}

/// A temporary folder with these files in it.
pub fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}
