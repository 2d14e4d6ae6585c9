module System.Mem.StableName (
  GHC.StableName.eqStableName,
  GHC.StableName.hashStableName,
  GHC.StableName.makeStableName,
  GHC.StableName.StableName,
  ) where
