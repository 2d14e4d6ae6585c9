//! The integration tests. They are modules of one binary, so that they link once.

mod api;

mod cli;

mod docs;

mod encodings;

mod golden;

mod proof_checker;

mod proofs;

mod reference;

mod rules;

mod slips;

mod pages;

mod support;

mod growth;
