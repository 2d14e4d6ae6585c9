//! The syntax stage of `entail`, built alone so that the fuzzer spends its time there.

#[expect(dead_code, reason = "the later stages use the rest")]
#[path = "../../../src/base/mod.rs"]
pub mod base;

#[path = "../../../src/syntax/mod.rs"]
pub mod syntax;
