//! Declarations of data types, newtypes and synonyms (Report 4.2), and the heads of classes.

use super::Input;
use super::combinator::{Step, after, braced, commas, expecting, many, separated, token};
use super::deriving::deriving_clauses;
use super::gadt::gadt_constructors;
use super::name::{binder, constructor, constructor_operator, unqualified, variable};
use super::type_atom::atomic_type;
use super::types::{
    application, chain, forall, is_strictness_mark, kinded, predicates, starts_forall, ty,
};
use crate::base::{Extension, Few, Span, Symbol};
use crate::syntax::ast::{
    Constructor, DataBody, Field, Home, Link, Name, TypeBinder, TypeBody, TypeDecl, TypeExpr,
    TypeKind, Word,
};
use crate::syntax::error::{Expected, Fault, HeadPart, Malformed, NewtypeFault};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::{preceded, separated_pair, terminated};

pub type Context = Option<(Vec<TypeExpr>, Span)>;

/// `context => Name parameters`
pub struct Head {
    context: Context,
    pub name: Name,
    parameters: Vec<TypeBinder>,
}

impl Head {
    pub fn declare(self, body: TypeBody, span: Span) -> TypeDecl {
        let context = self.context.map(|(context, _)| context).unwrap_or_default();
        let Head { name, parameters, .. } = self;
        TypeDecl { name, parameters, context, body, signature: None, roles: None, span }
    }
}

/// A head is read as a type, since only a `=>` further on tells it from a context.
pub fn written_head(input: Input) -> Step<(Context, TypeExpr)> {
    let (rest, (first, second)) =
        (expecting(Expected::TypeName, chain), after(Kind::DoubleArrow, chain)).parse(input)?;
    let span = first.span;
    match second {
        Some(written) => Ok((rest, (Some((predicates(first), span)), written))),
        None => Ok((rest, (None, first))),
    }
}

pub fn head(input: Input) -> Step<Head> {
    let (rest, (context, written)) = written_head(input)?;
    checked_head(rest, context, &written)
}

/// The name that a head applies, prefix or infix, and its arguments.
fn split_head(written: &TypeExpr) -> (Option<Name>, Few<&TypeExpr>) {
    let (function, mut arguments) = written.spine();
    let star = |span| Name { qualifier: None, text: Symbol::new("*"), span, home: Home::Unknown };
    let name = match (&function.kind, arguments.first().map(|first| &first.kind)) {
        (TypeKind::Con(name), _) => Some(*name),
        (TypeKind::Star, _) => Some(star(function.span)),
        (_, Some(TypeKind::Star)) => {
            Some(star(std::mem::replace(&mut arguments[0], function).span))
        }
        (TypeKind::Chain(links), _) => match links.as_slice() {
            [Link::Operand(left), Link::Operator(name), Link::Operand(right)] => {
                arguments.insert_from_slice(0, &[left, right]);
                Some(*name)
            }
            _ => None,
        },
        _ => None,
    };
    (name, arguments)
}

pub fn checked_head<'a>(rest: Input<'a>, context: Context, written: &TypeExpr) -> Step<'a, Head> {
    let (name, arguments) = split_head(written);
    let Some(name) = name.filter(|name| name.home == Home::Unknown) else {
        return rest.fail(Fault::MalformedHead(HeadPart::Name), written.spine().0.span);
    };
    // In a head, it is the name that decides, and not whether it stands infix.
    rest.withdraw_need(Extension::TypeOperators, name.span);
    if name.text.is_operator() {
        rest.need(Extension::TypeOperators, name.span);
    }
    match arguments.into_iter().map(|it| parameter(it).ok_or(it.span)).collect() {
        Ok(parameters) => Ok((rest, Head { context, name: unqualified(rest, name), parameters })),
        Err(span) => rest.fail(Fault::MalformedHead(HeadPart::Parameter), span),
    }
}

