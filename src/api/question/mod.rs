//! Takes the text of a question through the stages, in the dialect that it needs.

mod library;
pub mod negation;
pub mod phrasing;

use super::{Session, diagnose};
use crate::base::{Dialect, Global, Language, Limits, grow};
use crate::infer::{self, Query, Setting, TypeError};
use crate::program::{Fault, Need, Source, switch_on};
use crate::report::{Message, Report, Status, words};
use crate::resolve::{self, Namespace, Scope, ScopeError};
use crate::syntax::ast::{Expr, ExprKind, TypeExpr, TypeKind};
use crate::syntax::{self, Parsed};
use crate::types::{Kind, Type};
use library::Missing;
use std::sync::Arc;

/// The name of a question's text in diagnostics.
const QUERY: &str = "<query>";

/// The answer to a question, with the dialect that it holds in.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer<T> {
    /// The answer itself.
    pub value: T,
    /// It is the session's, unless that was guessed and the question needs `modern`.
    pub dialect: Dialect,
    /// Lines that say why the dialect is not the session's, and where library names come from.
    pub notes: Vec<String>,
}

impl<T> Answer<T> {
    pub(crate) fn map<U>(self, change: impl FnOnce(T) -> U) -> Answer<U> {
        Answer { value: change(self.value), dialect: self.dialect, notes: self.notes }
    }
}

/// The three stages for one sort of question.
struct Stages<Tree, T> {
    parse: fn(&str, &Language, &Limits) -> Parsed<Tree>,
    resolve: fn(&mut Tree, &Scope, &Language) -> Vec<ScopeError>,
    /// Where to look for the name that was meant.
    namespace: Namespace,
    infer: fn(Setting, &Tree) -> Result<T, Vec<TypeError>>,
    /// The status of a question that parses and then fails.
    failure: Status,
}

impl<Tree, T> Stages<Tree, T> {
    fn run(&self, session: &Session, text: &str) -> Result<T, Vec<Fault>> {
        let mut language = session.setting().language.clone();
        let mut parsed = (self.parse)(text, &language, &session.options().limits);
        if !parsed.errors.is_empty() {
            return Err(parsed.errors.into_iter().map(Fault::Syntax).collect());
        }
        let mut faults = switch_on(&mut language, &parsed.missing_extensions);
        let errors = (self.resolve)(&mut parsed.tree, session.scope(), &language);
        faults.extend(errors.into_iter().map(Fault::Scope));
        if !faults.is_empty() {
            return Err(faults);
        }
        (self.infer)(session.setting(), &parsed.tree)
            .map_err(|errors| errors.into_iter().map(Fault::Type).collect())
    }

    fn missing(&self, session: &Session, text: &str) -> Vec<Missing> {
        let faults = grow(|| self.run(session, text)).err().unwrap_or_default();
        let missing = |fault: &Fault| match *fault {
            Fault::Scope(ScopeError::Unbound { name, namespace, .. }) => {
                Some(Missing { namespace, qualifier: name.qualifier, name: name.text })
            }
            _ => None,
        };
        faults.iter().filter_map(missing).collect()
    }
}

const EXPRESSION: Stages<Expr, Type> = Stages {
    parse: syntax::parse_expression,
    resolve: resolve::resolve_expression,
    namespace: Namespace::Value,
    infer: infer::type_of,
    failure: Status::Failed,
};

const TYPE: Stages<TypeExpr, Kind> = Stages {
    parse: syntax::parse_type,
    resolve: resolve::resolve_type,
    namespace: Namespace::Type,
    infer: infer::kind_of,
    failure: Status::Failed,
};

const PREDICATES: Stages<TypeExpr, Query> = Stages {
    // A query may use any predicate, whatever the extensions.
    parse: |text, language, limits| Parsed {
        missing_extensions: Vec::new(),
        ..syntax::parse_query(text, language, limits)
    },
    resolve: resolve::resolve_type,
    namespace: Namespace::Type,
    infer: infer::elaborate_query,
    failure: Status::Unusable,
};

/// Which of the names that are not in scope are looked for in the library.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    Qualified,
    All,
}

impl Session {
    /// The most general type of an expression. A qualified name needs no import, as in GHCi.
    pub fn type_of(&self, expression: &str) -> Result<Answer<Type>, Report> {
        Ok(self.reach(expression, &EXPRESSION, Reach::Qualified)?.map(|(_, ty)| ty))
    }

