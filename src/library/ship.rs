//! Writes the shipped packages, from those of an installed GHC.

use super::text::{Line, Section, qualifiers};
use super::{Catalog, LibraryError, ModuleRef, trex};
use crate::base::Symbol;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

const PACKAGES: &str = "array base bytestring containers deepseq directory filepath ghc-bignum \
    ghc-prim mtl parsec process stm text time transformers";

/// Converts the packages that `entail` ships, and writes them below `folder`, with the index
/// that embeds them. The answer is the number of modules.
pub fn write_shipped(ghc: &Path, folder: &Path) -> Result<usize, LibraryError> {
    let catalog = Catalog::installed(ghc, &[])?;
    let find = |name: &str| {
        catalog.named(name).first().copied().ok_or_else(|| LibraryError::NotInstalled(name.into()))
    };
    let packages = PACKAGES.split(' ').map(find).collect::<Result<Vec<_>, _>>()?;
    let shipment = Shipment { catalog: &catalog, packages };
    let texts = shipment.texts()?;
    for &package in &shipment.packages {
        let folder = folder.join(&catalog.packages()[package].name);
        let old = fs::read_dir(&folder).into_iter().flatten().flatten().map(|entry| entry.path());
        for file in old.filter(|file| file.extension().is_some_and(|it| it == "hs")) {
            fs::remove_file(&file).map_err(|error| LibraryError::file(&file, &error))?;
        }
        fs::create_dir_all(&folder).map_err(|error| LibraryError::file(&folder, &error))?;
        for (module, text) in texts.iter().filter(|(module, _)| module.package == package) {
            write(&folder.join(format!("{}.hs", module.name)), text)?;
        }
    }
    write(&folder.join("index.rs"), &shipment.index(&texts))?;
    Ok(texts.len())
}

fn write(file: &Path, text: &str) -> Result<(), LibraryError> {
    fs::write(file, text).map_err(|error| LibraryError::file(file, &error))
}

struct Shipment<'a> {
    catalog: &'a Catalog,
    packages: Vec<usize>,
}

impl Shipment<'_> {
    /// The exposed modules, and the hidden ones that they refer to. Lines that need another
    /// package, such as an instance of `Lift`, are left out, but a type stays, abstract.
    fn texts(&self) -> Result<BTreeMap<ModuleRef, String>, LibraryError> {
        let mut pending: Vec<ModuleRef> = Vec::new();
        for &package in &self.packages {
            let exposed = self.catalog.packages()[package].exposed.iter();
            let exposed = exposed.filter(|it| it.name != trex::EXPOSED.0);
            pending.extend(
                exposed.filter_map(|it| self.catalog.module(package, Symbol::new(&it.name))),
            );
        }
        let mut texts = BTreeMap::new();
        while !pending.is_empty() {
            pending.sort();
            pending.dedup();
            pending.retain(|module| !texts.contains_key(module));
            let modules = std::mem::take(&mut pending);
            for (&module, text) in modules.iter().zip(self.catalog.texts(&modules, &|_| ())) {
                let (text, mut kept) = (text?, String::new());
                for line in text.split_inclusive('\n') {
                    let homes: Option<Vec<_>> = match line.split(' ').next() {
                        Some("module") => Some(Vec::new()),
                        Some("import") => {
                            let orphan = line.split(' ').nth(1).unwrap_or_default();
                            self.home(module, orphan).map(|home| vec![home])
                        }
                        _ => qualifiers(line).map(|it| self.home(module, it)).collect(),
                    };
                    match (&homes, Line(line.trim_end()).key()) {
                        (Some(_), _) => kept.push_str(line),
                        (None, (Section::Types, name)) => {
                            kept += &format!("data {name}\t-- {name}\n");
                        }
                        (None, _) => {}
                    }
                    pending.extend(homes.into_iter().flatten());
                }
                texts.insert(module, kept);
            }
        }
        Ok(texts)
    }

    fn home(&self, user: ModuleRef, name: &str) -> Option<ModuleRef> {
        self.catalog.homes(user.package, name).find(|it| self.packages.contains(&it.package))
    }

    fn index(&self, texts: &BTreeMap<ModuleRef, String>) -> String {
        let all = self.catalog.packages();
        let shipped =
            |id: &String| self.catalog.with_id(id).filter(|it| self.packages.contains(it));
        let mut lines = vec![
            "// Written by `entail ship-libraries`. Do not edit.\n".to_owned(),
            format!("const GHC_VERSION: &[u32] = &{:?};\n", self.catalog.ghc_version().0),
            "static PACKAGES: &[EmbeddedPackage] = &[".to_owned(),
        ];
        for &index in &self.packages {
            let package = &all[index];
            let depends: Vec<_> =
                package.depends.iter().filter_map(shipped).map(|it| &all[it].name).collect();
            let reexports = package.exposed.iter().filter_map(|module| {
                Some((&module.name, &all[shipped(&module.from.as_ref()?.0)?].name))
            });
            lines.push(format!("    EmbeddedPackage {{\n        name: {:?},", package.name));
            lines.push(format!("        version: &{:?},", package.version.0));
            lines.push(format!("        depends: &{depends:?},"));
            lines.push(format!("        reexports: &{:?},", reexports.collect::<Vec<_>>()));
            for (field, is_exposed) in [("exposed", true), ("hidden", false)] {
                let own = texts.keys().filter(|it| it.package == index).map(|it| it.name.as_str());
                let names = own.filter(|name| package.exposed(name).is_some() == is_exposed);
                lines.push(format!("        {field}: modules! {{ {:?}:", package.name));
                lines.extend(names.map(|name| format!("            {name:?}")));
                lines.push("        },".to_owned());
            }
            lines.push("    },".to_owned());
        }
        lines.join("\n") + "\n];\n"
    }
}
