//! The type of what stands at a position.

use super::cursor::{Cursor, Meaning, split};
use super::{Constraint, Position, Snapshot};
use crate::base::{Global, Span};
use crate::infer::Event;
use crate::program::Place;
use crate::report::{Naming, declaration};
use crate::resolve::Namespace;
use crate::syntax::ast::Name;
use crate::types::{Has, Type};
use std::path::Path;

/// A longer expression is not quoted.
const LONGEST_QUOTED: usize = 40;

/// What there is to say of a name, a literal, or the smallest expression round any other token.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Hover {
    /// What it is about.
    pub place: Place,
    /// Its type at this use, as a signature. For a type or a class, its declaration.
    pub headline: String,
    /// The signature that a name has everywhere, if that is another.
    pub general: Option<String>,
    /// What this use raised.
    pub constraints: Vec<Constraint>,
}

impl Snapshot {
    /// It has an answer in a module with errors too, wherever there is a type.
    pub fn hover(&self, file: impl AsRef<Path>, position: Position) -> Option<Hover> {
        let cursor = self.cursor(file.as_ref(), position)?;
        let mut naming = cursor.naming();
        let (span, headline, general) = match cursor.meaning {
            Some(Meaning::Type(entity)) => (cursor.token, cursor.type_declaration(entity)?, None),
            Some(Meaning::Module(_)) => return None,
            Some(meaning) => {
                let (headline, general) = cursor.signatures(meaning, &mut naming)?;
                (cursor.token, headline, general)
            }
            None if cursor.is_in_type => return None,
            None => {
                let (span, ty, _) = cursor.typed().filter(|(_, ty, _)| *ty != Type::error())?;
                let text = Some(cursor.text(span))
                    .filter(|it| it.len() <= LONGEST_QUOTED && !it.contains('\n'));
                (span, format!("{} :: {}", text.unwrap_or("_"), naming.printer.show(ty)), None)
            }
        };
        let constraints = cursor.constraints(&mut naming);
        Some(Hover { place: cursor.module.source().place(span), headline, general, constraints })
    }
}

impl Cursor<'_> {
    fn type_declaration(&self, entity: Global) -> Option<String> {
        let environment = &self.module.environment;
        let kind = environment.type_constructor(entity)?.kind();
        let declaration = declaration(environment, Namespace::Type, entity).unwrap_or_default();
        let signature = format!("type {} :: {kind}", entity.name.prefix_form());
        let lines = Vec::from_iter(declaration.lines().filter(|line| *line != signature));
        Some([&[signature.as_str()], &lines[..]].concat().join("\n"))
    }

    /// The signature of a name at this use, and its general one if that differs.
    fn signatures(
        &self,
        meaning: Meaning,
        naming: &mut Naming,
    ) -> Option<(String, Option<String>)> {
        let is_the_name = |span: Span| {
            self.text(span).trim_matches(['(', ')', '`', ' ']) == self.text(self.token)
        };
        let at_use = self.typed().filter(|&(span, ty, _)| is_the_name(span) && ty != Type::error());
        let at_use = at_use.map(|(_, ty, _)| naming.printer.show(ty));
        let general = match meaning {
            Meaning::Value(entity) => {
                let ty = self.module.environment.value(entity).filter(|ty| !ty.has(Has::ERROR));
                ty.map(|ty| ty.to_string())
            }
            Meaning::Local(binder) => self.local_type(binder, naming),
            _ => None,
        };
        let spelling = self.text(self.token);
        let is_operator = split(spelling).1.is_operator();
        let signature = |ty: String| {
            if is_operator {
                format!("({spelling}) :: {ty}")
            } else {
                format!("{spelling} :: {ty}")
            }
        };
        let mut types = at_use.into_iter().chain(general).map(signature);
        let first = types.next()?;
        let other = types.next().filter(|general| *general != first);
        Some((first, other))
    }

    /// The type that a signature, a binding or a pattern gives to a local variable.
    fn local_type(&self, binder: u32, naming: &mut Naming) -> Option<String> {
        let binds = |name: &Name| name.span.start == binder;
        let candidates = self.steps.iter().filter_map(|step| match step.event {
            Event::Group { ref members, signature: Some(ty), .. } if members.iter().any(binds) => {
                Some((0, ty, None))
            }
            Event::Bound { ty, open } if step.span.start == binder => Some((0, ty, Some(open))),
            Event::Typed { ty, .. } if step.span.start == binder => Some((step.span.end, ty, None)),
            _ => None,
        });
        match candidates.min_by_key(|(rank, ..)| *rank)? {
            (_, ty, _) if ty == Type::error() => None,
            (_, ty, Some(open)) => Some(naming.generalised(ty, open)),
            (_, ty, None) => Some(naming.printer.show(ty)),
        }
    }
}
