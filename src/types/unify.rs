//! Unification (paper: "Unification and Matching"): `mgu` and `varBind`, on a substitution.

use super::{Has, Memo, Meta, Rigid, Scheme, Shape, Subst, Type};
use crate::base::{Span, Symbol, grow, grow_if};
use crate::syntax::ast::Passed;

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

/// Collects the equations that the unifier cannot decide, because families or given equalities
/// may make the sides equal. The rules decide them (OutsideIn(X), Vytiniotis et al. 2011).
#[derive(Default)]
pub struct Deferral {
    /// The level of the innermost scope with a given equality. A variable from outside it is
    /// untouchable: what it should be depends on whether the equality is used.
    pub touchable_from: Option<u32>,
    pub equations: Vec<[Type; 2]>,
}

/// Whether a variable may stand for a type.
type Admission = Result<(), ClashKind>;

struct Unifier<'a> {
    subst: &'a mut Subst,
    deferral: Option<&'a mut Deferral>,
    cause: Span,
    seen: Memo<[Type; 2]>,
    /// Variables made so far to compare the bodies of schemes.
    opened: u32,
}

impl Subst {
    /// Extends the substitution with the most general unifier. After a clash it keeps the
    /// bindings made before it, so that the message shows what was known by then.
    pub fn unify(&mut self, left: Type, right: Type, cause: Span) -> Result<(), Clash> {
        self.unify_or_defer([left, right], cause, None)
    }

