//! Hovers, definitions, instances and fixes.

use super::{Editor, bounds};
use serde_json::Value;

const SHAPES: &str = "module Shapes where
data Shape = Square Double | Point
class Named a where
  name :: a -> String
instance Named Shape where
  name _ = \"shape\"
instance Named a => Named [a] where
  name = concatMap name
";

const MAIN: &str = "import Shapes
import qualified Data.Map as M
described = name [Square 2]
general :: Named a => a -> String
general thing = name thing ++ suffix
  where suffix = \"!\"
inferred x y = [x] == [y] || x < y
counted = M.singleton 'k' Point
wrong = name (Just Point)
unclear text = show (read text)
";

fn editor() -> Editor {
    let mut editor = Editor::on(&[("Shapes.hs", SHAPES)]);
    editor.write("Main.hs", MAIN);
    editor
}

/// Without the places of declarations, which hold the folder's name.
fn without_places(hover: &str) -> String {
    let lines = hover.lines().map(|line| match line.rfind(" (") {
        Some(start) if line[start..].contains(".hs:") => &line[..start],
        _ => line,
    });
    Vec::from_iter(lines).join("\n")
}

#[test]
fn a_hover_has_the_type_at_the_use_and_the_proof_of_each_constraint() {
    let expected = "```haskell
name :: [Shape] -> String
```

in general, `name :: Named a => a -> String`

`Named [Shape]` holds
```text
Named [Shape]  by_inst: instance Named a => Named [a]
└─ Named Shape  by_inst: instance Named Shape
```";
    assert_eq!(without_places(&editor().hover("Main.hs", "na|me [")), expected);
}

#[test]
fn a_hover_says_where_a_constraint_comes_from_or_why_it_fails() {
    let mut editor = editor();
    for (at, expected) in [
        ("|name thing", "Named a  given"),
        ("|== [y]", "(==) :: [a] -> [a] -> Bool"),
        ("|== [y]", "Ord a  inferred"),
        ("Square |2", "`Num Double` holds"),
        ("|name (Just", "no instance or given proves `Named (Maybe Shape)`"),
        ("|read text", "cannot be solved: nothing fixes its types"),
    ] {
        let hover = editor.hover("Main.hs", at);
        assert!(hover.contains(expected), "{at}: {hover}");
    }
}

#[test]
fn binders_types_and_expressions_have_hovers_too() {
    let mut editor = editor();
    for (at, expected) in [
        ("|inferred", "inferred :: Ord a => a -> a -> Bool"),
        ("|general ::", "general :: Named a => a -> String"),
        ("general |thing", "thing :: a"),
        ("where |suffix", "suffix :: String"),
        ("|[Square", "[Square 2] :: [Shape]"),
        (":: |Named", "type Named :: * -> Constraint"),
        ("M.|singleton", "M.singleton :: Char -> Shape -> Map Char Shape"),
    ] {
        assert_eq!(editor.hover("Main.hs", at).lines().nth(1), Some(expected), "{at}");
    }
    assert_eq!(editor.hover("Main.hs", " | where"), "");
}

#[test]
fn hovers_keep_working_beside_a_syntax_error_and_a_type_error() {
    let mut editor = Editor::on(&[]);
    let text =
        "before = succ 'a'\nbroken = (reverse [1,\nmixed = (not 'x', pred True)\nafter = [before]";
    assert_eq!(editor.write("M.hs", text).len(), 2);
    for (at, expected) in [
        ("|succ", "succ :: Char -> Char"),
        ("|reverse", "reverse :: [a] -> [a]"),
        ("|pred", "`Enum Bool` holds"),
        ("|after", "after :: [Char]"),
    ] {
        let hover = editor.hover("M.hs", at);
        assert!(hover.contains(expected), "{at}: {hover}");
    }
}

#[test]
fn a_hover_under_a_gadt_match_or_on_a_family_shows_the_equalities_used() {
    let text = "{-# LANGUAGE GADTs, TypeFamilies #-}
data Tag a where Text :: Tag String
shown :: Tag a -> a -> String
shown Text x = show x
type family Element c
type instance Element [a] = a
same :: Element [Int] -> Bool
same x = x == x";
    let mut editor = Editor::on(&[]);
    assert!(editor.write("M.hs", text).is_empty());
    for (at, expected) in
        [("|show x", "a ~ String"), ("|== x", "rewrites `Element [Int]` to `Int`")]
    {
        let hover = editor.hover("M.hs", at);
        assert!(hover.contains("` holds") && hover.contains(expected), "{at}: {hover}");
    }
    assert_eq!(places(&editor.ask_at("implementation", "M.hs", "|== x")).len(), 1);
}

