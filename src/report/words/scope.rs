//! The wording of faults about names.

use crate::base::{Span, Symbol};
use crate::report::Message;
use crate::resolve::{Hint, Namespace, Operator, Origin, Repeated, ScopeError};
use crate::syntax::ast::{Associativity, Name, Word};

pub fn word(error: &ScopeError) -> Message {
    use ScopeError::*;
    match error {
        Unbound { name, namespace, hint } => unbound(name, *namespace, *hint),
        Ambiguous { name, origins } => ambiguous(name, origins),
        Duplicate { what, name, first } => duplicate(*what, *name, *first),
        SignatureWithoutBinding(name) => without_binding("type signature", name),
        FixityWithoutBinding(name) => without_binding("fixity declaration", name),
        AnnotationWithoutType(what, name) => without_binding(what, name),
        IllegalBinder(name) => illegal_binder(name),
        NotAMethod { name, class } => not_a_method(name, *class),
        MethodNotInScope { name, class } => method_not_in_scope(name, *class),
        NotAField(name) => not_a_field(name),
        WildcardWithoutFields { constructor, span } => wildcard_without_fields(constructor, *span),
        SeveralDefaults { span, first } => several_defaults(*span, *first),
        SynonymCycle { first, others } => synonym_cycle(first, others),
        FixityConflict { left, right } => fixity_conflict(left, right),
        Section { outer, inner } => section(outer, inner),
        InfixDefinition { outer, inner } => infix_definition(outer, inner),
        NotExported { name, namespace, module, owner } => {
            not_exported(name, *namespace, *module, *owner)
        }
        NotAMember { name, owner } => not_a_member(name, owner),
        ExportConflict { name, span, first } => export_conflict(*name, *span, *first),
        ModuleNotImported(module) => module_not_imported(*module),
        MainNotExported(span) => main_not_exported(*span),
        OneWaySynonym(name) => one_way_synonym(name),
        PromotedSynonym(name) => bad_synonym(name, "is a pattern synonym, so it cannot be a type"),
        RecursiveSynonym(name) => bad_synonym(name, "is a pattern synonym that depends on itself"),
        PragmaWithoutBinding(name) => without_binding("pragma", name),
        MisplacedPragma(span) => {
            Message::error("misplaced-declaration", *span, "this pragma cannot stand here")
        }
        UnusedRuleVariable(name) => bad_rule(
            name.span,
            format!("the left side of the rule does not mention `{}`", name.text),
        ),
        RuleHead(span) => {
            bad_rule(*span, "the left side of a rule must apply a name from outside it".into())
        }
    }
}

fn noun(name: &Name, namespace: Namespace) -> &'static str {
    match namespace {
        Namespace::Type => "type or class",
        Namespace::Value if name.text.is_constructor() => "constructor",
        Namespace::Value if name.text.is_operator() => "operator",
        Namespace::Value => "variable",
    }
}

fn unbound(name: &Name, namespace: Namespace, hint: Option<Hint>) -> Message {
    let title = format!("the {} `{name}` is not in scope", noun(name, namespace));
    let message = Message::error("not-in-scope", name.span, title).label("not defined or imported");
    if name.qualifier.is_none() && name.text.as_str().starts_with("--") {
        return super::stumbles::dashes(message);
    }
    let Some(hint) = hint else { return message };
    message.note(match (hint, name.qualifier) {
        (Hint::UnknownQualifier, qualifier) => {
            format!("no module is imported as `{}`", qualifier.unwrap_or(name.text))
        }
        (Hint::Hidden(module), _) => format!("the import of `{module}` hides it"),
        (Hint::OtherNamespace, _) if namespace == Namespace::Type => {
            format!("`{name}` is a data constructor: it makes a value, and a type is needed here")
        }
        (Hint::OtherNamespace, _) => {
            format!("`{name}` is a type or class, and a data constructor is needed here")
        }
        (Hint::OnlyLabel, _) => format!("`{name}` is a field, declared with `NoFieldSelectors`"),
        (Hint::Qualified(qualifier), _) => format!("`{qualifier}.{}` is in scope", name.text),
    })
}

