//! A module's header and imports (Report 5).

use super::Input;
use super::combinator::{
    Rule, Step, closing, committed, expecting, maybe, nested, parenthesised, special, token, tupled,
};
use super::name::{constructor, module_name, variable};
use crate::base::Extension;
use crate::syntax::ast::{Export, Import, Item, Members, Name, Word};
use crate::syntax::error::{Expected, Fault};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::separated_list0;
use nom::sequence::{delimited, preceded};

pub fn header(input: Input) -> Step<(Word, Option<Vec<Export>>)> {
    let exports = maybe(entries(export));
    delimited(token(Kind::Module), (module_name, exports), token(Kind::Where)).parse(input)
}

/// An import or export list, which may end in a comma.
fn entries<'a, T>(entry: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    let entries = separated_list0(token(Kind::Comma), committed(entry));
    let end = |input: Input<'a>| match input.peek() {
        Kind::Comma => {
            expecting(Expected::ListedName, token(Kind::CloseParen)).parse(input.advance())
        }
        _ => closing(Kind::CloseParen).parse(input),
    };
    nested(delimited(token(Kind::OpenParen), entries, end))
}

fn export(input: Input) -> Step<Export> {
    let module = preceded(token(Kind::Module), cut(module_name));
    alt((module.map(Export::Module), item.map(Export::Item))).parse(input)
}

fn item(input: Input) -> Step<Item> {
    if input.peek() == Kind::Type {
        input.need(Extension::TypeOperators, input.span());
        return (listed_name, members)
            .map(|(name, it)| Item::Type(name, it))
            .parse(input.advance());
    }
    let ty = (constructor, cut(members)).map(|(name, members)| Item::Type(name, members));
    expecting(Expected::ListedName, alt((variable.map(Item::Value), ty))).parse(input)
}

fn listed_name(input: Input) -> Step<Name> {
    expecting(Expected::ListedName, alt((variable, constructor))).parse(input)
}

fn members(input: Input) -> Step<Members> {
    match (input.peek(), input.advance().peek()) {
        (Kind::OpenParen, Kind::DotDot) => {
            parenthesised(token(Kind::DotDot)).map(|_| Members::All).parse(input)
        }
        (Kind::OpenParen, _) => tupled(listed_name).map(Members::Listed).parse(input),
        _ => Ok((input, Members::None)),
    }
}

pub fn import(input: Input) -> Step<Import> {
    let qualified = || opt(special("qualified"));
    let alias = maybe(preceded(special("as"), module_name));
    let (rest, (before, module, after, alias, hiding)) =
        (qualified(), module_name, qualified(), alias, opt(special("hiding")))
            .parse(input.advance())?;
    match (before, after) {
        (Some(_), Some(again)) => input.report(Fault::QualifiedTwice, again),
        (None, Some(after)) => input.need(Extension::ImportQualifiedPost, after),
        _ => {}
    }
    let (rest, items) = match hiding {
        Some(_) => entries(imported_item).map(Some).parse(rest)?,
        None => maybe(entries(imported_item)).parse(rest)?,
    };
    let (qualified, hiding) = (before.or(after).is_some(), hiding.is_some());
    Ok((
        rest,
        Import {
            module,
            package: None,
            is_source: false,
            qualified,
            alias,
            hiding,
            items,
            span: input.span_to(rest),
        },
    ))
}

fn imported_item(input: Input) -> Step<Item> {
    let (rest, mut item) = item(input)?;
    let (Item::Value(name) | Item::Type(name, _)) = &mut item;
    if name.qualifier.take().is_some() {
        input.report(Fault::QualifiedImportItem, name.span);
    }
    Ok((rest, item))
}

/// What an import that did not parse was meant to bring in, or more, so that the uses of its
/// names are no errors.
pub fn salvaged_import(input: Input) -> Option<Import> {
    let mut names = input.outline().filter_map(|place| module_name(place).ok());
    let (rest, module) = names.next()?;
    let alias = preceded(special("as"), module_name).parse(rest).ok().map(|(_, alias)| alias);
    let (qualified, span) = (input.advance().is("qualified"), input.span_to(rest));
    Some(Import {
        module,
        package: None,
        is_source: false,
        qualified,
        alias,
        hiding: false,
        items: None,
        span,
    })
}
