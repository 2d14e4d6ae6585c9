//! Unification (paper: "Unification and Matching"): `mgu` and `varBind`, on a substitution.

use super::{Has, Memo, Meta, Rigid, Scheme, Shape, Subst, Type};
use crate::base::{Span, Symbol, grow};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClashKind {
    /// The parts have different constructors, or one is rigid.
    Different,
    /// One part is a variable that occurs in the other.
    Infinite,
    /// One part is a variable, and the other has another kind.
    Kinds,
    /// One part is a variable from outside the scope of this rigid one.
    Escapes(Rigid),
    /// One part is a variable, and the other has a `forall` in it.
    Impredicative,
}

/// Why two types do not unify: the innermost parts that differ, in the order of the arguments.
#[derive(Clone, Copy, Debug)]
pub struct Clash {
    pub kind: ClashKind,
    pub parts: [Type; 2],
    /// For each part that was a variable's value, the source that decided it.
    pub causes: [Option<Span>; 2],
}

struct Unifier<'a> {
    subst: &'a mut Subst,
    cause: Span,
    seen: Memo<[Type; 2]>,
    /// Variables made so far to compare the bodies of schemes.
    opened: u32,
}

impl Subst {
    /// Extends the substitution with the most general unifier. After a clash it keeps the
    /// bindings made before it, so that the message shows what was known by then.
    pub fn unify(&mut self, left: Type, right: Type, cause: Span) -> Result<(), Clash> {
        let mut unifier = Unifier { subst: self, cause, seen: Memo::default(), opened: 0 };
        unifier.mgu([left, right], [None; 2])
    }

    /// Binds the free variables of a type to the error type, so that nothing else is said of them.
    pub fn poison(&mut self, ty: Type, cause: Span) {
        for variable in self.apply(ty).variables(Has::META) {
            if let Shape::Meta(meta) = variable.shape() {
                self.bind(meta, Type::error(), cause);
            }
        }
    }
}

impl Unifier<'_> {
    fn mgu(&mut self, pair: [Type; 2], outer: [Option<Span>; 2]) -> Result<(), Clash> {
        self.subst.steps += 1;
        if pair[0] == pair[1] {
            return Ok(());
        }
        let (one, other) =
            (self.subst.resolve_with_cause(pair[0]), self.subst.resolve_with_cause(pair[1]));
        let (parts, causes) = ([one.0, other.0], [one.1.or(outer[0]), other.1.or(outer[1])]);
        // Synonyms are looked through, but a variable is bound to the synonym as written.
        let (left, right) = (self.subst.unalias(parts[0]), self.subst.unalias(parts[1]));
        let outcome = match (left.shape(), right.shape()) {
            _ if left == right => Ok(()),
            (Shape::Meta(one), Shape::Meta(other)) if self.binds_first(other, one) => {
                self.var_bind(other, right, left)
            }
            (Shape::Meta(meta), _) => self.var_bind(meta, left, parts[1]),
            (_, Shape::Meta(meta)) => self.var_bind(meta, right, parts[0]),
            (Shape::Error, _) | (_, Shape::Error) => {
                parts.into_iter().for_each(|part| self.subst.poison(part, self.cause));
                Ok(())
            }
            (Shape::App(..), Shape::App(..)) if self.seen.repeats([left, right]) => Ok(()),
            (Shape::App(f, x), Shape::App(g, y)) => {
                return grow(|| {
                    // `Maybe a` and `[b]` differ as wholes: `Maybe` and `[]` would say less.
                    self.mgu([f, g], causes).map_err(|clash| match clash.kind {
                        ClashKind::Different if self.are_heads(clash.parts, [f, g]) => {
                            Clash { parts, ..clash }
                        }
                        _ => clash,
                    })?;
                    self.mgu([x, y], causes)
                });
            }
            (Shape::Forall(one), Shape::Forall(other)) if alike(one, other) => {
                return grow(|| self.schemes(one, other, causes));
            }
            _ => Err(ClashKind::Different),
        };
        outcome.map_err(|kind| Clash { kind, parts, causes })
    }

    fn are_heads(&mut self, parts: [Type; 2], heads: [Type; 2]) -> bool {
        parts == heads.map(|head| self.subst.resolve(head))
    }

    /// Of two variables, the one that is less restricted, deeper and younger is bound, which
    /// lowers no level and keeps chains short.
    fn binds_first(&self, one: Meta, other: Meta) -> bool {
        (one.higher_rank, one.level, one.id) > (other.higher_rank, other.level, other.id)
    }

    fn schemes(
        &mut self,
        one: Scheme,
        other: Scheme,
        causes: [Option<Span>; 2],
    ) -> Result<(), Clash> {
        let mut variables = Vec::new();
        for binder in one.binders() {
            self.opened += 1;
            let name = binder.name.unwrap_or_else(|| Symbol::new("t"));
            let rigid = Rigid::new(u32::MAX - self.opened, u32::MAX, name);
            variables.push(Type::new(Shape::Rigid(rigid), binder.kind));
        }
        one.parts().zip(other.parts()).try_for_each(|(left, right)| {
            self.mgu([left.instantiate(&variables), right.instantiate(&variables)], causes)
        })
    }

    /// One walk does the occurs check, the escape check and the lowering of levels.
    fn var_bind(&mut self, meta: Meta, variable: Type, value: Type) -> Result<(), ClashKind> {
        if value.kind() != variable.kind() && !value.has(Has::ERROR) {
            return Err(ClashKind::Kinds);
        }
        if value.has(Has::META | Has::RIGID | Has::FORALL) {
            let level = self.subst.level(meta);
            self.admit(meta, level, value, &mut Memo::default())?;
        }
        self.subst.bind(meta, value, self.cause);
        Ok(())
    }

    fn admit(
        &mut self,
        meta: Meta,
        level: u32,
        part: Type,
        seen: &mut Memo<Type>,
    ) -> Result<(), ClashKind> {
        let is_safe = |part: Type| {
            !part.has(Has::FORALL) && (part.level() < level || !part.has(Has::META | Has::RIGID))
        };
        let part = self.subst.expose(part);
        if is_safe(part) {
            return Ok(());
        }
        self.subst.steps += 1;
        match part.shape() {
            Shape::Meta(other) if other == meta => return Err(ClashKind::Infinite),
            Shape::Meta(other) => self.subst.lower(other, level),
            Shape::Rigid(rigid) if rigid.level > level => return Err(ClashKind::Escapes(rigid)),
            Shape::Forall(_) if !meta.higher_rank => return Err(ClashKind::Impredicative),
            Shape::App(..) | Shape::Forall(_) if seen.repeats(part) => {}
            Shape::App(function, argument) => grow(|| {
                self.admit(meta, level, function, seen)?;
                self.admit(meta, level, argument, seen)
            })?,
            Shape::Forall(scheme) => {
                grow(|| scheme.parts().try_for_each(|part| self.admit(meta, level, part, seen)))?;
            }
            _ => {}
        }
        Ok(())
    }
}

fn alike(one: Scheme, other: Scheme) -> bool {
    let kinds = |scheme: Scheme| scheme.binders().iter().map(|binder| binder.kind);
    kinds(one).eq(kinds(other)) && one.context().len() == other.context().len()
}
