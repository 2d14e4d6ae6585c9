//! The wording of faults in a file's encoding, tokens, layout and grammar.

use crate::report::Message;
use crate::syntax::{DecodeNote, SyntaxError};

pub fn word(_: &SyntaxError) -> Message { todo!() }
pub fn word_note(_: DecodeNote) -> Message { todo!() }
