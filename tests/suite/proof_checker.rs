//! Validates a proof step by step. It reads the declarations that a proof quotes with a parser of
//! its own, and uses nothing of `entail` but the means to take a type apart.

use entail::{Pred, Proof, Step, Type};
use std::collections::HashMap;

#[derive(Clone, Debug)]
enum Pattern {
    Name(String),
    App(Box<Pattern>, Box<Pattern>),
    Rule(Box<Rule>),
}

/// `forall variables. context => head`
#[derive(Clone, Debug)]
struct Rule {
    variables: Vec<String>,
    context: Vec<Pattern>,
    head: Pattern,
}

fn applied(name: &str, arguments: Vec<Pattern>) -> Pattern {
    let apply = |function, argument| Pattern::App(Box::new(function), Box::new(argument));
    arguments.into_iter().fold(Pattern::Name(name.to_owned()), apply)
}

/// The tokens still to read, last first.
struct Parser(Vec<String>);

impl Parser {
    fn rule(text: &str) -> Rule {
        let spaced = "()[],."
            .chars()
            .fold(text.to_owned(), |text, mark| text.replace(mark, &format!(" {mark} ")));
        let mut parser = Parser(spaced.split_whitespace().rev().map(str::to_owned).collect());
        let whole = parser.qualified();
        assert!(parser.0.is_empty(), "cannot read `{text}`");
        match whole {
            Pattern::Rule(rule) => *rule,
            head => Rule { variables: Vec::new(), context: Vec::new(), head },
        }
    }

    fn eat(&mut self, token: &str) -> bool {
        self.0.pop_if(|next| next == token).is_some()
    }

    fn qualified(&mut self) -> Pattern {
        let mut variables = Vec::new();
        if self.eat("forall") {
            while !self.eat(".") {
                variables.extend(self.0.pop());
            }
        }
        let (mut context, mut head) = (Vec::new(), self.function());
        if self.eat("=>") {
            context = components(std::mem::replace(&mut head, self.function()));
        }
        if variables.is_empty() && context.is_empty() {
            return head;
        }
        Pattern::Rule(Box::new(Rule { variables, context, head }))
    }

    fn function(&mut self) -> Pattern {
        let mut left = self.atom().expect("a type");
        while let Some(argument) = self.atom() {
            left = Pattern::App(Box::new(left), Box::new(argument));
        }
        if self.eat("->") { applied("(->)", vec![left, self.function()]) } else { left }
    }

    fn atom(&mut self) -> Option<Pattern> {
        if self.eat("[") {
            return Some(applied("[]", self.until("]")));
        }
        if self.eat("(") {
            let mut items = self.until(")");
            let name = format!("({})", ",".repeat(items.len().saturating_sub(1)));
            return if items.len() == 1 { items.pop() } else { Some(applied(&name, items)) };
        }
        self.0.pop_if(|next| next.starts_with(char::is_alphabetic)).map(Pattern::Name)
    }

    fn until(&mut self, close: &str) -> Vec<Pattern> {
        let mut items = Vec::new();
        while !self.eat(close) {
            items.push(self.qualified());
            self.eat(",");
        }
        items
    }
}

fn components(context: Pattern) -> Vec<Pattern> {
    let (mut head, mut items) = (&context, Vec::new());
    while let Pattern::App(function, argument) = head {
        items.insert(0, (**argument).clone());
        head = function;
    }
    if matches!(head, Pattern::Name(name) if name.starts_with("(,")) {
        items
    } else {
        vec![context]
    }
}

/// The values of a rule's variables. In a declaration, every lower-case name is one.
#[derive(Clone)]
struct Bindings {
    values: HashMap<String, Type>,
    only: Option<Vec<String>>,
}

impl Bindings {
    fn new(only: Option<Vec<String>>) -> Bindings {
        Bindings { values: HashMap::new(), only }
    }

    fn is_variable(&self, name: &String) -> bool {
        self.only.as_ref().map_or(name.starts_with(char::is_lowercase), |only| only.contains(name))
    }

    fn matches(&mut self, pattern: &Pattern, ty: Type) -> bool {
        match pattern {
            Pattern::Name(name) if self.is_variable(name) => {
                *self.values.entry(name.clone()).or_insert(ty) == ty
            }
            Pattern::Name(name) => ty.arguments().is_empty() && ty.to_string() == *name,
            Pattern::App(function, argument) => {
                let mut arguments = ty.arguments();
                arguments.pop().is_some_and(|last| {
                    self.matches(function, ty.head().apps(arguments))
                        && self.matches(argument, last)
                })
            }
            Pattern::Rule(rule) => Pred(ty).quantified().is_some_and(|scheme| {
                let mut inner = self.clone();
                inner.only.iter_mut().for_each(|only| only.extend(rule.variables.clone()));
                inner.matches(&rule.head, scheme.body())
                    && inner.all(&rule.context, scheme.context())
            }),
        }
    }

