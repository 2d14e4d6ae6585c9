//! How something got its type: it is checked again, with the driver's trace on.

use super::{Entry, Session, diagnose};
use crate::base::{Global, Span, Symbol, grow};
use crate::infer::{self, Query, TypeError};
use crate::program::{Attention, Fault, Module, Source};
use crate::query::Proof;
use crate::report::{Explanation, Narrator, Report, Story};
use crate::syntax;
use crate::syntax::ast::{Binding, Name};
use crate::types::Pred;
use std::sync::Arc;

impl Session {
    /// The story of a top-level binding of the loaded module, of a module that it imports or of a
    /// declaration made since. The binding need not have checked. In place of a name there may be
    /// an expression, or declarations.
    ///
    /// ```
    /// let (session, _) = entail::Checker::new().load(entail::Input::text("M.hs", "half = 1 / 2"));
    /// let explanation = session.explain("half")?;
    /// assert!(explanation.groups[0].restricted);
    /// assert_eq!(explanation.defaults[0].chosen, "Double");
    /// assert!(!session.explain("show [not]")?.ok);
    /// # Ok::<(), entail::Report>(())
    /// ```
    pub fn explain(&self, name: &str) -> Result<Explanation, Report> {
        let text = name.trim();
        let named = self.binding_named(text);
        let is_one_word = || syntax::tokens(text, 0..text.len(), &self.module().language).len() < 2;
        match named {
            Ok(entity) => self
                .explain_binding(entity)
                .ok_or_else(|| self.wrong_name(name, "a top-level binding of this program")),
            Err(report)
                if is_one_word() && !text.starts_with(|first: char| first.is_ascii_digit()) =>
            {
                Err(report)
            }
            Err(_) if self.classify(text) == Entry::Declarations => {
                Ok(self.attempt(text).0.explain_input())
            }
            Err(_) => self.explain_expression(text),
        }
    }

    /// Whether the loaded module, or else the last declarations, bind this name at the top level.
    pub fn defines(&self, name: &str) -> bool {
        group_of(self.module(), bare(name.trim())).is_some()
    }

    fn explain_binding(&self, entity: Global) -> Option<Explanation> {
        let home = self.module().closure().find(|it| it.id == entity.module)?;
        let group = group_of(home, entity.name)?;
        let binders = group.iter().flat_map(|binding| binding.binders());
        let binder: Name = *binders.clone().find(|it| it.text == entity.name)?;
        let names: Vec<Symbol> = binders.map(|binder| binder.text).collect();
        let signatures = home.tree.values.signatures.iter();
        let signatures =
            signatures.filter(|it| it.names.iter().any(|name| name.text == entity.name));
        let mut written: Vec<Span> = signatures.map(|signature| signature.span).collect();
        written.extend(group.iter().map(|binding| binding.span));
        written.sort();
        let is_inside = |span: Span| {
            let after = written.partition_point(|part| part.start <= span.start);
            written.get(after.wrapping_sub(1)).is_some_and(|part| part.contains(span))
        };

        let session = self.traced(home);
        let module = session.module();
        let concerns = |fault: &&Fault| {
            is_inside(fault.span()) || matches!(fault, Fault::Type(error) if blames(error, &names))
        };
        let faults: Vec<Fault> = module.faults.iter().filter(concerns).cloned().collect();
        let story = Story {
            source: module.source(),
            language: &module.language,
            name: binder.text,
            is_binding: true,
            binder: binder.span,
            ty: module.bindings.iter().find(|(name, _)| name.span == binder.span).map(|it| it.1),
            written: written.clone(),
            steps: module.trace.iter().filter(|step| is_inside(step.span)).collect(),
        };
        Some(session.tell(&story, &faults, story.ty.is_some() && faults.is_empty()))
    }

