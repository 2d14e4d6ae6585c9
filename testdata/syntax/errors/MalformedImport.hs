{-# LANGUAGE ImportQualifiedPost #-}
module MalformedImport where

import Data.List (Data.List.sort)
import qualified Data.Char qualified
