//! The supervisor's hold on the worker process.

use super::supervisor::Event;
use super::transport;
use lsp_server::{Message, Request};
use std::io::{self, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::Sender;

/// Set for a worker, which has the supervisor's command line and so its options and rules.
pub const VARIABLE: &str = "ENTAIL_LSP_WORKER";

const LEAST_GROWTH: u64 = 96 << 20;
/// Where a process cannot be measured, it is replaced after this many requests.
const MOST_REQUESTS: usize = 500;

pub struct Worker {
    child: Child,
    /// Its size after its first complete check.
    first_size: Option<u64>,
    requests: usize,
}

impl Worker {
    pub fn start(program: &Path, events: Sender<Event>) -> io::Result<Worker> {
        let mut command = Command::new(program);
        command.args(std::env::args_os().skip(1)).env(VARIABLE, "1");
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let (id, output) = (child.id(), child.stdout.take().ok_or(io::ErrorKind::BrokenPipe)?);
        std::thread::spawn(move || {
            for message in transport::messages(BufReader::new(output)) {
                if let Ok(Message::Response(response)) = message {
                    let _ = events.send(Event::Answered(response));
                }
            }
            let _ = events.send(Event::WorkerEnded(id));
        });
        Ok(Worker { child, first_size: None, requests: 0 })
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// If the worker has ended, an event says so.
    pub fn send(&mut self, request: Request) {
        self.requests += 1;
        let _ = self.child.stdin.as_mut().map(|input| Message::from(request).write(input));
    }

    /// Resident bytes.
    fn size(&self) -> Option<u64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.id())).ok()?;
        let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
        Some(line.split_whitespace().next()?.parse::<u64>().ok()? << 10)
    }

    pub fn note_complete_check(&mut self) {
        self.first_size = self.first_size.or_else(|| self.size());
    }

    pub fn has_outgrown(&self, allowed: Option<u64>) -> bool {
        match (self.first_size, self.size()) {
            (Some(first), Some(now)) => {
                now.saturating_sub(first) > allowed.unwrap_or(first.max(LEAST_GROWTH))
            }
            _ => self.requests > MOST_REQUESTS,
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
