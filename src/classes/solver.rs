//! The questions that the driver asks of the rules.

use super::*;
use crate::base::{Extension, Global, Language, Limits, Span};
use crate::types::{Pred, Type};
use std::sync::Arc;

#[derive(Clone, Copy, Default)]
pub struct RuleSet {}

impl RuleSet {
    pub fn custom_extensions(&self) -> &'static [&'static str] {
        &[]
    }
}

#[derive(Clone, Debug)]
pub struct Violation {
    pub span: Span,
}

impl Violation {
    pub fn extension(&self) -> Option<Extension> {
        None
    }
}

#[derive(Clone, Default)]
pub struct ClassEnv {}

impl ClassEnv {
    pub fn merged(_: &[&ClassEnv]) -> ClassEnv {
        todo!()
    }
    pub fn class(&self, _: Global) -> Option<&Arc<Class>> {
        todo!()
    }
}

pub struct Solver {}

impl Solver {
    pub fn new(_: RuleSet, _: ClassEnv, _: &Language, _: &Limits) -> Solver {
        todo!()
    }
    pub fn environment(&self) -> &ClassEnv {
        todo!()
    }
    pub fn facts_derived(&self) -> u64 {
        todo!()
    }
    pub fn declare(&mut self, _: Declarations) -> Declared {
        todo!()
    }
    pub fn check_contexts(&mut self, _: &[(Span, Pred)]) -> Vec<Violation> {
        todo!()
    }
    pub fn reduce(&mut self, _givens: &[Pred], _wanteds: &[Pred]) -> Vec<Reduction> {
        todo!()
    }
    pub fn improve(&mut self, _: &[Pred]) -> Vec<Equation> {
        todo!()
    }
    pub fn simplify(&mut self, _: &[Pred]) -> Vec<Pred> {
        todo!()
    }
    pub fn determined(&mut self, _: &[Pred], _known: &[Type]) -> Vec<Type> {
        todo!()
    }
    pub fn defaultable(&mut self, _: Type, _: &[Pred]) -> Result<Vec<Pred>, NotDefaultable> {
        todo!()
    }
    pub fn chain(&mut self, _givens: &[Pred], _wanted: Pred, _residue: Pred) -> Vec<Pred> {
        todo!()
    }
}