    /// As [`Subst::unify`], but what only the rules can decide goes to `deferral`.
    pub fn unify_or_defer(
        &mut self,
        pair: [Type; 2],
        cause: Span,
        deferral: Option<&mut Deferral>,
    ) -> Result<(), Clash> {
        Unifier { subst: self, deferral, cause, seen: Memo::default(), opened: 0 }
            .mgu(pair, [None; 2])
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
    #[inline(always)]
    fn mgu(&mut self, pair: [Type; 2], outer: [Option<Span>; 2]) -> Result<(), Clash> {
        self.subst.steps += 1;
        if pair[0] == pair[1] { Ok(()) } else { self.mgu_of_distinct(pair, outer) }
    }

    fn mgu_of_distinct(&mut self, pair: [Type; 2], outer: [Option<Span>; 2]) -> Result<(), Clash> {
        let (one, other) =
            (self.subst.resolve_with_cause(pair[0]), self.subst.resolve_with_cause(pair[1]));
        let (parts, causes) = ([one.0, other.0], [one.1.or(outer[0]), other.1.or(outer[1])]);
        // Synonyms are looked through, but a variable is bound to the synonym as written.
        let (left, right) = (self.subst.unalias(parts[0]), self.subst.unalias(parts[1]));
        let outcome = match (left.shape(), right.shape()) {
            _ if left == right => Ok(()),
            // The same variable or constructor, of whose kind more is known on one side.
            (one, other) if one.is_leaf() && one == other => Ok(()),
            (Shape::Meta(one), Shape::Meta(other)) if self.binds_first(other, one) => {
                self.var_bind(other, right, left)
            }
            (Shape::Meta(meta), _) if self.is_touchable(meta) => {
                self.var_bind(meta, left, parts[1])
            }
            (_, Shape::Meta(meta)) if self.is_touchable(meta) => {
                self.var_bind(meta, right, parts[0])
            }
            (Shape::Error, _) | (_, Shape::Error) => {
                parts.into_iter().for_each(|part| self.subst.poison(part, self.cause));
                Ok(())
            }
            (Shape::Family(one), Shape::Family(other)) if self.deferral.is_none() => {
                return grow(|| self.mgu([one, other], causes));
            }
            (Shape::App(..), Shape::App(..)) if self.seen.repeats([left, right]) => Ok(()),
            (Shape::App(f, x), Shape::App(g, y)) => {
                return grow_if(self.seen.is_long(), || {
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
        match outcome {
            Err(kind) if !self.defers(kind, [left, right]) => Err(Clash { kind, parts, causes }),
            _ => Ok(()),
        }
    }

    fn touchable_from(&self) -> Option<u32> {
        self.deferral.as_ref()?.touchable_from
    }

    fn is_touchable(&self, meta: Meta) -> bool {
        self.touchable_from().is_none_or(|level| self.subst.level(meta) >= level)
    }

    /// Leaves the pair to the rules, if rewriting one side might mend the clash.
    fn defers(&mut self, clash: ClashKind, pair: [Type; 2]) -> bool {
        let has_givens = self.touchable_from().is_some();
        let may_change = |side: &Type| match clash {
            ClashKind::Different => {
                side.as_family().is_some() || (has_givens && side.is_variable())
            }
            ClashKind::Infinite | ClashKind::Escapes(_) => {
                has_givens || self.subst.apply(*side).has(Has::FAMILY)
            }
            ClashKind::Kinds | ClashKind::Impredicative => false,
        };
        let is_deferred = self.deferral.is_some() && pair.iter().any(may_change);
        if let Some(deferral) = self.deferral.as_mut().filter(|_| is_deferred) {
            deferral.equations.push(pair);
        }
        is_deferred
    }

    fn are_heads(&mut self, parts: [Type; 2], heads: [Type; 2]) -> bool {
        parts == heads.map(|head| self.subst.resolve(head))
    }

    /// Of two variables, the one that is less restricted, deeper and younger is bound, which
    /// lowers no level and keeps chains short.
    fn binds_first(&self, one: Meta, other: Meta) -> bool {
        let key = |meta: Meta| (meta.higher_rank, meta.any_representation, meta.level, meta.id);
        self.is_touchable(one) && (key(one) > key(other) || !self.is_touchable(other))
    }

    fn schemes(
        &mut self,
        one: Scheme,
        other: Scheme,
        causes: [Option<Span>; 2],
    ) -> Result<(), Clash> {
        let mut variables = Vec::new();
        for (binder, twin) in one.binders().iter().zip(other.binders()) {
            let binder = binder.after(&variables);
            self.mgu([binder.kind.0, twin.after(&variables).kind.0], causes)?;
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
    fn var_bind(&mut self, meta: Meta, variable: Type, value: Type) -> Admission {
        if value.kind() != variable.kind() && !value.has(Has::ERROR) {
            self.unify_kinds(meta, variable, value)?;
            // The kinds may mention the variable itself.
            if self.subst.resolve(variable) != variable {
                return self.mgu([variable, value], [None; 2]).map_err(|clash| clash.kind);
            }
        }
        self.admit(meta, self.subst.level(meta), value, &mut Memo::default())?;
        self.subst.bind(meta, value, self.cause);
        Ok(())
    }

    fn unify_kinds(&mut self, meta: Meta, variable: Type, value: Type) -> Admission {
        let kind = self.subst.kind_of(value);
        let kind = self.subst.expose(kind);
        if kind.has(Has::ERROR) || (meta.any_representation && kind.as_representation().is_some()) {
            return Ok(());
        }
        grow(|| self.mgu([variable.kind().0, kind], [None; 2])).map_err(|_| ClashKind::Kinds)
    }

    #[inline(always)]
    fn admit(&mut self, meta: Meta, level: u32, part: Type, seen: &mut Memo<Type>) -> Admission {
        let is_closed = !part.has(Has::META | Has::RIGID | Has::FORALL);
        if is_closed { Ok(()) } else { self.look_into(meta, level, part, seen) }
    }

    fn look_into(
        &mut self,
        meta: Meta,
        level: u32,
        part: Type,
        seen: &mut Memo<Type>,
    ) -> Admission {
        let is_safe = |part: Type| {
            !part.has(Has::FORALL) && (part.level() < level || !part.has(Has::META | Has::RIGID))
        };
        let part = self.subst.expose(part);
        if is_safe(part) {
            return Ok(());
        }
        self.subst.steps += 1;
        match part.shape() {
            Shape::Meta(other) if other.id == meta.id => return Err(ClashKind::Infinite),
            Shape::Meta(other) => self.subst.lower(other, level),
            Shape::Rigid(rigid) if rigid.level > level => return Err(ClashKind::Escapes(rigid)),
            Shape::Forall(_) if !meta.higher_rank => return Err(ClashKind::Impredicative),
            shape if !shape.is_leaf() && seen.repeats(part) => {}
            _ if part.is_huge_application() => grow(|| {
                part.descend(|inner| match inner.is_huge_application() {
                    true => Ok(!is_safe(inner) && !seen.repeats(inner)),
                    false => self.admit(meta, level, inner, seen).map(|()| false),
                })
            })?,
            Shape::App(function, argument) => grow_if(seen.is_long(), || {
                self.admit(meta, level, function, seen)?;
                self.admit(meta, level, argument, seen)
            })?,
            Shape::Family(call) => grow(|| self.admit(meta, level, call, seen))?,
            Shape::Forall(scheme) => {
                grow(|| scheme.parts().try_for_each(|part| self.admit(meta, level, part, seen)))?;
            }
            _ => {}
        }
        match part.kind().0 {
            kind if kind.has(Has::VARIABLE) && part.shape().is_leaf() => {
                self.admit(Meta { higher_rank: true, ..meta }, level, kind, seen)
            }
            _ => Ok(()),
        }
    }
}

fn alike(one: Scheme, other: Scheme) -> bool {
    let required = |scheme: Scheme| scheme.binders().iter().map(|it| it.passed == Passed::Required);
    required(one).eq(required(other)) && one.context().len() == other.context().len()
}
