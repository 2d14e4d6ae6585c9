//! A Haskell type checker whose class system is a set of Datalog rules.
//!
//! The `entail` command is built on this API and nothing else. Every function is safe to call on
//! an ordinary thread with any input: past one of the [`Limits`], the answer is a [`Diagnostic`].
//!
//! # Check a module
//!
//! A [`Checker`] holds the options. It checks files, folders or text, follows their imports, and
//! returns a [`Report`].
//!
//! ```
//! use entail::{Checker, Input};
//!
//! let source = "
//! member x = any (== x)
//! wrong = member 'x' [True]
//! ";
//! let report = Checker::new().check(&[Input::text("Example.hs", source)]);
//!
//! let member = report.binding("member").unwrap();
//! assert_eq!(member.to_string(), "member :: Eq a => a -> [a] -> Bool");
//!
//! let error = report.errors().next().unwrap();
//! assert_eq!((error.code, error.place.region.line), ("type-mismatch", 3));
//! eprintln!("{error}"); // with an excerpt of the source, and the fixes that work
//! ```
//!
//! # Ask questions
//!
//! A [`Session`] is a scope: the Prelude's, or a module's from [`Checker::load`]. It is a
//! persistent value, so declaring something gives a new session and leaves the old one as it was.
//!
//! ```
//! use entail::{Checker, Dialect, Verdict};
//!
//! let prelude = Checker::new().dialect(Dialect::Modern).session();
//! let (session, _) = prelude.declare("data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Eq")?;
//!
//! assert_eq!(session.type_of("Node Leaf 'x'")?.value.to_string(), "Tree Char -> Tree Char");
//! assert_eq!(session.kind_of("Tree")?.value.to_string(), "* -> *");
//! assert!(prelude.kind_of("Tree").is_err());
//!
//! let proof = session.prove("Ord a => Eq (Tree [a])")?.value;
//! assert_eq!(proof.answer, Verdict::Yes);
//! assert_eq!(proof.steps[1].goal, "Eq [a]");
//! # Ok::<(), entail::Report>(())
//! ```
//!
//! [`Session::prove`] puts a question to the class system, and gives the proof or the reason.
//!
//! ```
//! let proof = entail::Checker::new().session().prove("Eq [a]")?.value;
//! assert_eq!(proof.answer, entail::Verdict::No);
//! assert_eq!(proof.remedy.unwrap().to_string(), "would follow from `Eq a`");
//! # Ok::<(), entail::Report>(())
//! ```
//!
//! # Build a class environment
//!
//! A [`ClassBuilder`] needs no source text. To change the class system itself, see [`rules`].
//!
//! ```
//! use entail::{Checker, ClassBuilder, Pred, Type, Verdict};
//!
//! let a = Type::variable("a");
//! let (eq, ord) = (|ty| Pred::new("Eq", &[ty]), |ty| Pred::new("Ord", &[ty]));
//! let classes = ClassBuilder::new()
//!     .class(&[], eq(a))
//!     .class(&[eq(a)], ord(a))
//!     .instance(&[eq(a)], eq(Type::list(a)))
//!     .build(&Checker::new())?;
//!
//! assert_eq!(classes.prove(&[ord(a)], &[eq(Type::list(a))]).answer, Verdict::Yes);
//! assert_eq!(classes.reduce(&[eq(Type::list(a)), ord(a)]).preds, [ord(a)]);
//! # Ok::<(), entail::DeclarationError>(())
//! ```
//!
//! # Output
//!
//! A report prints its diagnostics as the command line shows them, and serialises with `serde` as
//! the command line's JSON.

mod api;
mod base;
mod classes;
pub mod cli;
pub mod editor;
mod fixes;
mod infer;
#[cfg(any(test, feature = "laws"))]
#[doc(hidden)]
pub mod laws;
mod library;
mod program;
mod query;
mod report;
mod resolve;
#[path = "../rules/mod.rs"]
pub mod rules;
mod syntax;
mod types;

pub use api::*;
pub use base::{Dialect, Extension, Limit, Limits};
pub use classes::RuleSet;
pub use infer::Work;
pub use program::*;
pub use query::*;
pub use report::*;
pub use types::{Kind, Pred, Type};
