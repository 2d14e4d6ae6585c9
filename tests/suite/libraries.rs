//! An installed GHC that misbehaves. `.ci/libraries` tests real ones.
#![cfg(unix)]

use crate::support::folder;
use assert_cmd::Command;
use std::fs::{Permissions, set_permissions};
use std::os::unix::fs::PermissionsExt;

const GHC: &str = r#"#!/bin/sh
case "$1" in
  --info) echo "[(\"Project version\",\"8.4.4\"),(\"Global Package DB\",\"$PWD/db\")]" ;;
  *) echo "bad magic" >&2; exit 1 ;;
esac
"#;

const BASE: &str = "name: base\nid: base-4\nversion: 4\nexposed: True\n\
    exposed-modules: Prelude Odd\nimport-dirs: ${pkgroot}/hi\n";

#[test]
fn an_interface_that_cannot_be_read_is_named_at_its_import() {
    let files =
        [("ghc", GHC), ("db/base.conf", BASE), ("hi/Prelude.hi", "?"), ("A.hs", "import Odd\n")];
    let project = folder(&files);
    set_permissions(project.path().join("ghc"), Permissions::from_mode(0o755)).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_entail"));
    command.current_dir(project.path()).env("XDG_CACHE_HOME", project.path().join("cache"));
    let output = command.args(["check", "--ghc", "./ghc", "A.hs"]).output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1), "{said}");
    for expected in ["`Prelude` in base-4", "bad magic", "`Odd` in base-4: its `.hi` file"] {
        assert!(said.contains(expected), "{said}");
    }
}
