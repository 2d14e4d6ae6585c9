module GHC.Records (
  HasField (getField),
  ) where
type HasField :: forall {k}. k -> * -> * -> Constraint; class HasField (x :: k) r a | x r -> a where {getField :: r -> a}	-- HasField getField; 0
