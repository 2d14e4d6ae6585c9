//! DerivingStrategies and DeriveAnyClass: which way an instance is derived, when there are several.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    deriving_strategies:

    /// `stock_under(derived, extension)`: `extension` can make `derived` from the constructors.
    relation stock_under(Derive<'a>, Extension);
    /// `from_stock(derived)`: it does.
    relation from_stock(Derive<'a>);
    /// `from_defaults(derived)`: `derived` is an instance with no methods of its own.
    relation from_defaults(Derive<'a>);

    // Stock
    from_stock(derived) <--
        stock_under(derived, extension),
        enabled(extension),
        if derived.allows(Strategy::Stock),
        !borrows(derived, _);
    cured_by(Fault::Underivable(derived.head(), *obstacle), extension) <--
        stock_under(derived, extension),
        underivable(derived, obstacle),
        if matches!(obstacle, Obstacle::Class { .. });

    // Data-And-Lift: field by field, as the Report's classes are.
    stock_under(derived, Extension::DeriveDataTypeable) <-- derives(derived), if derived.is_of("Data");
    stock_under(derived, Extension::DeriveLift) <-- derives(derived), if derived.is_of("Lift");
    structural(derived), derived_by(derived, "fields") <-- from_stock(derived), if derived.is_of("Data Lift");

    // Data-Of-Arguments: where all are types, `dataCast1` and its like need them.
    needs_field(derived, derived.class_of(*argument)) <--
        from_stock(derived),
        if derived.is_of("Data") && !derived.is_standalone(),
        let arguments = derived.head().arguments().into_iter().flat_map(Type::all_arguments).collect::<Types>(),
        for argument in arguments.iter(),
        if arguments.iter().all(|it| it.is_lifted() && !arguments.iter().any(|other| other.kind().0.mentions(*it)));

    // Any-Class: it is asked for, or nothing else derives the class.
    from_defaults(derived) <-- derives(derived), if derived.strategy() == Some(Strategy::AnyClass);
    from_defaults(derived) <--
        enabled(Extension::DeriveAnyClass),
        derives(derived),
        if derived.strategy().is_none() && !derived.is_of("Eq Ord Enum Bounded Ix Show Read Typeable"),
        !stock_under(derived, _);
    derived_by(derived, "defaults"), ignores_constructors(derived) <-- from_defaults(derived);

    // Defaults-Need
    needs_default(derived.instance(), method) <--
        from_defaults(derived),
        environment(env),
        for method in env.class_of(derived.head()).into_iter().flat_map(ClassId::methods),
        if method.default_signature.is_some();
    needs_field(derived, pred) <--
        from_defaults(derived),
        if !derived.is_standalone() && derived.head().has_variables(),
        needs_default(derived.instance(), method),
        for pred in method.default_needs(derived.head());

    // Strategy-Is-Off
    underivable(derived, Obstacle::SwitchedOff(extension)),
    cured_by(Fault::Underivable(derived.head(), Obstacle::SwitchedOff(extension)), extension) <--
        derives(derived),
        for (strategy, extension) in [
            (Strategy::AnyClass, Extension::DeriveAnyClass),
            (Strategy::Newtype, Extension::GeneralizedNewtypeDeriving),
        ],
        if derived.strategy() == Some(strategy),
        !enabled(extension);
}
