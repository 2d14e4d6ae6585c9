//! Declarations of classes and instances (Report 4.3).

use super::Input;
use super::binding::{Gatherer, ValueDeclaration, signature, value_declaration};
use super::combinator::{Step, after, commas, many, token};
use super::data::head;
use super::deriving::standalone_strategy;
use super::family::{declares_family, family, family_instance, type_instance};
use super::name::type_variable;
use super::recovery::{Level, recovering_block};
use super::types::ty;
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{
    ClassBody, Decls, Dependency, Equation, FamilyInstance, InstanceDecl, Name, OverlapPragma,
    Signature, TypeBody, TypeDecl,
};
use crate::syntax::error::{Fault, Misplaced};
use crate::syntax::lexer::comment::pragma;
use crate::syntax::token::Kind;
use nom::Parser;
use nom::combinator::opt;
use nom::sequence::{preceded, separated_pair};

enum Member {
    Value(ValueDeclaration),
    DefaultSignature(Signature),
    Family(Box<TypeDecl>),
    DefaultEquation(Equation),
}

enum InstanceMember {
    Value(ValueDeclaration),
    Associated(FamilyInstance),
}

/// A class and then its families, and what the members that did not parse may have declared.
pub fn class(input: Input) -> Step<(Vec<TypeDecl>, Vec<Symbol>)> {
    let (rest, (head, dependencies)) = (head, dependencies).parse(input.advance())?;
    let (mut decls, mut default_signatures) = (Decls::default(), Vec::new());
    let (mut gatherer, mut unparsed) = (Gatherer::new(input, &mut decls), Vec::new());
    let (mut types, mut default_equations, name) = (Vec::new(), Vec::new(), head.name);
    let member = |input| class_member(input, name);
    let rest = body(rest, member, |member| {
        if !matches!(member, Ok(Member::Value(_)) | Err(_)) {
            gatherer.interrupt();
        }
        match member {
            Ok(Member::Value(ValueDeclaration::Pattern(binding))) => {
                input.report(Fault::Misplaced(Misplaced::PatternInClass), binding.span);
            }
            Ok(Member::Value(declaration)) => gatherer.add(declaration),
            Ok(Member::DefaultSignature(signature)) => default_signatures.push(signature),
            Ok(Member::Family(family)) => types.push(*family),
            Ok(Member::DefaultEquation(equation)) => default_equations.push(equation),
            Err(names) => unparsed.extend(names),
        }
    });
    let body = ClassBody { dependencies, decls, default_signatures, default_equations };
    types.insert(0, head.declare(TypeBody::Class(body), input.span_to(rest)));
    Ok((rest, (types, unparsed)))
}

fn dependencies(input: Input) -> Step<Vec<Dependency>> {
    let dependency = separated_pair(many(type_variable), token(Kind::Arrow), many(type_variable))
        .map(|(from, to)| Dependency { from, to });
    let (rest, dependencies) = after(Kind::Bar, commas(dependency)).parse(input)?;
    if dependencies.is_some() {
        input.need(Extension::FunctionalDependencies, input.span_to(rest));
    }
    Ok((rest, dependencies.unwrap_or_default()))
}

fn class_member(input: Input, class: Name) -> Step<Member> {
    match input.peek() {
        Kind::Type if !declares_family(input) => {
            type_instance.map(Member::DefaultEquation).parse(input)
        }
        Kind::Type | Kind::Data => family(input, Some(class))
            .map(|(rest, family)| (rest, Member::Family(Box::new(family)))),
        Kind::Default => {
            let (rest, signature) = signature(input.advance())?;
            input.need(Extension::DefaultSignatures, input.span());
            Ok((rest, Member::DefaultSignature(signature)))
        }
        _ => value_declaration.map(Member::Value).parse(input),
    }
}

fn instance_member(input: Input) -> Step<InstanceMember> {
    match input.peek() {
        Kind::Type | Kind::Data | Kind::Newtype => {
            family_instance.map(InstanceMember::Associated).parse(input)
        }
        _ => value_declaration.map(InstanceMember::Value).parse(input),
    }
}

/// The `where` block, if there is one. A member that does not parse spoils no other.
fn body<'a, T>(
    input: Input<'a>,
    member: impl FnMut(Input<'a>) -> Step<'a, T>,
    mut accept: impl FnMut(Result<T, Vec<Symbol>>),
) -> Input<'a> {
    if input.peek() != Kind::Where {
        return input;
    }
    let inside = input.advance().at_depth(input.depth + 1);
    recovering_block(inside, Level::Member, member, |_, member| accept(member))
        .at_depth(input.depth)
}

pub fn instance(input: Input) -> Step<InstanceDecl> {
    let (rest, mut instance) = instance_head(input)?;
    let mut gatherer = Gatherer::new(input, instance.body.insert(Decls::default()));
    let rest = body(rest, instance_member, |member| match member {
        Ok(InstanceMember::Associated(associated)) => instance.associated.push(associated),
        Ok(InstanceMember::Value(ValueDeclaration::Pattern(binding))) => {
            input.report(Fault::Misplaced(Misplaced::PatternInInstance), binding.span);
        }
        Ok(InstanceMember::Value(ValueDeclaration::Fixity(fixity))) => {
            input.report(Fault::Misplaced(Misplaced::FixityInInstance), fixity.span);
        }
        Ok(InstanceMember::Value(declaration)) => {
            if let ValueDeclaration::Signature(signature) = &declaration {
                input.need(Extension::InstanceSigs, signature.span);
            }
            gatherer.add(declaration);
        }
        Err(_) => {}
    });
    Ok((rest, InstanceDecl { span: input.span_to(rest), ..instance }))
}

pub fn standalone_deriving(input: Input) -> Step<InstanceDecl> {
    let (rest, (strategy, instance)) =
        (standalone_strategy, instance_head).parse(input.advance())?;
    input.need(Extension::StandaloneDeriving, input.span().to(input.advance().span()));
    Ok((rest, InstanceDecl { strategy, span: input.span_to(rest), ..instance }))
}

fn instance_head(input: Input) -> Step<InstanceDecl> {
    let (rest, (overlap, ty)) = preceded(token(Kind::Instance), (opt(overlap), ty)).parse(input)?;
    Ok((
        rest,
        InstanceDecl {
            overlap,
            ty,
            body: None,
            associated: Vec::new(),
            strategy: None,
            span: input.span_to(rest),
        },
    ))
}

fn overlap(input: Input) -> Step<OverlapPragma> {
    let (rest, _) = token(Kind::OverlapPragma)(input)?;
    let (name, _) = pragma(input.text()).unwrap_or_default();
    let overlap = match name.to_ascii_uppercase().as_str() {
        "OVERLAPPING" => OverlapPragma::Overlapping,
        "OVERLAPPABLE" => OverlapPragma::Overlappable,
        "OVERLAPS" => OverlapPragma::Overlaps,
        _ => OverlapPragma::Incoherent,
    };
    Ok((rest, overlap))
}
