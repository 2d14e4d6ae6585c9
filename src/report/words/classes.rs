//! The wording of faults in class, instance and deriving declarations.

use crate::classes::Violation;
use crate::report::Message;

pub fn word(violation: &Violation) -> Message {
    Message::error("invalid-instance", violation.span, "invalid declaration")
}