fn ambiguous(name: &Name, origins: &[Origin]) -> Message {
    let message = Message::error("ambiguous-name", name.span, format!("`{name}` is ambiguous"))
        .label("has more than one meaning here");
    let text = name.text;
    origins.iter().fold(message, |message, origin| match *origin {
        Origin::Defined { qualifier, span } => {
            message.also(span, format!("it could be `{qualifier}.{text}`, defined here"))
        }
        Origin::Imported { qualifier, span: Some(span), .. } => {
            message.also(span, format!("it could be `{qualifier}.{text}`, imported here"))
        }
        Origin::Imported { module, qualifier, span: None } => message.note(format!(
            "it could be `{qualifier}.{text}`, since `{module}` is imported implicitly"
        )),
    })
}

fn duplicate(what: Repeated, name: Word, first: Span) -> Message {
    let (code, fault) = match what {
        // As in GHC, the first is blamed.
        Repeated::Roles => {
            let title = format!("`{}` has more than one role annotation", name.text);
            return Message::error("duplicate-signature", first, title)
                .also(name.span, "again here");
        }
        Repeated::Definition | Repeated::Binding | Repeated::Label => {
            ("duplicate-definition", "is defined more than once")
        }
        Repeated::Signature => ("duplicate-signature", "has more than one type signature"),
        Repeated::Fixity => ("duplicate-fixity", "has more than one fixity declaration"),
        Repeated::Pragma => ("duplicate-signature", "has more than one pragma about inlining"),
        Repeated::PatternVariable => ("duplicate-variable", "is bound more than once in one match"),
        Repeated::TypeVariable => ("duplicate-variable", "names more than one type parameter"),
        Repeated::Field => ("duplicate-field", "is given more than once in one record"),
    };
    let message = Message::error(code, name.span, format!("`{}` {fault}", name.text))
        .label("again here")
        .also(first, "first here");
    match what {
        Repeated::Binding => {
            message.note("only equations that have arguments and stand together make one function")
        }
        Repeated::PatternVariable => {
            message.note("to match equal values, use two variables and compare them in a guard")
        }
        _ => message,
    }
}

fn without_binding(what: &str, name: &Name) -> Message {
    let title = format!("the {what} for `{name}` has no definition beside it");
    Message::error("missing-binding", name.span, title)
        .label("not defined in this group of declarations")
}

fn illegal_binder(name: &Name) -> Message {
    Message::error("built-in-name", name.span, format!("`{name}` cannot be declared"))
        .label("this is built-in syntax")
}

fn not_a_method(name: &Name, class: Symbol) -> Message {
    let title = format!("`{name}` is not a method of the class `{class}`");
    Message::error("not-a-method", name.span, title)
        .label(format!("`{class}` has no signature for this"))
        .note("the body of a class or an instance may define only the class's own methods")
}

fn method_not_in_scope(name: &Name, class: Symbol) -> Message {
    let title = format!("the method `{name}` of the class `{class}` is not in scope");
    Message::error("not-in-scope", name.span, title)
        .label("not imported")
        .note(format!("an instance may define only imported methods; `{class}(..)` imports all"))
}

fn not_a_field(name: &Name) -> Message {
    Message::error("not-a-field", name.span, format!("`{name}` is not a record field"))
        .label("this is an ordinary value")
}

fn wildcard_without_fields(constructor: &Name, span: Span) -> Message {
    Message::error("not-a-field", span, format!("`{constructor}` has no named fields"))
        .label("this stands for nothing")
}

fn several_defaults(span: Span, first: Span) -> Message {
    Message::error("duplicate-default", span, "a module may have only one `default` declaration")
        .label("again here")
        .also(first, "first here")
}

