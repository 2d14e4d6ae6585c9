//! The wording of faults in a file's encoding, tokens, layout and grammar.

use super::count;
use super::stumbles::{misaligned, unexpected};
use crate::base::{Limit, Span, Symbol};
use crate::report::{Edit, Message, Proposal, Severity};
use crate::syntax::error::{Fault, HeadPart, Malformed, Misaligned, Misplaced, NewtypeFault};
use crate::syntax::token::Kind;
use crate::syntax::{DecodeNote, SyntaxError};

pub fn word(error: &SyntaxError) -> Message {
    let span = error.span;
    match error.fault {
        Fault::BinaryData => binary_data(span),
        Fault::CodeBesideProse { prose } => code_beside_prose(span, prose),
        Fault::UnclosedCodeBlock => literate(span, "this `\\begin{code}` has no `\\end{code}`"),
        Fault::UnopenedCodeBlock => literate(span, "this `\\end{code}` has no `\\begin{code}`"),
        Fault::NoLiterateCode => literate(span, "this literate file holds no code")
            .note("a line of code starts with `>`, or stands after `\\begin{code}`"),
        Fault::IllegalCharacter(character) => illegal_character(span, character),
        Fault::CurlyQuotes(ref quotes) => curly_quotes(span, quotes),
        Fault::UnclosedComment => unclosed_comment(span),
        Fault::UnclosedString => unclosed_string(span),
        Fault::UnclosedGap { opening } => unclosed_gap(span, opening),
        Fault::MalformedCharacter { several } => malformed_character(span, several),
        Fault::ControlInLiteral(character) => control_in_literal(span, character),
        Fault::BadEscape => bad_escape(span),
        Fault::EscapeOutOfRange => escape_out_of_range(span),
        Fault::Unexpected(ref details) => unexpected(span, details),
        Fault::Unsupported(extension) => unsupported(span, extension),
        Fault::TooDeep { limit } => too_deep(span, limit),
        Fault::TooManyDigits { limit } => too_many_digits(span, limit),
        Fault::LeftOfBlock(block) => left_of_block(span, block),
        Fault::BlockArgument(keyword) => block_argument(span, keyword),
        Fault::PatternInExpression(mark) => pattern_in_expression(span, mark),
        Fault::AppliedVariable(name) => applied_variable(span, name),
        Fault::SpacedAsPattern => spaced_as_pattern(span),
        Fault::EmptyDo => empty_do(span),
        Fault::LastStatement => last_statement(span),
        Fault::EmptyUpdate => malformed_update(span, "a record update needs at least one field"),
        Fault::WildcardInUpdate => malformed_update(span, "a record update cannot use `..`"),
        Fault::TupleTooLarge { size, limit } => tuple_too_large(span, size, limit),
        Fault::ArgumentCounts { name, other, expected, found } => {
            argument_counts(name, (span, expected), (other, found))
        }
        Fault::BareExpression => bare_expression(span),
        Fault::MalformedSignature => malformed_signature(span),
        Fault::QualifiedBinder => qualified_binder(span),
        Fault::QualifiedImportItem => {
            malformed_import(span, "an import list cannot hold a qualified name")
        }
        Fault::QualifiedTwice => malformed_import(span, "this import says `qualified` twice"),
        Fault::Precedence => precedence(span),
        Fault::MalformedHead(part) => malformed_head(span, part),
        Fault::Newtype(fault) => malformed_newtype(span, fault),
        Fault::MisplacedStrictness => misplaced_strictness(span),
        Fault::Misplaced(what) => misplaced(span, what),
        Fault::MalformedEntity => malformed_entity(span),
        Fault::Malformed(what) => malformed(span, what),
    }
}

pub fn word_note(note: DecodeNote) -> Message {
    let title = match note {
        DecodeNote::StrayBytes => {
            "some bytes of this file are not UTF-8, and were read as Windows-1252"
        }
        DecodeNote::Windows1252 => {
            "this file is not UTF-8, so it was read as Windows-1252 (Latin-1)"
        }
    };
    Message { severity: Severity::Note, ..Message::error("encoding", Span::default(), title) }
}

