//! An answer depends on the question and the environment alone: not on the memory, on a short cut,
//! or on what else is asked.

use crate::proofs::{DATA, constructed, constructor, term};
use crate::properties::examples;
use crate::reference::Term;
use crate::support::seeded;
use entail::{Checker, Dialect, Input, Limits, Report, RuleSet, Verdict};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeSet;

const CLASSES: &str = "\
{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
class A a where isA :: a -> ()
class B a where isB :: a -> ()
class C a where isC :: a -> ()
class D a b | a -> b
instance D N M
instance D a b => D (U a) (P b b)
instance (D a b, B b) => C (P a N)
";
const QUESTIONS: usize = 8;

/// Low, so that endless searches are cheap and finite ones sometimes meet them.
fn checker(rules: RuleSet) -> Checker {
    let mut limits = Limits::default();
    (limits.depth, limits.subgoals) = (4, 300);
    Checker::with_rules(rules).dialect(Dialect::Modern).limits(limits)
}

fn rule_sets() -> [RuleSet; 2] {
    [RuleSet::default(), RuleSet::default().without_short_cuts().verified()]
}

fn class() -> impl Strategy<Value = &'static str> {
    select(&["A", "B", "C"][..])
}

fn closed(term: &Term, keeping: &[String]) -> Term {
    let others = term.variables().into_iter().filter(|name| !keeping.contains(name));
    term.apply(&others.map(|name| (name, constructed("N", Vec::new()))).collect())
}

/// Instances that may overlap, form cycles and grow without end.
fn environment() -> impl Strategy<Value = String> {
    let pragma = select(&["", "", "{-# OVERLAPS #-}", "{-# INCOHERENT #-}"][..]);
    let instance = (pragma, vec((class(), term(1)), 0..3), class(), constructor(term(1)));
    vec(instance, 4..24).prop_map(|instances| {
        let (mut text, mut heads) = (format!("{CLASSES}{DATA}"), BTreeSet::new());
        for (pragma, context, class, head) in instances {
            // Heads that differ only in their variables might be duplicates.
            let shape = head.to_string().replace(['a', 'b'], "_");
            if heads.insert(format!("{class} {shape}")) && (class, &*shape) != ("C", "(P _ (N))") {
                let needs = |(class, term): &(&str, Term)| {
                    format!("{class} {}", closed(term, &head.variables()))
                };
                let context = Vec::from_iter(context.iter().map(needs)).join(", ");
                text += &format!("instance {pragma} ({context}) => {class} {head}\n");
            }
        }
        text
    })
}

fn questions() -> impl Strategy<Value = Vec<(&'static str, Term)>> {
    vec((class(), term(3).prop_map(|term| closed(&term, &[]))), QUESTIONS)
}

fn order() -> impl Strategy<Value = Vec<usize>> {
    Just(Vec::from_iter(0..QUESTIONS)).prop_shuffle()
}

/// The types of the bindings, and the code and title of each diagnostic.
fn outcome(report: &Report) -> (Vec<String>, Vec<(&'static str, String)>) {
    let bindings = report.modules.iter().flat_map(|module| &module.bindings);
    let errors = report.diagnostics.iter().map(|it| (it.code, it.message.clone()));
    (bindings.map(ToString::to_string).collect(), errors.collect())
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_query_has_one_answer_however_it_is_asked(
        text in environment(),
        questions in questions(),
        order in order(),
    ) {
        let goals = Vec::from_iter(questions.iter().map(|(class, term)| format!("{class} {term}")));
        let [fast, plain] = rule_sets().map(|rules| checker(rules).load(Input::text("Asked.hs", &text)).0);
        let expected = Vec::from_iter(goals.iter().map(|goal| plain.prove(goal).unwrap().value.answer));
        for &at in &order {
            prop_assert_eq!(fast.prove(&goals[at]).unwrap().value.answer, expected[at], "{}{}", text, goals[at]);
        }
        for group in order.chunks(3) {
            let query = Vec::from_iter(group.iter().map(|at| goals[*at].as_str())).join(", ");
            let answer = fast.prove(&format!("({query})")).unwrap().value.answer;
            let holds = group.iter().all(|at| expected[*at] == Verdict::Yes);
            prop_assert_eq!(answer == Verdict::Yes, holds, "{}{}", text, query);
        }
    }

    #[test]
    fn a_binding_has_one_verdict_wherever_it_stands(
        text in environment(),
        questions in questions(),
        order in order(),
    ) {
        let uses = Vec::from_iter(questions.iter().map(|(class, term)| format!("is{class} (undefined :: {term})")));
        // Whether a module checks that has one binding for each group of uses.
        let checks = |rules, groups: &[&[usize]]| {
            let binding = |(number, group): (usize, &&[usize])| {
                format!("x{number} = [{}]\n", Vec::from_iter(group.iter().map(|at| uses[*at].as_str())).join(", "))
            };
            let bindings: String = groups.iter().enumerate().map(binding).collect();
            checker(rules).check(&[Input::text("Asked.hs", format!("{text}{bindings}"))]).is_ok()
        };
        let [fast, plain] = rule_sets();
        prop_assume!(checks(plain, &[]));
        let (good, bad): (Vec<usize>, Vec<usize>) = order.iter().partition(|at| checks(plain, &[&[**at]]));
        for size in [1, 3, QUESTIONS] {
            prop_assert!(checks(fast, &Vec::from_iter(good.chunks(size))), "{}{:?} of {:?}", text, good, uses);
        }
        for at in bad {
            let (alone, among) = ([at], [&good[..], &[at]].concat());
            prop_assert!(!checks(fast, &[&good, &alone]), "{}{} after {:?}", text, uses[at], good);
            prop_assert!(!checks(fast, &[&among]), "{}{} among {:?}", text, uses[at], good);
        }
    }
}

#[test]
fn short_cuts_and_the_kernel_change_nothing_in_our_examples() {
    let folders = ["paper", "classes", "extensions", "equalities", "deriving", "records"];
    let files = Vec::from_iter(folders.into_iter().flat_map(examples));
    assert!(files.len() >= 200, "only {} examples were found", files.len());
    for (path, text) in files {
        let [fast, plain] = rule_sets()
            .map(|rules| outcome(&Checker::with_rules(rules).check(&[Input::text(&path, &text)])));
        assert_eq!(fast, plain, "{}", path.display());
    }
}
