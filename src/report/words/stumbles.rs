//! The wording of a place where the grammar or the layout stops: what was expected, and why.

use super::syntax::{edit, proposing};
use crate::base::Span;
use crate::report::Message;
use crate::syntax::error::{Expected, Found, Misaligned, Unexpected};
use crate::syntax::token::Kind;

pub(super) fn unexpected(span: Span, details: &Unexpected) -> Message {
    let expected = expectation(details.expected);
    let is_ended = !matches!(details.found, Found::Token(..));
    let is_dashes = matches!(&details.found, Found::Token(_, text) if text.starts_with("--"));
    // While a bracket of the item is open, a line that is indented further rightly goes on with it.
    let block = details.block.filter(|block| {
        let is_inside = |(kind, open): (Kind, Span)| kind.closer().is_some() && open > block.first;
        !is_dashes
            && (block.line_column <= block.block_column || !details.open.is_some_and(is_inside))
    });
    let code = match (details.open, details.expected) {
        (Some(_), Expected::CommaOr(_)) if is_ended => "unclosed-bracket",
        (Some((open, _)), Expected::Token(kind)) if is_ended && open.closer() == Some(kind) => {
            "unclosed-bracket"
        }
        _ if block.is_some() && !is_ended => "bad-indentation",
        _ => "parse-error",
    };
    let mut message = match &details.found {
        Found::Token(kind, text) => unexpected_token(code, span, *kind, text, details.expected),
        Found::EndOfInput => {
            Message::error(code, span, format!("expected {expected}, but the input ends"))
                .label(format!("expected {expected} after this"))
        }
        Found::NewLine(last) => {
            Message::error(code, span, format!("expected {expected} before this line"))
                .label("this is not indented enough to go on from there")
                .also(*last, format!("expected {expected} after this"))
        }
    };
    if let Some((kind, open)) = details.open {
        message = message.also(open, format!("this `{}` is still open", kind.spelling()));
    }
    match block {
        Some(block) if !is_ended => {
            let title = match block.line_column > block.block_column {
                true => "this line is indented too far to start something new",
                false => "this line is not indented enough",
            };
            let label = message.title.clone();
            misaligned(Message { title: title.into(), label, ..message }, block)
        }
        _ if is_dashes => dashes(message),
        _ => with_advice(message, details),
    }
}

fn unexpected_token(
    code: &'static str,
    span: Span,
    kind: Kind,
    text: &str,
    expected: Expected,
) -> Message {
    let is_keyword = kind.spelling().starts_with(char::is_alphabetic);
    let found = match kind {
        Kind::Backtick => "a backtick".to_string(),
        _ if is_keyword => format!("the keyword `{text}`"),
        _ => format!("`{text}`"),
    };
    match expected {
        Expected::EndOfDeclaration | Expected::EndOfInput => {
            Message::error(code, span, format!("did not expect {found} here"))
                .label(format!("expected {}", expectation(expected)))
        }
        _ => Message::error(
            code,
            span,
            format!("expected {}, but found {found}", expectation(expected)),
        ),
    }
}

fn expectation(expected: Expected) -> String {
    let phrase = match expected {
        Expected::Token(Kind::Backtick) => "a closing backtick",
        Expected::Token(kind) => return format!("`{}`", kind.spelling()),
        Expected::Word(word) => return format!("`{word}`"),
        Expected::CommaOr(closer) => return format!("`{}` or `,`", closer.spelling()),
        Expected::GuardOr(separator) => return format!("`{}` or a guard", separator.spelling()),
        Expected::Expression => "an expression",
        Expected::Pattern => "a pattern",
        Expected::Type => "a type",
        Expected::TypeName => "the name that is declared",
        Expected::TypeVariable => "a type variable",
        Expected::Variable => "a variable",
        Expected::Constructor => "a constructor",
        Expected::Class => "a class",
        Expected::Operator => "an operator",
        Expected::ModuleName => "a module name",
        Expected::ListedName => "a name",
        Expected::CallingConvention => "`ccall` or `stdcall`",
        Expected::Declaration => "a declaration",
        Expected::EndOfDeclaration => "the end of the declaration",
        Expected::EndOfInput => "the end of the input",
    };
    phrase.to_string()
}

pub(super) fn misaligned(message: Message, block: Misaligned) -> Message {
    let Misaligned { first, line, block_column, line_column } = block;
    let effect = match line_column.cmp(&block_column) {
        std::cmp::Ordering::Less => "ends the block",
        std::cmp::Ordering::Equal => "starts a new item of the block",
        std::cmp::Ordering::Greater => "goes on with the line before it",
    };
    let message = message
        .also(first, format!("this block's items start at column {block_column}"))
        .note(format!("this line starts at column {line_column}, so it {effect}"));
    let column = if line_column == block_column { block_column + 2 } else { block_column };
    let is_plain = line.end - line.start + 1 == line_column;
    let kept = if is_plain { column.min(line_column).saturating_sub(1) } else { 0 };
    let spaces = " ".repeat(column.saturating_sub(1 + kept) as usize);
    let edits = vec![edit(line.start + kept, line.end, spaces)];
    proposing(message, format!("start the line at column {column}"), edits)
}

/// The usual causes of a stumble, and the token that would mend it.
fn with_advice(message: Message, details: &Unexpected) -> Message {
    use Kind::*;
    let span = message.span;
    let replacing = |message, text: &str| {
        proposing(message, format!("write `{text}`"), vec![edit(span.start, span.end, text)])
    };
    match (details.expected, &details.found) {
        (Expected::Expression, Found::Token(VarSym, text)) if &**text == "." => proposing(
            message,
            "write `0` before the point",
            vec![edit(span.start, span.start, "0")],
        ),
        (Expected::Token(CloseBrace), Found::Token(Equals | LeftArrow, _)) => {
            message.note("between braces, a new line starts nothing: `;` separates the items")
        }
        (Expected::Token(Else), _) => message.note("every `if` needs an `else`"),
        (Expected::GuardOr(wanted) | Expected::Token(wanted), Found::Token(Equals | Arrow, _))
            if matches!(wanted, Equals | Arrow) =>
        {
            replacing(message, wanted.spelling())
        }

        (
            Expected::Constructor | Expected::ModuleName | Expected::Class,
            Found::Token(VarId, _),
        ) => message.note("such a name starts with a capital letter"),
        (
            Expected::CommaOr(closer) | Expected::Token(closer @ (CloseParen | CloseBracket)),
            found,
        ) => match found {
            Found::Token(CloseParen | CloseBracket, _) => replacing(message, closer.spelling()),
            Found::Token(..) => message,
            _ => {
                let end = if let Found::NewLine(last) = found { last.end } else { span.end };
                let edits = vec![edit(end, end, closer.spelling())];
                proposing(message, format!("add `{}`", closer.spelling()), edits)
            }
        },
        (Expected::EndOfDeclaration, Found::Token(CloseParen | CloseBracket | CloseBrace, _)) => {
            let message = message.label("no open bracket matches this");
            proposing(message, "remove it", vec![edit(span.start, span.end, "")])
        }
        (Expected::EndOfDeclaration, Found::Token(Equals, _)) => {
            let message = message.note("`==` compares, and `let` names a value in a `do` block");
            replacing(message, "==")
        }
        _ => message,
    }
}

/// For an error at an operator such as `--|`.
pub(super) fn dashes(message: Message) -> Message {
    let after = message.span.start + 2;
    let message = message.note("`--` starts a comment only if no other symbol touches it");
    proposing(message, "put a space after `--`", vec![edit(after, after, " ")])
}
