//! The input of every parser: a place among the tokens, and the layout block around it.

use super::combinator::{Step, Stumble};
use crate::base::{Dialect, Extension, Global, Span, Symbol};
use crate::syntax::ast::{Mark, Name};
use crate::syntax::error::{Expected, Fault, SyntaxError};
use crate::syntax::lexer::{Findings, Source};
use crate::syntax::token::{Kind, Token};
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};
use std::iter::{Copied, Enumerate};
use std::mem::take;

/// What all the parsers of one text share.
pub struct State<'a> {
    pub source: &'a Source<'a>,
    tokens: &'a [Token],
    names: &'a [Symbol],
    /// The lexer's findings, which the grammar adds to.
    findings: RefCell<Findings>,
    /// The constructor of each size of tuple in the text.
    tuples: RefCell<FxHashMap<usize, Global>>,
    /// The innermost implicit block that has just ended, for messages about indentation.
    pub ended: Cell<Option<EndedBlock>>,
    /// The line whose indentation cut the last broken declaration short. If it is no declaration
    /// either, that is the same mistake.
    pub cut_short_at: Cell<Option<u32>>,
}

/// The positions of a block's first token, of its last item, and of the token that ended it.
#[derive(Clone, Copy)]
pub struct EndedBlock {
    pub first: u32,
    pub item: u32,
    pub at: u32,
}

impl<'a> State<'a> {
    pub fn new(
        source: &'a Source,
        tokens: &'a [Token],
        names: &'a [Symbol],
        found: Findings,
    ) -> Self {
        State {
            source,
            tokens,
            names,
            findings: RefCell::new(found),
            tuples: RefCell::default(),
            ended: Cell::new(None),
            cut_short_at: Cell::new(None),
        }
    }

    pub fn input(&self) -> Input<'_> {
        let end = self.tokens.len() as u32;
        Input { state: self, position: 0, end, indent: 0, item: 0, depth: 0 }
    }

    /// Makes new states for the same tokens, on any thread.
    pub fn siblings(&self) -> impl Fn() -> State<'a> + Sync + use<'a> {
        let State { source, tokens, names, .. } = *self;
        move || State::new(source, tokens, names, Findings::default())
    }

    pub fn tuple_sizes(&self) -> Vec<usize> {
        self.tuples.borrow().keys().copied().collect()
    }

    /// What has been found so far, which the state then forgets.
    pub fn take_findings(&self) -> Findings {
        self.findings.take()
    }

    pub fn tuple(&self, size: usize) -> Global {
        *self.tuples.borrow_mut().entry(size).or_insert_with(|| Global::tuple(size))
    }

    /// Runs `parser`. If it fails, what it noted on the way is dropped, as it may have misread
    /// the text. A fault that made it fail is kept.
    pub fn tentatively<'i, T>(&self, parser: impl FnOnce() -> Step<'i, T>) -> Step<'i, T> {
        let counts = |found: &Findings| (found.errors.len(), found.missing_extensions.len());
        let (errors, extensions) = counts(&self.findings.borrow());
        parser().inspect_err(|error| {
            let mut findings = self.findings.borrow_mut();
            let is_reported = Stumble::from(error.clone()).expected.is_none();
            let cause = findings.errors.pop_if(|_| is_reported);
            findings.errors.truncate(errors);
            findings.errors.extend(cause);
            findings.missing_extensions.truncate(extensions);
        })
    }

    pub fn closed_classes(&self) -> Vec<Name> {
        take(&mut self.findings.borrow_mut().closed)
    }

    pub fn marks(&self) -> Vec<Mark> {
        take(&mut self.findings.borrow_mut().marks)
    }
}

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub state: &'a State<'a>,
    pub position: u32,
    /// Tokens from this position on are out of sight.
    end: u32,
    /// The column of the innermost layout block; 0 between explicit braces.
    pub indent: u32,
    /// The position where the latest item of a block starts.
    pub item: u32,
    /// How many brackets and nested constructs are open.
    pub depth: u32,
}

