//! Text that stands in for files on disk, as an editor's unsaved text does.

use super::search::identity;
use crate::base::persistent::Map;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Overlay(Map<PathBuf, Arc<[u8]>>);

impl Overlay {
    pub fn insert(&mut self, path: &Path, bytes: Arc<[u8]>) {
        self.0.insert(identity(path), bytes);
    }

    pub fn get(&self, path: &Path) -> Option<&[u8]> {
        if self.0.is_empty() { None } else { self.0.get(&identity(path)).map(Arc::as_ref) }
    }

    pub fn has(&self, path: &Path) -> bool {
        self.get(path).is_some()
    }

    /// Whether the path is a regular file, here or on disk.
    pub fn is_file(&self, path: &Path) -> bool {
        path.is_file() || self.has(path)
    }
}
