{-# LANGUAGE GHC2021, NoTupleSections #-}
module Refused where

import Data.List qualified as List

paired = (,True)

matched = \case { () -> () }
