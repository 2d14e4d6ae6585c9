//! Declarations of values (Report 4.4): signatures, fixities, equations and pattern bindings.

use super::Input;
use super::combinator::{Step, arguments, commas, expecting, parenthesised, some, spanned, token};
use super::expression::expression;
use super::layout::block;
use super::name::{binder, marked_word, operator, unqualified, variable};
use super::pattern::{annotated_pattern, atomic_pattern, is_bang, pattern};
use super::pragma::pragma;
use super::statement::right_side;
use super::synonym::starts_synonym;
use super::types::ty;
use crate::base::{Extension, Span};
use crate::syntax::ast::{
    Associativity, Binding, BindingKind, Clause, Decls, Expr, Fixity, FixityDecl, Name, Pat,
    PatKind, Pragma, Signature, Word,
};
use crate::syntax::error::{Expected, Fault, Malformed, Misplaced};
use crate::syntax::lexer::literal::small_integer;
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::separated_pair;

const HIGHEST_PRECEDENCE: u8 = 9;

pub enum ValueDeclaration {
    Signature(Signature),
    Fixity(FixityDecl),
    Equation(Name, Clause),
    Pattern(Binding),
    Pragma(Pragma),
    Implicit((Word, Expr)),
}

/// Gathers declarations, and joins the adjacent equations of a function.
pub struct Gatherer<'a, 'd> {
    input: Input<'a>,
    decls: &'d mut Decls,
    /// Whether the last declaration was an equation.
    in_function: bool,
    /// Whether the last function's numbers of arguments have been reported.
    uneven: bool,
}

impl<'a, 'd> Gatherer<'a, 'd> {
    pub fn new(input: Input<'a>, decls: &'d mut Decls) -> Self {
        Gatherer { input, decls, in_function: false, uneven: false }
    }

    /// Notes a declaration of another sort, which ends a run of equations.
    pub fn interrupt(&mut self) {
        self.in_function = false;
    }

    pub fn add(&mut self, declaration: ValueDeclaration) {
        let is_equation = matches!(declaration, ValueDeclaration::Equation(..));
        match declaration {
            ValueDeclaration::Signature(signature) => self.decls.signatures.push(signature),
            ValueDeclaration::Fixity(fixity) => self.decls.fixities.push(fixity),
            ValueDeclaration::Pattern(binding) => self.decls.bindings.push(binding),
            ValueDeclaration::Pragma(pragma) => self.decls.pragmas.push(pragma),
            ValueDeclaration::Implicit(binding) => self.decls.implicits.push(binding),
            ValueDeclaration::Equation(name, clause) => self.add_equation(name, clause),
        }
        self.in_function = is_equation;
    }

    fn add_equation(&mut self, name: Name, clause: Clause) {
        if self.in_function
            && let Some(Binding { kind, span }) = self.decls.bindings.last_mut()
            && let BindingKind::Function(earlier, clauses) = kind
            && earlier.text == name.text
            && let Some(first) = clauses.first()
            && let (expected, found) = (first.patterns.len(), clause.patterns.len())
            && expected + found > 0
        {
            *span = span.to(clause.span);
            if expected == found {
                clauses.push(clause);
            } else if !std::mem::replace(&mut self.uneven, true) {
                let mut sides =
                    [(left_span(*earlier, first), expected), (left_span(name, &clause), found)];
                if clauses.len() > 1 || found > expected && may_lack_parentheses(&clause) {
                    sides.reverse();
                }
                let [(blamed, expected), (other, found)] = sides;
                self.input.report(
                    Fault::ArgumentCounts { name: name.text, other, expected, found },
                    blamed,
                );
            }
            return;
        }
        let span = clause.span;
        self.uneven = false;
        self.decls.bindings.push(Binding::new(BindingKind::Function(name, vec![clause]), span));
    }
}

/// Whether a constructor stands bare before another pattern, as in `f Just x`.
fn may_lack_parentheses(clause: &Clause) -> bool {
    clause.patterns.iter().rev().skip(1).any(|pattern| {
        matches!(&pattern.kind, PatKind::Con(name, parts) if parts.is_empty() && name.global().is_none())
    })
}

