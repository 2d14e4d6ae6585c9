//! From bytes to text, in whichever encoding an editor saved them.

use super::error::{Fault, SyntaxError};
use crate::base::Span;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// How many bytes at the start of a file decide whether it is UTF-16.
const SAMPLE: usize = 4096;

/// A file's text. Every span is a range of bytes in it.
#[derive(Clone, Debug)]
pub struct Decoded {
    /// Without a byte order mark, and with line ends as they were. Empty for binary data.
    pub text: String,
    pub note: Option<DecodeNote>,
    pub error: Option<SyntaxError>,
}

/// A guess about the encoding that the user should hear of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecodeNote {
    /// The bytes are not UTF-8. Latin-1 is read this way too, as it has no other letters.
    Windows1252,
    /// The bytes are mostly UTF-8. Those that are not were read as Windows-1252.
    StrayBytes,
}

pub fn decode(bytes: &[u8]) -> Decoded {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let bytes = bytes.get(mark..).unwrap_or_default();
    let (text, note) = match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(text) => (text, None),
        None if encoding == UTF_8 && (mark > 0 || is_mostly_utf8(bytes)) => {
            (mixed(bytes).into(), Some(DecodeNote::StrayBytes))
        }
        None if encoding == UTF_8 => (windows_1252(bytes), Some(DecodeNote::Windows1252)),
        None => (encoding.decode_without_bom_handling(bytes).0, None),
    };
    if is_binary(&text) {
        let error = SyntaxError { fault: Fault::BinaryData, span: Span::default() };
        return Decoded { text: String::new(), note: None, error: Some(error) };
    }
    Decoded { text: text.into_owned(), note, error: None }
}

fn windows_1252(bytes: &[u8]) -> Cow<'_, str> {
    WINDOWS_1252.decode_without_bom_handling(bytes).0
}

/// Letters of Windows-1252 seldom form UTF-8 by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        strays += chunk.invalid().len();
    }
    letters >= strays
}

/// UTF-8 into which text in Windows-1252 has been pasted.
fn mixed(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.flat_map(|chunk| [chunk.valid().into(), windows_1252(chunk.invalid())]).collect()
}

/// Source text is mostly ASCII, so in UTF-16 most bytes on one side of each pair are zero.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let sample = bytes.get(..SAMPLE).unwrap_or(bytes);
    let zeros = |side| sample.iter().skip(side).step_by(2).filter(|byte| **byte == 0).count();
    let mostly = |high: usize, low: usize| high * 4 > sample.len() && low * 8 < high;
    match (zeros(0), zeros(1)) {
        (even, odd) if mostly(odd, even) => UTF_16LE,
        (even, odd) if mostly(even, odd) => UTF_16BE,
        _ => UTF_8,
    }
}

/// A stray control character is the lexer's to report; in binary data they are everywhere.
fn is_binary(text: &str) -> bool {
    let is_control = |byte: &u8| (*byte < 9) | (byte.wrapping_sub(14) < 18);
    let is_dense = |bytes: &[u8]| {
        // Sums of bytes with no branch are vectorised, and a count is not.
        let count = |chunk: &[u8]| chunk.iter().map(|byte| u8::from(is_control(byte))).sum::<u8>();
        let controls: usize = bytes.chunks(128).map(|chunk| usize::from(count(chunk))).sum();
        controls > 2 && controls * 32 > bytes.len()
    };
    let bytes = text.as_bytes();
    is_dense(bytes) || bytes.get(..SAMPLE).is_some_and(is_dense)
}
