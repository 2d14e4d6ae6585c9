//! The result of one check of a workspace.

use crate::api::{Checker, Session, diagnose};
use crate::base::Span;
use crate::program::{Module, Place, Run};
use crate::report::Report;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::{Arc, OnceLock};

/// A point in a file, counted as a [`Region`](crate::Region) is: from 1, and in characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column of the character after the point.
    pub column: usize,
}

/// A workspace as it was checked. A question about a file that was not checked has no answer.
pub struct Snapshot {
    pub(super) checker: Checker,
    pub(super) modules: Arc<[Arc<Module>]>,
    /// For each module, its scope and its trace, from the first question about it.
    traced: Vec<OnceLock<Session>>,
    report: Report,
    rechecked: Vec<&'static str>,
}

impl Snapshot {
    pub(super) fn new(checker: Checker, run: Run, rechecked: Vec<&'static str>) -> Snapshot {
        let modules: Arc<[_]> = run.members.iter().map(|member| member.module.clone()).collect();
        let traced = modules.iter().map(|_| OnceLock::new()).collect();
        let report = diagnose::report_without_fixes(run, checker.options());
        Snapshot { checker, modules, traced, report, rechecked }
    }

    /// What `check` would report, but for the [fixes](Snapshot::fixes).
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The file of each module, as its diagnostics name it.
    pub fn files(&self) -> impl Iterator<Item = &str> {
        self.modules.iter().map(|module| module.source().name.as_str())
    }

    /// The names of the modules that no earlier check had ready.
    pub fn rechecked(&self) -> &[&'static str] {
        &self.rechecked
    }

    /// The text of a module.
    pub fn text(&self, file: impl AsRef<Path>) -> Option<&str> {
        Some(&self.module(file.as_ref())?.source().written().text)
    }

    fn index(&self, file: &Path) -> Option<usize> {
        let paths = || self.modules.iter().map(|module| &module.file.path);
        paths().position(|path| path == file).or_else(|| {
            let file = file.canonicalize().ok()?;
            paths().position(|path| path.canonicalize().is_ok_and(|path| path == file))
        })
    }

    pub(super) fn module(&self, file: &Path) -> Option<&Arc<Module>> {
        self.modules.get(self.index(file)?)
    }

    pub(super) fn traced(&self, file: &Path) -> Option<&Session> {
        let index = self.index(file)?;
        Some(self.traced[index].get_or_init(|| {
            let module = &self.modules[index];
            Session::among(self.checker.clone(), module.clone(), self.modules.clone())
                .traced(module)
        }))
    }
}

/// The offset that spans give to a position, unless the preprocessor has dropped the text there.
pub(super) fn offset(module: &Module, Position { line, column }: Position) -> Option<u32> {
    let written = module.source().written();
    let line = written.line(line.checked_sub(1)?);
    let mut offsets =
        written.text[line.clone()].char_indices().map(|(offset, _)| line.start + offset);
    let offset = offsets.nth(column.checked_sub(1)?).unwrap_or(line.end);
    module.source().offset_from_written(offset as u32)
}

/// Whether a part of the span is on one of these lines of the file.
pub(super) fn touches(module: &Module, span: Span, lines: &RangeInclusive<usize>) -> bool {
    let place = module.source().place(span);
    place.file == module.source().name
        && place.region.line <= *lines.end()
        && *lines.start() <= place.region.end_line
}

impl Place {
    /// All the text of its file, as it was checked. A library module may have no file on disk.
    pub fn file_text(&self) -> &str {
        &self.source.text
    }

    /// A line of its file, counted from 1 and without its end. Past the last, it is empty.
    pub fn line_text(&self, line: usize) -> &str {
        &self.source.text[self.source.line(line.saturating_sub(1))]
    }
}
