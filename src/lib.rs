//! A Haskell type checker whose class system is a set of Datalog rules.

mod base;

mod classes;

mod infer;

mod library;

mod report;

mod resolve;

mod syntax;

mod types;
