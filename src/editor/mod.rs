//! What an editor asks of a workspace. `entail lsp` is built on this and nothing else.
//!
//! A [`Workspace`] holds the unsaved text. Each check gives a [`Snapshot`], which never changes,
//! and answers questions on any thread.
//!
//! ```
//! use entail::editor::{Position, Workspace};
//!
//! let mut workspace = Workspace::new(entail::Checker::new());
//! workspace.edit("Example.hs", "shown = show [True]\nsize = lenght shown");
//! let snapshot = workspace.check();
//! assert_eq!(snapshot.report().diagnostics[0].code, "not-in-scope");
//!
//! let hover = snapshot.hover("Example.hs", Position { line: 1, column: 9 }).unwrap();
//! assert_eq!(hover.headline, "show :: [Bool] -> String");
//! assert_eq!(hover.constraints[0].message, "`Show [Bool]` holds");
//!
//! let errors = snapshot.fixes("Example.hs", 2..=2);
//! assert_eq!(errors[0].fixes[0].message, "replace `lenght` with `length`");
//! ```

mod constraints;
mod cursor;
mod fixes;
mod hover;
mod navigation;
mod snapshot;
mod workspace;

pub use constraints::Constraint;
pub use hover::Hover;
pub use snapshot::{Position, Snapshot};
pub use workspace::Workspace;
