//! DeriveGeneric: which types have a representation. The driver writes the `Rep` of those that do.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    derive_generic:

    /// `represented(derived)`: `derived` is a stock instance of `Generic` or `Generic1`.
    relation represented(Derive<'a>);
    /// `composes(derived, type)`: `type`, in a field, has the parameter of a `Generic1` in it.
    relation composes(Derive<'a>, Type);

    // Represented
    stock_under(derived, Extension::DeriveGeneric) <-- derives(derived), if derived.is_of("Generic Generic1");
    represented(derived), derived_by(derived, "representation") <-- from_stock(derived), if derived.is_of("Generic Generic1");

    // Representable
    underivable(derived, Obstacle::DatatypeContext(*pred)) <-- represented(derived), for pred in derived.datatype_context();
    underivable(derived, Obstacle::Existential(constructor.name)) <--
        represented(derived),
        for constructor in derived.constructors(),
        if constructor.is_existential;
    underivable(derived, Obstacle::PolymorphicField(field)) <-- represented(derived), for field in derived.fields(), if field.has_forall();
    underivable(derived, Obstacle::UnliftedField(field)) <--
        represented(derived),
        for field in derived.fields(),
        if !field.is_lifted() && !field.constructor().is_some_and(|name| is_standard(name, "Addr# Char# Double# Float# Int# Word#"));

    // Composition: `f (g a)` is mapped over by `f`.
    composes(derived, field.expand()) <-- represented(derived), for field in derived.fields(), if derived.mentions_dropped(field);
    composes(derived, element), needs_field(derived, Pred::standard("Functor", container)) <--
        composes(derived, ty),
        if let Some((container, element)) = ty.as_application(),
        if !element.is_variable() && derived.mentions_dropped(element);
    underivable(derived, Obstacle::NotLastArgument(*ty)) <--
        composes(derived, ty),
        if !ty.is_variable() && ty.as_application().is_none_or(|(container, _)| derived.mentions_dropped(container));
}
