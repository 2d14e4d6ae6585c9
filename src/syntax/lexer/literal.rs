//! Numbers, characters and strings (Report 2.5 and 2.6). Only those in types need their values.

use super::Lexer;
use super::characters::{continues_name, run, straightened};
use crate::base::{Extension, Span};
use crate::syntax::error::{Fault, SyntaxError};
use crate::syntax::token::Kind;
use nom::branch::alt;
use nom::bytes::complete::{take_while, take_while1};
use nom::character::complete::{char, one_of, satisfy};
use nom::combinator::{opt, recognize};
use nom::sequence::preceded;
use nom::{IResult, Parser};

type Lexed<'a, T> = IResult<&'a str, T, ()>;

/// `SOH` comes before `SO`, so that the longer one wins.
const CONTROL_NAMES: [&str; 34] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR",
    "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC",
    "FS", "GS", "RS", "US", "SP", "DEL",
];

fn plain_digits<'a>(radix: u32) -> impl Parser<&'a str, Output = &'a str, Error = ()> {
    take_while1(move |digit: char| digit.is_digit(radix))
}

fn underscores(text: &str) -> Lexed<'_, &str> {
    take_while(|character| character == '_')(text)
}

fn digits<'a>(radix: u32) -> impl Parser<&'a str, Output = &'a str, Error = ()> {
    move |text: &'a str| {
        let length = run(text, |digit| digit.is_digit(radix) || digit == '_');
        let (digits, rest) = text.split_at(text[..length].trim_end_matches('_').len());
        if digits.is_empty() || digits.starts_with('_') {
            Err(nom::Err::Error(()))
        } else {
            Ok((rest, digits))
        }
    }
}

/// An integer's radix and digits.
fn integer(text: &str) -> Lexed<'_, (u32, &str)> {
    let radix = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => Some(16),
        [b'0', b'o' | b'O', ..] => Some(8),
        [b'0', b'b' | b'B', ..] => Some(2),
        _ => None,
    };
    let in_radix = |radix, text| digits(radix).map(|digits| (radix, digits)).parse(text);
    let prefixed =
        radix.and_then(|radix| in_radix(radix, text.get(2..)?.trim_start_matches('_')).ok());
    prefixed.map_or_else(|| in_radix(10, text), Ok)
}

/// The value of an integer literal, if it is small.
pub fn small_integer(text: &str) -> Option<u8> {
    let (_, (radix, digits)) = integer(text).ok()?;
    u8::from_str_radix(digits, radix).ok()
}

/// What follows the whole part of a fractional literal.
fn fraction(text: &str) -> Lexed<'_, &str> {
    let exponent = || (underscores, one_of("eE"), opt(one_of("+-")), digits(10));
    alt((recognize((char('.'), digits(10), opt(exponent()))), recognize(exponent()))).parse(text)
}

/// What follows the whole part of a hexadecimal fractional literal.
fn hex_fraction(text: &str) -> Lexed<'_, &str> {
    let exponent = || (underscores, one_of("pP"), opt(one_of("+-")), digits(10));
    alt((recognize((char('.'), digits(16), opt(exponent()))), recognize(exponent()))).parse(text)
}

/// Whether a decimal fractional literal is a whole number, as `1.5e3` is.
pub fn is_whole(text: &str) -> bool {
    let text = text.replace('_', "");
    let text = text.trim_start_matches('-');
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let significant = [whole, fraction].concat().trim_end_matches('0').len() as i64;
    // GHC does not work out a number with a huge exponent.
    let exponent = exponent.parse::<i64>().ok().filter(|it| (-100..=100).contains(it));
    !text.contains(['x', 'X'])
        && exponent.is_some_and(|it| significant == 0 || significant <= whole.len() as i64 + it)
}

/// The decimal digits of an integer literal.
pub fn decimal_digits(text: &str) -> Option<String> {
    let (_, (radix, digits)) = integer(text).ok()?;
    let digits = digits.replace('_', "");
    match (radix, digits.trim_start_matches('0')) {
        (_, "") => Some("0".into()),
        (10, digits) => Some(digits.into()),
        _ => Some(num_bigint::BigUint::parse_bytes(digits.as_bytes(), radix)?.to_string()),
    }
}

