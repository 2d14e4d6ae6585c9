//! The process that the editor talks to. It decides what the worker does next, and lets no result
//! through that is about older text.

mod client;

use super::diagnostics::Published;
use super::documents::Documents;
use super::service::{CHECK, Check, Checked};
use super::transport::{self, Malformed};
use super::worker::Worker;
use crate::Status;
use client::{Client, Phase};
use lsp_server::{ErrorCode, Message, Request, RequestId, Response};
use lsp_types::MessageType;
use lsp_types::notification::PublishDiagnostics;
use std::io;
use std::path::PathBuf;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

/// The pause in typing after which the rest of a package is checked.
const PAUSE: Duration = Duration::from_millis(150);
/// After this many workers have ended on one text, the next waits for an edit.
const MOST_FAILURES: usize = 2;

pub enum Event {
    Received(Result<Message, Malformed>),
    InputEnded,
    Answered(Response),
    WorkerEnded(u32),
}

/// How much of the present text the worker has checked.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Progress {
    Nothing,
    OpenFiles,
    All,
}

/// A request of the editor that has no answer yet.
struct Question {
    request: Request,
    /// Its id with the worker, once it has been passed on.
    sent_as: Option<RequestId>,
}

struct Supervisor {
    client: Client,
    documents: Documents,
    published: Published,
    questions: Vec<Question>,
    progress: Progress,
    /// The check that is under way, and whether anything has changed since it began.
    checking: Option<(RequestId, bool)>,
    worker: Option<Worker>,
    failures: usize,
    next_id: i32,
    program: PathBuf,
    max_growth: Option<u64>,
    events: Sender<Event>,
}

pub fn serve(max_growth: Option<u64>) -> io::Result<Status> {
    let (events, inbox) = mpsc::channel();
    let input = events.clone();
    std::thread::spawn(move || {
        let received = transport::messages(io::stdin().lock()).map(Event::Received);
        received.chain([Event::InputEnded]).try_for_each(|event| input.send(event).ok())
    });
    let mut supervisor = Supervisor {
        client: Client::default(),
        documents: Documents::default(),
        published: Published::default(),
        questions: Vec::new(),
        progress: Progress::All,
        checking: None,
        worker: None,
        failures: 0,
        next_id: 0,
        program: std::env::current_exe()?,
        max_growth,
        events,
    };
    loop {
        let is_pausing =
            supervisor.progress == Progress::OpenFiles && supervisor.checking.is_none();
        match inbox.recv_timeout(if is_pausing { PAUSE } else { Duration::MAX }) {
            Ok(event) => {
                // All that has arrived is taken in first, so that a burst of edits costs one check.
                let mut events = std::iter::once(event).chain(inbox.try_iter());
                events.try_for_each(|event| supervisor.handle(event))?;
            }
            Err(RecvTimeoutError::Timeout) => supervisor.start_check(true)?,
            Err(RecvTimeoutError::Disconnected) => return Ok(Status::Failed),
        }
        supervisor.advance()?;
        let is_idle = supervisor.questions.is_empty() && supervisor.progress != Progress::Nothing;
        if let Some(status) = supervisor.client.conclude(is_idle)? {
            return Ok(status);
        }
    }
}

impl Supervisor {
    fn handle(&mut self, event: Event) -> io::Result<()> {
        match event {
            Event::Received(Ok(Message::Request(request))) => self.requested(request),
            Event::Received(Ok(Message::Notification(notification))) => self.notified(notification),
            Event::Received(Ok(Message::Response(_))) => Ok(()),
            Event::Received(Err(malformed)) => malformed.answer(&mut io::stdout().lock()),
            Event::InputEnded => {
                self.client.is_leaving = true;
                Ok(())
            }
            Event::Answered(response) => self.answered(response),
            Event::WorkerEnded(id) => self.worker_ended(id),
        }
    }

    /// Notes that a document or a file has changed.
    fn outdate(&mut self) {
        (self.progress, self.failures) = (Progress::Nothing, 0);
        self.checking.iter_mut().for_each(|(_, is_stale)| *is_stale = true);
    }

