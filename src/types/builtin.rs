//! The types that syntax refers to, whatever is in scope.

use super::{Binder, Kind, PRIMITIVE, Pred, Scheme, Type};
use crate::base::{Global, ModuleId, Symbol};
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

pub struct Known {
    pub arrow: Type,
    pub list: Type,
    pub bool: Type,
    pub char: Type,
    pub string: Type,
    pub integer: Type,
    pub double: Type,
    pub io: Type,
    /// The class `~`, which holds of two equal types.
    pub equality: Type,
    /// The class `~~`, whose sides may have two kinds.
    pub heterogeneous: Global,
    /// The class `IP`, which `?x :: t` stands for.
    pub implicit_parameter: Type,
    /// `'[]` and `':`.
    pub promoted_nil: Type,
    pub promoted_cons: Type,
    small_tuples: [Type; 16],
}

const CHARACTER_MARK: char = '`';

/// The number of components of an unboxed tuple or sum, and whether it is a sum.
pub fn unboxed_size(name: Global) -> Option<(usize, bool)> {
    let marks = name.name.as_str().strip_prefix("(#")?.strip_suffix("#)")?;
    Some((
        if marks == "_" || marks.is_empty() { marks.len() } else { marks.len() + 1 },
        marks.contains('|'),
    ))
}

fn of_arity(name: Global, arity: usize) -> Type {
    Type::con(name, Kind::function(std::iter::repeat_n(Kind::star(), arity), Kind::star()))
}

pub static KNOWN: LazyLock<Known> = LazyLock::new(|| {
    let simple = |name: &str| of_arity(Global::core(name), 0);
    let (list, char) = (of_arity(Global::builtin("[]"), 1), simple("Char"));
    let sides = [Kind(Type::bound(0, Kind::star())); 2];
    let relation = Kind::function(sides.into_iter(), Kind::constraint());
    let binder = Binder::new(Some(Symbol::new("k")), Kind::star());
    let relation = Kind(Scheme::new(&[binder], &[], relation.0).to_type());
    let over_elements = |name: &str, kind: &dyn Fn(Type, Type) -> Type| {
        let (binder, element) =
            (Binder::new(Some(Symbol::new("a")), Kind::star()), Type::bound(0, Kind::star()));
        let scheme = Scheme::new(&[binder], &[], kind(element, list.app(element)));
        Type::con(Global::builtin(name).promoted(), Kind(scheme.to_type()))
    };
    let parameter = Kind::function([Kind::symbol(), Kind::star()].into_iter(), Kind::constraint());
    Known {
        heterogeneous: Global::library("GHC.Types", "~~"),
        implicit_parameter: Type::con(Global::library("GHC.Classes", "IP"), parameter),
        promoted_nil: over_elements("[]", &|_, list| list),
        promoted_cons: over_elements(":", &|element, list| Type::functions(&[element, list], list)),
        arrow: PRIMITIVE.arrow,
        list,
        bool: simple("Bool"),
        char,
        string: Type::alias(simple("String"), list.app(char)),
        integer: simple("Integer"),
        double: simple("Double"),
        io: of_arity(Global::core("IO"), 1),
        equality: Type::con(Global::builtin("~"), relation),
        small_tuples: std::array::from_fn(|size| of_arity(Global::tuple(size), size)),
    }
});

/// The names of the types that kinds are made of. They need no declaration and no DataKinds.
pub fn wired_kind(name: Global) -> Option<Type> {
    static WIRED: LazyLock<FxHashMap<Global, Type>> = LazyLock::new(|| {
        let star = |name: Global| (name, Type::alias(of_arity(name, 0), PRIMITIVE.star));
        let own =
            [PRIMITIVE.constraint, PRIMITIVE.represented, PRIMITIVE.runtime_rep, PRIMITIVE.lifted];
        let own = own.into_iter().filter_map(|ty| Some((ty.constructor()?, ty)));
        let others = [
            star(Global::library("GHC.Types", "Type")),
            star(Global::library("Data.Kind", "Type")),
            (Global::library("Data.Kind", "Constraint"), PRIMITIVE.constraint),
        ];
        own.chain(others).collect()
    });
    WIRED.get(&name).copied()
}

