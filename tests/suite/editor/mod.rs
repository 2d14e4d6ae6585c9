//! The language server, driven over its pipes.

#[path = "../../editor/client.rs"]
mod client;
mod diagnostics;
mod questions;
mod resilience;

use crate::support::BINARY;
use client::Client;
use serde_json::{Value, json};
use std::collections::HashMap;
use std::path::PathBuf;
use std::process::Command;
use tempfile::TempDir;

/// An editor on a folder whose name needs escaping.
struct Editor {
    client: Client,
    folder: TempDir,
    /// The version and the text of each open file.
    open: HashMap<String, (i32, String)>,
    /// All that has been received but responses.
    heard: Vec<Value>,
    next_id: i32,
}

impl Editor {
    fn on(files: &[(&str, &str)]) -> Editor {
        Editor::with(&[], files)
    }

    fn with(options: &[&str], files: &[(&str, &str)]) -> Editor {
        let folder = TempDir::new().unwrap();
        let mut command = Command::new(BINARY);
        command
            .arg("lsp")
            .args(options)
            .env("ENTAIL_GHC", "none")
            .env("XDG_CACHE_HOME", folder.path());
        let client = Client::start(&mut command);
        let mut editor =
            Editor { client, folder, open: HashMap::new(), heard: Vec::new(), next_id: 0 };
        files.iter().for_each(|(name, text)| editor.save(name, text));
        let watching =
            json!({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}});
        let answer =
            editor.ask("initialize", json!({"capabilities": watching, "trace": "messages"}));
        assert_eq!(answer["result"]["capabilities"]["hoverProvider"], true);
        editor.client.notify("initialized", json!({}));
        editor
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join("déjà vu").join(name)
    }

    fn uri(&self, name: &str) -> String {
        client::uri(&self.path(name))
    }

    fn save(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    fn tell_of_disk(&mut self, name: &str) {
        let kind = if self.path(name).exists() { 2 } else { 3 };
        let changes = json!({"changes": [{"uri": self.uri(name), "type": kind}]});
        self.client.notify("workspace/didChangeWatchedFiles", changes);
    }

    /// Opens a file or replaces its text, without waiting.
    fn enter(&mut self, name: &str, text: &str) {
        let version = self.open.get(name).map_or(1, |(version, _)| version + 1);
        self.open.insert(name.to_owned(), (version, text.to_owned()));
        let document = json!({"uri": self.uri(name), "languageId": "haskell", "version": version, "text": text});
        let method = if version == 1 { "textDocument/didOpen" } else { "textDocument/didChange" };
        self.client
            .notify(method, json!({"textDocument": document, "contentChanges": [{"text": text}]}));
    }

    /// Gives the diagnostics of the new text.
    fn write(&mut self, name: &str, text: &str) -> Vec<Value> {
        self.enter(name, text);
        self.diagnostics(name)
    }

    /// The next diagnostics of a file, for its present version if it is open.
    fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        let (uri, version) = (self.uri(name), json!(self.open.get(name).map(|it| it.0)));
        let found =
            self.until(|it| it["params"]["uri"] == uri && it["params"]["version"] == version);
        found["params"]["diagnostics"].as_array().unwrap().clone()
    }

    fn until(&mut self, is_awaited: impl Fn(&Value) -> bool) -> Value {
        loop {
            let message = self.client.receive();
            self.heard.extend(message.get("method").map(|_| message.clone()));
            if is_awaited(&message) {
                return message;
            }
        }
    }

    fn ask(&mut self, method: &str, params: Value) -> Value {
        self.next_id += 1;
        let id = self.next_id;
        self.client.request(id, method, params);
        self.until(|message| message["id"] == id)
    }

    /// The position of the `|` in `marked`, which without it is a part of the file's text.
    fn position(&self, name: &str, marked: &str) -> Value {
        let (text, (before, after)) = (&self.open[name].1, marked.split_once('|').unwrap());
        let start = text.find(&format!("{before}{after}")).unwrap_or_else(|| panic!("no {marked}"));
        let lines: Vec<&str> = text[..start + before.len()].split('\n').collect();
        json!({"line": lines.len() - 1, "character": lines[lines.len() - 1].encode_utf16().count()})
    }

    fn ask_at(&mut self, method: &str, name: &str, marked: &str) -> Value {
        let (at, document) = (self.position(name, marked), json!({"uri": self.uri(name)}));
        let params = json!({"textDocument": document, "position": at, "range": {"start": at, "end": at}, "context": {"diagnostics": []}});
        let answer = self.ask(&format!("textDocument/{method}"), params);
        assert_eq!(answer["error"], Value::Null);
        answer["result"].clone()
    }

    fn hover(&mut self, name: &str, marked: &str) -> String {
        self.ask_at("hover", name, marked)["contents"]["value"]
            .as_str()
            .unwrap_or_default()
            .to_owned()
    }

    /// The modules that have been checked since this was last asked.
    fn checked(&mut self) -> Vec<String> {
        let traces = self.heard.extract_if(.., |message| message["method"] == "$/logTrace");
        let lists: Vec<Value> =
            traces.map(|message| message["params"]["message"].clone()).collect();
        let names = lists
            .iter()
            .flat_map(|it| it.as_str().unwrap().trim_start_matches("checked ").split(", "));
        let mut names: Vec<String> = names.map(str::to_owned).collect();
        names.sort();
        names
    }
}

fn codes(diagnostics: &[Value]) -> Vec<&str> {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic["severity"] == 1);
    errors.map(|diagnostic| diagnostic["code"].as_str().unwrap()).collect()
}

/// The line and the column of the start and of the end.
fn bounds(range: &Value) -> [u64; 4] {
    [("start", "line"), ("start", "character"), ("end", "line"), ("end", "character")]
        .map(|(end, part)| range[end][part].as_u64().unwrap())
}

fn cabal(fields: &str) -> String {
    format!(
        "cabal-version: 2.4\nname: demo\nversion: 1\nlibrary\n  hs-source-dirs: src\n  build-depends: base\n  default-language: Haskell2010\n  {fields}\n"
    )
}
