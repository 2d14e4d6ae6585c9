-- args: --dialect haskell98
-- An instance is for a constructor applied to distinct variables.
class Size a
type Name = Maybe
instance Size [Char]
instance Size (a, a)
instance Size (Name a)
