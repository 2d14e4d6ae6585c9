//! Whether importers can tell two versions of a module apart.

use super::Module;
use crate::base::{Span, Symbol};
use crate::resolve::Namespace;
use crate::syntax;
use crate::syntax::ast::{Binding, TypeBody};

impl Module {
    /// Whether the two differ at most in comments, blanks, bodies and what they do not export.
    pub fn has_same_interface(&self, other: &Module) -> bool {
        let values = self.exports.names(Namespace::Value);
        let defaulted = |module: &Module| {
            Vec::from_iter(module.default_methods().flat_map(|it| it.binders()).map(|it| it.text))
        };
        self.language == other.language
            && (self.file.is_unusable, self.imports.has_gaps)
                == (other.file.is_unusable, other.imports.has_gaps)
            && self.unknown_names().eq(other.unknown_names())
            && defaulted(self) == defaulted(other)
            && self.pragmas().eq(other.pragmas())
            && self.imports.are_same(&other.imports)
            && values == other.exports.names(Namespace::Value)
            && values.iter().all(|&it| self.environment.value(it) == other.environment.value(it))
            && self.declarations().eq(other.declarations())
    }

    /// What declarations that did not parse may have defined, but for names with a signature.
    fn unknown_names(&self) -> impl Iterator<Item = &Symbol> {
        let signed = || self.tree.values.signatures.iter().flat_map(|signature| &signature.names);
        self.tree.unparsed.iter().filter(move |name| !signed().any(|it| it.text == **name))
    }

    fn default_methods(&self) -> impl Iterator<Item = &Binding> {
        self.tree.types.iter().flat_map(|decl| match &decl.body {
            TypeBody::Class(class) => &class.decls.bindings[..],
            _ => &[],
        })
    }

    /// The pragmas that rules read. They are no tokens.
    fn pragmas(&self) -> impl Iterator<Item = (Symbol, &[Symbol])> {
        let closed = self.tree.closed.iter().map(|class| (class.text, &[][..]));
        closed.chain(self.tree.marks.iter().map(|mark| (mark.name, &mark.words[..])))
    }

    /// The tokens outside signatures and bodies, each with its column if it starts a line.
    fn declarations(&self) -> impl Iterator<Item = (&str, Option<usize>)> {
        let values = &self.tree.values;
        let methods =
            self.tree.instances.iter().flat_map(|it| &it.body).flat_map(|it| &it.bindings);
        let bodies = values
            .bindings
            .iter()
            .chain(methods)
            .chain(self.default_methods())
            .map(|binding| binding.span);
        let mut skipped: Vec<Span> =
            bodies.chain(values.signatures.iter().map(|it| it.span)).collect();
        skipped.sort();
        let code = self.file.code();
        let spans =
            syntax::tokens(code, 0..code.len(), &self.language).into_iter().map(|it| it.span);
        let is_outside = move |span: &Span| {
            let next = skipped.partition_point(|it| it.end <= span.start);
            !skipped.get(next).is_some_and(|it| it.contains(*span))
        };
        spans.filter(is_outside).map(move |span| {
            let before = code.get(..span.start as usize).unwrap_or_default();
            let line = before.trim_end_matches([' ', '\t']);
            let starts_line = line.is_empty() || line.ends_with(['\n', '\r']);
            (
                code.get(span.range()).unwrap_or_default(),
                starts_line.then(|| before.len() - line.len()),
            )
        })
    }
}
