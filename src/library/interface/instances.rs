//! Instances of classes and families.
//!
//! GHC lists each by the constructors of its arguments, and gives it in full as the type of a
//! dictionary or as an axiom.

use super::grammar::{leading_type, whole_type};
use super::tree::{Bracket, Type};
use super::{Converter, Entry, unqualified};
use crate::library::text::ORPHAN;
use rustc_hash::{FxHashMap, FxHashSet};

/// `[overlapping] [orphan] C [Int, .] = $fCInta`
struct Listed<'a> {
    pragma: Option<&'static str>,
    is_orphan: bool,
    class: &'a str,
    /// The outermost constructor of each argument, through synonyms, or `_`.
    constructors: Vec<&'a str>,
    evidence: &'a str,
}

impl<'a> Listed<'a> {
    fn read(line: &'a str) -> Option<Listed<'a>> {
        let (mut rest, evidence) = line.rsplit_once(" = ")?;
        let (mut pragma, mut is_orphan) = (None, false);
        while let Some((mark, after)) = rest.strip_prefix('[').and_then(|it| it.split_once("] ")) {
            match mark {
                "overlapping" => pragma = Some("OVERLAPPING"),
                "overlappable" => pragma = Some("OVERLAPPABLE"),
                "overlap ok" => pragma = Some("OVERLAPS"),
                "incoherent" => pragma = Some("INCOHERENT"),
                _ => is_orphan |= mark == "orphan",
            }
            rest = after;
        }
        let (class, arguments) = rest.split_once(' ').unwrap_or((rest, ""));
        let arguments = arguments.strip_prefix('[').and_then(|it| it.strip_suffix(']'));
        let arguments = arguments.unwrap_or_default();
        let separator =
            if arguments.contains("], [") && !evidence.starts_with('$') { "], [" } else { ", " };
        let constructors =
            arguments.split(separator).filter(|it| !it.is_empty()).map(key).collect();
        Some(Listed { pragma, is_orphan, class: unqualified(class), constructors, evidence })
    }
}

/// A constructor that every program has, or that is not reached by its name, is no key.
fn key(constructor: &str) -> &str {
    const EVERYWHERE: [&str; 13] = [
        ".",
        "[]",
        "()",
        "(,)",
        "(,,)",
        ":",
        "->",
        "FUN",
        "TYPE",
        "CONSTRAINT",
        "List",
        "~",
        "Unit",
    ];
    let name = unqualified(constructor.trim_start_matches('\''));
    if EVERYWHERE.contains(&name) || name.starts_with("(#") || name.starts_with("(%") {
        "_"
    } else {
        name
    }
}

/// A promoted constructor is no key either, and a synonym may stand for one.
fn confirmed<'k>(argument: &Type, key: &'k str) -> &'k str {
    let is_written = argument.head_name().is_some_and(|it| it.text == key && !it.is_promoted);
    if is_written || matches!(argument, Type::Bracketed(Bracket::Tuple, _)) { key } else { "_" }
}

impl<'a> Converter<'a> {
    pub(super) fn instances(&self, unread: &mut Vec<String>) -> Vec<Entry> {
        let mut evidence: FxHashMap<&str, &str> = FxHashMap::default();
        for line in self.dump.blocks.iter().filter_map(|block| block.first()) {
            evidence.extend(line.trim_start_matches("axiom ").split_once(" :: "));
        }
        let listed: Vec<Listed> =
            self.dump.instances.iter().filter_map(|it| Listed::read(it)).collect();
        // An instance that matches no goal of a program can still keep another from being chosen.
        let overlapping: FxHashSet<&str> =
            listed.iter().filter(|it| it.pragma.is_some()).map(|it| it.class).collect();
        let mut entries = Vec::new();
        for instance in &listed {
            let text = evidence.get(instance.evidence).copied().unwrap_or_default();
            if text.contains(" = R:") {
                continue;
            }
            let Some((head, code)) = self.instance(instance, text) else {
                unread.push(format!("an instance of {}", instance.class));
                continue;
            };
            let pairs =
                head.body().visible_arguments().rev().zip(instance.constructors.iter().rev());
            let mut keys: Vec<&str> =
                pairs.map(|(argument, key)| confirmed(argument, key)).collect();
            keys.reverse();
            keys.retain(|_| !overlapping.contains(instance.class));
            entries.push(entry(code, instance.is_orphan, instance.class, &keys));
        }
        for block in self.dump.blocks.iter().filter(|block| is_data_instance(block)) {
            match self.data_instance(block, &listed) {
                Some(entry) => entries.push(entry),
                None => unread.push("an instance of a data family".to_owned()),
            }
        }
        entries
    }

    fn instance(&self, instance: &Listed, text: &'a str) -> Option<(Type<'a>, String)> {
        if !instance.evidence.starts_with('$') {
            return self.equation(text).map(|(left, text)| (left, format!("type instance {text}")));
        }
        let ty = self.place.normal_head(whole_type(text)?);
        let pragma = instance.pragma.map(|it| format!("{{-# {it} #-}} ")).unwrap_or_default();
        let code = format!("instance {pragma}{}", self.place.show(&ty));
        Some((ty, code))
    }

    fn data_instance(&self, block: &[&'a str], listed: &[Listed]) -> Option<Entry> {
        let [first, body @ ..] = without_roles(block) else { return None };
        let (keyword, text) = first.split_once(" instance ")?;
        let (head, rest) = leading_type(text)?;
        let head = self.place.normal_head(head);
        let family = head.body().head_name()?.text;
        let siblings = || listed.iter().filter(|it| it.class == family);
        let key = |argument: &Type<'a>| {
            let name = argument.head_name().filter(|name| !name.is_promoted).map(|name| name.text);
            name.filter(|name| siblings().any(|it| it.constructors.contains(name))).unwrap_or("_")
        };
        let keys: Vec<&str> = head.body().visible_arguments().map(key).collect();
        let is_orphan = siblings().all(|it| it.is_orphan);
        let mut entry = entry(String::new(), is_orphan, family, &keys);
        let constructors = self.constructors(rest, body, &mut entry)?;
        entry.code = format!("{keyword} instance {}{constructors}", self.place.show(&head));
        Some(self.with_fixities(entry, 0))
    }
}

fn entry(code: String, is_orphan: bool, class: &str, constructors: &[&str]) -> Entry {
    let keys =
        is_orphan.then_some(ORPHAN).into_iter().chain([class]).chain(constructors.iter().copied());
    Entry { code, keys: keys.map(String::from).collect(), ..Entry::default() }
}

fn without_roles<'b, 'a>(block: &'b [&'a str]) -> &'b [&'a str] {
    &block[block.iter().take_while(|line| line.starts_with("type ")).count()..]
}

pub fn is_data_instance(block: &[&str]) -> bool {
    let starts =
        |line: &&str| line.starts_with("data instance ") || line.starts_with("newtype instance ");
    without_roles(block).first().is_some_and(starts)
}
