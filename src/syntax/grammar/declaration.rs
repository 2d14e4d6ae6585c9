//! A module, and the declarations at its top level (Report 5.1).

use super::Input;
use super::ahead::read_ahead;
use super::binding::{Gatherer, ValueDeclaration, value_declaration};
use super::class::{class, instance, standalone_deriving};
use super::combinator::{Step, Stumble, spanned, token, tupled};
use super::data::{data, synonym};
use super::foreign::{foreign, starts_foreign};
use super::header::{header, import, salvaged_import};
use super::name::module_name;
use super::recovery::{Level, recovering_block};
use super::stumble::report;
use super::types::ty;
use crate::base::Symbol;
use crate::syntax::ast::{
    BindingKind, DefaultDecl, ForeignDecl, Import, InstanceDecl, Module, PatKind, TypeDecl,
};
use crate::syntax::error::{Expected, Fault, Misplaced};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::preceded;

enum Declaration {
    Import(Import),
    Type(TypeDecl),
    Class((TypeDecl, Vec<Symbol>)),
    Instance(InstanceDecl),
    Default(DefaultDecl),
    Foreign(ForeignDecl),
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
        Err(names) => module.unparsed.extend(names),
    });
    if rest.token().kind != Kind::End {
        report(rest, Stumble::new(rest, Some(Expected::EndOfInput)));
    }
    module.values = values;
    module.closed.extend(input.state.closed_classes());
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
        Declaration::Import(import) => module.imports.push(import),
        Declaration::Type(declaration) => module.types.push(declaration),
        Declaration::Class((class, unparsed)) => {
            module.types.push(class);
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
        Kind::Data | Kind::Newtype => data.map(Declaration::Type).parse(input),
        Kind::Type => synonym.map(Declaration::Type).parse(input),
        Kind::Class => class.map(Declaration::Class).parse(input),
        Kind::Instance => instance.map(Declaration::Instance).parse(input),
        Kind::Deriving => standalone_deriving.map(Declaration::Instance).parse(input),
        Kind::Default => spanned(preceded(token(Kind::Default), tupled(ty)))
            .map(|(types, span)| Declaration::Default(DefaultDecl { types, span }))
            .parse(input),
        _ if starts_foreign(input) => foreign.map(Declaration::Foreign).parse(input),
        _ => top_level_value.map(Declaration::Value).parse(input),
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
