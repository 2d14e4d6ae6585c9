//! A module large enough for the cores to share each stage gets the answers that a small one would.

use entail::{Checker, Input, Report};

const BLOCKS: usize = 600;

/// Each `f` has no signature and uses the next, so every share depends on a later one.
fn block(n: usize) -> String {
    let next = n + 1;
    format!(
        "data T{n} = T{n} deriving Eq\nis{n} :: T{n} -> Bool\nis{n} t = t == T{n}\nf{n} x = f{next} x\n"
    )
}

#[test]
fn the_shares_of_a_large_module_see_each_other_and_report_in_order() {
    let mut source = "class Weigh a where weigh :: a -> Int\n".to_owned();
    for n in 0..BLOCKS {
        source += &block(n);
        source += match n {
            100 => "first = nowhere\n",
            200 => "vague :: Weigh a => Int\nvague = 1\n",
            300 => "broken = )\n",
            400 => "bare :: Maybe\nbare = bare\n",
            500 => "heavy :: Int\nheavy = weigh T0\n",
            _ => "",
        };
    }
    source += &format!("f{BLOCKS} x = show x\nfinal = neither\n");
    let report = Checker::new().check(&[Input::text("Large.hs", source)]);

    let expected =
        "not-in-scope ambiguous-signature parse-error kind-mismatch missing-instance not-in-scope";
    assert_eq!(codes(&report).join(" "), expected);
    let bindings = &report.modules[0].bindings;
    assert_eq!(bindings.len(), 2 * BLOCKS + 1);
    assert_eq!(bindings[1].to_string(), "f0 :: Show a => a -> String");
}

fn codes(report: &Report) -> Vec<&str> {
    report.errors().map(|error| error.code).collect()
}

fn type_of(report: &Report, name: &str) -> String {
    report.binding(name).unwrap().ty.to_string()
}

#[test]
fn a_restricted_type_is_fixed_by_its_first_use_among_shared_functions() {
    let mut source = "module Large where\nlimit = 10\n".to_owned();
    for n in 0..BLOCKS {
        source += &format!("twice{n} x = x + x + {n}\nfour{n} x = twice{n} (twice{n} x)\n");
        source += match n {
            100 => "below x = four0 x < limit\n",
            200 => "small :: Int -> Bool\nsmall = below\n",
            300 => "wrong x = twice0 (not x ++ [])\n",
            400 => "tiny :: Float -> Bool\ntiny = below\n",
            _ => "",
        };
    }
    let report = Checker::new().check(&[Input::text("Large.hs", source)]);

    assert_eq!(codes(&report), ["type-mismatch"; 2]);
    assert_eq!(type_of(&report, "below"), "Int -> Bool");
    assert_eq!(type_of(&report, "four599"), "Num a => a -> a");
    assert!(report.binding("wrong").is_none() && report.binding("tiny").is_none());
}

#[test]
fn an_importer_that_starts_early_sees_final_types_and_the_bodies_are_still_checked() {
    let bodies = (0..BLOCKS).map(|n| format!("is{n} :: Int -> Bool\nis{n} x = x == {n}\n"));
    let bodies: String = bodies.collect();
    let library = format!("module Lib where\nhalf = 1 / 2\n{bodies}last' :: Char\nlast' = True\n");
    let user = "import Lib\nboth = (half, last')\nwrong = is0 half\n";
    let report = Checker::new().overlay("Lib.hs", library).check(&[Input::text("User.hs", user)]);

    assert_eq!(type_of(&report, "both"), "(Double, Char)");
    let files: Vec<&str> = report.errors().map(|error| error.place.file.as_str()).collect();
    assert_eq!(files, ["User.hs", "Lib.hs"]);
}

#[test]
fn a_type_with_thousands_of_leaves_is_copied_and_searched_as_a_small_one_is() {
    let mut source = "f0 y = (y, Just y)\ng0 (_, Just y) = y\n".to_owned();
    for n in 0..4 {
        let next = n + 1;
        source += &format!("f{next} y = f{n} (f{n} y)\ng{next} y = g{n} (g{n} y)\n");
    }
    source += "same x = g4 (f4 x)\nendless x = [x, f4 x]\n";
    let report = Checker::new().check(&[Input::text("Deep.hs", source)]);

    assert_eq!(type_of(&report, "same"), "a -> a");
    assert_eq!(codes(&report), ["infinite-type"]);
}
