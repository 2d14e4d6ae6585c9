//! `tests/library/` has a module with one of everything, and what two GHCs show of it.

use super::grammar::whole_type;
use super::normalise::Place;
use super::tree::{Binder, Bracket, Name, Type};
use super::*;
use crate::base::{Dialect, Language, Limits};
use crate::library::text::Text;
use crate::syntax::parse_type;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const SHOWN: [(&[u32], &str); 2] = [
    (&[9, 0, 2], include_str!("../../../tests/library/Sample-9.0.txt")),
    (&[9, 6, 6], include_str!("../../../tests/library/Sample-9.6.txt")),
];

fn converted(ghc: &[u32], shown: &str) -> Option<String> {
    convert("Sample", &Version(ghc.to_vec()), shown)
}

#[test]
fn every_kind_of_declaration_is_converted() {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../../../tests/library");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for (ghc, shown) in SHOWN {
        let name = format!("Sample-{}.{}", ghc[0], ghc[1]);
        settings.bind(|| insta::assert_snapshot!(name, converted(ghc, shown).unwrap()));
    }
}

#[test]
fn a_declaration_in_an_unknown_form_is_named_and_the_others_are_kept() {
    let (ghc, shown) = SHOWN[0];
    let text = converted(ghc, &shown.replace("f4 :: forall a.", "f4 :: forall a )")).unwrap();
    let text = Text(text.leak());
    assert!(text.lacks("f4") && text.declaration(Section::Values, "f4").is_none());
    assert!(!text.lacks("f3") && text.declaration(Section::Values, "f3").is_some());
    assert_eq!(converted(ghc, "ghc: panic!"), None);
}

#[test]
fn endless_brackets_are_refused() {
    assert_eq!(whole_type(&"(".repeat(100_000)), None);
    assert_eq!(whole_type(&"a -> ".repeat(100_000)), None);
}

#[test]
fn no_brackets_are_read_twice() {
    for (open, close) in [("forall (a :: ", ") b"), ("a % (", ""), ("a @{x :: ", ", y :: b}")] {
        assert_eq!(whole_type(&format!("{}a{}", open.repeat(100), close.repeat(100))), None);
    }
}

fn any_type() -> impl Strategy<Value = Type<'static>> {
    let names =
        [("M", "T"), ("A.B", "Int#"), ("A.B", ":+:"), ("M", "."), ("M", "->>"), ("M", "T'")];
    let constructor = (select(names.to_vec()), any::<bool>()).prop_map(|((module, text), tick)| {
        Type::Con(Name { module: Some(module), text, is_promoted: tick && text.starts_with(':') })
    });
    let variable = select(vec!["a", "b1", "forall'", "_1", "é"]);
    let leaf = prop_oneof![
        variable.clone().prop_map(Type::Var),
        select(vec!["0", "\"a) \\\" ;\"", "'x'"]).prop_map(Type::Literal),
        constructor.clone(),
    ];
    leaf.prop_recursive(4, 24, 3, move |inner| {
        let pair = || [inner.clone(), inner.clone()].prop_map(Box::new);
        let several = |least| prop::collection::vec(inner.clone(), least..4);
        let brackets = [
            Bracket::Tuple,
            Bracket::PromotedList,
            Bracket::PromotedTuple,
            Bracket::UnboxedTuple,
            Bracket::UnboxedSum,
        ];
        let binder = (variable.clone(), prop::option::of(inner.clone()), any::<bool>())
            .prop_map(|(name, kind, is_inferred)| Binder { name, kind, is_inferred });
        prop_oneof![
            pair().prop_map(Type::Function),
            pair().prop_map(Type::Kinded),
            (constructor.clone(), several(1)).prop_map(|(head, arguments)| head.applied(arguments)),
            (select(brackets.to_vec()), several(2))
                .prop_map(|(it, parts)| Type::Bracketed(it, parts)),
            (binder, inner.clone()).prop_map(|(it, body)| Type::Forall(vec![it], Box::new(body))),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(16),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_printed_type_reads_back_and_is_haskell(ty in any_type()) {
        let ghc = Version::default();
        let text = Place { module: "Here", ghc: &ghc, types: FxHashSet::default() }.show(&ty);
        prop_assert_eq!(whole_type(&text), Some(ty), "{}", text);
        let language = Language::for_signatures(Dialect::Modern);
        let errors = parse_type(&text, &language, &Limits::default()).errors;
        prop_assert!(errors.is_empty(), "{}: {:?}", text, errors);
    }
}