/// The characters of a string or character literal.
pub fn characters(literal: &str) -> String {
    let mut rest = literal.get(1..literal.len().saturating_sub(1)).unwrap_or_default();
    let mut read = String::new();
    while let Some((plain, escaped)) = rest.split_once('\\') {
        read.push_str(plain);
        let meaning = alt((empty_escape.map(|_| None), escape)).parse(escaped);
        let (after, code) = meaning.unwrap_or((escaped, None));
        read.extend(code.map(|code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)));
        rest = after;
    }
    read + rest
}

/// What follows a backslash. The answer is the character's code, if there is such a character.
fn escape(text: &str) -> Lexed<'_, Option<u32>> {
    let named = |(name, code)| Some((text.strip_prefix(name)?, Some(code)));
    if let Some(found) = CONTROL_NAMES.into_iter().zip((0..=32).chain([127])).find_map(named) {
        return Ok(found);
    }
    let code = |radix| {
        plain_digits(radix).map(move |digits| {
            u32::from_str_radix(digits, radix).ok().filter(|code| *code <= char::MAX as u32)
        })
    };
    let control = satisfy(|control| ('@'..='_').contains(&control));
    alt((
        one_of("abtnvfr").map(|letter| Some(7 + "abtnvfr".find(letter)? as u32)),
        one_of("\\\"'").map(|itself| Some(itself as u32)),
        preceded(char('^'), control).map(|control| Some(control as u32 - '@' as u32)),
        code(10),
        preceded(char('o'), code(8)),
        preceded(char('x'), code(16)),
    ))
    .parse(text)
}

/// `\&`, or a gap: what may follow a backslash in a string, and stands for no character.
fn empty_escape(text: &str) -> Lexed<'_, char> {
    alt((char('&'), preceded(take_while1(char::is_whitespace), char('\\')))).parse(text)
}

