//! No input makes the checker panic.
