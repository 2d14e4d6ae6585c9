//! A whole run: every program that the inputs belong to.

use super::discover::{discover, discover_from};
use super::file::File;
use super::guess::Guess;
use super::input::STDIN;
use super::options::Guessing;
use super::order::programs;
use super::schedule::{Program, Reach};
use super::unit::Unit;
use super::{Choice, Fault, Input, Module, Note, Options, Progress, libraries};
use crate::base::{Dialect, grow, map_in_parallel};
use rustc_hash::FxHashSet;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(Clone)]
pub struct Member {
    pub module: Arc<Module>,
    /// An input names it; otherwise it is only imported.
    pub is_given: bool,
    /// Which of [`Run::choices`] is that of its program.
    pub program: usize,
}

#[derive(Clone, Default)]
pub struct Run {
    /// The given modules in their order, the imported ones, and then any faulty `.cabal` files.
    pub members: Vec<Member>,
    pub choices: Vec<Choice>,
    pub notes: Vec<Note>,
}

impl Run {
    /// A module with faults is left checked against whole libraries whatever `reach` is, unless
    /// that would take long.
    pub fn of(inputs: &[Input], options: &Options, reach: Reach) -> Run {
        let mut options = options.clone();
        for input in inputs {
            match input {
                Input::Memory(path, bytes) if path != Path::new(STDIN) => {
                    options.overlay.insert(path, bytes.as_slice().into());
                }
                _ => {}
            }
        }
        grow(|| {
            let (units, notes) = discover(inputs, &options);
            Run::of_units(units, notes, &options, reach)
        })
    }

    /// Checks `text` as further declarations in the scope and the language of `outer`.
    pub fn continuing(outer: &Arc<Module>, name: &str, text: String, options: &Options) -> Run {
        let (dialect, guessing) = (Some(outer.language.dialect), Guessing::Never);
        let options = &Options { dialect, guessing, ..options.clone() };
        let file = File::of_text(Path::new(name), text, options);
        grow(|| {
            let units = discover_from(file.clone().continuing(outer), options);
            // A session in which nothing has been declared yet is free to change its libraries.
            let is_free = outer.is_empty() && outer.language.dialect == Dialect::Modern;
            let installed = is_free.then(|| libraries::installed_for(units.iter(), options));
            let Some((catalog, note)) = installed.flatten() else {
                return Run::of_units(units, Vec::new(), options, Reach::Whole);
            };
            let outer = Arc::new(Module::empty_on(Some(&catalog), options));
            let units = discover_from(file.clone().continuing(&outer), options);
            Run::of_units(units, vec![note], options, Reach::Whole)
        })
    }

    fn of_units(
        mut units: Vec<Unit>,
        mut notes: Vec<Note>,
        options: &Options,
        reach: Reach,
    ) -> Run {
        let orders = programs(&mut units);
        let catalogs: Vec<_> = orders
            .iter()
            .map(|it| libraries::choose(it, &mut units, options, &mut notes))
            .collect();
        let units = &units;
        let total = units.iter().filter(|unit| unit.is_needed()).count();
        let done = AtomicUsize::new(0);
        let advance = |step: usize| {
            let done = done.fetch_add(step, Ordering::Relaxed) + step;
            options.on_progress.iter().for_each(|report| report(Progress { done, total }));
        };
        advance(0);
        let results =
            map_in_parallel(orders.into_iter().zip(catalogs).collect(), |(order, catalog)| {
                check(&Program { units, order, catalog, options }, reach, &|| advance(1))
            });
        let (mut members, mut choices) = (Vec::new(), Vec::new());
        for (program, guess) in results.into_iter().enumerate() {
            if options.dialect.is_none() {
                notes.extend(guess.outdated_instance());
            }
            choices.push(guess.choice);
            members.extend(guess.checked.into_iter().map(|(index, module)| {
                (index, Member { module, is_given: units[index].is_given, program })
            }));
        }
        members.sort_by_key(|(index, _)| *index);
        let members = without_twins(members.into_iter().map(|(_, member)| member).collect());
        Run { members, choices, notes }
    }

    pub fn passes(&self) -> bool {
        self.members.iter().all(|member| member.module.faults.is_empty())
    }
}

fn check(program: &Program, reach: Reach, tick: &(dyn Fn() + Sync)) -> Guess {
    let mut guess = program.check_guessing(reach, tick);
    if reach == Reach::Mentioned && program.options.guessing != Guessing::Once {
        program.widen_for_advice(&mut guess);
    }
    guess
}

/// A file that several components share is told of once, unless its faults differ among them.
fn without_twins(mut members: Vec<Member>) -> Vec<Member> {
    let mut seen = FxHashSet::default();
    members.retain(|Member { module, .. }| {
        let places = || module.faults.iter().map(Fault::span).collect::<Vec<_>>();
        module.file.component.is_none() || seen.insert((module.file.path.clone(), places()))
    });
    members
}
