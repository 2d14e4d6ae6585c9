//! Variables, applications, operators and sections.

use super::Expected;
use crate::base::{Few, ModuleId, Span};
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, Fault, Subject};
use crate::syntax::ast::{Expr, ExprKind, Name, Passed};
use crate::types::{Has, Scheme, Type};

const MANY_ARGUMENTS: usize = 64;

/// A function's type, matched against the arguments that it is given.
pub(super) struct Call<'e> {
    pub arguments: Few<(&'e Expr, Type)>,
    pub result: Type,
    /// How many of the arguments have been checked already.
    checked: usize,
}

/// A function and all its arguments. As in GHC, `f $ x` is `f x`, so that `runST $ do …` works.
pub(super) fn spine(expr: &Expr) -> (&Expr, Few<&Expr>) {
    let (mut head, mut arguments) = (expr, Few::new());
    loop {
        head = match &head.kind {
            ExprKind::Apply(function, more) => {
                arguments.extend(more.iter().rev());
                without_parens(function)
            }
            ExprKind::Infix(parts) if is_dollar(&parts[1]) => {
                arguments.push(&parts[2]);
                without_parens(&parts[0])
            }
            ExprKind::Infix(parts) if arguments.is_empty() => {
                arguments.extend([&parts[2], &parts[0]]);
                &parts[1]
            }
            _ => break,
        };
    }
    arguments.reverse();
    (head, arguments)
}

pub(super) fn without_parens(mut expr: &Expr) -> &Expr {
    while let ExprKind::Paren(inner) = &expr.kind {
        expr = inner;
    }
    expr
}

fn is_dollar(operator: &Expr) -> bool {
    let ExprKind::Var(name) = &operator.kind else { return false };
    name.text.as_str() == "$" && name.global().is_some_and(|it| it.module == ModuleId::core())
}

fn cause_of(head: &Expr) -> Cause {
    match &head.kind {
        ExprKind::Var(name) | ExprKind::Con(name) => Cause::Use(*name),
        _ => Cause::Annotation,
    }
}

