//! Declarations of classes and instances (Report 4.3).

use super::Input;
use super::binding::{Gatherer, ValueDeclaration, signature, value_declaration};
use super::combinator::{Step, after, commas, many, token};
use super::data::head;
use super::name::type_variable;
use super::recovery::{Level, recovering_block};
use super::types::ty;
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{
    ClassBody, Decls, Dependency, InstanceDecl, OverlapPragma, Signature, TypeBody, TypeDecl,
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
}

/// A class, and the methods that the members which did not parse may have declared.
pub fn class(input: Input) -> Step<(TypeDecl, Vec<Symbol>)> {
    let (rest, (head, dependencies)) = (head, dependencies).parse(input.advance())?;
    let (mut decls, mut default_signatures) = (Decls::default(), Vec::new());
    let (mut gatherer, mut unparsed) = (Gatherer::new(input, &mut decls), Vec::new());
    let rest = body(rest, class_member, |member| match member {
        Ok(Member::Value(ValueDeclaration::Pattern(binding))) => {
            input.report(Fault::Misplaced(Misplaced::PatternInClass), binding.span);
        }
        Ok(Member::Value(declaration)) => gatherer.add(declaration),
        Ok(Member::DefaultSignature(signature)) => {
            gatherer.interrupt();
            default_signatures.push(signature);
        }
        Err(names) => unparsed.extend(names),
    });
    let body = TypeBody::Class(ClassBody {
        dependencies,
        decls,
        default_signatures,
        default_equations: Vec::new(),
    });
    Ok((rest, (head.declare(body, input.span_to(rest)), unparsed)))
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

fn class_member(input: Input) -> Step<Member> {
    if input.peek() != Kind::Default {
        return value_declaration.map(Member::Value).parse(input);
    }
    let (rest, signature) = signature(input.advance())?;
    input.need(Extension::DefaultSignatures, input.span());
    Ok((rest, Member::DefaultSignature(signature)))
}

/// The `where` block, if there is one. A member that does not parse spoils no other.
fn body<'a, T>(
    input: Input<'a>,
    member: fn(Input) -> Step<T>,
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
    let rest = body(rest, value_declaration, |member| match member {
        Ok(ValueDeclaration::Pattern(binding)) => {
            input.report(Fault::Misplaced(Misplaced::PatternInInstance), binding.span);
        }
        Ok(ValueDeclaration::Fixity(fixity)) => {
            input.report(Fault::Misplaced(Misplaced::FixityInInstance), fixity.span);
        }
        Ok(declaration) => {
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
    let (rest, instance) = instance_head(input.advance())?;
    input.need(Extension::StandaloneDeriving, input.span().to(input.advance().span()));
    Ok((rest, InstanceDecl { span: input.span_to(rest), ..instance }))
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
