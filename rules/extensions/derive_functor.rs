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
    /// `visits_under(derived, type, covariant, givens)`: `givens` hold where that part is reached.
    relation visits_under(Derive<'a>, Type, bool, Preds);

    // Functorial
    visited_under(derived, extension) <--
        derives(derived),
        for (class, extension) in [
            ("Functor", Extension::DeriveFunctor),
            ("Foldable", Extension::DeriveFoldable),
            ("Traversable", Extension::DeriveTraversable),
        ],
        if derived.is_of(class);
    stock_under(derived, extension) <-- visited_under(derived, extension);
    functorial(derived), derived_by(derived, "visiting") <-- visited_under(derived, _), from_stock(derived);

    // Visit-Field. Each rule below goes to a smaller type, so the visit stops.
    visits_under(derived, *field, true, Preds::from_iter(constructor.context.iter().copied())) <--
        functorial(derived),
        for constructor in derived.constructors(),
        for field in &constructor.fields;
    visits(derived, ty, covariant) <-- visits_under(derived, ty, covariant, _);
    holds_parameter(derived, ty, covariant) <--
        visits(derived, ty, covariant),
        if derived.mentions_dropped(*ty);

    // Visit-Function
    visits_under(derived, argument, !covariant, givens), visits_under(derived, result, covariant, givens) <--
        holds_parameter(derived, ty, covariant),
        visits_under(derived, ty, covariant, givens),
        if let Form::Function(argument, result) = ty.form();

    // Visit-Tuple
    visits_under(derived, component, covariant, givens) <--
        holds_parameter(derived, ty, covariant),
        visits_under(derived, ty, covariant, givens),
        if let Form::Tuple(components) = ty.form(),
        for component in components;

    // Visit-Forall
    visits_under(derived, body.0, covariant, givens.iter().chain(context.iter()).copied().collect::<Preds>()) <--
        holds_parameter(derived, ty, covariant),
        visits_under(derived, ty, covariant, givens),
        if let Some((context, body)) = Pred(ty.expand()).opened();

    // Visit-Container. What is given counts only where the context is written, or could not say it.
    visits_under(derived, element, covariant, givens), needs_field(derived, need) <--
        holds_parameter(derived, ty, covariant),
        visits_under(derived, ty, covariant, givens),
        if let Form::Application(container, element) = ty.form(),
        let plain = derived.class_of(container),
        let need = if derived.is_standalone() || plain.is_hypothetical() { derived.for_all(givens, plain) } else { plain };

    // Last-Argument-Only
    underivable(derived, Obstacle::NotLastArgument(*ty)) <--
        holds_parameter(derived, ty, _),
        if ty.unalias().as_family().is_some() || matches!(ty.form(), Form::Application(container, _) if derived.mentions_dropped(container));

    // Covariant-Only
    underivable(derived, Obstacle::Contravariant(*ty)) <--
        holds_parameter(derived, ty, false),
        if ty.is_variable();

    // Functions-Only-Map
    underivable(derived, Obstacle::FunctionField(*ty)) <--
        holds_parameter(derived, ty, _),
        if matches!(ty.form(), Form::Function(..)) && !derived.is_of("Functor");

    // Unconstrained-Parameter: only a fold, which builds no value, may pass a constructor's context.
    underivable(derived, Obstacle::ConstrainedParameter(*pred)) <--
        functorial(derived),
        for pred in derived.datatype_context(),
        if derived.mentions_dropped(pred.0);
    underivable(derived, Obstacle::ConstrainedParameter(*pred)) <--
        functorial(derived),
        for constructor in derived.constructors(),
        for pred in &constructor.context,
        if derived.mentions_dropped(pred.0) && !derived.is_of("Foldable");
    underivable(derived, Obstacle::ConstrainedParameter(*pred)) <--
        holds_parameter(derived, ty, _),
        if let Some((context, _)) = Pred(ty.expand()).opened(),
        for pred in context.iter(),
        if derived.mentions_dropped(pred.0);
}
