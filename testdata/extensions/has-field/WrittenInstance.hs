{-# LANGUAGE DataKinds, MultiParamTypeClasses #-}
import GHC.Records

data Box = Box { weight :: Int }
instance HasField "weight" Box Int where getField _ = 0
