//! What happened to each binding group.

use super::Narrator;
use crate::base::{Extension, Span, Symbol};
use crate::report::BindingGroup;
use crate::report::explanation::listed;
use crate::syntax::ast::Name;
use crate::types::{Has, Kind, Printer, Rigid, Shape, Type};

impl Narrator<'_> {
    pub(super) fn group(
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
            _ if self.story.language.has(Extension::MonomorphismRestriction) => {
                "does not apply: each binding has arguments"
            }
            _ => "does not apply: it is switched off",
        };
        let mut remarks = vec![format!("the monomorphism restriction {restriction}")];
        remarks.extend(signature.map(|ty| format!("the body is checked against `{ty}`")));
        remarks.extend(signature.and_then(kinds));
        self.group_of.extend(members.iter().map(|member| (member.span, span)));
        let group = BindingGroup {
            members: members.iter().map(|member| member.text.as_str()).collect(),
            place: self.story.source.place(span),
            local: members.iter().all(|member| member.global().is_none()),
            recursive,
            restricted,
            remarks,
        };
        self.groups.insert(span, group);
    }

    pub(super) fn member(&mut self, binder: Name, ty: Type, open: Type) {
        let name = binder.text.prefix_form();
        let remark = match ty.has(Has::ERROR) {
            true => format!("`{name}` gets no type, because of an error"),
            false => format!("inferred `{name} :: {}`", self.naming.generalised(ty, open)),
        };
        let held = if ty.has(Has::ERROR) { Vec::new() } else { ty.variables(Has::META) };
        let held: Vec<String> = held.into_iter().map(|it| self.naming.printer.show(it)).collect();
        let held = if held.is_empty() {
            String::new()
        } else {
            format!(", not generalised over {}", listed(&held))
        };
        let settled =
            self.story.ty.filter(|_| !held.is_empty() && binder.span == self.story.binder);
        if let Some(group) = self.group_of.get(&binder.span).and_then(|it| self.groups.get_mut(it))
        {
            group.remarks.push(remark + &held);
            group.remarks.extend(kinds(ty).filter(|_| binder.span == self.story.binder));
            group.remarks.extend(settled.map(|ty| {
                format!("its uses in the module, and then defaulting, make that `{name} :: {ty}`")
            }));
        }
    }
}

/// The kinds of those variables of a type that do not stand for the types of values.
fn kinds(ty: Type) -> Option<String> {
    let scheme = ty.as_scheme()?;
    let mut names = Printer::new([ty]).bind(scheme).into_iter();
    let variables = scheme.open(|binder| {
        let name = Symbol::new(&names.next().unwrap_or_default());
        Type::new(Shape::Rigid(Rigid::new(0, 0, name)), binder.kind)
    });
    let higher = variables.iter().filter(|variable| variable.kind() != Kind::star());
    let higher =
        Vec::from_iter(higher.map(|variable| format!("{variable} :: {}", variable.kind())));
    let noun = if higher.len() == 1 { "kind" } else { "kinds" };
    (!higher.is_empty()).then(|| format!("with the {noun} {}", listed(&higher)))
}
