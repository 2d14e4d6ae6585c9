//! Queries as people type them: `Ord a ⇒ Eq [a]`, `instance Eq [Int]`, `Eq Int, not (Ord a).`

use std::ops::Range;

/// A query in Haskell's own syntax.
pub struct Phrased {
    pub text: String,
    /// Each goal as it was written, and whether a `not` stood before it. Empty if none did.
    pub goals: Vec<(String, bool)>,
}

impl Phrased {
    pub fn new(typed: &str) -> Phrased {
        let text = typed.replace(['⇒', '⊢'], "=>").replace('→', "->").replace('∀', "forall ");
        let text = without_keywords(without_marks(&text));
        let arrow =
            outside_brackets(text, "=>").last().filter(|_| after_word(text, "forall").is_none());
        let (givens, goals) = text.split_at(arrow.map_or(0, |at| at + "=>".len()));
        let givens = match givens.strip_suffix("=>") {
            Some(context) if has_commas(context) => format!("({}) =>", context.trim()),
            _ => givens.to_owned(),
        };
        let written = conjuncts(goals).into_iter().map(|goal| match after_word(goal, "not") {
            Some(negated) => (conjuncts(negated).join(", "), true),
            None => (goal.to_owned(), false),
        });
        let mut written: Vec<(String, bool)> = written.collect();
        let negates = written.iter().any(|(_, is_negated)| *is_negated);
        let text = if negates || has_commas(goals) {
            let goals: Vec<&str> = written.iter().map(|(goal, _)| goal.as_str()).collect();
            format!("{givens} ({})", goals.join(", ")).trim_start().to_owned()
        } else {
            givens + goals
        };
        written.retain(|_| negates);
        Phrased { text, goals: written }
    }
}

/// Without the keywords of an instance declaration.
fn without_keywords(text: &str) -> &str {
    let keywords = ["deriving", "instance"];
    let text = keywords.iter().fold(text, |text, word| after_word(text, word).unwrap_or(text));
    text.strip_suffix(" where").unwrap_or(text).trim()
}

/// Without the marks that open and close a query in Prolog.
pub fn without_marks(text: &str) -> &str {
    let text = text.trim();
    let text = text.strip_prefix("?-").unwrap_or(text);
    text.strip_suffix(['.', '?', ';']).unwrap_or(text).trim()
}

/// What follows `word`, if the text starts with it and goes on.
pub fn after_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let rest = text.trim_start().strip_prefix(word)?;
    rest.starts_with(|it: char| it.is_whitespace() || it == '(').then(|| rest.trim_start())
}

fn has_commas(text: &str) -> bool {
    outside_brackets(text, ",").next().is_some()
}

fn conjuncts(text: &str) -> Vec<&str> {
    let text = text.trim();
    let list = parenthesised(text)
        .filter(|inside| has_commas(inside) || after_word(inside, "not").is_some());
    let list = list.unwrap_or(text);
    between_commas(list).into_iter().map(|range| &list[range]).collect()
}

/// What is inside, if the text is one pair of parentheses.
pub fn parenthesised(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('(')?.strip_suffix(')')?;
    depths(inside).all(|(_, depth)| depth >= 0).then_some(inside)
}

/// The parts between the commas that no bracket encloses, without the spaces round them.
pub fn between_commas(text: &str) -> Vec<Range<usize>> {
    let mut start = 0;
    let part = |end: usize| {
        let part = &text[std::mem::replace(&mut start, end + 1)..end];
        let first = end - part.trim_start().len();
        first..first + part.trim().len()
    };
    outside_brackets(text, ",").chain([text.len()]).map(part).collect()
}

/// Where `mark` stands with no bracket round it.
pub fn outside_brackets<'a>(text: &'a str, mark: &'a str) -> impl Iterator<Item = usize> + 'a {
    depths(text)
        .filter(move |&(at, depth)| depth == 0 && text[at..].starts_with(mark))
        .map(|it| it.0)
}

/// The position of each character outside literals, and how many brackets are open after it.
pub fn depths(text: &str) -> impl Iterator<Item = (usize, isize)> {
    let (mut depth, mut in_string, mut resume) = (0, false, 0);
    text.char_indices().filter_map(move |(at, _)| {
        match &text.as_bytes()[at..] {
            _ if at < resume => return None,
            [b'\\', ..] if in_string => resume = at + 2,
            [b'"', ..] => in_string = !in_string,
            _ if in_string => {}
            [b'\'', _, b'\'', after @ ..]
                if after.first().is_none_or(|it| b" ,)]".contains(it)) =>
            {
                resume = at + 3
            }
            [b'(' | b'[' | b'{', ..] => depth += 1,
            [b')' | b']' | b'}', ..] => depth -= 1,
            _ => {}
        }
        (!in_string).then_some((at, depth))
    })
}
