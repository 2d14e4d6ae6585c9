//! Class environments that are built from values, with no source text.

use super::Checker;
use crate::base::{Dialect, Global, Language, Limits, Location, ModuleId, Span, Symbol};
use crate::classes::{
    Class, ClassEnv, Declarations, Engine, Instance, Obligation, RuleSet, named_variables,
};
use crate::program::language;
use crate::query::{Proof, Question, Reduced, Verdict};
use crate::report::words;
use crate::types::{Kind, Pred, Rigid, Scheme, Shape, Type};
use rustc_hash::FxHashSet;

fn global(name: &str) -> Global {
    Global { name: Symbol::new(name), module: ModuleId::user(Symbol::new("Main")) }
}

fn applied(name: &str, arguments: &[Type], result: Kind) -> Type {
    let kind = Kind::function(arguments.iter().map(|argument| argument.kind()), result);
    Type::con(global(name), kind).apps(arguments.iter().copied())
}

impl Type {
    /// A type variable of kind `*`, for a [`ClassBuilder`].
    pub fn variable(name: &str) -> Type {
        Type::variable_of_kind(name, Kind::star())
    }

    /// A type variable of any kind.
    pub fn variable_of_kind(name: &str, kind: Kind) -> Type {
        Type::new(Shape::Rigid(Rigid::new(0, 0, Symbol::new(name))), kind)
    }

    /// A data type with all its arguments, such as `Tree a`. [`Type::head`] leaves them off.
    pub fn data(name: &str, arguments: &[Type]) -> Type {
        applied(name, arguments, Kind::star())
    }
}

impl Pred {
    /// A class applied to types, for a [`ClassBuilder`].
    pub fn new(class: &str, arguments: &[Type]) -> Pred {
        Pred(applied(class, arguments, Kind::constraint()))
    }
}

/// Collects classes and instances, in any order, for a [`ClassEnvironment`].
#[derive(Clone, Debug, Default)]
pub struct ClassBuilder {
    classes: Vec<Class>,
    instances: Vec<Instance>,
}

/// Why a [`ClassBuilder`] refused a declaration.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct DeclarationError {
    /// Which declaration, counting classes and instances together from 0.
    pub position: usize,
    /// The code that a diagnostic for the same fault has.
    pub code: &'static str,
    /// What is wrong.
    pub message: String,
}

impl DeclarationError {
    fn new(span: Span, code: &'static str, message: String) -> DeclarationError {
        DeclarationError { position: span.start as usize, code, message }
    }
}

impl ClassBuilder {
    /// A builder with no classes at all: the Prelude's are not included.
    pub fn new() -> ClassBuilder {
        ClassBuilder::default()
    }

    fn next_location(&self) -> Location {
        let position = (self.classes.len() + self.instances.len()) as u32;
        Location { module: global("").module, span: Span::new(position, position + 1) }
    }

    /// The paper's `addClass`: `class superclasses => head`.
    #[must_use]
    pub fn class(self, superclasses: &[Pred], head: Pred) -> ClassBuilder {
        self.class_with_dependencies(superclasses, head, &[])
    }

    /// As [`ClassBuilder::class`]. A dependency lists the parameters that determine, and then
    /// those that are determined.
    #[must_use]
    pub fn class_with_dependencies(
        mut self,
        superclasses: &[Pred],
        head: Pred,
        dependencies: &[(&[Type], &[Type])],
    ) -> ClassBuilder {
        let parameters = head.arguments();
        let positions = |side: &[Type]| -> Vec<usize> {
            (0..parameters.len()).filter(|position| side.contains(&parameters[*position])).collect()
        };
        self.classes.push(Class {
            scheme: quantified(superclasses, head),
            name: head.class().unwrap_or_else(|| global("")),
            dependencies: dependencies
                .iter()
                .map(|(from, to)| (positions(from), positions(to)))
                .collect(),
            methods: Vec::new(),
            closed: false,
            location: self.next_location(),
        });
        self
    }

    /// The paper's `addInst`: `instance context => head`.
    #[must_use]
    pub fn instance(mut self, context: &[Pred], head: Pred) -> ClassBuilder {
        let (scheme, location) = (quantified(context, head), self.next_location());
        let defines = Vec::new();
        self.instances.push(Instance { scheme, overlap: None, defines, derived: false, location });
        self
    }

