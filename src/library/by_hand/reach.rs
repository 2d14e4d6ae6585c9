//! Which shipped declarations can matter to a program.
//!
//! Names are compared by spelling alone, so a name is reached in every module that declares it or
//! in none. That is what lets import and export lists be trimmed without being resolved.

use super::outline::{Entry, Outline, Subject, is_type_name, large_tuples, tokens};
use crate::base::{Few, Symbol};
use crate::syntax::ast::{Export, Item, Module};
use rustc_hash::{FxHashMap, FxHashSet};

/// What literals, conditions, records, `main` and defaulting need, whatever a program names.
const NEEDED_BY_SYNTAX: &[&str] =
    &["Bool", "Char", "String", "Int", "Integer", "Double", "IO", "Eq", "Num", "Rec"];

pub(super) struct Reached {
    names: FxHashSet<&'static str>,
}

impl Reached {
    pub fn starting_from<'a>(
        mentions: &FxHashSet<Symbol>,
        outlines: impl Iterator<Item = &'a Outline> + Clone,
    ) -> Reached {
        let mut waiting: FxHashMap<&str, Few<&Entry>> = FxHashMap::default();
        waiting
            .reserve(outlines.clone().map(|outline| outline.entries.len()).sum::<usize>() * 3 / 2);
        for entry in outlines.flat_map(|outline| &outline.entries) {
            let mut wait_for = |name| waiting.entry(name).or_default().push(entry);
            match &entry.subject {
                Subject::Names(names) => names.iter().copied().for_each(wait_for),
                Subject::Instance { class, .. } => wait_for(class),
                Subject::Fixity(_) => {}
            }
        }
        let mut pending: Vec<&str> =
            mentions.iter().map(|name| tuple_commas(name.as_str())).collect();
        pending.extend(NEEDED_BY_SYNTAX);

        let mut names = FxHashSet::default();
        while let Some(name) = pending.pop() {
            names.insert(name);
            for entry in waiting.remove(name).unwrap_or_default() {
                match &entry.subject {
                    Subject::Instance { head: Some(head), .. } if !names.contains(head) => {
                        waiting.entry(head).or_default().push(entry);
                        continue;
                    }
                    // The other names of this declaration need not bring it here again.
                    Subject::Names(declared) if declared.first() != Some(&name) => {
                        pending.extend(declared.first());
                        continue;
                    }
                    Subject::Names(declared) => {
                        pending.extend(declared);
                        pending.extend(large_tuples(entry.text));
                    }
                    _ => {}
                }
                pending.extend(tokens(entry.text).map(without_bang).filter(|it| is_type_name(it)));
            }
        }
        Reached { names }
    }

    pub fn includes(&self, entry: &Entry) -> bool {
        match &entry.subject {
            Subject::Names(names) | Subject::Fixity(names) => {
                names.iter().any(|name| self.names.contains(name))
            }
            Subject::Instance { class, head } => {
                self.names.contains(class) && head.is_none_or(|head| self.names.contains(head))
            }
        }
    }

    /// Removes what was not reached from the module's imports, exports and fixity declarations.
    pub fn trim(&self, module: &mut Module) {
        if let Some(exports) = &mut module.exports {
            exports.retain(|export| match export {
                Export::Item(item) => self.keeps(item),
                Export::Module(_) => true,
            });
        }
        for items in module.imports.iter_mut().flat_map(|import| &mut import.items) {
            items.retain(|item| self.keeps(item));
        }
        for decl in &mut module.values.fixities {
            decl.operators.retain(|name| self.names.contains(name.text.as_str()));
        }
    }

    fn keeps(&self, item: &Item) -> bool {
        let (Item::Value(name) | Item::Type(name, _)) = item;
        self.names.contains(name.text.as_str())
    }
}

/// `(,,,)` as the outline names it; any other name unchanged.
fn tuple_commas(name: &str) -> &str {
    name.trim_start_matches('(').trim_end_matches(')')
}

fn without_bang(token: &str) -> &str {
    token.trim_start_matches('!')
}
