//! The predicates and declarations of one answer as text, in the query's own names.

use super::{Citation, Improvement, Question, Rewriting, StuckCall};
use crate::base::Location;
use crate::classes::{
    Axiom, ClassId, Equation, Instance, Partner, Reason, Reduct, Rewrite, Synonyms, Warrant,
};
use crate::types::{Pred, Printer, Type};

pub struct Names<'a> {
    question: &'a Question<'a>,
    printer: Printer,
    synonyms: Synonyms,
}

impl<'a> Names<'a> {
    pub fn new(question: &'a Question<'a>) -> Names<'a> {
        let written = || question.givens.iter().chain(question.goals).map(|pred| pred.0);
        let mut printer = Printer::new(written());
        for (name, unknown) in question.unknowns {
            printer.name(*unknown, name.as_str());
        }
        Names { question, printer, synonyms: Synonyms::of(written()) }
    }

    /// Prints `variable` as `original` is printed.
    pub fn alias(&mut self, variable: Type, original: Type) {
        let name = self.ty(original);
        self.printer.name(variable, &name);
    }

    pub fn ty(&mut self, ty: Type) -> String {
        self.printer.show_briefly(self.synonyms.restore(ty))
    }

    pub fn pred(&mut self, pred: Pred) -> String {
        self.ty(pred.0)
    }

    pub fn context(&mut self, preds: &[Pred]) -> String {
        let restored = preds.iter().map(|pred| Pred(self.synonyms.restore(pred.0)));
        self.printer.show_context(&Vec::from_iter(restored))
    }

    /// What a converted library declares has no file, so its package and module stand for that.
    fn cite(&self, text: String, location: Location) -> Citation {
        let (place, home) = ((self.question.place)(location), location.module);
        let library = (place.is_none() && home.is_library()).then(|| {
            let module = home.name().trim_end_matches(".Core");
            format!("{}:{module}", home.package().unwrap_or("base"))
        });
        Citation { text, place, library }
    }

    pub fn instance(&self, instance: &Instance) -> Citation {
        let keyword = if instance.derived { "deriving instance" } else { "instance" };
        let text = format!("{keyword} {}", instance.scheme);
        self.cite(text, instance.location)
    }

    pub fn class(&self, class: ClassId) -> Citation {
        let (scheme, location) = (class.declared().scheme, class.declared().location);
        self.cite(format!("class {scheme}"), location)
    }

    pub fn reason(&mut self, reason: Reason) -> Citation {
        match reason {
            Reason::Instance(instance) => self.instance(instance.declared()),
            Reason::Given(given) => self.unplaced("the given", given),
            Reason::Rule(name) => Citation::unplaced(format!("the rule {name}")),
        }
    }

    pub fn equation(&mut self, equation: &Equation) -> Improvement {
        let (left, right) = (self.ty(equation.left), self.ty(equation.right));
        let by = match &equation.with {
            Partner::Instance(instance) => self.instance(instance),
            Partner::Given(given) => self.unplaced("the given", *given),
            Partner::Wanted(other) => self.unplaced("the goal", *other),
            Partner::Equality => self.unplaced("the equality", equation.goal),
        };
        Improvement { goal: self.pred(equation.goal), left, right, by }
    }

    fn axiom(&self, equation: Axiom) -> Citation {
        self.cite(format!("the equation {equation}"), equation.location)
    }

    pub fn rewrite(&mut self, rewrite: &Rewrite) -> Rewriting {
        let by = match rewrite.warrant {
            Warrant::Equation(equation) => self.axiom(equation),
            Warrant::Given(given) => self.unplaced("the given", given),
            Warrant::Rule(name) => self.reason(Reason::Rule(name)),
        };
        Rewriting { from: self.ty(rewrite.from), to: self.ty(rewrite.to), by }
    }

    pub fn stuck_call(&mut self, (call, why): (Type, Reduct)) -> StuckCall {
        let waits_for =
            if let Reduct::NotApart(earlier) = why { Some(self.axiom(earlier)) } else { None };
        StuckCall { call: self.ty(call), waits_for }
    }

    fn unplaced(&mut self, what: &str, pred: Pred) -> Citation {
        Citation::unplaced(format!("{what} {}", self.pred(pred)))
    }
}
