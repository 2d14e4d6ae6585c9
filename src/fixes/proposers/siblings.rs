//! Things that are easily taken for each other.

use crate::base::Span;
use crate::fixes::parts::Part;
use crate::fixes::site::{Doubt, Site, replace, surround};
use crate::program::Fault;
use crate::report::Edit;
use crate::syntax::ast::{Binding, BindingKind, Expr, ExprKind, Literal, Pat, PatKind, Stmt};

/// Each pair holds both ways, with its doubt.
const SIBLINGS: &[(&str, &str, Doubt)] = &[
    (":", "++", 0),
    (".", "$", 1),
    ("/", "div", 1),
    ("+", "++", 5),
    ("^", "**", 3),
    (">>", ">>=", 3),
    ("<$>", "<*>", 5),
    ("<$>", "$", 7),
    ("&&", "and", 4),
    ("||", "or", 4),
    ("all", "and", 4),
    ("any", "or", 4),
    ("concat", "++", 5),
    ("max", "maximum", 3),
    ("min", "minimum", 3),
    ("fst", "snd", 5),
    ("foldl", "foldr", 5),
    ("foldl", "foldl1", 5),
    ("foldr", "foldr1", 5),
    ("map", "concatMap", 7),
    ("map", "mapM_", 7),
    ("map", "fmap", 7),
    ("mapM", "mapM_", 3),
    ("zip", "zipWith", 5),
    ("take", "takeWhile", 5),
    ("drop", "dropWhile", 5),
    ("putStrLn", "print", 4),
    ("putStr", "putChar", 4),
    ("read", "show", 6),
    ("curry", "uncurry", 4),
    ("words", "unwords", 4),
    ("lines", "unlines", 4),
    ("fromInteger", "fromIntegral", 2),
];

pub(super) fn sibling(site: &mut Site, part: Part, distance: Doubt) {
    let Some(name) = part.used_name().filter(|name| name.qualifier.is_none()) else { return };
    let both_ways = SIBLINGS.iter().flat_map(|&(a, b, doubt)| [(a, b, doubt), (b, a, doubt)]);
    // Where no type is pinned, a far-fetched sibling would pass only by changing it.
    let most_doubt = if site.suspect.is_pinned { Doubt::MAX } else { 5 };
    for (_, other, doubt) in both_ways.filter(|it| it.0 == name.text.as_str() && it.2 <= most_doubt)
    {
        let (span, is_infix) = written_form(site, name.span, part.span(), name.text.is_operator());
        let text = match (is_infix, other.starts_with(char::is_alphabetic)) {
            (true, true) => format!("`{other}`"),
            (false, false) => format!("({other})"),
            _ => other.to_owned(),
        };
        // An operator is to blame as much as the whole operation is.
        let operation = site.suspect.parts.iter().find(|it| {
            matches!(it, Part::Expr(Expr { kind: ExprKind::Infix(parts), .. }) if parts[1].span == part.span())
        });
        let distance = operation.map_or(distance, |it| distance.min(site.distance(it.span())));
        site.propose_text(distance + doubt, span, text);
    }
}

/// The span of a name with its backticks or parentheses, and whether it stands infix.
fn written_form(site: &Site, name: Span, whole: Span, is_operator: bool) -> (Span, bool) {
    let widened = Span::new(name.start.saturating_sub(1), name.end + 1);
    if !is_operator && site.text(widened).starts_with('`') && site.text(widened).ends_with('`') {
        return (widened, true);
    }
    (whole, is_operator && whole == name)
}

pub(super) fn character_or_string(site: &mut Site, part: Part, distance: Doubt) {
    if let Some(Edit { span, text }) = requoted(site, part) {
        site.propose_text(distance, span, text);
    }
}

/// Someone who takes one kind of quotes for the other does so throughout.
pub(super) fn characters_or_strings(site: &mut Site) {
    let all: Vec<Edit> = site.suspect.parts.iter().filter_map(|it| requoted(site, *it)).collect();
    for (quote, what) in [('\'', "characters, in single"), ('"', "strings, in double")] {
        let edits: Vec<Edit> =
            all.iter().filter(|it| it.text.starts_with(quote)).cloned().collect();
        if let (2.., Some(distance)) =
            (edits.len(), edits.iter().map(|it| site.distance(it.span)).min())
        {
            site.propose(distance + 8, format!("write these as {what} quotes"), edits);
        }
    }
}

/// Makes a string of a character, and a character of a string that has only one.
fn requoted(site: &Site, part: Part) -> Option<Edit> {
    let (Part::Expr(Expr { kind: ExprKind::Literal(literal), span })
    | Part::Pat(Pat { kind: PatKind::Literal(literal), span })) = part
    else {
        return None;
    };
    let text = site.text(*span);
    let inside = text.get(1..text.len().saturating_sub(1)).unwrap_or_default();
    let is_one = inside.chars().count() == 1 || inside.starts_with('\\') && inside.len() <= 8;
    let changed = match (literal, inside) {
        (Literal::Char, "\"") => r#""\"""#.to_owned(),
        (Literal::Char, _) => format!("\"{inside}\""),
        (Literal::String, "'") => r"'\''".to_owned(),
        (Literal::String, _) if is_one => format!("'{inside}'"),
        _ => return None,
    };
    Some(replace(*span, changed))
}

/// `'div'` for `` `div` ``.
pub(super) fn quotes_for_backticks(site: &mut Site) {
    let span = site.fault.span();
    let name = site.text(span).strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    if let (Fault::Syntax(_), Some(name)) = (site.fault, name) {
        let message = format!("put `{name}` in backticks, to use it as an operator");
        site.propose(1, message, [replace(span, format!("`{name}`"))]);
    }
}

/// `x <- e` for `let x = e`, and the reverse.
pub(super) fn binding_statement(site: &mut Site, part: Part, distance: Doubt) {
    let (left, right, edits) = match part {
        Part::Statement(Stmt::Bind(pattern, source)) => {
            let [open, _] = surround(pattern.span, "let ", "");
            let arrow = replace(Span::new(pattern.span.end, source.span.start), " = ");
            (pattern.span, "let", vec![open, arrow])
        }
        Part::Statement(Stmt::Let(decls)) => {
            let [Binding { kind: BindingKind::Function(name, clauses), .. }] = &decls.bindings[..]
            else {
                return;
            };
            let body = clauses.iter().flat_map(|clause| &clause.rhs.alternatives).next();
            let before = site.text(Span::new(0, name.span.start)).trim_end().strip_suffix("let");
            let (Some(body), Some(before)) = (body, before) else { return };
            let keyword = replace(Span::new(before.len() as u32, name.span.start), "");
            let sign = replace(Span::new(name.span.end, body.body.span.start), " <- ");
            (name.span, "<-", vec![keyword, sign])
        }
        _ => return,
    };
    site.propose(distance + 5, format!("bind {} with `{right}`", site.quote(left)), edits);
}
