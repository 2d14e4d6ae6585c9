-- The facts of a binding that fails say why nothing was defaulted.
-- > facts not_defaultable --binding stuck
stuck = show (read "1")
