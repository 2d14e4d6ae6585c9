//! The types that extensions give a notation of their own.

use super::{Place, Printer};
use crate::types::builtin::unboxed_size;
use crate::types::{KNOWN, PRIMITIVE, Pred, Shape, Type};

/// The items of `'[a, b]`, unless the list ends in something else than `'[]`.
fn promoted_items(mut list: Type) -> Option<Vec<Type>> {
    let mut items = Vec::new();
    while let (true, &[item, rest]) = (list.head() == KNOWN.promoted_cons, &list.arguments()[..]) {
        items.push(item);
        list = rest;
    }
    (list.head() == KNOWN.promoted_nil).then_some(items)
}

impl Printer {
    /// Writes a type if it has such a notation, and says whether it has.
    pub(super) fn notation(&mut self, ty: Type, place: Place) -> bool {
        if let Shape::Alias { .. } = ty.shape() {
            return false;
        }
        if ty == PRIMITIVE.star {
            self.out.push_str(if place == Place::Argument { "Type" } else { "*" });
        } else if ty.as_row().is_some() {
            self.row(ty);
        } else if let Some(name) = ty.constructor().filter(|name| name.module.is_library()) {
            return match name.name.as_str().as_bytes().first() {
                Some(b'\'') => !self.explicit_kinds && self.promoted(ty),
                Some(b'(') => self.unboxed(ty),
                _ => self.literal(ty) || self.labelled(ty, place),
            };
        } else {
            return false;
        }
        true
    }

    fn literal(&mut self, ty: Type) -> bool {
        let text = ty.as_text().map(|text| quoted(text.chars(), '"'));
        let text = text.or_else(|| ty.as_character().map(|it| quoted([it], '\'')));
        text.is_some_and(|text| {
            self.out.push_str(&text);
            true
        })
    }

    /// A promoted list or tuple. A space keeps `'['A]` from starting like a character.
    fn promoted(&mut self, ty: Type) -> bool {
        let size = ty.constructor().and_then(|name| name.demoted()?.tuple_size());
        let (items, open, close) = match (promoted_items(ty), ty.arguments()) {
            (Some(items), _) => (items, "'[", "]"),
            (_, items) if size == Some(items.len()) => (items, "'(", ")"),
            _ => return false,
        };
        let start = self.out.len() + open.len();
        self.bracketed(open, items.into_iter(), close);
        if self.out[start..].starts_with('\'') {
            self.out.insert(start, ' ');
            self.marked = self
                .marked
                .take()
                .map(|it| if it.start < start { it } else { it.start + 1..it.end + 1 });
        }
        true
    }

    fn unboxed(&mut self, ty: Type) -> bool {
        let Some((size, is_sum)) = ty.constructor().and_then(unboxed_size) else { return false };
        let parts = ty.arguments();
        if parts.len() != size {
            return false;
        }
        self.out.push_str("(# ");
        for (position, part) in parts.into_iter().enumerate() {
            self.out.push_str(if position == 0 {
                ""
            } else if is_sum {
                " | "
            } else {
                ", "
            });
            self.write(part, Place::Anywhere);
        }
        self.out.push_str(if size == 0 { "#)" } else { " #)" });
        true
    }

    /// `?x :: t`, `r\x` or the empty row.
    fn labelled(&mut self, ty: Type, place: Place) -> bool {
        if ty == Type::empty_row() {
            self.out.push_str("()");
        } else if let Some([row, label]) = Pred(ty).as_lacks() {
            self.parenthesised(place == Place::Argument, |printer| {
                printer.write(row, Place::Argument);
                printer.out.push('\\');
                printer.label(label);
            });
        } else if let (true, &[name, ty]) = (Pred(ty).is_implicit_parameter(), &ty.arguments()[..])
            && let Some(name) = name.as_text()
        {
            self.parenthesised(place > Place::Anywhere, |printer| {
                printer.out.extend(["?", name, " :: "]);
                printer.write(ty, Place::Anywhere);
            });
        } else {
            return false;
        }
        true
    }

    fn label(&mut self, label: Type) {
        match label.as_text() {
            Some(text) => self.out.push_str(text),
            None => self.write(label, Place::Argument),
        }
    }

    fn row(&mut self, row: Type) {
        let (mut fields, end) = row.row_fields();
        fields.sort_by_key(|(label, _)| label.as_text());
        for (position, (label, field)) in fields.into_iter().enumerate() {
            self.out.push_str(if position == 0 { "(" } else { ", " });
            self.label(label);
            self.out.push_str(" :: ");
            self.write(field, Place::Anywhere);
        }
        if end.unalias() != Type::empty_row() {
            self.out.push_str(" | ");
            self.write(end, Place::Anywhere);
        }
        self.out.push(')');
    }
}

/// A literal with Haskell's escapes, so that it can be read again.
fn quoted(characters: impl IntoIterator<Item = char>, quote: char) -> String {
    let mut out = String::from(quote);
    let mut characters = characters.into_iter().peekable();
    while let Some(character) = characters.next() {
        match character {
            '"' | '\'' if character != quote => out.push(character),
            '"' | '\'' | '\\' | '\n' | '\r' | '\t' => out.extend(character.escape_debug()),
            _ if character.escape_debug().len() == 1 => out.push(character),
            _ => {
                let before_digit = characters.peek().is_some_and(char::is_ascii_digit);
                let end = if before_digit { "\\&" } else { "" };
                out.push_str(&format!("\\{}{end}", u32::from(character)));
            }
        }
    }
    out.push(quote);
    out
}
