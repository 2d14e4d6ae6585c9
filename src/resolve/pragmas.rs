//! The names in pragmas.

use super::entity::{Namespace, Role, Symbols};
use super::fixity::DEFAULT_FIXITY;
use super::locals::{Local, Slot, Uses};
use super::pattern::Binders;
use super::resolver::{Resolver, words};
use super::{Repeated, ScopeError};
use crate::base::Symbol;
use crate::syntax::ast::{
    Expr, ExprKind, Home, Module, Name, Pragma, PragmaKind, RewriteRule, Word,
};
use rustc_hash::FxHashSet;

/// Where some pragmas stand.
#[derive(Clone, Copy)]
pub(super) enum Place<'a> {
    Top,
    Local,
    /// With the class's methods, unless it is faulty.
    Class(Option<&'a Symbols>),
    Instance,
}

impl Resolver<'_> {
    pub(super) fn top_level_pragmas(&mut self, module: &mut Module) {
        let own = self.scope.own().cloned().unwrap_or_default();
        let home_of = |name| {
            let mut spelt_so = own.all(Namespace::Value, name);
            match spelt_so.find(|it| it.role == Role::Binding || it.is_of_synonym || it.is_faulty())
            {
                Some(entity) if !entity.is_faulty() => Some(Home::Module(entity.global.module)),
                found => (found.is_some() || own.incomplete).then_some(Home::Unknown),
            }
        };
        self.pragmas(&mut module.values.pragmas, Place::Top, home_of);
    }

    /// `home_of` knows the names that are bound beside the pragmas.
    pub(super) fn pragmas(
        &mut self,
        pragmas: &mut Vec<Pragma>,
        place: Place,
        home_of: impl Fn(Symbol) -> Option<Home>,
    ) {
        if self.language.is_for_signatures() {
            return pragmas.clear();
        }
        let mut inlined = Vec::new();
        for pragma in pragmas {
            match (&mut pragma.kind, place) {
                (PragmaKind::Other, _) => {}
                (PragmaKind::Inline(name), _) => {
                    self.bound_beside(name, &home_of);
                    inlined.push(*name);
                }
                (PragmaKind::Specialise(name, types), _) => {
                    match place {
                        Place::Top if home_of(name.text).is_none() || name.qualifier.is_some() => {
                            self.value(name);
                        }
                        _ => self.bound_beside(name, &home_of),
                    }
                    self.type_exprs(types);
                }
                (PragmaKind::SpecialiseInstance(ty), Place::Instance) => self.type_expr(ty),
                (PragmaKind::Minimal(names), Place::Class(methods)) => {
                    let is_method = |name| methods.is_none_or(|methods| methods.contains(&name));
                    let home_of = |name| is_method(name).then_some(Home::Unknown);
                    names.iter_mut().for_each(|name| self.bound_beside(name, home_of));
                }
                (PragmaKind::Complete(constructors, ty), Place::Top) => {
                    constructors.iter_mut().for_each(|it| drop(self.global(Namespace::Value, it)));
                    ty.iter_mut().for_each(|it| drop(self.global(Namespace::Type, it)));
                }
                (PragmaKind::Warning(names), Place::Top) => {
                    names.iter_mut().for_each(|name| self.declared_here(name));
                }
                (PragmaKind::Rules(rules), Place::Top) => {
                    rules.iter_mut().for_each(|rule| self.scoped(|this| this.rule(rule)));
                }
                _ => {
                    self.errors.push(ScopeError::MisplacedPragma(pragma.span));
                    pragma.kind = PragmaKind::Other;
                }
            }
        }
        self.report_repeats(Repeated::Pragma, words(&inlined));
    }

    fn bound_beside(&mut self, name: &mut Name, home_of: impl Fn(Symbol) -> Option<Home>) {
        match home_of(name.text) {
            Some(home) => name.home = home,
            None => self.errors.push(ScopeError::PragmaWithoutBinding(*name)),
        }
    }

    fn declared_here(&mut self, name: &mut Name) {
        let own = self.scope.own().cloned().unwrap_or_default();
        let has = |text| {
            [Namespace::Value, Namespace::Type].iter().any(|it| own.get(*it, text).is_some())
        };
        self.bound_beside(name, |text| (has(text) || own.incomplete).then_some(Home::Unknown));
    }

    fn rule(&mut self, rule: &mut RewriteRule) {
        rule.types.iter_mut().for_each(|binders| self.type_binders(binders));
        let (mut binders, list) = (Binders::new(None), self.uses.len());
        for (binding, (name, ty)) in rule.variables.iter_mut().enumerate() {
            self.type_exprs(ty);
            self.binder(name, &mut binders);
            let slot = Some(Slot { list, binding, is_signed: false });
            self.locals.bind(name.text, Local { home: name.home, fixity: DEFAULT_FIXITY, slot });
        }
        self.report_repeats(Repeated::PatternVariable, words(&binders.names));
        self.uses.push(Uses { current: Some(0), ..Uses::default() });
        self.expression(&mut rule.left);
        let uses = std::mem::take(&mut self.uses[list]);
        let used: FxHashSet<usize> = uses.edges.into_iter().map(|(_, used)| used).collect();
        let unused = binders.names.iter().enumerate().filter(|(place, _)| !used.contains(place));
        let word = |(_, name): (usize, &Name)| Word { text: name.text, span: name.span };
        self.errors.extend(unused.map(word).map(ScopeError::UnusedRuleVariable));
        if !applies_outer_name(&rule.left) {
            self.errors.push(ScopeError::RuleHead(rule.left.span));
        }
        self.expression(&mut rule.right);
    }
}

fn applies_outer_name(mut left: &Expr) -> bool {
    loop {
        left = match &left.kind {
            ExprKind::Apply(function, _) => function,
            ExprKind::Infix(parts) => &parts[1],
            ExprKind::Var(name) | ExprKind::Con(name) => {
                return !matches!(name.home, Home::Local(_));
            }
            _ => return false,
        };
    }
}
