-- args: --dialect haskell98
module Off where

origin = (x = 'a', y = True)
