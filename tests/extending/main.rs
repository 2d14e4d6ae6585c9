//! Runs the golden tests of the rule files in `tests/examples/`, through the public API alone.
//!
//! The files share one rule set, so that each program is compiled once. With `ENTAIL_RUN_EXAMPLES`
//! set, this program is the command line that has them, and `test --accept` renews the snapshots.

#[path = "../examples/bidirectional-instances/rules.rs"]
mod bidirectional;
#[path = "../examples/instance-chains/rules.rs"]
mod chains;
#[path = "../examples/class-defaults/rules.rs"]
mod defaults;
#[path = "kernel/rules.rs"]
mod faulty;
#[path = "../examples/commutative-plus/rules.rs"]
mod sums;

use entail::RuleSet;
use std::path::Path;
use std::process::{Command, ExitCode, Output};

const AS_EXAMPLES: &str = "ENTAIL_RUN_EXAMPLES";

fn rules() -> RuleSet {
    entail::rule_set! {
        extensions: [
            "BidirectionalInstances", "ClassDefaults", "CommutativePlus", "InstanceChains",
            "Hasty", "Symmetry", "Watchful", "Wishful",
        ],
        declarations: [
            crate::bidirectional::bidirectional_declarations,
            crate::chains::chain_declarations,
            crate::defaults::default_declarations,
        ],
        goals: [
            crate::bidirectional::bidirectional_goals,
            crate::chains::chain_goals,
            crate::defaults::default_goals,
            crate::faulty::faulty_goals,
            crate::sums::sum_goals,
        ],
        goal_relations: [clause, reached, passed_over, disproved, has_defaults],
        equalities: [crate::sums::sum_equalities],
        files: [("faulty", include_str!("kernel/rules.rs"))],
    }
}

fn main() -> ExitCode {
    if std::env::var_os(AS_EXAMPLES).is_some() {
        return entail::cli::run(rules());
    }
    let this = std::env::current_exe().unwrap();
    let golden = run(&this, &["test", "tests/examples", "tests/extending"]);
    print!("{}", text(&golden));
    assert!(golden.status.success());
    agrees_with_entail_while_switched_off(&this);
    ExitCode::SUCCESS
}

/// Another crate's rules run whole on every question, and `entail` leaves out those that it takes
/// to be idle. So this also shows that they are.
fn agrees_with_entail_while_switched_off(this: &Path) {
    for folder in ["testdata/paper", "testdata/classes", "testdata/extensions"] {
        let expected = text(&run(Path::new(env!("CARGO_BIN_EXE_entail")), &["check", folder]));
        assert!(expected.contains(" :: "), "{expected}");
        assert!(text(&run(this, &["check", folder])) == expected, "the outputs differ on {folder}");
    }
}

fn run(program: &Path, arguments: &[&str]) -> Output {
    let mut command = Command::new(program);
    command.args(arguments).env(AS_EXAMPLES, "1").current_dir(env!("CARGO_MANIFEST_DIR"));
    command.output().unwrap()
}

fn text(output: &Output) -> String {
    String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat()).into_owned()
}
