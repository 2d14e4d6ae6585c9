//! A wrong token, which keeps the text from parsing as it was meant.

use crate::base::Span;
use crate::fixes::budget::Budget;
use crate::fixes::site::{Site, replace};
use crate::fixes::trial::{Bench, moved};
use crate::infer;
use crate::program::Fault;
use crate::report::{Edit, Proposal, words};
use crate::syntax::{self, token::Kind};

/// What was written, and what may have been meant.
const MIX_UPS: &[(&str, &str)] = &[
    ("=", "=="),
    ("==", "="),
    ("=", "<-"),
    ("<-", "="),
    ("++", ":"),
    (":", "::"),
    ("->", "=>"),
    ("=>", "->"),
    ("else", "otherwise"),
];

pub(super) fn wrong_token(site: &mut Site) {
    let is_kind = matches!(
        site.type_fault(),
        Some(infer::Fault::Declaration(infer::DeclarationFault::KindMismatch(_)))
    );
    if !is_kind && !matches!(site.fault, Fault::Syntax(_)) {
        return;
    }
    let (source, error) = (site.module.source(), site.fault.span());
    let line = source.line(source.line_at(error.start as usize));
    let tokens = syntax::tokens(site.module.file.code(), line, &site.module.language);
    let is_near = |span: Span| span.start.abs_diff(error.start) <= 80;
    for (place, token) in tokens.iter().enumerate().filter(|(_, token)| is_near(token.span)) {
        let (written, doubt) = (site.text(token.span), site.distance(token.span).min(4));
        for (_, meant) in MIX_UPS.iter().filter(|(it, _)| *it == written) {
            site.propose_text(doubt + 1, token.span, (*meant).to_owned());
        }
        match (token.kind, tokens.get(place + 1)) {
            (Kind::Equals, Some(bar)) if bar.kind == Kind::Bar => {
                let edit = replace(Span::new(token.span.start, bar.span.start), "");
                site.propose(1, "remove the `=` before the first guard".to_owned(), [edit]);
            }
            (Kind::VarId, _) if token.span == error && !is_kind => {
                let mut letters = written.chars();
                let capital = letters.next().into_iter().flat_map(char::to_uppercase);
                site.propose_text(6, token.span, capital.chain(letters).collect());
            }
            _ => {}
        }
    }
}

/// Parsing stops at a declaration's first fault, so mending that may uncover the same slip again.
pub(super) fn repeated_slip(site: &mut Site, first: &Proposal, bench: &Bench, budget: &mut Budget) {
    const MOST_REPEATS: usize = 12;
    let mut edits = first.edits.clone();
    while matches!(site.fault, Fault::Syntax(_)) && edits.len() <= MOST_REPEATS {
        let Some(more) = next_repeat(&edits, &first.message, bench, budget) else { break };
        edits.extend(more);
    }
    if edits.len() > first.edits.len() {
        site.propose(0, format!("{} each time", first.message), edits);
    }
}

/// The edits for the next fault after `edits`, if it is new and has the same advice.
fn next_repeat(
    edits: &[Edit],
    advice: &str,
    bench: &Bench,
    budget: &mut Budget,
) -> Option<Vec<Edit>> {
    let (end, changed) = (edits.last()?.span.end, bench.check(edits, budget)?);
    let new_end = moved(end, edits);
    let back = |offset: u32| Some(offset.checked_sub(new_end)? + end);
    let next = changed.faults.iter().find(|fault| fault.span().start >= new_end)?;
    let start = back(next.span().start)?;
    if bench.module.faults.iter().any(|fault| fault.span().start == start) {
        return None;
    }
    let proposal = words::word(next).fixes.into_iter().find(|it| it.message == advice)?;
    let restored = |edit: Edit| {
        Some(replace(Span::new(back(edit.span.start)?, back(edit.span.end)?), edit.text))
    };
    proposal.edits.into_iter().map(restored).collect()
}
