//! Laws of inference, on generated programs and on the correct programs in `testdata/`.

use crate::support::ROOT;
use crate::support::seeded;
use entail::{Binding, Checker, Dialect, Input, Limits};
use indexmap::IndexSet;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// The path and text of each Haskell file below `testdata/folder`.
pub fn examples(folder: &str) -> Vec<(PathBuf, String)> {
    let entries = WalkDir::new(Path::new(ROOT).join("testdata").join(folder)).into_iter();
    let paths: BTreeSet<_> = entries.map(|entry| entry.unwrap().into_path()).collect();
    let sources =
        paths.into_iter().filter(|it| it.extension().is_some_and(|it| it == "hs" || it == "lhs"));
    sources.filter_map(|path| std::fs::read_to_string(&path).ok().map(|it| (path, it))).collect()
}

/// A correct module, cut into parts that may stand in any order.
struct Program {
    checker: Checker,
    path: PathBuf,
    header: String,
    parts: Vec<String>,
    bindings: Vec<Binding>,
}

impl Program {
    fn new(checker: Checker, path: PathBuf, text: &str) -> Option<Program> {
        let report = checker.check(&[Input::text(&path, text)]);
        let module = report.modules.first().filter(|_| report.is_ok())?;
        let (mut header, mut parts) = (String::new(), Vec::<String>::new());
        let defined = |text: &str| -> BTreeSet<&str> {
            let left = text.split('=').next().unwrap_or_default();
            let names = module.bindings.iter().map(|binding| binding.name);
            names.filter(|name| left.split([' ', '(', ')', '`']).any(|it| it == *name)).collect()
        };
        let mut previous = BTreeSet::new();
        for line in text.lines() {
            let is_header = ["module ", "import "].iter().any(|it| line.starts_with(it));
            if !is_header && line.starts_with(|it: char| it.is_alphabetic() || "([_".contains(it)) {
                // The equations of a function stay together.
                let names = defined(line);
                parts.extend((names.is_disjoint(&previous) || parts.is_empty()).then(String::new));
                previous = if is_signature(line) { BTreeSet::new() } else { names };
            }
            parts.last_mut().unwrap_or(&mut header).extend([line, "\n"]);
        }
        let checker = checker.dialect(module.dialect);
        // A file that only the guess of an edition lets pass is there to show a refusal.
        checker.check(&[Input::text(&path, text)]).is_ok().then_some(())?;
        Some(Program { checker, path, header, parts, bindings: module.bindings.clone() })
    }

    fn assert_same_types(&self, parts: &[String]) {
        let text = self.header.clone() + &parts.concat();
        let report = self.checker.check(&[Input::text(&self.path, &text)]);
        assert!(report.is_ok(), "{text}\n{report}");
        assert_eq!(types(&report.modules[0].bindings), types(&self.bindings), "{text}");
    }

    /// Adds the signatures all at once. The result is how many.
    fn assert_types_check_as_signatures(&self) -> usize {
        let signed = self.parts.iter().filter(|part| is_signature(part));
        let signed: BTreeSet<&str> = signed
            .flat_map(|part| part.split("::").next().unwrap().split([' ', ',', '(', ')', '\n']))
            .collect();
        let unsigned = self.bindings.iter().filter(|binding| !signed.contains(binding.name));
        let signatures: Vec<String> = unsigned.map(|binding| format!("{binding}\n")).collect();
        self.assert_same_types(&[self.parts.as_slice(), &signatures].concat());
        signatures.len()
    }
}

fn is_signature(declaration: &str) -> bool {
    declaration.split_once("::").is_some_and(|(left, _)| !left.contains('='))
}

/// Each type with its variables numbered and its context sorted.
fn types(bindings: &[Binding]) -> BTreeMap<&str, (String, BTreeSet<String>)> {
    let canonical = |text: String| {
        let (context, body) = text.split_once(" => ").unwrap_or(("", &text));
        let mut variables = IndexSet::new();
        let mut rename = |text: &str| -> String {
            let words = text.split_inclusive(|it: char| !it.is_alphanumeric());
            let renamed = words.map(|word| {
                let name = word.trim_end_matches(|it: char| !it.is_alphanumeric());
                if !name.starts_with(char::is_lowercase) {
                    return word.to_owned();
                }
                format!("{}{}", variables.insert_full(name.to_owned()).0, &word[name.len()..])
            });
            renamed.collect()
        };
        let body = rename(body);
        (body, context.split(", ").map(|pred| rename(pred.trim_matches(['(', ')']))).collect())
    };
    bindings.iter().map(|it| (it.name, canonical(it.ty.expand().to_string()))).collect()
}

const GROUPS: usize = 32;

