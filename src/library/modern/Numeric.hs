-- Showing and reading numbers.
module Numeric
  ( Floating(..),
    floatToDigits, fromRat, lexDigits, readDec, readFloat, readHex, readInt, readOct, readSigned,
    showEFloat, showFFloat, showFFloatAlt, showFloat, showGFloat, showGFloatAlt, showHex,
    showHFloat, showInt, showIntAtBase, showOct, showSigned
  ) where

import Prelude.Core

floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
fromRat :: RealFloat a => Rational -> a
lexDigits :: ReadS String
readDec, readHex, readOct :: (Eq a, Num a) => ReadS a
readFloat :: RealFrac a => ReadS a
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readSigned :: Real a => ReadS a -> ReadS a
showEFloat, showFFloat, showFFloatAlt, showGFloat, showGFloatAlt
  :: RealFloat a => Maybe Int -> a -> ShowS
showFloat, showHFloat :: RealFloat a => a -> ShowS
showHex, showOct :: (Integral a, Show a) => a -> ShowS
showInt :: Integral a => a -> ShowS
showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
