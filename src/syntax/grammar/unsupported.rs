//! Recognising the syntax of GHC's extensions that `entail` does not have.
//!
//! This runs only on a declaration that has failed to parse, so it never changes a verdict.

use super::Input;
use crate::base::Span;
use crate::syntax::token::Kind::{self, *};

/// The extension that the declaration at `start` needs, if it stumbled at `place` for that.
pub fn unsupported_extension(start: Input, place: Input) -> Option<(&'static str, Span)> {
    let at = |found: Option<&'static str>, place: Input| Some((found?, place.span()));
    let in_type = kind(start) != VarId && kind(start) != OpenParen
        || start.outline().nth(1).is_some_and(|second| kind(second) == DoubleColon);
    at(by_first_words(start), start).or_else(|| at(by_stumble(start, place), place)).or_else(|| {
        start.places(place.position + 1).find_map(|it| at(by_token(it, place, in_type), it))
    })
}

fn kind(input: Input) -> Kind {
    input.token().kind
}

/// Whether no space lies between the next token and the one after it.
fn touches_next(input: Input) -> bool {
    input.span().end == input.advance().span().start
}

fn by_first_words(start: Input) -> Option<&'static str> {
    let second = start.advance();
    let third = kind(second.advance());
    Some(match (kind(start), kind(second)) {
        (Type | Data | Newtype, Instance) => "TypeFamilies",
        (Type | Data, VarId) if second.is("family") => "TypeFamilies",
        (Type, VarId) if second.is("role") => "RoleAnnotations",
        (Type, ConId) if third == DoubleColon && start.depth == 0 => "StandaloneKindSignatures",
        (VarId, ConId) if start.is("pattern") => "PatternSynonyms",
        (Import, String) => "PackageImports",
        (Import, VarId) if third == String => "PackageImports",
        (Import, VarId) if second.is("safe") => "Safe",
        (Foreign, _) if second.advance().is("capi") => "CApiFFI",
        (VarSym, OpenParen | VarId) if start.is("$") => "TemplateHaskell",
        _ => return None,
    })
}

fn by_stumble(start: Input, place: Input) -> Option<&'static str> {
    let (previous, next) = (place.back(), place.advance());
    let declares_data = matches!(kind(start), Data | Newtype);
    let is_member = place.position == start.position && start.depth > 0;
    let has = |wanted| start.places(place.position).any(|it| kind(it) == wanted);
    Some(match kind(place) {
        Where if declares_data && !has(Equals) => "GADTs",
        Type | Data | Newtype if is_member => "TypeFamilies",
        VarId if place.text() == "via" && has(Deriving) => "DerivingVia",
        VarId | Newtype if kind(previous) == Deriving => match place.text() {
            "stock" | "anyclass" | "newtype" => "DerivingStrategies",
            _ => return None,
        },
        Deriving if declares_data && has(Deriving) => "DerivingStrategies",
        ConId if previous.is("pattern") && matches!(kind(start), Module | Import) => {
            "PatternSynonyms"
        }
        Bar if kind(previous) == OpenBracket && touches_next(previous) => "TemplateHaskell",
        Tick if kind(next) == Tick && kind(next.advance()) == ConId => "TemplateHaskell",
        Tick if kind(next) == OpenBracket && has(DoubleColon) => "DataKinds",
        _ => return None,
    })
}

/// A telltale at `input`, which is no further on than the stumble.
fn by_token(input: Input, stumble: Input, in_type: bool) -> Option<&'static str> {
    let (next, previous) = (input.advance(), input.back());
    let encloses_stumble = input.token().link >= stumble.position;
    let inside = || next.outline().take_while(|it| it.position < input.token().link);
    Some(match kind(input) {
        OpenParen if touches_next(input) && next.is("#") && kind(next.advance()) != CloseParen => {
            "UnboxedTuples"
        }
        OpenParen if encloses_stumble && !in_type && is_view_pattern(inside()) => "ViewPatterns",
        OpenBracket if is_quasi_quote(input) => "QuasiQuotes",
        OpenBracket if encloses_stumble && kind(stumble) == Bar => {
            inside().find(|it| kind(*it) == LeftArrow && it.position < stumble.position)?;
            "ParallelListComp"
        }
        VarSym if input.is("#") && kind(previous).ends_atom() && touches_next(previous) => {
            "MagicHash"
        }
        VarSym if input.is("?") && kind(next) == VarId && touches_next(input) => {
            (!kind(previous).ends_atom()).then_some("ImplicitParams")?
        }
        VarId if input.is("mdo") => "RecursiveDo",
        VarId if input.is("proc") && kind(stumble) == Arrow => "Arrows",
        _ => return None,
    })
}

/// An arrow in parentheses that belongs to no lambda, `case` or type.
fn is_view_pattern<'a>(mut inside: impl Iterator<Item = Input<'a>>) -> bool {
    let mut is_lower_case = false;
    let found = inside.find(|it| {
        is_lower_case |= kind(*it) == VarId;
        matches!(kind(*it), Arrow | Backslash | Case | If | DoubleColon)
    });
    is_lower_case && found.is_some_and(|it| kind(it) == Arrow)
}

/// `[name|`, with a `|]` on a line not far below.
fn is_quasi_quote(open: Input) -> bool {
    const REACH: usize = 4096;
    let name = open.advance();
    let after =
        open.state.source.text.as_bytes().get(name.span().end as usize..).unwrap_or_default();
    kind(name) == VarId
        && touches_next(open)
        && after.starts_with(b"|")
        && after.windows(2).take(REACH).any(|pair| pair == b"|]")
}
