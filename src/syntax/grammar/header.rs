//! A module's header and imports (Report 5).

use super::Input;
use super::combinator::{
    Rule, Step, closing, committed, expecting, maybe, nested, special, token, tupled,
};
use super::name::{builtin, constructor, module_name, type_constructor, variable};
use super::pragma::skip_pragma;
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{Export, Import, Item, Members, Name, Word};
use crate::syntax::error::{Expected, Fault, Malformed};
use crate::syntax::lexer::literal::characters;
use crate::syntax::token::Kind;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::separated_list0;
use nom::sequence::{delimited, preceded, terminated};

pub fn header(input: Input) -> Step<(Word, Option<Vec<Export>>)> {
    let (rest, name) = preceded(token(Kind::Module), module_name).parse(input)?;
    terminated(maybe(entries(export)), token(Kind::Where))
        .map(|exports| (name, exports))
        .parse(skip_pragma(rest))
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
    alt((module.map(Export::Module), item.map(Export::Item))).parse(skip_pragma(input))
}

fn item(input: Input) -> Step<Item> {
    if input.peek() == Kind::Type {
        return (namespaced, members).map(|(name, it)| Item::Type(name, it)).parse(input);
    }
    if input.is("pattern")
        && let Ok((rest, name)) = constructor(input.advance())
    {
        input.need(Extension::PatternSynonyms, input.span());
        return Ok((rest, Item::Value(name)));
    }
    let ty = (constructor, cut(members)).map(|(name, members)| Item::Type(name, members));
    let value = |input| match variable(input)? {
        // An operator with members can only be a type.
        (rest, name) if name.text.is_operator() && rest.peek() == Kind::OpenParen => {
            members.map(|members| Item::Type(name, members)).parse(rest)
        }
        (rest, name) => Ok((rest, Item::Value(name))),
    };
    expecting(Expected::ListedName, alt((value, ty))).parse(input)
}

/// `type (+)`
fn namespaced(input: Input) -> Step<Name> {
    input.need(Extension::ExplicitNamespaces, input.span());
    let open = input.advance();
    if open.peek() == Kind::OpenParen && open.advance().text() == "~" {
        let (rest, _) = token(Kind::CloseParen)(open.advance().advance())?;
        return Ok((rest, builtin("~", open.advance().span())));
    }
    cut(type_constructor).parse(open)
}

fn members(input: Input) -> Step<Members> {
    if input.peek() != Kind::OpenParen {
        return Ok((input, Members::None));
    }
    let (rest, listed) = tupled(member).parse(input)?;
    let names: Vec<Name> = listed.iter().flatten().copied().collect();
    let members = match (names.len() < listed.len(), names.is_empty()) {
        (false, _) => Members::Listed(names),
        (true, true) => Members::All,
        (true, false) => {
            input.need(Extension::PatternSynonyms, input.span_to(rest));
            Members::AllAnd(names)
        }
    };
    Ok((rest, members))
}

/// `None` for `..`.
fn member(input: Input) -> Step<Option<Name>> {
    match input.peek() {
        Kind::DotDot => Ok((input.advance(), None)),
        Kind::Type => namespaced.map(Some).parse(input),
        _ => expecting(Expected::ListedName, alt((variable, constructor))).map(Some).parse(input),
    }
}

pub fn import(input: Input) -> Step<Import> {
    let qualified = || opt(special("qualified"));
    let alias = maybe(preceded(special("as"), module_name));
    let (rest, (source, _, before, package)) =
        (opt(token(Kind::SourcePragma)), opt(special("safe")), qualified(), opt(package))
            .parse(input.advance())?;
    let (rest, (module, after, alias, hiding)) =
        (module_name, qualified(), alias, opt(special("hiding"))).parse(rest)?;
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
            package,
            is_source: source.is_some(),
            qualified,
            alias,
            hiding,
            items,
            span: input.span_to(rest),
        },
    ))
}

fn package(input: Input) -> Step<Symbol> {
    let (rest, span) = token(Kind::String)(input)?;
    input.need(Extension::PackageImports, span);
    Ok((rest, Symbol::new(&characters(input.text()))))
}

fn imported_item(input: Input) -> Step<Item> {
    let (rest, mut item) = item(input)?;
    if matches!(item, Item::Type(_, Members::AllAnd(_))) {
        input.report(Fault::Malformed(Malformed::BundleInImport), input.span_to(rest));
    }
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
