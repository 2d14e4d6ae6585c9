//! The benchmark: `cargo bench -- [--keep FOLDER] [PROGRAM.hs …]`.
//!
//! It generates the workloads, runs `entail` and whichever of `hugs` and `ghc` are installed, and
//! prints the tables of `docs/performance.md`.

#[path = "../editor/benchmark.rs"]
mod editor;
mod measure;
mod type_level;
mod workloads;

use clap::Parser;
use measure::{Cost, Tool, measure};
use std::io;
use std::path::{Path, PathBuf};

#[derive(Parser)]
struct Options {
    /// Real programs to measure too: the main module of each
    programs: Vec<PathBuf>,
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
    beside_peers(&options, folder)?;
    println!();
    growth(folder)?;
    println!();
    editor::run(folder)
}

fn write(folder: &Path, name: &str, source: &str) -> io::Result<PathBuf> {
    let folder = folder.join(name.replace(|letter: char| !letter.is_alphanumeric(), "-"));
    std::fs::create_dir_all(&folder)?;
    std::fs::write(folder.join("Work.hs"), source)?;
    Ok(folder.join("Work.hs"))
}

fn time(cost: Cost) -> String {
    match cost.time.as_secs_f64() * 1000.0 {
        short @ ..100.0 => format!("{short:.1} ms"),
        long => format!("{long:.0} ms"),
    }
}

fn memory(cost: Cost) -> String {
    format!("{} MiB", cost.peak_bytes >> 20)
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
        let beside =
            |dialect, peer| measure([(Tool::Entail(dialect), &file), (peer, &file)], folder);
        let ([old, hugs], [new, ghc]) =
            (beside("haskell98", Tool::Hugs), beside("modern", Tool::Ghc));
        let (old, new) = (old?, new?);
        let peer = |theirs: io::Result<Cost>, ours: Cost| match theirs {
            Ok(theirs) => {
                format!("{} | {:.1}", time(theirs), theirs.time.div_duration_f64(ours.time))
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => "not installed | ".to_owned(),
            Err(error) => format!("{error} | "),
        };
        let (hugs, ghc) = (peer(hugs, old), peer(ghc, new));
        println!("| {name} | {} | {} | {hugs} | {} | {ghc} |", time(old), memory(old), time(new));
    }
    Ok(())
}

fn growth(folder: &Path) -> io::Result<()> {
    println!("| Program | Time | Times a tenth's | Memory | Times a tenth's |");
    println!("|---|---|---|---|---|");
    let plain = workloads::SHAPES.iter().map(|shape| (shape, "haskell98"));
    for (shape, dialect) in plain.chain(type_level::SHAPES.iter().map(|shape| (shape, "modern"))) {
        let file = |size| write(folder, &format!("{size} {}", shape.name), &(shape.generate)(size));
        let (tool, tenth, full) =
            (Tool::Entail(dialect), file(shape.size / 10)?, file(shape.size)?);
        let [tenth, full] = measure([(tool, &tenth), (tool, &full)], folder);
        growth_row(&format!("{} {}", shape.size, shape.name), tenth?, full?);
    }
    let chain = |size: usize| type_level::modules(&folder.join(format!("modules-{size}")), size);
    let (tool, tenth, full) = (Tool::Entail("modern"), chain(100)?, chain(1_000)?);
    let [tenth, full] = measure([(tool, &tenth), (tool, &full)], folder);
    growth_row("1000 modules", tenth?, full?);
    Ok(())
}

fn growth_row(name: &str, tenth: Cost, full: Cost) {
    let slower = full.time.div_duration_f64(tenth.time);
    let larger = full.peak_bytes as f64 / tenth.peak_bytes as f64;
    println!("| {name} | {} | {slower:.1} | {} | {larger:.1} |", time(full), memory(full));
}
