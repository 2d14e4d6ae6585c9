//! The parts of a `Coercible` predicate.

use super::Preds;
use crate::base::ModuleId;
use crate::classes::Role;
use crate::types::{KNOWN, Pred, Scheme, Type};

impl Pred {
    /// The two types of `Coercible from to`.
    pub fn as_coercion(self) -> Option<(Type, Type)> {
        let [from, to] =
            self.is_of("GHC.Types", "Coercible").then(|| self.arguments())?.try_into().ok()?;
        Some((from, to))
    }

    /// What two arguments with this role must satisfy, if anything. `self` is any coercion.
    pub fn at_role(self, role: Role, one: Type, other: Type) -> Option<Pred> {
        match role {
            _ if one == other => None,
            Role::Phantom => None,
            Role::Representational => Some(self.about(&[one, other])),
            Role::Nominal => Some(Pred::equality(one, other)),
        }
    }

    /// For two schemes with the same binders, that their bodies are coercible and their contexts
    /// equal, for all values of those binders.
    pub fn under_foralls(self, from: Type, to: Type) -> Option<Preds> {
        let (one, other) = (from.as_scheme()?, to.as_scheme()?);
        let outline = |scheme: Scheme| {
            (Vec::from_iter(scheme.binders().iter().map(|it| it.kind)), scheme.context().len())
        };
        let contexts = one.context().iter().zip(other.context());
        let parts =
            contexts.filter_map(|(own, theirs)| self.at_role(Role::Nominal, own.0, theirs.0));
        let parts = parts.chain([self.about(&[one.body(), other.body()])]);
        let quantified = |part: Pred| Pred(Scheme::new(one.binders(), &[], part.0).to_type());
        (outline(one) == outline(other)).then(|| parts.map(quantified).collect())
    }
}

impl Type {
    /// Whether this is a function, a list, a tuple or a coercion, whose parameters are all
    /// representational though no declaration says so.
    pub fn is_built_in_container(self) -> bool {
        let is_built_in = self
            .constructor()
            .is_some_and(|name| name.module == ModuleId::builtin() && name.demoted().is_none());
        (is_built_in && self.head() != KNOWN.equality) || Pred(self).as_coercion().is_some()
    }

    /// The context and the body of a scheme, for variables of its own.
    pub fn opened_parts(self) -> Vec<Type> {
        let Some((context, body)) = Pred(self).opened() else { return Vec::new() };
        context.iter().chain([&body]).map(|part| part.0).collect()
    }

    /// The type with `other` in the place of `prefix`, if it is that applied to some types.
    pub fn with_prefix(self, prefix: Type, other: Type) -> Option<Type> {
        let (mut head, mut arguments) = (self, Vec::new());
        while head != prefix {
            let (function, argument) = head.as_application()?;
            arguments.push(argument);
            head = function;
        }
        Some(other.apps(arguments.into_iter().rev()))
    }
}
