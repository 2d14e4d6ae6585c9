use super::*;
use crate::library::Version;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn configuration() -> Configuration {
    Configuration { ghc: Version(vec![9, 0, 2]), flags: [(Symbol::new("on"), true)].into() }
}

fn library(body: &str) -> Result<Build, CabalError> {
    let text = format!("name: p\nversion: 1\nflag on\nflag off\nlibrary\n{body}");
    Ok(Description::parse(&text, 100)?.stanzas[0].build(&configuration()))
}

#[test]
fn ranges_admit_what_cabal_says() {
    for (range, admitted) in [
        ("", true),
        ("-any", true),
        ("== 1.2.*", true),
        ("== 1.2", false),
        ("^>= 1.2.1", true),
        ("^>= 1", false),
        ("^>= { 1.1, 1.2 }", true),
        (">=1 && <1.2.3 || >2", false),
        ("(<1 || >1.2) && <=1.2.3", true),
    ] {
        let build = library(&format!(" build-depends: base {range}, other")).unwrap();
        assert_eq!(
            build.dependencies[0].range.admits(&Version(vec![1, 2, 3])),
            admitted,
            "{range}"
        );
    }
}

#[test]
fn conditions_hold_as_cabal_says() {
    for (condition, holds) in [
        ("impl (GHC >= 8 && < 9.2)", true),
        ("!impl(ghc>=9.2) && !impl(ghcjs)", true),
        ("flag(On) || flag(off) && false", true),
        ("(flag(on) || flag(off)) && False", false),
        ("os(plan9) || arch(vax)", false),
    ] {
        let build = library(&format!(" if {condition}\n  buildable: False")).unwrap();
        assert_eq!(build.is_unbuildable, holds, "{condition}");
    }
}

/// A module in the library, or a conditional that holds or not.
#[derive(Clone, Debug)]
enum Item {
    Module(u8),
    If(bool, Vec<Item>, Vec<Item>),
}

fn items() -> impl Strategy<Value = Vec<Item>> {
    let list = |item| prop::collection::vec(item, 0..4);
    let item = any::<u8>().prop_map(Item::Module).prop_recursive(3, 20, 3, move |inner| {
        (any::<bool>(), list(inner.clone()), list(inner)).prop_map(|(c, a, b)| Item::If(c, a, b))
    });
    list(item.boxed())
}

fn chosen(items: &[Item]) -> Vec<String> {
    let modules = |item: &Item| match item {
        Item::Module(number) => vec![format!("M{number}")],
        Item::If(holds, yes, no) => chosen(if *holds { yes } else { no }),
    };
    items.iter().flat_map(modules).collect()
}

fn written(items: &[Item], margin: &str, style: (&str, &str, bool)) -> String {
    let (step, end, has_braces) = style;
    let (open, close) = if has_braces { (" {", "}") } else { ("", "") };
    let text = |item: &Item| match item {
        Item::Module(number) => {
            format!("{margin}Other-Modules:{end}-- no{end}{margin}{step}M{number},{end}")
        }
        Item::If(holds, yes, no) => format!(
            "{margin}if {holds}{open} -- why{end}{}{margin}{close}{}else{open}{end}{}{margin}{close}{end}",
            written(yes, &format!("{margin}{step}"), style),
            if has_braces { " " } else { "" },
            written(no, &format!("{margin}{step}"), style),
        ),
    };
    items.iter().map(text).collect()
}

fn fragments() -> impl Strategy<Value = String> {
    let known = prop::sample::select(vec![
        "\n",
        "\n ",
        "\n  ",
        "\r",
        "\t",
        "\u{a0}",
        "if ",
        "else",
        "elif ",
        "{",
        "}",
        "(",
        ")",
        ":",
        ",",
        "\"",
        "\\",
        "--",
        "!",
        "&&",
        "flag(on)",
        "impl(ghc",
        ">=",
        "==",
        "1",
        ".*",
        "99999999999",
        "A",
        "base",
        " as ",
        "hiding",
        "build-depends:",
        "mixins:",
        "reexported-modules:",
        "import:",
        "ghc-options:",
        "packages:",
        "\ncommon c",
        "\nexecutable",
        "λ",
    ]);
    prop::collection::vec(known, 0..30).prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(16),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn every_layout_reads_alike(
        items in items(),
        step in prop::sample::select(vec![" ", "    ", "\t"]),
        end in prop::sample::select(vec!["\n", "\r\n", "\r", "  \n\n"]),
        has_braces in any::<bool>(),
    ) {
        let build = library(&written(&items, step, (step, end, has_braces))).unwrap();
        let mut found: Vec<String> = build.modules().map(|it| it.text.to_string()).collect();
        let mut expected = chosen(&items);
        found.sort();
        expected.sort();
        prop_assert_eq!(found, expected);
    }

    #[test]
    fn an_error_lies_in_the_file(body in fragments()) {
        let text = format!("name: p\nversion: 1\nflag on\nlibrary\n {body}");
        let project = Project::parse(&text, &configuration(), 100).err();
        for error in Description::parse(&text, 100).err().into_iter().chain(project) {
            prop_assert!(text.get(error.span.range()).is_some());
        }
    }
}
