-- args: --dialect haskell98
module ImportQualifiedPostOff where

import Data.List qualified as List

sorted = List.sort "cab"
