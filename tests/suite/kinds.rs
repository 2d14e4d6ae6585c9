//! Kinds, through the public API.
