//! A file as far as it can be read without knowing the dialect: its text and its pragmas.

use super::input::size_limit;
use super::package::Component;
use super::{ExtensionError, Fault, Flag, Module, Options, ProgramError, Source, cpp, language};
use crate::base::{Dialect, Extension, Language, Span, Switch};
use crate::library::Catalog;
use crate::syntax::ast::Word;
use crate::syntax::{self, DecodeNote};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone)]
pub struct File {
    pub path: PathBuf,
    pub source: Arc<Source>,
    /// The text with its prose blanked, if the file is literate.
    unlit: Option<Arc<str>>,
    pub encoding: Option<DecodeNote>,
    pub component: Option<Arc<Component>>,
    /// A guessed edition, the component's flags, the run's, and then the file's own.
    pub flags: Vec<Flag>,
    guessed_edition: Option<Flag>,
    /// The first word of a `LANGUAGE` pragma, other than `Haskell98`.
    pub modern_pragma: Option<Word>,
    pub has_signatures_pragma: bool,
    pub faults: Vec<Fault>,
    /// Its faults are all that can be said: it is checked as if it were empty.
    pub is_unusable: bool,
    /// For an input of the REPL, the module whose scope it continues.
    pub outer: Option<Arc<Module>>,
}

impl File {
    pub fn plain(source: Source) -> File {
        File::sharing(Arc::new(source))
    }

