//! The laws of Cabal's files and of CPP.

use super::cabal::{Configuration, Description, Project, matches_glob};
use super::cpp::{Setup, compiler_macros, preprocess};
use super::{Options, Source};
use crate::base::Span;
use crate::laws::assert_within;
use crate::library::Version;
use crate::syntax::decode;
use std::path::Path;
use std::sync::Arc;

/// Low enough for short inputs to reach.
const NESTING: usize = 50;

/// As a `.cabal` file and as a `cabal.project`, every span is a part of the text, and CRLF line
/// ends change no verdict.
pub fn cabal(bytes: &[u8]) {
    let text = decode(bytes).text;
    assert_eq!(read_cabal(&text), read_cabal(&text.replace('\n', "\r\n")));
}

/// How many spans each reading has, if it succeeds.
fn read_cabal(text: &str) -> [Option<usize>; 2] {
    let configuration = Configuration { ghc: Version(vec![9, 0, 2]), flags: [].into() };
    let description = Description::parse(text, NESTING).map(|description| {
        let mut spans = Vec::new();
        for stanza in &description.stanzas {
            let build = stanza.build(&configuration);
            let words = build.modules().chain(&build.extensions).chain(&build.ghc_options);
            spans.extend(words.map(|word| word.span).chain([stanza.span]));
            let met = build.dependencies.iter().filter(|it| it.range.admits(&description.version));
            spans.extend(met.map(|dependency| dependency.span));
        }
        spans
    });
    let project = Project::parse(text, &configuration, NESTING).map(|project| {
        let locations = project.packages.iter().chain(&project.optional_packages);
        for pattern in locations.clone().map(|word| word.text.as_str()) {
            let name = pattern.replace('*', "x");
            assert_eq!(matches_glob(pattern, &name), name == pattern || !name.starts_with('.'));
        }
        locations.chain(&project.imports).map(|word| word.span).collect()
    });
    [description, project].map(|result| {
        let count = result.as_ref().ok().map(Vec::len);
        let spans = result.unwrap_or_else(|error| vec![error.span]);
        spans.into_iter().for_each(|span| assert_within(text, span));
        count
    })
}

/// What is said to be copied is in the file, and so is a fault. The file may include itself.
pub fn cpp(bytes: &[u8]) {
    let text = decode(bytes).text;
    // A path could lead to any file of the machine.
    if text.contains("include") && text.replace("/*", "").replace("*/", "").contains('/') {
        return;
    }
    let (path, mut options) = (Path::new("/nowhere/M.hs"), Options::default());
    (options.limits.file_size, options.limits.nesting) = (1 << 16, NESTING);
    options.limits.includes = 5;
    options.overlay.insert(path, text.as_bytes().into());
    let setup = Setup { macros: compiler_macros(&Version(vec![9, 0, 2])), ..Setup::default() };
    let written = Arc::new(Source::new("M.hs", text.clone()));
    match preprocess(path, &written, &text, setup, &options) {
        Ok(source) => {
            for (at, character) in source.text.char_indices().take(4096) {
                let span = Span::new(at as u32, (at + character.len_utf8()) as u32);
                if let Some(copied) = source.written_span(span) {
                    assert_eq!(&text[copied.range()], source.slice(span));
                }
                assert!(source.region(span).line >= 1);
            }
        }
        Err(refusal) => assert_within(&refusal.source.text, refusal.span),
    }
}
