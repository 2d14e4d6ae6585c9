//! The shipped programs. Each has a module, so that a change to one does not compile the others.

macro_rules! programs {
    ($($name:ident: $facts:ident,)*) => {$(
        mod $name {
            use crate::rules::*;

            pub fn run(facts: &mut $facts<'_>) {
                (program!($name []))(facts)
            }
        }
        pub use $name::run as $name;
    )*};
}

programs! {
    declarations: DeclarationFacts,
    goals: GoalFacts,
    extended_goals: GoalFacts,
    equalities: EqualityFacts,
    roles: RoleFacts,
}
