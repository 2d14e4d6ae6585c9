//! Export lists. GHC prints `name`, `Parent{member member}`, or `Parent|{member}` if the parent
//! is not exported, and does not say which namespace a name is in.

use crate::library::text::{ONLY_MEMBERS, is_constructor, is_operator, split_qualifier};
use rustc_hash::FxHashSet;

/// What is syntax to the checker.
const SYNTAX: [&str; 3] = ["~", "->", "[]"];
const NEVER_QUALIFIED: [&str; 2] = ["TYPE", "FUN"];

fn split(export: &str) -> (&str, Vec<&str>) {
    match export.split_once('{') {
        Some((item, members)) => (item, members.trim_end_matches('}').split(' ').collect()),
        None => (export, Vec::new()),
    }
}

/// The names with no qualifier, which include all those that the module declares.
pub fn own_names<'a>(exports: &[&'a str]) -> FxHashSet<&'a str> {
    let names = exports
        .iter()
        .map(|it| split(it))
        .flat_map(|(item, members)| [item].into_iter().chain(members));
    names.collect()
}

/// One line for each export. `declared` has the members and the patterns of the module itself.
pub fn lines(module: &str, exports: &[&str], declared: &FxHashSet<&str>) -> Vec<String> {
    let parents: FxHashSet<&str> =
        exports.iter().filter_map(|it| Some(it.split_once('{')?.0)).collect();
    let (mut seen, mut lines) = (FxHashSet::default(), Vec::new());
    for (item, members) in exports.iter().map(|export| split(with_wired_homes(export))) {
        let hidden = item
            .strip_suffix('|')
            .filter(|it| !members.is_empty() && !it.ends_with('.') && !it.is_empty());
        let item = hidden.unwrap_or(item);
        let (home, name) = match split_qualifier(item) {
            (None, name) if NEVER_QUALIFIED.contains(&name) && !declared.contains(name) => {
                (Some("GHC.Prim"), name)
            }
            other => other,
        };
        let is_repeated = members.is_empty() && (!seen.insert(item) || parents.contains(item));
        let mark = match is_repeated {
            _ if hidden.is_some() => ONLY_MEMBERS,
            true if is_constructor(name) => "pattern ",
            true if is_operator(name) => "type ",
            _ => "",
        };
        if name.starts_with('(')
            || (SYNTAX.contains(&name) && home.unwrap_or(module) == "GHC.Types")
        {
            continue;
        }
        let members = member_list(module, home.unwrap_or(module), &members, declared);
        lines.push(format!("  {mark}{}{members},", written(home, name)));
    }
    lines
}

/// GHC 9.6 prints these with no qualifier, and `List` as syntax.
fn with_wired_homes(export: &str) -> &str {
    match export {
        "[]" => "GHC.Types.List",
        "Solo{GHC.Tuple.Solo MkSolo}" | "Solo{Solo MkSolo}" => {
            "GHC.Tuple.Prim.Solo{GHC.Tuple.Solo GHC.Tuple.Prim.MkSolo}"
        }
        _ => export,
    }
}

/// A field is printed with no qualifier. It is where its constructors are.
fn member_list(module: &str, home: &str, members: &[&str], declared: &FxHashSet<&str>) -> String {
    let homes: Vec<&str> = members.iter().filter_map(|it| split_qualifier(it).0).collect();
    let of_fields = homes.first().filter(|_| !homes.contains(&home)).copied().unwrap_or(home);
    let member = |member: &&str| {
        let (qualifier, name) = split_qualifier(member);
        let is_own = is_constructor(name) || declared.contains(name);
        let own_home =
            qualifier.unwrap_or(if is_own || home == module { module } else { of_fields });
        let is_beside_parent = own_home == home;
        written((!is_beside_parent).then_some(own_home), name)
    };
    let members: Vec<String> = members
        .iter()
        .filter(|it| !matches!(split_qualifier(it).1, ":") && !it.ends_with("[]"))
        .map(member)
        .collect();
    if members.is_empty() { String::new() } else { format!(" ({})", members.join(", ")) }
}

fn written(module: Option<&str>, name: &str) -> String {
    let qualified = module.map_or(name.to_owned(), |module| format!("{module}.{name}"));
    if is_operator(name) { format!("({qualified})") } else { qualified }
}
