//! Tests joined by `&&`, `||` and `!`. Version ranges and conditions are both such formulas.

use crate::base::grow;
use crate::library::Version;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::character::complete::{alphanumeric1, char, u32};
use nom::combinator::{cut, opt, value};
use nom::error::{Error, ErrorKind};
use nom::multi::{many0_count, separated_list1};
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};
use std::cmp::Ordering;

#[derive(Clone, Debug)]
pub enum Formula<T> {
    Test(T),
    Not(Box<Formula<T>>),
    All(Vec<Formula<T>>),
    Any(Vec<Formula<T>>),
}

impl<T> Formula<T> {
    pub fn always() -> Self {
        Formula::All(Vec::new())
    }

    pub fn never() -> Self {
        Formula::Any(Vec::new())
    }

    pub fn holds(&self, test: &impl Fn(&T) -> bool) -> bool {
        grow(|| match self {
            Formula::Test(only) => test(only),
            Formula::Not(inner) => !inner.holds(test),
            Formula::All(parts) => parts.iter().all(|part| part.holds(test)),
            Formula::Any(parts) => parts.iter().any(|part| part.holds(test)),
        })
    }

    pub fn tests(&self) -> Vec<&T> {
        grow(|| match self {
            Formula::Test(only) => vec![only],
            Formula::Not(inner) => inner.tests(),
            Formula::All(parts) | Formula::Any(parts) => {
                parts.iter().flat_map(Self::tests).collect()
            }
        })
    }
}

pub fn blanks(text: &str) -> IResult<&str, &str> {
    take_while(char::is_whitespace).parse(text)
}

pub fn symbol<'a>(
    word: &'static str,
) -> impl Parser<&'a str, Output = &'a str, Error = Error<&'a str>> {
    preceded(blanks, tag(word))
}

/// Reads one test, given how many more brackets may be opened.
type Test<T> = fn(&str, usize) -> IResult<&str, Formula<T>>;

/// With `room` used up, the failure has the kind `TooLarge`.
pub fn formula<T>(text: &str, room: usize, test: Test<T>) -> IResult<&str, Formula<T>> {
    let Some(room) = room.checked_sub(1) else {
        return Err(nom::Err::Failure(Error::new(text, ErrorKind::TooLarge)));
    };
    let joined = |join: fn(Vec<Formula<T>>) -> Formula<T>| {
        move |mut parts: Vec<_>| if parts.len() == 1 { parts.remove(0) } else { join(parts) }
    };
    let inner = cut(|text| grow(|| formula(text, room, test)));
    let bracketed = delimited(symbol("("), inner, cut(symbol(")")));
    let operand = alt((bracketed, preceded(blanks, |text| test(text, room))));
    let signed = (many0_count(symbol("!")), operand).map(|(signs, operand)| match signs % 2 {
        0 => operand,
        _ => Formula::Not(Box::new(operand)),
    });
    let all = separated_list1(symbol("&&"), signed).map(joined(Formula::All));
    separated_list1(symbol("||"), all).map(joined(Formula::Any)).parse(text)
}

/// How a version may compare with this one.
#[derive(Clone, Debug)]
pub struct Bound(&'static [Ordering], Version);

pub type Range = Formula<Bound>;

impl Range {
    pub fn admits(&self, version: &Version) -> bool {
        self.holds(&|Bound(orders, bound)| orders.contains(&version.0.cmp(&bound.0)))
    }

    /// From `start` up to the next version that differs in its first `fixed` parts.
    fn within(start: Version, fixed: usize) -> Range {
        let mut end = start.0.clone();
        end.resize(fixed, 0);
        end.iter_mut().rev().take(1).for_each(|last| *last = last.saturating_add(1));
        let from = Bound(&[Ordering::Equal, Ordering::Greater], start);
        Formula::All([from, Bound(&[Ordering::Less], Version(end))].map(Formula::Test).into())
    }
}

/// Old files have tags, as in `1.0-beta`, which count for nothing.
pub fn version(text: &str) -> IResult<&str, Version> {
    let tags = many0_count((char('-'), alphanumeric1));
    delimited(blanks, separated_list1(char('.'), u32), tags).map(Version).parse(text)
}

pub fn range(text: &str, room: usize) -> IResult<&str, Range> {
    formula(text, room, |text, _| bound(text))
}

fn bound(text: &str) -> IResult<&str, Range> {
    use Ordering::{Equal, Greater, Less};
    let exact = |(version, wildcard): (Version, Option<_>)| match (wildcard, version.0.len()) {
        (Some(_), fixed) => Range::within(version, fixed),
        (None, _) => Formula::Test(Bound(&[Equal], version)),
    };
    let orders = alt((
        value(&[Greater, Equal][..], tag(">=")),
        value(&[Less, Equal][..], tag("<=")),
        value(&[Greater][..], tag(">")),
        value(&[Less][..], tag("<")),
    ));
    alt((
        value(Range::always(), tag("-any")),
        value(Range::never(), tag("-none")),
        preceded(
            tag("^>="),
            cut(one_or_set(|it| version.map(|it| Range::within(it, 2)).parse(it))),
        ),
        preceded(tag("=="), cut(one_or_set(|it| (version, opt(tag(".*"))).map(exact).parse(it)))),
        (orders, cut(version)).map(|(orders, version)| Formula::Test(Bound(orders, version))),
    ))
    .parse(text)
}

fn one_or_set<'a>(
    one: impl Fn(&'a str) -> IResult<&'a str, Range> + Copy,
) -> impl Parser<&'a str, Output = Range, Error = Error<&'a str>> {
    let set = delimited(symbol("{"), separated_list1(symbol(","), one), symbol("}"));
    alt((set.map(Formula::Any), one))
}
