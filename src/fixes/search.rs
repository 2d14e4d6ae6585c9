//! Tries the guesses for one error, the likeliest first.

use super::budget::{Budget, cost_of};
use super::excerpt::{Outline, Suspect};
use super::proposers;
use super::site::{Doubt, Guess, Site};
use super::trial::{Bench, Verified};
use crate::program::Fault;
use crate::report::Message;
use rustc_hash::FxHashSet;

/// Once a fix works, guesses that are this much less likely are not worth showing beside it.
const RIVAL_DOUBT: Doubt = 2;
/// But while errors remain, a less likely guess may be the one that mends them all.
const WIDER_DOUBT: Doubt = 12;
const MOST_FOUND: usize = 8;

pub(super) fn run(
    bench: &Bench,
    outline: &Outline,
    fault: &Fault,
    message: &mut Message,
    budget: &mut Budget,
) -> Vec<Verified> {
    budget.start_error(bench.module);
    let suspects = outline.suspects(fault);
    let mut guesses: Vec<(Guess, &Suspect)> = Vec::new();
    for suspect in &suspects {
        let mut site = Site::new(bench.module, fault, suspect);
        if suspect.remoteness == 0 {
            proposers::for_error(&mut site, message, bench, budget);
        }
        proposers::for_slips(&mut site);
        budget.spend((suspect.parts.len() + site.guesses.len()) as u64);
        guesses.extend(site.guesses.into_iter().map(|guess| (guess, suspect)));
    }
    let source = bench.module.source();
    // Text that a macro or an `#include` has brought is not there to be edited.
    guesses.retain(|(guess, _)| {
        guess.proposal.edits.iter().all(|it| source.written_span(it.span).is_some())
    });
    guesses.sort_by_key(|(guess, _)| guess.doubt);
    let found = try_in_turn(guesses, bench, fault, budget);
    message.notes.extend(proposers::note_on_hole(fault, &found));
    found
}

fn try_in_turn(
    guesses: Vec<(Guess, &Suspect)>,
    bench: &Bench,
    fault: &Fault,
    budget: &mut Budget,
) -> Vec<Verified> {
    let (mut found, mut tried) = (Vec::<Verified>::new(), FxHashSet::default());
    let (mut first_doubt, mut most_doubt) = (None, Doubt::MAX);
    for (Guess { doubt, proposal, makes_modern }, suspect) in guesses {
        if doubt > most_doubt
            || found.len() == MOST_FOUND
            || !budget.can_afford(cost_of(bench.module))
        {
            break;
        }
        let edits = &proposal.edits;
        let is_promising = tried.insert((edits.clone(), makes_modern))
            && found.iter().all(|fix| fix.proposal.edits != *edits)
            && (makes_modern
                || !suspect.holds(edits)
                || suspect.screens(edits, fault, bench, budget));
        let verify = if makes_modern { Bench::verify_afresh } else { Bench::verify };
        let Some(fix) = is_promising.then(|| verify(bench, proposal, fault, budget)).flatten()
        else {
            continue;
        };
        let first = *first_doubt.get_or_insert(doubt);
        let margin = if fix.faults_left() == 0 { doubt + RIVAL_DOUBT } else { first + WIDER_DOUBT };
        most_doubt = most_doubt.min(margin);
        let mends_more = found.iter().all(|other| fix.faults_left() < other.faults_left());
        if mends_more || doubt <= first + RIVAL_DOUBT {
            found.push(fix);
        }
    }
    found
}
