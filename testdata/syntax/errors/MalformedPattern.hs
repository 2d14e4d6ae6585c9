-- args: --dialect modern
module MalformedPattern where

size (length xs) = 1
spaced whole@ (Just _) = whole
summed (a * b) = a
