//! A Haskell type checker whose class system is a set of Datalog rules.

mod base;

mod classes;

mod fixes;

mod infer;

mod library;

mod report;

mod resolve;

mod syntax;

mod types;

mod api;

pub mod cli;

mod program;

pub use api::{Answer, Checker, Entry, Session};
pub use base::{Dialect, Extension, Limit, Limits};
pub use classes::RuleSet;
pub use program::{ExtensionError, Input, Place, Progress, Region};
pub use report::{
    Binding, BindingChange, ClassNode, Comparison, Description, Diagnostic, Fix, Hierarchy,
    ModuleChange, ModuleReport, Related, Report, Severity, Status, TextEdit, printable,
};
pub use types::{Kind, Type};

#[path = "../rules/mod.rs"]
pub mod rules;
