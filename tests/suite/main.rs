//! The integration tests. They are modules of one binary, so that they link once.

mod api;

mod cli;

mod docs;

mod encodings;

mod golden;

mod slips;

mod pages;

mod support;
