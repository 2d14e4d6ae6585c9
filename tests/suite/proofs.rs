//! The rules against the reference solver, on random class environments, with the kernel on.

use crate::reference::{ClassEnv, Inst, IsIn, Term, matching};
use crate::support::seeded;
use entail::{Checker, ClassBuilder, Dialect, Input, Pred, RuleSet, Type, Verdict};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeSet;

const CLASSES: &[&str] = &["A", "B", "C", "D"];
pub const DATA: &str = "data N\ndata M\ndata U a\ndata P a b\n";

pub fn constructed(name: &str, terms: Vec<Term>) -> Term {
    Term::Con(name.to_owned(), terms)
}

fn variable() -> impl Strategy<Value = Term> {
    select(&["a", "b"][..]).prop_map(|name| Term::Var(name.to_owned()))
}

pub fn constructor(inner: impl Strategy<Value = Term> + Clone) -> impl Strategy<Value = Term> {
    prop_oneof![
        select(&["N", "M"][..]).prop_map(|name| constructed(name, Vec::new())),
        vec(inner.clone(), 1).prop_map(|terms| constructed("U", terms)),
        vec(inner, 2).prop_map(|terms| constructed("P", terms)),
    ]
}

pub fn term(depth: u32) -> BoxedStrategy<Term> {
    match depth {
        0 => variable().boxed(),
        _ => prop_oneof![1 => variable(), 2 => constructor(term(depth - 1))].boxed(),
    }
}

fn pred(term: impl Strategy<Value = Term>) -> impl Strategy<Value = IsIn> {
    (select(CLASSES), term).prop_map(|(class, term)| IsIn(class.to_owned(), term))
}

/// Heads are mostly Haskell 98's, but some are nested or repeat a variable.
fn instance() -> impl Strategy<Value = Inst> {
    let head = constructor(prop_oneof![5 => term(0), 1 => term(1)].boxed());
    (vec(pred(variable()), 0..3), pred(head)).prop_map(|(mut context, head)| {
        context.retain(|pred| pred.1.variables().iter().all(|it| head.1.variables().contains(it)));
        Inst { context, head }
    })
}

/// Each class has some earlier ones above it. Instances that the reference refuses are left out.
fn environment() -> impl Strategy<Value = ClassEnv> {
    (vec(vec(prop::bool::weighted(0.3), 4), 4), vec(instance(), 0..60)).prop_map(
        |(edges, mut instances)| {
            let mut env = ClassEnv::default();
            for (position, (class, edges)) in CLASSES.iter().zip(edges).enumerate() {
                let supers =
                    CLASSES[..position].iter().zip(edges).filter(|(_, is_super)| *is_super);
                env.supers
                    .insert(class.to_string(), supers.map(|(name, _)| name.to_string()).collect());
            }
            instances.sort_by_key(|instance| instance.head.0.clone());
            for instance in instances {
                if !env.overlaps(&instance) && env.has_superclasses_of(&instance) {
                    env.instances.push(instance);
                }
            }
            env
        },
    )
}

fn to_type(term: &Term) -> Type {
    match term {
        Term::Var(name) => Type::variable(name),
        Term::Con(name, terms) => Type::data(name, &Vec::from_iter(terms.iter().map(to_type))),
    }
}

fn to_pred(IsIn(class, term): &IsIn) -> Pred {
    Pred::new(class, &[to_type(term)])
}

fn to_preds(preds: &[IsIn]) -> Vec<Pred> {
    preds.iter().map(to_pred).collect()
}

/// Each declaration: its keyword, its context and its head.
fn declarations(env: &ClassEnv) -> Vec<(&'static str, Vec<Pred>, Pred)> {
    let of_a = |class: &String| Pred::new(class, &[Type::variable("a")]);
    let classes = env
        .supers
        .iter()
        .map(|(class, supers)| ("class", supers.iter().map(of_a).collect(), of_a(class)));
    let instances =
        env.instances.iter().map(|it| ("instance", to_preds(&it.context), to_pred(&it.head)));
    classes.chain(instances).collect()
}

fn source(env: &ClassEnv) -> String {
    let line = |(keyword, context, head): (&str, Vec<Pred>, Pred)| match &Vec::from_iter(
        context.iter().map(Pred::to_string),
    )[..]
    {
        [] => format!("{keyword} {head}\n"),
        [only] => format!("{keyword} {only} => {head}\n"),
        several => format!("{keyword} ({}) => {head}\n", several.join(", ")),
    };
    declarations(env).into_iter().map(line).collect()
}

fn checker() -> Checker {
    let checker = Checker::with_rules(RuleSet::default().verified());
    let checker = checker.dialect(Dialect::Haskell98).extension("FlexibleInstances");
    checker.and_then(|checker| checker.extension("EmptyDataDecls")).unwrap()
}

fn builder(env: &ClassEnv) -> ClassBuilder {
    declarations(env).into_iter().fold(ClassBuilder::new(), |builder, (keyword, context, head)| {
        if keyword == "class" {
            builder.class(&context, head)
        } else {
            builder.instance(&context, head)
        }
    })
}

