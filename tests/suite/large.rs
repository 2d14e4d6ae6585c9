//! A module large enough for the cores to share each stage gets the answers that a small one would.

use entail::{Checker, Input};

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

    let codes: Vec<&str> = report.errors().map(|error| error.code).collect();
    let expected =
        "not-in-scope ambiguous-signature parse-error kind-mismatch missing-instance not-in-scope";
    assert_eq!(codes.join(" "), expected);
    let bindings = &report.modules[0].bindings;
    assert_eq!(bindings.len(), 2 * BLOCKS + 1);
    assert_eq!(bindings[1].to_string(), "f0 :: Show a => a -> String");
}
