//! Types, contexts and kinds (Report 4.1), which share one grammar.

use super::Input;
use super::combinator::{
    Step, after, arguments, many, maybe, nested, node, parenthesised, spanned, token,
};
use super::name::{backticked, builtin, constructor_operator, marked_word, name, type_variable};
use super::row::{lacks, starts_lacks};
use super::type_atom::{atomic_type, is_star};
use crate::base::{Extension, Span};
use crate::syntax::ast::{Link, Name, Passed, TypeBinder, TypeExpr, TypeKind};
use crate::syntax::error::{Expected, Fault, Malformed};
use crate::syntax::token::{Kind, Spacing};
use nom::Parser;
use nom::sequence::{delimited, preceded, separated_pair};

/// What stands to the left of the rest of a type.
enum Prefix {
    Forall(Vec<TypeBinder>),
    Context(Vec<TypeExpr>),
    Argument(TypeExpr),
}

/// A chain of arrows is read in a loop, as it does not count as nesting. Each scope in it does.
pub fn ty(input: Input) -> Step<TypeExpr> {
    let (mut rest, mut prefixes) = (input, Vec::new());
    let (mut depth, limit) = (input.depth as usize, input.state.source.limits.nesting);
    let (end, last) = loop {
        let (next, prefix) = if starts_forall(rest) {
            input.need(Extension::ExplicitForAll, rest.span());
            quantifier.map(Prefix::Forall).parse(rest)?
        } else if rest.peek() == Kind::ImplicitVar {
            break node(nested(implicit_parameter)).parse(rest)?;
        } else {
            let (next, left) = chain(rest)?;
            match next.peek() {
                Kind::Arrow => (next.advance(), Prefix::Argument(left)),
                Kind::DoubleArrow => (next.advance(), Prefix::Context(predicates(left))),
                _ => break (next, left),
            }
        };
        depth += usize::from(!matches!(prefix, Prefix::Argument(_)));
        if depth > limit {
            return rest.fail(Fault::TooDeep { limit }, rest.span());
        }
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

/// `forall a b.` or `forall a b ->`
fn quantifier(input: Input) -> Step<Vec<TypeBinder>> {
    let (rest, mut binders) = many(type_binder).parse(input.advance())?;
    if rest.peek() == Kind::Arrow {
        for binder in &mut binders {
            if std::mem::replace(&mut binder.passed, Passed::Required) == Passed::Inferred {
                input.report(Fault::Malformed(Malformed::Binder), binder.name.span);
            }
        }
    } else if !rest.is(".") && rest.peek() != Kind::FieldDot {
        return rest.expected(Expected::Word("."));
    }
    Ok((rest.advance(), binders))
}

/// `forall a b.`
pub fn forall(input: Input) -> Step<Vec<TypeBinder>> {
    let (rest, binders) = quantifier(input)?;
    if rest.back().token().kind == Kind::Arrow {
        return rest.fail(Fault::Malformed(Malformed::Binder), input.span_to(rest));
    }
    Ok((rest, binders))
}

fn implicit_parameter(input: Input) -> Step<TypeKind> {
    separated_pair(marked_word(Kind::ImplicitVar), token(Kind::DoubleColon), ty)
        .map(|(name, ty)| TypeKind::ImplicitParameter(name, Box::new(ty)))
        .parse(input)
}

pub fn type_binder(input: Input) -> Step<TypeBinder> {
    if input.peek() == Kind::OpenBrace {
        let binder = (type_variable, after(Kind::DoubleColon, ty));
        let braced = delimited(token(Kind::OpenBrace), binder, token(Kind::CloseBrace));
        let inferred = |(name, kind)| TypeBinder { name, kind, passed: Passed::Inferred };
        return nested(braced).map(inferred).parse(input);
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
    match application(input) {
        Ok((rest, first)) if !rest.peek().ends_chain() => operators(input, rest, first),
        alone => alone,
    }
}

/// The chain that begins at `input` with `operand`.
fn operators<'a>(
    input: Input<'a>,
    mut rest: Input<'a>,
    mut operand: TypeExpr,
) -> Step<'a, TypeExpr> {
    let mut links = Vec::new();
    loop {
        if rest.peek() == Kind::Backtick && rest.advance().peek() == Kind::VarId {
            (rest, operand) = infix_variable(rest, operand)?;
        } else if let (next, Some(name)) = maybe(type_operator).parse(rest)? {
            links.extend([Link::Operand(operand), Link::Operator(name)]);
            (rest, operand) = application(next)?;
        } else if is_ticked_operator(rest) {
            let (next, name) = constructor_operator(rest.advance())?;
            input.need(Extension::DataKinds, rest.span_to(next));
            input.need(Extension::TypeOperators, name.span);
            links.extend([Link::Operand(operand), Link::Promoted(name)]);
            (rest, operand) = application(next)?;
        } else if starts_lacks(rest) {
            (rest, operand) = lacks(rest, operand)?;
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

fn is_ticked_operator(input: Input) -> bool {
    input.peek() == Kind::Tick && matches!(input.advance().peek(), Kind::ConSym | Kind::Backtick)
}

/// ``left `f` right``. A type variable has no fixity, so it binds tightest, and to the left.
fn infix_variable(input: Input, left: TypeExpr) -> Step<TypeExpr> {
    let (rest, (variable, right)) = (backticked(type_variable), application).parse(input)?;
    input.need(Extension::TypeOperators, variable.span);
    let head = TypeExpr::new(TypeKind::Var(variable.text), variable.span);
    let span = left.span.to(right.span);
    Ok((rest, TypeExpr::new(TypeKind::Apply(Box::new(head), vec![left, right]), span)))
}

pub fn type_operator(input: Input) -> Step<Name> {
    let (rest, name) = match input.peek() {
        kind if kind == Kind::Tilde || input.symbol().is_some_and(|it| it.as_str() == "~") => {
            if kind == Kind::End {
                return input.expected(Expected::Operator);
            }
            return Ok((input.advance(), builtin("~", input.span())));
        }
        _ if input.is(".") && !input.has(Extension::TypeOperators) => {
            input.expected(Expected::Operator)
        }
        _ if input.is(":") && !input.reads(Extension::DataKinds) => {
            input.expected(Expected::Operator)
        }
        _ if is_star(input) || is_strictness_mark(input) => input.expected(Expected::Operator),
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
    let (rest, head) = match atomic_type(input) {
        Ok((rest, head)) if !rest.peek().ends_chain() => (rest, head),
        alone => return alone,
    };
    let (rest, arguments) = arguments(argument).parse(rest)?;
    if arguments.is_empty() {
        return Ok((rest, head));
    }
    Ok((rest, TypeExpr::new(TypeKind::Apply(Box::new(head), arguments), input.span_to(rest))))
}

fn argument(input: Input) -> Step<TypeExpr> {
    if is_ticked_operator(input) {
        return input.expected(Expected::Type);
    }
    if input.peek() != Kind::At || input.token().spacing != Spacing::Prefix {
        return atomic_type(input);
    }
    input.need(Extension::TypeApplications, input.span());
    let argument = preceded(token(Kind::At), atomic_type);
    node(argument.map(|kind| TypeKind::KindArgument(Box::new(kind)))).parse(input)
}

/// A type, perhaps with its kind.
pub fn kinded(input: Input) -> Step<TypeExpr> {
    let (rest, (subject, kind)) = (ty, after(Kind::DoubleColon, ty)).parse(input)?;
    let Some(kind) = kind else { return Ok((rest, subject)) };
    let span = input.span_to(rest);
    input.need(Extension::KindSignatures, span);
    Ok((rest, TypeExpr::new(TypeKind::Kinded(Box::new([subject, kind])), span)))
}
