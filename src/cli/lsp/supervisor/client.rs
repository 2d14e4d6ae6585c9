//! The editor's side of the conversation: its start and end, and what each message means.

use super::{Question, Supervisor};
use crate::Status;
use crate::cli::lsp::service::Checked;
use crate::cli::lsp::{answers, files};
use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response};
use lsp_types::notification::{
    Cancel, DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidCreateFiles,
    DidDeleteFiles, DidOpenTextDocument, DidRenameFiles, DidSaveTextDocument, Exit, Initialized,
    LogMessage, LogTrace, Notification as Method, SetTrace, ShowMessage,
};
use lsp_types::request::{Initialize, RegisterCapability, Request as _, Shutdown};
use lsp_types::{
    InitializeResult, LogMessageParams, LogTraceParams, MessageType, ServerInfo, ShowMessageParams,
};
use serde_json::{Value, from_value, json};
use std::io;

/// The files whose changes on disk matter.
const WATCHED: &str = "**/*.{hs,lhs,hs-boot,h,cabal,project}";

#[derive(Clone, Default, PartialEq, Eq)]
pub enum Phase {
    #[default]
    Starting,
    Running,
    /// `shutdown` has been asked for, and is answered after all that came before it.
    Stopping(RequestId),
    Stopped,
}

#[derive(Default)]
pub struct Client {
    pub phase: Phase,
    /// It has said `exit`, or closed the pipe.
    pub is_leaving: bool,
    can_watch: bool,
    is_tracing: bool,
    notes: Vec<String>,
}

impl Client {
    pub fn send(&self, message: impl Into<Message>) -> io::Result<()> {
        message.into().write(&mut io::stdout().lock())
    }

    pub fn refuse(&self, id: RequestId, code: ErrorCode, reason: &str) -> io::Result<()> {
        self.send(Response::new_err(id, code as i32, reason.to_owned()))
    }

    pub fn notify<M: Method>(&self, params: M::Params) -> io::Result<()> {
        self.send(Notification::new(M::METHOD.to_owned(), params))
    }

    pub fn show(&self, typ: MessageType, message: &str) -> io::Result<()> {
        self.notify::<ShowMessage>(ShowMessageParams { typ, message: message.to_owned() })
    }

    pub fn log(&self, message: &str) -> io::Result<()> {
        self.notify::<LogMessage>(LogMessageParams {
            typ: MessageType::INFO,
            message: message.to_owned(),
        })
    }

    /// Logs the notes that are new, and traces which modules were checked.
    pub fn tell_of_check(&mut self, checked: &Checked) -> io::Result<()> {
        let old = std::mem::replace(&mut self.notes, checked.notes.clone());
        self.notes.iter().filter(|note| !old.contains(note)).try_for_each(|note| self.log(note))?;
        if !self.is_tracing || checked.rechecked.is_empty() {
            return Ok(());
        }
        let message = format!("checked {}", checked.rechecked.join(", "));
        self.notify::<LogTrace>(LogTraceParams { message, verbose: None })
    }

    /// The exit status, if it is time to end.
    pub fn conclude(&mut self, is_idle: bool) -> io::Result<Option<Status>> {
        if let (Phase::Stopping(id), true) = (&self.phase, is_idle) {
            self.send(Response::new_ok(id.clone(), ()))?;
            self.phase = Phase::Stopped;
        }
        Ok(match self.phase {
            Phase::Stopping(_) => None,
            Phase::Stopped => self.is_leaving.then_some(Status::Passed),
            _ => self.is_leaving.then_some(Status::Failed),
        })
    }

    fn initialize(&mut self, id: RequestId, params: &Value) -> io::Result<()> {
        let watching = "/capabilities/workspace/didChangeWatchedFiles/dynamicRegistration";
        self.can_watch = params.pointer(watching) == Some(&Value::Bool(true));
        self.set_trace(&params["trace"]);
        self.phase = Phase::Running;
        let version = Some(env!("CARGO_PKG_VERSION").to_owned());
        let server_info = Some(ServerInfo { name: "entail".to_owned(), version });
        self.send(Response::new_ok(
            id,
            InitializeResult { capabilities: answers::capabilities(), server_info },
        ))
    }

