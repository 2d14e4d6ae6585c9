//! The classes of characters (Report 2.2), with Unicode sorted as GHC sorts it.

use unicode_general_category::{GeneralCategory::*, get_general_category as category};

pub fn is_large(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_uppercase();
    }
    matches!(category(character), UppercaseLetter | TitlecaseLetter)
}

pub fn is_small(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_lowercase() || character == '_';
    }
    matches!(category(character), LowercaseLetter | OtherLetter)
}

pub fn continues_name(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_alphanumeric() || matches!(character, '_' | '\'');
    }
    is_large(character)
        || is_small(character)
        || matches!(
            category(character),
            ModifierLetter | NonspacingMark | DecimalNumber | OtherNumber
        )
}

pub fn is_symbol(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_punctuation()
            && !matches!(character, '(' | ')' | '[' | ']' | '{' | '}')
            && !matches!(character, ',' | ';' | '`' | '_' | '"' | '\'');
    }
    matches!(
        category(character),
        ConnectorPunctuation
            | DashPunctuation
            | OtherPunctuation
            | MathSymbol
            | CurrencySymbol
            | ModifierSymbol
            | OtherSymbol
    )
}

/// The ASCII quote that a word processor has replaced by this character.
pub fn straightened(character: char) -> Option<char> {
    match character {
        '“' | '”' | '„' => Some('"'),
        '‘' | '’' => Some('\''),
        _ => None,
    }
}

/// The ASCII spelling of a symbol of UnicodeSyntax.
pub fn ascii_spelling(symbol: &str) -> Option<&'static str> {
    match symbol {
        "∷" => Some("::"),
        "⇒" => Some("=>"),
        "→" => Some("->"),
        "←" => Some("<-"),
        "∀" => Some("forall"),
        "★" => Some("*"),
        _ => None,
    }
}

/// The length in bytes of the run of `class` characters that `text` starts with.
#[inline]
pub fn run(text: &str, class: impl Fn(char) -> bool) -> usize {
    let ascii = text.bytes().take_while(|byte| byte.is_ascii() && class(char::from(*byte))).count();
    match text.as_bytes().get(ascii) {
        Some(0x80..) => text.find(|character| !class(character)).unwrap_or(text.len()),
        _ => ascii,
    }
}
