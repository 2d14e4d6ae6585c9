//! The look-ups that rules make among families and data types.

use crate::base::Global;
use crate::classes::{Axiom, Data, DataSort, Family, Lookup, Matched, Role, Tally, Unifier};
use crate::types::{Has, KNOWN, Matcher, Pred, Shape, Trial, Type};

impl<'a> Lookup<'a> {
    /// The family of a call.
    pub fn family_of(&self, call: Type) -> Option<&'a Family> {
        self.engine.classes.families.of(call)
    }

    /// The families of all the calls in a type.
    pub fn families_in(&self, ty: Type) -> Vec<&'a Family> {
        ty.calls().into_iter().filter_map(|call| self.family_of(call)).collect()
    }

    /// All the equations of the family of `call`, in order.
    pub fn equations_of(&self, call: Type) -> impl Iterator<Item = Axiom> + use<'a> {
        self.engine.classes.families.equations(call)
    }

    /// Those whose first constructor does not rule out a match with `call`.
    pub fn equations_like(&self, call: Type) -> impl Iterator<Item = Axiom> + use<'a> {
        self.engine.classes.families.equations_like(call)
    }

    /// Those whose first constructor does not rule out that they unify with `call`.
    pub fn equations_near(&self, call: Type) -> Vec<Axiom> {
        self.engine.classes.families.equations_near(call)
    }

    /// The equations that a closed family lists before this one.
    pub fn equations_before(&self, equation: Axiom) -> impl Iterator<Item = Axiom> + use<'a> {
        let left = equation.sides().0;
        let is_closed = self.family_of(left).is_some_and(|family| family.is_closed);
        self.equations_of(left).take_while(move |earlier| is_closed && *earlier != equation)
    }

    /// The pairs of parts that must be equal if the two types are. A call may be any type, but two
    /// of one injective family have the same injective arguments. In a match, `other` is as it is.
    fn corresponding(&self, one: Type, other: Type, is_match: bool) -> Vec<(Type, Type)> {
        let (mut pairs, mut pending) = (Vec::new(), vec![(one, other)]);
        while let Some((one, other)) =
            pending.pop().filter(|_| pairs.len() < self.limits().subgoals)
        {
            match (one.shape(), other.shape()) {
                (Shape::Family(_), Shape::Family(_))
                    if one.family_name() == other.family_name() =>
                {
                    let both: Vec<_> =
                        one.call_arguments().into_iter().zip(other.call_arguments()).collect();
                    let positions = self.family_of(one).into_iter().flat_map(|it| &it.injective);
                    pending.extend(positions.filter_map(|at| both.get(*at)));
                }
                (Shape::App(f, x), Shape::App(g, y))
                    if one.has_families() || other.has_families() =>
                {
                    pending.extend([(x, y), (f, g)]);
                }
                (Shape::Family(_), _) if !other.is_variable() => {}
                (_, Shape::Family(_)) if !one.is_variable() && !is_match => {}
                _ => pairs.push((one, other)),
            }
        }
        pairs
    }

    /// How the right sides of two equations can be equal.
    pub fn unifier_of_results(&self, one: Type, other: Type) -> Option<Unifier> {
        let mut trial = Trial::infinitary(Type::is_variable);
        let pairs = self.corresponding(one, other, false);
        pairs.into_iter().all(|(one, other)| trial.unifies(one, other)).then_some(Unifier(trial))
    }

    /// The left side of `equation`, if its right side matches `result`, which is a part of `goal`.
    pub fn left_side_giving(&self, equation: Axiom, result: Type, goal: Pred) -> Option<Type> {
        let ((left, right), scheme) = (equation.sides(), equation.scheme);
        let mut matcher = Matcher::new(scheme.binders().len());
        let mut pairs = self.corresponding(right, result, true).into_iter();
        let matches = pairs.all(|(pattern, part)| matcher.matches(pattern, part));
        matches.then(|| Matched::new(scheme, matcher, goal).apply_to(Pred(left)).0)
    }

    /// The declaration of the constructor of `ty`: a data type, a newtype or a data family.
    pub fn data_of(&self, ty: Type) -> Option<Data<'a>> {
        self.engine.classes.data.of(ty)
    }

    /// If `data` is an instance of a data family, the instances that come before it.
    pub fn data_instances_before(&self, data: Data<'a>) -> Vec<Data<'a>> {
        let instances = || self.engine.classes.data.instances(data.head());
        instances().take(instances().position(|other| other == data).unwrap_or(0)).collect()
    }

    /// The declaration of `ty` and, if that is a data family, those of its instances.
    pub(crate) fn representations(&self, ty: Type) -> impl Iterator<Item = Data<'a>> + use<'a> {
        self.data_of(ty).into_iter().chain(self.engine.classes.data.instances(ty))
    }

    /// Whether the module can name this constructor or field.
    pub fn is_in_scope(&self, value: Global) -> bool {
        self.engine.classes.scope.as_ref().is_none_or(|has| has(value))
    }

    /// `Coercible from to`, whether or not a library has been asked for the class.
    pub fn coercion(&self, from: Type, to: Type) -> Pred {
        let name = Global::library("GHC.Types", "Coercible");
        let declared = self.engine.classes.class_id(name).map(|class| class.head().0.head());
        let class = declared.unwrap_or_else(|| Type::con(name, KNOWN.equality.kind()));
        Pred(class.apps([from.kind().0, from, to]))
    }

    /// The type that a newtype wraps, if its constructor is in scope. It may lack arguments that
    /// the field ends in.
    pub fn unwrapped(&self, ty: Type) -> Option<Type> {
        let mut newtypes = self.representations(ty).filter(|data| data.sort() == DataSort::Newtype);
        newtypes.find_map(|data| {
            let constructor = data.constructors().first().filter(|it| self.is_in_scope(it.name))?;
            let (fields, mut result) = constructor.fields();
            let mut field = *fields.first()?;
            for _ in ty.all_arguments().len()..result.all_arguments().len() {
                let ((head, parameter), (function, argument)) =
                    (result.as_application()?, field.as_application()?);
                if parameter != argument || function.contains(parameter) {
                    return None;
                }
                (result, field) = (head, function);
            }
            Some(
                Matched::of_part(constructor.scheme, result, ty, Pred(ty))?.apply_to(Pred(field)).0,
            )
        })
    }

    /// The type of a field of `record` that is in scope and hides nothing, with what its selector
    /// needs. A variable that only those predicates determine is a new unknown of `goal`.
    pub fn field_of(&self, record: Type, label: &str, goal: Pred) -> Option<(Type, Vec<Pred>)> {
        self.representations(record).flat_map(Data::constructors).find_map(|constructor| {
            let is_wanted = |it: Global| it.name.label() == label && self.is_in_scope(it);
            let position = constructor.labels.iter().position(|it| it.is_some_and(is_wanted))?;
            let (fields, result) = constructor.fields();
            let matched = Matched::of_part(constructor.scheme, result, record, goal)?;
            let field = matched.apply_to(Pred(*fields.get(position)?)).0;
            let mut needs = Vec::from_iter(
                constructor.scheme.context().iter().map(|it| matched.apply_to(it.expand())),
            );
            needs.retain(|pred| {
                pred.as_equality().is_some()
                    || constructor.scheme.binders().len() == record.all_arguments().len()
            });
            let is_shown =
                |it: &Type| record.mentions(*it) || needs.iter().any(|pred| pred.0.mentions(*it));
            field.variables(Has::FRESH).iter().all(is_shown).then_some((field, needs))
        })
    }

    /// The role of each parameter, which the rules of `roles.rs` infer when it is first asked for.
    pub fn roles<'d>(&self, data: Data<'d>) -> &'d [Role] {
        if data.known_roles().get().is_none() {
            self.engine.run_roles(&self.engine.lookup(&[]), &[data], Tally::default());
        }
        data.known_roles().get().map_or(&[], Vec::as_slice)
    }

    /// For two applications of one constructor, each pair of arguments with its role.
    pub fn argument_roles(&self, one: Type, other: Type) -> Option<Vec<(Role, Type, Type)>> {
        let (own, theirs) = (one.all_arguments(), other.all_arguments());
        if one.constructor()? != other.constructor()? || own.len() != theirs.len() {
            return None;
        }
        let declared = self.data_of(one).map_or(&[][..], |data| self.roles(data));
        let first_written = own.len() - one.arguments().len();
        let is_plain = one.is_built_in_container() || one.constructor()?.demoted().is_some();
        let role = |at: usize| match is_plain && at >= first_written {
            true => Role::Representational,
            false => declared.get(at).copied().unwrap_or(Role::Nominal),
        };
        Some(
            own.into_iter()
                .zip(theirs)
                .enumerate()
                .map(|(at, (own, theirs))| (role(at), own, theirs))
                .collect(),
        )
    }
}
