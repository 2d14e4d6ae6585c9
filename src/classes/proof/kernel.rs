//! The kernel: checks a proof step by step.
//!
//! It shares no code with the rules. It reads declarations, takes types apart and puts types in for
//! variables, and it has a matcher of its own. It trusts a rule of another crate for single steps,
//! as it cannot know what the rule means, but it lets no such rule close a cycle.

use super::congruence::Congruence;
use super::extensions::{built_in_step, is_warranted};
use super::terms::{Bindings, opened, same, sides};
use crate::classes::{Inst, Lookup, Rewrite, Warrant};
use crate::types::{Pred, Scheme, Type};
use rustc_hash::FxHashSet;

/// One step of a proof.
pub struct Inference {
    pub goal: Pred,
    pub by: By,
    /// The positions of the steps that it rests on.
    pub premises: Vec<usize>,
    /// Whether it claims to be proved, and not only reduced to its premises.
    pub holds: bool,
}

pub enum By {
    Nothing,
    Instance(Inst),
    /// The goal is its first premise, up to these rewrites.
    Rewriting(Vec<Rewrite>),
    Rule(&'static str),
}

impl By {
    pub fn name(&self) -> &'static str {
        match self {
            By::Nothing => "entails",
            By::Instance(_) => "by_inst",
            By::Rewriting(_) => "rewrite",
            By::Rule(name) => name,
        }
    }
}

/// The name of a rule whose step is wrong.
type Verdict = Result<(), &'static str>;

pub fn check(env: &Lookup<'_>, givens: &[Pred], steps: &[Inference], roots: &[usize]) -> Verdict {
    for step in steps {
        let below = || step.premises.iter().filter_map(|id| steps.get(*id));
        let premises: Vec<Pred> = below().map(|premise| premise.goal).collect();
        let is_founded =
            premises.len() == step.premises.len() && (!step.holds || below().all(|it| it.holds));
        match &step.by {
            _ if step.goal.has_error() => {}
            By::Nothing if !step.holds => {}
            By::Rewriting(rewrites) if is_founded && !premises.is_empty() => {
                check_rewriting(env, [step.goal.0, premises[0].0], rewrites, &premises[1..])?;
            }
            by if is_founded && follows(env, givens, step.goal, by, &premises) => {}
            by => return Err(by.name()),
        }
    }
    check_cycles(steps)?;
    check_hypotheses(env, steps, roots)
}

fn follows(env: &Lookup<'_>, givens: &[Pred], goal: Pred, by: &By, premises: &[Pred]) -> bool {
    match (by, premises) {
        (By::Instance(instance), _) => {
            let scheme = instance.scheme();
            let is_declared = env.class_of(goal).is_some();
            is_declared
                && is_use_of(
                    Scheme::new(scheme.binders(), env.context_of(*instance), scheme.body()),
                    goal,
                    premises,
                )
        }
        (By::Rule("given"), _) => givens.contains(&goal),
        (By::Rule("by_super"), &[subclass]) => {
            superclasses(env, subclass).into_iter().any(|it| same(it.0, goal.0))
        }
        (By::Rule("by_quantified"), [given, others @ ..]) => {
            given.quantified().is_some_and(|it| is_use_of(it, goal, others))
        }
        (By::Rule("for_all"), &[conclusion]) => hypotheses(goal, conclusion).is_some(),
        (By::Rule("hypothesis"), []) => true,
        (By::Rule("reflexivity"), []) => sides(goal).is_some_and(|[left, right]| same(left, right)),
        (By::Rule("congruence"), _) => sides(goal).is_some_and(|[left, right]| {
            let mut closure = Congruence::default();
            premises
                .iter()
                .filter_map(|it| sides(*it))
                .for_each(|[one, other]| closure.equate(one, other));
            closure.are_equal(left, right) || left.has_forall()
        }),
        (By::Rule("by_super" | "by_quantified" | "for_all" | "hypothesis" | "reflexivity"), _) => {
            false
        }
        (By::Rule(name), _) => built_in_step(env, name, goal, premises).unwrap_or(true),
        (By::Nothing | By::Rewriting(_), _) => false,
    }
}

/// Whether `goal` and `premises` are the body and the context of `rule`, for some types.
fn is_use_of(rule: Scheme, goal: Pred, premises: &[Pred]) -> bool {
    let mut bindings = Bindings::default();
    rule.context().len() == premises.len()
        && bindings.matches(rule.body(), goal.0)
        && rule
            .context()
            .iter()
            .zip(premises)
            .all(|(pattern, premise)| bindings.matches(pattern.0, premise.0))
}

