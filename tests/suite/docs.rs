//! Runs the examples in `README.md` and `docs/*.md`.
//!
//! In a `console` block, a line that starts with `$ ` is a command, and the lines after it are its
//! exact output, diagnostics included. A command goes on in the next line after a `\`. A line `...`
//! stands for any lines. `sh` runs each command that calls `entail` or starts with `cat`, in a
//! folder that mirrors the repository's root, so an example may use pipes and write files.
#![cfg(unix)]

use crate::support::{BINARY, ROOT};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use tempfile::TempDir;

struct Example<'a> {
    line: usize,
    command: String,
    expected: Vec<&'a str>,
}

fn examples(page: &str) -> Vec<Example<'_>> {
    let (mut examples, mut in_block, mut has_command) = (Vec::<Example>::new(), false, false);
    for (line, text) in (1..).zip(page.lines()) {
        if text.starts_with("```") {
            (in_block, has_command) = (text.trim() == "```console", false);
        } else if let Some(command) = text.strip_prefix("$ ").filter(|_| in_block) {
            examples.push(Example { line, command: command.to_owned(), expected: Vec::new() });
            has_command = true;
        } else if let Some(example) = examples.last_mut().filter(|_| has_command) {
            if example.command.ends_with('\\') {
                example.command = format!("{}\n{text}", example.command);
            } else {
                example.expected.push(text.trim_end());
            }
        }
    }
    examples.retain(|Example { command, .. }| {
        let mut stages =
            command.split(['|', ';', '&']).map(|stage| stage.trim_start_matches([' ', '\\', '\n']));
        command.starts_with("cat ") || stages.any(|stage| stage.starts_with("entail "))
    });
    examples
}

fn matches(expected: &[&str], actual: &[&str]) -> bool {
    match (expected, actual) {
        (["...", rest @ ..], _) => (0..=actual.len()).any(|skip| matches(rest, &actual[skip..])),
        ([line, rest @ ..], [other, others @ ..]) => line == other && matches(rest, others),
        _ => expected.iter().chain(actual).all(|line| line.is_empty()),
    }
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
}

fn mirror() -> TempDir {
    let mirror = TempDir::new().unwrap();
    for path in entries(Path::new(ROOT)) {
        std::os::unix::fs::symlink(&path, mirror.path().join(path.file_name().unwrap())).unwrap();
    }
    mirror
}

fn run(command: &str, folder: &Path) -> String {
    let binaries = Path::new(BINARY).parent().unwrap().display();
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1\n{command}")])
        .env("PATH", format!("{binaries}:{}", std::env::var("PATH").unwrap_or_default()))
        .current_dir(folder)
        .stdin(Stdio::null())
        .output();
    String::from_utf8_lossy(&output.unwrap().stdout).into_owned()
}

#[test]
fn every_example_prints_what_its_page_shows() {
    let root = Path::new(ROOT);
    let pages =
        entries(root).chain(["docs", "docs/errors"].iter().flat_map(|it| entries(&root.join(it))));
    let (mut count, mut failures) = (0, Vec::new());
    for page in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        let (text, folder) = (std::fs::read_to_string(&page).unwrap(), mirror());
        for Example { line, command, expected } in examples(&text) {
            let actual = run(&command, folder.path());
            if !matches(&expected, &actual.lines().map(str::trim_end).collect::<Vec<_>>()) {
                failures
                    .push(format!("{}:{line} now prints:\n$ {command}\n{actual}", page.display()));
            }
            count += 1;
        }
    }
    assert!(count > 0, "no example was found");
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn an_ellipsis_skips_lines_and_nothing_else_does() {
    assert!(matches(&["a", "...", "d"], &["a", "b", "c", "d"]));
    assert!(!matches(&["a", "...", "d"], &["a", "d", "e"]));
    assert!(!matches(&["a"], &["a", "b"]));
}
