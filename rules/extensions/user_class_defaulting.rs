//! UserClassDefaulting: any class may take part in defaulting, given one numeric class.

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    user_class_defaulting:

    // Any-Class
    allows_default(class) <-- enabled(Extension::UserClassDefaulting), simple(_, class);
}
