//! The libraries of an installed GHC, converted when they are first needed.

mod cache;
pub(super) mod database;
mod ghc;

use super::{LibraryError, Package, Version, interface};
use cache::{Cache, Key};
use ghc::Ghc;
use rustc_hash::FxHashMap;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, PoisonError};

/// An interface starts with GHC's own fingerprint of all the rest.
const FINGERPRINTED: u64 = 1024;

/// Like names and types, a text lives as long as the process, and is stored once.
static TEXTS: LazyLock<Mutex<FxHashMap<Key, &'static str>>> = LazyLock::new(Mutex::default);

#[derive(Clone)]
pub struct Installation {
    ghc: Ghc,
    cache: Cache,
}

impl Installation {
    pub fn at(ghc: &Path) -> Result<Installation, LibraryError> {
        let cache = Cache::of_user();
        Ok(Installation { ghc: Ghc::at(ghc, &cache)?, cache })
    }

    pub fn version(&self) -> &Version {
        &self.ghc.version
    }

    /// Those of GHC's own database, of the user's, and of the `further` ones.
    pub fn packages(&self, further: &[PathBuf]) -> Result<Vec<Package>, LibraryError> {
        let mut packages = database::read(&self.ghc.database)?;
        let found = database::of_user(self.version());
        packages.extend(found.iter().flat_map(|it| database::read(it).unwrap_or_default()));
        for folder in further {
            packages.extend(database::read(folder)?);
        }
        Ok(packages)
    }

    /// The module as signatures, if that needs no run of GHC.
    pub fn cached(&self, package: &Package, module: &str) -> Option<&'static str> {
        let key = self.key(module, interface_file(package, module).as_deref())?;
        let known = TEXTS.lock().unwrap_or_else(PoisonError::into_inner).get(&key).copied();
        known.or_else(|| Some(keep(key, self.cache.get(key)?)))
    }

    pub fn convert(&self, package: &Package, module: &str) -> Result<&'static str, LibraryError> {
        let failure = |reason: &str| LibraryError::Interface {
            package: package.title(),
            module: module.into(),
            reason: reason.into(),
        };
        let file = interface_file(package, module);
        let key = self.key(module, file.as_deref());
        let key = key.ok_or_else(|| failure("its `.hi` file is missing or unreadable"))?;
        let text = match file {
            Some(file) => {
                let dump = self.ghc.show_interface(&file).map_err(|it| failure(&it.to_string()))?;
                interface::convert(module, self.version(), &dump)
            }
            None => interface::convert_primitives(self.version(), &self.ghc.browse_primitives()?),
        };
        let text = text.ok_or_else(|| failure("GHC shows it in an unknown form"))?;
        self.cache.put(key, &text);
        Ok(keep(key, text))
    }

    fn key(&self, module: &str, file: Option<&Path>) -> Option<Key> {
        let (mut start, mut length) = (Vec::with_capacity(FINGERPRINTED as usize), 0);
        if file.is_some() || module != interface::PRIMITIVES {
            let file = File::open(file?).ok()?;
            length = file.metadata().ok()?.len();
            file.take(FINGERPRINTED).read_to_end(&mut start).ok()?;
        }
        let about = format!("{} {} {module} {length}", interface::REVISION, self.version());
        Some(Key::of(&[about.as_bytes(), &start]))
    }
}

fn keep(key: Key, text: String) -> &'static str {
    TEXTS.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_insert_with(|| text.leak())
}

fn interface_file(package: &Package, module: &str) -> Option<PathBuf> {
    let stem = module.replace('.', "/");
    let in_folders = |suffix| {
        let name = format!("{stem}.{suffix}");
        package.import_dirs.iter().map(|folder| folder.join(&name)).find(|file| file.is_file())
    };
    ["hi", "dyn_hi"].into_iter().find_map(in_folders)
}
