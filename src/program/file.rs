//! A file as far as it can be read without knowing the dialect: its text and its pragmas.

use super::input::size_limit;
use super::{ExtensionError, Fault, Flag, Module, Options, ProgramError, Source, language};
use crate::base::{Dialect, Language, Span};
use crate::syntax::ast::Word;
use crate::syntax::{self, DecodeNote};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone)]
pub struct File {
    pub path: PathBuf,
    pub source: Arc<Source>,
    /// The text with its prose blanked, if the file is literate.
    unlit: Option<String>,
    pub encoding: Option<DecodeNote>,
    /// The run's flags, then the file's own.
    pub flags: Vec<Flag>,
    /// The first word of a `LANGUAGE` pragma, other than `Haskell98`.
    pub modern_pragma: Option<Word>,
    pub has_signatures_pragma: bool,
    pub faults: Vec<Fault>,
    /// Its one fault is all that can be said: it is checked as if it were empty.
    pub is_unusable: bool,
    /// For an input of the REPL, the module whose scope it continues.
    pub outer: Option<Arc<Module>>,
}

impl File {
    pub fn plain(source: Source) -> File {
        File {
            path: PathBuf::from(&source.name),
            source: Arc::new(source),
            unlit: None,
            encoding: None,
            flags: Vec::new(),
            modern_pragma: None,
            has_signatures_pragma: false,
            faults: Vec::new(),
            is_unusable: false,
            outer: None,
        }
    }

    fn at(path: &Path, text: String) -> File {
        File { path: path.to_owned(), ..File::plain(Source::new(path.to_string_lossy(), text)) }
    }

    fn stopped_by(self, fault: Fault) -> File {
        File { faults: vec![fault], is_unusable: true, modern_pragma: None, ..self }
    }

    pub fn unusable(path: &Path, error: ProgramError) -> File {
        File::at(path, String::new()).stopped_by(Fault::Program(error))
    }

    pub fn decode(path: &Path, bytes: &[u8], options: &Options) -> File {
        let limit = size_limit(options);
        if bytes.len() > limit {
            return File::unusable(path, ProgramError::TooLarge { limit });
        }
        let decoded = syntax::decode(bytes);
        match decoded.error {
            Some(error) => File::at(path, decoded.text).stopped_by(Fault::Syntax(error)),
            None => File { encoding: decoded.note, ..File::of_text(path, decoded.text, options) },
        }
    }

    pub fn of_text(path: &Path, text: String, options: &Options) -> File {
        let mut file = File::at(path, text);
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("lhs")) {
            let (code, errors) = syntax::unlit(&file.source.text);
            file.unlit = Some(code);
            file.faults.extend(errors.into_iter().map(Fault::Syntax));
        }
        let pragmas = syntax::header_pragmas(file.code());
        file.has_signatures_pragma = pragmas.signatures_only;
        file.modern_pragma =
            pragmas.languages.iter().copied().find(|word| word.text.as_str() != "Haskell98");
        match flags(&pragmas.languages, options) {
            Ok(flags) => File { flags, ..file },
            Err(error) => file.stopped_by(Fault::Program(error)),
        }
    }

    /// What the parser reads. Its offsets are those of the source.
    pub fn code(&self) -> &str {
        if self.is_unusable { "" } else { self.unlit.as_deref().unwrap_or(&self.source.text) }
    }
}

fn flags(words: &[Word], options: &Options) -> Result<Vec<Flag>, ProgramError> {
    const OTHERS_SHOWN: usize = 8;
    let named = |word: &Word| Flag::named(word.text.as_str(), options.rules);
    let mut flags = options.flags.clone();
    for (position, word) in words.iter().enumerate() {
        flags.push(named(word).map_err(|error| {
            let others = words[position + 1..].iter().filter(|other| named(other).is_err());
            let others = others.take(OTHERS_SHOWN).map(|other| other.span).collect();
            ProgramError::Pragma { error, span: word.span, others }
        })?);
    }
    flags.extend(&options.overrides);
    let Some((one, other)) = language(Language::new(Dialect::Modern), &flags).contradiction()
    else {
        return Ok(flags);
    };
    let is_culprit = |word: &&Word| [one.name(), other.name()].contains(&word.text.as_str());
    let span = words.iter().rfind(is_culprit).map_or(Span::default(), |word| word.span);
    let error = ExtensionError::Contradiction(one, other);
    Err(ProgramError::Pragma { error, span, others: Vec::new() })
}
