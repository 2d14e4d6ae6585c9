//! Names, operators and the reserved ones among them (Report 2.4).

use super::characters::{
    ascii_name, ascii_spelling, continues_name, is_large, is_small, is_symbol, run,
};
use super::{Lexer, plain};
use crate::base::{Dialect, Extension, Symbol};
use crate::syntax::token::{Kind, Spacing, Token};

impl<'a> Lexer<'a> {
    /// A variable or a keyword.
    pub(super) fn variable(&mut self) -> Token {
        let start = self.offset;
        let word = self.word();
        if let Some(&(Some(kind), link)) = self.words.get(word) {
            return Token { link, ..plain(kind) };
        }
        if let Some(extension) = reserving_extension(word) {
            let end = std::mem::replace(&mut self.offset, start);
            let is_reserved = self.reads(extension, word.len());
            if is_reserved && !extension.is_supported() {
                return self.unsupported(extension, word.len());
            }
            self.offset = end;
        }
        let token = self.keyword(word).map_or_else(|| self.name(Kind::VarId, word), plain);
        if reserving_extension(word).is_none() {
            self.words.insert(word, (Some(token.kind), token.link));
        }
        token
    }

    #[inline]
    fn word(&mut self) -> &'a str {
        let start = self.offset;
        self.offset += ascii_name(self.bytes());
        if self.offset == start || matches!(self.bytes().first(), Some(b'#' | 0x80..)) {
            self.finish_unusual_word(start);
        }
        self.since(start)
    }

    fn finish_unusual_word(&mut self, start: usize) {
        self.offset = start;
        self.next_character();
        self.offset += run(self.rest(), continues_name);
        self.skip_hashes(usize::MAX);
    }

    fn symbols(&mut self) -> &'a str {
        let start = self.offset;
        self.offset += run(self.rest(), is_symbol);
        self.since(start)
    }

    fn keyword(&self, word: &str) -> Option<Kind> {
        Kind::reserved(word).filter(|keyword| match keyword {
            Kind::Foreign => self.language.has(Extension::ForeignFunctionInterface),
            Kind::Mdo | Kind::Rec => self.language.has(Extension::RecursiveDo),
            _ => true,
        })
    }

    /// A constructor, or any name after a module's name and a dot.
    pub(super) fn qualified_name(&mut self) -> Token {
        let start = self.offset;
        let (mut kind, mut bare) = (Kind::ConId, self.word());
        while kind == Kind::ConId && self.rest().starts_with('.') {
            let dot = self.offset;
            self.offset += 1;
            match self.after_qualifier() {
                Some(next) => (kind, bare) = next,
                None => {
                    self.offset = dot;
                    break;
                }
            }
        }
        let token = if kind.is_name() { self.name(kind, bare) } else { plain(kind) };
        Token { qualified: self.offset - start > bare.len(), ..token }
    }

    fn after_qualifier(&mut self) -> Option<(Kind, &'a str)> {
        match self.rest().chars().next()? {
            first if is_large(first) => Some((Kind::ConId, self.word())),
            first if is_small(first) => {
                let word = self.word();
                let has_qualified_do = self.language.dialect == Dialect::Modern
                    || self.language.has(Extension::QualifiedDo);
                match self.keyword(word) {
                    Some(keyword @ (Kind::Do | Kind::Mdo)) if has_qualified_do => {
                        Some((keyword, word))
                    }
                    keyword => keyword.is_none().then_some((Kind::VarId, word)),
                }
            }
            first if is_symbol(first) => {
                let symbols = self.symbols();
                Some((operator_kind(symbols), symbols))
            }
            _ => None,
        }
    }

    pub(super) fn operator(&mut self) -> Token {
        let start = self.offset;
        let mut symbols = self.symbols();
        // The bar in `(# a |#)`.
        let closes_sum =
            self.rest().starts_with(')') && self.innermost_bracket() == Some(Kind::OpenUnboxed);
        if let Some(before) = symbols.strip_suffix('#').filter(|it| closes_sum && !it.is_empty()) {
            (symbols, self.offset) = (before, self.offset - 1);
        }
        if let Some(ascii) = ascii_spelling(symbols) {
            if self.language.has(Extension::UnicodeSyntax) {
                symbols = ascii;
            } else {
                let span = self.span_from(start);
                self.output.findings.suspect(Extension::UnicodeSyntax, span);
            }
        }
        let spacing = self.spacing(start);
        let token = match Kind::reserved(symbols).filter(|kind| self.is_reserved(*kind, spacing)) {
            Some(kind) => plain(kind),
            None if symbols == "forall" => self.name(Kind::VarId, symbols),
            None => self.name(operator_kind(symbols), symbols),
        };
        Token { spacing, ..token }
    }

    /// Haskell 98 always reserves `~` and `@`, and never `!`. GHC 9.0 goes by the spacing.
    fn is_reserved(&self, kind: Kind, spacing: Spacing) -> bool {
        let by_spacing = self.language.dialect == Dialect::Modern;
        match kind {
            Kind::Bang => {
                spacing == Spacing::Prefix
                    && (by_spacing || self.language.has(Extension::BangPatterns))
            }
            Kind::Tilde => !by_spacing || spacing == Spacing::Prefix,
            Kind::At => !by_spacing || spacing != Spacing::Loose,
            _ => true,
        }
    }

    pub(super) fn spacing(&self, start: usize) -> Spacing {
        if self.text.as_bytes()[..start].ends_with(b" ") && self.bytes().starts_with(b" ") {
            return Spacing::Loose;
        }
        let (before, after) = (self.text.get(..start).unwrap_or_default(), self.rest());
        let closes = |last| continues_name(last) || matches!(last, ')' | ']' | '}' | '"');
        let ends_in_hash = || {
            let last = self.output.tokens.last();
            last.is_some_and(|last| last.span.end as usize == start && last.kind.ends_atom())
        };
        let opens = |first| continues_name(first) || matches!(first, '(' | '[' | '{' | '"');
        let touches_left = before.ends_with(closes) && !before.ends_with("-}")
            || before.ends_with('#') && ends_in_hash();
        let touches_right = after.starts_with(opens) && !after.starts_with("{-");
        match (touches_left, touches_right) {
            (false, false) => Spacing::Loose,
            (false, true) => Spacing::Prefix,
            (true, false) => Spacing::Suffix,
            (true, true) => Spacing::Tight,
        }
    }

    fn name(&mut self, kind: Kind, text: &'a str) -> Token {
        let names = &mut self.output.names;
        let (_, link) = *self.words.entry(text).or_insert_with(|| {
            names.push(Symbol::new(text));
            (None, names.len() as u32 - 1)
        });
        Token { link, ..plain(kind) }
    }
}

fn operator_kind(symbols: &str) -> Kind {
    if symbols.starts_with(':') { Kind::ConSym } else { Kind::VarSym }
}

fn reserving_extension(word: &str) -> Option<Extension> {
    match word {
        "mdo" | "rec" => Some(Extension::RecursiveDo),
        "proc" => Some(Extension::Arrows),
        "static" => Some(Extension::StaticPointers),
        _ => None,
    }
}
