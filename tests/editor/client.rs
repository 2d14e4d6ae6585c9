//! `entail lsp` as a child process, for the tests and the benchmark.

use lsp_server::Message;
use serde_json::{Value, json};
use std::io::{BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

/// Only a server that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Client {
    pub server: Child,
    inbox: Receiver<Value>,
}

impl Client {
    /// `command` is `entail lsp`, with any options.
    pub fn start(command: &mut Command) -> Client {
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut output, (sender, inbox)) =
            (BufReader::new(server.stdout.take().unwrap()), mpsc::channel());
        std::thread::spawn(move || {
            loop {
                let message = match Message::read(&mut output) {
                    Ok(Some(message)) => json!(message),
                    Ok(None) => return,
                    // The library does not read a response whose id is `null`.
                    Err(error) => json!({"unreadable": error.to_string()}),
                };
                if sender.send(message).is_err() {
                    return;
                }
            }
        });
        Client { server, inbox }
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.write(&frame(&json!({"jsonrpc": "2.0", "method": method, "params": params})));
    }

    pub fn request(&mut self, id: i32, method: &str, params: Value) {
        self.write(&frame(
            &json!({"jsonrpc": "2.0", "id": id, "method": method, "params": params}),
        ));
    }

    pub fn receive(&mut self) -> Value {
        self.inbox.recv_timeout(PATIENCE).expect("a message from the server")
    }

    /// The server's process and its worker's, where the system tells.
    pub fn processes(&self) -> Vec<u32> {
        let id = self.server.id();
        let is_child = |other: &u32| status(*other, "PPid:") == Some(id.into());
        let entries = std::fs::read_dir("/proc").into_iter().flatten().flatten();
        let all = entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok());
        std::iter::once(id).chain(all.filter(is_child)).collect()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill().and_then(|()| self.server.wait());
    }
}

/// A number from Linux's description of a process.
pub fn status(process: u32, field: &str) -> Option<u64> {
    let text = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    text.lines().find_map(|line| line.strip_prefix(field))?.split_whitespace().next()?.parse().ok()
}

pub fn frame(message: &Value) -> Vec<u8> {
    let text = message.to_string();
    format!("Content-Length: {}\r\n\r\n{text}", text.len()).into_bytes()
}

pub fn uri(path: &Path) -> String {
    let escape = |byte: u8| match byte.is_ascii_alphanumeric() || b"-._~/".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    format!("file://{}", String::from_iter(path.to_str().unwrap().bytes().map(escape)))
}
