//! DeriveFunctor, DeriveFoldable, DeriveTraversable: instances that visit a type's last parameter.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    derive_functor:

    /// `visits(derived, type, covariant)`: the methods of `derived` reach a part `type` of some
    /// field. It is `covariant` if it stands to the left of an even number of arrows.
    relation visits(Derive<'a>, Type, bool);
    /// `holds_parameter(derived, type, covariant)`: such a part mentions the last parameter.
    relation holds_parameter(Derive<'a>, Type, bool);
    /// `visited_under(derived, extension)`: `extension` lets `derived` be made so.
    relation visited_under(Derive<'a>, Extension);
    /// `functorial(derived)`: `derived` is made by visiting the fields.
    relation functorial(Derive<'a>);

    // Functorial
    visited_under(derived, extension) <--
        derives(derived),
        for (class, extension) in [
            ("Functor", Extension::DeriveFunctor),
            ("Foldable", Extension::DeriveFoldable),
            ("Traversable", Extension::DeriveTraversable),
        ],
        if derived.is_of(class);
    functorial(derived), derived_by(derived, "visiting") <--
        visited_under(derived, extension),
        enabled(extension),
        !borrows(derived, _);
    cured_by(Fault::Underivable(derived.head(), *obstacle), extension) <--
        visited_under(derived, extension),
        underivable(derived, obstacle),
        if matches!(obstacle, Obstacle::Class { .. });

    // Visit-Field. Each rule below goes to a smaller type, so the visit stops.
    visits(derived, field, true) <-- functorial(derived), for field in derived.fields();
    holds_parameter(derived, ty, covariant) <--
        visits(derived, ty, covariant),
        if derived.mentions_dropped(*ty);

    // Visit-Function
    visits(derived, argument, !covariant), visits(derived, result, covariant) <--
        holds_parameter(derived, ty, covariant),
        if let Form::Function(argument, result) = ty.form();

    // Visit-Tuple
    visits(derived, component, covariant) <--
        holds_parameter(derived, ty, covariant),
        if let Form::Tuple(components) = ty.form(),
        for component in components;

    // Visit-Forall
    visits(derived, body, covariant) <--
        holds_parameter(derived, ty, covariant),
        if let Form::Forall(body) = ty.form();

    // Visit-Container
    visits(derived, element, covariant), needs_field(derived, derived.class_of(container)) <--
        holds_parameter(derived, ty, covariant),
        if let Form::Application(container, element) = ty.form();

    // Last-Argument-Only
    underivable(derived, Obstacle::NotLastArgument(*ty)) <--
        holds_parameter(derived, ty, _),
        if let Form::Application(container, _) = ty.form(),
        if derived.mentions_dropped(container);

    // Covariant-Only
    underivable(derived, Obstacle::Contravariant(*ty)) <--
        holds_parameter(derived, ty, false),
        if ty.is_variable();

    // Functions-Only-Map
    underivable(derived, Obstacle::FunctionField(*ty)) <--
        holds_parameter(derived, ty, _),
        if matches!(ty.form(), Form::Function(..)) && !derived.is_of("Functor");

    // Unconstrained-Parameter
    underivable(derived, Obstacle::ConstrainedParameter(*pred)) <--
        functorial(derived),
        for pred in derived.datatype_context(),
        if derived.mentions_dropped(pred.0);
}
