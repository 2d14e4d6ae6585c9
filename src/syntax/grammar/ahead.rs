//! Parses the declarations of a large module on all cores.
//!
//! It only saves time. A declaration with anything to report is parsed again in its turn, so
//! errors and recovery are those of one pass from the top.

use super::Input;
use super::combinator::Step;
use super::input::EndedBlock;
use crate::base::{grow, map_in_parallel};
use nom::Input as _;

/// The tokens that one core takes at a time.
const SHARE: usize = 1_024;

/// The tokens that are read ahead at a time, which bounds the memory that waiting items take.
const ROUND: usize = 64 * SHARE;

/// An item that parsed with nothing to report.
struct Ready<T> {
    start: u32,
    end: u32,
    ended: Option<EndedBlock>,
    item: T,
}

/// A parser like `item`, for the items of the layout block that starts at `block`.
pub fn read_ahead<'a, T: Send>(
    block: Input<'a>,
    item: fn(Input) -> Step<T>,
) -> impl FnMut(Input<'a>) -> Step<'a, T> {
    let column = block.token().column;
    let is_worthwhile = block.input_len() >= 4 * SHARE && !block.opens_braces();
    let tokens = if is_worthwhile { block.input_len() } else { 0 };
    let rounds = (0..tokens).step_by(ROUND).map(move |skip| block.take_from(skip).indented(column));
    let mut ready = rounds.flat_map(move |round| parse_shares(round, item)).flatten().peekable();
    move |input| {
        while ready.next_if(|passed| passed.start < input.position).is_some() {}
        let starts_line = input.indent == column && input.item == input.position;
        match ready.next_if(|next| starts_line && next.start == input.position) {
            Some(next) => {
                input.state.ended.set(next.ended.or(input.state.ended.get()));
                Ok((input.at(next.end), next.item))
            }
            None => item(input),
        }
    }
}

/// The shares of the round that starts at `round`, in the block at its indentation.
fn parse_shares<T: Send>(round: Input, item: fn(Input) -> Step<T>) -> Vec<Vec<Ready<T>>> {
    let (column, sibling) = (round.indent, round.state.siblings());
    let firsts = (round.position..).take(round.input_len().min(ROUND)).step_by(SHARE).collect();
    let shares = map_in_parallel(firsts, |first| {
        let state = sibling();
        let share = state.input().at(first).indented(column);
        (grow(|| parse_share(share, item)), state.tuple_sizes())
    });
    let note_tuples = |(ready, sizes): (Vec<Ready<T>>, Vec<usize>)| {
        for size in sizes {
            round.state.tuple(size);
        }
        ready
    };
    shares.into_iter().map(note_tuples).collect()
}

/// The items that start within one share, up to the first with something to report. None may read
/// past the start of the next, so that no token is read by two cores.
fn parse_share<T>(share: Input, item: fn(Input) -> Step<T>) -> Vec<Ready<T>> {
    let is_start =
        |place: &Input| place.token().starts_line && place.token().column <= share.indent;
    let parse = |place: Input| {
        let next = place.advance().places(u32::MAX).find(is_start)?;
        place.state.ended.set(None);
        let (rest, item) = item(place.starting_item().until(next)).ok()?;
        let (found, ended) = (place.state.take_findings(), place.state.ended.get());
        let is_clean = found.errors.is_empty() && found.missing_extensions.is_empty();
        is_clean.then_some(Ready { start: place.position, end: rest.position, ended, item })
    };
    share.places(share.position + SHARE as u32).filter(is_start).map_while(parse).collect()
}
