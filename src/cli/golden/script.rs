//! Reads a test: what its snapshot shows of the source, and the commands that it runs.

use super::{Error, Form, Test, below, text};
use crate::cli::Arguments;
use crate::cli::console::with_tabs;
use crate::printable;
use clap::Parser;
use std::path::{Path, PathBuf};

pub struct Script {
    pub listing: String,
    /// Each as it would be typed after `entail`.
    pub commands: Vec<String>,
    pub input: String,
}

impl Script {
    pub fn of(test: &Test) -> Result<Script, Error> {
        let read = |file: PathBuf| {
            let source = text(&std::fs::read(&file).map_err(Error::at(&file))?);
            Ok((file, source))
        };
        let files = below(&test.path, |_| true)?.into_iter().filter(|path| path.is_file());
        Ok(Script::of_files(test, files.map(read).collect::<Result<Vec<_>, Error>>()?))
    }

    pub fn of_files(test: &Test, files: impl IntoIterator<Item = (PathBuf, String)>) -> Script {
        let name = test.path.file_name().unwrap_or_default().to_string_lossy();
        let name = if name.starts_with('-') { format!("./{name}").into() } else { name };
        let name = shlex::try_quote(&name).unwrap_or_default();
        let (first, load) = match test.form {
            Form::Module => (format!("check {name}"), format!(" -l {name}")),
            Form::Folder => ("check .".to_owned(), String::new()),
            Form::Repl => ("repl".to_owned(), String::new()),
        };
        let mut script =
            Script { listing: String::new(), commands: vec![first], input: String::new() };
        let mut options = String::new();
        for (file, source) in files {
            let arguments = source.lines().next().and_then(|line| directive(line, "args:"));
            options.extend(arguments.map(str::trim).map(|it| format!(" {it}")));
            let further = source.lines().filter_map(|line| directive(line, ">"));
            let further = further.filter(|rest| rest.starts_with([' ', '\t'])).map(str::trim);
            let further = further.filter(|command| !command.is_empty());
            script.commands.extend(further.map(|command| format!("{command}{load}")));
            match test.form {
                // The REPL shows each input itself, before its answer.
                Form::Repl => script.input = source,
                Form::Module => script.listing += &listed(&source),
                Form::Folder => script.listing += &(heading(&file, &test.path) + &listed(&source)),
            }
        }
        script.commands.iter_mut().for_each(|command| command.push_str(options.trim_end()));
        script
    }
}

/// What follows `-- mark`.
fn directive<'a>(line: &'a str, mark: &str) -> Option<&'a str> {
    line.strip_prefix("--")?.strip_prefix([' ', '\t'])?.strip_prefix(mark)
}

fn heading(file: &Path, folder: &Path) -> String {
    let parts = file.strip_prefix(folder).unwrap_or(file).iter().map(|it| it.to_string_lossy());
    format!("==> {} <==\n", printable(&parts.collect::<Vec<_>>().join("/")))
}

fn listed(source: &str) -> String {
    with_tabs(source.trim_end()) + "\n\n"
}

/// The words of a command. A test may come from anyone, so it may neither run code nor write.
pub fn words(command: &str) -> Result<Vec<String>, Error> {
    let refuse = |reason: &str| Error::Refused(command.to_owned(), reason.to_owned());
    let words = shlex::split(command).ok_or_else(|| refuse("a quote is not closed"))?;
    for option in ["--rules", "--ghc"] {
        if words.iter().any(|word| word.split('=').next() == Some(option)) {
            return Err(refuse(&format!("a test may not use `{option}`, which runs a program")));
        }
    }
    let line = std::iter::once("entail").chain(words.iter().map(String::as_str));
    if Arguments::try_parse_from(line).is_ok_and(|parsed| !parsed.command.only_answers()) {
        return Err(refuse("a test may only ask questions"));
    }
    Ok(words)
}
