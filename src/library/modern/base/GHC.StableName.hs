module GHC.StableName (
  eqStableName,
  hashStableName,
  makeStableName,
  StableName (StableName),
  ) where
type role StableName phantom; data StableName a = StableName (GHC.Prim.StableName# a)	-- StableName StableName
eqStableName :: forall a b. StableName a -> StableName b -> Bool
hashStableName :: forall a. StableName a -> Int
makeStableName :: forall a. a -> IO (StableName a)
instance forall a. Eq (StableName a)	--; Eq StableName
