//! `default` declarations (Report 4.3.4).

use crate::base::{Extension, Span};
use crate::infer::Fault;
use crate::infer::driver::Driver;
use crate::syntax::ast::TypeExpr;
use crate::types::Kind;

impl Driver<'_> {
    /// Reads a `default` declaration, whose types must be numeric (Report 4.3.4).
    pub(in crate::infer) fn declare_defaults(&mut self, types: &[TypeExpr], span: Span) {
        let kind = (!self.has(Extension::ExtendedDefaultRules)).then(Kind::star);
        self.enter_declaration(None, span);
        self.defaults.clear();
        for written in types {
            let ty = self.monotype(written, kind);
            let classes = self.solver.default_classes(ty);
            let preds =
                Vec::from_iter(classes.iter().filter_map(|class| self.standard_pred(class, ty)));
            if !preds.into_iter().any(|pred| self.holds(&[], pred)) {
                self.report(written.span, Fault::DefaultNotNumeric(ty));
            }
            self.defaults.push(ty);
        }
    }
}
