//! Names in each of their forms: bare, in parentheses and in backticks.

use super::Input;
use super::combinator::{Rule, Step, expecting, token};
use crate::base::{Extension, Global, ModuleId, Span, Symbol};
use crate::syntax::ast::{Home, Literal, Name, Word};
use crate::syntax::error::{Expected, Fault};
use crate::syntax::lexer::literal::{characters, is_whole};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::cut;
use nom::multi::{many0_count, many1_count};
use nom::sequence::delimited;

/// GHC's largest tuple.
const TUPLE_LIMIT: usize = 62;

/// A name token of one kind.
pub fn name<'a>(kind: Kind) -> impl Fn(Input<'a>) -> Step<'a, Name> + Copy {
    move |input| match input.symbol() {
        Some(text) if input.peek() == kind => Ok((input.advance(), written(input, text))),
        _ => input.expected(match kind {
            Kind::VarId => Expected::Variable,
            Kind::ConId => Expected::Constructor,
            _ => Expected::Operator,
        }),
    }
}

/// The next token, whose bare name is `text`.
#[inline]
pub fn written(input: Input, text: Symbol) -> Name {
    let token = input.token();
    let name = Name { qualifier: None, text, span: token.span, home: Home::Unknown };
    if token.qualified {
        Name { qualifier: qualifier(input, text), ..name }
    } else if token.kind == Kind::ConSym && text.as_str() == ":" {
        Name { home: Home::Module(ModuleId::builtin()), ..name }
    } else {
        name
    }
}

fn qualifier(input: Input, bare: Symbol) -> Option<Symbol> {
    input.text().strip_suffix(bare.as_str())?.strip_suffix('.').map(Symbol::new)
}

/// `[]`, `->` or `~`.
pub fn builtin(text: &str, span: Span) -> Name {
    Name { qualifier: None, text: Symbol::new(text), span, home: Home::Module(ModuleId::builtin()) }
}

/// `_` in an expression.
pub fn hole(input: Input) -> Step<Name> {
    let named = |span| Name { home: Home::Unknown, ..builtin("_", span) };
    token(Kind::Underscore).map(named).parse(input)
}

/// Checks the size of a tuple, and notes that the text uses its constructor.
pub fn tuple_name(input: Input, size: usize, span: Span) -> Name {
    if size > TUPLE_LIMIT && input.is_modern() {
        input.report(Fault::TupleTooLarge { size, limit: TUPLE_LIMIT }, span);
    }
    let Global { name: text, module } = input.state.tuple(size);
    Name { qualifier: None, text, span, home: Home::Module(module) }
}

/// `()`, `(,)`, `(,,)` and so on, or `[]`. Reads nothing otherwise.
pub fn special_constructor(input: Input) -> Step<Name> {
    let commas = many0_count(token(Kind::Comma));
    let mut tuple = delimited(token(Kind::OpenParen), commas, token(Kind::CloseParen));
    if let Ok((rest, commas)) = tuple.parse(input) {
        let size = if commas == 0 { 0 } else { commas + 1 };
        return Ok((rest, tuple_name(input, size, input.span_to(rest))));
    }
    match (token(Kind::OpenBracket), token(Kind::CloseBracket)).parse(input) {
        Ok((rest, _)) => Ok((rest, builtin("[]", input.span_to(rest)))),
        Err(_) => input.expected(Expected::Constructor),
    }
}

/// `(#,#)`, `(#,,#)` and so on. Reads nothing otherwise.
pub fn unboxed_constructor(input: Input) -> Step<Name> {
    let commas = many1_count(token(Kind::Comma));
    match delimited(token(Kind::OpenUnboxed), commas, token(Kind::CloseUnboxed)).parse(input) {
        Ok((rest, commas)) => {
            Ok((rest, builtin(&format!("(#{}#)", ",".repeat(commas)), input.span_to(rest))))
        }
        Err(_) => input.expected(Expected::Constructor),
    }
}

