//! Injects one everyday slip at a time into correct programs, and measures how often the first
//! error is on the right line and how often its first fix makes the program check again.
//!
//! `ENTAIL_SLIPS` names another folder of programs, `ENTAIL_SLIPS_SEED` another sample,
//! `ENTAIL_SLIPS_EACH` the number of slips of each kind, and `ENTAIL_SLIPS_DIALECT` a dialect to
//! use in place of the guessed one. `--nocapture` shows the table and misses.

use entail::{Checker, Diagnostic, Dialect, Input, TextEdit};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::{Range, RangeInclusive};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use walkdir::WalkDir;

/// The slip of one kind at a token, if one can be made there.
type Injector = fn(&Program, usize) -> Option<Slip>;

const KINDS: &[(&str, Injector)] = &[
    ("misspelt name", misspelt),
    ("`:` and `++`", cons_or_append),
    ("`'x'` and `\"x\"`", character_or_string),
    ("swapped arguments", swapped),
    ("lost parentheses", lost_parentheses),
    ("lost context", lost_context),
];

#[test]
fn slips_are_located_and_mended() {
    let own = Path::new(env!("CARGO_MANIFEST_DIR")).join("testdata/fixes/programs");
    let programs = correct_programs(&setting("").map_or(own, PathBuf::from));
    let seed = setting("_SEED").unwrap_or_default();
    let each = setting("_EACH").map_or(12, |count| count.parse().unwrap());

    let mut total = Score::default();
    for &(kind, injector) in KINDS {
        let outcomes =
            sample(&programs, injector, &seed).filter_map(|(at, slip)| measure(at, &slip));
        let score = outcomes.take(each).fold(Score::default(), Score::plus);
        assert!(score.slips > 0, "no program has room for this slip: {kind}");
        println!("| {kind} | {score}");
        total = total.plus(score);
    }
    println!("| all | {total}\nslowest check: {:?}", total.slowest);
    assert!(total.located * 100 >= total.slips * 87, "too few errors are on the right line");
    assert!(total.mended * 100 >= total.slips * 75, "too few first fixes mend the program");
}

#[test]
fn no_fix_is_sought_among_so_many_errors_that_one_trial_would_pass_the_budget() {
    let first_fixes = |count: usize| {
        let text: String = (0..count).map(|number| format!("x{number} = nto\n")).collect();
        errors(Path::new("Many.hs"), &text)[0].fixes.len()
    };
    assert_eq!([first_fixes(2), first_fixes(20_000)], [1, 0]);
}

fn setting(name: &str) -> Option<String> {
    std::env::var(format!("ENTAIL_SLIPS{name}")).ok()
}

#[derive(Clone, Copy, Default)]
struct Score {
    slips: usize,
    located: usize,
    mended: usize,
    /// The fix gave back the very text that the slip had changed, white space aside.
    restored: usize,
    /// The slip gave one error.
    single: usize,
    slowest: Duration,
}

impl Score {
    fn plus(self, other: Score) -> Score {
        Score {
            slips: self.slips + other.slips,
            located: self.located + other.located,
            mended: self.mended + other.mended,
            restored: self.restored + other.restored,
            single: self.single + other.single,
            slowest: self.slowest.max(other.slowest),
        }
    }
}

impl std::fmt::Display for Score {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let shares = [self.located, self.mended, self.restored, self.single];
        let [located, mended, restored, single] = shares.map(|count| count * 100 / self.slips);
        write!(formatter, "{} | {located}% | {mended}% | {restored}% | {single}% |", self.slips)
    }
}