    fn all(&mut self, patterns: &[Pattern], preds: &[Pred]) -> bool {
        patterns.len() == preds.len()
            && patterns.iter().zip(preds).all(|(pattern, pred)| self.matches(pattern, pred.0))
    }
}

/// What a proof may rest on.
pub struct Grounds<'a> {
    pub is_given: &'a dyn Fn(Pred) -> bool,
    /// Whether a quoted class or instance is really declared.
    pub is_declared: &'a dyn Fn(&entail::Citation) -> bool,
}

/// Whether `pred` is among the givens of `GIVENS => GOALS`.
pub fn is_given_in(query: &str, pred: Pred) -> bool {
    let rule = Parser::rule(&query.replace('?', "unknown"));
    rule.context.iter().any(|given| Bindings::new(Some(Vec::new())).matches(given, pred.0))
}

/// Whether `ty` is the type that `text` describes, for some values of its variables.
pub fn is_instance_of(text: &str, ty: Type) -> bool {
    Bindings::new(None).matches(&Parser::rule(text).head, ty)
}

/// The first step that does not follow, if there is one.
pub fn invalid_step<'a>(proof: &'a Proof, grounds: &Grounds<'_>) -> Option<&'a Step> {
    proof.steps.iter().find(|step| !(step.holds && follows(proof, step, grounds)))
}

fn follows(proof: &Proof, step: &Step, grounds: &Grounds<'_>) -> bool {
    let premises: Vec<Pred> = step.premises.iter().map(|id| proof.steps[*id].pred).collect();
    let quoted = |keyword: &str| {
        let by = step.by.as_ref().filter(|by| (grounds.is_declared)(by))?;
        Some(Parser::rule(by.text.split_once(keyword)?.1))
    };
    let mut any = Bindings::new(None);
    match (step.rule, &premises[..]) {
        ("given", []) => (grounds.is_given)(step.pred),
        ("by_inst", _) => quoted("instance ").is_some_and(|rule| {
            any.matches(&rule.head, step.pred.0) && any.all(&rule.context, &premises)
        }),
        ("by_super", [subclass]) => {
            let conclusion = |pred: Pred| pred.quantified().map_or(pred.0, |scheme| scheme.body());
            let hypotheses = |pred: Pred| pred.quantified().map(|scheme| scheme.context());
            rests_on_a_given(proof, step)
                && hypotheses(*subclass) == hypotheses(step.pred)
                && quoted("class ").is_some_and(|class| {
                    any.matches(&class.head, conclusion(*subclass))
                        && class
                            .context
                            .iter()
                            .any(|it| any.clone().matches(it, conclusion(step.pred)))
                })
        }
        ("by_quantified", [_, others @ ..]) => {
            let rule = Parser::rule(&proof.steps[step.premises[0]].goal);
            let mut own = Bindings::new(Some(rule.variables.clone()));
            own.matches(&rule.head, step.pred.0) && own.all(&rule.context, others)
        }
        ("for_all", [_]) => opened(proof, step).is_some(),
        ("hypothesis", []) => {
            proof.steps.iter().filter_map(|outer| opened(proof, outer)).any(|(rule, own)| {
                rule.context.iter().any(|it| own.clone().matches(it, step.pred.0))
            })
        }
        ("reflexivity", []) => matches!(step.pred.arguments()[..], [left, right] if left == right),
        _ => false,
    }
}

/// Only instances may form a cycle: a chain of superclasses must start somewhere.
fn rests_on_a_given(proof: &Proof, step: &Step) -> bool {
    let below = |step: &&Step| {
        step.premises.first().filter(|_| step.rule == "by_super").map(|id| &proof.steps[*id])
    };
    let chain = std::iter::successors(Some(step), below).take(proof.steps.len());
    chain.last().is_some_and(|end| end.rule == "given")
}

/// A quantified goal, if its premise is its conclusion for variables that it does not mention.
fn opened(proof: &Proof, step: &Step) -> Option<(Rule, Bindings)> {
    let premise = &proof.steps[*step.premises.first().filter(|_| step.rule == "for_all")?];
    let rule = Parser::rule(&step.goal);
    let mut own = Bindings::new(Some(rule.variables.clone()));
    let is_new = |value: &Type| value.is_variable() && !step.pred.0.mentions(*value);
    (own.matches(&rule.head, premise.pred.0) && own.values.values().all(is_new))
        .then_some((rule, own))
}
