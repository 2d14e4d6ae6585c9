module Utils.Containers.Internal.StrictMaybe (
  maybeS,
  toMaybe,
  toMaybeS,
  MaybeS (JustS, NothingS),
  ) where
type role MaybeS representational; data MaybeS a = NothingS | JustS !a	-- MaybeS NothingS JustS
maybeS :: forall r a. r -> (a -> r) -> MaybeS a -> r
toMaybe :: forall a. MaybeS a -> Maybe a
toMaybeS :: forall a. Maybe a -> MaybeS a
instance Foldable MaybeS	--; Foldable MaybeS
