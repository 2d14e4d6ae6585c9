//! The uses of top-level values that stand outside any binding.

use super::Expected;
use crate::infer::driver::Driver;
use crate::infer::module::TopLevel;
use crate::infer::{Because, Cause};
use crate::syntax::ast::{Module, Name};
use crate::types::KNOWN;

impl Driver<'_> {
    /// Checks foreign exports and `main`.
    pub(in crate::infer) fn check_uses_of_values(
        &mut self,
        module: &Module,
        main: Option<Name>,
        top: &mut TopLevel,
    ) {
        for foreign in module.foreigns.iter().filter(|foreign| !foreign.is_import) {
            self.check_top_level_body(foreign.span, top, |driver| {
                let (declared, actual) =
                    (driver.declared(&foreign.ty), driver.use_of(&foreign.name));
                let expected = Expected::new(declared.ty, Because::Signature(declared.span));
                driver.subsume(actual, expected, foreign.name.span, Cause::Use(foreign.name));
            });
        }
        if let Some(main) = main {
            self.enter_declaration(Some(main), main.span);
            self.top_level(top, |driver| {
                driver.scoped(|driver| {
                    driver.scope.level += 1;
                    let (actual, result) = (driver.use_of(&main), driver.fresh());
                    driver.subsume(
                        actual,
                        Expected::new(KNOWN.io.app(result), Because::Main),
                        main.span,
                        Cause::Use(main),
                    );
                });
            });
        }
    }
}
