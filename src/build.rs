//! Finds the rule files, their sources and their relations, so that nothing lists them by hand.
//!
//! A source says which programs it is a part of, in a comment such as `/// Joins: goals.`

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Each program, the type that carries its facts, and the sources that it is made of.
const PROGRAMS: [(&str, &str, &[&str]); 6] = [
    ("declarations", "DeclarationFacts", &["declarations"]),
    ("extended_goals", "GoalFacts", &["goals", "extended goals"]),
    ("goals", "GoalFacts", &["goals"]),
    ("equalities", "EqualityFacts", &["equalities"]),
    ("roles", "RoleFacts", &["roles"]),
    ("unknowns", "UnknownFacts", &["unknowns"]),
];

struct File {
    name: String,
    path: PathBuf,
    is_core: bool,
    text: String,
}

struct Source<'a> {
    /// `file::source`
    path: String,
    joins: Vec<&'a str>,
    text: &'a str,
}

fn main() -> Outcome {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let files = rule_files(&root.join("rules"))?;
    write_if_changed(&out.join("rules.rs"), &(modules(&files)? + &programs(&files)?))?;
    write_if_changed(&out.join("own_source.rs"), &own_source(&root)?)
}

fn write_if_changed(path: &Path, text: &str) -> Outcome {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        fs::write(path, text)?;
    }
    Ok(())
}

/// The files below `folder` in order of name, those of a folder before those of its folders.
fn files_below(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let entries = entries.collect::<Outcome<BTreeSet<PathBuf>>>()?;
    let (folders, mut files): (Vec<_>, Vec<_>) = entries.into_iter().partition(|it| it.is_dir());
    for folder in folders {
        files.extend(files_below(&folder)?);
    }
    Ok(files)
}

fn rule_files(folder: &Path) -> Outcome<Vec<File>> {
    let mut files = Vec::new();
    for path in files_below(folder)? {
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        if path.extension().is_some_and(|extension| extension == "rs") && name != "mod" {
            let (is_core, text) = (path.parent() == Some(folder), fs::read_to_string(&path)?);
            files.push(File { name, path, is_core, text });
        }
    }
    Ok(files)
}

fn modules(files: &[File]) -> Outcome<String> {
    let mut code = String::from("#[doc(hidden)]\npub mod shipped {\n");
    for File { name, path, .. } in files {
        writeln!(code, "#[path = {path:?}] pub mod {name};")?;
    }
    let listed = |is_core: bool| -> String {
        let chosen = files.iter().filter(|file| file.is_core == is_core);
        let rows: String =
            chosen.map(|it| format!("({:?}, include_str!({:?})),", it.name, it.path)).collect();
        format!("pub(crate) const FILES: &[(&str, &str)] = &[{rows}];")
    };
    writeln!(code, "}}\n{}\npub(crate) mod extensions {{ {} }}", listed(true), listed(false))?;
    Ok(code)
}

impl File {
    fn sources(&self) -> Outcome<Vec<Source<'_>>> {
        let source = |text| {
            let (joins, rest) = str::split_once(text, "/// Joins: ")?.1.split_once('.')?;
            let name = rest.split_once(':')?.0.split_whitespace().last()?;
            let path = format!("shipped::{}::{name}", self.name);
            Some(Source { path, joins: joins.split(", ").collect(), text })
        };
        let sources = self.text.split("ascent::ascent_source! {").skip(1).map(source);
        let lacking = || format!("a source in {} does not say what it joins", self.path.display());
        Ok(sources.collect::<Option<_>>().ok_or_else(lacking)?)
    }
}

impl Source<'_> {
    /// The name and the columns of each relation that it declares.
    fn relations(&self) -> impl Iterator<Item = (&str, &str)> {
        self.text.lines().map(str::trim).filter_map(|line| {
            let declared = line.strip_prefix("relation ").or(line.strip_prefix("lattice "))?;
            declared.strip_suffix(");")?.split_once('(')
        })
    }

    /// What stands between each `opening` and the next `closing`.
    fn mentions(&self, opening: &'static str, closing: char) -> impl Iterator<Item = &str> {
        self.text.split(opening).skip(1).filter_map(move |rest| Some(rest.split_once(closing)?.0))
    }
}

