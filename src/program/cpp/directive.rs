//! The lines that start with `#`, and the branches that they choose.

use super::condition::holds;
use super::macros::name;
use super::{CppFault, Lexeme, Lexer, Opened, Preprocessor, Refusal, headers, line_end};
use crate::base::{Limit, Span, grow};
use crate::program::Source;
use crate::program::input::read_text;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What an `#include` counts towards the limit on size, beside its text.
const COST_OF_AN_INCLUDE: usize = 1024;

/// An `#if` whose `#endif` is still to come.
struct Conditional {
    line: Range<usize>,
    branch: Branch,
    has_else: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Taken,
    /// No branch has been taken yet.
    Sought,
    /// An earlier one was taken, or the whole `#if` is skipped.
    Past,
}

impl Branch {
    fn of(holds: bool) -> Branch {
        if holds { Branch::Taken } else { Branch::Sought }
    }
}

/// The line that starts at `start`, with those that backslashes and comments join to it, and the
/// position of its line end.
fn whole_line(code: &str, start: usize) -> (String, usize) {
    let (mut line, mut position, mut lexer) = (String::new(), start, Lexer::default());
    while let Some((lexeme, length)) = lexer.next(&code[position..]) {
        let text = &code[position..position + length];
        // Blanks after the backslash are forgiven.
        let after = || code[position + length..].trim_start_matches([' ', '\t']);
        match lexeme {
            Lexeme::LineEnd => break,
            Lexeme::Splice => {}
            Lexeme::Comment | Lexeme::UnclosedComment => line += "/**/",
            _ if text == "\\"
                && let Some(end) = line_end(after()) =>
            {
                position = code.len() - after().len() + end;
                continue;
            }
            _ => line += text,
        }
        position += length;
    }
    (line, position)
}

impl Preprocessor<'_> {
    pub(super) fn file(&mut self, file: &Opened) -> Result<(), Refusal> {
        let (mut start, mut open) = (0, Vec::<Conditional>::new());
        while start < file.code.len() {
            let is_read = open.last().is_none_or(|it| it.branch == Branch::Taken);
            let is_marked = file.code[start..].starts_with('#');
            if is_read && !is_marked {
                start = self.text_line(file, start)?;
                continue;
            }
            let (line, end) = whole_line(file.code, start);
            let is_directive = is_marked && self.directive(file, &line, start..end, &mut open)?;
            if is_read && !is_directive {
                start = self.text_line(file, start)?;
                continue;
            }
            // The line end stays, so that lines keep their numbers and a fix has a place to go.
            let next = end + line_end(&file.code[end..]).unwrap_or(0);
            let written = Span::new(start as u32, next as u32);
            self.origins.add(self.output.len(), file.number, written, false);
            self.output.push('\n');
            self.spend(0).map_err(|fault| file.refuse(fault, start..start))?;
            start = next;
        }
        open.pop().map_or(Ok(()), |it| Err(file.refuse(CppFault::UnclosedIf, it.line)))
    }

    /// Obeys a line that starts with `#`, and says whether it is a directive. `#-}` is none.
    fn directive(
        &mut self,
        file: &Opened,
        line: &str,
        range: Range<usize>,
        open: &mut Vec<Conditional>,
    ) -> Result<bool, Refusal> {
        let refuse = |fault| file.refuse(fault, range.clone());
        let is_read = open.last().is_none_or(|it| it.branch == Branch::Taken);
        let words = line[1..].trim_start().trim_start_matches("/**/").trim_start();
        let Ok((rest, word)) = name(words) else { return Ok(words.is_empty()) };
        let operand = || {
            let found = name(rest.trim_start().trim_start_matches("/**/").trim_start());
            found.map(|it| it.1).map_err(|_| refuse(CppFault::Expected("the name of a macro")))
        };
        let stray = || refuse(CppFault::Stray(word.to_owned()));
        match word {
            "if" | "ifdef" | "ifndef" => {
                let branch = match word {
                    _ if !is_read => Branch::Past,
                    "if" => Branch::of(self.test(rest, file, range.start).map_err(refuse)?),
                    _ => Branch::of(self.is_macro(operand()?) == (word == "ifdef")),
                };
                open.push(Conditional { line: range, branch, has_else: false });
            }
            "elif" | "else" => {
                let current = open.last_mut().filter(|it| !it.has_else).ok_or_else(stray)?;
                current.has_else = word == "else";
                current.branch = match current.branch {
                    Branch::Sought if current.has_else => Branch::Taken,
                    Branch::Sought => {
                        Branch::of(self.test(rest, file, range.start).map_err(refuse)?)
                    }
                    _ => Branch::Past,
                };
            }
            "endif" => _ = open.pop().ok_or_else(stray)?,
            _ if !is_read => {}
            "define" => self.setup.macros.define(rest).map_err(refuse)?,
            "undef" => self.setup.macros.remove(operand()?),
            "include" => self.include(file, rest, range)?,
            "error" => return Err(refuse(CppFault::Raised(rest.trim().to_owned()))),
            "warning" | "pragma" | "line" | "ident" => {}
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn test(&mut self, condition: &str, file: &Opened, start: usize) -> Result<bool, CppFault> {
        holds(&self.expanded(condition, (file, start))?, self.options.limits.nesting)
    }

    fn include(&mut self, file: &Opened, rest: &str, line: Range<usize>) -> Result<(), Refusal> {
        let found = self.header(file, rest.trim(), line.start);
        let (path, number) = found.map_err(|fault| file.refuse(fault, line))?;
        let source = &self.origins.files()[number].clone();
        let (path, code, depth) = (&path, &source.text, file.depth + 1);
        grow(|| self.file(&Opened { number, path, source, code, depth }))
    }

    /// Finds and reads the file that an `#include` names.
    fn header(
        &mut self,
        file: &Opened,
        written: &str,
        start: usize,
    ) -> Result<(PathBuf, usize), CppFault> {
        let deepest = self.options.limits.includes;
        if file.depth >= deepest {
            return Err(CppFault::Exceeded(Limit::Includes, deepest));
        }
        let written = match written.starts_with(['"', '<']) {
            true => written.to_owned(),
            false => self.expanded(written, (file, start))?,
        };
        let between = |open, close| Some(written.trim().strip_prefix(open)?.split_once(close)?.0);
        let name = between('"', '"').or_else(|| between('<', '>'));
        let name = name.ok_or(CppFault::Expected("a file's name in `\"…\"` or `<…>`"))?;
        let beside = file.path.parent().into_iter();
        let folders = beside.chain(self.setup.include_path.iter().map(PathBuf::as_path));
        let searched: Vec<PathBuf> = folders.map(Path::to_owned).collect();
        let files = &self.options.overlay;
        let path = searched
            .iter()
            .map(|folder| folder.join(name))
            .find(|path| self.included.contains_key(path) || path.exists() || files.has(path));
        let key = path.clone().unwrap_or_else(|| name.into());
        let number = match self.included.get(&key) {
            Some(&number) => number,
            None => {
                let text = match path {
                    Some(path) if !files.is_file(&path) => Err(CppFault::NotAFile(name.into())),
                    Some(path) => read_text(&path, self.options)
                        .map_err(|error| CppFault::UnreadableInclude(name.into(), error.into())),
                    None => headers::built_in(name)
                        .ok_or(CppFault::MissingInclude { name: name.into(), searched }),
                };
                self.origins.add_file(Arc::new(Source::new(key.to_string_lossy(), text?)))
            }
        };
        self.included.insert(key.clone(), number);
        self.spend(self.origins.files()[number].text.len() + COST_OF_AN_INCLUDE)?;
        Ok((key, number))
    }
}
