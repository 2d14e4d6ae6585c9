//! The texts that the editor has open.

use super::service::Change;
use super::{files, positions};
use indexmap::{IndexMap, IndexSet};
use lsp_types::{DidChangeTextDocumentParams, TextDocumentItem, Uri};
use std::path::PathBuf;

struct Document {
    uri: Uri,
    version: i32,
    text: String,
}

#[derive(Default)]
pub struct Documents {
    open: IndexMap<PathBuf, Document>,
    /// Those that the worker has an old text of, or none, or that are closed.
    unsent: IndexSet<PathBuf>,
}

impl Documents {
    pub fn open(&mut self, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) {
        let path = files::path_of(&uri);
        if !files::library_folder().is_some_and(|folder| path.starts_with(folder)) {
            self.unsent.insert(path.clone());
            self.open.insert(path, Document { uri, version, text });
        }
    }

    pub fn change(&mut self, params: DidChangeTextDocumentParams) {
        let path = files::path_of(&params.text_document.uri);
        let Some(document) = self.open.get_mut(&path) else { return };
        document.version = params.text_document.version;
        for change in params.content_changes {
            let bytes = change.range.map_or(0..document.text.len(), |range| {
                let [start, end] =
                    [range.start, range.end].map(|it| positions::offset(&document.text, it));
                start.min(end)..start.max(end)
            });
            document.text.replace_range(bytes, &change.text);
        }
        self.unsent.insert(path);
    }

    pub fn close(&mut self, uri: &Uri) {
        let path = files::path_of(uri);
        self.open.shift_remove(&path);
        self.unsent.insert(path);
    }

    pub fn version(&self, uri: &Uri) -> Option<i32> {
        self.open.get(&files::path_of(uri)).map(|document| document.version)
    }

    /// For a new worker, which knows nothing.
    pub fn send_all_again(&mut self) {
        self.unsent = self.open.keys().cloned().collect();
    }

    pub fn take_changes(&mut self) -> Vec<Change> {
        let change = |path: PathBuf| match self.open.get(&path) {
            Some(it) => Change::Text { uri: it.uri.clone(), text: it.text.clone() },
            None => Change::Closed(path),
        };
        std::mem::take(&mut self.unsent).into_iter().map(change).collect()
    }
}