fn left_span(name: Name, clause: &Clause) -> Span {
    let end = clause.patterns.last().map_or(name.span, |last| last.span).end;
    Span::new(clause.span.start, end)
}

/// The block after `let` or `where`.
pub fn local_declarations(input: Input) -> Step<Decls> {
    let (rest, declarations) = block(local_declaration).parse(input)?;
    let mut decls = Decls::default();
    let mut gatherer = Gatherer::new(input, &mut decls);
    declarations.into_iter().for_each(|declaration| gatherer.add(declaration));
    if let Some((name, _)) = decls.implicits.first()
        && decls.bindings.len() + decls.signatures.len() > 0
    {
        input.report(Fault::Malformed(Malformed::MixedImplicits), name.span);
    }
    Ok((rest, decls))
}

fn local_declaration(input: Input) -> Step<ValueDeclaration> {
    if input.peek() != Kind::ImplicitVar {
        return value_declaration(input);
    }
    separated_pair(marked_word(Kind::ImplicitVar), token(Kind::Equals), expression)
        .map(ValueDeclaration::Implicit)
        .parse(input)
}

pub fn value_declaration(input: Input) -> Step<ValueDeclaration> {
    let associativity = match input.peek() {
        Kind::Infixl => Associativity::Left,
        Kind::Infixr => Associativity::Right,
        Kind::Infix => Associativity::None,
        Kind::OpenPragma => return pragma.map(ValueDeclaration::Pragma).parse(input),
        Kind::ImplicitVar => {
            return input.fail(Fault::Misplaced(Misplaced::ImplicitBinding), input.span());
        }
        _ if input.has(Extension::PatternSynonyms) && starts_synonym(input) => {
            return input.fail(Fault::Misplaced(Misplaced::LocalSynonym), input.span());
        }
        _ if is_signature(input) => return signature.map(ValueDeclaration::Signature).parse(input),
        _ => return expecting(Expected::Declaration, binding).parse(input),
    };
    fixity(input, associativity).map(|(rest, fixity)| (rest, ValueDeclaration::Fixity(fixity)))
}

fn is_signature(input: Input) -> bool {
    variable(input).is_ok_and(|(rest, _)| match rest.peek() {
        Kind::Comma => true,
        Kind::DoubleColon => !annotates_pattern(rest),
        _ => false,
    })
}

/// `x :: Int = 1` is no signature, but a binding of a pattern that has one.
fn annotates_pattern(colons: Input) -> bool {
    use Kind::*;
    let is_in_type = |place: &Input| {
        let kind = place.peek();
        let is_dot = place.is(".") && place.has(Extension::ExplicitForAll);
        !place.token().starts_line
            && (kind.starts_atom() || is_dot || matches!(kind, Arrow | DoubleArrow))
    };
    let after_type = colons.advance().outline().find(|place| !is_in_type(place));
    after_type.is_some_and(|next| matches!(next.peek(), Equals | Bar))
}

/// The places in a left-hand side that are outside any bracket, and the one after them.
fn left_outline(input: Input) -> impl Iterator<Item = Input> {
    let mut goes_on = true;
    input.outline().take_while(move |it| std::mem::replace(&mut goes_on, it.peek().is_in_pattern()))
}

/// The `::` of a declaration such as `f x :: Int`.
fn signature_colons(input: Input) -> Option<Input> {
    let mut places = left_outline(input).skip(1);
    places.find(|place| place.peek() == Kind::DoubleColon && !annotates_pattern(*place))
}

pub fn signature(input: Input) -> Step<Signature> {
    spanned(separated_pair(commas(binder(variable)), token(Kind::DoubleColon), ty))
        .map(|((names, ty), span)| Signature { names, ty, span })
        .parse(input)
}

fn fixity(input: Input, associativity: Associativity) -> Step<FixityDecl> {
    let (mut rest, mut precedence) = (input.advance(), HIGHEST_PRECEDENCE);
    if rest.peek() == Kind::Integer {
        match small_integer(rest.text()).filter(|level| *level <= HIGHEST_PRECEDENCE) {
            Some(level) => precedence = level,
            None => input.report(Fault::Precedence, rest.span()),
        }
        rest = rest.advance();
    }
    let (rest, operators) = commas(binder(operator.map(|(_, name)| name))).parse(rest)?;
    let fixity = Fixity { associativity, precedence };
    Ok((rest, FixityDecl { fixity, operators, span: input.span_to(rest) }))
}

