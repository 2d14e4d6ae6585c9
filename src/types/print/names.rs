//! Names for the variables of a printed type.

use super::Printer;
use crate::base::Symbol;
use crate::types::{Binder, PRIMITIVE, Pred, Scheme, Shape, Type};

impl Printer {
    fn unused_name(&mut self, hint: Option<Symbol>) -> String {
        let mut attempt = hint.and_then(|hint| self.suffixes.get(&hint)).copied().unwrap_or(0);
        loop {
            let name = match hint {
                Some(hint) if attempt == 0 => hint.to_string(),
                Some(hint) => format!("{hint}{attempt}"),
                None => {
                    let (round, letter) = (self.invented / 26, (self.invented % 26) as u8);
                    self.invented += 1;
                    let letter = char::from(b'a' + letter);
                    if round == 0 { letter.to_string() } else { format!("{letter}{round}") }
                }
            };
            if self.taken.insert(name.clone()) {
                return name;
            }
            attempt += 1;
            self.suffixes.extend(hint.map(|hint| (hint, attempt)));
        }
    }

    pub(super) fn variable(&mut self, variable: Type, hint: Option<Symbol>) -> String {
        self.names.get(&variable).cloned().unwrap_or_else(|| {
            let name = self.unused_name(hint.or_else(|| usual_name(variable, self.of_kinds, &[])));
            self.names.insert(variable, name.clone());
            name
        })
    }

    /// Names the binders of a scheme. The user's names come first, so that they are kept.
    pub fn bind(&mut self, scheme: Scheme) -> Vec<String> {
        let own = |binder: &Binder| binder.name.map(|name| self.unused_name(Some(name)));
        let named: Vec<Option<String>> = scheme.binders().iter().map(own).collect();
        let is_in_kind = kind_binders(scheme);
        let invent = |(index, (name, binder)): (usize, (Option<String>, &Binder))| {
            let is_kind = self.of_kinds || is_in_kind[index];
            let hint = || usual_name(Type::bound(index, binder.kind), is_kind, scheme.context());
            name.unwrap_or_else(|| self.unused_name(hint()))
        };
        named.into_iter().zip(scheme.binders()).enumerate().map(invent).collect()
    }
}

/// What Haskell programmers call a representation, a kind, or a variable of a higher kind.
fn usual_name(variable: Type, is_kind: bool, context: &[Pred]) -> Option<Symbol> {
    if is_kind || variable.kind().0 == PRIMITIVE.runtime_rep {
        return Some(Symbol::new(if variable.kind().0 == PRIMITIVE.runtime_rep {
            "r"
        } else {
            "k"
        }));
    }
    variable.kind().as_arrow()?;
    let about = context.iter().filter(|pred| pred.arguments().last() == Some(&variable));
    let mut letters = about.filter_map(|pred| match pred.class()?.name.as_str() {
        "Foldable" | "Traversable" => Some("t"),
        class => class.starts_with("Monad").then_some("m"),
    });
    Some(Symbol::new(letters.next().unwrap_or("f")))
}

/// For each binder, whether the kind of another mentions it.
pub(super) fn kind_binders(scheme: Scheme) -> Vec<bool> {
    let mut is_in_kind = vec![false; scheme.binders().len()];
    for binder in scheme.binders().iter().filter(|it| it.kind.0.is_part_of_scheme()) {
        for part in binder.kind.0.parts(Type::is_part_of_scheme) {
            if let Shape::Bound { depth: 0, index } = part.shape()
                && let Some(place) = is_in_kind.get_mut(index as usize)
            {
                *place = true;
            }
        }
    }
    is_in_kind
}
