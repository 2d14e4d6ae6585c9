//! The answer of `explain`, as data and as text.

use super::{Diagnostic, printable};
use crate::base::Symbol;
use crate::program::Place;
use crate::query::{Proof, Step, Verdict};
use crate::types::Pred;
use rustc_hash::FxHashSet;
use serde::Serialize;
use std::fmt;

/// How a binding or an expression got its type. A type variable has one name throughout.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Explanation {
    /// Whether the binding checked.
    pub ok: bool,
    /// An operator has no parentheses here. What has no name is given by its text.
    pub name: &'static str,
    /// A binding that failed has none.
    #[serde(rename = "type")]
    pub ty: Option<String>,
    /// The binding's own group, then the local ones in source order.
    pub groups: Vec<BindingGroup>,
    /// What raised predicates in those groups, in source order.
    pub uses: Vec<Use>,
    /// The variables that defaulting fixed.
    pub defaults: Vec<Defaulting>,
    /// The errors that concern the binding.
    pub diagnostics: Vec<Diagnostic>,
    #[serde(skip)]
    pub(crate) is_binding: bool,
    /// The signature and the bindings of its group, in source order.
    #[serde(skip)]
    pub(crate) bindings: Vec<Place>,
}

/// Bindings that are checked together.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct BindingGroup {
    /// The names that it binds.
    pub members: Vec<&'static str>,
    /// Its first binding.
    pub place: Place,
    /// Whether it is in a `let` or a `where`.
    pub local: bool,
    /// Whether its members use each other or themselves, other than through a signature.
    pub recursive: bool,
    /// Whether the monomorphism restriction applied.
    pub restricted: bool,
    /// What happened to it, a sentence each.
    pub remarks: Vec<String>,
}

/// A piece of the source that raised predicates.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Use {
    /// What it is, such as ``the use of `/` ``.
    pub cause: String,
    /// Where it is.
    pub place: Place,
    /// What it raised.
    pub predicates: Vec<String>,
    /// What became of them, in order.
    pub steps: Vec<Fate>,
}

/// One thing that happened to a predicate.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Fate {
    /// `solved`, `reduced`, `improved`, `kept`, `implied`, `deferred`, `defaulted`, `repeated`,
    /// `abandoned` or `failed`.
    pub event: &'static str,
    /// The predicate, with what was known of its types then.
    pub predicate: String,
    /// The event in words.
    pub message: String,
    /// How the rules solve, reduce or drop the predicate, or why they cannot. What a reduction
    /// leaves over is a step with the rule `remains`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proof: Option<Proof>,
}

/// The choice of a type for an ambiguous variable.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Defaulting {
    /// The variable.
    pub variable: String,
    /// All the predicates on it.
    pub predicates: Vec<String>,
    /// The types that were tried first and did not do.
    pub rejected: Vec<Rejection>,
    /// The type that it got.
    pub chosen: String,
}

/// A default type that did not do.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Rejection {
    /// The type.
    #[serde(rename = "type")]
    pub ty: String,
    /// The predicate that does not hold of it.
    pub fails: String,
}

/// `` `a`, `b` and `c` ``
pub(super) fn listed(items: &[impl fmt::Display]) -> String {
    let quoted: Vec<String> = items.iter().map(|item| format!("`{item}`")).collect();
    match quoted.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => quoted.concat(),
    }
}

impl Explanation {
    pub(super) fn headline(&self) -> String {
        let name = match self.is_binding {
            true => Symbol::new(self.name).prefix_form(),
            false => printable(self.name).into_owned(),
        };
        match &self.ty {
            Some(ty) => format!("{name} :: {ty}"),
            None if self.ok => format!("{name} checks"),
            None => format!("{name} does not check"),
        }
    }
}

/// What makes a step the same as one in another proof: its goal and rule, and those of its premises.
pub(super) type Identity = Vec<(Pred, &'static str)>;

/// An assumption has none, since it is too short to refer to.
pub(super) fn identity(proof: &Proof, step: &Step) -> Option<Identity> {
    let premises = step.premises.iter().filter_map(|&id| proof.steps.get(id));
    let steps = std::iter::once(step).chain(premises).map(|it| (it.pred, it.rule));
    (proof.answer == Verdict::Yes && (step.by.is_some() || !step.rewrites.is_empty()))
        .then(|| steps.collect())
}

/// The proof without the parts that are in `shown`, unless nothing is left.
fn abridged(proof: &Proof, shown: &mut FxHashSet<Identity>) -> Option<Proof> {
    const SHOWN: &str = "(see above)";
    let mut short = proof.clone();
    for (step, whole) in short.steps.iter_mut().zip(&proof.steps) {
        if identity(proof, whole).is_some_and(|it| !shown.insert(it)) {
            (step.rule, step.by, step.more_rewrites) = (SHOWN, None, 0);
            step.rewrites.clear();
            step.premises.clear();
            step.passed_over.clear();
        }
    }
    let mut roots = short.roots.iter().filter_map(|&id| short.steps.get(id));
    roots.any(|root| root.rule != SHOWN).then_some(short)
}

impl BindingGroup {
    pub(super) fn headline(&self) -> String {
        let sort = match (self.local, self.recursive) {
            (false, false) => "group",
            (false, true) => "recursive group",
            (true, false) => "local group",
            (true, true) => "local recursive group",
        };
        format!("{sort} of {}", listed(&self.members))
    }
}

impl Use {
    pub(super) fn headline(&self) -> String {
        format!("{} raised {}", self.cause, listed(&self.predicates))
    }
}

impl Defaulting {
    pub(super) fn headline(&self) -> String {
        format!("defaulting `{}`, which must satisfy {}", self.variable, listed(&self.predicates))
    }

    pub(super) fn attempts(&self) -> Vec<String> {
        let tried = |it: &Rejection| format!("tried `{}`, but `{}` does not hold", it.ty, it.fails);
        self.rejected.iter().map(tried).chain([format!("chose `{}`", self.chosen)]).collect()
    }
}

/// All but the diagnostics, which belong on standard error.
impl fmt::Display for Explanation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let at = |place: &Place| format!("{}:{}", place.region.line, place.region.column);
        out.write_str(&self.headline())?;
        for group in &self.groups {
            let place = if group.local { at(&group.place) } else { group.place.to_string() };
            write!(out, "\n\n{} at {}", group.headline(), printable(&place))?;
            group.remarks.iter().try_for_each(|remark| write!(out, "\n  {remark}"))?;
        }
        out.write_str(if self.uses.is_empty() { "\n\nno predicate was raised" } else { "\n" })?;
        let mut shown = FxHashSet::default();
        for raised in &self.uses {
            write!(out, "\nat {}, {}", at(&raised.place), printable(&raised.headline()))?;
            for step in &raised.steps {
                write!(out, "\n  {}", step.message)?;
                // A failure has its diagnostic, and a proof is worth reading once.
                let proof = step.proof.as_ref().filter(|proof| proof.answer == Verdict::Yes);
                if let Some(proof) = proof.and_then(|proof| abridged(proof, &mut shown)) {
                    proof
                        .to_string()
                        .lines()
                        .skip(1)
                        .try_for_each(|line| write!(out, "\n    {line}"))?;
                }
            }
        }
        for defaulting in &self.defaults {
            write!(out, "\n\n{}", defaulting.headline())?;
            defaulting.attempts().iter().try_for_each(|attempt| write!(out, "\n  {attempt}"))?;
        }
        Ok(())
    }
}
