//! Foreign declarations (Haskell 2010 Report 8.4).

use super::Input;
use super::combinator::{Step, expecting, special, token};
use super::name::{unqualified, variable};
use super::types::ty;
use crate::base::Extension;
use crate::syntax::ast::ForeignDecl;
use crate::syntax::error::{Expected, Fault};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::sequence::separated_pair;

/// In Haskell 98 `foreign` is an ordinary name, and may even have an argument `export`.
pub fn starts_foreign(input: Input) -> bool {
    let next = input.advance();
    let exports = || next.is("export") && convention(next.advance()).is_ok();
    input.peek() == Kind::Foreign
        || input.is("foreign") && (next.peek() == Kind::Import || exports())
}

pub fn foreign(input: Input) -> Step<ForeignDecl> {
    let direction = alt((special("export").map(|_| false), token(Kind::Import).map(|_| true)));
    let (mut rest, (is_import, _)) = (direction, convention).parse(input.advance())?;
    let is_safety = rest.is("safe") || rest.is("unsafe");
    if is_import && is_safety && rest.advance().peek() != Kind::DoubleColon {
        rest = rest.advance();
    }
    if is_import && rest.peek() == Kind::String && !is_entity(rest.text().trim_matches('"')) {
        input.report(Fault::MalformedEntity, rest.span());
    }
    let signature = separated_pair(variable, token(Kind::DoubleColon), ty);
    let (rest, (_, (name, ty))) = (opt(token(Kind::String)), signature).parse(rest)?;
    let name = if is_import { unqualified(input, name) } else { name };
    input.need(Extension::ForeignFunctionInterface, input.span());
    Ok((rest, ForeignDecl { is_import, name, ty, span: input.span_to(rest) }))
}

fn convention(input: Input) -> Step<()> {
    let known = alt((special("ccall"), special("stdcall")));
    expecting(Expected::CallingConvention, known).map(drop).parse(input)
}

/// `[static] [header] [&] [name]`, which covers `dynamic` and `wrapper` too.
fn is_entity(text: &str) -> bool {
    let text = text.trim();
    let text = text.strip_prefix("static ").unwrap_or(text).trim_start();
    let after_header = text.trim_start_matches(|next: char| !next.is_whitespace());
    is_target(text) || is_target(after_header.trim_start())
}

fn is_target(text: &str) -> bool {
    let name = text.strip_prefix('&').unwrap_or(text).trim_start();
    !name.starts_with(|first: char| first.is_ascii_digit())
        && name.chars().all(|next| next.is_alphanumeric() || matches!(next, '_' | '.'))
}
