//! Turns `deriving` into requests. The rules decide what can be derived, and with what context.

use crate::base::{Location, ModuleId, Span, Symbol};
use crate::classes::{ConstructorShape, DataShape, Deriving, Overlap};
use crate::infer::driver::Driver;
use crate::infer::kinds::KindScope;
use crate::infer::{ConstructorInfo, Definition, Fault};
use crate::syntax::ast::{TypeBody, TypeDecl, TypeExpr};
use crate::types::{Has, Kind, Pred, Scheme, Shape, Type};
use indexmap::IndexSet;

impl Driver<'_> {
    /// The requests of a data declaration's `deriving` clause.
    pub(in crate::infer) fn clause_derivings(
        &mut self,
        decl: &TypeDecl,
        module: ModuleId,
    ) -> Vec<Deriving> {
        let TypeBody::Data(data) = &decl.body else { return Vec::new() };
        let constructor =
            decl.name.global().and_then(|name| self.environment.type_constructor(name));
        let Some(constructor) = constructor.filter(|_| !data.deriving.is_empty()) else {
            return Vec::new();
        };
        self.enter_declaration(None, decl.span);
        self.scoped(|driver| {
            let mut parameters = Vec::new();
            for (position, kind) in constructor.kind().arguments().into_iter().enumerate() {
                let name =
                    decl.parameters.get(position).map_or(Symbol::new("t"), |it| it.name.text);
                let parameter = driver.rigid(name, kind);
                driver.scope.type_variables.insert(name, parameter);
                parameters.push(parameter);
            }
            let request = |class: &TypeExpr| {
                let location = Location { module, span: class.span };
                driver.scoped(|driver| {
                    driver.clause_deriving(class, constructor, &parameters, location)
                })
            };
            data.deriving.iter().filter_map(request).collect()
        })
    }

    fn clause_deriving(
        &mut self,
        written: &TypeExpr,
        constructor: Type,
        parameters: &[Type],
        location: Location,
    ) -> Option<Deriving> {
        let argument_kind = self.unknown_kind();
        let expected = Type::function(argument_kind, self.kinds.constraint);
        let implicit = self.check_signature_kinds(written, expected, &KindScope::default());
        let own_variables = self.bind_rigid(&implicit);
        let class = self.build_pred(written);
        let name = class.class().filter(|_| !class.0.has(Has::ERROR))?;
        let needs = self.settle(argument_kind);
        let kept = parameters.len().checked_sub(needs.arguments().len());
        let (kept, dropped) = parameters.split_at(kept.unwrap_or(0));
        let ty = constructor.apps(kept.iter().copied());
        if ty.kind() != needs {
            self.report(written.span, Fault::DerivingKind { class: name, needs, ty: constructor });
            return None;
        }
        Some(Deriving {
            variables: [kept, &own_variables].concat(),
            head: Pred(class.0.app(ty)),
            context: None,
            overlap: None,
            dropped: dropped.to_vec(),
            data: self.data_shape(ty.apps(dropped.iter().copied())),
            location,
        })
    }

    /// The request of `deriving instance context => head`.
    pub(super) fn standalone_deriving(
        &mut self,
        scheme: Scheme,
        overlap: Option<Overlap>,
        location: Location,
    ) -> Deriving {
        let variables = self.rigids_for(scheme.binders());
        let (context, head) = scheme.instantiate(&variables);
        let ty = head.arguments().last().copied();
        let missing: Vec<Kind> = ty.map(|ty| ty.kind().arguments()).unwrap_or_default();
        let dropped: Vec<Type> =
            missing.into_iter().map(|kind| self.rigid(Symbol::new("t"), kind)).collect();
        let data = ty.and_then(|ty| self.data_shape(ty.apps(dropped.iter().copied())));
        Deriving {
            variables,
            head: Pred(head),
            context: Some(context),
            overlap,
            dropped,
            data,
            location,
        }
    }

    /// The constructors of a fully applied data type.
    fn data_shape(&mut self, ty: Type) -> Option<DataShape> {
        let Shape::Con(name) = ty.head().shape() else { return None };
        let Definition::Data { is_newtype, constructors } =
            &self.environment.type_info(name)?.definition
        else {
            return None;
        };
        // A library's type without constructors is abstract, not empty.
        if constructors.is_empty() && name.module.is_library() {
            return None;
        }
        let (is_newtype, constructors, arguments) =
            (*is_newtype, constructors.clone(), ty.arguments());
        let mut context = IndexSet::new();
        let shape = |info: &std::sync::Arc<ConstructorInfo>| {
            let existentials =
                self.rigids_for(info.scheme.binders().get(info.parameters..).unwrap_or(&[]));
            let arguments = [&arguments[..], &existentials].concat();
            let mut preds =
                info.scheme.context().iter().map(|pred| Pred(pred.0.instantiate(&arguments)));
            context.extend(preds.by_ref().take(info.datatype_predicates));
            ConstructorShape {
                name: info.name,
                fields: info.fields.iter().map(|field| field.ty.instantiate(&arguments)).collect(),
                context: preds.map(|pred| pred.expand()).collect(),
                is_existential: info.is_existential(),
            }
        };
        let constructors = constructors.iter().map(shape).collect();
        Some(DataShape { is_newtype, context: context.into_iter().collect(), constructors })
    }

    /// Reads a `default` declaration, whose types must be numeric (Report 4.3.4).
    pub(in crate::infer) fn declare_defaults(&mut self, types: &[TypeExpr], span: Span) {
        use crate::base::Extension::{ExtendedDefaultRules, OverloadedStrings};
        self.enter_declaration(None, span);
        let mut classes = vec!["Num"];
        classes.extend(self.has(OverloadedStrings).then_some("IsString"));
        if self.has(ExtendedDefaultRules) {
            classes.extend(["Show", "Eq", "Ord", "Foldable", "Traversable"]);
        }
        self.defaults.clear();
        for written in types {
            let ty = self.monotype(written, (!self.has(ExtendedDefaultRules)).then(Kind::star));
            let preds =
                Vec::from_iter(classes.iter().filter_map(|class| self.standard_pred(class, ty)));
            if !preds.into_iter().any(|pred| self.holds(&[], pred)) {
                self.report(written.span, Fault::DefaultNotNumeric(ty));
            }
            self.defaults.push(ty);
        }
    }
}
