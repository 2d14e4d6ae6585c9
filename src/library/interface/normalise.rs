//! Turns what GHC prints into what source text can say, in the terms of GHC 9.0.

use super::tree::{Bracket, Name, Type};
use crate::base::grow;
use crate::library::Version;
use rustc_hash::FxHashSet;

const TYPES: &str = "GHC.Types";
const PRIM: &str = "GHC.Prim";

/// The names that GHC prints with no qualifier wherever they are used.
const NEVER_QUALIFIED: [(&str, &str); 7] = [
    ("TYPE", PRIM),
    ("FUN", PRIM),
    ("Type", TYPES),
    ("Constraint", TYPES),
    ("Coercible", TYPES),
    ("~", TYPES),
    ("~~", TYPES),
];

/// The module that is being converted.
pub struct Place<'a> {
    pub module: &'a str,
    pub ghc: &'a Version,
    /// The types and classes that it declares.
    pub types: FxHashSet<&'a str>,
}

impl<'a> Place<'a> {
    pub fn normal(&self, mut ty: Type<'a>) -> Type<'a> {
        let loose = loose_variables(&mut ty);
        self.normalise(&mut ty, Position { loose: &loose, is_pattern: false });
        ty
    }

    /// For an instance or an equation, which may match on kinds.
    pub fn normal_head(&self, mut ty: Type<'a>) -> Type<'a> {
        let loose = loose_variables(&mut ty);
        let mut head = std::mem::take(ty.body_mut());
        self.normalise(&mut head, Position { loose: &loose, is_pattern: true });
        self.normalise(&mut ty, Position { loose: &loose, is_pattern: false });
        *ty.body_mut() = head;
        ty
    }

    fn normalise(&self, ty: &mut Type<'a>, position: Position) {
        grow(|| ty.children_mut().into_iter().for_each(|it| self.normalise(it, position)));
        *ty = match std::mem::take(ty) {
            Type::Con(name) => self.constructor(name),
            Type::Apply(head, arguments) => application(*head, arguments, position),
            Type::CustomError => {
                let is_split = self.ghc.is_at_least(&[9, 4]);
                let home = if is_split { "GHC.TypeError" } else { "GHC.TypeLits" };
                let text = Type::Literal("\"the library rules this out\"");
                let message = Type::promoted(home, "Text").applied(vec![text]);
                Type::con(home, "TypeError").applied(vec![message])
            }
            other => other,
        };
    }

    fn constructor(&self, name: Name<'a>) -> Type<'a> {
        let syntax = |text| Type::Con(Name { module: None, text, ..name });
        let wired = NEVER_QUALIFIED.iter().find(|it| it.0 == name.text && !name.is_promoted);
        let module = match (name.module, wired) {
            (Some(module), _) => module,
            _ if name.text.starts_with(['(', '[']) || matches!(name.text, "->" | ":") => TYPES,
            (None, Some(&(_, home))) if !self.types.contains(name.text) => home,
            (None, _) if name.text == "Solo" && !self.types.contains("Solo") => {
                if self.ghc.is_at_least(&[9, 6]) { "GHC.Tuple.Prim" } else { "GHC.Tuple" }
            }
            (None, _) => self.module,
        };
        match (module, name.text, name.is_promoted) {
            (TYPES, "Type", false) => Type::Star,
            (TYPES, "List", false) => syntax("[]"),
            (TYPES, "~" | "->" | ":", _) => syntax(name.text),
            (_, "(%%)", _) => {
                Type::Kinded(Box::new([syntax("()"), Type::con(TYPES, "Constraint")]))
            }
            (_, text, _) if text.starts_with(['(', '[']) => syntax(text),
            (TYPES, "Levity", false) => Type::con(TYPES, "RuntimeRep"),
            (TYPES, "Lifted", true) | (TYPES, "LiftedRep", _) => Type::promoted(TYPES, "LiftedRep"),
            (TYPES, "Unlifted", true) | (TYPES, "UnliftedRep", _) => {
                Type::promoted(TYPES, "UnliftedRep")
            }
            _ => Type::Con(Name { module: Some(module), ..name }),
        }
    }
}

#[derive(Clone, Copy)]
struct Position<'p> {
    /// The quantified variables that are in the kind of no other.
    loose: &'p [&'p str],
    is_pattern: bool,
}

impl Position<'_> {
    /// Whether inference, which defaults to `*`, might not find this kind argument again.
    fn needs(self, argument: &mut Type, is_alone: bool) -> bool {
        let Type::KindArgument(kind) = argument else { return false };
        let is_variable = matches!(**kind, Type::Var(_));
        **kind != Type::Star
            && (is_alone
                || (self.is_pattern && !is_variable)
                || kind.variables().iter().any(|it| self.loose.contains(it)))
    }
}

