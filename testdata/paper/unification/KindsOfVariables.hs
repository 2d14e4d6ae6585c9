-- args: --dialect haskell98
-- `f a` cannot be `Wrap Maybe`, since `a` has kind `*`.
newtype Wrap g = Wrap (g Int)

ignore :: f a -> ()
ignore _ = ()

wrong = ignore (Wrap Nothing)
