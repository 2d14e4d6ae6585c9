//! Work grows linearly. It is counted in steps and facts, so no machine affects the verdict.

#[path = "../benchmark/workloads.rs"]
mod workloads;

use entail::{Checker, Dialect, Input, Work};

fn work(source: String, dialect: Dialect) -> Work {
    let report = Checker::new().dialect(dialect).check(&[Input::text("Work.hs", source)]);
    assert!(report.is_ok(), "{}", report.diagnostics[0].message);
    report.modules[0].work
}

#[test]
fn ten_times_the_program_takes_at_most_eleven_times_the_work() {
    for shape in workloads::SHAPES {
        for dialect in [Dialect::Haskell98, Dialect::Modern] {
            let size = shape.size.min(1_000);
            let [small, large] =
                [size / 10, size].map(|size| work((shape.generate)(size), dialect));
            let context = format!("{} in {dialect}: {small:?}, then {large:?}", shape.name);
            assert!(small.unification_steps > 0, "{context}");
            assert!(large.unification_steps <= 11 * small.unification_steps, "{context}");
            assert!(large.derived_facts <= 11 * small.derived_facts, "{context}");
        }
    }
}