/// Every type without variables that has at most `size` constructors.
fn ground_terms(size: usize) -> Vec<Term> {
    if size == 0 {
        return Vec::new();
    }
    let mut terms = vec![constructed("N", Vec::new()), constructed("M", Vec::new())];
    terms.extend(ground_terms(size - 1).into_iter().map(|term| constructed("U", vec![term])));
    for left in ground_terms(size - 1) {
        let rights = ground_terms(size - 1 - to_type(&left).size() as usize);
        terms.extend(rights.into_iter().map(|right| constructed("P", vec![left.clone(), right])));
    }
    terms
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn entailment_agrees_with_the_reference(
        env in environment(),
        givens in vec(pred(term(1)), 0..6),
        goals in vec(pred(term(2)), 8),
    ) {
        let (classes, assumed) = (builder(&env).build(&checker()).unwrap(), to_preds(&givens));
        for goal in goals {
            let proof = classes.prove(&assumed, &[to_pred(&goal)]);
            prop_assert_eq!(proof.steps[proof.roots[0]].pred, to_pred(&goal));
            let holds = env.entail(&givens, &goal);
            prop_assert_eq!(proof.answer, if holds { Verdict::Yes } else { Verdict::No });
            prop_assert_eq!(proof.steps.iter().all(|step| step.holds), holds, "{}", proof);
            prop_assert_eq!(proof.failures.is_empty(), holds);
        }
    }

    #[test]
    fn a_reduced_context_and_its_original_entail_each_other(
        env in environment(),
        contexts in vec(vec(pred(term(1)), 1..4), 8),
    ) {
        let classes = builder(&env).build(&checker()).unwrap();
        for context in contexts {
            let original = to_preds(&context);
            let reduced = classes.reduce(&original);
            prop_assert_eq!(classes.prove(&reduced.preds, &original).answer, Verdict::Yes);
            let Some(expected) = env.reduce(&context) else {
                prop_assert!(reduced.preds.iter().any(|pred| !pred.in_hnf()));
                continue;
            };
            prop_assert!(reduced.ok);
            let sorted = |preds: &[Pred]| preds.iter().map(Pred::to_string).collect::<BTreeSet<_>>();
            prop_assert_eq!(sorted(&reduced.preds), sorted(&to_preds(&expected)));
            // Instances are not run backwards, so the converse is about what the variables stand for.
            for [a, b] in [["N", "N"], ["N", "M"], ["M", "N"], ["M", "M"]] {
                let values = [("a", a), ("b", b)].map(|(name, value)| (name.to_owned(), constructed(value, Vec::new())));
                let holds = |preds: &[IsIn]| {
                    let ground = preds.iter().map(|it| IsIn(it.0.clone(), it.1.apply(&values.clone().into())));
                    classes.prove(&[], &to_preds(&Vec::from_iter(ground))).answer
                };
                prop_assert_eq!(holds(&context), holds(&expected));
            }
        }
    }

    #[test]
    fn an_instance_is_refused_exactly_when_the_reference_refuses_it(
        env in environment(),
        extra in instance(),
    ) {
        let built = builder(&env).instance(&to_preds(&extra.context), to_pred(&extra.head)).build(&checker());
        let code = built.err().map(|error| error.code);
        if env.overlaps(&extra) {
            prop_assert!(matches!(code, Some("duplicate-instance" | "overlapping-instances")));
        } else {
            prop_assert_eq!(code, (!env.has_superclasses_of(&extra)).then_some("missing-instance"));
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn unknowns_take_the_values_that_the_reference_accepts(env in environment(), class in select(CLASSES)) {
        let (session, _) = checker().session().declare(&format!("{DATA}{}", source(&env))).unwrap();
        let solutions = session.prove_up_to(&format!("{class} ?t"), 30).unwrap().value.solutions.unwrap();
        let answers: Vec<&str> = solutions.answers.iter().map(|answer| &*answer[0].value).collect();
        let size = |answer: &&str| answer.split_whitespace().count();
        prop_assert!(answers.is_sorted_by_key(size), "{:?}", answers);
        let complete_below = answers.last().filter(|_| !solutions.complete).map_or(usize::MAX, size);
        for term in ground_terms(4.min(complete_below - 1)) {
            let ty = to_type(&term);
            let is_listed = answers.iter().any(|answer| matching(&Term::read(answer), &term).is_some());
            prop_assert_eq!(is_listed, env.entail(&[], &IsIn(class.to_owned(), term)), "{} in {:?}", ty, answers);
        }
    }

    #[test]
    fn a_remedy_makes_the_query_hold(env in environment(), goals in vec(pred(term(2)), 4)) {
        let (session, _) = checker().session().declare(&format!("{DATA}{}", source(&env))).unwrap();
        for goal in goals.iter().filter(|goal| !env.entail(&[], goal)).map(to_pred) {
            let remedy = session.prove(&goal.to_string()).unwrap().value.remedy;
            prop_assert!(remedy.is_some(), "no remedy for {}", goal);
            let remedy = remedy.unwrap();
            // A new instance may lack its superclasses. That is an error, but the instance stays.
            let instances: String = remedy.instances.iter().map(|head| format!("instance {head}\n")).collect();
            let (mended, _) = checker().load(Input::text("Mended.hs", format!("{DATA}{}{instances}", source(&env))));
            let again = mended.prove(&format!("({}) => {goal}", remedy.givens.join(", "))).unwrap().value;
            prop_assert_eq!(again.answer, Verdict::Yes, "{}{}", instances, again);
        }
    }
}
