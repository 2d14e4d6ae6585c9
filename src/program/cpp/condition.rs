//! The integer expressions of `#if`, once their macros have been replaced.

use super::CppFault;
use super::macros::name;
use crate::base::{Limit, grow};
use nom::branch::alt;
use nom::bytes::complete::{tag, tag_no_case, take_while};
use nom::character::complete::{anychar, char, digit1, hex_digit1, oct_digit0, one_of};
use nom::combinator::opt;
use nom::error::{ErrorKind, ParseError};
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Parser};

/// From the loosest to the tightest.
const OPERATORS: [&[&str]; 10] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<=", ">=", "<", ">"],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];

/// `None` after a division by zero, which is no fault in an operand that is not needed.
type Value = Option<i64>;
type Parsed<'a, T> = IResult<&'a str, T, CppFault>;

impl ParseError<&str> for CppFault {
    fn from_error_kind(_: &str, _: ErrorKind) -> Self {
        CppFault::Expected("a condition made of whole numbers, macros and C's operators")
    }

    fn append(_: &str, _: ErrorKind, other: Self) -> Self {
        other
    }
}

pub fn holds(text: &str, deepest: usize) -> Result<bool, CppFault> {
    match (Nesting { depth: 0, deepest }).choice(text) {
        Ok((rest, value)) if rest.trim().is_empty() => {
            Ok(value.ok_or(CppFault::DivisionByZero)? != 0)
        }
        Err(nom::Err::Error(fault) | nom::Err::Failure(fault)) => Err(fault),
        _ => Err(CppFault::Expected("an operator or the end of the condition")),
    }
}

fn symbol<'a>(symbol: char) -> impl Parser<&'a str, Output = char, Error = CppFault> {
    preceded(take_while(char::is_whitespace), char(symbol))
}

#[derive(Clone, Copy)]
struct Nesting {
    depth: usize,
    deepest: usize,
}

impl Nesting {
    fn inside<'a>(self, parse: impl FnOnce(Nesting) -> Parsed<'a, Value>) -> Parsed<'a, Value> {
        if self.depth >= self.deepest {
            return Err(nom::Err::Failure(CppFault::Exceeded(Limit::Nesting, self.deepest)));
        }
        grow(|| parse(Nesting { depth: self.depth + 1, ..self }))
    }

    fn choice(self, text: &str) -> Parsed<'_, Value> {
        let (text, test) = self.operation(text, 0)?;
        let Ok((text, _)) = symbol('?').parse(text) else { return Ok((text, test)) };
        let branch = |text| self.inside(|it| it.choice(text));
        let (text, (yes, _, no)) = (branch, symbol(':'), branch).parse(text)?;
        Ok((text, test.and_then(|test| if test != 0 { yes } else { no })))
    }

    fn operation(self, text: &str, loosest: usize) -> Parsed<'_, Value> {
        let (mut text, mut left) = self.operand(text.trim_start())?;
        while let Some((level, operator)) = operator(text.trim_start()).filter(|it| it.0 >= loosest)
        {
            let right;
            (text, right) = self.operation(&text.trim_start()[operator.len()..], level + 1)?;
            left = left.and_then(|left| apply(left, operator, right));
        }
        Ok((text, left))
    }

    fn operand(self, text: &str) -> Parsed<'_, Value> {
        if let (text, Some(sign)) = opt(one_of::<_, _, CppFault>("!~-+")).parse(text)? {
            let (text, value) = self.inside(|it| it.operand(text.trim_start()))?;
            let signed = |value: i64| match sign {
                '!' => i64::from(value == 0),
                '~' => !value,
                '-' => value.wrapping_neg(),
                _ => value,
            };
            return Ok((text, value.map(signed)));
        }
        if let Ok((text, name)) = name(text) {
            let is_applied = text.trim_start().starts_with('(');
            let undefined = || nom::Err::Failure(CppFault::Undefined(name.to_owned()));
            return if is_applied { Err(undefined()) } else { Ok((text, Some(0))) };
        }
        let bracketed = delimited(char('('), |text| self.inside(|it| it.choice(text)), symbol(')'));
        let character = delimited(char('\''), anychar, char('\'')).map(|it| Some(it as i64));
        alt((bracketed, character, number.map(Some))).parse(text)
    }
}

fn number(text: &str) -> Parsed<'_, i64> {
    let in_base = |base: u32| {
        move |digits: &str| {
            let digits = digits.chars().filter_map(|digit| digit.to_digit(base));
            digits
                .fold(0_i64, |sum, digit| sum.wrapping_mul(base.into()).wrapping_add(digit.into()))
        }
    };
    let digits = alt((
        preceded(tag_no_case("0x"), hex_digit1).map(in_base(16)),
        preceded(tag("0"), oct_digit0).map(in_base(8)),
        digit1.map(in_base(10)),
    ));
    terminated(digits, take_while(|it| "uUlL".contains(it))).parse(text)
}

/// The longest operator at the start of `text`, with its place in [`OPERATORS`].
fn operator(text: &str) -> Option<(usize, &'static str)> {
    let levels = OPERATORS.iter().enumerate();
    let all = levels.flat_map(|(level, names)| names.iter().map(move |name| (level, *name)));
    all.filter(|(_, name)| text.starts_with(name)).max_by_key(|(_, name)| name.len())
}

fn apply(left: i64, operator: &str, right: Value) -> Value {
    Some(match operator {
        "||" => i64::from(left != 0 || right? != 0),
        "&&" => i64::from(left != 0 && right? != 0),
        "|" => left | right?,
        "^" => left ^ right?,
        "&" => left & right?,
        "==" => i64::from(left == right?),
        "!=" => i64::from(left != right?),
        "<=" => i64::from(left <= right?),
        ">=" => i64::from(left >= right?),
        "<" => i64::from(left < right?),
        ">" => i64::from(left > right?),
        "<<" => left.wrapping_shl(right? as u32),
        ">>" => left.wrapping_shr(right? as u32),
        "+" => left.wrapping_add(right?),
        "-" => left.wrapping_sub(right?),
        "*" => left.wrapping_mul(right?),
        "/" => left.checked_div(right?)?,
        _ => left.checked_rem(right?)?,
    })
}