    /// As [`Session::type_of`], and any name that is not in scope is taken from the library.
    pub fn type_with_library(&self, expression: &str) -> Result<Answer<Type>, Report> {
        Ok(self.reach(expression, &EXPRESSION, Reach::All)?.map(|(_, ty)| ty))
    }

    /// An expression whose names are resolved, with the session in which they are.
    pub(super) fn expression(&self, text: &str) -> Result<Answer<(Session, Expr)>, Report> {
        let Stages { parse, resolve, namespace, failure, .. } = EXPRESSION;
        let infer = |_: Setting, tree: &Expr| Ok(tree.clone());
        self.reach(text, &Stages { parse, resolve, namespace, failure, infer }, Reach::All)
    }

    /// The kind of a type or a class. A qualified name needs no import, as in GHCi.
    pub fn kind_of(&self, ty: &str) -> Result<Answer<Kind>, Report> {
        Ok(self.reach(ty, &TYPE, Reach::Qualified)?.map(|(_, kind)| kind))
    }

    /// As [`Session::kind_of`], and any name that is not in scope is taken from the library.
    pub fn kind_with_library(&self, ty: &str) -> Result<Answer<Kind>, Report> {
        Ok(self.reach(ty, &TYPE, Reach::All)?.map(|(_, kind)| kind))
    }

    /// A type with its synonyms expanded and its families reduced, and its kind. Any name that is
    /// not in scope is taken from the library.
    pub fn normal_form_of(&self, ty: &str) -> Result<Answer<(Type, Kind)>, Report> {
        let Stages { parse, resolve, namespace, failure, .. } = TYPE;
        let stages = Stages { parse, resolve, namespace, failure, infer: infer::normal_form_of };
        Ok(self.reach(ty, &stages, Reach::All)?.map(|(_, found)| found))
    }

    /// `GIVENS => GOALS`, with the session to answer it in: this one or its `modern` twin, with
    /// the library's names that the query uses.
    pub(crate) fn query(&self, text: &str) -> Result<Answer<(Session, Query)>, Report> {
        self.reach(text, &PREDICATES, Reach::All)
    }

    /// The type or class that `name` means, with the session in which it does.
    pub(super) fn type_named(&self, name: &str) -> Result<Answer<(&Session, Global)>, Report> {
        let stages = Stages {
            parse: syntax::parse_type,
            resolve: resolve::resolve_type,
            namespace: Namespace::Type,
            infer: |_, tree| match &tree.without_parens().kind {
                TypeKind::Con(name) => Ok(name.global()),
                _ => Ok(None),
            },
            failure: Status::Unusable,
        };
        self.named(name, &stages, "a type or a class")
    }

    /// As [`Session::type_named`], for a variable, an operator or a constructor.
    pub(super) fn value_named(&self, name: &str) -> Result<Answer<(&Session, Global)>, Report> {
        let stages = Stages {
            parse: syntax::parse_expression,
            resolve: resolve::resolve_expression,
            namespace: Namespace::Value,
            infer: |_, tree| match &tree.kind {
                ExprKind::Var(name) | ExprKind::Con(name) => Ok(name.global()),
                _ => Ok(None),
            },
            failure: Status::Unusable,
        };
        let is_operator = !name.is_empty()
            && !name.ends_with(|last: char| last.is_alphanumeric() || "_')]".contains(last));
        self.named(
            &if is_operator { format!("({name})") } else { name.to_owned() },
            &stages,
            "a value",
        )
    }

    pub(super) fn class_named(&self, name: &str) -> Result<Answer<(&Session, Global)>, Report> {
        let answer = self.type_named(name)?;
        let (session, class) = answer.value;
        let is_class = session.setting().environment.classes().class(class).is_some();
        if is_class { Ok(answer) } else { Err(self.wrong_name(name, "a class")) }
    }

    fn named<Tree>(
        &self,
        name: &str,
        stages: &Stages<Tree, Option<Global>>,
        expected: &str,
    ) -> Result<Answer<(&Session, Global)>, Report> {
        let answer = self.ask(name, stages)?;
        let entity = answer.value.1.ok_or_else(|| self.wrong_name(name, expected))?;
        Ok(answer.map(|(session, _)| (session, entity)))
    }

    pub(super) fn wrong_name(&self, name: &str, expected: &str) -> Report {
        self.malformed(name, words::program::wrong_name(name, expected))
    }

    /// The refusal of a question with this text.
    pub(super) fn malformed(&self, text: &str, message: Message) -> Report {
        let source = Arc::new(Source::new(QUERY, text.to_owned()));
        let diagnostics = diagnose::diagnostics([message], &source, self.module());
        Report { status: Status::Unusable, diagnostics, ..Report::default() }
    }

