//! Constructors that are declared by their signatures.

use super::Input;
use super::combinator::{Step, commas, token};
use super::data::{field, record_fields};
use super::layout::block;
use super::name::{binder, constructor};
use super::types::{chain, forall, predicates, starts_forall, ty};
use crate::base::Extension;
use crate::syntax::ast::{Constructor, Field, Home, TypeExpr, TypeKind};
use crate::syntax::error::{Fault, HeadPart, Malformed};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::terminated;

/// `where`, and the block after it.
pub fn gadt_constructors(input: Input) -> Step<Vec<Constructor>> {
    input.need(Extension::GADTSyntax, input.span());
    block(signature).map(|groups| groups.concat()).parse(input.advance())
}

/// `A, B :: forall a. context => fields -> T a`
fn signature(input: Input) -> Step<Vec<Constructor>> {
    let (rest, first) = binder(constructor).parse(input)?;
    let (mut rest, mut names) = match rest.peek() {
        Kind::Comma => commas(binder(constructor)).parse(rest.advance())?,
        _ => (rest, Vec::new()),
    };
    names.insert(0, first);
    if let Some(builtin) = names.iter().find(|name| name.home != Home::Unknown) {
        return rest.fail(Fault::MalformedHead(HeadPart::Name), builtin.span);
    }
    (rest, _) = token(Kind::DoubleColon)(rest)?;
    let (mut existentials, mut context) = (Vec::new(), Vec::new());
    if starts_forall(rest) {
        (rest, existentials) = forall(rest)?;
    }
    let arrow = rest.outline().find(|place| ends_operand(place.peek()));
    if arrow.is_some_and(|arrow| arrow.peek() == Kind::DoubleArrow) {
        (rest, context) =
            terminated(chain.map(predicates), token(Kind::DoubleArrow)).parse(rest)?;
    }
    let (rest, (fields, result)) = match rest.peek() {
        Kind::OpenBrace => (terminated(record_fields, token(Kind::Arrow)), ty).parse(rest)?,
        _ => arguments(rest)?,
    };
    if matches!(result.without_parens().kind, TypeKind::Forall(..) | TypeKind::Qualified(..)) {
        return rest.fail(Fault::Malformed(Malformed::NestedQuantifier), result.span);
    }
    let (result, span) = (Some(result), input.span_to(rest));
    let model = Constructor { name: first, existentials, context, fields, result, span };
    Ok((rest, names.into_iter().map(|name| Constructor { name, ..model.clone() }).collect()))
}

fn ends_operand(kind: Kind) -> bool {
    matches!(kind, Kind::Arrow | Kind::DoubleArrow | Kind::Semicolon | Kind::CloseBrace)
}

/// The types before the arrows, and the one after the last.
fn arguments(input: Input) -> Step<(Vec<Field>, TypeExpr)> {
    let (mut rest, mut fields) = (input, Vec::new());
    let is_argument = |place: Input| {
        let end = place.outline().find(|place| ends_operand(place.peek()));
        !starts_forall(place) && end.is_some_and(|end| end.peek() == Kind::Arrow)
    };
    while is_argument(rest) {
        let (next, argument) = terminated(field(chain), token(Kind::Arrow)).parse(rest)?;
        fields.push(argument);
        rest = next;
    }
    let (rest, mut result) = ty(rest)?;
    while let TypeKind::Function(parts) = &result.without_parens().kind {
        let [ty, inner] = (**parts).clone();
        fields.push(Field { label: None, strict: input.has(Extension::StrictData), ty });
        result = inner;
    }
    Ok((rest, (fields, result)))
}
