//! What the C preprocessor refuses.

use super::{listed, over_limit, size};
use crate::base::{Limit, Span};
use crate::program::CppFault;
use crate::report::Message;

pub fn word(fault: &CppFault, span: Span) -> Message {
    let error = |title: String| Message::error("cpp", span, title);
    match fault {
        CppFault::Raised(text) => error(format!("the preprocessor reaches `#error {text}`")),
        CppFault::Expected(what) => error(format!("this directive needs {what}")),
        CppFault::UnclosedIf => error("this conditional has no `#endif`".into()),
        CppFault::UnclosedComment => error(
            "for CPP, this `/*` opens a comment that never ends".into(),
        )
        .note("CPP does not know Haskell's comments or operators; put a blank between the two"),
        CppFault::Stray(word) => error(format!("this `#{word}` has no open `#if` to belong to")),
        CppFault::Undefined(name) => {
            let message = error(format!("there is no macro `{name}`"));
            match name.strip_prefix("MIN_VERSION_") {
                Some(_) => message.note("a package has this macro for each of its `build-depends`"),
                None => message.note(format!("`-D '{name}(…)=…'` defines it")),
            }
        }
        CppFault::DivisionByZero => error("this condition divides by zero".into()),
        CppFault::UnclosedArguments(name) => {
            error(format!("the arguments of the macro `{name}` have no closing `)`"))
        }
        CppFault::Arity { name, takes, given } => {
            let plural = if *takes == 1 { "" } else { "s" };
            error(format!(
                "the macro `{name}` takes {takes} argument{plural}, and is given {given}"
            ))
        }
        CppFault::Recursive(name) => {
            error(format!("the macro `{name}` expands to itself without end"))
        }
        CppFault::MissingInclude { name, searched } => {
            let folders = searched
                .iter()
                .map(|it| if it.as_os_str().is_empty() { ".".as_ref() } else { it.as_path() });
            let folders: indexmap::IndexSet<_> = folders.collect();
            let folders = listed(folders.iter().map(|folder| folder.display()), "and");
            error(format!("there is no file `{name}` to include"))
                .note(format!("looked in {folders}; `-I DIR` or `include-dirs` adds a folder"))
        }
        CppFault::NotAFile(name) => error(format!("`{name}` is not a regular file"))
            .note("`#include` reads no folder, device or pipe"),
        CppFault::UnreadableInclude(name, cause) => {
            let cause = super::word(cause);
            let title = format!("`{name}` cannot be included");
            Message { span, title, label: cause.title.clone(), ..cause }
        }
        CppFault::Exceeded(limit, value) => {
            let title = match limit {
                Limit::Includes => format!("includes nest more than {value} deep here"),
                Limit::Nesting => format!("this condition nests more than {value} deep"),
                _ => format!(
                    "macros and includes take this file over the size limit of {}",
                    size(*value)
                ),
            };
            over_limit(*limit, span, title)
        }
    }
}
