//! The language server, driven over its pipes.
