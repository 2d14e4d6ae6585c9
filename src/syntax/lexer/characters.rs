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

/// By byte, whether it is an ASCII character that a name may have.
static IN_NAMES: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0_u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\'');
        byte += 1;
    }
    table
};

/// The length of the ASCII part of the name that `text` starts with.
pub fn ascii_name(text: &[u8]) -> usize {
    text.iter().take_while(|byte| IN_NAMES[usize::from(**byte)]).count()
}

/// One in each byte of a word.
const EACH: u64 = u64::MAX / 255;

/// How far `text` goes before the first byte in which `misfits` sets a bit. It looks at eight bytes
/// at a time, with zeros after the end, which must be misfits.
#[inline]
fn run_of_words(text: &[u8], misfits: impl Fn(u64) -> u64) -> usize {
    let (words, rest) = text.as_chunks();
    let within = |word: [u8; 8]| misfits(u64::from_le_bytes(word)).trailing_zeros() as usize / 8;
    for (place, word) in words.iter().enumerate() {
        if within(*word) < 8 {
            return 8 * place + within(*word);
        }
    }
    8 * words.len() + within(std::array::from_fn(|at| rest.get(at).copied().unwrap_or(0)))
}

#[inline]
pub fn spaces(text: &[u8]) -> usize {
    run_of_words(text, |word| word ^ (EACH * 0x20))
}

/// The length of the printable ASCII that `text` starts with.
pub fn plain_run(text: &[u8]) -> usize {
    run_of_words(text, |word| (word | word.wrapping_sub(EACH * 0x20)) & (EACH * 0x80))
}

pub fn continues_name(character: char) -> bool {
    if character.is_ascii() {
        return IN_NAMES[character as usize];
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
