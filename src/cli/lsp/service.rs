//! The worker's side: it checks when told to, and answers questions from its last check.
//!
//! Each question has a thread of its own, so that a search for fixes never delays a check.

use super::answers::View;
use super::files::{self, Uris};
use super::{diagnostics, transport};
use crate::Checker;
use crate::editor::Workspace;
use lsp_server::{ErrorCode, Message, Request, RequestId, Response};
use lsp_types::{PublishDiagnosticsParams, Uri};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError, mpsc};

/// The method of the request whose parameters are a [`Check`], and whose result is a [`Checked`].
pub const CHECK: &str = "entail/check";

#[derive(Serialize, Deserialize)]
pub struct Check {
    pub changes: Vec<Change>,
    /// Whether to go beyond the open files and their imports, to the rest of their packages.
    pub is_wide: bool,
}

#[derive(Serialize, Deserialize)]
pub enum Change {
    Text { uri: Uri, text: String },
    Closed(PathBuf),
}

#[derive(Serialize, Deserialize)]
pub struct Checked {
    pub files: Vec<PublishDiagnosticsParams>,
    /// Whether a wide check would cover no more.
    pub is_complete: bool,
    pub rechecked: Vec<String>,
    pub notes: Vec<String>,
}

type Latest = Arc<Mutex<Option<Arc<View>>>>;

pub fn serve(checker: Checker) {
    let (latest, (checks, pending)) = (Latest::default(), mpsc::channel());
    let shared = latest.clone();
    std::thread::spawn(move || listen(&shared, &checks));
    let (mut workspace, mut open) = (Workspace::new(checker), BTreeMap::new());
    for (id, Check { changes, is_wide }) in pending {
        for change in changes {
            match change {
                Change::Text { uri, text } => {
                    let path = files::path_of(&uri);
                    workspace.edit(&path, text);
                    open.insert(path, uri);
                }
                Change::Closed(path) => {
                    workspace.close(&path);
                    open.remove(&path);
                }
            }
        }
        let snapshot = if is_wide { workspace.check_packages() } else { workspace.check() };
        let uris = Uris::of(open.values().cloned());
        let checked = Checked {
            files: diagnostics::by_file(&snapshot, &uris),
            is_complete: is_wide || workspace.packages().is_empty(),
            rechecked: snapshot.rechecked().iter().map(|&name| name.to_owned()).collect(),
            notes: snapshot.report().notes.clone(),
        };
        let view = Arc::new(View { snapshot, uris });
        // The last view is freed after the response has gone.
        let _last = latest.lock().unwrap_or_else(PoisonError::into_inner).replace(view);
        respond(Response::new_ok(id, checked));
    }
}

fn listen(latest: &Latest, checks: &mpsc::Sender<(RequestId, Check)>) {
    for message in transport::messages(io::stdin().lock()) {
        let Ok(Message::Request(request)) = message else { continue };
        if request.method == CHECK {
            let check = serde_json::from_value(request.params).ok();
            let _ = check.map(|check| checks.send((request.id, check)));
        } else {
            let view = latest.lock().unwrap_or_else(PoisonError::into_inner).clone();
            std::thread::spawn(move || respond(answer(view.as_deref(), request)));
        }
    }
    // The supervisor has gone, so a check that is under way is of no use.
    std::process::exit(0);
}

fn answer(view: Option<&View>, Request { id, method, params }: Request) -> Response {
    let Some(view) = view else { return Response::new_ok(id, ()) };
    match catch_unwind(AssertUnwindSafe(|| view.answer(&method, params))) {
        Ok(Ok(result)) => Response::new_ok(id, result),
        Ok(Err(error)) => Response::new_err(id, ErrorCode::InvalidParams as i32, error.to_string()),
        Err(_) => {
            Response::new_err(id, ErrorCode::InternalError as i32, "entail has a bug".to_owned())
        }
    }
}

fn respond(response: Response) {
    // If the pipe is broken, the other one is about to end.
    let _ = Message::from(response).write(&mut io::stdout().lock());
}
