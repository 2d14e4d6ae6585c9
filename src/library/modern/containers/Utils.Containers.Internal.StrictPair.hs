module Utils.Containers.Internal.StrictPair (
  toPair,
  StrictPair ((:*:)),
  ) where
type role StrictPair representational representational; data StrictPair a b = (:*:) !a !b; infixr 1 :*:	-- StrictPair :*:
toPair :: forall a b. StrictPair a b -> (a, b)
