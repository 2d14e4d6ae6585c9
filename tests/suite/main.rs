//! The integration tests. They are modules of one binary, so that they link once.

mod api;
mod cli;
mod docs;
mod editor;
mod encodings;
mod error_codes;
mod golden;
mod growth;
mod kinds;
mod large;
mod libraries;
mod limits;
mod packages;
mod pages;
mod proofs;
mod properties;
mod properties_of_answers;
mod reduction;
mod reference;
mod robustness;
mod rules;
mod slips;
mod support;
mod uses;