/// The forms of a left-hand side.
pub enum Form<'a> {
    /// `f x y`, or just `f`.
    Prefix,
    /// `x + y`, and the place of the operator.
    Infix(Input<'a>),
    /// `(f . g) x`
    Enclosed,
    Pattern,
}

/// Decides by looking ahead, so that nothing is read twice.
pub fn form(input: Input) -> Form {
    use Kind::*;
    if let Some(operator) = left_outline(input).find(|place| is_defined_operator(input, *place)) {
        return Form::Infix(operator);
    }
    let starts_argument = |it: Input| it.peek().starts_atom() || it.peek() == Tilde || is_bang(it);
    match variable(input) {
        Ok((rest, _)) if matches!(rest.peek(), At | ConSym | Backtick | DoubleColon) => {
            Form::Pattern
        }
        Ok(_) => Form::Prefix,
        Err(_) => {
            let is_constructor = matches!(input.advance().peek(), ConSym | Comma | CloseParen);
            let is_applied = input.outline().nth(1).is_some_and(starts_argument);
            let is_enclosed = input.peek() == OpenParen && !is_constructor && is_applied;
            if is_enclosed { Form::Enclosed } else { Form::Pattern }
        }
    }
}

/// Whether the left-hand side that begins at `start` defines an operator at `place`.
fn is_defined_operator(start: Input, place: Input) -> bool {
    let follows_operand =
        || place.position > start.position && place.back().token().kind.ends_atom();
    match place.peek() {
        Kind::Backtick => place.advance().peek() == Kind::VarId,
        Kind::VarSym if is_bang(place) => follows_operand() && !is_meant_as_bang(start, place),
        Kind::VarSym => follows_operand(),
        _ => false,
    }
}

/// Without BangPatterns, `f !x = …` defines `!`. But `f x !y` and `f !x y` cannot.
fn is_meant_as_bang(start: Input, bang: Input) -> bool {
    let is_applied = |head: Input| {
        let next = head.outline().nth(1);
        head.peek() != Kind::ConId && next.is_some_and(|it| it.peek().starts_atom() || is_bang(it))
    };
    is_applied(start.until(bang)) || is_applied(bang.advance())
}

fn binding(input: Input) -> Step<ValueDeclaration> {
    let rhs = right_side(Kind::Equals);
    if let Some(colons) = signature_colons(input) {
        return input.fail(Fault::MalformedSignature, input.span_to(colons));
    }
    match form(input) {
        Form::Pattern => spanned((annotated_pattern, rhs))
            .map(|((pattern, rhs), span)| Binding::new(BindingKind::Pattern(pattern, rhs), span))
            .map(ValueDeclaration::Pattern)
            .parse(input),
        form => spanned((|input| left_side(input, &form), rhs))
            .map(|((Left { name, patterns, infix }, rhs), span)| {
                ValueDeclaration::Equation(name, Clause { patterns, infix, rhs, span })
            })
            .parse(input),
    }
}

struct Left {
    name: Name,
    patterns: Vec<Pat>,
    infix: bool,
}

fn left_side<'a>(input: Input<'a>, shape: &Form<'a>) -> Step<'a, Left> {
    match *shape {
        Form::Prefix | Form::Pattern => (binder(variable), arguments(atomic_pattern))
            .map(|(name, patterns)| Left { name, patterns, infix: false })
            .parse(input),
        Form::Infix(middle) => {
            let (end, left) = pattern(input.until(middle))?;
            expecting(Expected::Operator, token(Kind::End)).parse(end)?;
            let (rest, ((_, name), right)) = (operator, pattern).parse(middle)?;
            let name = unqualified(input, name);
            Ok((rest, Left { name, patterns: vec![left, right], infix: true }))
        }
        Form::Enclosed => {
            let inner = parenthesised(|inside| left_side(inside, &form(inside)));
            let (rest, (mut left, more)) = (inner, some(atomic_pattern)).parse(input)?;
            left.patterns.extend(more);
            Ok((rest, left))
        }
    }
}
