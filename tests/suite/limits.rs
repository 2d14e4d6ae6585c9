//! Past a limit there is a diagnostic that names its flag, and below it everything works.

use crate::support::{entail, folder};
use entail::{Checker, Input, Report};

/// `inner`, inside `depth` copies of `open` and `close`.
fn nested(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

/// Each way to nest: what comes first, what opens, the innermost text, and what closes.
const NESTINGS: &[[&str; 4]] = &[
    ["x = ", "(", "'x'", ")"],
    ["x = ", "[", "'x'", "]"],
    ["x = ", "id (", "'x'", ")"],
    ["x = ", "\\_ -> ", "'x'", ""],
    ["x = ", "let y = ", "'x'", " in y"],
    ["x = ", "let y = () in ", "'x'", ""],
    ["x = ", "if True then ", "'x'", " else 'x'"],
    ["x = ", "case () of _ -> ", "'x'", ""],
    ["x = ", "do ", "\"x\"", ""],
    ["x = 'x' ", "{- ", "", " -}"],
    ["x = y ", "where { y = y ", "", "}"],
    ["x = \\", "(Just ", "_", ")"],
    ["x = undefined :: ", "[", "Char", "]"],
    ["x = undefined :: ", "(Char -> ", "Char", ")"],
];

fn nesting([start, open, inner, close]: [&str; 4], depth: usize) -> String {
    let end = if start.ends_with('\\') { " -> ()" } else { "" };
    format!("{start}{}{end}\n", nested(open, inner, close, depth))
}

/// Checks, prints and drops on a thread with the stack that Rust gives by default.
fn check_on_a_thread(source: String, expect: impl FnOnce(&Report) + Send) {
    let work = move || {
        let report = Checker::new().check(&[Input::text("Deep.hs", source)]);
        assert_eq!(report.to_string().is_empty(), report.is_ok());
        assert_eq!(serde_json::to_value(&report).unwrap()["ok"], report.is_ok());
        expect(&report);
    };
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(2 << 20).spawn_scoped(scope, work).unwrap();
    });
}

fn assert_accepted(report: &Report) {
    assert_eq!(report.errors().next().map(|error| &error.message), None);
    assert!(report.binding("x").is_some());
}

/// With `flag` at `low` the program is refused with that flag's name, and at `high` it checks.
fn assert_flag_decides(source: &str, flag: &str, low: usize, high: usize) {
    let files = folder(&[("M.hs", source)]);
    let [refused, accepted] =
        [low, high].map(|value| entail(&files, &format!("check M.hs {flag} {value}"), ""));
    assert_eq!((refused.status, accepted.status), (1, 0), "{source}{refused:#?}{accepted:#?}");
    assert!(refused.stderr.contains(&format!("`{flag}` raises the limit")), "{}", refused.stderr);
}

#[test]
fn every_kind_of_nesting_counts_towards_its_limit() {
    for &form in NESTINGS {
        assert_flag_decides(&nesting(form, 50), "--max-nesting", 40, 110);
    }
}

#[test]
fn deep_nesting_works_on_an_ordinary_thread() {
    check_on_a_thread(nesting(NESTINGS[0], 5_000), assert_accepted);
    for &form in NESTINGS {
        check_on_a_thread(nesting(form, 2_000), assert_accepted);
    }
}

#[test]
fn nesting_far_past_the_limit_is_one_error_on_an_ordinary_thread() {
    for &form in NESTINGS {
        check_on_a_thread(nesting(form, 30_000), |report| {
            let codes = Vec::from_iter(report.errors().map(|error| error.code));
            assert_eq!(codes, ["limit-exceeded"], "{form:?}");
        });
    }
}

#[test]
fn long_chains_are_not_nesting() {
    for (start, link, end, length) in [
        ("x = ", "True && ", "True", 100_000),
        ("x = ", "1 + ", "1", 20_000),
        ("x = ", "not $ ", "True", 20_000),
        ("x = ", "if True then 'x' else ", "'x'", 20_000),
        ("x = [", "'x', ", "'x']", 20_000),
        ("x = do\n", "  y <- getLine\n", "  return y", 20_000),
        ("x y\n", "  | y = 'x'\n", "", 20_000),
    ] {
        check_on_a_thread(format!("{start}{}{end}\n", link.repeat(length)), assert_accepted);
    }
}

