//! Proofs, reasons, reduced contexts and facts as text.

use super::printable;
use crate::base::Limit;
use crate::query::{
    Assignment, Citation, Facts, Failure, FailureKind, Improvement, PassedOver, Proof, Reduced,
    Remedy, Rewriting, Solutions, Step, StuckCall, Verdict,
};
use indexmap::IndexSet;
use std::fmt::{self, Display, Formatter};

/// Below this depth a proof is no longer indented further.
const DEEPEST_INDENT: usize = 32;
/// A longer chain of goals is shown by its two ends.
const LONGEST_CHAIN: usize = 12;

impl Display for Verdict {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Verdict::Yes => "yes",
            Verdict::No => "no",
            Verdict::Unknown => "unknown",
        })
    }
}

impl Display for Citation {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.place.as_ref().map(ToString::to_string).or(self.library.clone()) {
            Some(place) => write!(out, "{} ({})", self.text, printable(&place)),
            None => out.write_str(&self.text),
        }
    }
}

impl Display for Assignment {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} = {}", self.unknown, self.value)
    }
}

impl Display for PassedOver {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match &self.needs {
            Some(premise) => write!(out, "passes over {}, which needs `{premise}`", self.candidate),
            None => write!(out, "passes over {}", self.candidate),
        }
    }
}

impl Display for Remedy {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let instances = self.instances.iter().map(|head| format!("`instance {head}`"));
        let instances = instances.collect::<Vec<_>>().join(" and ");
        let givens = match &self.givens[..] {
            [only] => only.clone(),
            several => format!("({})", several.join(", ")),
        };
        match (self.instances.is_empty(), self.givens.is_empty()) {
            (true, _) => write!(out, "would follow from `{givens}`"),
            (false, true) => write!(out, "needs {instances}"),
            (false, false) => {
                write!(out, "needs {instances}, and would then follow from `{givens}`")
            }
        }
    }
}

fn past(limit: Limit) -> String {
    let what = match limit {
        Limit::Depth => "its depth",
        Limit::Digits => "the digits of a number",
        _ => "the number of subgoals",
    };
    format!("the search passed the limit on {what} (raise it with {})", limit.flag())
}

/// The first line of a failure, and the lines that belong to it.
impl Display for Failure {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let goal = &self.goal;
        match &self.kind {
            FailureKind::NoInstance if goal.contains(" ~ ") && !goal.contains("=>") => {
                writeln!(out, "no equation or given proves `{goal}`")?
            }
            FailureKind::NoInstance => writeln!(out, "no instance or given proves `{goal}`")?,
            FailureKind::Closed => writeln!(out, "no instance of the closed class fits `{goal}`")?,
            FailureKind::Refused { message, .. } => {
                writeln!(out, "`{goal}` cannot hold: {message}")?
            }
            FailureKind::Unsound { rule } => {
                writeln!(
                    out,
                    "the kernel rejects the proof of `{goal}`, at a step of the rule `{rule}`"
                )?;
            }
            FailureKind::Limit { limit } => writeln!(out, "{}", past(*limit))?,
            FailureKind::Blocked { rivals } => {
                writeln!(out, "no candidate can be chosen for `{goal}`")?;
                rivals.iter().try_for_each(|rival| writeln!(out, "  it could be {rival}"))?;
            }
            FailureKind::Clash { equation }
                if equation.by.text == format!("the equality {goal}") =>
            {
                writeln!(out, "`{}` and `{}` are different types", equation.left, equation.right)?
            }
            FailureKind::Clash { equation } => {
                writeln!(out, "`{goal}` needs `{}` to be `{}`", equation.left, equation.right)?;
                writeln!(out, "  because of {}", equation.by)?;
            }
        }
        self.stuck_calls.iter().try_for_each(|stuck| writeln!(out, "  {stuck}"))
    }
}

impl Display for StuckCall {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match &self.waits_for {
            Some(earlier) => {
                write!(out, "`{}` does not reduce: it is not apart from {earlier}", self.call)
            }
            None => write!(out, "`{}` does not reduce: no equation matches", self.call),
        }
    }
}

impl Display for Rewriting {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "rewrites `{}` to `{}`, by {}", self.from, self.to, self.by)
    }
}

impl Display for Solutions {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for answer in &self.answers {
            writeln!(
                out,
                "{}",
                answer.iter().map(Assignment::to_string).collect::<Vec<_>>().join(", ")
            )?;
        }
        match self.stopped_by {
            Some(limit) => writeln!(out, "{}", past(limit)),
            None if self.complete => Ok(()),
            None if self.partial => {
                writeln!(out, "a rule may hold for other types too, which the search cannot try")
            }
            None => writeln!(out, "… and more (stopped at --limit {})", self.answers.len()),
        }
    }
}

impl Display for Proof {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}", self.answer)?;
        match (&self.solutions, self.answer) {
            (Some(_), Verdict::Unknown)
                if self
                    .failures
                    .iter()
                    .any(|it| matches!(it.kind, FailureKind::Unsound { .. })) =>
            {
                self.failures.iter().try_for_each(|failure| failure.fmt(out))?;
            }
            (Some(_), Verdict::No) => self.no_solution(out)?,
            (Some(solutions), _) => solutions.fmt(out)?,
            (None, Verdict::Yes) => self.tree(out)?,
            (None, _) => self.failures.iter().try_for_each(|failure| self.failure(failure, out))?,
        }
        self.remedy.iter().try_for_each(|remedy| writeln!(out, "{remedy}"))?;
        self.notes.iter().try_for_each(|note| writeln!(out, "{note}"))
    }
}

