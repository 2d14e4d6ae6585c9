//! The `entail` command.

/// Checking makes many small, short-lived allocations, which this serves faster than the system's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    entail::cli::run_with_source(include!(concat!(env!("OUT_DIR"), "/own_source.rs")))
}
