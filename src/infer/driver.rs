//! The driver's state (paper: "A Type Inference Monad" and "Assumptions").

use super::blame::Blame;
use super::constraints::{Givens, Wanted};
use super::kinds::KindTables;
use super::terms::TermState;
use super::{Environment, RigidOrigin, Setting, Step, Work};
use crate::base::persistent::{Map, SortedMap, Vector};
use crate::base::{Dialect, Extension, Global, Language, Limits, Span, Symbol};
use crate::classes::{RuleSet, Solver};
use crate::syntax::ast::{Home, Name};
use crate::types::{Binder, Has, KNOWN, Kind, Meta, Pred, Rigid, Shape, Subst, Type};
use rustc_hash::FxHashMap;

/// What inference changes as it goes. It is persistent: a clone is a snapshot, and putting the
/// clone back undoes everything since.
#[derive(Clone, Default)]
pub(super) struct State {
    pub subst: Subst,
    /// The id of the next variable.
    pub supply: u32,
    /// Sorted by where they are bound, so that the names in use at one point lie together.
    pub locals: SortedMap<(u32, Symbol), Assumption>,
    /// For each batch of rigid variables, the first id and what binds them.
    pub rigid_origins: Vector<(u32, RigidOrigin)>,
}

#[derive(Clone, Copy)]
pub(super) struct Assumption {
    pub ty: Type,
    /// The level of the binder, unless its type and its definition are closed (MonoLocalBinds).
    pub open_at: Option<u32>,
}

/// What a piece of syntax sees of its surroundings. Whoever extends it puts it back.
#[derive(Clone, Default)]
pub(super) struct Scope {
    /// How many binding groups, signatures and existential matches enclose this point.
    pub level: u32,
    pub givens: Givens,
    pub type_variables: Map<Symbol, Type>,
}

pub(super) struct Driver<'a> {
    pub language: &'a Language,
    pub limits: &'a Limits,
    rules: RuleSet,
    pub environment: Environment,
    pub solver: Solver,
    pub state: State,
    pub scope: Scope,
    /// The predicates raised since the innermost binding group began.
    pub wanted: Vec<Wanted>,
    pub blame: Blame,
    pub kinds: KindTables,
    pub terms: TermState,
    /// The predicates written in signatures, whose form the rules check at the end.
    pub written_contexts: Vec<(Span, Pred)>,
    /// The types that defaulting tries, in order.
    pub defaults: Vec<Type>,
    /// The outermost level whose open variables the current group has used.
    pub outermost_open_use: u32,
    /// Whether `~` may be written, as it may in a signature-only module.
    pub allows_equalities: bool,
    pub trace: Option<Vec<Step>>,
    /// The work that other drivers have done for this one.
    pub work_elsewhere: Work,
    /// The Prelude's classes that syntax has needed so far.
    pub standard_classes: FxHashMap<&'static str, Option<Type>>,
}

impl<'a> Driver<'a> {
    pub fn new(setting: Setting<'a>) -> Driver<'a> {
        let Setting { language, limits, rules, environment } = setting;
        let mut environment = environment.clone();
        environment.remember_builtins();
        Driver {
            language,
            limits,
            solver: Solver::new(rules, environment.classes.clone(), language, limits),
            environment,
            state: State::default(),
            scope: Scope::default(),
            wanted: Vec::new(),
            blame: Blame::default(),
            kinds: KindTables::default(),
            terms: TermState::default(),
            written_contexts: Vec::new(),
            defaults: standard_defaults(language),
            outermost_open_use: u32::MAX,
            allows_equalities: false,
            trace: None,
            rules,
            work_elsewhere: Work::default(),
            standard_classes: FxHashMap::default(),
        }
    }

    pub fn setting(&self) -> Setting<'_> {
        let Driver { language, limits, rules, ref environment, .. } = *self;
        Setting { language, limits, rules, environment }
    }

    pub fn work(&self) -> Work {
        Work {
            unification_steps: self.work_elsewhere.unification_steps + self.state.subst.steps,
            derived_facts: self.work_elsewhere.derived_facts + self.solver.facts_derived(),
        }
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.language.has(extension)
    }

    pub fn is_haskell98(&self) -> bool {
        self.language.dialect == Dialect::Haskell98
    }

    /// Runs `inside`, and then puts the scope back as it was.
    pub fn scoped<R>(&mut self, inside: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.scope.clone();
        let result = inside(self);
        self.scope = outer;
        result
    }