impl Proof {
    fn no_solution(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "no value of the unknowns makes every goal hold")?;
        let mut decisive = self.failures.iter().filter(|failure| {
            matches!(failure.kind, FailureKind::Clash { .. }) || !failure.goal.contains('?')
        });
        decisive.try_for_each(|failure| self.failure(failure, out))
    }

    fn tree(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut shown = vec![false; self.steps.len()];
        let mut pending: Vec<_> =
            self.roots.iter().rev().map(|&id| (id, String::new(), "", "")).collect();
        while let Some((id, margin, branch, stem)) = pending.pop() {
            let Some((step, shown)) = self.steps.get(id).zip(shown.get_mut(id)) else { continue };
            write!(out, "{margin}{branch}{}  ", step.goal)?;
            if std::mem::replace(shown, true) && step.rule != "given" {
                writeln!(out, "(see above)")?;
                continue;
            }
            match &step.by {
                Some(by) => writeln!(out, "{}: {by}", step.rule)?,
                None => writeln!(out, "{}", step.rule)?,
            }
            let is_deep = margin.chars().count() >= DEEPEST_INDENT * stem.chars().count().max(1);
            let margin = if is_deep { margin } else { margin + stem };
            remarks(
                step,
                &format!("{margin}{}", if step.premises.is_empty() { "   " } else { "│  " }),
                out,
            )?;
            let premises: IndexSet<usize> = step.premises.iter().copied().collect();
            for (from_end, premise) in premises.into_iter().rev().enumerate() {
                let (branch, stem) =
                    if from_end == 0 { ("└─ ", "   ") } else { ("├─ ", "│  ") };
                pending.push((premise, margin.clone(), branch, stem));
            }
        }
        Ok(())
    }

    fn failure(&self, failure: &Failure, out: &mut Formatter<'_>) -> fmt::Result {
        failure.fmt(out)?;
        let chain: Vec<&Step> = failure.chain.iter().filter_map(|id| self.steps.get(*id)).collect();
        if let FailureKind::Limit { .. } = failure.kind {
            writeln!(out, "the goals keep growing:")?;
            for step in chain.iter().rev() {
                match &step.by {
                    Some(by) => writeln!(out, "  {}  {}: {by}", step.goal, step.rule)?,
                    None => writeln!(out, "  {}", step.goal)?,
                }
            }
            return writeln!(out, "  …");
        }
        chain.first().map_or(Ok(()), |step| remarks(step, "  ", out))?;
        let above = chain.get(1..).unwrap_or_default();
        let is_nominal =
            |below: usize| chain.get(below).is_some_and(|step| step.pred.as_equality().is_some());
        let hidden = LONGEST_CHAIN / 2..above.len().saturating_sub(LONGEST_CHAIN / 2);
        for (position, step) in above.iter().enumerate() {
            match &step.by {
                _ if position == hidden.start && !hidden.is_empty() => {
                    writeln!(out, "  … {} more", hidden.len())?
                }
                _ if hidden.contains(&position) => {}
                Some(by) => writeln!(out, "  needed for `{}`, by {by}", step.goal)?,
                None if step.rule == "coercion_roles" && is_nominal(position) => {
                    writeln!(
                        out,
                        "  needed for `{}`, in which that parameter has the role nominal",
                        step.goal
                    )?;
                }
                None => {
                    writeln!(out, "  needed for `{}`, by {}", step.goal, step.rule)?;
                    step.rewrites.iter().try_for_each(|rewrite| writeln!(out, "    {rewrite}"))?;
                }
            }
        }
        failure.near_misses.iter().try_for_each(|near| writeln!(out, "  nearly matches {near}"))
    }
}

fn remarks(step: &Step, margin: &str, out: &mut Formatter<'_>) -> fmt::Result {
    for learnt in &step.improvements {
        let Improvement { goal, left, right, by } = learnt;
        writeln!(out, "{margin}improves `{goal}` with {left} = {right}, by {by}")?;
    }
    step.rewrites.iter().try_for_each(|rewrite| writeln!(out, "{margin}{rewrite}"))?;
    if step.more_rewrites > 0 {
        writeln!(out, "{margin}… and {} more rewrites", step.more_rewrites)?;
    }
    step.passed_over.iter().try_for_each(|passed| writeln!(out, "{margin}{passed}"))
}

impl Display for Reduced {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}", self.context)?;
        self.improved.iter().try_for_each(|learnt| writeln!(out, "with {learnt}"))?;
        self.failures.iter().try_for_each(|failure| failure.fmt(out))
    }
}

impl Display for Facts {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let cell = |cell: &String| printable(cell).replace('\n', "␊");
        let line = |row: &Vec<String>| Vec::from_iter(row.iter().map(cell)).join("\t");
        self.rows.iter().try_for_each(|row| writeln!(out, "{}", line(row)))
    }
}
