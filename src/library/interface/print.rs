//! Normalised types as Haskell. Every operator but `~` is prefix, so reading needs no fixity.

use super::normalise::Place;
use super::tree::{Binder, Bracket, Name, Type};
use crate::base::grow;
use crate::library::homes;
use crate::library::text::is_operator;

/// What may stand in a position without brackets.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Any,
    Operand,
    Atom,
}

pub fn prefix_form(name: &str) -> String {
    match name {
        // `(#` and `#)` are brackets of their own.
        _ if is_operator(name) && (name.starts_with('#') || name.ends_with('#')) => {
            format!("( {name} )")
        }
        _ if is_operator(name) => format!("({name})"),
        _ => name.to_owned(),
    }
}

impl Place<'_> {
    pub fn show(&self, ty: &Type) -> String {
        self.show_at(ty, Level::Any)
    }

    pub fn show_at(&self, ty: &Type, level: Level) -> String {
        let (text, own) = grow(|| self.unbracketed(ty));
        if own < level { format!("({text})") } else { text }
    }

    fn unbracketed(&self, ty: &Type) -> (String, Level) {
        let (atom, operand) =
            (|it| self.show_at(it, Level::Atom), |it| self.show_at(it, Level::Operand));
        let any = |text| (text, Level::Any);
        let text = match ty {
            Type::Star => "*".to_owned(),
            Type::Var(text) | Type::Literal(text) => (*text).to_owned(),
            Type::Con(name) => self.name(*name),
            Type::Apply(head, arguments) => {
                if let (Type::Con(Name { module: None, text: "~", .. }), [left, right]) =
                    (&**head, &arguments[..])
                {
                    return any(format!("{} ~ {}", operand(left), operand(right)));
                }
                let words: Vec<_> = [&**head].into_iter().chain(arguments).map(atom).collect();
                return (words.join(" "), Level::Operand);
            }
            Type::KindArgument(kind) if **kind == Type::Star => "@(*)".to_owned(),
            Type::KindArgument(kind) => format!("@{}", atom(kind)),
            Type::Function(parts) => {
                return any(format!("{} -> {}", operand(&parts[0]), self.show(&parts[1])));
            }
            Type::Qualified(parts) => {
                return any(format!("{} => {}", operand(&parts[0]), self.show(&parts[1])));
            }
            Type::Forall(binders, body) => {
                return any(format!("forall {}. {}", self.binders(binders), self.show(body)));
            }
            Type::Required(binders, body) => {
                return any(format!("forall {} -> {}", self.binders(binders), self.show(body)));
            }
            Type::Bracketed(bracket, parts) => self.bracketed(*bracket, parts),
            Type::Kinded(parts) => {
                format!("({} :: {})", self.show(&parts[0]), self.show(&parts[1]))
            }
            Type::Implicit(name, ty) => format!("(?{name} :: {})", self.show(ty)),
            Type::Strict(ty) => format!("!{}", atom(ty)),
            Type::Record(fields) => {
                let field = |(label, ty): &(&str, Type)| {
                    format!("{} :: {}", prefix_form(label), self.show(ty))
                };
                format!("{{{}}}", fields.iter().map(field).collect::<Vec<_>>().join(", "))
            }
            Type::CustomError => "_".to_owned(),
        };
        (text, Level::Atom)
    }

    fn name(&self, name: Name) -> String {
        let Name { module, text, is_promoted } = name;
        let tick = if is_promoted { "'" } else { "" };
        let Some(module) = module else { return format!("{tick}{}", prefix_form(text)) };
        let implied = homes::of_unqualified(text).unwrap_or(self.module);
        match is_operator(text) {
            true if text.ends_with('#') && !is_promoted => format!("( {module}.{text} )"),
            true => format!("{tick}({module}.{text})"),
            false if module == implied && !is_promoted => text.to_owned(),
            false => format!("{tick}{module}.{text}"),
        }
    }

    pub fn binders(&self, binders: &[Binder]) -> String {
        let binder = |Binder { name, kind, is_inferred }: &Binder| {
            let kind = kind.as_ref().filter(|kind| **kind != Type::Star).map(|it| self.show(it));
            match (kind, is_inferred) {
                (None, false) => (*name).to_owned(),
                (None, true) => format!("{{{name}}}"),
                (Some(kind), false) => format!("({name} :: {kind})"),
                (Some(kind), true) => format!("{{{name} :: {kind}}}"),
            }
        };
        binders.iter().map(binder).collect::<Vec<_>>().join(" ")
    }

    fn bracketed(&self, bracket: Bracket, parts: &[Type]) -> String {
        let (open, separator, close) = match bracket {
            Bracket::List => ("[", ", ", "]"),
            Bracket::Tuple => ("(", ", ", ")"),
            // With no space, `'['A]` would start with a character.
            Bracket::PromotedList => ("'[ ", ", ", "]"),
            Bracket::PromotedTuple => ("'( ", ", ", ")"),
            Bracket::UnboxedTuple => ("(# ", ", ", " #)"),
            Bracket::UnboxedSum => ("(# ", " | ", " #)"),
        };
        let parts: Vec<String> = parts.iter().map(|part| self.show(part)).collect();
        format!("{open}{}{close}", parts.join(separator))
    }
}
