//! The golden tests of `testdata/`, through `insta`. `docs/testing.md` describes them.
//!
//! A mismatch leaves a `.snap.new` for `cargo insta review`. `entail test PATH` runs some of them.

use crate::support::{BINARY, ROOT};
use entail::cli::golden::{Runner, Test};
use rayon::prelude::*;
use std::path::Path;

#[test]
fn golden() {
    let tests = Test::find(&[Path::new(ROOT).join("testdata")]).unwrap();
    assert!(!tests.is_empty(), "no test was found");
    let runner = Runner::new(BINARY).verified(true);
    let transcripts: Vec<_> = tests.par_iter().map(|test| runner.transcript(test)).collect();
    let mut failures = Vec::new();
    for (test, transcript) in tests.iter().zip(transcripts) {
        let failure = match transcript {
            Ok(text) => std::panic::catch_unwind(|| compare(test.path(), &text))
                .map_err(|_| "it differs from its snapshot".to_owned()),
            Err(error) => Err(error.to_string()),
        };
        failures.extend(failure.err().map(|reason| format!("{}: {reason}", test.path().display())));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn compare(path: &Path, transcript: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(path.parent().unwrap());
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    let name = path.file_stem().unwrap().to_str().unwrap();
    settings.bind(|| insta::assert_snapshot!(name, transcript));
}
