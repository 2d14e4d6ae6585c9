//! The declarations in which the slip behind an error may lie, and a quick check of just those.

use super::budget::{Budget, cost_of};
use super::parts::Part;
use super::trial::{Bench, applied};
use crate::base::{Span, Symbol};
use crate::program::{Fault, Module};
use crate::report::Edit;
use crate::syntax::ast::{Home, Name};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::OnceCell;
use std::ops::Range;

const MOST_SUSPECTS: usize = 12;
/// Of a declaration with more parts than this, only those nearest to the error are looked at.
const MOST_PARTS: usize = 2000;

/// A top-level declaration.
struct Piece<'a> {
    span: Span,
    /// The values that it defines, or gives a signature or a fixity.
    names: Vec<Symbol>,
    roots: Vec<Part<'a>>,
}

impl Piece<'_> {
    fn uses(&self) -> impl Iterator<Item = Symbol> {
        let names =
            Part::all_within(self.roots.iter().copied()).into_iter().filter_map(Part::used_name);
        let own = self.names.first().copied();
        names.filter_map(Name::global).map(|global| global.name).filter(move |it| Some(*it) != own)
    }
}

/// The top-level declarations of a module, in source order.
pub(super) struct Outline<'a> {
    module: &'a Module,
    pieces: Vec<Piece<'a>>,
    about: FxHashMap<Symbol, Vec<usize>>,
    signed: FxHashSet<Symbol>,
    /// The names that are used outside their own definitions.
    used: FxHashSet<Symbol>,
}

/// The declaration that holds an error, or a binding whose inferred type that one depends on.
pub(super) struct Suspect<'a> {
    /// Its own text: a binding comes with its signature.
    pub spans: Vec<Span>,
    pub parts: Vec<Part<'a>>,
    /// How many uses lead from the error to it.
    pub remoteness: u32,
    /// Whether something outside its own equations says what its type must be.
    pub is_pinned: bool,
    /// Its own text and that of the bindings between it and the error, in source order.
    excerpt: Vec<Span>,
    /// The faults of the excerpt as it stands.
    baseline: OnceCell<Option<Tally>>,
}

/// The number of faults that each stage finds.
type Tally = [usize; 4];

fn stage(fault: &Fault) -> usize {
    match fault {
        Fault::Program(_) | Fault::Syntax(_) => 0,
        Fault::Scope(_) => 1,
        Fault::Class(_) => 2,
        Fault::Type(_) => 3,
    }
}

impl<'a> Outline<'a> {
    pub fn of(module: &'a Module) -> Self {
        let tree = &module.tree;
        let texts = |names: &[Name]| names.iter().map(|name| name.text).collect();
        let mut pieces = Vec::new();
        let mut add = |span, names, roots| pieces.push(Piece { span, names, roots });
        for binding in &tree.values.bindings {
            let names = binding.binders().iter().map(|name| name.text).collect();
            add(binding.span, names, vec![Part::Binding(binding)]);
        }
        for signature in &tree.values.signatures {
            add(signature.span, texts(&signature.names), vec![Part::Type(&signature.ty)]);
        }
        tree.values.fixities.iter().for_each(|it| add(it.span, texts(&it.operators), Vec::new()));
        tree.types.iter().for_each(|decl| add(decl.span, Vec::new(), Part::of_type(decl)));
        for instance in &tree.instances {
            let body = instance.body.iter().flat_map(Part::of_declarations);
            add(instance.span, Vec::new(), body.chain([Part::Type(&instance.ty)]).collect());
        }
        tree.imports.iter().for_each(|import| add(import.span, Vec::new(), Vec::new()));
        pieces.sort_by_key(|piece| piece.span);

        let mut about: FxHashMap<Symbol, Vec<usize>> = FxHashMap::default();
        for (place, piece) in pieces.iter().enumerate() {
            piece.names.iter().for_each(|name| about.entry(*name).or_default().push(place));
        }
        let signed = tree.values.signatures.iter().flat_map(|it| &it.names).map(|it| it.text);
        let used = pieces.iter().flat_map(Piece::uses).collect();
        Outline { module, pieces, about, signed: signed.collect(), used }
    }

