//! Bytes to tree, with spans: decoding, literate text, lexer, layout and the `nom` grammar.

pub mod ast;
mod decode;
pub mod error;
mod grammar;
#[cfg(any(test, feature = "laws"))]
pub mod laws;
mod lexer;
mod literate;
mod pragma;
#[cfg(test)]
mod tests;
pub mod token;

pub use decode::{DecodeNote, decode};
pub use error::SyntaxError;
pub use literate::unlit;
pub use pragma::{header_pragmas, renumbered};

use crate::base::{Extension, Global, Language, Limits, Span, Switch, Symbol};
use error::Fault;
use grammar::Input;
use lexer::{Lexed, Source};
use rustc_hash::FxHashSet;
use std::ops::Range;

/// A tree, with whatever was wrong with its text.
#[derive(Clone, Debug, Default)]
pub struct Parsed<T> {
    pub tree: T,
    /// In source order.
    pub errors: Vec<SyntaxError>,
    /// Features used while their extensions are off. They are parsed all the same.
    pub missing_extensions: Vec<(Extension, Span)>,
    /// Every bare name in the text, and the constructor of each size of tuple in it.
    pub mentions: FxHashSet<Symbol>,
}

/// After an error, parsing goes on at the next declaration.
pub fn parse_module(text: &str, language: &Language, limits: &Limits) -> Parsed<ast::Module> {
    parse(whole(text, language, limits), grammar::module)
}

/// Adds the header, imports and declarations in a part of `text` to a module.
pub fn parse_declarations(
    text: &str,
    range: Range<usize>,
    language: &Language,
    limits: &Limits,
    into: &mut Parsed<ast::Module>,
) {
    parse_into(&Source { range, ..whole(text, language, limits) }, grammar::module, into);
}

pub fn parse_expression(text: &str, language: &Language, limits: &Limits) -> Parsed<ast::Expr> {
    parse(whole(text, language, limits), grammar::lone_expression)
}

pub fn parse_type(text: &str, language: &Language, limits: &Limits) -> Parsed<ast::TypeExpr> {
    parse(whole(text, language, limits), grammar::lone_type)
}

/// A type in which `?t` is a variable of that name.
pub fn parse_query(text: &str, language: &Language, limits: &Limits) -> Parsed<ast::TypeExpr> {
    parse(Source { unknowns: true, ..whole(text, language, limits) }, grammar::lone_type)
}

/// The tokens in a part of `text`, before layout.
pub fn tokens(text: &str, range: Range<usize>, language: &Language) -> Vec<token::Token> {
    lexer::lex(&Source { range, ..whole(text, language, &Limits::default()) }).tokens
}

fn whole<'a>(text: &'a str, language: &'a Language, limits: &'a Limits) -> Source<'a> {
    Source { text, range: 0..text.len(), language, limits, unknowns: false }
}

/// With its extension off, `→`, `(#` or `mdo` is an operator or a name like any other. The
/// extension is missing only if the text reads better with it.
fn parse<T: Default>(source: Source, start: fn(Input, &mut T)) -> Parsed<T> {
    let mut best = Parsed::default();
    let suspects = parse_into(&source, start, &mut best);
    let (mut language, mut missing) = (source.language.clone(), Vec::new());
    for (extension, span) in suspects {
        // A statement `x ← action` parses either way.
        let doubt = mistakes(&best) + usize::from(source.text.get(span.range()) == Some("←"));
        if doubt == 0 {
            continue;
        }
        let (mut extended, mut attempt) = (language.clone(), Parsed::default());
        extended.set(Switch { extension, on: true });
        parse_into(&Source { language: &extended, ..source.clone() }, start, &mut attempt);
        // Unsupported syntax hides the rest of its declaration, mistakes included.
        let stops_at = |error: &SyntaxError| error.span.start.abs_diff(span.start) <= 1;
        let explains = extension.is_supported()
            || matches!(extension, Extension::Arrows | Extension::QuasiQuotes)
                && has_telltale(source.text, extension, span)
            || best.errors.iter().any(stops_at);
        if explains && mistakes(&attempt) < doubt {
            (best, language) = (attempt, extended);
            missing.extend(extension.is_supported().then_some((extension, span)));
        }
    }
    best.missing_extensions.splice(0..0, missing);
    best
}

fn mistakes<T>(parsed: &Parsed<T>) -> usize {
    parsed.errors.iter().filter(|error| !matches!(error.fault, Fault::Unsupported(_))).count()
}

/// Whether what `proc` or `[quoter|` needs comes after it.
fn has_telltale(text: &str, extension: Extension, opening: Span) -> bool {
    let telltale = if extension == Extension::Arrows { "-<" } else { "|]" };
    text.get(opening.end as usize..).is_some_and(|after| after.contains(telltale))
}

/// The answer is the extensions that would have read some of the text differently.
fn parse_into<T>(
    source: &Source,
    start: fn(Input, &mut T),
    into: &mut Parsed<T>,
) -> Vec<(Extension, Span)> {
    let Lexed { tokens, names, findings } = lexer::lex(source);
    let state = grammar::State::new(source, &tokens, &names, findings);
    start(state.input(), &mut into.tree);
    let mut found = state.take_findings();
    if let Some(span) = found.directive {
        // Every branch of an `#if` has been read, so other errors may not be real.
        found.errors.clear();
        found.missing_extensions = vec![(Extension::CPP, span)];
    }
    found.errors.sort_by_key(|error| error.span.start);
    found.errors.dedup_by_key(|error| error.span.start);
    let mut named = FxHashSet::default();
    found.errors.retain(|error| match error.fault {
        Fault::Unsupported(extension) => named.insert(extension),
        _ => true,
    });
    // What stands before such syntax on its line was read as something that it is not.
    let is_unsupported = |error: &&SyntaxError| matches!(error.fault, Fault::Unsupported(_));
    let starts = Vec::from_iter(found.errors.iter().filter(is_unsupported).map(|it| it.span.start));
    let leads_to = |from: u32, to: u32| {
        from < to
            && source.text.get(from as usize..to as usize).is_some_and(|it| !it.contains('\n'))
    };
    found.errors.retain(|error| {
        is_unsupported(&error) || !starts.iter().any(|start| leads_to(error.span.start, *start))
    });
    found.missing_extensions.sort_by_key(|(_, span)| span.start);
    into.errors.append(&mut found.errors);
    into.missing_extensions.append(&mut found.missing_extensions);
    into.mentions.extend(&names);
    into.mentions.extend(state.tuple_sizes().into_iter().map(|size| Global::tuple(size).name));
    found.suspects
}
