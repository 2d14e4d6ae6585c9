//! Turns the driver's trace of one binding into an explanation.

use super::explanation::listed;
use super::{BindingGroup, Defaulting, Diagnostic, Explanation, Fate, Rejection, Use};
use crate::base::{Extension, Span, Symbol};
use crate::infer::{Cause, Event, Held, Step};
use crate::program::{Module, Place};
use crate::query::{Proof, Verdict};
use crate::syntax::ast::Name;
use crate::types::{Has, Pred, Printer, Rigid, Shape, Type};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxHashMap, FxHashSet};

/// A larger binding gets its further steps without proofs.
const MOST_PROOFS: usize = 300;

/// Asks the rules whether givens entail a goal.
type Prover<'a> = &'a dyn Fn(Vec<Pred>, Pred) -> Proof;

pub struct Narrator<'a> {
    module: &'a Module,
    prover: Prover<'a>,
    proofs: usize,
    /// For what a reduction left at a use, the givens and the goal of that reduction.
    reduced_from: FxHashMap<(Span, Pred), (Vec<Pred>, Pred)>,
    binder: Name,
    printer: Printer,
    /// The variables that have been given the names they have in a generalised type.
    named: FxHashSet<Type>,
    groups: IndexMap<Span, BindingGroup>,
    /// The group of each binder, by their spans.
    group_of: FxHashMap<Span, Span>,
    uses: IndexMap<Span, Use>,
    /// The uses that each predicate has come from.
    wanted_at: FxHashMap<Pred, IndexSet<Span>>,
    defaults: IndexMap<Type, Defaulting>,
}

impl<'a> Narrator<'a> {
    pub fn new(module: &'a Module, binder: Name, steps: &[&Step], prover: Prover<'a>) -> Self {
        let raised = steps.iter().filter_map(|step| match step.event {
            Event::Raised { pred, .. } => Some(pred.0),
            _ => None,
        });
        let printer = Printer::new(raised);
        let (named, groups, group_of, uses, wanted_at, defaults) = Default::default();
        let mut narrator = Narrator {
            module,
            prover,
            proofs: 0,
            reduced_from: FxHashMap::default(),
            binder,
            printer,
            named,
            groups,
            group_of,
            uses,
            wanted_at,
            defaults,
        };
        // The binding's own variables get their names first, so that they match its type.
        for step in steps {
            if let Event::Generalised { binder: other, ty, open } = step.event
                && other.span == binder.span
            {
                narrator.generalised(ty, open);
            }
        }
        narrator
    }

    pub fn tell(
        mut self,
        steps: &[&Step],
        bindings: Vec<Place>,
        diagnostics: Vec<Diagnostic>,
    ) -> Explanation {
        steps.iter().for_each(|step| self.step(step.span, &step.event));
        self.uses.sort_keys();
        self.groups.sort_by_cached_key(|span, group| (group.local, *span));
        let mut uses: Vec<Use> = self.uses.into_values().collect();
        uses.iter_mut().filter(|raised| raised.steps.is_empty()).for_each(mark_as_repeat);
        let own = self.module.bindings.iter().find(|(name, _)| name.span == self.binder.span);
        Explanation {
            ok: own.is_some() && diagnostics.is_empty(),
            name: self.binder.text.as_str(),
            ty: own.map(|(_, ty)| ty.to_string()),
            groups: self.groups.into_values().collect(),
            uses,
            defaults: self.defaults.into_values().collect(),
            diagnostics,
            bindings,
        }
    }

    fn show(&mut self, pred: Pred) -> String {
        self.printer.show_explicit(pred.0)
    }

    fn show_all(&mut self, preds: &[Pred]) -> Vec<String> {
        preds.iter().map(|&pred| self.show(pred)).collect()
    }

    fn step(&mut self, span: Span, event: &Event) {
        match *event {
            Event::Group { ref members, recursive, signature, restricted } => {
                self.group(span, members, recursive, signature, restricted);
            }
            Event::Generalised { binder, ty, open } => self.member(binder, ty, open),
            Event::Raised { pred, cause } => self.raised(span, pred, cause),
            Event::Reduced { pred, ref givens, ref residue } => {
                self.reduced(span, pred, givens, residue)
            }
            Event::Improved { pred, left, right } => {
                let [left, right] = [left, right].map(|ty| self.printer.show(ty));
                self.fate(span, "improved", pred, &format!("shows that `{left}` is `{right}`"));
            }
            Event::Kept(pred) => self.fate(span, "kept", pred, "is kept in the inferred context"),
            Event::Implied { pred, ref context } => {
                let shown = self.printer.show_context(context);
                self.fate(
                    span,
                    "implied",
                    pred,
                    &format!("is dropped, since `{shown}` implies it"),
                );
                self.attach_proof(span, context, &[], pred);
            }
            Event::Deferred { pred, why } => self.fate(span, "deferred", pred, deferral(why)),
            Event::Defaulted { variable, ref predicates, ref rejected, chosen } => {
                self.defaulted(variable, predicates, rejected, chosen);
            }
            Event::Failed(pred) => self.failed(span, pred),
            Event::Typed { .. } | Event::Final(_) => {}
        }
    }

