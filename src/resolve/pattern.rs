//! Names in patterns.

use super::fixity::{DEFAULT_FIXITY, Joinable, Piece, builtin_fixity, if_resolved};
use super::locals::Local;
use super::resolver::{Resolver, words};
use super::{Operator, Repeated};
use crate::base::{ModuleId, grow};
use crate::syntax::ast::{Home, Name, Pat, PatKind};
use std::slice;

/// The variables that some patterns bind, left to right.
pub(super) struct Binders {
    /// The module, if the patterns stand at its top level.
    module: Option<ModuleId>,
    pub names: Vec<Name>,
}

impl Binders {
    pub fn new(module: Option<ModuleId>) -> Self {
        Binders { module, names: Vec::new() }
    }
}

impl Resolver<'_> {
    pub(super) fn binder(&mut self, name: &mut Name, binders: &mut Binders) {
        self.is_legal_binder(name);
        name.home = binders.module.map_or(Home::Local(name.span.start), Home::Module);
        binders.names.push(*name);
    }

    /// Brings the variables of arguments into scope. Gives the outermost operators of the first
    /// two, for the check of an infix definition.
    pub(super) fn bind_patterns(&mut self, patterns: &mut [Pat]) -> [Option<Operator>; 2] {
        let (mut binders, mut outermost) = (Binders::new(None), [None; 2]);
        for (position, pattern) in patterns.iter_mut().enumerate() {
            let operator = self.pattern(pattern, &mut binders);
            outermost.get_mut(position).into_iter().for_each(|slot| *slot = operator);
        }
        let repeated = self.report_repeats(Repeated::PatternVariable, words(&binders.names));
        for name in &binders.names {
            let home = if repeated.contains(&name.text) { Home::Unknown } else { name.home };
            self.locals.bind(name.text, Local { home, fixity: DEFAULT_FIXITY, slot: None });
        }
        outermost
    }

    /// Resolves a pattern, and gives its outermost operator that is outside all brackets.
    pub(super) fn pattern(&mut self, pattern: &mut Pat, binders: &mut Binders) -> Option<Operator> {
        let outermost = grow(|| self.pattern_here(pattern, binders));
        if self.overloads {
            self.overload_pattern(pattern);
        }
        outermost
    }

    fn patterns(&mut self, patterns: &mut [Pat], binders: &mut Binders) {
        for pattern in patterns {
            self.pattern(pattern, binders);
        }
    }

    fn pattern_here(&mut self, pattern: &mut Pat, binders: &mut Binders) -> Option<Operator> {
        match &mut pattern.kind {
            PatKind::Invalid | PatKind::Wildcard | PatKind::Literal(_) => {}
            PatKind::Negated(_) | PatKind::Overloaded(_) => {}
            PatKind::Var(name) | PatKind::NPlusK(name) => self.binder(name, binders),
            PatKind::Con(constructor, arguments) => {
                self.top_level_value(constructor);
                self.patterns(arguments, binders);
            }
            PatKind::Chain(links) => {
                let piece = |link| {
                    let operand = |this: &mut Self, part: &mut Pat| {
                        this.pattern(part, binders);
                    };
                    Piece::of(link, self, operand, |this, name| {
                        let entity = this.top_level_value(name);
                        if_resolved(
                            entity.map_or_else(|| builtin_fixity(name), |it| it.fixity),
                            name,
                        )
                    })
                };
                let pieces = std::mem::take(links).into_iter().map(piece).collect();
                let (kind, outermost) = self.join(pieces);
                pattern.kind = kind;
                return outermost;
            }
            PatKind::Record(record) => self.record_pattern(record, binders),
            PatKind::Tuple(parts) | PatKind::List(parts) | PatKind::UnboxedTuple(parts) => {
                self.patterns(parts, binders)
            }
            PatKind::As(name, inner) => {
                self.binder(name, binders);
                self.pattern(inner, binders);
            }
            PatKind::Lazy(inner) | PatKind::Bang(inner) | PatKind::Paren(inner) => {
                self.pattern(inner, binders);
            }
            PatKind::Annotated(inner, ty) => {
                self.pattern(inner, binders);
                self.type_expr(ty);
            }
            PatKind::View(function, inner) => {
                self.scoped(|this| {
                    // The function sees the variables to its left.
                    for name in &binders.names {
                        let local = Local { home: name.home, fixity: DEFAULT_FIXITY, slot: None };
                        this.locals.bind(name.text, local);
                    }
                    this.expression(function);
                });
                self.pattern(inner, binders);
            }
            PatKind::TypeArgument(ty) => self.type_expr(ty),
            PatKind::UnboxedSum(summand) => {
                self.patterns(slice::from_mut(&mut summand.value), binders)
            }
            PatKind::Row(row) => {
                self.row(row, |this, part| this.patterns(slice::from_mut(part), binders))
            }
        }
        None
    }
}

impl Joinable for PatKind {
    fn infix(left: Pat, operator: Name, right: Pat) -> Self {
        PatKind::Con(operator, vec![left, right])
    }

    fn ungrouped(unknown: Name, operands: Vec<Pat>) -> Self {
        PatKind::Con(unknown, operands)
    }
}
