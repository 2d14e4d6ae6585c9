//! Takes the lines and columns of the shipped libraries out of a transcript. They change with
//! every release, and no test is about them.

use std::path::Path;

/// The folders that the shipped files are said to be in.
const LIBRARIES: [&str; 2] = ["haskell98/", "modern/"];
const AS_TEXT: &[&str] = &[":", ":"];
const AS_JSON: &[&str] = &[",\"line\":", ",\"column\":", ",\"end_line\":", ",\"end_column\":"];
/// A page shows a declaration under its place, with a number on each line.
const HTML_HEADING_END: &str = "</span></h3>";
const HTML_NUMBER: &str = "<span class=\"number\">";

/// A file that exists in `folder` is the test's own, whatever its name.
pub fn without_library_lines(output: &str, folder: &Path) -> String {
    let (mut kept, mut rest) = (String::new(), output);
    while let Some(end) = rest.find(".hs").map(|at| at + ".hs".len()) {
        let (before, after) = rest.split_at(end);
        let plain = before.replace("&#x2f;", "/");
        let path = plain.rsplit(|it: char| !it.is_alphanumeric() && !"/._-".contains(it)).next();
        let path = path.unwrap_or_default();
        kept += before;
        rest = after;
        if LIBRARIES.iter().any(|it| path.starts_with(it)) && !folder.join(path).exists() {
            if let Some(after) = rest.strip_prefix('"').and_then(|it| after_numbers(it, AS_JSON)) {
                kept.push('"');
                rest = after;
            } else {
                rest = after_numbers(rest, AS_TEXT).unwrap_or(rest);
            }
            if rest.starts_with(HTML_HEADING_END)
                && let Some((excerpt, after)) = rest.split_once("</pre>")
            {
                let lines = excerpt.split(HTML_NUMBER);
                let lines = lines.map(|it| it.trim_start_matches(|it: char| it.is_ascii_digit()));
                kept += &(lines.collect::<Vec<_>>().join(HTML_NUMBER) + "</pre>");
                rest = after;
            }
        }
    }
    kept + rest
}

/// What follows these labels, if each has a number after it.
fn after_numbers<'a>(text: &'a str, labels: &[&str]) -> Option<&'a str> {
    labels.iter().try_fold(text, |text, label| {
        let number = text.strip_prefix(label)?;
        let rest = number.trim_start_matches(|it: char| it.is_ascii_digit());
        (rest.len() < number.len()).then_some(rest)
    })
}
