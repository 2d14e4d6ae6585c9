//! Standard output and standard error. Neither panics when its reader has gone.

use crate::{Diagnostic, Report, Severity, printable};
use clap::ColorChoice;
use clap::builder::styling::{AnsiColor, Style};
use serde::Serialize;
use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Stdout, Write};

pub struct Console {
    out: BufWriter<Stdout>,
    /// The first failure to write. Nothing is written after it.
    failure: Option<io::Error>,
    color: ColorChoice,
    /// Whether the REPL's inputs are part of its output, as in a golden test.
    echoes: bool,
}

impl Console {
    pub fn new(color: ColorChoice) -> Console {
        let out = BufWriter::with_capacity(1 << 16, io::stdout());
        Console { out, failure: None, color, echoes: super::golden::is_running() }
    }

    pub fn set_color(&mut self, color: ColorChoice) {
        self.color = color;
    }

    fn has_color(&self, stream: &impl IsTerminal) -> bool {
        let is_refused = || {
            std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
                || std::env::var_os("TERM").is_some_and(|term| term == "dumb")
        };
        match self.color {
            ColorChoice::Auto => stream.is_terminal() && !is_refused(),
            choice => choice == ColorChoice::Always,
        }
    }

    /// Whether standard output takes no more.
    pub fn is_closed(&self) -> bool {
        self.failure.is_some()
    }

    fn write(&mut self, write: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>) {
        if self.failure.is_none() {
            self.failure = write(&mut self.out).err();
        }
    }

    /// Writes to standard output, and adds no line end.
    pub fn print(&mut self, text: impl Display) {
        self.write(|out| write!(out, "{text}"));
    }

    pub fn line(&mut self, text: impl Display) {
        self.write(|out| writeln!(out, "{text}"));
    }

    pub fn json(&mut self, value: &impl Serialize) {
        self.write(|out| Ok(serde_json::to_writer(out, value)?));
        self.line("");
    }

    /// Shows an input of the REPL, if no terminal has and a transcript needs it.
    pub fn echo(&mut self, input: &str) {
        if self.echoes {
            let prompts = std::iter::once('>').chain(std::iter::repeat('|'));
            for (prompt, line) in prompts.zip(input.trim_end().lines()) {
                self.line(format!("{prompt} {}", with_tabs(line)).trim_end());
            }
        }
    }

    /// A unified diff, and an empty line.
    pub fn diff(&mut self, diff: &str) {
        let has_color = self.has_color(&io::stdout());
        for line in diff.lines().map(with_tabs) {
            let style = match line.chars().next().filter(|_| has_color) {
                Some('-') => AnsiColor::Red.on_default(),
                Some('+') => AnsiColor::Green.on_default(),
                _ => Style::new(),
            };
            self.line(format_args!("{style}{line}{style:#}"));
        }
        self.line("");
    }

    pub fn flush(&mut self) {
        self.write(Write::flush);
    }

    /// Why output was lost, unless its reader simply stopped reading.
    pub fn lost_output(&self) -> Option<String> {
        let failure = self.failure.as_ref().filter(|it| it.kind() != ErrorKind::BrokenPipe);
        failure.map(|failure| format!("cannot write the output: {failure}"))
    }

    /// Writes a line to standard error, after all that standard output has been given.
    fn aside(&mut self, text: &str) {
        self.flush();
        // With standard error gone too, there is no one left to tell.
        let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
    }

    pub fn error(&mut self, text: &str) {
        self.aside(&format!("error: {}", printable(text)));
    }

    pub fn notes(&mut self, notes: &[String]) {
        notes.iter().for_each(|note| self.aside(&format!("note: {}", printable(note))));
    }

    /// The notes and diagnostics of a report.
    pub fn report(&mut self, report: &Report) {
        self.notes(&report.notes);
        self.diagnostics(&report.diagnostics);
    }

    pub fn diagnostics(&mut self, diagnostics: &[Diagnostic]) {
        let mut gap = "";
        for diagnostic in diagnostics {
            self.aside(&format!("{gap}{}", diagnostic.render(self.has_color(&io::stderr()))));
            gap = if diagnostic.severity == Severity::Note { "" } else { "\n" };
        }
    }
}

/// As [`printable`], but tabs stay.
pub fn with_tabs(text: &str) -> String {
    text.split('\t').map(printable).collect::<Vec<_>>().join("\t")
}
