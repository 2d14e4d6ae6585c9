//! Syntax that stands for calls of functions: RebindableSyntax, QualifiedDo, OverloadedLists,
//! OverloadedLabels and OverloadedRecordDot. Each function's type says what is expected of the parts.

use super::{Expected, TermFault};
use crate::base::{Global, Span, Symbol};
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, Fault, Subject};
use crate::syntax::ast::{
    Expr, ExprKind, Home, Literal, Name, Overloaded, Passed, Pat, PatKind, Word,
};
use crate::types::{KNOWN, Kind, Type};

/// The functions of one piece of syntax, and the part of it that is being checked.
#[derive(Clone, Copy)]
pub(super) struct Syntax<'a> {
    functions: &'a [Name],
    qualifier: Option<Symbol>,
    pub span: Span,
    subject: Subject,
}

impl Syntax<'_> {
    pub fn at(self, span: Span) -> Self {
        Syntax { span, ..self }
    }

    pub fn has(self, function: &str) -> bool {
        self.functions.iter().any(|name| name.text.as_str() == function)
    }
}

impl Driver<'_> {
    pub(super) fn check_overloaded(&mut self, overloaded: &Overloaded<Expr>, expected: Expected) {
        let Overloaded { syntax: expr, qualifier, functions } = overloaded;
        let (span, subject) = (expr.span, Subject::Expression);
        let syntax = Syntax { functions, qualifier: *qualifier, span, subject };
        match &expr.kind {
            ExprKind::Literal(literal) => self.overloaded_literal(syntax, *literal, expected),
            ExprKind::Negate(operand) => self.check_as_call(syntax, "negate", &[operand], expected),
            ExprKind::If(parts) => {
                self.check_as_call(syntax, "ifThenElse", &parts.each_ref(), expected)
            }
            ExprKind::List(_) | ExprKind::Con(_) => {
                let [length, items] = self.call_for(syntax, "fromListN", expected);
                let int = Type::con(Global::core("Int"), Kind::star());
                self.supply(syntax, int, length);
                self.check(expr, items);
            }
            ExprKind::Range(_) => self.check_as_call(syntax, "fromList", &[expr], expected),
            ExprKind::Label(label) => {
                let [] = self.call_with_label(syntax, "fromLabel", Some(*label), expected);
            }
            ExprKind::Projection(record, fields) => {
                self.check_projection(syntax, record.as_deref(), fields, expected);
            }
            ExprKind::Do(statements) => self.check_overloaded_do(syntax, statements, expected),
            ExprKind::Comprehension(head, qualifiers) => {
                self.check_monad_comprehension(syntax, head, qualifiers, expected);
            }
            _ => self.check(expr, expected),
        }
    }

    /// Returns what is expected of the plain pattern, if that is still to be checked.
    pub(super) fn overloaded_pattern(
        &mut self,
        overloaded: &Overloaded<Pat>,
        expected: Expected,
    ) -> Option<Expected> {
        let Overloaded { syntax: pattern, qualifier, functions } = overloaded;
        let (span, subject) = (pattern.span, Subject::Pattern);
        let syntax = Syntax { functions, qualifier: *qualifier, span, subject };
        let compare = |driver: &mut Self, operator, result| {
            let [matched, other] = driver.call_for(syntax, operator, result);
            driver.supply(syntax, expected.ty, matched);
            other
        };
        let truth = Expected::new(KNOWN.bool, Because::Condition);
        match &pattern.kind {
            PatKind::Literal(literal) | PatKind::Negated(literal) => {
                let mut value = compare(self, "==", truth);
                if matches!(pattern.kind, PatKind::Negated(_)) {
                    [value] = self.call_for(syntax, "negate", value);
                }
                self.overloaded_literal(syntax, *literal, value);
            }
            PatKind::NPlusK(name) => {
                let difference = self.fresh();
                for (operator, result) in [(">=", truth), ("-", Expected::plain(difference))] {
                    let constant = compare(self, operator, result);
                    self.overloaded_literal(syntax, Literal::Integer, constant);
                }
                self.assume(name, difference, false);
            }
            _ => {
                let items = expected.with(Type::list(self.fresh()));
                let [matched] = self.call_for(syntax, "toList", items);
                self.supply(syntax, expected.ty, matched);
                return Some(items);
            }
        }
        None
    }

    pub(super) fn overloaded_literal(
        &mut self,
        syntax: Syntax,
        literal: Literal,
        expected: Expected,
    ) {
        let rational = || {
            let ratio = self.environment.value(Global::core("fromRational"))?.as_scheme()?;
            Some(ratio.body().as_function()?.0)
        };
        let (function, ty) = match literal {
            Literal::Integer => ("fromInteger", KNOWN.integer),
            Literal::Fractional => ("fromRational", rational().unwrap_or_else(Type::error)),
            _ => ("fromString", KNOWN.string),
        };
        let [parameter] = self.call_for(syntax, function, expected);
        self.supply(syntax, ty, parameter);
    }

    /// `record.x.y` is `getField @"y" (getField @"x" record)`.
    fn check_projection(
        &mut self,
        syntax: Syntax,
        record: Option<&Expr>,
        fields: &[Word],
        expected: Expected,
    ) {
        let (parameter, mut part) = (self.fresh(), expected);
        if record.is_none() {
            part = expected.with(self.fresh());
            self.expect(syntax.span, syntax.subject, Type::function(parameter, part.ty), expected);
        }
        for &field in fields.iter().rev() {
            [part] = self.call_with_label(syntax.at(field.span), "getField", Some(field), part);
        }
        match record {
            Some(record) => self.check(record, part),
            None => self.supply(syntax, parameter, part),
        }
    }

    fn check_as_call(
        &mut self,
        syntax: Syntax,
        function: &str,
        arguments: &[&Expr],
        expected: Expected,
    ) {
        let head = Expr::new(ExprKind::Var(self.function_of(syntax, function)), syntax.span);
        self.check_call(&head, arguments, syntax.span, expected);
    }

    /// A value that the syntax supplies, of type `ty`, is the argument for `parameter`.
    pub(super) fn supply(&mut self, syntax: Syntax, ty: Type, parameter: Expected) {
        self.subsume(ty, parameter, syntax.span, Cause::Annotation);
    }

    fn function_of(&mut self, syntax: Syntax, function: &str) -> Name {
        let (text, span) = (Symbol::new(function), syntax.span);
        let is_missing = |name: &Name| {
            name.global()
                .is_some_and(|it| it.module.is_library() && self.environment.value(it).is_none())
        };
        match syntax.functions.iter().find(|name| name.text == text) {
            Some(name) if !is_missing(name) => Name { span, ..*name },
            _ => {
                let name = Name { qualifier: syntax.qualifier, text, span, home: Home::Unknown };
                self.report_first(span, TermFault::MissingName(name).into());
                name
            }
        }
    }

    /// Expects the result of a call of `function`, and returns what it expects of its arguments.
    pub(super) fn call_for<const N: usize>(
        &mut self,
        syntax: Syntax,
        function: &str,
        expected: Expected,
    ) -> [Expected; N] {
        self.call_with_label(syntax, function, None, expected)
    }

    /// `label` is the function's first type argument.
    fn call_with_label<const N: usize>(
        &mut self,
        syntax: Syntax,
        function: &str,
        label: Option<Word>,
        expected: Expected,
    ) -> [Expected; N] {
        let (span, name) = (syntax.span, self.function_of(syntax, function));
        let (whole, cause) = (self.use_of(&name), Cause::Use(name));
        let mut ty = label.map_or(whole, |label| self.labelled(whole, label, cause));
        let parameters = std::array::from_fn(|takes| {
            ty = self.instantiate(ty, span, cause);
            let (parameter, result) = self.split_function(ty, span).unwrap_or_else(|| {
                let ty = self.apply(whole);
                self.report_first(
                    span,
                    Fault::TooManyArguments { function: span, ty, takes, given: N },
                );
                (Type::error(), Type::error())
            });
            ty = result;
            Expected::new(parameter, Because::Context)
        });
        self.scoped(|driver| {
            let expected = driver.enter_expected(expected, span);
            let result = driver.instantiate(ty, span, cause);
            driver.expect(span, syntax.subject, result, expected);
        });
        parameters
    }

    fn labelled(&mut self, function: Type, label: Word, cause: Cause) -> Type {
        let Some(scheme) = function.as_scheme() else { return function };
        let types = self.metas_for(scheme.binders());
        let first = scheme.binders().iter().zip(&types).find(|it| it.0.passed == Passed::Specified);
        if let Some((_, &variable)) = first {
            let text = Type::text(label.text.as_str());
            self.expect(label.span, Subject::Expression, text, Expected::plain(variable));
        }
        self.want_all(scheme.context(), &types, label.span, cause);
        scheme.body().instantiate(&types)
    }
}