/// The name of the file and the line of each place.
fn places(answer: &Value) -> Vec<(String, u64)> {
    let place = |it: &Value| {
        (
            it["uri"].as_str().unwrap().rsplit('/').next().unwrap().to_owned(),
            bounds(&it["range"])[0],
        )
    };
    answer.as_array().into_iter().flatten().map(place).collect()
}

#[test]
fn a_name_leads_to_its_definition_and_a_method_to_the_instance_chosen() {
    let mut editor = editor();
    for (method, at, expected) in [
        ("definition", "++ |suffix", &[("Main.hs", 5)][..]),
        ("definition", "name |thing", &[("Main.hs", 4)]),
        ("definition", "|Square", &[("Shapes.hs", 1)]),
        ("definition", ":: |Named", &[("Shapes.hs", 2)]),
        ("definition", "import |Shapes", &[("Shapes.hs", 0)]),
        ("definition", "|name [", &[("Shapes.hs", 6), ("Shapes.hs", 3)]),
        ("definition", "|name thing", &[("Shapes.hs", 3)]),
        ("declaration", "|name [", &[("Shapes.hs", 3)]),
        ("implementation", "|name [", &[("Shapes.hs", 6)]),
        ("implementation", "|name thing", &[]),
    ] {
        let found = places(&editor.ask_at(method, "Main.hs", at));
        let found = Vec::from_iter(found.iter().map(|(file, line)| (file.as_str(), *line)));
        assert_eq!(found, expected, "{method} at {at}");
    }
}

#[test]
fn a_librarys_instance_is_in_a_file_that_can_be_opened() {
    let mut editor = editor();
    let place = &editor.ask_at("implementation", "Main.hs", "|== [y]")[0];
    let text = std::fs::read_to_string(&place["uri"].as_str().unwrap()["file://".len()..]).unwrap();
    let line = text.lines().nth(bounds(&place["range"])[0] as usize).unwrap();
    assert!(line.starts_with("instance") && line.contains("Eq [a]"), "{line}");
}

/// The text after the first action at a position, which must have this title. It is all ASCII.
fn act(editor: &mut Editor, name: &str, at: &str, title: &str) -> String {
    let action = &editor.ask_at("codeAction", name, at)[0];
    assert_eq!(
        (action["title"].as_str(), action["kind"].as_str()),
        (Some(title), Some("quickfix"))
    );
    let mut text = editor.open[name].1.clone();
    for edit in action["edit"]["changes"][editor.uri(name)].as_array().unwrap().iter().rev() {
        let [line, column, end_line, end_column] = bounds(&edit["range"]).map(|it| it as usize);
        let start = |line| text.split_inclusive('\n').take(line).map(str::len).sum::<usize>();
        text.replace_range(
            start(line) + column..start(end_line) + end_column,
            edit["newText"].as_str().unwrap(),
        );
    }
    text
}

#[test]
fn a_quick_fix_mends_its_error() {
    let mut editor = Editor::on(&[]);
    editor.write("M.hs", "same :: a -> Bool\r\nsame x = x == x\r\nfine :: ()\r\nfine = ()\r\n");
    assert_eq!(editor.ask_at("codeAction", "M.hs", "|fine =").as_array().map(Vec::len), Some(0));
    let mended = act(&mut editor, "M.hs", "|==", "add `Eq a` to the context");
    assert!(mended.starts_with("same :: Eq a => a -> Bool\r\n"));
    assert!(editor.write("M.hs", &mended).is_empty());
}

#[test]
fn an_inferred_signature_is_written_with_the_names_that_are_in_scope() {
    let mut editor = editor();
    let signed =
        act(&mut editor, "Main.hs", "|counted", "add the signature `counted :: M.Map Char Shape`");
    assert!(signed.contains("\ncounted :: M.Map Char Shape\ncounted = "));
    assert_eq!(editor.write("Main.hs", &signed).len(), 2);
}
