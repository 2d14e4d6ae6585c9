//! Diagnostics in the protocol's terms, and the record of those that the editor shows.

use super::documents::Documents;
use super::files::Uris;
use super::positions;
use crate::editor::Snapshot;
use crate::{Diagnostic, Related, Severity};
use indexmap::IndexMap;
use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, NumberOrString, PublishDiagnosticsParams,
};

pub fn translated(diagnostic: &Diagnostic, uris: &Uris) -> lsp_types::Diagnostic {
    let related = |Related { message, place, .. }: &Related| {
        Some(DiagnosticRelatedInformation {
            location: uris.location(place)?,
            message: message.clone(),
        })
    };
    lsp_types::Diagnostic {
        range: positions::range(&diagnostic.place, diagnostic.place.region),
        severity: Some(match diagnostic.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            _ => DiagnosticSeverity::INFORMATION,
        }),
        code: Some(NumberOrString::String(diagnostic.code.to_owned())),
        source: Some("entail".to_owned()),
        message: diagnostic.message.clone(),
        related_information: Some(diagnostic.related.iter().filter_map(related).collect()),
        ..Default::default()
    }
}

/// An entry for each file that was checked or has a diagnostic.
pub fn by_file(snapshot: &Snapshot, uris: &Uris) -> Vec<PublishDiagnosticsParams> {
    let mut files: IndexMap<&str, Vec<_>> = snapshot.files().map(|it| (it, Vec::new())).collect();
    for diagnostic in &snapshot.report().diagnostics {
        files.entry(&diagnostic.place.file).or_default().push(translated(diagnostic, uris));
    }
    let entry = |(file, diagnostics)| {
        Some(PublishDiagnosticsParams::new(uris.get(file)?, diagnostics, None))
    };
    files.into_iter().filter_map(entry).collect()
}

/// What was last published for each file that is open or has diagnostics.
#[derive(Default)]
pub struct Published(IndexMap<String, PublishDiagnosticsParams>);

impl Published {
    /// What the editor does not know yet. If `files` are `all`, any other file has no diagnostics.
    pub fn news(
        &mut self,
        files: Vec<PublishDiagnosticsParams>,
        all: bool,
        documents: &Documents,
    ) -> Vec<PublishDiagnosticsParams> {
        let mut files: IndexMap<_, _> =
            files.into_iter().map(|it| (it.uri.to_string(), it)).collect();
        for (uri, old) in self.0.iter().filter(|_| all) {
            let cleared = || PublishDiagnosticsParams::new(old.uri.clone(), Vec::new(), None);
            files.entry(uri.clone()).or_insert_with(cleared);
        }
        let mut news = Vec::new();
        for (uri, mut file) in files {
            file.version = documents.version(&file.uri);
            let is_blank = file.version.is_none() && file.diagnostics.is_empty();
            let old =
                if is_blank { self.0.swap_remove(&uri) } else { self.0.insert(uri, file.clone()) };
            if old.map_or(!is_blank, |old| old != file) {
                news.push(file);
            }
        }
        news
    }

    /// Has the next diagnostics of a document that is opened again published, whatever they are.
    pub fn reopen(&mut self, uri: &lsp_types::Uri) {
        self.0.entry(uri.to_string()).and_modify(|old| old.version = None);
    }
}
