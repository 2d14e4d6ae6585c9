//! Fuzzes `.cabal` and `cabal.project` files.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| entail::laws::cabal(bytes));
