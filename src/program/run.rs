//! A whole run: every program that the inputs belong to.

use super::discover::{Unit, discover, discover_from};
use super::file::File;
use super::guess::{is_cheap, passes};
use super::order::programs;
use super::schedule::{Checked, Program, Reach};
use super::{Choice, Input, Module, Options, Progress};
use crate::base::{grow, map_in_parallel};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Above this many bytes of source, slicing the library saves nothing that could be measured.
const WORTH_SLICING: usize = 512 * 1024;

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
    /// The given modules in their order, then the imported ones.
    pub members: Vec<Member>,
    pub choices: Vec<Choice>,
}

impl Run {
    /// A module with faults is left checked against whole shipped modules whatever `reach` is,
    /// unless that would take long.
    pub fn of(inputs: &[Input], options: &Options, reach: Reach) -> Run {
        grow(|| Run::of_units(discover(inputs, options), options, reach))
    }

    /// Checks `text` as further declarations in the scope and the dialect of `outer`.
    pub fn continuing(outer: &Arc<Module>, name: &str, text: String, options: &Options) -> Run {
        let options = &Options { dialect: Some(outer.language.dialect), ..options.clone() };
        let mut file = File::of_text(Path::new(name), text, options);
        file.flags.splice(0..0, outer.file.flags.iter().copied());
        file.outer = Some(outer.clone());
        grow(|| Run::of_units(discover_from(file, options), options, Reach::Whole))
    }

    fn of_units(mut units: Vec<Unit>, options: &Options, reach: Reach) -> Run {
        let programs = programs(&mut units);
        let bytes: usize = units.iter().map(|unit| unit.file.code().len()).sum();
        let reach = if bytes > WORTH_SLICING || programs.len() > 8 { Reach::Whole } else { reach };
        let total = units.iter().filter(|unit| unit.is_needed()).count();
        let done = AtomicUsize::new(0);
        let advance = |step: usize| {
            let done = done.fetch_add(step, Ordering::Relaxed) + step;
            options.on_progress.iter().for_each(|report| report(Progress { done, total }));
        };
        advance(0);
        let results = map_in_parallel(programs, |waves| {
            check(&Program { units: &units, waves, options }, reach, &|| advance(1))
        });
        let (mut members, mut choices) = (Vec::new(), Vec::new());
        for (program, (checked, choice)) in results.into_iter().enumerate() {
            choices.push(choice);
            members.extend(checked.into_iter().map(|(index, module)| {
                (index, Member { module, is_given: units[index].is_given, program })
            }));
        }
        members.sort_by_key(|(index, _)| *index);
        Run { members: members.into_iter().map(|(_, member)| member).collect(), choices }
    }

    pub fn passes(&self) -> bool {
        self.members.iter().all(|member| member.module.faults.is_empty())
    }
}

fn check(program: &Program, reach: Reach, tick: &(dyn Fn() + Sync)) -> (Checked, Choice) {
    let (checked, choice) = match program.options.dialect {
        Some(dialect) => (program.check(dialect, reach, tick), Choice::default()),
        None => program.check_guessing(reach, tick),
    };
    match checked.values().next() {
        Some(module) if reach == Reach::Mentioned && !passes(&checked) && is_cheap(&checked) => {
            (program.check(module.language.dialect, Reach::Whole, &|| ()), choice)
        }
        _ => (checked, choice),
    }
}
