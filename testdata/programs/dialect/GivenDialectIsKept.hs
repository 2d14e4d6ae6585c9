-- args: --dialect haskell98
import Data.Map
table = fromList [(1, 'a')]
