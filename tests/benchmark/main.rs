//! The benchmark: `cargo bench -- [--only PART] [--packages LIST] [PROGRAM.hs …]`.
//!
//! It generates the workloads, runs `entail` and whichever of `hugs` and `ghc` are installed, and
//! prints the tables of `docs/performance.md`.

#[path = "../editor/benchmark.rs"]
mod editor;
mod measure;
mod packages;
mod type_level;
mod workloads;

use clap::{Parser, ValueEnum};
use measure::{Cost, Job, measure};
use std::io;
use std::path::{Path, PathBuf};

const TURNS: usize = 9;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Peers,
    Packages,
    Growth,
    Editor,
}

#[derive(Parser)]
struct Options {
    /// Real programs to measure too: the main module of each
    programs: Vec<PathBuf>,
    /// Real packages to measure too: a file with a line `PKG.cabal COMPONENT GHC-ARGUMENT…` for each
    #[arg(long, value_name = "LIST")]
    packages: Option<PathBuf>,
    /// Print only these tables
    #[arg(long, value_name = "PART")]
    only: Vec<Part>,
    /// Write the generated programs to this folder, and leave them there
    #[arg(long, value_name = "FOLDER")]
    keep: Option<PathBuf>,
    /// Passed by `cargo bench`
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> io::Result<()> {
    let (options, temporary) = (Options::parse(), tempfile::tempdir()?);
    let folder = options.keep.as_deref().unwrap_or(temporary.path());
    for part in if options.only.is_empty() { Part::value_variants() } else { &options.only } {
        match (part, &options.packages) {
            (Part::Peers, _) => beside_peers(&options, folder)?,
            (Part::Packages, Some(list)) => packages::run(list, folder)?,
            (Part::Packages, None) => continue,
            (Part::Growth, _) => growth(folder)?,
            (Part::Editor, _) => editor::run(folder)?,
        }
        println!();
    }
    Ok(())
}

fn check(file: &Path, dialect: &str) -> Job {
    Job::entail(file, "--dialect", dialect)
}

fn write(folder: &Path, name: &str, source: &str) -> io::Result<PathBuf> {
    let folder = folder.join(name.replace(|letter: char| !letter.is_alphanumeric(), "-"));
    std::fs::create_dir_all(&folder)?;
    std::fs::write(folder.join("Work.hs"), source)?;
    Ok(folder.join("Work.hs"))
}

fn beside_peers(options: &Options, folder: &Path) -> io::Result<()> {
    let mut programs = vec![
        (
            "two lines".to_owned(),
            write(folder, "two lines", "module Work where\ndouble x = x + x\n")?,
        ),
        (
            "5,000 generated lines".to_owned(),
            write(folder, "generated", &workloads::ordinary(5_000, true))?,
        ),
    ];
    for path in &options.programs {
        let name = path.parent().and_then(Path::file_name).unwrap_or(path.as_os_str());
        programs.push((name.to_string_lossy().into_owned(), path.clone()));
    }
    println!("| Program | `haskell98` | Memory | Hugs | Ratio | `modern` | GHC | Ratio |");
    println!("|---|---|---|---|---|---|---|---|");
    for (name, file) in programs {
        // Whatever runs just after GHC is slowed, so each pair takes its turns alone.
        let beside = |dialect, peer| measure([check(&file, dialect), peer], TURNS, folder);
        let ([old, hugs], [new, ghc]) =
            (beside("haskell98", Job::hugs(&file)), beside("modern", Job::ghc(&file)));
        let (old, new) = (old?, new?);
        let (hugs, ghc) = (old.beside(&hugs), new.beside(&ghc));
        println!(
            "| {name} | {} | {} | {hugs} | {} | {ghc} |",
            old.time(),
            old.memory(),
            new.time()
        );
    }
    Ok(())
}

fn growth(folder: &Path) -> io::Result<()> {
    println!("| Program | Time | Times a tenth's | Memory | Times a tenth's |");
    println!("|---|---|---|---|---|");
    let plain = workloads::SHAPES.iter().map(|shape| (shape, "haskell98"));
    for (shape, dialect) in plain.chain(type_level::SHAPES.iter().map(|shape| (shape, "modern"))) {
        let file = |size| write(folder, &format!("{size} {}", shape.name), &(shape.generate)(size));
        let files = [file(shape.size / 10)?, file(shape.size)?];
        let [tenth, full] = measure(files.map(|it| check(&it, dialect)), TURNS, folder);
        growth_row(&format!("{} {}", shape.size, shape.name), tenth?, full?);
    }
    let chain = |size: usize| type_level::modules(&folder.join(format!("modules-{size}")), size);
    let files = [chain(100)?, chain(1_000)?];
    let [tenth, full] = measure(files.map(|it| check(&it, "modern")), TURNS, folder);
    growth_row("1000 modules", tenth?, full?);
    Ok(())
}

fn growth_row(name: &str, tenth: Cost, full: Cost) {
    let slower = full.time.div_duration_f64(tenth.time);
    let larger = full.peak_bytes as f64 / tenth.peak_bytes as f64;
    println!("| {name} | {} | {slower:.1} | {} | {larger:.1} |", full.time(), full.memory());
}
