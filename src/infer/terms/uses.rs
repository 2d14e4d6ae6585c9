//! The uses of top-level values that stand outside any binding.

use super::Expected;
use crate::infer::driver::Driver;
use crate::infer::module::TopLevel;
use crate::infer::{Because, Cause};
use crate::syntax::ast::{Export, Item, Members, Module, Name};
use crate::types::KNOWN;

impl Driver<'_> {
    /// Checks foreign declarations, pragmas, bundled pattern synonyms and `main`.
    pub(in crate::infer) fn check_uses_of_values(
        &mut self,
        module: &Module,
        main: Option<Name>,
        top: &mut TopLevel,
    ) {
        if self.language.is_for_signatures() {
            return;
        }
        for foreign in &module.foreigns {
            self.check_top_level_body(foreign.span, top, |driver| driver.check_foreign(foreign));
        }
        for pragma in &module.values.pragmas {
            self.check_top_level_body(pragma.span, top, |driver| driver.check_pragma(pragma));
        }
        for instance in &module.instances {
            for pragma in instance.body.iter().flat_map(|body| &body.pragmas) {
                let check = |driver: &mut Self| driver.check_instance_pragma(&instance.ty, pragma);
                self.check_top_level_body(pragma.span, top, check);
            }
        }
        for export in module.exports.iter().flatten() {
            if let Export::Item(Item::Type(ty, Members::Listed(names) | Members::AllAnd(names))) =
                export
            {
                self.enter_declaration(None, ty.span);
                names.iter().for_each(|name| self.check_bundled(ty, name));
            }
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
