//! The law of golden tests and their snapshots.

use super::places::without_library_lines;
use super::script::{Script, words};
use super::{Form, Snapshot, Test, text};
use std::path::Path;

/// As a snapshot, the bytes are stored as they were read. As a test, they run no program.
pub fn golden(bytes: &[u8]) {
    let snapshot = Snapshot::read(bytes);
    assert_eq!(snapshot.transcript.trim_end(), snapshot.transcript);
    let stored = snapshot.to_string();
    // With more text round them, stray control characters may no longer be told from binary data.
    if !stored.contains(|it: char| it.is_control() && !it.is_whitespace()) {
        assert_eq!(Snapshot::read(stored.as_bytes()), snapshot);
    }
    let source = text(bytes);
    assert!(without_library_lines(&source, Path::new("/nowhere")).len() <= source.len());

    let test = Test { path: "A.hs".into(), form: Form::Module };
    let script = Script::of_files(&test, [(test.path.clone(), source)]);
    assert!(script.commands[0].starts_with("check A.hs"));
    for word in script.commands.iter().flat_map(|command| words(command)).flatten() {
        assert!(!matches!(word.split('=').next(), Some("--rules" | "--ghc")));
    }
}
