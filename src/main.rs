fn main() -> std::process::ExitCode {
    entail::cli::run(entail::RuleSet::default())
}
