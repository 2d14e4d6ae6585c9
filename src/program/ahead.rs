//! Reads a program's files all at once, where following its imports would read them in waves.
//!
//! It only saves time. The imports are guessed from the bare text, and a file that the search
//! does not then ask for is dropped.

use super::Options;
use super::input::Entry;
use super::search::{file_of, source_root};
use super::unit::Unit;
use crate::base::{Symbol, map_in_parallel};
use memchr::memmem;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::path::{Path, PathBuf};

/// The loose file at `path`, and those that it seems to import, directly or not.
pub fn read_from(path: &Path, options: &Options) -> FxHashMap<PathBuf, Unit> {
    let read = |path: PathBuf| Some((Entry::File(path.clone()).read(options).ok()?, path));
    let first = read(path.to_owned());
    let name = first.iter().find_map(|(bytes, _)| modules_after("module ", bytes).next());
    let root = source_root(path, name.unwrap_or_else(|| Symbol::new("Main")));
    let (mut files, mut seen, mut next) = (Vec::from_iter(first), FxHashSet::from_iter(name), 0);
    while let Some((bytes, _)) = files.get(next) {
        let new = Vec::from_iter(modules_after("import ", bytes).filter(|it| seen.insert(*it)));
        let paths = new.into_iter().filter_map(|it| file_of(it, &root, &["hs", "lhs"], options));
        files.extend(paths.filter_map(read));
        next += 1;
    }
    files.sort_by_key(|(bytes, _)| Reverse(bytes.len()));
    let unit = |(bytes, path): (_, PathBuf)| {
        (path.clone(), Unit::read(Entry::Text(path, bytes), None, options))
    };
    map_in_parallel(files, unit).into_iter().collect()
}

/// The module that follows `keyword` on each line that starts with it, or with a bird track and it.
fn modules_after<'t>(keyword: &'t str, text: &'t [u8]) -> impl Iterator<Item = Symbol> {
    memmem::find_iter(text, keyword).filter_map(|at| {
        let before = text[..at].iter().rfind(|byte| !b" \t>".contains(byte));
        let rest = text[at + keyword.len()..].trim_ascii_start();
        let rest = rest.strip_prefix(b"qualified").unwrap_or(rest).trim_ascii_start();
        let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || b"._'".contains(byte);
        let name = &rest[..rest.iter().take_while(is_in_name).count()];
        let is_module = before.is_none_or(|it| *it == b'\n') && name.first()?.is_ascii_uppercase();
        is_module.then(|| str::from_utf8(name).ok().map(Symbol::new))?
    })
}
