{-# LANGUAGE GeneralizedNewtypeDeriving, QuantifiedConstraints, RankNTypes, StandaloneDeriving, UndecidableInstances #-}
module Coercions where
import Data.Coerce

newtype Layer m a = Layer (m a)

class Flatten m where
  flatten :: m (m a) -> m a

-- The given says that the parameter of `m` is representational.
deriving instance (forall a b. Coercible a b => Coercible (m a) (m b), Flatten m) => Flatten (Layer m)