    /// Checks the declarations by the rules, extensions and limits of `checker`, and in its
    /// dialect or else `haskell98`.
    pub fn build(self, checker: &Checker) -> Result<ClassEnvironment, DeclarationError> {
        self.check_names()?;
        let options = &checker.options;
        let dialect = options.dialect.unwrap_or(Dialect::Haskell98);
        let language = language(Language::new(dialect), &options.flags);
        let mut engine =
            Engine::new(options.rules, ClassEnv::default(), &language, &options.limits);
        let declared = engine.declare(Declarations {
            classes: self.classes,
            instances: self.instances,
            derivings: Vec::new(),
            trusted: false,
        });
        if let Some(violation) = declared.violations.first() {
            let message = words::classes::word(violation);
            return Err(DeclarationError::new(message.span, message.code, message.title));
        }
        let (rules, limits) = (options.rules, options.limits);
        let built = ClassEnvironment { rules, classes: engine.classes, language, limits };
        declared.obligations.iter().try_for_each(|obligation| built.check(obligation))?;
        Ok(built)
    }

    /// What name resolution and kind inference check of a program's text.
    fn check_names(&self) -> Result<(), DeclarationError> {
        let (mut names, mut kinded) = (FxHashSet::default(), FxHashSet::default());
        for Class { name, scheme, location, .. } in &self.classes {
            let refuse = |code, message| Err(DeclarationError::new(location.span, code, message));
            let head = Pred(scheme.body());
            if !head.has_distinct_variables() || scheme.binders().len() != head.arguments().len() {
                let message = format!("`{scheme}` must have distinct variables, all in its head");
                return refuse("class-parameters", message);
            }
            if !names.insert(*name) {
                return refuse("duplicate-definition", format!("`{name}` is already defined"));
            }
            kinded.insert(head.0.head());
        }
        let classes = self.classes.iter().map(|class| (class.scheme, class.location));
        for (scheme, location) in
            classes.chain(self.instances.iter().map(|it| (it.scheme, it.location)))
        {
            if let Some(part) = scheme.parts().find(|part| !kinded.contains(&part.head())) {
                let message = format!("no class `{}` of this kind is defined", part.head());
                return Err(DeclarationError::new(location.span, "not-in-scope", message));
            }
        }
        Ok(())
    }
}

/// `context => head` for all its variables, those of the head first.
fn quantified(context: &[Pred], head: Pred) -> Scheme {
    let all = head.0.apps(context.iter().map(|pred| pred.0));
    Scheme::quantify(&Pred(all).variables(), context, head.0)
}

/// Classes and instances to ask questions of. A [`ClassBuilder`] makes one.
#[derive(Clone)]
pub struct ClassEnvironment {
    rules: RuleSet,
    classes: ClassEnv,
    language: Language,
    limits: Limits,
}

impl ClassEnvironment {
    /// The paper's `entail`, with the proof or the reasons.
    pub fn prove(&self, givens: &[Pred], goals: &[Pred]) -> Proof {
        self.question(givens, goals).prove(0)
    }

    /// The paper's `reduce`.
    pub fn reduce(&self, context: &[Pred]) -> Reduced {
        self.question(&[], context).reduce()
    }

    fn question<'a>(&self, givens: &'a [Pred], goals: &'a [Pred]) -> Question<'a> {
        let engine = Engine::new(self.rules, self.classes.clone(), &self.language, &self.limits);
        Question { engine, givens, goals, unknowns: &[], place: &|_| None, is_visible: &|_| true }
    }

    fn check(&self, obligation: &Obligation) -> Result<(), DeclarationError> {
        let Obligation::Holds { instance, needs, span, .. } = obligation else { return Ok(()) };
        let variables = named_variables(*instance, 0);
        let (givens, head) = instance.instantiate(&variables);
        let needs = Pred(needs.0.instantiate(&variables));
        if self.prove(&givens, &[needs]).answer == Verdict::Yes {
            return Ok(());
        }
        let message = format!("the instance `{head}` needs its superclass `{needs}`");
        Err(DeclarationError::new(*span, "missing-instance", message))
    }
}
