//! What does not stop the server, and how it ends.

use super::client::frame;
use super::{Editor, cabal, codes};
use serde_json::{Value, json};

#[test]
fn malformed_messages_get_errors_and_the_server_goes_on() {
    let mut editor = Editor::on(&[]);
    editor.write("M.hs", "one = not True");
    editor.client.write(b"Content-Length: 5\r\n\r\n{oops");
    let answer = editor.until(|message| message.get("unreadable").is_some());
    assert!(answer["unreadable"].as_str().unwrap().contains("-32700"));
    editor.client.write(b"No-Length: here\r\n\r\n{}");
    editor.client.write(&frame(&json!({"id": "bare"})));
    assert_eq!(editor.until(|message| message["id"] == "bare")["error"]["code"], -32600);
    editor.client.notify("textDocument/didChange", json!({"textDocument": 7}));

    let document = json!({"uri": editor.uri("M.hs")});
    for (method, params, code) in [
        ("textDocument/unheardOf", json!({}), -32601),
        ("textDocument/hover", Value::Null, -32602),
        ("textDocument/hover", json!({"textDocument": document, "position": "here"}), -32602),
        ("initialize", json!({}), -32600),
    ] {
        assert_eq!(editor.ask(method, params)["error"]["code"], code, "{method}");
    }
    let far = json!({"textDocument": document, "position": {"line": 900, "character": 4_000_000_000_u32}});
    assert_eq!(editor.ask("textDocument/definition", far).get("error"), None);
    assert!(editor.hover("M.hs", "|not").contains("Bool -> Bool"));
}

#[test]
fn a_deleted_import_is_an_error_until_it_is_back() {
    let library = "module A where\nflag = True";
    let mut editor = Editor::on(&[("A.hs", library)]);
    assert!(editor.write("B.hs", "import A\nother = not flag").is_empty());
    std::fs::remove_file(editor.path("A.hs")).unwrap();
    editor.tell_of_disk("A.hs");
    assert_eq!(codes(&editor.diagnostics("B.hs")), ["missing-module"]);
    editor.save("A.hs", library);
    editor.tell_of_disk("A.hs");
    assert!(editor.diagnostics("B.hs").is_empty());
}

#[test]
fn a_broken_cabal_file_leaves_the_server_answering() {
    let text = "module A where\none = not True";
    let mut editor =
        Editor::on(&[("demo.cabal", &cabal("exposed-modules: A")), ("src/A.hs", text)]);
    editor.write("src/A.hs", text);
    editor.save("demo.cabal", "library\n  if (\n}{");
    editor.tell_of_disk("demo.cabal");
    editor.hover("src/A.hs", "|not");
    editor.save("demo.cabal", &cabal("exposed-modules: A"));
    editor.tell_of_disk("demo.cabal");
    assert!(editor.hover("src/A.hs", "|not").contains("Bool -> Bool"));
}

#[cfg(unix)]
#[test]
fn opening_a_project_runs_none_of_its_code() {
    use std::os::unix::fs::PermissionsExt;
    let mut editor = Editor::on(&[("tool", "#!/bin/sh\ntouch \"$0.ran\"\n")]);
    let tool = editor.path("tool");
    std::fs::set_permissions(&tool, std::fs::Permissions::from_mode(0o755)).unwrap();
    editor.save(
        "demo.cabal",
        &cabal(&format!("exposed-modules: A\n  ghc-options: -F -pgmF {tool:?}")),
    );
    editor.save("cabal.project", &format!("packages: .\nwith-compiler: {tool:?}\n"));
    editor.write(
        "src/A.hs",
        &format!("{{-# OPTIONS_GHC -F -pgmF {tool:?} #-}}\nmodule A where\none = ()"),
    );
    editor.hover("src/A.hs", "|one");
    assert!(!editor.path("tool.ran").exists());
}

#[test]
fn a_question_about_text_that_has_changed_is_refused() {
    let mut editor = Editor::on(&[]);
    editor.write("M.hs", "one = not True");
    let document = json!({"uri": editor.uri("M.hs"), "version": 2});
    let change = |text: &str| json!({"method": "textDocument/didChange", "params": {"textDocument": document, "contentChanges": [{"text": text}]}});
    let at = json!({"textDocument": document, "position": {"line": 0, "character": 0}});
    let hover = json!({"id": 99, "method": "textDocument/hover", "params": at});
    editor
        .client
        .write(&[change("one = 'a'"), hover, change("one = ()")].map(|it| frame(&it)).concat());
    // Whether the last change overtakes the answer is a matter of timing.
    let answer = editor.until(|message| message["id"] == 99);
    assert!(
        answer["error"]["code"] == -32801 || answer.to_string().contains("one :: Char"),
        "{answer}"
    );
    assert!(editor.hover("M.hs", "|one").contains("one :: ()"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_worker_that_has_grown_or_ended_is_replaced_with_no_loss() {
    let mut editor = Editor::with(&["--max-growth", "0"], &[]);
    editor.write("A.hs", "module A where\nflag = True");
    let first = editor.client.processes();
    assert_eq!(first.len(), 2);
    let bindings = String::from_iter((0..2000).map(|number| format!("\nflag{number} = not flag")));
    editor.write("B.hs", &format!("import A{bindings}"));
    assert!(editor.hover("B.hs", "not |flag").contains("flag :: Bool"));
    assert_ne!(editor.client.processes(), first);

    let mut editor = Editor::on(&[]);
    editor.write("A.hs", "flag = True");
    let worker = editor.client.processes()[1];
    assert!(
        std::process::Command::new("sh")
            .args(["-c", &format!("kill {worker}")])
            .status()
            .unwrap()
            .success()
    );
    assert!(editor.hover("A.hs", "|flag").contains("flag :: Bool"));
}

#[test]
fn shutdown_waits_for_earlier_questions_and_exit_says_whether_it_came() {
    let mut editor = Editor::on(&[]);
    editor.enter("M.hs", "one = ()");
    let at = json!({"textDocument": {"uri": editor.uri("M.hs")}, "position": {"line": 0, "character": 0}});
    editor.client.request(50, "textDocument/hover", at);
    editor.client.request(51, "shutdown", Value::Null);
    editor.client.notify("exit", Value::Null);
    assert!(editor.until(|message| message["id"] == 50).to_string().contains("one :: ()"));
    assert_eq!(editor.until(|message| message["id"] == 51).get("error"), None);
    assert_eq!(editor.client.server.wait().unwrap().code(), Some(0));

    let mut editor = Editor::on(&[]);
    editor.client.notify("exit", Value::Null);
    assert_eq!(editor.client.server.wait().unwrap().code(), Some(1));
}
