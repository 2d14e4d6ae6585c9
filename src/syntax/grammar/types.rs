//! Types, contexts and kinds (Report 4.1), which share one grammar.

use super::Input;
use super::combinator::{
    Step, after, expecting, many, maybe, nested, parenthesised, single, spanned, special, token,
    tupled,
};
use super::name::{
    backticked, builtin, constructor_operator, name, special_constructor, tuple_name, type_variable,
};
use crate::base::{Extension, Span};
use crate::syntax::ast::{Link, Name, TypeBinder, TypeExpr, TypeKind};
use crate::syntax::error::{Expected, Fault};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::branch::alt;
use nom::sequence::{delimited, separated_pair};

/// What stands to the left of the rest of a type.
enum Prefix {
    Forall(Vec<TypeBinder>),
    Context(Vec<TypeExpr>),
    Argument(TypeExpr),
}

/// A chain of arrows is read in a loop, as it does not count as nesting.
pub fn ty(input: Input) -> Step<TypeExpr> {
    let (mut rest, mut prefixes) = (input, Vec::new());
    let (end, last) = loop {
        let (next, prefix) = if starts_forall(rest) {
            input.need(Extension::ExplicitForAll, rest.span());
            forall.map(Prefix::Forall).parse(rest)?
        } else {
            let (next, left) = chain(rest)?;
            match next.peek() {
                Kind::Arrow => (next.advance(), Prefix::Argument(left)),
                Kind::DoubleArrow => (next.advance(), Prefix::Context(predicates(left))),
                _ => break (next, left),
            }
        };
        prefixes.push((rest.span(), prefix));
        rest = next;
    };
    Ok((end, prefixes.into_iter().rfold(last, prefixed)))
}

fn prefixed(body: TypeExpr, (start, prefix): (Span, Prefix)) -> TypeExpr {
    let span = start.to(body.span);
    let kind = match prefix {
        Prefix::Forall(binders) => TypeKind::Forall(binders, Box::new(body)),
        Prefix::Context(context) => TypeKind::Qualified(context, Box::new(body)),
        Prefix::Argument(argument) => TypeKind::Function(Box::new([argument, body])),
    };
    TypeExpr::new(kind, span)
}

/// In Haskell 98, `forall` is a type variable unless a dot follows its binders.
pub fn starts_forall(input: Input) -> bool {
    let is_binder = |place: &Input| matches!(place.peek(), Kind::VarId | Kind::OpenParen);
    let has_dot = || input.outline().find(|place| !is_binder(place)).is_some_and(|it| it.is("."));
    input.is("forall") && (input.is_modern() || has_dot())
}

pub fn forall(input: Input) -> Step<Vec<TypeBinder>> {
    delimited(special("forall"), many(type_binder), special(".")).parse(input)
}

fn type_binder(input: Input) -> Step<TypeBinder> {
    if input.peek() == Kind::OpenBrace {
        let binder = (type_variable, after(Kind::DoubleColon, ty));
        let braced = delimited(token(Kind::OpenBrace), binder, token(Kind::CloseBrace));
        return nested(braced).map(|(name, kind)| TypeBinder::new(name, kind)).parse(input);
    }
    if input.peek() != Kind::OpenParen {
        return type_variable.map(|name| TypeBinder::new(name, None)).parse(input);
    }
    let kinded = parenthesised(separated_pair(type_variable, token(Kind::DoubleColon), ty));
    let (rest, ((name, kind), span)) = spanned(kinded).parse(input)?;
    input.need(Extension::KindSignatures, span);
    Ok((rest, TypeBinder::new(name, Some(kind))))
}

/// The predicates of a context, which has been read as a type.
pub fn predicates(mut context: TypeExpr) -> Vec<TypeExpr> {
    loop {
        match &mut context.kind {
            TypeKind::Paren(inner) => context = std::mem::take(inner),
            TypeKind::Tuple(predicates) => return std::mem::take(predicates),
            TypeKind::Con(name) if name.text.as_str() == "()" => return Vec::new(),
            _ => return vec![context],
        }
    }
}

/// Applications with type operators between them.
pub fn chain(input: Input) -> Step<TypeExpr> {
    let (mut rest, mut operand) = application(input)?;
    let mut links = Vec::new();
    loop {
        if rest.peek() == Kind::Backtick && rest.advance().peek() == Kind::VarId {
            (rest, operand) = infix_variable(rest, operand)?;
        } else if let (next, Some(name)) = maybe(type_operator).parse(rest)? {
            links.extend([Link::Operand(operand), Link::Operator(name)]);
            (rest, operand) = application(next)?;
        } else if is_strictness_mark(rest) {
            return rest.fail(Fault::MisplacedStrictness, rest.span());
        } else if links.is_empty() {
            return Ok((rest, operand));
        } else {
            links.push(Link::Operand(operand));
            return Ok((rest, TypeExpr::new(TypeKind::Chain(links), input.span_to(rest))));
        }
    }
}

