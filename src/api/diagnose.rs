//! Turns the faults of a run into a report.

use crate::base::Location;
use crate::fixes::Fixer;
use crate::program::{Fault, Member, Module, Options, Place, ProgramError, Run, Source};
use crate::report::{Binding, Diagnostic, Edit, Message, ModuleReport, Report, Status, words};
use indexmap::IndexMap;
use std::sync::Arc;

pub fn report(run: Run, options: &Options) -> Report {
    let mut report = Report::default();
    for (file, need) in run.choices.iter().filter_map(|choice| choice.need.as_ref()) {
        report.notes.push(words::program::dialect_note(file, need));
    }
    let mut passes_in: Vec<_> = run.choices.iter().map(|choice| choice.passes_in).collect();
    let modules: Vec<_> = run.members.iter().map(|member| member.module.clone()).collect();
    let mut fixer = Fixer::new(options, &modules);
    for member in &run.members {
        let module = &member.module;
        let mut messages = messages(&module.faults, options);
        fixer.mend(module, &mut messages);
        let mut messages = without_repeats(messages);
        if let Some(first) = messages.first_mut() {
            first.notes.extend(passes_in[member.program].take().map(words::program::passes_in));
        }
        let encoding = module.file.encoding.map(words::syntax::word_note);
        let messages = encoding.into_iter().chain(messages);
        report.diagnostics.extend(diagnostics(messages, module.source(), module));
        report.modules.extend(summary(member));
        report.status = module.faults.iter().map(status).fold(report.status, Status::max);
    }
    Report { _trees: Box::new(run), ..report }
}

/// The first faults in words, and a count of the rest.
pub fn messages(faults: &[Fault], options: &Options) -> Vec<Message> {
    let (shown, rest) = faults.split_at(faults.len().min(options.limits.errors.max(1)));
    let count = rest.first().map(|next| words::program::more_errors(rest.len(), next.span()));
    shown.iter().map(words::word).chain(count).collect()
}

/// Errors that one fix mends come of one mistake. But one pragma may serve several.
fn without_repeats(messages: Vec<Message>) -> Vec<Message> {
    let mut groups: IndexMap<_, Vec<Message>> = IndexMap::new();
    for (place, message) in messages.into_iter().enumerate() {
        let mistake = message.fixes.first().map(|fix| {
            let is_shared = message.code != "not-in-scope" && fix.edits.iter().any(Edit::adds_line);
            (fix.edits.clone(), is_shared.then(|| message.title.clone()))
        });
        groups.entry(mistake.ok_or(place)).or_default().push(message);
    }
    groups.into_values().filter_map(words::as_one).collect()
}

/// `scope` is the module through whose imports other files are found.
pub fn diagnostics(
    messages: impl IntoIterator<Item = Message>,
    source: &Arc<Source>,
    scope: &Module,
) -> Vec<Diagnostic> {
    let diagnostic = |message| Diagnostic::new(message, source, |location| place(scope, location));
    messages.into_iter().map(diagnostic).collect()
}

pub fn place(scope: &Module, location: Location) -> Option<Place> {
    Some(scope.source_of(location.module)?.place(location.span))
}

pub fn status(fault: &Fault) -> Status {
    match fault {
        Fault::Program(ProgramError::Unreadable(_) | ProgramError::NoHaskell) => Status::Unusable,
        _ => Status::Failed,
    }
}

fn summary(Member { module, is_given, .. }: &Member) -> Option<ModuleReport> {
    let bindings = module.bindings.iter();
    (!module.file.is_unusable).then(|| ModuleReport {
        name: module.name.as_str(),
        file: module.source().name.clone(),
        dialect: module.language.dialect,
        imported: !is_given,
        work: module.work,
        bindings: bindings.map(|&(name, ty)| Binding { name: name.text.as_str(), ty }).collect(),
    })
}
