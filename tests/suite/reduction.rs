//! Reduction of closed families against a plain reference (Eisenberg et al. 2014).
//!
//! The family `F` has random equations. Each call of it is on a variable from inside a constructor
//! of the first pattern, so reduction stops.

use crate::proofs::{DATA, constructed, term};
use crate::reference::{Subst, Term, matching};
use crate::support::seeded;
use entail::{Checker, Dialect, RuleSet, Verdict};
use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::BTreeSet;

const FAMILY: &str = "F";

#[derive(Clone, Debug)]
struct Equation {
    left: Term,
    right: Term,
}

fn is_call(term: &Term) -> bool {
    matches!(term, Term::Con(name, _) if name == FAMILY)
}

fn map_arguments(term: &Term, change: impl FnMut(&Term) -> Term) -> Term {
    match term {
        Term::Var(_) => term.clone(),
        Term::Con(name, terms) => constructed(name, terms.iter().map(change).collect()),
    }
}

fn renamed(term: &Term, suffix: &str) -> Term {
    match term {
        Term::Var(name) => Term::Var(format!("{name}{suffix}")),
        Term::Con(..) => map_arguments(term, |part| renamed(part, suffix)),
    }
}

/// Equal calls become one variable, since they may come to be anything, but the same thing.
fn flattened(term: &Term) -> Term {
    if is_call(term) { Term::Var(term.to_string()) } else { map_arguments(term, flattened) }
}

/// With no occurs check, so the result may stand for infinite types.
fn unifier(one: &Term, other: &Term) -> Option<Subst> {
    let (mut subst, mut seen) = (Subst::new(), BTreeSet::new());
    let mut pairs = vec![(one.clone(), other.clone())];
    while let Some((one, other)) = pairs.pop() {
        let resolve = |mut term: Term| loop {
            match &term {
                Term::Var(name) if subst.contains_key(name) => term = subst[name].clone(),
                _ => break term,
            }
        };
        let (one, other) = (resolve(one), resolve(other));
        if one == other || !seen.insert(format!("{one} {other}")) {
            continue;
        }
        match (one, other) {
            (Term::Var(name), term) | (term, Term::Var(name)) => {
                subst.insert(name, term);
            }
            (Term::Con(one, left), Term::Con(other, right)) if one == other => {
                pairs.extend(left.into_iter().zip(right));
            }
            _ => return None,
        }
    }
    Some(subst)
}

/// Whether the two give one result wherever both match. `None` if they meet only at infinite types.
fn are_compatible(equation: &Equation, earlier: &Equation) -> Option<bool> {
    let Some(subst) = unifier(&equation.left, &renamed(&earlier.left, "'")) else {
        return Some(true);
    };
    let solved = |term: &Term| {
        let term = (0..subst.len()).fold(term.clone(), |term, _| term.apply(&subst));
        term.variables().iter().all(|name| !subst.contains_key(name)).then_some(term)
    };
    solved(&equation.left)?;
    Some(solved(&equation.right)? == solved(&renamed(&earlier.right, "'"))?)
}

fn normal_form(equations: &[Equation], term: &Term) -> Term {
    let term = map_arguments(term, |part| normal_form(equations, part));
    let step = |(position, equation): (usize, &Equation)| {
        let subst = matching(&equation.left, &term)?;
        let gives_way = |earlier: &Equation| {
            are_compatible(equation, earlier) == Some(true)
                || unifier(&renamed(&earlier.left, "'"), &map_arguments(&term, flattened)).is_none()
        };
        equations[..position].iter().all(gives_way).then(|| equation.right.apply(&subst))
    };
    match equations.iter().enumerate().find_map(step) {
        Some(result) => normal_form(equations, &result),
        None => term,
    }
}

fn equation() -> impl Strategy<Value = Equation> {
    (term(1), term(1), term(1), any::<bool>()).prop_map(|(first, second, result, recurs)| {
        let inner = first.variables().pop().filter(|_| recurs && matches!(first, Term::Con(..)));
        let left = constructed(FAMILY, vec![first, second]);
        let unbound = result.variables().into_iter().filter(|it| !left.variables().contains(it));
        let closing: Subst = unbound.map(|name| (name, constructed("N", Vec::new()))).collect();
        let result = result.apply(&closing);
        let right = match inner {
            Some(name) => {
                constructed("U", vec![constructed(FAMILY, vec![Term::Var(name), result])])
            }
            None => result,
        };
        Equation { left, right }
    })
}

fn call() -> impl Strategy<Value = Term> {
    let plain = || vec(term(2), 2).prop_map(|terms| constructed(FAMILY, terms));
    let argument = prop_oneof![3 => term(2), 1 => plain()].boxed();
    vec(argument, 2).prop_map(|terms| constructed(FAMILY, terms))
}

fn source(equations: &[Equation]) -> String {
    let line = |Equation { left, right }: &Equation| {
        let left = left.to_string();
        format!("  {} = {right}\n", &left[1..left.len() - 1])
    };
    format!("{DATA}type family F a b where\n{}", equations.iter().map(line).collect::<String>())
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_call_equals_its_normal_form_and_nothing_else(
        equations in vec(equation(), 1..6),
        calls in vec(call(), 6),
    ) {
        let is_finite = |at: usize| equations[..at].iter().all(|it| are_compatible(&equations[at], it).is_some());
        prop_assume!((0..equations.len()).all(is_finite));
        let checker = Checker::with_rules(RuleSet::default().verified()).dialect(Dialect::Modern);
        let checker = checker.extension("TypeFamilies").unwrap().extension("UndecidableInstances").unwrap();
        let text = source(&equations);
        let (session, _) = checker.session().declare(&text).unwrap();
        for call in calls {
            let normal = normal_form(&equations, &call);
            // The result of an equation that matches, and must wait, is the likeliest wrong answer.
            let results = equations.iter().filter_map(|it| Some(it.right.apply(&matching(&it.left, &call)?)));
            for other in results.chain([normal.clone()]) {
                let proof = session.prove(&format!("{call} ~ {other}")).unwrap().value;
                let holds = normal_form(&equations, &other) == normal;
                prop_assert_eq!(proof.answer == Verdict::Yes, holds, "{}{} ~ {}\n{}", text, call, other, proof);
            }
        }
    }
}
