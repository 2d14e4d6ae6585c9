-- args: --dialect haskell98
-- A context constrains variables. Only a signature may apply one to a type.
class Eq [a] => Listed a
data Wrap f a = Wrap (f a)
instance Show (f a) => Show (Wrap f a)
fine :: Show (m a) => m a -> String
fine = show
wrong :: Show [a] => a -> String
wrong x = show [x]
