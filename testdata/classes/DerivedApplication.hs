-- args: --dialect haskell98
-- GHC infers `Eq (f a)`, which the Report does not allow.
data Wrap f a = Wrap (f a) deriving Eq
