-- A given that only takes the scope's own variable apart leaves `f` free to be found.
{-# LANGUAGE DataKinds, GADTs, PolyKinds, RankNTypes, TypeFamilies, UndecidableSuperClasses #-}
import Data.Proxy

type family First (p :: (a, b)) :: a where First '(x, y) = x
type family Second (p :: (a, b)) :: b where Second '(x, y) = y

class p ~ '(First p, Second p) => IsPair (p :: (Bool, Bool))

overPairs :: (forall p. IsPair p => Proxy p -> f Int) -> f Int
overPairs use = undefined

found = overPairs (\_ -> Just 1)