pub(super) fn proposing(
    mut message: Message,
    proposal: impl Into<String>,
    edits: Vec<Edit>,
) -> Message {
    message.fixes.push(Proposal { message: proposal.into(), edits });
    message
}

pub(super) fn edit(start: u32, end: u32, text: impl Into<String>) -> Edit {
    Edit { span: Span::new(start, end), text: text.into() }
}

fn binary_data(span: Span) -> Message {
    Message::error("binary-file", span, "this file holds binary data, not Haskell source")
}

fn literate(span: Span, title: &str) -> Message {
    Message::error("literate-text", span, title)
}

fn code_beside_prose(span: Span, prose: Span) -> Message {
    literate(span, "a line of code is next to a line of prose")
        .also(prose, "this is prose, as it does not start with `>`")
        .note("put a blank line between them, or start both with `>`")
}

fn illegal_character(span: Span, character: char) -> Message {
    let title = format!("the character U+{:04X} cannot stand in Haskell code", character as u32);
    let message = Message::error("illegal-character", span, title)
        .label("only a comment or a string may hold this");
    proposing(message, "remove it", vec![edit(span.start, span.end, "")])
}

fn curly_quotes(span: Span, quotes: &[(Span, char)]) -> Message {
    let straight = quotes.first().map_or('"', |(_, straight)| *straight);
    let message = Message::error("curly-quotes", span, "curly quotes are not Haskell quotes")
        .label(format!("Haskell needs the straight `{straight}`"))
        .note("word processors and web pages put them in place of straight ones");
    let edits = quotes.iter().map(|(span, straight)| edit(span.start, span.end, *straight));
    proposing(message, "use straight quotes", edits.collect())
}

fn unclosed_comment(span: Span) -> Message {
    Message::error("unclosed-comment", span, "this comment is never closed")
        .label("no `-}` matches this")
        .note("comments nest, so each `{-` inside one needs its own `-}`")
}

fn unclosed_string(span: Span) -> Message {
    let message = Message::error("unclosed-string", span, "this string is not closed on its line")
        .note("to go on with a string, end the line with `\\` and start the next with `\\`");
    proposing(message, "close the string", vec![edit(span.end, span.end, "\"")])
}

fn unclosed_gap(span: Span, opening: Span) -> Message {
    let message = Message::error("unclosed-string", span, "a gap in a string must end in `\\`")
        .label("expected `\\` before this")
        .also(opening, "the gap starts here");
    proposing(message, "end the gap", vec![edit(span.start, span.start, "\\")])
}

fn malformed_character(span: Span, several: bool) -> Message {
    let title = "a character literal is one character between single quotes";
    let message = Message::error("malformed-character", span, title);
    if !several {
        return message;
    }
    let edits = vec![edit(span.start, span.start + 1, "\""), edit(span.end - 1, span.end, "\"")];
    proposing(message.label("this holds several"), "make it a string", edits)
}

fn control_in_literal(span: Span, character: char) -> Message {
    let (name, escape) = match character {
        '\t' => ("a tab".to_string(), "\\t".to_string()),
        _ => (format!("U+{:04X}", character as u32), format!("\\{}", character as u32)),
    };
    let message =
        Message::error("bad-escape", span, format!("{name} in a literal must be escaped"));
    proposing(message, format!("write `{escape}`"), vec![edit(span.start, span.end, escape)])
}

fn bad_escape(span: Span) -> Message {
    let message = Message::error("bad-escape", span, "this backslash starts no escape")
        .note("a backslash itself is written `\\\\`");
    proposing(message, "double the backslash", vec![edit(span.start, span.start, "\\")])
}

fn escape_out_of_range(span: Span) -> Message {
    Message::error("bad-escape", span, "no character has this number")
        .label("the last is `\\1114111`, or `\\x10FFFF`")
}

