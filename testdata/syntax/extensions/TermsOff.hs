-- args: --dialect modern
module TermsOff where

viewed (length -> n) = n
swapped (# a, b #) = (# b, a #)
zipped = [(a, b) | a <- "ab" | b <- "cd"]
ones = mdo { xs <- Just ('1' : xs); return xs }

width :: (?columns :: Int) => Int
width = ?columns

spoken = mapM_ putStrLn do ["a"]