/// `?x` or `#x`, without its mark.
pub fn marked_word<'a>(kind: Kind) -> impl Rule<'a, Word> {
    move |input: Input<'a>| {
        let (rest, span) = token(kind)(input)?;
        let text = match input.text().get(1..).unwrap_or_default() {
            quoted if quoted.starts_with('"') => Symbol::new(&characters(quoted)),
            bare => Symbol::new(bare),
        };
        Ok((rest, Word { text, span }))
    }
}

/// A word, or a symbol in parentheses. Reads nothing otherwise.
fn prefix<'a>(word: Kind, symbol: Kind, input: Input<'a>) -> Step<'a, Name> {
    let enclosed = || delimited(token(Kind::OpenParen), name(symbol), token(Kind::CloseParen));
    name(word)(input).or_else(|error| enclosed().parse(input).map_err(|_| error))
}

/// `x` or `(+)`.
pub fn variable(input: Input) -> Step<Name> {
    prefix(Kind::VarId, Kind::VarSym, input)
}

/// `C` or `(:+)`.
pub fn constructor(input: Input) -> Step<Name> {
    prefix(Kind::ConId, Kind::ConSym, input)
}

/// `T`, `(+)` or `(:+)`, as the name of a type.
pub fn type_constructor(input: Input) -> Step<Name> {
    expecting(Expected::TypeName, alt((constructor, |it| prefix(Kind::ConId, Kind::VarSym, it))))
        .parse(input)
}

pub fn backticked<'a, T>(inside: impl Rule<'a, T>) -> impl Rule<'a, T> {
    delimited(token(Kind::Backtick), cut(inside), cut(token(Kind::Backtick)))
}

/// `:+` or `` `C` ``.
pub fn constructor_operator(input: Input) -> Step<Name> {
    alt((name(Kind::ConSym), backticked(name(Kind::ConId)))).parse(input)
}

/// Any operator, and the kind of its name.
pub fn operator(input: Input) -> Step<(Kind, Name)> {
    match (input.peek(), input.advance().peek()) {
        (kind @ (Kind::VarSym | Kind::ConSym), _) => name(kind).map(|it| (kind, it)).parse(input),
        (Kind::Backtick, kind) => {
            let word = alt((name(Kind::ConId), hole, name(Kind::VarId)));
            backticked(word).map(|word| (kind, word)).parse(input)
        }
        _ => input.expected(Expected::Operator),
    }
}

/// A name that is being defined, which therefore has no qualifier.
pub fn unqualified(input: Input, name: Name) -> Name {
    if name.qualifier.is_some() {
        input.report(Fault::QualifiedBinder, name.span);
    }
    Name { qualifier: None, ..name }
}

pub fn binder<'a>(mut name: impl Rule<'a, Name>) -> impl Rule<'a, Name> {
    move |input: Input<'a>| name.parse(input).map(|(rest, name)| (rest, unqualified(input, name)))
}

pub fn type_variable(input: Input) -> Step<Word> {
    if input.token().qualified || input.is("forall") && input.is_modern() {
        return input.expected(Expected::TypeVariable);
    }
    let word = |name: Name| Word { text: name.text, span: name.span };
    expecting(Expected::TypeVariable, name(Kind::VarId)).map(word).parse(input)
}

pub fn module_name(input: Input) -> Step<Word> {
    let word = |span| Word { text: Symbol::new(input.text()), span };
    expecting(Expected::ModuleName, token(Kind::ConId)).map(word).parse(input)
}

pub fn literal(input: Input) -> Step<Literal> {
    let literal = match input.peek() {
        kind if kind.is_literal() && input.text().ends_with('#') => {
            Literal::Unboxed(match (kind, input.text().ends_with("##")) {
                (Kind::Integer, false) => "Int#",
                (Kind::Integer, true) => "Word#",
                (Kind::Fractional, false) => "Float#",
                (Kind::Fractional, true) => "Double#",
                (Kind::Char, _) => "Char#",
                _ => "Addr#",
            })
        }
        Kind::Integer => Literal::Integer,
        Kind::Fractional if input.has(Extension::NumDecimals) && is_whole(input.text()) => {
            Literal::Integer
        }
        Kind::Fractional => Literal::Fractional,
        Kind::Char => Literal::Char,
        Kind::String => Literal::String,
        _ => return input.expected(Expected::Expression),
    };
    Ok((input.advance(), literal))
}
