//! A top-level entity written out as a declaration.

use super::printable;
use crate::base::{Global, Symbol};
use crate::classes::Class;
use crate::infer::{ConstructorInfo, Definition, Environment, FamilyInfo, Synonym};
use crate::program::Place;
use crate::resolve::Namespace;
use crate::types::{Binder, Kind, Pred, Printer, Rigid, Shape, Type};
use std::fmt;
use std::sync::Arc;

/// A value, type or class. It prints as its declaration, its place and its instances.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Description {
    /// An operator has no parentheses here.
    pub name: &'static str,
    /// A signature, or a `data`, `newtype`, `type` or `class` declaration.
    pub declaration: String,
    /// Where it is declared.
    pub place: Option<Place>,
    /// The instances whose heads mention it, each with its context.
    pub instances: Vec<String>,
}

impl fmt::Display for Description {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.declaration)?;
        if let Some(place) = &self.place {
            write!(formatter, "\n  -- defined at {}", printable(&place.to_string()))?;
        }
        self.instances.iter().try_for_each(|instance| write!(formatter, "\n{instance}"))
    }
}

pub fn declaration(environment: &Environment, space: Namespace, entity: Global) -> Option<String> {
    if space == Namespace::Value {
        return Some(format!("{} :: {}", entity.name.prefix_form(), environment.value(entity)?));
    }
    let constructor = environment.type_constructor(entity)?;
    Some(match environment.type_info(entity).map(|info| &info.definition) {
        Some(Definition::Class) => class(environment.classes().class(entity)?, environment),
        Some(Definition::Synonym(Synonym { scheme, .. })) => {
            let parameters = variables(scheme.binders());
            let body = scheme.body().instantiate(&parameters);
            let mut printer = Printer::new(parameters.iter().copied());
            format!(
                "type {} = {}",
                printer.show(constructor.apps(parameters)),
                printer.show_explicit(body)
            )
        }
        Some(Definition::Data { is_newtype, constructors }) => {
            data(constructor, *is_newtype, constructors)
        }
        Some(Definition::Family(info)) => family(info)?,
        Some(Definition::Pending) | None => data(constructor, false, &[]),
    })
}

/// Variables that print under their binders' names.
fn variables(binders: &[Binder]) -> Vec<Type> {
    let mut variables = Vec::new();
    for (id, binder) in (0..).zip(binders) {
        let invented = || Symbol::new(&char::from(b'a' + (id % 26) as u8).to_string());
        let rigid = Rigid::new(id, 0, binder.name.unwrap_or_else(invented));
        variables.push(Type::new(Shape::Rigid(rigid), binder.after(&variables).kind));
    }
    variables
}

/// `type family F a`, with the kind of the result unless that is `*`.
fn family(info: &FamilyInfo) -> Option<String> {
    let call = info.scheme?.body().instantiate(&variables(info.scheme?.binders()));
    let kind =
        if call.kind() == Kind::star() { String::new() } else { format!(" :: {}", call.kind()) };
    Some(format!("{} family {call}{kind}", if info.is_data() { "data" } else { "type" }))
}

fn qualifier(printer: &mut Printer, context: &[Pred]) -> String {
    if context.is_empty() {
        String::new()
    } else {
        format!("{} => ", printer.show_context(context))
    }
}

fn class(class: &Class, environment: &Environment) -> String {
    let parameters = variables(class.scheme.binders());
    let (context, head) = class.scheme.instantiate(&parameters);
    let mut printer = Printer::new([head]);
    let mut text = format!("class {}{}", qualifier(&mut printer, &context), printer.show(head));
    for (position, (from, to)) in class.dependencies.iter().enumerate() {
        let [from, to] = [from, to].map(|side| {
            let names = side.iter().filter_map(|&index| parameters.get(index)).map(Type::to_string);
            names.collect::<Vec<_>>().join(" ")
        });
        text += &format!("{} {from} -> {to}", if position == 0 { " |" } else { "," });
    }
    let families = environment.associated(class.name);
    text += if class.methods.is_empty() && families.is_empty() { "" } else { " where" };
    for declaration in families.into_iter().filter_map(|it| family(environment.family(it)?)) {
        text += &format!("\n  {declaration}");
    }
    for method in &class.methods {
        let ty = printer.show(method.ty.instantiate(&parameters));
        text += &format!("\n  {} :: {ty}", method.name.name.prefix_form());
    }
    text
}

fn data(constructor: Type, is_newtype: bool, constructors: &[Arc<ConstructorInfo>]) -> String {
    let keyword = if is_newtype { "newtype" } else { "data" };
    let Some(first) = constructors.first() else {
        if constructor.kind().0.as_scheme().is_some() {
            return format!("{keyword} {constructor} :: {}", constructor.kind());
        }
        let unnamed = |kind: Kind| Binder::new(None, kind);
        let binders: Vec<Binder> =
            constructor.kind().arguments().into_iter().map(unnamed).collect();
        return format!("{keyword} {}", constructor.apps(variables(&binders)));
    };
    let refines =
        |it: &Arc<ConstructorInfo>| it.scheme.context().iter().any(|pred| pred.is_equality());
    if constructors.iter().any(refines) {
        let signature = |it: &Arc<ConstructorInfo>| {
            format!("\n  {} :: {}", it.name.name.prefix_form(), it.signature)
        };
        let signatures: String = constructors.iter().map(signature).collect();
        return format!("{keyword} {constructor} :: {} where{signatures}", constructor.kind());
    }
    let head = first.result.instantiate(&variables(first.scheme.binders()));
    let alternatives: Vec<String> = constructors.iter().map(|it| alternative(it)).collect();
    format!("{keyword} {head} = {}", alternatives.join(" | "))
}

fn alternative(constructor: &ConstructorInfo) -> String {
    let variables = variables(constructor.scheme.binders());
    let mut printer = Printer::new(variables.iter().copied());
    let existentials: Vec<String> =
        variables.iter().skip(constructor.parameters).map(|it| printer.show(*it)).collect();
    let forall = if existentials.is_empty() {
        String::new()
    } else {
        format!("forall {}. ", existentials.join(" "))
    };
    let (context, _) = constructor.scheme.instantiate(&variables);
    let context =
        qualifier(&mut printer, context.get(constructor.datatype_predicates..).unwrap_or_default());
    let fields = constructor.fields.iter().map(|field| {
        let ty = printer.show_explicit(field.ty.instantiate(&variables));
        let is_atomic =
            !ty.contains(' ') || (ty.starts_with(['[', '(']) && field.ty.as_function().is_none());
        let bare = is_atomic || (field.label.is_some() && !field.strict);
        let ty = format!(
            "{}{}",
            if field.strict { "!" } else { "" },
            if bare { ty } else { format!("({ty})") }
        );
        field.label.map_or(format!(" {ty}"), |label| format!("{} :: {ty}", label.prefix_form()))
    });
    let fields: Vec<String> = fields.collect();
    let is_record = constructor.fields.iter().any(|field| field.label.is_some());
    let fields = if is_record { format!(" {{{}}}", fields.join(", ")) } else { fields.concat() };
    format!("{forall}{context}{}{fields}", constructor.name.name.prefix_form())
}
