//! `entail new`. The other files of this folder are what it writes, and are not compiled.

use super::context::{Context, Failure, Outcome};
use super::options::Format;
use crate::{Checker, Status, printable};
use serde_json::json;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const FILES: [(&str, &str); 3] = [
    ("rules.rs", include_str!("rules.rs")),
    ("Sizes.hs", include_str!("Sizes.hs")),
    ("Sizes.snap", include_str!("Sizes.snap")),
];
/// The name of the extension in those files.
const PLACEHOLDER: &str = "Trial";

/// Start an extension of the class system: a file of rules, with a golden test
#[derive(clap::Args)]
pub struct New {
    /// The folder to make. The extension is named after it
    name: PathBuf,
}

impl New {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let (extension, files) = (extension_for(&self.name), FILES.map(|it| self.name.join(it.0)));
        if let Some(taken) = files.iter().find(|path| path.symlink_metadata().is_ok()) {
            return Err(Failure::Usage(format!("{} exists already", taken.display())));
        }
        let write = |(path, (_, text)): (&PathBuf, (&str, &str))| -> io::Result<()> {
            std::fs::create_dir_all(&self.name)?;
            std::fs::File::create_new(path)?
                .write_all(text.replace(PLACEHOLDER, &extension).as_bytes())
        };
        files.iter().zip(FILES).try_for_each(write).map_err(|error| {
            Failure::Usage(format!("cannot write in {}: {error}", self.name.display()))
        })?;
        let files = files.map(|path| path.display().to_string());
        if format == Format::Json {
            context.console.json(&json!({"ok": true, "extension": extension, "files": files}));
            return Ok(Status::Passed);
        }
        let folder = self.name.to_string_lossy();
        let [rules, folder] =
            [&*files[0], &folder].map(|it| shlex::try_quote(it).unwrap_or_default());
        context.console.line(printable(&format!(
            "{} holds the extension {extension}. To build it and run its test:\n  \
             entail --rules {rules} test {folder}",
            files[0]
        )));
        Ok(Status::Passed)
    }
}

/// `my-rules` gives `MyRules`. A name that is taken, or could not be one, starts with `My`.
fn extension_for(folder: &Path) -> String {
    let folder = std::path::absolute(folder).unwrap_or_default();
    let name = folder.file_name().unwrap_or_default().to_string_lossy();
    let words = name.split(|it: char| !it.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let name: String = words.map(|word| word[..1].to_ascii_uppercase() + &word[1..]).collect();
    let is_known =
        !matches!(Checker::new().extension(&name), Err(crate::ExtensionError::Unknown { .. }));
    match name.chars().next() {
        None => PLACEHOLDER.to_owned(),
        Some(first) if first.is_ascii_digit() || name.starts_with("No") || is_known => {
            format!("My{name}")
        }
        Some(_) => name,
    }
}
