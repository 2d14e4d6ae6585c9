//! The folder in which rule files are built, in the user's cache. It may be deleted at any time.
//!
//! All files share one crate and one target folder, so that only the first pays for the rest.

use super::OwnSource;
use crate::cli::console::Console;
use crate::cli::context::Failure;
use etcetera::BaseStrategy;
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// How many finished binaries are kept.
const KEPT: usize = 8;

/// Nothing is optimised, for the time to build counts most.
const MANIFEST: &str = r#"[package]
name = "entail-with-rules"
version = "0.0.0"
edition = "2024"

[[bin]]
name = "entail"
path = "main.rs"

[workspace]

[dependencies]
ascent = { version = "*", default-features = false }
entail = { path = "../source" }

[profile.dev]
debug = false
# Incremental compilation hashes all that it knows of a function again for each closure in it.
incremental = false
debug-assertions = false
overflow-checks = false
"#;

pub struct Workshop {
    folder: PathBuf,
    source: OwnSource,
}

impl Workshop {
    pub fn of_user(source: OwnSource) -> Result<Workshop, Failure> {
        let homeless = |_| Failure::Usage("there is no cache folder to build in; set HOME".into());
        let cache = etcetera::choose_base_strategy().map_err(homeless)?.cache_dir();
        Ok(Workshop { folder: cache.join("entail").join("rules"), source })
    }

    /// Its name tells all that goes into it, so it is never out of date.
    pub fn binary_for(&self, main: &str) -> PathBuf {
        let mut hasher = blake3::Hasher::new();
        let files = self.source.iter().flat_map(|(path, bytes)| [path.as_bytes(), bytes]);
        for part in files.chain([main.as_bytes()]) {
            hasher.update(&part.len().to_le_bytes()).update(part);
        }
        let name = format!("entail{}", std::env::consts::EXE_SUFFIX);
        self.folder.join("built").join(&hasher.finalize().to_hex()[..32]).join(name)
    }

    fn failure(&self, error: io::Error) -> Failure {
        let advice = "XDG_CACHE_HOME names another cache folder";
        Failure::Usage(format!("cannot write in {}: {error}; {advice}", self.folder.display()))
    }

    /// Nobody else builds here until the result is dropped.
    pub fn take_turn(&self, console: &mut Console) -> Result<File, Failure> {
        let mut take = || {
            fs::create_dir_all(&self.folder)?;
            let lock = File::create(self.folder.join("lock"))?;
            match lock.try_lock() {
                Ok(()) => {}
                Err(TryLockError::Error(error)) => return Err(error),
                Err(TryLockError::WouldBlock) => {
                    console.notes(&["waiting for another build of rules to end".into()]);
                    lock.lock()?;
                }
            }
            Ok(lock)
        };
        take().map_err(|error| self.failure(error))
    }

    pub fn forecast(&self, file: &Path) -> String {
        let (file, folder) = (file.display(), self.folder.display());
        if self.folder.join("built").exists() {
            format!("building {file}")
        } else {
            format!(
                "building {file} in {folder}; the first build takes minutes, and an edit seconds"
            )
        }
    }

    /// Writes the two crates, and gives the manifest of the one to build.
    pub fn lay_out(&self, main: &str) -> Result<PathBuf, Failure> {
        let (source, own) = (self.folder.join("source"), self.folder.join("crate"));
        let lay_out = || {
            for entry in WalkDir::new(&source).into_iter().flatten() {
                let is_ours = self.source.iter().any(|(path, _)| source.join(path) == entry.path());
                if entry.file_type().is_file() && !is_ours {
                    fs::remove_file(entry.path())?;
                }
            }
            for &(path, bytes) in self.source {
                let is_new = match path {
                    "Cargo.toml" => renew(&source.join(path), library_manifest(bytes).as_bytes())?,
                    _ => renew(&source.join(path), bytes)?,
                };
                // Cargo adds the crate itself to this copy, and keeps each version.
                if path == "Cargo.lock" && (is_new || !own.join(path).exists()) {
                    renew(&own.join(path), bytes)?;
                }
            }
            renew(&own.join("main.rs"), main.as_bytes())?;
            renew(&own.join("Cargo.toml"), MANIFEST.as_bytes())
        };
        lay_out().map(|_| own.join("Cargo.toml")).map_err(|error| self.failure(error))
    }

    /// Copies a binary to its place in one step, and drops the oldest.
    pub fn keep(&self, built: &Path, binary: &Path) -> Result<(), Failure> {
        let keep = || {
            let mut older: Vec<_> =
                fs::read_dir(self.folder.join("built")).into_iter().flatten().flatten().collect();
            older.sort_by_key(|it| {
                std::cmp::Reverse(it.metadata().and_then(|it| it.modified()).ok())
            });
            // One that is running cannot be removed on every system, and may wait.
            older.iter().skip(KEPT - 1).for_each(|it| drop(fs::remove_dir_all(it.path())));
            fs::create_dir_all(binary.parent().unwrap_or(&self.folder))?;
            let partial = binary.with_extension("partial");
            fs::copy(built, &partial)?;
            fs::rename(partial, binary)
        };
        keep().map_err(|error| self.failure(error))
    }
}

/// Writes a file only if it differs, since cargo goes by the time of the last write.
fn renew(path: &Path, bytes: &[u8]) -> io::Result<bool> {
    let is_new = fs::read(path).ok().is_none_or(|old| old != bytes);
    if is_new {
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        fs::write(path, bytes)?;
    }
    Ok(is_new)
}

/// The manifest without the tests and the benchmark, whose files the binary does not carry.
fn library_manifest(manifest: &[u8]) -> String {
    let (text, mut is_kept) = (String::from_utf8_lossy(manifest), true);
    let lines = text.split_inclusive('\n').filter(|line| {
        if line.starts_with('[') {
            is_kept = !["[[test]]", "[[bench]]", "[[example]]"].contains(&line.trim_end());
        }
        is_kept
    });
    lines.collect()
}