impl<'a> Input<'a> {
    /// The next token, even if layout hides it.
    #[inline]
    pub fn token(self) -> &'a Token {
        self.state.tokens.get(self.position as usize).unwrap_or(&Token::END)
    }

    /// Whether the next token starts a line that is not part of the current item.
    #[inline]
    pub fn is_offside(self) -> bool {
        let token = self.token();
        token.starts_line && token.column <= self.indent && self.position != self.item
    }

    /// The kind of the next token, or `End` if the current item has no more.
    #[inline]
    pub fn peek(self) -> Kind {
        if self.position >= self.end || self.is_offside() { Kind::End } else { self.token().kind }
    }

    #[inline]
    pub fn advance(self) -> Self {
        self.at(self.position + 1)
    }

    /// One token back; at the start, the end of the input.
    pub fn back(self) -> Self {
        self.at(self.position.checked_sub(1).unwrap_or(self.state.tokens.len() as u32))
    }

    #[inline]
    pub fn at(self, position: u32) -> Self {
        Input { position, ..self }
    }

    /// The same place, in a block at another column.
    pub fn indented(self, indent: u32) -> Self {
        Input { indent, ..self }
    }

    /// The same place, as the start of an item.
    pub fn starting_item(self) -> Self {
        Input { item: self.position, ..self }
    }

    pub fn at_depth(self, depth: u32) -> Self {
        Input { depth, ..self }
    }

    /// The tokens from here up to `end`.
    pub fn until(self, end: Input) -> Self {
        Input { end: end.position, ..self }
    }

    /// Each place from here to the end of the item that is outside any bracket or backticks.
    pub fn outline(self) -> impl Iterator<Item = Input<'a>> {
        let next = |input: &Input<'a>| match (input.token().kind, input.token().link) {
            (Kind::Backtick, _) => Some(input.at(input.position + 3)),
            (kind, _) if kind.closer().is_none() => Some(input.advance()),
            (_, 0) => None,
            (_, closer) => Some(input.at(closer + 1)),
        };
        std::iter::successors(Some(self), next).take_while(|input| input.peek() != Kind::End)
    }

    /// Each place from here up to `end`, whatever the layout.
    pub fn places(self, end: u32) -> impl Iterator<Item = Input<'a>> {
        (self.position..end).map(move |position| self.at(position))
    }

    /// The source text of the next token.
    pub fn text(self) -> &'a str {
        self.state.source.text.get(self.token().span.range()).unwrap_or_default()
    }

    /// The next token's bare name, if it is a name.
    #[inline]
    pub fn symbol(self) -> Option<Symbol> {
        let token = self.token();
        self.state.names.get(token.link as usize).copied().filter(|_| token.kind.is_name())
    }

    /// Whether the next token is this unqualified name, which is special only in some places.
    #[inline]
    pub fn is(self, word: &str) -> bool {
        self.peek().is_name()
            && !self.token().qualified
            && self.symbol().is_some_and(|symbol| symbol.as_str() == word)
    }

    pub fn span(self) -> Span {
        self.token().span
    }

    /// The span of the tokens that lie between here and `rest`.
    #[inline]
    pub fn span_to(self, rest: Input) -> Span {
        let start = self.span().start;
        Span::new(start, rest.back().span().end.max(start))
    }

    pub fn is_modern(self) -> bool {
        self.state.source.language.dialect == Dialect::Modern
    }

    pub fn has(self, extension: Extension) -> bool {
        self.state.source.language.has(extension)
    }

    /// Notes that the text at `span` uses an extension.
    pub fn need(self, extension: Extension, span: Span) {
        if !self.has(extension) {
            self.state.findings.borrow_mut().missing_extensions.push((extension, span));
        }
    }

    /// Takes back a [`need`](Self::need), once the text has turned out to be exempt.
    pub fn withdraw_need(self, extension: Extension, span: Span) {
        let missing = &mut self.state.findings.borrow_mut().missing_extensions;
        let recent = missing.iter().enumerate().rev().take_while(|(_, it)| it.1 >= span);
        if let Some((place, _)) = recent.last().filter(|(_, it)| **it == (extension, span)) {
            missing.remove(place);
        }
    }

    /// Whether an extension is on that gives the next token a meaning. If it is off, it is
    /// remembered as a possible cause of errors.
    pub fn reads(self, extension: Extension) -> bool {
        if !self.has(extension) {
            self.state.findings.borrow_mut().suspect(extension, self.span());
        }
        self.has(extension)
    }

    pub fn follows_ghc_9_6(self) -> bool {
        self.state.source.language.follows_ghc_9_6()
    }

    /// Reports a fault that parsing can go on from.
    pub fn report(self, fault: Fault, span: Span) {
        self.state.findings.borrow_mut().errors.push(SyntaxError { fault, span });
    }

    /// Reports a fault, and gives up the declaration.
    pub fn fail<T>(self, fault: Fault, span: Span) -> Step<'a, T> {
        self.report(fault, span);
        Err(nom::Err::Failure(Stumble::new(self, None)))
    }

    pub fn expected<T>(self, expected: Expected) -> Step<'a, T> {
        Err(nom::Err::Error(Stumble::new(self, Some(expected))))
    }

    fn tokens(self) -> &'a [Token] {
        self.state.tokens.get(self.position as usize..self.end as usize).unwrap_or_default()
    }
}

impl<'a> nom::Input for Input<'a> {
    type Item = Token;
    type Iter = Copied<std::slice::Iter<'a, Token>>;
    type IterIndices = Enumerate<Self::Iter>;

    fn input_len(&self) -> usize {
        self.end.saturating_sub(self.position) as usize
    }

    fn take(&self, index: usize) -> Self {
        self.until(self.take_from(index))
    }

    fn take_from(&self, index: usize) -> Self {
        self.at(self.position + index as u32)
    }

    fn take_split(&self, index: usize) -> (Self, Self) {
        (self.take_from(index), self.take(index))
    }

    fn position<P: Fn(Token) -> bool>(&self, predicate: P) -> Option<usize> {
        self.iter_elements().position(predicate)
    }

    fn iter_elements(&self) -> Self::Iter {
        self.tokens().iter().copied()
    }

    fn iter_indices(&self) -> Self::IterIndices {
        self.iter_elements().enumerate()
    }

    fn slice_index(&self, count: usize) -> Result<usize, nom::Needed> {
        match count.checked_sub(self.input_len()) {
            None | Some(0) => Ok(count),
            Some(more) => Err(nom::Needed::new(more)),
        }
    }
}
