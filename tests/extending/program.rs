pub fn main() -> std::process::ExitCode {
    entail::cli::run(entail::rule_set! {
        extensions: ["StructuralTuples"],
        declarations: [crate::structural_tuples::tuple_declarations],
        goals: [crate::structural_tuples::tuple_goals],
        goal_relations: [components],
        files: [("structural_tuples", include_str!("structural_tuples.rs"))],
    })
}
