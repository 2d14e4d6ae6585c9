//! The law of decoding, literate text, the lexer, layout and the grammar.

use super::{Parsed, decode, header_pragmas, parse_expression, parse_module, parse_query, unlit};
use crate::base::{Dialect, Language, Limits, Switch};
use crate::laws::assert_within;

/// Every span is a part of the text, however the text is read.
pub fn syntax(bytes: &[u8]) {
    let text = decode(bytes).text;
    parse_every_way(&text);
    let (code, errors) = unlit(&text);
    assert_eq!(code.len(), text.len(), "blanking the prose moved the code");
    errors.iter().for_each(|error| assert_within(&text, error.span));
    parse_every_way(&code);
}

fn parse_every_way(text: &str) {
    // Low enough for short inputs to reach.
    let limits = Limits { nesting: 50, ..Limits::default() };
    let pragmas = header_pragmas(text).languages;
    pragmas.iter().for_each(|word| assert_within(text, word.span));
    for dialect in [Dialect::Haskell98, Dialect::Modern] {
        let mut language = Language::new(dialect);
        let switches = pragmas.iter().filter_map(|word| Switch::named(word.text.as_str(), &[]));
        switches.for_each(|switch| language.set(switch));
        assert_sound(text, &parse_module(text, &language, &limits));
        assert_sound(text, &parse_expression(text, &language, &limits));
        assert_sound(text, &parse_query(text, &language, &limits));
    }
}

fn assert_sound<T>(text: &str, parsed: &Parsed<T>) {
    let errors = parsed.errors.iter().flat_map(|error| [error.span, error.damaged()]);
    let features = parsed.missing_extensions.iter().map(|(_, span)| *span);
    errors.chain(features).for_each(|span| assert_within(text, span));
}
