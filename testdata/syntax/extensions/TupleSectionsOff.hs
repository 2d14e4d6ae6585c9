-- args: --dialect haskell98
module TupleSectionsOff where

tagged = map (, True)
middle = ('a', , "c")
