//! Adds a module's declarations: runs the declaration rules, and freezes what they accept.

use crate::base::Span;
use crate::classes::{
    ClassEnv, ClassId, Declarations, Declared, Derive, Deriving, Engine, Inst, Instance, Method,
    Needed, Obligation, OwnTypes, Source, Violation, rows,
};
use crate::rules::DeclarationFacts;
use crate::types::{Has, Pred, Scheme, Type};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

/// What each instance needs, over the variables of its head, in source order.
pub(crate) type Needs = IndexMap<Inst, Vec<(Pred, Needed)>, FxBuildHasher>;

/// What the declaration rules said of a module.
#[derive(Default)]
struct Verdict {
    declared: Declared,
    left_out: FxHashSet<Inst>,
    faulty: FxHashSet<Span>,
    needs: Needs,
    defaults: Vec<(Inst, Method)>,
}

impl Deriving {
    /// The instance, with no context if that is yet to be inferred.
    fn instance(&self) -> Instance {
        let context = self.context.as_deref().unwrap_or_default();
        let scheme = Scheme::quantify(&self.variables, context, self.head.0);
        let (overlap, location) = (self.overlap, self.location);
        Instance { scheme, overlap, defines: Vec::new(), derived: true, location }
    }
}

impl<'a> DeclarationFacts<'a> {
    pub(crate) fn of(
        classes: &[ClassId],
        instances: &[Inst],
        derives: &[Derive<'a>],
        types: &'a OwnTypes,
    ) -> Self {
        let inferred = inferred(derives);
        let written = instances.iter().filter(|it| !inferred.contains(it) && is_sound(it));
        DeclarationFacts {
            class: rows(classes),
            instance: rows(instances),
            written_instance: written.map(|instance| (*instance,)).collect(),
            derives: rows(derives),
            family_equation: types
                .equations
                .iter()
                .filter(|it| is_whole(it.scheme))
                .map(|it| (*it,))
                .collect(),
            data_declared: types.data().map(|data| (data,)).collect(),
            ..DeclarationFacts::default()
        }
    }
}

/// The instances whose contexts are to be inferred.
fn inferred(derives: &[Derive<'_>]) -> FxHashSet<Inst> {
    derives.iter().filter(|derive| !derive.is_standalone()).map(|derive| derive.instance).collect()
}

/// For an instance and a superclass, the instance with only the context that may prove it.
fn weakened(facts: &DeclarationFacts<'_>) -> FxHashMap<(Inst, Pred), Inst> {
    let mut contexts: FxHashMap<_, Vec<Pred>> =
        facts.circular.iter().map(|row| ((row.0, row.2), Vec::new())).collect();
    for &(instance, superclass, pred) in &facts.super_assumes {
        contexts.entry((instance, superclass)).or_default().push(pred);
    }
    contexts
        .into_iter()
        .map(|(key, context)| (key, key.0.with_context(key.0.close(&context))))
        .collect()
}

fn is_sound(instance: &Inst) -> bool {
    is_whole(instance.scheme())
}

pub(super) fn is_whole(scheme: Scheme) -> bool {
    !scheme.parts().any(|part| part.has(Has::ERROR))
}

impl Engine {
    pub(crate) fn declare(&mut self, declarations: Declarations) -> Declared {
        let Declarations { classes, instances, derivings, trusted, .. } = declarations;
        let class = |it: crate::classes::Class| {
            let marks = self.marks.get(&it.location.span).cloned().unwrap_or_default();
            ClassId::new(it, marks, &self.language)
        };
        let classes: Vec<_> = classes.into_iter().map(class).collect();
        let mut source = self.number(instances, derivings);
        if classes.is_empty() && source.instances.is_empty() && self.classes.own_types.is_empty() {
            return Declared::default();
        }
        let imported = self.classes.clone();
        self.classes = imported.with(&classes, &source.instances, &self.language);
        (self.findings, self.lineages) = Default::default();
        let is_final = trusted && source.derivings.is_empty();
        let declared = (!is_final).then(|| self.admit(&imported, &classes, &mut source));
        if let Some(layer) = self.classes.layers().next_back() {
            layer.source.get_or_init(|| source);
        }
        declared.filter(|_| !trusted).unwrap_or_default()
    }

    /// The engine with more instances, which are not checked.
    pub fn supposing(&self, instances: impl Iterator<Item = Instance>) -> Engine {
        let source = self.number(instances.collect(), Vec::new());
        let classes = self.classes.with(&[], &source.instances, &self.language);
        Engine::new(self.rules, classes, &self.language, &self.limits)
    }

    /// How the rules will make a derived instance, and from which type's if they borrow it. The
    /// driver asks ahead, as the equations of its families must be there when it is checked.
    pub(crate) fn way_of(&self, declared: &Deriving) -> Option<(&'static str, Option<Type>)> {
        let instance = Inst::new(declared.instance(), Vec::new(), &self.language, (0, 0));
        let derives = vec![(Derive { instance, declared },)];
        let lookup = self.lookup(&[]);
        let facts =
            self.run_declarations(&lookup, DeclarationFacts { derives, ..Default::default() });
        let way = facts.derived_by.first().filter(|_| facts.underivable.is_empty())?.1;
        Some((way, facts.borrows.first().map(|row| row.1)))
    }

    /// Checks the declarations, and leaves the environment with what is to be kept of them.
    fn admit(&mut self, imported: &ClassEnv, classes: &[ClassId], source: &mut Source) -> Declared {
        let derives = source.derives();
        let inferred = inferred(&derives);
        let Verdict { mut declared, left_out, faulty, needs, defaults } =
            self.judge(classes, &source.instances, &derives, &imported.own_types);

        // A faulty context could send a search round in circles, so it is dropped.
        let kept = source.instances.iter().filter(|instance| !left_out.contains(instance));
        let defused =
            |it: &Inst| if faulty.contains(&it.span()) { it.with_context(&[]) } else { *it };
        let mut kept: Vec<Inst> = kept.map(defused).collect();
        if !faulty.is_empty() || !left_out.is_empty() {
            self.classes = imported.with(classes, &kept, &self.language);
        }
        let (open, mut needs): (Needs, Needs) =
            needs.into_iter().partition(|(instance, _)| inferred.contains(instance));
        let completed = self.infer_contexts(&open, &mut needs);
        if !completed.is_empty() {
            let derived = source.derivings.iter_mut().map(|(instance, _)| instance);
            let all = kept.iter_mut().chain(&mut source.instances).chain(derived);
            all.for_each(|instance| *instance = *completed.get(instance).unwrap_or(instance));
            self.classes = imported.with(classes, &kept, &self.language);
        }
        declared.obligations.extend(defaults.into_iter().map(|(instance, method)| {
            let scheme = completed.get(&instance).unwrap_or(&instance).declared().scheme;
            Obligation::DefaultSignature { instance: scheme, method, span: instance.span() }
        }));
        declared.obligations.extend(self.unmet(&needs));
        declared
    }

    /// Written and derived instances in source order. One whose head is in error is dropped.
    fn number(&self, written: Vec<Instance>, derivings: Vec<Deriving>) -> Source {
        let derived = derivings.into_iter().map(|deriving| (deriving.instance(), Some(deriving)));
        let mut all: Vec<_> = written.into_iter().map(|it| (it, None)).chain(derived).collect();
        all.retain(|(instance, _)| !instance.scheme.body().has(Has::ERROR));
        all.sort_by_key(|(instance, _)| instance.location.span);
        let mut source = Source::default();
        for (position, (instance, deriving)) in all.into_iter().enumerate() {
            let marks = self.marks.get(&instance.location.span).cloned().unwrap_or_default();
            let instance =
                Inst::new(instance, marks, &self.language, (self.classes.height(), position));
            source.instances.push(instance);
            source.derivings.extend(deriving.map(|deriving| (instance, deriving)));
        }
        source
    }

    fn judge(
        &self,
        classes: &[ClassId],
        instances: &[Inst],
        derives: &[Derive<'_>],
        types: &OwnTypes,
    ) -> Verdict {
        let lookup = self.lookup(&[]);
        let facts = self
            .run_declarations(&lookup, DeclarationFacts::of(classes, instances, derives, types));
        let faulty: FxHashSet<Span> = facts.violation.iter().map(|(span, _)| *span).collect();
        let is_valid = |instance: &Inst| !faulty.contains(&instance.span()) && is_sound(instance);

        let trusting = weakened(&facts);
        let mut needs = Needs::default();
        let fields = facts
            .needs_field
            .iter()
            .map(|(derive, pred)| (derive.instance, derive.adopt(*pred), Needed::Field));
        let supers = facts.needs_super.iter().map(|&(instance, pred)| {
            (*trusting.get(&(instance, pred)).unwrap_or(&instance), pred, Needed::Superclass)
        });
        for (instance, pred, reason) in supers.chain(fields).filter(|row| is_valid(&row.0)) {
            needs.entry(instance).or_default().push((pred, reason));
        }
        needs.sort_keys();

        let defaults = facts.needs_default.iter().filter(|row| is_valid(&row.0)).cloned().collect();
        let violations = Violation::first_of_each(facts.violation, &facts.cured_by);
        let declared = Declared { obligations: Vec::new(), violations };
        let left_out = facts.left_out.into_iter().map(|(instance,)| instance).collect();
        Verdict { declared, left_out, faulty, needs, defaults }
    }

    /// The needs that do not simply follow from their instance's context. The driver has to try
    /// them with unification, and reports those that still fail.
    fn unmet(&self, needs: &Needs) -> Vec<Obligation> {
        let context = |instance: &Inst| instance.context().collect::<Vec<Pred>>();
        let mut by_context = IndexMap::<_, Vec<Pred>, FxBuildHasher>::default();
        for (instance, preds) in needs {
            let goals = by_context.entry(context(instance)).or_default();
            goals.extend(preds.iter().map(|(pred, _)| pred.expand()));
        }
        let mut failed = FxHashMap::<&[Pred], FxHashSet<Pred>>::default();
        for (givens, goals) in &by_context {
            self.derive_each(givens, goals, &mut |roots, derivation| {
                let is_sound = || self.unsound_rule(derivation, givens, roots).is_none();
                let is_sound = !self.rules.is_verified || is_sound();
                let failing = roots.iter().filter(|root| !(is_sound && derivation.holds(**root)));
                failed.entry(givens).or_default().extend(failing);
            });
        }
        let mut obligations = Vec::new();
        for (instance, preds) in needs {
            let Some(failed) = failed.get(&context(instance)[..]) else { continue };
            for &(pred, reason) in preds.iter().filter(|(pred, _)| failed.contains(&pred.expand()))
            {
                let (span, scheme) = (instance.span(), instance.declared().scheme);
                let holds = |&needs| Obligation::Holds { instance: scheme, needs, reason, span };
                obligations.extend(instance.close(&[pred]).iter().map(holds));
            }
        }
        obligations
    }
}
