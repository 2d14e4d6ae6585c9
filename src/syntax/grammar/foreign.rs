//! Foreign declarations (Haskell 2010 Report 8.4).

use super::Input;
use super::combinator::{Step, special, token};
use super::name::{unqualified, variable};
use super::types::ty;
use crate::base::Extension;
use crate::syntax::ast::{ForeignDecl, ForeignEntity};
use crate::syntax::error::{Expected, Fault};
use crate::syntax::lexer::literal::characters;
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
    let (mut rest, (is_import, convention)) = (direction, convention).parse(input.advance())?;
    let is_safety = ["safe", "unsafe", "interruptible"].into_iter().any(|word| rest.is(word));
    if is_import && is_safety && rest.advance().peek() != Kind::DoubleColon {
        if rest.is("interruptible") {
            input.need(Extension::InterruptibleFFI, rest.span());
        }
        rest = rest.advance();
    }
    let written = if rest.peek() == Kind::String { characters(rest.text()) } else { String::new() };
    let entity = match convention {
        "prim" => Some(ForeignEntity::Primitive),
        _ if is_import => imported_entity(written.trim(), convention == "capi"),
        _ => Some(ForeignEntity::Function).filter(|_| is_target(&written)),
    };
    if entity.is_none() {
        input.report(Fault::MalformedEntity, rest.span());
    }
    let signature = separated_pair(variable, token(Kind::DoubleColon), ty);
    let (rest, (_, (name, ty))) = (opt(token(Kind::String)), signature).parse(rest)?;
    let name = if is_import { unqualified(input, name) } else { name };
    input.need(Extension::ForeignFunctionInterface, input.span());
    let entity = entity.unwrap_or(ForeignEntity::Function);
    Ok((rest, ForeignDecl { is_import, entity, name, ty, span: input.span_to(rest) }))
}

fn convention<'a>(input: Input<'a>) -> Step<'a, &'a str> {
    match input.text() {
        _ if input.peek() != Kind::VarId => return input.expected(Expected::CallingConvention),
        "ccall" | "stdcall" => {}
        "capi" => input.need(Extension::CApiFFI, input.span()),
        "prim" => input.need(Extension::GHCForeignImportPrim, input.span()),
        _ => return input.expected(Expected::CallingConvention),
    }
    Ok((input.advance(), input.text()))
}

/// `dynamic`, `wrapper` or `[static] [header] [&] [name]`.
fn imported_entity(text: &str, has_values: bool) -> Option<ForeignEntity> {
    let named = |text: &str| match text.strip_prefix("value ").filter(|_| has_values) {
        Some(name) => is_target(name.trim_start()).then_some(ForeignEntity::Value),
        None if text.starts_with('&') => is_target(text).then_some(ForeignEntity::Address),
        None => is_target(text).then_some(ForeignEntity::Function),
    };
    match text {
        "dynamic" => Some(ForeignEntity::Dynamic),
        "wrapper" => Some(ForeignEntity::Wrapper),
        _ => {
            let text = text.strip_prefix("static ").unwrap_or(text).trim_start();
            let after_header = text.trim_start_matches(|it: char| !it.is_whitespace() && it != '&');
            named(text).or_else(|| named(after_header.trim_start()))
        }
    }
}

fn is_target(text: &str) -> bool {
    let name = text.strip_prefix('&').unwrap_or(text).trim_start();
    !name.starts_with(|first: char| first.is_ascii_digit())
        && name.chars().all(|next| next.is_alphanumeric() || matches!(next, '_' | '.'))
}
