//! The paper's "Ambiguity and Defaults": which variables may take a default (Report 4.3.4).

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    defaulting:

    /// `constrains(variable, pred)`: `pred` mentions the ambiguous `variable`.
    relation constrains(Type, Pred);

    /// `simple(pred, class)`: `pred` is `class variable`, so a default must satisfy it.
    relation simple(Pred, Global);
    /// `ignored(pred)`: `pred` is not simple, yet does not prevent defaulting.
    relation ignored(Pred);
    /// `invites_default(class)`: `class` is a reason to default: the paper's `numClasses`.
    relation invites_default(Global);
    /// `allows_default(class)`: `class` does not prevent defaulting: the paper's `stdClasses`.
    relation allows_default(Global);
    /// `not_defaultable(variable, why)`: `variable` fails the condition `why`.
    relation not_defaultable(Type, NotDefaultable);

    /// `default_type(position, type)`: `type` is among the module's default types.
    relation default_type(usize, Type);
    /// `proposed_default(variable, position, type)`: `type` is tried in place of the module's.
    relation proposed_default(Type, usize, Type);
    /// `default_candidate(variable, position, type)`: `type` is tried, in order of `position`.
    relation default_candidate(Type, usize, Type);
    /// `default_class(name)`: a type in a `default` declaration may be of this Prelude class.
    relation default_class(&'static str);

    // Simple
    simple(pred, class) <--
        constrains(variable, pred),
        if pred.arguments() == [*variable],
        if let Some(class) = pred.class();

    // Inside-Signature: GHC defaults without looking at what mentions a signature's variables.
    ignored(pred) <-- dialect(Dialect::Modern), constrains(_, pred), if pred.has_rigid_variables();

    // Numeric-Class
    invites_default(class), allows_default(class) <--
        simple(_, class),
        if is_standard(*class, "Num Real Integral Fractional Floating RealFrac RealFloat");

    // Standard-Class
    allows_default(class) <--
        simple(_, class),
        if is_standard(*class, "Eq Ord Show Read Bounded Enum Ix Random Functor Monad MonadPlus")
            || is_standard(*class, "Semigroup Monoid Applicative Alternative Foldable Traversable");

    // All-Simple
    not_defaultable(variable, NotDefaultable::NotSimple(*pred)) <--
        constrains(variable, pred),
        !simple(pred, _),
        !ignored(pred);

    // One-Numeric
    not_defaultable(variable, NotDefaultable::NoNumericClass) <--
        constrains(variable, _),
        !invites_default(_);

    // All-Standard
    not_defaultable(variable, NotDefaultable::NotStandard(*class)) <--
        constrains(variable, pred),
        simple(pred, class),
        !allows_default(class);

    // Candidates
    default_candidate(variable, position, ty) <-- proposed_default(variable, position, ty);
    default_candidate(variable, position, ty) <--
        constrains(variable, _),
        !proposed_default(variable, _, _),
        default_type(position, ty),
        if ty.kind() == variable.kind();

    // Numeric-Default
    default_class("Num") <-- default_type(_, _);
}