    fn group(
        &mut self,
        span: Span,
        members: &[Name],
        recursive: bool,
        signature: Option<Type>,
        restricted: bool,
    ) {
        let restriction = match (signature, restricted) {
            (_, true) => "applies: a binding has neither arguments nor a signature",
            (Some(_), _) => "does not apply: there is a signature",
            _ if self.module.language.has(Extension::MonomorphismRestriction) => {
                "does not apply: each binding has arguments"
            }
            _ => "does not apply: it is switched off",
        };
        let mut remarks = vec![format!("the monomorphism restriction {restriction}")];
        remarks.extend(signature.map(|ty| format!("the body is checked against `{ty}`")));
        self.group_of.extend(members.iter().map(|member| (member.span, span)));
        let group = BindingGroup {
            members: members.iter().map(|member| member.text.as_str()).collect(),
            place: self.module.source().place(span),
            local: members.iter().all(|member| member.global().is_none()),
            recursive,
            restricted,
            remarks,
        };
        self.groups.insert(span, group);
    }

    fn member(&mut self, binder: Name, ty: Type, open: Type) {
        let name = binder.text.prefix_form();
        let remark = match ty.has(Has::ERROR) {
            true => format!("`{name}` gets no type, because of an error"),
            false => format!("inferred `{name} :: {}`", self.generalised(ty, open)),
        };
        let held = if ty.has(Has::ERROR) { Vec::new() } else { ty.variables(Has::META) };
        let held: Vec<String> = held.into_iter().map(|it| self.printer.show(it)).collect();
        let held = if held.is_empty() {
            String::new()
        } else {
            format!(", not generalised over {}", listed(&held))
        };
        let settled = self
            .module
            .bindings
            .iter()
            .filter(|_| !held.is_empty() && binder.span == self.binder.span);
        let settled = settled.filter(|(other, _)| other.span == binder.span);
        if let Some(group) = self.group_of.get(&binder.span).and_then(|it| self.groups.get_mut(it))
        {
            group.remarks.push(remark + &held);
            group.remarks.extend(settled.map(|(_, ty)| {
                format!("its uses in the module, and then defaulting, make that `{name} :: {ty}`")
            }));
        }
    }

    /// `ty`, written with the variables that it had while it was `open`.
    fn generalised(&mut self, ty: Type, open: Type) -> String {
        let free: FxHashSet<Type> = ty.variables(Has::META).into_iter().collect();
        let mut variables = open.variables(Has::META);
        variables.retain(|variable| !free.contains(variable));
        let Some(scheme) = ty.as_scheme().filter(|it| it.binders().len() == variables.len()) else {
            return self.printer.show(ty);
        };
        if self.named.is_empty() {
            for (variable, name) in variables.iter().zip(self.printer.bind(scheme)) {
                self.printer.name(*variable, &name);
                self.named.insert(*variable);
            }
        }
        let (context, body) = scheme.instantiate(&variables);
        let body = self.printer.show_explicit(body);
        if context.is_empty() {
            body
        } else {
            format!("{} => {body}", self.printer.show_context(&context))
        }
    }

    fn raised(&mut self, span: Span, pred: Pred, cause: Cause) {
        let (shown, cause) = (self.show(pred), self.cause(span, cause));
        let place = self.module.source().place(span);
        let new = || Use { cause, place, predicates: Vec::new(), steps: Vec::new() };
        self.uses.entry(span).or_insert_with(new).predicates.push(shown);
        self.wanted_at.entry(pred).or_default().insert(span);
    }

    fn cause(&mut self, span: Span, cause: Cause) -> String {
        const LONGEST_LITERAL: usize = 30;
        let text = self.module.source().slice(span);
        match cause {
            Cause::Use(name) => format!("the use of `{name}`"),
            Cause::Literal if text.len() <= LONGEST_LITERAL => format!("the literal `{text}`"),
            Cause::Literal => "a literal".to_owned(),
            Cause::Negation => "a negation".to_owned(),
            Cause::NPlusK => "an n+k pattern".to_owned(),
            Cause::Syntax(noun) => format!("the {noun}"),
            Cause::Range => "a range".to_owned(),
            Cause::Do => "a `do` block".to_owned(),
            Cause::FailingPattern => "a pattern that can fail".to_owned(),
            Cause::Annotation => "a type annotation".to_owned(),
            Cause::RecordUpdate => "a record update".to_owned(),
            Cause::Superclass(head) | Cause::Derived(head) => {
                format!("the instance `{}`", self.show(head))
            }
            Cause::DefaultMethod(name) => format!("the default for `{name}`"),
        }
    }

