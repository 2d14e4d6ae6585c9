//! GeneralizedNewtypeDeriving and DerivingVia: a type borrows the instance of another with the
//! same representation.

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
        if derived.strategy().is_none() && !derived.is_of("Show Read Traversable Generic Generic1 Data Lift Typeable"),
        if let Some(field) = derived.representation(),
        (!enabled(Extension::DeriveAnyClass) | visited_under(derived, extension), !enabled(extension) | if derived.is_of("Eq Ord Enum Bounded Ix"));
    may_borrow(derived, field) <--
        derives(derived),
        if derived.strategy() == Some(Strategy::Newtype),
        if let Some(field) = derived.representation();

    // Borrow: for a class like Monad, `newtype T a = T (m a)` borrows from `m`.
    borrows(derived, wrapped) <-- may_borrow(derived, field), if let Some(wrapped) = derived.eta_reduce(*field);
    borrows(derived, via), ignores_constructors(derived) <-- derives(derived), if let Some(Strategy::Via(via)) = derived.strategy();
    derived_by(derived, "borrowing") <-- borrows(derived, _);

    // Borrowed-Methods: each must be coercible to the type that it has here.
    needs_field(derived, lender), needs_field(derived, env.coercion(method.type_at(derived.head()), method.type_at(lender))) <--
        borrows(derived, wrapped),
        let lender = derived.class_of(*wrapped),
        environment(env),
        for method in env.class_of(derived.head()).into_iter().flat_map(ClassId::methods);

    // No-Data-Family
    underivable(derived, Obstacle::DataFamily(family)) <-- borrows(derived, _), if let Some(family) = derived.associated_data();

    // Newtype-Only
    underivable(derived, Obstacle::NotNewtype), derived_by(derived, "borrowing") <--
        derives(derived),
        if derived.strategy() == Some(Strategy::Newtype) && derived.representation().is_none();

    // Could-Borrow
    cured_by(Fault::Underivable(derived.head(), *obstacle), Extension::GeneralizedNewtypeDeriving) <--
        underivable(derived, obstacle),
        if *obstacle == (Obstacle::Class { newtype: true }) && derived.strategy().is_none(),
        !stock_under(derived, _);

    // Eta-Reducible
    underivable(derived, Obstacle::NotEtaReducible(*field)) <--
        may_borrow(derived, field),
        !derived_by(derived, _);
}
