//! Types as Haskell text, with the user's own synonyms and variable names. Kind arguments
//! are hidden, unless `{:#}` asks for them or two types of a message differ only there.

mod names;
mod notation;

use super::{Binder, Has, KNOWN, PRIMITIVE, Pred, Scheme, Shape, Type};
use crate::base::{Global, Symbol, grow};
use crate::syntax::ast::Passed;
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
#[derive(Clone, Default)]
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
    /// Whether kind arguments and the kinds of binders are written.
    pub explicit_kinds: bool,
    /// Whether the types are kinds, whose variables are called `k`.
    pub of_kinds: bool,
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
        let (types, mut hides_kinds) = (Vec::from_iter(types), false);
        for part in types.iter().flat_map(|ty| ty.parts(|_| true).take(LARGEST_IN_FULL)) {
            hides_kinds |= part.is_invisible_application();
            match part.shape() {
                Shape::Rigid(rigid) => drop(printer.variable(part, Some(rigid.name))),
                Shape::Con(name) if *constructors.entry(name.name).or_insert(name) != name => {
                    printer.clashing.insert(name.name);
                }
                _ => {}
            }
        }
        printer.explicit_kinds = hides_kinds && printer.clone().confuses(&types);
        printer
    }

    /// Whether two of the first few types look the same, and would not with their kinds.
    fn confuses(mut self, types: &[Type]) -> bool {
        let mut texts = FxHashMap::default();
        types.iter().take(8).any(|ty| {
            let [plain, explicit] = [false, true].map(|explicit_kinds| {
                self.explicit_kinds = explicit_kinds;
                self.show(*ty)
            });
            *texts.entry(plain).or_insert_with(|| explicit.clone()) != explicit
        })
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
            Shape::Forall(scheme) if !is_visible(scheme) => {
                self.scheme(scheme, self.explicit_kinds)
            }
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

    /// Where the `forall` is left implicit, schemes directly inside this one join it.
    fn scheme(&mut self, scheme: Scheme, explicit: bool) {
        let (invented, outer) = (self.invented, self.binders.len());
        let inner = |scheme: &Scheme| match scheme.body().shape() {
            Shape::Forall(inner) if !explicit && !is_visible(inner) => Some(inner),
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
            self.binders.push(names.clone());
            if explicit {
                self.quantifier(scheme, names);
            }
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

    /// `forall a b. `, without the kind variables that were only inferred.
    fn quantifier(&mut self, scheme: Scheme, names: Vec<String>) {
        let is_hidden = |(binder, is_in_kind): (&Binder, bool)| {
            is_in_kind && binder.passed == Passed::Inferred && !self.explicit_kinds
        };
        let hidden: Vec<bool> =
            scheme.binders().iter().zip(names::kind_binders(scheme)).map(is_hidden).collect();
        let (hides_any, mut before) = (hidden.contains(&true), "forall ");
        for ((binder, name), _) in scheme.binders().iter().zip(names).zip(hidden).filter(|it| !it.1)
        {
            let kind = binder.kind.0;
            let shows_kind = if self.explicit_kinds {
                kind != PRIMITIVE.star
            } else {
                !hides_any && !is_simple(kind)
            };
            let (open, close) = match binder.passed {
                Passed::Inferred if self.explicit_kinds => ("{", "}"),
                _ if shows_kind => ("(", ")"),
                _ => ("", ""),
            };
            self.out.extend([std::mem::replace(&mut before, " "), open, &name]);
            if shows_kind {
                self.out.push_str(" :: ");
                self.write(kind, Place::Anywhere);
            }
            self.out.push_str(close);
        }
        if before == " " {
            self.out.push_str(if is_visible(scheme) { " -> " } else { ". " });
        }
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
        if self.notation(ty, place) {
            return;
        }
        let (head, applications) = written_spine(ty);
        let is_shown = |it: &&(Type, bool)| self.explicit_kinds || !it.1;
        let shown: Vec<(Type, bool)> = applications.iter().filter(is_shown).copied().collect();
        if shown.iter().any(|(_, is_invisible)| *is_invisible) {
            return self.prefix(head, &shown, place);
        }
        let arguments: Vec<Type> = shown.iter().map(|it| it.0).collect();
        let name = if let Shape::Con(name) = head.shape() { Some(name) } else { None };
        match (name, arguments.as_slice()) {
            (_, &[element]) if head == KNOWN.list => {
                self.bracketed("[", [element].into_iter(), "]")
            }
            (Some(name), components) if name.tuple_size() == Some(components.len()) => {
                self.bracketed("(", components.iter().copied(), ")");
            }
            (Some(name), &[left, right]) if name.demoted().unwrap_or(name).name.is_operator() => {
                let is_chain = head == KNOWN.arrow
                    || (head == KNOWN.promoted_cons && right.head() == KNOWN.promoted_cons);
                self.parenthesised(place > Place::Anywhere, |printer| {
                    printer.write(left, Place::LeftOfArrow);
                    printer.out.extend([" ", name.name.as_str(), " "]);
                    printer
                        .write(right, if is_chain { Place::Anywhere } else { Place::LeftOfArrow });
                });
            }
            (_, []) => self.atom(head, place),
            _ => self.prefix(head, &shown, place),
        }
    }

    /// A head before its arguments, each with whether it is an invisible one.
    fn prefix(&mut self, head: Type, arguments: &[(Type, bool)], place: Place) {
        self.parenthesised(place == Place::Argument, |printer| {
            printer.atom(head, Place::Argument);
            for (argument, is_invisible) in arguments {
                printer.out.push_str(if *is_invisible { " @" } else { " " });
                printer.write(*argument, Place::Argument);
            }
        });
    }

    fn atom(&mut self, ty: Type, place: Place) {
        let text = match ty.shape() {
            Shape::Forall(scheme) => {
                let needed = place > Place::Anywhere;
                return self.parenthesised(needed, |printer| printer.scheme(scheme, true));
            }
            Shape::Con(name) if self.clashing.contains(&name.name) => {
                let (tick, name) = name.demoted().map_or(("", name), |it| ("'", it));
                format!("{tick}{}.{name}", name.module.name().trim_end_matches(".Core"))
            }
            Shape::Con(name) => match name.demoted() {
                Some(name) => format!("'{}", name.name.prefix_form()),
                None => name.name.prefix_form(),
            },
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

/// Whether this is `forall k -> …`.
fn is_visible(scheme: Scheme) -> bool {
    scheme.binders().first().is_some_and(|binder| binder.passed == Passed::Required)
}

/// Whether a kind is made of `*`, `Constraint`, rows and arrows, so that inference finds it again.
fn is_simple(kind: Type) -> bool {
    let (mut pending, mut steps) = (vec![kind], 0..SHORTENED);
    while let Some(part) = pending.pop().filter(|_| steps.next().is_some()) {
        match part.as_function() {
            Some((argument, result)) => pending.extend([argument, result]),
            None if [PRIMITIVE.star, PRIMITIVE.constraint, super::Kind::row().0]
                .contains(&part) => {}
            None => return part.has(Has::ERROR | Has::META),
        }
    }
    true
}

/// The head and arguments as they were written, synonyms included. Each argument comes with
/// whether it is an invisible one.
fn written_spine(ty: Type) -> (Type, Vec<(Type, bool)>) {
    let (mut head, mut arguments) = (ty, Vec::new());
    loop {
        head = match head.shape() {
            Shape::Alias { written, .. } => written,
            Shape::Family(call) => call,
            Shape::App(function, argument) => {
                arguments.push((argument, head.is_invisible_application()));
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
        let mut printer = Printer { explicit_kinds: formatter.alternate(), ..Printer::new(rigid) };
        formatter.write_str(&printer.show(*self))
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self}")
    }
}