/// Each step of the search takes one `S` away and starts a count of its own, so a small goal
/// has a deep proof.
const COUNTDOWN: &str = "
{-# LANGUAGE MultiParamTypeClasses, FlexibleInstances, FlexibleContexts, UndecidableInstances #-}
data Z
data S n
class Count a b where count :: a -> b -> ()
instance Count Z Z
instance Count n n => Count (S n) Z
instance Count m n => Count m (S n)
type Twelve = S (S (S (S (S (S (S (S (S (S (S (S Z)))))))))))
x = count (undefined :: Twelve) (undefined :: Z)
";

#[test]
fn the_depth_of_resolution_has_a_limit_and_a_flag() {
    assert_flag_decides(COUNTDOWN, "--max-depth", 10, 100);
}

#[test]
fn the_subgoals_of_a_predicate_have_a_limit_and_a_flag() {
    assert_flag_decides(COUNTDOWN, "--max-subgoals", 40, 100);
}

#[test]
fn the_depth_of_resolution_is_counted_above_the_size_of_the_goal() {
    check_on_a_thread(nesting(["x = show ", "[", "'x'", "]"], 1_000), assert_accepted);
}

#[test]
fn instances_that_grow_or_branch_without_end_are_stopped() {
    for (context, flag) in [("C [a]", "--max-depth"), ("(C [a], C (Maybe a))", "--max-subgoals")] {
        let source = format!("class C a where c :: a\ninstance {context} => C a\nx = not c");
        let line = "check - -XFlexibleInstances -XUndecidableInstances --max-subgoals 2000";
        let output = entail(".", line, &source);
        assert_eq!(output.stderr.matches("error[resolution-limit]").count(), 1, "{output:#?}");
        assert!(output.stderr.contains(flag), "{}", output.stderr);
    }
}

/// `first`, and then `steps` lines in which `NEXT` is made of two of `LAST`.
fn doubling(first: &str, step: &str, steps: usize) -> String {
    let line =
        |n: usize| step.replace("LAST", &n.to_string()).replace("NEXT", &(n + 1).to_string());
    format!("{first}\n{}\n", Vec::from_iter((0..steps).map(line)).join("\n"))
}

#[test]
fn types_and_synonyms_that_double_have_a_limit_and_a_flag() {
    let functions = doubling("f0 y = (y, y)", "fNEXT y = fLAST (fLAST y)", 8);
    assert_flag_decides(&functions, "--max-type-size", 100, 10_000);
    let synonyms = doubling("type T0 a = (a, a)", "type TNEXT a = TLAST (TLAST a)", 8);
    assert_flag_decides(&synonyms, "--max-type-size", 100, 10_000);
}

#[test]
fn a_type_with_few_distinct_parts_may_have_any_number_of_leaves() {
    let source = doubling("type T0 = Char", "type TNEXT = (TLAST, TLAST)", 60);
    check_on_a_thread(source + "x :: T60 -> Bool\nx y = y == y", |report| {
        assert_accepted(report);
        let expanded = report.binding("x").unwrap().ty.expand().to_string();
        assert!(expanded.len() < 10_000 && expanded.ends_with("{- shortened -}"));
    });
}

#[test]
fn a_literal_is_never_evaluated() {
    let source = format!("x = (1e999999999999, 1e-999999999999, {})", "9".repeat(100_000));
    check_on_a_thread(source, |report| {
        assert_eq!(report.binding("x").unwrap().ty.to_string(), "(Double, Double, Integer)");
    });
}

#[test]
fn the_number_of_errors_shown_has_a_flag() {
    let source: String = (0..5).map(|n| format!("x{n} = not 'x'\n")).collect();
    for (shown, rest) in [(2, true), (5, false)] {
        let errors = entail(".", &format!("check - --max-errors {shown}"), &source).stderr;
        assert_eq!(errors.matches("error[").count(), shown);
        assert_eq!(
            errors.contains("3 more errors are not shown; `--max-errors`"),
            rest,
            "{errors}"
        );
    }
}
