-- GHC infers `Eq (f a)`, which the Report does not allow.
-- > prove 'Eq (Wrap [] Int)' --dialect modern
data Wrap f a = Wrap (f a) deriving Eq
