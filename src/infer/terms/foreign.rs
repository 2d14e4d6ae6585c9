//! The types of foreign declarations (Haskell 2010 Report 8.4.2).

use super::{Expected, TermFault};
use crate::base::{Extension, Global};
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, Definition};
use crate::syntax::ast::{ForeignDecl, ForeignEntity};
use crate::types::{Has, KNOWN, PRIMITIVE, Type};

const BASIC: &str = "Bool Char Double Float FunPtr Int Int8 Int16 Int32 Int64 Ptr StablePtr Word \
    Word8 Word16 Word32 Word64";

/// More newtypes than this inside each other are taken to be a recursive one.
const MOST_NEWTYPES: usize = 100;

/// Which way a call goes.
#[derive(Clone, Copy, PartialEq)]
enum Call {
    Outwards,
    Inwards,
    Primitive,
}

fn is_among(names: &str, ty: Type) -> bool {
    let is_it = |it: Global| {
        it.module.is_library() && names.split(' ').any(|name| name == it.name.as_str())
    };
    ty.constructor().is_some_and(is_it)
}

/// The `t` of `IO t`. Any other type is unchanged.
fn action_result(ty: Type) -> Type {
    ty.arguments().pop().filter(|_| ty.head() == KNOWN.io).unwrap_or(ty)
}

impl Driver<'_> {
    pub(super) fn check_foreign(&mut self, foreign: &ForeignDecl) {
        let mut ty = self.use_of(&foreign.name);
        if !foreign.is_import {
            let (declared, name) = (self.declared(&foreign.ty), foreign.name);
            let expected = Expected::new(declared.ty, Because::Signature(declared.span));
            self.subsume(ty, expected, name.span, Cause::Use(name));
            ty = declared.ty;
        }
        // The libraries of Haskell 98 have no foreign types to check against.
        if !ty.has(Has::ERROR)
            && !self.is_haskell98()
            && let Err(fault) = self.foreign_type(foreign, ty)
        {
            self.report(foreign.ty.span, fault.into());
        }
    }

    fn foreign_type(&mut self, foreign: &ForeignDecl, whole: Type) -> Result<(), TermFault> {
        let form = |form| TermFault::ForeignForm { form, ty: whole };
        let (arguments, result) = self.foreign_parts(whole);
        match (foreign.entity, &arguments[..]) {
            _ if !foreign.is_import => self.marshals(&arguments, result, Call::Inwards),
            (ForeignEntity::Function, _) => self.marshals(&arguments, result, Call::Outwards),
            (ForeignEntity::Primitive, _) => self.marshals(&arguments, result, Call::Primitive),
            (ForeignEntity::Value, []) => self.marshals(&[], result, Call::Outwards),
            (ForeignEntity::Value, _) => Err(form("CInt")),
            (ForeignEntity::Address, []) if is_among("Ptr FunPtr", result) => Ok(()),
            (ForeignEntity::Address, _) => Err(form("Ptr a")),
            (ForeignEntity::Dynamic, [pointer, rest @ ..])
                if self.points_to(*pointer, Type::functions(rest, result)) =>
            {
                self.marshals(rest, result, Call::Outwards)
            }
            (ForeignEntity::Dynamic, _) => Err(form("FunPtr f -> f")),
            (ForeignEntity::Wrapper, &[function])
                if result.head() == KNOWN.io && self.points_to(action_result(result), function) =>
            {
                let (arguments, result) = self.foreign_parts(function);
                self.marshals(&arguments, result, Call::Inwards)
            }
            (ForeignEntity::Wrapper, _) => Err(form("f -> IO (FunPtr f)")),
        }
    }

    /// The arguments and the result, behind synonyms, families and newtypes. A context is an argument.
    fn foreign_parts(&mut self, mut ty: Type) -> (Vec<Type>, Type) {
        let mut arguments = Vec::new();
        while arguments.len() < MOST_NEWTYPES * MOST_NEWTYPES {
            ty = self.unwrapped(ty);
            if let Some(scheme) = ty.as_scheme() {
                let (context, body) = scheme.instantiate(&self.rigids_for(scheme.binders()));
                arguments.extend(context.into_iter().map(|pred| pred.0));
                ty = body;
            } else if let Some((argument, result)) = ty.as_function() {
                arguments.push(argument);
                ty = result;
            } else {
                break;
            }
        }
        (arguments, ty)
    }

    fn unwrapped(&mut self, mut ty: Type) -> Type {
        for _ in 0..MOST_NEWTYPES {
            ty = self.normalise(ty).unalias();
            let info = ty.constructor().filter(|_| ty.head() != KNOWN.io);
            match info.and_then(|name| self.environment.type_info(name)).map(|it| &it.definition) {
                Some(Definition::Data { is_newtype: true, constructors })
                    if let [only] = &constructors[..]
                        && let [field] = &only.fields[..]
                        && self.environment.sees(only.name) =>
                {
                    ty = field.ty.instantiate(&ty.all_arguments());
                }
                _ => break,
            }
        }
        ty
    }

    /// Whether the pointer's target has the same foreign types as `function`.
    fn points_to(&mut self, pointer: Type, function: Type) -> bool {
        let pointer = self.unwrapped(pointer);
        let mut shape = |ty: Type| {
            let (arguments, result) = self.foreign_parts(ty);
            let parts = arguments.into_iter().chain([result, action_result(result)]);
            Vec::from_iter(parts.map(|part| self.unwrapped(part).constructor()))
        };
        is_among("Ptr FunPtr", pointer)
            && pointer.arguments().pop().is_some_and(|it| shape(it) == shape(function))
    }

    fn marshals(&mut self, arguments: &[Type], result: Type, call: Call) -> Result<(), TermFault> {
        arguments.iter().try_for_each(|&ty| self.crosses("an argument", ty, call))?;
        let result = if call == Call::Primitive { result } else { action_result(result) };
        match self.unwrapped(result) == Type::tuple(&[]) {
            true => Ok(()),
            false => self.crosses("the result", result, call),
        }
    }

    fn crosses(&mut self, role: &'static str, ty: Type, call: Call) -> Result<(), TermFault> {
        let bare = self.unwrapped(ty);
        let kind = bare.kind().0.as_representation();
        let is_unlifted = kind.is_some_and(|it| it != PRIMITIVE.lifted) && call != Call::Inwards;
        let with = is_unlifted.then_some(Extension::UnliftedFFITypes);
        let is_basic = if call == Call::Primitive {
            bare.as_family().is_some()
        } else {
            is_among(BASIC, bare)
        };
        match is_basic || with.is_some_and(|extension| self.has(extension)) {
            true => Ok(()),
            false => Err(TermFault::NotMarshallable { role, ty, with }),
        }
    }
}
