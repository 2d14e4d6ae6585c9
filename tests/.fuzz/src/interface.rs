//! Fuzzes GHC's interfaces and package databases.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| entail::laws::interface(bytes));
