//! Replaces the macros in a line. What a macro stands for is read again, and may take its
//! arguments from the text that follows it.

use super::macros::Macro;
use super::{CppFault, Lexeme, Lexer, Opened, Preprocessor, Refusal, identifier};
use crate::base::{Limit, Span};
use crate::program::input::size_limit;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Arguments are expanded after the macro, so `F(F(x))` nests as a recursion would.
const DEEPEST_NESTING: usize = 200;
/// What a use of a macro counts towards the limit on size, beside its text.
const COST_OF_A_USE: usize = 32;
/// The same for each break between the text and its source, which takes memory to record.
const COST_OF_A_BREAK: usize = 16;

/// A text, with the expansions that are being read in front of it.
pub(super) struct Reader<'t> {
    text: &'t str,
    position: usize,
    expansions: Vec<Expansion>,
    /// How many of the expansions are each macro's.
    open: FxHashMap<*const Macro, usize>,
    lexer: Lexer,
}

struct Expansion {
    of: Arc<Macro>,
    text: String,
    position: usize,
}

impl<'t> Reader<'t> {
    pub fn new(text: &'t str, position: usize) -> Self {
        let (expansions, open, lexer) = Default::default();
        Reader { text, position, expansions, open, lexer }
    }

    /// Whether the next lexeme comes from a macro.
    fn is_expanding(&mut self) -> bool {
        while let Some(ended) = self.expansions.pop_if(|it| it.position == it.text.len()) {
            self.open.entry(Arc::as_ptr(&ended.of)).and_modify(|count| *count -= 1);
        }
        !self.expansions.is_empty()
    }

    fn next(&mut self) -> Option<(Lexeme, &str)> {
        self.is_expanding();
        let (text, position) = match self.expansions.last_mut() {
            Some(Expansion { text, position, .. }) => (text.as_str(), position),
            None => (self.text, &mut self.position),
        };
        let (lexeme, length) = self.lexer.next(&text[*position..])?;
        *position += length;
        Some((lexeme, &text[*position - length..*position]))
    }

    fn is_at_bracket(&self) -> bool {
        let inner = self.expansions.iter().rev().map(|it| &it.text[it.position..]);
        let mut rests = inner.chain([&self.text[self.position..]]).map(without_blanks);
        rests.find(|rest| !rest.is_empty()).is_some_and(|rest| rest.starts_with('('))
    }

    /// Reads from before the `(` to after its `)`.
    fn arguments(&mut self) -> Option<Vec<String>> {
        while self.next()?.1 != "(" {}
        let (mut arguments, mut argument, mut depth) = (Vec::new(), String::new(), 0);
        loop {
            let is_quoted = self.lexer.quote.is_some();
            match self.next()? {
                (Lexeme::Comment | Lexeme::Splice, _) => {}
                (Lexeme::LineEnd, _) => argument.push(' '),
                (_, text) if is_quoted => argument += text,
                (_, ",") if depth == 0 => arguments.push(std::mem::take(&mut argument)),
                (_, ")") if depth == 0 => break,
                (_, text) => {
                    depth += i64::from(text == "(") - i64::from(text == ")");
                    argument += text;
                }
            }
        }
        arguments.push(argument);
        Some(arguments)
    }

    /// The name in `defined X` or `defined(X)`.
    fn operand(&mut self) -> Option<String> {
        let is_bracketed = self.is_at_bracket();
        let name = match is_bracketed {
            true => self.arguments()?.join(",").trim().to_owned(),
            false => loop {
                match self.next()?.1 {
                    " " | "\t" => {}
                    text => break text.to_owned(),
                }
            },
        };
        (!name.is_empty() && identifier(&name) == name.len()).then_some(name)
    }
}

fn without_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_ascii_start();
        match Lexer::default().next(text) {
            Some((Lexeme::Comment | Lexeme::Splice, length)) => text = &text[length..],
            _ => return text,
        }
    }
}