fn loose_variables<'a>(ty: &mut Type<'a>) -> Vec<&'a str> {
    let (mut bound, mut in_kinds, mut pending) = (Vec::new(), Vec::new(), vec![ty]);
    while let Some(part) = pending.pop() {
        if let Type::Forall(binders, _) = part {
            bound.extend(binders.iter().map(|binder| binder.name));
            in_kinds
                .extend(binders.iter_mut().flat_map(|it| &mut it.kind).flat_map(Type::variables));
        }
        pending.extend(part.children_mut());
    }
    bound.retain(|variable| !in_kinds.contains(variable));
    bound
}

/// The kind arguments all stay, or all go.
fn application<'a>(head: Type<'a>, mut arguments: Vec<Type<'a>>, position: Position) -> Type<'a> {
    if let Type::Apply(function, mut earlier) = head {
        earlier.append(&mut arguments);
        return application(*function, earlier, position);
    }
    let is_alone = !arguments.iter().any(Type::is_visible);
    let is_syntax = matches!(head, Type::Con(Name { module: None, .. }));
    let is_needed = arguments.iter_mut().any(|argument| position.needs(argument, is_alone));
    let Type::Con(name) = head else { return head.applied(arguments) };
    if let ("[]", true, [Type::KindArgument(kind)]) =
        (name.text, name.is_promoted, &mut arguments[..])
    {
        let kind = Type::Bracketed(Bracket::List, vec![std::mem::take(kind)]);
        return Type::Kinded(Box::new([head, kind]));
    }
    arguments.retain(|argument| argument.is_visible() || (is_needed && !is_syntax));
    match (name.module, name.text, &mut arguments[..]) {
        (Some(PRIM), "TYPE", [only]) if *only == Type::promoted(TYPES, "LiftedRep") => Type::Star,
        (Some(PRIM), "CONSTRAINT", [_]) => Type::con(TYPES, "Constraint"),
        (Some(TYPES), "BoxedRep", [levity]) => std::mem::take(levity),
        (Some(PRIM), "FUN", [_, ..]) => {
            arguments.retain(Type::is_visible);
            let arrow = Type::Con(Name { module: None, text: "->", ..name });
            application(arrow, arguments.into_iter().skip(1).collect(), position)
        }
        // GHC 9.0 may show the representations as if they were written.
        (None, "->", [Type::Con(Name { is_promoted: true, .. }), _, ..]) => {
            head.applied(arguments.split_off(2))
        }
        (None, "~", _) | (Some(TYPES), "~~", _) => {
            head.applied(arguments.into_iter().map(without_evident_kind).collect())
        }
        (None, ":", [first, rest]) => match list_items(rest) {
            Some(mut items) => {
                items.insert(0, std::mem::take(first));
                Type::Bracketed(Bracket::PromotedList, items)
            }
            None => head.applied(arguments),
        },
        (None, text, _) if text.starts_with("(%") => Type::Bracketed(Bracket::Tuple, arguments),
        _ => head.applied(arguments),
    }
}

fn list_items<'a>(list: &mut Type<'a>) -> Option<Vec<Type<'a>>> {
    match list {
        Type::Bracketed(Bracket::PromotedList, items) => Some(std::mem::take(items)),
        Type::Kinded(parts) if parts[0].head_name()?.text == "[]" => Some(Vec::new()),
        _ => None,
    }
}

/// GHC gives both sides of an equality their kinds.
fn without_evident_kind(side: Type<'_>) -> Type<'_> {
    let Type::Kinded(parts) = side else { return side };
    match *parts {
        [ty @ (Type::Var(_) | Type::Kinded(_)), _] | [ty, Type::Star] => ty,
        parts => Type::Kinded(Box::new(parts)),
    }
}