    fn set_trace(&mut self, level: &Value) {
        self.is_tracing = level.as_str().is_some_and(|level| level != "off");
    }

    fn watch_files(&mut self) -> io::Result<()> {
        if !std::mem::take(&mut self.can_watch) {
            return Ok(());
        }
        let options = json!({"watchers": [{"globPattern": WATCHED}]});
        let watch = json!({"id": "files", "method": DidChangeWatchedFiles::METHOD, "registerOptions": options});
        let method = RegisterCapability::METHOD.to_owned();
        self.send(Request::new(
            "watch".to_owned().into(),
            method,
            json!({"registrations": [watch]}),
        ))
    }
}

impl Supervisor {
    pub(super) fn requested(&mut self, mut request: Request) -> io::Result<()> {
        let (client, id) = (&mut self.client, request.id.clone());
        match (&client.phase, request.method.as_str()) {
            (Phase::Starting, Initialize::METHOD) => return client.initialize(id, &request.params),
            (Phase::Starting, _) => {
                return client.refuse(
                    id,
                    ErrorCode::ServerNotInitialized,
                    "`initialize` comes first",
                );
            }
            (Phase::Running, Shutdown::METHOD) => client.phase = Phase::Stopping(id),
            (Phase::Running, method) if answers::METHODS.contains(&method) => {
                files::mend_uri(&mut request.params);
                if !request.params["textDocument"]["uri"].is_string() {
                    return client.refuse(id, ErrorCode::InvalidParams, "there is no document");
                }
                self.questions.push(Question { request, sent_as: None });
            }
            (Phase::Running, method) if method != Initialize::METHOD => {
                return client.refuse(
                    id,
                    ErrorCode::MethodNotFound,
                    &format!("there is no `{method}`"),
                );
            }
            _ => return client.refuse(id, ErrorCode::InvalidRequest, "it is too late for that"),
        }
        Ok(())
    }

    pub(super) fn notified(
        &mut self,
        Notification { method, mut params }: Notification,
    ) -> io::Result<()> {
        self.client.is_leaving |= method == Exit::METHOD;
        if self.client.phase != Phase::Running {
            return Ok(());
        }
        files::mend_uri(&mut params);
        match method.as_str() {
            Initialized::METHOD => self.client.watch_files(),
            SetTrace::METHOD => {
                self.client.set_trace(&params["value"]);
                Ok(())
            }
            Cancel::METHOD => {
                let id = from_value::<RequestId>(params["id"].clone()).ok();
                let is_meant = |question: &Question| Some(&question.request.id) == id.as_ref();
                self.refuse(is_meant, ErrorCode::RequestCanceled, "it was cancelled")
            }
            _ => match self.follow_change(&method, params) {
                Ok(()) if method == DidChangeTextDocument::METHOD => {
                    self.refuse(|_| true, ErrorCode::ContentModified, "the text has changed")
                }
                Ok(()) => Ok(()),
                Err(error) => self.client.log(&format!("`{method}` is malformed: {error}")),
            },
        }
    }

    fn follow_change(&mut self, method: &str, params: Value) -> serde_json::Result<()> {
        fn read<M: Method>(params: Value) -> serde_json::Result<M::Params> {
            from_value(params)
        }
        match method {
            DidOpenTextDocument::METHOD => {
                let document = read::<DidOpenTextDocument>(params)?.text_document;
                self.published.reopen(&document.uri);
                self.documents.open(document);
            }
            DidChangeTextDocument::METHOD => self.documents.change(from_value(params)?),
            DidCloseTextDocument::METHOD => {
                self.documents.close(&read::<DidCloseTextDocument>(params)?.text_document.uri);
            }
            // Each check reads the files that are not open afresh.
            DidSaveTextDocument::METHOD
            | DidChangeWatchedFiles::METHOD
            | DidCreateFiles::METHOD
            | DidRenameFiles::METHOD
            | DidDeleteFiles::METHOD => {}
            _ => return Ok(()),
        }
        self.outdate();
        Ok(())
    }
}
