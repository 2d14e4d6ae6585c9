//! Files as people save them give the same types, and errors at the same lines and columns.

use crate::support::{Output, entail};
use encoding_rs::WINDOWS_1252;
use serde_json::{Value, json};
use tempfile::TempDir;

const CORRECT: &str = "\
module Sample where

-- Größe, für 5 €
größe = (länge, maß)
  where\tlänge = length \"naïve\"
        maß = \"a gap \\
              \\closed\"
";

/// The unbound name stands at line 4, columns 20 to 26, after a tab and letters outside ASCII.
const WRONG: &str = "\
module Sample where

größe =
\t(\"é\", 'ü', \"€5\",  fehlté)
";

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn encodings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{feff}{text}");
    vec![
        ("UTF-8", text.into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", utf16(text, u16::to_le_bytes)),
        ("UTF-16BE", utf16(text, u16::to_be_bytes)),
        ("UTF-16LE with a mark", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE with a mark", utf16(&marked, u16::to_be_bytes)),
        ("Windows-1252", WINDOWS_1252.encode(text).0.into()),
    ]
}

/// Each way of saving `text` that moves no character to another line or column.
fn savings(text: &str) -> Vec<(String, Vec<u8>)> {
    let texts = [
        ("LF", text.to_owned()),
        ("CRLF", text.replace('\n', "\r\n")),
        ("CR", text.replace('\n', "\r")),
        ("no final newline", text.trim_end().to_owned()),
        ("no-break spaces", text.replace(' ', "\u{a0}")),
    ];
    let saved = texts.iter().flat_map(|(form, text)| {
        encodings(text).into_iter().map(move |(name, bytes)| (format!("{name}, {form}"), bytes))
    });
    saved.collect()
}

fn check(name: &str, bytes: &[u8], options: &str) -> Output {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    entail(&folder, &format!("check '{name}' {options}"), "")
}

fn error_regions(output: &Output) -> Vec<Value> {
    let report = output.json();
    let diagnostics = report["diagnostics"].as_array().unwrap().iter();
    let errors = diagnostics.filter(|diagnostic| diagnostic["severity"] == "error");
    errors.map(|it| json!([it["line"], it["column"], it["end_line"], it["end_column"]])).collect()
}

#[test]
fn every_saving_gives_the_same_types() {
    for (form, bytes) in savings(CORRECT) {
        let output = check("Sample.hs", &bytes, "");
        assert_eq!(output.stdout, "größe :: (Int, String)\n", "{form}: {}", output.stderr);
        assert_eq!(output.status, 0, "{form}");
        let is_guessed = form.starts_with("Windows-1252");
        assert_eq!(output.stderr.contains("Windows-1252"), is_guessed, "{form}");
    }
}

#[test]
fn every_saving_gives_the_same_span() {
    for (form, bytes) in savings(WRONG) {
        let output = check("Sample.hs", &bytes, "--format json");
        assert_eq!(error_regions(&output), [json!([4, 20, 4, 26])], "{form}");
    }
}

#[test]
fn every_saving_of_a_literate_file_gives_the_same_span() {
    let tracked: String = WRONG.lines().map(|line| format!("> {line}\n")).collect();
    for (form, bytes) in savings(&format!("Über dieses Modul\n\n{tracked}")) {
        let output = check("Sample.lhs", &bytes, "--format json");
        assert_eq!(error_regions(&output), [json!([6, 22, 6, 28])], "{form}");
    }
}

#[test]
fn a_script_line_and_an_odd_file_name_change_nothing() {
    let script = format!("#!/usr/bin/env runhaskell\n{CORRECT}");
    for (form, bytes) in encodings(&script) {
        let output = check("my first try.hs", &bytes, "");
        assert_eq!(output.stdout, "größe :: (Int, String)\n", "{form}: {}", output.stderr);
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let output = check("Sample.hs", b"-- A terminal would clear its screen.\nx = \x1b[2J\n", "");
    assert_eq!(output.status, 1);
    assert!(output.stderr.contains("U+001B"), "{}", output.stderr);
    assert!(!output.stderr.contains('\x1b'));
}

#[test]
fn binary_data_is_one_error() {
    let noise = (0..100_000_u32).map(|index| (index.wrapping_mul(2_654_435_761) >> 24) as u8);
    for bytes in [noise.collect(), vec![0; 100_000]] {
        let report = check("Sample.hs", &bytes, "--format json").json();
        let diagnostics = report["diagnostics"].as_array().unwrap();
        let codes: Vec<_> = diagnostics.iter().map(|diagnostic| &diagnostic["code"]).collect();
        assert_eq!(codes, ["binary-file"]);
    }
}

#[test]
fn a_stray_byte_spoils_no_other_letter() {
    let bytes = [CORRECT.as_bytes(), b"caf\xe9 = '\xe9'\n"].concat();
    let output = check("Sample.hs", &bytes, "");
    assert_eq!(output.stdout, "größe :: (Int, String)\ncafé :: Char\n");
    assert!(output.stderr.contains("some bytes of this file are not UTF-8"), "{}", output.stderr);
}

#[test]
fn a_literate_file_may_be_named_in_capitals() {
    assert_eq!(check("SAMPLE.LHS", b"Prose.\n\n> unit = ()\n", "").stdout, "unit :: ()\n");
}