fn unsupported(span: Span, extension: &str) -> Message {
    let title = format!("this is the syntax of `{extension}`, which is not supported");
    Message::error("unsupported-extension", span, title)
}

fn too_deep(span: Span, limit: usize) -> Message {
    Message::error("limit-exceeded", span, format!("this is nested more than {limit} deep"))
        .note(format!("`{}` raises the limit", Limit::Nesting.flag()))
}

fn too_many_digits(span: Span, limit: usize) -> Message {
    Message::error("limit-exceeded", span, format!("this number has more than {limit} digits"))
        .note(format!("`{}` raises the limit", Limit::Digits.flag()))
}

fn left_of_block(span: Span, block: Misaligned) -> Message {
    let title = "this line starts to the left of the declarations before it";
    misaligned(Message::error("bad-indentation", span, title), block)
}

fn block_argument(span: Span, keyword: Kind) -> Message {
    let what = match keyword {
        Kind::Backslash => "a lambda".to_string(),
        _ => format!("`{}`", keyword.spelling()),
    };
    let title = format!("{what} needs parentheses to be an argument");
    let message = Message::error("block-argument", span, title)
        .note("the extension `BlockArguments` allows this");
    proposing(message, "put `$` before it", vec![edit(span.start, span.start, "$ ")])
}

fn pattern_in_expression(span: Span, mark: Kind) -> Message {
    let title = format!("`{}` marks a pattern, but this is an expression", mark.spelling());
    let message = Message::error("pattern-in-expression", span, title);
    if mark != Kind::Bang {
        return message;
    }
    let message = message.note("`!` is an operator only with a space on both sides or on neither");
    proposing(message, "put a space after it", vec![edit(span.end, span.end, " ")])
}

fn applied_variable(span: Span, name: Symbol) -> Message {
    Message::error(
        "malformed-pattern",
        span,
        format!("a pattern cannot apply the variable `{name}`"),
    )
    .label("only a constructor takes arguments in a pattern")
    .note("an argument such as `x:xs` or `n+1` needs parentheses round it")
}

fn spaced_as_pattern(span: Span) -> Message {
    Message::error("malformed-pattern", span, "the `@` of an as-pattern takes no spaces round it")
}

fn empty_do(span: Span) -> Message {
    Message::error("empty-do", span, "this `do` block has no statements")
        .note("its statements must be indented more than the block around it")
}

fn last_statement(span: Span) -> Message {
    Message::error("last-statement", span, "a `do` block must end in an expression")
        .label("this names a value, but nothing follows to use it")
}

fn malformed_update(span: Span, title: &str) -> Message {
    Message::error("malformed-update", span, title)
}

fn tuple_too_large(span: Span, size: usize, limit: usize) -> Message {
    let title = format!("a tuple has at most {limit} components, but this has {size}");
    Message::error("tuple-too-large", span, title).note("use a record, or tuples inside a tuple")
}

fn argument_counts(name: Symbol, first: (Span, usize), other: (Span, usize)) -> Message {
    let title = format!("the equations of `{name}` have different numbers of arguments");
    Message::error("argument-counts", first.0, title)
        .label(format!("this has {}", count(first.1, "argument")))
        .also(other.0, format!("this has {}", count(other.1, "argument")))
}

fn bare_expression(span: Span) -> Message {
    Message::error("bare-expression", span, "this is not a declaration, as it has no `=`")
        .note("an expression at the top level needs a name, as in `main = …`")
        .note("a line that goes on from the one before must be indented more than it")
}

fn malformed_signature(span: Span) -> Message {
    Message::error("malformed-signature", span, "only a variable can be given a type signature")
        .label("expected a name that starts with a small letter, and no arguments")
}

fn qualified_binder(span: Span) -> Message {
    Message::error("qualified-binder", span, "a name cannot be qualified where it is defined")
}

fn malformed_import(span: Span, title: &str) -> Message {
    Message::error("malformed-import", span, title)
}