/// `None` if the program still checks with the slip in it.
fn measure(program: &Program, slip: &Slip) -> Option<Score> {
    let mut text = program.text.clone();
    text.replace_range(slip.range.clone(), &slip.text);
    let started = Instant::now();
    let found = errors(&program.path, &text);
    let (error, slowest) = (found.first()?, started.elapsed());
    let fixed = error.fixes.first().map(|fix| apply(&text, &fix.edits));
    let fixed = fixed.filter(|text| errors(&program.path, text).is_empty());
    let located = slip.lines.contains(&error.place.region.line);
    if !located || fixed.is_none() {
        println!(
            "miss {}:{}: {:?} as {:?}: {} on line {}, {}",
            program.path.display(),
            slip.lines.start(),
            &program.text[slip.range.clone()],
            slip.text,
            error.code,
            error.place.region.line,
            if fixed.is_some() { "mended" } else { "not mended" },
        );
    }
    let bare = |text: &str| text.split_whitespace().collect::<String>();
    let restored = fixed.as_deref().is_some_and(|text| bare(text) == bare(&program.text));
    let [located, mended, restored] = [located, fixed.is_some(), restored].map(usize::from);
    Some(Score {
        slips: 1,
        located,
        mended,
        restored,
        single: usize::from(found.len() == 1),
        slowest,
    })
}

fn errors(path: &Path, text: &str) -> Vec<Diagnostic> {
    let checker = match setting("_DIALECT").as_deref() {
        Some("modern") => Checker::new().dialect(Dialect::Modern),
        Some("haskell98") => Checker::new().dialect(Dialect::Haskell98),
        Some(other) => panic!("there is no dialect {other}"),
        None => Checker::new(),
    };
    checker.check(&[Input::text(path, text)]).errors().cloned().collect()
}

fn apply(text: &str, edits: &[TextEdit]) -> String {
    let offset = |line: usize, column: usize| {
        let start: usize = text.split_inclusive('\n').take(line - 1).map(str::len).sum();
        start + text[start..].chars().take(column - 1).map(char::len_utf8).sum::<usize>()
    };
    let mut fixed = text.to_owned();
    for TextEdit { region, text, .. } in edits.iter().rev() {
        let range = offset(region.line, region.column)..offset(region.end_line, region.end_column);
        fixed.replace_range(range, text);
    }
    fixed
}

fn correct_programs(folder: &Path) -> Vec<Program> {
    let files = WalkDir::new(folder).into_iter().map(|entry| entry.unwrap().path().to_owned());
    let mut files: Vec<PathBuf> = files.collect();
    files.retain(|path| path.extension().is_some_and(|it| it == "hs" || it == "lhs"));
    files.sort();
    let read = |path: PathBuf| Some((std::fs::read_to_string(&path).ok()?, path));
    let correct =
        files.into_iter().filter_map(read).filter(|(text, path)| errors(path, text).is_empty());
    correct.map(|(text, path)| Program { tokens: tokens(&text), text, path }).collect()
}

/// All the slips in a seeded order that takes the programs in turn, so no long one dominates.
fn sample<'a>(
    programs: &'a [Program],
    injector: Injector,
    seed: &str,
) -> impl Iterator<Item = (&'a Program, Slip)> {
    let mut all = Vec::new();
    for (number, program) in programs.iter().enumerate() {
        let mut slips: Vec<Slip> =
            (0..program.tokens.len()).filter_map(|at| injector(program, at)).collect();
        slips.sort_by_key(|slip| random((seed, number, slip.range.start)));
        let turns = slips.into_iter().enumerate();
        all.extend(turns.map(|(turn, slip)| ((turn, random((seed, number))), program, slip)));
    }
    all.sort_by_key(|(order, ..)| *order);
    all.into_iter().map(|(_, program, slip)| (program, slip))
}

fn random(key: impl Hash) -> usize {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    hasher.finish() as usize
}

struct Program {
    path: PathBuf,
    text: String,
    tokens: Vec<Token>,
}

struct Token {
    range: Range<usize>,
    line: usize,
}

struct Slip {
    range: Range<usize>,
    text: String,
    /// Where an error counts as being in the right place.
    lines: RangeInclusive<usize>,
}

