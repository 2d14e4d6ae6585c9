//! Macros, and the text that a use of one stands for.

use super::{CppFault, Lexeme, Lexer, identifier};
use nom::character::complete::{char, space0};
use nom::combinator::verify;
use nom::multi::separated_list0;
use nom::sequence::delimited;
use nom::{IResult, Parser};
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Clone, Default, PartialEq)]
pub struct Macros(FxHashMap<Arc<str>, Arc<Macro>>);

#[derive(PartialEq)]
pub(super) struct Macro {
    pub name: Arc<str>,
    /// `None` for a macro that is used without brackets.
    pub arity: Option<usize>,
    parts: Vec<Part>,
}

#[derive(PartialEq)]
enum Part {
    Text(String),
    Parameter { position: usize, in_string: bool },
}

pub(super) fn name(text: &str) -> IResult<&str, &str> {
    let word = nom::bytes::complete::take(identifier(text));
    verify(word, |word: &str| !word.is_empty()).parse(text)
}

fn parameters(text: &str) -> IResult<&str, Vec<&str>> {
    let names = separated_list0(char(','), delimited(space0, name, space0));
    delimited(char('('), names, (space0, char(')'))).parse(text)
}

impl Macros {
    /// Reads what follows `#define`.
    pub(super) fn define(&mut self, text: &str) -> Result<(), CppFault> {
        let (rest, name) =
            name(text.trim_start()).map_err(|_| CppFault::Expected("the name of a macro"))?;
        let (body, parameters) = match parameters(rest) {
            Ok((body, parameters)) => (body, Some(parameters)),
            Err(_) if rest.starts_with('(') => {
                return Err(CppFault::Expected("parameters with commas between them, and a `)`"));
            }
            Err(_) => (rest, None),
        };
        let parts = parts(body.trim(), parameters.as_deref().unwrap_or_default());
        let (name, arity) = (Arc::<str>::from(name), parameters.map(|names| names.len()));
        self.0.insert(name.clone(), Arc::new(Macro { name, arity, parts }));
        Ok(())
    }

    /// Reads `NAME` or `NAME=VALUE`, as `-D` does, and says whether it is one.
    pub fn set(&mut self, definition: &str) -> bool {
        let (head, value) = definition.split_once('=').unwrap_or((definition, "1"));
        let is_head = |(rest, _): (&str, _)| rest.is_empty() || rest.starts_with('(');
        name(head).is_ok_and(is_head) && self.define(&format!("{head} {value}")).is_ok()
    }

    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }

    pub(super) fn get(&self, name: &str) -> Option<&Arc<Macro>> {
        self.0.get(name)
    }
}

/// A comment parts two names, and leaves nothing between them. A parameter counts even in quotes.
fn parts(mut body: &str, parameters: &[&str]) -> Vec<Part> {
    let positions: FxHashMap<&str, usize> = parameters.iter().copied().zip(0..).collect();
    let (mut parts, mut lexer) = (Vec::new(), Lexer::default());
    while let Some((lexeme, length)) = lexer.next(body) {
        let text;
        (text, body) = body.split_at(length);
        match (positions.get(text), parts.last_mut()) {
            _ if lexeme == Lexeme::Comment => {}
            (Some(&position), _) => {
                parts.push(Part::Parameter { position, in_string: lexer.quote == Some('"') });
            }
            (None, Some(Part::Text(earlier))) => earlier.push_str(text),
            (None, _) => parts.push(Part::Text(text.to_owned())),
        }
    }
    parts
}

impl Macro {
    /// The size of [`Macro::applied`], to refuse a huge text before it is built.
    pub fn size(&self, arguments: &[String]) -> usize {
        let size = |part: &Part| match part {
            Part::Text(text) => text.len(),
            Part::Parameter { position, .. } => arguments[*position].len() + 1,
        };
        self.parts.iter().map(size).fold(0, usize::saturating_add)
    }

    pub fn applied(&self, arguments: &[String]) -> String {
        let mut result = String::new();
        for part in &self.parts {
            match *part {
                Part::Text(ref text) => result += text,
                Part::Parameter { position, in_string: false } => result += &arguments[position],
                Part::Parameter { position, .. } => result += &escaped(&arguments[position]),
            }
        }
        result
    }
}

/// An argument as it is written inside a string.
fn escaped(mut argument: &str) -> String {
    let (mut result, mut lexer) = (String::new(), Lexer::default());
    while let Some((_, length)) = lexer.next(argument) {
        let text;
        (text, argument) = argument.split_at(length);
        for character in text.chars() {
            if character == '"' || (character == '\\' && lexer.quote == Some('"')) {
                result.push('\\');
            }
            result.push(character);
        }
    }
    result
}
