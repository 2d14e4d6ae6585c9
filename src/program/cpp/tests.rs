use super::*;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn run(text: &str) -> Result<Source, Refusal> {
    let source = Arc::new(Source::new("M.hs", text.to_owned()));
    let mut options = Options::default();
    options.limits.file_size = 1 << 16;
    preprocess(Path::new("M.hs"), &source, text, Setup::default(), &options)
}

fn output(text: &str) -> String {
    run(text).map_or_else(|it| format!("{:?}", it.fault), |it| it.text.trim().to_owned())
}

/// Each result is that of `gcc -E -traditional`.
#[test]
fn text_is_read_in_the_traditional_way() {
    let macros = "#define X 1\n#define ID(x) x\n#define S(x) \"x\"\n#define J(a,b) a/**/b\n";
    for (line, expected) in [
        ("x' = X -- X ' X", "x' = X -- X ' 1"),
        ("'X' X \"X\" X '\"' X", "'X' 1 \"X\" 1 '\"' 1"),
        ("X /* c */ X a/**/b \"a/**/b\" // X", "1  1 ab \"a/**/b\" // 1"),
        ("X.X X_X X1", "1.1 X_X X1"),
        ("ID(ID(X)) ID ID\n (2)", "1 ID 2"),
        ("ID(J)(I,D)(7)", "7"),
        ("S(a\"b\"c) S(X)", "\"a\\\"b\\\"c\" \"X\""),
        ("ID((a,\n b))", "(a,  b)"),
        ("a\\\n b", "a b"),
        ("#-}\n #if", "#-}\n #if"),
    ] {
        assert_eq!(output(&format!("{macros}{line}")), expected, "{line}");
    }
}

#[test]
fn conditions_follow_c() {
    for condition in [
        "1 + 2 * 3 == 7",
        "1 << 2 < 5",
        "010 == 8 && 0x1fUL == 31",
        "!UNKNOWN && !defined UNKNOWN && !defined(UNKNOWN)",
        "1 || 1 / 0",
        "(0 ? 1 : 2) == 2 /* why */",
        "7 - 2 - 1 == 4 && -1 < 0 && (6 & 3 | 8) == 10",
    ] {
        assert_eq!(
            output(&format!("#if {condition}\nyes\n#else\nno\n#endif")),
            "yes",
            "{condition}"
        );
    }
}

#[test]
fn a_long_run_of_blanks_in_a_directive_is_read_once() {
    assert_eq!(output(&format!("#define A{}1\nA", " ".repeat(1_000_000))), "1");
}

fn fragments() -> impl Strategy<Value = String> {
    let known = prop::sample::select(vec![
        "\n#define ",
        "\n#if ",
        "\n#ifdef ",
        "\n#elif ",
        "\n#else",
        "\n#endif",
        "\n#undef ",
        "\n#include ",
        "\n#define F(a,b) a b F\n",
        "\n#define A F(\n",
        "F",
        "A",
        "a",
        "defined",
        "(",
        ")",
        ",",
        " ",
        "\n",
        "\r\n",
        "\\",
        "\\\n",
        "'",
        "\"",
        "/*",
        "*/",
        "0",
        "9",
        "/",
        "<<",
        "!",
        "?",
        ":",
        "λ",
        "#",
        "__LINE__",
    ]);
    prop::collection::vec(known, 0..40).prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(16),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn what_is_said_to_be_copied_is_in_the_file(text in fragments()) {
        match run(&text) {
            Ok(source) => for (at, character) in source.text.char_indices() {
                let span = Span::new(at as u32, (at + character.len_utf8()) as u32);
                if let Some(written) = source.written_span(span) {
                    prop_assert_eq!(&text[written.range()], source.slice(span));
                }
                prop_assert!(source.region(span).line <= text.split(['\n', '\r']).count());
            },
            Err(refusal) => prop_assert!(text.get(refusal.span.range()).is_some()),
        }
    }

    #[test]
    fn text_with_no_directive_comment_or_splice_is_unchanged(text in "[a-zA-Z0-9 \n\t'\"(),*λ=-]*") {
        prop_assert_eq!(run(&text).ok().map(|it| it.text.into_owned()), Some(text));
    }
}
