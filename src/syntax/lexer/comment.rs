//! Comments (Report 2.3), pragmas and lines meant for a preprocessor.

use super::characters::{continues_name, is_symbol, run};

pub struct Comment {
    pub length: usize,
    pub closed: bool,
    /// The most comments that are open at once.
    pub depth: usize,
}

/// The comment that `text` starts with, given that it starts with `{-`.
pub fn block_comment(text: &str) -> Comment {
    let (mut rest, mut open, mut depth) = (text.as_bytes(), 0_usize, 0);
    loop {
        rest = match rest {
            [b'{', b'-', rest @ ..] => {
                open += 1;
                depth = depth.max(open);
                rest
            }
            [b'-', b'}', rest @ ..] if open <= 1 => {
                return Comment { length: text.len() - rest.len(), closed: true, depth };
            }
            [b'-', b'}', rest @ ..] => {
                open -= 1;
                rest
            }
            [_, rest @ ..] => &rest[memchr::memchr2(b'{', b'-', rest).unwrap_or(rest.len())..],
            [] => return Comment { length: text.len(), closed: false, depth },
        }
    }
}

/// Two or more dashes start a comment, unless they are part of an operator such as `-->`.
pub fn is_line_comment(text: &str) -> bool {
    text.starts_with("--") && !text.trim_start_matches('-').starts_with(is_symbol)
}

pub fn line_length(text: &str) -> usize {
    memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len())
}

/// The name and the body of a comment of the form `{-# NAME body #-}`.
pub fn pragma(comment: &str) -> Option<(&str, &str)> {
    let inside = comment.strip_prefix("{-#")?.strip_suffix("#-}")?.trim_start();
    Some(inside.split_at(run(inside, continues_name)))
}

pub enum Directive {
    /// `#!`, and the line markers that a preprocessor leaves behind.
    Ignored,
    /// `#if` and its like.
    Preprocessor,
}

/// What a line that starts with `#` is, if it is not Haskell.
pub fn directive(line: &str) -> Option<Directive> {
    let rest = line.strip_prefix('#')?;
    let words = rest.trim_start_matches([' ', '\t']);
    match words.split_at(run(words, continues_name)).0 {
        _ if rest.starts_with('!') => Some(Directive::Ignored),
        "line" | "pragma" => Some(Directive::Ignored),
        word if word.parse::<u32>().is_ok() => Some(Directive::Ignored),
        "if" | "ifdef" | "ifndef" | "elif" | "else" | "endif" | "include" | "define" | "undef"
        | "error" | "warning" => Some(Directive::Preprocessor),
        _ => None,
    }
}