pub fn parameter(written: &TypeExpr) -> Option<TypeBinder> {
    let (variable, kind) = match &written.without_parens().kind {
        TypeKind::Kinded(parts) => (&parts[0], Some(parts[1].clone())),
        _ => (written.without_parens(), None),
    };
    let TypeKind::Var(text) = variable.kind else { return None };
    Some(TypeBinder::new(Word { text, span: variable.span }, kind))
}

pub fn synonym(input: Input) -> Step<TypeDecl> {
    let (rest, written) = expecting(Expected::TypeName, chain).parse(input.advance())?;
    let (rest, body) = preceded(token(Kind::Equals), kinded).parse(rest)?;
    let (rest, head) = checked_head(rest, None, &written)?;
    Ok((rest, head.declare(TypeBody::Synonym(body), input.span_to(rest))))
}

pub fn data(input: Input) -> Step<TypeDecl> {
    let (rest, head) = head(input.advance())?;
    let (rest, body) = data_body(input, rest, head.name.span)?;
    if let Some((_, span)) = head.context {
        input.need(Extension::DatatypeContexts, span);
    }
    Ok((rest, head.declare(TypeBody::Data(body), input.span_to(rest))))
}

/// `type data T = A | B`
pub fn type_data(input: Input) -> Step<TypeDecl> {
    let (rest, mut decl) = data(input.advance())?;
    input.need(Extension::TypeData, input.span_to(input.advance().advance()));
    decl.span = input.span_to(rest);
    if let TypeBody::Data(body) = &mut decl.body {
        body.is_type_level = true;
        let mut fields = body.constructors.iter().flat_map(|constructor| &constructor.fields);
        let is_marked = |field: &Field| field.strict && !input.has(Extension::StrictData);
        if fields.any(|field| field.label.is_some() || is_marked(field))
            || !body.deriving.is_empty()
            || !decl.context.is_empty()
        {
            input.report(Fault::Malformed(Malformed::TypeData), decl.name.span);
        }
    }
    Ok((rest, decl))
}

/// What follows the head of the `data` or `newtype` at `keyword`. `name` is blamed for the whole.
pub fn data_body<'a>(keyword: Input<'a>, input: Input<'a>, name: Span) -> Step<'a, DataBody> {
    let (rest, kind) = after(Kind::DoubleColon, ty).parse(input)?;
    let (rest, constructors) = match rest.peek() {
        Kind::Where => gadt_constructors(rest)?,
        Kind::Equals if kind.is_none() => {
            separated(Kind::Bar, data_constructor).parse(rest.advance())?
        }
        Kind::Deriving | Kind::End | Kind::Semicolon | Kind::CloseBrace => (rest, Vec::new()),
        _ => return rest.expected(Expected::Token(Kind::Equals)),
    };
    let is_newtype = keyword.peek() == Kind::Newtype;
    let mut body = DataBody { is_newtype, kind, constructors, ..DataBody::default() };
    let (rest, ()) = deriving_clauses(rest, &mut body)?;
    if let Some(kind) = &body.kind {
        input.need(Extension::KindSignatures, kind.span);
    }
    if is_newtype {
        if let Some((fault, span)) = newtype_fault(input, name, &body.constructors) {
            input.report(Fault::Newtype(fault), span);
            if let (NewtypeFault::Existential, [only]) = (fault, &mut body.constructors[..]) {
                (only.existentials, only.context) = Default::default();
                only.fields.iter_mut().for_each(|field| field.ty.kind = TypeKind::Invalid);
            }
        }
        body.constructors.iter_mut().flat_map(|it| &mut it.fields).for_each(|it| it.strict = false);
    } else if body.constructors.is_empty() && !input.has(Extension::GADTSyntax) {
        input.need(Extension::EmptyDataDecls, name);
    }
    Ok((rest, body))
}

