//! The library as another crate uses it.

use entail::{Checker, Dialect, ExtensionError, Input, Report, Session, Status};
use std::sync::{Arc, Mutex};

#[test]
fn texts_in_memory_import_each_other() {
    let report = Checker::new().check(&[
        Input::text("nowhere/Main.hs", "import Deep.Name\nboth = [name, name]"),
        Input::text("nowhere/Deep/Name.hs", "module Deep.Name where\nname = 'n'"),
    ]);
    assert!(report.is_ok(), "{report}");
    assert_eq!(report.binding("both").unwrap().to_string(), "both :: [Char]");
}

#[test]
fn namesakes_under_two_roots_keep_their_types_apart() {
    let util = |value: &str| format!("module Util where\ndata T = T\nvalue = (T, {value})");
    let report = Checker::new().check(&[
        Input::text(
            "app/Main.hs",
            "import Lib\nimport Util\nmine = snd value\nwrong = [fst value, fst theirs]",
        ),
        Input::text("app/Util.hs", util("'a'")),
        Input::text("src/Lib.hs", "module Lib (theirs) where\nimport Util\ntheirs = value"),
        Input::text("src/Util.hs", util("True")),
    ]);
    assert_eq!(report.binding("mine").unwrap().ty.to_string(), "Char");
    assert_eq!(Vec::from_iter(report.errors().map(|error| error.place.region.line)), [4]);
}

#[test]
fn a_correct_haskell98_program_reports_progress_once_a_module() {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let log = seen.clone();
    let checker =
        Checker::new().on_progress(move |it| log.lock().unwrap().push((it.done, it.total)));
    checker.check(&[Input::text("A.hs", "module A where"), Input::text("B.hs", "import A")]);
    assert_eq!(*seen.lock().unwrap(), [(0, 2), (1, 2), (2, 2)]);
}

#[test]
fn an_extension_that_cannot_be_had_is_refused_by_name() {
    let refusal =
        |name| Checker::new().extension("OrderedInstances").unwrap().extension(name).err();
    assert_eq!(
        refusal("OverloadedRecordUpdate"),
        Some(ExtensionError::Unsupported("OverloadedRecordUpdate".into()))
    );
    assert!(matches!(refusal("OverlappingInstances"), Some(ExtensionError::Contradiction(..))));
    assert_eq!(refusal("NoOverloadedRecordUpdate"), None);
}

#[test]
fn a_session_moves_to_modern_and_the_old_one_stays_as_it_was() {
    let (old, _) = Checker::new().session().declare("data Box a = Box a").unwrap();
    let (new, report) = old.declare("boxed xs = Box <$> xs").unwrap();
    assert_eq!((old.dialect(), new.dialect()), (Dialect::Haskell98, Dialect::Modern));
    assert_eq!(report.notes.len(), 1);
    assert_eq!(new.type_of("boxed \"a\"").unwrap().value.to_string(), "[Box Char]");
    assert_eq!(old.type_of("boxed").unwrap_err().status, Status::Failed);
}

#[test]
fn deep_inputs_are_safe_on_a_small_thread() {
    fn is_shareable<T: Send + Sync>() {}
    is_shareable::<(Checker, Session, Report)>();

    let work = || {
        let nested = format!("{}'x'{}", "[".repeat(3000), "]".repeat(3000));
        let report =
            Checker::new().check(&[Input::text("M.hs", format!("x = {nested}\ny = not x"))]);
        assert_eq!(report.errors().count(), 1);
        assert!(serde_json::to_string(&report).unwrap().contains("[[[Char]]]"));
        assert!(Checker::new().session().type_of(&nested).is_ok());

        let link = |n: usize| {
            let import = if n == 0 { String::new() } else { format!("import M{} ()", n - 1) };
            Input::text(format!("nowhere/M{n}.hs"), format!("module M{n} where\n{import}"))
        };
        assert!(Checker::new().check(&Vec::from_iter((0..1500).map(link))).is_ok());
    };
    std::thread::Builder::new().stack_size(256 * 1024).spawn(work).unwrap().join().unwrap();
}
