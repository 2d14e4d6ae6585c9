//! Kinds, through the public API.

use entail::{Checker, Dialect, Input};

/// Signatures in the form that is read without unknowns.
const SIGNATURES: &[&str] = &[
    "Monad m => (a -> m b) -> [a] -> m [b]",
    "f a -> g (f a) -> (b, a)",
    "(Functor f, Show (f a)) => f a -> ShowS",
    "t m a -> m a",
    "Either a (ReadS b) -> ()",
];

fn shown(pragmas: &str, signature: &str) -> String {
    let text = format!("{{-# LANGUAGE {pragmas} #-}}\nx :: {signature}\nx = x\n");
    let report = Checker::new().dialect(Dialect::Modern).check(&[Input::text("A.hs", text)]);
    assert!(report.is_ok(), "{signature}");
    format!("{:#}", report.modules[0].bindings[0].ty)
}

#[test]
fn the_short_cut_gives_the_kinds_that_elaboration_does() {
    for signature in SIGNATURES {
        for pragmas in ["FlexibleContexts", "FlexibleContexts, PolyKinds"] {
            // With liberal synonyms, every type is elaborated in full.
            let in_full = shown(&format!("{pragmas}, LiberalTypeSynonyms"), signature);
            assert_eq!(shown(pragmas, signature), in_full);
        }
    }
}
