//! The facts that every program starts from.

ascent::ascent_source! {
    /// Joins: declarations, goals, equalities, roles.
    #[doc(hidden)]
    setting:

    /// `environment(env)`: the classes and instances in scope, which rules look up through `env`.
    relation environment(&'a Lookup<'a>);
    /// `dialect(dialect)`: the module is written in `dialect`.
    relation dialect(Dialect);
    /// `enabled(extension)`: the module has `extension` switched on.
    relation enabled(Extension);
}
