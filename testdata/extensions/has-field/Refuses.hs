{-# LANGUAGE DataKinds, TypeApplications #-}
import GHC.Records

data Box = Box { weight :: Int }

absent = getField @"height" (Box 1) :: Int
mistyped = not (getField @"weight" (Box 1))
