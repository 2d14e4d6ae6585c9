//! GeneralizedNewtypeDeriving: a newtype may borrow any instance of the type that it wraps.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    newtype_deriving:

    /// `may_borrow(derived, field)`: `derived` is for a newtype of `field`, and of a class whose
    /// methods cannot tell the two apart.
    relation may_borrow(Derive<'a>, Type);
    /// `borrows(derived, type)`: `derived` is the instance of `type`.
    relation borrows(Derive<'a>, Type);

    // May-Borrow
    may_borrow(derived, field) <--
        enabled(Extension::GeneralizedNewtypeDeriving),
        derives(derived),
        if !derived.is_of("Show Read Traversable"),
        if let Some(field) = derived.representation();

    // Borrow: for a class like Monad, `newtype T a = T (m a)` borrows from `m`.
    borrows(derived, wrapped), derived_by(derived, "borrowing") <--
        may_borrow(derived, field),
        if let Some(wrapped) = derived.eta_reduce(*field);

    // Borrowed-Instance: a class with no methods has nothing to borrow.
    needs_field(derived, derived.class_of(*wrapped)) <--
        borrows(derived, wrapped),
        environment(env),
        if env.class_of(derived.head()).is_some_and(|class| !class.methods().is_empty());

    // Same-Representation: `f (T a)` may differ from `f (m a)`, as nothing is known of `f`.
    underivable(derived, Obstacle::OpaqueMethod(method.name)) <--
        borrows(derived, wrapped),
        environment(env),
        if let Some(class) = env.class_of(derived.head()),
        for method in class.methods(),
        for container in class.variables_around_parameter(method),
        if !class.head().0.mentions(container) || wrapped.head().is_variable();

    // Could-Borrow
    cured_by(Fault::Underivable(derived.head(), *obstacle), Extension::GeneralizedNewtypeDeriving) <--
        underivable(derived, obstacle),
        if *obstacle == (Obstacle::Class { newtype: true }),
        !visited_under(derived, _);

    // Eta-Reducible
    underivable(derived, Obstacle::NotEtaReducible(*field)) <--
        may_borrow(derived, field),
        !derived_by(derived, _);
}
