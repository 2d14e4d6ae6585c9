//! Fuzzes decoding, literate text, the lexer, layout and the grammar.
//!
//! From the project's root, with the golden files as seeds:
//!
//! ```text
//! mkdir -p tests/fuzz/corpus
//! cargo +nightly fuzz run --fuzz-dir tests/fuzz --sanitizer none -a syntax \
//!     tests/fuzz/corpus testdata -- -max_total_time=1200 -max_len=4096 -timeout=5
//! ```

#![no_main]

use entail_fuzz::base::{Dialect, Language, Limits, Span, Switch};
use entail_fuzz::syntax::{self, Parsed};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = syntax::decode(bytes).text;
    parse_every_way(&text);
    let (code, errors) = syntax::unlit(&text);
    assert_eq!(code.len(), text.len(), "blanking the prose moved the code");
    errors.iter().for_each(|error| assert_within(&text, error.span));
    parse_every_way(&code);
});

fn parse_every_way(text: &str) {
    // Low enough for short inputs to reach.
    let mut limits = Limits::default();
    limits.nesting = 50;
    let pragmas = syntax::header_pragmas(text).languages;
    pragmas.iter().for_each(|word| assert_within(text, word.span));
    for dialect in [Dialect::Haskell98, Dialect::Modern] {
        let mut language = Language::new(dialect);
        let switches = pragmas.iter().filter_map(|word| Switch::named(word.text.as_str(), &[]));
        switches.for_each(|switch| language.set(switch));
        assert_sound(text, &syntax::parse_module(text, &language, &limits));
        assert_sound(text, &syntax::parse_expression(text, &language, &limits));
        assert_sound(text, &syntax::parse_query(text, &language, &limits));
    }
}

fn assert_sound<T>(text: &str, parsed: &Parsed<T>) {
    let errors = parsed.errors.iter().flat_map(|error| [error.span, error.damaged()]);
    let features = parsed.missing_extensions.iter().map(|(_, span)| *span);
    errors.chain(features).for_each(|span| assert_within(text, span));
}

/// An excerpt can be cut only between characters of the text.
fn assert_within(text: &str, span: Span) {
    assert!(text.get(span.range()).is_some(), "{span:?} is not a part of the text");
}