/// The direct superclasses. Those of a quantified predicate are quantified alike.
fn superclasses(env: &Lookup<'_>, pred: Pred) -> Vec<Pred> {
    let (variables, premises, conclusion) = opened(pred.0, 0);
    let context = env.class_of(Pred(conclusion)).map_or(&[][..], |class| class.scheme().context());
    let of = |parent: &Pred| {
        let parent = parent.0.instantiate(&conclusion.all_arguments());
        let (more, further, body) = opened(parent, variables.len());
        Pred(
            Scheme::quantify(
                &[&variables[..], &more].concat(),
                &[&premises[..], &further].concat(),
                body,
            )
            .to_type(),
        )
    };
    context.iter().map(of).collect()
}

/// If `conclusion` is that of the quantified `goal` for new variables, its scheme and those.
fn hypotheses(goal: Pred, conclusion: Pred) -> Option<(Scheme, Bindings)> {
    let (scheme, mut bindings) = (goal.quantified()?, Bindings::default());
    let fits = bindings.matches(scheme.body(), conclusion.0);
    let values: Vec<Type> = bindings.values().collect();
    let are_new = values.iter().all(|it| it.is_variable() && !goal.0.mentions(*it));
    let are_distinct = FxHashSet::from_iter(&values).len() == values.len();
    (fits && are_new && are_distinct).then_some((scheme, bindings))
}

/// A cycle is a proof only if it passes through an instance, as a quantified given is one.
fn check_cycles(steps: &[Inference]) -> Verdict {
    let is_guarded =
        |step: &Inference| matches!(step.by, By::Instance(_) | By::Rule("by_quantified"));
    let unguarded = steps.iter().enumerate().filter(|(_, step)| !is_guarded(step));
    let edges = unguarded.flat_map(|(id, step)| {
        step.premises.iter().map(move |premise| (id as u32, *premise as u32))
    });
    let graph = petgraph::graph::DiGraph::<(), ()>::from_edges(edges);
    petgraph::algo::toposort(&graph, None)
        .map(drop)
        .map_err(|cycle| steps[cycle.node_id().index()].by.name())
}

/// A hypothesis may be used only below the quantified goal that has it.
fn check_hypotheses(env: &Lookup<'_>, steps: &[Inference], roots: &[usize]) -> Verdict {
    const MOST_SUPERCLASSES: usize = 1_000;
    if !steps.iter().any(|step| matches!(step.by, By::Rule("hypothesis"))) {
        return Ok(());
    }
    let mut pending: Vec<(usize, Vec<usize>)> =
        roots.iter().map(|root| (*root, Vec::new())).collect();
    let mut seen = FxHashSet::default();
    while let Some((id, mut above)) = pending.pop() {
        let step = &steps[id];
        let supplies = |outer: &usize| {
            let outer = &steps[*outer];
            let Some((scheme, bindings)) = hypotheses(outer.goal, steps[outer.premises[0]].goal)
            else {
                return false;
            };
            let mut known =
                Vec::from_iter(scheme.context().iter().map(|it| Pred(bindings.apply(it.0))));
            for position in 0..MOST_SUPERCLASSES {
                match known.get(position).copied() {
                    Some(pred) if bindings.clone().matches(pred.0, step.goal.0) => return true,
                    Some(pred) => known.extend(superclasses(env, pred)),
                    None => break,
                }
            }
            false
        };
        match step.by {
            By::Rule("hypothesis") if !above.iter().any(supplies) => return Err("hypothesis"),
            By::Rule("for_all") if !above.contains(&id) => above.push(id),
            _ => {}
        }
        let below = step.premises.iter().map(|premise| (*premise, above.clone()));
        pending.extend(below.filter(|next| seen.insert(next.clone())));
    }
    Ok(())
}

/// Whether two types are equal by these rewrites, each of which is warranted by a declaration or
/// is among the `assumed` equalities.
pub fn check_rewriting(
    env: &Lookup<'_>,
    [one, other]: [Type; 2],
    rewrites: &[Rewrite],
    assumed: &[Pred],
) -> Verdict {
    let mut closure = Congruence::default();
    for Rewrite { from, to, warrant } in rewrites {
        let (name, is_sound) = match warrant {
            Warrant::Given(given) => {
                ("given", assumed.contains(given) && sides(*given) == Some([*from, *to]))
            }
            Warrant::Equation(_) => ("by_equation", is_warranted(env, *from, *to, *warrant)),
            Warrant::Rule(name) => (*name, is_warranted(env, *from, *to, *warrant)),
        };
        if !is_sound {
            return Err(name);
        }
        closure.equate(*from, *to);
    }
    if closure.are_equal(one, other) { Ok(()) } else { Err("rewrite") }
}
