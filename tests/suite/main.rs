//! The integration tests. They are modules of one binary, so that they link once.

mod api;
mod cli;
mod docs;
mod encodings;
mod error_codes;
mod golden;
mod growth;
mod large;
mod limits;
mod pages;
mod proof_checker;
mod proofs;
mod properties;
mod reference;
mod robustness;
mod rules;
mod slips;
mod support;
