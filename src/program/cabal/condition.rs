//! `if`, `elif` and `else`, and the fields that they leave in force.

use super::formula::{Formula, Range, blanks, formula, range, symbol};
use super::layout::Element;
use super::{CabalError, CabalFault, Text};
use crate::base::{Symbol, grow};
use crate::library::Version;
use crate::program::platform;
use crate::syntax::ast::Word;
use indexmap::IndexMap;
use nom::bytes::complete::take_while1;
use nom::combinator::{cut, fail, opt};
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// All that a condition can ask about, beside the platform.
#[derive(Clone)]
pub struct Configuration {
    pub ghc: Version,
    /// By their names in lower case.
    pub flags: IndexMap<Symbol, bool>,
}

pub enum Test {
    Compiler(Range),
    Flag(Symbol),
}

fn name(text: &str) -> IResult<&str, String> {
    let word = take_while1(|it: char| it.is_alphanumeric() || it == '-' || it == '_');
    preceded(blanks, word).map(str::to_lowercase).parse(text)
}

fn test(text: &str, room: usize) -> IResult<&str, Formula<Test>> {
    let truth = |holds| if holds { Formula::always() } else { Formula::never() };
    let mut argument = cut(delimited(symbol("("), name, symbol(")")));
    let (rest, word) = name(text)?;
    let (rest, formula) = match word.as_str() {
        "true" | "false" => (rest, truth(word == "true")),
        "os" => argument.map(|it| truth(platform::os_named(&it) == platform::os())).parse(rest)?,
        "arch" => {
            argument.map(|it| truth(platform::arch_named(&it) == platform::arch())).parse(rest)?
        }
        "flag" => argument
            .parse(rest)
            .map(|(rest, it)| (rest, Formula::Test(Test::Flag(Symbol::new(&it)))))?,
        "impl" => {
            let inside = (name, opt(|text| range(text, room)));
            match cut(delimited(symbol("("), inside, symbol(")"))).parse(rest)? {
                (rest, (compiler, _)) if compiler != "ghc" => (rest, truth(false)),
                (rest, (_, None)) => (rest, truth(true)),
                (rest, (_, Some(range))) => (rest, Formula::Test(Test::Compiler(range))),
            }
        }
        _ => return fail().parse(text),
    };
    Ok((rest, formula))
}

/// Fields of type `T`, and more of them under conditions.
pub struct Tree<T> {
    /// The common stanzas that it imports.
    pub imports: Vec<Arc<Tree<T>>>,
    pub fields: T,
    /// Each is an `if` with its `elif`s and its `else`.
    choices: Vec<Vec<(Formula<Test>, Tree<T>)>>,
}

/// A chain of imports can be as long as the file.
impl<T> Drop for Tree<T> {
    fn drop(&mut self) {
        let parts = (std::mem::take(&mut self.imports), std::mem::take(&mut self.choices));
        grow(move || drop(parts));
    }
}

/// What to do with an element that is no conditional.
type Visit<'v, T> = dyn FnMut(&mut Tree<T>, &Element) -> Result<(), CabalError> + 'v;

impl<T: Default> Tree<T> {
    /// Adds the flags that the conditions test to `tested`.
    pub(super) fn read<'e, 't: 'e>(
        text: Text,
        elements: impl IntoIterator<Item = &'e Element<'t>>,
        tested: &mut Vec<Word>,
        visit: &mut Visit<T>,
    ) -> Result<Tree<T>, CabalError> {
        let mut tree = Tree { imports: Vec::new(), fields: T::default(), choices: Vec::new() };
        let mut is_open = false;
        for element in elements {
            let keyword = |name: &str| {
                ["if", "elif", "else"].into_iter().find(|it| name.eq_ignore_ascii_case(it))
            };
            let (name, keyword, arguments, body) = match element {
                Element::Section { name, arguments, body } if keyword(name).is_some() => {
                    (*name, keyword(name).unwrap_or_default(), *arguments, body)
                }
                _ => {
                    is_open = false;
                    visit(&mut tree, element)?;
                    continue;
                }
            };
            let condition = match keyword {
                "else" if arguments.is_empty() => Formula::always(),
                "else" => return Err(text.expected("nothing after `else`", arguments)),
                _ => {
                    text.whole_of(arguments, "a condition", |it| formula(it, text.deepest, test))?
                }
            };
            tested.extend(condition.tests().into_iter().filter_map(|test| match test {
                Test::Flag(flag) => Some(Word { text: *flag, span: text.span(arguments) }),
                Test::Compiler(_) => None,
            }));
            let branch = (condition, grow(|| Tree::read(text, body.as_slice(), tested, visit))?);
            match tree.choices.last_mut() {
                _ if keyword == "if" => tree.choices.push(vec![branch]),
                Some(branches) if is_open => branches.push(branch),
                _ => return Err(text.error(CabalFault::Stray(keyword), name)),
            }
            is_open = keyword != "else";
        }
        Ok(tree)
    }

    /// The fields that hold, in the order in which they add up. A common stanza counts once.
    pub fn in_force(&self, configuration: &Configuration) -> Vec<&T> {
        let holds = |test: &Test| match test {
            Test::Compiler(range) => range.admits(&configuration.ghc),
            Test::Flag(flag) => configuration.flags.get(flag) == Some(&true),
        };
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = vec![(self, false)];
        while let Some((tree, is_entered)) = pending.pop() {
            if is_entered {
                found.push(&tree.fields);
                let taken = tree.choices.iter().rev();
                let taken = taken.filter_map(|it| it.iter().find(|it| it.0.holds(&holds)));
                pending.extend(taken.map(|(_, branch)| (branch, false)));
            } else if seen.insert(std::ptr::from_ref(tree)) {
                pending.push((tree, true));
                pending.extend(tree.imports.iter().rev().map(|common| (&**common, false)));
            }
        }
        found
    }
}