fn precedence(span: Span) -> Message {
    Message::error("bad-precedence", span, "a precedence is a number from 0 to 9")
}

fn malformed_head(span: Span, part: HeadPart) -> Message {
    let (title, note) = match part {
        HeadPart::Name => (
            "this cannot be the name that is declared",
            "a new type, class or constructor has a name that starts with a capital letter",
        ),
        HeadPart::Parameter => (
            "a parameter must be a type variable",
            "a type variable is a name that starts with a small letter",
        ),
    };
    Message::error("malformed-head", span, title).note(note)
}

fn malformed_newtype(span: Span, fault: NewtypeFault) -> Message {
    let title = match fault {
        NewtypeFault::Constructors(number) => {
            format!("a newtype has one constructor, but this has {}", count(number, "constructor"))
        }
        NewtypeFault::Fields(number) => {
            format!("a newtype has one field, but this has {}", count(number, "field"))
        }
        NewtypeFault::Strict => "the field of a newtype cannot be strict".to_string(),
        NewtypeFault::Existential => {
            "the constructor of a newtype cannot have a `forall` or a context".to_string()
        }
    };
    Message::error("malformed-newtype", span, title).note("a `data` declaration allows this")
}

fn misplaced_strictness(span: Span) -> Message {
    let title = "`!` can only mark a whole field of a constructor";
    Message::error("misplaced-strictness", span, title)
        .note("a strict field is written `!Int` or `!(Maybe Int)`")
}

fn misplaced(span: Span, what: Misplaced) -> Message {
    let title = match what {
        Misplaced::LateImport => "an import must come before every declaration",
        Misplaced::PatternInClass => "a class cannot hold a pattern binding",
        Misplaced::PatternInInstance => "an instance cannot hold a pattern binding",
        Misplaced::FixityInInstance => "an instance cannot hold a fixity declaration",
        Misplaced::TopLevelBang => "a binding at the top level cannot be strict",
        Misplaced::LocalSynonym => "a pattern synonym can only be declared at the top level",
        Misplaced::ImplicitBinding => "an implicit parameter can only be bound by `let` or `where`",
        Misplaced::Rec => "`rec` can only stand in a `do` block",
    };
    Message::error("misplaced-declaration", span, title)
}

fn malformed_entity(span: Span) -> Message {
    Message::error("malformed-foreign", span, "this string does not name a C function or address")
        .note("its form is `\"static header.h &name\"`, and each part may be left out")
}

fn malformed(span: Span, what: Malformed) -> Message {
    let (code, title) = match what {
        Malformed::NestedQuantifier => (
            "malformed-signature",
            "a constructor's `forall` and context must come first, outside any parentheses",
        ),
        Malformed::Binder => ("malformed-signature", "a variable cannot be quantified so here"),
        Malformed::FamilyHead => ("malformed-head", "a family cannot have a context"),
        Malformed::FamilyResult => {
            ("malformed-head", "only a type variable can name the result of a family")
        }
        Malformed::TypeData => (
            "malformed-head",
            "`type data` cannot have a context, labels, strict fields or `deriving`",
        ),
        Malformed::NegativeTypeLiteral => ("parse-error", "a number in a type cannot be negative"),
        Malformed::AddressPattern => {
            ("malformed-pattern", "an unboxed string is an address, and cannot be matched")
        }
        Malformed::NotInvertible => {
            let title = "a synonym that is defined with `=` must also work as an expression";
            return Message::error("malformed-pattern", span, title)
                .label("this says nothing of how to build a value")
                .note("`<-` in place of `=` makes a synonym that only matches");
        }
        Malformed::Builder => {
            ("malformed-pattern", "the `where` of a pattern synonym must hold equations for it")
        }
        Malformed::MixedImplicits => (
            "misplaced-declaration",
            "a block that binds implicit parameters can bind nothing else",
        ),
        Malformed::BundleInImport => {
            ("malformed-import", "only an export list can have `..` among other names")
        }
    };
    Message::error(code, span, title)
}
