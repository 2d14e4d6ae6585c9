//! Types as Haskell text, with the user's own synonyms and variable names.

use super::{Binder, Has, KNOWN, Pred, Scheme, Shape, Type};
use crate::base::{Global, Symbol, grow};
use rustc_hash::{FxHashMap, FxHashSet};
use std::fmt;
use std::ops::Range;

/// A type with more leaves than this is shortened to about `SHORTENED` of them.
const LARGEST_IN_FULL: usize = 10_000;
const SHORTENED: usize = 60;
const LARGEST_IN_LIST: usize = 120;
const SHORTENED_IN_LIST: usize = 12;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Anywhere,
    LeftOfArrow,
    Argument,
}

/// Prints the types of one message, so that a variable has the same name in all of them.
#[derive(Default)]
pub struct Printer {
    names: FxHashMap<Type, String>,
    taken: FxHashSet<String>,
    invented: usize,
    /// For a name that is taken, the first suffix that may not be.
    suffixes: FxHashMap<Symbol, usize>,
    /// Names shared by two constructors, which are therefore printed with their module.
    clashing: FxHashSet<Symbol>,
    /// The names of the binders of the schemes being printed, outermost first.
    binders: Vec<Vec<String>>,
    budget: usize,
    out: String,
    mark: Option<Type>,
    marked: Option<Range<usize>>,
}

impl Printer {
    /// A printer that keeps the names in `types` for their owners.
    pub fn new(types: impl IntoIterator<Item = Type>) -> Printer {
        let mut printer = Printer::default();
        let mut constructors: FxHashMap<Symbol, Global> = FxHashMap::default();
        for part in types.into_iter().flat_map(|ty| ty.parts(|_| true).take(LARGEST_IN_FULL)) {
            match part.shape() {
                Shape::Rigid(rigid) => drop(printer.variable(part, Some(rigid.name))),
                Shape::Con(name) if *constructors.entry(name.name).or_insert(name) != name => {
                    printer.clashing.insert(name.name);
                }
                _ => {}
            }
        }
        printer
    }

    /// Prints `variable` as `name` from now on.
    pub fn name(&mut self, variable: Type, name: &str) {
        self.taken.insert(name.to_owned());
        self.names.insert(variable, name.to_owned());
    }

    /// A type, a predicate or a scheme. An outermost `forall` is left implicit.
    pub fn show(&mut self, ty: Type) -> String {
        self.start(ty);
        match ty.shape() {
            Shape::Forall(scheme) => self.scheme(scheme, false),
            _ => self.write(ty, Place::Anywhere),
        }
        self.finish()
    }

    /// As [`Printer::show`], but an outermost `forall` is written.
    pub fn show_explicit(&mut self, ty: Type) -> String {
        self.show_marking(ty, ty).0
    }

    /// As [`Printer::show_explicit`], with the bytes that the first `part` takes in the text.
    pub fn show_marking(&mut self, ty: Type, part: Type) -> (String, Option<Range<usize>>) {
        self.start(ty);
        self.mark = Some(part);
        self.write(ty, Place::Anywhere);
        self.mark = None;
        (self.finish(), self.marked.take())
    }

    /// As [`Printer::show_explicit`], shortened to suit a list of many types.
    pub fn show_briefly(&mut self, ty: Type) -> String {
        let fits = written_size(ty, LARGEST_IN_LIST) <= LARGEST_IN_LIST;
        self.budget = if fits { usize::MAX } else { SHORTENED_IN_LIST };
        self.write(ty, Place::Anywhere);
        self.finish()
    }

    /// `()`, `Eq a` or `(Eq a, Show b)`.
    pub fn show_context(&mut self, context: &[Pred]) -> String {
        let shown: Vec<String> = context.iter().map(|pred| self.show_explicit(pred.0)).collect();
        match context {
            [only] if only.quantified().is_none() => shown.concat(),
            _ => format!("({})", shown.join(", ")),
        }
    }

    fn start(&mut self, ty: Type) {
        let fits = written_size(ty, LARGEST_IN_FULL) <= LARGEST_IN_FULL;
        self.budget = if fits { usize::MAX } else { SHORTENED };
    }

