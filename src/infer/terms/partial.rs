//! PartialTypeSignatures. A signature with wildcards guides inference: its variables are rigid and
//! its context is given, as usual, and what the wildcards stand for is generalised.

use super::{Expected, Signatures, TermFault};
use crate::base::{Extension, Span, Symbol};
use crate::infer::constraints::{Member, Wanted};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Variable, quantify};
use crate::infer::{Because, Cause, Held, RigidOrigin, Subject};
use crate::syntax::ast::{Binding, BindingKind, Expr, Home, Ident, Name, Passed, TypeExpr};
use crate::types::{Has, Pred, Type};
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
    pub fn variables_in(&self, written: &[Type], parts: &[Type]) -> Vec<Variable> {
        let all = Type::functions(&[written, parts].concat(), Type::error()).variables(Has::RIGID);
        let variable = |ty: Type| match self.variables.contains(&ty) {
            true => Some(Variable { ty, name: None, passed: Passed::Inferred }),
            false => written.contains(&ty).then(|| Variable::of(ty)),
        };
        all.into_iter().filter_map(variable).collect()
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
        let (guides, rigids, members) = self.scoped(|driver| {
            let (guides, rigids) = driver.enter_guides(written);
            let expected = |it: &Guide| Expected::new(it.body, Because::Signature(it.written.span));
            let members = check(
                driver,
                &Vec::from_iter(guides.iter().map(|it| (it.binder.ident(), expected(it)))),
            );
            (guides, rigids, members)
        });
        let raised = std::mem::replace(&mut self.wanted, outer_wanted);
        let has_extra = guides.iter().any(|guide| guide.extra.is_some());
        let is_about_rigids =
            |it: &Wanted| has_extra && rigids.iter().any(|rigid| it.pred.0.mentions(*rigid));
        let (extra, raised): (Vec<Wanted>, _) =
            self.solve(raised).into_iter().partition(is_about_rigids);

        // As in GHC, a signature with no context restricts even a function.
        let has_context = has_extra || guides.iter().any(|it| !it.context.is_empty());
        let held = (!has_context).then_some(Held::MonomorphismRestriction);
        let written_preds = guides.iter().flat_map(|guide| &guide.context).copied();
        let preds =
            Vec::from_iter(written_preds.chain(extra.iter().map(|it| it.pred)).map(|it| it.0));
        let companions = [&rigids[..], &preds].concat();
        let opened = self.generalise_with(&members, &companions, raised, held, faults);
        let close = |(member, opened): (&Member, Option<Generalised>)| {
            let guide = guides.iter().find(|it| it.binder.ident() == member.binder.ident());
            opened.map_or_else(Type::error, |it| self.close_guided(it, rigids.len(), guide))
        };
        let types = members.iter().zip(opened).map(close).collect();
        guides.iter().for_each(|guide| self.answer_wildcards(guide, &preds, faults));
        (members, types)
    }

    /// Enters the scope of the signatures. Variables of one name are one variable in a group.
    fn enter_guides<'t>(
        &mut self,
        written: &[(Name, &'t TypeExpr)],
    ) -> (Vec<Guide<'t>>, Vec<Type>) {
        self.scope.level += 1;
        let (mut guides, mut rigids, mut in_scope) = (Vec::new(), IndexMap::new(), Vec::new());
        for &(binder, written) in written {
            let partial = self.in_unit(written.span, |driver| driver.partial_signature(written));
            self.state
                .rigid_origins
                .push_back((self.state.supply + 1, RigidOrigin::Signature(written.span)));
            for &(name, variable) in &partial.variables {
                let kind = self.apply(variable).kind();
                let rigid = *rigids.entry(name).or_insert_with(|| self.rigid(name, kind));
                self.expect(written.span, Subject::Declared, variable, Expected::plain(rigid));
            }
            let variables = Vec::from_iter(partial.variables.iter().map(|it| it.0));
            if self.scopes_variables(written) {
                in_scope.extend(variables.iter().map(|name| (*name, rigids[name])));
            }
            if self.has(Extension::ScopedTypeVariables) {
                in_scope.extend(partial.named);
            }
            let context = Vec::from_iter(partial.context.iter().map(|it| self.apply_pred(*it)));
            self.assume_givens(&context, written.span);
            let (wildcards, extra, body) = (partial.wildcards, partial.extra, partial.body);
            guides.push(Guide { binder, written, variables, wildcards, context, extra, body });
        }
        self.scope.type_variables.extend(in_scope);
        (guides, rigids.into_values().collect())
    }

    /// The companions are the signatures' variables, and then the predicates that they allow.
    fn close_guided(
        &mut self,
        mut opened: Generalised,
        variables: usize,
        guide: Option<&Guide>,
    ) -> Type {
        let allowed = opened.companions.split_off(variables).into_iter().map(Pred);
        let mut context: Vec<Pred> = allowed.collect();
        match guide.filter(|guide| guide.extra.is_none()) {
            Some(guide) => self.scoped(|driver| {
                let span = guide.written.span;
                driver.scope.level += 1;
                driver.assume_givens(&context, span);
                opened
                    .context
                    .iter()
                    .for_each(|it| driver.want(*it, span, Cause::Use(guide.binder)));
            }),
            None => context = self.solver.simplify(&[&context[..], &opened.context].concat()),
        }
        let parts = Vec::from_iter(context.iter().map(|pred| pred.0).chain([opened.ty]));
        let is_own = |rigid: &Type| {
            let named = guide.into_iter().flat_map(|guide| &guide.variables);
            let is_it = |name: &Symbol| Variable::of(*rigid).name == Some(*name);
            named.into_iter().any(is_it) || parts.iter().any(|part| part.mentions(*rigid))
        };
        let written = Vec::from_iter(opened.companions.iter().copied().filter(is_own));
        let ty = quantify(&opened.variables_in(&written, &parts), &context, opened.ty).to_type();
        guide.map_or(ty, |guide| self.check_unambiguous(ty, guide.written.span))
    }

    fn answer_wildcards(&mut self, guide: &Guide, context: &[Type], faults: usize) {
        let preds = Vec::from_iter(context.iter().skip(guide.context.len()).map(|it| Pred(*it)));
        let extra = guide.extra.map(|span| (span, Pred::conjunction(&preds).0));
        let is_answered =
            !self.has(Extension::PartialTypeSignatures) && self.blame.faults == faults;
        for (span, ty) in guide.wildcards.iter().copied().chain(extra) {
            self.record_type(span, || ty);
            if is_answered {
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