    /// The story of the last declarations. Unless they are one binding, they are told together.
    fn explain_input(&self) -> Explanation {
        let tree = &self.module().tree;
        if let ([only], [], []) = (&tree.values.bindings[..], &tree.instances[..], &tree.types[..])
            && let Some(entity) = only.binders().first().and_then(|binder| binder.global())
            && let Some(explanation) = self.explain_binding(entity)
        {
            return explanation;
        }
        let session = self.traced(self.module());
        let module = session.module();
        let steps = module.trace.iter().collect();
        let story = whole(module.source(), module, steps);
        session.tell(&story, &module.faults, module.faults.is_empty())
    }

    fn explain_expression(&self, text: &str) -> Result<Explanation, Report> {
        let (session, expr) = self.expression(text)?.value;
        let (ty, errors, steps) = grow(|| infer::trace_expression(session.setting(), &expr));
        let faults: Vec<Fault> = errors.into_iter().map(Fault::Type).collect();
        let source = Arc::new(Source::new("<query>", text.to_owned()));
        let story = Story {
            binder: expr.span,
            ty: faults.is_empty().then_some(ty),
            ..whole(&source, session.module(), steps.iter().collect())
        };
        Ok(session.tell(&story, &faults, faults.is_empty()))
    }

    /// A session in the scope of `module`, which then has its trace.
    pub(crate) fn traced(&self, module: &Module) -> Session {
        let text = module.source().text.to_string();
        self.moved_to(Arc::new(module.recheck(
            text,
            self.options(),
            Attention { trace: true, ..Attention::default() },
        )))
    }

    pub(crate) fn proof_of(&self, givens: Vec<Pred>, goal: Pred) -> Proof {
        let query = Query { givens, goals: vec![goal], unknowns: Vec::new() };
        self.question(&query, |question| question.prove(1))
    }

    fn tell(&self, story: &Story, faults: &[Fault], ok: bool) -> Explanation {
        let prover = |givens, goal| self.proof_of(givens, goal);
        let mut narrator = Narrator::new(story, &prover);
        let mut messages = diagnose::worded(faults, self.options(), |fault| narrator.word(fault));
        // Only a fix that has been tried is offered.
        messages.iter_mut().for_each(|message| message.fixes.clear());
        narrator.tell(ok, diagnose::diagnostics(messages, story.source, self.module()))
    }

    /// A module's own binding is meant even where an import makes its name ambiguous.
    fn binding_named(&self, name: &str) -> Result<Global, Report> {
        let own = Global { name: bare(name), module: self.module().id };
        if group_of(self.module(), own.name).is_some() {
            return Ok(own);
        }
        Ok(self.value_named(name)?.value.1)
    }
}

fn bare(name: &str) -> Symbol {
    Symbol::new(name.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(name))
}

/// The story of all of a text, which goes by its first line.
fn whole<'a>(source: &'a Arc<Source>, scope: &'a Module, steps: Vec<&'a infer::Step>) -> Story<'a> {
    let mut lines = source.text.trim().lines();
    let (first, more) = (lines.next().unwrap_or_default(), lines.next().map_or("", |_| " …"));
    Story {
        source,
        language: &scope.language,
        name: Symbol::new(&format!("{first}{more}")),
        is_binding: false,
        binder: Span::default(),
        ty: None,
        written: vec![Span::new(0, source.text.len() as u32)],
        steps,
    }
}

/// Whether the error is in one of these bindings, or comes from the restriction on one.
fn blames(error: &TypeError, names: &[Symbol]) -> bool {
    let culprits = [error.binding, error.restriction.map(|restriction| restriction.binder)];
    culprits.into_iter().flatten().any(|name| names.contains(&name.text))
}

/// The bindings that are checked together with the one of `name`, in source order.
fn group_of(module: &Module, name: Symbol) -> Option<Vec<&Binding>> {
    let values = &module.tree.values;
    let defines = |binding: &Binding| binding.binders().iter().any(|binder| binder.text == name);
    let index = values.bindings.iter().position(defines)?;
    let group = values.groups.iter().find(|group| group.members.contains(&index));
    let members = group.map_or(std::slice::from_ref(&index), |group| &group.members);
    Some(members.iter().filter_map(|&member| values.bindings.get(member)).collect())
}
