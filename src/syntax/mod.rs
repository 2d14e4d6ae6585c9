//! Bytes to tree, with spans: decoding, literate text, lexer, layout and the `nom` grammar.

pub mod ast;

use crate::base::{Extension, Language, Limits, Span, Symbol};
use rustc_hash::FxHashSet;
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct SyntaxError { pub span: Span }
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecodeNote { Windows1252 }
pub struct Decoded { pub text: String, pub note: Option<DecodeNote>, pub error: Option<SyntaxError> }
#[derive(Clone, Debug, Default)]
pub struct Pragmas { pub languages: Vec<ast::Word>, pub signatures_only: bool }
#[derive(Clone, Debug, Default)]
pub struct Parsed<T> { pub tree: T, pub errors: Vec<SyntaxError>, pub missing_extensions: Vec<(Extension, Span)>, pub mentions: FxHashSet<Symbol> }

pub fn decode(_: &[u8]) -> Decoded { todo!() }
pub fn unlit(_: &str) -> (String, Vec<SyntaxError>) { todo!() }
pub fn header_pragmas(_: &str) -> Pragmas { todo!() }
pub fn parse_module(_: &str, _: &Language, _: &Limits) -> Parsed<ast::Module> { todo!() }
pub fn parse_declarations(_: &str, _: Range<usize>, _: &Language, _: &Limits, _: &mut Parsed<ast::Module>) { todo!() }
pub fn parse_expression(_: &str, _: &Language, _: &Limits) -> Parsed<ast::Expr> { todo!() }
pub fn parse_type(_: &str, _: &Language, _: &Limits) -> Parsed<ast::TypeExpr> { todo!() }
pub fn parse_query(_: &str, _: &Language, _: &Limits) -> Parsed<ast::TypeExpr> { todo!() }
