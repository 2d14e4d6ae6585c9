//! The HTML pages and the SVG picture, in headless Chromium. Without it these tests say so and pass.

use crate::support::{entail, folder};
use serde_json::{Value, json};
use std::io::Write;
use std::path::PathBuf;
use std::process::Command;

const PROGRAM: &str = r#"{-# LANGUAGE TypeOperators #-}
data a </> b = Pair a b
instance (Eq a, Eq b) => Eq (a </> b) where
  _ == _ = null "</script><script>document.title = 'broken'</script><img src=x>"
x </> y = Pair x "</script><b>bold</b>" == Pair y "" && show [not] == ""
class Eq a => Größe' a
"#;

const HELPERS: &str = "
    const all = (selector) => [...document.querySelectorAll(selector)];
    const one = (selector) => document.querySelector(selector);
    const shown = (selector) => all(selector).filter((it) => it.checkVisibility()).map((it) => it.textContent);";

fn chromium() -> Option<PathBuf> {
    let folders: Vec<PathBuf> = std::env::split_paths(&std::env::var_os("PATH")?).collect();
    let names = ["chromium", "chromium-browser", "google-chrome"];
    let found = names
        .iter()
        .flat_map(|name| folders.iter().map(move |it| it.join(name)))
        .find(|it| it.is_file());
    if found.is_none() {
        // Written directly, since the test runner hides what a passing test prints.
        std::io::stderr().write_all(b"skipped: there is no chromium on the PATH\n").unwrap();
    }
    found
}

fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout == b"0\n")
}

fn page(command: &str) -> String {
    entail(folder(&[("M.hs", PROGRAM)]), &format!("{command} -l M.hs"), "").stdout
}

/// Loads `page`, runs `script` in it as the body of a function, and gives what that returns.
fn inspect(page: &str, script: &str, dark: bool) -> Option<Value> {
    let probe = format!(
        "<script>{HELPERS} const result = (() => {{ {script} }})();
         document.documentElement.textContent = '@@' + JSON.stringify(result) + '@@';</script>"
    );
    let files = folder(&[("page.html", &format!("{page}{probe}"))]);
    let mut command = Command::new(chromium()?);
    command.args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--dump-dom"]);
    command.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]);
    command.arg(format!("--blink-settings=preferredColorScheme={}", u8::from(!dark)));
    command.arg(format!("--user-data-dir={}", files.path().join("profile").display()));
    command.args(is_root().then_some("--no-sandbox"));
    let output = command.arg(files.path().join("page.html")).output().unwrap();
    let dom = String::from_utf8_lossy(&output.stdout);
    let result = dom.split("@@").nth(1).unwrap_or_else(|| panic!("{output:?}"));
    let result = result.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    Some(serde_json::from_str(&result).unwrap_or_else(|_| panic!("the script failed in {dom}")))
}

#[test]
fn a_proof_folds_and_its_steps_link_to_their_declarations() {
    let script = "
        const open = shown('.goal');
        one('summary').focus();
        const focusable = document.activeElement === one('summary');
        one('summary').click();
        const folded = shown('.goal');
        one('#unfold').click();
        const target = (link) => one(link.getAttribute('href'));
        return { open, focusable, folded, unfolded: shown('.goal').length,
            dangling: all('a').filter((link) => !target(link)).length,
            cited: target(one('summary a')).querySelector('.line').textContent,
            page: getComputedStyle(document.body).backgroundColor };";
    let page = page("prove 'Eq ([Int] </> [Int])' --format html");
    let Some(found) = inspect(&page, script, false) else { return };
    let expected = json!({
        "open": ["Eq ([Int] </> [Int])", "Eq [Int]", "Eq Int", "Eq [Int]"],
        "focusable": true,
        "folded": ["Eq ([Int] </> [Int])"],
        "unfolded": 4,
        "dangling": 0,
        "cited": "3instance (Eq a, Eq b) => Eq (a </> b) where",
        "page": "rgb(255, 255, 255)",
    });
    assert_eq!(found, expected);
}

#[test]
fn a_failure_shows_its_leaf_first_and_switches_to_top_down() {
    let script = "
        const first = shown('summary code')[0];
        one('#top-down').click();
        return [first, shown('summary code')[0], shown('.failures').length,
            getComputedStyle(document.body).backgroundColor];";
    let page = page("prove 'Show [Maybe (Int -> Int)]' --format html");
    let Some(found) = inspect(&page, script, true) else { return };
    assert_eq!(
        found,
        json!(["Show (Int -> Int)", "Show [Maybe (Int -> Int)]", 0, "rgb(20, 24, 29)"])
    );
}

