//! The requests about a document, and their answers.

use super::files::{Uris, path_of};
use super::{diagnostics, positions};
use crate::editor::{self, Position, Snapshot};
use crate::{Diagnostic, Fix, Place};
use lsp_types::request::{
    CodeActionRequest, GotoDeclaration, GotoDefinition, GotoImplementation, HoverRequest, Request,
};
use lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, DeclarationCapability, Hover, HoverContents,
    Location, MarkupContent, MarkupKind, OneOf, ServerCapabilities, TextDocumentPositionParams,
    TextDocumentSyncKind, TextDocumentSyncOptions, TextEdit, Uri, WorkspaceEdit,
};
use serde_json::{Value, from_value, to_value};
use std::fmt::Write;
use std::path::{Path, PathBuf};

pub const METHODS: &[&str] = &[
    HoverRequest::METHOD,
    GotoDefinition::METHOD,
    GotoDeclaration::METHOD,
    GotoImplementation::METHOD,
    CodeActionRequest::METHOD,
];

pub fn capabilities() -> ServerCapabilities {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::INCREMENTAL),
        save: Some(true.into()),
        ..Default::default()
    };
    ServerCapabilities {
        text_document_sync: Some(sync.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        declaration_provider: Some(DeclarationCapability::Simple(true)),
        implementation_provider: Some(true.into()),
        code_action_provider: Some(true.into()),
        ..Default::default()
    }
}

/// A check, as the editor sees it.
pub struct View {
    pub snapshot: Snapshot,
    pub uris: Uris,
}

impl View {
    /// It is an error if the parameters are malformed.
    pub fn answer(&self, method: &str, params: Value) -> serde_json::Result<Value> {
        if method == CodeActionRequest::METHOD {
            return to_value(self.actions(&from_value(params)?));
        }
        let TextDocumentPositionParams { text_document, position } = from_value(params)?;
        let Some((file, at)) = self.locate(&text_document.uri, position) else {
            return Ok(Value::Null);
        };
        let declaration = || self.snapshot.definition(&file, at);
        let places = match method {
            HoverRequest::METHOD => return to_value(self.hover(&file, at)),
            GotoImplementation::METHOD => self.snapshot.instances(&file, at),
            GotoDeclaration::METHOD => Vec::from_iter(declaration()),
            _ => {
                self.snapshot.method_instance(&file, at).into_iter().chain(declaration()).collect()
            }
        };
        let locations =
            Vec::from_iter(places.iter().filter_map(|it: &Place| self.uris.location(it)));
        to_value(Some::<Vec<Location>>(locations).filter(|found| !found.is_empty()))
    }

    fn locate(&self, uri: &Uri, position: lsp_types::Position) -> Option<(PathBuf, Position)> {
        let file = path_of(uri);
        let position = positions::position(self.snapshot.text(&file)?, position);
        Some((file, position))
    }

    fn hover(&self, file: &Path, at: Position) -> Option<Hover> {
        let hover = self.snapshot.hover(file, at)?;
        let contents = MarkupContent { kind: MarkupKind::Markdown, value: markdown(&hover) };
        let range = Some(positions::range(&hover.place, hover.place.region));
        Some(Hover { contents: HoverContents::Markup(contents), range })
    }

    fn actions(&self, params: &CodeActionParams) -> Option<Vec<CodeAction>> {
        let (uri, only) = (&params.text_document.uri, params.context.only.as_ref());
        let covers = |kind: &CodeActionKind| {
            [CodeActionKind::EMPTY, CodeActionKind::QUICKFIX].contains(kind)
        };
        if only.is_some_and(|kinds| !kinds.iter().any(covers)) {
            return Some(Vec::new());
        }
        let ((file, start), (_, end)) =
            (self.locate(uri, params.range.start)?, self.locate(uri, params.range.end)?);
        let mut actions: Vec<CodeAction> = Vec::new();
        for error in self.snapshot.fixes(&file, start.line..=end.line) {
            let mended = vec![diagnostics::translated(&error, &self.uris)];
            actions.extend(error.fixes.iter().enumerate().map(|(rank, fix)| CodeAction {
                diagnostics: Some(mended.clone()),
                is_preferred: Some(rank == 0),
                ..action(uri, &error, fix)
            }));
        }
        for note in self.snapshot.missing_signatures(&file, start.line..=end.line) {
            actions.extend(note.fixes.iter().map(|fix| action(uri, &note, fix)));
        }
        let mut distinct: Vec<CodeAction> = Vec::new();
        for action in actions {
            if distinct.iter().all(|earlier| earlier.edit != action.edit) {
                distinct.push(action);
            }
        }
        Some(distinct)
    }
}

fn action(uri: &Uri, about: &Diagnostic, fix: &Fix) -> CodeAction {
    let edit = |it: &crate::TextEdit| {
        TextEdit::new(positions::range(&about.place, it.region), it.text.clone())
    };
    CodeAction {
        title: fix.message.clone(),
        kind: Some(CodeActionKind::QUICKFIX),
        edit: Some(WorkspaceEdit::new(
            [(uri.clone(), fix.edits.iter().map(edit).collect())].into(),
        )),
        ..Default::default()
    }
}

fn markdown(hover: &editor::Hover) -> String {
    let mut text = format!("```haskell\n{}\n```\n", hover.headline);
    // Writing to a string cannot fail.
    let _ = hover.general.iter().try_for_each(|it| write!(text, "\nin general, `{it}`\n"));
    for constraint in &hover.constraints {
        let _ = write!(text, "\n{}\n", constraint.message);
        if let Some(proof) = constraint.proof.as_ref().map(ToString::to_string) {
            let (_verdict, reasons) = proof.split_once('\n').unwrap_or_default();
            let _ = write!(text, "```text\n{reasons}```\n");
        }
    }
    text
}