impl Lexer<'_> {
    pub(super) fn number(&mut self) -> Kind {
        let (start, text) = (self.offset, self.rest());
        let (rest, (radix, digits)) = integer(text).unwrap_or(("", (10, text)));
        let (rest, kind) = match fraction(rest) {
            Ok((rest, _)) if radix == 10 => (rest, Kind::Fractional),
            _ if radix == 16
                && let Ok((rest, _)) = hex_fraction(rest)
                && self.reads(Extension::HexFloatLiterals, text.len() - rest.len()) =>
            {
                (rest, Kind::Fractional)
            }
            _ => (rest, Kind::Integer),
        };
        if radix == 2 && !self.language.has(Extension::BinaryLiterals) && self.is_named(digits) {
            self.offset += 1;
            return Kind::Integer;
        }
        self.skip_to(rest);
        if radix == 2 {
            self.need(Extension::BinaryLiterals, start);
        }
        if self.since(start).bytes().any(|byte| byte == b'_') {
            self.need(Extension::NumericUnderscores, start);
        }
        kind
    }

    /// Whether the text has a variable `b101`, which makes `0b101` two tokens in Haskell 98.
    fn is_named(&self, digits: &str) -> bool {
        let words = || self.text.split(|character| !continues_name(character));
        let names = || words().filter_map(|word| word.strip_prefix('b')).collect();
        self.binary_names.get_or_init(names).contains(digits)
    }

    pub(super) fn string(&mut self) -> Kind {
        let (start, reported) = (self.offset, self.output.findings.errors.len());
        let mut has_open_gap = false;
        self.offset += 1;
        loop {
            self.offset += run(self.rest(), |c| !matches!(c, '"' | '\\') && !c.is_control());
            match self.rest().chars().next() {
                Some('"') => break,
                None | Some('\n' | '\r') if has_open_gap => return Kind::Invalid,
                None | Some('\n' | '\r') => {
                    self.output.findings.errors.truncate(reported);
                    return self.unclosed_string(start);
                }
                Some(_) => match preceded(char('\\'), empty_escape).parse(self.rest()) {
                    Ok((rest, _)) => self.skip_to(rest),
                    Err(_) if self.skip_open_gap() => has_open_gap = true,
                    Err(_) => self.quoted_character(),
                },
            }
            self.output.findings.errors.truncate(reported + 1);
        }
        self.offset += 1;
        Kind::String
    }

    /// Reports a backslash that ends a line, if the string goes on below without one.
    fn skip_open_gap(&mut self) -> bool {
        let Some(after) = self.rest().strip_prefix('\\') else { return false };
        let (gap, rest) = after.split_at(run(after, char::is_whitespace));
        let Some(next) = rest.chars().next().filter(|_| gap.contains(['\n', '\r'])) else {
            return false;
        };
        let opening = Span::new(self.offset as u32, self.offset as u32 + 1);
        self.skip_to(rest);
        let span = Span::new(self.offset as u32, (self.offset + next.len_utf8()) as u32);
        self.output
            .findings
            .errors
            .push(SyntaxError { fault: Fault::UnclosedGap { opening }, span });
        true
    }

    fn unclosed_string(&mut self, start: usize) -> Kind {
        let mut characters = self.since(start).char_indices();
        match characters.rfind(|(_, character)| straightened(*character) == Some('"')) {
            Some((index, quote)) => {
                let (end, length) = (start + index + quote.len_utf8(), quote.len_utf8());
                self.offset = end;
                let quotes = vec![(self.span_from(end - length), '"')];
                self.report(Fault::CurlyQuotes(quotes), end - length);
                Kind::String
            }
            None if self.closes_broken_string(start) => Kind::Invalid,
            None => {
                self.report(Fault::UnclosedString, start);
                Kind::Invalid
            }
        }
    }

    /// Whether the quote at `start` was meant to close a string from the line before.
    fn closes_broken_string(&self, start: usize) -> bool {
        let broken =
            self.output.findings.errors.last().filter(|last| last.fault == Fault::UnclosedString);
        let between = broken.and_then(|broken| self.text.get(broken.span.end as usize..start));
        between.is_some_and(|text| !text.trim_start().contains(['\n', '\r', '=']))
    }

    /// Reads one character or escape between quotes.
    fn quoted_character(&mut self) {
        let start = self.offset;
        match self.next_character() {
            Some('\\') => match escape(self.rest()) {
                Ok((rest, code)) => {
                    self.skip_to(rest);
                    if code.is_none() {
                        self.report(Fault::EscapeOutOfRange, start);
                    }
                }
                Err(_) => {
                    if !self.rest().starts_with(char::is_control) {
                        self.next_character();
                    }
                    self.report(Fault::BadEscape, start);
                }
            },
            Some(control) if control.is_control() => {
                self.report(Fault::ControlInLiteral(control), start);
            }
            _ => {}
        }
    }

    /// A character literal, or else a lone quote, which the grammar will stumble on.
    pub(super) fn character(&mut self) -> Kind {
        let (start, reported) = (self.offset, self.output.findings.errors.len());
        self.offset += 1;
        if !self.rest().starts_with(['\'', '\n', '\r']) {
            self.quoted_character();
            if self.next_character() == Some('\'') {
                return Kind::Char;
            }
        }
        self.output.findings.errors.truncate(reported);
        self.offset = start + 1;
        Kind::Tick
    }

    /// Reads a literal that starts with a curly quote as the literal that was meant.
    pub(super) fn curly_quoted(&mut self, straight: char) -> Kind {
        let start = self.offset;
        self.next_character();
        let mut quotes = vec![(self.span_from(start), straight)];
        let closes = |next: char| next == straight || straightened(next) == Some(straight);
        self.offset += run(self.rest(), |next| !closes(next) && !matches!(next, '\n' | '\r'));
        let (closing, closed) = (self.offset, self.rest().starts_with(closes));
        if closed && self.next_character() != Some(straight) {
            quotes.push((self.span_from(closing), straight));
        }
        self.report(Fault::CurlyQuotes(quotes), start);
        match straight {
            _ if !closed => Kind::Invalid,
            '"' => Kind::String,
            _ => Kind::Char,
        }
    }
}
