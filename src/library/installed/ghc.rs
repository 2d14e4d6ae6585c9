//! The three things that GHC is asked: where its packages are, an interface, and its primitives.

use super::cache::{Cache, Key};
use crate::library::{LibraryError, Version};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Each declaration on one line with nothing left implicit, whatever the folder holds.
const PRINTING: [&str; 6] = [
    "-fprint-explicit-foralls",
    "-fprint-explicit-kinds",
    "-fprint-explicit-runtime-reps",
    "-dppr-cols=1000000",
    "-package-env",
    "-",
];

#[derive(Clone)]
pub struct Ghc {
    path: PathBuf,
    pub version: Version,
    pub database: PathBuf,
}

impl Ghc {
    /// Starts no process if this very executable has been asked before.
    pub fn at(path: &Path, cache: &Cache) -> Result<Ghc, LibraryError> {
        let failure = |reason: String| LibraryError::Ghc { path: path.into(), reason };
        let path = which::which(path).map_err(|_| failure("there is no such program".into()))?;
        let real = path.canonicalize().map_err(|error| failure(error.to_string()))?;
        let stamp = real.metadata().map(|it| (it.len(), it.modified().ok())).ok();
        let key = Key::of(&[format!("{path:?} {real:?} {stamp:?}").as_bytes()]);
        let described = |info: &str| {
            let version = Version::parse(&setting(info, "Project version")?)?;
            let database = PathBuf::from(setting(info, "Global Package DB")?);
            database.is_dir().then(|| Ghc { path: path.clone(), version, database })
        };
        if let Some(ghc) = cache.get(key).and_then(|info| described(&info)) {
            return Ok(ghc);
        }
        let info = run(&path, ["--info"])?;
        cache.put(key, &info);
        described(&info).ok_or_else(|| failure("it names no package database".into()))
    }

    pub fn show_interface(&self, file: &Path) -> Result<String, LibraryError> {
        let options = PRINTING.into_iter().chain(["-clear-package-db"]).map(OsStr::new);
        run(&self.path, [OsStr::new("--show-iface"), file.as_os_str()].into_iter().chain(options))
    }

    /// `GHC.Prim` has no interface file.
    pub fn browse_primitives(&self) -> Result<String, LibraryError> {
        let ticks =
            self.version.is_at_least(&[9, 6]).then_some("-fprint-redundant-promotion-ticks");
        let options = ["-ignore-dot-ghci", "-no-user-package-db", "-XNoImplicitPrelude"];
        let browse = ["-XMagicHash", "-e", ":browse GHC.Prim"];
        run(&self.path, PRINTING.into_iter().chain(ticks).chain(options).chain(browse))
    }
}

/// The value in `("name","value")`.
fn setting(info: &str, name: &str) -> Option<String> {
    let (_, rest) = info.split_once(&format!("(\"{name}\",\""))?;
    Some(rest.split_once("\")")?.0.replace("\\\\", "\\"))
}

fn run(
    path: &Path,
    arguments: impl IntoIterator<Item = impl AsRef<OsStr>>,
) -> Result<String, LibraryError> {
    let failure = |reason: String| LibraryError::Ghc { path: path.into(), reason };
    let mut command = Command::new(path);
    command.args(arguments).stdin(Stdio::null());
    command.env("GHC_CHARENC", "UTF-8").env_remove("GHC_PACKAGE_PATH");
    let output = command.output().map_err(|error| failure(error.to_string()))?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        let lines: Vec<_> =
            said.lines().map(str::trim).filter(|it| !it.is_empty()).take(2).collect();
        return Err(failure(if lines.is_empty() {
            output.status.to_string()
        } else {
            lines.join(" ")
        }));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