fn synonym_cycle(first: &Name, others: &[Name]) -> Message {
    const MOST_SHOWN: usize = 5;
    let title = format!("the type synonym `{first}` is defined in terms of itself");
    let message = Message::error("synonym-cycle", first.span, title)
        .label("expanding this would never end")
        .note("a recursive type needs `data` or `newtype`");
    let shown = others.iter().take(MOST_SHOWN);
    shown.fold(message, |message, other| message.also(other.span, "part of the cycle"))
}

fn spelling(operator: &Operator) -> String {
    operator.name.map_or_else(|| "a prefix `-`".into(), |name| format!("`{name}`"))
}

fn fixity(operator: &Operator) -> String {
    let keyword = match operator.fixity.associativity {
        Associativity::Left => "infixl",
        Associativity::Right => "infixr",
        Associativity::None => "infix",
    };
    format!("{keyword} {}", operator.fixity.precedence)
}

fn about_operators(title: String, main: &Operator, other: &Operator) -> Message {
    Message::error("fixity-conflict", main.span, title)
        .label(fixity(main))
        .also(other.span, fixity(other))
}

fn fixity_conflict(left: &Operator, right: &Operator) -> Message {
    let title = format!("{} cannot follow {} without parentheses", spelling(right), spelling(left));
    about_operators(title, right, left).note(match right.name {
        None => "a negation may follow only an operator of precedence below 6",
        Some(_) => "operators of one precedence can be chained only if they associate the same way",
    })
}

fn section(outer: &Operator, inner: &Operator) -> Message {
    let title = format!("the operand of this section of {} needs parentheses", spelling(outer));
    let note = format!("{} does not bind more tightly than {}", spelling(inner), spelling(outer));
    about_operators(title, outer, inner).note(note)
}

fn infix_definition(outer: &Operator, inner: &Operator) -> Message {
    let title = format!("an argument of {} needs parentheses in this equation", spelling(outer));
    let note = format!("{} does not bind more tightly than {}", spelling(inner), spelling(outer));
    about_operators(title, outer, inner).note(note)
}

fn not_exported(name: &Name, space: Namespace, module: Symbol, owner: Option<Symbol>) -> Message {
    let title = format!("`{module}` exports no {} `{name}`", noun(name, space));
    let message = Message::error("not-exported", name.span, title).label("not exported");
    match owner {
        Some(owner) => message.note(format!(
            "`{name}` is a data constructor, which is imported as `{owner}({})`",
            name.text.prefix_form()
        )),
        None => message,
    }
}

fn not_a_member(name: &Name, owner: &Name) -> Message {
    let title = format!("`{name}` is not a visible constructor, field or method of `{owner}`");
    Message::error("not-a-member", name.span, title).label(format!("not a part of `{owner}`"))
}

fn export_conflict(name: Symbol, span: Span, first: Span) -> Message {
    let title = format!("two different things are exported as `{name}`");
    let message = Message::error("export-conflict", span, title);
    if span == first {
        message.label("this exports both")
    } else {
        message.label("this exports one").also(first, "this exports the other")
    }
}

fn module_not_imported(module: Word) -> Message {
    let title = format!("`module {}` is exported but not imported", module.text);
    Message::error("not-in-scope", module.span, title).label("no import has this name")
}

fn main_not_exported(span: Span) -> Message {
    Message::error("not-exported", span, "the module `Main` does not export `main`")
        .label("its export list must include `main`")
}

fn bad_synonym(name: &Name, fault: &str) -> Message {
    Message::error("pattern-synonym", name.span, format!("`{name}` {fault}"))
}

fn one_way_synonym(name: &Name) -> Message {
    bad_synonym(name, "can match a value, but it cannot build one")
        .note("a pattern synonym that is defined with `<-` needs a `where` to be an expression")
}

fn bad_rule(span: Span, title: String) -> Message {
    Message::error("malformed-rule", span, title)
}
