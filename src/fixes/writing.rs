//! New text in the manner of a module: with its margins, its line ends and its names for types.

use super::site::insert;
use crate::base::Span;
use crate::program::Module;
use crate::report::Edit;
use crate::syntax::{self, token::Kind};
use crate::types::{Printer, Shape, Type};
use rustc_hash::FxHashSet;

/// Inserts whole lines before the one that holds `offset`, indented like what stands there.
pub(super) fn line_before(module: &Module, offset: u32, line: &str) -> Edit {
    insert(offset, format!("{line}{}{}", line_end(module), margin(module, offset)))
}

/// The text of a line up to `offset`, with all but a literate mark and tabs made blank.
pub(super) fn margin(module: &Module, offset: u32) -> String {
    let source = module.source();
    let start = source.line(source.line_at(offset as usize)).start;
    let blank = |(column, character): (usize, char)| match character {
        '>' if column == 0 => '>',
        '\t' => '\t',
        _ => ' ',
    };
    source.slice(Span::new(start as u32, offset)).chars().enumerate().map(blank).collect()
}

pub(super) fn line_end(module: &Module) -> &'static str {
    let source = module.source();
    if source.text[source.line(0).end..].starts_with("\r\n") { "\r\n" } else { "\n" }
}

/// A type, with a qualifier on each name that needs one in the module.
pub(super) fn written(module: &Module, ty: Type) -> String {
    let mut text = Printer::new([ty]).show(ty);
    let constructors = ty.parts(|_| true).filter_map(|part| match part.shape() {
        Shape::Con(name) => Some(name),
        _ => None,
    });
    let constructors: FxHashSet<_> = constructors.collect();
    let mut spellings = module.scope.types();
    spellings.retain(|(_, entity)| constructors.contains(entity));
    let tokens = syntax::tokens(&text, 0..text.len(), &module.language);
    for token in tokens.iter().rev().filter(|token| token.kind == Kind::ConId) {
        let name = &text[token.span.range()];
        let meant = || spellings.iter().filter(|(_, entity)| entity.name.as_str() == name);
        if let Some((spelling, _)) = meant().min_by_key(|(spelling, _)| spelling.len()) {
            text.replace_range(token.span.range(), spelling);
        }
    }
    text
}
