module Toolkit (module Toolkit, module Tools, module Data.Maybe) where

import Data.Char as Tools (toUpper)
import qualified Data.Maybe
import Data.Maybe (fromMaybe)

shout = map toUpper
