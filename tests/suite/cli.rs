//! The command line's contract: streams, exit statuses, JSON, and files that are hard to read.

use crate::support::{BINARY, entail, folder};
use serde_json::json;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

const WRONG: &str = "module M where\nok = 'x'\n\nbad = {- λ\t-} not ok\n";

#[test]
fn types_go_to_standard_output_and_errors_to_standard_error() {
    let output = entail(".", "check -", WRONG);
    assert_eq!((output.status, output.stdout.as_str()), (1, "ok :: Char\n"));
    assert!(output.stderr.starts_with("error[") && output.stderr.contains("<stdin>:4:19"));
}

#[test]
fn quiet_prints_only_diagnostics() {
    let output = entail(".", "check --quiet -", "x = 'x'");
    assert_eq!((output.status, output.stdout + &output.stderr), (0, String::new()));
}

#[test]
fn json_has_bare_names_and_both_forms_of_a_type() {
    let source = "module M where\n(+++) :: String -> Int\n(+++) = length\n";
    let report = entail(folder(&[("M.hs", source)]), "check --format json M.hs", "").json();
    let binding = json!({"name": "+++", "type": "String -> Int", "expanded": "[Char] -> Int"});
    assert_eq!(report["ok"], true);
    assert_eq!(report["modules"][0]["file"], "M.hs");
    assert_eq!(report["modules"][0]["bindings"], json!([binding]));
    assert_eq!(report["diagnostics"], json!([]));
}

#[test]
fn json_columns_count_characters_and_ends_are_exclusive() {
    let output = entail(".", "check --format json -", WRONG);
    let error = &output.json()["diagnostics"][0];
    let region = ["line", "column", "end_line", "end_column"].map(|key| error[key].clone());
    assert_eq!(region, [4, 19, 4, 21]);
    assert_eq!((&error["severity"], output.stderr.as_str()), (&json!("error"), ""));
}

#[test]
fn exit_statuses_tell_a_wrong_program_from_a_wrong_request() {
    let files = folder(&[("Ok.hs", "x = 'x'"), ("Bad.hs", WRONG), ("empty/notes.txt", "")]);
    for (line, status) in [
        ("check Ok.hs", 0),
        ("check Ok.hs Bad.hs", 1),
        ("check Bad.hs Absent.hs", 2),
        ("check empty", 2),
        ("check", 2),
        ("check Ok.hs -X TemplateHaskel", 2),
        ("check Ok.hs -XOrderedInstances -XBacktrackingInstances", 2),
        ("check Ok.hs --format svg", 2),
        ("type x -l Ok.hs", 0),
        ("type ok -l Bad.hs", 1),
        ("type x -l Absent.hs", 2),
        ("type 'not id'", 1),
        ("type '(not'", 2),
        ("kind Maybe", 0),
        ("kind 'Maybe Maybe'", 1),
    ] {
        let output = entail(&files, line, "");
        assert_eq!(output.status, status, "{line}: {output:#?}");
        assert_eq!(output.stderr.is_empty(), status == 0, "{line}: {output:#?}");
    }
}

#[test]
fn an_unreadable_file_is_a_diagnostic_in_json_too() {
    let report = entail(folder(&[]), "check --format json Absent.hs", "").json();
    assert_eq!((&report["ok"], &report["modules"]), (&json!(false), &json!([])));
    assert_eq!(report["diagnostics"][0]["code"], "unreadable-file");
}

#[test]
fn the_size_limit_holds_for_files_and_pipes_and_its_flag_raises_it() {
    let source = format!("x = 'x' {}", "-".repeat(2000));
    let files = folder(&[("Big.hs", &source)]);
    for path in ["Big.hs", "-"] {
        let output = entail(&files, &format!("check {path} --max-file-size 1K"), &source);
        assert_eq!(output.status, 1);
        assert!(output.stderr.contains("1024 bytes") && output.stderr.contains("--max-file-size"));
        assert_eq!(entail(&files, &format!("check {path} --max-file-size 2K"), &source).status, 0);
    }
}

#[test]
fn the_first_hundred_errors_are_shown_and_the_rest_counted() {
    let source: String = (0..250).map(|n| format!("x{n} = not 'x'\n")).collect();
    let output = entail(".", "check -", &source);
    assert_eq!(output.stderr.matches("error[").count(), 100);
    assert!(output.stderr.contains("150 more errors"), "{}", output.stderr);
}

