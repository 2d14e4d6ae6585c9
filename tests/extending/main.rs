//! Runs the example of `docs/extending.md`, which uses only the public API.
//!
//! The page must quote the files beside this one. Each of its `cargo run` commands is run by
//! starting this program again, as the example's own command line.

mod program;
mod structural_tuples;

use std::path::Path;
use std::process::{Command, ExitCode};

const PAGE: &str = include_str!("../../docs/extending.md");
const AS_EXAMPLE: &str = "ENTAIL_RUN_EXAMPLE";

fn main() -> ExitCode {
    if std::env::var_os(AS_EXAMPLE).is_some() {
        return program::main();
    }
    let program = include_str!("program.rs").trim_start_matches("pub ");
    for file in [program, include_str!("structural_tuples.rs"), include_str!("Sizes.hs")] {
        assert!(PAGE.contains(file), "the page does not quote:\n{file}");
    }
    let examples: Vec<&str> = PAGE.split("\n$ cargo run -q -- ").skip(1).collect();
    assert!(!examples.is_empty());
    for example in &examples {
        let (arguments, rest) = example.split_once('\n').unwrap();
        let expected = rest.split("```").next().unwrap();
        assert_eq!(run(arguments).trim_end(), expected.trim_end(), "{arguments}");
    }
    println!("{} examples of docs/extending.md print what it shows", examples.len());
    agrees_with_entail_while_switched_off();
    ExitCode::SUCCESS
}

/// The example runs every rule on every question, and `entail` leaves out those that it takes to
/// be idle. So this also shows that they are.
fn agrees_with_entail_while_switched_off() {
    for folder in ["paper", "classes", "extensions", "programs"] {
        let arguments = format!("check ../../testdata/{folder}");
        let expected = output(Path::new(env!("CARGO_BIN_EXE_entail")), &arguments);
        assert!(expected.contains(" :: "), "{expected}");
        assert!(run(&arguments) == expected, "the outputs of `{arguments}` differ");
    }
}

fn run(arguments: &str) -> String {
    output(&std::env::current_exe().unwrap(), arguments)
}

/// Standard output, and then standard error.
fn output(program: &Path, arguments: &str) -> String {
    let output = Command::new(program)
        .args(shlex::split(arguments).unwrap())
        .env(AS_EXAMPLE, "1")
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/extending"))
        .output()
        .unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}
