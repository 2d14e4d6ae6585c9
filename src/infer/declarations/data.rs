//! Data types (Report 4.2.1).

use super::deriving::Clauses;
use super::header::{Header, never_required};
use super::selectors::Selectors;
use crate::base::{Extension, Global, Location, Span};
use crate::classes::{DataConstructor, DataSort, DataType, Role};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Mark, Variable, quantify};
use crate::infer::{ConstructorInfo, DeclarationFault, Definition, Misplaced, RoleFault};
use crate::syntax::ast::{DataBody, Passed, TypeDecl, TypeExpr, Word};
use crate::types::{Has, Kind, PRIMITIVE, Pred, Scheme, Type};
use std::sync::Arc;

/// What the constructors of one data type, or of one instance of a data family, share.
pub(super) struct Data<'m> {
    pub body: &'m DataBody,
    /// Rigid variables, also for the arguments that only the kind shows.
    pub parameters: Vec<Variable>,
    /// How many arguments of `head` are visible and come from the kind.
    pub unwritten: usize,
    pub context: Vec<Pred>,
    pub head: Type,
    pub kind: Type,
}

impl Data<'_> {
    pub fn scheme(&self) -> Scheme {
        quantify(&self.parameters, &[], self.head)
    }
}

impl Driver<'_> {
    pub(super) fn define_data<'m>(
        &mut self,
        (name, decl): (Global, &TypeDecl),
        body: &'m DataBody,
        header: &Header,
        mark: Mark,
    ) -> Option<Clauses<'m>> {
        let span = body.kind.as_ref().map_or(decl.name.span, |it| it.span);
        let mut data =
            self.open_data(body, header.binders(), header.applied(), header.result, span);
        data.context = self.datatype_context(&decl.context, body, mark);
        let roles = self.written_roles(decl, header.takes() + data.unwritten);
        let location = Location { module: name.module, span: decl.name.span };
        let constructors = self.define_constructors(&data, roles, false, location);
        let definition = Definition::Data { is_newtype: body.is_newtype, constructors };
        self.environment.add_type(name, header.constructor, definition);
        Clauses::of(&data, name.module, decl.span)
    }

    /// Gives `head` a parameter for each argument that its kind still takes.
    pub(super) fn open_data<'m>(
        &mut self,
        body: &'m DataBody,
        mut parameters: Vec<Variable>,
        mut head: Type,
        mut kind: Type,
        span: Span,
    ) -> Data<'m> {
        let mut unwritten = 0;
        while let Some(parameter) = self.take_parameter(&mut kind, None) {
            unwritten += usize::from(parameter.passed == Passed::Required);
            head = head.app(parameter.ty);
            parameters.push(never_required(parameter));
        }
        let kind = self.expose(kind);
        if kind != PRIMITIVE.star && !kind.has(Has::ERROR) {
            self.check_unlifted_kind(kind, body.is_newtype, span);
        }
        Data { body, parameters, unwritten, context: Vec::new(), head, kind }
    }

    fn check_unlifted_kind(&mut self, kind: Type, is_newtype: bool, span: Span) {
        if kind.as_representation().is_none() {
            self.refuse(span, DeclarationFault::ResultKind(kind));
        } else if is_newtype {
            self.require(Extension::UnliftedNewtypes, "an unlifted newtype", span);
        } else {
            self.require(Extension::UnliftedDatatypes, "an unlifted data type", span);
        }
    }

    pub(super) fn datatype_context(
        &mut self,
        written: &[TypeExpr],
        body: &DataBody,
        mark: Mark,
    ) -> Vec<Pred> {
        let Some(first) = written.first() else { return Vec::new() };
        if body.constructors.iter().any(|it| it.result.is_some()) {
            self.refuse(first.span, Misplaced::DatatypeContext);
        }
        let mut context = Vec::new();
        for pred in written {
            let preds = self.once(pred.span, |it| it.elaborate_context(std::slice::from_ref(pred)));
            context.extend(preds.into_iter().flatten().filter(|it| !it.0.has(Has::ERROR)));
        }
        self.fix_unknowns(&Vec::from_iter(context.iter().map(|it| it.0)), mark, first.span);
        context.into_iter().map(|pred| self.apply_pred(pred)).collect()
    }

    /// Adds the constructors and the selectors to the environment, and hands the type to the rules.
    pub(super) fn define_constructors(
        &mut self,
        data: &Data,
        roles: Option<(Span, Vec<Option<Role>>)>,
        is_instance: bool,
        location: Location,
    ) -> Vec<Arc<ConstructorInfo>> {
        let (mut selectors, mut infos, mut for_rules) =
            (Selectors::default(), Vec::new(), Vec::new());
        for written in &data.body.constructors {
            let Some(info) = self.define_constructor(written, data, &mut selectors) else {
                continue;
            };
            if data.body.is_type_level {
                let constructor = Type::con(info.name.promoted(), Kind(info.signature));
                self.environment.add_type(info.name.promoted(), constructor, Definition::Pending);
                continue;
            }
            self.environment.add_constructor(info.clone());
            let labels = written.fields.iter().map(|it| it.label?.global()).collect();
            for_rules.push(DataConstructor { name: info.name, scheme: info.scheme, labels });
            infos.push(info);
        }
        self.define_selectors(selectors);
        let sort = if data.body.is_newtype { DataSort::Newtype } else { DataSort::Data };
        let scheme = data.scheme();
        self.declare_data(DataType {
            scheme,
            sort,
            is_instance,
            constructors: for_rules,
            roles,
            location,
        });
        infos
    }

    /// A role annotation that has a role or a `_` for each of `takes` parameters.
    pub(super) fn written_roles(
        &mut self,
        decl: &TypeDecl,
        takes: usize,
    ) -> Option<(Span, Vec<Option<Role>>)> {
        let annotation = decl.roles.as_ref()?;
        let role = |word: &Word| match word.text.as_str() {
            "nominal" => Ok(Some(Role::Nominal)),
            "representational" => Ok(Some(Role::Representational)),
            "phantom" => Ok(Some(Role::Phantom)),
            "_" => Ok(None),
            _ => Err(self.refuse(word.span, RoleFault::Unknown(word.text))),
        };
        let roles: Vec<_> = annotation.roles.iter().map(role).collect::<Result<_, _>>().ok()?;
        if roles.len() != takes {
            self.refuse(annotation.span, RoleFault::Count { takes, given: roles.len() });
            return None;
        }
        Some((annotation.span, roles))
    }
}