    /// Returns to a snapshot. The count of work done is not undone.
    pub fn restore(&mut self, snapshot: State) {
        let State { subst, supply, locals, rigid_origins } = snapshot;
        self.state.subst.restore(subst);
        (self.state.supply, self.state.locals, self.state.rigid_origins) =
            (supply, locals, rigid_origins);
    }

    fn next_id(&mut self) -> u32 {
        self.state.supply = self.state.supply.wrapping_add(1);
        self.state.supply
    }

    pub fn meta_at(&mut self, level: u32, kind: Kind) -> Type {
        Type::new(Shape::Meta(Meta::new(self.next_id(), level)), kind)
    }

    /// The paper's `newTVar`.
    pub fn meta(&mut self, kind: Kind) -> Type {
        self.meta_at(self.scope.level, kind)
    }

    pub fn fresh(&mut self) -> Type {
        self.meta(Kind::star())
    }

    /// A variable for a type that is being inferred, which may turn out to have a higher rank.
    pub fn fresh_result(&mut self) -> Type {
        let meta = Meta::new(self.next_id(), self.scope.level);
        let meta = Meta { higher_rank: true, any_representation: true, ..meta };
        Type::new(Shape::Meta(meta), Kind::star())
    }

    /// A variable for the type of a parameter or a binding, which may turn out to be unlifted.
    pub fn fresh_value(&mut self) -> Type {
        let meta = Meta { any_representation: true, ..Meta::new(self.next_id(), self.scope.level) };
        Type::new(Shape::Meta(meta), Kind::star())
    }

    pub fn rigid(&mut self, name: Symbol, kind: Kind) -> Type {
        self.rigid_for(Binder::new(Some(name), kind), false)
    }

    pub fn rigid_for(&mut self, binder: Binder, is_opaque: bool) -> Type {
        let name = binder.name.unwrap_or_else(|| Symbol::new("t"));
        let rigid = Rigid { id: self.next_id(), level: self.scope.level, name, is_opaque };
        Type::new(Shape::Rigid(rigid), binder.kind)
    }

    pub fn apply(&mut self, ty: Type) -> Type {
        self.state.subst.apply(ty)
    }

    pub fn apply_pred(&mut self, pred: Pred) -> Pred {
        Pred(self.apply(pred.0))
    }

    /// The outermost constructor, behind variables and synonyms.
    pub fn expose(&mut self, ty: Type) -> Type {
        self.state.subst.expose(ty)
    }

    /// The level of a free meta or a rigid variable.
    pub fn level_of(&self, variable: Type) -> u32 {
        match variable.shape() {
            Shape::Meta(meta) => self.state.subst.level(meta),
            Shape::Rigid(rigid) => rigid.level,
            _ => 0,
        }
    }

    /// Gives a binder its type. Binders are unique, so nothing is ever shadowed or removed.
    pub fn assume(&mut self, binder: &Name, ty: Type, closed: bool) {
        match binder.home {
            Home::Module(module) => {
                self.environment.add_value(Global { name: binder.text, module }, ty);
            }
            Home::Local(offset) => {
                let open_at = (!closed).then_some(self.scope.level);
                self.state.locals.insert((offset, binder.text), Assumption { ty, open_at });
            }
            Home::Unknown => {}
        }
    }

    /// The paper's `find`.
    pub fn find(&mut self, name: &Name) -> Option<Type> {
        if let Some(global) = name.global() {
            let ty = self.environment.value(global)?;
            if ty.has(Has::META) {
                self.outermost_open_use = 0;
            }
            return Some(ty);
        }
        let Home::Local(offset) = name.home else { return None };
        let assumption = *self.state.locals.get(&(offset, name.text))?;
        self.outermost_open_use =
            self.outermost_open_use.min(assumption.open_at.unwrap_or(u32::MAX));
        Some(assumption.ty)
    }
}

/// What a module without a `default` declaration defaults to.
fn standard_defaults(language: &Language) -> Vec<Type> {
    let mut defaults = vec![KNOWN.integer, KNOWN.double];
    if language.has(Extension::ExtendedDefaultRules) {
        defaults.splice(0..0, [Type::tuple(&[]), KNOWN.list]);
    }
    if language.has(Extension::OverloadedStrings) {
        defaults.push(KNOWN.string);
    }
    defaults
}
