//! What the head of an application stands for. Synonyms are expanded here.

use super::application::apply_unless_error;
use super::{Elaborated, Kinded, Needs, Reported};
use crate::base::{Extension, Global, Span, Symbol, grow};
use crate::infer::driver::Driver;
use crate::infer::{DeclarationFault, Definition, Fault, KindReason, Synonym, Unpromotable};
use crate::syntax::ast::{Name, TypeExpr, TypeKind};
use crate::types::{Has, Memo, PRIMITIVE, Shape, Type, wired_kind};

/// A synonym or a type family, which must have all its arguments.
#[derive(Clone, Copy)]
pub(super) struct Saturation {
    name: Name,
    /// The invisible parameters count too.
    pub arity: usize,
    pub synonym: Option<Synonym>,
}

impl Driver<'_> {
    pub(super) fn type_head(&mut self, head: &TypeExpr) -> Elaborated<Kinded> {
        match &head.kind {
            TypeKind::Var(name) => self.type_variable(*name, head.span),
            TypeKind::Con(name) => self.type_name(name),
            TypeKind::Star => Ok(Kinded::of(PRIMITIVE.star)),
            TypeKind::Kinded(parts) => {
                let kind = self.annotation(&parts[1])?;
                let needs = Needs::of(kind, KindReason::Annotation(parts[1].span));
                Ok(Kinded { ty: self.elaborate(&parts[0], needs)?, kind })
            }
            TypeKind::Promoted(name) => self.promoted_constructor(name),
            TypeKind::Literal(literal) => Ok(self.literal_type(*literal)),
            TypeKind::PromotedTuple(parts) => self.promoted_tuple(parts),
            TypeKind::UnboxedTuple(parts) => self.unboxed_type(parts, false),
            TypeKind::UnboxedSum(parts) => self.unboxed_type(parts, true),
            TypeKind::Invalid | TypeKind::Chain(_) => Ok(self.unknown_type()),
            _ => self.infer_kind(head),
        }
    }

    /// Stands for a name whose fault has been reported.
    pub(super) fn unknown_type(&mut self) -> Kinded {
        Kinded { ty: Type::error(), kind: self.unknown_kind() }
    }

    fn type_variable(&mut self, name: Symbol, span: Span) -> Elaborated<Kinded> {
        let Some(&ty) = self.scope.type_variables.get(&name) else {
            self.report_first(span, Fault::UnboundTypeVariable(name));
            return Err(Reported);
        };
        if self.kinds.reading.is_kind {
            self.require(Extension::PolyKinds, "a kind variable", span);
        }
        Ok(Kinded { ty, kind: self.state.subst.kind_of(ty) })
    }

    fn type_name(&mut self, name: &Name) -> Elaborated<Kinded> {
        let Some(global) = name.global() else { return Ok(self.unknown_type()) };
        if let Some(ty) = wired_kind(global) {
            return Ok(Kinded::of(if self.kinds.reading.is_kind { ty.unalias() } else { ty }));
        }
        if self.kinds.spoiled.contains(&global) {
            return Ok(self.unknown_type());
        }
        if !self.has(Extension::TypeData) && global.name.as_str() != "->" {
            self.require_in_kind("a data type or a synonym in a kind", name.span);
        }
        match self.environment.type_constructor(global) {
            Some(ty) => Ok(Kinded::of(ty)),
            None if self.kinds.declaring.contains(&global) => {
                let why = Unpromotable::SameGroup;
                Err(self.refuse(name.span, DeclarationFault::Unpromotable { name: *name, why }))
            }
            None => Ok(self.unknown_type()),
        }
    }

    pub(super) fn saturation_of(&self, head: &TypeExpr) -> Option<Saturation> {
        let TypeKind::Con(name) = &head.kind else { return None };
        let (arity, synonym) = self.arity_of(name.global()?)?;
        Some(Saturation { name: *name, arity, synonym })
    }

    fn arity_of(&self, name: Global) -> Option<(usize, Option<Synonym>)> {
        match &self.environment.type_info(name)?.definition {
            _ if self.kinds.spoiled.contains(&name) => None,
            Definition::Synonym(_) if wired_kind(name).is_some() => None,
            Definition::Synonym(synonym) => Some((synonym.scheme.binders().len(), Some(*synonym))),
            Definition::Family(family) if !family.is_data() => Some((family.arity, None)),
            _ => None,
        }
    }

    /// A synonym or a family with its arguments.
    pub(super) fn saturated(
        &mut self,
        constructor: Type,
        saturation: Saturation,
        arguments: &[Type],
        span: Span,
    ) -> Elaborated {
        let Saturation { name, arity, synonym } = saturation;
        let Some((own, further)) = arguments.split_at_checked(arity) else {
            let partial = constructor.apps(arguments.iter().copied());
            if self.kinds.reading.allows_partial_synonyms {
                return Ok(partial);
            }
            return Err(self.unsaturated(name, partial, span));
        };
        let call = constructor.apps(own.iter().copied());
        let Some(synonym) = synonym else {
            return Ok(Type::family(call).apps(further.iter().copied()));
        };
        let is_liberal = self.has(Extension::LiberalTypeSynonyms);
        // As in GHC, a `forall` behind a synonym is judged where it ends up.
        let is_bare = |it: &Type| it.has(Has::FORALL) && !matches!(it.shape(), Shape::Alias { .. });
        if own.iter().any(is_bare) && !is_liberal && !self.allows_impredicativity() {
            self.report(span, Fault::Impredicative);
            return Err(Reported);
        }
        let mut expansion = synonym.scheme.body().instantiate(own);
        if arity > 0 && expansion.is_larger_than(self.limits.type_size) {
            self.report(span, Fault::TypeTooLarge);
            return Err(Reported);
        }
        if expansion.constructor().and_then(Type::unboxed_named).is_some()
            && !self.has(Extension::UnboxedSums)
        {
            self.require(Extension::UnboxedTuples, "a synonym for an unboxed tuple", span);
        }
        if is_liberal {
            expansion = self.expand_late(expansion, name, span, &mut Memo::default())?;
        }
        // A synonym that drops an argument is not kept: it would hide a variable from unification.
        let keep = synonym.uses_all_parameters && !expansion.has(Has::ERROR);
        let named = if keep { Type::alias(call, expansion) } else { expansion };
        Ok(apply_unless_error(named, further.iter().copied()))
    }

    fn unsaturated(&mut self, name: Name, partial: Type, span: Span) -> Reported {
        let info = partial.constructor().and_then(|it| self.environment.type_info(it));
        let given = partial.arguments().len();
        match info.map(|info| &info.definition) {
            Some(Definition::Synonym(Synonym { takes, .. })) => {
                self.report(span, Fault::SynonymArity { synonym: name, takes: *takes, given });
                Reported
            }
            Some(Definition::Family(family)) => {
                let fault =
                    DeclarationFault::FamilyArity { family: name, takes: family.takes, given };
                self.refuse(span, fault)
            }
            _ => Reported,
        }
    }

    /// LiberalTypeSynonyms: expands the synonyms that were passed to `outer` without their arguments.
    fn expand_late(
        &mut self,
        ty: Type,
        outer: Name,
        span: Span,
        memo: &mut Memo<Type, Type>,
    ) -> Elaborated {
        if let Some(known) = memo.get(&ty) {
            return Ok(known);
        }
        let late = ty.constructor().and_then(|name| Some((name, self.arity_of(name)?)));
        let expanded = if let Some((name, (arity, synonym))) = late {
            let saturation = Saturation { name: Name { text: name.name, ..outer }, arity, synonym };
            let expanded =
                grow(|| self.saturated(ty.head(), saturation, &ty.all_arguments(), span))?;
            if synonym.is_some() { expanded.unalias() } else { expanded }
        } else if ty.as_family().is_some() {
            ty
        } else {
            let (mut outcome, bare) = (Ok(()), ty.unalias());
            let changed = bare.map_children(|child| {
                let child =
                    outcome.is_ok().then(|| grow(|| self.expand_late(child, outer, span, memo)));
                child.unwrap_or(Err(Reported)).unwrap_or_else(|reported| {
                    outcome = Err(reported);
                    Type::error()
                })
            });
            outcome.map(|()| if changed == bare { ty } else { changed })?
        };
        memo.insert(ty, expanded);
        Ok(expanded)
    }
}