    /// Gives the chosen questions an error for an answer.
    fn refuse(
        &mut self,
        chosen: impl Fn(&Question) -> bool,
        code: ErrorCode,
        reason: &str,
    ) -> io::Result<()> {
        let mut refused = self.questions.extract_if(.., |question| chosen(question));
        refused.try_for_each(|question| self.client.refuse(question.request.id, code, reason))
    }

    fn answered(&mut self, response: Response) -> io::Result<()> {
        let is_for = |question: &Question| question.sent_as.as_ref() == Some(&response.id);
        if let Some(place) = self.questions.iter().position(is_for) {
            let id = self.questions.remove(place).request.id;
            return self.client.send(Response { id, ..response });
        }
        let Some((_, false)) = self.checking.take_if(|(id, _)| *id == response.id) else {
            return Ok(());
        };
        let checked: Checked =
            serde_json::from_value(response.response_result.unwrap_or_default())?;
        self.progress = if checked.is_complete { Progress::All } else { Progress::OpenFiles };
        self.client.tell_of_check(&checked)?;
        self.worker
            .iter_mut()
            .filter(|_| checked.is_complete)
            .for_each(Worker::note_complete_check);
        let news = self.published.news(checked.files, checked.is_complete, &self.documents);
        news.into_iter().try_for_each(|file| self.client.notify::<PublishDiagnostics>(file))
    }

    fn worker_ended(&mut self, id: u32) -> io::Result<()> {
        if self.worker.as_ref().is_none_or(|worker| worker.id() != id) {
            return Ok(());
        }
        self.dismiss_worker();
        self.failures += 1;
        if self.failures < MOST_FAILURES {
            return Ok(());
        }
        self.client.show(
            MessageType::ERROR,
            "entail could not check this text, and will try again after the next edit",
        )?;
        self.progress = Progress::All;
        let cleared = self.published.news(Vec::new(), true, &self.documents);
        cleared.into_iter().try_for_each(|file| self.client.notify::<PublishDiagnostics>(file))
    }

    /// The next worker does again whatever this one has not finished.
    fn dismiss_worker(&mut self) {
        (self.worker, self.checking, self.progress) = (None, None, Progress::Nothing);
        self.questions.iter_mut().for_each(|question| question.sent_as = None);
        self.documents.send_all_again();
    }

    fn advance(&mut self) -> io::Result<()> {
        let is_free =
            self.checking.is_none() && self.questions.iter().all(|it| it.sent_as.is_none());
        if is_free && self.worker.as_ref().is_some_and(|it| it.has_outgrown(self.max_growth)) {
            self.client.log("replacing the worker, to free its memory")?;
            self.dismiss_worker();
        }
        if self.progress == Progress::Nothing {
            let may_start = self.checking.is_none() && self.client.phase != Phase::Stopped;
            return if may_start { self.start_check(false) } else { Ok(()) };
        }
        if self.worker.is_none() {
            let mut questions = self.questions.drain(..);
            return questions
                .try_for_each(|it| self.client.send(Response::new_ok(it.request.id, ())));
        }
        for place in 0..self.questions.len() {
            if let Question { request, sent_as: None } = &self.questions[place] {
                let id = self.ask(request.method.clone(), request.params.clone());
                self.questions[place].sent_as = Some(id);
            }
        }
        Ok(())
    }

    fn start_check(&mut self, is_wide: bool) -> io::Result<()> {
        if self.worker.is_none() {
            self.worker = Some(Worker::start(&self.program, self.events.clone())?);
        }
        let check =
            serde_json::to_value(Check { changes: self.documents.take_changes(), is_wide })?;
        self.checking = Some((self.ask(CHECK.to_owned(), check), false));
        Ok(())
    }

    fn ask(&mut self, method: String, params: serde_json::Value) -> RequestId {
        self.next_id = self.next_id.wrapping_add(1);
        let id = RequestId::from(self.next_id);
        if let Some(worker) = &mut self.worker {
            worker.send(Request { id: id.clone(), method, params });
        }
        id
    }
}
