//! Keeps `docs/errors/` true. Its `console` examples are run with those of the other pages.

use crate::support::ROOT;
use entail::{Checker, Input};
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::LazyLock;
use walkdir::WalkDir;

static PAGES: LazyLock<Vec<String>> = LazyLock::new(|| texts("docs/errors", "md"));

struct Entry {
    code: &'static str,
    language: &'static str,
    example: &'static str,
    advice: &'static str,
}

fn entries() -> Vec<Entry> {
    let entry = |section: &'static str| {
        let (code, rest) = section.split_once("\n\n```")?;
        let (language, rest) = rest.split_once('\n')?;
        let (example, advice) = rest.split_once("```\n")?;
        Some(Entry { code, language, example, advice })
    };
    let sections = PAGES.iter().flat_map(|page| page.split("\n### ").skip(1));
    sections.map(|text| entry(text).unwrap_or_else(|| panic!("no example in {text}"))).collect()
}

fn texts(folder: &str, extension: &str) -> Vec<String> {
    let files = WalkDir::new(Path::new(ROOT).join(folder)).into_iter().map(Result::unwrap);
    let wanted = files.filter(|file| file.path().extension().is_some_and(|it| it == extension));
    wanted.map(|file| std::fs::read_to_string(file.path()).unwrap()).collect()
}

/// The literals that open a `Message::error`, and those that look like a code that is passed on.
fn codes_in(source: &str) -> Vec<String> {
    let pieces: Vec<&str> = source.split('"').collect();
    let is_code = |pair: &&[&str]| {
        let is_word =
            |word: &str| !word.is_empty() && word.bytes().all(|it| it.is_ascii_lowercase());
        pair[1].split('-').all(is_word)
            && (pair[1].contains('-') || pair[0].trim_end().ends_with("Message::error("))
    };
    pieces.windows(2).filter(is_code).map(|pair| pair[1].to_owned()).collect()
}

/// Text names the code of an error; only JSON names that of a note.
fn shows(output: &str, code: &str) -> bool {
    output.contains(&format!("error[{code}]")) || output.contains(&format!("\"code\":\"{code}\""))
}

#[test]
fn the_page_lists_each_code_of_the_source_once() {
    let sources = [texts("src/report/words", "rs"), texts("rules", "rs")].concat();
    let emitted: BTreeSet<String> = sources.iter().flat_map(|source| codes_in(source)).collect();
    let mut listed: Vec<&str> = entries().iter().map(|entry| entry.code).collect();
    listed.sort_unstable();
    assert_eq!(listed, Vec::from_iter(&emitted));
}

#[test]
fn each_example_gives_its_code_and_no_other() {
    for Entry { code, language, example, advice } in entries() {
        assert!(advice.contains("**Cure:**"), "{code} has no cure");
        if language == "console" {
            assert!(shows(example, code), "the example of {code} does not show it");
            continue;
        }
        let report = Checker::new().check(&[Input::text("Example.hs", example)]);
        let codes: Vec<&str> = report.diagnostics.iter().map(|it| it.code).collect();
        assert_eq!(codes, [code], "{example}");
    }
}

#[test]
fn each_code_has_a_golden_file() {
    let snapshots = [texts("testdata", "snap"), texts("tests/extending", "snap")].concat();
    let mut codes: Vec<&str> = entries().iter().map(|entry| entry.code).collect();
    codes.retain(|code| !snapshots.iter().any(|snapshot| shows(snapshot, code)));
    assert!(codes.is_empty(), "no snapshot shows {codes:?}");
}
