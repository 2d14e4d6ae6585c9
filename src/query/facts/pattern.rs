//! What a query says of one column, and whether an entry fits it.

use super::value::{self, plain};
use crate::base::grow;
use crate::classes::Entry;
use crate::types::{Has, Printer, Shape, Type};
use rustc_hash::FxHashSet;

/// From this size on, a part of a pattern may be shared, and so is matched only once.
const LARGE: u32 = 64;

/// How to read a value that is written for a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// A type or a class.
    Type,
    /// A predicate, a context or an instance.
    Pred,
    /// A predicate or an instance, or else the name of a rule.
    Reason,
    Text,
}

impl Sort {
    /// For a column of this Rust type.
    pub fn of(column: &str) -> Sort {
        let words = || column.split(|it: char| !it.is_alphanumeric());
        let is_any = |names: &[&str]| words().any(|word| names.contains(&word));
        if is_any(&["Type", "Types", "ClassId", "Data"]) {
            Sort::Type
        } else if is_any(&["Pred", "Preds", "Inst", "Derive"]) {
            Sort::Pred
        } else if is_any(&["Reason", "Cause", "Partner", "Warrant"]) {
            Sort::Reason
        } else {
            Sort::Text
        }
    }
}

pub enum Pattern {
    /// `_`
    Any,
    /// `?x`, by its number in the join.
    Unknown(usize),
    /// The text, and what it means in Haskell if it means anything.
    Written(String, Option<Term>),
}

/// `context => parts`, without synonyms. Its metas match anything, and its rigid variables match
/// variables, one to one.
pub struct Term {
    /// An instance may have any context if none is written.
    pub context: Option<Vec<Type>>,
    /// One type, or the predicates of a context.
    pub parts: Vec<Type>,
    /// The metas that are not a `_`, with their numbers in the join.
    pub unknowns: Vec<(Type, usize)>,
}

/// The values that one row gives to unknowns.
pub type Found = Vec<(usize, Entry)>;

impl Pattern {
    pub fn unknowns(&self) -> Vec<usize> {
        match self {
            Pattern::Unknown(unknown) => vec![*unknown],
            Pattern::Written(_, Some(term)) => term.unknowns.iter().map(|it| it.1).collect(),
            _ => Vec::new(),
        }
    }

    pub fn matches(&self, entry: &Entry, found: &mut Found) -> bool {
        match (self, entry) {
            (Pattern::Any, _) => true,
            (Pattern::Unknown(unknown), _) => bind(*unknown, entry.clone(), found),
            // A place is also matched by its file, or by its file and line.
            (Pattern::Written(text, _), Entry::Text(own)) => {
                own.strip_prefix(text).is_some_and(|rest| rest.is_empty() || rest.starts_with(':'))
            }
            (Pattern::Written(text, None), _) => {
                *text == value::text(entry, &mut Printer::default())
            }
            (Pattern::Written(_, Some(term)), Entry::Name(name)) => {
                matches!(term.parts[..], [only] if plain(&Entry::Type(only)) == Entry::Name(*name))
            }
            (Pattern::Written(..), Entry::Labelled(_, entry)) => self.matches(entry, found),
            (Pattern::Written(_, Some(term)), _) => term.matches(entry, found),
        }
    }
}

fn bind(unknown: usize, entry: Entry, found: &mut Found) -> bool {
    if let Some((_, earlier)) = found.iter().find(|(its, _)| *its == unknown) {
        return plain(earlier) == plain(&entry);
    }
    found.push((unknown, entry));
    true
}

impl Term {
    fn matches(&self, entry: &Entry, found: &mut Found) -> bool {
        let start = Attempt {
            term: self,
            found: found.clone(),
            renaming: Vec::new(),
            seen: FxHashSet::default(),
        };
        start.entry(entry).map(|attempt| *found = attempt.found).is_some()
    }
}

/// A match so far. Each step gives the match that goes on from it, if there is one.
#[derive(Clone)]
struct Attempt<'a> {
    term: &'a Term,
    found: Found,
    renaming: Vec<(Type, Type)>,
    seen: FxHashSet<(Type, Type)>,
}

