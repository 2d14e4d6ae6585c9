//! The grammar of the types that GHC prints.
//!
//! GHC brackets every operator that is an operand of another, so no fixity is needed. No two
//! alternatives read the same brackets, for nesting would double the work at each level.

use super::tree::{Binder, Bracket, Name, Type};
use crate::base::grow;
use crate::library::text::{is_name_character, is_symbol, literal_length, split_qualifier};
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while, take_while1};
use nom::character::complete::{char, digit1, satisfy};
use nom::combinator::{cut, not, opt, recognize, value, verify};
use nom::error::{Error, ErrorKind};
use nom::multi::{many0, many1, separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, separated_pair, terminated};
use nom::{IResult, Parser};

type Parsed<'a, T> = IResult<&'a str, T>;

/// Trees are dropped by plain recursion, and no real declaration comes near this.
const DEEPEST: usize = 2000;

/// The type that a text starts with, and the rest of the text.
pub fn leading_type(text: &str) -> Option<(Type<'_>, &str)> {
    let (rest, ty) = any_type(text, DEEPEST).ok()?;
    Some((ty, rest.trim_start()))
}

pub fn whole_type(text: &str) -> Option<Type<'_>> {
    let (rest, ty) = kinded(text, DEEPEST).ok()?;
    rest.trim().is_empty().then_some(ty)
}

fn failure<T>(input: &str) -> Parsed<'_, T> {
    Err(nom::Err::Error(Error::new(input, ErrorKind::Fail)))
}

fn token<'a>(text: &'static str) -> impl Fn(&'a str) -> Parsed<'a, &'a str> {
    move |input| tag(text)(input.trim_start())
}

/// Like [`token`], for what must not be the start of a longer operator.
fn symbol<'a>(text: &'static str) -> impl Fn(&'a str) -> Parsed<'a, &'a str> {
    move |input| terminated(token(text), not(satisfy(is_symbol))).parse(input)
}

fn word(input: &str) -> Parsed<'_, &str> {
    let first = satisfy(|it| it.is_alphabetic() || it == '_');
    recognize((first, take_while(is_name_character), take_while(|it| it == '#'))).parse(input)
}

fn variable(input: &str) -> Parsed<'_, &str> {
    let is_variable = |it: &str| !it.starts_with(char::is_uppercase) && it != "where";
    verify(word, is_variable).parse(input.trim_start())
}

/// A name, with its tick and its qualifier. `bare` reads the part after those.
fn name<'a>(input: &'a str, bare: fn(&'a str) -> Parsed<'a, &'a str>) -> Parsed<'a, Type<'a>> {
    let (input, tick) = opt(char('\'')).parse(input.trim_start())?;
    let (module, unqualified) = split_qualifier(input);
    let (rest, text) = bare(unqualified)?;
    Ok((rest, Type::Con(Name { module, text, is_promoted: tick.is_some() })))
}

fn constructor(input: &str) -> Parsed<'_, Type<'_>> {
    let bare = |input| verify(word, |it: &str| it.starts_with(char::is_uppercase)).parse(input);
    name(input, bare)
}

fn operator(input: &str) -> Parsed<'_, Type<'_>> {
    name(input, |input| take_while1(is_symbol)(input))
}

fn infix(input: &str) -> Parsed<'_, Type<'_>> {
    let reserved = ["->", "=>", "::", "=", "|", "|>", "⊸"];
    let (rest, found) =
        alt((operator, delimited(token("`"), constructor, char('`')))).parse(input)?;
    match found {
        Type::Con(Name { module: None, text, .. })
            if reserved.contains(&text) || !rest.starts_with(' ') =>
        {
            failure(input)
        }
        _ => Ok((rest, found)),
    }
}

fn any_type(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let Some(depth) = depth.checked_sub(1) else {
        return Err(nom::Err::Failure(Error::new(input, ErrorKind::TooLarge)));
    };
    grow(|| {
        alt((|it| forall(it, depth), |it| implicit(it, depth), |it| arrows(it, depth))).parse(input)
    })
}

fn forall(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let end = alt((token("."), token("->")));
    let parts = (many1(|it| binder(it, depth)), end, |it| any_type(it, depth));
    let (input, (binders, end, body)) = preceded(token("forall "), cut(parts)).parse(input)?;
    let quantified = if end == "." { Type::Forall } else { Type::Required };
    Ok((input, quantified(binders, Box::new(body))))
}

fn binder(input: &str, depth: usize) -> Parsed<'_, Binder<'_>> {
    let inside = || (variable, opt(preceded(token("::"), |it| any_type(it, depth))));
    let made = |is_inferred| move |(name, kind)| Binder { name, kind, is_inferred };
    alt((
        variable.map(|name| (name, None)).map(made(false)),
        delimited(token("("), inside(), token(")")).map(made(false)),
        delimited(token("{"), inside(), token("}")).map(made(true)),
    ))
    .parse(input)
}

fn implicit(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let (input, name) = delimited(token("?"), word, token("::")).parse(input)?;
    any_type(input, depth).map(|(rest, ty)| (rest, Type::Implicit(name, Box::new(ty))))
}

/// Multiplicities are read and dropped.
fn arrows(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let (input, left) = application(input, depth)?;
    let (input, operation) = opt((infix, |it| operands(it, depth))).parse(input)?;
    let left = match operation {
        Some((operator, right)) => operator.applied(vec![left, right]),
        None => left,
    };
    let linear = preceded((token("%"), not(char(' ')), |it| atom(it, depth)), symbol("->"));
    let (input, arrow) =
        opt(alt((symbol("->"), symbol("=>"), symbol("⊸"), linear))).parse(input)?;
    let Some(arrow) = arrow else { return Ok((input, left)) };
    let (input, right) = any_type(input, depth)?;
    let joined = if arrow == "=>" { Type::Qualified } else { Type::Function };
    Ok((input, joined(Box::new([left, right]))))
}

