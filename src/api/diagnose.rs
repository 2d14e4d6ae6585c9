//! Turns the faults of a run into a report.

use crate::base::{Location, Span};
use crate::fixes::Fixer;
use crate::program::{Fault, Member, Module, Options, Place, Run, Source};
use crate::report::{Binding, Diagnostic, Edit, Message, ModuleReport, Report, Status, words};
use crate::syntax;
use indexmap::IndexMap;
use std::sync::Arc;

pub fn report(run: Run, options: &Options) -> Report {
    report_mending(run, options, true)
}

pub fn report_without_fixes(run: Run, options: &Options) -> Report {
    report_mending(run, options, false)
}

fn report_mending(run: Run, options: &Options, has_fixes: bool) -> Report {
    let mut report = Report::default();
    for (file, need) in run.choices.iter().filter_map(|choice| choice.need.as_ref()) {
        report.notes.push(words::program::dialect_note(file, need));
    }
    report.notes.extend(run.notes.iter().map(words::program::note));
    let mut passes_in: Vec<_> = run.choices.iter().map(|choice| choice.passes_in).collect();
    let modules: Vec<_> = run.members.iter().map(|member| member.module.clone()).collect();
    let mut fixer = Fixer::new(options, &modules);
    for member in &run.members {
        let module = &member.module;
        let mut messages = messages(&module.faults, options);
        fixer.mend_only(module, &mut messages, |_| has_fixes);
        if let Some(first) = messages.first_mut() {
            first.notes.extend(passes_in[member.program].take().map(words::program::passes_in));
        }
        let encoding = module.file.encoding.map(words::syntax::word_note);
        let messages = encoding.into_iter().chain(messages);
        report.diagnostics.extend(diagnostics_among(&modules, messages, module.source(), module));
        report.modules.extend(summary(member));
        report.status = module.faults.iter().map(status).fold(report.status, Status::max);
    }
    Report { _trees: Box::new(run), ..report }
}

/// The first faults in words, and a count of the rest.
pub fn messages(faults: &[Fault], options: &Options) -> Vec<Message> {
    worded(faults, options, words::word)
}

pub fn worded(
    faults: &[Fault],
    options: &Options,
    word: impl FnMut(&Fault) -> Message,
) -> Vec<Message> {
    let (shown, rest) = faults.split_at(faults.len().min(options.limits.errors.max(1)));
    let count = rest.first().map(|next| words::program::more_errors(rest.len(), next.span()));
    shown.iter().map(word).chain(count).collect()
}

/// What the errors of one mistake have in common.
#[derive(PartialEq, Eq, Hash)]
enum Mistake {
    /// Their first fix. One pragma may serve several mistakes, which their titles tell apart.
    Mended(Vec<Edit>, Option<String>),
    Unbound(String),
    Alone(usize),
}

/// Shows each mistake once.
fn without_repeats(messages: impl IntoIterator<Item = Message>) -> Vec<Message> {
    let mut groups: IndexMap<Mistake, Vec<Message>> = IndexMap::new();
    for (place, message) in messages.into_iter().enumerate() {
        let is_unbound = message.code == "not-in-scope";
        let mistake = match message.fixes.first() {
            Some(fix) => {
                let is_shared = !is_unbound && fix.edits.iter().any(Edit::adds_line);
                Mistake::Mended(fix.edits.clone(), is_shared.then(|| message.title.clone()))
            }
            None if is_unbound => Mistake::Unbound(message.title.clone()),
            None => Mistake::Alone(place),
        };
        groups.entry(mistake).or_default().push(message);
    }
    groups.into_values().filter_map(words::as_one).collect()
}

/// `scope` is the module through whose imports other files are found.
pub fn diagnostics(
    messages: impl IntoIterator<Item = Message>,
    source: &Arc<Source>,
    scope: &Module,
) -> Vec<Diagnostic> {
    diagnostics_among(&[], messages, source, scope)
}

/// As [`diagnostics`], with places in the `newest` texts of the modules.
pub fn diagnostics_among(
    newest: &[Arc<Module>],
    messages: impl IntoIterator<Item = Message>,
    source: &Arc<Source>,
    scope: &Module,
) -> Vec<Diagnostic> {
    let diagnostic = |mut message: Message| {
        let generated = syntax::renumbered(&source.text, message.span.start as usize);
        message.notes.extend(
            generated.map(|(file, line)| format!("a `LINE` pragma places this at {file}:{line}")),
        );
        Diagnostic::new(message, source, |at| place(newest, scope, at))
    };
    without_repeats(messages).into_iter().map(diagnostic).collect()
}

/// An importer may hold an older text of a module than the `newest`, with the same interface.
pub fn place(newest: &[Arc<Module>], scope: &Module, location: Location) -> Option<Place> {
    let old = scope.source_of(location.module)?;
    let is_home = |it: &&Arc<Module>| it.id == location.module && it.source().name == old.name;
    let newer = newest.iter().find(is_home).map(|it| it.source()).filter(|&source| source != old);
    let moved = newer.and_then(|new| Some(new.place(moved(location.span, old, new)?)));
    Some(moved.unwrap_or_else(|| old.place(location.span)))
}

/// Finds a declaration again by the text of its line up to its end, or else by its own.
fn moved(span: Span, old: &Source, new: &Source) -> Option<Span> {
    let range = old.range(span);
    [old.line(old.line_at(range.start)).start, range.start].into_iter().find_map(|start| {
        let text = &old.text[start..range.end];
        let earlier = old.text[..start].matches(text).count();
        let found = new.text.match_indices(text).take(earlier + 1).last()?.0 + text.len();
        Some(Span::new((found - range.len()) as u32, found as u32))
    })
}

pub fn status(fault: &Fault) -> Status {
    if fault.is_in_request() { Status::Unusable } else { Status::Failed }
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
