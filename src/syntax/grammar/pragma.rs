//! The pragmas that are declarations.

use super::Input;
use super::combinator::{Step, after, commas, many, parenthesised, special, token};
use super::expression::{chain, expression};
use super::name::{binder, constructor, special_constructor, type_constructor, variable};
use super::types::{ty, type_binder};
use crate::base::Extension;
use crate::syntax::ast::{Name, Pragma, PragmaKind, RewriteRule, TypeExpr};
use crate::syntax::error::Expected;
use crate::syntax::token::Kind;
use nom::Parser;
use nom::branch::alt;
use nom::sequence::{delimited, preceded, separated_pair};

pub fn pragma(input: Input) -> Step<Pragma> {
    let name = input.text().trim_start_matches("{-#").trim_start().to_ascii_uppercase();
    let inside = input.advance();
    let (rest, kind) = match name.as_str() {
        "SPECIALIZE" | "SPECIALISE" => specialise(inside),
        "MINIMAL" => minimal(inside),
        "COMPLETE" => complete(inside),
        "DEPRECATED" | "WARNING" => Ok(warning(input)),
        "RULES" => rules(inside),
        _ => inline(inside),
    }?;
    // The closing bracket may stand in the first column.
    let (rest, _) = token(Kind::ClosePragma)(rest.after_semicolons().indented(0))?;
    Ok((rest.indented(input.indent), Pragma::new(kind, input.span_to(rest))))
}

/// The place after a pragma that deprecates a module or an export, if there is one.
pub fn skip_pragma(input: Input) -> Input {
    match (input.peek(), input.token().link) {
        (Kind::OpenPragma, closer @ 1..) => input.at(closer + 1),
        _ => input,
    }
}

/// The place after `[1]`, `[~1]` or `[~]`, if that is next.
fn skip_phase(input: Input) -> Input {
    let first = input.advance();
    let is_phase = first.peek() == Kind::Integer || first.text() == "~";
    match (input.peek(), input.token().link) {
        (Kind::OpenBracket, closer @ 1..) if is_phase => input.at(closer + 1),
        _ => input,
    }
}

fn skip_word<'a>(input: Input<'a>, words: &[&str]) -> Input<'a> {
    let is_it = words.iter().any(|word| input.text().eq_ignore_ascii_case(word));
    let is_name = matches!(input.advance().peek(), Kind::ClosePragma | Kind::DoubleColon);
    if is_it && !is_name { input.advance() } else { input }
}

fn inline(input: Input) -> Step<PragmaKind> {
    let start = skip_phase(skip_word(input, &["CONLIKE"]));
    let synonym = preceded(special("pattern"), constructor);
    alt((synonym, variable)).map(PragmaKind::Inline).parse(start)
}

fn specialise(input: Input) -> Step<PragmaKind> {
    if input.peek() == Kind::Instance {
        return ty.map(PragmaKind::SpecialiseInstance).parse(input.advance());
    }
    separated_pair(variable, token(Kind::DoubleColon), commas(ty))
        .map(|(name, types)| PragmaKind::Specialise(name, types))
        .parse(skip_phase(skip_word(input, &["INLINE", "NOINLINE"])))
}

fn minimal(input: Input) -> Step<PragmaKind> {
    let (mut rest, mut methods) = (input, Vec::new());
    loop {
        rest = match (variable(rest), rest.peek()) {
            (Ok((next, method)), _) => {
                methods.push(method);
                next
            }
            (_, Kind::Comma | Kind::Bar | Kind::OpenParen | Kind::CloseParen) => rest.advance(),
            _ => return Ok((rest, PragmaKind::Minimal(methods))),
        };
    }
}

fn complete(input: Input) -> Step<PragmaKind> {
    let ty = after(Kind::DoubleColon, alt((special_constructor, type_constructor)));
    (commas(alt((constructor, special_constructor))), ty)
        .map(|(constructors, ty)| PragmaKind::Complete(constructors, ty))
        .parse(input)
}

/// Whatever is no name is a part of a message.
fn warning(open: Input) -> (Input, PragmaKind) {
    let end = open.at(open.token().link.max(open.position + 1));
    let inside = open.advance().indented(0).until(end).outline();
    let names = inside.filter_map(|it| alt((variable, constructor)).parse(it).ok());
    (end, PragmaKind::Warning(names.map(|(_, name)| name).collect()))
}

fn rules(input: Input) -> Step<PragmaKind> {
    let (mut rest, mut rules) = (input, Vec::new());
    while rest.after_semicolons().peek() == Kind::String {
        let (next, rule) = rule(rest.after_semicolons())?;
        rules.push(rule);
        rest = next;
    }
    Ok((rest, PragmaKind::Rules(rules)))
}

fn rule(input: Input) -> Step<RewriteRule> {
    let (mut rest, mut types, mut variables) = (skip_phase(input.advance()), None, Vec::new());
    let is_dot = |place: &Input| dot(*place).is_ok();
    if rest.is("forall") && rest.outline().find(is_dot).is_some_and(|it| it.advance().is("forall"))
    {
        (rest, types) =
            delimited(special("forall"), many(type_binder).map(Some), dot).parse(rest)?;
    }
    if rest.is("forall") {
        (rest, variables) = delimited(special("forall"), many(rule_variable), dot).parse(rest)?;
    }
    let (rest, (left, right)) =
        separated_pair(chain, token(Kind::Equals), expression).parse(rest)?;
    Ok((rest, RewriteRule { types, variables, left, right, span: input.span_to(rest) }))
}

fn dot(input: Input) -> Step<()> {
    match input.is(".") || input.peek() == Kind::FieldDot {
        true => Ok((input.advance(), ())),
        false => input.expected(Expected::Word(".")),
    }
}

fn rule_variable(input: Input) -> Step<(Name, Option<TypeExpr>)> {
    let annotated = separated_pair(binder(variable), token(Kind::DoubleColon), ty.map(Some));
    let plain = binder(variable).map(|name| (name, None));
    let (rest, (name, ty)) = alt((plain, parenthesised(annotated))).parse(input)?;
    if ty.is_some() {
        // Inside a rule, `forall` needs no extension.
        input.withdraw_need(Extension::ExplicitForAll, input.at(input.position + 3).span());
    }
    Ok((rest, (name, ty)))
}