#[test]
fn a_users_text_stays_text_and_nothing_is_fetched() {
    let script = "return { title: document.title, scripts: all('script').length,
        foreign: all('img, b, link, [src], a:not([href^=\"#\"])').length,
        quoted: [one('#line-5').textContent.includes('<b>bold<'),
            all('.declaration').some((it) => it.textContent.includes('<img src=x>'))] };";
    let Some(found) = inspect(&page("explain M.hs '</>' --format html"), script, false) else {
        return;
    };
    // One script is the page's, and the other is this test's.
    let expected = json!({"title": "(</>) does not check", "scripts": 2, "foreign": 0, "quoted": [true, true]});
    assert_eq!(found, expected);
}

#[test]
fn an_explanation_marks_each_use_and_shows_each_proof_once() {
    let source = "shown n = show [n > 'a'] ++ show [[True]] ++ show [False] ++ show not";
    let page = entail(folder(&[("M.hs", source)]), "explain M.hs shown --format html", "").stdout;
    let script = "
        const target = (link) => one(link.getAttribute('href'));
        return { marked: shown('mark'), failing: shown('mark.fails'),
            first: target(one('mark').parentElement).textContent,
            proofs: shown('.tree a code').filter((it) => it === 'instance Show Bool').length,
            dangling: all('a').filter((link) => !target(link)).length };";
    let Some(found) = inspect(&page, script, false) else { return };
    let expected = json!({
        "marked": ["show", ">", "show", "show", "show"],
        "failing": ["show"],
        "first": "1:11 the use of show raised Show [Bool]",
        "proofs": 1,
        "dangling": 0,
    });
    assert_eq!(found, expected);
}

#[test]
fn a_rewrite_links_to_its_equation() {
    let source =
        "{-# LANGUAGE TypeFamilies #-}\ntype family Element c\ntype instance Element [a] = a";
    let page =
        entail(folder(&[("M.hs", source)]), "prove 'Eq (Element [Int])' -l M.hs --format html", "")
            .stdout;
    let script = "return [shown('.remark code').slice(0, 2),
        one(one('.remark a').getAttribute('href')).querySelector('.quiet').textContent.slice(0, 6)];";
    let Some(found) = inspect(&page, script, false) else { return };
    assert_eq!(found, json!([["Element [Int]", "Int"], "M.hs:3"]));
}

#[test]
fn a_long_goal_wraps_under_its_own_start() {
    let wide = ["Either (Maybe Integer) (Either Double Ordering)"; 5].join(", ");
    let script = "one('#unfold').click();
        const wrapped = all('.tree .goal').map((it) => [...it.getClientRects()]).filter((it) => it.length > 1);
        return [wrapped.length > 1, wrapped.every((lines) => lines.every((it) => it.left > lines[0].left - 4))];";
    let page = page(&format!("prove 'Eq [({wide})]' --format html"));
    let Some(found) = inspect(&page, script, false) else { return };
    assert_eq!(found, json!([true, true]));
}

#[test]
fn a_deep_proof_shows_every_step() {
    let query = format!("prove 'Eq {}Int{}' --format html", "[".repeat(300), "]".repeat(300));
    let script = "one('#unfold').click(); return shown('.rule').length;";
    let Some(found) = inspect(&page(&query), script, false) else { return };
    assert_eq!(found, 301);
}

#[test]
fn the_picture_is_well_formed_and_its_boxes_do_not_overlap() {
    let script = format!(
        "const svg = new DOMParser().parseFromString({}, 'image/svg+xml').documentElement;
        document.body.append(svg);
        const boxes = all('g rect').map((it) => it.getBBox());
        const meet = (a, b) => a !== b && a.x < b.x + b.width && b.x < a.x + a.width
            && a.y < b.y + b.height && b.y < a.y + a.height;
        return {{ errors: all('parsererror').length, own: one('.own + text').textContent,
            overlaps: boxes.some((a) => boxes.some((b) => meet(a, b))),
            fits: all('text').every((it, i) => it.getBBox().width < boxes[i].width) }};",
        json!(page("graph --format svg"))
    );
    let Some(found) = inspect("<meta charset=utf-8><body>", &script, false) else { return };
    assert_eq!(found, json!({"errors": 0, "own": "Größe'", "overlaps": false, "fits": true}));
}
