//! PartialTypeSignatures. A signature with wildcards guides inference: its variables are rigid and
//! its context is given, as usual, and what the wildcards stand for is generalised.

use super::{Expected, Signatures, TermFault};
use crate::base::{Extension, Span, Symbol};
use crate::infer::constraints::{Member, Wanted};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Variable, quantify, types_of};
use crate::infer::{Because, Cause, Held, RigidOrigin, Subject};
use crate::syntax::ast::{Binding, BindingKind, Expr, Home, Ident, Name, Passed, TypeExpr};
use crate::types::{Has, Pred, Scheme, Shape, Type};
use indexmap::IndexMap;

/// A generalised type, opened again, with some other types that were generalised along with it.
pub(super) struct Generalised {
    pub variables: Vec<Type>,
    pub context: Vec<Pred>,
    pub companions: Vec<Type>,
    pub ty: Type,
}

impl Generalised {
    /// Of the inferred variables and `written`, those that `parts` mention, each after those in
    /// its kind.
    pub fn variables_in(&self, written: &[Variable], parts: &[Type]) -> Vec<Variable> {
        let all = Type::functions(&[&types_of(written), parts].concat(), Type::error());
        let variable = |ty: Type| {
            let inferred = Variable { ty, name: None, passed: Passed::Inferred };
            let own = written.iter().copied().find(|it| it.ty == ty);
            own.or(self.variables.contains(&ty).then_some(inferred))
        };
        all.variables(Has::RIGID).into_iter().filter_map(variable).collect()
    }
}

/// A partial signature, and the binder that it is for.
struct Guide<'t> {
    binder: Name,
    written: &'t TypeExpr,
    variables: Vec<Symbol>,
    /// Each wildcard, and what it stands for.
    wildcards: Vec<(Span, Type)>,
    context: Vec<Pred>,
    /// The `_` that ends the context.
    extra: Option<Span>,
    body: Type,
}

