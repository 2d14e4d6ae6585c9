//! Real packages, beside `ghc -fno-code`.

use crate::measure::{Cost, Job, measure};
use std::io;
use std::path::Path;

/// GHC takes a second or more for most packages.
const TURNS: usize = 3;

/// Each line of `list` has a `.cabal` file, a component, and the arguments that GHC needs for it.
pub fn run(list: &Path, scratch: &Path) -> io::Result<()> {
    println!("| Package | Time | Memory | GHC | Ratio |\n|---|---|---|---|---|");
    let mut measured: Vec<(f64, String, Job)> = Vec::new();
    let mut most_memory: Option<Cost> = None;
    for words in std::fs::read_to_string(list)?.lines().filter_map(shlex::split) {
        let [description, component, arguments @ ..] = &words[..] else { continue };
        let description = list.with_file_name("").join(description);
        let name = description.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let entail = || Job::entail(&description, "--component", component);
        // This fills the cache.
        let [_] = measure([entail()], 1, scratch);
        let [ours, ghc] =
            measure([entail(), Job::ghc_on_package(&description, arguments)], TURNS, scratch);
        let Ok(ours) = ours else {
            println!("| {name} | refused | | | |");
            continue;
        };
        println!("| {name} | {} | {} | {} |", ours.time(), ours.memory(), ours.beside(&ghc));
        most_memory = most_memory.into_iter().chain([ours]).max_by_key(|it| it.peak_bytes);
        measured.extend(ghc.ok().map(|it| (it.time.div_duration_f64(ours.time), name, entail())));
    }
    measured.sort_by(|one, other| one.0.total_cmp(&other.0));
    let (Some(lowest), Some(highest), Some(most)) =
        (measured.first(), measured.last(), most_memory)
    else {
        return Ok(());
    };
    let (count, lowest, highest) = (measured.len(), lowest.0, highest.0);
    let (median, name, job) = measured.swap_remove(count / 2);
    let [cold] = measure([job.with_empty_cache(scratch.join("cache"))], 1, scratch);
    println!(
        "\n| Packages | Median ratio | Lowest | Highest | Most memory | The median one, with an empty cache |"
    );
    println!("|---|---|---|---|---|---|");
    let (memory, cold) = (most.memory(), cold?.time.as_secs_f64());
    println!(
        "| {count} | {median:.1} | {lowest:.1} | {highest:.1} | {memory} | {name}: {cold:.1} s |"
    );
    Ok(())
}
