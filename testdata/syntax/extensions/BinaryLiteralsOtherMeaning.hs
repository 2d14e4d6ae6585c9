-- Without the extension, `0b1` is `0 b1`, and here that is what it means.
module BinaryLiteralsOtherMeaning where

b1 = True
pair = (,) 0b1 :: (Int, Bool)
