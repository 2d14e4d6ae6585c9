module Forge where
import Age
import Data.Coerce

forged :: Int -> Age
forged = coerce
