//! The pragmas before a module's header, which decide how the rest is read.

use super::ast::Word;
use super::lexer::comment::{Comment, block_comment, is_line_comment, line_length, pragma};
use crate::base::{Span, Symbol};
use nom::Offset;

/// What `-fglasgow-exts` stands for.
const GLASGOW: &str = "ConstrainedClassMethods DeriveDataTypeable DeriveGeneric DeriveTraversable \
    EmptyDataDecls ExistentialQuantification FlexibleContexts FlexibleInstances \
    ForeignFunctionInterface FunctionalDependencies GeneralizedNewtypeDeriving ImplicitParams \
    InterruptibleFFI KindSignatures LiberalTypeSynonyms MagicHash ParallelListComp PatternGuards \
    PostfixOperators RankNTypes RecursiveDo ScopedTypeVariables StandaloneDeriving TypeOperators \
    UnboxedTuples UnicodeSyntax UnliftedFFITypes";

#[derive(Clone, Debug, Default)]
pub struct Pragmas {
    /// The names in `LANGUAGE` pragmas, and after `-X` in `OPTIONS_GHC`, in source order.
    pub languages: Vec<Word>,
    /// The other words of `OPTIONS_GHC` pragmas.
    pub options: Vec<Word>,
    /// Whether the file has `{-# SIGNATURES #-}`.
    pub signatures_only: bool,
}

pub fn header_pragmas(text: &str) -> Pragmas {
    let mut pragmas = Pragmas::default();
    let mut rest = text.trim_start();
    loop {
        let length = if rest.starts_with("{-") {
            let Comment { length, closed: true, .. } = block_comment(rest) else { break };
            if let Some((name, body)) = rest.get(..length).and_then(pragma) {
                pragmas.add(text, name, body);
            }
            length
        } else if is_line_comment(rest) || rest.starts_with('#') {
            line_length(rest)
        } else {
            break;
        };
        rest = rest.get(length..).unwrap_or_default().trim_start();
    }
    pragmas
}

impl Pragmas {
    fn add(&mut self, text: &str, name: &str, body: &str) {
        let word = |part: &str, name: &str| {
            let start = text.offset(part) as u32;
            Word { text: Symbol::new(name), span: Span::new(start, start + part.len() as u32) }
        };
        match name.to_ascii_uppercase().as_str() {
            "LANGUAGE" => self.languages.extend(names(body).map(|name| word(name, name))),
            "OPTIONS_GHC" | "OPTIONS" => {
                for flag in body.split_whitespace() {
                    match flag.strip_prefix("-X").or((flag == "-cpp").then_some("CPP")) {
                        Some(name) => self.languages.push(word(flag, name)),
                        None if flag == "-fglasgow-exts" => {
                            self.languages.extend(names(GLASGOW).map(|name| word(flag, name)));
                        }
                        None => self.options.push(word(flag, flag)),
                    }
                }
            }
            "SIGNATURES" => self.signatures_only = true,
            _ => {}
        }
    }
}

/// The words of a pragma's body, without the commas and comments between them.
pub(super) fn names(mut body: &str) -> impl Iterator<Item = &str> {
    let separates = |character: char| character == ',' || character.is_whitespace();
    std::iter::from_fn(move || {
        loop {
            body = body.trim_start_matches(separates);
            let skipped = match body {
                "" => return None,
                _ if body.starts_with("{-") => block_comment(body).length,
                _ if is_line_comment(body) => line_length(body),
                _ => break,
            };
            body = body.get(skipped..)?;
        }
        let (name, rest) = body.split_at(body.find(separates).unwrap_or(body.len()));
        body = rest;
        Some(name)
    })
}

/// The file and the line that the nearest `{-# LINE 42 "Parser.y" #-}` before `offset` gives it.
pub fn renumbered(text: &str, offset: usize) -> Option<(&str, usize)> {
    let before = text.get(..offset)?;
    before.rmatch_indices("{-#").find_map(|(start, _)| {
        let line = &before[start..start + line_length(&before[start..])];
        let (name, body) = pragma(line.get(..line.find("#-}")? + 3)?)?;
        let (number, file) =
            body.trim().split_once(' ').filter(|_| name.eq_ignore_ascii_case("LINE"))?;
        let lines_between = before[start..].matches('\n').count().checked_sub(1)?;
        Some((
            file.trim().trim_matches('"'),
            number.parse::<usize>().ok()?.checked_add(lines_between)?,
        ))
    })
}
