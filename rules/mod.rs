//! The class system, as Datalog rules, and the vocabulary that rules are written in.
//!
//! The *declarations* program runs once a module, and says which declarations are ill-formed. The
//! *goals* program answers questions about predicates, and the *equalities* program rewrites
//! types. An extension is a file that adds rules to any of them; [`rule_set!`](crate::rule_set)
//! joins them.

pub use crate::classes::vocabulary::*;

// The files, their sources and their relations, as `src/build.rs` finds them.
include!(concat!(env!("OUT_DIR"), "/rules.rs"));

/// Builds a [`RuleSet`] from the shipped rules and your own `ascent_source!`s.
///
/// Every part is optional, and they come in this order:
///
/// ```text
/// entail::rule_set! {
///     extensions: ["MyExtension"],          // names for `-X` and `LANGUAGE` pragmas
///     declarations: [crate::my_checks],     // sources to add to the declarations program
///     declaration_relations: [suspect],     // their own relations, for `entail facts`
///     goals: [crate::my_proofs],            // sources to add to the goals program
///     goal_relations: [shortcut],
///     equalities: [crate::my_rewrites],     // sources to add to the equalities program
///     equality_relations: [sum],
///     files: [("mine", include_str!("mine.rs"))], // for `entail rules`
/// }
/// ```
///
/// Give a source by its full path. The names in it resolve where this macro is called, and all
/// of [`entail::rules`](crate::rules) is in scope there.
#[macro_export]
macro_rules! rule_set {
    (
        $(extensions: [$($extension:expr),* $(,)?] $(,)?)?
        $(declarations: [$($declarations:path),* $(,)?] $(,)?)?
        $(declaration_relations: [$($declaration_relation:ident),* $(,)?] $(,)?)?
        $(goals: [$($goals:path),* $(,)?] $(,)?)?
        $(goal_relations: [$($goal_relation:ident),* $(,)?] $(,)?)?
        $(equalities: [$($equalities:path),* $(,)?] $(,)?)?
        $(equality_relations: [$($equality_relation:ident),* $(,)?] $(,)?)?
        $(files: [$($file:expr),* $(,)?] $(,)?)?
    ) => {{
        #[allow(unused_imports)]
        use $crate::rules::*;
        $crate::rules::RuleSet::new(
            $crate::own_program!(declarations [$($($declaration_relation)*)?] $($($declarations),*)?),
            $crate::own_program!(extended_goals [$($($goal_relation)*)?] $($($goals),*)?),
            $crate::own_program!(equalities [$($($equality_relation)*)?] $($($equalities),*)?),
            &[$($($extension),*)?],
            &[$($($file),*)?],
        )
    }};
}
