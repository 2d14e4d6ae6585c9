//! Derived instances (Report 10): which classes, for which types, and what each one needs.
//!
//! A derived context is the least that entails what the instance needs. Types may be mutually
//! recursive, so the needs are reduced (Derived-Context in reduction.rs) until no context grows.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    deriving:

    /// `derives(derived)`: a `deriving` clause or declaration asks for the instance `derived`.
    relation derives(Derive<'a>);
    /// `derived_by(derived, strategy)`: an extension takes `derived` over from the Report's rules.
    relation derived_by(Derive<'a>, &'static str);
    /// `structural(derived)`: `derived` is one of the Report's, made from the constructors.
    relation structural(Derive<'a>);
    /// `underivable(derived, obstacle)`: `derived` cannot be made.
    relation underivable(Derive<'a>, Obstacle);
    /// `needs_field(derived, pred)`: the methods of `derived` use `pred`.
    relation needs_field(Derive<'a>, Pred);
    /// `ignores_constructors(derived)`: an extension makes `derived` without looking into the type.
    relation ignores_constructors(Derive<'a>);

    // Underivable
    violation(derived.span(), Fault::Underivable(derived.head(), *obstacle)) <--
        underivable(derived, obstacle);

    // Derivable-Class
    structural(derived) <--
        derives(derived),
        if derived.is_of("Eq Ord Enum Bounded Ix Show Read"),
        !derived_by(derived, _);
    underivable(derived, Obstacle::Class { newtype: derived.representation().is_some() }) <--
        derives(derived),
        !structural(derived),
        !derived_by(derived, _);

    // Data-Type
    underivable(derived, Obstacle::NotData) <-- derives(derived), if !derived.is_data(), !ignores_constructors(derived);

    // Enumeration
    underivable(derived, Obstacle::NotEnumeration) <--
        structural(derived),
        if derived.is_of("Enum") && !derived.is_enumeration();

    // Enumeration-Or-Product
    underivable(derived, Obstacle::NotEnumerationOrProduct) <--
        structural(derived),
        if derived.is_of("Bounded Ix") && !derived.is_enumeration(),
        if derived.constructors().len() != 1;

    // Some-Constructor
    underivable(derived, Obstacle::NoConstructors) <--
        structural(derived),
        if derived.constructors().is_empty() && !derived.is_standalone(),
        !derived_by(derived, _),
        !enabled(Extension::EmptyDataDeriving);
    cured_by(Fault::Underivable(derived.head(), Obstacle::NoConstructors), Extension::EmptyDataDeriving) <--
        underivable(derived, Obstacle::NoConstructors);

    // Fields
    needs_field(derived, derived.class_of(*field)) <--
        structural(derived),
        for constructor in derived.constructors(),
        for field in &constructor.fields,
        if !constructor.is_existential && field.is_lifted();

    // Datatype-Context
    needs_field(derived, *pred) <--
        derives(derived),
        for pred in derived.datatype_context(),
        !ignores_constructors(derived);
}