    fn fate(&mut self, span: Span, event: &'static str, pred: Pred, what: &str) {
        let predicate = self.show(pred);
        let message = format!("`{predicate}` {what}");
        self.wanted_at.entry(pred).or_default().insert(span);
        if let Some(raised) = self.uses.get_mut(&span)
            && raised.steps.iter().all(|earlier| earlier.message != message)
        {
            raised.steps.push(Fate { event, predicate, message, proof: None });
        }
    }

    fn reduced(&mut self, span: Span, pred: Pred, givens: &[Pred], residue: &[Pred]) {
        let (event, what) = match (residue, givens) {
            ([], [_, ..]) if pred.0.has(Has::RIGID) => {
                ("solved", format!("follows from `{}`", self.printer.show_context(givens)))
            }
            ([], _) => ("solved", "holds".to_owned()),
            _ => ("reduced", format!("is reduced to {}", listed(&self.show_all(residue)))),
        };
        self.fate(span, event, pred, &what);
        self.attach_proof(span, givens, residue, pred);
        for &left in residue {
            self.wanted_at.entry(left).or_default().insert(span);
            self.reduced_from.insert((span, left), (givens.to_vec(), pred));
        }
    }

    fn failed(&mut self, span: Span, pred: Pred) {
        let is_ambiguous = pred.arguments().iter().any(|argument| argument.head().has(Has::META));
        let what = if is_ambiguous {
            "cannot be solved: nothing fixes its types"
        } else {
            "cannot be solved"
        };
        self.fate(span, "failed", pred, what);
        if !is_ambiguous {
            let (givens, goal) =
                self.reduced_from.remove(&(span, pred)).unwrap_or((Vec::new(), pred));
            self.attach_proof(span, &givens, &[], goal);
        }
    }

    /// Gives the last step at `span` the rules' derivation, if that tells the same story.
    fn attach_proof(&mut self, span: Span, givens: &[Pred], residue: &[Pred], goal: Pred) {
        if self.proofs == MOST_PROOFS {
            return;
        }
        self.proofs += 1;
        let residue: Vec<Pred> = residue.iter().map(|&left| self.frozen(left).expand()).collect();
        let givens =
            givens.iter().map(|&given| self.frozen(given)).chain(residue.clone()).collect();
        let mut proof = (self.prover)(givens, self.frozen(goal));
        for step in proof.steps.iter_mut().filter(|step| residue.contains(&step.pred)) {
            step.rule = "remains";
        }
        if let Some(step) = self.uses.get_mut(&span).and_then(|raised| raised.steps.last_mut())
            && (proof.answer == Verdict::Yes) != (step.event == "failed")
        {
            step.proof.get_or_insert(proof);
        }
    }

    /// The predicate with each variable rigid, under the name that it has in this story.
    fn frozen(&mut self, pred: Pred) -> Pred {
        Pred(pred.0.replace(Has::META | Has::RIGID, |variable| {
            let name = Symbol::new(&self.printer.show(variable));
            Type::new(Shape::Rigid(Rigid::new(0, 0, name)), variable.kind())
        }))
    }

    fn defaulted(
        &mut self,
        variable: Type,
        predicates: &[Pred],
        rejected: &[(Type, Pred)],
        chosen: Type,
    ) {
        if self.defaults.contains_key(&variable) {
            return;
        }
        let rejection = |&(ty, pred): &(Type, Pred)| Rejection {
            ty: self.printer.show(ty),
            fails: self.show(pred),
        };
        let defaulting = Defaulting {
            rejected: rejected.iter().map(rejection).collect(),
            variable: self.printer.show(variable),
            predicates: self.show_all(predicates),
            chosen: self.printer.show(chosen),
        };
        let what =
            format!("is defaulted: `{}` becomes `{}`", defaulting.variable, defaulting.chosen);
        for &pred in predicates {
            for span in self.wanted_at.remove(&pred).unwrap_or_default() {
                self.fate(span, "defaulted", pred, &what);
            }
        }
        self.defaults.insert(variable, defaulting);
    }
}

fn deferral(why: Held) -> &'static str {
    match why {
        Held::MonomorphismRestriction => "is deferred: the monomorphism restriction holds it back",
        Held::MonoLocalBinds => "is deferred: MonoLocalBinds holds it back",
        Held::NotAboutThisGroup => "is deferred: the group's types do not have its variables",
    }
}

/// The driver follows only the first of two equal predicates.
fn mark_as_repeat(raised: &mut Use) {
    let repeat = |predicate: &String| Fate {
        event: "repeated",
        predicate: predicate.clone(),
        message: format!("`{predicate}` is wanted elsewhere too, and is dealt with there"),
        proof: None,
    };
    raised.steps = raised.predicates.iter().map(repeat).collect();
}
