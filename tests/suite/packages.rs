//! Packages and CPP, where a golden file cannot say it: encodings, links and memory.

use crate::support::{entail, folder};
use entail::{Checker, Ghc, Input, Progress};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

const DESCRIPTION: &str = "name: café\nversion: 1\nauthor: Zoë\nlibrary\n    exposed-modules:\n        A\n        \
    B\n    if impl(ghc)\n        default-extensions: LambdaCase\n    build-depends: base\n";
const MODULES: [(&str, &str); 2] = [
    ("A.hs", "module A where\na = \\case () -> 'a'"),
    ("B.hs", "module B where\nimport A\nb = a ()"),
];

#[test]
fn a_cabal_file_reads_alike_however_it_was_saved() {
    let utf16 = DESCRIPTION.encode_utf16().flat_map(u16::to_le_bytes);
    let variants: [Vec<u8>; 7] = [
        DESCRIPTION.into(),
        DESCRIPTION.replace('\n', "\r\n").into(),
        format!("\u{feff}{DESCRIPTION}").into(),
        DESCRIPTION.replace("    ", "\t").into(),
        DESCRIPTION.replace("        ", "\t").into(),
        DESCRIPTION.chars().map(|letter| letter as u8).collect(),
        [0xff, 0xfe].into_iter().chain(utf16).collect(),
    ];
    let project = folder(&MODULES);
    for bytes in variants {
        std::fs::write(project.path().join("p.cabal"), &bytes).unwrap();
        let output = entail(&project, "check . --ghc none", "");
        let expected = "-- A (A.hs)\na :: () -> Char\n\n-- B (B.hs)\nb :: Char\n";
        assert_eq!((&*output.stdout, &*output.stderr), (expected, ""), "{bytes:?}");
    }
}

#[test]
fn a_project_file_reads_alike_however_it_was_saved() {
    const PROJECT: &str = "packages:\n    café\npackage p\n    flags: +wide\n";
    let description = "name: p\nversion: 1\nflag wide\n default: False\nlibrary\n exposed-modules: A\n \
        build-depends: base\n if flag(wide)\n  default-extensions: LambdaCase";
    let project = folder(&[("café/p.cabal", description), ("café/A.hs", MODULES[0].1)]);
    let variants: [Vec<u8>; 4] = [
        PROJECT.replace('\n', "\r\n").into(),
        format!("\u{feff}{PROJECT}").into(),
        PROJECT.replace("    ", "\t").into(),
        PROJECT.chars().map(|letter| letter as u8).collect(),
    ];
    for bytes in variants {
        std::fs::write(project.path().join("cabal.project"), &bytes).unwrap();
        let output = entail(&project, "check cabal.project --ghc none", "");
        assert_eq!((&*output.stdout, &*output.stderr), ("a :: () -> Char\n", ""), "{bytes:?}");
    }
}

#[test]
fn the_locations_of_a_project_cannot_multiply_without_end() {
    let check = |location: String| {
        let packages = format!("packages: ./{location}");
        let files =
            [("cabal.project", &*packages), ("p.cabal", DESCRIPTION), ("a/x", ""), ("b/x", "")];
        entail(folder(&[&files[..], &MODULES].concat()), "check cabal.project --ghc none", "")
    };
    assert!(check("{a,b}".repeat(60)).stderr.contains("expected fewer choices"));
    let output = check("*/../".repeat(60));
    assert_eq!((output.status, &*output.stderr), (0, ""));
}

#[test]
fn a_ghc_that_is_not_there_is_noted_for_a_loose_file() {
    let note = "since those of GHC cannot be read: there is no program `./nope`";
    for (source, status) in [("x = ()", 0), ("import Data.HashSet", 1)] {
        let output = entail(".", "check - --ghc ./nope", source);
        assert_eq!((output.status, output.stderr.matches(note).count()), (status, 1), "{output:?}");
    }
}

#[test]
fn a_file_finds_its_package_from_a_folder_below() {
    let description = "name: p\nversion: 1\nlibrary\n hs-source-dirs: src\n extensions: LambdaCase\n build-depends: base";
    let project = folder(&[("p.cabal", description), ("src/A.hs", MODULES[0].1)]);
    for line in ["check A.hs", "check .", "check ..", "check ../p.cabal"] {
        let line = format!("{line} --ghc none -X NoImplicitPrelude");
        let status = entail(project.path().join("src"), &line, "").status;
        assert_eq!(status, 0, "{line}");
    }
    assert_eq!(entail(project.path().join("src"), "check A.hs --no-cabal", "").status, 1);
}

#[test]
#[cfg(unix)]
fn no_program_that_a_project_names_is_run() {
    use std::os::unix::fs::PermissionsExt;
    let description = "name: p\nversion: 1\nbuild-type: Configure\nlibrary\n exposed-modules: A\n \
        build-depends: base\n ghc-options: -pgmP ./configure -cpp";
    let project = folder(&[
        ("p.cabal", description),
        ("cabal.project", "packages: .\nwith-compiler: ./configure"),
        ("A.hs", "{-# OPTIONS_GHC -F -pgmF ./configure #-}"),
        ("configure", "#!/bin/sh\ntouch ran"),
    ]);
    std::fs::set_permissions(project.path().join("configure"), PermissionsExt::from_mode(0o755))
        .unwrap();
    assert!(entail(&project, "check . --ghc none", "").stderr.contains("needs `./configure`"));
    assert_eq!(project.path().read_dir().unwrap().count(), 4);
}

#[test]
fn a_checker_that_remembers_answers_as_a_new_one_does() {
    let project = folder(&[&MODULES[..], &[("p.cabal", DESCRIPTION)]].concat());
    let (inputs, path) = ([Input::path(project.path())], project.path().join("A.hs"));
    let forgetful = Checker::new().ghc(Ghc::None);
    let remembering = forgetful.clone().remembering();
    for body in ["a () = 'a'", "-- moved\na () = 'b'", "a () = True", "a = 'a'", "a () = 'a'"] {
        let [old, new] = [&remembering, &forgetful].map(|checker| {
            let checker = checker.clone().overlay(&path, format!("module A where\n{body}"));
            serde_json::to_string(&checker.check(&inputs)).unwrap()
        });
        assert_eq!(old, new, "{body}");
    }
}

#[test]
fn a_long_chain_of_imports_is_checked_once() {
    const MODULES: usize = 1000;
    let text = |number: usize| match number {
        0 => "module M0 where\nv0 = 'v'".to_owned(),
        _ => format!("module M{number} where\nimport M{0}\nv{number} = v{0}", number - 1),
    };
    let inputs = Vec::from_iter((0..MODULES).map(|it| Input::text(format!("M{it}.hs"), text(it))));
    let calls = Arc::new(AtomicUsize::new(0));
    let counter = calls.clone();
    let count = move |_: Progress| {
        counter.fetch_add(1, Ordering::Relaxed);
    };
    let report = Checker::new().on_progress(count).check(&inputs);
    assert_eq!(report.binding("v999").unwrap().to_string(), "v999 :: Char");
    assert_eq!(calls.load(Ordering::Relaxed), 1 + MODULES);
}