/// ``left `f` right``. A type variable has no fixity, so it binds tightest, and to the left.
fn infix_variable(input: Input, left: TypeExpr) -> Step<TypeExpr> {
    let (rest, (variable, right)) = (backticked(type_variable), application).parse(input)?;
    input.need(Extension::TypeOperators, variable.span);
    let head = TypeExpr::new(TypeKind::Var(variable.text), variable.span);
    let span = left.span.to(right.span);
    Ok((rest, TypeExpr::new(TypeKind::Apply(Box::new(head), vec![left, right]), span)))
}

fn type_operator(input: Input) -> Step<Name> {
    let (rest, name) = match input.peek() {
        kind if kind == Kind::Tilde || input.is("~") => {
            return Ok((input.advance(), builtin("~", input.span())));
        }
        _ if input.is(".") && !input.has(Extension::TypeOperators) => {
            input.expected(Expected::Operator)
        }
        _ if input.is(":") || input.is("*") || is_strictness_mark(input) => {
            input.expected(Expected::Operator)
        }
        Kind::VarSym => name(Kind::VarSym)(input),
        _ => constructor_operator(input),
    }?;
    input.need(Extension::TypeOperators, name.span);
    Ok((rest, name))
}

/// Haskell 98 allows any spacing round the `!` of a strict field.
pub fn is_strictness_mark(input: Input) -> bool {
    input.peek() == Kind::Bang || !input.is_modern() && input.is("!")
}

pub fn application(input: Input) -> Step<TypeExpr> {
    if is_strictness_mark(input) {
        return input.fail(Fault::MisplacedStrictness, input.span());
    }
    let (rest, (head, arguments)) = (atomic_type, many(atomic_type)).parse(input)?;
    if arguments.is_empty() {
        return Ok((rest, head));
    }
    Ok((rest, TypeExpr::new(TypeKind::Apply(Box::new(head), arguments), input.span_to(rest))))
}

pub fn atomic_type(input: Input) -> Step<TypeExpr> {
    let (rest, kind) = match input.peek() {
        Kind::ConId => name(Kind::ConId).map(TypeKind::Con).parse(input),
        Kind::VarId => {
            expecting(Expected::Type, type_variable).map(|it| TypeKind::Var(it.text)).parse(input)
        }
        Kind::Underscore => Ok((input.advance(), TypeKind::Wildcard)),
        Kind::VarSym if input.is("*") => Ok((input.advance(), TypeKind::Star)),
        Kind::OpenParen | Kind::OpenBracket => {
            alt((special_constructor.map(TypeKind::Con), enclosed)).parse(input)
        }
        _ => input.expected(Expected::Type),
    }?;
    Ok((rest, TypeExpr::new(kind, input.span_to(rest))))
}

fn enclosed(input: Input) -> Step<TypeKind> {
    if input.peek() == Kind::OpenBracket {
        let list = delimited(token(Kind::OpenBracket), kinded, token(Kind::CloseBracket));
        return nested(list).map(|item| TypeKind::List(Box::new(item))).parse(input);
    }
    if input.advance().advance().peek() == Kind::CloseParen {
        let arrow = token(Kind::Arrow).map(|span| builtin("->", span));
        if let Ok((rest, name)) = alt((arrow, type_operator)).parse(input.advance()) {
            return Ok((rest.advance(), TypeKind::Con(name)));
        }
    }
    let (rest, components) = tupled(kinded).parse(input)?;
    match single(components) {
        Ok(only) if matches!(only.kind, TypeKind::Kinded(_)) => Ok((rest, only.into_kind())),
        Ok(only) => Ok((rest, TypeKind::Paren(Box::new(only)))),
        Err(components) => {
            tuple_name(input, components.len(), input.span_to(rest));
            Ok((rest, TypeKind::Tuple(components)))
        }
    }
}

/// A type, perhaps with its kind.
pub fn kinded(input: Input) -> Step<TypeExpr> {
    let (rest, (subject, kind)) = (ty, after(Kind::DoubleColon, ty)).parse(input)?;
    let Some(kind) = kind else { return Ok((rest, subject)) };
    let span = input.span_to(rest);
    input.need(Extension::KindSignatures, span);
    Ok((rest, TypeExpr::new(TypeKind::Kinded(Box::new([subject, kind])), span)))
}
