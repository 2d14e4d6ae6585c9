//! The class system, as Datalog rules, and the vocabulary that rules are written in.
//!
//! There are two programs. The *declarations* program runs once a module, and says which
//! declarations are ill-formed. The *goals* program answers questions about predicates. An
//! extension is a file that adds rules to either; [`rule_set!`](crate::rule_set) joins them.

pub use crate::classes::vocabulary::*;

/// Declares the rule files, and keeps their text for `entail rules` and `entail facts`.
macro_rules! files {
    ($folder:literal: $($name:ident)*) => {
        $(#[doc(hidden)] pub mod $name;)*
        pub(crate) const FILES: &[(&str, &str)] =
            &[$((stringify!($name), include_str!(concat!($folder, stringify!($name), ".rs")))),*];
    };
}

files!("": setting environment validity deriving entailment selection reduction defaulting unknowns);

#[doc(hidden)]
pub mod extensions {
    files!("extensions/":
        multi_param_type_classes flexible_instances flexible_contexts constrained_class_methods
        undecidable functional_dependencies overlapping_instances quantified_constraints equality
        default_signatures derive_functor newtype_deriving extended_defaulting
        ordered_instances backtracking_instances closed_classes user_class_defaulting
    );
}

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
        $(files: [$($file:expr),* $(,)?] $(,)?)?
    ) => {{
        use $crate::rules::{extensions::*, *};
        $crate::rules::RuleSet::new(
            $crate::rule_program!(DeclarationFacts [$($($declaration_relation)*)?]:
                setting::setting,
                entailment::superclasses,
                environment::environment,
                validity::validity,
                deriving::deriving,
                multi_param_type_classes::multi_param_type_classes,
                flexible_instances::flexible_instances,
                flexible_contexts::flexible_contexts,
                constrained_class_methods::constrained_class_methods,
                undecidable::undecidable,
                functional_dependencies::determination,
                functional_dependencies::dependency_checks,
                overlapping_instances::overlap_pragmas,
                quantified_constraints::quantified_contexts,
                default_signatures::default_signatures,
                derive_functor::derive_functor,
                newtype_deriving::newtype_deriving,
                ordered_instances::ordered_declarations,
                backtracking_instances::backtracking_declarations,
                closed_classes::closed_declarations
                $($(, $declarations)*)?
            ),
            $crate::rule_program!(GoalFacts [$($($goal_relation)*)?]:
                setting::setting,
                entailment::superclasses,
                entailment::entailment,
                selection::selection,
                reduction::reduction,
                defaulting::defaulting,
                flexible_contexts::flexible_inference,
                functional_dependencies::determination,
                functional_dependencies::improvement,
                overlapping_instances::most_specific,
                quantified_constraints::quantified_goals,
                equality::equality,
                extended_defaulting::extended_defaulting,
                ordered_instances::ordered_selection,
                backtracking_instances::backtracking_selection,
                closed_classes::closed_goals,
                user_class_defaulting::user_class_defaulting
                $($(, $goals)*)?
            ),
            &[$($($extension),*)?],
            &[$($($file),*)?],
        )
    }};
}
