//! Golden tests: text in, text out. To add one, put a file anywhere under `testdata/`.
//!
//! | Input | What runs, in the input's folder |
//! |---|---|
//! | `Name.hs`, `Name.lhs` | `entail check Name.hs` |
//! | `name.modules/`, a folder of modules | `entail check .` inside it |
//! | `name.repl` | `entail repl`, with the file as its input |
//!
//! Two kinds of comment line say more, in any file of a test:
//!
//! ```text
//! -- args: --dialect modern      options for every command, on the file's first line
//! -- > prove 'Eq [a]'            a further command; beside a single file it gets `-l Name.hs`
//! ```
//!
//! The snapshot `Name.snap` sits beside its input, and holds the source and then each command with
//! its output, its diagnostics and its exit status unless that is 0. To write or renew snapshots:
//!
//! ```text
//! INSTA_UPDATE=always INSTA_GLOB_FILTER='**/records/*' cargo test --test suite golden
//! ```

use crate::support::{entail, interleaved};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

#[test]
fn golden() {
    insta::glob!("../../testdata", "**/*.{hs,lhs,repl,modules}", |path| {
        let folder = path.parent().unwrap();
        if folder.ancestors().any(|outer| extension(outer) == "modules") {
            return;
        }
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(folder);
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.remove_snapshot_suffix();
        settings.remove_input_file();
        let name = path.file_stem().unwrap().to_str().unwrap();
        settings.bind(|| insta::assert_snapshot!(name, transcript(path)));
    });
}

fn extension(path: &Path) -> &str {
    path.extension().and_then(|extension| extension.to_str()).unwrap_or_default()
}

fn transcript(path: &Path) -> String {
    let name = shlex::try_quote(path.file_name().unwrap().to_str().unwrap()).unwrap();
    let (folder, first, load) = match extension(path) {
        "modules" => (path, "check .".to_owned(), String::new()),
        "repl" => (path.parent().unwrap(), "repl".to_owned(), String::new()),
        _ => (path.parent().unwrap(), format!("check {name}"), format!(" -l {name}")),
    };
    let (mut transcript, mut options, mut commands) = (String::new(), String::new(), vec![first]);
    for file in files(path) {
        let text = read(&file);
        if path.is_dir() {
            writeln!(transcript, "==> {} <==", file.strip_prefix(path).unwrap().display()).unwrap();
        }
        let shown = text.trim_end().split('\t').map(entail::printable).collect::<Vec<_>>();
        writeln!(transcript, "{}\n", shown.join("\t")).unwrap();
        options.extend(text.lines().next().and_then(|line| line.strip_prefix("-- args:")));
        let further = text.lines().filter_map(|line| line.strip_prefix("-- > "));
        commands.extend(further.map(|command| format!("{command}{load}")));
    }
    let stdin = if extension(path) == "repl" { read(path) } else { String::new() };
    let run = if extension(path) == "repl" {
        interleaved
    } else {
        |folder: &Path, line: &str, stdin: &str| entail(folder, line, stdin)
    };
    for command in commands {
        let output = run(folder, &format!("{command}{options}"), &stdin);
        write!(transcript, "$ entail {command}{options}\n{}{}", output.stdout, output.stderr)
            .unwrap();
        if output.status != 0 {
            writeln!(transcript, "[exit {}]", output.status).unwrap();
        }
        transcript.push('\n');
    }
    transcript
}

fn files(path: &Path) -> Vec<PathBuf> {
    let entries = WalkDir::new(path).into_iter().map(|entry| entry.unwrap().path().to_owned());
    let mut files: Vec<PathBuf> = entries.filter(|path| path.is_file()).collect();
    files.sort();
    files
}

fn read(path: &Path) -> String {
    String::from_utf8_lossy(&std::fs::read(path).unwrap()).into_owned()
}