impl Driver<'_> {
    /// Checks a function and all its arguments at once.
    pub(super) fn check_application(&mut self, expr: &Expr, expected: Expected) {
        let (head, arguments) = spine(expr);
        self.check_call(head, &arguments, expr.span, expected);
    }

    pub(super) fn check_call(
        &mut self,
        head: &Expr,
        arguments: &[&Expr],
        span: Span,
        expected: Expected,
    ) {
        let ty = match &head.kind {
            ExprKind::AmbiguousField(label, fields) => {
                self.chosen_selector(label, fields, arguments.first().copied(), expected)
            }
            _ => self.head_type(head),
        };
        let first_variable = self.state.supply;
        let mut call = self.match_arguments(head, ty, arguments, span, Some(expected.ty));
        self.quick_look_at_result(&mut call, expected.ty, first_variable);
        let subject = match &head.kind {
            _ if !arguments.is_empty() => Subject::Call(head.span),
            ExprKind::Var(name) | ExprKind::Con(name) => Subject::Variable(*name),
            _ => Subject::Expression,
        };
        self.expect_instance((span, subject), cause_of(head), call.result, expected, |driver| {
            driver.check_arguments(head, &call)
        });
    }

    fn check_arguments(&mut self, head: &Expr, call: &Call) {
        let unchecked = call.arguments[call.checked..].iter();
        for (&(argument, ty), position) in unchecked.zip(call.checked + 1..) {
            self.check(
                argument,
                Expected::new(ty, Because::Argument { function: head.span, position }),
            );
            self.check_representation("an argument", ty, argument.span);
        }
    }

    /// The type of what is applied, before it is instantiated.
    fn head_type(&mut self, head: &Expr) -> Type {
        match &head.kind {
            ExprKind::Var(name) | ExprKind::Con(name) => self.use_of(name),
            ExprKind::Annotated(inner, written) if self.is_partial(written) => {
                self.infer_partly_annotated(inner, written)
            }
            ExprKind::Annotated(inner, written) => {
                let declared = self.declared(written);
                self.scoped(|driver| {
                    let expected = driver.enter_signature(declared);
                    driver.check(inner, expected);
                });
                self.note_written(declared.ty)
            }
            _ => self.infer(head),
        }
    }

    pub(in crate::infer) fn use_of(&mut self, name: &Name) -> Type {
        let Some(ty) = self.find(name) else {
            if name.global().is_some_and(|label| self.environment.field(label).is_some()) {
                self.report(name.span, Fault::ExistentialField(*name));
            }
            self.blame.fail(self.blame.site);
            return Type::error();
        };
        let ty = self.with_known_polytypes(Expected::plain(ty)).ty;
        if ty.has(Has::ERROR) {
            self.blame.fail(self.blame.site);
        }
        if ty.has(Has::META) && self.blame.restricted.contains_key(&name.ident()) {
            self.blame.restricted_uses.insert(name.span.start, name.ident());
        }
        ty
    }

    /// Instantiates the function's type and pairs each argument with its parameter.
    fn match_arguments<'e>(
        &mut self,
        head: &Expr,
        head_type: Type,
        given: &[&'e Expr],
        span: Span,
        expected: Option<Type>,
    ) -> Call<'e> {
        let mut call = Call { arguments: Few::new(), result: head_type, checked: 0 };
        let (mut rest, mut seen, first_variable) = (given, 0, self.state.supply);
        loop {
            self.quick_look_at_arguments(&mut call, &mut seen, first_variable);
            if let Some(scheme) = call.result.as_scheme() {
                let known = self.known_arguments(scheme, rest, expected);
                self.open_call(head, scheme, &known, &mut rest, &mut call);
                continue;
            }
            let Some((&argument, later)) = rest.split_first() else {
                let parameters = || Vec::from_iter(call.arguments.iter().map(|it| it.1));
                self.record_type(head.span, || Type::functions(&parameters(), call.result));
                return call;
            };
            rest = later;
            if matches!(argument.kind, ExprKind::TypeArgument(_)) {
                if !call.result.has(Has::ERROR) {
                    let ty = self.apply(head_type);
                    self.report_first(
                        argument.span,
                        Fault::TypeApplication { function: head.span, ty },
                    );
                }
                call.result = Type::error();
                continue;
            }
            // In `id id … id`, inventing each arrow first would make every occurs check walk them all.
            if call.arguments.len() >= MANY_ARGUMENTS && self.expose(call.result).is_unknown() {
                self.check_arguments(head, &call);
                call.checked = call.arguments.len();
            }
            let (parameter, result) =
                self.split_function(call.result, head.span).unwrap_or_else(|| {
                    let (takes, ty) = (call.arguments.len(), self.apply(head_type));
                    let given = takes + 1 + rest.len();
                    self.report_first(
                        span,
                        Fault::TooManyArguments { function: head.span, ty, takes, given },
                    );
                    (Type::error(), Type::error())
                });
            call.arguments.push((argument, parameter));
            call.result = result;
        }
    }

    /// The values for a large scheme's binders that show in the expected type. They save making
    /// variables only to bind them. A small scheme gets variables, which remember for messages
    /// what decided them.
    fn known_arguments(
        &mut self,
        scheme: Scheme,
        arguments: &[&Expr],
        expected: Option<Type>,
    ) -> Vec<Option<Type>> {
        const MANY_BINDERS: usize = 8;
        let is_worthwhile = scheme.binders().len() >= MANY_BINDERS
            && scheme.binders().iter().all(|binder| binder.kind.0.is_ground());
        let Some(expected) = expected.filter(|_| is_worthwhile) else {
            return Vec::new();
        };
        let result = arguments.iter().try_fold(scheme.body(), |function, argument| {
            let is_value = !matches!(argument.kind, ExprKind::TypeArgument(_));
            function.as_function().filter(|_| is_value).map(|(_, result)| result)
        });
        let mut known = vec![None; scheme.binders().len()];
        if let Some(result) = result {
            self.state.subst.borrow_parts(result, expected, &mut known);
        }
        known
    }

    /// Opens a scheme, with the type arguments that follow for its named variables. The arrows
    /// that arguments consume are never built: only their parameters are instantiated.
    fn open_call<'e>(
        &mut self,
        head: &Expr,
        scheme: Scheme,
        known: &[Option<Type>],
        rest: &mut &[&'e Expr],
        call: &mut Call<'e>,
    ) {
        let mut types = Few::new();
        for (position, binder) in scheme.binders().iter().enumerate() {
            let binder = binder.after(&types);
            types.push(match rest.split_first().map(|(first, later)| (&first.kind, later)) {
                Some((ExprKind::TypeArgument(written), later))
                    if binder.passed == Passed::Specified =>
                {
                    *rest = later;
                    let ty = self.monotype(written, Some(binder.kind));
                    self.note_written(ty)
                }
                _ => {
                    known.get(position).copied().flatten().unwrap_or_else(|| self.meta(binder.kind))
                }
            });
        }
        self.want_all(scheme.context(), &types, head.span, cause_of(head));
        let mut body = scheme.body();
        while let (Some((&argument, later)), Some((parameter, result))) =
            (rest.split_first(), body.as_function())
        {
            if matches!(argument.kind, ExprKind::TypeArgument(_)) {
                break;
            }
            call.arguments.push((argument, parameter.instantiate(&types)));
            (body, *rest) = (result, later);
        }
        call.result = body.instantiate(&types);
    }

    /// A section whose operand is on `side` 0 (left) or 1. The operator must take two arguments.
    pub(super) fn check_section(
        &mut self,
        operand: &Expr,
        operator: &Expr,
        side: usize,
        span: Span,
        expected: Expected,
    ) {
        let ty = self.head_type(operator);
        let call = self.match_arguments(operator, ty, &[operand, operand], span, None);
        let [(_, first), (_, second)] = call.arguments[..] else { return };
        let (given, missing) = if side == 0 { (first, second) } else { (second, first) };
        let because = Because::Argument { function: operator.span, position: side + 1 };
        self.expect_before(
            span,
            Subject::Expression,
            Type::function(missing, call.result),
            expected,
            |driver| {
                driver.check(operand, Expected::new(given, because));
            },
        );
    }
}
