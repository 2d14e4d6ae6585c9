//! Where a component's module comes from: a Haskell file, Cabal, or a tool that is never run.

use super::Component;
use crate::base::Symbol;
use crate::program::Options;
use crate::program::search::file_of;
use std::path::{Path, PathBuf};

const TOOLS: [(&str, &str); 7] = [
    ("x", "alex"),
    ("y", "happy"),
    ("ly", "happy"),
    ("hsc", "hsc2hs"),
    ("chs", "c2hs"),
    ("gc", "greencard"),
    ("cpphs", "cpphs"),
];

const PATHS: &str = "\
import Data.Version (Version)
import Prelude (FilePath, IO)
version :: Version
getBinDir, getLibDir, getDynLibDir, getDataDir, getLibexecDir, getSysconfDir :: IO FilePath
getDataFileName :: FilePath -> IO FilePath
";

const PACKAGE_INFO: &str = "\
import Data.Version (Version)
import Prelude (String)
version :: Version
name, synopsis, copyright, homepage :: String
";

pub enum Origin {
    /// Haskell, or the input of a tool.
    File(PathBuf),
    /// The signatures of a module that Cabal writes.
    Cabal(PathBuf, String),
    /// Only the package's `Setup.hs` can write it.
    Setup(PathBuf),
}

/// The program that turns this file into Haskell.
pub fn tool_in(path: &Path) -> Option<&'static str> {
    let extension = path.extension()?;
    TOOLS.iter().find(|(known, _)| extension == *known).map(|(_, tool)| *tool)
}

impl Component {
    pub fn origin(&self, module: Symbol, options: &Options) -> Option<Origin> {
        let folders = || self.source_folders.iter().chain(&options.import_path);
        let haskell = || folders().find_map(|it| file_of(module, it, &["hs", "lhs"], options));
        let for_tool = || {
            let is_listed = self.listed.contains(&module);
            let extensions = TOOLS.map(|(extension, _)| extension);
            folders().filter(|_| is_listed).find_map(|it| file_of(module, it, &extensions, options))
        };
        if let Some(file) = haskell().or_else(for_tool) {
            return Some(Origin::File(file));
        }
        let path = || super::folder_of(&self.description).join(format!("<autogen>/{module}.hs"));
        let is_own = |name: &str| name == self.package.as_str().replace('-', "_");
        let signatures = match module.as_str().split_once('_') {
            Some(("Paths", package)) if is_own(package) => PATHS,
            Some(("PackageInfo", package)) if is_own(package) => PACKAGE_INFO,
            _ => return self.generated.contains(&module).then(|| Origin::Setup(path())),
        };
        Some(Origin::Cabal(
            path(),
            format!("{{-# SIGNATURES #-}}\nmodule {module} where\n{signatures}"),
        ))
    }
}
