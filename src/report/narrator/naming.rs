//! One name for each type variable of a trace.

use crate::base::Symbol;
use crate::infer::{Event, Step};
use crate::types::{Has, Pred, Printer, Rigid, Shape, Type};
use rustc_hash::FxHashSet;

pub struct Naming {
    pub printer: Printer,
    /// Whether some variables have the names that they have in a generalised type.
    has_owner: bool,
}

impl Naming {
    /// The names of signatures' variables are kept for those.
    pub fn new(steps: &[&Step]) -> Naming {
        let types = steps.iter().filter_map(|step| match step.event {
            Event::Raised { pred, .. } => Some(pred.0),
            Event::Typed { ty, .. } if ty.has(Has::RIGID) => Some(ty),
            _ => None,
        });
        Naming { printer: Printer::new(types), has_owner: false }
    }

    pub fn pred(&mut self, pred: Pred) -> String {
        self.printer.show_explicit(pred.0)
    }

    pub fn preds(&mut self, preds: &[Pred]) -> Vec<String> {
        preds.iter().map(|&pred| self.pred(pred)).collect()
    }

    /// `ty`, written with the variables that it had while it was `open`. The first type that is
    /// shown so keeps the names that it has alone.
    pub fn generalised(&mut self, ty: Type, open: Type) -> String {
        let free: FxHashSet<Type> = ty.variables(Has::META).into_iter().collect();
        let mut variables = open.variables(Has::META);
        variables.retain(|variable| !free.contains(variable));
        let Some(scheme) = ty.as_scheme().filter(|it| it.binders().len() == variables.len()) else {
            return self.printer.show(ty);
        };
        if !std::mem::replace(&mut self.has_owner, true) {
            for (variable, name) in variables.iter().zip(self.printer.bind(scheme)) {
                self.printer.name(*variable, &name);
            }
        }
        let (context, body) = scheme.instantiate(&variables);
        let body = self.printer.show_explicit(body);
        if context.is_empty() {
            body
        } else {
            format!("{} => {body}", self.printer.show_context(&context))
        }
    }

    /// The predicate with each variable rigid and named, as a query would have it.
    pub fn frozen(&mut self, pred: Pred) -> Pred {
        Pred(pred.0.replace(Has::META | Has::RIGID, |variable| {
            let name = Symbol::new(&self.printer.show(variable));
            Type::new(Shape::Rigid(Rigid::new(0, 0, name)), variable.kind())
        }))
    }
}
