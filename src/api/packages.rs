//! The options of a check that concern packages.
