-- Showing and reading numbers.
module Numeric
  ( showSigned, showIntAtBase, showInt, showOct, showHex, showEFloat, showFFloat, showGFloat,
    showFloat, floatToDigits, readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits,
    fromRat
  ) where

import Prelude.Core

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
showInt, showOct, showHex :: Integral a => a -> ShowS
showEFloat, showFFloat, showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFloat :: RealFloat a => a -> ShowS
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)

readSigned :: Real a => ReadS a -> ReadS a
readInt :: Integral a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readDec, readOct, readHex :: Integral a => ReadS a
readFloat :: RealFrac a => ReadS a
lexDigits :: ReadS String
fromRat :: RealFloat a => Rational -> a