    /// The suspects for an error, nearest first. The first holds the error.
    pub fn suspects(&self, fault: &Fault) -> Vec<Suspect<'a>> {
        let span = fault.span();
        let (mut suspects, mut next) = (vec![self.holder(fault)], 0);
        let mut seen = FxHashSet::default();
        while let Some(user) = suspects.get_mut(next) {
            if user.parts.len() > MOST_PARTS {
                user.parts.sort_by_cached_key(|part| part.span().start.abs_diff(span.start));
                user.parts.truncate(MOST_PARTS);
            }
            let user = &suspects[next];
            let mut uses: Vec<&Name> = user.parts.iter().filter_map(|it| it.used_name()).collect();
            uses.retain(|name| {
                name.home == Home::Module(self.module.id) && !self.signed.contains(&name.text)
            });
            uses.sort_by_key(|name| name.span.start.abs_diff(span.start));
            let unseen = uses.into_iter().filter(|name| seen.insert(name.text));
            let places = unseen.filter_map(|name| self.about.get(&name.text));
            let found = places.map(|places| self.suspect(places, Some(user)));
            let new = found.filter(|found| found.spans != suspects[0].spans);
            let new: Vec<_> = new.take(MOST_SUSPECTS - suspects.len()).collect();
            suspects.extend(new);
            next += 1;
        }
        suspects
    }

    fn holder(&self, fault: &Fault) -> Suspect<'a> {
        let start = fault.span().start;
        let place = self.pieces.partition_point(|piece| piece.span.end <= start);
        let is_inside = self.pieces.get(place).is_some_and(|piece| piece.span.start <= start);
        match fault {
            Fault::Syntax(_) => self.unparsed(place..place + usize::from(is_inside)),
            _ if is_inside => self.suspect(&self.with_companions([place]), None),
            _ => self.unparsed(place..place),
        }
    }

    /// The pieces at `places` with the text around them, which holds what did not parse. That
    /// may belong with the piece on either side.
    fn unparsed(&self, places: Range<usize>) -> Suspect<'a> {
        let [before, after] = [places.start.wrapping_sub(1), places.end];
        let start = self.pieces.get(before).map_or(0, |piece| piece.span.end);
        let length = self.module.file.code().len() as u32;
        let end = self.pieces.get(after).map_or(length, |piece| piece.span.start);
        let is_related = |place: &usize| {
            let mut names = self.pieces.get(*place).into_iter().flat_map(|piece| &piece.names);
            names.any(|name| self.module.tree.unparsed.contains(name))
        };
        let related = [before, after].into_iter().filter(is_related).chain(places);
        let mut suspect = self.suspect(&self.with_companions(related), None);
        let region = Span::new(start, end.max(start));
        suspect.spans.retain(|span| !region.contains(*span));
        suspect.spans.push(region);
        suspect.spans.sort();
        Suspect { excerpt: suspect.spans.clone(), ..suspect }
    }

    fn with_companions(&self, places: impl IntoIterator<Item = usize>) -> Vec<usize> {
        let mut all = Vec::new();
        for place in places {
            let names = self.pieces[place].names.iter();
            all.extend(names.filter_map(|name| self.about.get(name)).flatten().chain([&place]));
        }
        all.sort_unstable();
        all.dedup();
        all
    }

    /// A signature, a class or an instance pins a type, and so does a use in another binding.
    fn pins(&self, piece: &Piece) -> bool {
        let is_pinned = |name: &Symbol| self.used.contains(name) || name.as_str() == "main";
        !matches!(piece.roots[..], [Part::Binding(_)]) || piece.names.iter().any(is_pinned)
    }

    fn suspect(&self, places: &[usize], user: Option<&Suspect>) -> Suspect<'a> {
        let pieces = || places.iter().map(|&place| &self.pieces[place]);
        let spans: Vec<Span> = pieces().map(|piece| piece.span).collect();
        let mut excerpt = [&spans[..], user.map_or(&[], |user| &user.excerpt)].concat();
        excerpt.sort();
        excerpt.dedup();
        Suspect {
            spans,
            parts: Part::all_within(pieces().flat_map(|piece| piece.roots.iter().copied())),
            is_pinned: user.is_some() || pieces().any(|piece| self.pins(piece)),
            remoteness: user.map_or(0, |user| user.remoteness + 1),
            excerpt,
            baseline: OnceCell::new(),
        }
    }
}

impl Suspect<'_> {
    /// A line that is put before the first declaration, as a pragma is, is not a part of it.
    pub fn holds(&self, edits: &[Edit]) -> bool {
        let is_inside = |edit: &Edit| self.spans.iter().any(|span| span.contains(edit.span));
        edits.iter().all(|edit| is_inside(edit) && !edit.adds_line())
    }

    /// Whether the edits deserve a full trial: they take a fault from the excerpt and add none,
    /// or the excerpt does not show the error at all.
    pub fn screens(
        &self,
        edits: &[Edit],
        fault: &Fault,
        bench: &Bench,
        budget: &mut Budget,
    ) -> bool {
        let baseline = self.baseline.get_or_init(|| self.faults(&[], bench, budget));
        let Some(before) = baseline.filter(|tally| tally[stage(fault)] > 0) else { return true };
        self.faults(edits, bench, budget).is_some_and(|after| {
            after != before && after.iter().zip(before).all(|(after, before)| *after <= before)
        })
    }

    fn faults(&self, edits: &[Edit], bench: &Bench, budget: &mut Budget) -> Option<Tally> {
        let code = bench.module.file.code();
        let mut text = String::new();
        for &span in &self.excerpt {
            let inside: Vec<Edit> =
                edits.iter().filter(|edit| span.contains(edit.span)).cloned().collect();
            text.extend(indentation(code.get(..span.start as usize)?));
            text += &applied(code.get(span.range())?, span.start, &inside)?;
            text.push('\n');
        }
        let excerpt = bench.module.with_replacements(text, bench.options);
        budget.spend(cost_of(&excerpt));
        let mut tally = Tally::default();
        for fault in &excerpt.faults {
            tally[stage(fault)] += 1;
        }
        Some(tally)
    }
}

/// Blanks that keep the column of what follows `before`.
fn indentation(before: &str) -> impl Iterator<Item = char> {
    let line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
    line.chars().map(|character| if character == '\t' { '\t' } else { ' ' })
}
