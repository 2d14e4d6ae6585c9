//! Completion of commands, names, extensions and paths.

use super::commands;
use crate::{Extension, Session};
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

pub struct Names {
    session: Session,
    files: FilenameCompleter,
}

impl Names {
    pub fn new(session: Session) -> Names {
        Names { session, files: FilenameCompleter::new() }
    }

    /// Where the last word of `typed` starts, and the words that it may become.
    fn words(&self, typed: &str) -> (usize, Vec<String>) {
        let start =
            typed.trim_end_matches(|it: char| it.is_alphanumeric() || "_'.".contains(it)).len();
        let extensions =
            || Extension::ALL.iter().flat_map(|it| [format!("X{it}"), format!("XNo{it}")]);
        let mut words: Vec<String> = match typed[..start].trim_start() {
            ":" => commands::names().map(|name| format!("{name} ")).collect(),
            before if before.starts_with(":s") && before.ends_with('-') => extensions().collect(),
            _ => self.session.names(),
        };
        words.retain(|word| word.starts_with(&typed[start..]));
        (start, words)
    }
}

impl Completer for Names {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let typed = line.get(..cursor).unwrap_or(line);
        let command =
            typed.strip_prefix(':').and_then(|rest| commands::named(rest.split_once(' ')?.0));
        if matches!(command, Some("load" | "check" | "compare")) {
            return self.files.complete_path(line, cursor);
        }
        // At the start of a line, a tab is for indenting.
        let (start, words) = match typed.trim() {
            "" => (cursor, vec!["  ".to_owned()]),
            _ => self.words(typed),
        };
        let pair = |word: String| Pair { display: word.clone(), replacement: word };
        Ok((start, words.into_iter().map(pair).collect()))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}

impl Validator for Names {}

impl Helper for Names {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_names_and_extensions_are_completed() {
        let (session, _) = crate::Checker::new().session().declare("zipper = ()").unwrap();
        let names = Names::new(session);
        assert_eq!(names.words(":un"), (1, vec!["undo ".to_owned()]));
        assert_eq!(names.words("map (zipp"), (5, vec!["zipper".to_owned()]));
        assert_eq!(names.words(":prove Fract"), (7, vec!["Fractional".to_owned()]));
        assert_eq!(names.words(":set -XLambda"), (6, vec!["XLambdaCase".to_owned()]));
    }
}
