-- The list constructor is syntax, so no module can export it.
module ExportedSyntax ((:)) where
