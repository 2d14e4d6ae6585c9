//! Diagnostics as the user types.

use super::{Editor, bounds, cabal, codes};
use serde_json::json;

const NONE: [&str; 0] = [];

#[test]
fn unsaved_text_is_checked_and_an_error_has_its_related_places() {
    let mut editor = Editor::on(&[("M.hs", "fine = ()")]);
    let found = editor.write("M.hs", "same :: a -> Bool\nsame x = x == x");
    assert_eq!(codes(&found), ["missing-instance"]);
    assert_eq!(bounds(&found[0]["range"]), [1, 11, 1, 13]);
    let related = &found[0]["relatedInformation"][0];
    assert_eq!(related["location"]["uri"], editor.uri("M.hs"));
    assert_eq!(bounds(&related["location"]["range"]), [0, 8, 0, 17]);
    assert!(editor.write("M.hs", "same :: Eq a => a -> Bool\nsame x = x == x").is_empty());
}

#[test]
fn positions_count_utf16_units_in_both_directions_and_crlf_once() {
    let mut editor = Editor::on(&[]);
    let found = editor.write("M.hs", "one = ()\r\ntwo = (\"😀é\",\tnot 'x')\r\n");
    assert_eq!(bounds(&found[0]["range"]), [1, 18, 1, 21]);
    assert!(editor.hover("M.hs", "\t|not").contains("not :: Bool -> Bool"));

    let change = json!({"range": found[0]["range"], "text": "True"});
    let document = json!({"uri": editor.uri("M.hs"), "version": 2});
    editor.client.notify(
        "textDocument/didChange",
        json!({"textDocument": document, "contentChanges": [change]}),
    );
    editor.open.get_mut("M.hs").unwrap().0 = 2;
    assert!(editor.diagnostics("M.hs").is_empty());
}

#[test]
fn importers_are_checked_again_when_an_interface_changes_and_not_otherwise() {
    let library = |size: &str| format!("module A (size) where\n{size}\n");
    let mut editor = Editor::with(&["--dialect", "haskell98"], &[("A.hs", &library("size = 'a'"))]);
    editor.write("A.hs", &library("size = length \"a\""));
    assert!(editor.write("B.hs", "module B where\nimport A\ntwice = size + size").is_empty());
    assert_eq!(editor.checked(), ["A", "B"]);

    editor.write("A.hs", &library("-- A comment.\nhelper = \"abc\"\nsize = length helper"));
    assert_eq!(editor.checked(), ["A"]);

    editor.enter("A.hs", &library("size = True"));
    assert_eq!(codes(&editor.diagnostics("B.hs")), ["missing-instance"]);
    assert_eq!(editor.checked(), ["A", "B"]);
}

#[test]
fn a_place_in_another_module_follows_edits_that_spare_the_importer() {
    let library =
        "module A where\nclass C a where op :: a -> Bool\ninstance C Char where op _ = True\n";
    let mut editor = Editor::on(&[]);
    editor.write("A.hs", library);
    editor.write("B.hs", "module B where\nimport A\nused = op 'x'");
    editor.write("A.hs", &format!("-- Two more\n-- lines.\n{library}"));
    let places = editor.ask_at("definition", "B.hs", "|op 'x'");
    assert_eq!(
        [&places[0], &places[1]].map(|it| bounds(&it["range"])),
        [[4, 9, 4, 15], [3, 16, 3, 18]]
    );
}

#[test]
fn closing_a_file_goes_back_to_its_saved_text() {
    let mut editor = Editor::on(&[("A.hs", "module A where\nflag = True")]);
    editor.write("A.hs", "module A where\nflag = 'x'\nwrong = not flag");
    assert_eq!(codes(&editor.write("B.hs", "import A\nother = not flag")), ["type-mismatch"]);
    let document = json!({"uri": editor.uri("A.hs")});
    editor.client.notify("textDocument/didClose", json!({"textDocument": document}));
    assert!(editor.diagnostics("B.hs").is_empty());
    editor.hover("B.hs", "|not");
    let about_a =
        editor.heard.iter().rfind(|it| it["params"]["uri"] == editor.uri("A.hs")).unwrap();
    assert_eq!(about_a["params"]["diagnostics"], json!([]));
}

#[test]
fn a_package_gives_its_settings_and_its_closed_modules_are_checked_too() {
    let library = "module A where\nisZero = \\case { '0' -> True; _ -> False }";
    let mut editor = Editor::on(&[
        ("demo.cabal", &cabal("exposed-modules: A, B\n  default-extensions: LambdaCase")),
        ("src/A.hs", library),
        ("src/B.hs", "module B where\nimport A\nused = isZero 'x'"),
    ]);
    assert_eq!(codes(&editor.write("src/A.hs", library)), NONE);
    editor.enter("src/A.hs", "module A where\nisZero = \\case { True -> True; _ -> False }");
    assert_eq!(codes(&editor.diagnostics("src/B.hs")), ["type-mismatch"]);

    editor.save("demo.cabal", &cabal("exposed-modules: A, B"));
    editor.tell_of_disk("demo.cabal");
    assert_eq!(codes(&editor.diagnostics("src/A.hs")), ["extension-off"]);
    assert!(editor.heard.iter().any(|message| message["method"] == "client/registerCapability"));
}

#[test]
fn text_that_goes_through_cpp_keeps_its_own_positions() {
    let text = "{-# LANGUAGE CPP #-}\n#define TWO (1 + 1)\n#if 0\nunread\n#endif\nsize = TWO + lenght \"\"\n";
    let mut editor = Editor::on(&[]);
    assert_eq!(bounds(&editor.write("M.hs", text)[0]["range"]), [5, 13, 5, 19]);
    assert!(editor.hover("M.hs", "TWO |+").contains("(+) :: "));
    assert_eq!(editor.hover("M.hs", "|unread"), "");
    let edits =
        &editor.ask_at("codeAction", "M.hs", "|lenght")[0]["edit"]["changes"][editor.uri("M.hs")];
    assert_eq!(bounds(&edits[0]["range"]), [5, 13, 5, 19]);
}

#[test]
fn a_result_for_older_text_never_bears_a_newer_version() {
    let mut editor = Editor::on(&[]);
    for version in 1..=40 {
        editor.enter("M.hs", &format!("value = missing{version}"));
    }
    editor.diagnostics("M.hs");
    let published =
        editor.heard.iter().filter(|it| it["method"] == "textDocument/publishDiagnostics");
    for params in published.map(|message| &message["params"]) {
        let message = params["diagnostics"][0]["message"].as_str().unwrap();
        assert!(message.contains(&format!("`missing{}`", params["version"])), "{params}");
    }
}
