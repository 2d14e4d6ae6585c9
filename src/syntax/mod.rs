//! Bytes to tree, with spans: decoding, literate text, lexer, layout and the `nom` grammar.

pub mod ast;
