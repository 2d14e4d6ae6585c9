//! `entail test`, `entail new` and `--rules` as far as they go without a compiler, and joins
//! against a plain reading of them. `.ci/installed` builds a file of rules.

use crate::support::{BINARY, entail, folder, seeded};
use entail::cli::golden::Snapshot;
use entail::{Checker, FactQuery, Input};
use proptest::prelude::*;
use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

/// Each command line with what it prints, as a golden test would show them.
fn session(files: &tempfile::TempDir, lines: &[&str]) -> String {
    let shown = |line: &&str| {
        let output = entail(files, line, "");
        format!("$ entail {line}\n{}{}[exit {}]\n", output.stdout, output.stderr, output.status)
    };
    lines.iter().map(shown).collect::<Vec<_>>().join("\n")
}

#[test]
fn only_accept_writes_a_snapshot_and_a_change_shows_as_a_diff() {
    let files = folder(&[("testdata/A.hs", "a = 'a'\n")]);
    let missing = entail(&files, "test", "");
    assert_eq!((missing.status, files.path().join("testdata/A.snap").exists()), (1, false));
    assert!(missing.stdout.starts_with("no snapshot: testdata/A.hs\n"), "{missing:?}");
    assert_eq!(entail(&files, "test --accept", "").status, 0);
    fs::write(files.path().join("testdata/A.hs"), "a = \"a\"\n").unwrap();
    insta::assert_snapshot!(session(&files, &["test", "test --accept testdata/A.hs", "test --format json"]), @r#"
    $ entail test
    mismatch: testdata/A.hs
    --- testdata/A.snap
    +++ now
    @@ -1,4 +1,4 @@
    -a = 'a'
    +a = "a"
     
     $ entail check A.hs
    -a :: Char
    +a :: String

    1 test: 0 passed, 1 failed
    note: if the new output is right, `--accept` stores it
    [exit 1]

    $ entail test --accept testdata/A.hs
    accepted: testdata/A.hs
    1 test: 0 passed, 0 failed, 1 accepted
    [exit 0]

    $ entail test --format json
    {"ok":true,"passed":1,"failed":0,"accepted":0,"tests":[{"test":"testdata/A.hs","result":"passed"}]}
    [exit 0]
    "#);
    assert_eq!(fs::read_dir(files.path().join("testdata")).unwrap().count(), 2);
}

#[test]
fn each_form_of_test_has_its_transcript() {
    let files = folder(&[
        ("One.hs", "-- > prove 'Eq Int'\nx = ()\n"),
        ("two.modules/A.hs", "module A where\nimport B.C\na = c\n"),
        ("two.modules/B/C.hs", "-- args: -XLambdaCase\nmodule B.C where\nc = ()\n"),
        ("three.repl", "x = 'x'\n:type [x]\n"),
    ]);
    assert_eq!(entail(&files, "test . --accept", "").status, 0);
    let read = |name| fs::read_to_string(files.path().join(name)).unwrap();
    insta::assert_snapshot!(["One.snap", "two.snap", "three.snap"].map(read).join("\n"), @r#"
    ---
    source: entail test
    ---
    -- > prove 'Eq Int'
    x = ()

    $ entail check One.hs
    x :: ()

    $ entail prove 'Eq Int' -l One.hs
    yes
    Eq Int  by_inst: instance Eq Int (haskell98/Prelude/Core.hs)

    ---
    source: entail test
    ---
    ==> A.hs <==
    module A where
    import B.C
    a = c

    ==> B/C.hs <==
    -- args: -XLambdaCase
    module B.C where
    c = ()

    $ entail check . -XLambdaCase
    -- A (A.hs)
    a :: ()

    -- B.C (B/C.hs)
    c :: ()

    ---
    source: entail test
    ---
    $ entail repl
    > x = 'x'
    x :: Char
    > :type [x]
    [x] :: [Char]
    "#);
}

#[test]
fn no_snapshot_holds_a_line_of_the_library() {
    let source = "-- > prove 'Eq Int' --format json\n-- > prove 'Eq Int' --format html\n";
    let files = folder(&[("A.hs", source)]);
    assert_eq!(entail(&files, "test . --accept", "").status, 0);
    let snapshot = fs::read_to_string(files.path().join("A.snap")).unwrap();
    let has_number_after =
        |mark| snapshot.split(mark).skip(1).any(|it: &str| it.starts_with(char::is_numeric));
    assert!(snapshot.contains("instance Eq Int"), "{snapshot}");
    assert!(
        ![".hs:", "\"line\":", "class=\"number\">"].into_iter().any(has_number_after),
        "{snapshot}"
    );
}

#[test]
fn a_test_and_its_snapshot_read_alike_however_they_were_saved() {
    let module = "-- > type 'größe'\ngröße = x\n\twhere x = 'é'\nwrong = not größe\n";
    let files = folder(&[("A.hs", module), ("b.repl", "-- café\nx = 'é'\n:type x\n")]);
    assert_eq!(entail(&files, "test . --accept", "").status, 0);
    let savings: [fn(&str) -> Vec<u8>; 4] = [
        |text| text.chars().map(|it| u8::try_from(it).unwrap()).collect(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.replace('\n', " \n").into(),
    ];
    for (name, test) in
        [("A.hs", "A.hs"), ("A.snap", "A.hs"), ("b.repl", "b.repl"), ("b.snap", "b.repl")]
    {
        let path = files.path().join(name);
        let clean = fs::read_to_string(&path).unwrap();
        for save in savings {
            fs::write(&path, save(&clean)).unwrap();
            let output = entail(&files, &format!("test {test}"), "");
            assert_eq!(output.stdout, "1 test: 1 passed, 0 failed\n", "{name}");
        }
        fs::write(&path, clean).unwrap();
    }

    let tabbed = folder(&[("A.hs", "--\targs:\t--dialect\tmodern\n--\t>\tkind\tMonoid\n")]);
    assert!(entail(&tabbed, "test .", "").stdout.contains("+Monoid :: * -> Constraint\n"));
}

#[test]
fn a_test_that_would_run_a_program_or_write_is_refused_and_never_accepted() {
    let files = folder(&[
        ("Ghc.hs", "-- args: --ghc=./ghc\n"),
        ("New.hs", "-- > new made\n"),
        ("Quote.hs", "-- > type 'id\n"),
        ("Rules.hs", "-- > type id --rules rules.rs\n"),
        ("Test.hs", "-- > test --accept .\n"),
    ]);
    insta::assert_snapshot!(session(&files, &["test . --accept"]), @r#"
    $ entail test . --accept
    error: ./Ghc.hs
    `entail check Ghc.hs --ghc=./ghc` cannot be run: a test may not use `--ghc`, which runs a program

    error: ./New.hs
    `entail new made -l New.hs` cannot be run: a test may only ask questions

    error: ./Quote.hs
    `entail type 'id -l Quote.hs` cannot be run: a quote is not closed

    error: ./Rules.hs
    `entail type id --rules rules.rs -l Rules.hs` cannot be run: a test may not use `--rules`, which runs a program

    error: ./Test.hs
    `entail test --accept . -l Test.hs` cannot be run: a test may only ask questions

    5 tests: 0 passed, 5 failed, 0 accepted
    [exit 1]
    "#);
    assert_eq!(fs::read_dir(&files).unwrap().count(), 5);
}

#[test]
fn a_run_with_nothing_to_test_is_a_wrong_command_line() {
    let files = folder(&[("empty/notes.txt", ""), ("twins/A.hs", ""), ("twins/A.repl", "")]);
    for (line, words) in [
        ("test", "testdata"),
        ("test empty", "there is no test in empty"),
        ("test twins", "would share one snapshot"),
        ("test twins/A.hs -X LambdaCase", "-- args:"),
    ] {
        let output = entail(&files, line, "");
        assert!(output.status == 2 && output.stderr.contains(words), "{line}: {output:?}");
    }
}

#[test]
fn a_command_that_outlasts_the_timeout_fails_its_test() {
    let output = entail(folder(&[("A.hs", "")]), "test . --accept --timeout 0", "");
    assert!(output.status == 1 && output.stdout.contains("did not end"), "{output:?}");
}

#[test]
fn new_names_the_extension_after_its_folder_and_overwrites_nothing() {
    let files = folder(&[]);
    let lines = ["new trial", "new trial", "new deep/my-rules --format json", "new lambda-case"];
    insta::assert_snapshot!(session(&files, &lines), @r#"
    $ entail new trial
    trial/rules.rs holds the extension Trial. To build it and run its test:
      entail --rules trial/rules.rs test trial
    [exit 0]

    $ entail new trial
    error: trial/rules.rs exists already
    [exit 2]

    $ entail new deep/my-rules --format json
    {"ok":true,"extension":"MyRules","files":["deep/my-rules/rules.rs","deep/my-rules/Sizes.hs","deep/my-rules/Sizes.snap"]}
    [exit 0]

    $ entail new lambda-case
    lambda-case/rules.rs holds the extension MyLambdaCase. To build it and run its test:
      entail --rules lambda-case/rules.rs test lambda-case
    [exit 0]
    "#);
    let rules = fs::read_to_string(files.path().join("deep/my-rules/rules.rs")).unwrap();
    assert!(rules.starts_with("//! MyRules: ") && !rules.contains("Trial"));
    assert_eq!(entail(&files, "test trial", "").status, 1, "the test needs its rules");
}

#[test]
fn a_rule_file_is_read_before_cargo_is_needed() {
    let files = folder(&[]);
    entail(&files, "new trial", "");
    let rules = fs::read_to_string(files.path().join("trial/rules.rs")).unwrap();
    let refusal = |(old, new): (&str, &str)| {
        fs::write(files.path().join("rules.rs"), rules.replace(old, new)).unwrap();
        let mut command = Command::new(BINARY);
        command.current_dir(&files).args(["--rules", "rules.rs", "type", "id"]);
        let output =
            command.env("PATH", files.path()).env("XDG_CACHE_HOME", files.path()).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        String::from_utf8(output.stderr).unwrap()
    };
    let edits = [
        ("Custom(\"Trial\")", "Custom(\"Trail\")"),
        ("Trial", "LambdaCase"),
        ("Joins: goals", "Joins: gaols"),
        ("/// Joins: goals.", ""),
        ("relation components", "relation by_super"),
        ("ascent_source", "ascent"),
        ("", ""),
    ];
    insta::assert_snapshot!(edits.map(refusal).join("\n"), @r#"
    error[rule-file]: this file has no extension `Trail`
      --> rules.rs:12:36
       |
    12 |         enabled(Extension::Custom("Trail")),
       |                                    ^^^^^
       |
       = note: did you mean `Trial`?
       = note: its first line names its extensions: Trial

    error[rule-file]: there is an extension `LambdaCase` already
     --> rules.rs:1:5
      |
    1 | //! LambdaCase: a tuple is in every class that all its components are in.
      |     ^^^^^^^^^^

    error[rule-file]: there is no program `gaols`
     --> rules.rs:4:16
      |
    4 |     /// Joins: gaols.
      |                ^^^^^
      |
      = note: the programs are declarations, goals, equalities

    error[rule-file]: `tuples` does not say which program it joins
     --> rules.rs:5:5
      |
    5 |     tuples:
      |     ^^^^^^
      |
      = note: write `/// Joins: goals.` on the line above it
      = note: the programs are declarations, goals, equalities

    error[rule-file]: there is a relation `by_super` already
     --> rules.rs:8:14
      |
    8 |     relation by_super(Pred, Preds);
      |              ^^^^^^^^
      |
      = note: to add rows to it, leave out this declaration

    error[rule-file]: this file has no rules
     --> rules.rs:1:1
      |
    1 | //! Trial: a tuple is in every class that all its components are in.
      | ^
      |
      = note: rules stand in `ascent::ascent_source! { … }`; `entail new` shows how

    error: `--rules` compiles the file, and `cargo` is not on the path; install Rust 1.95 or later from https://rustup.rs, and a C compiler
    "#);
}

#[test]
fn a_line_end_or_a_tab_in_a_value_splits_no_row() {
    let input = Input::text("odd\tna\nme.hs", "f :: Eq a => a -> a\nf x = x\nclass Eq a => Own a");
    let (session, _) = Checker::new().load(input);
    let facts = session.join("written(?place, _, Eq _)").unwrap().value.to_string();
    let own: Vec<&str> = facts.lines().filter(|line| line.contains("me.hs")).collect();
    assert!(!own.is_empty() && own.iter().all(|line| line.starts_with("odd␉na␊me.hs:")), "{facts}");

    let source = "{-# LANGUAGE DataKinds, PolyKinds #-}\nclass C a\ninstance C \"a\\tb\\r\\nc\"";
    let (session, _) = Checker::new().load(Input::text("Text.hs", source));
    let facts = session.join("instance_head(_, C, C ?text)").unwrap().value;
    assert_eq!(facts.to_string(), "\"a\\tb\\r\\nc\"\n");
}

#[test]
fn a_join_meets_rows_through_an_index() {
    let declare = |n| {
        format!(
            "data T{n} = T{n}\ninstance C T{n}\n{}",
            if n > 0 { format!("instance D T{n}\n") } else { String::new() }
        )
    };
    let source = "class C a\nclass D a\n".to_owned() + &(0..300).map(declare).collect::<String>();
    let (session, _) = Checker::new().load(Input::text("Many.hs", source));
    // Taken in the order in which they are written, the atoms would make 90,000 rows.
    let join = "instance(C ?a), instance(C ?b), instance_head(?i, C, C ?a), instance_head(?i, C, C ?b), not instance(D ?a)";
    let facts = session.find(&FactQuery::join(join).max_rows(300)).unwrap().value;
    assert_eq!(facts.rows, [["T0", "T0", "C T0"]]);
}

/// An atom over `superclass` or `ancestor`: whether it is negated, its relation and its columns.
type Atom = (bool, &'static str, [&'static str; 2]);

fn atom() -> impl Strategy<Value = Atom> {
    let value = prop::sample::select(&["?a", "?b", "?c", "_", "Num", "Ord", "Real"][..]);
    let relation = prop::sample::select(&["superclass", "ancestor"][..]);
    (prop::bool::weighted(0.3), relation, [value.clone(), value])
}

#[test]
fn a_join_has_the_rows_that_trying_every_value_gives() {
    let session = Checker::new().session();
    let rows = |name| session.find(&FactQuery::relation(name, &[])).unwrap().value.rows;
    let (classes, direct, all) = (rows("class").concat(), rows("superclass"), rows("ancestor"));
    proptest!(seeded(40), |(atoms in prop::collection::vec(atom(), 1..4))| {
        let written = |&(is_negated, name, [one, other]): &Atom| {
            format!("{}{name}({one}, {other})", if is_negated { "not " } else { "" })
        };
        let mut unknowns: Vec<&str> = Vec::new();
        for value in atoms.iter().flat_map(|atom| atom.2).filter(|it| it.starts_with('?')) {
            unknowns.extend((!unknowns.contains(&value)).then_some(value));
        }
        prop_assume!(!unknowns.is_empty());
        let answer = session.join(&atoms.iter().map(written).collect::<Vec<_>>().join(", "));
        let is_safe = unknowns.iter().all(|it| atoms.iter().any(|atom| !atom.0 && atom.2.contains(it)));
        prop_assert_eq!(answer.is_ok(), is_safe);
        let Ok(answer) = answer else { return Ok(()) };

        let choices = unknowns.iter().fold(vec![Vec::new()], |choices: Vec<Vec<String>>, _| {
            let longer = |choice: &Vec<String>| Vec::from_iter(classes.iter().map(|it| [&choice[..], std::slice::from_ref(it)].concat()));
            choices.iter().flat_map(longer).collect()
        });
        let holds = |choice: &Vec<String>| atoms.iter().all(|(is_negated, name, values)| {
            let fits = |(value, cell): (&&str, &String)| match unknowns.iter().position(|it| it == value) {
                Some(position) => choice[position] == *cell,
                None => *value == "_" || value == cell,
            };
            let table = if *name == "ancestor" { &all } else { &direct };
            table.iter().any(|row| values.iter().zip(row).all(fits)) != *is_negated
        });
        let expected: BTreeSet<_> = choices.into_iter().filter(holds).collect();
        prop_assert_eq!(answer.value.rows, Vec::from_iter(expected));
    });
}

#[test]
fn no_text_of_a_query_causes_a_panic() {
    const PIECES: &[&str] = &[
        "superclass(",
        "instance(",
        "class(?c)",
        "not ",
        "?a",
        "?",
        "_",
        "Eq ",
        "[a]",
        "(",
        ")",
        ", ",
        " => ",
        "⇒",
        "/=",
        "'",
        "\"",
        "\\",
        ".",
        "é",
        "\n",
        "instance ",
        "forall a. ",
        "?- ",
        "¬",
    ];
    let session = Checker::new().dialect(entail::Dialect::Haskell98).session();
    proptest!(seeded(300), |(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..9))| {
        let text = pieces.concat();
        let values = FactQuery::relation("instance", &[&text]);
        let refusals = [session.join(&text).err(), session.find(&values).err(), session.prove_up_to(&text, 1).err()];
        for report in refusals.into_iter().flatten() {
            prop_assert!(report.errors().any(|error| !error.to_string().is_empty()), "{}", text);
        }
    });
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_snapshot_is_read_as_it_was_written(
        lines in prop::collection::vec("---|--- |source: x|[ -~é\t]{0,12}", 0..8),
        is_from_windows: bool,
    ) {
        let transcript = lines.join("\n").trim_end().to_owned();
        let stored = format!("---\nsource: a test\n---\n{transcript}\n");
        let saved = if is_from_windows { format!("\u{feff}{}", stored.replace('\n', "\r\n")) } else { stored.clone() };
        let snapshot = Snapshot::read(saved.as_bytes());
        prop_assert_eq!(&snapshot.transcript, &transcript);
        prop_assert_eq!(snapshot.to_string(), stored);
    }

    #[test]
    fn any_bytes_are_a_snapshot_with_no_space_at_its_end(
        start in "(---\r?\n){0,3}",
        bytes in prop::collection::vec(any::<u8>(), 0..64),
    ) {
        let snapshot = Snapshot::read(&[start.as_bytes(), &bytes].concat());
        prop_assert_eq!(snapshot.transcript.trim_end(), &snapshot.transcript);
        prop_assert!(snapshot.to_string().starts_with("---\n"));
    }
}