impl Preprocessor<'_> {
    /// Writes out the line that starts at `start`, and gives the start of the next.
    pub(super) fn text_line(&mut self, file: &Opened, start: usize) -> Result<usize, Refusal> {
        let mut reader = Reader::new(file.code, start);
        loop {
            let (start, at) = (reader.position, self.output.len());
            let Some((lexeme, text)) = reader.next() else { return Ok(start) };
            let is_macro = lexeme == Lexeme::Identifier && self.is_macro(text);
            match lexeme {
                Lexeme::Comment | Lexeme::Splice => continue,
                Lexeme::UnclosedComment => {
                    return Err(file.refuse(CppFault::UnclosedComment, start..start + 2));
                }
                _ if is_macro => {
                    reader.position = start;
                    let mut output = std::mem::take(&mut self.output);
                    let result = self.expand(&mut reader, &mut output, (file, start), false);
                    self.output = output;
                    result.map_err(|fault| {
                        file.refuse(fault, start..start + identifier(&file.code[start..]))
                    })?;
                }
                _ => self.output += text,
            }
            let is_copy = !is_macro || self.output[at..] == file.code[start..reader.position];
            self.origins.add(
                at,
                file.number,
                Span::new(start as u32, reader.position as u32),
                is_copy,
            );
            self.spend(0).map_err(|fault| file.refuse(fault, start..start))?;
            if lexeme == Lexeme::LineEnd {
                return Ok(reader.position);
            }
        }
    }

    /// The rest of a directive that starts at `start`, with its macros and `defined` replaced.
    pub(super) fn expanded(
        &mut self,
        text: &str,
        place: (&Opened, usize),
    ) -> Result<String, CppFault> {
        let (mut reader, mut result) = (Reader::new(text, 0), String::new());
        while reader.position < text.len() {
            self.expand(&mut reader, &mut result, place, true)?;
        }
        Ok(result)
    }

    pub(super) fn is_macro(&self, name: &str) -> bool {
        self.setup.macros.get(name).is_some() || matches!(name, "__LINE__" | "__FILE__")
    }

    /// Writes one lexeme of the reader's own text, or all that it expands to.
    fn expand(
        &mut self,
        reader: &mut Reader,
        output: &mut String,
        (file, offset): (&Opened, usize),
        in_directive: bool,
    ) -> Result<(), CppFault> {
        while let Some(next) = reader.next() {
            match next {
                (Lexeme::Comment, _) => output.push_str(if in_directive { " " } else { "" }),
                (Lexeme::Identifier, "__LINE__") => {
                    *output += &(file.source.line_at(offset) + 1).to_string();
                }
                (Lexeme::Identifier, "__FILE__") => {
                    self.spend(file.source.name.len())?;
                    *output += &format!("{:?}", file.source.name);
                }
                (Lexeme::Identifier, "defined") if in_directive => {
                    let name = reader.operand().ok_or(CppFault::Expected("a name after `defined`"));
                    *output += if self.is_macro(&name?) { " 1 " } else { " 0 " };
                }
                (Lexeme::Identifier, name) if let Some(used) = self.setup.macros.get(name) => {
                    match used.arity.is_none() || reader.is_at_bracket() {
                        true => self.enter(used.clone(), reader)?,
                        false => *output += &used.name,
                    }
                }
                (_, text) => *output += text,
            }
            if !reader.is_expanding() {
                break;
            }
        }
        Ok(())
    }

    fn enter(&mut self, used: Arc<Macro>, reader: &mut Reader) -> Result<(), CppFault> {
        let name = || used.name.to_string();
        let mut arguments = Vec::new();
        if let Some(takes) = used.arity {
            arguments = reader.arguments().ok_or_else(|| CppFault::UnclosedArguments(name()))?;
            let given = arguments.len();
            if given != takes && !(takes == 0 && arguments.concat().trim().is_empty()) {
                return Err(CppFault::Arity { name: name(), takes, given });
            }
        }
        let open = reader.open.entry(Arc::as_ptr(&used)).or_default();
        if *open >= if used.arity.is_some() { DEEPEST_NESTING } else { 1 } {
            return Err(CppFault::Recursive(name()));
        }
        *open += 1;
        self.spend(used.size(&arguments).saturating_add(COST_OF_A_USE))?;
        reader.expansions.push(Expansion { text: used.applied(&arguments), of: used, position: 0 });
        Ok(())
    }

    /// Macros that double may leave no text at all, so their work counts as size.
    pub(super) fn spend(&mut self, bytes: usize) -> Result<(), CppFault> {
        const ALLOWANCE: usize = 1 << 20;
        self.work = self.work.saturating_add(bytes);
        let limit = size_limit(self.options);
        let breaks = self.origins.breaks() * COST_OF_A_BREAK;
        if self.work.saturating_add(breaks) > limit + ALLOWANCE || self.output.len() > limit {
            return Err(CppFault::Exceeded(Limit::FileSize, limit));
        }
        Ok(())
    }
}
