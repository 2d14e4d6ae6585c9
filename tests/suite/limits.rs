//! Past a limit there is a diagnostic that names its flag, and below it everything works.

use crate::support::{entail, folder};
use entail::{Checker, Input, Limits, Report};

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

const TYPE_LEVEL: &str = "
{-# LANGUAGE DataKinds, FlexibleContexts, FlexibleInstances, FunctionalDependencies, NoStarIsType,
  QuantifiedConstraints, RankNTypes, TypeFamilies, TypeOperators, UndecidableInstances #-}
import Data.Coerce
import Data.Proxy
import GHC.TypeLits
";

/// With few subgoals allowed, so that a build with no optimisation is quick too.
fn check_type_level(declarations: &str) -> Report {
    let mut limits = Limits::default();
    limits.subgoals = 2_000;
    let source = format!("{TYPE_LEVEL}{declarations}\n");
    Checker::new().limits(limits).check(&[Input::text("M.hs", source)])
}

#[track_caller]
fn assert_one_refusal(report: &Report, flag: &str) {
    assert_eq!(report.errors().count(), 1, "{report}");
    assert!(report.to_string().contains(&format!("`{flag}` raises the limit")), "{report}");
}

const BRANCHING: &str =
    "type family B (n :: Nat) a where { B 0 a = a; B n a = (B (n - 1) [a], B (n - 1) (Maybe a)) }";

#[test]
fn families_that_grow_or_branch_without_end_are_stopped() {
    for right in ["F [a]", "[F [a]]", "F (F [a])", "F (a, a)", "(F [a], F (Maybe a))"] {
        let source = format!("type family F a where F a = {right}\nx :: F Int -> String\nx = show");
        assert_one_refusal(&check_type_level(&source), "--max-depth");
    }
    let source = format!("{BRANCHING}\nx :: B 60 Int -> String\nx = show");
    assert_one_refusal(&check_type_level(&source), "--max-subgoals");
}

#[test]
fn many_reductions_past_the_limit_are_one_error() {
    let uses = (0..3).map(|n| format!("\nx{n} :: B 60 (Proxy {n}) -> String\nx{n} = show"));
    let source = BRANCHING.to_owned() + &String::from_iter(uses);
    assert_one_refusal(&check_type_level(&source), "--max-subgoals");
}

#[test]
fn a_reduction_counts_for_more_if_its_equation_or_its_numbers_are_large() {
    let source = |start: &str, extra: &str| {
        let step = format!("S n a = Snd ({extra}) (S (n - 1) (a + 1))");
        format!(
            "type family Snd a (b :: Nat) :: Nat where Snd a b = b\n\
             type family S (n :: Nat) (a :: Nat) :: Nat where {{ S 0 a = a; {step} }}\n\
             x = natVal (Proxy :: Proxy (S 50 ({start})))"
        )
    };
    assert_accepted(&check_type_level(&source("1", "()")));
    assert_one_refusal(&check_type_level(&source("10 ^ 3000", "()")), "--max-subgoals");
    let large = nested("[", "()", "]", 3_000);
    assert_one_refusal(&check_type_level(&source("1", &large)), "--max-subgoals");
}

#[test]
fn a_number_in_a_type_has_a_limit_on_its_digits_and_a_flag() {
    let source = |number: &str| format!("x = natVal (Proxy :: Proxy ({number}))");
    let written = ["9".repeat(100_001), format!("0x{}", "f".repeat(1_000_000))];
    for number in ["9 ^ 9 ^ 9 ^ 9", "10 ^ 50001 * 10 ^ 50001", &written[0], &written[1]] {
        let report =
            Checker::new().check(&[Input::text("M.hs", TYPE_LEVEL.to_owned() + &source(number))]);
        assert_one_refusal(&report, "--max-digits");
    }
    for number in ["9 ^ 30", "123456789012345678901234567890", "0xffffffffffffffffffff"] {
        assert_flag_decides(&(TYPE_LEVEL.to_owned() + &source(number)), "--max-digits", 20, 40);
    }
}

#[test]
fn each_kind_of_search_that_branches_without_end_is_stopped() {
    for source in [
        "class C a b | a -> b where c :: a -> b\n\
         instance (C [a] b, C (Maybe b) d) => C a d\nx = not (c ())",
        "class C a where c :: a\ninstance (forall b. C (a, b), forall b. C (b, a)) => C a\nx = not c",
        "class C (n :: Nat) where c :: Proxy n\n\
         instance (C (2 * n), C (2 * n + 1)) => C n\nx = c :: Proxy 1",
        "newtype N a = N (N [a], N (Maybe a))\nnewtype M a = M (M [a], M (Maybe a))\n\
         x = coerce :: N Int -> M Int",
    ] {
        assert_one_refusal(&check_type_level(source), "--max-subgoals");
    }
}

#[test]
fn an_instance_with_many_premises_is_stopped_after_no_more_work() {
    let [narrow, wide] = [2, 15].map(|width| {
        let context = Vec::from_iter((0..width).map(|n| format!("C (a, Proxy {n})"))).join(", ");
        let report = check_type_level(&format!(
            "class C a where c :: a\ninstance ({context}) => C a\nx = not c"
        ));
        assert_one_refusal(&report, "--max-subgoals");
        report.modules[0].work.derived_facts
    });
    assert!(wide < 2 * narrow, "{narrow} facts, then {wide}");
}

#[test]
fn a_chain_of_quantifiers_or_contexts_is_nesting() {
    for link in ["forall a. ", "() => "] {
        let source = format!("{TYPE_LEVEL}x :: {}()\nx = ()", link.repeat(50));
        assert_flag_decides(&source, "--max-nesting", 40, 110);
    }
}

/// The one error, under a low limit on size.
fn check_with_cpp(text: &str, headers: &[(&str, &str)]) -> String {
    let source = format!("{{-# LANGUAGE CPP #-}}\n{text}\n");
    let files = folder(&[headers, &[("M.hs", &source)]].concat());
    let output = entail(&files, "check M.hs --max-file-size 1M", "");
    assert_eq!((output.status, output.stderr.matches("error[").count()), (1, 1), "{output:#?}");
    output.stderr
}

#[test]
fn what_cpp_adds_counts_towards_the_size_of_a_file() {
    let doubled = |first| doubling(first, "#define ANEXT ALAST ALAST", 60);
    for text in [
        doubled("#define A0 y") + "x = A60",
        doubled("#define A0") + "x = A60",
        doubled("#define A0 1 +") + "#if A60 1\n#endif",
        format!("#define D(y) y y\nx = {}", nested("D(", "1", ")", 60)),
        format!("#define A {}\n{}", "-".repeat(1000), "A\n".repeat(1100)),
        format!("#if 0{}#endif", "\n".repeat(200_000)),
    ] {
        assert!(check_with_cpp(&text, &[]).contains("`--max-file-size` raises the limit"));
    }
    let source = doubling("{-# LANGUAGE CPP #-}\n#define A0 ()", "#define ANEXT (ALAST, ALAST)", 8);
    assert_flag_decides(&(source + "x = fst A8"), "--max-file-size", 1_000, 10_000);
}

#[test]
fn includes_without_end_are_stopped() {
    for text in ["#include \"M.hs\"", "#include \"./M.hs\"\n#include __FILE__", "#include \"a.h\""]
    {
        let errors =
            check_with_cpp(text, &[("a.h", "#include \"b.h\""), ("b.h", "#include \"a.h\"")]);
        assert!(errors.contains("`--max-includes` raises the limit"), "{errors}");
    }
    let header = |n: usize| (format!("{n}.h"), format!("#include \"{}.h\"\n", n + 1).repeat(2));
    let tree = Vec::from_iter((0..60).map(header).chain([("60.h".into(), String::new())]));
    let tree = Vec::from_iter(tree.iter().map(|(name, text)| (&**name, &**text)));
    assert!(
        check_with_cpp("#include \"0.h\"", &tree).contains("`--max-file-size` raises the limit")
    );
}

#[test]
#[cfg(unix)]
fn only_a_regular_file_is_included() {
    for name in ["/dev/zero", "/dev/null", "."] {
        let errors = check_with_cpp(&format!("#include \"{name}\""), &[]);
        assert!(errors.contains(&format!("`{name}` is not a regular file")), "{errors}");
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