impl Pred {
    /// A tuple of constraints. It has the name of the ordinary tuple, and another kind.
    pub fn conjunction(preds: &[Pred]) -> Pred {
        let kind = Kind::function(preds.iter().map(|_| Kind::constraint()), Kind::constraint());
        Pred(Type::con(Global::tuple(preds.len()), kind).apps(preds.iter().map(|pred| pred.0)))
    }

    /// The parts, if this is a tuple of constraints.
    pub fn conjuncts(self) -> Option<Vec<Pred>> {
        let size = self.class()?.tuple_size()?;
        Some(Vec::from_iter(self.arguments().into_iter().map(Pred))).filter(|it| it.len() == size)
    }

    /// `?name :: ty`
    pub fn implicit_parameter(name: Symbol, ty: Type) -> Pred {
        Pred(KNOWN.implicit_parameter.apps([Type::text(name.as_str()), ty]))
    }

    pub(crate) fn is_implicit_parameter(self) -> bool {
        self.0.head() == KNOWN.implicit_parameter
    }

    /// Whether this is `a ~ b` or `a ~~ b`.
    pub(crate) fn is_equality(self) -> bool {
        self.0.head() == KNOWN.equality || self.class() == Some(KNOWN.heterogeneous)
    }
}

impl Type {
    /// `'[a, b]`, whose items have the kind `element`.
    pub(crate) fn promoted_list(element: Type, items: &[Type]) -> Type {
        let cons = KNOWN.promoted_cons.app(element);
        items.iter().rfold(KNOWN.promoted_nil.app(element), |rest, item| cons.apps([*item, rest]))
    }

    /// A type-level character.
    pub(crate) fn character(character: char) -> Type {
        Type::con(Global::builtin(&format!("{CHARACTER_MARK}{character}")), Kind(KNOWN.char))
    }

    pub(crate) fn as_character(self) -> Option<char> {
        let name = self.constructor().filter(|name| name.module == ModuleId::builtin())?;
        name.name.as_str().strip_prefix(CHARACTER_MARK)?.chars().next()
    }

    /// `(#,#)` or `(#|#)`, which take a representation for each component, and then the components.
    pub(crate) fn unboxed_constructor(size: usize, is_sum: bool) -> Type {
        let marks = match size {
            1 => "_".to_owned(),
            _ => (if is_sum { "|" } else { "," }).repeat(size.saturating_sub(1)),
        };
        let representation = Kind(PRIMITIVE.runtime_rep);
        let parts: Vec<Type> = (0..size).map(|index| Type::bound(index, representation)).collect();
        let joiner = Global::library("GHC.Types", if is_sum { "SumRep" } else { "TupleRep" });
        let joiner = Type::con(
            joiner.promoted(),
            Kind::arrow(Kind(Type::list(representation.0)), representation),
        );
        let kind_of = |representation: Type| Kind(PRIMITIVE.represented.app(representation));
        let result = kind_of(joiner.app(Type::promoted_list(representation.0, &parts)));
        let kind = Kind::function(parts.iter().copied().map(kind_of), result);
        let kind = Scheme::new(&vec![Binder::new(None, representation); size], &[], kind.0);
        Type::con(Global::builtin(&format!("(#{marks}#)")), Kind(kind.to_type()))
    }

    /// The unboxed tuple or sum with this name.
    pub(crate) fn unboxed_named(name: Global) -> Option<Type> {
        let (size, is_sum) = unboxed_size(name)?;
        Some(Type::unboxed_constructor(size, is_sum))
    }

    /// `a1 -> … -> an -> result`
    pub fn functions(arguments: &[Type], result: Type) -> Type {
        arguments.iter().rfold(result, |result, argument| Type::function(*argument, result))
    }

    pub fn list(element: Type) -> Type {
        KNOWN.list.app(element)
    }

    pub fn tuple(components: &[Type]) -> Type {
        Type::tuple_constructor(components.len()).apps(components.iter().copied())
    }

    pub(crate) fn tuple_constructor(size: usize) -> Type {
        let small = KNOWN.small_tuples.get(size).copied();
        small.unwrap_or_else(|| of_arity(Global::tuple(size), size))
    }
}
