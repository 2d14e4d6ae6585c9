//! What an edit costs the language server, beside a cold `check`, and what many edits leave in memory.

#[path = "client.rs"]
mod client;

use client::{Client, status, uri};
use serde_json::json;
use std::fmt::Write;
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const BINARY: &str = env!("CARGO_BIN_EXE_entail");
const MODULES: usize = 30;
const LINES: usize = 600;
const ROUNDS: usize = 15;
const EDITS: usize = 2_000;

/// Prints two tables. The projects are written below `folder`.
pub fn run(folder: &Path) -> io::Result<()> {
    println!(
        "| {MODULES} modules of {LINES} lines | Cold `check` | Edit | Share | Edit that makes an error | Share |"
    );
    println!("|---|---|---|---|---|---|");
    edit_time("Loose files", &folder.join("editor-loose"), false)?;
    edit_time("A Cabal package", &folder.join("editor-package"), true)?;
    println!("\n| Different edits of {LINES} lines | All processes, at the end | At most |");
    println!("|---|---|---|");
    memory(&folder.join("editor-memory"))
}

/// A module that imports the two before it. `edited` is the body of one function.
fn module(number: usize, edited: &str) -> String {
    let mut text = format!("module M{number} where\nimport Data.List (sortBy)\n");
    for earlier in number.saturating_sub(2)..number {
        writeln!(text, "import M{earlier}").unwrap();
    }
    writeln!(text, "edited{number} :: Int -> Int\nedited{number} n = {edited}").unwrap();
    for part in 0..LINES / 15 {
        let (own, used) =
            (format!("{number}x{part}"), format!("{}x{part}", number.saturating_sub(1)));
        write!(
            text,
            "
data Tree{own} a = Leaf{own} | Node{own} (Tree{own} a) a (Tree{own} a) deriving (Eq, Show)
instance Functor Tree{own} where
  fmap _ Leaf{own} = Leaf{own}
  fmap f (Node{own} l x r) = Node{own} (fmap f l) (f x) (fmap f r)
insert{own} :: Ord a => a -> Tree{own} a -> Tree{own} a
insert{own} x Leaf{own} = Node{own} Leaf{own} x Leaf{own}
insert{own} x t@(Node{own} l y r)
  | x < y = Node{own} (insert{own} x l) y r
  | x > y = Node{own} l y (insert{own} x r)
  | otherwise = t
report{own} xs = do
  let ranked = sortBy (\\a b -> compare (snd a) (snd b)) (zip [1 ..] xs)
  mapM_ print [(n * 2 + length xs, x) | (n, x) <- ranked, odd n]
  return (show (foldr insert{used} Leaf{used} xs))
"
        )
        .unwrap();
    }
    text
}

fn server(files: &[(String, String)]) -> Client {
    let mut client = Client::start(Command::new(BINARY).arg("lsp"));
    client.request(0, "initialize", json!({"capabilities": {}}));
    client.notify("initialized", json!({}));
    for (uri, text) in files {
        let document = json!({"uri": uri, "languageId": "haskell", "version": 0, "text": text});
        client.notify("textDocument/didOpen", json!({"textDocument": document}));
    }
    client
}

/// The time until the diagnostics of the new text have arrived.
fn edit(client: &mut Client, uri: &str, version: usize, text: &str, errors: usize) -> Duration {
    let params = json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": [{"text": text}]});
    let start = Instant::now();
    client.notify("textDocument/didChange", params);
    loop {
        let params = &client.receive()["params"];
        if params["uri"] == uri && params["version"] == version {
            let time = start.elapsed();
            let found = params["diagnostics"].as_array().into_iter().flatten();
            assert_eq!(found.filter(|it| it["severity"] == 1).count(), errors, "{params}");
            return time;
        }
    }
}

fn median(mut times: Vec<Duration>) -> f64 {
    times.sort();
    times[times.len() / 2].as_secs_f64() * 1000.0
}

/// The edited module is in the middle, and the last one, which imports all, is open too.
fn edit_time(name: &str, folder: &Path, is_package: bool) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let path = |number: usize| folder.join(format!("M{number}.hs"));
    (0..MODULES).try_for_each(|number| std::fs::write(path(number), module(number, "n")))?;
    if is_package {
        let modules = Vec::from_iter((0..MODULES).map(|number| format!("M{number}"))).join(", ");
        let library = format!(
            "exposed-modules: {modules}\n  build-depends: base\n  default-language: Haskell2010"
        );
        let text = format!("cabal-version: 2.4\nname: work\nversion: 1\nlibrary\n  {library}\n");
        std::fs::write(folder.join("work.cabal"), text)?;
    }
    let middle = MODULES / 2;
    let open = [middle, MODULES - 1].map(|number| (uri(&path(number)), module(number, "n")));
    let mut client = server(&open);
    let (mut cold, mut sound, mut faulty) = (Vec::new(), Vec::new(), Vec::new());
    for round in 1..=ROUNDS {
        let start = Instant::now();
        let checked = Command::new(BINARY)
            .args(["check", "--quiet"])
            .arg(folder)
            .stderr(Stdio::null())
            .status()?;
        cold.push(start.elapsed());
        assert!(checked.success(), "the generated project has errors");
        let texts =
            [format!("n + {round}"), format!("n + not {round}")].map(|body| module(middle, &body));
        sound.push(edit(&mut client, &open[0].0, 2 * round, &texts[0], 0));
        faulty.push(edit(&mut client, &open[0].0, 2 * round + 1, &texts[1], 1));
    }
    let cold = median(cold);
    let [sound, faulty] = [sound, faulty]
        .map(median)
        .map(|time| format!("{time:.1} ms | {:.0}%", 100.0 * time / cold));
    println!("| {name} | {cold:.0} ms | {sound} | {faulty} |");
    Ok(())
}

/// Each edit brings a new name and moves all the text after it. Every tenth has a hover too.
fn memory(folder: &Path) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let file = uri(&folder.join("M0.hs"));
    let mut client = server(&[(file.clone(), module(0, "n"))]);
    let (mut size, mut most) = (0, 0);
    for version in 1..=EDITS {
        let body = format!("let x{version} = n in x{version} -- {}", "long".repeat(version / 4));
        edit(
            &mut client,
            &file,
            version,
            &module(0, &format!("{}{body}", " ".repeat(version % 4))),
            0,
        );
        if version % 10 == 0 {
            let processes = client.processes().into_iter();
            size = processes.filter_map(|process| status(process, "VmRSS:")).sum::<u64>() >> 10;
            most = most.max(size);
            let at =
                json!({"textDocument": {"uri": file}, "position": {"line": 3, "character": 0}});
            client.request(version as i32, "textDocument/hover", at);
            while client.receive()["id"] != version {}
        }
    }
    println!("| {EDITS} | {size} MiB | {most} MiB |");
    Ok(())
}