    fn finish(&mut self) -> String {
        if self.budget == 0 {
            self.out.push_str(" {- shortened -}");
        }
        std::mem::take(&mut self.out)
    }

    fn unused_name(&mut self, hint: Option<Symbol>) -> String {
        let mut attempt = hint.and_then(|hint| self.suffixes.get(&hint)).copied().unwrap_or(0);
        loop {
            let name = match hint {
                Some(hint) if attempt == 0 => hint.to_string(),
                Some(hint) => format!("{hint}{attempt}"),
                None => {
                    let (round, letter) = (self.invented / 26, (self.invented % 26) as u8);
                    self.invented += 1;
                    let letter = char::from(b'a' + letter);
                    if round == 0 { letter.to_string() } else { format!("{letter}{round}") }
                }
            };
            if self.taken.insert(name.clone()) {
                return name;
            }
            attempt += 1;
            self.suffixes.extend(hint.map(|hint| (hint, attempt)));
        }
    }

    fn variable(&mut self, variable: Type, hint: Option<Symbol>) -> String {
        self.names.get(&variable).cloned().unwrap_or_else(|| {
            let name = self.unused_name(hint.or_else(|| conventional_name(variable, &[])));
            self.names.insert(variable, name.clone());
            name
        })
    }

    /// Names the binders of a scheme. The user's names come first, so that they are kept.
    pub fn bind(&mut self, scheme: Scheme) -> Vec<String> {
        let own = |binder: &Binder| binder.name.map(|name| self.unused_name(Some(name)));
        let named: Vec<Option<String>> = scheme.binders().iter().map(own).collect();
        let invent = |(index, (name, binder)): (usize, (Option<String>, &Binder))| {
            let hint = || conventional_name(Type::bound(index, binder.kind), scheme.context());
            name.unwrap_or_else(|| self.unused_name(hint()))
        };
        named.into_iter().zip(scheme.binders()).enumerate().map(invent).collect()
    }

    /// Where the `forall` is left implicit, schemes directly inside this one join it.
    fn scheme(&mut self, scheme: Scheme, explicit: bool) {
        let (invented, outer) = (self.invented, self.binders.len());
        let inner = |scheme: &Scheme| match scheme.body().shape() {
            Shape::Forall(inner) if !explicit => Some(inner),
            _ => None,
        };
        let schemes: Vec<Scheme> = std::iter::successors(Some(scheme), inner).collect();
        let count: usize = schemes.iter().map(|scheme| scheme.context().len()).sum();
        let (open, close, place) = match count {
            0 => ("", "", Place::Anywhere),
            1 => ("", " => ", Place::LeftOfArrow),
            _ => ("(", ") => ", Place::Anywhere),
        };
        let (mut separator, mut body) = (open, scheme.body());
        for scheme in schemes {
            let names = self.bind(scheme);
            if explicit && !names.is_empty() {
                self.out.push_str(&format!("forall {}. ", names.join(" ")));
            }
            self.binders.push(names);
            for pred in scheme.context() {
                self.out.push_str(std::mem::replace(&mut separator, ", "));
                self.write(pred.0, place);
            }
            body = scheme.body();
        }
        self.out.push_str(close);
        self.write(body, Place::Anywhere);
        for name in self.binders.drain(outer..).flatten() {
            self.taken.remove(&name);
        }
        self.invented = invented;
        self.suffixes.clear();
    }

    fn bracketed(&mut self, open: &str, items: impl Iterator<Item = Type>, close: &str) {
        self.out.push_str(open);
        for (position, item) in items.enumerate() {
            self.out.push_str(if position == 0 { "" } else { ", " });
            let is_last_shown = self.budget == 0;
            self.write(item, Place::Anywhere);
            if is_last_shown {
                break;
            }
        }
        self.out.push_str(close);
    }

    fn parenthesised(&mut self, needed: bool, inside: impl FnOnce(&mut Self)) {
        self.out.push_str(if needed { "(" } else { "" });
        inside(self);
        self.out.push_str(if needed { ")" } else { "" });
    }

    fn write(&mut self, ty: Type, place: Place) {
        if self.budget == 0 {
            return self.out.push('…');
        }
        self.budget -= 1;
        let start = self.out.len();
        grow(|| self.application(ty, place));
        if self.mark == Some(ty) && self.marked.is_none() {
            self.marked = Some(start..self.out.len());
        }
    }

