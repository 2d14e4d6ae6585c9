//! Fuzzes golden tests and their snapshots.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| entail::laws::golden(bytes));
