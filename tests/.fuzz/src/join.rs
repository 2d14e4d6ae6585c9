//! Fuzzes the joins of `facts`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| entail::laws::join(bytes));