/// A rough split that shares nothing with the checker's lexer. Comments need no care, since a
/// slip in one breaks nothing and so is not counted.
fn tokens(text: &str) -> Vec<Token> {
    let is_word = |it: char| it.is_alphanumeric() || "_'".contains(it);
    let is_symbol = |it: char| "!#$%&*+./<=>?@\\^|-~:".contains(it);
    let (mut tokens, mut line, mut start) = (Vec::new(), 1, 0);
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let run = |holds: &dyn Fn(char) -> bool| rest.find(|it| !holds(it)).unwrap_or(rest.len());
        let length = match first {
            '"' | '\'' => quoted_length(rest, first),
            _ if is_word(first) => run(&is_word),
            _ if is_symbol(first) => run(&is_symbol),
            _ => first.len_utf8(),
        };
        tokens.extend(
            (!first.is_whitespace()).then_some(Token { range: start..start + length, line }),
        );
        line += usize::from(first == '\n');
        start += length;
    }
    tokens
}

fn quoted_length(text: &str, quote: char) -> usize {
    let mut escaped = false;
    let mut inside = text.char_indices().skip(1).take_while(|(_, it)| *it != '\n');
    let end = inside.find(|&(_, it)| {
        let closes = it == quote && !escaped;
        escaped = it == '\\' && !escaped;
        closes
    });
    end.map_or(1, |(at, _)| at + 1)
}

impl Program {
    fn word(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", |token| &self.text[token.range.clone()])
    }

    fn span(&self, first: usize, last: usize) -> Range<usize> {
        self.tokens[first].range.start..self.tokens[last].range.end
    }

    fn slip(&self, first: usize, last: usize, text: String) -> Option<Slip> {
        let line = self.tokens[first].line;
        let slip = Slip { range: self.span(first, last), text, lines: line..=line };
        (self.tokens[last].line == line).then_some(slip)
    }

    /// The space to add after a token that touches the next.
    fn gap_after(&self, at: usize) -> &'static str {
        let next = self.tokens.get(at + 1).map(|token| token.range.start);
        if next == Some(self.tokens[at].range.end) { " " } else { "" }
    }

    fn is_name(&self, at: usize) -> bool {
        const KEYWORDS: &str = "case class data default deriving do else hiding if import in infix \
            infixl infixr instance let module newtype of qualified then type where";
        self.word(at).starts_with(char::is_alphabetic)
            && !KEYWORDS.split(' ').any(|keyword| keyword == self.word(at))
    }

    /// The tokens before this one on its line, nearest first.
    fn earlier(&self, at: usize) -> impl Iterator<Item = &str> {
        let same_line =
            (0..at).rev().take_while(move |&it| self.tokens[it].line == self.tokens[at].line);
        same_line.map(|it| self.word(it)).filter(|word| *word != ">")
    }

    /// The last token of the name, literal or bracketed text that starts here.
    fn atom(&self, at: usize) -> Option<usize> {
        if !["(", "["].contains(&self.word(at)) {
            let is_literal =
                self.word(at).starts_with(|it: char| it.is_numeric() || "\"'".contains(it));
            return (self.is_name(at) || is_literal).then_some(at);
        }
        let mut depth = 0;
        (at..self.tokens.len()).find(|&it| {
            depth += i32::from(["(", "["].contains(&self.word(it)));
            depth -= i32::from([")", "]"].contains(&self.word(it)));
            depth == 0
        })
    }

    fn follows_atom(&self, at: usize) -> bool {
        self.earlier(at).next().is_some()
            && ([")", "]"].contains(&self.word(at - 1)) || self.atom(at - 1) == Some(at - 1))
    }

    /// Whether the token is, by the look of its line, in an expression.
    fn in_expression(&self, at: usize) -> bool {
        let declares = |word: &str| ["::", "data", "type", "newtype"].contains(&word);
        self.earlier(at).any(|word| ["=", "->", "<-", "then", "else", "in"].contains(&word))
            && !self.earlier(at).any(declares)
    }
}

