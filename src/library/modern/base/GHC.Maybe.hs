module GHC.Maybe (
  Maybe (Just, Nothing),
  ) where
type role Maybe representational; data Maybe a = Nothing | Just a	-- Maybe Nothing Just
instance forall a. Eq a => Eq (Maybe a)	--; Eq Maybe
instance forall a. Ord a => Ord (Maybe a)	--; Ord Maybe