/// `SELF` and `MATE` are the two functions of a group, and `PRIOR` is an earlier function.
fn expression() -> impl Strategy<Value = String> {
    const ATOMS: &[&str] = &["x", "x", "x", "y", "y", "y", "1", "0.5", "[]", "Nothing", "minBound"];
    const FORMS: &[&str] = &[
        "(@, #)",
        "[@]",
        "(@ == #)",
        "(@ < #)",
        "(@ + #)",
        "(@ / #)",
        "(show @)",
        "(fromIntegral @)",
        "(return @)",
        "(@ >>= \\x -> #)",
        "(fmap (\\y -> @) #)",
        "(\\y -> @)",
        "(x @)",
        "[@ | x <- #]",
        "(case @ of { Just y -> #; _ -> undefined })",
        "(let twice z = (z, @) in (twice #, twice ()))",
        "(let y = @ in #)",
        "(SELF @ #)",
        "(MATE @ #)",
        "(PRIOR @ #)",
        "(PRIOR @ #)",
    ];
    select(ATOMS).prop_map(String::from).prop_recursive(3, 8, 2, |inner| {
        (select(FORMS), inner.clone(), inner)
            .prop_map(|(form, left, right)| form.replace('@', &left).replace('#', &right))
    })
}

/// The well-typed groups among those that these bodies make. They are tried in rounds, and each
/// round uses the functions that the earlier ones left.
fn generated(dialect: Dialect, bodies: &[(String, String)]) -> Program {
    let mut limits = Limits::default();
    limits.errors = 0;
    let checker = Checker::new().dialect(dialect).limits(limits);
    let checker = checker.extension("FlexibleContexts").unwrap();
    let (mut text, mut priors) = (String::new(), vec!["const".to_owned()]);
    for round in Vec::from_iter(bodies.iter().enumerate()).chunks(GROUPS / 4) {
        let groups = Vec::from_iter(round.iter().map(|(number, (one, other))| {
            let (f, g) = (format!("f{number}"), format!("g{number}"));
            let equation = |name: &str, mate: &str, body: &str| {
                let body = body.replace("SELF", name).replace("MATE", mate);
                format!("{name} x y = {}\n", body.replace("PRIOR", &priors[number % priors.len()]))
            };
            (equation(&f, &g, one) + &equation(&g, &f, other), [f, g])
        }));
        let trial = groups.iter().fold(text.clone(), |text, (group, _)| text + group);
        let report = checker.check(&[Input::text("Generated.hs", trial)]);
        for (group, names) in groups {
            if names.iter().all(|name| report.binding(name).is_some()) {
                text += &group;
                priors.extend(names);
            }
        }
    }
    Program::new(checker, "Generated.hs".into(), &text).unwrap_or_else(|| panic!("{text}"))
}

fn dialect() -> impl Strategy<Value = Dialect> {
    select(&[Dialect::Haskell98, Dialect::Modern])
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_generated_type_checks_as_a_signature(
        dialect in dialect(),
        bodies in vec((expression(), expression()), GROUPS),
    ) {
        // Under a signature a recursive call is polymorphic, so it may be ambiguous unless its
        // arguments and its result pin its types.
        let pinned = |body: &str| {
            format!("{} `asTypeOf` SELF x y", body.replace("SELF", "PRIOR").replace("MATE", "PRIOR"))
        };
        let bodies = Vec::from_iter(bodies.iter().map(|(one, other)| (pinned(one), pinned(other))));
        prop_assume!(generated(dialect, &bodies).assert_types_check_as_signatures() > 0);
    }

    #[test]
    fn reordering_a_generated_program_changes_no_type(
        dialect in dialect(),
        bodies in vec((expression(), expression()), GROUPS),
        order in Just(Vec::from_iter(0..2 * GROUPS)).prop_shuffle(),
    ) {
        let program = generated(dialect, &bodies);
        prop_assume!(!program.parts.is_empty());
        let parts = order.iter().filter_map(|&position| program.parts.get(position).cloned());
        program.assert_same_types(&Vec::from_iter(parts));
    }
}

fn correct_examples() -> impl Iterator<Item = Program> {
    let files = ["paper", "classes", "declarations", "extensions", "types", "fixes/programs"];
    let files = files.into_iter().flat_map(examples);
    // The order of ordered instances is their meaning, and a shortened type cannot be read back.
    let is_exempt = |path: &Path, text: &str| {
        text.contains("OrderedInstances") || path.iter().any(|folder| folder == "limits")
    };
    files
        .filter(move |(path, text)| !is_exempt(path, text))
        .filter_map(|(path, text)| Program::new(Checker::new(), path, &text))
}

#[test]
fn the_types_of_our_examples_check_as_signatures() {
    let added: usize = correct_examples().map(|it| it.assert_types_check_as_signatures()).sum();
    assert!(added >= 100, "only {added} signatures were tried");
}

#[test]
fn reversing_our_examples_changes_no_type() {
    let mut moved = 0;
    for program in correct_examples() {
        program.assert_same_types(&Vec::from_iter(program.parts.iter().rev().cloned()));
        moved += program.parts.len();
    }
    assert!(moved >= 300, "only {moved} declarations were moved");
}
