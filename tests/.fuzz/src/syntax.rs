//! Fuzzes decoding, literate text, the lexer, layout and the grammar.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| entail::laws::syntax(bytes));
