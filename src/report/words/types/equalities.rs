//! What an error says of the equalities around it.

use crate::classes::Reduct;
use crate::infer::TypeError;
use crate::report::Message;
use crate::types::Printer;

/// An error shows what this many matches made known, the innermost ones.
const MOST_MATCHES: usize = 4;

pub fn explain(mut message: Message, error: &TypeError, printer: &mut Printer) -> Message {
    let matches: Vec<_> = error.made_known.chunk_by(|one, other| one.0 == other.0).collect();
    for known in &matches[matches.len().saturating_sub(MOST_MATCHES)..] {
        let context = printer.show_context(&Vec::from_iter(known.iter().map(|(_, given)| *given)));
        let span = known[0].0;
        message = match span.contains(message.span)
            || message.others.iter().any(|(other, _)| *other == span)
        {
            true => message.note(format!("`{context}` is known here")),
            false => message.also(span, format!("this makes `{context}` known")),
        };
    }
    if let Some(variable) = error.untouchable {
        let name = printer.show(variable);
        message = message
            .note(format!("`{name}` is untouchable: it is from outside the match, and might or might not use what is known inside"))
            .note("a type signature would decide it");
    }
    for types in &error.reduced_calls {
        let [call, normal] = types.map(|ty| printer.show(ty));
        message = message.note(format!("`{call}` reduces to `{normal}`"));
    }
    for (call, why) in error.stuck_calls.iter().filter(|(call, _)| call.custom_error().is_none()) {
        let call = printer.show(*call);
        message = match why {
            Reduct::NotApart(earlier) => message.see(
                earlier.location,
                format!("`{call}` does not reduce, as it is not apart from `{earlier}`"),
            ),
            Reduct::NoEquation => {
                message.note(format!("`{call}` does not reduce, as no equation matches it"))
            }
            Reduct::Rewrites(..) | Reduct::TooLarge(_) => message,
        };
    }
    message
}
