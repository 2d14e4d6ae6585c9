//! How a binding got its type: its module is checked again, with the driver's trace on.

use super::{Session, diagnose};
use crate::base::{Global, Span, Symbol};
use crate::infer::{Query, Step, TypeError};
use crate::program::{Attention, Fault, Module};
use crate::report::{Explanation, Narrator, Report};
use crate::syntax::ast::{Binding, Name};

impl Session {
    /// The story of a top-level binding of the loaded module, of a module that it imports or of a
    /// declaration made since. The binding need not have checked.
    ///
    /// ```
    /// let (session, _) = entail::Checker::new().load(entail::Input::text("M.hs", "half = 1 / 2"));
    /// let explanation = session.explain("half")?;
    /// assert!(explanation.groups[0].restricted);
    /// assert_eq!(explanation.defaults[0].chosen, "Double");
    /// # Ok::<(), entail::Report>(())
    /// ```
    pub fn explain(&self, name: &str) -> Result<Explanation, Report> {
        let wrong = || self.wrong_name(name, "a top-level binding of this program");
        let entity = self.binding_named(name.trim())?;
        let home = self.module().closure().find(|it| it.id == entity.module).ok_or_else(wrong)?;
        let group = group_of(home, entity.name).ok_or_else(wrong)?;
        let binders = group.iter().flat_map(|binding| binding.binders());
        let binder: Name = *binders.clone().find(|it| it.text == entity.name).ok_or_else(wrong)?;
        let names: Vec<Symbol> = binders.map(|binder| binder.text).collect();
        let spans: Vec<Span> = group.iter().map(|binding| binding.span).collect();
        let is_inside = |span: Span| {
            let after = spans.partition_point(|binding| binding.start <= span.start);
            spans.get(after.wrapping_sub(1)).is_some_and(|binding| binding.contains(span))
        };

        let attention = Attention { trace: true };
        let text = home.source().text.to_string();
        let session = self.moved_to(home.recheck(text, self.options(), attention));
        let module = session.module();
        let steps: Vec<&Step> = module.trace.iter().filter(|step| is_inside(step.span)).collect();
        let signatures = module.tree.values.signatures.iter();
        let signatures =
            signatures.filter(|it| it.names.iter().any(|name| name.text == entity.name));
        let signatures: Vec<Span> = signatures.map(|signature| signature.span).collect();
        let concerns = |fault: &&Fault| {
            is_inside(fault.span())
                || signatures.iter().any(|signature| signature.contains(fault.span()))
                || matches!(fault, Fault::Type(error) if blames(error, &names))
        };
        let faults: Vec<Fault> = module.faults.iter().filter(concerns).cloned().collect();
        let messages = diagnose::messages(&faults, self.options());
        let diagnostics = diagnose::diagnostics(messages, module.source(), module);
        let mut written = [spans, signatures].concat();
        written.sort();
        let written = written.into_iter().map(|span| module.source().place(span)).collect();
        let prover = |givens, goal| {
            let query = Query { givens, goals: vec![goal], unknowns: Vec::new() };
            session.question(&query, |question| question.prove(1))
        };
        Ok(Narrator::new(module, binder, &steps, &prover).tell(&steps, written, diagnostics))
    }

    /// A module's own binding is meant even where an import makes its name ambiguous.
    fn binding_named(&self, name: &str) -> Result<Global, Report> {
        let bare = name.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(name);
        let own = Global { name: Symbol::new(bare), module: self.module().id };
        if group_of(self.module(), own.name).is_some() {
            return Ok(own);
        }
        Ok(self.value_named(name)?.value.1)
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