    fn sharing(source: Arc<Source>) -> File {
        File {
            path: PathBuf::from(&source.name),
            source,
            unlit: None,
            encoding: None,
            component: None,
            flags: Vec::new(),
            guessed_edition: None,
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

    /// A file that is no Haskell, and is in a run for the sake of its fault.
    pub fn faulty(source: Arc<Source>, error: ProgramError) -> File {
        File::sharing(source).stopped_by(Fault::Program(error))
    }

    pub fn decode(
        path: &Path,
        bytes: &[u8],
        component: Option<Arc<Component>>,
        options: &Options,
    ) -> File {
        let limit = size_limit(options);
        if bytes.len() > limit {
            return File { component, ..File::unusable(path, ProgramError::TooLarge { limit }) };
        }
        let decoded = syntax::decode(bytes);
        let file = File { component, encoding: decoded.note, ..File::at(path, decoded.text) };
        match decoded.error {
            Some(error) => file.stopped_by(Fault::Syntax(error)),
            None => file.prepared(options),
        }
    }

    pub fn of_text(path: &Path, text: String, options: &Options) -> File {
        File::at(path, text).prepared(options)
    }

    /// The file with another text in place of its source's, which CPP may have expanded already.
    pub fn edited(&self, text: String, options: &Options) -> File {
        if text == self.source.text {
            return self.clone();
        }
        let (component, outer) = (self.component.clone(), self.outer.clone());
        let file = File { component, outer, ..File::at(&self.path, text) };
        let is_expanded = self.source.is_expanded() || self.outer.is_some();
        let file = if is_expanded { file.with_pragmas(options) } else { file.prepared(options) };
        match &self.outer {
            Some(outer) => file.continuing(outer),
            None => self.guessed_edition.into_iter().fold(file, File::in_edition),
        }
    }

    /// The file as further declarations of `outer`, in its language.
    pub fn continuing(mut self, outer: &Arc<Module>) -> File {
        self.flags.splice(0..0, outer.file.flags.iter().copied());
        File { component: outer.file.component.clone(), outer: Some(outer.clone()), ..self }
    }

    /// The file in a guessed edition, unless it names one itself.
    pub fn in_edition(mut self, edition: Flag) -> File {
        self.flags.insert(0, edition);
        File { guessed_edition: Some(edition), ..self }
    }

    /// As in GHC, the prose goes first, then CPP runs, and only then do the pragmas count.
    fn prepared(mut self, options: &Options) -> File {
        let extension = self.path.extension().unwrap_or_default();
        if extension.eq_ignore_ascii_case("lhs") || extension == "lhs-boot" {
            let (code, errors) = syntax::unlit(&self.source.text);
            self.unlit = Some(code.into());
            self.faults.extend(errors.into_iter().map(Fault::Syntax));
        }
        let pragmas = syntax::header_pragmas(self.code());
        let own = pragmas.languages.iter().map(|it| Flag::named(it.text.as_str(), options.rules));
        let all = self.outer_flags(options).chain(own.flatten()).chain(options.overrides.clone());
        let is_cpp = |flag: Flag| match flag {
            Flag::Switch(Switch { extension: Extension::CPP, on }) => Some(on),
            _ => None,
        };
        if all.filter_map(is_cpp).last() != Some(true) {
            return self.with_pragmas(options);
        }
        if let Some(fault) = self.faults.first().cloned() {
            return self.stopped_by(fault);
        }
        let setup = self.cpp_setup(&pragmas.options, options);
        let literate = self.unlit.as_deref().map(|code| with_directives(code, &self.source.text));
        let code = literate.as_deref().unwrap_or(&self.source.text);
        match cpp::preprocess(&self.path, &self.source, code, setup, options) {
            Ok(source) => {
                File { source: Arc::new(source), unlit: None, ..self }.with_pragmas(options)
            }
            Err(cpp::Refusal { fault, source, span }) => {
                File { source, ..self }.stopped_by(Fault::Program(ProgramError::Cpp(fault, span)))
            }
        }
    }

    fn cpp_setup(&self, own_options: &[Word], options: &Options) -> cpp::Setup {
        let loose = || cpp::Setup::loose(&Catalog::shipped());
        let mut setup = self.component.as_ref().map_or_else(loose, |it| it.cpp.clone());
        let own_options = own_options.iter().map(|word| word.text.as_str());
        for option in options.cpp.iter().map(String::as_str).chain(own_options) {
            setup.obey(option, Path::new(""));
        }
        setup
    }

    fn outer_flags<'a>(&'a self, options: &'a Options) -> impl Iterator<Item = Flag> {
        self.component.iter().flat_map(|it| &it.flags).chain(&options.flags).copied()
    }

    fn with_pragmas(mut self, options: &Options) -> File {
        let pragmas = syntax::header_pragmas(self.code());
        self.has_signatures_pragma = pragmas.signatures_only;
        self.modern_pragma =
            pragmas.languages.iter().copied().find(|word| word.text.as_str() != "Haskell98");
        let flags = flags(self.outer_flags(options).collect(), &pragmas.languages, options);
        match preprocessor(&pragmas.options).map_or(flags, Err) {
            Ok(flags) => File { flags, ..self },
            Err(error) => self.stopped_by(Fault::Program(error)),
        }
    }

    /// What the parser reads. Its offsets are those of the source.
    pub fn code(&self) -> &str {
        if self.is_unusable { "" } else { self.unlit.as_deref().unwrap_or(&self.source.text) }
    }
}

/// The code of a literate text, with the lines for CPP that were blanked as prose.
fn with_directives(code: &str, text: &str) -> String {
    let lines = code.split_inclusive(['\n', '\r']).zip(text.split_inclusive(['\n', '\r']));
    lines.map(|(code, written)| if written.starts_with('#') { written } else { code }).collect()
}

/// `-F -pgmF tool` has GHC read the file through a program.
fn preprocessor(options: &[Word]) -> Option<ProgramError> {
    let span = options.iter().find(|word| word.text.as_str() == "-F")?.span;
    let mut words = options.iter().map(|word| word.text.as_str());
    let named =
        words.find_map(|word| word.strip_prefix("-pgmF")).map(|it| it.trim_start_matches('='));
    let tool = named.filter(|it| !it.is_empty()).or(words.next()).unwrap_or("-F");
    Some(ProgramError::NeedsTool { tool: tool.to_owned(), span })
}

fn flags(
    mut flags: Vec<Flag>,
    words: &[Word],
    options: &Options,
) -> Result<Vec<Flag>, ProgramError> {
    const OTHERS_SHOWN: usize = 8;
    let named = |word: &Word| Flag::named(word.text.as_str(), options.rules);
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
