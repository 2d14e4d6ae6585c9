-- args: --dialect modern
-- Nothing here names the types, classes, constructors and fixities that it depends on.
{-# LANGUAGE MagicHash, OverloadedLists, OverloadedStrings #-}
import qualified Data.Map as Map
import Data.Sequence (Seq (..))
import qualified Data.Text as Text
import GHC.Exts (Int (I#), (*#), (+#), (==#))

sizes = Map.map Text.length [('a', "one"), ('b', "three")]

second (_ :<| item :<| _) = item

same (I# number) = I# (number +# number *# 2# ==# 3#)

wide = show (1 :: Int, 'a', True, (), LT)
