-- args: --dialect modern
-- > prove 'Eq (Wrap [] Int)'
data Wrap f a = Wrap (f a) deriving Eq
