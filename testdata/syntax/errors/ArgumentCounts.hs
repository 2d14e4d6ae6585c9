module ArgumentCounts where

pick :: Bool -> a -> a -> a
pick True a _ = a
pick False b = b
pick = undefined