impl Attempt<'_> {
    fn entry(self, entry: &Entry) -> Option<Self> {
        let Term { context, parts, .. } = self.term;
        match (entry, &parts[..]) {
            (Entry::Instance(instance), _) => {
                self.implication(instance.context().map(|it| it.0).collect(), instance.head().0)
            }
            (Entry::Type(ty), _) => match ty.as_scheme() {
                Some(scheme) if !parts.iter().any(|part| part.has(Has::FORALL)) => {
                    let needs = scheme.context().iter().map(|it| it.0.expand()).collect();
                    self.implication(needs, scheme.body().expand())
                }
                _ => self.implication(Vec::new(), ty.expand()),
            },
            _ if context.is_some() => None,
            (Entry::Context(preds), _) => {
                self.context(parts, preds.iter().map(|it| it.0.expand()).collect())
            }
            (Entry::List(entries), _) if entries.len() == 1 => self.entry(&entries[0]),
            // Several types are written as a tuple.
            (Entry::List(entries), [tuple]) => {
                let patterns = tuple.arguments();
                let start = (patterns.len() == entries.len()).then_some(self)?;
                patterns.into_iter().zip(entries).try_fold(start, |attempt, pair| match pair {
                    (pattern, Entry::Type(ty)) => attempt.one(pattern, ty.expand()),
                    _ => None,
                })
            }
            _ => None,
        }
    }

    fn implication(self, needs: Vec<Type>, head: Type) -> Option<Self> {
        let Term { context, parts, .. } = self.term;
        let attempt = self.one(*parts.first().filter(|_| parts.len() == 1)?, head)?;
        match context {
            Some(context) => attempt.context(context, needs),
            None => Some(attempt),
        }
    }

    /// A lone unknown stands for the whole context.
    fn context(mut self, patterns: &[Type], preds: Vec<Type>) -> Option<Self> {
        if let [only] = patterns
            && only.is_one_of(Has::META)
        {
            return self.bind(*only, value::context(&preds)).then_some(self);
        }
        // What matches anything comes last, so that it is not tried in every order.
        let mut patterns = patterns.to_vec();
        patterns.sort_by_key(|it| (it.head().is_one_of(Has::META), it.is_one_of(Has::META)));
        (patterns.len() == preds.len()).then(|| self.in_any_order(&patterns, &preds))?
    }

    fn in_any_order(self, patterns: &[Type], preds: &[Type]) -> Option<Self> {
        let Some((first, rest)) = patterns.split_first() else { return Some(self) };
        (0..preds.len()).find_map(|at| {
            let attempt = self.clone().one(*first, preds[at])?;
            grow(|| attempt.in_any_order(rest, &[&preds[..at], &preds[at + 1..]].concat()))
        })
    }

    fn one(mut self, pattern: Type, ty: Type) -> Option<Self> {
        self.fits(pattern, ty).then_some(self)
    }

    fn bind(&mut self, meta: Type, entry: Entry) -> bool {
        let unknown = self.term.unknowns.iter().find(|(its, _)| *its == meta);
        unknown.is_none_or(|(_, unknown)| bind(*unknown, entry, &mut self.found))
    }

    /// Kinds play no part, as nobody writes them.
    fn fits(&mut self, pattern: Type, ty: Type) -> bool {
        if pattern.size() >= LARGE && !self.seen.insert((pattern, ty)) {
            return true;
        }
        match (as_written(pattern), as_written(ty)) {
            (Shape::Meta(_), _) => self.bind(pattern, Entry::Type(ty)),
            (Shape::Rigid(_), _) if ty.is_variable() => {
                let earlier =
                    self.renaming.iter().find(|it| it.0 == pattern || it.1 == ty).copied();
                self.renaming.extend(earlier.is_none().then_some((pattern, ty)));
                earlier.is_none_or(|earlier| earlier == (pattern, ty))
            }
            (Shape::App(f, x), Shape::App(g, y)) => grow(|| self.fits(f, g) && self.fits(x, y)),
            (Shape::Family(call), Shape::Family(other)) => grow(|| self.fits(call, other)),
            (Shape::Forall(one), Shape::Forall(other)) => {
                one.context().len() == other.context().len()
                    && one.parts().zip(other.parts()).all(|(it, its)| grow(|| self.fits(it, its)))
            }
            (one, other) => one == other,
        }
    }
}

/// The shape, without the kind arguments on top.
fn as_written(mut ty: Type) -> Shape {
    while let (Shape::App(function, _), true) = (ty.shape(), ty.is_invisible_application()) {
        ty = function;
    }
    ty.shape()
}