/// Only promoted lists that end in a variable are chains: `a : b : rest`.
fn operands(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let (input, left) = application(input, depth)?;
    let Some(depth) = depth.checked_sub(1) else { return failure(input) };
    Ok(match grow(|| opt((infix, |it| operands(it, depth))).parse(input))? {
        (rest, Some((operator, right))) => (rest, operator.applied(vec![left, right])),
        (rest, None) => (rest, left),
    })
}

fn application(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let (input, head) = field(input, depth)?;
    let inferred = preceded(token("@{"), cut(terminated(|it| kinded(it, depth), token("}"))));
    let specified = preceded((token("@"), not(char(' '))), |it| atom(it, depth));
    let kind = alt((inferred, specified)).map(|kind| Type::KindArgument(Box::new(kind)));
    let argument = alt((kind, |it| field(it, depth)));
    many0(argument).parse(input).map(|(rest, arguments)| (rest, head.applied(arguments)))
}

/// An atom, or a constructor's field with its strictness and its unpacking.
fn field(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let coerced = (token("! {-# UNPACK #-}"), alt((preceded(char('('), closed), word)));
    let bang = (token("!"), not(char(' ')));
    let mark = alt((value((), coerced), value((), token("{-# UNPACK #-}")), value((), bang)));
    let (input, strict) = opt(mark).parse(input)?;
    let (input, ty) = atom(input, depth)?;
    Ok((input, if strict.is_some() { Type::Strict(Box::new(ty)) } else { ty }))
}

/// Passes over a coercion, and the bracket that closes it.
fn closed(input: &str) -> Parsed<'_, &str> {
    let mut open = 1;
    let closes = |it: char| {
        open += i64::from(it == '(') - i64::from(it == ')');
        open == 0
    };
    input.find(closes).map_or(failure(input), |end| Ok((&input[end + 1..], &input[..end])))
}

fn atom(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let input = input.trim_start();
    if let Some(length) = literal_length(input) {
        return Ok((&input[length..], Type::Literal(&input[..length])));
    }
    alt((
        variable.map(Type::Var),
        constructor,
        digit1.map(Type::Literal),
        value(Type::Star, symbol("*")),
        value(Type::CustomError, token("(TypeError ...)")),
        prefix_constructor,
        |it| bracketed(it, depth),
        |it| record(it, depth),
    ))
    .parse(input)
}

/// `(->)`, `(,)`, `[]`, `(M.+)` and the like.
fn prefix_constructor(input: &str) -> Parsed<'_, Type<'_>> {
    let (input, tick) = opt(char('\'')).parse(input)?;
    let marks = || take_while1(|it| it == ',' || it == '|');
    let syntax = alt((
        tag("[]"),
        recognize((char('('), take_while(|it| it == ','), char(')'))),
        recognize((tag("(#"), marks(), tag("#)"))),
        recognize((tag("(%"), take_while(|it| it == ','), tag("%)"))),
    ));
    let syntax = syntax.map(|text| Type::Con(Name { module: None, text, is_promoted: false }));
    let star = value(Type::Star, tag("(*)"));
    let (rest, mut found) =
        alt((syntax, star, delimited(char('('), operator, char(')')))).parse(input)?;
    if let Type::Con(name) = &mut found {
        name.is_promoted |= tick.is_some();
    }
    Ok((rest, found))
}

fn kinded(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let (input, ty) = any_type(input, depth)?;
    Ok(match opt(preceded(symbol("::"), |it| any_type(it, depth))).parse(input)? {
        (rest, Some(kind)) => (rest, Type::Kinded(Box::new([ty, kind]))),
        (rest, None) => (rest, ty),
    })
}

fn bracketed(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let openers = (tag("(# "), tag("("), tag("'("), tag("["), tag("'["));
    let (input, opener) = alt(openers).parse(input)?;
    let part = |it| kinded(it, depth);
    let (input, mut parts) = separated_list0(token(","), part).parse(input)?;
    let (input, alternatives) = many0(preceded(symbol("|"), part)).parse(input)?;
    let is_sum = !alternatives.is_empty();
    parts.extend(alternatives);
    let (bracket, closer) = match opener {
        "(# " if is_sum => (Bracket::UnboxedSum, "#)"),
        "(# " => (Bracket::UnboxedTuple, "#)"),
        "(" => (Bracket::Tuple, ")"),
        "'(" => (Bracket::PromotedTuple, ")"),
        "[" if parts.len() < 2 => (Bracket::List, "]"),
        _ => (Bracket::PromotedList, "]"),
    };
    let (rest, _) = alt((token(closer), preceded(symbol("|>"), closed))).parse(input)?;
    let is_plain = bracket == Bracket::Tuple && parts.len() == 1;
    Ok((rest, if is_plain { parts.remove(0) } else { Type::Bracketed(bracket, parts) }))
}

fn record(input: &str, depth: usize) -> Parsed<'_, Type<'_>> {
    let label = alt((variable, delimited(token("("), take_while1(is_symbol), char(')'))));
    let fields =
        separated_list1(token(","), separated_pair(label, token("::"), |it| any_type(it, depth)));
    delimited(char('{'), fields, token("}")).map(Type::Record).parse(input)
}