impl Driver<'_> {
    pub(super) fn infer_partly_signed(
        &mut self,
        bindings: &[&Binding],
        recursive: bool,
        signatures: &Signatures,
    ) {
        let (mut plain, mut written) = (Vec::new(), Vec::new());
        for &binding in bindings {
            let BindingKind::Partial(inner, own) = &binding.kind else {
                plain.push(binding);
                continue;
            };
            plain.push(inner);
            written.extend(own.iter().flat_map(|it| it.names.iter().map(|name| (*name, &it.ty))));
        }
        let check = |driver: &mut Self, guides: &[(Ident, Expected)]| {
            driver.check_members(&plain, recursive, signatures, guides)
        };
        let (members, types) = self.infer_guided(&written, check);
        self.assume_members(&members, types, signatures, (recursive, true));
    }

    pub(super) fn infer_partly_annotated(&mut self, expr: &Expr, written: &TypeExpr) -> Type {
        let binder =
            Name { qualifier: None, text: Symbol::new("_"), span: expr.span, home: Home::Unknown };
        let (_, types) = self.infer_guided(&[(binder, written)], |driver, guides| {
            guides.iter().for_each(|guide| driver.check(expr, guide.1));
            guides.iter().map(|guide| Member { binder, ty: guide.1.ty }).collect()
        });
        types.first().copied().unwrap_or_else(Type::error)
    }

    fn infer_guided(
        &mut self,
        written: &[(Name, &TypeExpr)],
        check: impl FnOnce(&mut Self, &[(Ident, Expected)]) -> Vec<Member>,
    ) -> (Vec<Member>, Vec<Type>) {
        let (outer_wanted, faults) = (std::mem::take(&mut self.wanted), self.blame.faults);
        let (guides, variables, members) = self.scoped(|driver| {
            let (guides, variables) = driver.enter_guides(written);
            let expected = |it: &Guide| Expected::new(it.body, Because::Signature(it.written.span));
            let members = check(
                driver,
                &Vec::from_iter(guides.iter().map(|it| (it.binder.ident(), expected(it)))),
            );
            (guides, variables, members)
        });
        let raised = std::mem::replace(&mut self.wanted, outer_wanted);
        // As in GHC, a signature with no context restricts even a function.
        let has_context = guides.iter().any(|it| it.extra.is_some() || !it.context.is_empty());
        let held = (!has_context).then_some(Held::MonomorphismRestriction);
        let preds = guides.iter().flat_map(|guide| &guide.context).map(|pred| pred.0);
        let companions = Vec::from_iter(variables.values().copied().chain(preds));
        let opened = self.generalise_with(&members, &companions, raised, held, faults);
        let names = Vec::from_iter(variables.into_keys());
        let close = |(member, opened): (&Member, Option<Generalised>)| {
            let guide = guides.iter().find(|it| it.binder.ident() == member.binder.ident());
            opened.map_or_else(Type::error, |it| self.close_guided(it, &names, guide))
        };
        let types: Vec<Type> = members.iter().zip(opened).map(close).collect();
        if self.blame.faults == faults {
            let typed = || members.iter().zip(&types);
            for guide in &guides {
                let own = typed().find(|(member, _)| member.binder.ident() == guide.binder.ident());
                self.answer_wildcards(guide, own.and_then(|(_, ty)| ty.as_scheme()));
            }
        }
        (members, types)
    }

    /// Enters the scope of the signatures. Variables of one name are one variable in a group.
    /// They are rigid unless the context is open, when predicates about them must be inferred.
    fn enter_guides<'t>(
        &mut self,
        written: &[(Name, &'t TypeExpr)],
    ) -> (Vec<Guide<'t>>, IndexMap<Symbol, Type>) {
        self.scope.level += 1;
        let (mut guides, mut shared, mut in_scope) = (Vec::new(), IndexMap::new(), Vec::new());
        for &(binder, written) in written {
            let partial = self.in_unit(written.span, |driver| driver.partial_signature(written));
            let origin = RigidOrigin::Signature(written.span);
            self.state.rigid_origins.push_back((self.state.supply + 1, origin));
            for &(name, variable) in &partial.variables {
                let kind = self.apply(variable).kind();
                let first =
                    || if partial.extra.is_some() { variable } else { self.rigid(name, kind) };
                let first = Expected::plain(*shared.entry(name).or_insert_with(first));
                self.expect(written.span, Subject::Declared, variable, first);
            }
            let variables = Vec::from_iter(partial.variables.iter().map(|it| it.0));
            if self.scopes_variables(written) {
                in_scope.extend(variables.iter().map(|name| (*name, shared[name])));
            }
            if self.has(Extension::ScopedTypeVariables) {
                in_scope.extend(partial.named);
            }
            let context = Vec::from_iter(partial.context.iter().map(|it| self.apply_pred(*it)));
            if partial.extra.is_none() {
                self.assume_givens(&context, written.span);
            }
            let (wildcards, extra, body) = (partial.wildcards, partial.extra, partial.body);
            guides.push(Guide { binder, written, variables, wildcards, context, extra, body });
        }
        self.scope.type_variables.extend(in_scope);
        (guides, shared)
    }

    /// The companions are the variables with these names, and then the written predicates.
    fn close_guided(
        &mut self,
        mut opened: Generalised,
        names: &[Symbol],
        guide: Option<&Guide>,
    ) -> Type {
        let mut context = Vec::from_iter(opened.companions.drain(names.len()..).map(Pred));
        match guide.filter(|guide| guide.extra.is_none()) {
            Some(guide) => self.scoped(|driver| {
                let (span, cause) = (guide.written.span, Cause::Use(guide.binder));
                driver.scope.level += 1;
                driver.assume_givens(&context, span);
                opened.context.iter().for_each(|pred| driver.want(*pred, span, cause));
            }),
            None => context = self.solver.simplify(&[&context[..], &opened.context].concat()),
        }
        let parts = Vec::from_iter(context.iter().map(|pred| pred.0).chain([opened.ty]));
        let mut written: Vec<Variable> = Vec::new();
        for (&name, &ty) in names.iter().zip(&opened.companions) {
            let owner = guide.filter(|guide| guide.variables.contains(&name));
            let is_general = matches!(ty.shape(), Shape::Rigid(rigid) if rigid.level > self.scope.level)
                || opened.variables.contains(&ty);
            if is_general && written.iter().all(|earlier| earlier.ty != ty) {
                let is_used = owner.is_some() || parts.iter().any(|part| part.mentions(ty));
                written.extend(is_used.then_some(Variable {
                    ty,
                    name: Some(name),
                    passed: Passed::Specified,
                }));
            } else if let Some(guide) = owner {
                let promised = Expected::new(
                    self.rigid(name, ty.kind()),
                    Because::Signature(guide.written.span),
                );
                self.expect(guide.binder.span, Subject::Variable(guide.binder), ty, promised);
                return Type::error();
            }
        }
        let ty = quantify(&opened.variables_in(&written, &parts), &context, opened.ty).to_type();
        guide.map_or(ty, |guide| self.check_unambiguous(ty, guide.written.span))
    }

    fn answer_wildcards(&mut self, guide: &Guide, inferred: Option<Scheme>) {
        let context = inferred.map(|it| it.instantiate(&self.rigids_for(it.binders())).0);
        let extra =
            guide.extra.map(|span| (span, Pred::conjunction(&context.unwrap_or_default()).0));
        for (span, ty) in guide.wildcards.iter().copied().chain(extra) {
            self.record_type(span, || ty);
            if !self.has(Extension::PartialTypeSignatures) {
                let ty = self.apply(ty);
                self.report(span, TermFault::Wildcard(ty).into());
            }
        }
    }

    /// Generalises the members, and `companions` along with each. `None` stands for a faulty one.
    pub(super) fn generalise_with(
        &mut self,
        members: &[Member],
        companions: &[Type],
        raised: Vec<Wanted>,
        held: Option<Held>,
        faults: usize,
    ) -> Vec<Option<Generalised>> {
        let pack =
            |it: &Member| Member { binder: it.binder, ty: Type::functions(companions, it.ty) };
        let packed =
            self.generalise(&Vec::from_iter(members.iter().map(pack)), raised, held, faults);
        let unpack = |packed: Type| {
            let scheme = packed.as_scheme();
            let variables = self.rigids_for(scheme.map_or(&[], |scheme| scheme.binders()));
            let (context, mut ty) =
                scheme.map_or((Vec::new(), packed), |it| it.instantiate(&variables));
            let next = |_| {
                let (companion, rest) = ty.as_function()?;
                ty = rest;
                Some(companion)
            };
            let companions = companions.iter().map(next).collect::<Option<_>>()?;
            (!packed.has(Has::ERROR)).then_some(Generalised { variables, context, companions, ty })
        };
        packed.into_iter().map(unpack).collect()
    }
}