fn newtype_fault(
    input: Input,
    name: Span,
    constructors: &[Constructor],
) -> Option<(NewtypeFault, Span)> {
    let [only] = constructors else {
        let span = constructors.get(1).map_or(name, |second| second.span);
        return Some((NewtypeFault::Constructors(constructors.len()), span));
    };
    let hides = !only.existentials.is_empty() && only.result.is_none();
    let is_marked = |field: &Field| {
        let before = input.state.source.text.get(..field.ty.span.start as usize);
        before.is_some_and(|before| before.trim_end().ends_with(['!', '~']))
    };
    let fault = match only.fields.as_slice() {
        _ if hides || !only.context.is_empty() => NewtypeFault::Existential,
        [field] if is_marked(field) => NewtypeFault::Strict,
        [_] => return None,
        fields => NewtypeFault::Fields(fields.len()),
    };
    Some((fault, only.span))
}

/// The places in one constructor's declaration that are outside any bracket.
fn outline(input: Input) -> impl Iterator<Item = Input> {
    use Kind::*;
    let ends = |kind| matches!(kind, Bar | Deriving | Semicolon | CloseBrace);
    input.outline().take_while(move |place| !ends(place.peek()))
}

fn data_constructor(input: Input) -> Step<Constructor> {
    let (mut rest, mut existentials, mut context) = (input, Vec::new(), Vec::new());
    if starts_forall(rest) {
        (rest, existentials) = forall(rest)?;
    }
    if outline(rest).any(|place| place.peek() == Kind::DoubleArrow) {
        (rest, context) =
            terminated(chain.map(predicates), token(Kind::DoubleArrow)).parse(rest)?;
    }
    if rest.position > input.position && !input.has(Extension::GADTs) {
        input.need(Extension::ExistentialQuantification, input.span_to(rest));
    }
    let is_infix = outline(rest).any(|it| matches!(it.peek(), Kind::ConSym | Kind::Backtick));
    let (rest, (name, fields)) = if is_infix { infix(rest) } else { prefix(rest) }?;
    if name.home != Home::Unknown {
        return rest.fail(Fault::MalformedHead(HeadPart::Name), name.span);
    }
    Ok((
        rest,
        Constructor {
            name,
            existentials,
            context,
            fields,
            result: None,
            span: input.span_to(rest),
        },
    ))
}

fn infix(input: Input) -> Step<(Name, Vec<Field>)> {
    (field(application), binder(constructor_operator), field(application))
        .map(|(left, name, right)| (name, vec![left, right]))
        .parse(input)
}

fn prefix(input: Input) -> Step<(Name, Vec<Field>)> {
    let (rest, name) = binder(constructor).parse(input)?;
    let (rest, fields) = if rest.peek() == Kind::OpenBrace {
        record_fields(rest)?
    } else {
        many(field(atomic_type)).parse(rest)?
    };
    Ok((rest, (name, fields)))
}

/// `{ a, b :: Int, c :: Bool }`
pub fn record_fields(input: Input) -> Step<Vec<Field>> {
    input.need(Extension::TraditionalRecordSyntax, input.span());
    braced(labelled_fields).map(|groups| groups.concat()).parse(input)
}

/// `a, b :: Int`
fn labelled_fields(input: Input) -> Step<Vec<Field>> {
    let labels = commas(binder(variable));
    let (rest, (labels, field)) =
        separated_pair(labels, token(Kind::DoubleColon), field(ty)).parse(input)?;
    let labelled = |label| Field { label: Some(label), ..field.clone() };
    Ok((rest, labels.into_iter().map(labelled).collect()))
}

/// `!` or `~` and an atomic type, or else what `unmarked` reads.
pub fn field<'a>(unmarked: fn(Input) -> Step<TypeExpr>) -> impl Fn(Input<'a>) -> Step<'a, Field> {
    move |input| {
        let input = if input.peek() == Kind::UnpackPragma { input.advance() } else { input };
        let (is_strict, is_lazy) = (is_strictness_mark(input), input.peek() == Kind::Tilde);
        if is_lazy {
            input.need(Extension::StrictData, input.span());
        }
        let (rest, ty) =
            if is_strict || is_lazy { atomic_type(input.advance()) } else { unmarked(input) }?;
        let strict = is_strict || !is_lazy && input.has(Extension::StrictData);
        Ok((rest, Field { label: None, strict, ty }))
    }
}
