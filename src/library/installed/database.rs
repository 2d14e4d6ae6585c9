//! Package databases: folders with a `.conf` file for each library.

use crate::base::map_in_parallel;
use crate::library::{Exposed, LibraryError, Package, Version};
use std::fs;
use std::path::{Path, PathBuf};

/// The packages of a database, by file name. A file that describes none is passed over.
pub fn read(folder: &Path) -> Result<Vec<Package>, LibraryError> {
    let entries = fs::read_dir(folder).map_err(|error| LibraryError::file(folder, &error))?;
    let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    files.retain(|file| file.extension().is_some_and(|it| it == "conf"));
    files.sort();
    let root = folder.parent().unwrap_or(folder);
    let described = |file: PathBuf| {
        let bytes = file.is_file().then(|| fs::read(file).ok())??;
        parse(&encoding_rs::UTF_8.decode_without_bom_handling(&bytes).0, root)
    };
    Ok(map_in_parallel(files, described).into_iter().flatten().collect())
}

/// The user's own databases for this version of GHC: GHC's, Cabal's store and Stack's snapshots.
pub fn of_user(version: &Version) -> Vec<PathBuf> {
    let variable = |name| std::env::var_os(name).map(PathBuf::from).filter(|it| it.is_absolute());
    let home = etcetera::home_dir().ok();
    let at_home = |path: &str| home.as_ref().map(|home| home.join(path));
    let data = variable("XDG_DATA_HOME").or(at_home(".local/share"));
    let state = variable("XDG_STATE_HOME").or(at_home(".local/state"));

    let mut found = Vec::new();
    let (suffix, compiler) = (format!("-{version}"), format!("ghc-{version}"));
    for root in [at_home(".ghc"), data.as_ref().map(|it| it.join("ghc"))].iter().flatten() {
        let platforms = folders(root, |name| name.ends_with(&suffix));
        found.extend(platforms.iter().map(|it| it.join("package.conf.d")));
    }
    let cabal = [variable("CABAL_DIR"), at_home(".cabal"), state.map(|it| it.join("cabal"))];
    for root in cabal.iter().flatten() {
        let is_ours = |name: &str| {
            name.strip_prefix(&compiler).is_some_and(|it| it.is_empty() || it.starts_with('-'))
        };
        found.extend(folders(&root.join("store"), is_ours).iter().map(|it| it.join("package.db")));
    }
    let stack = [variable("STACK_ROOT"), at_home(".stack"), data.map(|it| it.join("stack"))];
    for root in stack.iter().flatten() {
        let platforms = folders(&root.join("snapshots"), |_| true);
        let snapshots = platforms.iter().flat_map(|platform| folders(platform, |_| true));
        found.extend(snapshots.map(|it| it.join(version.to_string()).join("pkgdb")));
    }
    found.retain(|database| database.is_dir());
    found
}

fn folders(parent: &Path, is_wanted: impl Fn(&str) -> bool) -> Vec<PathBuf> {
    let entries = fs::read_dir(parent).into_iter().flatten().flatten();
    let wanted = entries.filter(|entry| is_wanted(&entry.file_name().to_string_lossy()));
    let mut paths: Vec<PathBuf> = wanted.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

/// `root` is what `${pkgroot}` stands for.
pub fn parse(text: &str, root: &Path) -> Option<Package> {
    let (mut package, mut parent) = (Package::default(), None);
    for (field, value) in fields(text) {
        match field {
            "id" => package.id = value.into(),
            "name" => package.name = value.into(),
            "package-name" => parent = Some(value),
            "lib-name" => package.sublibrary = Some(value.into()),
            "version" => package.version = Version::parse(value)?,
            "exposed" => package.is_exposed = value.eq_ignore_ascii_case("true"),
            "depends" => package.depends = words(value).map(String::from).collect(),
            "exposed-modules" => package.exposed = exposed(value),
            "hidden-modules" => package.hidden = words(value).map(String::from).collect(),
            "import-dirs" => package.import_dirs = paths(value, root),
            "include-dirs" => package.include_dirs = paths(value, root),
            _ => {}
        }
    }
    if let Some(parent) = parent {
        package.name = parent.into();
    }
    (!package.id.is_empty() && !package.name.is_empty()).then(|| package.sorted())
}

/// A field starts in the first column, and goes on over the indented lines.
fn fields(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    let next = move || {
        let mut starts = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at + 1);
        let end = starts.find(|&at| !text[at..].starts_with(char::is_whitespace));
        let (field, rest) = text.split_at(end.unwrap_or(text.len()));
        text = rest;
        (!field.is_empty()).then_some(field)
    };
    let split = std::iter::from_fn(next).filter_map(|field| field.split_once(':'));
    split.map(|(name, value)| (name.trim(), value.trim()))
}

fn words(value: &str) -> impl Iterator<Item = &str> {
    value.split(|it: char| it == ',' || it.is_ascii_whitespace()).filter(|word| !word.is_empty())
}

/// `A, B from package-id:C`
fn exposed(value: &str) -> Vec<Exposed> {
    let mut modules: Vec<Exposed> = Vec::new();
    for word in words(value).filter(|word| *word != "from") {
        match (word.rsplit_once(':'), modules.last_mut()) {
            (Some((id, name)), Some(last)) => last.from = Some((id.into(), name.into())),
            _ => modules.push(Exposed { name: word.into(), from: None }),
        }
    }
    modules
}

/// A path that holds a space is in quotes.
fn paths(value: &str, root: &Path) -> Vec<PathBuf> {
    let mut found: Vec<String> = Vec::new();
    for (index, piece) in value.split('"').enumerate() {
        match index % 2 {
            0 => found.extend(words(piece).map(String::from)),
            _ => found.push(piece.replace("\\\\", "\\")),
        }
    }
    let root = root.to_string_lossy();
    found
        .iter()
        .map(|it| it.replace("${pkgroot}", &root).replace("$topdir", &root).into())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_description_gives_modules_reexports_and_folders() {
        let text = "name: z-shapes-z-inner\r\npackage-name: shapes\nlib-name: inner\n\
            version: 1.20\nid:\n    shapes-1.20-abc\ndescription:\n  exposed: True\n\n  more\n\
            exposed-modules:\n    Shape, Area from geo-2:Geo.Area,\n    Circle\n\n\
            hidden-modules: B A\nimport-dirs: ${pkgroot}/lib \"/with space\"\ndepends: geo-2 rts\n";
        let package = parse(text, Path::new("/db")).unwrap();
        assert_eq!(
            (package.title(), package.id.as_str()),
            ("shapes-1.20".into(), "shapes-1.20-abc")
        );
        assert_eq!(package.sublibrary.as_deref(), Some("inner"));
        assert!(!package.is_exposed);
        assert!(package.defines("Circle") && package.defines("A") && !package.defines("Area"));
        let from = package.exposed("Area").unwrap().from.clone();
        assert_eq!(from, Some(("geo-2".into(), "Geo.Area".into())));
        assert_eq!(package.import_dirs, [Path::new("/db/lib"), Path::new("/with space")]);
        assert_eq!(package.depends, ["geo-2", "rts"]);
        assert_eq!(parse("not a package", Path::new("/")), None);
    }
}
