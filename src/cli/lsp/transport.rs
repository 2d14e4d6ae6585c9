//! Messages on a pipe. Unlike the reader of `lsp-server`, this one goes on after a broken frame.

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};
use std::io::{self, BufRead, Read, Write};

/// What a frame held, if not a message.
pub struct Malformed {
    id: Value,
    code: ErrorCode,
    reason: String,
}

/// The messages of a stream, until it ends.
pub fn messages(mut input: impl BufRead) -> impl Iterator<Item = Result<Message, Malformed>> {
    std::iter::from_fn(move || frame(&mut input).map(|body| parse(&body)))
}

fn frame(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let (mut line, mut length) = (Vec::new(), None);
    loop {
        line.clear();
        input.read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        let header = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // The header may follow the rest of a frame that had no length, or too short a one.
        if let Some((_, number)) = header.rsplit_once("content-length:") {
            length = number.trim().parse::<u64>().ok();
        } else if let Some(length) = length.filter(|_| header.trim().is_empty()) {
            let mut body = Vec::new();
            let read = input.take(length).read_to_end(&mut body).ok()?;
            return (read as u64 == length).then_some(body);
        }
    }
}

fn parse(body: &[u8]) -> Result<Message, Malformed> {
    let malformed = |id, code, reason: &str| Malformed { id, code, reason: reason.to_owned() };
    let value: Value = serde_json::from_slice(body)
        .map_err(|error| malformed(Value::Null, ErrorCode::ParseError, &error.to_string()))?;
    let id = value.get("id").filter(|id| id.is_number() || id.is_string()).cloned();
    match serde_json::from_value(value) {
        Ok(message) if id.is_none() || !matches!(message, Message::Notification(_)) => Ok(message),
        _ => {
            Err(malformed(id.unwrap_or_default(), ErrorCode::InvalidRequest, "this is no request"))
        }
    }
}

impl Malformed {
    /// The error response. Its id may be `null`, which `lsp-server` cannot write.
    pub fn answer(self, output: &mut impl Write) -> io::Result<()> {
        let error = json!({"code": self.code as i32, "message": self.reason});
        let text = json!({"jsonrpc": "2.0", "id": self.id, "error": error}).to_string();
        write!(output, "Content-Length: {}\r\n\r\n{text}", text.len())?;
        output.flush()
    }
}
