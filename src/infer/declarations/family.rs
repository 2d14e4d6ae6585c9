//! Declarations of type and data families.

use super::header::Header;
use crate::base::{Global, Location};
use crate::classes::{DataSort, DataType, Family};
use crate::infer::driver::Driver;
use crate::infer::kinds::quantify;
use crate::infer::{
    Association, DeclarationFault, Definition, FamilyFault, FamilyInfo, FamilySort,
};
use crate::syntax::ast::{FamilyBody, Flavour, TypeDecl};
use crate::types::{Has, Shape, Type};

fn sort_of(family: &FamilyBody) -> FamilySort {
    match family.flavour {
        Flavour::Data => FamilySort::Data,
        Flavour::Open => FamilySort::Open,
        Flavour::Closed(_) => FamilySort::Closed,
    }
}

/// A family whose kind is still being inferred, so that it has no invisible parameters.
pub(super) fn drafted(family: &FamilyBody, takes: usize) -> Definition {
    let sort = sort_of(family);
    Definition::Family(FamilyInfo { sort, arity: takes, takes, scheme: None, association: None })
}

impl Driver<'_> {
    pub(super) fn define_family(
        &mut self,
        (name, decl): (Global, &TypeDecl),
        family: &FamilyBody,
        header: &Header,
        class: Option<(Global, &Header)>,
    ) {
        let (sort, location) =
            (sort_of(family), Location { module: name.module, span: decl.name.span });
        let scheme = if sort == FamilySort::Data {
            self.declare_data_family(header, location);
            header.quantify(&[], header.applied())
        } else {
            let scheme = header.quantify(&[], Type::family(header.applied()));
            let injective = self.injective_positions(family, header).unwrap_or_default();
            let is_closed = sort == FamilySort::Closed;
            self.declare_family(Family { name, scheme, is_closed, injective, location });
            scheme
        };
        let association = class.map(|class| self.associate(location, header, class));
        if let Some(association) = &association {
            self.environment.add_associated(association.class, name);
        }
        let (arity, takes) = (header.parameters.len(), header.takes());
        let info = FamilyInfo { sort, arity, takes, scheme: Some(scheme), association };
        self.environment.add_type(name, header.constructor, Definition::Family(info));
    }

    /// Its kind may end in a variable, which each instance makes a kind of values.
    fn declare_data_family(&mut self, header: &Header, location: Location) {
        let (mut parameters, mut head, mut kind) =
            (header.binders(), header.applied(), header.result);
        while let Some(parameter) = self.take_parameter(&mut kind, None) {
            head = head.app(parameter.ty);
            parameters.push(super::header::never_required(parameter));
        }
        if kind.as_representation().is_none() && !kind.is_variable() && !kind.has(Has::ERROR) {
            self.refuse(location.span, DeclarationFault::ResultKind(kind));
        }
        self.declare_data(DataType {
            scheme: quantify(&parameters, &[], head),
            sort: DataSort::Family,
            is_instance: false,
            constructors: Vec::new(),
            roles: None,
            location,
        });
    }

    fn associate(
        &mut self,
        location: Location,
        header: &Header,
        (class, of_class): (Global, &Header),
    ) -> Association {
        let position = |origin: &Shape| of_class.origins.iter().position(|it| it == origin);
        let positions: Vec<Option<usize>> = header.origins.iter().map(position).collect();
        let is_sound =
            header.origins.len() == header.parameters.len() && !of_class.origins.is_empty();
        if is_sound && positions.iter().all(Option::is_none) {
            self.refuse(location.span, FamilyFault::NoClassVariable { class });
        }
        Association { class, positions: positions.into(), default: None }
    }

    /// The parameters that the annotation lists, and those in their kinds.
    fn injective_positions(&mut self, family: &FamilyBody, header: &Header) -> Option<Vec<usize>> {
        let result = family.result?;
        if header.parameters.iter().any(|it| it.name == Some(result.text)) {
            self.refuse(result.span, FamilyFault::ResultShadows(result.text));
        }
        let injectivity = family.injectivity.as_ref()?;
        if injectivity.result.text != result.text {
            self.refuse(injectivity.result.span, FamilyFault::NotTheResult);
            return None;
        }
        let listed = self.positions(&injectivity.determines, header)?;
        let parameters = &header.parameters;
        let is_determined = |ty: Type| listed.iter().any(|it| parameters[*it].ty.mentions(ty));
        Some((0..parameters.len()).filter(|it| is_determined(parameters[*it].ty)).collect())
    }
}
