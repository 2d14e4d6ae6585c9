//! A module, and the declarations at its top level (Report 5.1).

use super::Input;
use super::ahead::read_ahead;
use super::binding::{Gatherer, ValueDeclaration, value_declaration};
use super::class::{class, instance, standalone_deriving};
use super::combinator::{Step, Stumble, spanned, token, tupled};
use super::data::{data, synonym, type_data};
use super::family::{family, family_instance, kind_signature, roles, starts_kind_signature};
use super::foreign::{foreign, starts_foreign};
use super::header::{header, import, salvaged_import};
use super::name::module_name;
use super::recovery::{Level, recovering_block};
use super::stumble::{is_splice, report};
use super::synonym::{SynonymDeclaration, starts_synonym, synonym_declaration};
use super::types::ty;
use crate::base::Symbol;
use crate::syntax::ast::{
    BindingKind, DefaultDecl, FamilyInstance, ForeignDecl, Import, InstanceDecl, Module, Name,
    PatKind, RoleAnnotation, TypeDecl, TypeExpr,
};
use crate::syntax::error::{Expected, Fault, Misplaced};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::preceded;

enum Declaration {
    Import(Import),
    Type(TypeDecl),
    KindSignature((Name, TypeExpr)),
    Roles((Name, RoleAnnotation)),
    FamilyInstance(FamilyInstance),
    Class((Vec<TypeDecl>, Vec<Symbol>)),
    Instance(InstanceDecl),
    Default(DefaultDecl),
    Foreign(ForeignDecl),
    Synonym(SynonymDeclaration),
    Value(ValueDeclaration),
}

/// Adds all of the input to `module`.
pub fn module(input: Input, module: &mut Module) {
    let body = if input.peek() == Kind::Module { read_header(input, module) } else { input };
    let mut values = std::mem::take(&mut module.values);
    let (mut gatherer, mut past_imports) = (Gatherer::new(input, &mut values), false);
    let item = read_ahead(body, declaration);
    let rest = recovering_block(body, Level::Top, item, |start, parsed| match parsed {
        Ok(declaration) => {
            match &declaration {
                Declaration::Import(import) if past_imports => {
                    input.report(Fault::Misplaced(Misplaced::LateImport), import.span);
                }
                Declaration::Import(_) => {}
                _ => past_imports = true,
            }
            add(declaration, module, &mut gatherer);
        }
        Err(_) if start.peek() == Kind::Import => module.imports.extend(salvaged_import(start)),
        Err(_) if is_splice(start) => module.has_splice = true,
        Err(names) => module.unparsed.extend(names),
    });
    if rest.token().kind != Kind::End {
        report(rest, Stumble::new(rest, Some(Expected::EndOfInput)));
    }
    module.values = values;
    module.closed.extend(input.state.closed_classes());
    module.marks.extend(input.state.marks());
}

/// Gives the start of the module's body, which is found even after an error.
fn read_header<'a>(input: Input<'a>, module: &mut Module) -> Input<'a> {
    let stumble = match header(input) {
        Ok((rest, (name, exports))) => {
            (module.name, module.exports) = (Some(name), exports);
            return rest;
        }
        Err(error) => Stumble::from(error),
    };
    report(input, stumble);
    module.name = module_name(input.advance()).ok().map(|(_, name)| name);
    let mut rest = input.at(stumble.position.max(input.position + 1));
    loop {
        let next = rest.token();
        let is_in_header = matches!(next.kind, Kind::Where | Kind::CloseParen | Kind::Comma);
        if next.starts_line && next.column <= input.token().column && !is_in_header {
            return rest;
        }
        rest = rest.advance();
        if next.kind == Kind::Where {
            return rest;
        }
    }
}

fn add(declaration: Declaration, module: &mut Module, values: &mut Gatherer) {
    match declaration {
        Declaration::Value(value) => return values.add(value),
        Declaration::Synonym(SynonymDeclaration::Definition(bindings)) => {
            bindings.into_iter().for_each(|binding| values.add(ValueDeclaration::Pattern(binding)));
        }
        Declaration::Synonym(SynonymDeclaration::Signature(signature)) => {
            module.synonym_signatures.push(signature);
        }
        Declaration::Import(import) => module.imports.push(import),
        Declaration::Type(declaration) => module.types.push(declaration),
        Declaration::KindSignature(signature) => module.kind_signatures.push(signature),
        Declaration::Roles(roles) => module.roles.push(roles),
        Declaration::FamilyInstance(instance) => module.family_instances.push(instance),
        Declaration::Class((types, unparsed)) => {
            module.types.extend(types);
            module.unparsed.extend(unparsed);
        }
        Declaration::Instance(instance) => module.instances.push(instance),
        Declaration::Default(default) => module.defaults.push(default),
        Declaration::Foreign(foreign) => module.foreigns.push(foreign),
    }
    values.interrupt();
}

fn declaration(input: Input) -> Step<Declaration> {
    match input.peek() {
        Kind::Import => import.map(Declaration::Import).parse(input),
        Kind::Data | Kind::Newtype | Kind::Type => type_declaration(input),
        Kind::Class => class.map(Declaration::Class).parse(input),
        Kind::Instance => instance.map(Declaration::Instance).parse(input),
        Kind::Deriving => standalone_deriving.map(Declaration::Instance).parse(input),
        Kind::Default => spanned(preceded(token(Kind::Default), tupled(ty)))
            .map(|(types, span)| Declaration::Default(DefaultDecl { types, span }))
            .parse(input),
        _ if starts_synonym(input) => synonym_declaration.map(Declaration::Synonym).parse(input),
        _ if starts_foreign(input) => foreign.map(Declaration::Foreign).parse(input),
        _ => top_level_value.map(Declaration::Value).parse(input),
    }
}

fn type_declaration(input: Input) -> Step<Declaration> {
    let second = input.advance();
    let names_type =
        || matches!(second.advance().peek(), Kind::ConId | Kind::OpenParen | Kind::VarId);
    match (input.peek(), second.peek()) {
        (_, Kind::Instance) => family_instance.map(Declaration::FamilyInstance).parse(input),
        (Kind::Type | Kind::Data, _) if second.is("family") && names_type() => {
            family(input, None).map(|(rest, family)| (rest, Declaration::Type(family)))
        }
        (Kind::Type, _) if second.is("role") && names_type() => {
            roles.map(Declaration::Roles).parse(input)
        }
        (Kind::Type, Kind::Data) => type_data.map(Declaration::Type).parse(input),
        (Kind::Type, _) if starts_kind_signature(input) => {
            kind_signature.map(Declaration::KindSignature).parse(input)
        }
        (Kind::Type, _) => synonym.map(Declaration::Type).parse(input),
        _ => data.map(Declaration::Type).parse(input),
    }
}

fn top_level_value(input: Input) -> Step<ValueDeclaration> {
    let (rest, declaration) = value_declaration(input)?;
    if let ValueDeclaration::Pattern(binding) = &declaration
        && let BindingKind::Pattern(pattern, _) = &binding.kind
        && let PatKind::Bang(_) = pattern.kind
    {
        input.report(Fault::Misplaced(Misplaced::TopLevelBang), pattern.span);
    }
    Ok((rest, declaration))
}
