//! Damaged programs and random queries get an answer or a diagnostic, and never a panic.

use crate::properties::examples;
use crate::support::seeded;
use entail::{Checker, Dialect, Input, Limits, Report, Session};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::path::PathBuf;
use std::sync::LazyLock;

static EXAMPLES: LazyLock<Vec<(PathBuf, String)>> = LazyLock::new(|| examples(""));

/// With low limits, since damage often makes a search endless.
fn checker() -> Checker {
    let mut limits = Limits::default();
    (limits.subgoals, limits.type_size) = (1_000, 10_000);
    Checker::new().limits(limits)
}

#[derive(Clone, Copy, Debug)]
enum Damage {
    Delete,
    Repeat,
    SwapWithNext,
    SwapWith(Index),
    /// Writes another token of the file in its place, which often leaves the syntax sound.
    Overwrite(Index),
}

fn damage() -> impl Strategy<Value = (Index, Damage)> {
    let kind = prop_oneof![
        Just(Damage::Delete),
        Just(Damage::Repeat),
        Just(Damage::SwapWithNext),
        any::<Index>().prop_map(Damage::SwapWith),
        any::<Index>().prop_map(Damage::Overwrite),
    ];
    (any::<Index>(), kind)
}

fn damaged(text: &str, damages: &[(Index, Damage)]) -> String {
    let is_word = |it: char| it.is_alphanumeric() || "_'".contains(it);
    let is_symbol = |it: char| it.is_ascii_punctuation() && !"()[]{},;`\"_'".contains(it);
    let code = text.lines().filter(|line| !line.starts_with("-- "));
    let characters: Vec<char> = code.flat_map(|line| line.chars().chain(['\n'])).collect();
    let runs =
        characters.chunk_by(|&a, &b| is_word(a) && is_word(b) || is_symbol(a) && is_symbol(b));
    let mut pieces: Vec<String> = runs.map(String::from_iter).collect();
    let tokens = Vec::from_iter((0..pieces.len()).filter(|&at| !pieces[at].trim().is_empty()));
    for (index, damage) in damages.iter().filter(|_| !tokens.is_empty()) {
        let at = *index.get(&tokens);
        match damage {
            Damage::Delete => pieces[at].clear(),
            Damage::Repeat => pieces[at] = format!("{0} {0}", pieces[at]),
            Damage::SwapWithNext => {
                pieces.swap(at, tokens[(index.index(tokens.len()) + 1) % tokens.len()]);
            }
            Damage::SwapWith(other) => pieces.swap(at, *other.get(&tokens)),
            Damage::Overwrite(other) => pieces[at] = pieces[*other.get(&tokens)].clone(),
        }
    }
    pieces.concat()
}

/// The verdict has its reason, and every form of the report can be written.
fn assert_sound(report: &Report) {
    assert_eq!(report.is_ok(), report.errors().next().is_none(), "{report:?}");
    let (text, json) = (report.to_string(), serde_json::to_value(report).unwrap());
    assert_eq!(json["ok"], report.is_ok());
    for diagnostic in &report.diagnostics {
        let region = diagnostic.place.region;
        let (start, end) = ((region.line, region.column), (region.end_line, region.end_column));
        assert!((1, 1) <= start && start <= end, "{diagnostic:?}");
        assert!(text.contains(diagnostic.code), "{text}");
    }
}

fn assert_answered<T: ToString>(result: Result<T, Report>) {
    match result {
        Ok(answer) => assert!(!answer.to_string().is_empty()),
        Err(report) => {
            assert!(!report.is_ok());
            assert_sound(&report);
        }
    }
}

const QUERY_SCOPE: &str = "
{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts, UndecidableInstances #-}
class Grows a
instance Grows [a] => Grows a
class Holds c e | c -> e
instance Holds [e] e
instance Holds c e => Holds (Maybe c) [e]
newtype Knot f = Knot (f (Knot f))
instance Eq (f (Knot f)) => Eq (Knot f)
";

static SESSIONS: LazyLock<[Session; 2]> = LazyLock::new(|| {
    [Dialect::Haskell98, Dialect::Modern].map(|dialect| {
        let (session, report) = checker().dialect(dialect).load(Input::text("Q.hs", QUERY_SCOPE));
        assert!(report.is_ok(), "{report}");
        session
    })
});

/// Text from a grammar in which `@` and `#` stand for smaller texts. Each list is split at `;`.
fn phrase(atoms: &'static str, forms: &'static str) -> BoxedStrategy<String> {
    let any_of = |list: &'static str| select(Vec::from_iter(list.split(';').map(str::trim)));
    let phrases = any_of(atoms).prop_map(String::from).prop_recursive(3, 8, 2, move |inner| {
        (any_of(forms), inner.clone(), inner)
            .prop_map(|(form, left, right)| form.replace('@', &left).replace('#', &right))
    });
    phrases.boxed()
}

fn ty() -> BoxedStrategy<String> {
    phrase(
        "a; a; b; ?t; ?u; Int; Double; String; (); Maybe; (Knot []); (Knot f)",
        "[@]; (Maybe @); (@, #); (@ -> #); (f @); (Either @ #); (@ #); (forall a. @)",
    )
}

fn context() -> impl Strategy<Value = String> {
    let classes =
        &["Eq", "Eq", "Ord", "Show", "Num", "Monad", "Grows", "Holds a", "Holds [b]", "?c"];
    let pred = (select(classes), ty()).prop_map(|(class, ty)| format!("{class} {ty}"));
    vec(pred, 1..3).prop_map(|preds| format!("({})", preds.join(", ")))
}

fn expression() -> BoxedStrategy<String> {
    phrase(
        "x; _; 1; 'c'; \"s\"; []; map; show; return; Knot; (+); undefined",
        "(@ #); (\\x -> @); (@, #); [@ .. #]; (@ . #); (- @); (let x = @ in #); (do x <- @\n    #); \
         (case @ of Just x -> #); (@ :: a); [@ | x <- #]; @ { x = # }",
    )
}

proptest! {
    #![proptest_config(seeded(160))]

    #[test]
    fn a_damaged_example_gets_a_sound_report(
        example in any::<Index>(),
        damages in vec(damage(), 1..4),
        explained in any::<Index>(),
    ) {
        let (path, text) = example.get(&EXAMPLES);
        let input = Input::text(path, damaged(text, &damages));
        assert_sound(&checker().check(std::slice::from_ref(&input)));
        let (session, report) = checker().load(input);
        assert_sound(&report);
        if let Some(module) = report.modules.first().filter(|it| !it.bindings.is_empty()) {
            assert_answered(session.explain(explained.get(&module.bindings).name));
        }
    }

    #[test]
    fn a_random_query_gets_an_answer_or_a_diagnostic(
        session in any::<Index>(),
        (givens, goals, ty, expression) in (context(), context(), ty(), expression()),
        damages in vec(damage(), 0..2),
    ) {
        let session = session.get(&*SESSIONS);
        let text = |text: &str| damaged(text, &damages);
        for query in [text(&goals), text(&format!("{givens} => {goals}"))] {
            assert_answered(session.prove_up_to(&query, 3).map(|it| it.value));
        }
        assert_answered(session.reduce(&text(&goals)).map(|it| it.value));
        assert_answered(session.kind_of(&text(&ty)).map(|it| it.value));
        assert_answered(session.type_of(&text(&expression)).map(|it| it.value));
    }
}
