use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use std::path::Path;
use walkdir::WalkDir;

/// The files below a folder of the project whose names end in one of these ways.
fn samples(folder: &str, endings: &[&str]) -> Vec<Vec<u8>> {
    let walk = WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).sort_by_file_name();
    let paths = walk.into_iter().map(|entry| entry.unwrap().into_path());
    let wanted = paths.filter(|path| endings.iter().any(|it| path.to_string_lossy().ends_with(it)));
    wanted.map(|path| std::fs::read(path).unwrap()).collect()
}

/// Replaces short runs of a sample by other runs of it, or by any byte.
fn holds_of_damaged(law: fn(&[u8]), samples: &[Vec<u8>], cases: u32) {
    assert!(!samples.is_empty());
    let rng_seed = RngSeed::Fixed(19);
    let config =
        ProptestConfig { cases, rng_seed, failure_persistence: None, ..Default::default() };
    let run = || (any::<Index>(), 0..12usize);
    let edits = vec((run(), run(), prop::option::weighted(0.3, any::<u8>())), 1..12);
    proptest!(config, |(sample in any::<Index>(), edits in edits)| {
        let mut bytes = sample.get(samples).clone();
        for (replaced, copied, byte) in edits {
            let [replaced, copied] = [replaced, copied].map(|(place, length): (Index, usize)| {
                let start = place.index(bytes.len() + 1);
                start..bytes.len().min(start + length)
            });
            let inserted = byte.map_or(bytes[copied].to_vec(), |byte| vec![byte]);
            bytes.splice(replaced, inserted);
        }
        law(&bytes);
    });
}

#[test]
fn damaged_source_is_read() {
    holds_of_damaged(super::syntax, &samples("testdata", &[".hs", ".lhs"]), 300);
}

#[test]
fn damaged_cabal_files_are_read() {
    holds_of_damaged(super::cabal, &samples("testdata", &[".cabal", "cabal.project"]), 1000);
}

#[test]
fn damaged_directives_are_read() {
    holds_of_damaged(super::cpp, &samples("testdata/packages/cpp", &[".hs", ".h"]), 500);
}

#[test]
fn damaged_interfaces_are_read() {
    holds_of_damaged(super::interface, &samples("tests/library", &[".txt"]), 100);
}

#[test]
fn damaged_descriptions_of_packages_are_read() {
    holds_of_damaged(super::interface, &samples("tests/library", &[".conf"]), 1000);
}

#[test]
fn damaged_joins_are_read() {
    let joins = [
        "superclass(?c, Num), not superclass(_, ?c)",
        "instance_head(?i, Eq, Eq [b]), instance_needs(?i, ?p)",
        "?- ancestor(?a, ?b), ancestor(?c, ?b), ?a /= ?c.",
        "instance_head(Eq a => Eq [a], ?c, _), not (class(?c))",
        "instance Show [?t]",
    ];
    holds_of_damaged(super::join, &joins.map(Vec::from), 300);
}

#[test]
fn damaged_tests_and_snapshots_are_read() {
    holds_of_damaged(super::golden, &samples("testdata/programs", &[".snap", ".hs", ".repl"]), 300);
}
