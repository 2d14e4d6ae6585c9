module UnclosedBracket where

pair = (1, length [2, 3]

mismatched = [1, 2)

lastly :: Maybe (Either Int Bool
