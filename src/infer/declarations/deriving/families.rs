//! The equations that a derived instance gives the families of its class.

use crate::base::Global;
use crate::classes::Deriving;
use crate::infer::declarations::equation::Sides;
use crate::infer::driver::Driver;
use crate::infer::kinds::Variable;
use crate::types::{Has, Pred, Type};

impl Driver<'_> {
    /// Declares the equations for the way in which the rules will make the instance.
    pub(super) fn with_families(&mut self, mut deriving: Deriving) -> Deriving {
        let class = deriving.head.class().filter(|_| !deriving.head.has_error());
        let families = class.map(|class| self.environment.associated(class)).unwrap_or_default();
        let is_data = |it: &Global| self.environment.family(*it).is_some_and(|it| it.is_data());
        deriving.associated_data = families.iter().copied().find(is_data);
        if families.is_empty() {
            return deriving;
        }
        let Some((way, lender)) = self.solver.way_of(&deriving) else { return deriving };
        for family in families {
            let sides = match way {
                "defaults" => self.default_equation(family, deriving.head),
                "representation" => self.equation_with(family, deriving.head, |driver, _| {
                    driver.representation(&deriving)
                }),
                _ => self.equation_with(family, deriving.head, |driver, arguments| {
                    driver.lent_call(family, arguments, deriving.head, lender?)
                }),
            };
            if let Some(sides) = sides {
                let written_at = match way {
                    "defaults" => self.kinds.defaults.get(&family).copied(),
                    "representation" => None,
                    _ => Some(deriving.location.span),
                };
                self.add_axiom_written_at(&sides, deriving.location, written_at);
            }
        }
        deriving
    }

    fn equation_with(
        &mut self,
        family: Global,
        head: Pred,
        right: impl FnOnce(&mut Self, &[Type]) -> Option<Type>,
    ) -> Option<Sides> {
        let info = self.environment.family(family)?.clone();
        let arguments = self.associated_arguments(&info, head)?;
        let (left, right) = (info.scheme?.body().instantiate(&arguments), right(self, &arguments)?);
        let variables = Pred::equality(left, right).0.variables(Has::RIGID);
        Some(Sides { variables: variables.into_iter().map(Variable::of).collect(), left, right })
    }

    /// The family at `arguments`, with `lender` for the last argument of the class.
    fn lent_call(
        &self,
        family: Global,
        arguments: &[Type],
        head: Pred,
        lender: Type,
    ) -> Option<Type> {
        let info = self.environment.family(family)?;
        let last = head.0.all_arguments().len().checked_sub(1);
        let place = info.association.as_ref()?.positions.iter().position(|it| *it == last)?;
        let mut arguments = arguments.to_vec();
        *arguments.get_mut(place)? = lender;
        Some(info.scheme?.body().instantiate(&arguments))
    }
}
