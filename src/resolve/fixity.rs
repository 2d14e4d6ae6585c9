//! Fixity resolution (Haskell 2010 Report, 10.6), with an explicit stack.

use super::resolver::Resolver;
use super::{Operator, ScopeError};
use crate::base::Span;
use crate::syntax::ast::{Associativity, Fixity, Home, Link, Name, Node};
use std::cmp::Ordering;

pub(super) const DEFAULT_FIXITY: Fixity =
    Fixity { associativity: Associativity::Left, precedence: 9 };
const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };

pub(super) fn builtin_fixity(name: &Name) -> Fixity {
    match name.text.as_str() {
        ":" => Fixity { associativity: Associativity::Right, precedence: 5 },
        "~" => Fixity { associativity: Associativity::None, precedence: 4 },
        _ => DEFAULT_FIXITY,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Left,
    Right,
}

impl Operator {
    pub(super) fn infix(name: Name, fixity: Fixity) -> Operator {
        Operator { name: Some(name), fixity, span: name.span, is_promoted: false }
    }

    pub(super) fn minus(span: Span) -> Operator {
        Operator { name: None, fixity: NEGATION, span, is_promoted: false }
    }

    /// Which of two neighbouring operators takes the operand between them, if either may.
    fn against(&self, right: &Operator) -> Option<Side> {
        let (left, right) = (self.fixity, right.fixity);
        match (left.precedence.cmp(&right.precedence), left.associativity, right.associativity) {
            (Ordering::Greater, ..) => Some(Side::Left),
            (Ordering::Less, ..) => Some(Side::Right),
            (_, Associativity::Left, Associativity::Left) => Some(Side::Left),
            (_, Associativity::Right, Associativity::Right) => Some(Side::Right),
            _ => None,
        }
    }

    /// Whether an operand whose outermost operator is `inner` needs no parentheses on this side.
    pub(super) fn admits(&self, inner: &Operator, side: Side) -> bool {
        match side {
            Side::Left => inner.against(self) == Some(Side::Left),
            Side::Right => self.against(inner) == Some(Side::Right),
        }
    }
}

/// A kind of syntax that operators can join: expressions, patterns or types.
pub(super) trait Joinable: Default {
    fn infix(left: Node<Self>, operator: Name, right: Node<Self>) -> Self;

    /// Only types have promoted operators.
    fn promoted(left: Node<Self>, operator: Name, right: Node<Self>) -> Self {
        Self::infix(left, operator, right)
    }

    /// Only expressions have a prefix minus.
    fn negated(operand: Node<Self>) -> Self {
        operand.into_kind()
    }

    /// Operands whose grouping is not known, as arguments of an unresolved name, so that each is
    /// still checked and none is checked against a guess.
    fn ungrouped(unknown: Name, operands: Vec<Node<Self>>) -> Self;
}

/// A link of a chain whose names have been resolved.
pub(super) enum Piece<K: Default> {
    Operand(Node<K>),
    Operator(Operator),
    /// An operator that has been reported, so that its fixity is not known.
    Unknown(Name),
}

impl<K: Default> Piece<K> {
    /// `operand` and `operator` resolve the link; the latter gives the fixity.
    pub fn of<'a>(
        link: Link<Node<K>>,
        resolver: &mut Resolver<'a>,
        operand: impl FnOnce(&mut Resolver<'a>, &mut Node<K>),
        operator: impl FnOnce(&mut Resolver<'a>, &mut Name) -> Option<Fixity>,
    ) -> Self {
        match link {
            Link::Operand(mut node) => {
                operand(resolver, &mut node);
                Piece::Operand(node)
            }
            Link::Operator(mut name) | Link::Promoted(mut name) => {
                match operator(resolver, &mut name) {
                    Some(fixity) => Piece::Operator(Operator::infix(name, fixity)),
                    None => Piece::Unknown(name),
                }
            }
            Link::Minus(span) => Piece::Operator(Operator::minus(span)),
        }
    }
}

/// The fixity, unless the name could not be resolved.
pub(super) fn if_resolved(fixity: Fixity, name: &Name) -> Option<Fixity> {
    (name.home != Home::Unknown).then_some(fixity)
}

impl Resolver<'_> {
    /// Groups a chain, and gives its outermost operator too.
    pub(super) fn join<K: Joinable>(&mut self, pieces: Vec<Piece<K>>) -> (K, Option<Operator>) {
        let unknown = pieces.iter().find_map(|piece| match piece {
            Piece::Unknown(name) => Some(*name),
            _ => None,
        });
        let culprit = match unknown {
            Some(name) => Some(name),
            None => match conflict(&pieces) {
                None => return group(pieces),
                Some((left, right)) => {
                    self.errors.push(ScopeError::FixityConflict { left, right });
                    right.name.or(left.name)
                }
            },
        };
        let operands = pieces.into_iter().filter_map(|piece| match piece {
            Piece::Operand(operand) => Some(operand),
            _ => None,
        });
        let ungrouped =
            |name| K::ungrouped(Name { home: Home::Unknown, ..name }, operands.collect());
        (culprit.map(ungrouped).unwrap_or_default(), None)
    }
}

/// The first two operators that cannot stand together without parentheses.
fn conflict<K: Default>(pieces: &[Piece<K>]) -> Option<(Operator, Operator)> {
    let mut waiting: Vec<&Operator> = Vec::new();
    for piece in pieces {
        let Piece::Operator(next) = piece else { continue };
        while let Some(&last) = waiting.last() {
            let is_minus = next.name.is_none();
            match last.against(next) {
                Some(Side::Right) => break,
                Some(Side::Left) if !is_minus => waiting.pop(),
                _ => return Some((*last, *next)),
            };
        }
        waiting.push(next);
    }
    None
}

fn group<K: Joinable>(pieces: Vec<Piece<K>>) -> (K, Option<Operator>) {
    // Each waiting operator holds its left operand, and `current` is to its right.
    let mut waiting: Vec<(Node<K>, Operator)> = Vec::new();
    let mut current = Node::default();
    for piece in pieces {
        match piece {
            Piece::Operand(operand) => current = operand,
            Piece::Operator(next) => {
                while let Some(last) = waiting.pop_if(|(_, last)| next.admits(last, Side::Left)) {
                    current = apply(current, last);
                }
                waiting.push((std::mem::take(&mut current), next));
            }
            Piece::Unknown(_) => {}
        }
    }
    let outermost = waiting.first().map(|(_, operator)| *operator);
    (waiting.into_iter().rfold(current, apply).into_kind(), outermost)
}

fn apply<K: Joinable>(right: Node<K>, (left, operator): (Node<K>, Operator)) -> Node<K> {
    let end = right.span;
    match operator.name {
        Some(name) => {
            let span = left.span.to(end);
            let join = if operator.is_promoted { K::promoted } else { K::infix };
            Node::new(join(left, name, right), span)
        }
        None => Node::new(K::negated(right), operator.span.to(end)),
    }
}