    pub(crate) fn answer<T>(&self, value: T, notes: Vec<String>) -> Answer<T> {
        Answer { value, dialect: self.dialect(), notes }
    }

    /// As [`Session::ask`], but the library may supply the names that are missing.
    fn reach<Tree, T>(
        &self,
        text: &str,
        stages: &Stages<Tree, T>,
        reach: Reach,
    ) -> Result<Answer<(Session, T)>, Report> {
        let owned = |answer: Answer<(&Session, T)>| answer.map(|(it, value)| (it.clone(), value));
        let refusal = match self.ask(text, stages) {
            Ok(answer) => return Ok(owned(answer)),
            Err(refusal) => refusal,
        };
        let widened = |base: &Session| {
            let missing = stages.missing(base, text);
            let is_allowed = |it: &Missing| reach == Reach::All || it.qualifier.is_some();
            (!missing.is_empty() && missing.iter().all(is_allowed))
                .then(|| base.with_names(&missing))?
        };
        let in_modern = || {
            let modern = self.in_other_dialect().filter(|it| it.dialect() == Dialect::Modern)?;
            let mut found = widened(modern)?;
            let missing = stages.missing(self, text).into_iter();
            let mut lacking = missing.filter(|it| self.with_names(&[*it]).is_none());
            let need = lacking.next().map(|it| Need::Name(it.name.to_string()));
            let note = need.map(|need| words::program::dialect_note("the query", &need));
            found.notes.splice(..0, note);
            Some(found)
        };
        let Some(Answer { value: session, notes, .. }) = widened(self).or_else(in_modern) else {
            return Err(refusal);
        };
        match session.ask(text, stages).map(owned) {
            Ok(answer) => Ok(Answer { notes: [notes, answer.notes].concat(), ..answer }),
            Err(report) => Err(Report { notes: [notes, report.notes].concat(), ..report }),
        }
    }

    fn ask<Tree, T>(
        &self,
        text: &str,
        stages: &Stages<Tree, T>,
    ) -> Result<Answer<(&Session, T)>, Report> {
        let run = |session| grow(|| stages.run(session, text));
        let faults = match run(self) {
            Ok(value) => return Ok(self.answer((self, value), Vec::new())),
            Err(faults) => faults,
        };
        let source = Arc::new(Source::new(QUERY, text.to_owned()));
        let Some(other) = self.in_other_dialect() else {
            return Err(self.refusal(faults, &source, stages, None));
        };
        let second = run(other);
        let need =
            Need::between(&source, &faults, second.as_ref().err().map_or(&[], Vec::as_slice));
        let Some(need) = need.filter(|_| other.dialect() == Dialect::Modern) else {
            let passes_in = second.is_ok().then(|| other.dialect());
            return Err(self.refusal(faults, &source, stages, passes_in));
        };
        let notes = vec![words::program::dialect_note("the query", &need)];
        match second {
            Ok(value) => Ok(other.answer((other, value), notes)),
            Err(faults) => Err(Report { notes, ..other.refusal(faults, &source, stages, None) }),
        }
    }

    fn refusal<Tree, T>(
        &self,
        mut faults: Vec<Fault>,
        source: &Arc<Source>,
        stages: &Stages<Tree, T>,
        passes_in: Option<Dialect>,
    ) -> Report {
        faults.sort_by_key(|fault| fault.span().start);
        let mut messages = diagnose::messages(&faults, self.options());
        // Only a fix that has been tried is offered, and a question has no file to try it on.
        messages.iter_mut().for_each(|message| message.fixes.clear());
        let scopes = std::iter::once(self).chain(self.in_other_dialect()).map(Session::scope);
        let known: Vec<String> =
            scopes.flat_map(|it| it.names(stages.namespace)).map(|row| row.0).collect();
        for (message, _) in
            messages.iter_mut().zip(&faults).filter(|row| matches!(row.1, Fault::Scope(_)))
        {
            message.notes.extend(words::program::nearest_name(source.slice(message.span), &known));
        }
        if let Some(first) = messages.first_mut() {
            first.notes.extend(passes_in.map(words::program::passes_in));
        }
        let is_malformed = faults.iter().any(|fault| matches!(fault, Fault::Syntax(_)));
        Report {
            status: if is_malformed { Status::Unusable } else { stages.failure },
            diagnostics: diagnose::diagnostics(messages, source, self.module()),
            ..Report::default()
        }
    }
}
