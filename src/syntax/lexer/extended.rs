//! The tokens that extensions add, which are other tokens when their extension is off.

use super::characters::{continues_name, is_large, is_small, is_symbol, run};
use super::{Lexer, plain};
use crate::base::Extension::{self, *};
use crate::syntax::error::Fault;
use crate::syntax::token::{Kind, Spacing, Token};

impl Lexer<'_> {
    #[inline]
    pub(super) fn extended_token(&mut self, first: char) -> Option<Token> {
        match first {
            '(' if self.rest().starts_with("(#") => self.open_unboxed(),
            '#' => self.hash(),
            '?' => self.implicit_parameter(),
            '-' => self.minus(),
            '.' => self.field_dot(),
            '[' => self.quotation(),
            '$' | '%' | '⊸' => self.unsupported_symbol(first),
            _ => None,
        }
    }

    fn fixed(&mut self, kind: Kind, length: usize) -> Option<Token> {
        self.offset += length;
        Some(plain(kind))
    }

    /// The text after the next character, which is ASCII.
    fn after_next(&self) -> &str {
        self.rest().get(1..).unwrap_or_default()
    }

    /// The spacing of the next `length` bytes, as an operator.
    fn spacing_ahead(&mut self, length: usize) -> Spacing {
        self.offset += length;
        let spacing = self.spacing(self.offset - length);
        self.offset -= length;
        spacing
    }

    fn open_unboxed(&mut self) -> Option<Token> {
        let (symbols, after) = self.after_next().split_at(run(self.after_next(), is_symbol));
        let is_operator = after.starts_with(')') && symbols != "##";
        let is_on =
            !is_operator && (self.language.has(UnboxedSums) || self.reads(UnboxedTuples, 2));
        is_on.then(|| self.fixed(Kind::OpenUnboxed, 2))?
    }

    fn hash(&mut self) -> Option<Token> {
        match self.innermost_bracket() {
            Some(Kind::OpenUnboxed) if self.rest().starts_with("#)") => {
                return self.fixed(Kind::CloseUnboxed, 2);
            }
            _ if self.rest().starts_with("#-}") => return self.fixed(Kind::ClosePragma, 3),
            _ => {}
        }
        let after = self.after_next();
        let (is_word, length) = (after.starts_with(is_small), run(after, continues_name));
        if self.language.has(OverloadedLabels) && self.language.follows_ghc_9_6() {
            if after.starts_with('"') {
                self.offset += 1;
                self.string();
                return Some(plain(Kind::Label));
            } else if length > 0 {
                return self.fixed(Kind::Label, 1 + length);
            }
        }
        let is_on = is_word
            && (self.language.has(ExtensibleRecords) || self.reads(OverloadedLabels, 1 + length));
        is_on.then(|| self.fixed(Kind::Label, 1 + length))?
    }

    /// In a query `?t` is an unknown, unless it is given a type rather than a kind.
    fn implicit_parameter(&mut self) -> Option<Token> {
        let after = self.after_next();
        let length = after.starts_with(is_small).then(|| run(after, continues_name))?;
        let is_on = if self.unknowns {
            let ty =
                after[length..].trim_start().strip_prefix("::")?.trim_start_matches([' ', '(']);
            !ty.starts_with('*') && &ty[..run(ty, continues_name)] != "Type"
        } else {
            self.reads(ImplicitParams, 1 + length)
        };
        is_on.then(|| self.fixed(Kind::ImplicitVar, 1 + length))?
    }

    fn minus(&mut self) -> Option<Token> {
        let [unboxed, negative, lexical] =
            [MagicHash, NegativeLiterals, LexicalNegation].map(|it| self.language.has(it));
        if !(unboxed || negative || lexical) || self.spacing_ahead(1) != Spacing::Prefix {
            return None;
        }
        if self.after_next().starts_with(|digit: char| digit.is_ascii_digit()) {
            let start = self.offset;
            self.offset += 1;
            let kind = self.hashed(2, Lexer::number);
            if negative || lexical || self.since(start).ends_with('#') {
                return Some(plain(kind));
            }
            self.offset = start;
        }
        lexical.then(|| self.fixed(Kind::TightMinus, 1))?
    }

    fn field_dot(&mut self) -> Option<Token> {
        if !self.language.has(OverloadedRecordDot) || !self.after_next().starts_with(is_small) {
            return None;
        }
        let spacing = self.spacing_ahead(1);
        let opens = self.output.tokens.last().is_some_and(|last| last.kind == Kind::OpenParen);
        let dot = (spacing == Spacing::Tight || opens).then(|| self.fixed(Kind::FieldDot, 1))?;
        dot.map(|token| Token { spacing, ..token })
    }

    /// A literal, with up to `most` of the hashes that make it unboxed.
    pub(super) fn hashed(&mut self, most: usize, literal: fn(&mut Self) -> Kind) -> Kind {
        let kind = literal(self);
        if kind.is_literal() {
            self.skip_hashes(most);
        }
        kind
    }

    #[inline]
    pub(super) fn skip_hashes(&mut self, most: usize) {
        let rest = self.rest();
        if rest.starts_with('#') && !rest.starts_with("#-}") && self.reads(MagicHash, 1) {
            self.offset += run(rest, |next| next == '#').min(most);
        }
    }

    /// `[| … |]` or `[quoter| … |]`, which is skipped whole.
    fn quotation(&mut self) -> Option<Token> {
        let after = self.rest().get(1..)?;
        let (quoter, body) = after.split_at(run(after, |it| continues_name(it) || it == '.'));
        let body = body.strip_prefix('|')?;
        let is_quoter = quoter.rsplit('.').next()?.starts_with(is_small)
            && (!quoter.contains('.') || quoter.starts_with(is_large));
        let extension = match quoter {
            "" => TemplateHaskellQuotes,
            "e" | "d" | "t" | "p" if self.language.has(TemplateHaskellQuotes) => {
                TemplateHaskellQuotes
            }
            _ if is_quoter => QuasiQuotes,
            _ => return None,
        };
        let opening = quoter.len() + 2;
        let token = self.reads(extension, opening).then(|| self.unsupported(extension, opening))?;
        self.offset += body.find("|]").map_or(body.len(), |end| end + 2);
        Some(token)
    }

    /// The `$` of a splice, or the mark of a linear function.
    fn unsupported_symbol(&mut self, first: char) -> Option<Token> {
        let length = run(self.rest(), is_symbol);
        let is_prefix = self.spacing_ahead(length) == Spacing::Prefix;
        let extension = match &self.rest()[..length] {
            "$" | "$$" if is_prefix => TemplateHaskellQuotes,
            "%" if is_prefix => LinearTypes,
            "⊸" if first == '⊸' && self.language.has(UnicodeSyntax) => LinearTypes,
            _ => return None,
        };
        self.reads(extension, length).then(|| self.unsupported(extension, length))
    }

    /// Reports the next `length` bytes, and gives a token that no declaration can hold.
    pub(super) fn unsupported(&mut self, extension: Extension, length: usize) -> Token {
        self.offset += length;
        self.report(Fault::unsupported(extension), self.offset - length);
        plain(Kind::Invalid)
    }
}