/// Two letters swapped, or one dropped, doubled or wrong.
fn misspelt(program: &Program, at: usize) -> Option<Slip> {
    let mut letters: Vec<char> = program.word(at).chars().collect();
    if !program.is_name(at) || letters.len() < 3 || !program.in_expression(at) {
        return None;
    }
    let place = 1 + random(at) % (letters.len() - 2);
    match random((at, "how")) % 4 {
        0 => letters.swap(place, place + 1),
        1 => drop(letters.remove(place)),
        2 => letters.insert(place, letters[place]),
        _ => letters[place] = char::from(b'a' + (random((at, "which")) % 26) as u8),
    }
    program.slip(at, at, letters.into_iter().collect())
}

fn cons_or_append(program: &Program, at: usize) -> Option<Slip> {
    match program.word(at) {
        "++" => program.slip(at, at, ":".into()),
        ":" if program.in_expression(at) => program.slip(at, at, "++".into()),
        _ => None,
    }
}

fn character_or_string(program: &Program, at: usize) -> Option<Slip> {
    match program.word(at).chars().collect::<Vec<_>>()[..] {
        ['\'', only, '\''] if only != '"' => program.slip(at, at, format!("\"{only}\"")),
        ['"', only, '"'] if only != '\'' => program.slip(at, at, format!("'{only}'")),
        _ => None,
    }
}

fn swapped(program: &Program, at: usize) -> Option<Slip> {
    if !program.is_name(at) || program.follows_atom(at) || !program.in_expression(at) {
        return None;
    }
    let first = program.atom(at + 1)?;
    let second =
        program.atom(first + 1).filter(|&it| program.tokens[it].line == program.tokens[at].line)?;
    let [one, other] =
        [(at + 1, first), (first + 1, second)].map(|(a, b)| &program.text[program.span(a, b)]);
    // `f(x)y` must not become `fy (x)`.
    let [before, after] = [at, second].map(|it| program.gap_after(it));
    program.slip(at + 1, second, format!("{before}{other} {one}{after}"))
}

/// Round an argument, in an expression, a pattern or a type. Those of a tuple stay.
fn lost_parentheses(program: &Program, at: usize) -> Option<Slip> {
    let is_list = program.earlier(at).any(|word| ["import", "module"].contains(&word));
    if program.word(at) != "(" || !program.follows_atom(at) || is_list {
        return None;
    }
    let (close, mut inside) = (program.atom(at).filter(|close| *close > at + 2)?, at + 1);
    while inside < close {
        inside =
            (program.word(inside) != ",").then(|| program.atom(inside).unwrap_or(inside) + 1)?;
    }
    let (text, [before, after]) = (&program.text, [at - 1, close].map(|it| program.gap_after(it)));
    program.slip(at, close, format!("{before}{}{after}", &text[program.span(at + 1, close - 1)]))
}

/// The error may be in the signature, or anywhere in the equations that it is for.
fn lost_context(program: &Program, at: usize) -> Option<Slip> {
    let on_line = (at..program.tokens.len())
        .take_while(|&it| program.tokens[it].line == program.tokens[at].line);
    let mut context = on_line.take_while(|&it| !["forall", "->"].contains(&program.word(it)));
    let arrow = context.find(|&it| program.word(at) == "::" && program.word(it) == "=>")?;
    let (name, line) = (program.earlier(at).find(|word| *word != ")")?, program.tokens[at].line);
    let code = |line: &'_ str| line.trim_start_matches('>').to_owned();
    let indent = |line: &str| line.len() - line.trim_start().len();
    let margin = indent(&code(program.text.lines().nth(line - 1)?));
    let belongs = |line: &String| {
        let defines =
            line.split('=').next().is_some_and(|left| left.contains(name) && !left.contains("::"));
        line.trim().is_empty() || indent(line) > margin || defines
    };
    let length = program.text.lines().skip(line).map(code).take_while(belongs).count();
    Some(Slip { lines: line..=line + length, ..program.slip(at + 1, arrow, String::new())? })
}
