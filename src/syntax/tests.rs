//! Inputs too large for a golden file. They run on a test's ordinary thread.

use super::ast::Module;
use super::error::Fault;
use super::{Parsed, parse_declarations, parse_module};
use crate::base::{Dialect, Language, Limits};

/// Well past the limit on nesting.
const LONG: usize = 20_000;

/// The start of a declaration, then what opens a level, what is innermost, and what closes one.
const NESTINGS: &[[&str; 4]] = &[
    ["x = ", "(", "1", ")"],
    ["x = ", "[", "1", "]"],
    ["x = ", "\\y -> ", "1", ""],
    ["x = ", "let y = ", "1", " in y"],
    ["x = ", "if c then ", "1", " else 2"],
    ["x = ", "case y of _ -> ", "1", ""],
    ["x = ", "do y <- z; ", "1", ""],
    ["x = ", "R { a = ", "1", " }"],
    ["x = 1", " where y = 1", "", ""],
    ["x = 1 ", "{-", "", "-}"],
    ["x :: ", "(", "a", ")"],
    ["x :: a -> ", "[", "a", "]"],
];

/// The start of a declaration, what repeats, and its end.
const SEQUENCES: &[[&str; 3]] = &[
    ["x = ", "1 + ", "1"],
    ["x = [", "1, ", "1]"],
    ["x = f", " y", ""],
    ["x = do", "\n  y <- z", "\n  y"],
    ["x = ", "if c then 1 else ", "2"],
    ["x = r", " { a = 1 }", ""],
    ["x :: ", "a -> ", "a"],
    ["f (", "y : ", "_) = 1"],
    ["f y", "\n  | y = 1", ""],
    ["data T = ", "C | ", "C"],
];

fn parse(text: &str) -> Parsed<Module> {
    parse_module(text, &Language::new(Dialect::Haskell98), &Limits::default())
}

fn nested([start, open, innermost, close]: [&str; 4], depth: usize) -> String {
    format!("{start}{}{innermost}{}\n", open.repeat(depth), close.repeat(depth))
}

#[test]
fn nesting_up_to_the_limit_parses() {
    for &shape in NESTINGS {
        assert_eq!(parse(&nested(shape, Limits::default().nesting)).errors, [], "{shape:?}");
    }
}

#[test]
fn nesting_past_the_limit_is_one_error_and_parsing_goes_on() {
    let limit = Limits::default().nesting;
    for &shape in NESTINGS {
        let parsed = parse(&(nested(shape, limit + 1) + "type Next = ()"));
        let faults: Vec<_> = parsed.errors.into_iter().map(|error| error.fault).collect();
        assert_eq!(faults, [Fault::TooDeep { limit }], "{shape:?}");
        assert_eq!(parsed.tree.types.len(), 1, "{shape:?}");
    }
}

#[test]
fn sequences_are_not_nesting() {
    for [start, item, end] in SEQUENCES {
        assert_eq!(parse(&format!("{start}{}{end}", item.repeat(LONG))).errors, [], "{item}");
    }
}

#[test]
fn each_broken_declaration_is_one_error() {
    for line in ["x = (\n", "x = )\n", "x = \"a\n", "x = 'ab'\n", "data = T\n"] {
        assert_eq!(parse(&line.repeat(LONG)).errors.len(), LONG, "{line}");
    }
}

#[test]
fn a_module_that_is_read_ahead_parses_as_its_parts_do() {
    let ordinary = "data T = T\nf :: T -> (T, T)\nf T = (x, x)\n  where x = T\n".repeat(100);
    let oddities = [
        "g = let {\nx = 1;\ny = 2\n} in x\n",
        "g = 1; h = (1, 2, 3)\n",
        "g = if x\nthen 1\nelse 2\n",
        "g = \\case { _ -> 1 }\n",
        "g = do\n  x\n y <- z\n",
        "g = x where\n  x = 1\n) = 2\n",
        "g 1 = 1\ng 1 2 = 1\n",
        "class C a where\n  m :: a ->\n  n :: a\n",
        "g = (1,\n",
        "g = do\nx\nlet y = 1\ny\n",
    ];
    let parts: Vec<String> =
        oddities.iter().map(|odd| format!("{ordinary}{odd}type U = T\n")).collect();
    let (text, language) = (parts.concat(), Language::new(Dialect::Haskell98));
    let (mut in_parts, mut start) = (Parsed::default(), 0);
    for part in &parts {
        let range = start..start + part.len();
        start = range.end;
        parse_declarations(&text, range, &language, &Limits::default(), &mut in_parts);
    }
    let whole = parse(&text);
    assert!(whole.errors.len() >= 5 && whole.tree.values.bindings.len() > 900);
    assert_eq!(whole.errors, in_parts.errors);
    assert_eq!(whole.missing_extensions, in_parts.missing_extensions);
    assert_eq!(whole.mentions, in_parts.mentions);
    assert!(format!("{:?}", whole.tree) == format!("{:?}", in_parts.tree));
}
