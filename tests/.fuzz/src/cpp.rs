//! Fuzzes the C preprocessor.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| entail::laws::cpp(bytes));
