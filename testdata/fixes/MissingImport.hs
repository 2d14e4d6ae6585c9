-- args: --dialect modern
import Data.Char (ord)

codes = map (ord . toUpper)

ordered = sort "haskell"

table = Map.fromList [('a', True)]