    fn application(&mut self, ty: Type, place: Place) {
        if ty == super::PRIMITIVE.star {
            return self.out.push('*');
        }
        let (head, arguments) = written_spine(ty);
        let name = if let Shape::Con(name) = head.shape() { Some(name) } else { None };
        match (name, arguments.as_slice()) {
            (_, &[element]) if head == KNOWN.list => {
                self.bracketed("[", [element].into_iter(), "]")
            }
            (Some(name), components) if name.tuple_size() == Some(components.len()) => {
                self.bracketed("(", components.iter().copied(), ")");
            }
            (Some(name), &[left, right]) if name.name.is_operator() => {
                let is_arrow = head == KNOWN.arrow;
                self.parenthesised(place > Place::Anywhere, |printer| {
                    printer.write(left, Place::LeftOfArrow);
                    printer.out.extend([" ", name.name.as_str(), " "]);
                    printer
                        .write(right, if is_arrow { Place::Anywhere } else { Place::LeftOfArrow });
                });
            }
            (_, []) => self.atom(head, place),
            _ => self.parenthesised(place == Place::Argument, |printer| {
                printer.atom(head, Place::Argument);
                for argument in &arguments {
                    printer.out.push(' ');
                    printer.write(*argument, Place::Argument);
                }
            }),
        }
    }

    fn atom(&mut self, ty: Type, place: Place) {
        let text = match ty.shape() {
            Shape::Forall(scheme) => {
                let needed = place > Place::Anywhere;
                return self.parenthesised(needed, |printer| printer.scheme(scheme, true));
            }
            Shape::Con(name) if self.clashing.contains(&name.name) => {
                format!("{}.{name}", name.module.name().trim_end_matches(".Core"))
            }
            Shape::Con(name) => name.name.prefix_form(),
            Shape::Rigid(rigid) => self.variable(ty, Some(rigid.name)),
            Shape::Bound { depth, index } => {
                let binders = self.binders.iter().rev().nth(depth as usize);
                let name = binders.and_then(|names| names.get(index as usize)).cloned();
                name.unwrap_or_else(|| self.variable(ty, None))
            }
            Shape::Error => "_".to_owned(),
            Shape::Fresh { origin, index } => {
                let binder = origin.as_scheme().and_then(|it| it.binders().get(index as usize));
                self.variable(ty, binder.and_then(|binder| binder.name))
            }
            _ => self.variable(ty, None),
        };
        self.out.push_str(&text);
    }
}

/// What Haskell programmers call a variable of a higher kind.
fn conventional_name(variable: Type, context: &[Pred]) -> Option<Symbol> {
    variable.kind().as_arrow()?;
    let about = context.iter().filter(|pred| pred.arguments().last() == Some(&variable));
    let mut letters = about.filter_map(|pred| match pred.class()?.name.as_str() {
        "Foldable" | "Traversable" => Some("t"),
        class => class.starts_with("Monad").then_some("m"),
    });
    Some(Symbol::new(letters.next().unwrap_or("f")))
}

/// The head and arguments as they were written, synonyms included.
fn written_spine(ty: Type) -> (Type, Vec<Type>) {
    let (mut head, mut arguments) = (ty, Vec::new());
    loop {
        head = match head.shape() {
            Shape::Alias { written, .. } => written,
            Shape::Family(call) => call,
            Shape::App(function, argument) => {
                arguments.extend((!head.is_invisible_application()).then_some(argument));
                function
            }
            _ => break,
        };
    }
    arguments.reverse();
    (head, arguments)
}

/// The number of leaves that printing would write, counted no further than past `limit`.
fn written_size(ty: Type, limit: usize) -> usize {
    let (mut pending, mut size) = (vec![ty], 0usize);
    while let Some(part) = pending.pop().filter(|_| size <= limit) {
        match part.shape() {
            _ if !part.has(Has::ALIAS) => size = size.saturating_add(part.size() as usize),
            Shape::Alias { written, .. } => pending.push(written),
            _ => part.push_children(&mut pending),
        }
    }
    size
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rigid = self.has(Has::RIGID).then_some(*self);
        formatter.write_str(&Printer::new(rigid).show(*self))
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