#[test]
#[cfg(unix)]
fn a_link_loop_ends_and_each_file_is_checked_once() {
    let files = folder(&[("src/A.hs", "module A where\na = 'a'")]);
    for (target, link) in [("..", "src/up"), ("self", "src/self"), ("src", "twin")] {
        std::os::unix::fs::symlink(target, files.path().join(link)).unwrap();
    }
    let output = entail(&files, "check . src/A.hs", "");
    assert_eq!((output.status, output.stdout.as_str()), (0, "a :: Char\n"), "{output:#?}");
}

#[test]
fn the_source_root_is_found_from_inside_the_hierarchy() {
    let files = folder(&[
        ("src/A/B/C.hs", "module A.B.C where\nimport D\nc = [d]"),
        ("src/D.hs", "module D where\nd = 'd'"),
    ]);
    assert_eq!(entail(files.path().join("src/A/B"), "check C.hs", "").stdout, "c :: [Char]\n");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let source: String = (0..20_000).map(|n| format!("name{n} = 'x'\n")).collect();
    let files = folder(&[("Many.hs", &source)]);
    for arguments in [["check", "Many.hs"], ["completions", "bash"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(BINARY);
        command.current_dir(&files).args(arguments).stdout(writer).stderr(Stdio::piped());
        let output = command.output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
fn output_is_the_same_for_any_number_of_threads() {
    let module = |n: usize| {
        let import = if n < 3 { String::new() } else { format!("import M{}\n", n / 3 - 1) };
        (format!("M{n}.hs"), format!("module M{n} where\n{import}f{n} x = x + {n}\ng{n} = not ()"))
    };
    let modules: Vec<_> = (0..30).map(module).collect();
    let files = folder(&modules.iter().map(|(a, b)| (a.as_str(), b.as_str())).collect::<Vec<_>>());
    let run = |threads| {
        let mut command = Command::new(BINARY);
        command.current_dir(&files).args(["check", "."]).env("RAYON_NUM_THREADS", threads);
        command.output().unwrap()
    };
    assert_eq!(String::from_utf8_lossy(&run("1").stderr).matches("error[").count(), 30);
    assert_eq!(run("1"), run("8"));
}

#[test]
fn colour_appears_only_on_request_and_source_escapes_never_do() {
    let source = "x = not 'x' -- \x1b[2J\n";
    assert!(!entail(".", "check -", source).stderr.contains('\x1b'));
    let coloured = entail(".", "check - --color always", source).stderr;
    assert!(coloured.contains('\x1b') && !coloured.contains("\x1b[2J"));
}

#[test]
fn the_repl_answers_a_program_that_waits_after_each_line() {
    let mut command = Command::new(BINARY);
    let mut repl =
        command.arg("repl").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut input = repl.stdin.take().unwrap();
    let mut answers = BufReader::new(repl.stdout.take().unwrap()).lines();
    for (line, answer) in
        [("x = 'x'", "x :: Char"), ("[x]", "[x] :: [Char]"), (":k []", "[] :: * -> *")]
    {
        input.write_all(format!("{line}\n").as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(repl.wait().unwrap().success());
}

#[test]
fn the_defaults_in_the_help_are_the_real_ones() {
    let (help, limits) = (entail(".", "--help", "").stdout, entail::Limits::default());
    for (flag, default) in [
        ("--max-file-size", format!("{}M", limits.file_size >> 20)),
        ("--max-nesting", limits.nesting.to_string()),
        ("--max-depth", limits.depth.to_string()),
        ("--max-subgoals", limits.subgoals.to_string()),
        ("--max-type-size", limits.type_size.to_string()),
        ("--max-errors", limits.errors.to_string()),
        ("--max-digits", limits.digits.to_string()),
        ("--max-includes", limits.includes.to_string()),
    ] {
        let line = help.lines().find(|line| line.contains(flag)).unwrap();
        assert!(line.ends_with(&format!("[default: {default}]")), "{line}");
    }
}

#[test]
fn completions_name_the_commands_and_options() {
    for shell in ["bash", "zsh", "fish"] {
        let script = entail(".", &format!("completions {shell}"), "").stdout;
        assert!(script.contains("check") && script.contains("dialect"), "{shell}");
    }
}

#[test]
fn an_edition_of_ghc_makes_a_query_modern_as_it_does_a_file() {
    let output = entail(".", "type length -X GHC2021", "");
    assert_eq!(output.stdout, "length :: Foldable t => t a -> Int\n");
}