/// The types of facts, a macro that builds each program, and what the extended rules react to.
fn programs(files: &[File]) -> Outcome<String> {
    let sources = files.iter().map(File::sources).collect::<Outcome<Vec<_>>>()?;
    let joining = |names: &'static [&str]| {
        sources.iter().flatten().filter(move |it| it.joins.iter().any(|join| names.contains(join)))
    };
    let (mut code, mut arms, mut declared) = (String::new(), String::new(), BTreeSet::new());
    for (program, facts, parts) in PROGRAMS {
        let relations: Vec<_> = joining(parts).flat_map(Source::relations).collect();
        if declared.insert(facts) {
            let fields: String = relations
                .iter()
                .map(|(name, row)| format!("pub {name}: Vec<({row},)>,\n"))
                .collect();
            writeln!(code, "#[doc(hidden)] #[derive(Default)] #[allow(clippy::type_complexity)]")?;
            writeln!(code, "pub struct {facts}<'a> {{ pub tally: Tally,\n{fields}}}")?;
        }
        let paths: Vec<&str> = joining(parts).map(|source| source.path.as_str()).collect();
        let names: Vec<&str> = relations.iter().map(|(name, _)| *name).collect();
        let (paths, names) = (paths.join(", "), names.join(" "));
        writeln!(arms, "({program} [$($own:ident)*] $($source:path),*) => {{")?;
        writeln!(
            arms,
            "$crate::run_rules!({facts} [{paths} $(, $source)*] [{names}] [$($own)*]) }};"
        )?;
    }
    writeln!(code, "#[doc(hidden)] #[macro_export] macro_rules! shipped_program {{ {arms} }}")?;
    writeln!(code, "#[doc(hidden)] pub use shipped_program as program;")?;

    let mentioned = |parts, opening, closing| -> BTreeSet<&str> {
        joining(parts).flat_map(|source| source.mentions(opening, closing)).collect()
    };
    let extensions = |names: BTreeSet<&str>| -> String {
        names.iter().map(|name| format!("Extension::{name},")).collect()
    };
    let all = &["goals", "extended goals", "equalities"];
    let switches = extensions(mentioned(all, "enabled(Extension::", ')'));
    let experiments = extensions(mentioned(&["extended goals"], "is_used(Extension::", ')'));
    writeln!(code, "pub(crate) const SWITCHES: &[Extension] = &[{switches}];")?;
    writeln!(code, "pub(crate) const EXPERIMENTS: &[Extension] = &[{experiments}];")?;
    writeln!(code, "pub(crate) const BUILT_IN: &[(&str, &str)] = &[")?;
    for named in mentioned(&["extended goals"], ".is_of(", ')') {
        // A class that is not named by a literal stands for all those of its module.
        let (home, name) = named.split_once(", ").unwrap_or((named, ""));
        writeln!(code, "({home}, {}),", if name.starts_with('"') { name } else { "\"\"" })?;
    }
    writeln!(code, "];")?;
    Ok(code)
}

/// The package's own files, from which `--rules` builds away from the checkout.
fn own_source(root: &Path) -> Outcome<String> {
    println!("cargo::rerun-if-env-changed=ENTAIL_WITHOUT_SOURCE");
    let mut paths = vec![root.join("Cargo.toml"), root.join("Cargo.lock")];
    for folder in ["src", "rules"] {
        println!("cargo::rerun-if-changed={folder}");
        paths.extend(files_below(&root.join(folder))?);
    }
    paths.retain(|path| path.is_file() && env::var_os("ENTAIL_WITHOUT_SOURCE").is_none());
    let mut code = String::from("&[");
    for path in paths {
        let name = path.strip_prefix(root)?.to_string_lossy().replace('\\', "/");
        writeln!(code, "({name:?}, include_bytes!({path:?})),")?;
    }
    Ok(code + "]")
}
